about: A till receipt of a shop, café or filling station, narrow enough for a roll.
once: true
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/commerce]
document:
  shop: =pick(shops)
  level: =0.85..1.25
  capitals: =chance(0.5)
  ending: =pick(0, 0.01, 0.01, 0.05)
let:
  headed: =chance(0.3)
  coded: =chance(0.4)
  offers: =pick(0, 0, 0.15)
  # Where tax is low, it is added at the till.
  adds_tax: =standard_rate < 9
  goods: =sum(down(amount))
  reduced_goods: =sum(down(if(low, amount)))
  added_tax: =if(adds_tax, money(goods * standard_rate / 100))
  due: =goods + added_tax
  note_value: =by_language(1, 1, 1, 1, 100, 2, 100, 10, 10) * pick(5, 10, 20, 50)
  tendered: =money(note_value * (floor(due / note_value) + 1))
  sign: x|×|@
  included: incl. {tax_name}|of which {tax_name}
cells:
  title: =if(capitals, upper(ware), ware)
  tax_code: =if(coded and not(adds_tax) and amount, if(low, 'B', 'A'))
parts:
  purchases:
    - id: ware
      each: shop
      order: random
      count: spread(1, 16)
      use: lines
      let:
        quantity: =if(weighed, if(weighed = 1, 0.180..1.900, 12.00..58.00), if(chance(0.3), 2..most, 1))
        # Shops like prices that end in 9.
        shelf: =if(weighed = 2, cost * level, round(cost * level, 1) - ending)
        unit_price: =price(shelf)
        cost_of_line: =money(quantity * unit_price)
        working: "{quantity} {if(weighed = 1, 'kg')}{if(weighed = 2, 'l')} {sign} {plain(unit_price)}"
  saving:
    - label: Special offer|Discount|Member saving
      when: not(weighed) and chance(offers)
      let: {quantity: =blank, unit_price: =blank, amount: "=-money(cost_of_line * pick(0.1, 0.2, 0.25))"}
  payment:
    - when: adds_tax
      children:
        - {label: =subtotal_label, role: total, cells: {shown: =goods}}
        - {label: "{tax_name} {standard_rate}", role: total, cells: {shown: =added_tax}}
    - {label: TOTAL|Total|To pay|TOTAL DUE, role: total, emphasis: bold, closes: true, cells: {shown: =due}}
    - one_of:
        - children:
            - {label: Cash|CASH|Cash tendered, role: total, cells: {shown: =tendered}}
            - {label: Change|CHANGE|Change due, role: total, cells: {shown: =tendered - due}}
        - {label: "Card {code('****####')}|Debit card|Credit card|Contactless", role: total, cells: {shown: =due}}
    - when: not(adds_tax) and (coded or chance(0.6))
      children:
        - label: "{if(coded, 'A')} {included} {standard_rate}"
          when: goods > reduced_goods or not(reduced_goods)
          role: total
          cells: {shown: =money((goods - reduced_goods) * standard_rate / (100 + standard_rate))}
        - label: "{if(coded, 'B')} {included} {reduced_rate}"
          when: reduced_goods
          role: total
          cells: {shown: =money(reduced_goods * reduced_rate / (100 + reduced_rate))}
  plain_columns:
    - {label: "=if(headed, 'Item')", stub: true}
    - {label: "=if(headed, currency)", value: "=either(shown, amount)"}
    - {value: =tax_code}
columns:
  - use: plain_columns
rows:
  - use: purchases
  - use: payment
variants:
  # "2 x 1.49" in a row of its own.
  - weight: 3
    parts:
      lines:
        - {label: =title, let: {amount: "=if(quantity = 1, cost_of_line)"}}
        - {label: =working, when: quantity <> 1, let: {amount: =cost_of_line}}
        - use: saving
  # The same on a second line of the cell.
  - weight: 3
    parts:
      lines:
        - {label: "{title} // {if(quantity <> 1, working)}", let: {amount: =cost_of_line}}
        - use: saving
  # The quantity first.
  - weight: 2
    let: {coded: =0}
    columns:
      - {label: "=if(headed, 'Qty')", value: =quantity}
      - {label: "=if(headed, 'Item')", stub: true}
      - {label: "=if(headed, 'Total')", value: "=either(shown, amount)"}
    parts: &one_line
      lines:
        - {label: =title, let: {amount: =cost_of_line}}
        - use: saving
  # Four columns.
  - weight: 2
    let: {coded: =0}
    columns:
      - {label: Item, stub: true}
      - {label: Qty, value: =quantity}
      - {label: Price, value: =plain(unit_price)}
      - {label: Total, value: "=either(shown, amount)"}
    parts: *one_line
