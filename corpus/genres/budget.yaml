about: The budget of a public body or a project, with actual spending and variances.
include: [shared/statistics]
let:
  thousands: =chance(0.6)
  size: =population / 1000000 * if(thousands, 1, 1000)
  fiscal: =chance(0.5)
  this_year: =if(fiscal, '{latest}/{format(date(latest + 1, 1, 1), "%y")}', latest)
  department: =pick(departments)
  factor: 1
  elapsed: =pick(3, 6, 9)
lists:
  # In thousands of dollars for a million people.
  departments: |
    name; usual
    Education|Schools and learning
      Primary schools; 210000
      Secondary schools; 185000
      Early years; 42000
      Special needs; 66000
      School transport; 21000
      Adult learning; 6500
    Social care|Human services
      Residential care; 120000
      Home care; 74000
      Child protection; 58000
      Fostering and adoption; 31000
      Disability services; 83000
      Homelessness; 14000
    Highways and transport|Public works
      Road maintenance; 34000
      Bridges and structures; 5200
      Street lighting; 9800
      Winter service; 4100
      Bus subsidies; 16500
      Traffic management; 3700
    Environment|Environmental services
      Waste collection; 27000
      Waste disposal; 39000
      Street cleaning; 11000
      Flood defence; 3300
      Cemeteries; 1900
      Food inspection; 2400
    Public safety
      Police; 165000
      Fire and rescue; 44000
      Emergency planning; 1500
      Building control; 3100
      Animal control; 900
    Culture and recreation|Leisure and culture
      Libraries; 12500
      Parks; 14800
      Sports centres; 9200
      Museums and archives; 4300
      Arts grants; 1700
      Tourism; 1200
    Corporate services|General government
      Finance; 9600
      Information technology; 17500
      Legal services; 4800
      Human resources; 5500
      Property; 13400
      Elections; 1400
      Internal audit; 950
  costs: |
    name; usual; likelihood
    Salaries and wages|Staff costs; 460; 50
    Pension contributions; 85
    Agency staff; 24
    Training; 6
    Premises; 52
    Energy and water; 21
    Travel; 9
    Supplies|Materials; 58
    Equipment; 27
    Software and licences; 16
    Contracted services; 170
    Insurance; 8
    Printing and postage; 3
    Grants to others; 35
  sources: |
    name; usual
    Property tax; 420
    Business taxes; 170
    General grant; 150
    Specific grants; 190
    Fees and charges; 85
    Rents; 24
    Fines; 7
    Interest; 9
  schemes: |
    name; usual
    Ring road, phase 2; 14000
    New primary school; 9500
    Bridge strengthening; 3800
    LED street lighting; 2600
    Library refurbishment; 1400
    Flood wall; 6200
    Cycle network; 2900
    Depot relocation; 4400
    Fleet replacement; 3300
    Swimming pool roof; 850
    Care home extension; 5100
    Solar panels on offices; 720
    Bus interchange; 7800
    Market square paving; 1150
    Records system; 1900
    Playground renewal; 380
    Harbour dredging; 2200
    Fire station; 5600
parts:
  variance:
    - {label: Line|Budget heading|Description|, stub: true}
    - {label: Prior year actual|Previous year, chance: 0.35, value: =prior}
    - label: =if(chance(0.4), this_year)
      children:
        - {label: Original budget, chance: 0.35, value: =original}
        - {label: Budget|Final budget|Approved budget, value: =budget}
        - {label: Actual|Outturn, value: =actual}
    - one_of:
        - {label: Variance|Difference, value: =actual - budget}
        - label: Variance
          children:
            - {label: Amount, value: =actual - budget}
            - {label: "%", value: "=round(100 * (actual - budget) / budget, 1)"}
    - {label: "% spent|% of budget", chance: 0.3, value: "=percent(100 * actual / budget, 1)"}
