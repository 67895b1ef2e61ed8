about: Traits of a crop, a soil or a food by treatment, genotype, year and site, with errors, letters and tests.
include: [shared/plants-treatments, shared/plants]
document:
  error_name: =pick('SD', 'SD', 'SE', 'SE', 'SEM')
  # How a mean is written: 1 alone, 2 with letters, 3 with its error, 4 with both, 5 with stars.
  usual_form: =pick(1, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 5, 5)
  # Where its letters stand: 1 raised, 2 after a space, 3 close up, 4 raised before the error.
  letter_place: =pick(1, 1, 1, 2, 2, 2, 3, 3, 4)
  # How a trait is named: 1 plainly, 2 with its abbreviation, 3 the first with the time of its measurement.
  naming: =if(abbreviates, 1, pick(1, 1, 1, 1, 2, 2, 3))
  detailed: =chance(0.4)
  capitals: =chance(0.12)
let:
  form: =usual_form
  by_genotype: =study <> 'soil' and chance(0.25)
  levels: =if(by_genotype, crop.genotypes, factor)
  level_heading: =if(by_genotype, 'Genotype|Cultivar|Variety|Cultivars||', if(codes_levels and factor.heading, factor.heading, if(study = 'food', 'Sample|Samples|Treatment||', 'Treatment|Treatments|Treatment||')))
  cause: =if(by_genotype, 'genotype', factor.name)
  setting: =pick(if(study = 'food', food_settings, if(study = 'stress', stress_settings, if(study = 'soil', soil_settings, field_settings))))
  settings: =either(setting.from, setting)
  one_trait: =pick(traits)
  # The noise among replicates, as a share of that among genotypes.
  noise: =0.15..0.40
  shift: 0
  within: column
  units_apart: =chance(0.2) and study <> 'food'
  occasion: =if(study = 'soil', pick('after harvest', 'at flowering', 'at the end of the season'), if(study = 'stress' and setting.name <> 'time', 'after {7 * (1..4)} days'))
cells:
  level_short: =if(by_genotype or not(codes_levels), level.name, level.code)
  level_label: "=if(by_genotype or factor.heading or not(detailed), level_short, if(codes_levels and level.code <> level.name, '{level.code}: {level.name}|{level.name} ({level.code})', if(level.detail, '{level.name}, {level.detail}', level.name)))"
  trait_name: =if(abbreviates and trait.abbr, trait.abbr, if(naming = 2 and study <> 'stress' and trait.abbr and trait.abbr <> trait.name, '{trait.name}, {trait.abbr}', if(naming = 3 and occasion and study <> 'soil' and trait.position = 1, '{trait.name} {occasion}', trait.name)))
  top_heading: =if(by_genotype, 'Genotype|Cultivar|Cultivars of {crop} ({crop.species})', 'Treatment|{capitalized(cause)}|Treatments')
  # A bare dose would have no unit above a column.
  level_title: =if(factor.heading, level.name, if(detailed and not(by_genotype), level.name, level_short))
  level_key: "{level.code}, {if(cause = 'inoculation', level.name, lower(level.name))}"
  lift: =either(level.effect, level.own_effect) * either(trait.way, 1) * trait.response + shift * trait.drift + either(fertility, 0) * either(trait.way, 1) * if(trait.cv > 12, 1, 0.3)
  expected: =trait.base * exp(trait.cv / 100 * (0.8 * lift + normal(0.000, if(by_genotype, 0.6, 0.25))))
  m: =round(if(trait.unit = '%' and expected > 97, 96.0..99.0, expected), decimals)
  sd: =m * trait.cv / 100 * noise * (0.40..1.60)
  e: =max(round(if(error_name = 'SD', sd, sd / sqrt(replicates)), decimals), round(0.1 ^ decimals, decimals))
  # The means that this one is compared with, and the analysis of their variance.
  peers: =down(m)
  mse: =rounded_mean(down(sd ^ 2))
  spread_of_peers: =sum(down((m - centre) ^ 2))
  centre: =sum(peers) / count(peers)
  df: =count(peers) * (replicates - 1)
  f: =replicates * spread_of_peers / (count(peers) - 1) / mse
  p: =p_of_f(f, count(peers) - 1, df)
  lsd: =(1.96 + 2.4 / df + 3.2 / df ^ 2) * sqrt(2 * mse / replicates)
  small_letter: =if(p < 0.05, letters(m, peers, lsd), if(fine, 'a'))
  letter: =if(capitals, upper(small_letter), small_letter)
  star: =if(abs(m - first(peers)) > 1.45 * lsd, '**', if(abs(m - first(peers)) > lsd, '*'))
  figure: =if(form = 1 or form = 2, short_m, deviation(m, e))
  lettered: =if(letter_place = 2, '{figure} {letter}', if(letter_place = 3, '{figure}{letter}', if(letter_place = 4 and form = 4, deviation('{m}{letter}', ' {e}'), raised(figure, letter))))
  shown: =if((form = 2 or form = 4) and letter, lettered, if(form = 5 and star, if(star_gap, '{figure} {star}', '{figure}{star}'), figure))
  # A factorial analysis, for levels within settings.
  setting_mean: =centre
  level_mean: =rounded_mean(down(m / 1, block))
  test: =if(form = 1 or form = 3, p_value, either(stars(p_value), 'ns|NS|n.s.'))
