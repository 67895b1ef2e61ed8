about: The participants of a trial at its start, by arm.
once: true
include: [shared/trials, shared/trials-items, shared/trials-prose]
document:
  marked: =form = 'percent' or chance(0.2)
  p_on_level: =chance(0.35)
  terse: =1..9
  yes_and_no: =chance(0.35)
  with_missing: =chance(0.22)
  tests_named: =chance(0.2)
  banded_age: =chance(0.3)
  form: =pick('share', 'share', 'share', 'share', 'share', 'share', 'share', 'count', 'percent', 'fraction', 'percent first')
  count_mark: =if(form = 'share', share_heading, if(form = 'count', 'n', if(form = 'fraction', 'n/N (%)', if(form = 'percent first', '% (n)', '%'))))
let:
  unit_form: =unit_habit
  apart: 0
  marked_above: 0
  group_mark: =if(marked and not(apart), ', {count_mark}', '')
cells:
  # Nothing has changed yet.
  progress: 0
  cases: =binomial(n, usual / 100)
  counted: =if(form = 'share' or apart, share(cases, n), if(form = 'count', cases, if(form = 'fraction', '{cases}/{n} ({percent(100 * cases / n, places > 0)})', if(form = 'percent first', '{round(100 * cases / n, 1)} ({cases})', round(100 * cases / n, 1)))))
  mean_label: =if(marked and terse < 4 and not(apart), if(terse = 3, '{mean_heading} {measure_in_phrase}', '{measure_heading}, {mean_in_phrase}'), measure_heading)
  p_printed: =if(tests_named and p >= 0, noted(p, if(sd, 'Analysis of variance.', 'Chi-square test.')), p_shown)
  count_label: =if(marked and not(apart or marked_above), '{trait}, {count_mark}', trait)
