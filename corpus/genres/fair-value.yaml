about: Investments and derivatives at fair value, by kind and by level of the hierarchy.
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/finance, shared/finance-prose]
let:
  dates_shown: =pick(1, 2)
cells:
  base: =worth
parts:
  dated_columns:
    - {label: =corner, stub: true}
    - count: dates_shown
      let: {back: =position - 1, ago: =back * 3 * quarter}
      label: =date_heading
      use: measures
variants:
  - weight: 3
    let: {by_level: =american and chance(0.5), classified: =dates_shown = 1 and chance(0.6)}
    columns:
      - use: dated_columns
    cells:
      gains: =if(risk, money(amount * risk * (0.0000..0.0025), decimals), zero)
      losses: =if(risk, -money(amount * risk * (0.002..0.020), decimals), zero)
      liquid: =if(risk, zero, amount)
    parts:
      measures:
        - {label: Amortized Cost|Adjusted Cost, value: =amount}
        - {label: Unrealized Gains, value: =gains}
        - {label: Unrealized Losses, value: =losses}
        - {label: Fair Value, value: =amount + gains + losses}
        - {label: Cash and cash equivalents, when: classified, value: =liquid}
        - {label: Short-term investments|Marketable securities, when: classified, value: =amount + gains + losses - liquid}
    rows:
      - {label: Cash, when: classified, let: {part: 3.0..8.0}}
      - {each: securities, where: tier < 3, count: 3..8, when: not(by_level)}
      - id: level
        count: 2
        when: by_level
        let: {number: =position}
        label: Level {number}
        children:
          - {each: securities, where: tier = number, count: 2..6}
          - label: Subtotal
            role: total
            cells: &sums {amount: =sum(down(amount)), gains: =sum(down(gains)), losses: =sum(down(losses)), liquid: =sum(down(liquid))}
      - {label: Total, role: total, closes: true, cells: *sums}
    captions: [Cash Equivalents and Marketable Securities|Investments]
    introductions: ["The following table [shows|summarizes] our cash equivalents and investments by major category {scale}:"]
  - weight: 3
    let: {spelled_out: =dates_shown = 1 and chance(0.5)}
    columns:
      - use: dated_columns
    cells:
      one: =if(tier = 1, drawn, zero)
      two: =if(tier = 2, drawn, zero)
      three: =if(tier = 3, drawn, zero)
    parts:
      measures:
        - {label: "=if(spelled_out, 'Quoted Prices in Active Markets (Level 1)', 'Level 1')", value: =one}
        - {label: "=if(spelled_out, 'Significant Other Observable Inputs (Level 2)', 'Level 2')", value: =two}
        - {label: "=if(spelled_out, 'Significant Unobservable Inputs (Level 3)', 'Level 3')", value: =three}
        - {label: Total, value: =one + two + three}
    nesting: sections
    rows:
      - label: Assets
        children:
          - one_of:
              - {each: securities, count: 3..7}
              - children:
                  - {label: Cash equivalents, children: [{each: securities, where: not(risk) and tier < 3, count: 1..3}]}
                  - {label: Short-term investments|Marketable securities, children: [{each: securities, where: risk and tier < 3, count: 2..5}]}
          - {label: Derivative assets, let: {part: 0.20..1.20, tier: 2}}
          - label: Total assets at fair value
            role: total
            closes: true
            cells: &levels {one: =sum(down(one)), two: =sum(down(two)), three: =sum(down(three))}
      - label: Liabilities
        chance: 0.75
        children:
          - {label: Derivative liabilities, let: {part: 0.20..1.20, tier: 2}}
          - {label: Contingent consideration, let: {part: 0.10..0.80, tier: 3}}
          - {label: Total liabilities at fair value, role: total, closes: true, cells: *levels}
    notes: [Level 2 values are based on quoted prices for similar instruments or on models with observable inputs.]
    captions: [Fair Value Measurements|Assets and Liabilities Measured at Fair Value on a Recurring Basis]
    introductions: ["The following table presents the financial instruments that are measured at fair value on a recurring basis {scale}:"]
  - weight: 2
    let: {dates_shown: 2, with_notional: =chance(0.35)}
    columns:
      - use: dated_columns
    cells:
      owned: =money(amount * (0.002..0.022), decimals)
      owing: =if(chance(0.15), zero, money(amount * (0.002..0.025), decimals))
    parts:
      measures:
        - {label: Notional Amount, when: with_notional, value: =amount}
        - {label: Assets, value: =owned}
        - {label: Liabilities, value: =owing}
    nesting: sections
    rows:
      - each: designations
        children:
          - {each: contracts, count: 2..3}
          - label: Subtotal
            role: total
            cells: &sides {amount: =sum(down(amount)), owned: =sum(down(owned)), owing: =sum(down(owing))}
      - {label: Total derivatives, role: total, closes: true, cells: *sides}
    introductions: ["The fair values of our derivative instruments were as follows {scale}:"]
  - weight: 1.5
    columns:
      - use: dates
    nesting: sections
    rows:
      - one_of:
          - {each: contracts, count: 2..4}
          - {each: designations, children: [{each: contracts, count: 2..3}]}
      - use: total
    introductions: ["The notional amounts of our outstanding derivative instruments were as follows {scale}:"]
  - weight: 1
    when: american
    columns:
      - {label: =corner, stub: true}
      - {label: Location of Gain (Loss) in Income, value: =booked}
      - use: spans
    cells: {base: =volume / 30}
    rows:
      - {each: contracts, count: 2..4, let: {kind: 1}}
      - use: total
    introductions: ["The gains and losses on derivatives not designated as hedging instruments were as follows {scale}:"]
  - weight: 0.7
    columns:
      - {label: =corner, stub: true}
      - {label: Gross Amounts Recognized, value: =amount}
      - label: Amounts Not Offset in the Balance Sheet
        children:
          - {label: Financial Instruments, value: =netted}
          - {label: Cash Collateral, value: =pledged}
      - {label: Net Amount, value: =amount + netted + pledged}
    nesting: sections
    rows:
      - count: 2
        let: {back: =position - 1, ago: =back * 3 * quarter, offset: "=-money(size * (0.002..0.005), decimals)"}
        label: =dated
        children:
          - {label: Derivative assets, cells: &netting {amount: "=money(-offset * (1.30..2.60), decimals)", netted: =offset, pledged: "=-money((amount + netted) * (0.30..0.98), decimals)"}}
          - {label: Derivative liabilities, cells: *netting}
    introductions: ["The effect of master netting arrangements on our derivative instruments was as follows {scale}:"]
