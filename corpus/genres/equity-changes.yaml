about: A statement of changes in equity, with a column or a section for each account.
once: true
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/finance, shared/finance-prose]
let:
  counts_shares: =american and chance(0.5)
  has_treasury: =chance(0.4)
  blocks: =pick(1, 2, 2, 2, if(annual, 3, 2))
  # Periods follow each other only in an annual report.
  chained: =annual
  other_size: 0.004..0.012
cells:
  nothing: =if(account = 0, none, zero)
  withheld: =money(share_pay * (0.28 + 0.1 * nth(luck, k + 1)), decimals)
  first_balance: =if(account = 0, round(share_count * (1 + 0.03 * back), 0), money(worth * part / 100 * vary(1.000, 0.03), decimals))
  other_gains: =money(volume * other_size * nth(luck, k + 6), decimals)
  issued: =money(share_pay * (0.3 + 0.1 * nth(luck, k)), decimals)
variants:
  - weight: 3
    nesting: sections
    columns:
      - {label: =corner, stub: true}
      - {label: Shares|Number of Shares, when: counts_shares, let: {account: 0}, value: =amount}
      - {id: component, each: accounts, where: (account <> 2 or has_treasury) and (account <> 5 or has_minority), value: =amount}
      - {label: Total|Total Equity, value: "=sum(across(amount, component))"}
    rows:
      - id: run
        count: blocks
        label: =if(not(chained) and blocks > 1, nth(list('Three months ended {dated}', 'Six months ended {dated}', 'Nine months ended {dated}', 'Year ended {dated}'), quarter))
        let:
          back: =if(chained, blocks - position, position - 1)
          opens: =position = 1 or not(chained)
        cells: {finish: "=sum(down(amount)) + if(not(opens), above(finish))"}
        children:
          - {label: "Balance as of {dated}|Balance at {dated}", when: opens, let: {ago: =12 * back + months}, cells: {amount: =first_balance}}
          - {label: =net_name, cells: {amount: "=if(account = 3, owners_net, if(account = 5, minority, nothing))"}}
          - {label: Other comprehensive income (loss), cells: {amount: "=if(account = 4, other_gains, nothing)"}}
          - {label: Shares issued under employee plans, cells: {amount: "=if(account = 1, issued, if(account = 0, max(1, round(plain(issued) / share_price * 2)), nothing))"}}
          - {label: =pay_name, cells: {amount: "=if(account = 1, share_pay, nothing)"}}
          - {label: Shares withheld for taxes on vested stock units, cells: {amount: "=if(account = 1, -withheld, if(account = 0, -max(1, round(plain(withheld) / share_price)), nothing))"}}
          - label: Equity awards assumed in the {acquired} acquisition
            when: back = nth(event_years, 4)
            cells: {amount: "=if(account = 1, money(takeover * 0.06, decimals), nothing)"}
          - {label: Repurchases of common stock|Share repurchases, cells: {amount: "=if(account = if(has_treasury, 2, 3), -buybacks, if(account = 0, -max(1, round(plain(buybacks) / share_price)), nothing))"}}
          - {label: "Dividends declared ({dividend_rate} per share)|Dividends declared", cells: {amount: "=if(account = 3, -dividends, nothing)"}}
          - {label: Distributions to noncontrolling interests, when: has_minority, chance: 0.7, cells: {amount: "=if(account = 5, -money(abs(minority) * (0.3..0.8), decimals), nothing)"}}
          - {label: "Balance as of {dated}|Balance at {dated}", role: total, closes: true, cells: {amount: =run.finish}}
  - weight: 1
    when: american
    columns:
      - use: periods
    cells:
      # A quarter ends where its year to date does, and a year where the next begins.
      moved: =if(account = 1, issued + share_pay - withheld, if(account = 3, owners_net - dividends - buybacks, other_gains))
      final: =either(if(annual, before(final - moved)), money(worth * part / 100, decimals))
    rows:
      - id: component
        each: accounts
        where: account <> 2 and account <> 5
        children:
          - {label: =opening_name, cells: {amount: =final - moved}}
          - {label: Shares issued under employee plans, when: account = 1, cells: {amount: =issued}}
          - {label: Shares withheld for taxes on vested stock units, when: account = 1, cells: {amount: =-withheld}}
          - {label: =pay_name, when: account = 1, cells: {amount: =share_pay}}
          - {label: =net_name, when: account = 3, cells: {amount: =owners_net}}
          - {label: Dividends declared, when: account = 3, cells: {amount: =-dividends}}
          - {label: Repurchases of common stock|Share repurchases, when: account = 3, cells: {amount: =-buybacks}}
          - {label: Other comprehensive income (loss), when: account = 4, cells: {amount: =other_gains}}
          - {label: =closing_name, role: total, cells: {amount: =sum(down(amount))}}
      - {label: =equity_name, role: total, closes: true, cells: {amount: =sum(down(amount))}}
      - {label: Cash dividends declared per share|Dividends per share, chance: 0.6, cells: {amount: =dividend_rate}}
lists:
  accounts: |
    name; account; part
    =if(american, 'Common Stock and Additional Paid-In Capital', 'Share capital and premium'); 1; 10.0..25.0
    =if(american, 'Treasury Stock', 'Treasury Shares'); 2; -14.0..-4.0
    =if(american, 'Retained Earnings', 'Retained earnings'); 3; 45.0..80.0
    =if(american, 'Accumulated Other Comprehensive Income (Loss)', 'Other reserves'); 4; -3.00..-0.50
    =if(american, 'Noncontrolling Interests', 'Non-Controlling Interests'); 5; 0.60..2.00
captions:
  - =if(annual, 'Consolidated Statements of Changes in Equity', 'Condensed Consolidated Statements of Equity (Unaudited)')
introductions:
  - "The following table [shows|summarizes] the changes in equity for the periods presented {scale}:"
notes:
  - See accompanying notes to the consolidated financial statements.|The accompanying notes are an integral part of these financial statements.
mentions:
  - "We returned {money((dividends + buybacks) / to_millions, fine)} million to shareholders through dividends and share repurchases."
