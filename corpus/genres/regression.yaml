about: Regression models, with odds ratios, hazard ratios or linear coefficients.
include: [shared/trials, shared/trials-prose]
document:
  ratio: =pick('OR', 'OR', 'HR')
  ratio_name: =if(ratio = 'OR', 'Odds ratio', 'Hazard ratio')
  ratio_heading: =pick(ratio, ratio, ratio_name)
  method: =if(ratio = 'OR', 'logistic', 'Cox')
  reference: Reference|Ref.|1.00|1|1 (reference)|ref
  decimals: =pick(2, 2, 2, 3)
  model_names: =pick(list('Univariate', 'Multivariate'), list('Unadjusted', 'Adjusted'), list('Univariable analysis', 'Multivariable analysis'), list('Crude', 'Adjusted'))
let:
  linear: 0
  # What one unit of the outcome is worth in a linear model.
  unit_size: =if(linear, primary.sd / 2.2, 1)
  precision: =if(linear and unit_size < 0.5, 3, decimals)
  outcome: =lower(if(linear, primary, main_event))
cells:
  error: =round(max(0.004, unit_size * width * vary(1.00, 0.06) / sqrt(max(everyone, 70))), 3)
  b: =round(error * (z + normal(0.00, 0.35)) * if(model.position > 1, 0.85, 1), 3)
  in_model: =not(is_reference) and (not(dropped) or model.position = 1 or abs(z) > 1.3) and (not(stepped) or step <= model.position)
  p: =if(in_model, p_of_z(b / error))
  estimate: =round(if(linear, b, exp(b)), precision)
  low: =round(if(linear, b - 1.96 * error, exp(b - 1.96 * error)), precision)
  high: =round(if(linear, b + 1.96 * error, exp(b + 1.96 * error)), precision)
  otherwise: =if(is_reference and (not(dropped) or model.position = 1) and (not(stepped) or step <= model.position), if(linear, 'Reference|Ref.', reference))
  alone: =if(in_model, estimate, otherwise)
  with_ci: =if(in_model, interval(estimate, low, high), otherwise)
  ci_alone: =if(in_model, bounds(low, high))
parts:
  stub:
    - {label: "Variable|Variables|Predictor|Factor|Covariate|||", stub: true}
  # A `term` has a true `z`, and a `width` that sets its standard error.
  terms:
    - label: =if(naming <= 5, 'Intervention group|Treatment group', '{treatment} vs {lower(control)}')
      chance: 0.6
      let: {z: "=normal(-1.50, 1.3)", width: 4.2, step: 1}
    - {label: "Age|Age (years)|Age, per year", let: {z: "=normal(1.00, 1.5)", width: =2.2 / topic.sd, step: 1}}
    - {label: Female sex|Male sex|Sex (female)|Gender, when: topic.women < 100, chance: 0.8, let: {z: "=normal(0.00, 1.3)", width: 4.5, step: 1}}
    - {label: BMI|Body mass index (kg/m²), when: adult, chance: 0.4, let: {z: "=normal(0.50, 1.3)", width: 0.5, step: 2}}
    - {id: term, each: social, count: "spread(1, 3)", when: adult and not(flat), chance: 0.5, use: term}
    - {id: term, each: topic.traits, count: 2..4, where: not(flat) or count(term) = 0, use: term}
    - {id: term, each: topic.outcomes, count: 1..4, where: sd < 45 and sd > 0.5, use: term}
  term:
    - one_of:
        - when: count(term) = 0
          label: =with_unit(term, unit)
          let: {z: "=normal(0.60, 1.8)", width: "=if(sd, 2.2 / sd, 210 / sqrt(usual * (100 - usual)))", step: "=if(sd, 3, 2)"}
        - when: count(term) > 0
          label: =term
          let: {trend: "=normal(0.20, 0.7)", step: 2}
          children:
            - each: term
              let: {is_reference: =position = 1, z: "=trend * sqrt(position) + normal(0.00, 0.8)", width: "=3.2 + 9 / sqrt(usual)"}
  ratio_columns:
    - one_of:
        - weight: 3
          when: joined
          children:
            - {label: "{ratio_heading} ({ci})|{ratio_heading} ({ci})|{ratio_name} (95% confidence interval)", value: =with_ci}
            - {label: =p_heading, when: with_p, value: =p}
        - when: not(joined)
          children:
            - {label: =ratio_heading, value: =alone}
            - {label: =ci, value: =ci_alone}
            - {label: =p_heading, when: with_p, value: =p}
  linear_columns:
    - {label: B|β|Coefficient|Estimate, value: =alone}
    - {label: SE|Std. error|SE, when: not(joined), value: "=if(in_model, round(error, precision))"}
    - {label: =ci, when: joined, value: =ci_alone}
    - {label: t, when: with_t, value: "=if(in_model, round(b / error, 2))"}
    - {label: =p_heading, value: =p}
rows:
  - use: terms
