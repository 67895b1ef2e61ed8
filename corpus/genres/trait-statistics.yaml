about: The range, variation and heritability of traits in a population of a crop.
include: [shared/plants]
let:
  population: "[{panel_size} {crop} accessions|a panel of {panel_size} {crop} genotypes|{panel_size} lines of {crop}]"
  measured: =if(chance(0.8), crop.traits, seedling_traits)
  shift: 0
  environments: =2..4
cells:
  m: =round(trait.mean * exp(trait.cv / 100 * (shift * either(trait.way, 1) + normal(0.00, 0.3))), decimals)
  s: =round(m * trait.cv / 100 * (0.70..1.20), decimals)
  low: =round(m * exp(-s / m * (2.00..2.90)), decimals)
  high: =round(if(trait.unit = '%' and m > 60, min(m + 2.4 * s, 100), m + s * (2.10..3.30)), decimals)
  variation: =round(100 * s / m, 1 + fine)
  h: =0.42..0.95
  heritability: =if(fine, round(100 * h, 1), h)
  gcv: =round(variation * sqrt(h), 2)
parts:
  stub:
    - {label: Trait|Traits|Variable|Character|||, stub: true}
  centre:
    - one_of:
        - {children: [{label: Mean, value: =m}, {label: SD|Std. dev.|Standard deviation, value: =s}]}
        - {label: "=deviation('Mean', 'SD')", value: "=deviation(m, s)"}
  extremes:
    - one_of:
        - {children: [{label: Min|Minimum|Min., value: =low}, {label: Max|Maximum|Max., value: =high}]}
        - {label: Range, value: "=range(low, high)"}
  variation:
    - {label: CV (%)|CV%|Coefficient of variation (%), value: =variation}
  shape:
    - {label: Skewness, value: "=normal(0.25, 0.4)"}
    - {label: Kurtosis, value: "=-0.90..1.60"}
  heritability:
    - {label: "=if(fine, 'H² (%)|Broad-sense heritability (%)', 'H²|Heritability')", value: =heritability}
  traits:
    - {id: trait, each: measured, count: 4..14, label: &label "=with_unit(if(abbreviates, abbr, if(wordy and once, '{name}, {abbr}', name)), unit)"}
