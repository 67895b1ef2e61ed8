about: Correlations among the traits of a crop, a soil or a food, and the loadings of their principal components.
include: [shared/plants-treatments, shared/plants]
let:
  n: =if(study = 'field', panel_size, 12 * (1..5))
  digits: =pick(2, 2, 3, 3)
  short: =chance(0.55)
  diagonal: =pick(1, 1, round(1, digits), blank, blank, none)
  half: =pick('lower', 'lower', 'lower', 'upper', 'upper', 'both')
cells:
  # Each trait is a point on three hidden axes, so the matrix is symmetric and could occur.
  r: =round(u * row_u + v * row_v + w * row_w, digits)
  p: =p_of_t(r * sqrt((n - 2) / (1 - r ^ 2)), n - 2)
  starred: =if(stars(p), if(star_gap, '{r} {stars(p)}', '{r}{stars(p)}'), r)
  side: =if(position > other.position, 'lower', 'upper')
parts:
  stub:
    - {label: Trait|Traits|Variable||||, stub: true}
variants:
  - weight: 6
    let: {diagonal_shown: =1}
    columns:
      - use: stub
      - id: other
        each: traits
        count: 4..if(short, 11, 6)
        label: &name =if(short, either(abbr, name), name)
        let: &axes {u: "=either(way, 1) * pick(1, 1, 1, 1, -1) * (0.250..0.970)", v: "=sqrt(1 - u ^ 2) * (-0.850..0.850)", w: "=sqrt(1 - u ^ 2) * (-0.500..0.500)"}
        value: =if(position = other.position, diagonal, if(half = side or half = 'both', starred))
    rows:
      - id: trait
        each: across(other, other)
        label: *name
        let:
          row_u: =nth(across(u, other), position)
          row_v: =nth(across(v, other), position)
          row_w: =nth(across(w, other), position)
  # Some traits against others.
  - weight: 2
    let: {apart: =chance(0.4)}
    columns:
      - use: stub
      - id: other
        each: if(study = 'food', if(panel.name = 'sensory scores', texture_traits, sensory_traits), if(study = 'field', leaf_traits, crop.traits))
        count: 2..5
        label: *name
        let: *axes
        one_of:
          - {when: apart, children: [{label: r, value: =r}, {label: P|p, value: =p}]}
          - {when: not(apart), value: =starred}
    rows:
      - {id: trait, each: traits, count: 4..12, let: {row_u: "=pick(1, 1, -1) * (0.200..0.870)", row_v: -0.400..0.400, row_w: -0.250..0.250}}
  # Each trait loads mainly on one component, and most on the first.
  - weight: 2.5
    let: {marks: =chance(0.5)}
    cells:
      # Components are numbered by the variance that they explain.
      sizes: =list(sum(down(l1 ^ 2)), sum(down(l2 ^ 2)), sum(down(l3 ^ 2)))
      loading: =round(if(rank(first(sizes), sizes) = component.position, l1, if(rank(last(sizes), sizes) = component.position, l3, l2)), digits)
      eigenvalue: =sum(down(loading ^ 2))
      explained: =round(100 * eigenvalue / count(down(loading)), 2)
      so_far: =explained + before(so_far)
      shown: =bold(loading, marks and abs(loading) > 0.5)
    columns:
      - use: stub
      - label: "|Principal component|Loadings|"
        children: [{id: component, count: 2..3, label: "PC{position}|PC {position}|Factor {position}", value: =shown}]
    rows:
      - id: trait
        each: traits
        count: 8..14
        let:
          lot: =0.00001..1
          share_above: =rank(lot, down(lot)) / repeats
          home: =if(share_above <= 0.51, 1, if(share_above <= 0.8, 2, 3))
          main: =pick(1, 1, -1) * (1.020 - spread(0.060, 0.520))
          rest: =sqrt(1 - main ^ 2)
          l1: =if(home = 1, main, rest * (-0.700..0.700))
          l2: =if(home = 2, main, rest * (-0.700..0.700))
          l3: =if(home = 3, main, rest * (-0.550..0.550))
      - {label: Eigenvalue, role: total, cells: {shown: "=round(eigenvalue, 2)"}}
      - {label: Variance (%)|Variance explained (%), role: total, cells: {shown: =explained}}
      - {label: Cumulative (%)|Cumulative variance (%), role: total, chance: 0.8, cells: {shown: =so_far}}
    captions:
      - Loadings of {topic} of {material} on the first principal components
      - Principal component analysis of {topic} of {material}
    notes: ["=if(marks, 'Loadings above 0.5 in absolute value are in bold.')"]
    mentions: ["The first component accounted for {explained}% of the variance ({table})."]
  # Variables are named down the side and numbered across the top.
  - weight: 2
    let: {diagonal_shown: =blank}
    columns:
      - use: stub
      - {id: other, each: traits, count: 6..13, label: "{position}|({position})", let: *axes, value: "=if(position = other.position, diagonal, if(side = 'lower', starred))"}
    rows:
      - id: trait
        each: across(other, other)
        label: "{position}. {with_unit(name, unit)}"
        let: {row_u: "=nth(across(u, other), position)", row_v: "=nth(across(v, other), position)", row_w: "=nth(across(w, other), position)"}
  # Straight lines fitted to one trait.
  - weight: 2
    let: {target: =pick(traits), apart: 1, centre: "=target.mean * (0.9000..1.1000)"}
    cells:
      r: =either(way, 1) * either(target.way, 1) * pick(1, 1, 1, -1) * (0.150..0.930)
      slope: =significant(r * target.mean * target.cv / (trait.mean * trait.cv), 3)
      intercept: =significant(centre - slope * trait.mean, 4)
    columns:
      - {label: Independent variable (x)|Predictor (x)|x, stub: true}
      - {label: "Regression equation for {lower(target.name)} (y)|Equation", value: "y = {slope}x {if(intercept < 0, '−', '+')} {abs(intercept)}"}
      - {label: n, chance: 0.4, value: =n}
      - {label: Correlation coefficient (r)|r, chance: 0.7, value: =r}
      - {label: Coefficient of determination (R²)|R², value: "=round(r ^ 2, 3)"}
      - {label: P|p-value, value: =p}
    rows: [{id: trait, each: traits, where: name <> target.name, count: 3..9, label: "=if(short, either(abbr, name), with_unit(name, unit))"}]
    captions: ["Linear regressions of {lower(target.name)} on other traits of {material} (n = {n})"]
captions:
  - "[Pearson|Pearson’s|Spearman|Simple] correlation coefficients for {topic} of {material}"
  - Correlations [of|involving] {topic} of {material} (n = {n})
  - Correlation matrix for {topic} of {material}
notes:
  - "=if(not(apart), '* P < 0.05; ** P < 0.01; *** P < 0.001.')"
  - "=if(short and diagonal_shown, '{join(down(trait_key), \";\")}.')"
mentions:
  - The correlations between the variables are shown in {table}.
  - "=if(p < 0.05 and trait.name <> other.name, '{trait.name} was {if(r > 0, \"positively\", \"negatively\")} related to {lower(other.name)} (r = {r}).')"
