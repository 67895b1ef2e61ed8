about: The effect of a treatment within subgroups, with tests of interaction.
include: [shared/trials, shared/trials-prose]
document:
  # A trial of several arms compares the first treatment with the control.
  treated_all: =nth(sizes, if(control_first, 2, 1))
  control_all: =nth(sizes, control_at)
  treated_name: =nth(arms, if(control_first, 2, 1))
  control_name: =nth(arms, control_at)
  rate: =max(0.2, main_event.usual / 100)
  treated_events: =max(2, binomial(treated_all, rate * exp(either(main_event.better, -1) * min(0.25, strength / 2))))
  control_events: =max(2, binomial(control_all, rate))
  cut: =round(topic.usual / if(adult, 5, 1)) * if(adult, 5, 1)
let:
  overall_gap: =either(primary.better, -1) * strength * 0.6 * primary.sd
  precision: =if(primary.sd < 3, 2, 1)
cells:
  valid: =e1 > 0 and e0 > 0 and e1 < n1 and e0 < n0
  log_ratio: =ln(e1 / n1 / (e0 / n0))
  variance: =1 / e1 - 1 / n1 + 1 / e0 - 1 / n0
  effect: =if(continuous, difference, log_ratio)
  error: =if(continuous, primary.sd * sqrt(1 / n1 + 1 / n0), sqrt(variance))
  usable: =if(continuous, n1 > 1 and n0 > 1, valid)
  estimate: =if(continuous, round(effect, precision), round(exp(effect), 2))
  low: =if(continuous, round(effect - 1.96 * error, precision), round(exp(effect - 1.96 * error), 2))
  high: =if(continuous, round(effect + 1.96 * error, precision), round(exp(effect + 1.96 * error), 2))
  # Cochran's test of heterogeneity, on the levels that give an estimate.
  w: =if(usable, 1 / error ^ 2)
  weighted: =if(usable, w * effect)
  squared: =if(usable, w * effect ^ 2)
parts:
  factors:
    - id: factor
      each: list(sample(basics, 3), sample(topic.traits, 4), if(adult and size > 80, sample(social, 2)))
      where: not(sd) and (factor <> 'Sex' or topic.women < 100) and (size > 60 or count(factor) < 3 and not(usual < 25))
      count: 3..7
      label: =factor
      heading: Factor|Characteristic
      cells:
        interaction: =if(count(down(w)) > 1, p_of_chi_square(abs(sum(down(squared)) - sum(down(weighted)) ^ 2 / sum(down(w))), count(down(w)) - 1), none)
      use: levels
  levels:
    - each: if(count(factor) > 0, factor, answers)
      id: level
      let:
        part: =if(count(factor) > 0, level.usual, if(level = 'Yes', factor.usual, 100 - factor.usual))
        w1: =vary(part * 1.0, 0.1)
        w0: =vary(part * 1.0, 0.1)
        n1: =split(treated_all, w1)
        n0: =split(control_all, w0)
        # Events are dealt out level by level, so that they add up and never pass a level's size.
        n1_left: =if(position = 1, treated_all, above(n1_left - n1))
        n0_left: =if(position = 1, control_all, above(n0_left - n0))
        e1_left: =if(position = 1, treated_events, above(e1_left - e1))
        e0_left: =if(position = 1, control_events, above(e0_left - e0))
        e1: =max(0, e1_left - n1_left + n1, min(n1, e1_left, round(e1_left * n1 / max(1, n1_left) + normal(0.00, 0.3) * sqrt(n1))))
        e0: =max(0, e0_left - n0_left + n0, min(n0, e0_left, round(e0_left * n0 / max(1, n0_left) + normal(0.00, 0.3) * sqrt(n0))))
        noise: =normal(0.000, 2) * primary.sd / sqrt(n1 + n0 + 1)
        difference: =overall_gap + noise - sum(down(noise * (n1 + n0))) / (treated_all + control_all)
  estimates:
    - one_of:
        - {weight: 3, label: "{effect_name} ({ci})", value: "=if(usable, interval(estimate, low, high), none)"}
        - children:
            - {label: =effect_name, value: "=if(usable, estimate, none)"}
            - {label: =ci, value: "=if(usable, bounds(low, high), none)"}
    - {label: =p_heading, chance: 0.35, value: "=if(usable, p_of_z(effect / error), none)"}
    - {label: P for interaction|Interaction p|P value for interaction, chance: 0.85, value: =interaction}
rows:
  - label: Overall|All {people}
    chance: 0.6
    let: {n1: =treated_all, n0: =control_all, e1: =treated_events, e0: =control_events, difference: =overall_gap}
  - use: factors
variants:
  - weight: 3
    let: {effect_name: RR|Risk ratio|Relative risk, outcome: =lower(main_event), form: 1..3}
    columns:
      - {label: "Subgroup|", stub: true}
      - one_of:
          - weight: 2
            children:
              - {label: =treated_name, value: "=if(form = 1 or n1 = 0, '{e1}/{n1}', '{e1}/{n1} ({round(100 * e1 / n1, 1)})')"}
              - {label: =control_name, value: "=if(form = 1 or n0 = 0, '{e0}/{n0}', '{e0}/{n0} ({round(100 * e0 / n0, 1)})')"}
          - children:
              - {label: =treated_name, children: [{label: Events, value: =e1}, {label: Total|N, value: =n1}]}
              - {label: =control_name, children: [{label: Events, value: =e0}, {label: Total|N, value: =n0}]}
      - use: estimates
  - weight: 1.5
    let: {continuous: 1, effect_name: Mean difference|Difference|Treatment effect, outcome: =lower(primary)}
    columns:
      - {label: "Subgroup|", stub: true}
      - {label: "n|N|No. of {people}", value: =n1 + n0}
      - use: estimates
lists:
  basics: |
    name; usual
    Age|Age (years)|Age group
      <{cut}; 48
      ≥{cut}; 52
    Sex
      Male; =100 - topic.women
      Female; =topic.women
    Baseline severity|Severity at entry
      Below the median; 50
      At or above the median; 50
    Type of centre|Site
      University hospital; 58
      Community hospital; 42
  answers: |
    name
    Yes
    No
captions:
  - "[Subgroup analyses|Prespecified subgroup analyses] of {outcome}"
  - Effect of treatment on {outcome} [in subgroups|according to baseline characteristics]
notes:
  - Estimates compare {lower(treated_name)} with {lower(control_name)}. CI, confidence interval.
  - The intervals are not adjusted for multiple comparisons.
mentions:
  - "{table} shows the effect on {outcome} within each subgroup."
  - The subgroups were defined by characteristics that had been recorded before randomisation.