variants:
  # By service.
  - weight: 4
    columns: [{use: variance}]
    rows:
      - id: service
        each: departments
        count: 2..4
        grows: true
        heading: Department
        children:
          - id: line
            each: service
            count: 2..6
            let: &line
              budget: =price(significant(vary(usual * size * factor, 0.2), 4), 0)
              original: =if(chance(0.5), budget, money(budget * (0.950..1.020), 0))
              actual: =money(budget * normal(0.995, 0.04), 0)
              prior: =money(budget * normal(0.960, 0.04), 0)
          - {label: "Subtotal|Total {lower(service)}", role: total, cells: &sums {budget: =sum(down(budget)), original: =sum(down(original)), actual: =sum(down(actual)), prior: =sum(down(prior))}}
      - &total {label: Total|Total expenditure, role: total, closes: true, cells: *sums}
  # One department, by service or by kind of cost.
  - weight: 4
    columns: [{use: variance}]
    rows:
      - one_of:
          - {id: line, each: department, count: 3..6, let: *line}
          - let: {factor: =first(department).usual / 400}
            children:
              - {id: line, each: costs, count: 4..14, let: *line}
      - *total
    captions: ["{department}: budget and actual spending, {this_year}", "Outturn for {lower(department)}"]
  # Revenue and expenditure over the years.
  - weight: 3
    columns:
      - {label: "", stub: true}
      - id: period
        count: 3..6
        label: "{latest + position - 2} // {if(position < 3, 'Actual', if(position = 3, 'Budget|Estimate', 'Plan|Forecast'))}"
        let: {income: "=price(1400000 * size * 1.03 ^ position * (0.990..1.010), 0)", spending: "=money(income * (0.975..1.020), 0)"}
        value: =amount
    rows:
      - label: Revenue|Income
        children:
          - {each: sources, count: 3..8, order: first, let: {own: "=vary(usual, 0.25)"}, cells: {weight: =own * (0.970..1.030), amount: "=split(income, weight)"}}
          - {label: Total revenue|Total income, role: total, cells: {amount: =income}}
      - label: Expenditure
        children:
          - {each: departments, count: 4..7, let: {own: "=first(outlay).usual + last(outlay).usual"}, id: outlay, cells: {weight: =own * (0.970..1.030), amount: "=split(spending, weight)"}}
          - {label: Total expenditure, role: total, cells: {amount: =spending}}
      - {label: Surplus or deficit|Balance, role: total, closes: true, cells: {amount: =income - spending}}
    captions: ["Medium-term financial plan of {region}", Summary of revenue and expenditure]
    mentions: ["{table} sets out the plan for the coming years."]
  # Capital projects.
  - weight: 2
    columns:
      - {label: Ref.|Code, chance: 0.4, value: =reference}
      - {label: Project|Scheme, stub: true}
      - {label: Approved budget|Allocation, value: =budget}
      - {label: Spent to date, value: =spent}
      - {label: Committed, value: =committed}
      - {label: Remaining|Available, value: =budget - spent - committed}
      - {label: "% spent", chance: 0.5, value: "=percent(100 * spent / budget, 0)"}
    rows:
      - id: line
        each: schemes
        count: 3..16
        grows: true
        order: random
        let: {reference: "=code('CP-###')", budget: "=price(significant(vary(usual, 0.3) * if(thousands, 1, 1000), 2), 0)", spent: "=money(budget * (0.020..0.950), 0)", committed: "=money((budget - spent) * (0.000..0.800), 0)"}
      - {label: Total programme|Total, role: total, closes: true, cells: {budget: =sum(down(budget)), spent: =sum(down(spent)), committed: =sum(down(committed))}}
    captions: ["Capital programme after {elapsed} months", Spending on capital projects]
  # A project's costs by year.
  - weight: 2
    let: {overhead: "=pick(7, 10, 15, 25)"}
    columns:
      - {label: Cost category|Item, stub: true}
      - {id: period, count: 2..5, label: "Year {position}", value: =amount}
      - {label: Total, value: "=sum(across(amount, period))"}
    rows:
      - {id: line, each: costs, count: 3..8, cells: {amount: "=price(significant(vary(usual * if(thousands, 3, 700), 0.25), 2), 0)"}}
      - {id: direct, label: Total direct costs, role: total, cells: {amount: =sum(down(amount))}}
      - {id: indirect, label: "Indirect costs ({percent(overhead)})", role: total, cells: {amount: "=money(direct.amount * overhead / 100, 0)"}}
      - {label: Total project cost|Total, role: total, closes: true, cells: {amount: =direct.amount + indirect.amount}}
    captions: [Project budget by year, Estimated costs of the programme]
    notes: [Costs are estimates at current prices.]
units: "{if(thousands, '({currency} thousands)|({currency}000)|(in thousands)')}"
captions:
  - Budget and actual expenditure, {this_year}
  - "{region}: outturn by service"
  - Comparison of spending with the budget
notes:
  - The figures are unaudited.
  - "Source: finance department of {region}."
mentions:
  - "{table} gives the financial position."
  - Spending on {lower(line)} came to {percent(100 * actual / budget, 0)} of its budget.
  - The committee is asked to note the figures in {table}.
