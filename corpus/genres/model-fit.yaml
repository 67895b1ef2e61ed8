about: "Models fitted in food, soil and crop science: response surfaces, kinetics, isotherms and calibrations."
include: [shared/plants-chemistry, shared/plants]
document:
  process: =pick(processes)
let:
  response: =pick(process.responses)
  x1: =nth(process, 1)
  x2: =nth(process, 2)
  x3: =nth(process, 3)
  lettered: =chance(0.5)
  fit: =2 + (1..2)
cells:
  r2: =round(1 - spread(0.0010, 0.0900), fit)
variants:
  # The runs of a Box–Behnken design.
  - weight: 2
    let: {coded: =chance(0.3), centres: "=pick(3, 5)"}
    cells:
      predicted: =round(usual * (1 + b1 * u + b2 * v + b3 * w + b12 * u * v - 0.07 * u ^ 2 - 0.04 * v ^ 2 - b33 * w ^ 2), 2)
      observed: =vary(predicted, 0.015)
    columns:
      - {label: Run|No.|Run order, value: =position}
      - label: Factors|Independent variables|
        children:
          - {label: "=with_unit(x1.name, if(not(coded), x1.unit))", value: "=if(coded, u, x1.usual + u * x1.step)"}
          - {label: "=with_unit(x2.name, if(not(coded), x2.unit))", value: "=if(coded, v, x2.usual + v * x2.step)"}
          - {label: "=with_unit(x3.name, if(not(coded), x3.unit))", value: "=if(coded, w, x3.usual + w * x3.step)"}
      - each: process.responses
        count: 1..2
        label: =with_unit(name, unit)
        let: {b1: -0.09..0.12, b2: -0.06..0.09, b3: -0.05..0.08, b12: -0.04..0.04, b33: 0.01..0.09}
        one_of:
          - {when: fine, children: [{label: Observed|Actual|Experimental, value: =observed}, {label: Predicted, value: =predicted}]}
          - {when: not(fine), value: =observed}
    rows: [{each: "sample(runs, 17)", count: =12 + centres, order: first, sort: "if(lettered, 0.000..1.000, 0)"}]
    captions: ["Box–Behnken design and responses for the {process.name}", "Experimental runs for optimizing the {process.name}"]
    mentions: ["The {repeats} runs and their results are listed in {table}."]
  - weight: 0.8
    columns:
      - {label: Factor|Independent variable, stub: true}
      - {label: Symbol|Code, value: "=if(lettered, nth(list('A', 'B', 'C'), position), 'X{position}')"}
      - label: Levels|Coded level
        children: [{label: =-1, value: =usual - step}, {label: =0, value: =usual}, {label: =signed(1), value: =usual + step}]
    rows: [{each: process, label: "=with_unit(name, unit)"}]
    captions: ["Factors and levels of the design for the {process.name}"]
    notes: ["The levels were chosen after tests of one factor at a time."]
    mentions: ["Each factor was tried at three levels ({table})."]
  # Its analysis of variance. The terms are treated as orthogonal.
  - weight: 1.5
    let: {pure: "=round((response.usual * 0.03) ^ 2 * (2.0..6.0), 3) + 0.004", misfit: "=round(pure * (0.30..2.50), 3)", residual: =pure + misfit}
    cells:
      ss: =round(residual / 7 * exp(normal(power, 1.1)), 3)
      ms: =round(ss / df, 3)
      f: =round(ss / df / (residual / 7), 2)
      p: =p_of_f(f, df, 7)
    columns:
      - {label: Source|Source of variation|, stub: true}
      - {label: Sum of squares, value: =ss}
      - {label: df|DF, value: =df}
      - {label: Mean square, value: =ms}
      - {label: F value|F, value: =f}
      - {label: P value|Prob > F, value: =p}
      - {label: Significance|, chance: 0.4, value: =stars(p)}
    rows:
      - {id: model, label: Model, cells: {df: 9, ss: "=sum(down(ss, term))"}}
      - {id: term, each: terms, label: "=if(lettered, name, numbered)", let: {df: 1}}
      - {label: Residual, cells: {df: 7, ss: =residual, f: =blank}}
      - {label: Lack of fit, cells: {df: 3, ss: =misfit, f: "=round(misfit / 3 / (pure / 4), 2)", p: "=p_of_f(f, 3, 4)"}}
      - {label: Pure error, cells: {df: 4, ss: =pure, f: =blank}}
      - {label: Total|Cor total, role: total, cells: {df: 16, ss: =model.ss + residual, ms: =blank, f: =blank}}
    captions: ["ANOVA of the quadratic model for {lower(response.name)}", "Analysis of variance of the response surface for the {process.name}"]
    mentions: ["The model explained {round(100 * model.ss / (model.ss + residual), 1)}% of the variation ({table})."]
  # Sorption.
  - weight: 1.8
    let: {kinetic: =chance(0.5), solute: "=pick('Cd(II)', 'Pb(II)', 'Cu(II)', 'phosphate', 'ammonium', 'methylene blue')", capacity: "=spread(6.00, 120.00)"}
    columns:
      - {label: Adsorbent|Sample|Biochar|, stub: true}
      - {when: kinetic, label: Pseudo-first order|Pseudo-first-order kinetic model, children: [{label: qe (mg/g), value: "=round(q * (0.80..0.96), 2)"}, {label: k1 (1/min), value: 0.012..0.140}, {label: R², value: "=round(0.8200..0.9600, fit)"}]}
      - {when: kinetic, label: Pseudo-second order|Pseudo-second-order kinetic model, children: [{label: qe (mg/g), value: =q}, {label: k2 (g/mg/min), value: "=significant((0.03..0.25) / q, 2)"}, {label: R², value: "=round(0.9700..0.9990, fit)"}]}
      - {when: not(kinetic), label: Langmuir, children: [{label: qmax (mg/g), value: =q}, {label: KL (L/mg), value: "=spread(0.010, 0.900)"}, {label: R², value: =r2}]}
      - {when: not(kinetic), label: Freundlich, children: [{label: KF, value: "=round(q * (0.10..0.35), 2)"}, {label: 1/n, value: 0.21..0.62}, {label: R², value: "=round(0.8400..0.9800, fit)"}]}
    rows: [{count: 2..5, label: "BC{200 + 100 * position}", let: {q: "=round(capacity * (1 + 0.2 * position) * (0.85..1.15), 2)"}}]
    captions: ["{if(kinetic, 'Kinetic', 'Isotherm')} parameters for the sorption of {solute} on biochars from {crop} residues"]
    notes: ["The number after BC is the temperature of pyrolysis in °C."]
  # First-order loss.
  - weight: 1
    let: {slowest: 0.0040..0.0300}
    cells: {k: "=round(slowest * (1.9 ^ position) * (0.80..1.20), 4)"}
    columns:
      - {label: Temperature (°C), stub: true}
      - {label: Equation|Kinetic equation, chance: 0.5, value: "C = {round(start_value * (0.97..1.03), 2)} exp(−{k}t)"}
      - {label: k (1/day), value: =k}
      - {label: Half-life (days)|t1/2 (d), value: "=round(0.693147 / k, 1)"}
      - {label: R², value: =r2}
    rows: [{each: phenolics, count: 2..4, heading: Compound, let: {start_value: =amount, slowest: 0.0040..0.0300}, children: [{id: heat, count: 3..4, same: true, label: =10 * position - 5}]}]
    captions: ["First-order degradation of phenolics in stored {crop.food}"]
  # Regressions between traits.
  - weight: 1.3
    cells: {slope: "=significant(either(trait.way, 1) * trait.mean * trait.cv / 100 * sqrt(r2) / 0.1, 4)", intercept: "=significant(trait.mean - 0.6 * slope, 3)", r2: 0.380..0.900}
    columns:
      - {label: Trait|Dependent variable, stub: true}
      - {label: Equation|Regression equation|Model, value: "y = {slope}x {if(intercept < 0, '−', '+')} {abs(intercept)}"}
      - {label: n, chance: 0.4, value: =panel_size}
      - {label: R², value: =r2}
      - {label: RMSE, chance: 0.7, value: "=round(trait.mean * trait.cv / 100 * sqrt(1 - r2), decimals)"}
      - {label: P value|P, chance: 0.4, value: "=p_of_f(r2 / (1 - r2) * (panel_size - 2), 1, panel_size - 2)"}
    rows: [{id: trait, each: crop.traits, count: 3..8, label: "=with_unit(name, unit)"}]
    captions: ["Linear regressions of {crop} traits (y) on canopy NDVI (x)"]
  # Calibrations of spectra.
  - weight: 1.5
    cells: {fitted: 0.780..0.975, checked: =fitted - (0.010..0.110), sd: =trait.mean * trait.cv / 100}
    columns:
      - {label: Pretreatment|Preprocessing|, stub: true}
      - {label: LVs|Factors, chance: 0.6, value: 4..14}
      - {label: Calibration, children: [{label: R², value: =fitted}, {label: RMSEC, value: "=round(sd * sqrt(1 - fitted), decimals + 1)"}]}
      - {label: Validation|Prediction, children: [{label: R², value: =checked}, {label: RMSEP, value: "=round(sd * sqrt(1 - checked), decimals + 1)"}, {label: RPD, chance: 0.6, value: "=round(1 / sqrt(1 - checked), 2)"}]}
    rows: [{id: trait, each: crop.traits, count: 1..4, heading: Trait, children: [{id: filter, each: filters, count: 3..6, same: true}]}]
    captions: ["Performance of PLS models that predict {crop} traits from reflectance spectra"]
  # The fitted polynomials of several responses.
  - weight: 0.9
    cells: {unit_step: "=usual * 0.1", r2: 0.8800..0.9900}
    columns:
      - {label: Response|Dependent variable|, stub: true}
      - label: Model in terms of the coded factors|Fitted equation|Second-order polynomial
        value: "Y = {vary(round(usual, 2), 0.05)} + {round(unit_step * (0.30..1.20), 2)}X1 [+|−] {round(unit_step * (0.20..0.90), 2)}X2 [+|−] {round(unit_step * (0.20..0.80), 2)}X3 [+|−] {round(unit_step * (0.15..0.40), 2)}X1X2 − {round(unit_step * (0.30..0.90), 2)}X1² − {round(unit_step * (0.20..0.60), 2)}X2²"
      - {label: R², value: =r2}
      - {label: Adjusted R², chance: 0.6, value: "=round(1 - (1 - r2) * 16 / 10, 4)"}
    rows: [{each: process.responses, label: "=with_unit(name, unit)"}]
    captions: ["Reduced models of the responses in the {process.name}, from 17 runs"]
    notes: ["X1, {lower(x1.name)}; X2, {lower(x2.name)}; X3, {lower(x3.name)}."]
