about: "Where a study was made: sites, soils, weather, calendars and the accessions used."
include: [shared/plants]
cells:
  lat: =site.north + (-0.04..0.04)
  lon: =site.east + (-0.04..0.04)
  latitude: =if(fine, '{floor(abs(lat))}°{minutes_north}′{if(lat > 0, "N", "S")}', round(lat, 2))
  longitude: =if(fine, '{floor(abs(lon))}°{minutes_east}′{if(lon > 0, "E", "W")}', round(lon, 2))
  minutes_north: "{if(remainder(abs(lat), 1) < 0.165, '0')}{floor(60 * remainder(abs(lat), 1) + 0.001)}"
  minutes_east: "{if(remainder(abs(lon), 1) < 0.165, '0')}{floor(60 * remainder(abs(lon), 1) + 0.001)}"
  sand: =round(14.0..66.0, fine)
  clay: =round(9.0..32.0, fine)
  silt: =100 - sand - clay
  texture: =if(clay >= 27, if(sand > 45, 'Sandy clay loam', if(sand < 20, 'Silty clay loam', 'Clay loam')), if(silt >= 50, 'Silt loam', if(sand > 52, 'Sandy loam', 'Loam')))
  carbon: =round((9.0..21.0) * either(richness, 1), 1)
  nitrogen: =round(carbon / (9.0..12.0), 2)
