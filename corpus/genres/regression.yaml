about: Regression models, with odds ratios, hazard ratios or linear coefficients.
include: [shared/trials, shared/trials-items, shared/trials-prose]
document:
  ratio: =pick('OR', 'OR', 'HR')
  ratio_name: =if(ratio = 'OR', 'Odds ratio', 'Hazard ratio')
  ratio_heading: =pick(ratio, ratio, ratio_name)
  method: =if(ratio = 'OR', 'logistic', 'Cox')
  reference: Reference|Ref.|1.00|1|1 (reference)|ref|1.00 (Ref.)
  yes_and_no: =chance(0.4)
  contrasts: =chance(0.25)
  decimals: =pick(2, 2, 2, 3)
  model_names: =pick(list('Univariate', 'Multivariate'), list('Unadjusted', 'Adjusted'), list('Univariable analysis', 'Multivariable analysis'), list('Crude', 'Adjusted'), list('Univariate {method} regression', 'Multivariate {method} regression'), list('Unadjusted model', 'Adjusted for the other variables shown'))
let:
  linear: 0
  utmost: 1.75
  # What one unit of the outcome is worth in a linear model.
  unit_size: =if(linear, primary.sd / 2.2, 1)
  precision: =if(linear and unit_size < 0.5, 3, decimals)
  outcome: =lower(if(linear, primary, main_event))
