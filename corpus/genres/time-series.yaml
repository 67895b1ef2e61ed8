about: Official statistics by year, quarter or month, with totals and changes.
include: [shared/statistics]
let:
  theme: =pick(themes)
  size: =population / 1000000
  provisional: =chance(0.4)
  decimals: =if(size < 0.7, 1, pick(0, 1))
cells:
  # `t` is the time in years up to the latest, and `length` the period's length in years.
  v: =round(level * size * if(theme.flow, length, 1) * exp(trend * t + normal(0.000, 0.025) + if(theme.flow and length < 1, season, 0)), if(theme.whole, 0, decimals))
lists:
  # The parts of a theme add up. Their level is that for a million people, and a flow is counted over a year.
  themes: |
    name; level; unit; flow; whole
    Employment by industry; ; thousands
      Agriculture; 12
      Manufacturing; 58
      Construction; 34
      Retail and wholesale; 71
      Transport; 24
      Hospitality; 33
      Finance; 17
      Education; 42
      Health and care; 64
    Electricity generation by source; ; GWh; 1
      Gas; 1900
      Coal; 420
      Nuclear; 880
      Wind; 1150
      Solar; 290
      Hydro; 340
      Biomass; 410
    Exports by commodity; ; {currency} million; 1
      Food and drink; 620
      Fuels; 380
      Chemicals; 940
      Metals; 450
      Machinery; 1480
      Vehicles; 870
      Textiles; 160
    Overnight stays by accommodation; ; thousands; 1
      Hotels; 2900
      Guest houses; 640
      Holiday homes; 1300
      Campsites; 820
      Hostels; 210
    Dwellings completed by type; ; number; 1; 1
      Detached; 1100
      Semi-detached; 850
      Terraced; 620
      Flats; 1400
      Conversions; 240
    Recorded offences by type; ; number; 1; 1
      Violence; 14500
      Robbery; 950
      Burglary; 4600
      Vehicle crime; 5900
      Other theft; 15800
      Fraud; 5200
      Criminal damage; 7700
      Drugs; 2800
    Passenger journeys by mode; ; millions; 1
      Bus; 62
      Rail; 24
      Tram; 13
      Coach; 6
      Ferry; 5
    Household waste by treatment; ; thousand tonnes; 1
      Recycled; 125
      Composted; 74
      Incinerated; 168
      Landfilled; 61
    Enrolment by level of education; ; number; ; 1
      Pre-school; 27000
      Primary; 79000
      Secondary; 64000
      Vocational; 19000
      University; 36000
      Special; 2300
    New cars registered by fuel; ; number; 1; 1
      Petrol; 14200
      Diesel; 4800
      Hybrid; 6100
      Plug-in hybrid; 2200
      Electric; 4900
    Livestock on farms; ; thousand head
      Dairy cattle; 48
      Beef cattle; 96
      Sheep; 310
      Pigs; 140
      Goats; 7
    Freight handled at ports; ; thousand tonnes; 1
      Liquid bulk; 2700
      Dry bulk; 1450
      Containers; 1100
      Roll-on, roll-off; 1500
      General cargo; 290
    Hospital activity; ; thousands; 1
      Emergency admissions; 105
      Planned admissions; 28
      Day cases; 122
      First appointments; 340
      Follow-ups; 710
  indicators: |
    name; level; swing
    Output and demand (% change)
      Real GDP; 1.8; 1.2
      Private consumption; 1.6; 1.2
      Government consumption; 1.3; 0.9
      Fixed investment; 2.5; 3.0
      Exports; 3.1; 2.8
      Imports; 3.2; 2.8
      Industrial production; 1.1; 2.2
    Prices and wages (% change)
      Consumer prices; 2.4; 0.8
      Producer prices; 2.1; 1.8
      House prices; 4.0; 2.6
      Average earnings; 3.2; 0.7
      Unit labour costs; 2.0; 1.0
    Labour market (%)
      Unemployment rate; 5.8; 0.5
      Youth unemployment; 13.5; 1.1
      Employment rate; 72.4; 0.6
      Part-time share; 23.0; 0.5
      Vacancy rate; 2.4; 0.3
    Public finances (% of GDP)
      Tax revenue; 34.5; 0.5
      Budget balance; -2.2; 0.9
      Gross debt; 61.0; 1.6
      Public investment; 3.3; 0.3
  basket: |
    name; part
    Food and non-alcoholic drinks; 135
    Alcohol and tobacco; 42
    Clothing and footwear; 55
    Housing, water and energy; 180
    Furniture and household goods; 62
    Health; 38
    Transport; 140
    Communication; 28
    Recreation and culture; 110
    Education; 20
    Restaurants and hotels; 105
    Other goods and services; 85
parts:
  across_parts:
    - {id: series, each: theme, count: 2..7, let: {trend: "=normal(0.010, 0.025)"}, value: =v}
    - {label: Total|Total shown, value: =total}
    - {label: Change (%)|% change, chance: 0.6, value: "=if(above(total), round(100 * total / above(total) - 100, 1), none)"}
