# What the tables of one clinical trial share: its topic, arms and visits, and the sums behind its results.
subject: trials
domain: medicine
document:
  topic: =pick(topics)
  people: =topic.people
  adult: =topic.usual > 19
  drug: =topic.kind = 'drug'
  arm_count: =pick(2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4)
  pair: =count(arms) = 2
  treatments: =sample(topic.treatments, arm_count - 1)
  treatment: =first(treatments)
  control: =pick(topic.controls)
  control_first: =chance(0.35)
  naming: =1..20
  named_arms: =if(control_first, list(control, treatments), list(treatments, control))
  plain_arms: =if(control_first, list('Control', 'Intervention|Treatment|Experimental'), list('Intervention|Treatment|Experimental', 'Control'))
  lettered_arms: =if(count(treatments) = 1, list('Group A', 'Group B'), if(count(treatments) = 2, list('Group 1', 'Group 2', 'Group 3'), list('Group I', 'Group II', 'Group III', 'Group IV')))
  arms: =if(naming <= 3 and count(treatments) = 1, plain_arms, if(naming >= 19, lettered_arms, named_arms))
  control_at: =if(control_first, 1, count(arms))
  size: =pick(spread(10, 60), spread(18, 150), spread(40, 900))
  imbalance: =pick(0, 0.02, 0.04, 0.08)
  sizes: =list(vary(size, imbalance), vary(size, imbalance), vary(size, imbalance), vary(size, imbalance))
  everyone: =nth(sizes, 1) + nth(sizes, 2) + if(count(arms) > 2, nth(sizes, 3)) + if(count(arms) > 3, nth(sizes, 4))
  lasting: =topic.name <> 'uncomplicated malaria' and topic.name <> 'infertility' and topic.name <> 'gestational diabetes'
  schedule: =pick(if(topic.kind = 'procedure', short_schedules, long_schedules))
  follow_ups: =sample(schedule, pick(1, 2, 2, 2, 3, 3, 4, 5))
  visits: =list(schedule, follow_ups)
  ends: =list(schedule, last(follow_ups))
  last_visit: =lower(last(follow_ups))
  primary: =first(topic.outcomes)
  main_event: =first(topic.events)
  centres: =max(2, round(size / (8..30)))
  # Larger trials are planned for smaller effects.
  strength: =(0.5..5.5) / sqrt(size)
  # How far, in standard deviations, even the controls improve.
  recovery: =if(topic.name = 'major depression' or topic.name = 'chronic periodontitis' or topic.name = 'rheumatoid arthritis' or topic.name = 'schizophrenia' or topic.name = 'stroke' or topic.name = 'septic shock' or topic.name = 'uncomplicated malaria' or topic.name = 'chronic low back pain', 0.70..1.20, 0.15..0.55)
  salt: =sqrt(100000..900000)
  places: =pick(0, 1, 1, 1, 1, 2, 2)
  heading_form: =1..15
  spelled_out: =naming > 5 and chance(0.4)
  p_form: =pick(1, 2, 2, 3, 4, 4, 4, 4, 4, 4)
  not_significant: NS|NS|ns|n.s.|>0.05
  unit_habit: =pick(0, 0, 0, 0, 0, 0, 1, 1, 1, 2)
  annotated: =chance(0.3)
  with_range: =chance(0.25)
  p_heading: P value|p-value|P|p|p value|P-value|P-value|Sig.
  ci: 95% CI|95% CI|95% CI|95 % CI|95%CI
  mean_heading: =deviation('Mean', 'SD')
  mean_in_phrase: =deviation('mean', 'SD')
let:
  arms_down: 0
  # With 1 a stub leaves its unit to the text, and with 2 it says "in".
  unit_form: 0
  better: -1
  common_gain: =recovery
  # What all cells under the arms hold, in a table that may say so in its header.
  statistic_heading: =blank
