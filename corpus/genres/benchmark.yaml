about: Methods compared on data sets and metrics, with the best in bold.
include: [shared/computing]
let:
  seeds: =chance(0.2)
  marks_best: =chance(0.85)
  base_size: =vary(task.size, 0.3)
  backbone: =pick(task.backbones)
  gaps: =pick(0, 0, 0.08)
cells:
  found: =if(is_baseline and chance(gaps), none, score)
  shown: =bold(if(seeds, deviation(found, error), found), marks_best and found = best)
parts:
  methods:
    - id: method
      each: task.methods
      count: 2..11
      label: "{method} {if(cites, '[{1..68}]')}"
      let:
        is_baseline: =position > 1
        skill: =lift + 0.4 * position / repeats - 0.3 + normal(0.00, 0.04)
        params: =vary(base_size, 0.5)
    - &ours
      label: =ours
      let: {skill: =lift + 0.19, params: "=vary(base_size, 0.2)"}
  stub:
    - {label: Method|Model|Methods|Approach|, stub: true}
  metrics:
    - id: metric
      each: task.metrics
      count: 2..4
      same: true
      label: "{metric} {arrow}"
      let: &best
        best: =if(metric.top, max(down(found)), min(down(found)))
      value: =shown
rows:
  - use: methods
variants:
  # One metric on many data sets.
  - weight: 4
    let: {gaps: 0}
    columns:
      - use: stub
      - {label: "Params (M)|\\#Params (M)|Size (M)", chance: 0.25, value: =params}
      - label: =if(chance(0.3), metric)
        children:
          - id: set
            each: task.sets
            count: 3..7
            let: {ease: "=normal(0.00, 0.4)", best: "=if(metric.top, max(down(found)), min(down(found)))"}
            value: =shown
      - label: Avg.|Average|Mean
        chance: 0.65
        let: {best: "=if(metric.top, max(down(average)), min(down(average)))"}
        cells: {average: "=rounded_mean(across(score, set))"}
        value: =bold(average, marks_best and average = best)
    captions:
      - "{metric} on {count(across(1, set))} benchmarks for {task}"
      - Comparison with the state of the art in {task} ({metric})
      - Main results. We report {metric} on the test split of each dataset
  # Metrics under each data set.
  - weight: 4
    let: {seeds: 0}
    columns:
      - use: stub
      - id: set
        each: task.sets
        count: 2..3
        let: {ease: "=normal(0.00, 0.3)"}
        use: metrics
        label: =set
  # One data set.
  - weight: 3
    columns:
      - use: stub
      - {label: Backbone|Encoder, when: task.size, chance: 0.25, value: =backbone}
      - use: metrics
      - {label: "Params (M)|\\#Param. (M)", chance: 0.4, value: =params}
      - {label: GFLOPs|FLOPs (G), chance: 0.25, value: "=round(params * (0.8..2.5), 1)"}
      - {label: Latency (ms)|Time (ms), chance: 0.25, value: "=round(4 + params * (0.3..0.9), 1)"}
    captions:
      - Results on {set}
      - Quantitative comparison on the {set} [test|validation] set
      - Performance of {system} and of earlier methods on {set}
  # A group for each backbone.
  - weight: 3
    let: {seeds: 0}
    columns:
      - use: stub
      - id: set
        each: task.sets
        count: 2..6
        let: {ease: "=normal(0.00, 0.4)"}
        value: &within_group =bold(score, marks_best and score = if(metric.top, max(down(score)), min(down(score))))
    rows:
      - each: task.backbones
        count: 2..4
        heading: Backbone|Base model|Setting
        let: {lift: =0.15 * position}
        children: &same_methods
          - id: method
            each: task.methods
            count: 2..5
            same: true
            let: {skill: =lift + 0.3 * position / repeats - 0.2}
          - *ours
    captions:
      - "{metric} with different backbones"
      - Results across model sizes ({metric}). All methods in a block share one backbone
  # A group for each data set.
  - weight: 2
    columns:
      - use: stub
      - {id: metric, each: task.metrics, count: 2..4, label: "{metric} {arrow}", value: *within_group}
    let: {seeds: 0}
    rows:
      - id: set
        each: task.sets
        count: 2..5
        heading: Dataset|Benchmark
        let: {ease: "=normal(0.00, 0.4)"}
        children: *same_methods
  # The methods as columns.
  - weight: 2
    let: {seeds: 0}
    nesting: columns
    columns:
      - {label: Metric, stub: true}
      - id: method
        each: task.methods
        count: 3..7
        label: =if(position = repeats, system, method)
        let: {skill: =0.4 * position / repeats - 0.2}
        value: =bold(score, marks_best and score = if(metric.top, max(across(score)), min(across(score))))
    rows:
      - id: set
        each: task.sets
        count: 2..7
        grows: true
        heading: Dataset|Data
        let: {ease: "=normal(0.00, 0.4)"}
        children:
          - {id: metric, each: task.metrics, count: 2..3, same: true}
  # Each error on a line of its own.
  - weight: 1
    columns:
      - use: stub
      - {id: set, each: task.sets, count: 3..7, let: {ease: "=normal(0.00, 0.4)"}, value: =line}
    rows:
      - id: method
        each: task.methods
        count: 3..7
        label: =if(position = repeats, ours, method)
        let: {skill: =0.4 * position / repeats - 0.2}
        children:
          - {id: estimate, cells: {line: =score}}
          - cells: {line: "(±{error})"}
    let: {seeds: 1, marks_best: 0}
    captions:
      - Mean {metric} over {runs} runs, with standard deviations in parentheses
document:
  lift: 0
captions:
  - Comparison with [existing|prior|state-of-the-art] methods for {task}
  - Main results on {task} benchmarks
  - Overall performance of {system} and the baselines
  - Test results of all methods[, averaged over {runs} runs|]
notes:
  - "{if(marks_best, 'The best result is in bold.|Bold marks the best value.')}"
  - "{if(seeds, 'Mean and standard deviation over {runs} seeds.')}"
  - "{if(gaps, 'Some results were not reported by the original authors.')}"
  - "{if(cites, 'Baselines were retrained with their official code.')}"
mentions:
  - "{table} compares {system} with earlier methods for {task}."
  - Among the entries in {table}, {method} reaches {found} in {metric} on {set}.
  - The order of the methods is [largely|broadly] stable, although the margins vary.
  - All entries of {table} were obtained with the same splits and preprocessing.