variants:
  - weight: 3
    columns:
      - {label: Site|Location|Name of the locality, stub: true}
      - {label: Code, chance: 0.4, value: "E{position}"}
      - one_of:
          - {children: [{label: Latitude, value: =latitude}, {label: Longitude, value: =longitude}], weight: 2}
          - {label: Coordinates, value: "{latitude}, {longitude}"}
      - {label: Altitude (m)|Elevation (m above sea level), chance: 0.85, value: "=vary(altitude, 0.04)"}
      - {label: Rainfall (mm)|Mean annual precipitation (mm), chance: 0.7, value: "=vary(rain, 0.05)"}
      - {label: Mean annual temperature (°C)|MAT (°C), chance: 0.6, value: "=normal(warmth, 0.2)"}
      - {label: Soil type|Soil texture, chance: 0.5, value: =texture}
      - {label: Year|Season, chance: 0.3, value: =season - (0..1)}
      - {label: Management history|Description of the site|Remarks, chance: 0.35, value: "=if(chance(0.2), gap, '[Research station|Farmer’s field|Commercial farm], [rainfed|irrigated][|, under {crop} for the past {3..15} years|, fallow in the previous season|, with residues returned since {season - (4..12)}]')"}
    rows: [{id: site, each: land, count: 3..8}]
    captions: ["[Description|Characteristics] of the experimental sites in {land}", "Location and climate of the [trial|sampling] sites"]
    mentions: ["The sites, among them {label}, are described in {table}."]
  # Soil, by depth or by site.
  - weight: 2.5
    let: {top_sand: 20..58, top_clay: 10..26, by_depth: =chance(0.55), step: "=pick(10, 15, 20, 30)", acidity: 5.2..8.0}
    columns:
      - {label: "=if(by_depth, 'Depth (cm)|Soil layer (cm)', 'Site|Location')", stub: true}
      - {label: pH, value: "=normal(acidity, 0.2)"}
      - {label: "|Particle size", chance: 0.6, children: [{label: Sand (%), value: =sand}, {label: Silt (%), value: =silt}, {label: Clay (%), value: =clay}]}
      - {label: Organic C (g/kg)|SOC (g/kg), value: =carbon}
      - {label: Total N (g/kg), value: =nitrogen}
      - {label: C/N, chance: 0.3, value: "=round(carbon / nitrogen, 1)"}
      - {label: Available phosphorus (mg/kg)|Olsen P (mg/kg), chance: 0.7, value: "=round(carbon * (0.8..1.9), 1)"}
      - {label: Available K (mg/kg), chance: 0.7, value: 70..230}
      - {label: Bulk density (g/cm³), chance: 0.4, value: "=round(1.62 - carbon / 55 + (-0.04..0.04), 2)"}
    rows:
      - {when: by_depth, count: 2..6, label: "=range(step * (position - 1), step * position)", let: {richness: =0.68 ^ (position - 1)}, cells: {sand: =top_sand + (-3..3), clay: =top_clay + position + (-1..1)}}
      - {when: not(by_depth), each: land, count: 1..6, cells: {acidity: 5.0..8.0}}
    captions: ["[Basic|Initial] physical and chemical properties of the soil", "Soil properties before the start of the {crop} experiment"]
    mentions: ["The properties of the soil are given in {table}."]
  # The same, turned.
  - weight: 1.5
    columns:
      - {label: Property|Soil property|Parameter|, stub: true}
      - id: site
        each: land
        count: 1..4
        label: =if(repeats = 1, 'Value', name)
        let: {own_sand: =sand, own_silt: =silt, own_clay: =clay, own_texture: =texture, own_carbon: =carbon, own_nitrogen: =nitrogen}
        value: =figure
    rows:
      - {label: Texture|Textural class, chance: 0.7, cells: {figure: =own_texture}}
      - {label: Sand (%), cells: {figure: =own_sand}}
      - {label: Silt (%), cells: {figure: =own_silt}}
      - {label: Clay (%), cells: {figure: =own_clay}}
      - {label: pH (H2O)|pH, cells: {figure: 5.1..8.2}}
      - {label: EC (dS/m), chance: 0.6, cells: {figure: 0.12..1.40}}
      - {label: Organic carbon (g/kg), cells: {figure: =own_carbon}}
      - {label: Total N (g/kg), cells: {figure: =own_nitrogen}}
      - {label: Available P (mg/kg), cells: {figure: 5.0..42.0}}
      - {label: Exchangeable K (mg/kg), cells: {figure: 65..260}}
      - {label: CEC (cmol/kg), chance: 0.5, cells: {figure: "=round(own_clay * 0.45 + own_carbon * 0.35, 1)"}}
      - {label: Previous crop, chance: 0.3, cells: {figure: "[Wheat|Maize|Fallow|Soybean]"}}
    captions: ["Properties of the topsoil (0–20 cm) before planting", "Characteristics of the soils used"]
    mentions: ["{table} describes the soil at the start of the trial."]
  # Weather by month. The seasons are stronger far from the equator.
  - weight: 1.5
    let: {years: 2..3}
    cells:
      usual: =station.warmth + station.north * 0.28 * wave
      wet: =round(station.rain / 12 * exp(0.5 * wave * if(station.north > 0, 1, -1) + normal(0.00, 0.55)), fine)
      warm: =round(usual + normal(0.0, 0.9), 1)
    columns:
      - {label: Month, stub: true}
      - one_of:
          - children:
              - {label: Rainfall (mm)|Precipitation (mm), children: [{count: years, label: &year =season - years + position, value: =wet}]}
              - {label: Mean temperature (°C), children: [{count: years, label: *year, value: =warm}]}
          - {count: years, label: *year, children: [{label: Tmax (°C), value: =high}, {label: Tmin (°C), value: =low}, {label: Rain (mm), value: =wet}]}
    rows:
      - {each: months, count: 5..12, order: consecutive, label: "=if(fine, name, short)", cells: {high: =warm + (4.0..6.5), low: =warm - (4.0..6.5)}}
      - {label: Total/mean|Season, role: total, chance: 0.5, cells: {wet: =sum(down(wet)), warm: =rounded_mean(down(warm)), high: =rounded_mean(down(high)), low: =rounded_mean(down(low))}}
    captions: ["Monthly weather at {station} during the experiment", "Temperature and rainfall at {station}, {land}"]
    mentions: ["The weather differed between the years ({table})."]
  - weight: 1
    when: crop.organ = 'grain' or crop.organ = 'seed'
    cells: {sown: "=date(season - 2 + position, if(station.north > 0, 4, 10), 10) + (0..28)", flowered: =sown + (58..78), cut: =flowered + (42..62)}
    let: {date_form: "=pick('%-d %B', '%-d %b', '%b %-d', '%d/%m/%Y')"}
    columns:
      - {label: Year|Season, stub: true}
      - {label: Planting date|Planting, value: "=format(sown, date_form)"}
      - {label: Flowering, chance: 0.6, value: "=format(flowered, date_form)"}
      - {label: Harvest date|Harvest, value: "=format(cut, date_form)"}
      - {label: Duration (d), chance: 0.5, value: =cut - sown}
      - {label: Irrigation (mm), chance: 0.4, value: =15 * (0..14)}
      - {label: N–P–K (kg/ha), chance: 0.4, value: "{10 * (9..18)}–{10 * (3..8)}–{10 * (4..9)}"}
    rows: [{each: land, count: 1..4, heading: Site|Location, children: [{id: year_of, count: 2..3, same: true, label: =year(sown)}]}]
    captions: ["Dates and management of the {crop} trials"]
    mentions: ["The dates of each trial are listed in {table}."]
  # Accessions.
  - weight: 3
    let: {bank: "=pick('PI ', 'IC', 'CGN', 'ACC-', 'K-', 'GB')"}
    columns:
      - {label: No.|Entry|S. No., chance: 0.6, value: =position}
      - {label: Accession|Accession no.|Genotype, stub: true}
      - {label: Origin|Country of origin, value: "=if(chance(0.05), none, pick(countries))"}
      - {label: Remarks|Special features, chance: 0.35, value: "=if(chance(0.3), '[Resistant to {disease}|Parent of a mapping population|Used as a check in all trials|Collected from a farmer’s field]')"}
      - {label: Type|Status, chance: 0.7, value: "[Landrace|Landrace|Cultivar|Breeding line]"}
      - {label: Pedigree, chance: 0.35, value: "=if(chance(0.7), '{join(sample(crop.genotypes, 2), \"/\")}[|//{pick(crop.genotypes)}]', pick('Unknown', gap))"}
      - {label: Year acquired|Year, chance: 0.4, value: =ungrouped(1958..2012)}
      - {label: Maturity, chance: 0.3, value: "[Early|Medium|Medium|Late]"}
      - {label: Cluster|Group|Subpopulation, chance: 0.4, value: "[I|I|II|II|III|IV]"}
      - {label: "{capitalized(stress)} response", chance: 0.3, value: "[Tolerant|Moderate|Sensitive]"}
    rows: [{count: "spread(8, 56)", grows: true, label: "{bank}{code('#####')}"}]
    captions: ["The {repeats} {crop} accessions used in this study", "Origin of the {crop} germplasm evaluated"]
    mentions: ["The material came from many countries ({table})."]
lists:
  months: |
    name; short; wave
    January; Jan; -1.00
    February; Feb; -0.85
    March; Mar; -0.45
    April; Apr; 0.05
    May; May; 0.50
    June; Jun; 0.85
    July; Jul; 1.00
    August; Aug; 0.90
    September; Sep; 0.50
    October; Oct; 0.00
    November; Nov; -0.55
    December; Dec; -0.90