variants:
  # Years down the page.
  - weight: 3
    let: {length: 1}
    columns:
      - {label: Year|Period, stub: true}
      - use: across_parts
    rows:
      - count: 4..20
        grows: true
        label: =if(provisional and t = 0, noted(latest, 'Provisional.'), latest + t)
        let: {t: =position - repeats}
        cells: &total {total: "=sum(across(v, series))"}
  # Quarters within years.
  - weight: 2
    let: {length: 0.25, quarter_style: 1..3}
    columns:
      - {label: Quarter|Period, stub: true}
      - use: across_parts
    rows:
      - id: whole
        count: 2..5
        grows: true
        label: =latest + position - repeats
        heading: Year
        children:
          - count: 4
            label: =nth(list('Q{position}', nth(list('I', 'II', 'III', 'IV'), position), nth(list('Jan–Mar', 'Apr–Jun', 'Jul–Sep', 'Oct–Dec'), position)), quarter_style)
            let: {t: =whole.position - whole.repeats + position / 4 - 1, season: "=nth(list(-0.08, 0.03, 0.08, -0.03), position)"}
            cells: *total
    captions: ["{theme}, quarterly ({theme.unit})", "{theme} in {region}, by quarter ({theme.unit})"]
  # Months.
  - weight: 1.5
    let: {length: =1 / 12, form: "=pick('%b %Y', '%B %Y', '%Y-%m', '%b-%y')"}
    columns:
      - {label: Month|Period, stub: true}
      - use: across_parts
    rows:
      - count: 6..24
        grows: true
        label: =format(day_in, form)
        let: {t: =(position - repeats) / 12, day_in: "=add_months(today, position - repeats - 2)", season: "=0.08 - 0.03 * abs(month(day_in) - 7)"}
        cells: *total
    captions: ["{theme}, monthly ({theme.unit})", "{theme} in recent months ({theme.unit})"]
  # Years across the page.
  - weight: 4
    let: {length: 1, step: "=pick(1, 1, 1, 2, 5)"}
    columns:
      - {label: Category|Type|, stub: true}
      - {id: period, count: 3..9, label: =latest + t, let: {t: =(position - repeats) * step}, value: =v}
      - label: Change, {latest - step} to {latest}
        chance: 0.6
        cells: {now: "=last(across(v, period))", then: "=nth(across(v, period), count(across(1, period)) - 1)"}
        children:
          - {label: Amount|Absolute, chance: 0.6, value: =signed(now - then)}
          - {label: Per cent|%, value: "=signed(round(100 * (now - then) / then, 1))"}
    rows:
      - {id: series, each: theme, count: 3..9, let: {trend: "=normal(0.010, 0.025)"}}
      - {label: Total|Total of the above, role: total, cells: {v: =sum(down(v))}}
  # Indicators, with forecasts.
  - weight: 3
    let: {ahead: "=pick(0, 2, 3)", past: 3..6}
    columns:
      - {label: Indicator|, stub: true}
      - label: =if(ahead, 'Outturn|Actual')
        children:
          - {count: past, label: =latest + position - repeats, value: "=normal(level, swing)"}
      - label: Forecast|Projections
        when: ahead
        children:
          - {count: ahead, label: =latest + position, value: "=normal(level, swing / 3)"}
    rows:
      - {id: group, each: indicators, count: 1..4, children: [{each: group, count: 3..6}]}
    captions: ["Main economic indicators for {region}", Selected economic indicators, Summary of the economy]
    mentions: ["{table} summarises the main indicators.", The outlook remains uncertain.]
  # A price index, which is the weighted mean of its parts.
  - weight: 1.5
    columns:
      - {label: Division|Group, stub: true}
      - {label: Weight, value: =weight}
      - label: Index ({latest - 5} = 100)
        children:
          - {label: "=format(add_months(today, -13), '%b %Y')", value: =old}
          - {label: "=format(add_months(today, -2), '%b %Y')", value: =recent}
          - {label: "=format(add_months(today, -1), '%b %Y')", value: =now}
      - label: Change (%)|Percentage change
        children:
          - {label: Over 1 month|Monthly, value: "=round(100 * now / recent - 100, 1)"}
          - {label: Over 12 months|Annual, value: "=round(100 * now / old - 100, 1)"}
    rows:
      - each: basket
        let: {guess: "=vary(part, 0.15)", weight: "=split(1000, guess)", old: "=normal(112.0, 6)", recent: "=round(old * normal(1.028, 0.018), 1)", now: "=normal(recent + 0.2, 0.6)"}
      - label: All items
        role: total
        cells:
          weight: =sum(down(weight))
          old: =round(sum(down(old * weight)) / 1000, 1)
          recent: =round(sum(down(recent * weight)) / 1000, 1)
          now: =round(sum(down(now * weight)) / 1000, 1)
    captions: ["Consumer price index for {region}", Consumer prices by division of spending]
    mentions: ["The index for {lower(label)} stood at {now}, against {old} a year earlier.", "{table} gives the movement of prices."]
captions:
  - "{theme} ({theme.unit})"
  - "{theme}, {region} ({theme.unit})"
  - "{theme}: main categories to {latest} ({theme.unit})"
notes:
  - "Source: {office}."
  - Figures for the latest period may be revised.
  - The data are not seasonally adjusted.
mentions:
  - "{table} follows {lower(theme)} over time."
  - Movements in a single period should not be read as a trend.