parts:
  stub:
    - {label: =level_heading, stub: true}
  trait_stub:
    - {label: Parameter|Parameters|Trait|Item|Variable|Measured parameter||||, stub: true}
  trait_columns:
    - id: trait
      each: traits
      where: unit or not(units_apart)
      count: if(form > 2, 2, 3)..if(form > 2, 7, 11)
      # Traits answer a treatment more or less, and a year or site moves each in its own way.
      let: &trait {base: "=mean * exp(normal(0.000, cv / 250))", response: "=pick(-0.4, 0, 0.2, 0.7, 1.0, 1.2, 1.5, 1.8)", drift: "=pick(-1, 1, 1) * (0.4..1.6)"}
      label: =if(units_apart, trait_name, with_unit(trait_name, unit))
      value: =shown
  unit_row:
    - {role: header, when: units_apart, cells: {shown: "({trait.unit})|{trait.unit}"}}
  trait_rows:
    - {id: trait, each: traits, count: 3..16, let: *trait, label: &trait_label "=with_unit(trait_name, unit)"}
  level_rows:
    - {id: level, each: levels, count: 3..8, same: true, let: &level {own_effect: "=normal(0.00, 0.55)"}, label: =level_label}
  few_level_rows:
    - {id: level, each: levels, count: 3..7, same: true, let: *level, label: =level_label}
  level_columns:
    - {id: level, each: levels, count: 2..6, same: true, let: *level, label: =level_title, value: =shown}
  tests:
    - {label: "LSD (0.05)|LSD (5%)|LSD0.05|CD (P = 0.05)", role: total, chance: 0.6, cells: {shown: "=if(p < 0.05, round(lsd, decimals), 'ns|NS|n.s.')"}}
    - {label: SEM|SEm ±|SE, role: total, chance: 0.25, cells: {shown: "=round(sqrt(mse / replicates), decimals + 1)"}}
    - {label: CV (%), role: total, chance: 0.35, cells: {shown: "=round(100 * sqrt(mse) / centre, 1)"}}
    - {label: F value|F, role: total, chance: 0.15, cells: {shown: "{round(f, 2)}{stars(p)}"}}
    - {label: P value|p-value|Significance, role: total, chance: 0.35, cells: {p_value: =p, shown: =test}}
