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
      - {label: Nutrient|Dietary component|Variable|Nutrients and food groups|||, stub: true}
      - one_of: [{use: groups}, {label: "{capitalized(grouping.name)}|Daily intake by {grouping.name}, {style_name}", use: groups}]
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
      # An adjusted model keeps only the stronger factors.
      left_out: =model.position > 1 and slope > -0.08 and question.position > 1
      error: =if(position > 1 and not(left_out), trait_error)
      b: =normal(slope * (position - 1), 0.12)
      odds: =if(left_out, gap, if(position = 1, '1.00|Ref.|1|Reference', interval(round(exp(b), 2), round(exp(b - 1.96 * error), 2), round(exp(b + 1.96 * error), 2))))
      p: =p_of_z(b / error)
    columns:
      - {label: Variable|Characteristic|, stub: true}
      - id: model
        count: 1..2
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
      - {label: Item|Parameter||, stub: true}
      - label: "Level of {crop} by-product in the diet (%)|Dietary treatment (% inclusion)"
        children: [{id: diet, count: 3..5, label: =step * (position - 1), value: =m}]
      - {id: whole, label: "=noted('SEM', 'Standard error of the mean of six pens.')", value: =sem}
      - {label: P value|p-value, value: =p}
    rows: [{id: class, each: animals, count: 1..3, children: [{each: class, count: 3..6, label: "=with_unit(name, unit)"}]}]
    captions: ["Performance of {animals} fed increasing amounts of a {crop} by-product"]
  # Compiled from the literature, with its gaps.
  - weight: 1.5
    cells: {m: "=vary(usual, 0.25)", rise: "=abs(m - vary(m, 0.3))"}
    columns:
      - {label: Component (per 100 g)|Nutrient|, stub: true}
      - {each: crops, where: organ = 'grain', count: 3..7, label: =capitalized(name), value: "=if(chance(0.14), gap, if(rise > 0 and chance(0.25), range(m, m + rise), m))"}
      - {label: References|Ref., chance: 0.5, value: =reference}
    rows: [{each: cereal_contents, count: 7..17, label: "=with_unit(name, unit)"}]
    captions: ["Nutrient contents of whole cereal grains, as reported in the literature"]
  # The diets of a feeding trial. The cereal makes each up to 100%.
  - weight: 2.5
    let: {step: "=pick(2.5, 4.0, 5.0)", unused: "=pick(0, round(0, 2), none, gap)"}
    columns:
      - {label: Item|Ingredient|Ingredients and composition|, stub: true}
      - label: Experimental diets|Diet|Inclusion of the {crop} by-product (% as fed)|
        children: [{id: diet, count: 2..5, let: {added: "=round(step * (position - 1), 2)"}, label: "=if(position = 1, 'Control|CON|Basal diet', '{step * (position - 1)}%|D{position - 1}')", value: =shown}]
    nesting: sections
    rows:
      - label: Ingredients (%)|Ingredient composition (% as fed)
        children:
          - {label: Maize|Ground yellow corn, cells: {shown: "=100 - added - sum(down(part))"}}
          - {label: "{capitalized(crop)} by-product", cells: {shown: "=if(added = 0, unused, added)"}}
          - {each: feedstuffs, count: 7..13, cells: {part: "=round(usual + per_point * added, 2)", shown: =part}}
          - {label: Total, role: total, chance: 0.6, cells: {shown: "=round(100, 2)"}}
      - label: Calculated nutrient levels|Calculated composition
        children: [{each: feed_contents, count: 4..8, label: "=with_unit(name, unit)", cells: {shown: "=round(usual + per_point * added, if(usual > 100, 0, 2))"}}]
    captions: ["Ingredients and nutrient composition of the experimental diets", "Composition of the diets fed to the broilers (as-fed basis)"]
    notes: ["The premix supplied vitamins and trace minerals to meet or exceed the requirements."]
  # Who took part.
  - weight: 3
    cells: {weight: "=vary(usual_share, 0.15)", answers: "=split(n, weight)", shown: "=share(answers, n)"}
    nesting: sections
    columns:
      - {label: Characteristic|Variable|Household characteristics||, stub: true}
      - one_of:
          - {use: groups, weight: 2}
          - {id: group, let: {n: =group_size}, children: [{label: Frequency|Number of households|n, value: =answers}, {label: Percentage|%, value: "=round(100 * answers / n, 1)"}]}
      - {label: P value|p, chance: 0.7, value: =test}
    rows: [{id: question, each: determinants, count: 4..10, cells: {test: "=if(count(across(n, group)) > 1, p_of_table(down(across(answers, group))))"}, children: [{each: question, let: {usual_share: 10.0..30.0}}]}]
    captions: ["Characteristics of the households in the dietary survey", "Socio-demographic profile of the participants"]
    mentions: ["The participants are described in {table}."]
  # What each food group holds.
  - weight: 1.5
    columns:
      - {label: Food group|Food groups|Category, stub: true}
      - {label: Food items included|Foods|Examples of foods in the questionnaire, value: =items}
      - {label: Standard portion (g), chance: 0.4, value: =portion}
      - {label: "Consumers, {share_heading}", chance: 0.4, value: "=share(binomial(group_size, 0.20..0.95), group_size)"}
    rows: [{each: food_groups, count: 7..16}]
    captions: ["The food groups used in the analysis of dietary patterns", "Grouping of the items of the food frequency questionnaire"]
  # Small loadings are left out.
  - weight: 1.2
    cells: {loading: "=if(home = pattern.position, 0.35..0.72, -0.34..0.30)", shown: "=if(abs(loading) < 0.2, gap, loading)"}
    columns:
      - {label: Food group|Food or food group|, stub: true}
      - {label: Dietary pattern|Factor loadings|, children: [{id: pattern, count: 3, label: "=nth(list('Traditional', 'Prudent|Health-conscious', 'Western|Snacks and convenience foods'), position)", value: =shown}]}
    rows:
      - {each: food_groups, count: 11..16}
      - {label: Variance explained (%), role: total, cells: {shown: "=round(100 * sum(down(loading ^ 2)) / count(down(loading)), 1)"}}
    captions: ["Factor loadings of the food groups on three dietary patterns"]
    notes: ["Loadings below 0.20 in absolute value are not shown."]
  # Before and after an intervention.
  - weight: 1.5
    let: {style: 1, weeks: =4 * (1..6)}
    columns:
      - {label: Variable|Nutrient||, stub: true}
      - id: arm
        count: 2
        let: {n: "=vary(group_size, 0.05)"}
        label: "=if(position = 1, 'Control group (n = {n})', 'Intervention group (n = {n})')"
        children:
          - {id: visit, count: 2, label: "=if(position = 1, 'Baseline', 'Week {weeks}')", value: =shown}
          - {label: Change|Mean difference, when: fine, value: "=last(across(m, visit)) - first(across(m, visit))"}
    rows: [{id: class, each: intakes, count: 1..2, children: [{each: class, count: 3..9, label: *label}]}]
    captions: ["Dietary intake before and after {weeks} weeks of nutrition education"]
    notes: ["Values are given as {style_name}."]
  # Tertiles within each sex or age group.
  - weight: 2
    let: {style: "=pick(1, 4, 4)", by_age: =chance(0.5)}
    columns:
      - {label: Nutrient|Variable||, stub: true}
      - id: stratum
        count: 2..if(by_age, 3, 2)
        let: {n: "=vary(group_size, 0.2) + 40"}
        label: "{if(by_age, nth(list('19–30', '31–50', '≥51'), position), nth(list('Men', 'Women'), position))}{if(by_age, ' years')} (n = {3 * n})"
        children:
          - {id: group, count: 3, let: {n: =stratum.n}, label: "T{position}", value: =shown}
          - {label: p|P, value: =p}
    rows: [{id: class, each: intakes, count: 2..3, children: [{each: class, count: 7..13, label: *label}]}]
    captions: ["Daily intakes by tertile (T) of the plant-based diet index"]
    notes: ["Values are given as {style_name}."]
  # Fatty acids of meat, which follow the oil in the diet.
  - weight: 2.5
    let: {named: =chance(0.3), animal: "=pick('breast muscle of broilers', 'thigh muscle of broilers', 'backfat of pigs')"}
    cells:
      amount: =vary(usual * 1.000, 0.06) * exp(slope * (diet.position - 1))
      m: =split(100.00, amount)
      sem: =round(usual * (0.025..0.060) + 0.002, 3)
      p: =p_of_means(across(m, diet), across(whole.sem * sqrt(6), diet), across(6, diet))
      shown: =m
      row_sem: =sem
      row_p: =p
    columns:
      - {label: Fatty acid|FA|Item, stub: true}
      - {label: Diet|Dietary treatment||, children: [{id: diet, count: 3..6, label: "=if(position = 1, 'CON|C', 'LO{position - 1}|L{position - 1}')", value: =shown}]}
      - {id: whole, label: SEM, value: =row_sem}
      - {label: P|p-value, value: =row_p}
    rows:
      - {each: fatty_acids, count: 12..24, label: "=if(named, '{name} ({common})', name)"}
      - {label: Σ SFA|SFA, role: total, cells: {shown: "=sum(down(if(kind = 'S', m)))", row_sem: =blank, row_p: =blank}}
      - {label: Σ MUFA|MUFA, role: total, cells: {shown: "=sum(down(if(kind = 'M', m)))", row_sem: =blank, row_p: =blank}}
      - {label: Σ PUFA|PUFA, role: total, cells: {shown: "=sum(down(if(kind = 'A' or kind = 'B', m)))", row_sem: =blank, row_p: =blank}}
      - {label: n-6/n-3, role: total, cells: {shown: "=round(sum(down(if(kind = 'A', m))) / sum(down(if(kind = 'B', m))), 2)", row_sem: =blank, row_p: =blank}}
    captions: ["Fatty acids (% of those identified) in the {animal} fed increasing amounts of linseed oil"]
    notes: ["SFA, saturated; MUFA, monounsaturated; PUFA, polyunsaturated fatty acids."]
  # Items of a questionnaire, in their own words.
  - weight: 3
    cells: {yes: "=binomial(n, min(0.97, vary(usual, 0.15)))", shown: "=share(yes, n)", p: "=p_of_counts(across(yes, group), across(n, group))"}
    let: {numbered: =chance(0.5)}
    columns:
      - {label: Item|Question|Dietary practice (answered “yes”)|, stub: true}
      - one_of:
          - {children: [{use: groups}, {label: p|P value, chance: 0.7, value: =p}]}
          - {id: group, let: {n: =group_size}, children: [{label: n|Yes (n), value: =yes}, {label: "%", value: "=round(100 * yes / n, 1)"}]}
    rows: [{each: habits, count: "spread(4, 16)", label: "=if(numbered, '{position}. {name}', name)"}]
    captions: ["Participants who reported each dietary practice", "Affirmative answers to the questions on eating habits"]
  # Trials from the literature.
  - weight: 1.5
    columns:
      - {label: Reference|Study|Author (year), value: =reference}
      - {label: Design, chance: 0.7, value: "[RCT, parallel|RCT, cross-over|Double-blind RCT|Single-blind, cross-over ({2..4}-wk washout)]"}
      - {label: Subjects|Population, value: "n = {men + women} ({men} M/{women} F), {pick('BMI 25–35 kg/m²', 'healthy', 'type 2 diabetes', 'LDL-C >3.4 mmol/L')}[|, {30..45}–{55..70} y]"}
      - {label: Intervention|Intervention vs. control, value: "{name} for {2 * (2..6)} wk"}
      - {label: Main outcomes|Results, value: =result}
    rows: [{each: food_trials, count: 3..8, order: random, let: {men: 6..45, women: 8..60}}]
    captions: ["Human intervention studies of plant foods and cardiometabolic risk"]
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
  # `per_point` is the change for each percentage point of the by-product.
  feedstuffs: |
    name; usual; per_point; likelihood
    Soybean meal (44% crude protein)|Soybean meal; =28.00..33.00; -0.22; 999
    Corn gluten meal; =2.00..4.00; 0
    Fish meal; =1..3; 0
    Soybean oil; =2.00..3.50; 0.11; 999
    Dicalcium phosphate; =1.40..1.90; -0.01; 99
    Limestone; =1.00..1.30; 0; 99
    Sodium chloride|Salt; 0.30; 0; 9
    DL-Methionine (99%)|DL-Methionine; =0.15..0.28; 0.002; 9
    L-Lysine hydrochloride; =0.10..0.22; 0.006
    L-Threonine; 0.06; 0.002
    Choline chloride (50%); 0.10; 0
    Vitamin and trace mineral premix; 0.50; 0; 99
    Titanium dioxide, as an indigestible marker; 0.30; 0
  feed_contents: |
    name; unit; usual; per_point; likelihood
    Metabolizable energy; kcal/kg; =10 * (295..312); 0; 99
    Crude protein; %; =19.50..22.00; 0; 99
    Crude fibre; %; =2.80..3.50; 0.09
    Ether extract; %; =4.80..6.00; 0.1
    Calcium; %; =0.85..1.00; 0
    Available phosphorus; %; =0.40..0.46; 0
    Lysine; %; =1.10..1.25; 0
    Methionine + cysteine; %; =0.80..0.92; 0
  # `home` is the dietary pattern that a group belongs to.
  food_groups: |
    name; items; portion; home
    Refined grains; White rice, white bread, noodles, pasta, steamed buns, crackers; 150; 1
    Whole grains; Wholemeal bread, brown rice, oat porridge, millet, sorghum, barley; 120; 2
    Roots and tubers; Potato, sweet potato, cassava, yam, taro; 150; 1
    Pulses|Legumes; Dried beans, lentils, chickpeas, cowpeas, tofu and other soy products; 90; 1
    Nuts and seeds; Groundnuts, walnuts, almonds, sesame, pumpkin and sunflower seeds; 30; 2
    Dark green leafy vegetables; Spinach, kale, amaranth, pumpkin leaves, mustard greens; 80; 1
    Other vegetables; Tomato, onion, cabbage, carrot, aubergine, okra, cucumber, peppers, mushrooms; 80; 2
    Fruit; Apple, banana, citrus fruits, mango, papaya, grapes, melon, berries; 120; 2
    Milk and dairy products; Whole and skimmed milk, yoghurt, fresh and ripened cheese; 200; 2
    Eggs; Boiled, fried or scrambled eggs; 50; 1
    Red and processed meat; Beef, pork, mutton, liver and other offal, sausages, ham, bacon; 85; 3
    Fish and seafood; Fresh, dried, smoked or canned fish, shrimp, shellfish; 100; 2
    Fats and oils; Vegetable oils, butter, ghee, margarine; 10; 1
    Sweets and desserts; Cakes, biscuits, chocolate, ice cream, jam, sugar added at the table; 40; 3
    Fast food and salty snacks; Pizza, hamburgers, chips, crisps, instant noodles, fried dough; 100; 3
    Sweetened beverages; Carbonated soft drinks, fruit drinks, energy drinks, sweetened tea; 250; 3
  # `kind` is saturated, monounsaturated, n-6 (A) or n-3 (B).
  fatty_acids: |
    name; common; usual; slope; kind; likelihood
    C12:0; lauric; 0.08; 0; S
    C14:0; myristic; 0.85; -0.03; S; 9
    C15:0; pentadecanoic; 0.11; 0; S
    C16:0; palmitic; 22.5; -0.04; S; 9999
    C17:0; margaric; 0.24; 0; S
    C18:0; stearic; 9.2; 0; S; 9999
    C20:0; arachidic; 0.15; 0; S
    C22:0; behenic; 0.09; 0; S
    C14:1; myristoleic; 0.12; -0.05; M
    C16:1 n-7; palmitoleic; 3.1; -0.08; M; 9
    C17:1; heptadecenoic; 0.17; 0; M
    C18:1 n-9; oleic; 35.0; -0.03; M; 9999
    C18:1 n-7; cis-vaccenic; 2.1; -0.02; M
    C20:1 n-9; gondoic; 0.45; 0; M
    C18:2 n-6; linoleic; 18.0; 0; A; 9999
    C18:3 n-6; γ-linolenic; 0.14; -0.04; A
    C20:2 n-6; eicosadienoic; 0.42; 0; A
    C20:3 n-6; dihomo-γ-linolenic; 0.36; -0.05; A
    C20:4 n-6; arachidonic; 2.2; -0.14; A; 9
    C22:4 n-6; adrenic; 0.5; -0.2; A
    C18:3 n-3; α-linolenic; 1.5; 0.4; B; 9999
    C20:5 n-3; EPA; 0.16; 0.35; B; 9
    C22:5 n-3; DPA; 0.4; 0.25; B
    C22:6 n-3; DHA; 0.3; 0.1; B; 9
  habits: |
    name; usual
    Eats breakfast ≥5 days/week; 0.70
    Two or more servings of vegetables a day (1 serving = 80 g, of which at least one is raw or in a salad); 0.38
    Three or more pieces of fruit a day, counting no more than one glass (150 mL) of unsweetened juice; 0.27
    Pulses (beans, lentils, chickpeas, etc.) ≥3 times/week; 0.41
    Chooses wholemeal bread, brown rice or other whole-grain products over refined ones on most days; 0.30
    A handful (30 g) of unsalted nuts or seeds at least twice a week; 0.24
    Red or processed meat <1 serving/day; 0.62
    Fish ≥2 times/week; 0.33
    Less than one sugar-sweetened drink (330 mL) per day; 0.57
    Adds salt at the table before tasting the food; 0.29
    Uses iodized salt; 0.78
    Soaks, germinates or ferments cereals and legumes before cooking them for children aged 6–23 months; 0.22
    Reads the nutrition label (energy, fat, sugars, salt) when buying a packaged food for the first time; 0.35
    Took a vitamin/mineral supplement in the past 30 days; 0.26
    Skipped a meal in the last 4 weeks because there was not enough food, or money to buy it, in the household; 0.18
    Eats out or buys take-away meals >2 times/week; 0.31
  food_trials: |
    name; result
    Oat β-glucan ({3..5} g/d) vs. wheat fibre; Total cholesterol −{3..6}% and LDL-C −{6..9}% (p < 0.01)\; no change in HDL-C, triglycerides or body weight
    Ground flaxseed ({10 * (2..4)} g/d) in muffins; Plasma α-linolenic acid doubled\; systolic pressure fell by {3..9} mmHg, but only in those above 140 mmHg at baseline
    Whole-grain rye vs. refined wheat bread; Lower postprandial insulin (iAUC 0–120 min) and more faecal butyrate. Fasting glucose, HbA1c and hs-CRP did not differ between the periods
    Cooked lentils or chickpeas, {3..5} servings/wk; HbA1c −0.{2..5}%
    Almonds ({pick(42, 56)} g/d) vs. an isocaloric snack; LDL-C −0.{12..28} mmol/L\; waist circumference unchanged
    Resistant starch (RS2, {5 * (3..6)} g/d); Insulin sensitivity improved in men but not in women\; Ruminococcus bromii and Bifidobacterium spp. increased\; mild flatulence in the first week
    Soy protein (25 g/d) vs. casein; No significant effect
    Freeze-dried blueberry ({22..26} g/d) vs. placebo; Flow-mediated dilatation +{1.0..1.6}% (p = 0.0{1..4}), with no effect on 24-h ambulatory blood pressure
mentions:
  - The results are [presented|set out] in {table}.
  - "=if(p < 0.05, 'The difference was significant for at least one of the items in {table}.')"
