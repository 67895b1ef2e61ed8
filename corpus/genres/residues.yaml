about: "The analysis of mycotoxins and pesticides in food: transitions, calibration, recovery and occurrence."
include: [shared/plants-chemistry, shared/plants]
document:
  class: =pick(contaminants)
cells:
  lod: =round(sqrt(either(found, 9)) * spread(0.040, 0.300), 2)
parts:
  stub:
    - {label: Analyte|Compound|Analytes|, stub: true}
  analytes:
    - {id: analyte, each: class, count: 4..14, label: &name "=if(abbreviates and short, short, name)"}
variants:
  - weight: 2
    columns:
      - use: stub
      - {label: Linear range (µg/L)|Range (ng/mL), chance: 0.8, value: "=range(if(lod < 0.3, 1, if(lod < 1.5, 5, 20)), pick(100, 200, 500))"}
      - {label: Regression equation|Calibration curve, chance: 0.7, value: "y = {ungrouped(spread(120.0, 9000.0))}x [+|−] {ungrouped(spread(8.0, 900.0))}"}
      - {label: R²|r, value: 0.9940..0.9999}
      - {label: LOD (µg/kg)|Limit of detection (µg/kg), value: =lod}
      - {label: LOQ (µg/kg)|Limit of quantification (µg/kg), value: "=round(lod * 10 / 3, 2)"}
      - {label: Matrix effect (%), chance: 0.4, value: -32..18}
    rows: [{use: analytes}]
    captions: ["Linearity and limits of the method for {class} in {crop.food}"]
  - weight: 2.5
    nesting: columns
    let: {lowest: "=pick(2, 5, 10, 20)"}
    columns:
      - {label: Spiked level (µg/kg)|Added (µg/kg), stub: true}
      - each: crops
        count: 1..3
        label: =if(repeats > 1, capitalized(food))
        children: [{label: Recovery (%), value: "=normal(93.0, 7)"}, {label: RSD (%), value: "=spread(1.2, 12.0)"}]
    rows: [{each: class, count: 2..8, heading: Analyte|Compound, label: *name, children: [{count: 3, label: "=lowest * nth(list(1, 5, 10), position)"}]}]
    captions: ["Recovery and precision for {class} in spiked samples (n = {replicates})"]
  - weight: 1.5
    columns:
      - use: stub
      - {label: RT (min)|Retention time (min), value: "=round(1.5 + late * 0.085 + (0.00..0.30), 2)"}
      - {label: Precursor ion (m/z)|Q1 (m/z), value: =parent}
      - {label: Product ions (m/z)|Q3 (m/z), value: "{ion}/{second_ion}"}
      - {label: Cone voltage (V)|DP (V), chance: 0.7, value: =5 * (4..16)}
      - {label: Collision energy (eV)|CE (eV), value: "{12..26}/{27..44}"}
    rows: [{use: analytes}]
    captions: ["MS/MS parameters for the {class}"]
  - weight: 1.5
    let: {tested: 24..260}
    cells: {positive: "=binomial(tested, spread(0.02, 0.70))", average: "=if(positive > 2, round(either(found, 25) * spread(0.50, 2.50), 1), gap)"}
    columns:
      - use: stub
      - one_of:
          - {label: "Positive samples, {share_heading}", value: "=share(positive, tested)"}
          - {children: [{label: Positive/total, value: "{positive}/{tested}"}, {label: Incidence (%), value: "=round(100 * positive / tested, 1)"}]}
      - label: Concentration (µg/kg)|Concentration in the positive samples (µg/kg)
        children:
          - {label: Mean, value: =average}
          - {label: Median, chance: 0.5, value: "=round(average * (0.55..0.95), 1)"}
          - {label: Range, value: "=range(max(0.1, round(average * (0.10..0.40), 1)), round(average * (1.80..2.20), 1))"}
    rows: [{use: analytes}]
    captions: ["Occurrence of {class} in {tested} samples of {crop.food} from {land}"]
    notes: ["Concentrations refer to the positive samples, and are given where there were at least three."]
lists:
  # `late` is how far into the run a compound elutes, in per cent, and `found` its usual level in µg/kg.
  contaminants: |
    name; short; late; parent; ion; second_ion; found
    mycotoxins
      Deoxynivalenol; DON; 14; 297.1; 249.1; 203.1; 240
      Aflatoxin G2; AFG2; 32; 331.1; 313.1; 245.1; 0.8
      Aflatoxin G1; AFG1; 37; 329.1; 243.1; 200.1; 2
      Aflatoxin B2; AFB2; 42; 315.1; 287.1; 259.1; 1
      Aflatoxin B1; AFB1; 47; 313.1; 285.1; 241.1; 4
      HT-2 toxin; HT-2; 55; 442.2; 263.1; 215.1; 26
      Fumonisin B1; FB1; 60; 722.4; 334.3; 352.3; 310
      T-2 toxin; T-2; 66; 484.3; 305.1; 185.1; 14
      Ochratoxin A; OTA; 72; 404.1; 239.0; 358.1; 2.5
      Zearalenone; ZEN; 77; 317.1; 175.0; 131.0; 45
      Fumonisin B2; FB2; 82; 706.4; 336.3; 318.3; 110
      Sterigmatocystin; STC; 88; 325.1; 310.0; 281.0; 2
    pesticides
      Carbendazim; ; 10; 192.1; 160.1; 132.1
      Thiamethoxam; ; 16; 292.0; 211.1; 181.1
      Imidacloprid; ; 23; 256.1; 209.1; 175.1
      Dimethoate; ; 28; 230.0; 199.0; 125.0
      Acetamiprid; ; 33; 223.1; 126.0; 56.1
      Carbofuran; ; 44; 222.1; 165.1; 123.0
      Atrazine; ; 51; 216.1; 174.1; 104.0
      Metalaxyl; ; 56; 280.2; 220.1; 192.1
      Azoxystrobin; ; 62; 404.1; 372.1; 344.1
      Boscalid; ; 67; 343.0; 307.1; 140.0
      Tebuconazole; ; 74; 308.2; 70.0; 125.0
      Pyraclostrobin; ; 80; 388.1; 194.1; 163.1
      Difenoconazole; ; 85; 406.1; 251.0; 337.0
      Chlorpyrifos; ; 94; 349.9; 197.9; 97.0
notes:
  - Each figure rests on {replicates} determinations.
mentions:
  - The results for each of the {class} are shown in {table}.
  - Standards were prepared in blank extract to allow for the matrix.
