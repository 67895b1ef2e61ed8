about: The parts of a product by level of assembly, with quantities and costs that add up.
include: [shared/engineering]
let:
  prefix: =code(pick('##', '###', '@@'))
  priced: =chance(0.65)
  # The list's costs are those of a product that sells for about 1,000 dollars.
  dearness: =(product.price / 1000) ^ 0.6
lists:
  assemblies: |
    name; fits; most; cost; material
    Housing assembly|Enclosure; 1
      Base
        Base plate; ; 1; 14; Steel S235
        Mounting bracket; ; 2; 3.2; Steel, zinc plated
        Rubber foot; ; 4; 0.4; NBR
        Earth stud M5; ; 1; 0.5; Brass
        Hex screw M6 × 16; ; 8; 0.12; A2-70
        Spring washer M6; ; 8; 0.04; A2
      Cover
        Top cover; ; 1; 11; Aluminium 5052
        Cover gasket; ; 1; 1.6; EPDM
        Captive screw M4 × 12; ; 6; 0.3; A2-70
        Inspection window; ; 1; 2.1; Polycarbonate
        Nameplate; ; 1; 0.8; Polyester
        Warning label; ; 2; 0.2; Vinyl
    Control unit|Electronics; 1
      Main board
        Printed circuit board, 4 layers; ; 1; 7.5; FR-4
        Microcontroller, 32-bit; ; 1; 5.4; LQFP-64
        Voltage regulator 3.3 V; ; 2; 0.7; SOT-223
        Crystal 16 MHz; ; 1; 0.4; SMD
        Capacitor 100 nF, 50 V; ; 24; 0.04; X7R
        Capacitor 470 µF, 35 V; ; 4; 0.5; Electrolytic
        Resistor 10 kΩ, 1%; ; 30; 0.04; Thick film
        EEPROM 64 kbit; ; 1; 0.5; SOIC-8
        TVS diode; ; 4; 0.25; SMB
      Operator panel
        Display module; ; 1; 12; LCD
        Membrane keypad; ; 1; 4.8; Polyester
        Status LED, green; ; 3; 0.1
        Ribbon cable, 14-way; ; 1; 1.1; PVC
        Spacer M3 × 10; ; 4; 0.1; Nylon
      Interface board
        RS-485 transceiver; ; 1; 1.3; SOIC-8
        Optocoupler; ; 4; 0.35; DIP-4
        Signal relay; ; 2; 1.4
        Pin header, 2 × 5; ; 2; 0.2; PBT
    Drive assembly|Drive train; =product.driven
      Rotor
        Shaft; ; 1; 22; Steel 42CrMo4
        Ball bearing 6205-2RS; ; 2; 5.5; 100Cr6
        Parallel key 8 × 7 × 40; ; 1; 0.5; C45
        Circlip 25 mm; ; 2; 0.15; Spring steel
        Balancing ring; ; 2; 1.9; Brass
      Stator
        Lamination stack; ; 1; 31; Electrical steel
        Winding set; ; 1; 38; Copper
        Thermistor; ; 3; 0.9; PTC
        End shield; ; 2; 8.5; Cast iron
        Shaft seal; ; 2; 1.7; FKM
    Fluid circuit|Process connection; =product.wet
      Manifold
        Manifold block; ; 1; 26; Stainless 316L
        O-ring 18 × 2; ; 6; 0.2; FKM
        Blanking plug G1/4; ; 2; 0.8; Brass
        Threaded adapter G1/2; ; 2; 3.4; Stainless 316L
        Strainer; ; 1; 4.6; Stainless 304
      Vent valve
        Valve body; ; 1; 9.5; Brass
        Valve stem; ; 1; 2.8; Stainless 303
        Compression spring; ; 1; 0.5; Stainless 301
        Seat ring; ; 1; 1.2; PTFE
    Wiring|Harness; 1
      Supply harness
        Terminal block, 3-way; ; 2; 1.3; PA66
        Cable gland M20; ; 3; 0.9; Polyamide
        Fuse holder; ; 1; 1.1
        Fuse, slow-blow; ; 2; 0.3; Ceramic
        Ferrule 1.5 mm²; ; 12; 0.04; Tinned copper
      Signal harness
        Connector M12, 5-pin; ; 2; 4.2; Nickel-plated brass
        Screened cable, 0.5 m; ; 2; 1.5; PUR
        Ferrite sleeve; ; 2; 0.6; NiZn
        Cable tie; ; 10; 0.04; PA66
    Packing set|Packaging; 1
      Carton
        Outer box; ; 1; 2.6; Corrugated board
        Insert; ; 2; 0.9; Moulded pulp
        Desiccant bag; ; 2; 0.15; Silica gel
      Accessory kit
        Installation guide; ; 1; 0.7; Paper
        Hex key 4 mm; ; 1; 0.4; Steel
        Fixing set; ; 1; 1.2; Steel, zinc plated
