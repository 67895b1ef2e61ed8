about: "What a plant or food is made of: oils, phenolics, fatty and amino acids, nutrients and trace elements."
include: [shared/plants-chemistry, shared/plants]
let:
  samples: =pick(crop.genotypes, crop.genotypes, sample(land, 6), if(fine, numbered_lots, treated_lots))
  with_error: =chance(0.55)
  with_letters: =with_error and chance(0.5)
  what: =crop.food
  aromatic_herb: =pick(oil_plants)
  speed: =22.0..36.0
  digits: =1 + fine
  scatter: 0.25
  gaps: 0
cells:
  weight: =if(chance(gaps), 0, usual * exp(normal(0.000, scatter)))
  m: =round(weight, if(usual < 1, 2 + fine, digits))
  e: =max(round(m * (0.010..0.060), if(usual < 1, 2 + fine, digits)), 0.01)
  letter: =letters(m, across(m, lot), 0.08 * rounded_mean(across(m, lot)))
  shown: =if(m = 0, if(once, gap, 'n.d.|nd|ND|-|–'), if(with_letters and count(across(m, lot)) > 1, if(star_gap, '{deviation(m, e)} {letter}', raised(deviation(m, e), letter)), if(with_error, deviation(m, e), short_m)))
parts:
  lots:
    - label: "=if(wordy and measure, '{measure} in {what}')"
      children: [{id: lot, each: samples, count: "2..if(with_error, 6, 8)", value: =shown}]
  amounts:
    - {id: compound, each: substances, count: 6..20, let: &usual {usual: "=amount * exp(normal(0.00, 0.4))"}}
  sum:
    - {label: Total, role: total, cells: {shown: =sum(down(m))}}
