about: "What an experiment consisted of: its treatments, fertilizer doses, recipes and the growers who were asked."
include: [shared/plants-treatments, shared/plants]
variants:
  - weight: 2
    when: not(factor.heading)
    columns:
      - {label: Code|Abbreviation|Treatment, value: =code}
      - {label: Description|Details|Description of the treatment, value: "=if(detail, '{name}: {detail}', name)"}
      - {label: Number of replicates|n, chance: 0.4, value: =replicates}
      - {label: Remarks|Note, chance: 0.4, value: "=if(position = 1, 'Reference for the statistical comparisons', if(chance(0.2), 'Repeated in a second experiment'))"}
    rows: [{each: factor, count: 4..9}]
    captions: ["The treatments compared in the experiment on {factor}", "Description of the treatments"]
  # Split doses of nitrogen.
  - weight: 2
    when: field_site
    let: {step: "=pick(40, 50, 60, 80)", basal: "=pick(0.4, 0.5, 0.6)", phosphate: =15 * (4..8), potash: =15 * (4..10)}
    cells: {dose: =step * (position - 1), early: =round(dose * basal), middle: =round(dose * 0.3)}
    columns:
      - {label: Treatment, stub: true}
      - label: N (kg/ha)|Nitrogen applied at each stage (kg N/ha)
        children: [{label: Basal, value: =early}, {label: First topdressing, value: =middle}, {label: Second topdressing, value: =dose - early - middle}, {label: Total, value: =dose}]
      - {label: P2O5 (kg/ha), value: =phosphate}
      - {label: K2O (kg/ha), value: =potash}
    rows: [{count: 3..6, label: "N{position - 1}|T{position}|N{dose}"}]
    captions: ["Amounts and timing of fertilizer in the {crop} trial"]
  # A recipe in which one flour replaces another.
  - weight: 3
    when: processed
    let: {step: "=pick(5, 10, 15)"}
    columns:
      - {label: Ingredient (g)|Ingredients (g per 100 g of flour)|, stub: true}
      - {count: 3..6, let: {swap: =step * (position - 1)}, label: "=if(swap = 0, 'Control', '{swap}%|F{swap}')", value: =grams}
    rows:
      - {label: Refined flour|White flour, cells: {grams: =100 - swap}}
      - {label: "=if(crop = 'wheat', 'Wheat bran', capitalized(crop.food))", cells: {grams: =swap}}
      - {each: ingredients, count: 4..8, cells: {grams: =amount}}
      - {label: Total, role: total, chance: 0.4, cells: {grams: =sum(down(grams))}}
    captions: ["Formulations of the doughs", "Recipes of the control and the enriched products"]
  # A budget by treatment.
  - weight: 1.5
    when: study = 'field' and not(factor.heading)
    let: {outlay: 600..1400, takings: "=round(outlay * (1.50..2.30))"}
    cells: {cost: "=round(outlay * (1 + 0.08 * effect + (0.00..0.08)))", gross: "=round(takings * (1 + 0.16 * effect + (-0.03..0.03)))"}
    columns:
      - {label: Treatment|, stub: true}
      - {label: Total cost (US$/ha)|Total cost of cultivation (US$/ha), value: =cost}
      - {label: Gross return (US$/ha), value: =gross}
      - {label: Net return (US$/ha), value: =gross - cost}
      - {label: Benefit/cost ratio|B:C ratio, value: "=round(gross / cost, 2)"}
    rows: [{each: factor, count: 3..8}]
    captions: ["Economics of {crop} production as affected by {factor}"]
  # A survey of growers.
  - weight: 2.5
    let: {several: =chance(0.5)}
    cells: {weight: "=vary(usual, 0.3)", answers: "=split(asked, weight)"}
    columns:
      - {label: Category|Response|, stub: true}
      - one_of:
          - {when: several, each: land, count: 2..4, let: {asked: 30..140}, label: "{name} (n = {asked})", value: "=share(answers, asked)"}
          - {when: not(several), let: {asked: =panel_size}, children: [{label: Frequency|Number|n, value: =answers}, {label: Percentage|%, value: "=round(100 * answers / asked, 1)"}]}
    rows: [{id: question, each: questions, count: 3..7, heading: Variable|Characteristic, children: [{each: question}]}]
    captions: ["Characteristics of the {crop} growers interviewed in {land}", "Profile of the farm households surveyed"]
    mentions: ["The respondents are described in {table}."]
lists:
  ingredients: |
    name; amount; likelihood
    Water; 55..64; 99
    Sugar; 3..8; 9
    Salt; 1.2..2.0; 9
    Yeast; 1.5..3.0; 99
    Vegetable oil|Shortening; 2..6
    Milk powder; 2..4
    Vital gluten; 1.0..3.0
    Xanthan gum; 0.3..1.0
  questions: |
    name; usual
    Sex|Gender
      Male; 68.0
      Female; 32.0
    Age (years)
      <30; 14.0
      30–45; 38.0
      46–60; 33.0
      >60; 15.0
    Education
      None; 12.0
      Primary; 38.0
      Secondary; 38.0
      Tertiary; 12.0
    Farm size (ha)
      <1; 30.0
      1–5; 48.0
      >5; 22.0
    Source of planting material
      Own harvest; 40.0
      Neighbours; 14.0
      Local market; 22.0
      Certified supplier; 24.0
    Main constraint
      Pests and diseases; 32.0
      Drought; 26.0
      Cost of inputs; 22.0
      Labour; 11.0
      Low prices; 9.0
    Contact with advisers
      Yes; 44.0
      No; 56.0
mentions:
  - The details are set out in {table}.
