# Companies and their accounts. src/synth/grammar/vocabulary.rs tells what each list is for.
common:
  captions_of_variables: >-
    {measured} | {measured} by {thing} | Summary of {measured} | Components of {measured} for {topic}
  captions_of_things: >-
    Details of {measured} | {measured} by {thing} | Analysis of {measured} by {thing} |
    {measured} of {topic}, for each {thing}
  captions_of_texts: >-
    Further particulars of {topic} | Particulars of each {thing} | Overview of {topic} by {thing}
  notes: >-
    Amounts are unaudited. | Certain amounts of earlier periods have been reclassified. |
    Intersegment transactions have been eliminated. | Percentages are computed from unrounded amounts. |
    Excludes discontinued operations.
  footnotes: >-
    Unaudited. | Restated to conform to the current presentation. | Includes amounts due from related parties. |
    Net of allowances.
  after_arms: >-
    (unaudited) | as reported
  quantities:
    Revenues: >-
      Product sales ($) 4000..480000+ | Services ($) 1500..190000+ | Subscriptions ($) 900..120000+ |
      Licences and royalties ($) 200..36000+ | Rental income ($) 150..22000+ | Interest income ($) 40..9000+ |
      Commissions and fees ($) 120..28000+ | Other revenue ($) 20..6000+
    Operating expenses: >-
      Cost of sales ($) 3000..310000+ | Salaries and benefits ($) 1200..96000+ |
      Research and development=R&D ($) 400..58000+ | Selling, general and administrative=SG&A ($) 900..88000+ |
      Depreciation and amortization=D&A ($) 200..31000+ | Advertising ($) 60..14000+ | Occupancy ($) 80..9500+ |
      Professional fees ($) 40..5200+ | Restructuring charges ($) 10..7800+ |
      Share-based compensation ($) 30..12000+ | Impairment of long-lived assets ($) 10..16000+
    Assets: >-
      Cash and cash equivalents ($) 800..220000+ | Short-term investments ($) 300..140000+ |
      Accounts receivable, net ($) 700..130000+ | Inventories ($) 500..110000+ | Prepaid expenses ($) 60..14000+ |
      Property and equipment, net=PP&E ($) 1500..420000+ | Goodwill ($) 900..360000+ |
      Intangible assets ($) 200..98000+ | Operating lease right-of-use assets ($) 150..46000+ |
      Deferred tax assets ($) 50..21000+
    Liabilities: >-
      Accounts payable ($) 500..92000+ | Accrued compensation ($) 200..34000+ | Deferred revenue ($) 150..68000+ |
      Income taxes payable ($) 20..12000+ | Current portion of long-term debt ($) 100..45000+ |
      Senior notes ($) 5000..500000+ | Lease liabilities ($) 150..48000+ | Pension obligations ($) 90..39000+ |
      Other accrued liabilities ($) 80..26000+
    Ratios: >-
      Gross margin (%) 22..68 | Operating margin (%) 3..27 | Effective tax rate=ETR (%) 14..31 |
      Return on equity=ROE (%) 4..24 | Return on assets=ROA (%) 0.6..11 | Revenue growth (%) -9..26 |
      Dividend yield (%) 0.8..5.6 | Interest rate (%) 1.5..8.5 | Current ratio 0.9..3.1 |
      Debt to equity=D/E 0.2..2.4 | Price/earnings ratio=P/E 8..34 | Earnings per share=EPS 0.12..7.8 |
      Asset turnover 0.4..1.9
    Operating data: >-
      Employees 40..24000+ | Stores 2..640+ | Units sold 800..920000+ | Customers 120..86000+ |
      Shares outstanding 90000..48000000+ | Options granted 1000..640000+ | New contracts 0..90+ |
      Days sales outstanding=DSO (days) 28..74 | Remaining term (years) 1.2..9.5 | Floor area (sq ft) 8000..640000+
  events:
    Governance: >-
      Independent chair | Audit committee | Big Four auditor | Pays a dividend | Family-controlled | Listed abroad |
      Has a credit rating | Reported a loss | Changed its chief executive | Issued new shares | Made an acquisition |
      Restated its accounts
  categories:
    Ownership: >-
      Listed | Private
    Rate type: >-
      Fixed rate | Floating rate
    Company size: >-
      Small | Medium | Large
    Fair value level: >-
      Level 1 | Level 2 | Level 3
    Days past due: >-
      Current | 1–30 days | 31–90 days | Over 90 days
    Credit rating: >-
      AAA | AA | A | BBB | BB and below
    Industry: >-
      Manufacturing | Retail | Financial services | Technology | Energy | Health care | Other
  arms:
    Scenario: >-
      Actual | Budget | Forecast
    Period: >-
      Current year | Prior year
    Reporting entity: >-
      Group | Parent company
    Segment: >-
      Consumer | Commercial | Industrial | Services | Corporate
    Market: >-
      Americas | Europe | Asia-Pacific | Middle East and Africa
  factors:
    Quarter: >-
      Q1 | Q2 | Q3 | Q4
    Interim period: >-
      Three months ended | Six months ended | Nine months ended
    Half: >-
      First half | Second half
    Month: >-
      Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec
    Maturity: >-
      Within 1 year | 1–3 years | 3–5 years | After 5 years
    Operations: >-
      Domestic | International
    Basis: >-
      As reported | As adjusted | Pro forma
  things:
    Company: >-
      {company} | {company} | {company} | {company} | {company} | {company} | {company} | {company} | {company} |
      {company}
    Branch: >-
      {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place}
    Director: >-
      {person} | {person} | {person} | {person} | {person} | {person}
    Business line: >-
      Retail banking | Wealth management | Insurance | Leasing | Software | Hardware | Consulting | Logistics |
      Wholesale | Online sales | Packaging | Specialty chemicals | Medical devices | Real estate | Aftermarket parts |
      Licensing
    Subsidiary: >-
      {place} Holdings Limited | {surname} Capital Partners, L.P. | {place} Manufacturing Co., Ltd. |
      {surname} & {surname} Insurance Services, Inc. | {place} Property Development LLC
  labels:
    Audited: >-
      Yes | No
    Rating: >-
      AAA | AA+ | AA | A+ | A | BBB+ | BBB | BB
    Relationship: >-
      Subsidiary | Associate | Joint venture | Parent | Key management | Major shareholder
    Position: >-
      Chair | Chief Executive Officer | Chief Financial Officer | Director | Independent director | General Counsel |
      Vice President, Sales | Company secretary
    Registered office: >-
      {place} | {place} | {place} | {place} | {place} | {place}
    Counterparty: >-
      {company} | {company} | {company} | {company} | {company} | {company}
    Valuation technique: >-
      Discounted cash flow | Market approach | Quoted prices | Option pricing model | Net asset value |
      Recent transactions (adjusted)
    Terms: >-
      Net {30|45|60} days | On demand | {2-10} years | Secured | Unsecured | Quarterly, in arrears
  sentences:
    Reason for change: >-
      Higher volumes in {Europe|North America|Asia}, partly offset by lower prices |
      Mainly the acquisition that was completed in the {first|second|third} quarter |
      Repayment of {term loans|notes} out of operating cash flow | Unfavourable movements in exchange rates |
      Timing of {payments to suppliers|collections from customers} | Increase of {3-18}% in average headcount |
      One-time costs of closing {two|three|four} facilities
    Principal activity: >-
      Design, manufacture and sale of {industrial|consumer|medical} equipment |
      Holding of investments in other group companies |
      Provision of {financing|logistics|support} services to customers and dealers |
      Development and leasing of {office|retail} property |
      Distribution of the group's products in {Europe|Asia|Latin America} |
      Research into new materials and processes
  codes:
    Account: >-
      #### | ####-## | ##.###
    Security: >-
      US#########{0-9} | ######@@# | @@@{1-9}
    Contract no.: >-
      @@-##### | C####/## | PO######
  features:
    Governance: >-
      Independent chair | Audit committee | Pays a dividend | Listed abroad | Has a credit rating | Consolidated
  classes:
    Region: >-
      Americas | Europe | Middle East and Africa | Asia-Pacific
  subjects:
    - name: Results of operations
      quantities: Revenues | Operating expenses
      arms: all
      times: Quarter | Interim period | Half | Month
      factors: Operations | Basis
      things: Branch | Business line | Subsidiary
      classes: all
      sentences: Reason for change
    - name: Assets and liabilities
      quantities: Assets | Liabilities
      arms: all
      times: Quarter | Half
      factors: Maturity | Basis
      things: Company | Subsidiary
      classes: all
      labels: Audited | Rating | Counterparty | Valuation technique | Terms
      codes: all
    - name: Key figures
      quantities: Ratios | Operating data
      events: all
      categories: all
      arms: all
      times: Quarter | Half | Month
      things: Company | Branch | Subsidiary
      classes: all
      labels: Audited | Rating
      estimates: effects
    - things: Company | Subsidiary
      features: all
      classes: all
      labels: Audited | Rating | Relationship | Registered office
      sentences: Principal activity
      codes: all
    - things: Director
      labels: Position | Relationship