variants:
  # An essential oil.
  - weight: 2.5
    let: {with_error: =chance(0.2), with_letters: =0, gaps: "=if(count(across(1, lot)) > 1, 0.15, 0)", scatter: 0.6, samples: "=sample(land, 5)"}
    cells: {m: "=split(identified, weight)"}
    stub_columns: 2
    columns:
      - {label: No.|Peak, value: =position}
      - {label: Compound|Constituent|Component, stub: true}
      - {label: RT (min)|Rt, chance: 0.5, value: "=round((index - 760) / speed, 2)"}
      - {label: RI|KI|LRI, value: =ungrouped(index + drift)}
      - {label: RI lit.|RI (ref.)|Retention index in the literature, chance: 0.4, value: "=if(chance(0.9), ungrouped(index), gap)"}
      - {label: Formula, chance: 0.25, value: =formula}
      - one_of:
          - {id: lot, label: Area (%)|Content (%)|%, let: &identified {identified: "=round(91.00..99.60, digits)"}, value: =shown}
          - {label: Relative content (% of the total peak area)|Peak area (%), children: [{id: lot, each: samples, count: 2..5, let: *identified, value: =shown}]}
      - {label: Identification|ID, chance: 0.25, value: "RI, MS[||, Std]"}
    rows:
      - {id: compound, each: terpenes, count: 10..44, grows: true, let: {usual: "=spread(0.4, 3.0) * if(chance(0.15), 12, 1)", drift: "=-1..2"}}
      - chance: 0.5
        children:
          - {label: Monoterpene hydrocarbons, role: total, cells: {shown: "=sum(down(m * (kind = 'MH'), compound))"}}
          - {label: Oxygenated monoterpenes, role: total, cells: {shown: "=sum(down(m * (kind = 'OM'), compound))"}}
          - {label: Sesquiterpenoids, role: total, cells: {shown: "=sum(down(m * (kind = 'SH' or kind = 'OS'), compound))"}}
      - {label: Total identified|Total, role: total, cells: {shown: =sum(down(m))}}
    captions:
      - Chemical composition of the essential oil of {aromatic_herb}
      - Constituents of {aromatic_herb} oil, as identified by GC–MS
    notes: ["Compounds are listed in order of elution. Retention indices were determined against n-alkanes on [a DB-5|an HP-5MS] column."]
    mentions: ["{count(down(m))} compounds made up {sum(down(m))}% of the oil ({table}).", "The main constituent reached {max(down(m))}%."]
  # Aroma compounds by class.
  - weight: 1.2
    let: {gaps: 0.12, scatter: 0.5}
    columns:
      - {label: Compound|Volatile compound, stub: true}
      - {label: RI, chance: 0.6, value: =ungrouped(index)}
      - {label: Odour|Odour description, chance: 0.5, value: =odour}
      - use: lots
    rows:
      - {id: class, each: aromas, count: 3..5, heading: Class, children: [{id: compound, each: class, count: 2..6, let: *usual}]}
    captions: ["Volatile compounds in {what} (µg/kg)", "Contents of the main odorants of {what} (ng/g)"]
  - weight: 2
    let: {substances: =phenolics, gaps: 0.12, scatter: 0.4}
    columns: [{label: Compound|Phenolic compound|Analyte||, stub: true}, {use: lots}]
    rows: [{use: amounts}, {use: sum, chance: 0.6}]
    captions: ["Phenolic compounds in {what} (µg/g dry weight)", "Contents of individual phenolics (mg/100 g) in {crop} samples"]
  # Identification by mass spectrometry. The masses are worked out from the formulas.
  - weight: 1.3
    cells:
      exact: =round(12 * carbon + 1.007825 * hydrogen + 15.994915 * oxygen - 1.007276, 4)
      found: =exact + (-0.0007..0.0007)
      minutes: =either(above(minutes), 1.00) + (0.20..2.40)
    columns:
      - {label: Peak|No., value: =position}
      - {label: RT (min)|tR (min), value: =minutes}
      - {label: Formula|Molecular formula, value: "C{carbon}H{hydrogen}O{oxygen}"}
      - {label: Calculated m/z, chance: 0.5, value: =exact}
      - {label: Observed m/z|Precursor ion (m/z), value: =found}
      - {label: Error (ppm), chance: 0.6, value: "=round(1000000 * (found - exact) / exact, 1)"}
      - {label: Fragment ions|MS/MS (m/z), value: =fragments}
      - {label: Identification|Proposed compound, stub: true}
      - {label: Ref.|Previously reported, chance: 0.45, value: "=if(chance(0.7), reference, gap)"}
    rows: [{each: phenolics, count: 7..24}]
    captions: ["Compounds identified in {herb} extract by LC–MS/MS in negative mode", "Mass spectral data of the phenolics of {herb}"]
    notes: ["Assignments without a standard are tentative."]
    mentions: ["Peak {position} gave an ion at m/z {found} and was assigned to {lower(label)} ({table})."]
  - weight: 1.5
    let: {coded: =chance(0.5), scatter: 0.12, measure: Share of total fatty acids (%)}
    cells: {m: "=split(100.00, weight)", e: "=max(round(m * (0.010..0.050), 2), 0.01)"}
    columns: [{label: Fatty acid|Fatty acids|, stub: true}, {use: lots}]
    rows:
      - {id: compound, each: fatty_acids, count: 6..12, let: *usual, label: "=if(coded, code, '{name} ({code})')"}
      - chance: 0.7
        children:
          - {label: SFA|Σ SFA|Saturated, role: total, cells: {shown: "=sum(down(m * (bonds = 0), compound))"}}
          - {label: MUFA|Σ MUFA|Monounsaturated, role: total, cells: {shown: "=sum(down(m * (bonds = 1), compound))"}}
          - {label: PUFA|Σ PUFA|Polyunsaturated, role: total, cells: {shown: "=sum(down(m * (bonds > 1), compound))"}}
    captions: ["Fatty acid composition of {what} (% of total fatty acids)", "Fatty acid profile (%) of the oil of {crop} samples"]
  - weight: 1.2
    let: {scatter: 0.08, measure: Content (g/100 g protein)}
    nesting: sections
    columns: [{label: Amino acid|Amino acids|, stub: true}, {use: lots}]
    rows:
      - id: class
        each: amino_acids
        children:
          - {id: compound, each: class, label: "=if(abbreviates, code, name)", let: {usual: "=vary(amount, 0.12)"}}
          - {use: sum, when: fine}
    captions: ["Amino acid composition of {what} (g/100 g protein)"]
  # Proximate analysis, with carbohydrate by difference.
  - weight: 2
    cells:
      moisture: =round(vary(damp, 0.1), digits)
      protein: =round(vary(rich, 0.12), digits)
      fat: =round(vary(oily, 0.15), digits)
      ash: =round(vary(mineral, 0.12), digits)
      fibre: =round(vary(coarse, 0.12), digits)
      carbohydrate: =100 - moisture - protein - fat - ash - fibre
      energy: =round(4 * (protein + carbohydrate) + 9 * fat, 1)
      e: =round(sqrt(m) * (0.030..0.150), digits)
    let:
      rich: =if(crop.organ = 'seed' or crop.organ = 'kernel', 25.00, if(crop.organ = 'grain', 11.00, 5.00))
      coarse: =if(crop.organ = 'fruit' or crop.organ = 'berry', 12.00..22.00, 1.50..5.00)
      damp: 7.00..11.50
      oily: 1.20..3.80
      mineral: 0.90..3.20
      with_letters: =0
    columns:
      - {label: Sample|Samples||, stub: true}
      - {label: Moisture (%), cells: {m: =whole.moisture}, value: =shown}
      - {label: Protein (%)|Crude protein (%), cells: {m: =whole.protein}, value: =shown}
      - {label: Fat (%)|Lipids (%), cells: {m: =whole.fat}, value: =shown}
      - {label: Ash (%), cells: {m: =whole.ash}, value: =shown}
      - {label: Fibre (%)|Crude fiber (%), cells: {m: =whole.fibre}, value: =shown}
      - {id: whole, label: Carbohydrate (%), value: "=if(with_error, deviation(carbohydrate, round(0.20..0.90, digits)), carbohydrate)"}
      - {label: Energy (kcal/100 g), chance: 0.4, value: =energy}
    rows: [{each: samples, count: 3..9}]
    captions: ["Proximate composition of {what}", "Nutritional composition of {what} from different sources"]
    mentions: ["Carbohydrate, which was found by difference, was the largest fraction ({table})."]
  # Trace elements by site.
  - weight: 1.5
    let: {scatter: 0.45, with_error: =chance(0.4), with_letters: =0}
    cells: {shown: "=if(m < usual / 2 and usual < 2, '<LOD|n.d.|ND', if(with_error, deviation(m, e), m))"}
    columns:
      - {label: Site|Sampling site|Sample|, stub: true}
      - {label: n, chance: 0.4, value: 5..40}
      - {id: element, each: metals, count: 3..8, let: {usual: "=amount * (0.70..1.40)"}, value: =shown}
    rows:
      - one_of: [{each: land, count: 4..8}, {count: 5..20, grows: true, label: "S{position}"}]
      - {label: Maximum, role: total, chance: 0.4, cells: {shown: =max(down(m))}}
    captions: ["Concentrations of trace elements (mg/kg) in {crop} {crop.organ} samples from {land}"]
    mentions: ["The concentrations differed several-fold between sites ({table})."]