parts:
  parts:
    - id: part
      each: unit
      count: 2..6
      grows: true
      let:
        quantity: =if(most < 3, most, 2 * (1..floor(most / 2)))
        unit_cost: =price(max(0.01, cost * dearness * (0.8..1.3)))
        amount: =quantity * unit_cost
        number: "{prefix}-{code('#####')}"
        source: =if(cost > 8, 'Make', 'Buy')
  figures:
    - {label: Qty|Quantity|Qty., value: =quantity}
    - {label: UoM|Unit, chance: 0.3, value: "=if(quantity, 'ea|pc|EA')"}
    - {label: Unit cost|Unit price|Cost each, when: priced, value: =unit_cost}
    - {label: Extended cost|Total|Amount, when: priced, value: =amount}
  total:
    - {label: Total material cost|Total|Total per unit, role: total, when: priced, closes: true, cells: {amount: =sum(down(amount))}}
variants:
  # Indented, with each assembly's cost rolled up from its parts.
  - weight: 4
    nesting: sections
    let: {by_level: =chance(0.5), outline: =chance(0.75)}
    columns:
      - {label: "=if(by_level, 'Level', 'Item|Pos.')", when: outline, value: "=if(by_level, either(level, 3), either(item, '{assembly.position}.{unit.position}.{position}'))"}
      - {label: Description|Part name|Component, stub: true}
      - {label: Part number|Part no.|P/N, chance: 0.8, value: =number}
      - {label: Make/buy|Source, chance: 0.3, value: =source}
      - use: figures
    rows:
      - id: assembly
        each: assemblies
        where: fits
        count: 1..3
        grows: true
        cells: {level: 1, item: =position, number: "{prefix}-{code('##000')}", quantity: 1, source: Make, amount: =sum(down(amount))}
        children:
          - id: unit
            each: assembly
            count: 1..3
            cells: {level: 2, item: "{assembly.position}.{position}", number: "{prefix}-{code('###00')}", quantity: 1, source: Make, amount: =sum(down(amount))}
            use: parts
            label: =unit
      - use: total
  # Sections with subtotals.
  - weight: 2
    let: {priced: 1, assembly: "=nth(assemblies, pick(1, 2, 2, 5))"}
    columns:
      - {label: Item|Component, stub: true}
      - {label: Supplier|Vendor, chance: 0.35, value: "{surname()} [Components|Industrial|Supply|Parts|Ltd|GmbH|& Co.]"}
      - {label: Lead time (weeks), chance: 0.3, value: "=spread(1, 16)"}
      - use: figures
    rows:
      - id: unit
        each: assembly
        count: 2..3
        heading: Subassembly
        children:
          - use: parts
          - {label: "Subtotal|Total, {lower(unit)}", role: total, cells: {amount: =sum(down(amount))}}
      - use: total
    captions: ["{assembly}: breakdown of costs", "Material costs: {lower(assembly)}"]
  # The parts list of a drawing.
  - weight: 4
    let: {assembly: "=nth(assemblies, pick(1, 2, 5, if(product.driven, 3, 1), if(product.wet, 4, 2)))", priced: =chance(0.3)}
    stub_columns: 1
    columns:
      - {label: Item|No.|Pos.|Ref., value: =earlier + position}
      - {label: Part number|Order no.|Drawing no., value: =number}
      - {label: Description|Designation, stub: true}
      - {label: Material or type|Specification, chance: 0.7, value: =material}
      - {label: Rev., chance: 0.25, value: "[A|A|B|C|D]"}
      - use: figures
      - {label: Spare part, chance: 0.2, value: =tick(cost < 5 and chance(0.5))}
    rows:
      - id: unit
        each: assembly
        count: 1..3
        label: ""
        let: {earlier: "=sum(0, above(earlier + count(down(1))))"}
        use: parts
      - use: total
    captions: ["Parts list: {lower(assembly)}", "Components of the {model} {lower(assembly)}", Key to the exploded view]
captions:
  - Bill of materials[ for the {model}|]
  - Product structure of the {model} {product}
  - Indented parts list, revision {pick('A', 'B', 'C', 'D')}
notes:
  - Quantities are for one unit.
  - "{if(priced, 'Costs exclude labour, tooling and freight.')}"
  - Equivalent parts may be used only with the approval of engineering.
mentions:
  - "{table} lists the parts and their quantities."
  - Part {number} ({lower(part)}) should be checked on receipt.
  - Consumables such as adhesive and grease are not listed in {table}.
