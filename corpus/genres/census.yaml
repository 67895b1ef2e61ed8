about: Population by area, age, sex and other traits, with totals both ways and per cents.
include: [shared/statistics, shared/districts]
document:
  gap: =pick(5, 10)
  male: =nth(list('Male', 'Males', 'Men'), wording)
  female: =nth(list('Female', 'Females', 'Women'), wording)
  wording: =pick(1, 1, 2, 2, 3)
let:
  trait: =pick(traits)
  bands: =pick(age_bands)
  everyone: =sum(down(n))
lists:
  age_bands: |
    name; part
    five years
      0–4; 5.5
      5–9; 5.8
      10–14; 6.0
      15–19; 5.8
      20–24; 6.1
      25–29; 6.5
      30–34; 6.9
      35–39; 6.7
      40–44; 6.4
      45–49; 6.3
      50–54; 6.8
      55–59; 6.7
      60–64; 5.8
      65–69; 5.0
      70–74; 4.8
      75–79; 3.6
      80–84; 2.5
      85 and over|85+; 2.4
    ten years
      Under 10; 11.3
      10 to 19; 11.8
      20 to 29; 12.6
      30 to 39; 13.6
      40 to 49; 12.7
      50 to 59; 13.5
      60 to 69; 10.8
      70 to 79; 8.4
      80 and over; 4.9
    broad
      Under 15 years; 17.3
      15–24 years; 11.9
      25–44 years; 26.5
      45–64 years; 25.6
      65 years and over; 18.3
  # A trait's `part` is the share of the population that it counts.
  traits: |
    name; part; counted
    Tenure|Housing tenure; 0.42; Households
      Owned outright; 32.0
      Owned with a mortgage; 30.0
      Social rented; 17.0
      Private rented; 19.0
      Rent free; 1.0
    Marital status; 0.81; Adults
      Never married; 37.0
      Married; 45.0
      Separated; 2.4
      Divorced; 9.0
      Widowed; 6.2
    Household size; 0.42; Households
      1 person; 30.0
      2 persons; 34.0
      3 persons; 16.0
      4 persons; 13.0
      5 or more; 7.0
    Highest qualification|Educational attainment; 0.81; Adults
      None; 12.0
      Lower secondary; 22.0
      Upper secondary; 26.0
      Vocational; 11.0
      Degree or higher; 29.0
    Economic activity|Labour force status; 0.81; Adults
      Employee; 48.0
      Self-employed; 9.0
      Unemployed; 3.4
      Student; 6.0
      Retired; 22.0
      Other inactive; 11.0
    Type of dwelling; 0.44; Dwellings
      Detached; 24.0
      Semi-detached; 31.0
      Terraced; 23.0
      Flat|Apartment; 21.0
      Mobile home; 0.5
    Means of travel to work; 0.46; Workers
      Car; 54.0
      Bus; 6.5
      Train; 4.5
      Bicycle; 3.0
      On foot; 9.0
      Works at home; 20.0
    General health; 1.00; Residents
      Very good; 47.0
      Good; 34.0
      Fair; 13.0
      Bad; 4.0
      Very bad; 1.2
    Place of birth; 1.00; Residents
      In the region; 61.0
      Elsewhere in the country; 24.0
      Abroad; 14.0
      Not stated; 0.8
    Cars available; 0.42; Households
      No car; 23.0
      One; 41.0
      Two; 26.0
      Three or more; 9.0
    Main heating fuel; 0.42; Households
      Mains gas; 62.0
      Electricity; 19.0
      Oil; 8.0
      Wood; 4.0
      District heating; 5.0
      Other; 2.0
    Sector of employment; 0.46; Workers
      Agriculture; 2.5
      Manufacturing; 10.0
      Construction; 8.0
      Trade and transport; 24.0
      Business services; 20.0
      Public services; 31.0
  divisions: |
    name; from; to
    Northern division|North; A; E
    Central division|Centre; E; L
    Coastal division|Coast; L; R
    Southern division|South; R; Z
