about: A product's data sheet, with limits, with models side by side, or as keys and values.
include: [shared/engineering]
document:
  stop: =if(chance(0.5), '.')
let:
  grouped: =chance(0.65)
  dash: =if(chance(0.5), none)
  unit_column: =chance(0.55)
  spans: =chance(0.6)
  first_size: =pick(10, 20, 25, 40, 50, 100)
lists:
  general: |
    name; text
    Operating temperature; −[10|20|25] °C to +[45|50|60] °C
    Storage temperature; −[30|40] °C to +[70|85] °C
    Relative humidity; [5|10]% to [90|95]%, non-condensing
    Maximum altitude; [1000|2000|3000] m
    Degree of protection|Ingress protection; IP[44|54|55|65]
    Housing|Enclosure; [Die-cast aluminium|Powder-coated steel|Stainless steel]
    Colour|Finish; [RAL 7035 light grey|RAL 7016 anthracite|RAL 9005 black]
    Connections; [Screw terminals|Spring terminals|M12 connector]
    Cable entry; [2|3] × M[16|20|25]
    MTBF; > {pick(80, 120, 250)} 000 h
    Approvals; [CE, UKCA|CE, UL, CSA|CE, RoHS, REACH]
    Warranty; [2|3|5] years
parts:
  parameters:
    - id: group
      each: product
      count: 2..3
      label: =if(grouped, group)
      children: &parameters
        - id: parameter
          each: group
          count: 3..7
          label: =if(unit_column, parameter, with_unit(parameter, unit))
          let:
            band: =if(side = 'both', pick(0.02, 0.03, 0.05), if(side = 'min' or symbol = 'LpA' or symbol = 'LWA', 0.04..0.10, 0.15..0.60))
            low: =if(side = 'max', dash, typical - round(typical * band, places))
            high: =if(side = 'min', dash, typical + round(typical * band, places))
  limits:
    - {label: "Min{stop}", value: =low}
    - {label: "Typ{stop}", value: =typical}
    - {label: "Max{stop}", value: =high}
  unit:
    - {label: Unit|Units, when: unit_column, value: =unit}
variants:
  # Limits.
  - weight: 4
    let: {unit_column: 1, symbol_first: =chance(0.3)}
    columns:
      - {label: Symbol, when: symbol_first, value: =italic(symbol)}
      - {label: Parameter|Characteristic, stub: true}
      - {label: Symbol, when: not(symbol_first), chance: 0.6, value: =italic(symbol)}
      - {label: Test conditions|Conditions, chance: 0.75, value: =conditions}
      - {label: "=pick(blank, blank, 'Limits', model)", use: limits}
      - use: unit
    rows:
      - use: parameters
    captions:
      - Characteristics of the {model} {product}
      - Operating characteristics at 25 °C, unless otherwise noted
      - Guaranteed limits and typical values
      - "{model} specifications"
    notes:
      - Typical values are for guidance, and are not tested in production.
      - Limits apply at rated supply, after 30 minutes of warm-up.
  # Two grades of one product.
  - weight: 1
    let: {unit_column: 1}
    columns:
      - {label: Parameter, stub: true}
      - {label: Conditions, chance: 0.5, value: =conditions}
      - {label: Standard grade, use: limits}
      - label: Selected grade|Precision grade
        cells:
          low: =if(side = 'max', dash, typical - round(typical * band / 2, places))
          high: =if(side = 'min', dash, typical + round(typical * band / 2, places))
        use: limits
      - use: unit
    rows:
      - use: parameters
    captions: ["Limits of the two grades of the {model}", Specifications by grade]
  # Models side by side.
  - weight: 4
    columns:
      - {label: Model|Type|Specification|, stub: true}
      - use: unit
      - id: size
        count: 2..6
        label: "{series}-{ungrouped(first_size * (position + 1))}"
        let: {scale: =(position + 1) / 3}
        value: =if(own, own, if(grows, round(typical * scale ^ grows, places), if(not(spans), either(text, typical), if(size.position = 1, span(either(text, typical), size.repeats)))))
    rows:
      - {label: Appearance|Illustration, chance: 0.1, cells: {own: =picture()}}
      - {label: Order code|Part number, chance: 0.3, cells: {own: =code('###-####')}}
      - use: parameters
      - label: =if(grouped, 'General|General data')
        chance: 0.6
        children:
          - {label: "=if(unit_column, 'Weight', with_unit('Weight', 'kg'))", let: {unit: kg}, cells: {own: "=significant(product.mass * scale ^ 0.7, 3)"}}
          - {each: general, count: 1..4}
    captions:
      - Technical data of the {series} series
      - "{capitalized(product)} models at a glance"
      - Ratings by model
  # A row for each model.
  - weight: 2
    let: {unit_row: =chance(0.5), chosen: =first(product)}
    columns:
      - {label: Model|Type, stub: true}
      - {label: Order no.|Article no., chance: 0.4, value: "=code('### ###')"}
      - id: parameter
        each: chosen
        count: 3..5
        label: =if(unit_row and unit, '{parameter} // [{unit}]', with_unit(parameter, unit))
        value: =round(typical * scale ^ grows, places)
      - {label: Weight (kg), chance: 0.6, value: "=significant(product.mass * scale ^ 0.7, 3)"}
      - {label: List price, chance: 0.3, value: "=price(product.price * scale ^ 0.6, 0)"}
    rows:
      - count: 3..12
        label: "{series}-{ungrouped(first_size * (position + 1))}"
        let: {scale: =(position + 1) / 5}
    captions: ["Selection table for the {series} series", Available models, Ordering information and ratings]
  # Keys and values.
  - weight: 3
    let: {unit_column: 1, headed: =chance(0.6)}
    columns:
      - {label: "=if(headed, 'Item|Parameter|Property')", stub: true}
      - label: =if(headed, 'Specification|Value')
        value: =either(text, '{if(side = "max", "≤", if(side = "min", "≥"))} {typical} {unit} {if(conditions and chance(0.3), "({lower(conditions)})")}')
    rows:
      - use: parameters
      - label: =if(grouped, 'General|Environment and housing')
        children:
          - {each: general, count: 1..8}
captions:
  - Technical specifications
  - Technical data of the {model} {product}
  - "{model}: main data"
notes:
  - Specifications may change without notice.
  - Values apply at rated supply and an ambient temperature of 25 °C.
mentions:
  - "{table} gives the technical data of the {product}."
  - Check the {lower(parameter)} against the needs of the installation before ordering.
  - The values in {table} hold for a unit that is installed as this document describes.
