about: The participants of a trial at its start, by arm.
include: [shared/trials]
columns:
  - label: Characteristic|Variable|
    stub: true
  - id: arm
    each: topic.arms
    count: 2..3
    same: true
    let: {n: "=vary(size, 0.05)"}
    label: "{arm} // (n = {n})"
    value: =summary
  - label: Total // (N = {n})
    chance: 0.4
    let: {n: "=sum(across(n, arm))"}
    cells:
      count: =sum(across(count, arm))
      m: =round(sum(across(m * n, arm)) / n, 1)
      s: =mean(across(s, arm))
    value: =summary
  - label: P value|p
    chance: 0.6
    value: =p
rows:
  - id: variable
    each: characteristics
    count: 3..5
    one_of:
      - when: variable.mean
        label: =with_unit(variable.name, unit)
        cells:
          m: =normal(mean, sd / sqrt(n))
          s: =vary(sd, 0.1)
          summary: =deviation(m, s)
          p: =p_of_means(across(m), across(s), across(n))
      - when: variable.share
        label: "{variable}, {share_heading}"
        cells:
          count: =binomial(n, share / 100)
          summary: =share(count, n)
          p: =p_of_counts(across(count), across(n))
      - when: count(variable) > 0
        label: =noted(variable, 'As the participant reported it.')
        cells:
          p: =p_of_table(down(across(count)))
        children:
          - each: variable
            cells:
              weight: =vary(share, 0.15)
              count: =split(n, weight)
              summary: =share(count, n)
captions:
  - Baseline characteristics of the {sum(across(n, arm))} participants
notes:
  - Values are {deviation('mean', 'SD')} or {share_heading}.
mentions:
  - "{table} shows the participants at baseline."