variants:
  # Treatments down the side.
  - weight: 5
    columns:
      - use: stub
      - {label: n|N|No. of replicates, chance: 0.12, value: =replicates}
      - one_of:
          - {use: trait_columns, weight: 3}
          - {label: "=if(occasion, '{capitalized(topic)} {occasion}', '{capitalized(topic)}|{capitalized(topic)} of {material}')", use: trait_columns}
    rows:
      - use: unit_row
      - use: level_rows
      - {label: Mean|Average, role: total, chance: 0.12, cells: {shown: =rounded_mean(peers)}}
      - {use: tests, when: form < 4}
  # Treatments across the top.
  - weight: 6
    let: {within: row}
    cells: &sideways
      peers: =across(m, level)
      mse: =rounded_mean(across(sd ^ 2, level))
      spread_of_peers: =sum(across((m - centre) ^ 2, level))
    columns:
      - use: trait_stub
      - one_of:
          - {use: level_columns, weight: 2}
          - {label: =top_heading, use: level_columns}
      - {label: SEM, when: form < 3, chance: 0.6, value: "=round(sqrt(mse / replicates), decimals + 1)"}
      - {label: LSD (0.05)|Least significant difference (P = 0.05), when: form = 1, chance: 0.4, value: "=if(p < 0.05, round(lsd, decimals), 'ns|NS|n.s.')"}
      - {label: Sig.|Significance|, chance: 0.15, value: =stars(p)}
      - {label: P value|p-value|P, chance: 0.3, value: =p}
    rows: [{use: trait_rows}]
  # The same, with a column of units.
  - weight: 1
    let: {within: row}
    cells: *sideways
    columns:
      - use: trait_stub
      - {label: Unit|Units, value: "=either(unit, none)"}
      - use: level_columns
      - {label: F-test|Sig., chance: 0.4, value: "=either(stars(p), 'ns')"}
    rows:
      - {id: trait, each: traits, count: 5..14, let: *trait}
  # Treatments within years, sites, depths or cultivars.
  - weight: 3
    columns: [{use: stub}, {use: trait_columns}]
    rows:
      - use: unit_row
      - &blocks
        id: block
        each: settings
        count: 2..5
        order: first
        heading: =setting.heading
        let: {shift: "=normal(0.00, 0.5)"}
        use: few_level_rows
        label: =block.name
  # The same, with the analysis of variance underneath.
  - weight: 3
    when: not(by_genotype)
    let: {form: "=pick(1, 2, 2, 2, 4)"}
    columns: [{use: stub}, {use: trait_columns}]
    rows:
      - use: unit_row
      - *blocks
      - label: ANOVA|Source of variation|Significance|F-test
        children:
          - {label: "{setting.heading} ({setting.code})", role: total, cells: {p_value: =whole.p_setting, shown: =test}}
          - {label: Treatment (T), role: total, cells: {p_value: =whole.p_level, shown: =test}}
          - {label: "{setting.code} × T", role: total, cells: {p_value: =whole.p_both, shown: =test}}
      # This row shows nothing. It holds the sums over all settings.
      - id: whole
        role: total
        cells:
          a: =count(down(1, block))
          b: =count(peers) / a
          ss_setting: =sum(down(setting_mean ^ 2)) - count(peers) * centre ^ 2
          ss_level: =sum(down(level_mean ^ 2)) - count(peers) * centre ^ 2
          # Each mean is measured from that of its own setting, so the settings are already left out.
          ss_both: =max(spread_of_peers - ss_level, 0)
          p_setting: =p_of_f(replicates * abs(ss_setting) / (a - 1) / mse, a - 1, df)
          p_level: =p_of_f(replicates * abs(ss_level) / (b - 1) / mse, b - 1, df)
          p_both: =p_of_f(replicates * ss_both / (a - 1) / (b - 1) / mse, (a - 1) * (b - 1), df)
  # Each factor in a plain column, written out on every row or on the first of its rows.
  - weight: 5
    stub_columns: 2
    columns: [{label: =setting.heading, value: "=if(position = 1 or not(once), block.name)"}, {use: stub}, {use: trait_columns}]
    rows:
      - use: unit_row
      - {id: block, each: settings, count: 2..5, order: first, let: {shift: "=normal(0.00, 0.5)"}, use: few_level_rows}
  # Three factors.
  - weight: 1.2
    when: study = 'field' and setting.name <> 'year' and setting.name <> 'season'
    nesting: columns
    columns: [{use: stub}, {use: trait_columns}]
    rows:
      - use: unit_row
      - count: 2
        heading: Year
        label: =season - 1 + position
        children:
          - {id: block, each: settings, count: 2..3, same: true, order: first, heading: =setting.heading, label: =block.name, let: {shift: "=normal(0.00, 0.5)"}, use: few_level_rows}
  # Several kinds of trait in sections.
  - weight: 1.5
    when: study = 'food' or study = 'stress'
    let: {within: row, topic: "=if(study = 'food', 'quality', 'growth and physiology')", material: "=if(study = 'food', 'products with {crop.food}', crop)"}
    cells: *sideways
    nesting: sections
    columns:
      - use: trait_stub
      - use: level_columns
      - {label: "=noted('P value|p-value', 'From a one-way analysis of variance.')", chance: 0.4, value: =p}
    rows:
      - {id: kind, each: "if(study = 'food', food_panels, stress_panels)", count: 2..4, label: =capitalized(name), children: [{id: trait, each: kind.traits, count: 3..9, let: *trait, label: *trait_label}]}
  # Each setting is a section with its own tests.
  - weight: 1
    nesting: sections
    let: {form: "=pick(1, 2, 2)"}
    columns: [{use: stub}, {use: trait_columns}]
    rows:
      - use: unit_row
      - {id: block, each: settings, count: 2..3, order: first, let: {shift: "=normal(0.00, 0.5)"}, children: [{use: few_level_rows}, {label: LSD (0.05)|LSD, role: total, cells: {shown: "=if(p < 0.05, round(lsd, decimals), 'ns|NS|n.s.')"}}]}
  # Each trait in each setting, across the top.
  - weight: 2
    columns:
      - use: stub
      - id: trait
        each: traits
        count: 2..if(form > 2, 2, 4)
        let: *trait
        label: *trait_label
        children:
          - {each: settings, count: 2..3, id: pair, same: true, order: first, let: {shift: "=normal(0.00, 0.5)"}, value: =shown}
    rows:
      - use: level_rows
      - {use: tests, when: form < 3}
  # One trait, by treatment and setting.
  - weight: 2
    let: {topic: =lower(one_trait.name)}
    columns:
      - use: stub
      - id: trait
        each: list(one_trait)
        let: *trait
        label: "=with_unit('{trait_name}[| of {material}| by {lower(setting.heading)}]', unit)"
        children:
          - {each: settings, count: 2..6, order: first, let: {shift: "=normal(0.00, 0.5)"}, value: =shown}
    rows:
      - use: level_rows
      - {label: Mean, role: total, chance: 0.3, cells: {shown: =rounded_mean(peers)}}
      - {use: tests, when: form < 3}
  # Treatments within settings, across the top.
  - weight: 1.5
    let: {within: row}
    cells: *sideways
    columns:
      - use: trait_stub
      - id: block
        each: settings
        count: 2..if(form > 2, 2, 3)
        order: first
        let: {shift: "=normal(0.00, 0.5)"}
        children:
          - {id: level, each: levels, count: 2..3, same: true, let: *level, label: =level_title, value: =shown}
    rows: [{use: trait_rows}]
  # Settings within traits, down the side.
  - weight: 1.5
    let: {within: row}
    cells: *sideways
    columns: [{label: =setting.heading, stub: true}, {use: level_columns}]
    rows:
      - id: trait
        each: traits
        count: 2..6
        heading: Parameter|Trait|Index
        let: *trait
        label: *trait_label
        children:
          - {id: pair, each: settings, count: 2..4, same: true, order: first, let: {shift: "=normal(0.00, 0.5)"}}
  # Means and errors in columns of their own.
  - weight: 1
    let: {within: row, form: 0}
    cells: *sideways
    columns:
      - use: trait_stub
      - id: level
        each: levels
        count: 2..4
        same: true
        let: *level
        label: =level_title
        children: [{label: Mean, value: =m}, {label: =error_name, value: =e}]
      - {label: P value|p, chance: 0.6, value: =p}
    rows: [{use: trait_rows}]
  # A variety trial, with many entries.
  - weight: 10
    when: study = 'field' and by_genotype
    let: {form: "=pick(1, 1, 1, 3)"}
    columns:
      - use: stub
      - {label: Pedigree|Parentage|Cross, chance: 0.3, value: "=if(level.bred, '{join(sample(crop.genotypes, 2), \"/\")}[||//{pick(crop.genotypes)}]', gap)"}
      - {label: Maturity group|Maturity, chance: 0.2, value: "[Early|Medium|Medium|Late]"}
      - use: trait_columns
      - {label: Remarks|Notes, chance: 0.15, value: "=if(chance(0.2), '[Lodged in one replicate|Uneven emergence|Selected for the advanced trial|Still segregating for height]')"}
      - {label: "Reaction to {disease}", chance: 0.3, value: "[R|MR|MR|MS|S]"}
    rows:
      - use: unit_row
      - {id: level, count: "spread(8, 44)", grows: true, let: {own_effect: "=normal(0.00, 0.55)", bred: 1}, label: "{line_prefix}{position}"}
      - {id: level, each: crop.genotypes, count: 1..2, let: *level, label: "{name} (check)"}
      - {label: Mean|Grand mean|Trial mean, role: total, chance: 0.7, cells: {shown: =rounded_mean(peers)}}
      - use: tests
  # A control, a treatment and the change between them.
  - weight: 1
    let: {within: row, form: "=pick(1, 3, 3)"}
    cells: *sideways
    columns:
      - use: trait_stub
      - {id: level, each: levels, count: 2, let: *level, label: =level_title, value: =shown}
      - {label: Change (%)|Difference between the two means (%)|% change, value: "=round(100 * (last(peers) / first(peers) - 1), 1)"}
      - {label: P value|p, chance: 0.6, value: =p}
    rows: [{use: trait_rows}]
  # A row of units under the headings.
  - weight: 1
    columns:
      - use: stub
      - id: trait
        each: traits
        where: unit
        count: 3..if(form > 2, 5, 8)
        let: *trait
        label: =if(abbreviates, either(abbr, name), name)
        children: [{label: "({unit})", value: =shown}]
    rows:
      - use: level_rows
      - {use: tests, when: form < 3}
  # The main effects of two factors. Each set of means averages to the trait's base.
  - weight: 3
    when: not(by_genotype)
    let: {form: "=pick(1, 2, 2)"}
    cells:
      relative: =exp(trait.cv / 100 * (0.6 * lift + normal(0.000, 0.2)))
      m: =round(min(trait.base, if(trait.unit = '%', 78, trait.base)) * relative * count(down(relative)) / sum(down(relative)), decimals)
    nesting: sections
    columns: [{label: Treatment|Factor|Main effect||, stub: true}, {use: trait_columns}]
    rows:
      - use: unit_row
      - label: "{setting.heading} ({setting.code})"
        children:
          - {id: block, each: settings, count: 2..4, order: first, let: {shift: "=normal(0.00, 0.5)"}}
          - &margin {label: LSD (0.05)|CD (P = 0.05)|LSD at 5%, role: total, cells: {shown: "=if(p < 0.05, round(lsd, decimals), 'ns|NS|n.s.')"}}
      - {label: "{capitalized(cause)} (T)", children: [{use: few_level_rows}, *margin]}
      - {label: "Interaction ({setting.code} × T)|{setting.code} × T", role: total, cells: {shown: "=either(stars(probability(spread(0.008, 0.99))), 'ns|NS|n.s.')"}}
  # Each trait is named once, with its tests on the same line.
  - weight: 2.5
    let: {within: row}
    cells: *sideways
    stub_columns: 2
    columns:
      - {label: Parameter|Trait|Item|, value: "=if(position = 1 or not(once), with_unit(trait_name, trait.unit))"}
      - {label: =setting.heading, stub: true}
      - one_of: [{use: level_columns}, {label: =top_heading, use: level_columns}]
      - {label: P value|p|Significance, chance: 0.4, value: "=if(fine, p, either(stars(p), 'ns'))"}
    rows:
      - {id: trait, each: traits, count: 2..6, let: *trait, label: =blank, children: [{id: pair, each: settings, count: 2..4, same: true, order: first, let: {shift: "=normal(0.00, 0.5)"}}]}
  # What each treatment was, beside its results.
  - weight: 2
    when: not(factor.heading or by_genotype)
    let: {form: "=pick(1, 2, 2, 4)"}
    stub_columns: 2
    columns:
      - {label: Code|No.|Treatment|, value: =level.code}
      - {label: Treatment details|Description|Treatment and conditions, value: "=if(level.detail, '{level.name}, {level.detail}', level.name)"}
      - {id: trait, each: traits, count: 1..4, let: *trait, label: *trait_label, value: =shown}
    rows:
      - {id: level, each: levels, count: 4..9, let: *level}
  # Each trait beside its change from the first treatment.
  - weight: 2
    when: not(by_genotype)
    columns:
      - use: stub
      - id: trait
        each: traits
        count: 1..3
        let: *trait
        label: =if(repeats > 1, trait_name)
        children:
          - {label: "=with_unit(if(trait.repeats > 1, 'Mean', trait_name), unit)", value: =shown}
          - {label: "Change from {first(down(level_short))} (%)|Relative change (%)|% change", value: "=if(position = 1, gap, change)"}
    rows:
      - {id: level, each: levels, count: 3..8, let: *level, label: =level_label, cells: {change: "=round(100 * (m / first(peers) - 1), 1)"}}
      - {use: tests, when: form < 3}
  # A course in time, which starts from nothing.
  - weight: 2
    when: (study = 'food' or study = 'stress') and (by_genotype or not(factor.heading))
    let:
      course: =pick(if(study = 'food', food_courses, stress_courses))
      topic: =lower(course.name)
      material: =if(study = 'food', 'products with {crop.food}', crop)
      form: =pick(1, 3, 3)
      absent: =pick(0, 0, round(0, 1), 'nd', 'ND', none)
    cells:
      m: =round(course.most * level.plateau / (1 + exp(level.delay - level.pace * (when_seen.position + (-0.30..0.30)) / when_seen.repeats)), 1)
      e: =round(0.1 + m * (1 - m / 100) * (0.03..0.14), 1)
      shown: =if(m < course.most * 0.06, absent, figure)
    columns:
      - use: stub
      - label: "{course.name} ({course.unit}) {course.since}"
        children: [{id: when_seen, count: 3..7, label: "{course.step * position} {course.time}", value: =shown}]
    rows:
      - {id: level, each: levels, count: 3..8, let: {delay: "=3.6 + either(effect, 0) + (-1.00..1.00)", plateau: 0.75..1.00, pace: 4.4..6.2}, label: =level_label}
    notes: ["=if(form = 3, 'Values are {deviation(\"means\", error_name)} (n = {replicates}).')"]
    mentions: ["{table} follows the {topic} over time."]
  # Assays named in full, with the basis of each.
  - weight: 4
    when: study = 'food'
    let: {within: row, topic: bioactive compounds and functional properties, material: =crop.food, form: "=pick(2, 3, 4, 4)"}
    cells: *sideways
    columns:
      - use: trait_stub
      - {label: Samples|Sample||, children: [{id: level, each: levels, count: 2..5, same: true, let: *level, label: =level_short, value: =shown}]}
    rows: [{id: trait, each: assays, count: "spread(3, 16)", let: *trait, label: "{name}, {unit}|{name} ({unit})"}]
  # The same assays as headings, against bare codes.
  - weight: 7
    when: study = 'food'
    let: {topic: bioactive compounds and functional properties, material: =crop.food}
    columns:
      - use: stub
      - {id: trait, each: assays, count: 2..4, let: *trait, label: "{name} ({unit})", value: =shown}
    rows: [{id: level, each: levels, count: 3..8, same: true, let: *level, label: =level_short}]
  # Programmes of weed control or manuring, written out as agronomists write them.
  - weight: 8
    when: study = 'field' and not(by_genotype)
    let: {plan: =pick(programmes), cause: =plan.name, topic: =plan.about, form: "=pick(1, 1, 2, 2)", numbered: =chance(0.6)}
    cells: {level_key: =blank}
    columns:
      - {label: Treatments|Treatment|Treatment details, stub: true}
      - {id: trait, each: plan.traits, count: 2..6, let: {base: "=vary(mean, 0.1)", response: =1.2..2.0, drift: 0}, label: *trait_label, value: =shown}
    rows:
      - {id: level, each: plan.steps, count: 6..12, label: "=if(numbered, 'T{position}: {name}|T{position} – {name}', name)"}
      - use: tests
  # A screen of many accessions, known only by their numbers.
  - weight: 5
    when: study <> 'soil'
    let: {by_genotype: 1, form: 1, trimmed: 1, start: "=spread(100, 40000)", style: =1..3, bank: "=pick('PI ', 'IC', 'Acc-', 'EC-', 'GB')"}
    columns:
      - {label: Accession|Entry|No.|Genotype|Code, stub: true}
      - {id: trait, each: traits, count: "if(wordy, 4, 7)..if(wordy, 9, 14)", let: *trait, label: "=if(wordy, with_unit(name, unit), either(abbr, name))", value: =shown}
    rows:
      - id: level
        count: spread(14, 46)
        grows: true
        let: {own_effect: "=normal(0.00, 0.55)", serial: "=ungrouped(start + 9 * position + (0..8))"}
        label: =if(style = 1, position, if(style = 2, serial, '{bank}{serial}'))
      - {label: Mean, role: total, chance: 0.5, cells: {shown: =rounded_mean(peers)}}
      - {use: tests, chance: 0.6}
  # Every trait in every year, under short headings.
  - weight: 3
    when: study = 'field' or study = 'soil'
    let: {form: "=pick(1, 2, 2)"}
    columns:
      - use: stub
      - id: trait
        each: traits
        count: 3..4
        let: *trait
        label: *trait_label
        children: [{id: pair, count: 3, label: =season - 2 + position, let: {shift: "=normal(0.00, 0.5)"}, value: =shown}]
    rows:
      - {id: level, each: levels, count: 3..8, same: true, let: *level, label: =level_short}
      - use: tests
  # A long course of sampling.
  - weight: 3
    when: study <> 'field' and not(by_genotype) and factor.name <> 'storage time'
    let: {interval_days: "=pick(2, 3, 5, 7, 15)", direction: "=pick(-0.25, -0.15, 0.2)"}
    stub_columns: 2
    columns:
      - {label: "=if(study = 'food', 'Storage (d)|Day', 'Day|DAT')", value: "=if(position = 1 or not(once), interval_days * block.position)"}
      - use: stub
      - use: trait_columns
    rows:
      - use: unit_row
      - {id: block, count: 5..8, label: =blank, let: {shift: "=direction * (position - 3)"}, children: [{id: level, each: levels, count: 4..6, same: true, let: *level, label: =level_short}]}
