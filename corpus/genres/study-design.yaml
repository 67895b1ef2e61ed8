about: Tables of text on a trial, such as its entry criteria, sessions, measures and interview themes.
include: [shared/trials, shared/trials-prose]
let:
  inclusions: =sample(inclusion, 3..6)
  exclusions: =sample(exclusion, 4..8)
variants:
  - weight: 2.2
    columns:
      - one_of:
          - children:
              - {label: Inclusion criteria, value: "=if(listed, bullets(inclusions), nth(inclusions, position))"}
              - {label: Exclusion criteria, value: "=if(listed, bullets(exclusions), nth(exclusions, position))"}
    let: {listed: "=chance(0.45)"}
    rows:
      - {count: "if(listed, 1, max(count(inclusions), count(exclusions)))", label: Criteria}
    captions: &criteria
      - "[Inclusion and exclusion criteria|Eligibility criteria|Criteria for entry to the trial]"
    mentions: &criteria_mentions
      - The full criteria are listed in {table}.
  - weight: 1.3
    nesting: sections
    let: {bulleted: "=1..3"}
    columns:
      - {label: Criteria|Eligibility, stub: true}
    rows:
      - label: Inclusion criteria
        children: [{id: rule, each: inclusions, label: &rule "=if(bulleted = 1, '• {rule}', if(bulleted = 2, '{position}. {rule}', rule))"}]
      - label: Exclusion criteria
        children: [{id: rule, each: exclusions, label: *rule}]
    captions: *criteria
    mentions: *criteria_mentions
  - weight: 2.5
    when: topic.kind = 'care'
    let: {term: Session|Week|Module, long: "=chance(0.5)", worded: "=chance(0.5)"}
    columns:
      - {label: =term, stub: true}
      - {label: Topic|Theme|Title, value: =session}
      - {label: Content|Main activities|Description, value: "=if(long, bullets(session), first(session))"}
      - {label: Homework|Home practice, chance: 0.4, value: =task}
      - {label: Duration (min)|Minutes, chance: 0.3, value: "=15 * (3..6)"}
    rows:
      - {id: session, each: sessions, count: 4..10, label: "=if(worded, '{term} {position}', position)"}
    captions:
      - "[Content|Outline|Overview] of the [support sessions|education programme] that accompanied treatment"
    mentions:
      - "{table} outlines the sessions, which followed a written manual."
  - weight: 2
    columns:
      - {label: Outcome|Measure|Variable, stub: true}
      - {label: Unit or range|Scale, chance: 0.6, value: "=if(top, range(0, top), either(unit, if(sd, 'Score', 'Yes/no')))"}
      - {label: Definition|Analysis metric|How it is expressed, value: "=if(sd, '[Change from baseline|Value at each visit|Final value, adjusted for baseline]', '[Proportion of participants|Time from randomisation to the event]')"}
      - {label: Time points|When measured, value: "=if(sd, join(if(measure = primary or chance(0.6), visits, ends), ','), last(visits))"}
      - {label: Method of analysis|Statistical method, chance: 0.5, value: "=if(sd, '[Linear mixed model|ANCOVA]', 'Generalised linear model')"}
    rows:
      - label: Primary|Primary outcome
        children: [{id: measure, each: list(primary)}]
      - label: Secondary|Secondary outcomes
        children:
          - {id: measure, each: topic.outcomes, count: 2..6, where: measure <> primary}
          - {id: measure, each: topic.events, count: 1..3}
    captions:
      - "[Outcome measures|Summary of the outcomes and their assessment|Primary and secondary outcomes]"
    mentions:
      - The outcomes are defined in {table}.
  - weight: 1.8
    let: {counted: "=chance(0.3)", interviewed: "=min(everyone, 14..32)"}
    columns:
      - {label: Subtheme|Category, stub: true}
      - {label: "n (of {interviewed})", when: counted, value: "=3..interviewed - 2"}
      - {label: Illustrative quotation|Example quote|Quotes, value: "“{quote}” ({who}{1..interviewed})"}
    rows:
      - {id: theme, each: themes, count: 2..4, heading: Theme, children: [{each: theme, count: 2..3}]}
    document: {who: "P|Participant #|ID"}
    captions:
      - Themes from the interviews[, with illustrative quotations| with participants and families]
    mentions:
      - "{table} lists the themes that arose in the {interviewed} interviews."
  - weight: 1.2
    columns:
      - {label: Item|Data category|Element, stub: true}
      - {label: Information|Description|Details, value: =detail}
    rows:
      - {each: registration, count: 6..15}
    captions:
      - "[Trial registration data|Synopsis of the trial|Summary of the protocol]"
    mentions:
      - The main features of the trial are summarised in {table}.
  - weight: 1.3
    columns:
      - {label: Term|Concept, stub: true}
      - {label: Definition, value: =meaning}
    rows:
      - {each: definitions, count: 4..10}
    captions:
      - Definitions used in the [trial|protocol]
    mentions:
      - Terms were defined in advance ({table}).
  - weight: 2
    when: topic.kind = 'care'
    columns:
      - {label: Behaviour change technique|Component|Strategy, stub: true}
      - {label: Target|Theoretical construct, chance: 0.6, value: =aim}
      - {label: How it is delivered|Application in the intervention|Description, value: =example}
    rows:
      - {each: techniques, count: 4..11}
    captions:
      - "[Components of the support given to participants|Behaviour change techniques and their delivery]"
    mentions:
      - "{table} describes each component."
  # The sample size under several assumptions.
  - weight: 1.2
    let: {step: "=significant(primary.sd / 10, 1)"}
    columns:
      - {label: "Difference to detect", stub: true}
      - {label: Standardised effect, chance: 0.5, value: "=round(difference / primary.sd, 2)"}
      - label: Participants per group|Required size of each group
        children:
          - {each: powers, count: 2..4, label: "{name}% power", value: "=floor(2 * ((1.96 + z) * primary.sd / difference) ^ 2) + 1"}
    rows:
      - {count: 3..7, let: {difference: =step * (position + 1)}, label: =difference}
    captions:
      - Sample size needed to detect a difference in {lower(primary)}
    notes:
      - Two-sided test at the 5% level, assuming a standard deviation of {primary.sd}.
    mentions:
      - "{table} shows how the sample size depends on these assumptions."
  # The treatments side by side.
  - weight: 1.5
    when: topic.kind = 'care'
    columns:
      - {stub: true}
      - {id: arm, each: named_arms, value: "=if(arm.position = control_at, for_control, for_treatment)"}
    rows:
      - {each: features, count: 4..9}
    let: {provider: "[Therapist|Trained nurse|Study clinician] with at least {2..5} years of experience", weeks: "=pick(6, 8, 12)"}
    captions:
      - "[Description|Comparison] of the study interventions"
    mentions:
      - The interventions are described in {table}.
  - weight: 1
    let: {rules: "=if(drug, dose_rules, progress_rules)"}
    columns:
      - {label: "=if(drug, 'Event', 'Criterion')", stub: true}
      - {label: "=if(drug, 'Grade 2', 'Proceed')", value: =mild}
      - {label: "=if(drug, 'Grade 3', 'Amend')", value: =moderate}
      - {label: "=if(drug, 'Grade 4', 'Stop')", value: =severe}
    rows:
      - {each: rules, count: 3..6}
    captions:
      - =if(drug, 'Rules for changing the dose after an adverse event', 'Criteria for progression to a full trial')
    mentions:
      - The rules in {table} were agreed before recruitment began.
