about: A balance sheet, whose assets equal its liabilities and equity.
once: true
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/finance, shared/finance-prose]
let:
  unrest: 0.06
  with_notes: =not(american) and chance(0.7)
  splits_lasting: =chance(0.35) or not(american)
cells:
  base: =worth
columns:
  - use: dates
parts:
  current_assets:
    - label: Current assets
      children:
        - {label: Cash and cash equivalents, when: american, cells: {amount: =cash}}
        - {label: Short-term investments|Marketable securities, chance: 0.6, when: american, let: {part: 3.0..20.0}}
        - {label: "=if(american, 'Accounts receivable, net|Receivables, net of allowances', 'Trade and other receivables')", let: {part: 9.0..18.0, ref: 13}}
        - {label: Inventories, let: {ref: 14}, cells: {amount: =inventory}}
        - {each: other_current_assets, count: 0..2}
        - {label: Other current assets|Prepaid expenses and other current assets, let: {part: 1.5..5.0}}
        - {label: Cash and cash equivalents, when: not(american), let: {ref: 16}, cells: {amount: =cash}}
        - {label: Total current assets, role: total, cells: {amount: =sum(down(amount))}}
  lasting_assets:
    - label: =if(splits_lasting, 'Non-current assets')
      children:
        - {label: "Property, plant and equipment, net|Property and equipment, net", let: {ref: 8}, cells: {amount: =plant}}
        - {label: Goodwill, let: {part: 12.0..40.0, ref: 9}, cells: {amount: "=money(size * part / 100 * vary(1.000, 0.015), decimals)"}}
        - {each: other_lasting_assets, count: 1..4}
        - {label: Other non-current assets|Other assets|Other long-term assets, let: {part: 3.0..9.0}}
        - {label: Total non-current assets, when: splits_lasting, role: total, cells: {amount: =sum(down(amount))}}
  current_liabilities:
    - label: Current liabilities
      children:
        - {label: "=if(american, 'Accounts payable', 'Trade and other payables')", let: {part: 6.0..13.0, ref: 21}}
        - {each: other_current_liabilities, count: 1..4}
        - {label: Accrued liabilities|Accrued expenses and other current liabilities, let: {ref: 23}, cells: {amount: =accrued}}
        - {label: Total current liabilities, role: total, cells: {amount: =sum(down(amount))}}
  lasting_liabilities:
    - label: =if(splits_lasting, 'Non-current liabilities')
      children:
        - {label: "=if(american, 'Long-term debt', 'Borrowings')", let: {ref: 18}, cells: {amount: =debt}}
        - {each: other_lasting_liabilities, count: 0..3}
        - {label: Other non-current liabilities|Other long-term liabilities, let: {part: 1.5..5.0}}
        - {label: Total non-current liabilities, when: splits_lasting, role: total, cells: {amount: =sum(down(amount))}}
  equity:
    - label: =if(american, if(says_stockholders, 'Stockholders’ equity', 'Shareholders’ equity'), 'Equity')
      children:
        - id: capital
          let: {ref: 17, par: "=if(share_count < 300, 1.00, pick(0.01, 0.10, 0.25, 1.00))"}
          label: =if(american, 'Common stock, {money(par, 2)} par value; {significant(share_count * 3, 1)} shares authorized; {first(across(basic_shares, period))} and {last(across(basic_shares, period))} shares issued, respectively|Common stock, {money(par, 2)} par value', 'Share capital|Issued capital')
          cells: {amount: "=money(basic_shares * par, decimals)"}
        - {id: premium, label: "=if(american, 'Additional paid-in capital|Capital in excess of par value', 'Share premium')", let: {part: 5.0..16.0}, cells: {amount: "=money(size * part / 100 * (1 - 0.05 * back), decimals)"}}
        - {id: treasury, label: "Treasury stock, at cost|Treasury shares", chance: 0.4, let: {part: -14.0..-3.0}, cells: {amount: "=money(size * part / 100 * (1 - 0.12 * back), decimals)"}}
        - id: retained
          label: =if(min(across(amount, period)) < 0, 'Retained earnings (accumulated deficit)', 'Retained earnings')
          # What is left, so that both sides agree.
          cells: {amount: =assets.amount - owed.amount - capital.amount - premium.amount - treasury.amount - reserves.amount - outside.amount}
        - {id: reserves, label: "=if(american, 'Accumulated other comprehensive income (loss)', 'Other reserves')", let: {part: -3.00..0.50}}
        - {label: =equity_name, role: total, cells: {amount: =sum(down(amount))}}
    - {id: outside, label: Noncontrolling interests|Non-controlling interests, when: has_minority, let: {part: 0.40..2.00}}
    - {label: Total equity, when: has_minority, role: total, cells: {amount: =assets.amount - owed.amount}}
