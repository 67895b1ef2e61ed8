about: Measurements against their limits, with verdicts that agree, and records of calibration and qualification.
include: [shared/engineering]
document:
  wording: =pick(1, 1, 2, 3, 4)
let:
  grouped: =chance(0.5)
  good: =nth(list('Pass', 'PASS', 'OK', 'Complies'), wording)
  bad: =nth(list('Fail', 'FAIL', 'Not OK', 'Does not comply'), wording)
  # How far readings stray, as a part of the tolerance.
  scatter: =pick(0.3, 0.4, 0.55)
  serial: 10200..88000
cells:
  reading: =abs(round(typical + margin * normal(0.000, scatter), places))
  passes: =not(reading < low or reading > high)
parts:
  parameters:
    - id: group
      each: product
      count: 1..3
      label: =if(grouped and repeats > 1, group)
      children:
        - id: parameter
          each: group
          count: 3..7
          let: &limits
            band: =if(side = 'both', pick(0.02, 0.03, 0.05), if(side = 'min' or unit = 'dB(A)', 0.05, 0.25))
            margin: =max(round(typical * band, places), round(0.1 ^ places, places))
            low: =if(side <> 'max', typical - margin)
            high: =if(side <> 'min', typical + margin)
  limits:
    - one_of:
        - {label: Requirement|Limit|Specification|Acceptance criterion, value: "=if(side = 'both', range(low, high), if(low, '≥ {low}', '≤ {high}'))"}
        - label: Limits|Specification|
          children:
            - {label: "=nth(list('Min.', 'Lower', 'LSL', 'Min'), wording)", value: "=either(low, none)"}
            - {label: "=nth(list('Max.', 'Upper', 'USL', 'Max'), wording)", value: "=either(high, none)"}
variants:
  # One unit.
  - weight: 4
    columns:
      - {label: Test|Parameter|Characteristic, stub: true}
      - {label: Conditions, chance: 0.35, value: =conditions}
      - {label: Unit, value: =unit}
      - use: limits
      - {label: Measured|Reading|Actual, value: =reading}
      - {label: Result|Verdict|Status, value: "=if(passes, good, bold(bad))"}
      - {label: Remarks|Comment, chance: 0.3, value: "=if(not(passes), 'See NCR {100..990}')"}
    rows:
      - use: parameters
  # Several samples.
  - weight: 3
    columns:
      - {label: Parameter|Test item, stub: true}
      - {label: Unit, value: =unit}
      - use: limits
      - label: Measured values|Results|
        children:
          - {id: sample, count: 2..5, label: "Sample {position}|Unit {position}|S/N {ungrouped(serial + position)}", value: "=bold(reading, not(passes))"}
      - {label: Mean|Average, chance: 0.4, value: "=rounded_mean(across(reading, sample))"}
      - {label: Verdict|Result, value: "=if(min(across(0 + passes, sample)), good, bold(bad))"}
    rows:
      - use: parameters
  # A row for each unit of a batch.
  - weight: 2
    let: {start: =today - (40..90), chosen: =pick(product), scatter: 0.4}
    columns:
      - {label: Serial no.|Unit, stub: true}
      - {label: Date, chance: 0.5, value: =tested}
      - id: parameter
        each: chosen
        count: 2..5
        label: =with_unit(parameter, unit)
        let: *limits
        value: =either(limit, bold(reading, not(passes)))
      - {label: Result, value: "=if(tested, if(min(across(0 + passes, parameter)), good, bold(bad)))"}
    rows:
      - label: Limit|Specification
        role: header
        cells: {limit: "=if(side = 'both', range(low, high), if(low, '≥ {low}', '≤ {high}'))"}
      - {count: 4..20, grows: true, label: "{series}{ungrouped(serial + position)}", let: {tested: =start + floor(position / 6)}}
    captions: ["Final inspection of batch {code('##-###')}", Routine test results by serial number]
  # Qualification.
  - weight: 2
    columns:
      - {label: No., chance: 0.4, value: =position}
      - {label: Test, stub: true}
      - {label: Standard|Method, value: =method}
      - {label: Severity|Level|Conditions, chance: 0.8, value: =severity}
      - label: Samples|
        chance: 0.6
        children:
          - {label: Tested, value: =tested}
          - {label: Failed, value: =failed}
      - {label: Result|Verdict, value: "=if(failed, bold(bad), good)"}
    rows:
      - {id: parameter, each: standards, count: 3..18, grows: true, let: {tested: "=pick(3, 3, 5, 10)", failed: "=binomial(tested, 0.015)"}}
    captions: ["Qualification tests of the {model}", Summary of environmental and EMC tests, Type tests and their outcome]
  # Calibration of the test bench.
  - weight: 1.5
    let: {span: "=pick(10, 20, 50, 100, 200)", unit: "=pick('V', 'mA', 'bar', '°C', 'N·m')", tolerance: =span * 0.001, steps: 4..10}
    stub_columns: 1
    columns:
      - {label: "=with_unit('Reference|Applied|Nominal', unit)", value: =nominal}
      - id: pass
        count: 1..2
        label: =if(repeats > 1, if(position = 1, 'As found', 'As left'))
        cells: {error: "=round(tolerance * normal(0.000, 0.5 / pass.position), 3)"}
        children:
          - {label: Indicated|Reading, value: =nominal + error}
          - {label: Error|Deviation, value: =signed(error)}
      - {label: Tolerance, chance: 0.8, value: "±{tolerance}"}
      - {label: Result, value: "=if(abs(last(across(error, pass))) <= tolerance, good, bold(bad))"}
    rows:
      - {count: steps, let: {nominal: "=round(span * position / if(steps > 5, 10, 5), 3)"}}
    captions: ["Calibration of the test bench, {span} {unit} range", Calibration results]
    notes: ["The tolerance is ±{tolerance} {unit}, or 0.1% of the range."]
captions:
  - Test results[ for the {model}|]
  - Factory acceptance test of the {product}
  - Measured values and acceptance limits
  - Verification against the specification
notes:
  - The ambient temperature was {20..25} °C, and the relative humidity {percent(35..60)}.
  - Tested by {person()} to procedure {code('TP-###')}.
mentions:
  - "{table} records the results of the tests."
  - Particular attention was paid to {lower(parameter)}.
  - Any result outside its limit in {table} must be cleared before release.
