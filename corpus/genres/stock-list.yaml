about: A warehouse's stock, with its value, its movements, a count or what must be reordered.
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/commerce, shared/commerce-goods]
let:
  depth: =pick(2, 5, 12)
  grouped: =chance(0.4)
cells:
  held: =if(chance(0.06), 0, round(spread(1, most * depth)))
  on_hand: =held
  unit_cost: =money(list_price * 0.62)
  worth: =held * unit_cost
  stock_value: =worth
  bin: =code('{nth(list("A", "B", "C", "D", "E", "F"), 1 + remainder(stem, 6))}-{10 + remainder(stem, 23)}-{grade}')
  came: =if(chance(0.5), usual_quantity * (1..depth), 0)
  went: =floor((held + came) * (0.00..0.90))
  received: =came
  issued: =went
  closing: =held + came - went
  gap: =if(chance(0.25), max(-held, pick(-1, -1, -2, -3, -5, 1, 2, 4)), 0)
  gap_value: =gap * unit_cost
  reserved: =if(chance(0.4), floor(held * (0.10..0.70)), 0)
  reorder_level: =5 * max(1, round(most * depth / 60))
  available: =held - reserved
parts:
  naming:
    - when: not(grouped)
      children:
        - {label: =code_heading, value: =sku}
        - {label: =product_heading, stub: true}
    - when: grouped
      children:
        - {label: Size or colour|Version|Type, stub: true}
        - {label: =code_heading, value: =sku}
    - {label: Location|Bin|Shelf, chance: 0.5, value: =bin}
    - {label: =unit_heading, chance: 0.5, value: =unit}
  lines:
    - {id: product, each: trade, when: not(grouped), count: 4..14, grows: true, use: sizes}
    - id: product
      each: trade
      when: grouped
      count: 2..6
      grows: true
      heading: =product_heading
      children:
        - {id: grade, each: "list(1, 2, 3, 4, 5, 6, 7, 8)", count: 2..5, grows: true, label: =size}
        - {label: =subtotal_label, role: total, when: is_valued, cells: {on_hand: =sum(down(held)), stock_value: =sum(down(worth))}}
  sizes:
    - {id: grade, each: "list(1, 2, 3, 4, 5, 6, 7, 8)", count: 1..3, grows: true, label: =article}
rows:
  - use: lines
variants:
  # Valuation.
  - weight: 3
    let: {is_valued: =1}
    columns:
      - use: naming
      - {label: On hand|In stock|Quantity, value: =on_hand}
      - {label: Unit cost|Average cost, value: =unit_cost}
      - {label: Stock value|Value, value: =stock_value}
      - {label: Last movement, chance: 0.3, value: =month_start + (0..days_so_far - 1)}
    rows:
      - use: lines
      - {label: =total_label, role: total, closes: true, cells: {stock_value: =sum(down(worth))}}
  # Movements.
  - weight: 2
    columns:
      - use: naming
      - {label: Opening stock|Opening, value: =on_hand}
      - label: =if(chance(0.5), 'Movements')
        children:
          - {label: Received|In, value: =received}
          - {label: Issued|Out, value: =issued}
      - {label: Closing stock|Closing, value: =closing}
    rows:
      - use: lines
      - label: =total_label
        role: total
        chance: 0.5
        cells: {on_hand: =sum(down(held)), received: =sum(down(came)), issued: =sum(down(went)), closing: =sum(down(closing))}
  # A count.
  - weight: 2
    columns:
      - use: naming
      - label: =if(chance(0.5), 'Quantity')
        children:
          - {label: Book stock|Expected, value: =on_hand}
          - {label: Counted, value: =held + gap}
          - {label: Difference|Variance, value: "=if(gap, signed(gap), 0)"}
      - {label: Value of difference, value: =gap_value}
    rows:
      - use: lines
      - {label: =total_label, role: total, cells: {gap_value: =sum(down(gap_value))}}
  # What must be reordered.
  - weight: 2
    columns:
      - use: naming
      - {label: On hand|In stock|Quantity, value: =on_hand}
      - {label: Reserved|Allocated, value: =reserved}
      - {label: Available|Free stock, value: =available}
      - {label: Reorder level|Minimum, value: =reorder_level}
      - {label: To order, chance: 0.6, value: "=if(available < reorder_level, 3 * reorder_level - available)"}
      - label: Status
        chance: 0.6
        value: =if(available = 0, bold('Out of stock'), if(available < reorder_level, 'Low stock', 'In stock'))
  # By warehouse.
  - weight: 1.5
    columns:
      - use: naming
      - label: Warehouse|Stock by site
        children:
          - {id: site, each: sites, count: 2..5, value: =on_hand}
      - {label: Total, value: "=sum(across(on_hand, site))"}
lists:
  sites: |
    name
    Central
    North
    South
    East
    West
captions:
  - Stock at {today}|Inventory at {today}
  - "{trade}: stock report for {period}"
notes:
  - Goods in transit are not included.
  - Checked by {person()} on {today}.
mentions:
  - The list shows the stock at the close of business on {today}.
  - Please report any errors to the warehouse manager.
background:
  - "Valuation // Stock is valued at the lower of cost and net realisable value. Cost is the [weighted average|latest] purchase price, including inward freight but not recoverable tax."
  - "Counting // Each location is counted by two people, who work independently. Where they disagree, a supervisor counts a third time before the figure is entered."
  - "No goods may be received or issued while a count is in progress. Deliveries that arrive in that time are held in the loading area and booked in afterwards."
  - "Damaged goods // Anything broken, soiled or out of date is moved to the quarantine shelves. It may be written off only with the approval of {person()}."
  - "Goods that we hold for customers or on consignment do not belong to us. They are labelled as such and are left out of this report."
  - "Reordering // Reorder levels allow for {2..6} weeks of average demand. Purchasing reviews them every quarter, and sooner if a supplier's lead time changes."
  - "Differences worth more than {price(pick(50, 100, 250), 0)} must be explained in writing. The usual causes are picking errors, wrong units and deliveries that were booked twice."
  - "Slow-moving lines // Items that have not moved for {pick(6, 9, 12)} months are reviewed for return to the supplier or for clearance."
  - "Quantities are given in the unit in which the item is sold. Opened packs are counted only if they are still complete."
  - "Always issue the oldest stock first, and put new deliveries behind what is already on the shelf."
  - "Transfers // A transfer between sites stays in the sender's stock until the receiving warehouse has confirmed it."
  - "This report is for internal use. Signed count sheets are kept by the finance department for {pick(6, 7, 10)} years."
