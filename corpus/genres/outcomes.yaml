about: The results of a trial, by arm and visit, with changes, differences and risks.
include: [shared/trials, shared/trials-items, shared/trials-prose]
document:
  starred: =chance(0.4)
  skewed: =pair and count(visits) < 5 and chance(0.17)
  sign: =pick('*', '*', '†', 'a')
  # Now and then the table is of a general panel of measures, and not of the topic's own.
  panel: =if(adult and topic.kind <> 'procedure' and chance(0.25), pick(panels))
  measures: =if(panel, panel, topic.outcomes)
  about_measures: =if(panel, lower(panel), '[outcome measures|clinical outcomes|primary and secondary outcomes|study outcomes]')
  event_form: =1..8
  difference_heading: Difference ({ci})|Mean difference ({ci})|Between-group difference ({ci})|Mean difference between groups ({ci})|Difference in means, intervention minus control ({ci})
  gain_heading: Difference in change ({ci})|Treatment effect ({ci})|Between-group difference in change from baseline ({ci})|Adjusted mean difference ({ci})|Adjusted mean difference between the intervention and control groups ({ci})
let:
  unit_form: =unit_habit
  featured: =pick(measures)
  common_gain: =if(panel, 0.2, recovery)
cells:
  plain_summary: =if(skewed, median_iqr, mean_sd)
  summary: =if(starred and progress > 0 and p_within < 0.05, raised(plain_summary, sign), plain_summary)
  event_summary: =if(event_form = 1, '{cases}/{n} ({percent(100 * cases / n, places > 0)})', if(event_form = 2, percent(100 * cases / n, places > 1), share(cases, n)))
  shown_as: =if(skewed, 'median (IQR)', mean_in_phrase)
  # A measure with a long tail is given by its median.
  tailed: =sd > 0.4 * usual and luck > 0.35
parts:
  stub:
    - {label: "Outcome|Variable|Variables|Parameter|Measure|Outcome measure|||||||", stub: true}
  measures:
    - {id: measure, each: measures, count: 3..9, label: =measure_heading}
  ranked_measures:
    - {label: Primary outcome, children: [{id: measure, each: list(primary), label: =measure_heading}]}
    - {label: Secondary outcomes, children: [{id: measure, each: topic.outcomes, where: measure <> primary, count: 2..8, label: =measure_heading}]}
  event_rows:
    - {id: event, each: topic.events, count: 3..6, cells: {summary: =event_summary, p: =p_counts}}
  visits_by_measure:
    - id: measure
      each: measures
      count: 2..8
      label: =measure_heading
      heading: Outcome|Variable|Measure
      children:
        - {id: visit, each: "if(count(visits) > 4, ends, visits)"}
        - {label: Change|Change from baseline, when: with_changes, cells: {summary: "=deviation(change, change_sd)", p_row: =p_changes, gap_row: =gain_ci}}
  arms_by_measure:
    - id: measure
      each: measures
      count: 2..8
      label: =measure_heading
      heading: Variable|Parameter|Outcome
      cells: {p_group: =p_changes_shown}
      children:
        - {id: arm, each: arms}
columns:
  - use: stub
  - use: arm_columns
  - {label: =p_heading, chance: 0.8, value: =p_means_shown}
rows:
  - use: measures
