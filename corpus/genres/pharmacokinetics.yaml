about: The pharmacokinetics of a drug in a substudy, by dose, formulation or group.
include: [shared/trials, shared/trials-prose]
document:
  agent: =pick(agents)
  subjects: =max(4, min(floor(everyone / 4), 6..24))
  variation: =0.18..0.42
let:
  form: =pick(1, 1, 1, 2, 3)
cells:
  n: =subjects
  dose: =agent.dose * either(multiple, 1)
  # This stands in for a draw that all the parameters of a group share.
  chance_of_group: =remainder(sqrt(group.position + 1) * salt, 1)
  exposure: =either(factor, 1) * (0.9 + 0.2 * chance_of_group)
  # Clearance, volume and the rate of elimination follow from the dose, the area and the half-life.
  area: =significant(agent.area * either(multiple, 1) * exposure, 4)
  half_life: =significant(agent.half_life * (0.88 + 0.24 * remainder(37 * chance_of_group, 1)) * sqrt(either(factor, 1)), 3)
  peak: =significant(agent.peak * either(multiple, 1) * sqrt(exposure) * vary(1.000, 0.07), 3)
  clearance: =significant(1000 * dose / area, 3)
  typical: =if(key = 'peak', peak, if(key = 'area', area, if(key = 'part', significant(area * 0.93, 4), if(key = 'time', round(agent.time * (0.8..1.25) * 2) * 0.5, if(key = 'half', half_life, if(key = 'rate', significant(ln(2) / half_life, 3), if(key = 'clearance', clearance, if(key = 'volume', significant(clearance * half_life / ln(2), 3), significant(half_life * 1.3 + agent.time / 2, 3)))))))))
  cv: =round(100 * variation * (0.75 + 0.5 * remainder(91 * chance_of_group, 1)) * (0.96..1.04) * if(key = 'peak', 0.85, 1) * if(key = 'half' or key = 'rate', 0.7, 1), 1)
  precision: =if(typical < 0.1, 4, if(typical < 1, 3, if(typical < 10, 2, if(typical < 1000, 1, 0))))
  figure: =round(typical, precision)
  summary: =if(key = 'time', interval(typical, max(0.3, round(typical * (0.9..1.4)) * 0.5), round(typical * (1.5..2.4) + 0.5) * 1.0), if(form = 1, deviation(figure, round(typical * cv / 100, precision)), if(form = 2, '{figure} ({round(cv)})', interval(figure, round(typical / exp(0.02 * cv / sqrt(n)), precision), round(typical * exp(0.02 * cv / sqrt(n)), precision)))))
parts:
  stub:
    - {label: Parameter|PK parameter|Pharmacokinetic parameter, stub: true}
  parameters:
    - {id: parameter, each: parameters, count: 4..9, label: "=with_unit(parameter, unit)"}
variants:
  - weight: 2
    let: {doses: "=if(chance(0.5), list(0.5, 1, 2), list(0.25, 0.5, 1, 2))"}
    columns:
      - use: stub
      - {id: group, each: doses, let: {multiple: =group}, label: "{if(remainder(dose, 1) = 0, round(dose), significant(dose, 3))} mg // (n = {n})", value: =summary}
    rows: [{use: parameters}]
    captions:
      - Pharmacokinetic parameters of {agent} after single [oral |]doses
  - weight: 3
    let: {contrast: =pick(contrasts)}
    columns:
      - use: stub
      - {id: group, each: contrast, label: "=if(heading_form < 6, group, '{group} (n = {n})')", value: =summary}
    rows: [{use: parameters}]
    captions:
      - Pharmacokinetics of {agent} {agent.dose} mg {contrast}
  - weight: 1.3
    let: {contrast: =pick(contrasts)}
    columns:
      - {label: Group|Treatment, stub: true}
      - {label: n, chance: 0.6, value: =n}
      - {id: parameter, each: parameters, count: 4..6, label: "{parameter} // ({unit})", value: =summary}
    rows:
      - {id: group, each: contrast}
    captions:
      - Pharmacokinetics of {agent} {agent.dose} mg {contrast}
  # Bioequivalence.
  - weight: 1.3
    cells:
      chance_of_group: =remainder(salt, 1)
      reference_mean: =round(typical, precision)
      test_mean: =round(typical * quotient, precision)
      ratio: =round(100 * test_mean / reference_mean, 2)
      error: =variation * if(key = 'peak', 0.7, 0.53..0.55) * sqrt(2 / n)
    columns:
      - use: stub
      - label: Geometric mean|Geometric LS mean
        children: [{label: Test, value: =test_mean}, {label: Reference, value: =reference_mean}]
      - {label: Ratio (%)|T/R (%), value: =ratio}
      - {label: 90% CI, value: "=bounds(round(ratio / exp(1.72 * error), 2), round(ratio * exp(1.72 * error), 2))"}
    let: {centre: "=vary(1.000, 0.04)"}
    rows:
      - {id: parameter, each: parameters, where: "key = 'peak' or key = 'area' or key = 'part'", label: "=with_unit(parameter, unit)", let: {quotient: "=vary(centre, if(key = 'peak', 0.04, 0.006))"}}
    captions:
      - "[Relative bioavailability|Comparison] of two formulations of {agent}"
    notes:
      - Ratios and intervals are from an analysis of log-transformed values.
  # Concentrations over time.
  - weight: 1
    let: {contrast: =pick(contrasts), form: 1}
    cells:
      level: =agent.peak * sqrt(either(factor, 1)) * vary(1.000, 0.06) * if(hour < agent.time, sqrt(hour / agent.time), exp(-ln(2) * (hour - agent.time) / (0.7 * agent.half_life * sqrt(either(factor, 1)))))
      typical: =level
    columns:
      - {label: Time (h)|Time after dose (h), stub: true}
      - {id: group, each: contrast, value: "=if(level < agent.peak / 200, 'BLQ', summary)"}
    rows:
      - {id: hour, each: "list(0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 24, 48)", count: 6..11}
    captions:
      - Plasma concentrations of {agent} (ng/mL) {contrast}
    notes:
      - Values are {mean_in_phrase}. BLQ, below the limit of quantification.