lists:
  processes: |
    name; unit; usual; step
    ultrasonic extraction of phenolics
      Ethanol; %; 60; 20
      Temperature; °C; 50; 10
      Time; min; 30; 15
      responses:
        Total phenolics; mg GAE/g; 24
        Yield; %; 16
        DPPH scavenging; %; 64
    extraction of polysaccharides
      Temperature; °C; 80; 10
      Time; h; 2.0; 0.5
      Liquid/solid ratio; mL/g; 25; 5
      responses:
        Yield; %; 8
        Purity; %; 68
    extrusion of a snack
      Feed moisture; %; 17; 3
      Barrel temperature; °C; 140; 20
      Screw speed; rpm; 250; 50
      responses:
        Expansion ratio; ; 3.4
        Hardness; N; 38
        Solubility; %; 22
    enzymatic hydrolysis of protein
      pH; ; 8.0; 1.0
      Enzyme; %; 2.0; 1.0
      Time; min; 120; 60
      responses:
        Degree of hydrolysis; %; 19
        Protein recovery; %; 61
    spray drying of an extract
      Inlet temperature; °C; 160; 20
      Maltodextrin; %; 15; 5
      Feed rate; mL/min; 8; 3
      responses:
        Powder yield; %; 58
        Moisture; %; 4.4
  runs: |
    name; u; v; w
    1; -1; -1; 0
    2; 1; -1; 0
    3; -1; 1; 0
    4; 1; 1; 0
    5; -1; 0; -1
    6; 1; 0; -1
    7; -1; 0; 1
    8; 1; 0; 1
    9; 0; -1; -1
    10; 0; 1; -1
    11; 0; -1; 1
    12; 0; 1; 1
    13; 0; 0; 0
    14; 0; 0; 0
    15; 0; 0; 0
    16; 0; 0; 0
    17; 0; 0; 0
  terms: |
    name; numbered; power
    A; X1; 3.80
    B; X2; 3.00
    C; X3; 2.40
    AB; X1X2; 1.00
    AC; X1X3; 0.40
    BC; X2X3; 0.20
    A²; X1²; 3.40
    B²; X2²; 2.40
    C²; X3²; 2.00
  filters: |
    name
    None|Raw
    SNV
    MSC
    First derivative
    Second derivative
    SG smoothing
    SNV + detrend
notes:
  - The models were fitted by least squares.
mentions:
  - The fitted values are [given|compared] in {table}.
  - The residuals showed no clear pattern.
