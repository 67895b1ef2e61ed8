about: Individual patients, with one row for each case.
include: [shared/trials, shared/trials-prose]
let:
  naming_cases: =1..5
cells:
  age: =max(if(adult, 18, 1), round(topic.usual + topic.sd * person_age))
  sex: =if(female, 'F', 'M')
  # One person's own value of a measure, first and last.
  own: =round(min(top, usual * exp(normal(0.00, 0.85) * sd / usual)), precision)
  own_later: =round(min(top, own * exp((better * 0.4 + normal(0.00, 0.45)) * sd / usual)), precision)
  precision: =if(sd < 0.6, 2, if(sd < 4 and not(top > 12), 1, 0))
  case_label: =if(naming_cases <= 3, patient.position, if(naming_cases = 4, 'P{patient.position}', 'Case {patient.position}'))
parts:
  who:
    - {label: Patient|Case|Patient no.|No.|Subject|ID, stub: true}
    - one_of:
        - weight: 3
          children:
            - {label: Age|Age (years)|Age (y), value: =age}
            - {label: Sex|Gender, when: topic.women < 100, value: =sex}
        - {label: Age/sex, when: topic.women < 100, value: "{age}/{sex}"}
  patients:
    - {id: patient, count: "spread(5, 20)", grows: true, label: =case_label, let: &person {person_age: "=normal(0.00, 0.9)", female: "=chance(topic.women / 100)"}}
  traits:
    - id: trait
      each: topic.traits
      count: 1..3
      label: =with_unit(trait, unit)
      cells:
        level: =first(sample(trait, 1))
      value: =if(sd, own, if(count(trait) > 0, level, if(chance(usual / 100), 'Yes', 'No')))
rows:
  - use: patients
variants:
  - weight: 3
    columns:
      - use: who
      - use: traits
      - {id: measure, each: topic.outcomes, count: 1..3, label: =measure_heading, value: "=if(chance(0.03), none, own)"}
      - {label: Treatment|Group, chance: 0.5, value: =pick(arms)}
      - {id: event, each: topic.events, count: 1, chance: 0.5, value: "=if(chance(max(0.2, usual / 100)), 'Yes', 'No')"}
      - {label: Adverse events|Complications, chance: 0.4, value: "=if(chance(0.35), pick(topic.harms), 'None')"}
      - {label: Follow-up (months), when: lasting, chance: 0.3, value: "=spread(3, 48)"}
  - weight: 2
    columns:
      - use: who
      - id: measure
        each: topic.outcomes
        count: 2..3
        label: =measure_heading
        children:
          - {label: =schedule, value: =own}
          - {label: =last(follow_ups), value: =own_later}
    rows:
      - use: patients
      - {label: Mean, role: total, chance: 0.6, cells: {own: "=round(sum(down(own)) / count(down(own)), max(1, precision))", own_later: "=round(sum(down(own_later)) / count(down(own)), max(1, precision))"}}
    captions:
      - Individual [results|values] before and after treatment
  - weight: 1.2
    columns:
      - use: who
      - {label: Group|Treatment, value: =pick(arms)}
      - {label: Event|Adverse event, value: =pick(topic.harms)}
      - {label: Onset (day)|Study day, value: "=spread(1, if(topic.kind = 'procedure' or topic.name = 'uncomplicated malaria', 4, 80))"}
      - {label: Severity, chance: 0.7, value: "[Mild|Moderate|Moderate|Severe]"}
      - {label: Relation to treatment|Causality, chance: 0.7, value: "[Unrelated|Unlikely|Possible|Possible|Probable]"}
      - {label: Outcome, value: "[Resolved|Resolved|Resolved|Resolving|Ongoing]"}
    rows:
      - {id: patient, count: 3..11, label: =case_label, let: *person}
    captions:
      - Details of the {people} [who stopped treatment after an adverse event|with adverse events of special interest]
  # A few cases side by side.
  - weight: 1
    columns:
      - {label: "Characteristic|", stub: true}
      - {id: patient, count: 3..6, label: "Patient {position}|Case {position}", let: *person, value: =shown}
    rows:
      - {label: Age (years), cells: {shown: =age}}
      - {label: Sex, when: topic.women < 100, cells: {shown: =sex}}
      - {id: trait, each: topic.traits, label: "=with_unit(trait, unit)", cells: {shown: "=if(sd, own, if(count(trait) > 0, pick(trait), if(chance(usual / 100), 'Yes', 'No')))"}}
      - {id: measure, each: topic.outcomes, count: 3..7, label: =measure_heading, cells: {shown: =own}}
captions:
  - "[Clinical|Demographic and clinical] [characteristics|details] of individual {people}"
  - Individual data of [the pilot cases|the {people} in the substudy]
notes:
  - "{if(topic.women < 100, 'F, female; M, male.')}"
mentions:
  - The individual cases are [described|listed] in {table}.