cells:
  n: =nth(sizes, arm.position)
  # The line under a treatment's name spells it out.
  arm_title: =if(spelled_out, if(naming >= 19, '{arm} ({lower(nth(named_arms, arm.position))})', either(first(nth(named_arms, arm.position)), arm)), arm)
  arm_heading: =if(heading_form <= 4, arm_title, if(heading_form <= 7, '{arm_title} // (n = {n})', if(heading_form <= 9, '{arm_title} (n = {n})', if(heading_form = 10, '{arm_title} (N = {n})', if(heading_form = 11, '{arm_title} // (n={n})', if(heading_form = 12, '{arm_title} // N = {n}', if(heading_form = 13 or naming >= 19 or spelled_out, arm_title, if(heading_form = 14, '{arm_title} group', '{arm_title} group // (n = {n})'))))))))
  full_name: =if(with_range and top and not(unit), '{measure} (scale {range(0, top)})|{measure} ({range(0, top)})|{measure} (range {range(0, top)}; higher is {if(better > 0, "better", "worse")})', if(unit and unit_form = 1, measure, if(unit and unit_form = 2, '{measure} in {unit}', with_unit(measure, unit))))
  measure_heading: =if(annotated and luck > 0.75, noted(full_name, if(top and not(unit), 'Higher scores are {if(better > 0, "better", "worse")}.', 'Measured by staff who did not know the allocation.')), full_name)
  # The names of scales keep their capitals within a phrase.
  measure_in_phrase: =if(top, measure_heading, lower(measure_heading))
  active: =if(arm.position = control_at, 0, 1 - 0.2 * abs(arm.position - 2))
  progress: =if(visit, sqrt((visit.position - 1) / (visit.repeats - 1)), if(later, sqrt(later.position / later.repeats), 1))
  digits: =if(sd < 0.04, 3, if(sd < if(size > 150, 2.5, 0.8), 2, if(sd < if(size > 150, 25, 7), max(1, places), if(sd < 60, places, max(0, places - 1)))))
  # These lie between 0 and 1 and stand in for draws, so that every table of a document has the same
  # mean for one measure, arm and visit.
  luck: =remainder(sqrt(usual + 1.37 * sd) * salt, 1)
  arm_luck: =remainder(sqrt(usual + 1.37 * sd + arm.position) * salt, 1)
  visit_luck: =remainder(sqrt(usual + 1.37 * sd + arm.position + 7 * progress) * salt, 1)
  # Shifts are in standard deviations, and act as factors, so that no mean falls below zero.
  start: =usual * exp((0.3 * (luck - 0.5) + 3.2 * (arm_luck - 0.5) / sqrt(n)) * sd / usual)
  shift: =better * progress * (if(unit = 'log10 copies/mL', 5.5, common_gain * (0.25 + luck)) + min(0.8, strength * (0.25 + 1.2 * luck)) * active) + if(progress > 0, 2.4 * (visit_luck - 0.5) / sqrt(n))
  ceiling: =if(top, top - 0.4 * sd)
  m0: =round(min(start, ceiling), digits)
  own_sd: =sd * (0.85 + 0.3 * remainder(luck * 31, 1))
  sd_play: =min(0.45, 2.4 / sqrt(n))
  s0: =round(own_sd * (1 + sd_play * (remainder(arm_luck * 97, 1) - 0.5)), digits)
  room: =if(top, min(1, (top - usual) / (3 * sd)), 1)
  m: =round(min(if(shift > 0, start + shift * sd * room, start * exp(shift * sd / usual)), ceiling), digits)
  s: =round(own_sd * (1 + sd_play * (remainder(visit_luck * 97, 1) - 0.5)) * sqrt(min(1, m / m0)), digits)
  sem: =round(s / sqrt(n), max(digits, if(s / sqrt(n) < 0.3, 2, 1)))
  mean_sd: =deviation(m, s)
  margin: =(1.96 + 2.7 / n) * s / sqrt(n)
  mean_ci: =interval(m, round(max(0, m - margin), digits), round(m + margin, digits))
  # Scores and ages are whole numbers, and so are their medians and ranges.
  coarse: =if(sd < 0.6, digits, if(sd > 12 or (sd > 2.3 and (unit = 'years' or not(unit))), 0, if(sd < 5, 1, min(1, places, digits))))
  middle: =round(m - 0.2 * s * s / (m + s), coarse)
  lower_quartile: =round(max(middle * 0.35, middle - s * (0.5..0.75)), coarse)
  upper_quartile: =round(max(middle, min(top, middle + s * (0.6..0.9))), coarse)
  median_iqr: =interval(middle, lower_quartile, upper_quartile)
  reach: =0.7 + ln(n) / 13
  least: =round(min(lower_quartile, max(if(unit = 'years' and usual > 21, 18, middle * 0.12), m - s * (1.6..2.3) * reach)), coarse)
  greatest: =round(max(upper_quartile, min(top, m + s * (1.8..2.8) * reach)), coarse)
  # Within an arm.
  change: =m - m0
  change_sd: =round(0.75 * (s + s0) / 2, digits)
  change_margin: =(1.96 + 2.7 / n) * change_sd / sqrt(n)
  change_ci: =interval(change, round(change - change_margin, digits), round(change + change_margin, digits))
  # Means that print alike still differ by less than their rounding, which gives this t.
  tie: =min(0.6, 0.1 ^ digits / sd * sqrt(size / 2) * 0.45) * (0.3 + 0.7 * remainder(luck * 53 + progress, 1))
  p_within: =p_of_t(if(change = 0, tie, change / change_sd * sqrt(n)), n - 1)
  # Between arms. A difference is the treatment's less the control's, and needs a `pair`.
  ns: =if(arms_down, down(n, arm), across(n, arm))
  means: =if(arms_down, down(m, arm), across(m, arm))
  sds: =if(arms_down, down(s, arm), across(s, arm))
  p_means: =if(count(means) > 1 and max(means) = min(means), p_of_t(tie, freedom), p_of_means(means, sds, ns))
  changes: =if(arms_down, down(change, arm), across(change, arm))
  change_sds: =if(arms_down, down(change_sd, arm), across(change_sd, arm))
  p_changes: =if(count(changes) > 1 and max(changes) = min(changes), p_of_t(tie, freedom), p_of_means(changes, change_sds, ns))
  freedom: =everyone - count(arms)
  critical: =1.96 + 2.5 / freedom
  root: =sqrt(1 / first(ns) + 1 / last(ns))
  pooled: =sqrt(((first(ns) - 1) * first(sds) ^ 2 + (last(ns) - 1) * last(sds) ^ 2) / freedom)
  gap: =nth(means, 3 - control_at) - nth(means, control_at)
  gap_low: =round(gap - critical * pooled * root, digits)
  gap_high: =round(gap + critical * pooled * root, digits)
  gap_ci: =interval(gap, gap_low, gap_high)
  t: =round(if(gap = 0, tie, gap / pooled / root), 2)
  effect_size: =round(gap / pooled, 2)
  gain: =nth(changes, 3 - control_at) - nth(changes, control_at)
  gain_margin: =critical * root * sqrt(((first(ns) - 1) * first(change_sds) ^ 2 + (last(ns) - 1) * last(change_sds) ^ 2) / freedom)
  gain_ci: =interval(gain, round(gain - gain_margin, digits), round(gain + gain_margin, digits))
  # The events of an arm stray together, so that deaths by day 28 never pass those by day 90.
  odds: =usual / (100 - usual) * exp(better * active * min(0.9, 1.2 * strength) + 0.22 * (arm_luck - 0.5))
  stray: =better * 3.2 * (remainder(sqrt(arm.position + 1) * salt, 1) - 0.5)
  cases: =max(0, min(n, round((n * odds + stray * sqrt(n * odds)) / (1 + odds))))
  counts: =if(arms_down, down(cases, arm), across(cases, arm))
  p_counts: =p_of_counts(counts, ns)
  treated: =nth(counts, 3 - control_at)
  treated_n: =nth(ns, 3 - control_at)
  untreated: =nth(counts, control_at)
  untreated_n: =nth(ns, control_at)
  risk_ratio: =treated / treated_n / (untreated / untreated_n)
  risk_error: =sqrt(1 / treated - 1 / treated_n + 1 / untreated - 1 / untreated_n)
  estimable: =min(counts) > 0 and treated < treated_n and untreated < untreated_n
  risk_ci: =if(estimable, interval(round(risk_ratio, 2), round(risk_ratio / exp(1.96 * risk_error), 2), round(risk_ratio * exp(1.96 * risk_error), 2)), none)
  p_risk: =if(estimable, p_of_z(ln(risk_ratio) / risk_error), p_counts)
  odds_ratio: =treated * (untreated_n - untreated) / (untreated * (treated_n - treated))
  odds_error: =sqrt(1 / treated + 1 / untreated + 1 / (treated_n - treated) + 1 / (untreated_n - untreated))
  odds_ci: =if(estimable, interval(round(odds_ratio, 2), round(odds_ratio / exp(1.96 * odds_error), 2), round(odds_ratio * exp(1.96 * odds_error), 2)), none)
  p_odds: =if(estimable, p_of_z(ln(odds_ratio) / odds_error), p_counts)
  excess: =100 * (treated / treated_n - untreated / untreated_n)
  excess_margin: =196 * root * sqrt(sum(counts) / sum(ns) * (1 - sum(counts) / sum(ns)))
  excess_ci: =if(sum(counts) > 0, interval(round(excess, 1), round(excess - excess_margin, 1), round(excess + excess_margin, 1)), none)
  # P values as this document prints them.
  p_shown: =if(p_form = 1 and p >= 0.05, not_significant, if(p_form = 2 and p < 0.05, raised(p, '*'), if(p_form = 3 and p < 0.05, bold(p), if(p > 0.995, '>0.99', p))))
  p_means_shown: =if(p_form = 1 and p_means >= 0.05, not_significant, if(p_form = 2 and p_means < 0.05, raised(p_means, '*'), if(p_form = 3 and p_means < 0.05, bold(p_means), p_means)))
  p_changes_shown: =if(p_form = 1 and p_changes >= 0.05, not_significant, if(p_form = 2 and p_changes < 0.05, raised(p_changes, '*'), if(p_form = 3 and p_changes < 0.05, bold(p_changes), p_changes)))
  p_within_shown: =if(p_form = 1 and p_within >= 0.05, not_significant, if(p_form = 2 and p_within < 0.05, raised(p_within, '*'), if(p_form = 3 and p_within < 0.05, bold(p_within), p_within)))
  p_counts_shown: =if(p_form = 1 and p_counts >= 0.05, not_significant, if(p_form = 2 and p_counts < 0.05, raised(p_counts, '*'), if(p_form = 3 and p_counts < 0.05, bold(p_counts), if(p_counts > 0.995, '>0.99', p_counts))))
parts:
  # A column for each arm, which shows the cell's `summary`.
  arm_columns:
    - one_of:
        - {weight: 6, id: arm, each: arms, label: =arm_heading, value: =summary}
        - when: heading_form > 3
          id: arm
          each: arms
          children:
            - {label: "(n = {n})|n = {n}|N = {n}", value: =summary}
        - weight: 2.5
          when: statistic_heading
          id: arm
          each: arms
          label: =arm_heading
          children:
            - {label: =statistic_heading, value: =summary}
        - weight: 0.8
          when: statistic_heading
          label: =statistic_heading
          children:
            - {id: arm, each: arms, label: =arm_heading, value: =summary}
        - weight: 0.8
          label: Group|Treatment group|Study arm|Treatment
          children:
            - {id: arm, each: arms, label: =arm_heading, value: =summary}
  visit_columns:
    - {id: visit, each: visits, value: =summary}
  follow_up_rows:
    - {id: later, each: follow_ups}
  measure_rows:
    - {id: measure, each: topic.outcomes, count: 3..9, label: =measure_heading}
