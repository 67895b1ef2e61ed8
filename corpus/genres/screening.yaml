about: "Scores that are mostly signs and classes: reactions to disease, marker alleles, and tests of isolates and extracts."
include: [shared/plants-chemistry, shared/plants-genes, shared/plants]
cells:
  sign: =if(chance(0.55), '+', '−|-|–')
  grade: =pick('+', '+', '++', '+++', '−|-|–', '−|-|–')
parts:
  lines:
    - one_of: [{each: crop.genotypes, count: 5..12, let: &weak {weakness: 0.0..1.0}}, {count: 6..26, grows: true, label: "{line_prefix}{position}", let: *weak}]
variants:
  - weight: 2
    let: {style: =1..3, race: "=pick('Race-', 'Iso-', 'P', code('@@-'))"}
    cells: {score: "=max(1, min(9, round(normal(1 + 8 * weakness, 1.5))))", reaction: "=if(score < 4, 'R', if(score < 6, 'MR', if(score < 8, 'MS', 'S')))"}
    columns:
      - {label: Genotype|Line|Cultivar|, stub: true}
      - label: Reaction to {disease.species}|Infection type|
        children: [{count: 3..8, label: "{race}{position}", value: "=if(style = 1, reaction, if(style = 2, score, '{reaction} ({score})'))"}]
    rows: [{use: lines}]
    captions: ["Reactions of {crop} genotypes to isolates of {disease.species}", "Response to {disease} after inoculation"]
    notes: ["Scores of 1–3 are resistant (R), 4–5 moderately resistant (MR), 6–7 moderately susceptible (MS) and 8–9 susceptible (S)."]
  - weight: 1.2
    cells: {severity: "=round(3 + 75 * weakness, 1)"}
    columns:
      - {label: Genotype|Line|Entry, stub: true}
      - {label: Marker|Presence of the allele linked to resistance, children: [{count: 2..6, label: "{marker_prefix}{10..999}", let: {linkage: "=pick(0, 0.2, 0.5, 0.8)", frequency: 0.15..0.85}, value: "=if(chance(linkage * (1 - weakness) + (1 - linkage) * frequency), '+', '−|-|–')"}]}
      - {label: Severity (%), value: =severity}
      - {label: AUDPC, chance: 0.5, value: "=round(severity * (11.0..15.0))"}
      - {label: Class|Rating, value: "=if(severity < 20, 'R', if(severity < 40, 'MR', if(severity < 60, 'MS', 'S')))"}
    rows: [{use: lines}]
    captions: ["Marker alleles and severity of {disease} in {crop} lines"]
    notes: ["A plus marks the allele that is linked to resistance. R, resistant; S, susceptible; M, moderately."]
  - weight: 1.3
    let: {strain: "=code('@@')"}
    columns:
      - {label: Characteristic|Test|, stub: true}
      - {label: Isolate|Strain|, children: [{count: 2..7, label: "{strain}{7 * position - (0..6)}", value: "=if(chance(0.05), 'w', sign)"}]}
    rows: [{each: tests, count: 7..20}]
    captions: ["Physiological and biochemical characteristics of bacteria from the roots of {crop}"]
    notes: ["A plus is a positive reaction, a minus a negative one, and w a weak one."]
  - weight: 1
    columns:
      - {label: Constituent|Phytochemical|, stub: true}
      - {label: Test, chance: 0.4, value: =reagent}
      - {each: extracts, count: 2..5, value: =grade}
    rows: [{each: constituents, count: 5..10}]
    captions: ["Phytochemical screening of extracts of {herb}"]
    notes: ["The number of plus signs shows the strength of the reaction. A minus means none."]
  # Isolates and their nearest relatives.
  - weight: 1.3
    let: {strain: "=code('@@')", deposit: "=code('M@###')"}
    columns:
      - {label: Isolate|Strain|Code, value: "{strain}-{3 * position - (0..2)}"}
      - {label: Closest match in GenBank|Species|Identification, value: =italic(name)}
      - {label: Source|Tissue, chance: 0.6, value: "[Root|Leaf|Stem|Soil|Seed]"}
      - {label: Location|Origin, chance: 0.6, value: =pick(land)}
      - {label: Year, chance: 0.3, value: =season - (0..3)}
      - {label: Identity (%)|Similarity (%), chance: 0.7, value: 98.0..100.0}
      - {label: GenBank no.|Accession, value: "{deposit}{410 + position}"}
    rows: [{each: fungi, count: "spread(5, 28)", order: repeating, grows: true}]
    captions: ["Fungi isolated from {crop}, as identified by their ITS sequences"]
    notes: ["The sequences were compared with those of type strains."]
lists:
  tests: |
    name
    Gram reaction
    Motility
    Catalase
    Oxidase
    Urease
    Nitrate reduction
    Methyl red
    Voges–Proskauer
    Citrate utilization
    Starch hydrolysis
    Gelatin liquefaction
    H2S production
    Growth at 42 °C
    Growth in 7% NaCl
    Acid from mannitol
    Acid from sucrose
    Phosphate solubilization
    Siderophores
    IAA production
    Cellulase
  constituents: |
    name; reagent
    Alkaloids; Dragendorff
    Flavonoids; Shinoda
    Tannins; Gelatin
    Phenols; Ferric chloride
    Saponins; Foam
    Terpenoids; Salkowski
    Steroids; Liebermann–Burchard
    Cardiac glycosides; Keller–Kiliani
    Anthraquinones; Borntrager
    Reducing sugars; Fehling
mentions:
  - The outcome of the screening is [shown|recorded] in {table}.
  - Doubtful results were checked in a second test.