lists:
  # The second factor of an experiment: its levels, or the list that they come `from`.
  field_settings: |
    name; heading; code; from; likelihood
    year; Year; Y; ; 2
      =season - 1
      =season
      =season + 1
    season; Season; S
      {season - 1}–{season}
      {season}–{season + 1}
    site; Site|Location; L; =sample(land, 5)
    cultivar; Cultivar|Variety; C; =sample(crop.genotypes, 5); =if(by_genotype, 0, 2)
  soil_settings: |
    name; heading; code; from; likelihood; fertility
    depth; Depth|Soil layer; D; ; 2
      0–10 cm; ; ; ; ; 0.9
      10–20 cm; ; ; ; ; 0
      20–40 cm; ; ; ; ; -1.6
      40–60 cm; ; ; ; ; -3
    year; Year; Y
      =season
      =season + 1
    site; Site; S; =sample(land, 4)
  stress_settings: |
    name; heading; code; from; likelihood
    time; Time|Sampling time; D; ; =if(panel.name = 'seedling traits', 0, 1)
      7 d
      14 d
      21 d
      28 d
    cultivar; Cultivar|Genotype; G; =sample(crop.genotypes, 4); =if(by_genotype, 0, 2)
    experiment; Experiment; E; ; 0.3
      Exp. 1
      Exp. 2
  food_settings: |
    name; heading; code; from; likelihood
    particle size; Fraction; F
      Fine
      Medium
      Coarse
    batch; Batch; B
      Batch I
      Batch II
      Batch III
    cultivar; Cultivar|Variety; V; =sample(crop.genotypes, 4); =if(by_genotype, 0, 2)
  food_courses: |
    name; unit; most; step; time; since
    Mould coverage; %; 70; 2; d; during storage at 25 °C
    Weight loss; %; 14; 3; d; after different periods of storage
    Starch hydrolysed; %; 85; 30; min; during digestion in vitro
    Peroxide value; meq/kg; 18; 15; d; during accelerated storage
  stress_courses: |
    name; unit; most; step; time; since
    Disease incidence; %; 90; 7; d; at different times after inoculation
    Share of wilted plants; %; 95; 3; d; after watering was stopped
    Disease severity index; %; 75; 5; d; after inoculation
    Area of yellowed leaves; %; 60; 4; d; after transfer to darkness
  assays: |
    name; unit; mean; cv; way
    Total phenolic content (TPC); mg gallic acid equivalents (GAE)/100 g DW; 210; 26
    Bound phenolics released by alkaline hydrolysis; mg GAE/100 g; 135; 22
    Total flavonoid content (TFC); mg (+)-catechin eq./100 g DW; 58; 28
    Monomeric anthocyanins; mg cyanidin-3-O-glucoside (C3G)/kg; 44; 35
    Condensed tannins (vanillin–HCl); mg CE/g; 1.4; 25
    2,2-Diphenyl-1-picrylhydrazyl (DPPH) radical scavenging; µmol Trolox/g DW; 12.5; 24
    ABTS•+ scavenging capacity; mmol TE/kg d.m.; 19; 24
    Ferric reducing antioxidant power (FRAP); µmol Fe(II)/g; 23; 27
    Oxygen radical absorbance capacity (ORAC); µmol TE/100 g; 2900; 20
    α-Amylase inhibition, IC50; mg/mL; 3.6; 22; -1
    α-Glucosidase inhibition at 2 mg/mL; %; 41; 18
    γ-Aminobutyric acid (GABA); mg/100 g d.b.; 17; 33
    Phytic acid (IP6); g/100 g; 0.62; 20; -1
    In vitro protein digestibility (pepsin–pancreatin); %; 76; 4
    Rapidly digestible starch (RDS, 0–20 min); % of total starch; 52; 9; -1
    Water absorption index at 30 °C; g gel/g; 2.7; 12
    Thiobarbituric acid reactive substances (TBARS); mg MDA/kg; 0.74; 24; -1
    5-Hydroxymethylfurfural (5-HMF); mg/kg; 6.2; 30
    pH of a 10% (w/v) suspension; 25 °C; 6.1; 3
  programmes: |
    name; about; effect; likelihood; unit; mean; cv; way
    weed management; weeds and the uptake of nutrients
      steps:
        Weedy check; ; -2.0; 99
        Pendimethalin 30 EC @ {pick(0.75, 1.0)} kg a.i./ha (PRE); ; -0.4; 9
        Pendimethalin 30 EC @ 0.75 kg a.i./ha (PRE) fb one hand weeding at {5 * (5..7)} DAS; ; 0.7; 9
        Glyphosate 41 SL @ 1.0 kg a.e./ha, 15 d before sowing; ; -0.8
        Stale seedbed fb inter-row hoeing at 20 DAS; ; 0.0
        Stale seedbed + pendimethalin (PRE) + straw mulch @ {3..6} t/ha; ; 0.8
        Straw mulch @ 5 t/ha; ; -0.3
        Black polythene mulch (25 µm); ; 0.9
        Wheel hoeing at 15 and 30 DAS + intra-row weeding; ; 0.5
        One hand weeding (20 DAS); ; -0.2
        Two hand weedings (20 and 40 DAS); ; 0.9; 9
        Weeding every 15 d until canopy closure; ; 1.5; 9
      traits:
        Grasses at 30 DAS; ; ; ; no./m²; 24; 34; -1
        Broad-leaved weeds at 30 DAS; ; ; ; no./m²; 31; 34; -1
        Sedges (Cyperus spp.); ; ; ; no./m²; 9; 22; -1
        Total weed dry matter at 60 DAS; ; ; ; g/m²; 58; 38; -1
        N removed by weeds; ; ; ; kg/ha; 11; 36; -1
        N uptake by the crop at harvest; ; ; ; kg/ha; 88; 11
        Leaf area index at 60 DAS; ; ; ; ; 2.9; 9
    nutrient management; soil fertility after harvest
      steps:
        Absolute control (no fertilizer or manure); ; -1.7; 99
        Farmers’ practice ({10 * (5..8)} kg N + {10 * (2..3)} kg P2O5/ha); ; -0.7
        50% RDF; ; -0.9
        100% RDF ({20 * (5..7)}:60:40 kg N:P2O5:K2O/ha); ; 0.1; 99
        100% RDF + ZnSO4 @ 25 kg/ha; ; 0.2
        100% RDF + farmyard manure (FYM) @ {5 * (1..2)} t/ha; ; 1.1; 9
        75% RDF + 25% N through vermicompost; ; 0.6; 9
        75% RDF + FYM @ 5 t/ha + Azotobacter + phosphate-solubilizing bacteria (PSB); ; 0.9
        50% RDF + 50% N through poultry manure; ; 0.6
        50% RDF + green manuring with Sesbania aculeata (incorporated at 45 DAS); ; 0.4
        50% RDF + biochar @ 4 t/ha + two sprays of 19:19:19 (1%); ; 0.2
        100% N through FYM, vermicompost and neem cake (1/3 each); ; 0.5
      traits:
        Organic C, 0–15 cm; ; ; ; g/kg; 5.8; 8
        Available N; ; ; ; kg/ha; 235; 7
        Olsen P; ; ; ; kg/ha; 19; 13
        NH4OAc-extractable K; ; ; ; kg/ha; 210; 7
        Microbial biomass C; ; ; ; µg/g soil; 240; 14
        Dehydrogenase activity; ; ; ; µg TPF/g soil/24 h; 46; 15
        Bulk density; ; ; ; Mg/m³; 1.42; 2; -1