lists:
  # `risk` is how far the price strays from cost.
  securities: |
    name; part; tier; risk
    Money market funds; 1.00..6.00; 1
    =if(american, 'U.S. Treasury securities', 'Government bonds'); 2.00..8.00; 1; 2
    Mutual funds; 0.10..0.60; 1; 3
    Commercial paper; 0.30..2.50; 2
    Certificates of deposit and time deposits|Time deposits; 0.30..2.00; 2
    Corporate debt securities|Corporate bonds; 3.00..14.00; 2; 3
    Government agency securities; 0.50..3.00; 2; 2
    Foreign government securities; 0.40..3.00; 2; 2
    Municipal securities; 0.10..0.80; 2; 2
    Mortgage- and asset-backed securities; 0.80..5.00; 2; 4
    Non-marketable equity securities; 0.20..1.50; 3; 4
  contracts: |
    name; part; booked; likelihood
    Foreign exchange contracts|Foreign currency forward contracts; 8.0..35.0; Other income (expense), net|Interest and other, net; 5
    Interest rate contracts|Interest rate swaps; 4.0..18.0; Interest expense; 3
    Cross-currency swaps; 2.0..8.0; Other income (expense), net|Interest and other, net
    Commodity contracts; 0.8..4.0; =cost_name
  designations: |
    name
    Derivatives designated as hedging instruments
    Derivatives not designated as hedging instruments
captions:
  - Derivative Financial Instruments|Derivatives and Hedging
mentions:
  - There were no transfers between the levels of the fair value hierarchy during the periods presented.
  - We do not hold derivative instruments for trading or speculative purposes.
