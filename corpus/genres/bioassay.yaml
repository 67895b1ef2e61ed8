about: "The activity of extracts, compounds and isolates: IC50, MIC, zones of inhibition and mortality."
include: [shared/plants-chemistry, shared/plants]
let:
  pure: =chance(0.4)
  tested: =if(pure, 'compounds from {herb}', 'extracts of {herb}')
  bacteria: =list(sample(first(microbes), 5), sample(last(microbes), 5))
  ceiling: =pick(50, 100, 200)
  series: =pick(2, 1.953125, 3.125)
  power: 0
cells:
  # Two-fold dilutions.
  step: =max(0, min(8, round(normal(4.0, 1.3) - power)))
  mic: =if(step = 8, '>{dilution_top}', significant_dose)
  dose: =series * 2 ^ step
  significant_dose: =round(dose, if(series = 2 or dose > 99, 0, 1))
  dilution_top: =round(series * 128)
  mbc: =if(step > 6, '>{dilution_top}', round(2 * dose, if(series = 2 or dose > 49, 0, 1)))
  zone: =round(normal(12.00, 3) + 3.5 * power, 1 + fine)
  zone_shown: =if(zone < 7, '–|-|NI', deviation(zone, round(0.10..1.30, 1 + fine)))
  half: =round(exp(normal(3.50, 0.7) - power), 1 + fine)
  half_shown: =if(half > ceiling, '>{ceiling}', deviation(half, round(0.1 + half * (0.020..0.100), 1 + fine)))
parts:
  agents:
    - one_of:
        - {when: pure, count: 3..14, grows: true, label: =position, emphasis: bold, let: &power {power: "=-1.0..1.2"}}
        - {when: not(pure), each: extracts, count: 3..6, let: *power}
  agent_stub:
    - {label: "=if(pure, 'Compound|Compounds|Compd.|', 'Extract|Sample|Fraction||')", stub: true}
variants:
  - weight: 3
    let: {target: =pick(targets)}
    columns:
      - use: agent_stub
      - label: "{if(wordy, '{target.name}, ')}IC50 ({if(pure, 'µM', 'µg/mL')})"
        children: [{each: target, count: 1..5, value: =half_shown}]
    rows:
      - use: agents
      - {label: "=noted(target.control, 'Positive control.')", let: {power: 2.4}}
    captions: ["{target.name} of {tested}", "IC50 values of {tested}"]
    notes: ["Values are {deviation('means', 'SD')} of {replicates} experiments. IC50, concentration that gives half the greatest effect."]
  - weight: 2
    columns:
      - {label: Microorganism|Strain|Test organism|, stub: true}
      - label: Diameter of the zone of inhibition (mm)|Inhibition zone diameter (mm)
        children:
          - {each: extracts, count: 2..5, let: *power, value: =zone_shown}
          - {label: Gentamicin|Ampicillin|Ciprofloxacin, let: {power: 3.5}, value: =zone_shown}
    rows:
      - one_of:
          - {id: class, each: microbes, heading: Group, children: [{each: class, count: 2..5, emphasis: italic}]}
          - {each: bacteria, count: 4..9, label: "=italic(if(fine, short, name))"}
    captions: ["Antibacterial activity of extracts of {herb} in the disc diffusion test"]
    notes: ["Diameters include the 6 mm disc. Where no figure is given, there was no inhibition."]
  - weight: 1.5
    columns:
      - {label: Bacteria|Strain|Species|, stub: true}
      - {label: Source|Code, chance: 0.3, value: =strain}
      - {each: extracts, count: 2..4, let: *power, children: [{label: MIC, value: =mic}, {label: MBC, value: =mbc}]}
    rows: [{each: bacteria, count: 4..10, label: "=italic(if(fine, short, name))"}]
    captions: ["Minimum inhibitory and bactericidal concentrations (µg/mL) of extracts of {herb}"]
  - weight: 2
    columns:
      - use: agent_stub
      - {label: R1, when: pure and fine, value: "=if(power < 3, nth(list('H', 'OH', 'OMe', 'OAc'), 1 + remainder(position - 1, 4)), gap)"}
      - {label: R2, when: pure and fine, value: "=if(power < 3, nth(list('H', 'Me', 'Glc', 'Rha', 'prenyl', 'geranyl', 'galloyl'), 1 + remainder(floor((position - 1) / 4), 7)), gap)"}
      - {label: MIC (µg/mL)|Minimum inhibitory concentration (µg/mL), children: [{each: fungi, count: 3..7, label: =italic(short), value: =mic}]}
    rows: [{use: agents}, {label: Carbendazim|Amphotericin B|Tebuconazole, let: {power: 3.4}}]
    captions: ["Antifungal activity of {tested}", "Minimum inhibitory concentrations of {tested} against plant pathogens"]
  # Mortality rises with dose and time.
  - weight: 1.3
    let: {lowest: "=pick(5, 10, 25, 50)", pest: =pick(pests), potency: 1.5..3.0}
    columns:
      - {label: Concentration (mg/L)|Dose (µg/mL), stub: true}
      - label: Mortality (%)|Corrected mortality (%) at different times after treatment
        children:
          - id: time
            count: 2..4
            label: "{24 * position} h"
            cells: {dead: "=round(100 / (1 + exp(potency + 1.2 - 0.9 * position - 0.6 * time.position + (-0.20..0.20))), 1)"}
            value: =deviation(dead, round(sqrt(dead * (100 - dead)) * (0.030..0.110), 1))
    rows: [{count: 4..6, label: "=round(lowest * 2 ^ (position - 1))"}]
    captions: ["Mortality of {pest} exposed to an extract of {herb}"]
  - weight: 1.2
    cells: {lc: "=round(exp(normal(3.00, 0.6) - power), 2)", slope: 1.20..3.80, margin: 1.12..1.45}
    columns:
      - use: agent_stub
      - {label: n, chance: 0.5, value: =30 * (6..12)}
      - {label: "=deviation('Slope', 'SE')", value: "=deviation(slope, 0.12..0.42)"}
      - {label: LC50 (95% CI), value: "=interval(lc, round(lc / margin, 2), round(lc * margin, 2))"}
      - {label: LC90, chance: 0.5, value: "=round(lc * 10 ^ (1.2816 / slope), 2)"}
      - {label: χ², value: 0.40..7.50}
    rows: [{use: agents}]
    captions: ["Toxicity (mg/L) of {tested} to {pick(pests)}, by probit analysis"]
lists:
  targets: |
    name; control
    Antioxidant activity; Trolox|Ascorbic acid|BHT
      DPPH
      ABTS
      Hydroxyl radical
      Superoxide
      Nitric oxide
    Cytotoxicity; Doxorubicin|Cisplatin
      A549
      HeLa
      HepG2
      MCF-7
      HCT-116
      HL-60
    Inhibition of digestive enzymes; Acarbose
      α-Glucosidase
      α-Amylase
    Cholinesterase inhibition; Galantamine
      AChE
      BChE
  pests: |
    name
    Spodoptera frugiperda
    Tribolium castaneum
    Sitophilus zeamais
    Myzus persicae
    Plutella xylostella
    Meloidogyne incognita
    Tetranychus urticae
notes:
  - Each test was made {replicates} times.
mentions:
  - The results of the assays are [listed|collected] in {table}.
  - The solvent alone had no effect at the concentration used.
  - Activity differed widely between the tests ({table}).