variants:
  # Areas by sex.
  - weight: 3
    columns:
      - {label: District|Area|Municipality, stub: true}
      - label: Population|Usual residents|
        children:
          - {label: Total|Persons|Both sexes, value: =n}
          - {label: =male, value: =m}
          - {label: =female, value: =n - m}
      - {label: Males per 100 females|Sex ratio, chance: 0.5, value: "=round(100 * m / (n - m), 1)"}
      - {label: Households, chance: 0.5, value: =homes}
      - {label: Share of total (%)|Per cent, chance: 0.5, value: "=round(100 * n / everyone, 1)"}
    rows: &areas
      - one_of:
          - weight: 2
            id: district
            each: districts
            count: spread(4, 30)
            grows: true
            let: &district
              n: =round(people * drift, 0)
              m: =round(n * (0.475..0.505), 0)
              homes: =round(n / (2.10..2.60), 0)
              earlier: =round(n / exp(gap * normal(0.0050, 0.007)), 0)
              land: =round(spread(25.0, 1400.0), 1)
          - id: division
            each: divisions
            count: 2..4
            heading: Division
            cells: &sums {n: =sum(down(n)), m: =sum(down(m)), homes: =sum(down(homes)), earlier: =sum(down(earlier)), land: =sum(down(land))}
            children:
              - {id: district, each: districts, where: district >= from and district < to, count: 2..7, grows: true, let: *district}
      - {label: Total|All areas shown|Total of the districts, role: total, cells: *sums}
    captions: ["Population by district and sex, {latest}", "Usual residents of selected districts of {region}", "Census {latest}: population by area"]
  # Two censuses.
  - weight: 3
    columns:
      - {label: District|Area|Locality, stub: true}
      - label: Population|Census population
        children:
          - {label: =latest - gap, value: =earlier}
          - {label: =latest, value: =n}
      - label: Change|Change, {latest - gap} to {latest}
        children:
          - {label: Number|No., value: =n - earlier}
          - {label: Per cent|%, value: "=round(100 * (n - earlier) / earlier, 1)"}
      - chance: 0.5
        children:
          - {label: Area (km²)|Land area (km²), value: =land}
          - {label: Persons per km²|Density, value: "=round(n / land, 1)"}
    rows: *areas
    captions: ["Population change by district, {latest - gap} to {latest}", "Population of selected areas at the last two censuses"]
  # The largest places.
  - weight: 2
    stub_columns: 2
    columns:
      - {label: Rank|No., value: "=rank(n, down(n))"}
      - {label: Town|Municipality|Name, stub: true}
      - {label: "Population // {latest}", value: =n}
      - {label: "Population // {latest - gap}", chance: 0.7, value: =earlier}
      - {label: Change, chance: 0.6, value: "=signed(percent(100 * (n - earlier) / earlier, 1))"}
      - {label: "Rank in {latest - gap}", chance: 0.3, value: "=rank(earlier, down(earlier))"}
      - {label: Area (km²), chance: 0.4, value: =land}
    rows:
      - {id: district, each: districts, count: "spread(5, 30)", grows: true, sort: -n, let: *district}
    captions: ["Towns of {region} in order of size", Selected municipalities ranked by population]
  # Age by sex.
  - weight: 3
    let: {shares: =chance(0.6)}
    columns:
      - {label: Age group|Age, stub: true}
      - id: census
        count: 1..2
        label: =if(repeats > 1, latest - gap * (repeats - position))
        let: {all: "=round(population * 0.96 ^ (repeats - position), 0)"}
        children:
          - {label: =male, value: =m}
          - {label: =female, value: =n - m}
          - {label: Total|Persons, value: =n}
          - {label: "% of total|Per cent", when: shares, value: "=round(100 * n / all, 1)"}
    rows:
      - each: bands
        cells: {weight: "=vary(part, 0.06)", n: "=split(all, weight)", m: "=round(n * (0.512 - 0.07 * (position / repeats) ^ 4 + normal(0.000, 0.005)), 0)"}
      - {label: All ages|Total, role: total, cells: {n: =sum(down(n)), m: =sum(down(m))}}
    captions: ["Population of {region} by age and sex", Age structure of the population, Residents by age group and sex]
    mentions: ["{table} shows the age structure of {region}.", "There were {n} residents in the age group {lower(label)}."]
  # Areas by one trait, in numbers or per cents.
  - weight: 3
    let: {shares: =chance(0.4)}
    columns:
      - {label: District|Area, stub: true}
      - label: =if(shares, with_unit(trait, '%'), trait)
        children:
          - {id: kind, each: trait, value: "=if(shares, round(100 * n / all, 1), n)"}
      - {label: "All {lower(trait.counted)}|Total number", value: =all}
    rows:
      - each: districts
        count: spread(4, 24)
        grows: true
        let: {all: "=round(people * drift * trait.part, 0)"}
        cells: {weight: "=vary(kind.part, 0.2)", n: "=split_across(all, weight)"}
      - {label: Total, role: total, cells: {n: =sum(down(n)), all: =sum(down(all))}}
    captions: ["{trait.counted} by {lower(trait)} and district, {latest}", "{trait} in selected districts"]
    mentions: ["{table} classifies {lower(trait.counted)} by {lower(trait)}.", "The census counted {all} {lower(trait.counted)} in {label}."]
  # A profile of a few areas.
  - weight: 3
    let: {totals: =chance(0.5)}
    columns:
      - {label: Characteristic|Subject|, stub: true}
      - id: district
        each: districts
        count: 1..4
        children:
          - {label: Number|Count, value: =n}
          - {label: Per cent|%, value: "=round(100 * n / all, 1)"}
    cells: {all: "=round(people * drift * trait.part, 0)"}
    rows:
      - id: trait
        each: traits
        count: 1..4
        grows: true
        label: =with_unit(trait, lower(counted))
        children:
          - {id: kind, each: trait, cells: {weight: "=vary(part, 0.2)", n: "=split(all, weight)"}}
          - {label: Total, role: total, when: totals, cells: {n: =all}}
    captions: ["Selected characteristics, census of {latest}", Social and housing profile]
    mentions: ["{table} gives a profile from the census of {latest}."]
  # Numbers, and under a second header the same as per cents.
  - weight: 1
    columns:
      - {label: =trait, stub: true}
      - {id: census, count: 3..5, label: =latest - gap * (repeats - position), let: {all: "=round(population * trait.part * 0.96 ^ (repeats - position), 0)"}, value: =shown}
    rows:
      - {role: header, cells: {shown: "=if(census.position = 1, span('Number', census.repeats))"}}
      - id: numbers
        label: ""
        children:
          - {id: kind, each: trait, cells: {weight: "=vary(part, 0.07)", shown: "=split(all, weight)"}}
          - {label: Total, role: total, cells: {shown: =all}}
      - {role: header, cells: {shown: "=if(census.position = 1, span('Per cent', census.repeats))"}}
      - {each: trait, cells: {shown: "=round(100 * nth(counts, position) / all, 1)"}}
    cells: {counts: "=down(shown, kind)"}
    captions: ["{trait.counted} in {region} by {lower(trait)}, at successive censuses"]
    mentions: ["{table} follows {lower(trait)} over several censuses."]
notes:
  - "Source: {office}, census of {latest}."
  - Figures refer to usual residents on census day.
  - Boundaries are those in force in {latest}.
mentions:
  - "{table} gives the results by district."
  - "{district} had {n} residents in {latest}."
  - The districts differ greatly in size, so comparisons are best made with rates.
