# What invoices and quotations share. A line gives its `quantity` and `unit_price`, and the totals follow.
document:
  profession: =pick(professions)
  fee_level: =0.8..1.4
  hour: hour
let:
  wordy: =pick(0, 0, 0.25, 0.6, 1)
  has_codes: =chance(0.6)
  has_discounts: =chance(0.25)
  usual_discount: =pick(5, 10, 12.5, 15, 20, 25)
  has_shipping: =0
  subtotal: =sum(down(net))
  reduced_base: =sum(down(if(low, net)))
  rebate_rate: =if(not(reduced_base) and not(has_discounts) and chance(0.2), percent(pick(2, 3, 5, 7.5, 10)))
  rebate: =money(subtotal * rebate_rate / 100)
  shipping: =if(has_shipping and chance(0.4), price(pick(4.95, 6.5, 8.9, 12, 15, 24.5, 35, 60)))
  taxable: =subtotal - rebate + shipping
  standard_base: =taxable - reduced_base
  standard_tax: =money(standard_base * standard_rate / 100)
  reduced_tax: =money(reduced_base * reduced_rate / 100)
  grand_total: =taxable + standard_tax + reduced_tax
  net_label: Subtotal|Subtotal|Net amount|Net total
  names_base: =chance(0.3)
cells:
  discount: =if(has_discounts and chance(0.7), percent(if(chance(0.75), usual_discount, pick(3, 5, 10, 30)), 1))
  net: =money(quantity * unit_price * (100 - plain(discount)) / 100)
  amount: =net
  tax_rate: =if(low, reduced_rate, standard_rate)
  line_number: =above(line_number) + 1
parts:
  goods_columns:
    - {label: =number_heading, chance: 0.35, value: =line_number}
    - {label: =code_heading, when: has_codes, value: =sku}
    - {label: =product_heading, stub: true}
    - use: priced_columns
  service_columns:
    - {label: =number_heading, chance: 0.3, value: =line_number}
    - {label: =description_heading, stub: true}
    - {label: =quantity_heading, value: =quantity}
    - {label: =unit_heading, value: =unit}
    - {label: =price_heading, value: =unit_price}
    - {label: Discount|Disc.|Disc. %, value: =discount}
    - {label: =amount_heading, value: =amount}
  priced_columns:
    - one_of:
        - {weight: 3, label: =quantity_heading, value: =quantity}
        - {label: =quantity_heading, value: "{quantity} {unit}"}
        - weight: 3
          children:
            - {label: =quantity_heading, value: =quantity}
            - {label: =unit_heading, value: =unit}
    - {label: =price_heading, value: =unit_price}
    - {label: Discount|Disc.|Disc. %, value: =discount}
    - {label: =tax_name, when: "first(trade).low or chance(0.2)", value: =tax_rate}
    - {label: "=if(chance(0.2), with_unit(amount_heading, currency), amount_heading)", value: =amount}
  goods_lines:
    - id: product
      each: trade
      order: repeating
      count: spread(1, 22)
      grows: true
      let: &goods
        grade: =1 + remainder(position * 3 + offset, 8)
        quantity: =usual_quantity
        unit_price: =list_price
      label: "{article} // {if(chance(wordy), remark)}"
  few_goods:
    - {id: product, each: trade, order: random, count: 1..6, let: *goods, label: "{article} // {if(chance(wordy), remark)}"}
  service_lines:
    - id: service
      each: profession
      count: 2..8
      let:
        quantity: =if(unit = hour, round(round(spread(2, 2 * most)) / 2, 1), round(spread(1, most)))
        unit_price: =price(round(cost * fee_level))
      label: "{service} // {if(wordy > 0.5 or chance(wordy), scope)}"
  subtotal_line:
    - {label: =subtotal_label, role: total, cells: {amount: =sum(down(net))}}
  totals:
    - {label: =net_label, role: total, beside: true, cells: {amount: =subtotal}}
    - label: Discount {rebate_rate}|Less {rebate_rate} discount
      when: rebate
      role: total
      beside: true
      cells: {amount: =-rebate}
    - {label: Shipping|Delivery|Carriage|Postage and packing, when: shipping, role: total, beside: true, cells: {amount: =shipping}}
    - {label: Taxable amount, when: rebate or shipping, chance: 0.4, role: total, beside: true, cells: {amount: =taxable}}
    - label: =if(standard_base, '{tax_name} {reduced_rate} on {reduced_base}', '{tax_name} {reduced_rate}')
      when: reduced_base
      role: total
      beside: true
      cells: {amount: =reduced_tax}
    - label: =if(reduced_base or names_base, '{tax_name} {standard_rate} on {standard_base}', '{tax_name} {standard_rate}|{tax_name} ({standard_rate})')
      when: standard_base
      role: total
      beside: true
      cells: {amount: =standard_tax}
    - {label: =closing_label, role: total, beside: true, closes: true, emphasis: bold, cells: {amount: =grand_total}}
