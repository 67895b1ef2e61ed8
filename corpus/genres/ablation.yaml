about: What each component or setting adds to a model's scores.
include: [shared/computing]
let:
  k: 2..4
  knob: =pick(knobs)
  peak: 0.4..0.8
parts:
  scores:
    - one_of:
        - {id: metric, each: task.metrics, count: 1..4, label: "{metric} {arrow}", value: &best "=bold(score, score = if(metric.top, max(down(score)), min(down(score))))"}
        - label: =metric
          children:
            - {id: set, each: task.sets, count: 2..4, let: {ease: "=normal(0.00, 0.4)"}, value: *best}
        - id: set
          each: task.sets
          count: 2
          let: {ease: "=normal(0.00, 0.4)"}
          children:
            - {id: metric, each: task.metrics, count: 2, order: first, label: "{metric} {arrow}", value: *best}
  steps:
    - each: knob.steps
      count: 3..6
      order: consecutive
      let: {skill: "=0.2 - (position / repeats - peak) ^ 2"}
variants:
  # Ticks, with the components added one by one, or in every combination.
  - weight: 4
    let: {all_ways: "=k < 4 and chance(0.5)"}
    stub_columns: 0
    columns:
      - {label: "\\#|ID|Exp.|", chance: 0.4, stub: true}
      - label: Components|Modules||
        children:
          - id: module
            each: task.modules
            count: k
            value: =tick(if(all_ways, remainder(floor((position - 1) / 2 ^ (module.position - 1)), 2) = 1, position > module.position))
      - use: scores
    rows:
      - count: if(all_ways, 2 ^ k, k + 1)
        label: "{position}|({position})|M{position}"
        let: {skill: =0.55 * position / repeats - 0.36}
  # Components taken away, with the difference from the full model.
  - weight: 3
    let: {inline: "=chance(0.5)"}
    columns:
      - {label: Variant|Model|Configuration|Setting, stub: true}
      - id: metric
        each: task.metrics
        count: 1..3
        label: =if(not(inline) and repeats > 1, metric)
        children:
          - label: =if(not(inline) and metric.repeats > 1, 'Score|Value', metric)
            value: =if(inline and change, '{score} ({change})', score)
          - {label: Δ|Diff., when: not(inline), value: "=either(change, none)"}
    rows:
      - {id: full, label: "Full model|{system}|{system} (full)", let: {skill: 0.22}}
      - id: module
        each: task.modules
        count: 2..6
        label: w/o {lower(module)}|– {module}|No {lower(module)}
        let: {skill: -0.15..0.10}
        cells: {change: =signed(score - full.score)}
  # Components added in turn.
  - weight: 2
    columns:
      - {label: Method|Configuration|, stub: true}
      - {label: =metric, value: =score}
      - {label: Δ|Change, value: "=if(above(score), signed(score - above(score)), none)"}
      - {label: Params (M), chance: 0.5, value: =params}
      - {label: GPU hours|Training time (h), chance: 0.3, value: "=round(params * 0.4 + position, 1)"}
    rows:
      - id: module
        each: task.modules
        count: 3..6
        order: random
        label: =if(position = 1, 'Baseline', '+ {module}')
        let: {skill: =0.6 * position / repeats - 0.4, params: "=if(position = 1, spread(5.0, 90.0), above(params) + pick(0, 0.1..2.5))"}
    captions:
      - Effect of adding each component in turn, on {set}
      - From the baseline to {system}, step by step
  # One setting.
  - weight: 2
    columns:
      - {label: =knob, stub: true}
      - use: scores
    rows:
      - use: steps
    captions:
      - Sensitivity to {lower(knob)}
      - Effect of varying {lower(knob)}, with all else fixed
  # Several settings.
  - weight: 2
    columns:
      - {label: Value|Setting, stub: true}
      - use: scores
    rows:
      - {id: knob, each: knobs, count: 2..4, label: =knob, heading: Hyperparameter|Factor, let: {peak: 0.4..0.8}, use: steps}
    captions:
      - Sensitivity of {system} to its hyperparameters
      - Design choices. One factor is varied at a time
  # One setting across the page.
  - weight: 1
    columns:
      - {label: =knob, stub: true}
      - each: knob.steps
        count: 4..7
        order: consecutive
        let: {skill: "=0.2 - (position / repeats - peak) ^ 2"}
        value: =score
    rows:
      - {id: metric, each: task.metrics, count: 1..3}
    captions:
      - Influence of {lower(knob)} on {set}
captions:
  - Ablation study[ of {system}| of the proposed components|]
  - Contribution of each component[ of {system}|]
  - Ablations for {task}
  - Component analysis. All variants use the same training schedule
notes:
  - Each entry is the mean of {runs} runs.
  - All variants were trained from scratch, and evaluated on the validation split.
mentions:
  - "{table} isolates the effect of the design choices in {system}."
  - We change one thing at a time and keep the rest of the training recipe fixed.
  - No single choice in {table} accounts for the whole improvement in {metric}.
