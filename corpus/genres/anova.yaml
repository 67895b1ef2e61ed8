about: Analyses of variance of experiments on plants, whose squares and degrees of freedom add up.
include: [shared/plants]
document:
  design: =pick(designs)
  first_levels: =design.least..design.most
  second_levels: =2..5
  third_levels: =if(design.third, 2..3, 1)
  blocked: =chance(0.5)
let:
  a: =first_levels - 1
  b: =second_levels - 1
  c: =third_levels - 1
  error_df: =(first_levels * second_levels * third_levels - blocked) * (replicates - 1)
  measured: =if(design.potted, seedling_traits, crop.traits)
  about_what: "[the traits measured in|{count(across(1, trait))} traits of|growth and development of] {crop}"
  noise: =0.20..0.45
cells:
  variance: =(trait.mean * trait.cv * noise / 100) ^ 2
  places: =if(variance >= 1000, 0, if(variance >= 1, 2, if(variance >= 0.02, 3, if(variance >= 0.0005, 5, 7))))
  error_ss: =round(variance * error_df, places)
  ss: =round(variance * df * exp(normal(power, 0.9)), places)
  ms: =round(ss / df, places)
  f: =round(ms / (error_ss / error_df), 2)
  p: =p_of_f(f, df, error_df)
  mark: =either(stars(p), 'ns|ns|NS')
  starred_ms: =if(star_gap, '{ms} {mark}', '{ms}{stars(p)}')
  starred_f: =if(star_gap, '{f} {mark}', '{f}{either(stars(p), "|ns")}')
parts:
  stub:
    - {label: Source|Source of variation|Source of variance|Effect|Factor|SOV||, stub: true}
  df:
    - {label: df|DF|d.f.|Degrees of freedom, value: =df}
  squares:
    - {label: Sum of squares|SS|Sum Sq, value: =ss}
    - {label: Mean square|MS|Mean Sq, value: =ms}
    - {label: F value|F|F ratio, value: =f}
    - {label: P value|P|Pr > F|Sig., value: =p}
  # `power` is the logarithm of the usual F.
  effects:
    - {label: Block|Replication|Rep, when: blocked, let: {df: =replicates - 1, power: 0.20}}
    - {label: "{design.name} ({design.x})", let: {df: =a, power: 2.60}}
    - {label: "{design.second} ({design.y})", let: {df: =b, power: 3.10}}
    - {label: "{design.third} ({design.z})", when: c, let: {df: =c, power: 2.00}}
    - {label: "{design.x} × {design.y}|{design.name} × {lower(design.second)}", let: {df: =a * b, power: 0.90}}
    - {label: "{design.x} × {design.z}|{design.name} × {lower(design.third)}", when: c, let: {df: =a * c, power: 0.50}}
    - {label: "{design.y} × {design.z}|{design.second} × {lower(design.third)}", when: c, let: {df: =b * c, power: 0.60}}
    - {label: "{design.x} × {design.y} × {design.z}|{design.name} × {lower(design.second)} × {lower(design.third)}", when: c, let: {df: =a * b * c, power: 0.10}}
  error:
    - {label: Error|Residual|Residuals, let: {df: =error_df}, cells: {ss: =error_ss, f: =blank, starred_ms: =ms}}
  total:
    - {label: Total|Total|Corrected total, role: total, cells: {df: =sum(down(df)), ss: =sum(down(ss)), ms: =blank, f: =blank}}
