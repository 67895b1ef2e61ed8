about: Correlations between the measures of a study, as a matrix or as coefficients with P values.
include: [shared/trials, shared/trials-prose]
document:
  coefficient: =pick('Pearson', 'Spearman')
  decimals: =pick(2, 2, 3)
let:
  variables: =sample(topic.outcomes, 4..8)
cells:
  # Each measure loads on one common factor, so a matrix is symmetric and could really occur.
  row_load: =either(damping, 1) * either(down_measure.better, -1) * (0.15 + 0.7 * remainder(sqrt(down_measure.usual) * salt, 1))
  column_load: =either(top_measure.better, -1) * (0.15 + 0.7 * remainder(sqrt(top_measure.usual) * salt, 1))
  r: =round(row_load * column_load + 0.16 * (remainder(sqrt(down_measure.usual + top_measure.usual) * salt, 1) - 0.5), decimals)
  p: =p_of_t(r * sqrt((everyone - 2) / (1 - r * r)), everyone - 2)
  starred: =raised(r, if(p < 0.01, '**', if(p < 0.05, '*')))
variants:
  - weight: 3
    let: {half: "=pick(1, 1, 1, -1, 0)", numbered: "=chance(0.65)", diagonal: "=pick(1, '–', '1.00')", described: "=chance(0.3)"}
    columns:
      - {label: "Variable|Measure|", stub: true}
      - {label: M|Mean, when: described, value: "=round(usual + 0.3 * sd * (luck - 0.5), digits)"}
      - {label: SD, when: described, value: "=round(sd * (0.9 + 0.2 * luck), digits)"}
      - id: top_measure
        each: variables
        label: =if(numbered, position, top_measure)
        value: =if(top_measure.position = down_measure.position, diagonal, if(half * (down_measure.position - top_measure.position) >= 0, starred))
    rows:
      - {id: down_measure, each: variables, label: "=if(numbered, '{position}. {down_measure}', down_measure)"}
    captions:
      - "[Correlation matrix of|Intercorrelations among|{coefficient} correlations between] the [study variables|baseline measures] (N = {everyone})"
    notes:
      - "* p < 0.05; ** p < 0.01 (two-tailed)."
  - weight: 3
    let: {targets: "=1..3"}
    columns:
      - {label: "Variable|Parameter|", stub: true}
      - id: top_measure
        each: topic.outcomes
        order: first
        count: targets
        children:
          - {label: "=if(coefficient = 'Pearson', 'r', 'rho|ρ|r')", value: =r}
          - {label: =p_heading, value: =p}
    rows: &others
      - {id: down_measure, each: ages, when: adult, let: {damping: 0.35}}
      - {id: down_measure, each: body, count: 1..2, when: adult and topic.name <> 'obesity', chance: 0.5, let: {damping: 0.3}}
      - {id: down_measure, each: topic.outcomes, where: "down_measure <> nth(topic.outcomes, 1) and (targets < 2 or down_measure <> nth(topic.outcomes, 2)) and (targets < 3 or down_measure <> nth(topic.outcomes, 3))"}
  - weight: 1.2
    let: {targets: 3, form: "=1..3"}
    columns:
      - {label: "Variable|", stub: true}
      - {id: top_measure, each: topic.outcomes, order: first, count: 3, value: "=if(form = 1, starred, if(form = 2, '{r} ({p})', bold(r, p < 0.05)))"}
    rows: *others
    notes:
      - "{if(form = 1, '* p < 0.05; ** p < 0.01.', if(form = 2, 'P values are in brackets.', 'Coefficients in bold are significant at the 5% level.'))}"
  - weight: 0.8
    let: {variables: "=sample(topic.outcomes, 3..5)"}
    columns:
      - {stub: true}
      - {id: top_measure, each: variables, value: =line}
    rows:
      - id: down_measure
        each: variables
        children:
          - {label: "{coefficient} correlation|r", cells: {line: "=if(top_measure = down_measure, 1, r)"}}
          - {label: Sig. (2-tailed)|p, cells: {line: "=if(top_measure <> down_measure, p)"}}
lists:
  ages: |
    name; usual; sd
    Age; =topic.usual + 0.3; =topic.sd
captions:
  - "[Correlations|{coefficient} correlation coefficients] between {lower(primary)} and other [variables|measures]"
  - "[Associations|Relations] among the measures at baseline"
notes:
  - "{coefficient} coefficients, based on {everyone} {people}."
mentions:
  - The correlations are [shown|reported] in {table}.
  - "{if(down_measure <> top_measure, 'The correlation of {lower(down_measure)} with {lower(top_measure)} was {r}.')}"
