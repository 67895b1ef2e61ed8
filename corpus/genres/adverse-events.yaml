about: The adverse events of a trial, by arm, organ class or grade.
once: true
include: [shared/trials, shared/trials-prose]
document:
  bare_zero: =chance(0.5)
  form: =pick('share', 'share', 'share', 'share', 'count')
cells:
  # An event is listed only if somebody had it.
  at_least: =if(arm.position = 1 + floor(luck * count(arms)), 1, 0)
  cases: =max(at_least, binomial(n, min(0.8, usual / 100 * (1 + active * max(0, luck - 0.3)))))
  summary: =if(form = 'count' or (cases = 0 and bare_zero), cases, share(cases, n))
  # One person may have several events, so those with any lie between the commonest and the sum.
  with_any: =round(min(n, max(down(cases)) + 0.55 * (min(n, sum(down(cases))) - max(down(cases)))))
parts:
  stub:
    - {label: "Adverse event|Event|Adverse events|Preferred term|Side effect||||", stub: true}
  events:
    - {id: event, each: "list(sample(topic.harms, 9), common)", count: "spread(4, 18)", where: adult or not(grown_up)}
  columns:
    - use: stub
    - use: arm_columns
    - {label: "Total|All // (N = {n})", chance: 0.25, let: {n: =everyone}, cells: {cases: "=sum(across(cases, arm))"}, value: =summary}
    - {label: =p_heading, chance: 0.35, value: =p_counts_shown}
let:
  statistic_heading: =if(form = 'share', share_heading)
  common: =sample(complaints, if(drug, 16, 5))
columns:
  - use: columns
rows:
  - use: events
variants:
  - weight: 4
  - weight: 2
    rows:
      - label: Any adverse event|At least one adverse event|Patients with ≥1 AE
        cells: {cases: =with_any}
        use: events
    nesting: sections
  # By organ class.
  - weight: 2
    when: drug and adult
    nesting: sections
    let: {subtotals: "=chance(0.6)"}
    columns:
      - {label: "System organ class // Preferred term|Adverse event", stub: true}
      - use: arm_columns
    rows:
      - each: organ_classes
        count: 2..8
        grows: true
        one_of:
          - {when: subtotals, label: =organ, cells: {cases: =with_any}, children: [{id: event, each: organ, count: 1..4}]}
          - {when: not(subtotals), label: =organ, children: [{id: event, each: organ, count: 2..4}]}
        id: organ
  # By grade.
  - weight: 2
    when: pair
    let: {scale: "=pick(scales)"}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: "{arm} (n = {n})"
        cells: {affected: "=max(at_least, binomial(n, min(0.85, usual / 60)))"}
        children:
          - id: grade
            each: scale
            cells:
              weight: =vary(part * 1.0, 0.5)
              cases: =split_across(arm.affected, weight)
            value: =summary
    captions:
      - Adverse events by [worst grade|maximum severity]
    notes:
      - Each participant is counted once for each event, at the worst grade that was recorded.
    mentions:
      - "{table} gives the severity of the adverse events."
  - weight: 1.2
    when: pair
    columns:
      - use: stub
      - id: arm
        each: arms
        label: "{arm} (n = {n})"
        cells: {severe: "=binomial(cases, 0.14)"}
        children:
          - {label: Any grade|All grades, value: =summary}
          - {label: Grade ≥3|Grade 3–4, value: "=if(severe = 0 or form = 'count', severe, share(severe, n))"}
  - weight: 1.5
    when: count(arms) < 4
    let: {with_events: "=chance(0.5)"}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =arm_heading
        children:
          - {label: n, value: =cases}
          - {label: "%", value: "=round(100 * cases / n, 1)"}
          - {label: Events|E, when: with_events, value: "=cases + binomial(cases, 0.3)"}
  # The overview, in which each row is a part of one above it.
  - weight: 1.3
    when: drug
    nesting: sections
    columns:
      - {label: "Category|Event|", stub: true}
      - use: arm_columns
    rows:
      - {id: any, label: Any TEAE|Any adverse event, cells: {cases: "=binomial(n, 0.55 + 0.1 * active)"}}
      - label: Maximum severity|Severity
        chance: 0.5
        children:
          - each: first(scales)
            cells: {weight: "=vary(part * 1.0, 0.2)", cases: "=split(any.cases, weight)"}
      - {id: related, label: Treatment-related AE|Drug-related adverse event, cells: {cases: "=binomial(any.cases, 0.25 + 0.15 * active)"}}
      - {id: serious, label: Serious adverse event|Any SAE, cells: {cases: "=binomial(any.cases, 0.11)"}}
      - {label: Treatment-related SAE, chance: 0.6, cells: {cases: "=binomial(min(serious.cases, related.cases), 0.2)"}}
      - {label: AE leading to discontinuation|Withdrawal because of an AE, cells: {cases: "=binomial(any.cases, 0.07)"}}
      - {label: AE leading to dose reduction, chance: 0.4, cells: {cases: "=binomial(any.cases, 0.1)"}}
      - {label: Death|Deaths, cells: {cases: "=binomial(serious.cases, 0.06)"}}
      - label: Most frequent events|Common adverse events
        chance: 0.6
        children:
          - {id: event, each: "list(sample(topic.harms, 9), common)", count: 3..9, where: adult or not(grown_up), cells: {cases: "=binomial(any.cases, usual / 65)"}}
    captions:
      - "[Overview|Summary] of adverse events[| (safety population)]"
