about: The earlier studies of a treatment, as a review lists, rates and pools them.
include: [shared/trials, shared/trials-prose]
document:
  citing: =1..4
  first_reference: =8..24
  overall: =-0.45..-0.05
parts:
  studies:
    - count: spread(4, 20)
      grows: true
      sort: published
      let:
        published: =year(today) - (1..14)
        author: =surname()
        half: =spread(12, 320)
        n1: =vary(half, 0.05)
        n0: =vary(half, 0.05)
        e1: =max(1, binomial(n1, rate * exp(min(0.2, -overall * either(main_event.better, -1)))))
        e0: =max(1, binomial(n0, rate))
      label: =if(citing = 1, '{author} {ungrouped(published)}', if(citing = 2, '{author} et al. ({ungrouped(published)})', if(citing = 3, '{author} et al. \[{first_reference + position}\]', '{author}, {ungrouped(published)} \[{first_reference + position}\]')))
let:
  rate: =max(0.12, min(0.55, main_event.usual / 100))
rows:
  - use: studies
variants:
  - weight: 4
    columns:
      - {label: Study|Author|Reference|First author, stub: true}
      - {label: Year, when: citing = 3, value: =ungrouped(published)}
      - {label: Country|Location, chance: 0.65, value: =pick(countries)}
      - {label: Design|Study design, chance: 0.5, value: =pick(designs)}
      - one_of:
          - {label: N|Sample size|Participants, value: =n1 + n0}
          - {label: n (I/C)|Sample size (T/C), value: "{n1}/{n0}"}
      - {label: Mean age (years)|Age, chance: 0.55, value: "=if(chance(0.08), 'NR', round(vary(topic.usual * 1.0, 0.07), 1))"}
      - {label: Women (%)|Female (%), when: topic.women < 100, chance: 0.3, value: "=if(chance(0.1), 'NR', round(100 * binomial(n1 + n0, topic.women / 100) / (n1 + n0)))"}
      - {label: Intervention|Treatment, value: =pick(topic.treatments)}
      - {label: Control|Comparator, chance: 0.7, value: =pick(topic.controls)}
      - {label: Follow-up|Duration, chance: 0.6, value: "=if(lasting and topic.kind <> 'procedure', '[6 weeks|8 weeks|12 weeks|3 months|6 months|12 months|2 years]', '[28 days|6 weeks|90 days]')"}
      - one_of:
          - {label: Outcomes|Main outcomes, value: "=join(sample(topic.outcomes, 1..2), ',')"}
          - {label: Main finding|Result, value: "[No difference in|Greater improvement in|Small benefit for|Inconclusive for] {lower(pick(topic.outcomes))}"}
          - {label: Jadad score|Quality (0–5), value: 1..5}
  # Each study in words.
  - weight: 2
    cells:
      tested: =pick(topic.treatments)
      compared: =pick(topic.controls)
    columns:
      - {label: "Study|Author, year|Reference", stub: true}
      - {label: Participants|Population and setting, value: "{n1 + n0} {people} with {topic}[| at one centre| at {2..14} centres], {pick(countries)}"}
      - {label: Intervention|Intervention and comparator, value: "{either(first(tested), tested)} (n = {n1}) [vs|versus] {lower(compared)} (n = {n0})"}
      - {label: Main findings|Results, value: "{main_event} in {percent(100 * e1 / n1, 0)} [vs|compared with] {percent(100 * e0 / n0, 0)}[|; no clear difference in {lower(pick(topic.outcomes))}|. {pick(topic.outcomes)} was measured but not reported by group]"}
      - {label: Limitations|Comments, chance: 0.6, value: "=if(chance(0.7), '[Assessors knew the allocation|Concealment of allocation not described|No sample size calculation|Short follow-up|Stopped early because of slow recruitment|The primary outcome differs from that in the registry|Groups differed in age at baseline]')"}
    rows:
      - use: studies
  - weight: 1.3
    let: {signs: "=1..3"}
    columns:
      - {label: Study|Trial, stub: true}
      - id: domain
        each: domains
        count: 5..7
        cells: {verdict: "=if(chance(usual / 100), 1, pick(2, 2, 3))"}
        value: =nth(if(signs = 1, list('Low', 'Unclear', 'High'), if(signs = 2, list('+', '?', '−'), list('Yes', 'Unclear', 'No'))), verdict)
    captions:
      - "[Risk of bias in|Methodological quality of] the earlier trials"
    notes:
      - "{if(signs = 2, '+, low risk of bias; ?, unclear; −, high risk.', 'Two reviewers rated each trial independently.')}"
  # A meta-analysis, by the method of inverse variances.
  - weight: 1.3
    cells:
      log_ratio: =ln(e1 / n1 / (e0 / n0))
      information: =1 / max(0.001, 1 / e1 - 1 / n1 + 1 / e0 - 1 / n0)
      part: =split(100.0, information)
    columns:
      - {label: Study|Trial, stub: true}
      - {label: Treatment|Experimental, children: [{label: Events, value: =e1}, {label: Total, value: =n1}]}
      - {label: Control, children: [{label: Events, value: =e0}, {label: Total, value: =n0}]}
      - {label: Weight (%), value: =part}
      - {label: "Risk ratio ({ci})", value: "=interval(round(exp(log_ratio), 2), round(exp(log_ratio - 1.96 / sqrt(information)), 2), round(exp(log_ratio + 1.96 / sqrt(information)), 2))"}
    rows:
      - use: studies
      - label: Total|Pooled|Overall
        role: total
        cells:
          e1: =sum(down(e1))
          n1: =sum(down(n1))
          e0: =sum(down(e0))
          n0: =sum(down(n0))
          part: 100.0
          information: =sum(down(information))
          log_ratio: =sum(down(log_ratio * information)) / information
    captions:
      - Meta-analysis of {lower(main_event)} in earlier trials
    notes:
      - Fixed-effect model with inverse-variance weights.
  - weight: 1
    columns:
      - {label: Outcome, stub: true}
      - {label: Studies|No. of trials, value: =trials}
      - {label: Participants, value: =pooled_n}
      - {label: "SMD ({ci})", value: "=interval(smd, round(smd - 1.96 * error, 2), round(smd + 1.96 * error, 2))"}
      - {label: =p_heading, chance: 0.7, value: "=p_of_z(smd / error)"}
      - {label: I² (%), value: =inconsistency}
      - {label: Certainty|GRADE, chance: 0.5, value: "=if(inconsistency > 60, '[Low|Very low]', if(pooled_n > 800, '[High|Moderate]', '[Moderate|Low]'))"}
    rows:
      - each: topic.outcomes
        count: 4..9
        let:
          trials: 2..16
          pooled_n: =round(trials * (45.0..160.0))
          inconsistency: =max(0, -20..85)
          error: =2 / sqrt(pooled_n * (1 - inconsistency / 100))
          smd: =round(better * normal(0.30, 0.2), 2)
    captions:
      - "[Pooled effects|Summary of findings] from earlier trials in {topic}"
    notes:
      - SMD, standardised mean difference; CI, confidence interval.
lists:
  countries: |
    name; likelihood
    USA; 6
    UK; 3
    China; 4
    Australia; 2
    Canada; 2
    Germany; 2
    Netherlands; 2
    Italy
    Spain
    Sweden
    Denmark
    France
    Japan
    South Korea
    India
    Iran
    Turkey
    Brazil
    South Africa
    Thailand
    Multinational
  designs: |
    name; likelihood
    RCT; 6
    Multicentre RCT; 2
    Pilot RCT
    Cluster RCT; 0.6
    Open-label RCT
    Quasi-randomised; 0.5
  domains: |
    name; usual
    Sequence generation|Random sequence; 70
    Allocation concealment; 48
    Blinding of participants; 35
    Blinding of assessors; 55
    Incomplete outcome data|Attrition; 68
    Selective reporting; 62
    Other bias; 72
captions:
  - Characteristics of the [included studies|included trials|studies in the review]
  - "[Earlier|Published|Previous] trials in {people} with {topic}"
notes:
  - NR, not reported; RCT, randomised controlled trial.
mentions:
  - "{table} summarises the earlier trials that our search found."
  - The earlier studies differed widely in size and in the length of follow-up.