variants:
  # At the end of the trial.
  - weight: 2.5
    let: {statistic_heading: "=if(skewed, 'Median (IQR)', mean_heading)"}
    cells: {summary: =plain_summary}
    captions:
      - "{capitalized(about_measures)} at the end of the study"
      - Comparison of {about_measures} between the groups
    notes: &plain_notes
      - "[Values are|Data are|Results are expressed as] {shown_as}."
  # Measures and events together.
  - weight: 2
    cells: {summary: =plain_summary, p: =p_means}
    columns:
      - use: stub
      - use: arm_columns
      - {label: =p_heading, chance: 0.85, value: =p_shown}
    rows:
      - {id: measure, each: "either(topic.results, topic.outcomes)", let: &once {common_gain: "=if(topic.results, 0, recovery)"}, count: 2..6, label: =measure_heading}
      - use: event_rows
    captions: &event_captions
      - "[Clinical outcomes|Primary and secondary outcomes|Study end points|Efficacy outcomes][| by treatment group| in the intention-to-treat population]"
      - Outcomes of {people} with {topic}[| according to treatment]
    notes:
      - Values are {shown_as}, or numbers and percentages of {people}.
    mentions: &event_mentions
      - "{table} [gives|lists] the outcomes in each group."
      - "The outcome “{lower(event)}” was recorded in {cases} of {n} {people} in the first group ({table})."
      - Outcome data were available for {everyone} {people}.
  # Before and after, under each arm.
  - weight: 5
    when: count(arms) < 4
    let: {with_p: "=chance(0.35)", with_change: "=pair and chance(0.25)"}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =if(heading_form <= 5, arm_title, '{arm_title} (n = {n})')
        children:
          - {id: visit, each: "if(pair and count(visits) = 3 and not(with_p or with_change), visits, ends)", value: =summary}
          - {label: Change|Δ|Difference, when: with_change and not(skewed), value: "=deviation(change, change_sd)"}
          - {label: =p_heading, when: with_p and pair, value: =p_within_shown}
      - {label: "=noted(p_heading, 'For the difference between the groups in the change from baseline.')", chance: 0.55, value: =p_changes_shown}
  # The arms under each visit.
  - weight: 2.5
    when: pair
    let: {with_p: "=chance(0.6)"}
    columns:
      - use: stub
      - id: visit
        each: if(count(visits) = 3 and not(with_p), visits, ends)
        children:
          - {id: arm, each: arms, value: =summary}
          - {label: =p_heading, when: with_p, value: =p_means_shown}
  # Visits down the side.
  - weight: 5
    nesting: sections
    let: {with_changes: "=not(skewed) and chance(0.35)", statistic_heading: "=if(skewed, 'Median (IQR)', mean_heading)"}
    cells: {gap_row: "=if(progress > 0, gap_ci)", p_row: "=if(progress > 0 or control_first, p_means_shown)"}
    columns:
      - {label: "Outcome|Measure and time point|||", stub: true}
      - use: arm_columns
      - {label: =difference_heading, when: pair and not(skewed), chance: 0.55, value: =gap_row}
      - {label: =p_heading, chance: 0.7, value: =p_row}
    rows:
      - use: visits_by_measure
  # Arms down the side.
  - weight: 4.5
    let: {arms_down: 1}
    columns:
      - {label: "Group|Treatment|||", stub: true}
      - one_of:
          - {weight: 2, id: visit, each: visits, value: =summary}
          - {label: Time|Time point|Assessment, children: [{id: visit, each: visits, value: =summary}]}
      - {label: Change|Mean change, when: count(visits) < 4 and not(skewed), chance: 0.3, value: "=deviation(change, change_sd)"}
      - {label: =p_heading, chance: 0.5, value: =p_group}
    rows:
      - use: arms_by_measure
  # With a row of P values under the arms of each measure.
  - weight: 1.2
    let: {arms_down: 1}
    columns:
      - {label: "Group|", stub: true}
      - {id: visit, each: visits, value: =summary}
    rows:
      - id: measure
        each: measures
        count: 2..5
        label: =measure_heading
        heading: Variable|Index
        children:
          - {id: arm, each: arms}
          - {label: =p_heading, cells: {summary: =p_means}}
  # One measure over time.
  - weight: 2
    when: count(visits) > 2
    columns:
      - {label: "Time|Time point|Visit|", stub: true}
      - use: arm_columns
      - {label: t, when: pair and not(skewed), chance: 0.2, value: =t}
      - {label: =p_heading, chance: 0.8, value: =p_means_shown}
    rows:
      - {id: measure, each: list(featured), label: "", children: [{id: visit, each: visits}]}
    captions: &featured_captions
      - "{with_unit(featured, featured.unit)} at each assessment"
      - Course of {lower(with_unit(featured, featured.unit))} in the {if(pair, 'two', 'study')} groups
  - weight: 1.2
    let: {arms_down: 1}
    columns:
      - {label: Group|Groups|Treatment, stub: true}
      - {label: n|N|Cases, chance: 0.6, value: =size_shown}
      - {id: visit, each: visits, value: =summary}
    rows:
      - id: measure
        each: list(featured)
        label: ""
        children:
          - {id: arm, each: arms, cells: {size_shown: =n}}
          - {label: t, when: pair and not(skewed), chance: 0.4, cells: {summary: =t}}
          - {label: =p_heading, chance: 0.7, cells: {summary: =p_means}}
    captions: *featured_captions
  # Measures across the top.
  - weight: 2
    let: {arms_down: 1}
    columns:
      - {label: "Group|Time|", stub: true}
      - {id: measure, each: measures, count: 3..6, label: =measure_heading, value: =summary}
    rows:
      - id: arm
        each: arms
        label: =if(heading_form <= 6, arm, '{arm} (n = {n})')
        heading: Group
        children:
          - {id: visit, each: visits}
  # Mean and SD in columns of their own, as psychologists have them.
  - weight: 3
    when: pair
    let: {with_n: "=chance(0.3)", error: "=chance(0.2)"}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =if(with_n or heading_form <= 5, arm, '{arm} (n = {n})')
        children:
          - {label: n|N, when: with_n, value: =n}
          - {label: Mean|M, value: =m}
          - {label: "=if(error, 'SE|SEM', 'SD')", value: "=if(error, sem, s)"}
      - one_of:
          - children:
              - {label: t, value: =t}
              - {label: =p_heading, value: =p_means_shown}
              - {label: d|Cohen’s d|Effect size, chance: 0.6, value: =effect_size}
          - children:
              - {label: Difference|MD|Mean difference, value: =gap}
              - {label: =ci, value: "=bounds(gap_low, gap_high)"}
              - {label: =p_heading, value: =p_means_shown}
          - {label: =p_heading, value: =p_means_shown}
    rows:
      - one_of: [{use: measures}, {use: visits_by_measure}]
    notes: &mean_notes
      - "[Observed cases, without imputation.|Analysis by intention to treat.|Means are not adjusted for covariates.]"
  - weight: 1.5
    when: count(visits) < 5
    let: {arms_down: 1}
    columns:
      - {label: "Group|Condition|", stub: true}
      - id: visit
        each: visits
        children:
          - {label: Mean|M, value: =m}
          - {label: SD, value: =s}
      - {label: =p_heading, chance: 0.5, value: =p_group}
    rows:
      - use: arms_by_measure
    notes: *mean_notes
  # Changes, and the difference between them.
  - weight: 2
    columns:
      - use: stub
      - one_of:
          - label: Change from baseline to {last_visit}, mean ({ci})|Mean change ({ci})
            children:
              - {id: arm, each: arms, label: =arm_heading, value: =change_ci}
          - {id: arm, each: arms, label: =arm_heading, value: "=deviation(change, change_sd)"}
      - {label: =gain_heading, when: pair, chance: 0.7, value: =gain_ci}
      - {label: =p_heading, chance: 0.85, value: =p_changes_shown}
    captions:
      - Changes in {about_measures} from baseline to the last visit
      - Mean change from baseline[| by treatment group]
    notes:
      - "[Negative values are decreases from baseline.|Changes are the final value less the first.]"
    mentions:
      - "{table} gives the changes from baseline."
      - In the first group, the mean change in {lower(measure)} was {change}.
  # A block of statistics for each measure, as in a study report.
  - weight: 2.2
    nesting: sections
    columns:
      - use: stub
      - use: arm_columns
    rows:
      - id: measure
        each: measures
        count: 2..5
        label: =measure_heading
        children:
          - {label: n, when: heading_form <= 3, cells: {summary: =n}}
          - {label: =schedule, cells: {summary: "=deviation(m0, s0)"}}
          - {label: =last(follow_ups), cells: {summary: =mean_sd}}
          - {label: "Change ({ci})|Change from baseline ({ci})", cells: {summary: =change_ci}}
          - {label: "Difference ({ci})", when: pair, cells: {summary: "=if(arm.position = 1, span(gain_ci, 2))"}}
          - {label: =p_heading, when: control_first or pair, cells: {summary: "=if(arm.position = 1, span(p_changes, count(arms)))"}}
    notes:
      - Values are {mean_in_phrase} unless otherwise stated. CI, confidence interval.
  # One group over time.
  - weight: 3
    columns:
      - use: stub
      - id: arm
        count: 1
        children:
          - {id: visit, each: visits, value: =summary}
          - {label: "Change ({ci})", when: count(visits) < 4 and not(skewed), chance: 0.25, value: =change_ci}
          - {label: =p_heading, chance: 0.7, value: =p_within_shown}
    captions:
      - "{capitalized(about_measures)} over time in {first(sizes)} {people}"
      - "{capitalized(about_measures)} before and after treatment"
    mentions:
      - "{table} shows how the measures changed within the group."
  # The analysis of variance beside the means.
  - weight: 1
    when: pair
    cells:
      f_time: =round((rounded_mean(changes) / mean(change_sds)) ^ 2 * everyone, 2)
      f_both: =round((gain * critical / gain_margin) ^ 2, 2)
    columns:
      - use: stub
      - id: arm
        each: arms
        children: [{id: visit, each: ends, value: =mean_sd}]
      - label: Time|Time effect
        children: [{label: F, value: =f_time}, {label: p, value: "=p_of_f(f_time, 1, freedom)"}]
      - label: Group × time|Interaction
        children:
          - {label: F, value: =f_both}
          - {label: p, value: "=p_of_f(f_both, 1, freedom)"}
          - {label: η², chance: 0.5, value: "=round(f_both / (f_both + freedom), 2)"}
    notes:
      - Repeated-measures analysis of variance, with 1 and {freedom} degrees of freedom.
  # Each estimate over its interval.
  - weight: 0.8
    columns:
      - use: stub
      - id: arm
        each: arms
        children: [{id: visit, each: ends, value: =line}]
    rows:
      - id: measure
        each: measures
        count: 3..7
        label: =measure_heading
        children:
          - cells: {line: =m}
          - cells: {line: "({range(round(max(0, m - margin), digits), round(m + margin, digits))})"}
    notes:
      - Values are means, with 95% confidence intervals in brackets.
  # Events, with a measure of risk.
  - weight: 4
    let: {effect: "=if(pair, 1..5, 5)", statistic_heading: "=if(event_form > 2, share_heading)"}
    columns:
      - use: stub
      - use: arm_columns
      - {label: "RR ({ci})|Relative risk ({ci})|Risk ratio ({ci})", when: effect <= 2, value: =risk_ci}
      - {label: "OR ({ci})|Odds ratio ({ci})", when: effect = 3, value: =odds_ci}
      - {label: "Difference, % ({ci})|Risk difference ({ci})", when: effect = 4, value: =excess_ci}
      - {label: =p_heading, chance: 0.8, value: "=if(effect <= 2, p_risk, if(effect = 3, p_odds, p_counts))"}
    rows:
      - one_of:
          - {weight: 2, use: event_rows}
          - children:
              - label: Primary outcome|Primary end point
                children: [{id: event, each: topic.events, order: first, count: 1, cells: {summary: =event_summary}}]
              - label: Secondary outcomes|Secondary end points
                children: [{id: event, each: topic.events, where: event <> main_event, cells: {summary: =event_summary}}]
    captions: *event_captions
    notes: &event_notes
      - "[Each participant is counted once for each outcome.|Analysis by intention to treat.]"
      - "{if(effect < 5, 'CI, confidence interval.')}"
    mentions: *event_mentions
  - weight: 1.5
    columns:
      - use: stub
      - id: arm
        each: arms
        label: "{arm} (n = {n})"
        children:
          - {label: n|No.|Events, value: =cases}
          - {label: "%", value: "=round(100 * cases / n, 1)"}
      - {label: "RR ({ci})", when: pair, chance: 0.4, value: =risk_ci}
      - {label: =p_heading, chance: 0.6, value: "=if(pair, p_risk, p_counts)"}
    rows:
      - use: event_rows
    captions: *event_captions
    notes: *event_notes
    mentions: *event_mentions
  # Several panels of measures, each a section.
  - weight: 3
    when: adult and topic.kind <> 'procedure'
    nesting: sections
    let: {about_measures: "='[secondary outcomes|exploratory outcomes|secondary end points]'", both: "=count(arms) < 4 and chance(0.6)"}
    columns:
      - use: stub
      - one_of:
          - {when: both, id: arm, each: arms, label: =arm_heading, children: [{id: visit, each: ends, value: =summary}]}
          - {when: not(both), id: arm, each: arms, label: "{arm} (n = {n}), change from baseline", value: "=deviation(change, change_sd)"}
      - {label: =p_heading, chance: 0.7, value: =p_changes_shown}
    rows:
      - label: Main outcomes|Clinical outcomes
        children: [{id: measure, each: topic.outcomes, count: 3..7, label: =measure_heading}]
      - {id: group, each: panels, count: 1..3, grows: true, children: [{id: measure, each: group, count: 3..7, label: =measure_heading}]}
    captions:
      - Clinical and other outcomes [by treatment group|in the study groups]
    notes:
      - Values are {if(both, shown_as, mean_in_phrase)}.
      - "{if(starred and both, '{sign} P < 0.05 compared with baseline.')}"
  # Each visit under a header of its own, with the numbers still in the trial.
  - weight: 2
    nesting: sections
    let: {shown: "=sample(measures, 3..6)"}
    cells:
      n: =round(nth(sizes, arm.position) * (1 - progress * (0.04 + 0.14 * remainder(arm.position * salt, 1))))
      freedom: =sum(ns) - count(arms)
      summary: =plain_summary
    columns:
      - use: stub
      - {id: arm, each: arms, label: "{arm}, {shown_as}|{arm}|{arm}", value: =summary}
      - {label: "Mean difference ({ci})|Difference between the groups ({ci})", when: pair and not(skewed), chance: 0.5, value: =gap_ci}
      - {label: =p_heading, chance: 0.7, value: =p_means_shown}
    rows:
      - id: visit
        each: if(count(visits) > 4, ends, visits)
        label: ""
        children:
          - {role: header, label: =visit, cells: {summary: "n = {n}"}}
          - {id: measure, each: shown, label: =measure_heading}
    notes: *plain_notes
  # The same events in each population of analysis.
  - weight: 2
    nesting: sections
    let: {shown: "=sample(topic.events, 2..5)"}
    cells:
      all_n: =nth(sizes, arm.position)
      all_cases: =max(0, min(all_n, round((all_n * odds + stray * sqrt(all_n * odds)) / (1 + odds))))
      n: =round(all_n * (1 - (population.position - 1) * (0.06 + 0.06 * remainder(arm.position * salt, 1))))
      cases: =round(all_cases * n / all_n)
      summary: =if(event_form < 5, '{cases}/{n} ({percent(100 * cases / n, places > 0)})', '{cases}/{n} ({round(100 * cases / n, 1)})')
    columns:
      - use: stub
      - {id: arm, each: arms, label: "{arm}|{arm}, n/N (%)", value: =summary}
      - {label: "Relative risk ({ci})|Unadjusted risk ratio ({ci})", when: pair, chance: 0.6, value: =risk_ci}
      - {label: =p_heading, chance: 0.7, value: "=if(pair, p_risk, p_counts)"}
    rows:
      - id: population
        each: list('Intention-to-treat analysis|All randomised participants', 'Participants with complete follow-up', 'Per-protocol analysis')
        order: first
        count: 2..3
        children: [{id: event, each: shown}]
    captions: *event_captions
    notes: *event_notes
    mentions: *event_mentions
  # Two columns of stubs, as a word processor makes them: each name once, and blanks under it.
  - weight: 3
    stub_columns: 2
    when: count(visits) < 6
    let: {arms_down: 1}
    columns:
      - {label: "Variable|Outcome||", value: "=if(arm.position = 1, measure_heading)"}
      - {label: "Group||", value: =arm}
      - {label: n, chance: 0.25, value: =n}
      - {id: visit, each: visits, value: =summary}
      - {label: "{p_heading} (within group)|Within-group {p_heading}", chance: 0.4, value: =p_within_shown}
      - {label: "{p_heading} (between groups)|{p_heading} for group × time interaction", chance: 0.6, value: "=if(arm.position = 1, p_changes)"}
    rows:
      - {id: measure, each: measures, count: 2..8, label: "", children: [{id: arm, each: arms}]}
  - weight: 2
    stub_columns: 2
    columns:
      - {label: "Measure|Outcome||", value: "=if(visit.position = 1, measure_heading)"}
      - {label: "Time||", value: =visit}
      - id: arm
        each: arms
        children:
          - {label: n|N, when: count(arms) < 4, value: =n}
          - {label: =capitalized(shown_as), value: =summary}
      - {label: "Effect size (Cohen’s d)|Standardised mean difference", when: pair and not(skewed), chance: 0.5, value: "=if(progress > 0, effect_size)"}
      - {label: =p_heading, chance: 0.6, value: "=if(progress > 0, p_means)"}
    rows:
      - {id: measure, each: measures, count: 2..7, label: "", children: [{id: visit, each: "if(count(visits) > 4, ends, visits)"}]}
  # Wide: every visit under every arm.
  - weight: 2.5
    when: count(visits) > 2 and count(visits) * count(arms) <= 10
    cells: {summary: "=if(count(visits) * count(arms) > 8, deviation(round(m, coarse), round(s, coarse)), plain_summary)"}
    columns:
      - {stub: true}
      - id: arm
        each: arms
        label: =if(heading_form <= 5, arm_title, '{arm_title} (n = {n})')
        children: [{id: visit, each: visits, value: =summary}]
      - {label: =p_heading, chance: 0.5, value: =p_changes_shown}
    rows:
      - {id: measure, each: measures, count: 3..9, label: "=if(unit, '{measure} // ({unit})', measure)"}
    notes: *plain_notes
  - weight: 2
    when: pair
    let: {with_n: "=chance(0.4)"}
    columns:
      - {stub: true}
      - id: visit
        each: ends
        children:
          - id: arm
            each: arms
            children:
              - {label: n, when: with_n, value: =n}
              - {label: Mean|M, value: =m}
              - {label: SD, value: =s}
          - {label: =p_heading, when: not(with_n), value: =p_means_shown}
    notes: *mean_notes
  # Descriptive statistics, one to a column.
  - weight: 2
    stub_columns: 2
    let: {arms_down: 1, ranges: "=chance(0.6)"}
    columns:
      - {label: "Variable||", value: "=if(arm.position = 1, measure_heading)"}
      - {label: "Group|", value: =arm}
      - {label: N|n, value: =n}
      - {label: Mean, value: =m}
      - {label: SD|Std. deviation, value: =s}
      - {label: SE|Std. error, when: not(ranges), value: =sem}
      - when: ranges
        children: [{label: Median, value: =middle}, {label: Min|Minimum, value: =least}, {label: Max|Maximum, value: =greatest}]
      - label: "{ci} for the mean"
        when: not(ranges)
        chance: 0.6
        children: [{label: Lower, value: "=round(max(0, m - margin), digits)"}, {label: Upper, value: "=round(m + margin, digits)"}]
      - {label: =p_heading, chance: 0.7, value: "=if(arm.position = 1, p_means)"}
    rows:
      - {id: measure, each: measures, count: 2..7, label: "", children: [{id: arm, each: arms}]}
    captions:
      - Descriptive statistics of {about_measures} at the last visit
    notes: *mean_notes
  # The terms of a model for each measure.
  - weight: 1.5
    stub_columns: 2
    cells:
      terms_df: =nth(list(count(arms) - 1, count(visits) - 1, (count(arms) - 1) * (count(visits) - 1)), term.position)
      error_df: =freedom * if(term.position = 1, 1, count(visits) - 1)
      f: =round(normal(if(term.position = 1, 0.60, 1.80), 1) ^ 2 + 0.02, 2)
    columns:
      - {label: "Outcome|Dependent variable|", value: "=if(term.position = 1, measure)"}
      - {label: "Effect|Source|", value: =term}
      - one_of:
          - {label: df, value: "{terms_df}, {ungrouped(error_df)}"}
          - children: [{label: Num. df, value: =terms_df}, {label: Den. df, value: =error_df}]
      - {label: F, value: =f}
      - {label: =p_heading, value: "=p_of_f(f, terms_df, error_df)"}
      - {label: Partial η², chance: 0.6, value: "=round(f * terms_df / (f * terms_df + error_df), 3)"}
    rows:
      - {id: measure, each: measures, count: 1..6, label: "", children: [{id: term, each: "list('Group', 'Time', 'Group × time')"}]}
    captions:
      - "[Repeated-measures analysis of variance|Tests of fixed effects] for {about_measures}"
    notes:
      - df, degrees of freedom.
  # The shares with each event, in percent alone, over time.
  - weight: 1.5
    nesting: sections
    when: count(follow_ups) > 1 and lasting and topic.kind <> 'procedure'
    cells:
      by_then: =round(cases * progress)
      summary: =if(event_form < 4, percent(100 * by_then / n, 0), if(event_form < 6, '{by_then}/{n}', share(by_then, n)))
    columns:
      - {stub: true}
      - use: arm_columns
      - {label: =p_heading, chance: 0.7, value: "=p_of_counts(across(by_then, arm), ns)"}
    rows:
      - {id: event, each: topic.events, count: 2..5, where: usual > 5 and event <> 'Death within 1 year', children: [{use: follow_up_rows}]}
    captions:
      - Cumulative outcomes at each visit
    notes:
      - Values are the participants who had reached the outcome by that time.
    mentions: *event_mentions
  # Letters for the arms that differ.
  - weight: 1.2
    when: not(pair)
    cells:
      summary: =raised(deviation(m, sem), letters(m, means, critical * sd * sqrt(2 / size)))
    captions:
      - Effect of treatment on {about_measures}
    notes:
      - Values are {deviation('mean', 'SEM')}. Means in a row that share no letter differ at the 5% level.
  # Recruitment at each site.
  - weight: 0.8
    when: everyone > 60
    columns:
      - {label: Site|Centre|Recruiting centre, stub: true}
      - {label: Assessed for eligibility|Screened, value: =screened}
      - {label: Eligible, chance: 0.6, value: =eligible}
      - label: Randomised|Number allocated to each group
        children: [{id: arm, each: arms, value: =enrolled}]
      - {label: Randomised as a share of those screened|Yield, chance: 0.6, value: "=percent(100 * in_all / screened, 0)"}
    rows:
      - count: 3..10
        label: Site {position}|Centre {position}|{place()}
        let: {weight: "=spread(1.0, 4.0)", willing: 1.1..1.7, suitable: 1.2..2.8}
        cells: {enrolled: "=split(n, weight)", in_all: "=sum(across(enrolled, arm))", eligible: =round(in_all * willing), screened: =round(eligible * suitable)}
      - {label: Total|All sites, role: total, cells: {enrolled: =n, in_all: =everyone, eligible: =sum(down(eligible)), screened: =sum(down(screened))}}
    captions:
      - Screening and recruitment at each site
    notes:
      - Sites opened at different times.
    mentions:
      - Recruitment at each site is shown in {table}.
  # The grades of a response.
  - weight: 1.2
    let: {arms_down: 1, scale: =pick(responses)}
    columns:
      - {label: Group|Treatment, stub: true}
      - {label: n|Cases, value: =n}
      - id: grade
        each: scale
        cells:
          weight: =vary(usual * 1.0, 0.25) * exp(-0.3 * active * grade.position)
          cases: =split_across(n, weight)
        value: =if(event_form < 4, cases, share(cases, n))
      - {label: "Response rate (%)|Responders (%)", chance: 0.6, value: "=round(100 * (nth(across(cases), 1) + nth(across(cases), 2)) / n, 1)"}
    rows:
      - {id: arm, each: arms}
    captions:
      - "[Overall response|Global assessment of efficacy|Clinical effect] [at the end of treatment|in each group]"
    notes:
      - The first two grades count as a response.
    mentions:
      - The overall response is shown in {table}.
  # What became of the participants.
  - weight: 1
    cells:
      lost: =binomial(n, usual / 100)
    columns:
      - {label: "Disposition|Status|", stub: true}
      - {id: arm, each: arms, value: =summary}
      - label: Total|All
        chance: 0.5
        let: {n: =everyone}
        cells: {lost: "=sum(across(lost, arm))"}
        value: =summary
    rows:
      - {label: Randomised|Randomized|Enrolled, cells: {summary: =n}}
      - {label: Completed the study|Completed, cells: {summary: "=share(n - sum(down(lost, reason)), n)"}}
      - label: Discontinued|Withdrew early
        cells: {summary: "=share(sum(down(lost, reason)), n)"}
        children:
          - {id: reason, each: reasons, count: 3..8, cells: {summary: "=if(lost = 0, 0, share(lost, n))"}}
    captions:
      - "[Disposition of the {people}|Completion of the study and reasons for withdrawal]"
    notes:
      - Only the main reason is given for each participant.
    mentions:
      - The reasons for leaving the study are listed in {table}.
  # Costs.
  - weight: 0.8
    when: pair
    cells:
      cost: =round(vary(usual * 1.0, 0.3), cents)
    let: {cents: "=pick(0, 0, 2)"}
    columns:
      - {label: Resource|Cost category|Item, stub: true}
      - {id: arm, each: arms, label: =arm_heading, value: =cost}
      - {label: Difference, value: "=nth(across(cost), 3 - control_at) - nth(across(cost), control_at)"}
    rows:
      - {each: resources, count: 4..11}
      - {label: Total|Total cost, role: total, cells: {cost: =sum(down(cost))}}
    captions:
      - Mean cost per participant during follow-up ({currency})
    notes:
      - Costs are at {year(today) - 2} prices, and are not discounted.
    mentions:
      - "{table} breaks the costs down by resource."
  # The main table of a large trial, with those still in it at each visit.
  - weight: 4
    when: pair
    nesting: sections
    let: {with_n: 1..3, times: "=if(count(visits) > 4, ends, visits)", named_statistic: "=chance(0.3)"}
    cells:
      n: =round(nth(sizes, arm.position) * (1 - progress * (0.04 + 0.14 * remainder(arm.position * salt, 1)) - 0.03 * progress * luck))
      freedom: =sum(ns) - count(arms)
    columns:
      - {label: "Outcome|Outcome measure and time point|||", stub: true}
      - id: arm
        each: arms
        one_of:
          - {when: with_n = 1, label: =arm_title, children: [{label: n|N|No., value: =n}, {label: =mean_heading, value: =mean_sd}]}
          - {when: with_n = 2, label: =arm_title, value: "{mean_sd}, n = {n}|{mean_sd} (n = {n})|{mean_sd}; {n}"}
          - {when: with_n = 3, label: =arm_title, children: [{label: "Mean ({ci})", value: =mean_ci}, {label: n, value: =n}]}
      - {label: =gain_heading, value: "=if(progress > 0, gain_ci)"}
      - {label: =p_heading, chance: 0.75, value: "=if(progress > 0, p_changes_shown)"}
      - {label: Effect size|Standardised effect size, chance: 0.25, value: "=if(progress > 0, round(gain / pooled, 2))"}
    rows:
      - one_of:
          - {weight: 2, id: measure, each: measures, count: 2..9, label: =measure_heading, children: [{id: visit, each: times}]}
          - children:
              - label: Primary outcome
                children: [{id: measure, each: list(primary), label: =measure_heading, children: [{id: visit, each: times}]}]
              - label: Secondary outcomes
                children: [{id: measure, each: topic.outcomes, where: measure <> primary, count: 1..6, label: =measure_heading, children: [{id: visit, each: times}]}]
    notes:
      - "Values are {if(with_n = 3, 'means', mean_in_phrase)}, with the number of {people} who gave data. Differences take account of the baseline value."
  # Means, medians and counts in one table, each named in its stub.
  - weight: 4
    nesting: sections
    let: {said_once: "=chance(0.6)", statistic_first: "=chance(0.35)", with_effect: "=pair and chance(0.5)"}
    cells:
      kind_of_value: =if(tailed, 'median (IQR)', mean_in_phrase)
      long_label: =if(said_once and not(tailed), measure_heading, if(statistic_first, '{capitalized(kind_of_value)} {measure_in_phrase}', '{measure_heading}, {kind_of_value}'))
      summary: =if(tailed, median_iqr, mean_sd)
      effect_shown: =if(not(tailed), gap_ci)
      p: =p_means
    columns:
      - use: stub
      - use: arm_columns
      - {label: "Mean difference or relative risk ({ci})|Effect estimate ({ci})|Difference in means or risk ratio ({ci})", when: with_effect, value: =effect_shown}
      - {label: =p_heading, chance: 0.85, value: =p_shown}
    rows:
      - label: Primary outcome|Primary end point
        children:
          - {id: event, each: list(main_event), label: "=if(said_once, event, '{event}, {share_heading}')", cells: &counted_event {summary: "=share(cases, n)", effect_shown: =risk_ci, p: "=if(with_effect, p_risk, p_counts)"}}
      - label: Secondary outcomes|Secondary end points
        children:
          - {id: measure, each: "either(topic.results, topic.outcomes)", let: *once, count: 2..7, label: =long_label}
          - {id: event, each: topic.events, where: event <> main_event, count: 1..4, label: "=if(said_once, event, '{event}, {share_heading}')", cells: *counted_event}
      - label: Safety|Adverse events, {share_heading}
        chance: 0.4
        children:
          - {id: event, each: topic.harms, count: 2..4, cells: *counted_event}
    captions: *event_captions
    notes:
      - Values are {share_heading} for events and {mean_in_phrase} for measures, unless otherwise stated.
      - Each participant is counted once for each outcome.
    mentions: *event_mentions
  # Those with and without each event.
  - weight: 2.5
    let: {with_odds: "=chance(0.5)", statistic_heading: =share_heading}
    cells: {summary: "=share(if(answer.position = 1, cases, n - cases), n)"}
    columns:
      - use: stub
      - use: arm_columns
      - {label: "OR ({ci})|Crude odds ratio ({ci})", when: pair and with_odds, value: "=if(answer.position = 1, odds_ci)"}
      - {label: χ², when: pair and not(with_odds), chance: 0.4, value: "=if(answer.position = 1 and excess_margin > 0, round((1.96 * excess / excess_margin) ^ 2, 3))"}
      - {label: =p_heading, value: "=if(answer.position = 1, if(pair and with_odds, p_odds, p_counts_shown))"}
    rows:
      - {id: event, each: topic.events, count: 1..6, children: [{id: answer, each: "list('Yes', 'No')"}]}
    captions: *event_captions
    notes: &counted_notes
      - Each participant is counted once for each outcome.
    mentions: *event_mentions
  # Under each event its count, its rate and the contrast.
  - weight: 1.5
    nesting: sections
    when: pair
    columns:
      - use: stub
      - use: arm_columns
    rows:
      - id: event
        each: topic.events
        count: 2..5
        children:
          - {label: "No. with event/total no.|n/N", cells: {summary: "{cases}/{n}"}}
          - label: "Rate, % ({ci})|Proportion, % ({ci})"
            cells:
              # Wilson's interval.
              centre: =(cases + 1.92) / (n + 3.84)
              half: =1.96 * sqrt(cases * (n - cases) / n + 0.96) / (n + 3.84)
              summary: =interval(round(100 * cases / n, 1), round(max(0, min(100 * cases / n, 100 * (centre - half))), 1), round(min(100, max(100 * cases / n, 100 * (centre + half))), 1))
          - {label: "Difference from control, percentage points ({ci})|Risk difference ({ci})", cells: {summary: "=if(active, excess_ci)"}}
          - {label: =p_heading, cells: {summary: "=if(active, p_counts)"}}
    captions: *event_captions
    notes: *counted_notes
    mentions: *event_mentions
  # Before, after, the change and its test, under each measure.
  - weight: 3.5
    nesting: sections
    let: {with_change: "=not(skewed) and chance(0.65)", with_within: "=chance(0.7)", relative: "=chance(0.3)"}
    columns:
      - use: stub
      - use: arm_columns
      - {label: "=noted(p_heading, 'Between the groups.')", chance: 0.85, value: =p_shown}
    rows:
      - id: measure
        each: measures
        count: 2..8
        label: =measure_heading
        children:
          - {id: visit, each: ends, cells: {summary: =plain_summary, p: =p_means}}
          - {label: Change|Difference|Δ|Change from baseline, when: with_change, cells: {summary: "=deviation(change, change_sd)", p: =p_changes}}
          - {label: "% change|Change (%)", when: with_change and relative, cells: {summary: "=signed(round(100 * change / m0, 1))"}}
          - {label: "{p_heading} (within group)|{p_heading}|{p_heading} vs baseline", when: with_within, cells: {summary: =p_within_shown}}
    notes: *plain_notes
  # The statistics down the side.
  - weight: 2
    nesting: sections
    when: count(visits) < 6
    let: {arms_down: 1, by_arm: "=chance(0.5)", extremes: 1..3}
    columns:
      - {label: "Group|Statistic||", stub: true}
      - {id: visit, each: visits, value: =summary}
      - {label: =p_heading, chance: 0.5, value: =p_group}
    rows:
      - id: measure
        each: list(featured)
        label: ""
        children:
          - id: arm
            each: arms
            label: =if(by_arm, '{arm_title} (n = {n})', arm_title)
            cells: {p_group: =p_within_shown}
            children:
              - {label: n|N, when: not(by_arm), cells: {summary: =n}}
              - {label: Mean, when: extremes = 1, cells: {summary: =m}}
              - {label: SD, when: extremes = 1, cells: {summary: =s}}
              - {label: =mean_heading, when: extremes > 1, cells: {summary: =mean_sd}}
              - {label: Median, when: extremes < 3, cells: {summary: =middle}}
              - {label: Median (IQR), when: extremes = 3, cells: {summary: =median_iqr}}
              - {label: Minimum|Min, when: extremes = 1, cells: {summary: =least}}
              - {label: Maximum|Max, when: extremes = 1, cells: {summary: =greatest}}
              - {label: "Range|Min, max", when: extremes > 1, cells: {summary: "=range(least, greatest)"}}
    captions: *featured_captions
    notes: *mean_notes
  # Each treatment against the control.
  - weight: 1.5
    when: not(pair)
    stub_columns: 2
    let: {arms_down: 1, limits: "=chance(0.5)"}
    cells:
      against: =m - nth(means, control_at)
      against_error: =round(sqrt(s ^ 2 / n + nth(sds, control_at) ^ 2 / nth(ns, control_at)), digits + 1)
      against_low: =round(against - critical * against_error, digits + 1)
      against_high: =round(against + critical * against_error, digits + 1)
    columns:
      - {label: "Dependent variable|Outcome|", value: "=if(arm.position = 1, measure_heading)"}
      - {label: "Group|", value: =arm}
      - {label: =mean_heading, value: =mean_sd}
      - {label: "Mean difference from control|Difference vs {nth(arms, control_at)}", value: "=if(active, against)"}
      - {label: SE|Std. error, chance: 0.5, value: "=if(active, against_error)"}
      - {label: =ci, when: not(limits), value: "=if(active, bounds(against_low, against_high))"}
      - label: 95% confidence interval
        when: limits
        children: [{label: Lower bound, value: "=if(active, against_low)"}, {label: Upper bound, value: "=if(active, against_high)"}]
      - {label: =p_heading, value: "=if(active, p_of_t(against / against_error, freedom))"}
    rows:
      - {id: measure, each: measures, count: 2..7, label: "", children: [{id: arm, each: arms}]}
    captions:
      - Comparisons of each treatment with the control at the last visit
    notes:
      - P values are not adjusted for multiple comparisons.
  # Before and after, with the change in percent.
  - weight: 1.5
    when: pair
    nesting: sections
    let: {about_measures: "=if(sectioned, '[secondary outcomes|exploratory outcomes|secondary end points]', if(panel, lower(panel), 'study outcomes'))", sectioned: "=adult and topic.kind <> 'procedure' and chance(0.6)"}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =arm_heading
        children:
          - {id: visit, each: ends, value: =mean_sd}
          - {label: "% change|Δ%|Change (%)", value: "=signed(percent(100 * change / m0, places > 0))"}
          - {label: =p_heading, when: control_first, value: =p_within_shown}
      - {label: "{p_heading} between groups|Group × time, {p_heading}", chance: 0.6, value: =p_changes_shown}
    rows:
      - {when: not(sectioned), use: measures}
      - {when: sectioned, id: group, each: panels, count: 2..4, children: [{id: measure, each: group, count: 3..6, label: =measure_heading}]}
    captions:
      - Measurements before and after treatment in the two groups
    notes: &sd_notes
      - Values are {mean_in_phrase}.
  # The test written out.
  - weight: 1.2
    when: pair
    cells:
      summary: =mean_sd
      p_written: =if(p_means < 0.001, 'p < 0.001', 'p = {round(p_means * 1.000, 3)}')
    columns:
      - use: stub
      - use: arm_columns
      - {label: Statistics|Test statistic|Group difference, value: "t({ungrouped(freedom)}) = {t}, {p_written}|F(1, {ungrouped(freedom)}) = {round((gap / pooled / root) ^ 2, 2)}, {p_written}|t = {t}; {p_written}"}
      - {label: Cohen’s d|d, chance: 0.4, value: =effect_size}
    captions:
      - Comparison of {about_measures} between the groups after treatment
    notes: *sd_notes
  # The visits down the side of each arm, with the changes from the first.
  - weight: 2.5
    when: count(visits) < 6
    nesting: sections
    let: {within_p: "=chance(0.5)"}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =arm_heading
        children:
          - {label: "{mean_heading}|Observed value", value: =mean_sd}
          - {label: "Change from baseline|Mean change ({ci})", value: "=if(progress > 0, change_ci)"}
          - {label: =p_heading, when: pair and within_p, value: "=if(progress > 0, p_within_shown)"}
      - {label: =gain_heading, when: pair and not(within_p), chance: 0.7, value: "=if(progress > 0, gain_ci)"}
    rows:
      - {id: measure, each: measures, count: 1..6, label: =measure_heading, children: [{id: visit, each: visits}]}
    notes:
      - Values are {mean_in_phrase}, and changes are means with 95% confidence intervals.
  # The grades of a rating at each visit.
  - weight: 1.5
    let: {scale: =pick(responses), statistic_heading: =share_heading}
    columns:
      - {label: "Rating|Assessment||", stub: true}
      - use: arm_columns
      - {label: =p_heading, chance: 0.75, value: =p_group}
    rows:
      - id: later
        each: follow_ups
        heading: Time
        cells: {p_group: "=p_of_table(down(across(cases, arm)))"}
        children:
          - id: grade
            each: scale
            cells:
              weight: =vary(usual * 1.0, 0.25) * exp(-0.4 * progress * (0.4 + active) * grade.position)
              cases: =split(n, weight)
              summary: =if(cases = 0, 0, share(cases, n))
    captions:
      - "[Global assessment|Overall rating of the result] at each visit"
    notes:
      - Percentages may not add up to 100 because of rounding.
    mentions:
      - The ratings at each visit are shown in {table}.
  # How much of the treatment was received. Some rows apply to one arm only.
  - weight: 1.5
    when: topic.kind = 'care'
    nesting: sections
    let: {inapplicable: "=pick(none, none, blank)", statistic_heading: =share_heading}
    columns:
      - {label: "Measure|Process measure||", stub: true}
      - use: arm_columns
      - {label: =p_heading, chance: 0.4, value: =p_group}
    rows:
      - id: aspect
        each: delivery
        count: 3..7
        cells: {p_group: "=if(not(aspect.treated_only), p_of_table(down(across(cases, arm))))"}
        children:
          - each: aspect
            cells:
              weight: =vary(usual * 1.0, 0.3)
              cases: =split(n, weight)
              summary: =if(aspect.treated_only and not(active), inapplicable, share(cases, n))
    captions:
      - "[Uptake of the intervention and use of other care|Adherence and process measures]"
    notes:
      - Attendance was taken from the registers, and the rest was reported by the participants.
    mentions:
      - "{table} shows how much of the intervention was received."
  # Findings with a comment on each.
  - weight: 1.5
    when: pair
    cells:
      remark: =if(min(counts) < 5, 'Too few events for a reliable estimate', if(p_risk < 0.05, if((risk_ratio > 1) = (better > 0), '[Favours the intervention|The interval excludes no effect, and the direction was the same in the per-protocol analysis]', 'Favours the control'), if(luck > 0.5, '[The confidence interval includes both an important benefit and an important harm|Assessed by a committee that did not know the allocation|The trial was not powered for this outcome|Taken from routine records, and confirmed in the case notes where possible]')))
    columns:
      - use: stub
      - {id: arm, each: arms, label: "{arm_title}, n/N (%)|Events with {lower(arm)}", value: "{cases}/{n} ({percent(100 * cases / n, 1)})"}
      - {label: "Relative effect ({ci})|Risk ratio ({ci})", value: =risk_ci}
      - {label: Comments|Interpretation|Remarks, value: =remark}
    rows:
      - {id: event, each: topic.events, count: 3..7}
    captions:
      - Summary of findings
    notes: *counted_notes
    mentions: *event_mentions
  # A comparison of the arms under each follow-up.
  - weight: 4
    when: pair and count(follow_ups) > 1 and count(follow_ups) < 4
    nesting: sections
    let: {with_n: "=count(follow_ups) < 3 and chance(0.5)", p_apart: "=count(follow_ups) < 3 and not(with_n)", grouped: "=chance(0.5)"}
    cells:
      n: =round(nth(sizes, arm.position) * (1 - progress * (0.04 + 0.14 * remainder(arm.position * salt, 1)) - 0.03 * progress * luck))
      freedom: =sum(ns) - count(arms)
    columns:
      - {stub: true}
      - id: later
        each: follow_ups
        children:
          - {when: not(with_n), id: arm, each: arms, children: [{label: =mean_heading, value: =mean_sd}]}
          - {when: with_n, id: arm, each: arms, children: [{label: n, value: =n}, {label: =mean_heading, value: =mean_sd}]}
          - {label: =difference_heading, value: =gap_ci}
          - {label: =p_heading, when: p_apart, value: =p_means_shown}
    rows:
      - {when: not(grouped), use: measures}
      - {when: grouped, use: ranked_measures}
    captions:
      - "[Outcomes at each follow-up|Differences between the groups after treatment]"
    notes: *mean_notes
  # Before and after, with a P value for each term of the model.
  - weight: 2
    when: pair
    nesting: sections
    let: {about_measures: "=if(grouped, '[secondary outcomes|exploratory outcomes|secondary end points]', if(panel, lower(panel), 'study outcomes'))", grouped: "=adult and topic.kind <> 'procedure' and chance(0.5)"}
    cells:
      over_visits: =across((m + m0) / 2, arm)
    columns:
      - {stub: true}
      - id: arm
        each: arms
        label: =arm_heading
        children: [{id: visit, each: ends, value: =summary}]
      - label: =p_heading
        children:
          - {label: Time, value: "=p_of_f((rounded_mean(changes) / mean(change_sds)) ^ 2 * everyone, 1, freedom)"}
          - {label: Group|Treatment, value: "=p_of_means(over_visits, sds, ns)"}
          - {label: Time × group|Interaction, value: =p_changes}
    rows:
      - {when: not(grouped), use: measures}
      - {when: grouped, id: group, each: panels, count: 2..4, children: [{id: measure, each: group, count: 2..6, label: =measure_heading}]}
  # A short table of means and standard errors, as physiologists have them.
  - weight: 5
    when: count(visits) * count(arms) <= 9 and size < 70
    let: {by_visit: "=chance(0.5)"}
    cells:
      mark: =if(progress > 0 and p_within < 0.05, if(p_within < 0.01, '**', '*'))
      summary: =if(mark, raised(deviation(m, sem), mark), deviation(m, sem))
    columns:
      - {stub: true}
      - {when: by_visit, id: visit, each: visits, children: [{id: arm, each: arms, value: =summary}]}
      - {when: not(by_visit), id: arm, each: arms, label: =arm_heading, children: [{id: visit, each: visits, value: =summary}]}
    rows:
      - {id: measure, each: measures, count: 2..6, label: =measure_heading}
    notes:
      - "Values are {deviation('mean', 'SEM')}. * P < 0.05 and ** P < 0.01 compared with baseline."
  # One group, with the visits down the side and a test against the first.
  - weight: 1.2
    columns:
      - {label: "Time|Visit||", stub: true}
      - id: measure
        each: measures
        count: 2..3
        label: =measure_heading
        children:
          - {label: =mean_heading, value: =mean_sd}
          - {label: "Change ({ci})", when: control_first, value: "=if(progress > 0, change_ci)"}
          - {label: =p_heading, value: "=if(progress > 0, p_within_shown)"}
    rows:
      - {id: arm, count: 1, children: [{id: visit, each: visits}]}
    captions:
      - "{capitalized(about_measures)} at each visit in {first(sizes)} {people}"
    notes:
      - P values are for the change from the first visit.
    mentions:
      - "{table} follows the measures over time."
  # The arms down the side, and the contrast on the treatment's line.
  - weight: 2.5
    when: pair
    nesting: sections
    let: {arms_down: 1, apart: "=chance(0.5)", within: "=chance(0.6)"}
    columns:
      - {label: "Outcome and group|Measure|||", stub: true}
      - {label: n|N, chance: 0.4, value: =n}
      - {when: apart, id: visit, each: ends, children: [{label: Mean|M, value: =m}, {label: SD, value: =s}]}
      - {when: not(apart), id: visit, each: ends, children: [{label: =mean_heading, value: =mean_sd}]}
      - label: Within-group change|Change
        when: within
        children: [{label: "Mean ({ci})", value: =change_ci}, {label: =p_heading, chance: 0.5, value: =p_within_shown}]
      - label: Between-group difference in change|Intervention vs control
        children:
          - {label: "Mean ({ci})", value: "=if(active, gain_ci)"}
          - {label: =p_heading, value: "=if(active, p_changes_shown)"}
    rows:
      - {id: measure, each: measures, count: 2..9, label: =measure_heading, children: [{id: arm, each: arms}]}
    notes: *mean_notes
  # The name of each measure on a line of its own, and the visits a column further in.
  - weight: 2
    stub_columns: 2
    when: count(visits) < 6
    columns:
      - {label: "Outcome||", value: "=if(not(visit), measure_heading)"}
      - {value: =visit}
      - {id: arm, each: arms, label: =arm_heading, value: "=if(visit, summary)"}
      - {label: =p_heading, chance: 0.7, value: "=if(visit, p_means_shown)"}
    rows:
      - {id: measure, each: measures, count: 2..7, label: "", children: [{label: ""}, {id: visit, each: visits}]}
  # What the participants reported, in whole phrases.
  - weight: 12
    when: surveyed
    nesting: sections
    let: {effect: "=if(pair, 1..4, 4)", wordy: "=chance(0.5)"}
    cells: {n: "=round(nth(sizes, arm.position) * (0.96 - 0.09 * arm_luck))", summary: "{cases}/{n} ({percent(100 * cases / n, places > 0)})|{cases}/{n} ({round(100 * cases / n, 1)})"}
    columns:
      - {label: "Outcome|Self-reported outcome at follow-up|Indicator||", stub: true}
      - {id: arm, each: arms, label: "=if(wordy, '{arm_title}, no./total no. responding (%)', arm_title)", value: =summary}
      - {label: "Unadjusted risk ratio, intervention vs control ({ci})|RR ({ci})", when: effect = 1, value: =risk_ci}
      - {label: "Odds ratio (95% confidence interval)|Crude OR ({ci})", when: effect = 2, value: =odds_ci}
      - {label: "Absolute difference in percentage points ({ci})", when: effect = 3, value: =excess_ci}
      - {label: =p_heading, chance: 0.7, value: "=if(effect = 1, p_risk, if(effect = 2, p_odds, p_counts))"}
    rows:
      - one_of:
          - {weight: 2, id: area, each: reports, count: 2..5, children: [{id: event, each: area, count: 3..7}]}
          - {id: area, each: reports, count: 1..2, label: "", children: [{id: event, each: area, count: 3..6}]}
    captions: [Outcomes reported by the participants at the last visit, Self-reported secondary outcomes by group]
    notes: [Denominators vary because some questions were left blank.]
    mentions: *event_mentions
  # Scales by their full names, with every visit under each.
  - weight: 11
    when: surveyed
    nesting: sections
    let: {named: 1..4, cited: 14..31, long: "=count(visits) < 5 and chance(0.6)", about_measures: questionnaire scores, common_gain: 0.2}
    cells:
      scale_name: =if(named = 1, '{measure} ({initials_used})', if(named = 2, '{measure} \[{cited + source}\]', if(named = 3, '{measure} ({initials_used}; {range(0, top)}, higher = {if(better > 0, "better", "worse")})', '{initials_used} – {measure}')))
    columns:
      - use: stub
      - {when: long, id: arm, each: arms, label: "{arm_title} (n = {n}), {mean_in_phrase}|{arm_title}", value: =mean_sd}
      - {when: not(long), id: arm, each: arms, label: "{arm_title} (n = {n})", children: [{id: visit, each: ends, value: =mean_sd}]}
      - {label: =gain_heading, when: pair, chance: 0.7, value: "=if(progress > 0, gain_ci)"}
      - {label: "{p_heading} for the difference in change|{p_heading}", chance: 0.7, value: "=if(progress > 0, p_changes_shown)"}
    rows:
      - {when: long, id: area, each: rating_scales, count: 2..4, label: "", children: [{id: measure, each: area, count: 2..3, label: =scale_name, children: [{id: visit, each: visits}]}]}
      - {when: not(long), id: area, each: rating_scales, count: 1..4, children: [{id: measure, each: area, count: 3..5, label: =scale_name}]}
    notes: *sd_notes
  # The same by their initials, with a column for every figure.
  - weight: 9
    when: surveyed and count(arms) < 4
    let: {about_measures: questionnaire scores, common_gain: 0.2, times: "=if(pair and count(visits) = 3, visits, ends)"}
    columns:
      - {label: "Scale|||", stub: true}
      - id: arm
        each: arms
        label: "{arm_title} (n = {n})"
        children:
          - {id: visit, each: times, children: [{label: M|Mean, value: =m}, {label: SD, value: =s}]}
          - {label: p, when: count(times) = 2 and pair, value: =p_within_shown}
      - {label: F, when: pair, chance: 0.6, value: "=round((gain * critical / gain_margin) ^ 2, 2)"}
      - {label: p, value: =p_changes_shown}
    rows:
      - {id: area, each: rating_scales, count: 1..4, label: "", children: [{id: measure, each: area, count: 2..4, label: =initials_used}]}
    notes: *mean_notes
  # A few findings, each in the form that suits it.
  - weight: 9
    when: pair
    columns:
      - {stub: true}
      - {id: arm, each: arms, label: =arm_heading, value: =summary}
      - {label: "Comparison between the groups|Treatment effect ({ci})", value: =effect_written}
      - {label: =p_heading, chance: 0.5, value: =p_shown}
    rows:
      - {id: event, each: list(main_event), label: "{event} (primary outcome)|{event}", cells: {summary: "{cases}/{n} ({percent(100 * cases / n, 0)})", p: =p_risk, effect_written: "=if(estimable, 'RR {risk_ci}')"}}
      - id: measure
        each: either(topic.results, topic.outcomes)
        let: *once
        count: 1..3
        label: =if(tailed, '{measure_heading}, median (IQR)', measure_heading)
        cells: {summary: "=if(tailed, median_iqr, mean_sd)", p: =p_means, effect_written: "=if(not(tailed), 'MD {gap_ci}')"}
      - {id: event, each: topic.events, where: event <> main_event, count: 1..2, label: "{event} (yes/no)", cells: {summary: "{cases}/{n - cases}", p: =p_odds, effect_written: "=if(estimable, 'OR {odds_ci}')"}}
    captions: *event_captions
    notes: ["RR, risk ratio; MD, mean difference; OR, odds ratio. Their 95% confidence intervals are in brackets."]
    mentions: *event_mentions
  # Whole phrases across the top, and a line for each arm.
  - weight: 5
    when: surveyed
    let: {arms_down: 1, area: =pick(reports)}
    columns:
      - {label: "Study arm|Group|", stub: true}
      - {id: event, each: area, count: 2..4, value: =summary}
    rows:
      - {id: arm, each: arms, label: "{arm} (n = {n})", cells: {summary: "=share(cases, n)"}}
      - {label: "Risk ratio ({ci})", when: pair, chance: 0.6, cells: {summary: =risk_ci}}
      - {label: =p_heading, cells: {summary: "=if(pair, p_risk, p_counts)"}}
    captions: ["{area}: answers at the last visit"]
    notes: *counted_notes
    mentions: *event_mentions