lists:
  numbered_lots: |
    name; likelihood
    S1; 1000000
    S2; 100000
    S3; 10000
    S4; 1000
    S5; 100
    S6; 10
    S7; 1
  treated_lots: |
    name; likelihood
    Raw|Fresh|Control; 99
    Blanched
    Steamed
    Roasted
    Fermented
    Extruded
    Freeze-dried
  oil_plants: |
    name
    Achillea millefolium
    Artemisia absinthium
    Juniperus communis
    Lantana camara
    Laurus nobilis
    Myrtus communis
    Origanum vulgare
    Salvia officinalis
    Teucrium polium
    Thymus vulgaris
  fatty_acids: |
    name; code; amount; bonds; likelihood
    Lauric; C12:0; 0.2; 0
    Myristic; C14:0; 0.4; 0
    Palmitic; C16:0; 15; 0; 999
    Palmitoleic; C16:1; 0.5; 1
    Margaric; C17:0; 0.2; 0
    Stearic; C18:0; 3; 0; 999
    Oleic; C18:1; 28; 1; 999
    Linoleic; C18:2; 44; 2; 999
    α-Linolenic; C18:3; 4; 3; 999
    Arachidic; C20:0; 0.6; 0
    Gondoic; C20:1; 0.5; 1
    Behenic; C22:0; 0.4; 0
    Lignoceric; C24:0; 0.3; 0
  amino_acids: |
    name; code; amount
    Essential|Essential amino acids|Indispensable
      Histidine; His; 2.40
      Isoleucine; Ile; 3.90
      Leucine; Leu; 7.40
      Lysine; Lys; 4.30
      Methionine; Met; 1.60
      Phenylalanine; Phe; 4.90
      Threonine; Thr; 3.40
      Valine; Val; 4.80
    Non-essential|Non-essential amino acids|Dispensable
      Alanine; Ala; 4.70
      Arginine; Arg; 6.10
      Aspartic acid; Asp; 8.40
      Glutamic acid; Glu; 18.50
      Glycine; Gly; 4.10
      Proline; Pro; 5.60
      Serine; Ser; 4.60
      Tyrosine; Tyr; 3.10
  metals: |
    name; amount
    As; 0.12
    Cd; 0.09
    Cr; 0.42
    Cu; 3.6
    Fe; 31
    Mn; 17
    Ni; 0.55
    Pb; 0.14
    Zn; 22
notes:
  - "=if(with_error, 'Values are {deviation(\"means\", \"SD\")} (n = {replicates}).')"
  - "=if(with_letters, 'Different letters in a row indicate significant differences (P < 0.05).')"
  - "=if(gaps and min(down(m, compound)) = 0, 'Where no figure is given, the compound was not detected.')"
mentions:
  - The composition of the samples is [given|reported] in {table}.
  - "=if(min(across(m, lot)) > 0, 'The content of {lower(compound.name)} lay between {min(across(m, lot))} and {max(across(m, lot))}.')"
