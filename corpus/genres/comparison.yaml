about: The features of products or plans side by side, with ticks, or options weighed against criteria.
include: [shared/engineering]
let:
  tiers: =pick(tier_names)
  grouped: =chance(0.5)
  options: =pick(0, 0.2)
  base_fee: =pick(5, 9, 12, 19, 25)
  decision: =pick(decisions)
lists:
  tier_names: |
    name
    a
      Basic
      Standard
      Professional
      Enterprise
    b
      Essential
      Plus
      Premium
      Ultimate
    c
      Bronze
      Silver
      Gold
      Platinum
    d
      Lite
      Core
      Pro
      Max
    e
      Starter
      Team
      Business
      Corporate
  # A feature has a value for each tier, or else is ticked from some tier on.
  services: |
    name; steps
    Monitoring
      Connected devices; =list(5, 25, 250, 'Unlimited')
      Data retention|History; =list('7 days', '90 days', '1 year', '5 years')
      Sampling interval; =list('15 min', '5 min', '1 min', '10 s')
      Live dashboard
      Email alerts
      SMS alerts
      Scheduled reports
      Energy analysis
      Prediction of failures
    Administration|Users and security
      User accounts; =list(1, 5, 20, 'Unlimited')
      Document storage; =list('1 GB', '10 GB', '100 GB', '1 TB')
      Two-factor sign-in
      Role-based access
      Audit log
      Single sign-on
      Choice of data region
    Integration
      API calls per day; =list(500, 5000, 50000, 'Unlimited')
      CSV export
      Mobile app
      Webhooks
      Remote firmware updates
      Link to maintenance software
      Own branding
    Support|Service
      Response time; =list('3 days', 'Next day', '4 hours', '1 hour')
      Support hours; =list('Office hours', 'Office hours', '12 × 6', '24 × 7')
      Discount on spare parts; =list(none, percent(5), percent(10), percent(20))
      Online knowledge base
      Telephone support
      Annual inspection
      Loan unit during repair
      On-site training
      Named engineer
  extras: |
    name
    Status indicator
    Fault relay
    Tool-free access
    Event log
    USB service port
    Modbus RTU
    Configuration by app
    Extended temperature range
    Test certificate
    Five-year warranty
  decisions: |
    name; good; bad
    housing material
      Die-cast aluminium; =list('Conducts heat well', 'Few separate parts'); =list('Costly tooling', 'Needs a coating')
      Sheet steel; =list('Cheap in small batches', 'Easy to change'); =list('Heavy', 'Seams are hard to seal')
      Polycarbonate; =list('Light', 'Needs no earthing', 'Low unit cost'); =list('No shielding', 'Ages in sunlight')
      Stainless steel; =list('Resists corrosion', 'Suits washdown'); =list('Highest price', 'Slow to machine')
    production strategy
      Build in-house; =list('Full control of quality', 'Know-how stays with us'); =list('Needs investment', 'Fixed capacity')
      Contract manufacturer; =list('Scales quickly', 'Better component prices'); =list('Minimum orders', 'Slower changes')
      Buy and rebrand; =list('Shortest time to market'); =list('Little to set us apart', 'Low margin')
      Joint venture; =list('Shared risk', 'Access to a new region'); =list('Long negotiation')
    service interface
      RS-485; =list('Long cable runs', 'Widely understood'); =list('Slow', 'Addresses set by hand')
      Ethernet; =list('Fast', 'Uses the site network'); =list('Needs hardening', 'Higher standby power')
      Bluetooth; =list('No cable or opening', 'Works with a phone'); =list('Short range', 'Needs radio approval')
      CAN; =list('Robust against noise', 'Predictable timing'); =list('Special tools')
    joining method
      Screws; =list('Can be reopened', 'No special equipment'); =list('Slow to assemble', 'May work loose')
      Snap fits; =list('Fastest assembly', 'No extra parts'); =list('Break if reopened often')
      Adhesive; =list('Seals as it joins', 'Spreads the load'); =list('Curing time', 'Hinders recycling')
      Rivets; =list('Withstand vibration', 'Cheap'); =list('Must be drilled out for repair')
  criteria: |
    name
    Unit cost
    Initial investment
    Reliability
    Time to market
    Ease of service
    Technical risk
    Supply security
    Environmental impact
    Effort of approval
    Customer acceptance
    Scalability
