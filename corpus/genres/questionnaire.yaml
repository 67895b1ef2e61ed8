about: The answers to a questionnaire, item by item, and the properties of its scales.
include: [shared/trials, shared/trials-items, shared/trials-prose]
document:
  survey: =pick(surveys)
  answers: =pick(survey.scales)
  respondents: =round(everyone * (0.80..0.97))
let:
  numbered: =chance(0.3)
cells:
  item_label: =if(numbered, '{item.position}. {item}', item)
  # Where an item's answers centre, from 0 for the first answer to 1 for the last.
  centre: =usual / 100 + 0.2 * (luck - 0.5)
  score: =round(1 + 4 * min(0.96, centre + 0.04 * either(active, 0) + normal(0.000, 0.22) / sqrt(n)), 2)
  score_sd: =round(sqrt((score - 1) * (5 - score)) * (0.48..0.62), 2)
parts:
  stub:
    - {label: "Item|Question|Statement|Survey item|", stub: true}
  answer_columns:
    - id: answer
      each: answers
      cells:
        weight: =exp(normal(0.00, 0.25) - (answer.repeats + 1) * ((answer.position - 1) / (answer.repeats - 1) - 1.5 * centre + 0.25) ^ 2)
        chosen: =split_across(asked, weight)
      one_of:
        - {when: form <= 2, label: =answer, value: "=share(chosen, asked)"}
        - {when: form = 3, label: =answer, value: "=round(100 * chosen / asked, 1)"}
        - {when: form = 4, label: =answer, value: =chosen}
        - {when: form = 5, label: =answer, children: [{label: n, value: =chosen}, {label: "%", value: "=round(100 * chosen / asked, 1)"}]}
  items:
    - {id: item, each: survey.items, count: 4..14, label: =item_label, let: {asked: "=respondents - binomial(respondents, 0.008)"}}
rows:
  - use: items
variants:
  - weight: 3
    let: {form: 1..5}
    columns:
      - use: stub
      - {label: n|N, chance: 0.4, value: =asked}
      - one_of:
          - {use: answer_columns}
          - {when: form < 5, label: "=if(form <= 2, 'Response, {share_heading}', if(form = 3, 'Respondents (%)', 'Number of respondents'))", use: answer_columns}
    notes:
      - "{if(form = 3, 'Values are percentages of those who answered.', 'Totals vary because some items were left blank.')}"
  # Mean ratings by arm.
  - weight: 2
    let: {statistic_heading: =mean_heading}
    cells: {summary: "=deviation(score, score_sd)"}
    columns:
      - use: stub
      - use: arm_columns
      - {label: =p_heading, chance: 0.7, value: "=p_of_means(across(score, arm), across(score_sd, arm), ns)"}
    notes: &rated
      - Items were rated from 1 to 5, and higher scores are more favourable.
  - weight: 1.2
    cells: {n: =respondents, active: 0}
    columns:
      - use: stub
      - {label: n, chance: 0.4, value: =asked}
      - one_of:
          - {label: =mean_heading, value: "=deviation(score, score_sd)"}
          - children: [{label: Mean|M, value: =score}, {label: SD, value: =score_sd}]
      - {label: Median, chance: 0.4, value: =round(score)}
      - {label: Range, chance: 0.4, value: "=range(max(1, floor(score - 2 * score_sd)), 5)"}
    notes: *rated
  # The answers under each question.
  - weight: 3
    let: {statistic_heading: =share_heading}
    columns:
      - {label: "Question|Response|", stub: true}
      - use: arm_columns
      - {label: =p_heading, chance: 0.5, value: =p}
    rows:
      - id: item
        each: survey.items
        count: 2..6
        heading: Item
        cells: {p: "=p_of_table(down(across(cases, arm)))"}
        children:
          - id: answer
            each: answers
            cells:
              weight: =exp(normal(0.00, 0.25) - (answer.repeats + 1) * ((answer.position - 1) / (answer.repeats - 1) - 1.5 * centre + 0.25) ^ 2)
              cases: =split(n, weight)
              summary: =share(cases, n)
  - weight: 1.2
    cells: {cases: "=binomial(n, min(0.97, centre + 0.05 * active))", summary: "=share(cases, n)"}
    columns:
      - use: stub
      - use: arm_columns
      - {label: =p_heading, chance: 0.6, value: =p_counts}
    notes:
      - Values are the participants who gave a favourable answer.
  # The reliability of each subscale.
  - weight: 1
    columns:
      - {label: Scale|Subscale|Domain, stub: true}
      - {label: No. of items|Items, value: =items}
      - {label: Possible range|Range, chance: 0.5, value: "=range(items, 5 * items)"}
      - {label: =mean_heading, value: "=deviation(round(items * (2.80..4.10), 1), round(items * (0.55..0.85), 1))"}
      - {label: Cronbach’s α|α|Cronbach alpha, value: "=round(items * r / (1 + (items - 1) * r), 2)"}
      - {label: "Test-retest ICC ({ci})", chance: 0.5, value: "=interval(icc, round(icc - 0.4 * (1 - icc), 2), round(icc + 0.3 * (1 - icc), 2))"}
      - {label: Ceiling (%), chance: 0.3, value: "=round(100 * binomial(respondents, 0.07) / respondents, 1)"}
    rows:
      - {each: domains, count: 4..9, let: {items: 3..9, r: 0.32..0.58, icc: 0.66..0.91}}
    captions:
      - "[Reliability|Internal consistency|Psychometric properties] of the subscales of the questionnaire"
    notes:
      - Each item is scored from 1 to 5.
