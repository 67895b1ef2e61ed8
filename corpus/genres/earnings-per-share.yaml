about: The computation of basic and diluted earnings per share.
once: true
languages: [en, de, fr, es, ru, zh, ja, ar, hi]
include: [shared/finance, shared/finance-prose]
let:
  per_share: 1
columns:
  - use: periods
parts:
  numerator:
    - {label: =net_name, cells: {amount: =net}}
    - when: has_minority
      children:
        - {label: "Less: Net income attributable to noncontrolling interests", cells: {amount: =minority}}
        - {label: =owners_name, role: total, cells: {amount: =owners_net}}
  denominator:
    - {label: "Weighted-average shares outstanding, basic", cells: {amount: =basic_shares}}
    - one_of:
        - {label: Effect of dilutive securities|Dilutive effect of equity awards, weight: 2, cells: {amount: "=if(dilution, dilution, none)"}}
        - label: Effect of dilutive securities|Dilutive effect of equity awards
          when: not(has_losses)
          children:
            - {each: awards, count: 2..3, cells: {amount: "=split(dilution, weight)"}}
    - {label: "Weighted-average shares outstanding, diluted", role: total, cells: {amount: =diluted_shares}}
  results:
    - one_of:
        - use: earnings_per_share
        - children:
            - {label: Basic earnings per share, cells: {amount: =basic_eps}}
            - {label: Diluted earnings per share, cells: {amount: =diluted_eps}}
    - {label: "=noted('Antidilutive awards excluded from diluted shares', 'These awards could dilute earnings per share in the future.')", chance: 0.25, cells: {amount: "=round(share_count * (0.002..0.012), if(share_count < 600, 1, 0))"}}
nesting: sections
variants:
  - weight: 3
    rows:
      - {label: Numerator, use: numerator}
      - {label: Denominator, use: denominator}
      - use: results
  - weight: 2
    rows:
      - use: numerator
      - use: denominator
      - use: results
  - weight: 0.7
    when: not(has_losses)
    let: {blocks: 2}
    columns:
      - {label: =corner, stub: true}
      - {label: =net_name, value: =earned}
      - {label: Shares|Number of Shares, value: =held}
      - {label: Per Share Amount, value: =each_share}
    rows:
      - count: blocks
        let: {back: =position - 1}
        label: =nth(list('Three months ended {dated}', 'Six months ended {dated}', 'Nine months ended {dated}', 'Year ended {dated}'), quarter)
        children:
          - {label: Basic earnings per share, cells: {earned: =owners_net, held: =basic_shares, each_share: =basic_eps}}
          - {label: Effect of dilutive securities|Dilutive effect of equity awards, cells: {earned: =zero, held: =dilution}}
          - {label: Diluted earnings per share, role: total, closes: true, cells: {earned: =owners_net, held: =diluted_shares, each_share: =diluted_eps}}
lists:
  awards: |
    name; part
    Restricted stock units; 40..70
    =if(american, 'Stock options', 'Share options'); 20..45
    Convertible senior notes due {fiscal_year + 3}; 10..30
captions:
  - =eps_name
introductions:
  - "The following table [shows|sets forth|presents] the computation of basic and diluted earnings per share {scale}:"
mentions:
  - "Diluted earnings per share were {diluted_eps}, compared with {after(diluted_eps)} a year earlier."
  - Awards whose effect would have been antidilutive are excluded from diluted earnings per share.