parts:
  stub:
    - {label: "Characteristic|Characteristics|Variable|Variables|Parameter|||||", stub: true}
  total:
    - label: "Total|All|Overall|Total (n = {n})|All {people} // (N = {n})"
      let: {n: =everyone}
      cells:
        cases: =sum(across(cases, arm))
        m: =round(sum(across(m * n, arm)) / n, digits)
        s: =round(sqrt((sum(across((n - 1) * s ^ 2 + n * m ^ 2, arm)) - sum(across(m * n, arm)) ^ 2 / n) / (n - 1)), digits)
        middle: =rounded_mean(across(middle, arm))
        lower_quartile: =rounded_mean(across(lower_quartile, arm))
        upper_quartile: =rounded_mean(across(upper_quartile, arm))
        least: =min(across(least, arm))
        greatest: =max(across(greatest, arm))
      value: =summary
  # The row or rows of one `measure`.
  continuous:
    - one_of:
        - weight: 12
          when: not(detailed)
          label: =mean_label
          cells: {summary: =mean_sd, left: =m, right: =s, p: =p_means, statistic: "t = {t}"}
        - weight: 3
          when: not(detailed) and not(apart) and sd > usual / 2.3
          label: "{measure_heading}, median (IQR)"
          cells: {summary: =median_iqr, p: =p_means}
        - weight: 0.6
          when: not(detailed) and not(apart) and unit = 'years' and usual = topic.usual
          label: "{measure_heading}, {mean_in_phrase} (range)"
          cells: {summary: "{mean_sd} ({range(least, greatest)})", p: =p_means}
        - weight: 0.7
          when: not(detailed) and not(apart) and (unit = 'years' or sd > usual / 2)
          label: "{measure_heading}, median (range)"
          cells: {summary: "=interval(middle, least, greatest)", p: =p_means}
        - when: detailed
          label: =measure_heading
          cells: {p: =p_means}
          children:
            - {label: =mean_heading, cells: {summary: =mean_sd}}
            - {label: Median, when: detailed = 1, cells: {summary: =middle}}
            - {label: "Range|Min–max", when: detailed < 3, cells: {summary: "=range(least, greatest)"}}
            - {label: Median (IQR), when: detailed = 3, cells: {summary: =median_iqr}}
  # The same for one `trait`, with or without levels.
  categorical:
    - one_of:
        - when: count(trait) = 0 and (brief or not(yes_and_no))
          label: =count_label
          cells: {summary: =counted, left: =cases, right: "=round(100 * cases / n, 1)", p: =p_counts, statistic: "=if(excess_margin > 0, 'χ² = {round((1.96 * excess / excess_margin) ^ 2, 2)}')"}
        - when: count(trait) > 0 or (yes_and_no and not(brief))
          label: =count_label
          cells: {p: "=if(not(p_on_level), p_of_table(down(across(cases, arm))))"}
          children:
            - each: list(if(count(trait) > 0, sample(trait, 9), list('Yes', 'No')), if(with_missing and not(brief) and chance(0.5), 'Missing|Unknown|Not recorded'))
              let: {base: "=vary(1.0 * if(position > max(2, count(trait)), 3, if(count(trait) > 0, usual, if(position = 1, trait.usual, 100 - trait.usual))), 0.25)"}
              cells:
                weight: =base * exp(normal(0.00, 10 / sqrt(n * base)))
                cases: =split(n, weight)
                summary: =counted
                p: =if(p_on_level and position = 1, p_of_table(down(across(cases, arm))))
                left: =cases
                right: =round(100 * cases / n, 1)
  age_bands:
    - label: Age group (years)|Age, years|Age (y)
      let: {width: "=if(topic.sd > 7, 10, if(topic.sd > 3, 5, 2))", lowest: "=width * round(topic.usual / width - 1)"}
      cells: {p: "=if(not(p_on_level), p_of_table(down(across(cases, arm))))"}
      children:
        - count: 4
          let: {from: =lowest + (position - 2) * width}
          label: =if(position = 1, '<{lowest}', if(position = 4, '≥{from}', range(from, from + width - 1)))
          cells:
            weight: =exp(normal(0.00, 1.6 / sqrt(n)) - ((from + width / 2 - topic.usual) / topic.sd) ^ 2 / 2.4)
            cases: =split(n, weight)
            summary: =counted
            p: =if(p_on_level and position = 1, p_of_table(down(across(cases, arm))))
            left: =cases
            right: =round(100 * cases / n, 1)
  age_and_sex:
    - {id: measure, each: ages, when: not(banded_age), use: continuous}
    - {when: banded_age, use: age_bands}
    - when: topic.women < 100
      one_of:
        - weight: 3
          id: trait
          each: sexes
          count: 1
          let: {brief: 1}
          use: categorical
        - weight: 1.6
          when: not(apart) and not(totalled)
          label: Sex (M/F)|Gender (male/female)|Male/female|M/F
          let: {usual: =100 - topic.women}
          cells: {summary: "{cases}/{n - cases}", p: =p_counts}
  general:
    - {id: measure, each: body, count: 1..3, when: adult and topic.name <> 'obesity', use: continuous}
    - {id: trait, each: social, count: "spread(2, 6)", when: adult and topic.kind <> 'procedure', chance: 0.6, use: categorical}
  clinical:
    - id: trait
      each: topic.traits
      count: 3..7
      one_of:
        - {when: sd, id: measure, each: list(trait), use: continuous}
        - {when: not(sd), use: categorical}
  measures:
    - {id: measure, each: topic.outcomes, count: 1..7, use: continuous}
  comorbid:
    - label: "{pick('Comorbidities', 'Medical history', 'Coexisting conditions')}{group_mark}"
      let: {marked_above: 1}
      when: topic.usual > 50
      chance: 0.45
      children:
        - {id: trait, each: history, count: 2..6, let: {brief: 1}, use: categorical}
    - label: "{pick('Medication', 'Concomitant medication', 'Current treatment')}{group_mark}"
      let: {marked_above: 1}
      when: topic.usual > 50
      chance: 0.35
      children:
        - {id: trait, each: medicines, count: 2..7, let: {brief: 1}, use: categorical}
  all_rows:
    - {role: header, when: heading_form = 3 and not(apart), cells: {summary: "(n = {n})"}}
    - {label: "n|N|No. of {people}", when: heading_form <= 2 and not(apart), cells: {summary: =n}}
    - one_of:
        - weight: 3
          children:
            - use: age_and_sex
            - use: general
            - {use: clinical, chance: 0.85}
            - use: comorbid
            - {use: measures, chance: 0.65}
        - when: not(detailed)
          children:
            - label: Demographics|Demographic characteristics|Sociodemographic data
              children: [{use: age_and_sex}, {use: general}]
            - {label: Clinical characteristics|Clinical history|Disease characteristics, use: clinical}
            - {label: Baseline measures|Outcome measures|Baseline values, use: measures}
            - {id: panel, each: panels, count: 1, when: adult, chance: 0.3, label: =panel, children: [{id: measure, each: panel, count: 3..5, use: continuous}]}