themes:
  - topics: >-
      the group | continuing operations | the company and its subsidiaries
    quantities:
      Cash flows: >-
        Capital expenditures=Capex ($) 300..74000+ | Dividends paid ($) 100..42000+ |
        Repurchases of common stock ($) 100..88000+ | Proceeds from borrowings ($) 1000..260000+ |
        Interest paid ($) 40..19000+ | Income taxes paid, net of refunds ($) 50..33000+
    subjects:
      - quantities: own
        arms: all
        times: Quarter | Interim period | Half | Month
        things: Branch | Subsidiary
        classes: all
  - topics: >-
      the loan portfolio | the bank | lending operations
    quantities:
      Loans: >-
        Residential mortgages ($) 9000..880000+ | Commercial real estate=CRE ($) 7000..640000+ |
        Commercial and industrial=C&I ($) 5000..470000+ | Construction and land ($) 900..120000+ |
        Home equity ($) 600..84000+ | Credit cards ($) 300..66000+ | Other consumer ($) 100..38000+
      Capital and credit quality: >-
        Tier 1 capital ratio (%) 10..17 | Net interest margin=NIM (%) 2.1..4.4 |
        Non-performing loans=NPL (%) 0.3..3.8 | Efficiency ratio (%) 48..72 | Loans to deposits=LTD (%) 64..102
    subjects:
      - quantities: own
        arms: all
        times: Quarter | Interim period | Half | Month
        things: Branch | Subsidiary
        classes: all