lists:
  scales: |
    name; part
    Severity
      Mild; 60
      Moderate; 31
      Severe; 9
    Grades
      Grade 1; 50
      Grade 2; 31
      Grade 3; 15
      Grade 4; 4
    Pooled grades
      Grade 1–2; 80
      Grade 3; 16
      Grade 4; 4
  complaints: |
    name; usual; grown_up
    Headache; 11
    Nausea; 10
    Diarrhoea|Diarrhea; 8
    Fatigue; 8.5
    Dizziness; 6.5
    Nasopharyngitis; 9
    Upper respiratory tract infection; 7
    Vomiting; 5
    Constipation; 5.5
    Abdominal pain; 4.5
    Insomnia; 4.2; 1
    Back pain; 4.8; 1
    Arthralgia; 4; 1
    Cough; 5.2
    Rash; 3.5
    Pruritus; 2.8
    Pyrexia|Fever; 3.2
    Dyspepsia; 3; 1
    Urinary tract infection; 3.3; 1
    Somnolence; 2.6
    Influenza; 2.4
    Myalgia; 2.2; 1
    Palpitations; 1.4; 1
  organ_classes: |
    name; usual
    Blood and lymphatic system disorders
      Anaemia; 4
      Leukopenia; 2
      Thrombocytopenia; 1.5
    Cardiac disorders
      Palpitations; 2
      Atrial fibrillation; 1
      Tachycardia; 1.6
      Angina pectoris; 0.8
    Eye disorders
      Vision blurred; 1.5
      Dry eye; 1.2
      Conjunctivitis; 1
    Gastrointestinal disorders
      Nausea; 10
      Diarrhoea; 8
      Vomiting; 5
      Constipation; 5.5
      Abdominal pain upper; 3.5
      Dyspepsia; 3
      Flatulence; 2
    General disorders and administration site conditions|General disorders
      Fatigue; 8
      Pyrexia; 3
      Asthenia; 3.5
      Oedema peripheral; 2.5
      Chest discomfort; 1.2
    Infections and infestations
      Nasopharyngitis; 9
      Upper respiratory tract infection; 7
      Urinary tract infection; 3.3
      Bronchitis; 3
      Sinusitis; 2.2
      Gastroenteritis; 1.8
    Investigations
      ALT increased; 3
      AST increased; 2.5
      Blood creatine phosphokinase increased; 2
      Weight decreased; 1.5
    Metabolism and nutrition disorders
      Decreased appetite; 4
      Hypokalaemia; 1.7
      Hyperuricaemia; 1.3
    Musculoskeletal and connective tissue disorders|Musculoskeletal disorders
      Back pain; 5
      Arthralgia; 4
      Myalgia; 2.5
      Muscle spasms; 2
      Pain in extremity; 2.8
    Nervous system disorders
      Headache; 11
      Dizziness; 6.5
      Somnolence; 2.6
      Paraesthesia; 1.7
      Dysgeusia; 1.3
    Psychiatric disorders
      Insomnia; 4
      Anxiety; 2.2
      Depressed mood; 1.4
    Respiratory, thoracic and mediastinal disorders|Respiratory disorders
      Cough; 5
      Dyspnoea; 2.7
      Oropharyngeal pain; 2.3
      Epistaxis; 1.1
    Skin and subcutaneous tissue disorders|Skin disorders
      Rash; 3.5
      Pruritus; 2.8
      Hyperhidrosis; 1.4
      Urticaria; 0.9
captions:
  - "[Adverse events|Treatment-emergent adverse events|Side effects][| by treatment group| during the study| (safety population)]"
  - "[Incidence|Frequency|Summary] of adverse events[| in {people} with {topic}]"
  - Most [common|frequently reported] adverse events
notes:
  - "[A participant could have more than one event.|Participants with several episodes of an event are counted once.]"
  - "{if(drug, 'Events were coded with MedDRA, version {14..26}.{0..1}.')}"
mentions:
  - Adverse events are [listed|summarised] in {table}.
  - "{event} was reported by {cases} of the {n} {people} in the first group."
  - All {everyone} {people} who began treatment were included in the analysis of safety.
