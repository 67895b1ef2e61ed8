about: "Crops as food and feed: intakes of nutrients, food groups, feeding trials and tables of food composition."
include: [shared/plants]
document:
  grouping: =pick(groupings)
  group_size: =spread(18, 900)
let:
  style: =pick(1, 1, 2, 3, 4)
  style_name: =if(style = 1, deviation('mean', 'SD'), if(style = 2, 'median (interquartile range)', if(style = 3, 'mean (95% CI)', 'mean')))
cells:
  s: =vary(usual, 0.1) * 0.38
  m: =normal(usual, usual * (0.38 / sqrt(n) + 0.03))
  places: =if(usual >= 100, 0, if(usual >= 3, 1, 2))
  sd: =round(s, places)
  reach: =if(style = 2, 0.67 * sd, 1.96 * sd / sqrt(n))
  shown: =if(style = 1, deviation(m, sd), if(style = 4, m, interval(m, round(m - reach, places), round(m + reach * if(style = 2, 1.25, 1), places))))
  p: =p_of_means(across(m, group), across(sd, group), across(n, group))
parts:
  groups:
    - {id: group, each: grouping, let: {n: "=vary(group_size, 0.2)"}, label: "{name} // (n = {n})|{name} (n = {n})", value: =shown}
variants:
  - weight: 4
    columns:
      - {label: Nutrient|Dietary component|Variable||, stub: true}
      - one_of: [{use: groups}, {label: "=capitalized(grouping.name)", use: groups}]
      - {label: "=noted('P value|p-value', 'One-way analysis of variance.')", chance: 0.8, when: style <> 2, value: =p}
    rows:
      - one_of:
          - {each: "pick(intakes)", count: 5..14, label: &label "=with_unit(name, '{unit}/day')"}
          - {id: class, each: intakes, count: 2..3, children: [{each: class, count: 3..13, label: *label}]}
    captions: ["Daily intakes by {grouping.name}", "Dietary intake of the participants, according to {grouping.name}"]
    notes: ["Values are given as {style_name}."]
  # Adequacy.
  - weight: 1.5
    let: {n: =group_size, style: 1}
    cells: {meeting: "=binomial(n, 1 / (1 + (advised / m) ^ 4.5))"}
    columns:
      - {label: Nutrient|, stub: true}
      - {label: Recommended daily intake|Reference value, value: =advised}
      - {label: "Observed intake, {deviation('mean', 'SD')}", value: =shown}
      - {label: Mean as a share of the recommendation|% of reference, chance: 0.6, value: "=percent(100 * m / advised, 0)"}
      - {label: "Participants who met the recommendation, {share_heading}", value: "=share(meeting, n)"}
    rows: [{each: last(intakes), count: 5..13, label: "=with_unit(name, unit)"}]
    captions: ["Intakes of micronutrients compared with the recommendations (n = {n})"]
  # Odds of a deficiency.
  - weight: 2
    let: {outcome: "=pick('anaemia', 'stunting', 'zinc deficiency', 'low dietary diversity', 'food insecurity')"}
    cells:
      error: =if(position > 1, trait_error)
      b: =normal(slope * (position - 1), 0.12)
      odds: =if(position = 1, '1.00|Ref.|1|Reference', interval(round(exp(b), 2), round(exp(b - 1.96 * error), 2), round(exp(b + 1.96 * error), 2)))
      p: =p_of_z(b / error)
    columns:
      - {label: Variable|Characteristic|, stub: true}
      - count: 1..2
        label: =if(repeats > 1, if(position = 1, 'Unadjusted|Crude model', 'Adjusted|Adjusted for the other variables'))
        children: [{label: OR (95% CI)|Odds ratio (95% CI), value: =odds}, {label: P value|p, value: =p}]
    rows: [{id: question, each: determinants, count: 4..9, heading: Factor, let: {slope: "=-0.40..0.15", trait_error: 0.12..0.35}, children: [{each: question}]}]
    captions: ["Factors associated with {outcome} in farming households in {land}"]
    notes: ["OR, odds ratio; CI, confidence interval."]
  # A feeding trial.
  - weight: 2
    let: {step: "=pick(2, 3, 4, 5)", animals: =pick(livestock)}
    cells:
      m: =normal(usual, usual * 0.025)
      sem: =round(usual * (0.012..0.030), if(usual >= 100, 1, if(usual >= 10, 2, 3)))
      p: =p_of_means(across(m, diet), across(whole.sem * sqrt(6), diet), across(6, diet))
    columns:
      - {label: Item|Parameter|, stub: true}
      - label: "Level of {crop} by-product in the diet (%)|Dietary treatment (% inclusion)"
        children: [{id: diet, count: 3..5, label: =step * (position - 1), value: =m}]
      - {id: whole, label: "=noted('SEM', 'Standard error of the mean of six pens.')", value: =sem}
      - {label: P value|p-value, value: =p}
    rows: [{id: class, each: animals, count: 1..3, children: [{each: class, count: 3..6, label: "=with_unit(name, unit)"}]}]
    captions: ["Performance of {animals} fed increasing amounts of a {crop} by-product"]
  # Compiled from the literature, with its gaps.
  - weight: 1.5
    let: {gap: "=pick(blank, blank, none)"}
    cells: {m: "=vary(usual, 0.25)", rise: "=abs(m - vary(m, 0.3))"}
    columns:
      - {label: Component (per 100 g)|Nutrient|, stub: true}
      - {each: crops, where: organ = 'grain', count: 3..7, label: =capitalized(name), value: "=if(chance(0.14), gap, if(rise > 0 and chance(0.25), range(m, m + rise), m))"}
      - {label: References|Ref., chance: 0.5, value: =reference}
    rows: [{each: cereal_contents, count: 7..17, label: "=with_unit(name, unit)"}]
    captions: ["Nutrient contents of whole cereal grains, as reported in the literature"]
