about: A wholesaler's price list, with prices by quantity, net and gross prices, or pictures.
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/commerce, shared/commerce-goods]
let:
  tier_step: =pick(0.03, 0.04, 0.05, 0.07)
  breaks: =pick(list(1, 10, 25, 50, 100, 250), list(1, 5, 10, 20, 50, 100), list(1, 12, 48, 96, 240, 480))
  rise: =2.0..6.5
cells:
  tax_rate: =if(low, reduced_rate, standard_rate)
parts:
  # Each product heads its sizes.
  families:
    - id: product
      each: trade
      count: 2..7
      grows: true
      heading: =product_heading
      children:
        - each: list(1, 2, 3, 4, 5, 6, 7, 8)
          id: grade
          order: consecutive
          count: 2..6
          grows: true
          label: =size
  # Each line names both.
  lines:
    - id: product
      each: trade
      count: 4..14
      grows: true
      use: sizes
  sizes:
    - each: list(1, 2, 3, 4, 5, 6, 7, 8)
      id: grade
      order: consecutive
      count: 1..3
      grows: true
      label: =article
  naming:
    - {label: =code_heading, chance: 0.85, value: =sku}
    - {label: =product_heading, stub: true}
    - {label: =unit_heading, chance: 0.6, value: =unit}
  naming_sizes:
    - {label: Size or colour|Version|Type, stub: true}
    - {label: =code_heading, value: =sku}
    - {label: =unit_heading, chance: 0.4, value: =unit}
    - {label: Weight (kg), chance: 0.4, value: =unit_weight}
  prices:
    - one_of:
        - weight: 4
          label: Price by quantity|Unit price for orders of|Net price
          children:
            - count: 3..5
              let: {tier: =position, least: "=nth(breaks, position)"}
              label: =if(position = repeats, '{least}+', if(names_ranges, range(least, nth(breaks, position + 1) - 1), '{least}+'))
              value: =if(tier > 3 and cost > 25, none, money(list_price * (1 - tier_step) ^ (tier - 1)))
        - weight: 3
          label: =if(chance(0.5), with_unit(price_heading, currency))
          children:
            - {label: Net|Net amount|Excl. tax, value: =list_price}
            - {label: =tax_name, chance: 0.4, value: =tax_rate}
            - {label: Gross|Incl. tax, value: =money(list_price * (100 + tax_rate) / 100)}
        - weight: 2
          children:
            - {label: List price|Retail price, value: =list_price}
            - {label: Discount|Disc.|Disc. %, value: =percent(allowance)}
            - {label: Your price|Trade price, value: "=bold(money(list_price * (100 - allowance) / 100), names_ranges)"}
        - children:
            - {label: Old price, value: =old_price}
            - {label: New price, value: =list_price}
            - {label: Change, value: "=signed(percent(100 * (list_price - old_price) / old_price, 1))"}
        - children:
            - {label: Minimum order, value: "=if(most > 40, 10, if(most > 15, 5, 1))"}
            - {label: =price_heading, value: =list_price}
document:
  names_ranges: =chance(0.5)
variants:
  - weight: 4
    cells: &terms
      allowance: =10 + 5 * remainder(stem, 5)
      old_price: =money(list_price * 100 / (100 + rise))
    columns:
      - use: naming
      - use: prices
    rows:
      - use: lines
  - weight: 4
    cells: *terms
    columns:
      - use: naming_sizes
      - use: prices
    rows:
      - use: families
  # A catalogue.
  - weight: 1.5
    cells: *terms
    columns:
      - {label: Picture|Image, value: =picture()}
      - {label: =product_heading, stub: true}
      - label: Details|Features
        chance: 0.6
        value: "=bullets(list('Brand: {brand}', 'Weight: {unit_weight} kg', if(chance(0.5), 'In stock')))"
      - use: prices
    rows:
      - id: product
        each: trade
        count: 3..7
        grows: true
        let: {grade: =1..8}
        label: "{article} // {sku}"
  # Sizes across the page, for products that come in the same ones.
  - weight: 1
    let: {model: =pick(trade)}
    columns:
      - {label: =product_heading, stub: true}
      - {label: =unit_heading, chance: 0.5, value: =unit}
      - label: =with_unit(price_heading, currency)
        children:
          - each: list(1, 2, 3, 4, 5, 6, 7, 8)
            id: grade
            order: consecutive
            count: 4..8
            label: =if(model.measure, '{ungrouped(nth(model.steps, grade))} {model.measure}', nth(model.steps, grade))
            value: =if(grade > 5 and chance(0.2), none, list_price)
    rows:
      - id: product
        each: trade
        where: measure = model.measure and first(steps) = first(model.steps) and last(steps) = last(model.steps)
captions:
  - "{trade}: price list {year(today)}|{trade}"
  - Prices from {month_start}
notes:
  - All amounts are in {currency}.
  - Delivery is free for orders over {price(pick(100, 150, 250, 500), 0)}.
  - Prices may change without notice.
mentions:
  - This list replaces all earlier ones from {month_start}.
  - Please ask us for a quotation for larger quantities.
background:
  - "Prices // Prices apply to trade customers and, unless marked otherwise, exclude tax. We invoice at the price in force on the day of dispatch."
  - "How to order // Call {telephone()} or write to {email()}, quoting the item numbers. Orders for stock items that reach us by [noon|2 pm|3 pm] normally leave the same day."
  - "Quantity prices apply to one item on one order, for delivery to one address. Different sizes and colours cannot be combined to reach a higher quantity."
  - "Small orders // A handling charge of {price(pick(5, 8, 10), 0)} is added to orders under {price(pick(30, 40, 50), 0)}. There is no charge if you collect from our trade counter."
  - "We take care over this list, but cannot accept liability for misprints. Illustrations are a guide only, and weights and dimensions are approximate."
  - "Credit accounts // We open accounts subject to two trade references. Until yours has been approved, orders must be paid for before dispatch."
  - "All items are offered subject to availability. If a line is discontinued, we will suggest the nearest equivalent before we send anything."
  - "Samples // Samples of most lines can be supplied at the list price, which we credit against your first full order."
  - "Deliveries to islands and remote areas take longer and may carry a surcharge. Please ask before you order."
  - "Contract prices // Customers who buy regularly can fix their prices for {pick(6, 12)} months. Your account manager, {person()}, will be pleased to discuss this."
  - "Items that are cut, mixed or printed to order cannot be cancelled or returned unless they are faulty."
  - "This list shows only our most popular lines. If you cannot find what you need, please ask, as we can obtain many others within {3..10} working days."
