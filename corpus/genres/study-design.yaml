about: Tables of text on a trial, such as its entry criteria, sessions, measures and interview themes.
include: [shared/trials, shared/trials-items, shared/trials-prose]
let:
  inclusions: =sample(inclusion, 3..7)
  exclusions: =sample(exclusion, 4..12)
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
      - {label: "Criteria||", stub: true}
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
  # Numbered criteria, with the number in a column of its own.
  - weight: 0.8
    nesting: sections
    columns:
      - {stub: true}
      - {label: Criterion|Description, value: =rule}
    rows:
      - {label: Inclusion criteria, children: [{id: rule, each: inclusions, label: "{position}.|{position}|({position})"}]}
      - {label: Exclusion criteria, children: [{id: rule, each: exclusions, label: "{position}.|{position}|({position})"}]}
    captions: *criteria
    mentions: *criteria_mentions
  # A line for each activity, with the session named once.
  - weight: 1.8
    when: topic.kind = 'care'
    stub_columns: 1
    let: {term: Session|Week|Module, dash: "=pick('', '', '• ', '- ')"}
    columns:
      - {label: =term, value: "=if(activity.position = 1, session.position)"}
      - {label: Topic|Theme|Focus, value: "=if(activity.position = 1, session)"}
      - {label: Content|Activities, value: "{dash}{activity}"}
      - {label: Homework|Between sessions, chance: 0.4, value: "=if(activity.position = 1, session.task)"}
    rows:
      - {id: session, each: sessions, count: 4..11, label: "", children: [{id: activity, each: session}]}
    captions:
      - "[Structure and content|Outline] of the [group sessions|programme]"
    mentions:
      - The sessions are described in {table}.
  # What is measured, and with what.
  - weight: 2.5
    nesting: sections
    let: {described: "=chance(0.6)"}
    columns:
      - {label: Construct|Variable|Domain|Outcome, stub: true}
      - {label: Instrument|Measure|Instrument or source of data, value: =instrument}
      - {label: Description|Description and scoring, when: described, value: =scoring}
      - {label: No. of items|Items, when: not(described), chance: 0.6, value: =items}
      - {label: Completed by|Source, chance: 0.4, value: =informant}
      - one_of:
          - {label: Time points|When collected, value: "=if(once, first(visits), join(ends, ',', 'and'))"}
          - {when: not(described) and count(visits) < 6, id: visit, each: visits, value: "=if(not(once) or visit.position = 1, tick(1))"}
    rows:
      - {id: kind_of_measure, each: instruments, count: 2..4, children: [{each: kind_of_measure, count: 2..5, where: adult or not(grown_up)}]}
    captions:
      - "[Questionnaires and other sources of data|Secondary measures and when they are taken|Overview of the instruments]"
    mentions:
      - The instruments are listed in {table}.
  - weight: 1
    columns:
      - {label: Version|Protocol version|Amendment, stub: true}
      - {label: Date|Date of approval, value: "=today - 1500 + 130 * position + (0..90)"}
      - {label: Change|Summary of the change, value: =amendment}
      - {label: Reason|Rationale, chance: 0.7, value: =reason}
    rows:
      - {id: amendment, each: amendments, count: 3..8, order: random, label: "{position + 1}.0"}
    captions:
      - "[Amendments to the protocol|Changes made after the trial had begun]"
    mentions:
      - The protocol was amended several times ({table}).
  - weight: 1.2
    stub_columns: 1
    columns:
      - {label: Topic|Area|Domain, value: "=if(question.position = 1, area)"}
      - {label: Questions|Example questions, value: =question}
      - {label: Prompts|Probes, chance: 0.5, value: =question.prompt}
    rows:
      - {id: area, each: interview, count: 3..5, label: "", children: [{id: question, each: area, count: 2..3}]}
    captions:
      - "[Topic guide for the interviews|Semi-structured interview guide]"
    mentions:
      - The interviews followed the guide in {table}.
  # Several voices for each theme.
  - weight: 1
    stub_columns: 1
    columns:
      - {label: Theme, value: "=if(voice.position = 1, theme)"}
      - {label: Subtheme|Code, chance: 0.6, value: =voice}
      - {label: Quotation|Participants’ words, value: "“{voice.quote} {voice.more}” ({if(adult, 'Participant', 'Parent')} {1..min(everyone, 30)})"}
    rows:
      - {id: theme, each: themes, count: 2..4, label: "", children: [{id: voice, each: theme, count: 2..3}]}
    captions:
      - Themes and supporting quotations
    mentions:
      - Quotations that illustrate each theme are given in {table}.
  # A training programme that grows harder.
  - weight: 1.2
    when: topic.kind = 'care' and adult
    let: {weeks: "=pick(2, 3, 4)"}
    columns:
      - {label: Weeks|Period (weeks), value: "=if(exercise.position = 1, range(weeks * (phase.position - 1) + 1, weeks * phase.position))"}
      - {label: Exercise|Component, value: =exercise}
      - {label: Volume|Dose, value: "=if(exercise.minutes, '{exercise.minutes + if(exercise.builds, 5 * (phase.position - 1))} min', '{1 + floor((phase.position + 1) / 2)} × {16 - 2 * phase.position}')"}
      - {label: Intensity, value: "=if(exercise.builds, '{range(45 + 5 * phase.position, 55 + 5 * phase.position)}% {exercise.builds}')"}
      - {label: Sessions per week|Frequency (days/week), chance: 0.6, value: "=if(exercise.position = 1, 2 + floor(phase.position / 3))"}
    rows:
      - {id: phase, count: 2..4, children: [{id: exercise, each: exercises}]}
    captions:
      - Progression of the exercise [programme|offered to participants]
    mentions:
      - The exercises grew harder as set out in {table}.
  # How often an observer saw each element.
  - weight: 1
    when: topic.kind = 'care'
    nesting: sections
    let: {observed: 18..90}
    columns:
      - {label: "Item|Element of the session|", stub: true}
      - {label: "Sessions in which it was seen (N = {observed}), {share_heading}|Delivered, {share_heading}", value: "=share(seen, observed)"}
      - {label: Comments|Observers’ notes, chance: 0.7, value: "=if(seen < 0.75 * observed, '[Often left out when the session began late|Varied widely between facilitators|Improved after the refresher training|Hard to judge from the recordings]')"}
    rows:
      - {id: stage, each: checklist, children: [{each: stage, count: 2..4, let: {seen: "=binomial(observed, 0.55..0.99)"}}]}
    captions:
      - "[Fidelity to the manual|Delivery of each element] in {observed} observed sessions"
    mentions:
      - An observer rated a sample of sessions with the checklist in {table}.
  # The instruments, with their sources.
  - weight: 3.5
    when: surveyed
    nesting: sections
    let: {cited: 14..31}
    columns:
      - {label: Instrument|Outcome and measure, stub: true}
      - {label: Scoring and interpretation|Range of scores, value: "{range(0, top)}; higher scores are {if(better > 0, 'better', 'worse')}"}
      - {label: Internal consistency in this sample|Reliability, chance: 0.6, value: "α = {0.74..0.93}"}
      - {label: Time points and mode of collection|Administration, value: "{join(ends, ',')} ([by post|online|in clinic|online/telephone])"}
    rows:
      - {id: area, each: rating_scales, count: 1..4, children: [{each: area, count: 2..4, label: '{name} ({initials_used}) \[{cited + source}\]'}]}
    captions:
      - Questionnaires completed by the participants
    mentions:
      - The questionnaires are described in {table}.
  - weight: 3.5
    columns:
      - {label: Potential problem|Risk to the trial|Challenge, stub: true}
      - {label: Steps taken to prevent or limit it|Response of the trial team|Mitigation, value: =response}
      - {label: How it was monitored|Indicator (target), chance: 0.6, value: =indicator}
    rows:
      - {each: risks, count: 3..8}
    captions:
      - "[Threats to the conduct of the trial, and how they were met|Risks foreseen in the protocol]"
    mentions:
      - "{table} lists the main risks and the steps taken against them."
  - weight: 2.5
    columns:
      - {label: Question|Objective|Research question, stub: true}
      - {label: Source of data and analysis|How it will be answered, value: =approach}
    rows:
      - {id: question, each: objectives, count: 3..7, label: "{position}. {question}|{question}|RQ{position}: {question}"}
    captions:
      - Research questions and the methods used for each
    mentions:
      - The questions are set out in {table}.