lists:
  domains: |
    name
    Symptoms
    Daily activities
    Emotional well-being
    Social support
    Knowledge
    Self-efficacy
    Perceived benefits
    Perceived barriers
    Treatment burden
    Communication with staff
    Satisfaction
  # `usual` is how favourably an item is answered, from 0 to 100.
  surveys: |
    name; usual; likelihood
    understanding of the trial and of consent; ; =1.7 * if(surveyed, 1, 0)
      scales:
        Agreement
          Disagree
          Neither agree nor disagree
          Agree
        Extent
          Not at all true of me
          Slightly true
          Mostly true
          Completely true of me
      items:
        When I signed the consent form, I knew that I was agreeing to take part in research; 90
        I understood that a computer, and not my doctor, would decide which treatment I had; 66
        The information sheet told me what I needed to know about risks and side effects; 74
        I had enough time (at least 24 h) to talk it over with family or friends; 79
        I felt that I could say “no” without any effect on the care that I would receive; 85
        I know who will be able to see my records, and how long they will be kept; 52
        The extra tests (e.g. blood samples, questionnaires) were no more than I had been led to expect; 69
        I understood that I might not benefit personally; 71
        If I had a question or a complaint, I would know which member of the team to contact; 77
        I was told how and when I would hear the results of the study; 46
    living with the condition and its treatment; ; =1.7 * if(surveyed, 1, 0)
      scales:
        Frequency
          None of the time
          A little of the time
          Some of the time
          Most of the time
          All of the time
        Short
          Never/rarely
          Sometimes
          Often/always
      items:
        In the past 4 weeks, how often were you able to do the things that matter most to you?; 61
        How often did you wake up feeling rested?; 45
        How often could you follow the treatment as advised, even when away from home (e.g. at work or on holiday)?; 68
        When symptoms changed, how often did you feel sure about what to do next?; 56
        How often did you have someone to turn to for practical help, such as a lift to the clinic?; 72
        How often were you able to put worries about your health out of your mind?; 52
        Over the last 7 days, how often did you have enough energy for everyday tasks?; 54
        How often did the doctors/nurses ask what you thought before changing your treatment?; 58
        How often did you feel that the treatment was worth the time and trouble it takes?; 70
        How often did you feel hopeful about the coming year?; 63
    satisfaction with the study treatment
      scales:
        Agreement
          Strongly disagree
          Disagree
          Neutral|Neither
          Agree
          Strongly agree
        Short
          Disagree
          Unsure|Neutral
          Agree
      items:
        The treatment was explained clearly; 84
        I found the treatment easy to follow; 73
        It fitted into my daily routine; 62
        The number of visits was about right; 68
        Staff listened to my concerns; 86
        I knew whom to contact with a problem; 79
        The written material was useful; 66
        My symptoms are better than before I joined the study; 58
        The benefits were worth the time and effort; 71
        I felt involved in decisions about my care; 69
        I would choose the same treatment again; 75
        I would recommend it to a friend with the same condition; 78
        Overall, I am satisfied with the care I received; 82
    the quality of care
      scales:
        Rating
          Poor
          Fair
          Good
          Very good
          Excellent
        Satisfaction
          Dissatisfied
          Neutral
          Satisfied
          Very satisfied
      items:
        Ease of making an appointment; 61
        Waiting time; 48
        Length of the consultation; 64
        Courtesy of staff; 85
        Explanation of test results; 69
        Information about side effects; 56
        Privacy; 77
        Control of symptoms; 63
        Continuity of care; 59
        Involvement of family; 60
        Cleanliness and comfort; 76
        Advice on discharge; 57
        Overall experience; 74
    self-care
      scales:
        Frequency
          Never
          Rarely
          Sometimes
          Often
          Always
        Days
          0 days
          1–2 days
          3–5 days
          6–7 days
      items:
        Followed the treatment plan; 77
        Kept a record of symptoms; 38
        Was active for at least 30 minutes; 49
        Ate five portions of fruit or vegetables; 46
        Slept for seven hours or more; 55
        Set aside time to relax; 43
        Talked to someone about how things were going; 41
        Read the study materials; 33
        Planned the next day’s activities; 52
        Spent time outdoors; 63
    confidence in managing the condition
      scales:
        Confidence
          Not at all
          A little
          Moderately
          Very
          Extremely
        Three
          Low
          Medium
          High
      items:
        Recognising when symptoms are getting worse; 66
        Knowing when to seek help; 72
        Asking the doctor questions; 76
        Keeping to the treatment when away from home; 57
        Coping with a setback; 47
        Keeping tiredness from interfering with daily life; 44
        Finding reliable information; 59
        Explaining the condition to other people; 64
        Keeping up changes after the study has ended; 53
        Setting realistic goals; 61
    taking part in the trial
      scales:
        Three
          No
          Not sure|Partly
          Yes
        Extent
          Not at all
          Somewhat
          Mostly
          Completely
      items:
        Did you understand the purpose of the study?; 85
        Did you have enough time to decide?; 87
        Was it clear that treatment was chosen by chance?; 67
        Did you know that you could withdraw at any time?; 86
        Were the questionnaires easy to complete?; 70
        Were appointments at convenient times?; 72
        Were your travel costs covered?; 54
        Were you kept informed of progress?; 49
        Would you take part in research again?; 80
captions:
  - "[Responses to the questionnaire on|Participants’ views on|Survey of] {survey}"
  - "{capitalized(survey)}[ at the end of the study|: answers to each item|]"
mentions:
  - The answers to each item are [shown|given] in {table}.
  - The questionnaire was handed out at the last visit, and could be returned by post.