lists:
  delivery: |
    name; usual; treated_only
    Number of sessions attended; ; 1
      0; 8
      1–3; 17
      4–6; 30
      7 or more; 45
    Completed the programme as planned (at least 75% of sessions); ; 1
      Yes; 64
      No; 36
    Practice at home in a typical week; ; 1
      None; 14
      1–2 days; 33
      3–4 days; 35
      ≥5 days; 18
    Received at least one telephone call from the facilitator; ; 1
      Yes; 82
      No; 18
    Read the written material
      All of it; 48
      Some of it; 37
      None; 15
    Started another treatment outside the trial during follow-up
      Yes; 21
      No; 79
    Consulted a general practitioner about the condition
      Yes; 46
      No; 54
    Would recommend the care received to a friend
      Yes; 74
      No; 8
      Not sure; 18
  responses: |
    name; usual
    Efficacy
      Marked improvement; 22
      Moderate improvement; 30
      Slight improvement; 28
      No change or worse; 25
    Rating
      Excellent; 25
      Good; 38
      Fair; 26
      Poor; 14
    Global impression
      Much improved; 20
      Improved; 35
      No change; 35
      Worse; 12
  reasons: |
    name; usual
    Adverse event; 4
    Lack of efficacy; 3
    Withdrew consent|Withdrawal of consent; 4
    Lost to follow-up; 5
    Protocol violation|Protocol deviation; 2
    Non-adherence; 1.5
    Moved away; 1
    Investigator’s decision; 1
    Other; 2
  resources: |
    name; usual
    Study treatment; 380
    General practitioner visits|Primary care; 165
    Practice nurse; 42
    Outpatient visits; 310
    Emergency department; 88
    Inpatient stays|Hospital admissions; 1240
    Tests and imaging; 135
    Medication; 270
    Community and social care; 190
    Travel; 36
    Lost productivity; 920
captions:
  - "{capitalized(about_measures)} [at baseline and follow-up|before and after treatment|by group and time]"
  - Effect of [treatment|the intervention] on {about_measures}[| in {people} with {topic}]
  - Comparison of {about_measures} [within and between the groups|over the study period]
  - Changes in {about_measures} during the [study|trial]
notes:
  - "[Values are|Data are|Data are presented as] {shown_as}."
  - "{if(starred, '{sign} P < 0.05 compared with baseline.')}"
mentions:
  - "{table} [shows|presents|summarises] the results for each group."
  - The findings for {lower(measure)} are given in {table}, together with those for the other measures.
  - The analysis included {everyone} {people}.
  - Baseline values were taken before the first treatment.