lists:
  risks: |
    name; response; indicator
    Recruitment is slower than planned at one or more sites; Screening logs were reviewed every 2 weeks, and {2..4} reserve sites were approved in advance so that they could open within a month.; Randomisations/site/month (≥{2..5})
    Staff can foresee the next allocation; A central, web-based system (24 h/day) released the allocation only after consent and the baseline data had been entered. Block sizes (2, 4 or 6) were not disclosed.; Audit of time stamps
    Outcome assessors learn the participant’s group; Assessors worked apart from the clinical team. Participants were reminded before each visit not to discuss their treatment, and a second assessor took over if they did.; Assessor’s guess at the last visit
    Loss to follow-up differs between the arms; Up to 3 reminders (text message, e-mail, then telephone) were sent in both arms, and those who stopped treatment were asked to go on giving data.; Retention (>{pick(80, 85, 90)}% in each arm)
    Participants in the control arm obtain the study treatment elsewhere; All non-study care was recorded at each visit, and a complier-average causal effect (CACE) analysis was pre-specified.; Cross-over (<10%)
    Errors in the entry of data; Range and logic checks were built into the electronic case report form (eCRF), and a random {pick(5, 10, 20)}% of records were compared with the source documents.; <0.5% of fields
    Turnover of research staff; Standard operating procedures (SOPs) and a half-day induction were provided, with refresher training every 6 months.; Training log
    Serious adverse events are reported late; Sites had to notify the sponsor within 24 h of learning of an event. An independent committee saw unblinded data twice a year.; Days from onset to report
  objectives: |
    name; approach; likelihood
    Is {lower(treatment)} more effective than {lower(control)} for {people} with {topic}?; Intention-to-treat comparison of the primary outcome, adjusted for its baseline value and for the stratification factors (two-sided α = 0.05); 30
    Is any benefit maintained at the last follow-up?; Mixed-effects model for repeated measures, with a group-by-time interaction and an unstructured covariance matrix
    Does the effect differ by age or by severity at entry?; Pre-specified tests of interaction (exploratory, not powered)
    Is the treatment good value for money from the perspective of the health service?; Within-trial cost-utility analysis: cost per quality-adjusted life-year (QALY), with {pick(1000, 2000, 5000)} bootstrap samples
    What proportion of those who are eligible agree to take part, and why do the others decline?; Screening logs and a 1-page anonymous form for decliners
    How acceptable are the treatment and the trial procedures to participants and staff?; Semi-structured interviews (n = 15–20, 30–45 min each), audio-recorded, transcribed and analysed thematically by two researchers
    How far do the conclusions depend on the assumptions about missing data?; Multiple imputation (m = {pick(20, 40, 50)}) and best-case/worst-case analyses
  checklist: |
    name
    Opening|Start of the session
      Welcomes the participant and explains the purpose of the session
      Agrees an agenda
      Reviews the diary and the task set last time
      Asks about any problems since the last contact
    Content|Main part
      Covers the topics in the manual for this session
      Uses open questions, and reflects what the participant says
      Demonstrates the technique, and watches it being practised
      Helps the participant to set a goal that is specific and can be measured
    Closing|End of the session
      Sums up the main points
      Checks understanding
      Agrees a task for the coming week
      Keeps to time
  exercises: |
    name; minutes; builds
    Warm-up; 5
    Cycling or brisk walking|Aerobic training; 15; HRmax
    Leg press; ; 1RM
    Chest press|Seated row; ; 1RM
    Stretching|Cool-down; 5
  instruments: |
    name; instrument; items; informant; once; grown_up; scoring
    Background|Baseline characteristics
      Demographic data; Questionnaire written for the study; ; Self-report; 1; ; Age, sex, education, employment and the make-up of the household
      Comorbidity; Charlson Comorbidity Index; 19; Medical record; 1; 1; Conditions are weighted by their association with mortality, and the weights are summed
      Medical history; Case report form; ; Research nurse; 1; ; Date of diagnosis, earlier treatments and admissions in the past year
      Health literacy; Newest Vital Sign (NVS); 6; Interview; 1; 1; Questions on a food label. Fewer than four correct answers suggest limited literacy
    Patient-reported outcomes|Secondary outcomes
      Health-related quality of life; =if(adult, 'EQ-5D-5L', 'EQ-5D-Y'); 5; Self-report; ; ; Covers mobility, self-care, usual activities, pain and anxiety or depression. The answers are turned into an index on which 1 is full health
      Anxiety and depression; Hospital Anxiety and Depression Scale (HADS); 14; Self-report; ; 1; Two subscales of seven items, each scored 0–21. A score of 8 or more suggests a possible disorder
      Sleep; Pittsburgh Sleep Quality Index (PSQI); 19; Self-report; ; 1; Seven components over the past month give a global score of 0–21, and a score above 5 marks poor sleep
      Fatigue; Fatigue Severity Scale (FSS); 9; Self-report; ; 1; The mean of nine ratings from 1 to 7 of how far fatigue interferes with daily life
      Perceived stress; Perceived Stress Scale (PSS-10); 10; Self-report; ; 1; How unpredictable and overloaded life has felt in the past month (0–40)
      Global change; Global Impression of Change; 1; Self-report; ; ; One rating on seven points, from very much improved to very much worse
      Days of usual activity lost; Diary; ; Self-report; ; ; Days away from work or school because of the condition
    Process measures|Possible mediators
      Self-efficacy; General Self-Efficacy Scale (GSE); 10; Self-report; ; 1; Confidence in coping with difficult demands. Totals run from 10 to 40, and higher is better
      Beliefs about the illness; Brief Illness Perception Questionnaire; 9; Self-report; ; ; Single ratings from 0 to 10 of consequences, duration, control, concern and understanding, with an open question on causes
      Social support; Multidimensional Scale of Perceived Social Support; 12; Self-report; ; 1; Support from family, friends and a significant other, each rated on seven points
      Physical activity; Accelerometer worn for 7 days; ; Device; ; ; Minutes a day of moderate or vigorous activity. At least four days with 10 hours of wear are needed
    Economic evaluation|Costs
      Use of health services; Client Service Receipt Inventory (adapted); ; Interview; ; ; Contacts with primary, hospital and social care in the previous three months, valued at national unit costs
      Productivity; Work Productivity and Activity Impairment (WPAI); 6; Self-report; ; 1; Time missed from work, and impairment while at work, in the past seven days
      Medication; Prescription records; ; Medical record; ; ; Name, dose and duration of each prescribed drug
  amendments: |
    name; reason
    The upper age limit was removed.; Otherwise suitable people were being turned away.
    Recruitment was extended by {pick(4, 6, 9)} months, and {pick('two', 'three')} sites were added.; Enrolment was slower than planned.
    Follow-up questionnaires may be completed by telephone or online as well as by post.; To improve the response rate
    The window for the last visit was widened from ±7 to ±14 days.; Requested by the sites
    The information sheet was shortened, and a one-page summary was added.; Advice from the patient advisory group
    A secondary outcome on the use of health services was added.; Needed for the economic evaluation
    The target sample size was raised by {pick(10, 15, 20)}%, after a review of the pooled data that did not reveal the allocation.; More participants were lost to follow-up than had been allowed for.
    The procedure for reporting serious adverse events was clarified.
    Contact details were updated, and typing errors corrected.
    Participants are offered a voucher on returning the last questionnaire.; Recommended by the steering committee
  interview: |
    name; prompt
    Joining the study
      How did you first hear about the study?; Letter, clinic, word of mouth
      What made you decide to take part, and was there anything that made you hesitate?
      How did you feel about the treatment being chosen by chance?; Did you have a preference?
    The condition
      Can you tell me how {topic} affects an ordinary day?; Work, sleep, family
      What had you tried before, and how did you get on with it?
    The treatment
      Could you talk me through what happened at a typical appointment?
      Which parts were the most and the least useful to you?; Why was that?
      Were there times when it was hard to keep going? What helped?; Time, travel, side effects
    Effects
      What changes, if any, have you noticed since the start?; Physical, emotional, social
      Has anyone close to you remarked on a difference?
    The future
      Is there anything that you will carry on with now that the study has ended?
      If this were offered to everyone in your position, what should we do differently?; Length, place, who delivers it
      Is there anything else that you would like to add?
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
    Willing and able, in the opinion of the investigator, to follow the study procedures and to attend for assessment throughout the period of follow-up; 1.2
    For women who could become pregnant, a negative pregnancy test at screening and the use of effective contraception until {pick(4, 8, 12)} weeks after the last dose; =drug and adult and topic.usual < 62 and topic.women < 100
    Adequate organ function (neutrophils ≥1500/µL, platelets ≥100,000/µL and bilirubin ≤1.5 times the upper limit of normal) within 14 days before randomisation; =drug and adult
    Diagnosis made at least {pick(3, 6, 12)} months before screening, and confirmed from the medical record by a study physician; =lasting and topic.kind <> 'procedure'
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
    Clinically significant cardiovascular, hepatic, neurological or haematological disease, other than the condition under study, that is not controlled by treatment; 1
    Use of an investigational drug or device within 30 days or five half-lives (whichever is longer) before the first study visit; =drug
    Positive test for hepatitis B surface antigen or hepatitis C antibody at screening; =drug and adult
    Treatment with strong inhibitors or inducers of CYP3A4 (e.g. ketoconazole, clarithromycin, rifampicin or St John’s wort) in the previous 14 days; =drug
    Hearing or sight so impaired that the assessments cannot be completed; =topic.usual > 55
    Another member of the same household is already enrolled in the study; 0.5
    Employees of the sponsor or of a study site, and their immediate families; 0.4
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
    name; quote; more
    Reasons for joining
      Hope of benefit; We had tried most things by then, so there seemed nothing to lose.; And I thought that at least somebody would be keeping an eye on things, which you don’t get otherwise.
      Helping others; If it makes it easier for the next person, that is reason enough.; Somebody must have done the same for the treatment we have now.
      Trust in the clinician; My doctor thought it was worth a go, and she has never steered me wrong.; If it had just come through the letterbox I would probably have put it in the bin.
    Experience of treatment
      Fitting it in; The first fortnight was a juggle. After that it was just part of the day.; I put it next to the kettle so that I couldn’t miss it.
      Noticing change; It crept up on me. One morning I realised I hadn’t thought about it all week.; Other people noticed before I did, to be honest.
      Doubts; I kept wondering whether I was in the group that got the real thing.; You try not to, but you find yourself looking for signs, and then you wonder if you are imagining them.
    Barriers
      Time and travel; It’s two buses each way, so a half-hour appointment takes the whole morning.; If some of it could have been done over the phone, I think I would have kept going to the end.
      Competing demands; When work got busy, that was the first thing to slip.; You tell yourself you’ll catch up at the weekend, and then the weekend comes and there is something else.
      Paperwork; Some of the forms asked the same thing three different ways.; By the last page I was just ticking the middle box.
      Cost; The parking alone adds up.; They did say we could claim it back, but that was another form.
    Support
      Relationship with staff; It was the same nurse every time, and I never had to start the story again.; She remembered little things, and that made you want to have something good to tell her.
      Family; My sister rang every evening to ask how it had gone.; I didn’t like to say I hadn’t done it, so mostly I had.
      Meeting others; You look round the room and think, so it isn’t only me.; I picked up as much in the tea break as I did from the talks.
    After the study
      Keeping it up; I still do most of it, though not as strictly as when someone was checking.; Some weeks are better than others.
      Sense of loss; It stopped rather suddenly. A phone call a month later would have helped.; You get used to having someone to ask, and then you are on your own again.
      Confidence; I know what to look out for now, and I don’t panic.; Before, I would have been straight on the phone to the surgery.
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