lists:
  # `cost` is in dollars, and `most` is a large quantity.
  professions: |
    name; unit; cost; most; scope
    Software development
      Requirements workshop; day; 880; 3; Held on site, with written minutes and a list of priorities
      User interface design; hour; 85; 40; Sketches, a clickable prototype and two rounds of changes
      Programming; hour; 95; 120; Release {2..6}.{0..9}, as set out in the agreed specification
      Data migration; hour; 90; 30
      Testing and fault correction; hour; 75; 40
      Project management; hour; 105; 24
      User training; day; 720; 3; For up to {6..12} participants, course materials included
      Hosting and backups; month; 65; 12
      Support contract; month; 240; 12; Weekdays, with a response within {pick(2, 4, 8)} hours
    Accounting and tax
      Bookkeeping; hour; 48; 36; Entry of receipts and reconciliation of bank accounts
      Payroll processing; month; 130; 3; For {4..45} employees
      Annual financial statements; flat fee; 1650; 1; For the year {year(today) - 1}
      Corporate tax return; flat fee; 620; 1; For the year {year(today) - 1}
      Tax advice; hour; 170; 10
      Review of contracts; hour; 210; 12
      Correspondence with the authorities; hour; 120; 5
      Meeting with the client; hour; 150; 5; Held on site, with written minutes and a list of priorities
    Design and marketing
      Concept and research; day; 640; 4
      Logo and brand guidelines; flat fee; 1400; 1; Three drafts and two rounds of changes
      Copywriting; hour; 70; 24
      Product photography; day; 850; 3; Studio, lighting and retouching included
      Brochure layout; page; 55; 32
      Translation and proofreading; page; 38; 40
      Video editing; hour; 78; 30
      Social media management; month; 540; 3
    Building work
      Site set-up and protection; flat fee; 380; 1
      Removal of old floor coverings; m²; 9; 120; Including disposal at a licensed site
      Plastering of walls and ceilings; m²; 24; 180
      Laying floor tiles; m²; 46; 70; Adhesive and grout included, tiles supplied by the customer
      Painting, two coats; m²; 11; 260; Surfaces filled, sanded and primed beforehand
      Fitting skirting boards; m; 8; 90
      Hanging interior doors; each; 115; 8
      Skilled labour; hour; 54; 60
      Carpenter's work; hour; 62; 30
      Electrician's work; hour; 70; 24
      Site supervision; hour; 85; 10
      Skip hire; each; 260; 3; Including disposal at a licensed site
    Maintenance and repair
      Call-out charge; flat fee; 65; 1
      Fault diagnosis; hour; 82; 3
      Annual inspection; each; 145; 4; Carried out to the manufacturer's schedule, with a test report
      Replacement of bearings and seals; each; 190; 4
      Cleaning and lubrication; each; 42; 6
      Technician's time; hour; 68; 16
      Calibration with certificate; each; 95; 8; Carried out to the manufacturer's schedule, with a test report
      Travel time; hour; 44; 5
      Small parts and consumables; flat fee; 28; 1
