about: A delivery note or packing list, with quantities, batches and weights but no prices.
once: true
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/commerce, shared/commerce-goods]
let:
  wordy: =pick(0, 0, 0.3, 0.8)
  first_number: =10000..89000
  shortages: =0
cells:
  line_number: =above(line_number) + 1
  ordered: =usual_quantity
  sent: =if(chance(shortages), floor(ordered * (0.0..0.8)), ordered)
  delivered: =sent
  outstanding: =ordered - sent
  net_weight: =max(0.1, round(sent * unit_weight, 1))
  mass: =net_weight
  gross_weight: =round(net_weight * (1.03..1.12) + 0.2, 1)
parts:
  naming:
    - {label: =number_heading, chance: 0.5, value: =line_number}
    - {label: =code_heading, chance: 0.8, value: =sku}
    - {label: =product_heading, stub: true}
  quantities:
    - {label: Ordered|Order qty, value: =ordered}
    - {label: Delivered|Shipped|Supplied, value: =delivered}
    - {label: Outstanding|To follow|Back order, value: "=if(outstanding or writes_zeros, outstanding)"}
  lines:
    - id: product
      each: trade
      order: repeating
      count: spread(2, 24)
      grows: true
      let: &size {grade: "=1 + remainder(position * 3 + offset, 8)"}
      label: "{article} // {if(chance(wordy), remark)}"
  few_lines:
    - {id: product, each: trade, order: random, count: 1..5, let: *size, label: =article}
document:
  writes_zeros: =chance(0.6)
rows:
  - use: lines
variants:
  # What was ordered, what came and what is to follow.
  - weight: 4
    let: {shortages: =0.25}
    columns:
      - use: naming
      - {label: =unit_heading, chance: 0.6, value: =unit}
      - {label: "=if(chance(0.4), 'Quantity')", use: quantities}
      - {label: Remarks|Notes|Comment, chance: 0.3, value: "=if(outstanding, 'Expected {today + (3..21)}')"}
    rows:
      - use: lines
      - label: =total_label
        role: total
        chance: 0.3
        cells: {ordered: =sum(down(ordered)), delivered: =sum(down(delivered)), outstanding: =sum(down(outstanding))}
  # A plain list.
  - weight: 2
    columns:
      - use: naming
      - {label: =quantity_heading, value: =delivered}
      - {label: =unit_heading, chance: 0.7, value: =unit}
      - {label: Checked|Picked, chance: 0.3, value: =tick(chance(0.9))}
  # Batches.
  - weight: 2
    let: {wordy: =0}
    columns:
      - use: naming
      - {label: Batch|Lot no.|Batch no., value: "=code('{code_letters}#####')"}
      - {label: Best before|Expiry date, value: "=if(low, today + (60..540))"}
      - {label: =quantity_heading, value: =delivered}
      - {label: =unit_heading, chance: 0.6, value: =unit}
      - {label: Weight (kg), value: =mass}
    rows:
      - use: lines
      - {label: Total weight, role: total, chance: 0.7, cells: {mass: =sum(down(mass))}}
  # A packing list.
  - weight: 2
    columns:
      - {label: =product_heading, stub: true}
      - {label: =code_heading, chance: 0.7, value: =sku}
      - {label: =quantity_heading, value: =delivered}
      - {label: =unit_heading, chance: 0.5, value: =unit}
      - label: Weight (kg)
        children:
          - {label: Net, value: =mass}
          - {label: Gross, value: =gross_weight}
    rows:
      - count: 2..5
        grows: true
        heading: Package
        label: Package {position} of {repeats}|Pallet {position}
        children:
          - use: few_lines
          - {label: =subtotal_label, role: total, when: subtotals, cells: &weights {mass: =sum(down(mass)), gross_weight: =sum(down(gross_weight))}}
      - {label: =total_label, role: total, cells: *weights}
    let: {subtotals: =chance(0.5)}
  # Several orders in one delivery.
  - weight: 1.5
    nesting: sections
    let: {shortages: =0.2}
    columns:
      - use: naming
      - use: quantities
    rows:
      - count: 2..4
        grows: true
        label: Your order {ungrouped(first_number + position * 41 + (0..30))}
        use: few_lines
      - {label: "Driver: {person()}", role: note, chance: 0.2}
captions:
  - Goods delivered|Contents of this delivery|Packing list
notes:
  - Please check the goods on arrival and report any damage within {pick(2, 3, 7)} days.
  - =if(shortages, 'Items that are still outstanding will follow at no extra charge.')
mentions:
  - The following goods left our warehouse on {today}.
  - Please sign and return one copy of this note.
background:
  - "Checking your delivery // Please count the packages while the driver is present. Note any shortage or visible damage on the carrier's copy before you sign, since we cannot otherwise claim for it."
  - "This is not an invoice. The invoice will be sent separately to your accounts department, and will quote the number of this note."
  - "Returns // Goods may be returned only with a returns number, which you can get on {telephone()}. They must be unused and in their original packaging. We may deduct {pick(10, 15, 20)}% for restocking."
  - "The goods remain our property until they have been paid for in full. Until then, please store them so that they can be identified as ours."
  - "Pallets // Pallets and crates are lent, and should be exchanged on delivery. Those that have not come back within {pick(30, 60)} days will be charged at cost."
  - "Delivery is to the kerb or loading bay. The customer provides the people and equipment for unloading, and waiting time beyond {pick(20, 30, 45)} minutes may be charged."
  - "Storage // Keep the goods dry and away from frost and direct sunlight. Do not stack cartons more than {3..6} high, and use older stock first."
  - "Your order was picked by {person()} and checked before it was sealed. If something is not as you expected, please keep the packaging and send us a photograph."
  - "Part deliveries // Where an item is out of stock, we send the rest at once and keep the balance on order. Tell us if you would rather cancel it."
  - "Safety data sheets and declarations of conformity are available on request from {email()}. Please quote the item number."
  - "A signature confirms only that the packages arrived. Hidden defects must be reported in writing as soon as they are found."
  - "Our packaging can be recycled. The driver will take back clean cardboard and film from earlier deliveries if it is ready for collection."
