about: The answers to a survey, by scale, by group and by year, and its response rates.
include: [shared/statistics, shared/districts]
document:
  respondents: =spread(240, 6000)
let:
  battery: =pick(batteries)
  question: =pick(questions)
  breakdown: =pick(breakdowns)
  sign: =chance(0.5)
  whole: =pick(100, 100, 100.0)
cells:
  shown: =if(sign, percent(part), part)
lists:
  batteries: |
    name; heading
    Satisfaction with local services; Service
      scale:
        Very satisfied
        Fairly satisfied
        Neither
        Fairly dissatisfied
        Very dissatisfied
      Refuse collection
      Recycling centres
      Street cleaning
      Road maintenance
      Street lighting
      Parks and open spaces
      Libraries
      Sports and leisure facilities
      Local buses
      Parking
      Primary schools
      Planning advice
      Museums and galleries
      Care for older people
      The council’s website
    Views of the neighbourhood; Statement
      scale:
        Strongly agree
        Agree
        Neutral
        Disagree
        Strongly disagree
      I feel that I belong here
      People from different backgrounds get on well
      I feel safe walking alone after dark
      I can influence decisions about my area
      Neighbours would help me in an emergency
      There is enough for young people to do
      Shops and services are within easy reach
      The area has improved in the last two years
      I expect to be living here in five years
      I am kept informed about local plans
    Experience at work; Statement|Item
      scale:
        Strongly agree
        Agree
        Neither
        Disagree
        Strongly disagree
      I know what is expected of me
      I have the tools that I need to do my job
      My manager gives me useful feedback
      My workload is manageable
      My pay is fair for the work that I do
      I have had a chance to learn new skills this year
      Changes are explained before they happen
      It is safe to question how things are done
      I can balance work and home life
      I would recommend my employer
    Ratings of public transport; Aspect
      scale:
        Excellent
        Good
        Fair
        Poor
      Punctuality
      Frequency
      Value for money
      Cleanliness
      Room to sit or stand
      Helpfulness of staff
      Information during delays
      Ease of buying a ticket
      Personal safety at stops
      Evening and weekend services
      Step-free access
    Priorities in choosing a home; Factor
      scale:
        Essential
        Important
        Of little importance
        Not important
      Price or rent
      Distance to work
      Size of rooms
      A garden or balcony
      Quiet surroundings
      Good schools nearby
      Low energy bills
      Being near family
      Fast broadband
      Off-street parking
    Trust in institutions; Institution
      scale:
        A great deal
        A fair amount
        Not much
        None at all
      Health service
      Police
      Courts
      Local council
      Parliament
      Universities
      Banks
      Newspapers
      Charities
      Trade unions
      Official statistics
  questions: |
    name; usual
    How long have you lived in the area?
      Less than a year; 7.0
      1 to 4 years; 19.0
      5 to 9 years; 17.0
      10 years or more; 56.0
    How often do you use public transport?
      Most days; 17.0
      Weekly; 21.0
      Monthly; 18.0
      Less often; 26.0
      Never; 18.0
    How did you last contact the council?
      Website; 38.0
      Telephone; 31.0
      Email; 17.0
      In person; 8.0
      By letter; 2.0
      Can’t remember; 4.0
    How is your household managing financially?
      Living comfortably; 27.0
      Doing all right; 37.0
      Just getting by; 24.0
      Finding it difficult; 10.0
      Prefer not to say; 2.0
    What is your main source of local news?
      Social media; 34.0
      News websites; 22.0
      Television; 15.0
      Radio; 10.0
      Printed newspaper; 7.0
      Word of mouth; 12.0
    Have you volunteered in the last year?
      Yes, regularly; 16.0
      Yes, occasionally; 22.0
      No; 60.0
      Don’t know; 2.0
    What most needs improving where you live?
      Roads and pavements; 27.0
      Affordable housing; 21.0
      Health services; 18.0
      Crime; 12.0
      Job prospects; 9.0
      Traffic; 8.0
      Something else; 5.0
    Do you support the proposed low-traffic zone?
      Support; 46.0
      Oppose; 35.0
      No opinion; 19.0
  breakdowns: |
    name; usual
    Sex|Gender
      Men; 47
      Women; 53
    Age|Age group
      16–34; 24
      35–54; 33
      55–74; 32
      75+; 11
    Area|Type of area
      Urban; 48
      Suburban; 31
      Rural; 21
    Tenure
      Owners; 64
      Social tenants; 17
      Private tenants; 19
    Household income
      Low; 30
      Middle; 42
      High; 28