variants:
  - when: american
    weight: 5
    rows:
      - label: Assets
        children:
          - use: current_assets
          - use: lasting_assets
          - {id: assets, label: Total assets, role: total, closes: true, cells: {amount: =sum(down(amount))}}
      - label: =if(has_minority, 'Liabilities and equity', if(says_stockholders, 'Liabilities and stockholders’ equity', 'Liabilities and shareholders’ equity'))
        children:
          - children:
              - use: current_liabilities
              - use: lasting_liabilities
              - {id: owed, label: Total liabilities, role: total, cells: {amount: =sum(down(amount))}}
          - {label: "Commitments and contingencies (Note {first_note + 7})|Commitments and contingencies", chance: 0.7, cells: {amount: =blank}}
          - use: equity
          - {label: "=if(has_minority, 'Total liabilities and equity', if(says_stockholders, 'Total liabilities and stockholders’ equity', 'Total liabilities and shareholders’ equity'))", role: total, closes: true, cells: {amount: =sum(down(amount))}}
  - when: not(american)
    weight: 5
    rows:
      - label: Assets
        children:
          - use: lasting_assets
          - use: current_assets
          - {id: assets, label: Total assets, role: total, closes: true, cells: {amount: =sum(down(amount))}}
      - label: Equity and liabilities
        children:
          - use: equity
          - children:
              - use: lasting_liabilities
              - use: current_liabilities
              - {id: owed, label: Total liabilities, role: total, cells: {amount: =sum(down(amount))}}
          - {label: Total equity and liabilities, role: total, closes: true, cells: {amount: =sum(down(amount))}}
    captions: [Consolidated Statement of Financial Position|Consolidated Balance Sheet]
  - weight: 1
    let: {with_notes: 0, acquiree: =surname()}
    columns:
      - {label: =corner, stub: true}
      - {label: Fair Value, value: =amount}
    cells: {base: =size / 8}
    rows:
      - children:
          - {label: Cash and cash equivalents, let: {part: 2.0..9.0}}
          - {label: Inventories, chance: 0.6, let: {part: 2.0..9.0}}
          - {label: "Property, plant and equipment, net|Property and equipment, net", let: {part: 4.0..25.0}}
          - {label: Goodwill, let: {part: 35.0..80.0}}
          - {label: Identifiable intangible assets, let: {part: 20.0..50.0}}
          - {label: Other non-current assets|Other assets|Other long-term assets, chance: 0.6, let: {part: 1.0..4.0}}
          - {label: Total assets acquired, role: total, cells: {amount: =sum(down(amount))}}
      - children:
          - {label: Current liabilities, let: {part: -12.0..-4.0}}
          - {each: other_lasting_liabilities, count: 1..3, cells: {amount: =-drawn}}
          - {label: Total liabilities assumed, role: total, cells: {amount: =sum(down(amount))}}
      - {id: bought, label: Net assets acquired, role: total, closes: true, cells: {amount: =sum(down(amount))}}
    captions: [Purchase Price Allocation]
    introductions: ["The following table summarizes the [preliminary |]fair values of the assets acquired and liabilities assumed at the acquisition date {scale}:"]
    notes: [The allocation is preliminary and may change during the measurement period.]
    mentions: ["During the period, the Company acquired {acquiree} for {money(bought.amount / to_millions, fine)} million in cash."]
lists:
  other_current_assets: |
    name; part; ref
    Contract assets|Unbilled receivables; 0.80..4.00; 15
    Income taxes receivable; 0.30..1.20
    Assets held for sale; 0.20..2.00
  other_lasting_assets: |
    name; part; ref; likelihood
    Intangible assets, net|Other intangible assets, net; 4.0..18.0; 9
    Right-of-use assets|Operating lease right-of-use assets; 2.00..7.00; 10; =fiscal_year > 2018
    Equity method investments|Investments in associates; 1.00..8.00; 11
    Deferred tax assets; 1.00..5.00; 12
  other_current_liabilities: |
    name; part; ref
    Short-term debt|Current portion of long-term debt; 1.00..5.00; 18
    Accrued compensation and benefits; 1.50..4.00
    Deferred revenue|Contract liabilities; 1.00..6.00; 22
    Income taxes payable; 0.40..1.80
  other_lasting_liabilities: |
    name; part; ref; likelihood
    Lease liabilities|Long-term lease liabilities; 1.50..5.00; 10; =fiscal_year > 2018
    Pension and other postretirement obligations|Retirement benefit obligations; 1.00..4.00; 19
    Deferred tax liabilities; 0.80..4.00; 12
captions:
  - =if(annual, 'Consolidated Balance Sheets', 'Condensed Consolidated Balance Sheets (Unaudited)')
notes:
  - See accompanying notes to the consolidated financial statements.|The accompanying notes are an integral part of these financial statements.
mentions:
  - "Total assets were {money(assets.amount / to_millions, fine)} million as of {dated}, compared with {after(money(assets.amount / to_millions, fine))} million as of {after(dated)}."