cells:
  offered: =if(steps, nth(steps, tier.position), if(tier.position = from - 1 and chance(options), 'Optional|Option|Add-on', tick(tier.position >= from)))
parts:
  features:
    - {id: feature, each: product.features, count: 3..8, let: {from: =1 + floor((position - 1) * tier_count / repeats)}}
variants:
  # Models.
  - weight: 4
    let: {tier_count: 2..4}
    columns:
      - {label: Feature|Function|, stub: true}
      - {id: tier, each: tiers, count: tier_count, order: first, label: "{series} {tier}", value: "=either(own, offered)"}
    rows:
      - {label: Product|Design, chance: 0.25, cells: {own: =picture()}}
      - {label: "=if(grouped, 'Main functions|Core features')", use: features}
      - label: =if(grouped, 'Equipment|Further features')
        chance: 0.6
        children:
          - {id: feature, each: extras, count: 2..7, let: {from: =1..tier_count}}
      - {label: List price|Price from, chance: 0.4, cells: {own: "=with_sign(price(product.price * (0.6 + 0.4 * tier.position), 0))"}}
  # Service plans.
  - weight: 4
    let: {tier_count: 3..4}
    columns:
      - {label: Plan|Feature|, stub: true}
      - {id: tier, each: tiers, count: tier_count, order: first, value: "=either(own, offered)"}
    rows:
      - {label: Monthly fee|Price per month, chance: 0.7, cells: {own: "=if(tier.position = 4, 'On request|Contact us', with_sign(price(base_fee * tier.position ^ 2, 0)))"}}
      - id: group
        each: services
        count: 1..4
        label: =if(grouped, group)
        children:
          - {id: feature, each: group, count: 3..8, let: {from: =1 + floor((position - 1) * tier_count / repeats)}}
    captions: [Service plans compared, What each plan includes, "Monitoring and support plans for the {series} series"]
    notes: [Fees are per site and exclude tax., The plan can be changed at the end of any month.]
  # A row for each model.
  - weight: 2
    columns:
      - {label: Model|Version, stub: true}
      - {label: View, chance: 0.2, value: =picture()}
      - label: Features|Equipment|
        children:
          - {id: feature, each: product.features, count: 3..6, value: =tick(chance(1.15 * position / repeats))}
      - {label: Price, chance: 0.5, value: "=price(product.price * (0.7 + 0.2 * position), 0)"}
    rows:
      - {count: 3..8, label: "{series}-{position}{pick(10, 20, 50)}"}
  # For and against.
  - weight: 2
    columns:
      - {label: Option|Alternative, stub: true}
      - {label: Advantages|Pros|Strengths, value: =bullets(good)}
      - {label: Disadvantages|Cons|Weaknesses, value: =bullets(bad)}
      - {label: Next step|Verdict, chance: 0.3, value: "[Study further|Build a prototype|Keep in reserve|Obtain quotations]"}
    rows:
      - {each: decision, count: 2..4}
    captions: ["Options for the {decision}", "Advantages and disadvantages of each {decision}"]
    notes: &review [The assessment was agreed at the design review.]
    mentions: ["{table} sets out the options for the {decision} of the {model}."]
  # A weighted decision matrix.
  - weight: 2
    columns:
      - {label: Criterion|Criteria, stub: true}
      - {label: Weight, value: =weight}
      - id: option
        each: decision
        count: 2..4
        children:
          - {label: Score|Rating, value: =mark}
          - {label: Weighted, value: =points}
    rows:
      - {each: criteria, count: 3..9, let: {weight: 1..5}, cells: {mark: 1..5, points: =mark * weight}}
      - {label: Total|Total score, role: total, cells: {points: =sum(down(points))}}
    captions: ["Decision matrix for the {decision}", Weighted scores of the options]
    notes: [Scores run from 1 (poor) to 5 (very good).]
    mentions: ["In {table}, each {decision} is scored against weighted criteria.", "{label} was given a weight of {weight}."]
captions:
  - Comparison of the {series} models
  - Features by version
  - Which {product} is right for you?
  - Feature matrix
notes:
  - Not all versions are sold in every country.
  - Some functions need the current firmware.
mentions:
  - "{table} shows what each version offers."
  - Customers most often ask about {lower(feature)}.
  - Our sales team can advise on the choice.
