about: What is assessed at each visit of a trial, as a grid of ticks.
include: [shared/trials, shared/trials-prose]
let:
  screened: =chance(0.6)
  occasions: =list(if(screened, 'Screening|Enrolment'), visits)
  gap: =pick(blank, blank, blank, none)
  lead_in: =if(screened, 1, 0)
cells:
  at: =occasion.position - lead_in
  mark: =if(due, tick(due), gap)
  final: =occasion.position = occasion.repeats
  due: =if(timing = 'entry', occasion.position = 1, if(timing = 'baseline', at = 1, if(timing = 'ends', at = 1 or final, if(timing = 'later', at > 1, if(timing = 'last', final, if(timing = 'during', at > 0 and not(final), if(timing = 'always', 1, at > 0)))))))
parts:
  entry:
    - {each: enrolment, count: 2..6, where: adult or not(grown_up)}
  outcomes:
    - {id: measure, each: topic.outcomes, count: 3..9, let: {timing: "=if(measure = primary, 'all', pick('all', 'all', 'ends'))"}}
  others:
    - {each: checks, count: 2..7, where: drug or not(for_drugs)}
columns:
  - {label: "Assessment|Procedure|Measure|Study procedures|||", stub: true}
  - one_of:
      - {weight: 2, id: occasion, each: occasions, value: =mark}
      - {label: Study period|Time point|Assessment point, children: [{id: occasion, each: occasions, value: =mark}]}
      - {id: occasion, each: occasions, label: "Visit {position}|V{position}", children: [{label: =occasion, value: =mark}]}
variants:
  - weight: 2
    rows: [{use: entry}, {use: outcomes}, {use: others}]
  - weight: 2
    rows:
      - {label: Enrolment|Enrollment|Study entry, use: entry}
      - label: Interventions
        children: [{each: named_arms, let: {timing: during}}]
      - {label: Outcomes|Assessments|Efficacy, use: outcomes}
      - {label: Other data|Safety and process, use: others}
  - weight: 1
    rows:
      - label: Primary outcome
        children: [{each: list(primary)}]
      - label: Secondary outcomes
        children: [{id: measure, each: topic.outcomes, where: measure <> primary, let: {timing: "=pick('all', 'all', 'ends')"}}]
      - {label: Other measures, use: others}
lists:
  enrolment: |
    name; timing; grown_up
    Informed consent; entry
    Eligibility screen|Inclusion and exclusion criteria; entry
    Demographic data|Demographics; entry
    Medical history; entry
    Height and weight; baseline
    Smoking and alcohol history; entry; 1
    Randomisation|Allocation; baseline
  checks: |
    name; timing; for_drugs
    Physical examination; ends
    Vital signs; always
    12-lead ECG; ends; 1
    Haematology and biochemistry|Safety laboratory tests; all; 1
    Urinalysis; ends; 1
    Dispensing of study drug; during; 1
    Drug accountability|Pill count; later; 1
    Concomitant medication; always
    Adherence; later
    Adverse events; later
    Quality of life (EQ-5D-5L); all
    Use of health services; later
    Expectation of benefit; baseline
    Satisfaction with treatment; last
    Check of blinding; last
    Exit interview; last
captions:
  - Schedule of [assessments|enrolment, interventions and assessments|study visits and procedures]
  - "[Timing of data collection|Overview of measurements and time points|Study flow chart]"
notes:
  - "[Visits may take place a little before or after the planned time.|Participants who withdraw are asked to complete the last assessment.]"
mentions:
  - The schedule of assessments is [set out|shown] in {table}.
  - Participants were seen on {count(occasions)} occasions.