variants:
  - weight: 4
    columns:
      - use: stub
      - {label: N|n, chance: 0.2, value: "=panel_size - pick(0, 0, 0, 1, 2, 5)"}
      - {shuffle: true, children: [{use: centre}, {use: extremes}]}
      - {use: variation, chance: 0.7}
      - {use: shape, chance: 0.35}
      - {use: heritability, chance: 0.5}
    rows: [{use: traits}]
  # Under stress and without.
  - weight: 2
    columns:
      - use: stub
      - id: condition
        count: 2
        let: {shift: "=if(position = 1, 0.3, -1.1)"}
        label: "=if(position = 1, 'Control', '{capitalized(stress)} stress')"
        children:
          - {label: Mean, value: =m}
          - {label: SD, when: fine, value: =s}
          - {label: Range, value: "=range(low, high)"}
          - {use: variation, when: star_gap or not(fine)}
      - {label: Change (%), chance: 0.4, value: "=round(100 * (last(across(m, condition)) / first(across(m, condition)) - 1), 1)"}
    rows: [{use: traits}]
    captions: ["Variation among {population} under control and {stress} conditions"]
  # A mapping population and its parents, in several years.
  - weight: 2.5
    let: {parents: "=sample(crop.genotypes, 2)"}
    nesting: columns
    columns:
      - {label: Year|Env.|Trial, stub: true}
      - label: Parents
        children:
          - {label: =first(parents), value: "=round(m + trait.gap * s * (0.7..1.3), decimals)"}
          - {label: =last(parents), value: "=round(m - trait.gap * s * (0.7..1.3), decimals)"}
      - label: RILs|DH lines|Recombinant inbred lines (n = {panel_size})
        children: [{use: centre}, {use: extremes}, {use: shape, chance: 0.5}]
    rows:
      - {id: trait, each: measured, count: 2..7, heading: Trait, label: *label, let: {gap: "=-1.2..1.2"}, children: [{count: environments, label: =season - environments + position}]}
    captions: ["Phenotypes of {first(parents)}, {last(parents)} and the {panel_size} lines derived from their cross"]
  # Genetic parameters, with a selection intensity of 5%.
  - weight: 1.5
    columns:
      - use: stub
      - {label: Mean, value: =m}
      - {use: extremes, chance: 0.5}
      - {chance: 0.5, children: [{label: Vg, value: "=significant(s ^ 2 * h, 3)"}, {label: Vp, value: "=significant(s ^ 2, 3)"}]}
      - {label: GCV (%), value: =gcv}
      - {label: PCV (%), value: "=round(variation, 2)"}
      - use: heritability
      - {label: GA, value: "=round(2.06 * h * s, decimals)"}
      - {label: GAM (%)|Genetic advance as % of the mean, chance: 0.6, value: "=round(2.06 * h * variation, 2)"}
    rows: [{use: traits}]
    captions: ["Estimates of genetic parameters in {population}", "Variability, heritability and genetic advance in {population}"]
    notes: ["GCV and PCV, genotypic and phenotypic coefficients of variation; GA, genetic advance at a selection intensity of 5%."]
  # Statistics down the side.
  - weight: 1.2
    columns:
      - {label: Statistic|Parameter||, stub: true}
      - id: trait
        each: measured
        count: 3..8
        label: *label
        let:
          digits: =decimals
          average: =m
          sd: =s
          least: =low
          most: =high
        value: =figure
    rows:
      - {label: Mean, cells: {figure: =average}}
      - {label: Median, chance: 0.5, cells: {figure: "=round(average - sd * (-0.10..0.20), digits)"}}
      - {label: Minimum|Min, cells: {figure: =least}}
      - {label: Maximum|Max, cells: {figure: =most}}
      - {label: SD|Standard deviation, cells: {figure: =sd}}
      - {label: SE|Standard error, chance: 0.4, cells: {figure: "=round(sd / sqrt(panel_size), digits + 1)"}}
      - {label: CV (%), cells: {figure: "=round(100 * sd / average, 1)"}}
    mentions: ["{table} describes the variation among {population}."]
  # Accuracy of genomic prediction.
  - weight: 1
    let: {bracketed: =chance(0.5)}
    columns:
      - use: stub
      - {each: predictors, count: 3..6, cells: {r: "=round(normal(trait.ability, 0.02), 2 + fine)"}, value: "=if(bracketed, '{r} ({round(0.012..0.070, 2 + fine)})', r)"}
    rows:
      - {id: trait, each: measured, count: 3..10, label: "=if(abbreviates, abbr, name)", let: {ability: 0.250..0.760}}
    captions: ["Predictive ability of genomic models in {population}", "Accuracy of genomic prediction by [five|ten]-fold cross-validation in {crop}"]
    notes: ["=if(bracketed, 'Standard deviations over the folds are in parentheses.')"]
    mentions: ["The models differed less than the traits did ({table})."]
lists:
  predictors: |
    name
    GBLUP
    RR-BLUP
    BayesA
    BayesB
    BayesC
    LASSO
    RKHS
    Random forest
captions:
  - Descriptive statistics of the traits measured in {population}
  - Phenotypic variation among {population}
  - Summary statistics for {population} grown at {station} in {season}
  - Means and ranges of quantitative traits in {population}
notes:
  - "=if(abbreviates, '{join(list(down(trait_key, trait), across(trait_key, trait)), \";\")}.')"
  - Each entry was represented by the mean of {replicates} replicates.
mentions:
  - All traits varied widely ({table}).
  - "{trait.name} ranged from {low} to {high}, with a mean of {m}."
  - The distributions were continuous, as expected of traits that many genes control.
