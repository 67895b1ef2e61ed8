about: A small note that breaks down one account, such as inventories, property, leases or tax.
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/finance, shared/finance-prose]
columns:
  - use: dates
variants:
  - weight: 5
    let: {topic: =pick(balances), title: =topic.name}
    cells:
      whole: =if(topic.source = 1, inventory, if(topic.source = 2, accrued, money(worth * (0.05 + 0.01 * nth(luck, back + 4)), decimals)))
    rows:
      - {each: topic, count: 3..7, cells: {amount: "=split(whole, weight)"}}
      - {label: Other, when: topic.source > 1, let: {part: 10..30, unnamed: 1}, cells: {amount: "=split(whole, weight)"}}
      - {label: "=if(chance(0.7), topic.sum_name, 'Total')", role: total, closes: true, cells: {amount: =sum(down(amount))}}
  - weight: 2
    let: {title: "Property, plant and equipment", with_lives: =annual and chance(0.4), worn: 0.7..1.4}
    columns:
      - {label: =corner, stub: true}
      - {label: Useful Life (Years), when: with_lives, value: "=if(life, range(life, life * 2))"}
      - {id: period, count: 2, let: {back: =position - 1, ago: =back * 3 * quarter}, label: =date_heading, value: =amount}
    cells:
      written_off: =money(plant * (worn - 0.05 * back), decimals)
      at_cost: =plant + written_off
      weight: =vary(part * 1.000, 0.03)
    rows:
      - children:
          - {each: fixed_assets, count: 4..7, cells: {amount: "=split(at_cost, weight)"}}
          - {label: "Gross property, plant and equipment|Total, at cost", role: total, cells: {amount: =sum(down(amount))}}
      - {label: "Less: Accumulated depreciation|Accumulated depreciation and amortization", cells: {amount: =-written_off}}
      - {label: "Property, plant and equipment, net|Property and equipment, net", role: total, closes: true, cells: {amount: =sum(down(amount))}}
  - weight: 4
    let: {topic: =pick(flows), title: =topic.name}
    columns:
      - use: periods
    cells:
      whole: =if(topic.source = 1, restructuring, if(topic.source = 2, share_pay, money(volume * (0.011 + 0.001 * nth(luck, k)), decimals)))
    rows:
      - {each: topic, count: 4..5, cells: {amount: "=split(whole, weight)"}}
      - {label: "=if(chance(0.7), topic.sum_name, 'Total')", role: total, closes: true, cells: {amount: =sum(down(amount))}}
    introductions: ["{title} consisted of the following for the periods presented {scale}:"]
  - weight: 1.5
    let: {title: "Other income (expense), net|Interest and other, net"}
    columns:
      - use: periods
    rows:
      - {label: Interest income, cells: {amount: =interest_earned}}
      - {label: Interest expense, cells: {amount: =-interest_paid}}
      - {id: exchange, label: Foreign exchange gains (losses), chance: 0.6, let: {part: 0.10..0.30, kind: 1}}
      - {id: holdings, label: "Gains (losses) on investments, net", chance: 0.5, let: {part: 0.10..0.40, kind: 1}}
      - {label: "Other, net", let: {unnamed: 1}, cells: {amount: =sundry - exchange.amount - holdings.amount}}
      - {label: "Total other income (expense), net", role: total, closes: true, cells: {amount: =sum(down(amount))}}
  - weight: 1.5
    let: {title: Intangible assets}
    columns:
      - {label: =corner, stub: true}
      - count: 2
        let: {back: =position - 1, ago: =back * 3 * quarter}
        label: =date_heading
        children:
          - {label: Gross Carrying Amount|Cost, value: =amount}
          - {label: Accumulated Amortization, value: =amortized}
          - {label: Net Carrying Amount|Net, value: =amount + amortized}
    rows:
      - each: intangibles
        count: 2..5
        let: {used: 0.25..0.75}
        cells:
          amount: =money(size * part / 100 * vary(1.000, 0.02), decimals)
          amortized: =-money(amount * (used - 0.025 * quarter * back), decimals)
      - {label: Total intangible assets|Total, role: total, closes: true, cells: {amount: =sum(down(amount)), amortized: =sum(down(amortized))}}
  - weight: 1.5
    when: annual
    let: {title: =tax_name, unnamed: 1}
    columns:
      - use: periods
    cells:
      deferred_tax: =money(tax * 0.15 * nth(luck, k + 3), decimals)
      current_tax: =tax - deferred_tax
    rows:
      - label: Current
        children:
          - {each: jurisdictions, where: american or not(federal), cells: {amount: "=split(current_tax, weight)"}}
          - {label: Total current, role: total, cells: {amount: =sum(down(amount))}}
      - label: Deferred
        children:
          - {each: jurisdictions, where: american or not(federal), cells: {amount: "=split(deferred_tax, weight)"}}
          - {label: Total deferred, role: total, cells: {amount: =sum(down(amount))}}
      - {label: =tax_name, role: total, closes: true, cells: {amount: =sum(down(amount))}}
  - weight: 1
    when: annual
    let: {title: Deferred income taxes, unnamed: 1}
    cells: {base: =worth}
    rows:
      - label: Deferred tax assets
        children:
          - {each: deferred_assets, count: 3..6}
          - {label: Valuation allowance, let: {part: -0.60..-0.15}}
          - {label: Total deferred tax assets, role: total, cells: {amount: =sum(down(amount))}}
      - label: Deferred tax liabilities
        children:
          - {label: "Property, plant and equipment", let: {part: -1.80..-0.40}}
          - {label: Intangible assets, let: {part: -1.50..-0.30}}
          - {label: Other, let: {part: -0.30..-0.05}}
          - {label: Total deferred tax liabilities, role: total, cells: {amount: =sum(down(amount))}}
      - {label: Net deferred tax assets (liabilities), role: total, closes: true, cells: {amount: =sum(down(amount))}}