lists:
  ages: |
    name; usual; sd; unit
    Age; =topic.usual; =topic.sd; years
  sexes: |
    name; usual; likelihood
    Male|Men|Male sex; =100 - topic.women; =if(adult, 1, 0)
    Female|Women|Female sex; =topic.women; =if(adult, 1, 0)
    Boys|Male; =100 - topic.women; =if(adult, 0, 1)
    Sex|Gender; ; 2.5
      Male; =100 - topic.women
      Female; =topic.women
rows:
  - use: all_rows
variants:
  - weight: 9
    nesting: sections
    let: {statistic_heading: "=if(not(marked) and chance(0.4), '{mean_heading} or {count_mark}')"}
    columns:
      - use: stub
      - use: arm_columns
      - {label: =p_heading, chance: 0.6, value: =p_printed}
  - weight: 3.5
    nesting: sections
    let: {totalled: 1}
    columns:
      - use: stub
      - {use: total, when: control_first}
      - {id: arm, each: arms, label: =arm_heading, value: =summary}
      - {use: total, when: not(control_first)}
      - {label: =p_heading, chance: 0.45, value: =p_printed}
  # Several statistics of each measure, as in a study report.
  - weight: 1.3
    let: {detailed: 1..3, totalled: 1}
    columns:
      - use: stub
      - {id: arm, each: arms, label: =arm_heading, value: =summary}
      - {use: total, chance: 0.5}
    rows:
      - use: age_and_sex
      - use: clinical
      - {id: measure, each: topic.outcomes, count: 1..3, use: continuous}
  # Each figure in a column of its own.
  - weight: 2
    let: {apart: 1}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =arm_heading
        children:
          - {label: Mean or n|Mean/n|n or M, value: =left}
          - {label: SD or %|SD/%|% or SD, value: =right}
      - {label: =p_heading, chance: 0.5, value: =p_printed}
    notes:
      - SD, standard deviation.
  # Only counts.
  - weight: 1.5
    let: {apart: 1}
    columns:
      - use: stub
      - id: arm
        each: arms
        label: =arm_heading
        children:
          - {label: n|No.|N, value: =left}
          - {label: "%", value: =right}
      - {label: =p_heading, chance: 0.5, value: =p_printed}
    rows:
      - {id: trait, each: sexes, count: 1, when: topic.women < 100, let: {brief: 1}, use: categorical}
      - {id: trait, each: social, count: 1..4, when: adult, use: categorical}
      - {id: trait, each: topic.traits, where: not(sd), use: categorical}
    notes:
      - Percentages may not add up to 100 because of rounding.
  # The whole sample alone.
  - weight: 2
    columns:
      - use: stub
      - id: arm
        count: 1
        let: {n: =everyone}
        label: Value|N = {n}|All {people} (n = {n})|Total
        value: =summary
    captions:
      - Characteristics of the {everyone} {people}
      - "[Description|Demographic and clinical characteristics] of the study [sample|population]"
    notes:
      - "{if(form = 'share', 'Values are {mean_in_phrase} or {share_heading} unless otherwise stated.')}"
  # The levels in a second column, and the test written out.
  - weight: 1.5
    when: pair
    nesting: columns
    columns:
      - {stub: true}
      - use: arm_columns
      - {label: Test statistic|Statistic, chance: 0.5, value: =statistic}
      - {label: =p_heading, value: =p_printed}
  # Counts, with each name once and blanks under it.
  - weight: 2.5
    stub_columns: 2
    let: {apart: 1, split_up: "=pair and chance(0.4)"}
    cells: {p: "=if(level.position = 1, p_of_table(down(across(cases, arm))))"}
    columns:
      - {label: "Variable|Characteristic||", value: "=if(level.position = 1, trait)"}
      - {label: "Category|||", value: =level}
      - one_of:
          - {when: not(split_up), id: arm, each: arms, label: =arm_heading, children: [{label: =share_heading, value: =counted}]}
          - {when: not(split_up), id: arm, each: arms, label: "{arm_title} (n = {n}), {share_heading}", value: =counted}
          - {when: split_up, id: arm, each: arms, label: =arm_heading, children: [{label: n|Frequency, value: =cases}, {label: "%|Percent", value: "=round(100 * cases / n, 1)"}]}
      - {label: Total, chance: 0.25, value: "=share(sum(across(cases, arm)), everyone)"}
      - {label: =p_heading, chance: 0.75, value: =p_shown}
    rows:
      - id: trait
        each: list(if(topic.women < 100, last(sexes)), if(adult, sample(social, 2..6)), sample(topic.traits, 5))
        where: not(trait.sd)
        label: ""
        children:
          - id: level
            each: if(count(trait) > 0, trait, list('Yes', 'No'))
            let: {base: "=vary(1.0 * if(count(trait) > 0, level.usual, if(position = 1, trait.usual, 100 - trait.usual)), 0.2)"}
            cells: {weight: "=base * exp(normal(0.00, 10 / sqrt(n * base)))", cases: "=split(n, weight)"}
    notes:
      - P values are from chi-square tests.
  # Means first, and then counts under a header of their own.
  - weight: 1.5
    nesting: sections
    let: {apart: 1}
    columns:
      - {stub: true}
      - id: arm
        each: arms
        label: =arm_heading
        children:
          - {label: Mean|M, value: =left}
          - {label: SD, value: =right}
      - {label: =p_heading, chance: 0.7, value: =p_printed}
    rows:
      - {id: measure, each: ages, use: continuous}
      - {id: measure, each: topic.outcomes, count: 2..6, use: continuous}
      - {role: header, cells: {left: n, right: "%"}}
      - {id: trait, each: sexes, count: 1, when: topic.women < 100, let: {brief: 1}, use: categorical}
      - {id: trait, each: social, count: 1..4, when: adult, use: categorical}
      - {id: trait, each: topic.traits, where: not(sd), count: 1..3, use: categorical}
    notes:
      - SD, standard deviation.
  # The whole sample, with counts and means in columns of their own.
  - weight: 1.2
    nesting: sections
    let: {apart: 1, totalled: 1}
    columns:
      - use: stub
      - id: arm
        count: 1
        let: {n: =everyone}
        children:
          - {label: n|Number|Frequency, value: "=if(not(measure), left)"}
          - {label: "%|Percent", value: "=if(not(measure), right)"}
          - {label: =mean_heading, value: "=if(measure, mean_sd)"}
          - {label: Range, chance: 0.4, value: "=if(measure, range(least, greatest))"}
    rows:
      - use: age_and_sex
      - use: general
      - use: clinical
    captions:
      - "[Sociodemographic and clinical characteristics|Profile] of the {everyone} {people}"
    notes:
      - SD, standard deviation.
  # A few measures of a small trial.
  - weight: 3.5
    nesting: sections
    columns:
      - use: stub
      - use: arm_columns
      - {label: =p_heading, chance: 0.5, value: =p_printed}
    rows:
      - {label: n|N|Number, when: heading_form <= 3, cells: {summary: =n}}
      - use: age_and_sex
      - {id: measure, each: body, count: 2..3, when: adult and topic.name <> 'obesity', use: continuous}
      - {id: measure, each: topic.outcomes, count: 1..4, use: continuous}
  # A long table, with the answers to the first questionnaire.
  - weight: 7
    when: surveyed
    nesting: sections
    let: {totalled: 1, marked_above: 1}
    columns:
      - use: stub
      - {id: arm, each: arms, label: "{arm_title} (n = {n})|{people_title} allocated to {lower(arm)} (n = {n})", let: {people_title: =capitalized(people)}, value: =summary}
      - {use: total, chance: 0.4}
      - {label: "{p_heading}|{p_heading} for the difference between groups", chance: 0.4, value: =p_printed}
    rows:
      - use: age_and_sex
      - {id: trait, each: social, count: 1..3, use: categorical}
      - {id: trait, each: circumstances, count: 1..4, use: categorical}
      - {id: area, each: reports, count: 1..2, children: [{id: trait, each: area, count: 3..6, let: {brief: 1}, use: categorical}]}
      - {id: area, each: rating_scales, count: 1, chance: 0.6, children: [{id: measure, each: area, count: 2..4, label: "{measure} ({initials_used})", cells: {summary: =mean_sd, p: =p_means}}]}
  # A few lines, each in a form of its own.
  - weight: 4
    let: {tested: "=pair and chance(0.5)"}
    columns:
      - {stub: true}
      - use: arm_columns
      - {label: Comparison between groups|Test of the difference, when: tested, value: "=if(p < 0.001, '{statistic}, p < 0.001', if(p >= 0.001, '{statistic}, p = {round(p * 1.000, 3)}'))"}
    cells: {chi_square: "=if(excess_margin > 0, 'χ² = {round((1.96 * excess / excess_margin) ^ 2, 2)}')"}
    rows:
      - {id: measure, each: ages, label: "Age in years, {mean_in_phrase} and range", cells: {summary: "{mean_sd}, {range(least, greatest)}|{mean_sd} // {range(least, greatest)}", p: =p_means, statistic: "t = {t}"}}
      - {label: "Sex (M/F)|Male:female|Gender", when: topic.women < 100, let: {usual: =100 - topic.women}, cells: {summary: "{cases} M/{n - cases} F|{cases}:{n - cases}", p: =p_counts, statistic: =chi_square}}
      - {id: trait, each: topic.traits, where: not(sd) and count(trait) = 0, count: 1..2, cells: {summary: "{cases}/{n} ({percent(100 * cases / n, 0)})", p: =p_counts, statistic: =chi_square}}
      - {id: measure, each: topic.outcomes, count: 1..3, label: =measure_heading, cells: {summary: =mean_sd, p: =p_means, statistic: "t = {t}"}}
    notes:
      - Measurements are {mean_in_phrase}, and the other values are numbers of {people}.
captions:
  - Baseline characteristics of the {everyone} {people}
  - Baseline characteristics[| of the study population| by treatment group| of the participants]
  - Demographic and clinical characteristics [at baseline|of the {people}|at randomisation|at study entry]
  - Characteristics of {people} with {topic} [at enrolment|by study arm]
  - "[Patient|Participant|Sample] characteristics[| (intention-to-treat population)| (full analysis set)]"
  - Comparison of baseline data between the groups
notes:
  - "[Values are|Data are|Data are presented as] {mean_in_phrase} or {count_mark}[| unless otherwise stated]."
  - "[SD, standard deviation.|Percentages may not add up to 100 because of rounding.|All measurements were made before randomisation.]"
mentions:
  - "{table} [shows|summarises|describes] the {people} at baseline."
  - In all, {everyone} {people} with {topic} were [randomised|enrolled], and their characteristics are given in {table}.
  - Demographic and clinical data were recorded before allocation ({table}).
  - The sample was [broadly typical of|similar to] the {people} seen in routine practice.