captions:
  - Effect of {cause} on {topic} of {material}
  - Effects of {cause} on the {topic} of {material}
  - "{capitalized(topic)} of {material} as [affected|influenced] by {cause}"
  - "{capitalized(topic)} of {material} in relation to {cause}"
  - "{if(not(by_genotype), 'Changes in {topic} of {material} with {cause}')}"
  - Influence of {cause} on {topic} of {material} (n = {replicates})
  - "{capitalized(topic)} of {material} at {field_site}, as affected by {cause}"
  - "{if(field_site, 'Effect of {cause} on {topic} of {material} ({field_site}, {season})')}"
notes:
  - "=if(form > 2, '[Values|Data|Results] are {deviation(\"means\", error_name)} [of {replicates} replicates|(n = {replicates})].', 'Values are means of {replicates} replicates.')"
  - "=if(form = 2 or form = 4, '[Means followed by the same letter within a {within} do not differ significantly|Different letters in the same {within} indicate significant differences|Within a {within} and group, values that share no letter differ] ({if(form = 2, \"LSD test\", posthoc)}, P < 0.05).')"
  - "=if(form = 5, '* and ** mark a difference from the first entry at P < 0.05 and P < 0.01.')"
  - "=if(abbreviates, '{join(list(down(trait_key, trait), across(trait_key, trait)), \";\")}.')"
  - "=if(codes_levels and not(by_genotype or factor.heading or detailed), '{join(list(down(level_key, level), across(level_key, level)), \";\")}.')"
mentions:
  - "{table} [shows|summarizes|gives] the {topic} of {material} in relation to {cause}."
  - "{trait.name} ranged from {min(peers)} to {max(peers)} ({table})."
  - "=if(p < 0.05, 'The effect of {cause} on {lower(trait.name)} was significant.', 'No significant effect of {cause} on {lower(trait.name)} was found.')"
  - The highest value of {lower(trait.name)} in that comparison exceeded the lowest by {round(100 * (max(peers) / min(peers) - 1), 1)}%.