parts:
  items:
    - {id: item, each: battery, count: 3..12, grows: true, let: {mood: 0.10..0.55, base: "=round(respondents * (0.880..1.000), 0)"}}
variants:
  # Items on one scale.
  - weight: 5
    let: {counts: =chance(0.3)}
    cells:
      weight: =vary(1.00, 0.2) * (0.04 + exp(-7 * ((answer.position - 1) / (answer.repeats - 1) - mood) ^ 2))
      n: =split_across(base, weight)
      part: =if(counts, round(100 * n / base, 1), split_across(whole, weight))
    columns:
      - {label: =battery.heading, stub: true}
      - label: =if(not(sign or counts), 'Per cent of respondents|Response (%)')
        children:
          - {id: answer, each: battery.scale, value: "=if(counts, share(n, base), shown)"}
      - {label: Mean score|Mean, chance: 0.3, value: "=round(sum(across(part * (answer.repeats + 1 - answer.position), answer)) / sum(across(part, answer)), 2)"}
      - {label: Base|n|Responses, chance: 0.7, value: =base}
    rows:
      - use: items
    captions: ["{battery}", "{battery}, {latest}", "{battery} in {region}"]
  # The same items over the years.
  - weight: 2
    columns:
      - {label: =battery.heading, stub: true}
      - {id: wave, count: 2..5, label: =latest + position - repeats, cells: {part: "=round(90 - 85 * mood + (-4..4), 0)"}, value: =shown}
      - {label: Change (points)|Change on last year, value: "=signed(last(across(part, wave)) - nth(across(part, wave), count(across(1, wave)) - 1))"}
    rows:
      - use: items
    captions: ["{battery}: per cent giving one of the two highest answers"]
  # One question, or a few.
  - weight: 3
    let: {running: =chance(0.3)}
    columns:
      - {label: Response|Answer, stub: true}
      - {label: Number|Frequency|Count, value: =n}
      - {label: Per cent|%, value: "=round(100 * n / respondents, 1)"}
      - {label: Cumulative %, when: running, value: "=round(100 * so_far / respondents, 1)"}
    rows:
      - id: asked
        each: questions
        count: spread(1, 5)
        heading: Question
        children:
          - {each: asked, let: {weight: "=vary(usual, 0.15)", n: "=split(respondents, weight)", so_far: "=n + if(position > 1, above(so_far))"}}
          - {label: Total, role: total, when: asked.repeats < 3, cells: {n: =sum(down(n))}}
    captions: [Answers of all respondents, "Results of the residents’ survey, {latest}"]
  # One question by groups of people.
  - weight: 3
    columns:
      - {label: Response|, stub: true}
      - {label: All|Total, let: {base: =respondents}, cells: {part: "=round(sum(across(if(by.position = 1, sum(across(part * base, group))), by)) / respondents, 0)"}, value: "=either(own, shown)"}
      - id: by
        each: breakdowns
        count: 1..3
        children:
          - {id: group, each: by, let: {base: "=split_across(respondents, group.usual)"}, cells: {weight: "=vary(reply.usual, 0.12)", part: "=split(100, weight)"}, value: "=either(own, shown)"}
    rows:
      - label: ""
        children:
          - {id: reply, each: question}
      - {label: Base|Number of respondents, emphasis: italic, cells: {own: =base}}
    captions: ["{question} (per cent)", "Answers to “{question}”, in per cent"]
  # Response rates.
  - weight: 1.5
    columns:
      - {label: District|Sample area, stub: true}
      - {label: Addresses issued|Invited, value: =issued}
      - label: Completed|Responses
        children:
          - {label: Online, value: =online}
          - {label: Paper|By post, value: =done - online}
          - {label: Total, value: =done}
      - {label: Response rate (%), value: "=round(100 * done / issued, 1)"}
    rows:
      - {each: districts, count: 3..14, let: {weight: =sqrt(people), done: "=split(respondents, weight)", issued: "=round(done / (0.22..0.48), 0)", online: "=binomial(done, 0.65)"}}
      - {label: Total|All districts, role: total, cells: {issued: =sum(down(issued)), done: =sum(down(done)), online: =sum(down(online))}}
    captions: [Response by district, Size of the sample and response rates]
notes:
  - "Source: {region} residents’ survey, {latest}."
  - In all, {respondents} adults took part.
mentions:
  - "{table} gives the results of the survey."
  - Of the {respondents} people who took part, {base} gave an answer for “{item}”.
  - Small differences in {table} may be due to chance.