variants:
  # One trait in full.
  - weight: 3
    let: {trait: =pick(measured), about_what: "{lower(trait.name)} of {crop}"}
    columns:
      - use: stub
      - use: df
      - use: squares
      - {label: "% of total|Share of SS (%)", chance: 0.2, value: "=round(100 * ss / sum(down(ss)), 1)"}
    rows: [{use: effects}, {use: error}, {use: total, chance: 0.8}]
    notes: ["df, degrees of freedom. The design had {replicates} replicates."]
  # Several, one under another.
  - weight: 1.5
    let: {about_what: "the traits measured in {crop}"}
    stub_columns: 2
    columns: [{label: Trait|Dependent variable|, value: "=if(once and above(trait.name) = trait.name, blank, with_unit(trait.name, trait.unit))"}, {use: stub}, {use: df}, {use: squares}]
    rows:
      - {id: trait, each: measured, count: "2..if(c, 3, 5)", label: =blank, children: [{use: effects}, {use: error}]}
    notes: ["df, degrees of freedom."]
  # Mean squares.
  - weight: 3
    columns:
      - use: stub
      - use: df
      - label: Mean squares|Mean square||
        children:
          - {id: trait, each: measured, count: 3..8, label: "=if(abbreviates, abbr, if(wordy, with_unit(name, unit), name))", value: =starred_ms}
    rows:
      - use: effects
      - use: error
      - {label: CV (%), role: total, chance: 0.4, cells: {starred_ms: "=round(100 * sqrt(error_ss / error_df) / trait.mean, 1)"}}
  # F and P under each trait.
  - weight: 2
    columns:
      - use: stub
      - {use: df, chance: 0.7}
      - {id: trait, each: measured, count: 2..5, children: [{label: F|F value, value: =f}, {label: P|p|P value, value: =p}]}
    rows: [{use: effects}]
    notes: ["The error had {error_df} degrees of freedom."]
  # Traits down the side.
  - weight: 2
    let: {about_what: "the traits measured in {crop}", style: =1..4}
    cells: {shown: "=if(style = 1, mark, if(style = 2, p, starred_f))"}
    columns:
      - {label: Trait|Variable|Parameter|, stub: true}
      - {label: "{design.name} ({design.x})", let: {df: =a, power: 2.00}, value: =shown}
      - {label: "{design.second} ({design.y})", let: {df: =b, power: 2.40}, value: =shown}
      - {label: "{design.third} ({design.z})", when: c, let: {df: =c, power: 1.50}, value: =shown}
      - {label: "{design.x} × {design.y}|{design.name} × {lower(design.second)}", let: {df: =a * b, power: 0.80}, value: =shown}
      - {label: "{design.x} × {design.z}|{design.name} × {lower(design.third)}", when: c, let: {df: =a * c, power: 0.40}, value: =shown}
      - {label: "{design.y} × {design.z}|{design.second} × {lower(design.third)}", when: c, let: {df: =b * c, power: 0.40}, value: =shown}
      - {label: "{design.x} × {design.y} × {design.z}|{design.name} × {lower(design.second)} × {lower(design.third)}", when: c, let: {df: =a * b * c, power: 0.10}, value: =shown}
    rows:
      - {id: trait, each: measured, count: 5..14}
    captions:
      - "{if(style < 3, 'Significance', 'F values')} of the effects of {lower(design.name)} and {lower(design.second)} on {crop}"
      - Summary of the analysis of variance for {about_what}
  # Many traits under their abbreviations, against bare letters.
  - weight: 2
    let: {style: =1..3}
    cells: {shown: "=if(style = 1, if(label = 'Error', blank, p), starred_ms)"}
    columns:
      - use: stub
      - use: df
      - {id: trait, each: measured, count: 7..12, label: "=either(abbr, name)", value: =shown}
    rows:
      - {label: Rep|Block, when: blocked, let: {df: =replicates - 1, power: 0.20}}
      - {label: =design.x, let: {df: =a, power: 2.20}}
      - {label: =design.y, let: {df: =b, power: 2.60}}
      - {label: =design.z, when: c, let: {df: =c, power: 1.60}}
      - {label: "{design.x} × {design.y}", let: {df: =a * b, power: 0.70}}
      - {label: "{design.x} × {design.z}", when: c, let: {df: =a * c, power: 0.40}}
      - {label: "{design.y} × {design.z}", when: c, let: {df: =b * c, power: 0.40}}
      - {label: "{design.x} × {design.y} × {design.z}", when: c, let: {df: =a * b * c, power: 0.10}}
      - {use: error, when: style > 1}
    notes: ["{design.x}, {lower(design.name)}; {design.y}, {lower(design.second)}{if(c, '; {design.z}, {lower(design.third)}', '')}."]
  # Each test written out in its cell.
  - weight: 1.5
    let: {about_what: "the traits measured in {crop}"}
    cells: {shown: "=if(fine, 'F({df}, {error_df}) = {f} {mark}', '{f} ({p})')"}
    columns:
      - {label: Response variable|Dependent variable|, stub: true}
      - label: =if(fine, 'Fixed effects', 'F statistic, with its P value in parentheses')
        children:
          - {label: "{design.name} (df = {a})", let: {df: =a, power: 1.80}, value: =shown}
          - {label: "{design.second} (df = {b})", let: {df: =b, power: 2.20}, value: =shown}
          - {label: "{design.name} × {lower(design.second)} (df = {a * b})", let: {df: =a * b, power: 0.50}, value: =shown}
    rows: [{id: trait, each: measured, count: 3..10, label: "{with_unit(name, unit)}{if(cv > 22, ', log10-transformed', '')}"}]
  # A line × tester analysis.
  - weight: 1.2
    let: {lines: 5..14, testers: 2..5, error_df: "=(lines * testers + lines + testers - 1) * (replicates - 1)", measured: =crop.traits}
    columns:
      - use: stub
      - use: df
      - {id: trait, each: measured, count: 3..9, label: "=either(abbr, name)", value: =starred_ms}
    rows:
      - {label: Replications, let: {df: =replicates - 1, power: 0.10}}
      - {label: Parents, let: {df: =lines + testers - 1, power: 2.20}}
      - {label: Parents vs. crosses (average heterosis), let: {df: 1, power: 3.00}}
      - {label: "{if(wordy, 'General combining ability (GCA) of', 'GCA,')} lines", let: {df: =lines - 1, power: 2.30}}
      - {label: "{if(wordy, 'General combining ability (GCA) of', 'GCA,')} testers", let: {df: =testers - 1, power: 2.30}}
      - {label: "{if(wordy, 'Specific combining ability (SCA), line × tester', 'SCA')}", let: {df: =(lines - 1) * (testers - 1), power: 1.10}}
      - use: error
    captions: ["Mean squares from the analysis of {lines} lines × {testers} testers of {crop}"]
    mentions: ["The analysis of combining ability is given in {table}."]