lists:
  # `low` marks the reduced rate of tax. `weighed` is 1 for what is sold by the kilogram, and 2 by the litre.
  shops: |
    name; cost; most; low; weighed; likelihood
    Supermarket; ; ; ; ; 4
      Whole milk; 1.3; 4; 1
      Sliced bread; 1.9; 2; 1
      Eggs, 12; 3.4; 2; 1
      Butter; 2.7; 3; 1
      Cheese; 3.9; 2; 1
      Plain yoghurt; 0.8; 6; 1
      Bananas; 1.5; 1; 1; 1
      Apples; 2.6; 1; 1; 1
      Tomatoes; 3.3; 1; 1; 1
      Potatoes; 1.2; 1; 1; 1
      Onions; 1.4; 1; 1; 1
      Chicken breast; 9.8; 1; 1; 1
      Spaghetti; 1.2; 4; 1
      Rice; 2.2; 2; 1
      Tinned tuna; 1.6; 4; 1
      Frozen peas; 1.7; 2; 1
      Ground coffee; 5.5; 2; 1
      Orange juice; 2.4; 3
      Mineral water; 0.7; 6
      Chocolate bar; 1.3; 4; 1
      Toilet paper; 4.5; 2
      Detergent; 6.9; 2
      Carrier bag; 0.3; 3
    Café; ; ; ; ; 2
      Espresso; 2.4; 3
      Cappuccino; 3.6; 4
      Pot of tea; 2.9; 3
      Hot chocolate; 3.7; 2
      Orange juice; 3.8; 3
      Mineral water; 2.5; 3
      Croissant; 2.3; 4; 1
      Cheesecake; 4.6; 2; 1
      Soup of the day; 6.2; 2; 1
      Club sandwich; 8.4; 3; 1
      Mixed salad; 7.9; 2; 1
      Omelette; 7.5; 2; 1
      French fries; 3.9; 3; 1
      Ice cream; 4.2; 3; 1
    Pharmacy
      Toothpaste; 2.8; 3
      Toothbrush; 2.3; 4
      Shampoo; 4.2; 2
      Shower gel; 2.5; 3
      Deodorant; 3.1; 2
      Hand cream; 3.6; 2
      Sun lotion; 9.5; 2
      Plasters; 2.7; 2
      Vitamin C; 5.4; 2; 1
      Cough drops; 2.1; 3; 1
      Tissues; 1.4; 4
      Baby wipes; 1.9; 4
    Hardware shop
      Wood screws; 4.3; 4
      Wood glue; 5.2; 2
      Sandpaper; 0.9; 8
      Paint roller; 6.8; 2
      Tape measure; 7.9; 2
      LED bulb; 3.9; 6
      Batteries AA; 5.6; 3
      Padlock; 9.4; 2
      Work gloves; 4.8; 3
      Potting soil; 6.4; 4
      Bucket; 2.9; 2
      Key cutting; 6.0; 3
    Filling station
      Diesel; 1.62; 1; ; 2; 50
      Engine oil; 12.5; 2; ; ; 0.3
      Screen wash; 4.9; 2
      Car wash; 9.0; 2
      Cappuccino; 3.2; 2
      Chewing gum; 1.4; 2; 1
      Newspaper; 2.5; 2; 1
captions:
  - Your purchases|Sales receipt
notes:
  - Please keep your receipt.
  - You were served by {person()}.
mentions:
  - Thank you for your custom.|Thank you for your business.
background:
  - "Thank you for your visit. We hope to see you again soon."
  - "Please keep this receipt as proof of purchase."
  - "Refunds are given within {pick(14, 28, 30)} days with a receipt. Your statutory rights are not affected."
  - "Open Monday to Saturday, {7..9} am to {6..9} pm."
  - "Tell us how we did today, and you could win a voucher worth {price(pick(25, 50, 100), 0)}."
  - "Ask at the till about our loyalty card, and collect points every time you pay."
  - "Please check your change before you leave."
  - "Refunds are made by the original method of payment."
  - "Gift cards are now available at every till."
  - "Questions or comments? Call us on {telephone()}."
  - "Prefer less paper? Ask for your next receipt by email."
  - "We are hiring. Ask a member of staff for details."