lists:
  groupings: |
    name
    sex
      Men
      Women
    place of residence
      Rural
      Peri-urban
      Urban
    dietary pattern
      Traditional
      Mixed
      Western
    type of diet
      Gluten-free diet
      Healthy controls
    season of the survey
      Lean season
      After the harvest
    frequency of eating pulses
      Non-consumers
      Occasional
      Regular consumers
  intakes: |
    name; unit; usual; advised
    Food groups
      Whole-grain bread and breakfast cereals; g; 52.0
      Refined grains, rice and pasta; g; 185
      Potatoes and other starchy roots; g; 78.0
      Dried beans, peas and lentils; g; 24.0
      Dark green leafy vegetables; g; 41.0
      Other vegetables; g; 135
      Fruit, excluding juice; g; 148
      Nuts and seeds; g; 8.5
      Milk and dairy products; g; 230
      Red and processed meat; g; 66.0
      Fish and shellfish; g; 27.0
      Sugar-sweetened beverages; mL; 160
      Cakes, biscuits and confectionery; g; 38.0
    Energy and macronutrients
      Energy; kcal; 1980
      Protein; g; 72.0
      Protein from plant sources; g; 33.0
      Total fat; g; 68.0
      Saturated fatty acids; g; 23.0
      Monounsaturated fatty acids; g; 26.0
      Polyunsaturated fatty acids; g; 13.0
      Cholesterol; mg; 260
      Available carbohydrate; g; 255
      Free sugars; g; 49.0
      Dietary fibre; g; 19.5
    Vitamins and minerals|Micronutrients
      Vitamin A, as retinol equivalents; µg; 640; 700
      Thiamin; mg; 1.25; 1.1
      Riboflavin; mg; 1.45; 1.2
      Niacin; mg; 17.5; 15
      Vitamin B6; mg; 1.60; 1.3
      Folate; µg; 285; 400
      Vitamin B12; µg; 3.9; 2.4
      Vitamin C; mg; 82.0; 80
      Vitamin E; mg; 9.4; 12
      Calcium; mg; 720; 1000
      Magnesium; mg; 290; 350
      Iron; mg; 11.8; 14
      Zinc; mg; 9.3; 10
  determinants: |
    name
    Education of the head of the household
      No formal schooling
      Primary school
      Secondary school or higher
    Wealth tertile
      Poorest
      Middle
      Richest
    Has a home garden
      No
      Yes
    Number of crops grown in the last season
      1–2
      3–4
      5 or more
    Keeps poultry or other livestock
      No
      Yes
    Walking time to the nearest market
      More than one hour
      One hour or less
    Meals per day
      ≤2
      ≥3
    Received advice on nutrition
      No
      Yes
    Main source of drinking water
      River or open well
      Borehole
      Piped supply
  livestock: |
    name; unit; usual
    broiler chickens
      Growth performance
        Body weight at 21 days; g; 860
        Body weight at 42 days; g; 2650
        Average daily feed intake; g/d; 104.0
        Mortality-adjusted feed conversion; g/g; 1.68
      Carcass traits
        Dressing percentage; %; 73.0
        Breast muscle; %; 26.5
        Abdominal fat; %; 1.55
        Gizzard; %; 1.70
      Apparent ileal digestibility
        Dry matter; %; 71.0
        Crude protein; %; 79.0
        Gross energy; %; 74.0
    lactating cows
      Intake and production
        Dry matter intake; kg/d; 22.4
        Milk yield; kg/d; 31.5
        Milk fat; %; 3.85
        Milk protein; %; 3.25
        Milk urea nitrogen; mg/dL; 13.2
      Total-tract digestibility
        Organic matter; %; 69.0
        Crude protein; %; 66.0
        Neutral detergent fibre; %; 48.0
        Acid detergent fibre; %; 43.0
      Ruminal fermentation
        Total volatile fatty acids; mmol/L; 108.0
        Ammonia nitrogen; mg/dL; 12.5
        Acetate-to-propionate ratio; ; 2.90
  cereal_contents: |
    name; unit; usual
    Protein; g; 10.5
    Fat; g; 2.8
    Total dietary fibre; g; 9.5
    Ash; g; 1.7
    Calcium; mg; 34
    Phosphorus; mg; 310
    Potassium; mg; 340
    Magnesium; mg; 125
    Iron; mg; 3.4
    Zinc; mg; 2.4
    Thiamin (vitamin B1); mg; 0.40
    Riboflavin (vitamin B2); mg; 0.14
    Niacin; mg; 3.8
    Folate; µg; 38
    Tocopherols and tocotrienols; mg; 3.2
    Total phytosterols; mg; 68
    Phytic acid; mg; 820
mentions:
  - The results are [presented|set out] in {table}.
  - "=if(p < 0.05, 'The difference was significant for at least one of the items in {table}.')"