lists:
  designs: |
    name; x; least; most; second; y; third; z; potted
    Genotype; G; 6; 60; Environment; E
    Genotype; G; 4; 30; Location; L; Year; Y
    Cultivar; C; 2; 6; Nitrogen; N; Year; Y
    Cultivar; C; 2; 8; Treatment; T
    Year; Y; 2; 3; Treatment; T
    Irrigation; I; 2; 4; Fertilizer; F
    Tillage; T; 2; 4; Nitrogen; N; Residue; R
    Density; D; 2; 4; Variety; V; Season; S
    Genotype; G; 3; 24; Salinity; S; ; ; 1
    Water regime; W; 2; 4; Genotype; G; Inoculation; I; 1
    Temperature; T; 2; 5; Priming; P; ; ; 1
    CO2; C; 2; 2; Cultivar; V; Water; W; 1
captions:
  - Analysis of variance for {about_what}
  - "{if(c, 'Three', 'Two')}-way ANOVA of {about_what}"
  - Effects of {lower(design.name)}, {lower(design.second)} and their interaction on {about_what}
  - "[Results|Summary] of the [combined |]analysis of variance for {about_what}"
notes:
  - "*, ** and *** mean significant at P < 0.05, 0.01 and 0.001[; ns, not significant|]."
mentions:
  - The analysis of variance is [given|summarized] in {table}.
  - Each combination of factors was replicated {replicates} times, which left {error_df} degrees of freedom for the error.
  - "=if(p < 0.05, 'At least one term had a significant effect on {lower(trait.name)} ({table}).')"