lists:
  balances: |
    name; part; sum_name; source; likelihood
    Inventories; ; Total inventories; 1; 2
      Raw materials|Raw materials and supplies; 15..35
      Work in process|Work in progress; 10..40
      Finished goods; 30..55
    Accrued liabilities|Accrued expenses and other current liabilities; ; Total accrued liabilities; 2; 1.5
      Payroll and related costs; 20..40
      Customer rebates and incentives; 8..25
      Product warranties; 4..12
      Taxes other than income taxes; 4..10
      Current lease liabilities; 3..9
      Accrued interest; 2..6
      Legal and professional fees; 2..7
      Advertising; 3..10
    Other current assets|Prepaid expenses and other current assets; ; Total other current assets; 3
      Prepaid expenses; 20..45
      Value-added tax receivable; 8..25
      Advances to suppliers; 6..20
      Derivative assets; 3..12
      Restricted cash; 2..8
  flows: |
    name; part; sum_name; source; likelihood
    Restructuring and other charges|Restructuring charges; ; Total restructuring charges; 1; =if(has_restructuring, 2, 0)
      Employee severance and benefits; 40..70
      Impairment charges|Asset impairments; 10..30
      Facility exit costs; 5..20
      Contract termination and other costs; 4..15
    Share-based compensation|Stock-based compensation expense; ; Total share-based compensation; 2
      =cost_name; 8..20
      Research and development|Research and development expenses; 25..50; ; ; =research_share > 0
      Sales and marketing|Selling and distribution expenses; 20..40
      General and administrative|Administrative expenses; 18..35
    Lease cost|Lease expense; ; Total lease cost; 3
      Operating lease cost; 55..75; ; ; 9
      Amortization of right-of-use assets; 5..15
      Interest on lease liabilities; 2..5
      Variable lease cost; 8..22
      Short-term lease cost; 3..9
  fixed_assets: |
    name; part; life; likelihood
    Land; 2.0..6.0
    Buildings and improvements|Buildings; 18..32; 20; 3
    Machinery and equipment|Plant and machinery; 35..60; 5; 9
    Computer equipment and software; 5..14; 3
    Furniture and fixtures; 2.0..5.0; 4
    Leasehold improvements; 3.0..9.0; 7
    Construction in progress; 3.0..12.0
  intangibles: |
    name; part; likelihood
    Customer relationships; 3.00..12.00; 3
    Developed technology|Acquired technology; 2.00..10.00; 3
    Trademarks and trade names; 0.60..4.00
    Patents and licenses; 0.40..2.50
    Order backlog; 0.15..0.80
  jurisdictions: |
    name; part; federal
    =if(american, 'Federal', 'Domestic'); 45..65
    State|State and local; 6..12; 1
    Foreign; 20..45
  deferred_assets: |
    name; part
    Tax loss carryforwards; 0.40..2.20
    Tax credit carryforwards; 0.30..1.20
    Accruals and reserves; 0.50..1.50
    Lease liabilities|Long-term lease liabilities; 0.30..1.00
    Share-based compensation|Stock-based compensation expense; 0.20..0.60
    Deferred revenue|Contract liabilities; 0.20..0.90
captions:
  - =title
introductions:
  - "{title} consisted of the following {scale}:"
mentions:
  - "{if(not(unnamed), label)} amounted to {if(amount > 0, money(amount / to_millions, fine))} million, compared with {after(if(amount > 0, money(amount / to_millions, fine)))} million in the comparative period."