lists:
  long_schedules: |
    name; likelihood
    Baseline; =lasting
      Week 2
      Week 4
      Week 8
      Week 12
      Week 24
    Baseline; =lasting
      3 months
      6 months
      9 months
      12 months
      24 months
    Baseline; =lasting
      4 weeks
      6 weeks
      12 weeks
      26 weeks
      52 weeks
    Baseline; =lasting
      Month 1
      Month 3
      Month 6
      Month 12
    Pre-treatment|Pretest|Pre-intervention|Baseline; =lasting
      Post-treatment
      3-month follow-up
      6-month follow-up
    Before|Baseline
      After
      Follow-up
    Before treatment
      After treatment
    Day 0|Baseline; =if(lasting, 0.3, 1)
      Day 7
      Day 14
      Day 28
      Day 56
      Day 84
    T0; 0.4
      T1
      T2
  short_schedules: |
    name; likelihood
    Baseline
      1 h
      2 h
      6 h
      12 h
      24 h
      48 h
    Baseline|0 min; =topic.name = 'gallstone disease'
      5 min
      15 min
      30 min
      60 min
      120 min
    Before the procedure|Baseline
      Day 1
      Day 2
      Day 3
      Day 7
    T0; 0.4
      T1
      T2
  # `usual` is a mean where there is an `sd`, and otherwise a percentage. `top` is the end of a scale, and `better` is 1
  # where more is better. A topic's own mean is its participants' age. `outcomes` are measured at every visit, `results` once.
  topics: |
    name; usual; sd; unit; top; better; people; women; kind
    hypertension; 58; 10; years; ; ; patients; 46; drug
      treatments:
        Amlodipine
          Amlodipine 10 mg once daily
        Losartan
          Losartan 100 mg once daily
        Telmisartan 80 mg
          Telmisartan 80 mg once daily
        Chlorthalidone
          Chlorthalidone 12.5–25 mg/day
      controls:
        Placebo
        Atenolol
          Atenolol 50–100 mg/day
      outcomes:
        Systolic blood pressure|SBP|Office SBP; 152; 13; mmHg
        Diastolic blood pressure|DBP|Office DBP; 93; 8; mmHg
        24-h ambulatory SBP|Mean 24-hour ambulatory systolic pressure; 141; 12; mmHg
        Night-time SBP; 129; 14; mmHg
        Pulse pressure; 59; 11; mmHg
        Heart rate; 74; 9; beats/min
        Pulse wave velocity|PWV|Carotid-femoral pulse wave velocity; 9.8; 1.7; m/s
        Left ventricular mass index|LVMI; 112; 24; g/m²
        Augmentation index; 28; 9; %
      events:
        Blood pressure control|Blood pressure below 140/90 mmHg at the last visit; 44; ; ; ; 1
        Add-on therapy|Need for an additional antihypertensive drug; 27
        Stroke; 3
        Myocardial infarction; 2.5
        New-onset diabetes; 6
        Cardiovascular death; 2
      traits:
        Duration of hypertension; 7.5; 5.2; years
        Previous antihypertensive treatment; 62
        LVH on ECG (Sokolow-Lyon); 16
        Urinary sodium; 164; 58; mmol/24 h
        Family history of hypertension|First-degree relative with hypertension; 48
        Hypertension grade
          Grade 1; 45
          Grade 2; 40
          Grade 3; 15
      harms:
        Peripheral oedema|Peripheral edema; 8
        Hypotension; 3
        Hyperkalaemia|Hyperkalemia; 2
        Flushing; 3
    type 2 diabetes; 57; 9; years; ; ; patients; 45; drug
      treatments:
        Sitagliptin
          Sitagliptin 100 mg once daily
        Liraglutide
          Liraglutide 1.8 mg/day
        Dapagliflozin 10 mg
          Dapagliflozin 10 mg once daily
        Insulin glargine
          Insulin glargine 100 U/mL at bedtime
      controls:
        Placebo
        Glimepiride
          Glimepiride 1–4 mg/day
        Metformin
          Metformin 1000 mg twice daily
      outcomes:
        HbA1c; 8.2; 0.9; %
        Fasting plasma glucose|FPG; 9.3; 2.2; mmol/L
        2-h postprandial glucose; 13.6; 3.4; mmol/L
        Fasting insulin; 13.5; 6.5; µU/mL
        HOMA-IR|Insulin resistance index (HOMA-IR); 4.8; 2.3
        C-peptide; 2.4; 0.9; ng/mL
        Waist circumference; 103; 12; cm
        Triglycerides|TG; 1.9; 0.8; mmol/L
        Adiponectin; 6.1; 2.7; µg/mL; ; 1
      events:
        HbA1c <7.0%; 28; ; ; ; 1
        HbA1c ≤6.5%; 13; ; ; ; 1
        Rescue medication|Rescue medication for persistent hyperglycaemia; 16
        Weight loss ≥5%; 14; ; ; ; 1
        Progression of albuminuria; 9
      traits:
        Duration of diabetes|Diabetes duration; 8.1; 5.4; years
        Retinopathy; 17
        Neuropathy; 22
        UACR ≥30 mg/g; 27
        eGFR (CKD-EPI); 86; 18; mL/min/1.73 m²
        Background therapy|Glucose-lowering therapy at screening
          Diet only; 14
          One oral agent; 52
          Two or more oral agents; 34
      harms:
        Hypoglycaemia|Hypoglycemia; 12
        Genital infection; 4
        Decreased appetite; 5
        Lipase increased; 3
    major depression; 41; 12; years; ; ; participants; 68; care
      treatments:
        CBT
          Cognitive behavioural therapy
        Behavioural activation
          Behavioural activation plus usual care
        Guided self-help
          Internet-based guided self-help
        MBCT
          Mindfulness-based cognitive therapy
      controls:
        Usual care|TAU
          Treatment as usual
        Waiting list|Waitlist
          Waiting-list control group
      outcomes:
        BDI-II|Beck Depression Inventory-II; 27; 8.5; ; 63
        PHQ-9|Depressive symptoms (PHQ-9)|Patient Health Questionnaire-9; 15; 4.6; ; 27
        HAM-D|HDRS-17|Hamilton Depression Rating Scale|Clinician-rated depression (HDRS-17); 20; 4.8; ; 52
        GAD-7|Anxiety symptoms (GAD-7); 11; 4.4; ; 21
        Rumination|RRS; 56; 11; ; 88
        Dysfunctional attitudes|DAS; 148; 31
        Work and social adjustment|WSAS|Work and Social Adjustment Scale; 22; 8; ; 40
        Self-esteem|Rosenberg Self-Esteem Scale; 14; 4.9; ; 30; 1
        SF-12 mental component|SF-12 mental component summary score; 31; 8.8; ; 100; 1
      events:
        Response; 32; ; ; ; 1
        Remission; 21; ; ; ; 1
        Reliable improvement|Reliable and clinically significant improvement; 44; ; ; ; 1
        Relapse; 26
        Psychiatric admission; 3
      traits:
        Age at first episode; 26; 10; years
        Current antidepressant use; 47
        Comorbid anxiety disorder; 42
        Current episode >2 years; 24
        Childhood trauma (CTQ); 44; 15
        Previous episodes|Number of previous depressive episodes
          None; 25
          1–2; 40
          3 or more; 35
      harms:
        Worsening of mood; 7
        Suicidal ideation; 4
        Self-harm; 2
    knee osteoarthritis; 64; 8; years; ; ; participants; 66; care
      treatments:
        Exercise
          Supervised strengthening exercise
        Tai chi
          Tai chi, twice weekly
        Acupuncture
          Acupuncture plus usual care
        Manual therapy
          Manual therapy and home exercise
      controls:
        Usual care
          Usual care alone
        Education
          Education and advice only
      outcomes:
        WOMAC pain; 9.2; 3.3; ; 20
        WOMAC stiffness; 3.9; 1.6; ; 8
        WOMAC function|WOMAC physical function subscale; 31; 11; ; 68
        Pain on walking|VAS pain; 56; 17; mm; 100
        Timed Up and Go|TUG; 10.4; 2.4; s
        6-minute walk distance|6MWT; 412; 82; m; ; 1
        Quadriceps strength|Isometric quadriceps strength of the index knee; 1.25; 0.42; Nm/kg; ; 1
        Knee flexion; 118; 12; degrees; ; 1
        KOOS quality of life|KOOS knee-related quality of life; 38; 15; ; 100; 1
      events:
        OMERACT-OARSI response; 37; ; ; ; 1
        Global improvement|Improvement on the global rating (PGIC 1–2); 31; ; ; ; 1
        Use of rescue analgesia; 46
        Knee replacement; 5
      traits:
        Symptom duration; 7.2; 5.1; years
        Bilateral symptoms; 58
        Walking aid; 16
        Varus alignment >3°; 41
        Previous meniscectomy; 19
        Kellgren-Lawrence grade|Radiographic severity (Kellgren-Lawrence grade)
          2; 44
          3; 38
          4; 18
      harms:
        Increased knee pain; 13
        Muscle soreness; 11
        Joint swelling; 5
        Fall; 4
    COPD; 66; 8; years; ; ; patients; 34; drug
      treatments:
        Tiotropium
          Tiotropium 18 µg once daily
        Indacaterol
          Indacaterol 150 µg once daily
        Budesonide/formoterol
          Budesonide/formoterol 320/9 µg bid
        Roflumilast
          Roflumilast 500 µg/day
      controls:
        Placebo
        Salmeterol
          Salmeterol 50 µg bid
      outcomes:
        FEV1|Trough FEV1; 1.34; 0.45; L; ; 1
        FVC|Forced vital capacity; 2.7; 0.75; L; ; 1
        FEV1/FVC; 49; 10; %; 100; 1
        Inspiratory capacity; 2.05; 0.55; L; ; 1
        SGRQ total score|St George’s Respiratory Questionnaire total score; 47; 16; ; 100
        CAT score|COPD Assessment Test score; 19; 6.8; ; 40
        mMRC dyspnoea score; 2.1; 0.8; ; 4
        Rescue inhaler use; 3.8; 2.4; puffs/day
        6MWD; 362; 94; m; ; 1
      events:
        Exacerbation|At least one exacerbation during follow-up; 38
        Severe exacerbation; 11
        Hospital admission; 15
        Course of oral corticosteroids; 29
        Death from any cause; 3
      traits:
        Smoking history; 44; 21; pack-years
        Inhaled corticosteroid use; 49
        Home oxygen; 8
        Blood eosinophils ≥300/µL; 22
        Reversibility to salbutamol; 11.4; 7.2; %
        GOLD stage|Severity of airflow limitation (GOLD stage)
          II; 48
          III; 40
          IV; 12
      harms:
        Dry mouth; 5
        Pneumonia; 4
        Oral candidiasis; 3
        Dysphonia; 2
    persistent asthma; 9.6; 2.4; years; ; ; children; 40; drug
      treatments:
        Fluticasone
          Fluticasone propionate 100 µg bid
        Montelukast
          Montelukast 5 mg at bedtime
        Budesonide
          Budesonide 200 µg twice daily
      controls:
        Placebo
      outcomes:
        FEV1; 86; 13; % predicted; ; 1
        Morning PEF|Morning peak expiratory flow; 248; 61; L/min; ; 1
        FeNO|Fractional exhaled nitric oxide; 34; 19; ppb
        C-ACT score|Childhood Asthma Control Test score; 18.5; 3.6; ; 27; 1
        Symptom-free days; 42; 24; %; 100; 1
        Night-time awakenings; 1.4; 0.9; per week
        PAQLQ score|Asthma-related quality of life (PAQLQ); 5.1; 1.0; ; 7; 1
        Blood eosinophils; 430; 240; cells/µL
      events:
        Exacerbation|At least one exacerbation during follow-up; 29
        Emergency visit; 14
        School absence|One or more days of school missed because of asthma; 37
        Well-controlled asthma; 41; ; ; ; 1
      traits:
        Age at diagnosis; 4.1; 2.0; years
        Allergic rhinitis; 56
        Eczema; 33
        Skin-prick test positive to D. pteronyssinus; 61
        Smoker in the household; 24
        Asthma severity
          Mild persistent; 58
          Moderate persistent; 42
      harms:
        Pharyngitis; 9
        Otitis media; 5
        Hoarseness; 3
    chronic heart failure; 68; 11; years; ; ; patients; 28; drug
      treatments:
        Eplerenone
          Eplerenone 25–50 mg/day
        Ivabradine
          Ivabradine 5–7.5 mg twice daily
        Sacubitril/valsartan
          Sacubitril/valsartan 97/103 mg bid
        Carvedilol
          Carvedilol 25 mg twice daily
      controls:
        Placebo
        Enalapril
          Enalapril 10 mg twice daily
      outcomes:
        LVEF|Left ventricular ejection fraction; 31; 7; %; ; 1
        NT-proBNP; 1840; 1120; pg/mL
        LV end-diastolic volume|LVEDV; 204; 56; mL
        LV end-systolic volume|LVESV; 141; 47; mL
        E/e′ ratio; 14.5; 5.1
        Peak VO2; 14.8; 3.7; mL/kg/min; ; 1
        KCCQ score|Kansas City Cardiomyopathy Questionnaire score; 61; 19; ; 100; 1
        6-min walk distance; 318; 92; m; ; 1
        Resting heart rate; 77; 11; bpm
      events:
        Death or admission for heart failure; 28
        All-cause mortality; 15
        Cardiovascular death; 12
        Admission for heart failure; 19
        Sudden cardiac death; 4
        Non-fatal stroke; 2
      traits:
        Ischaemic aetiology|Ischemic etiology; 58
        Atrial fibrillation; 32
        Implanted defibrillator; 18
        Loop diuretic; 81
        QRS duration; 118; 27; ms
        Left bundle branch block; 23
        NYHA class|New York Heart Association functional class
          II; 56
          III; 39
          IV; 5
      harms:
        Symptomatic hypotension; 10
        Bradycardia; 6
        Renal impairment; 7
        Hyperkalaemia|Hyperkalemia; 8
    stroke; 65; 11; years; ; ; patients; 41; care
      treatments:
        Robot-assisted training
          Robot-assisted training plus physiotherapy
        Mirror therapy
          Mirror therapy plus physiotherapy
        Treadmill training
          Treadmill training with body-weight support
        Virtual reality
          Virtual reality-based rehabilitation
      controls:
        Conventional therapy
          Conventional physiotherapy alone
        Usual care
          Usual care alone
      outcomes:
        Fugl-Meyer score|FMA-UE|Fugl-Meyer Assessment, upper extremity; 32; 13; ; 66; 1
        Barthel Index; 58; 18; ; 100; 1
        Berg Balance Scale|BBS; 34; 10; ; 56; 1
        Gait speed; 0.52; 0.22; m/s; ; 1
        Cadence; 76; 19; steps/min; ; 1
        Action Research Arm Test|ARAT; 24; 13; ; 57; 1
        Grip strength; 12.4; 6.6; kg; ; 1
        Modified Ashworth Scale; 1.6; 0.7; ; 4
        FIM motor score|Functional Independence Measure, motor score; 55; 15; ; 91; 1
      events:
        Independent walking|Independent walking (FAC ≥4); 46; ; ; ; 1
        Discharge home; 64; ; ; ; 1
        Recurrent stroke; 5
        Readmission; 14
      traits:
        Time since stroke|Time from stroke onset to randomisation; 46; 25; days
        NIHSS score; 8.4; 4.1
        Aphasia; 21
        Thrombolysis with alteplase; 17
        MCA territory; 63
        Type of stroke
          Ischaemic|Ischemic; 79
          Haemorrhagic|Hemorrhagic; 21
        Affected side
          Left; 52
          Right; 48
      harms:
        Shoulder pain; 11
        Fall; 14
        Skin irritation; 4
    advanced non-small-cell lung cancer; 62; 9; years; ; ; patients; 37; drug
      treatments:
        Pemetrexed/cisplatin
          Pemetrexed 500 mg/m² + cisplatin 75 mg/m²
        Erlotinib
          Erlotinib 150 mg/day
        Nivolumab
          Nivolumab 3 mg/kg every 2 weeks
        Bevacizumab + CP
          Bevacizumab + carboplatin/paclitaxel
      controls:
        Docetaxel
          Docetaxel 75 mg/m² every 3 weeks
        Gemcitabine/cisplatin
          Gemcitabine 1250 mg/m² + cisplatin 75 mg/m²
      outcomes:
        Global health status|EORTC QLQ-C30 global health status; 58; 20; ; 100; 1
        Physical functioning; 71; 19; ; 100; 1
        Emotional functioning; 73; 21; ; 100; 1
        Fatigue score; 39; 22; ; 100
        Dyspnoea score; 34; 23; ; 100
        Sum of target lesions|Sum of the diameters of target lesions; 78; 39; mm
        CEA; 24; 17; ng/mL
        CYFRA 21-1; 6.9; 4.4; ng/mL
      events:
        Disease progression; 64
        Objective response|Objective response (complete or partial); 21; ; ; ; 1
        Death within 1 year; 52
        New brain metastases; 11
        Second-line therapy; 43
      traits:
        EGFR mutation; 17
        Prior radiotherapy; 26
        PD-L1 TPS ≥50%; 28
        Liver metastases; 16
        ECOG performance status|ECOG PS
          0; 35
          1; 56
          2; 9
        Histology
          Adenocarcinoma; 60
          Squamous cell; 27
          Large cell; 5
          Other; 8
        Stage
          IIIB; 19
          IV; 81
      harms:
        Neutropenia; 34
        Anaemia|Anemia; 31
        Thrombocytopenia; 17
        Febrile neutropenia; 5
        Alopecia; 26
        Stomatitis; 14
        Peripheral neuropathy; 16
    early breast cancer; 54; 10; years; ; ; women; 100; care
      treatments:
        Aerobic exercise
          Supervised aerobic exercise
        Yoga
          Group yoga and home practice
        Resistance training
          Progressive resistance training
      controls:
        Usual care
          Usual care alone
        Stretching
          Stretching (attention control)
      outcomes:
        FACIT-Fatigue; 34; 9.6; ; 52; 1
        FACT-B total|Breast cancer-specific quality of life (FACT-B); 104; 18; ; 148; 1
        Sleep quality|PSQI|Pittsburgh Sleep Quality Index; 8.6; 3.6; ; 21
        HADS anxiety; 7.4; 3.7; ; 21
        HADS depression; 5.2; 3.1; ; 21
        VO2peak; 23.5; 4.9; mL/kg/min; ; 1
        Leg press; 74; 21; kg; ; 1
        Lean body mass; 42.6; 5.4; kg; ; 1
      events:
        Clinically relevant fatigue; 42
        Chemotherapy dose reduction; 24
        Return to work|Return to work or to usual activities; 55; ; ; ; 1
        Recurrence; 6
      traits:
        Postmenopausal; 58
        ER positive; 76
        HER2 positive; 18
        Ki-67 ≥20%; 44
        Axillary dissection; 36
        Tumour size|Tumor size; 2.3; 1.2; cm
        Surgery
          Breast-conserving; 61
          Mastectomy; 39
        Stage
          I; 40
          II; 45
          III; 15
      harms:
        Lymphoedema|Lymphedema; 8
        Hot flushes; 21
        Shoulder stiffness; 9
    obesity; 45; 10; years; ; ; participants; 70; care
      treatments:
        Low-carbohydrate diet
          Low-carbohydrate diet (<50 g/day)
        Diet + exercise
          Energy restriction plus exercise
        Meal replacement
          Partial meal replacement programme
        Mobile app
          Self-monitoring with a mobile app
      controls:
        Low-fat diet
          Low-fat diet (<30% of energy)
        Brief advice
          Brief advice only
      outcomes:
        Body weight|Weight; 97; 15; kg
        Waist circumference|WC; 108; 11; cm
        Hip circumference; 117; 10; cm
        Fat mass; 40; 9.5; kg
        Body fat; 41.5; 6.1; %
        Visceral fat area; 152; 52; cm²
        Energy intake; 2180; 540; kcal/day
        Fibre intake|Dietary fiber; 19; 6.4; g/day; ; 1
        Steps per day|Accelerometer-measured steps per day; 6150; 2350; ; ; 1
        Leptin; 36; 17; ng/mL
      events:
        Weight loss ≥5%; 26; ; ; ; 1
        Weight loss ≥10%; 9; ; ; ; 1
        Metabolic syndrome; 39
        Weight regain; 33
      traits:
        Previous attempts to lose weight; 78
        Impaired fasting glucose; 29
        Sleep apnoea|Sleep apnea; 14
        Obesity class
          I; 51
          II; 32
          III; 17
      harms:
        Hunger; 18
        Halitosis; 7
        Muscle cramps; 9
        Gallstones; 1.5
    gallstone disease; 46; 12; years; ; ; patients; 69; procedure
      treatments:
        Dexmedetomidine
          Dexmedetomidine 0.5 µg/kg
        TAP block
          Transversus abdominis plane block
        Ketamine
          Ketamine 0.25 mg/kg
        Lidocaine
          Intravenous lidocaine 1.5 mg/kg
      controls:
        Saline
          Normal saline (0.9%)
        Fentanyl
          Fentanyl 1 µg/kg
      outcomes:
        Pain at rest|VAS at rest; 4.1; 1.6; ; 10
        Pain on coughing|Pain score on coughing or movement; 5.3; 1.8; ; 10
        Heart rate|HR; 81; 12; beats/min
        Mean arterial pressure|MAP; 94; 11; mmHg
        Respiratory rate; 15.5; 2.3; breaths/min
        Plasma cortisol; 410; 130; nmol/L
        Blood glucose; 112; 19; mg/dL
      results:
        Duration of surgery; 68; 19; min
        Duration of anaesthesia|Anesthesia time; 87; 21; min
        Time to extubation; 9.4; 3.1; min
        Time to first analgesic|Time to first request for analgesia; 148; 62; min; ; 1
        Morphine in 24 h|Cumulative morphine consumption in the first 24 h; 18; 7.6; mg
        Stay in the recovery room|PACU stay; 52; 16; min
      events:
        Postoperative nausea and vomiting|PONV; 36
        Rescue analgesia|Need for rescue tramadol; 54
        Shivering; 17
        Rescue antiemetic; 22
        Same-day discharge; 40; ; ; ; 1
      traits:
        History of motion sickness; 19
        Previous abdominal surgery; 23
        Apfel score ≥3; 38
        Mallampati class II; 35
        ASA physical status|ASA class
          I; 54
          II; 40
          III; 6
      harms:
        Bradycardia; 8
        Hypotension; 11
        Urinary retention; 4
        Respiratory depression; 2
    colorectal cancer; 66; 10; years; ; ; patients; 43; procedure
      treatments:
        Laparoscopic surgery|Laparoscopy
          Conventional laparoscopic resection
        Robotic surgery
          Robot-assisted laparoscopic resection
        Single-port surgery
          Single-incision laparoscopic resection
      controls:
        Open surgery
          Conventional open resection
      outcomes:
        Pain score; 3.9; 1.7; ; 10
        C-reactive protein|CRP; 42; 24; mg/L
        Interleukin-6|IL-6; 38; 22; pg/mL
        White cell count|WBC; 9.1; 2.6; 1000/µL
        Albumin; 36; 4.3; g/L; ; 1
        Prealbumin; 198; 44; mg/L; ; 1
        QoR-15 score|Quality of recovery (QoR-15) score; 108; 19; ; 150; 1
      results:
        Operating time|Operative time; 178; 48; min; ; 1
        Blood loss; 190; 115; mL
        Length of incision; 11; 3.9; cm
        Lymph nodes harvested|Number of lymph nodes harvested; 17; 6.2; ; ; 1
        Time to first flatus; 2.9; 1.0; days
        Hospital stay; 9.5; 3.8; days
      events:
        Any complication|Any postoperative complication within 30 days; 31
        Surgical site infection; 11
        Anastomotic leak; 6
        Reoperation; 5
        Readmission within 30 days; 9
        30-day mortality; 1.5
      traits:
        Neoadjuvant therapy; 27
        Preoperative CEA >5 ng/mL; 34
        ASA class III; 24
        Tumour site|Tumor location
          Right colon; 33
          Left colon; 12
          Sigmoid; 28
          Rectum; 27
        TNM stage
          I; 24
          II; 38
          III; 38
      harms:
        Ileus; 10
        Pneumonia; 5
        Intra-abdominal abscess; 3
        Deep vein thrombosis; 2
    septic shock; 63; 14; years; ; ; patients; 39; procedure
      treatments:
        Hydrocortisone
          Hydrocortisone 200 mg/day
        Vasopressin
          Vasopressin 0.03 U/min
        Albumin
          20% albumin plus crystalloid
      controls:
        Standard care
        Placebo
      outcomes:
        SOFA score|Sequential Organ Failure Assessment score; 9.6; 3.1; ; 24
        Lactate; 3.8; 1.9; mmol/L
        MAP; 69; 9; mmHg; ; 1
        Cardiac index; 3.3; 0.9; L/min/m²; ; 1
        Norepinephrine dose; 0.38; 0.22; µg/kg/min
        PaO2/FiO2; 204; 78; mmHg; ; 1
        Procalcitonin; 16; 11; ng/mL
        Urine output; 58; 29; mL/h; ; 1
      results:
        ICU stay|Length of stay in the intensive care unit; 11.5; 6.4; days
        Hospital stay; 24; 13; days
        Ventilator-free days; 14; 8; ; 28; 1
        Time to shock reversal; 74; 36; h
      events:
        28-day mortality; 33
        90-day mortality; 43
        Renal replacement therapy|New need for renal replacement therapy; 24
        Shock reversal; 68; ; ; ; 1
        New organ failure; 27
      traits:
        APACHE II score; 24; 6.8
        Mechanical ventilation; 79
        Positive blood culture; 36
        SAPS II; 54; 16
        KDIGO stage 2–3; 42
        Source of infection
          Lung; 44
          Abdomen; 27
          Urinary tract; 16
          Other; 13
      harms:
        Hyperglycaemia|Hyperglycemia; 28
        Arrhythmia; 13
        Gastrointestinal bleeding; 4
        Superinfection; 15
    HIV infection; 37; 9; years; ; ; participants; 38; drug
      treatments:
        Dolutegravir
          Dolutegravir 50 mg once daily + 2 NRTIs
        Raltegravir
          Raltegravir 400 mg twice daily + 2 NRTIs
        DRV/r
          Darunavir/ritonavir 800/100 mg + 2 NRTIs
        ATV/r + TDF/FTC
          Atazanavir/ritonavir + tenofovir/emtricitabine
      controls:
        Efavirenz
          Efavirenz 600 mg once daily + 2 NRTIs
        LPV/r
          Lopinavir/ritonavir 400/100 mg + 2 NRTIs
      outcomes:
        CD4 count|CD4+ T-lymphocyte count; 318; 148; cells/µL; ; 1
        HIV RNA; 4.6; 0.7; log10 copies/mL
        CD8 count; 920; 380; cells/µL
        CD4/CD8 ratio; 0.39; 0.19; ; ; 1
        Total cholesterol; 164; 34; mg/dL
        Creatinine clearance|Estimated creatinine clearance; 114; 26; mL/min; ; 1
        Soluble CD14; 1.7; 0.45; µg/mL
        Limb fat; 7.6; 3.3; kg; ; 1
      events:
        Virological failure; 12
        HIV RNA <50 copies/mL; 76; ; ; ; 1
        Emergent resistance|Treatment-emergent resistance mutations; 4
        New AIDS-defining event; 3
        Change of regimen; 14
      traits:
        Hepatitis C co-infection; 9
        Time since diagnosis; 3.2; 2.4; years
        Previous tuberculosis; 13
        HBsAg positive; 6
        Co-trimoxazole prophylaxis; 38
        WHO stage
          1; 42
          2; 28
          3; 23
          4; 7
      harms:
        Abnormal dreams; 8
        Jaundice; 3
        Lipodystrophy; 2
    uncomplicated malaria; 4.8; 2.2; years; ; ; children; 48; drug
      treatments:
        DHA-PQ
          Dihydroartemisinin-piperaquine
        AS + AQ
          Artesunate plus amodiaquine
        Artesunate-mefloquine
      controls:
        AL|Artemether-lumefantrine
          Artemether-lumefantrine (six doses)
        SP
          Sulfadoxine-pyrimethamine
      outcomes:
        Haemoglobin|Hemoglobin; 9.7; 1.6; g/dL; ; 1
        Temperature; 38.2; 0.9; °C
        Haematocrit|Hematocrit; 29.5; 4.7; %; ; 1
        Platelet count; 168; 76; 1000/µL; ; 1
        Total bilirubin; 17; 9; µmol/L
        ALT; 27; 13; U/L
      results:
        Parasite clearance time; 41; 13; h
        Fever clearance time; 28; 12; h
      events:
        Recurrent parasitaemia|Recurrent parasitaemia, not corrected by PCR; 23
        Late clinical failure; 8
        Late parasitological failure; 13
        Gametocyte carriage; 9
        Fever on day 2; 11
      traits:
        Slept under a bed net|Slept under a treated bed net the night before; 57
        Splenomegaly; 22
        G6PD deficiency (A−); 11
        pfcrt 76T allele; 47
        Duration of fever; 2.6; 1.2; days
        Parasite density
          <10,000/µL; 31
          10,000–100,000/µL; 55
          >100,000/µL; 14
      harms:
        Early vomiting; 6
        Anorexia; 14
        Weakness; 12
    infertility; 32; 4.2; years; ; ; women; 100; drug
      treatments:
        GnRH antagonist
          Flexible GnRH antagonist protocol
        Letrozole
          Letrozole 2.5 mg/day for 5 days
        rFSH + rLH
          Recombinant FSH plus recombinant LH
      controls:
        Long agonist
          Long GnRH agonist protocol
        Clomiphene
          Clomiphene citrate 100 mg/day
      outcomes:
        Endometrial thickness; 8.9; 1.8; mm; ; 1
        Estradiol|E2; 210; 105; pmol/L; ; 1
        FSH; 6.9; 1.9; IU/L
        LH; 5.6; 2.6; IU/L
        Progesterone; 0.9; 0.38; ng/mL
        AMH|Anti-Müllerian hormone; 3.3; 1.9; ng/mL; ; 1
        Antral follicle count; 13; 5.3; ; ; 1
      results:
        Days of stimulation; 10.2; 1.7
        Total gonadotropin dose; 2150; 690; IU
        Oocytes retrieved; 10.6; 4.9; ; ; 1
        MII oocytes; 8.1; 4.0; ; ; 1
        Good-quality embryos|No. of good-quality embryos on day 3; 3.2; 1.9; ; ; 1
      events:
        Clinical pregnancy|Clinical pregnancy per woman randomised; 35; ; ; ; 1
        Live birth; 26; ; ; ; 1
        Miscarriage; 7
        Multiple pregnancy; 6
        Cycle cancellation; 8
      traits:
        Duration of infertility; 4.3; 2.4; years
        Primary infertility; 64
        PCOS (Rotterdam criteria); 21
        Previous IVF or ICSI cycle; 29
        Cause of infertility
          Male factor; 34
          Tubal; 25
          Endometriosis; 10
          Unexplained; 31
      harms:
        Ovarian hyperstimulation; 5
        Pelvic pain; 9
        Injection-site reaction; 12
    gestational diabetes; 31; 4.8; years; ; ; women; 100; care
      treatments:
        Lifestyle advice
          Individual advice on diet and activity
        Low-GI diet
          Low glycaemic index diet
        Telemonitoring
          Remote monitoring of blood glucose
      controls:
        Routine care|Standard care
          Routine antenatal care
      outcomes:
        Fasting glucose; 5.3; 0.55; mmol/L
        1-h glucose; 9.9; 1.6; mmol/L
        2-h glucose; 8.4; 1.5; mmol/L
        HbA1c; 5.5; 0.4; %
        Carbohydrate intake; 228; 57; g/day
        Physical activity|Moderate-to-vigorous physical activity; 96; 58; min/week; ; 1
        EPDS score|Edinburgh Postnatal Depression Scale; 7.1; 4.2; ; 30
      results:
        Birth weight; 3420; 480; g
        Gestational age at delivery; 38.7; 1.4; weeks; ; 1
        Gestational weight gain; 10.8; 4.6; kg
        Neonatal head circumference; 34.4; 1.5; cm
      events:
        Large for gestational age|Birth weight above the 90th centile; 17
        Caesarean section|Cesarean delivery; 33
        Induction of labour; 38
        Preterm birth; 8
        Neonatal hypoglycaemia; 11
        Admission to neonatal care|NICU admission; 10
      traits:
        Gestational age at entry; 26.5; 2.3; weeks
        Family history of diabetes; 44
        Parity
          0; 43
          1; 35
          ≥2; 22
      harms:
        Pre-eclampsia; 5
        Postpartum haemorrhage; 7
        Ketonuria; 6
    tobacco dependence; 43; 12; years; ; ; smokers; 52; care
      treatments:
        Text messaging
          Automated text-message support
        Telephone counselling
          Proactive telephone counselling
        Financial incentives
          Financial incentives for abstinence
        Tailored website
          Computer-tailored web programme
      controls:
        Self-help leaflet
          Printed self-help material only
        Brief advice
          Brief advice only
      outcomes:
        Cigarettes per day|Number of cigarettes smoked per day; 18; 7.6
        Exhaled CO; 22; 10; ppm
        FTND score|Fagerström Test for Nicotine Dependence; 5.2; 2.1; ; 10
        Salivary cotinine; 305; 140; ng/mL
        Urge to smoke; 3.3; 1.0; ; 5
        Self-efficacy; 5.6; 2.2; ; 10; 1
        Perceived stress|PSS-10; 17; 6.6; ; 40
      events:
        7-day point abstinence; 16; ; ; ; 1
        Continuous abstinence|Biochemically verified continuous abstinence; 8; ; ; ; 1
        Quit attempt|At least one quit attempt lasting 24 hours; 52; ; ; ; 1
        Use of nicotine replacement; 34; ; ; ; 1
      traits:
        Age at first cigarette; 16.8; 3.4; years
        Lives with a smoker|Lives with at least one other smoker; 41
        Time to first cigarette|Time to first cigarette after waking
          ≤5 min; 31
          6–30 min; 41
          >30 min; 28
      harms:
        Irritability; 19
        Weight gain; 13
        Mouth ulcers; 4
    rheumatoid arthritis; 53; 12; years; ; ; patients; 79; drug
      treatments:
        Adalimumab
          Adalimumab 40 mg every other week
        Tocilizumab
          Tocilizumab 8 mg/kg every 4 weeks
        Tofacitinib 5 mg
          Tofacitinib 5 mg twice daily
        Etanercept + MTX
          Etanercept 50 mg weekly + methotrexate
      controls:
        Placebo
        Methotrexate|MTX
          Methotrexate 15–25 mg/week
      outcomes:
        DAS28|DAS28-ESR; 5.9; 1.0
        Tender joint count; 15; 6.5; ; 28
        Swollen joint count; 11; 5; ; 28
        HAQ-DI|Health Assessment Questionnaire disability index; 1.5; 0.58; ; 3
        Patient global assessment|Patient’s global assessment of disease activity; 62; 20; mm; 100
        Morning stiffness; 95; 60; min
        ESR|Erythrocyte sedimentation rate; 43; 22; mm/h
        CRP; 21; 15; mg/L
      events:
        ACR20 response; 38; ; ; ; 1
        ACR50 response; 18; ; ; ; 1
        DAS28 remission; 9; ; ; ; 1
        Radiographic progression|Radiographic progression of joint damage; 31
        Flare; 24
      traits:
        Disease duration; 7.4; 5.6; years
        Rheumatoid factor positive; 76
        Anti-CCP positive; 72
        Oral corticosteroids; 55
        Modified total Sharp score; 31; 22
        Previous TNF inhibitor; 18
        Previous DMARDs|Number of previous disease-modifying drugs
          0; 22
          1; 43
          ≥2; 35
      harms:
        Serious infection; 3
        Herpes zoster; 2
        Injection-site erythema; 8
    schizophrenia; 38; 10; years; ; ; patients; 35; drug
      treatments:
        Aripiprazole
          Aripiprazole 10–30 mg/day
        Olanzapine
          Olanzapine 5–20 mg/day
        Paliperidone ER
          Paliperidone ER 3–12 mg/day
        Quetiapine
          Quetiapine 400–800 mg/day
      controls:
        Placebo
        Haloperidol
          Haloperidol 2–10 mg/day
      outcomes:
        PANSS total; 89; 14
        PANSS positive; 23; 5; ; 49
        PANSS negative; 22.5; 5.6; ; 49
        General psychopathology; 43.5; 8
        CGI-S|Clinical Global Impression of severity; 4.6; 0.75; ; 7
        Personal and social performance|PSP; 49; 12; ; 100; 1
        Calgary Depression Scale; 4.4; 3.0; ; 27
      events:
        Relapse; 27
        Response; 34; ; ; ; 1
        Rehospitalisation; 16
        Anticholinergic use; 21
      traits:
        Age at onset; 24; 6.5; years
        Duration of illness; 13; 8; years
        Substance misuse; 23
        Chlorpromazine equivalents; 430; 210; mg/day
        Subtype
          Paranoid; 72
          Undifferentiated; 19
          Disorganised; 9
      harms:
        Akathisia; 9
        Weight increased; 12
        Tremor; 6
        Sedation; 11
    mild cognitive impairment; 75; 6; years; ; ; older adults; 59; care
      treatments:
        Cognitive training
          Computerised cognitive training
        Multicomponent exercise
        Dance
          Social dancing, twice weekly
      controls:
        Health education
          Health education (active control)
        Social visits
      outcomes:
        MMSE|Mini-Mental State Examination; 25.8; 2.0; ; 30; 1
        MoCA|Montreal Cognitive Assessment; 21.9; 2.9; ; 30; 1
        ADAS-Cog; 11.6; 4.2; ; 70
        Trail Making Test A; 58; 21; s
        Trail Making Test B; 152; 61; s
        Digit span backward; 4.4; 1.2; ; ; 1
        Verbal fluency; 14.3; 4.2; words; ; 1
        Delayed recall|Auditory Verbal Learning Test, delayed recall; 4.7; 2.4; ; 15; 1
        Geriatric Depression Scale|GDS-15; 3.6; 2.4; ; 15
      events:
        Progression to dementia; 14
        One or more falls; 32
        Move to residential care; 5
        Hospital admission; 18
      traits:
        Years of education; 11.2; 3.6
        APOE ε4 carrier; 34
        Hearing impairment; 27
        Fazekas grade ≥2; 26
        MCI subtype
          Amnestic; 63
          Non-amnestic; 37
      harms:
        Muscle soreness; 10
        Eye strain; 5
        Fracture; 2
    chronic periodontitis; 48; 9; years; ; ; patients; 53; care
      treatments:
        SRP + laser
          Scaling and root planing + diode laser
        SRP + probiotic
          Scaling and root planing + probiotic lozenges
        Photodynamic therapy
          Scaling and root planing + photodynamic therapy
      controls:
        SRP alone
          Scaling and root planing alone
      outcomes:
        Probing depth|PD; 4.9; 0.7; mm
        Clinical attachment level|CAL; 5.4; 1.0; mm
        Bleeding on probing|BOP; 58; 17; %; 100
        Plaque index|PI; 1.7; 0.45; ; 3
        Gingival index|GI; 1.8; 0.4; ; 3
        Gingival recession; 0.9; 0.5; mm
        GCF volume|Gingival crevicular fluid volume; 0.74; 0.25; µL
      events:
        Pocket closure; 48; ; ; ; 1
        Need for surgery|Residual pockets that required surgery; 24
        Tooth loss; 5
        P. gingivalis detected; 46
      traits:
        Number of teeth; 24; 2.6
        Furcation involvement; 31
        Toothbrushing
          Once a day or less; 36
          Twice a day or more; 64
      harms:
        Tooth sensitivity; 19
        Taste disturbance; 6
        Gingival irritation; 8
    chronic low back pain; 47; 12; years; ; ; patients; 58; care
      treatments:
        Pilates
          Mat Pilates, twice weekly
        Spinal manipulation
          Spinal manipulative therapy plus advice
        Motor control exercise
        Electroacupuncture
      controls:
        Usual care
          Usual care alone
        Sham
          Sham treatment
      outcomes:
        Pain intensity|NRS pain; 6.1; 1.7; 0–10; 10
        Roland-Morris score|RMDQ|Roland-Morris Disability Questionnaire; 11.6; 4.7; ; 24
        Oswestry Disability Index|ODI; 33; 12; %; 100
        Fear-avoidance beliefs|FABQ; 14; 5.4; ; 24
        Pain catastrophizing|PCS; 21; 10; ; 52
        Lumbar flexion; 44; 12; degrees; ; 1
        Pressure pain threshold; 3.9; 1.3; kg/cm²; ; 1
        SF-36 physical component; 37; 7.8; ; 100; 1
      events:
        ≥30% reduction in pain; 36; ; ; ; 1
        Recovery; 19; ; ; ; 1
        Sick leave|Any sick leave because of back pain; 27
        Opioid use; 17
      traits:
        Duration of pain; 58; 42; months
        Pain radiating to the leg; 39
        Previous physiotherapy; 61
        STarT Back high risk; 22
        Modic type 1 changes; 18
        Work
          Sedentary; 45
          Light manual; 34
          Heavy manual; 21
      harms:
        Transient increase in pain; 15
        Stiffness; 9
        Bruising; 4
    overuse knee pain; 23; 3; years; ; ; athletes; 35; care
      treatments:
        HIIT
          High-intensity interval training
        Plyometric training
        Eccentric training
      controls:
        Regular training|CON
          Regular training only
      outcomes:
        Countermovement jump|CMJ; 36; 5.3; cm; ; 1
        VO2max; 51; 5.8; mL/kg/min; ; 1
        20-m sprint; 3.18; 0.15; s
        Squat 1RM; 108; 22; kg; ; 1
        Peak power; 860; 145; W; ; 1
        Peak torque|Peak isokinetic torque of the knee extensors; 196; 37; Nm; ; 1
        Blood lactate; 9.8; 2.2; mmol/L
        Creatine kinase|CK; 230; 110; U/L
        RPE|Rating of perceived exertion; 15.4; 1.6; ; 20
      events:
        Return to full training; 62; ; ; ; 1
        Re-injury; 17
        Missed competition; 22
      traits:
        Training experience; 7.6; 3.1; years
        Weekly training; 9.4; 2.8; h
        Sport
          Football|Soccer; 41
          Volleyball; 22
          Basketball; 21
          Running; 16
      harms:
        Delayed muscle soreness; 28
        Ankle sprain; 5
        Hamstring strain; 4
    chronic kidney disease; 61; 13; years; ; ; patients; 40; drug
      treatments:
        Sevelamer
          Sevelamer carbonate 2.4 g/day
        Paricalcitol
          Paricalcitol 1 µg/day
        Ferric citrate
          Ferric citrate 3 g/day
      controls:
        Placebo
        Calcium acetate
          Calcium acetate 2 g/day
      outcomes:
        Serum phosphate; 5.6; 1.2; mg/dL
        Intact PTH|iPTH|Intact parathyroid hormone; 268; 140; pg/mL
        eGFR|Estimated glomerular filtration rate; 27; 9.5; mL/min/1.73 m²; ; 1
        Serum calcium; 9.1; 0.58; mg/dL
        Proteinuria; 1.6; 1.0; g/day
        Ferritin; 210; 125; ng/mL; ; 1
        Transferrin saturation|TSAT; 23; 8; %; ; 1
        25(OH)D; 19; 7.7; ng/mL; ; 1
      events:
        Start of dialysis; 17
        Doubling of creatinine|Sustained doubling of serum creatinine; 11
        Phosphate within target; 42; ; ; ; 1
        Cardiovascular event; 12
      traits:
        ACE inhibitor or ARB; 73
        Serum bicarbonate; 22.6; 3.1; mmol/L
        Erythropoiesis-stimulating agent; 21
        Cause of kidney disease
          Diabetic nephropathy; 37
          Hypertensive; 26
          Glomerulonephritis; 18
          Polycystic disease; 7
          Other or unknown; 12
      harms:
        Hypercalcaemia|Hypercalcemia; 7
        Discoloured stools; 12
        Fluid overload; 5
  # What any trial of adults may report of them.
  body: |
    name; usual; sd; unit; likelihood
    Weight|Body weight; =83 - 0.12 * topic.women; 14; kg
    Height; =175 - 0.13 * topic.women; 8; cm
    BMI|Body mass index; 27.1; 4.4; kg/m²; 4
  social: |
    name; usual; likelihood
    Race|Ethnicity|Race/ethnicity; ; 2
      White|Caucasian; 68
      Black|African American; 13
      Asian; 9
      Hispanic; 6
      Other; 4
    Education|Educational level|Highest level of education completed; ; 2
      Primary school or less|Less than high school; 19
      Secondary school|High school; 43
      College or university degree|Tertiary; 38
    Marital status; ; =if(topic.kind = 'care', 1, 0.3)
      Single|Never married; 20
      Married or living with a partner|Married; 61
      Divorced or separated|Divorced; 13
      Widowed; =max(1, round((topic.usual - 40) / 3))
    Employment status|Employment|Occupation
      Employed|Full-time or part-time; 52
      Unemployed; 13
      Retired, studying or keeping house|Not in the labour force|Other; 35
    Household income|Annual household income before tax; ; =if(topic.kind = 'care', 0.7, 0.05)
      <$25,000; 24
      $25,000–49,999; 29
      $50,000–74,999; 22
      ≥$75,000; 25
    Residence|Place of residence; ; 0.5
      Urban; 63
      Rural; 37
    Alcohol use|Alcohol consumption; ; 0.6
      Never; 31
      Occasional; 48
      Regular; 21
    Self-rated health; ; 0.4
      Excellent or very good; 27
      Good; 42
      Fair; 23
      Poor; 8
    Health insurance; ; 0.3
      Public; 51
      Private; 38
      None; 11
    Region; ; =if(drug and size > 120, 1.5, 0)
      Europe; 42
      North America; 28
      Asia-Pacific; 19
      Latin America; 11
    Physical activity; ; 0.4
      Low; 39
      Moderate; 41
      High; 20
    Smoking status|Smoking; ; =if(topic.name = 'tobacco dependence' or topic.name = 'COPD', 0, 2)
      Never; 51
      Former|Ex-smoker; 30
      Current; 19
    Lives alone|Living alone; 23; 0.6
    Born abroad; 16; 0.3
    Number of other long-term conditions|No. of comorbidities; ; 0.6
      0; 34
      1; 31
      2; 20
      ≥3; 15
    Number of children|Children in the household; ; =if(topic.kind = 'care', 0.4, 0.03)
      0; 30
      1–2; 48
      3 or more; 22
    Area deprivation (fifths)|Index of multiple deprivation, quintile; ; 0.4
      1 (least deprived); 22
      2; 21
      3; 20
      4; 19
      5 (most deprived); 18
    Visits to a doctor in the past 12 months; ; 0.4
      0–1; 22
      2–4; 44
      5+; 34
    Years of full-time education|Schooling (years); ; =if(topic.kind = 'care', 0.3, 0.03)
      <9; 21
      9–12; 46
      >12; 33
    Housing tenure; ; =if(topic.kind = 'care', 0.3, 0.03)
      Owned outright or with a mortgage; 62
      Rented; 31
      Other; 7
    Admitted to hospital in the previous 12 months; 19; 0.5
    Speaks a language other than English at home; 17; =if(topic.kind = 'care', 0.2, 0)
    Has access to the internet at home; 81; =if(topic.kind = 'care', 0.2, 0)
    Previous use of complementary or alternative medicine; 26; 0.3
    Receives state benefits or income support; 21; 0.3
  history: |
    name; usual
    Hyperlipidaemia|Dyslipidemia; 38
    Coronary artery disease; 15
    Previous myocardial infarction|Prior MI; 8
    Peripheral arterial disease; 6
    Thyroid disease; 9
    Gastro-oesophageal reflux|GERD; 17
    Osteoporosis; 8
    Liver disease; 4
    Anxiety disorder; 12
    Migraine; 7
    Previous surgery; 33
  medicines: |
    name; usual
    Aspirin; 33
    Statins|Statin; 41
    ACE inhibitors|ACE inhibitor; 29
    β-blockers|Beta-blocker; 25
    Calcium channel blockers; 19
    Diuretics; 21
    Proton pump inhibitors; 24
    NSAIDs; 18
    Anticoagulants; 7
    Hypnotics; 10
  panels: |
    name; usual; sd; unit; top; better
    Lipid profile|Lipids
      Total cholesterol|TC; 5.2; 1.0; mmol/L
      LDL cholesterol|LDL-C; 3.15; 0.85; mmol/L
      HDL cholesterol|HDL-C; 1.3; 0.33; mmol/L; ; 1
      Triglycerides|TG; 1.6; 0.7; mmol/L
      Apolipoprotein A-I|ApoA-I; 1.42; 0.24; g/L; ; 1
      Apolipoprotein B|ApoB; 1.01; 0.23; g/L
    Inflammatory markers
      hs-CRP; 3.4; 2.2; mg/L
      IL-1β; 1.4; 0.8; pg/mL
      IL-8; 11.8; 5.9; pg/mL
      IL-10; 4.9; 2.4; pg/mL; ; 1
      TNF-α; 7.6; 3.2; pg/mL
      MCP-1; 265; 88; pg/mL
      Fibrinogen; 3.4; 0.7; g/L
    Liver function|Liver tests
      AST; 25; 9; U/L
      GGT|γ-GT; 35; 19; U/L
      Alkaline phosphatase|ALP; 78; 22; U/L
      Total protein; 71; 4.6; g/L; ; 1
      LDH; 188; 39; U/L
    Blood count|Haematology
      Red cell count|RBC; 4.6; 0.47; million/µL; ; 1
      Neutrophils; 59; 9; %
      Lymphocytes; 30; 7.5; %; ; 1
      Monocytes; 7.1; 1.9; %
      MCV; 89; 5; fL
    Quality of life|SF-36
      Physical function; 64; 22; ; 100; 1
      Role physical; 52; 31; ; 100; 1
      Bodily pain; 56; 23; ; 100; 1
      General health; 55; 19; ; 100; 1
      Vitality; 49; 20; ; 100; 1
      Social functioning; 69; 24; ; 100; 1
      Role emotional; 65; 32; ; 100; 1
      Mental health; 67; 18; ; 100; 1
    Oxidative stress
      Malondialdehyde|MDA; 3.1; 0.9; µmol/L
      Total antioxidant capacity|TAC; 1.2; 0.28; mmol/L; ; 1
      Glutathione|GSH; 560; 135; µmol/L; ; 1
      Superoxide dismutase|SOD; 142; 33; U/mL; ; 1
      Nitric oxide|NO; 43; 12; µmol/L; ; 1
    Well-being|Patient-reported outcomes
      EQ-5D index; 0.68; 0.2; ; 1; 1
      EQ VAS; 64; 17; ; 100; 1
      WHO-5; 51; 19; ; 100; 1
      Insomnia Severity Index|ISI; 10.6; 5.2; ; 28
      Satisfaction with life; 21; 6.3; ; 35; 1