variants:
  - weight: 3
    let: {joined: "=chance(0.5)", with_p: "=chance(0.85)"}
    columns:
      - use: stub
      - {id: model, count: 1, use: ratio_columns}
  - weight: 3
    let: {joined: "=chance(0.6)", with_p: "=chance(0.85)", dropped: "=chance(0.5)"}
    columns:
      - use: stub
      - id: model
        count: 2
        label: =nth(model_names, position)
        use: ratio_columns
    captions:
      - Univariable and multivariable {method} regression for {outcome}
      - Crude and adjusted {lower(ratio_name)}s for {outcome}
  - weight: 1.2
    let: {stepped: 1}
    columns:
      - use: stub
      - label: "{ratio_heading} ({ci})"
        children:
          - {id: model, count: 3, label: "Model {position}", value: "=if(in_model, raised(with_ci, stars(p)), otherwise)"}
    notes:
      - "* p < 0.05, ** p < 0.01, *** p < 0.001."
  # As a statistics program prints it.
  - weight: 1.2
    let: {flat: 1}
    columns:
      - use: stub
      - id: model
        count: 1
        children:
          - {label: B|β, value: =b}
          - {label: SE|S.E., value: =error}
          - {label: Wald|Wald χ², chance: 0.7, value: "=round((b / error) ^ 2, 3)"}
          - {label: df, chance: 0.3, value: 1}
          - {label: =p_heading, value: =p}
          - {label: "=if(chance(0.3), 'Exp(B)', ratio)", value: =estimate}
          - label: =ci
            children: [{label: Lower, value: =low}, {label: Upper, value: =high}]
  - weight: 2.5
    let: {linear: 1, joined: "=chance(0.5)", with_t: "=chance(0.4)", flat: "=chance(0.6)"}
    columns:
      - use: stub
      - one_of:
          - {weight: 2, id: model, count: 1, use: linear_columns}
          - {id: model, count: 2, label: "=nth(model_names, position)", use: linear_columns}
    rows:
      - {label: Intercept|Constant|(Intercept), chance: 0.5, let: {z: "=4.00..9.00", width: "=primary.usual / unit_size * sqrt(max(everyone, 70)) / 9"}}
      - use: terms
    captions:
      - "[Multiple linear regression|Linear regression models|Regression coefficients] for {outcome}"
      - Predictors of {outcome} at follow-up
    notes:
      - Coefficients are not standardised. The outcome is {outcome} at the last visit.
  # The economists' form.
  - weight: 1.8
    let: {linear: 1, precision: 3, unit_size: "=pick(0.25, 0.5, 1)", fit: "=0.040..0.220"}
    cells:
      level: =if(p < 0.01, '***', if(p < 0.05, '**', if(p < 0.1, '*')))
    columns:
      - {label: "|Variables|", stub: true}
      - one_of:
          - {weight: 2, id: model, count: 3..6, label: "({position})", value: =line}
          - label: "Dependent variable: {outcome}"
            children: [{id: model, count: 3..5, label: "({position})", value: =line}]
          - {id: model, count: 3..4, label: "({position})", children: [{label: "=nth(list('OLS', 'OLS', 'FE', 'IV'), model.position)", value: =line}]}
    rows:
      - id: regressor
        each: list('Treatment|Treated|Assigned to treatment', sample(regressors, 2..7))
        let: {z: "=normal(0.80, 2.2)", width: "=spread(0.5, 4.0)", step: "=min(3, floor((position + 2) / 2))"}
        children:
          - cells: {line: "=if(step <= model.position, raised(regressor.coefficient, regressor.marks))"}
          - cells: {line: "=if(step <= model.position, '({regressor.standard_error})')"}
        cells: {coefficient: =b, standard_error: =error, marks: =level}
      - {label: Site fixed effects|Strata fixed effects, chance: 0.6, cells: {line: "=if(model.position > 2, 'Yes', 'No')"}}
      - {label: Baseline controls|Controls, chance: 0.4, cells: {line: "=if(model.position > 1, 'Yes', 'No')"}}
      - {label: Observations|N, cells: {line: "=everyone - floor(everyone * 0.015) * min(2, model.position - 1)"}}
      - {label: R²|R-squared|Adjusted R², cells: {line: "=round(fit * sqrt(model.position) + (0.000..0.008), 3)"}}
    captions:
      - "[Treatment effects on|Impact of the programme on|Intention-to-treat estimates for] {outcome}"
    notes:
      - The outcome is standardised. [Robust standard errors|Standard errors, clustered by site,] are in parentheses.
      - "*** p < 0.01, ** p < 0.05, * p < 0.1."
    mentions:
      - "{table} reports the estimates, with controls added from left to right."
lists:
  regressors: |
    name
    Baseline outcome
    Age
    Household size
    Log household income
    Years of schooling of head
    Distance to clinic (km)
    Rural
    Insured
    Asset index
    Treatment × rural
    Treatment × baseline outcome
captions:
  - "[Multivariable|Multivariate] {method} regression [analysis of|model for] {outcome}"
  - "[Factors associated with|Predictors of] {outcome}[| in {people} with {topic}]"
  - "{ratio_name}s for {outcome}"
notes:
  - "{ratio}, {lower(ratio_name)}; CI, confidence interval."
  - "[Estimates for continuous variables are per unit.|Participants with a missing covariate were left out.]"
mentions:
  - "{table} [shows|gives] the results of the regression analysis for {outcome}."
  - "{if(in_model and not(step = 2), 'The estimate for “{lower(label)}” was {estimate}, with a 95% confidence interval from {low} to {high}.')}"
  - Candidate predictors were chosen in advance on clinical grounds.