lists:
  powers: |
    name; z
    80; 0.842
    85; 1.036
    90; 1.282
    95; 1.645
  features: |
    name; for_treatment; for_control
    Provider; {provider}; The participant’s usual clinician
    Setting; Outpatient clinic, with practice at home; Outpatient clinic
    Duration; {weeks} weeks; {weeks} weeks
    Contacts with staff; Weekly; At the start and the end
    Materials; Illustrated manual and a diary; Standard leaflet
    Tailoring; Adjusted to the participant’s progress every second week; None
    Telephone support; Yes; No
    Check of fidelity; A tenth of contacts are observed and rated against a checklist; Review of the case notes
    Other treatment; Allowed, and recorded; Allowed, and recorded
  definitions: |
    name; meaning
    Adverse event; Any unwanted medical occurrence in a participant after consent, whether or not it is thought to have been caused by the study treatment
    Serious adverse event; An event that ends in death, threatens life, leads to or prolongs a stay in hospital, or leaves a lasting disability
    Related event; An event for which, in the opinion of the local investigator, there is a reasonable possibility that the study treatment was the cause
    Adherence; Receipt of at least {pick(70, 75, 80)}% of the planned treatment, according to the study records
    Major protocol deviation; A departure from the protocol that could affect the participant’s safety or the primary outcome, as judged without knowledge of the group
    Loss to follow-up; No contact at the last visit despite {pick('two', 'three')} telephone calls and a letter
    Withdrawal; The participant’s own decision to give no further data. Data already collected are kept unless the participant objects
    Intention-to-treat population; All randomised participants, in the groups to which they were allocated
    Per-protocol population; Participants who adhered to the allocated treatment and had no major protocol deviation
    Safety population; Participants who began treatment, grouped by the treatment that they actually received
    End of the trial; The date on which the last participant completes the last assessment
  techniques: |
    name; aim; example
    Goal setting; Intention; Participants agree one specific goal with the facilitator, and write it in the workbook
    Action planning; Intention; The plan says when, where and with whom the activity will be done
    Self-monitoring; Self-regulation; A daily diary is kept on paper or on a telephone, and is brought to each visit
    Feedback on progress; Self-regulation; A chart of the participant’s own results is discussed every second week
    Problem solving; Self-efficacy; Likely obstacles are listed, and a way round each is rehearsed
    Graded tasks; Self-efficacy; Targets start low, and rise only when the previous one has been met
    Information about consequences; Knowledge; A short film and a booklet explain {topic} and what can be done about it
    Demonstration; Skills; The facilitator shows each technique, and then watches the participant try it
    Social support; Social influences; A relative or friend is invited to one of the sessions
    Prompts and cues; Memory; Reminders are sent by text message at a time that the participant chooses
    Relapse prevention; Maintenance; Risky situations are identified, and a written plan is made for getting back on track
  inclusion: |
    name; likelihood
    =if(adult, '[Age|Aged] {max(18, 5 * round(topic.usual / 5 - topic.sd / 2.2))} to {5 * round(topic.usual / 5 + topic.sd / 2.2)} years', 'Age {max(1, round(topic.usual - 2 * topic.sd))} to {round(topic.usual + 2 * topic.sd)} years'); 200
    [Confirmed|Documented|Clinical] diagnosis of {topic}; 200
    {primary} recorded within the {pick(2, 4, 6)} weeks before entry; 1
    No change of treatment in the previous {pick(4, 8, 12)} weeks; =lasting and topic.kind <> 'procedure'
    Able to attend all study visits; 1
    Living within {pick(30, 50, 80)} km of a study centre; 0.5
    Able to read and understand the local language; =adult
    Access to a telephone; 0.5
    Under the care of a participating [clinic|hospital|practice]; 1
    =if(adult, 'Written informed consent', 'Written consent from a parent or guardian'); 6
  exclusion: |
    name; likelihood
    Known allergy or contraindication to any study treatment; 2
    Pregnancy or breastfeeding; =adult and topic.usual < 62 and topic.women < 100
    Severe hepatic impairment (ALT or AST >{pick(2, 3, 5)} times the upper limit of normal); =drug
    Unstable angina or myocardial infarction in the past {pick(3, 6)} months; =topic.usual > 45
    Major surgery within the last {pick(4, 6, 12)} weeks; 1
    Another illness that limits life expectancy to under {pick(6, 12)} months; 1
    Current alcohol or drug dependence; =adult
    Unable to complete the questionnaires, even with help; =adult
    Participation in another trial within {pick(30, 60, 90)} days; 2
    Previous treatment with {lower(treatment)}; 1
    Use of systemic immunosuppressants; 0.6
    Plans to move away during the study; 0.7
    Severe malnutrition; =not(adult)
    Any condition that, in the investigator’s opinion, would make participation unsafe; 1.5
  sessions: |
    name; task; likelihood
    Introduction|Getting started; Read the workbook; 30
      Aims of the programme and what to expect
      Sharing experiences and hopes
    Understanding the condition; List three questions; 3
      What is known about {topic}
      Common worries and misconceptions
      Treatment options
    Setting goals; Write an action plan; 3
      Choosing specific and achievable goals
      Breaking a goal into small steps
    Self-monitoring; Keep a daily diary
      Recording symptoms and activities
      Looking for patterns and triggers
    Staying active; Three short walks
      Benefits of regular activity
      Pacing, and building up gradually
      Supervised practice
    Eating well; Three-day food record
      Balanced meals and portion sizes
      Reading food labels
    Stress and relaxation; Ten minutes of practice a day
      How stress affects the body
      Breathing and muscle relaxation
    Unhelpful thoughts; Complete a thought record
      Links between thoughts, feelings and behaviour
      Weighing the evidence for a belief
    Sleep; Sleep diary
      Habits that help or hinder sleep
      Planning an evening routine
    Solving problems; Try one solution
      Naming barriers and listing options
      Small-group work on participants’ own examples
    Family and friends; Talk to one supporter
      Asking for help and saying no
      Role play of difficult conversations
    Looking ahead|Maintenance; Personal plan for setbacks; 30
      Review of progress
      Early warning signs, and where to find support
  themes: |
    name; quote
    Reasons for joining
      Hope of benefit; We had tried most things by then, so there seemed nothing to lose.
      Helping others; If it makes it easier for the next person, that is reason enough.
      Trust in the clinician; My doctor thought it was worth a go, and she has never steered me wrong.
    Experience of treatment
      Fitting it in; The first fortnight was a juggle. After that it was just part of the day.
      Noticing change; It crept up on me. One morning I realised I hadn’t thought about it all week.
      Doubts; I kept wondering whether I was in the group that got the real thing.
    Barriers
      Time and travel; It’s two buses each way, so a half-hour appointment takes the whole morning.
      Competing demands; When work got busy, that was the first thing to slip.
      Paperwork; Some of the forms asked the same thing three different ways.
      Cost; The parking alone adds up.
    Support
      Relationship with staff; It was the same nurse every time, and I never had to start the story again.
      Family; My sister rang every evening to ask how it had gone.
      Meeting others; You look round the room and think, so it isn’t only me.
    After the study
      Keeping it up; I still do most of it, though not as strictly as when someone was checking.
      Sense of loss; It stopped rather suddenly. A phone call a month later would have helped.
      Confidence; I know what to look out for now, and I don’t panic.
  registration: |
    name; detail
    Registration number; {code('ISRCTN########')}
    Date of registration; =today - (1500..1800)
    Title; {treatment} versus {lower(control)} for {people} with {topic}: a randomised controlled trial
    Principal investigator; =person()
    Health condition; =capitalized(topic)
    Study type; Interventional, randomised, parallel groups
    Setting; {centres} [hospitals|clinical centres]
    Intervention; =join(treatments, ',', 'or')
    Comparator; =control
    Masking; [Outcome assessors|Outcome assessors and statistician]
    Sample size; =everyone
    Primary outcome; =primary
    Key secondary outcomes; =join(sample(topic.events, 3), ',')
    Assessments; =join(visits, ',')
    Recruitment status; [Completed|Closed to recruitment]
  dose_rules: |
    name; mild; moderate; severe
    Raised transaminases; Continue, and repeat the test weekly; Withhold until grade ≤1, then resume at 50%; Discontinue
    Rash; Continue with topical treatment; Withhold for up to 14 days; Discontinue permanently
    Diarrhoea; Continue, and give fluids; Withhold, then reduce by one level; Discontinue
    Neutropenia; No change; Withhold until recovery; Withhold, then resume at 50%
    Raised creatinine; Reduce by 25%; Withhold, and seek advice; Discontinue
    Hypersensitivity; Withhold, and review; Discontinue; Discontinue, and report within 24 h
    Any other related event; Investigator’s discretion; Withhold until grade ≤1; Discontinue
  progress_rules: |
    name; mild; moderate; severe
    Recruitment (per site per month); ≥4; 2–3; <2
    Consent among those eligible; ≥50%; 30–49%; <30%
    Treatment delivered as planned; ≥75%; 50–74%; <50%
    Retention at the last visit; ≥80%; 60–79%; <60%
    Complete primary outcome data; ≥90%; 70–89%; <70%
    Acceptability; Most find it acceptable; Views are mixed; Most find it unacceptable