lists:
  parameters: |
    name; unit; key; likelihood
    Cmax; ng/mL; peak; 30
    Tmax|tmax; h; time; 10
    AUC0–t|AUClast; ng·h/mL; part; 2
    AUC0–inf|AUCinf; ng·h/mL; area; 30
    t1/2|Half-life; h; half; 10
    λz|Kel; 1/h; rate
    CL/F; L/h; clearance; 3
    Vz/F|Vd/F; L; volume; 2
    MRT; h; residence
  contrasts: |
    name; factor; likelihood
    with and without food
      Fasted; 1
      Fed; =0.85..1.35
    in two formulations
      Test|Tablet; =0.93..1.07
      Reference|Suspension; 1
    by renal function; ; =adult
      Normal; 1
      Mild impairment; =1.02..1.2
      Moderate impairment; =1.2..1.5
      Severe impairment; =1.4..2.0
    by hepatic function; ; =adult
      Normal; 1
      Child-Pugh A; =1.05..1.3
      Child-Pugh B; =1.3..1.9
    alone and with an enzyme inhibitor
      Alone; 1
      With itraconazole; =1.1..2.2
    by body weight
      Lowest third; =1.1..1.3
      Middle third; 1
      Highest third; =0.75..0.92
  # A drug that the people of each topic take: a dose in mg, the peak in ng/mL, the area in ng·h/mL and times in hours.
  agents: |
    name; dose; peak; area; time; half_life; likelihood
    amlodipine; 10; 5.9; 290; 7; 40; =topic = 'hypertension'
    losartan; 50; 230; 450; 1; 2.1; =topic = 'hypertension'
    sitagliptin; 100; 390; 3450; 2.5; 12; =topic = 'type 2 diabetes'
    metformin; 500; 1050; 7000; 2.5; 5; =topic = 'gestational diabetes' or topic = 'obesity' or topic = 'type 2 diabetes'
    sertraline; 100; 27; 820; 6; 26; =topic = 'major depression'
    celecoxib; 200; 700; 6500; 3; 11; =topic = 'knee osteoarthritis'
    roflumilast; 0.5; 7.3; 41; 1; 17; =topic = 'COPD'
    montelukast; 5; 490; 2900; 2; 4.2; =topic = 'persistent asthma'
    eplerenone; 50; 1050; 5200; 1.5; 4; =topic = 'chronic heart failure'
    atorvastatin; 40; 16; 78; 1; 11; =topic = 'stroke' or topic = 'chronic kidney disease'
    erlotinib; 150; 1100; 24000; 3; 18; =topic = 'advanced non-small-cell lung cancer'
    letrozole; 2.5; 34; 1650; 1.5; 46; =topic = 'early breast cancer' or topic = 'infertility'
    oxycodone; 10; 24; 125; 1; 3.7; =topic = 'gallstone disease' or topic = 'colorectal cancer'
    linezolid; 600; 12700; 91000; 1.5; 4.8; =topic = 'septic shock'
    dolutegravir; 50; 2400; 45000; 2.5; 14; =topic = 'HIV infection'
    artemether; 40; 110; 380; 2; 2; =topic = 'uncomplicated malaria'
    varenicline; 1; 4.2; 100; 3; 19; =topic = 'tobacco dependence'
    tofacitinib; 5; 44; 145; 1; 3.1; =topic = 'rheumatoid arthritis'
    olanzapine; 10; 14; 520; 5.5; 33; =topic = 'schizophrenia'
    donepezil; 10; 19; 850; 3; 70; =topic = 'mild cognitive impairment'
    doxycycline; 100; 1700; 34000; 2; 17; =topic = 'chronic periodontitis'
    ibuprofen; 400; 32000; 118000; 1.5; 2.1; =topic = 'chronic low back pain' or topic = 'overuse knee pain'
    paracetamol; 500; 7500; 25000; 1; 2.6; 0.001
notes:
  - Values are {if(form = 1, mean_in_phrase, if(form = 2, 'geometric mean (CV%)', 'geometric mean (95% CI)'))}, except the time to the peak, which is median (range).
  - AUC, area under the concentration-time curve; Cmax, peak concentration.
mentions:
  - Plasma concentrations of {agent} were measured in a substudy ({table}).
  - Parameters were derived by non-compartmental analysis.