cells:
  error: =round(max(0.004, unit_size * width * vary(1.00, 0.06) / sqrt(max(everyone, 70))), 3)
  drawn: =error * (z + normal(0.00, 0.35)) * if(model.position > 1, 0.85, 1)
  # Ratios level off short of 6, and those of social factors short of 3, however rare the level.
  b: =round(if(linear, drawn, drawn / sqrt(1 + (drawn / utmost) ^ 2)), 3)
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
    - label: =if(naming <= 3, 'Intervention group|Treatment group', '{treatment} vs {lower(control)}')
      chance: 0.6
      let: {z: "=normal(1.70, 1.3) * either(if(linear, primary.better, main_event.better), -1)", width: 4.2, step: 1}
    - {label: "Age|Age (years)|Age, per year", let: {z: "=normal(1.00, 1.5)", width: =2.2 / topic.sd, step: 1}}
    - {label: Female sex|Male sex|Sex (female)|Gender (male), when: topic.women < 100, chance: 0.8, let: {z: "=normal(0.00, 1.3)", width: 4.5, step: 1}}
    - {label: BMI|Body mass index (kg/m²), when: adult, chance: 0.4, let: {z: "=normal(0.50, 1.3)", width: 0.5, step: 2}}
    - {id: term, each: social, count: "spread(1, 3)", when: adult and not(flat), chance: 0.5, let: {utmost: 1.05}, use: term}
    - {id: term, each: topic.traits, count: 2..4, where: not(flat) or count(term) = 0, use: term}
    - {id: term, each: topic.outcomes, count: 1..4, where: sd < 45 and sd > 0.5, use: term}
  term:
    - one_of:
        - when: count(term) = 0 and not(sd) and yes_and_no and not(flat)
          label: =term
          let: {step: 2, dropped: 0}
          children:
            - each: list('No', 'Yes')
              let: {is_reference: =position = 1, z: "=normal(0.60, 1.8)", width: "=210 / sqrt(term.usual * (100 - term.usual))"}
        - when: count(term) = 0 and (sd or flat or not(yes_and_no))
          label: =if(contrasts, if(sd, if(unit, '{term} ({unit}, continuous)', '{term} (per unit increase)'), '{term} (yes vs no)'), with_unit(term, unit))
          let: {z: "=normal(0.60, 1.8)", width: "=if(sd, 2.2 / sd, 210 / sqrt(usual * (100 - usual)))", step: "=if(sd, 3, 2)"}
        - when: count(term) > 0
          label: =term
          # A factor stays in a model with all of its levels.
          let: {trend: "=normal(0.20, 0.7)", step: 2, dropped: 0}
          children:
            - each: term
              let: {is_reference: =position = 1, z: "=trend * sqrt(position) + normal(0.00, 0.8)", width: "=3.2 + 9 / sqrt(usual)"}
  ratio_columns:
    - one_of:
        - weight: 3
          when: joined
          children:
            - {label: "{ratio_heading} ({ci})|{ratio_heading} ({ci})|{ratio_name} (95% confidence interval)", value: =with_ci}
            - {label: =p_heading, when: with_p, value: =p_shown}
        - when: not(joined)
          children:
            - {label: =ratio_heading, value: =alone}
            - {label: =ci, value: =ci_alone}
            - {label: =p_heading, when: with_p, value: =p_shown}
  linear_columns:
    - {label: B|β|Coefficient|Estimate, value: =alone}
    - {label: SE|Std. error|SE, when: not(joined), value: "=if(in_model, round(error, precision))"}
    - {label: =ci, when: joined, value: =ci_alone}
    - {label: t, when: with_t, value: "=if(in_model, round(b / error, 2))"}
    - {label: =p_heading, value: =p_shown}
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
          - {label: =p_heading, value: =p_shown}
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
        let: {z: "=normal(0.80, 2.2)", width: "=either(regressor.scale, 4.0) * (0.8..1.2)", step: "=min(3, floor((position + 2) / 2))"}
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
  # The same terms for several outcomes.
  - weight: 2.5
    let: {linear: 1, joined: "=chance(0.5)", with_t: "=chance(0.5)", terms: =pick(term_sets)}
    columns:
      - {label: "Predictor|Fixed effect|Parameter||", stub: true}
      - {id: model, count: 1, use: linear_columns}
    rows:
      - id: measure
        each: topic.outcomes
        count: 2..6
        label: =measure_heading
        heading: Outcome|Dependent variable
        let: {unit_size: "=max(0.1, sd / 2.2)", precision: "=if(sd < 1.1, 3, 2)"}
        children:
          - {label: Intercept|Constant, when: control_first, let: {z: "=usual / sd * sqrt(max(everyone, 70)) / 2", width: 4.4}}
          - {id: term, each: terms, let: {z: "=normal(term.z_usual * better * 1.00, 1.2)", width: =term.scale}}
    captions:
      - "[Estimates of the fixed effects|Results of the linear mixed models|Parameter estimates] for each outcome"
    notes:
      - Each outcome has a model of its own. Coefficients are not standardised.
    mentions: &plain_mentions
      - "{table} gives the estimates from each model."
  # Blocks of terms entered in turn.
  - weight: 1.2
    when: everyone > 70
    nesting: sections
    let: {linear: 1, clarity: 0.8..1.8, with_t: "=chance(0.5)"}
    columns:
      - use: stub
      - id: model
        count: 1
        children:
          - use: linear_columns
          - {label: R², value: =explained}
          - {label: ΔR², value: =added}
    rows:
      - id: block
        count: 2..3
        label: Step {position}|Model {position}|Block {position}
        cells:
          # What a step explains follows from the t values of the terms that it adds.
          squares: =sum(down(if(term.block_entered = block.position, (b / error) ^ 2)))
          added: =round((1 - above(explained)) * squares / (squares + everyone - block.position - 2), 3)
          explained: =added + above(explained)
        children:
          - id: term
            each: last(term_sets)
            where: term.block_entered <= block.position
            let: {z: "=term.z_usual * better * clarity", width: =term.scale}
    captions:
      - Hierarchical regression analysis of {outcome} at follow-up
    notes:
      - ΔR² is the further share of the variance that each step explains.
    mentions: *plain_mentions
  # The levels of an exposure across the top, and the models down the side.
  - weight: 1.5
    when: everyone > 150
    nesting: sections
    let: {models: 2..4, levels: "=pick(3, 4, 4)", exposure: =pick(topic.outcomes), counted: "=chance(0.75)"}
    cells:
      at_risk: =floor((everyone + level.position - 1) / levels)
      events: =max(2, round(at_risk * min(0.6, max(0.12, usual / 100)) * exp(slope * (level.position - 2.5)) * (0.88..1.12)))
      first_events: =first(across(event.events_here, level))
      log_odds: =ln(event.events_here / (at_risk - event.events_here) * (floor(everyone / levels) - first_events) / first_events) * shrink
      error: =sqrt(1 / event.events_here + 1 / (at_risk - event.events_here) + 1 / first_events + 1 / (floor(everyone / levels) - first_events)) / sqrt(shrink)
    columns:
      - {stub: true}
      - label: "{if(levels = 3, 'Tertile', 'Quartile')} of {lower(exposure)} at baseline"
        children:
          - {id: level, count: levels, label: "{if(levels = 3, 'T', 'Q')}{position}{if(position = 1, ' (lowest)', '')}", value: =line}
      - {label: "{p_heading}, highest vs lowest", chance: 0.7, value: "=p_of_z(last(across(log_odds / error, level)))"}
    rows:
      - id: event
        each: topic.events
        count: 1..4
        let: {slope: "=normal(0.00, 0.13)"}
        cells: {events_here: =events}
        children:
          - {label: "Events/participants|No. of events/total", when: counted, cells: {line: "{event.events_here}/{at_risk}"}}
          - each: list('Unadjusted|Crude model', 'Model 1', 'Model 2', 'Model 3')
            order: first
            count: models
            let: {shrink: "=1 - (position - 1) * (0.02..0.12)"}
            cells:
              line: =if(level.position = 1, reference, interval(round(exp(log_odds), 2), round(exp(log_odds - 1.96 * error), 2), round(exp(log_odds + 1.96 * error), 2)))
    captions:
      - Odds ratios (95% confidence intervals) by {lower(exposure)} at baseline
    notes:
      - The first model after the crude one allows for age and treatment group, and later ones for further risk factors.
    mentions: *plain_mentions
  # The counts behind each odds ratio.
  - weight: 2
    when: everyone > 160
    stub_columns: 2
    let: {rate: "=min(0.6, max(0.25, main_event.usual / 100))", total_events: "=round(everyone * rate)"}
    cells:
      usable: =min(with_event, without, first(down(with_event)), first(down(without))) > 0
      crude: =ln(with_event / without * first(down(without)) / first(down(with_event)))
      crude_error: =sqrt(1 / with_event + 1 / without + 1 / first(down(with_event)) + 1 / first(down(without)))
      b: =if(usable, crude * if(model.position > 1, kept, 1))
      error: =if(usable, crude_error * if(model.position > 1, 1.07, 1))
      in_model: =usable and level.position > 1
      otherwise: =if(level.position = 1, reference, none)
    columns:
      - {label: "Variable|Factor|", value: "=if(level.position = 1, factor)"}
      - {label: "Category||", value: =level}
      - one_of:
          - {label: "{main_event}, n/N (%)", value: "{with_event}/{members} ({either(round(100 * with_event / members, 1), none)})"}
          - label: =main_event
            children:
              - {label: "Yes (n = {total_events})", value: "=share(with_event, total_events)"}
              - {label: "No (n = {everyone - total_events})", value: "=share(without, everyone - total_events)"}
      - id: model
        count: 1..2
        children:
          - {label: "{if(model.position = 1, 'Crude', 'Adjusted')} OR ({ci})", value: =with_ci}
          - {label: =p_heading, when: not(control_first), value: =p_shown}
    rows:
      - id: factor
        each: list(if(adult, sample(social, 2..4)), sample(topic.traits, 4))
        where: not(factor.sd)
        label: ""
        children:
          - id: level
            each: if(count(factor) > 0, factor, list('No', 'Yes'))
            let:
              part: =1.0 * if(count(factor) > 0, level.usual, if(position = 2, factor.usual, 100 - factor.usual))
              event_weight: =vary(part, 0.22)
              other_weight: =vary(part, 0.12)
              with_event: =split(total_events, event_weight)
              without: =split(everyone - total_events, other_weight)
              members: =with_event + without
              kept: =0.60..1.10
    captions:
      - "[Factors associated with|Odds ratios for] {outcome}"
    notes:
      - OR, odds ratio; CI, confidence interval.
    mentions: *plain_mentions
  # Several models side by side, each with more terms than the last.
  - weight: 1.5
    nesting: sections
    let: {stepped: 1, joined: "=chance(0.5)", with_p: "=chance(0.5)", linear: "=chance(0.4)"}
    columns:
      - use: stub
      - {when: not(linear), id: model, count: 3, label: "Model {position}", use: ratio_columns}
      - {when: linear, id: model, count: 3, label: "Model {position}", use: linear_columns}
    captions:
      - Sequentially adjusted regression models for {outcome}
    notes:
      - Each model adds further terms to the one before it.
  # Answers to a questionnaire as predictors, in one model or in several side by side.
  - weight: 6.5
    when: surveyed and everyone > 70
    nesting: sections
    let: {utmost: 1.05, wide: "=chance(0.35)", joined: "=not(wide) and chance(0.7)", with_p: "=wide or chance(0.7)", dropped: "=chance(0.4)"}
    columns:
      - {label: "Predictor, as reported at baseline|Explanatory variable||", stub: true}
      - id: model
        count: if(wide, 3, 2)
        label: =nth(list('Unadjusted (one predictor at a time)', 'Adjusted for age and treatment group', 'Further adjusted for severity at baseline'), position)
        use: ratio_columns
    rows:
      - {id: term, each: circumstances, count: 1..3, use: term}
      - id: area
        each: reports
        count: 1..3
        children: [{each: area, count: 2..6, let: {z: "=normal(0.70, 1.2) * better * either(main_event.better, -1)", width: "=210 / sqrt(usual * (100 - usual))"}}]
      - id: area
        each: rating_scales
        count: 1
        chance: 0.6
        children: [{each: area, count: 2..4, label: "{name} ({initials_used}), per point", let: {z: "=normal(0.90, 1.2) * better * either(main_event.better, -1)", width: =2.2 / sd}}]
    captions:
      - Baseline answers as predictors of {outcome}
lists:
  term_sets: |
    name; z_usual; scale; block_entered
    Mixed model
      Group|Group (intervention vs control); 0; 4.2
      Time|Time (follow-up vs baseline); 2.2; 3.2
      Group × time|Group × time interaction; 1.8; 4.5
    Mixed model with covariates
      Age (years); 0.3; 0.2
      Intervention group; 0; 4.2
      Visit; 2; 1.8
      Intervention group × visit; 1.6; 2.6
    Covariance
      Age; 0.6; 0.2; 1
      Severity at entry; -1.8; 1.1; 1
      Expectation of benefit; 1.8; 1.1; 2
      Treatment group|Allocated to the intervention; 2.6; 4.2; 3
  regressors: |
    name; scale
    Baseline outcome; 1.6
    Age; 0.15
    Household size; 0.7
    Log household income; 2
    Years of schooling of head; 0.4
    Distance to clinic (km); 0.25
    Rural; 3.5
    Insured; 3.5
    Asset index; 1.5
    Treatment × rural; 5
    Treatment × baseline outcome; 2.4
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
