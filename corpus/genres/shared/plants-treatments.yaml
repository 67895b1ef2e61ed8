# The factors of experiments, and what is measured in them.
document:
  study: =pick('field', 'field', 'field', 'stress', 'stress', 'soil', 'food', 'food', 'food')
  factor: =pick(if(study = 'food', food_factors, if(study = 'stress', stress_factors, field_factors)))
  codes_levels: =chance(0.5)
let:
  traits: =if(study = 'field', crop.traits, if(study = 'soil', soil_traits, panel.traits))
  panel: =pick(if(study = 'food', food_panels, stress_panels))
  topic: =if(study = 'field', 'yield and related traits|agronomic traits|growth and yield', if(study = 'soil', 'soil properties', panel.name))
  material: =if(study = 'food', either(panel.product, crop.food), if(study = 'soil', 'the {crop} field', crop))
  # Each is blank in other kinds of study, which leaves out the paragraphs that name it.
  field_site: =if(study = 'field' or study = 'soil', station)
  potted: =if(study = 'stress', crop)
  processed: =if(study = 'food', crop.food)
lists:
  # `effect` is the good that a level does. `heading` heads the bare `code` of a dose, and `detail` says what was done.
  # The control is nearly always drawn.
  field_factors: |
    name; code; effect; heading; likelihood; detail
    nitrogen rate; ; ; N rate (kg/ha); 2
      N0; 0; -1.2; ; 99
      N60; 60; -0.4
      N120; 120; 0.2
      N180; 180; 0.6
      N240; 240; 0.7
      N300; 300; 0.6
    fertilization; ; ; ; 2
      Unfertilized control|No fertilizer; CK; -1.2; ; 99; no fertilizer or manure of any kind
      Nitrogen only; N; -0.3; ; ; 180 kg N/ha as urea in three splits
      Nitrogen and phosphorus; NP; 0.1; ; ; 180 kg N and 40 kg P per hectare
      Mineral fertilizer|Recommended dose of mineral fertilizer; NPK; 0.5; ; ; 180 kg N, 40 kg P and 75 kg K per hectare
      Farmyard manure; FYM; 0.2; ; ; 15 t/ha, incorporated before planting
      NPK + straw|Mineral fertilizer with straw returned; NPKS; 0.7; ; ; full mineral dose with 6 t/ha of chopped straw
      NPK + manure|Mineral fertilizer plus farmyard manure; NPKM; 1.0; ; ; full mineral dose with 10 t/ha of manure
      Controlled-release urea; CRU; 0.7; ; ; one basal dose of polymer-coated urea
      50% NPK + compost; ½NPK+C; 0.5; ; ; half of the N from compost at 5 t/ha
    irrigation
      Full irrigation; FI; 0.8; ; 99; 100% of crop evapotranspiration
      Drip irrigation; DI; 0.9; ; ; every third day, emitters 30 cm apart
      Alternate furrow; AFI; 0.3; ; ; every other furrow watered in turn
      Mild deficit|Deficit irrigation (75% of ETc); D1; 0.1; ; ; from flowering to harvest
      Severe deficit|Deficit irrigation (50% of ETc); D2; -0.7; ; ; from establishment to harvest
      Rainfed; RF; -1.1; ; ; no water after establishment
    tillage
      Conventional tillage; CT; 0; ; 99; mouldboard plough to 25 cm, then two harrowings
      Rotary tillage; RT; -0.1; ; ; two passes to a depth of 12 cm
      Subsoiling; SS; 0.5; ; ; loosened to 35 cm every second year
      Minimum tillage; MT; 0.2; ; ; one pass of a disc harrow
      No-till; NT; -0.3; ; ; direct drilling, residues removed
      No-till with residue; NTS; 0.5; ; ; direct drilling, all residues left on the surface
    biochar rate; ; ; Biochar (t/ha)
      B0; 0; -0.5; ; 99
      B5; 5; -0.1
      B10; 10; 0.3
      B20; 20; 0.6
      B40; 40; 0.5
    mulching
      Bare soil; CK; -0.6; ; 99; flat planting without cover
      Straw mulch; SM; 0.3; ; ; 6 t/ha spread after emergence
      Black plastic film; BF; 0.6; ; ; 0.01 mm polyethylene on the ridges
      Clear plastic film; PF; 0.5; ; ; 0.008 mm polyethylene on the ridges
      Biodegradable film; BDF; 0.4; ; ; starch-based, 0.012 mm
      Living mulch; LM; -0.2; ; ; white clover between the rows
    inoculation
      Uninoculated|Control; C; -0.6; ; 99; sterile carrier only
      Azospirillum; Az; 0.2; ; ; A. brasilense as a seed coating
      Bacillus; Bs; 0.3; ; ; B. subtilis as a soil drench
      Pseudomonas; Pf; 0.2; ; ; P. fluorescens as a root dip
      Trichoderma; Th; 0.1; ; ; T. harzianum at 2.5 kg/ha
      Mycorrhiza; AMF; 0.5; ; ; R. irregularis, 200 spores per plant
      Consortium; Mix; 0.9; ; ; equal parts of all inoculants
    weed control
      Weedy check; T0; -1.3; ; 99; weeds left all season
      Hand weeding at 20 and 40 days; T1; 0.6; ; ; within and between rows
      Pre-emergence herbicide; T2; 0.1; ; ; pendimethalin at 1.0 kg a.i./ha
      Post-emergence herbicide; T3; 0.2; ; ; label rate, 25 days after planting
      Herbicide + hoeing; T4; 0.7; ; ; pendimethalin at 0.75 kg a.i./ha, hoed at 35 days
      Weed-free; T5; 1.0; ; ; weeded by hand every week
    phosphorus rate; ; ; P rate (kg/ha)
      P0; 0; -0.8; ; 99
      P15; 15; -0.2
      P30; 30; 0.3
      P45; 45; 0.5
      P60; 60; 0.5
    organic amendment
      Control; CK; -0.8; ; 99
      Green manure; GM; 0.1; ; ; vetch ploughed in at flowering
      Cattle manure; CM; 0.4; ; ; 20 t/ha, composted for 3 months
      Poultry litter; PL; 0.7; ; ; 8 t/ha
      Vermicompost; VC; 0.6; ; ; 5 t/ha in two equal splits
      Sewage sludge; SS; 0.3; ; ; 10 t/ha of dry matter
      Digestate; DG; 0.2; ; ; 30 m³/ha, injected
  stress_factors: |
    name; code; effect; heading; likelihood; detail
    salinity; ; ; NaCl (mM); 2
      Control; 0; 1.0; ; 99
      25 mM NaCl; 25; 0.7
      50 mM NaCl; 50; 0.2
      100 mM NaCl; 100; -0.5
      150 mM NaCl; 150; -1.1
      200 mM NaCl; 200; -1.6
    water regime
      Well-watered; WW; 1.0; ; 99; 80% of field capacity
      Mild drought|Mild drought (60% of field capacity); LD; 0.3; ; ; pots weighed daily
      Moderate drought; MD; -0.4; ; ; 45% of field capacity
      Severe drought|Severe drought (30% of field capacity); SD; -1.3; ; ; pots weighed daily
      Rewatered; RW; 0.4; ; ; 10 days without water, then 5 days of recovery
    cadmium exposure; ; ; Cd (µM)
      Cd0; 0; 0.9; ; 99
      Cd5; 5; 0.6
      Cd25; 25; -0.1
      Cd50; 50; -0.7
      Cd100; 100; -1.4
    silicon and {stress} stress
      Control; CK; 0.8; ; 99
      Si; Si; 1.0
      {capitalized(stress)}; S; -1.2; ; 99
      {capitalized(stress)} + 1 mM Si; S+Si1; -0.5
      {capitalized(stress)} + 2 mM Si; S+Si2; 0
    priming
      Unprimed; T0; -0.7; ; 99; dry seed
      Hydropriming; T1; -0.1; ; ; distilled water for 12 h
      Salicylic acid; T2; 0.6; ; ; 0.5 mM for 12 h
      Melatonin; T3; 0.7; ; ; 100 µM for 12 h in the dark
      Gibberellic acid; T4; 0.5; ; ; 50 mg/L for 8 h
      Chitosan; T5; 0.3; ; ; 0.25% in dilute acetic acid
      Proline; T6; 0.2; ; ; 10 mM for 12 h
      ZnO nanoparticles; T7; 0.4; ; ; 100 mg/L, sonicated
    transgene expression
      Wild type; WT; 0; ; 99
      OE-1; OE1; 0.7
      OE-4; OE4; 0.9
      OE-7; OE7; 0.6
      RNAi-2; Ri2; -0.7
      RNAi-5; Ri5; -0.9
    light quality
      White; W; 0.2; ; 99; fluorescent lamps, 400–700 nm
      Red; R; -0.3; ; ; LEDs, peak at 660 nm
      Blue; B; -0.1; ; ; LEDs, peak at 450 nm
      Red + blue; RB; 0.8; ; ; LEDs in a ratio of 3:1
      Red + far-red; RFR; 0.1; ; ; 660 and 730 nm
      Shade; SH; -1.0; ; ; black net, 30% of full light
  food_factors: |
    name; code; effect; heading; likelihood; detail
    substitution level; ; ; Substitution (%); 2
      Control; 0; -0.9; ; 99
      =if(fine, '5%', '95:5'); 5; -0.5
      =if(fine, '10%', '90:10'); 10; -0.1
      =if(fine, '15%', '85:15'); 15; 0.3
      =if(fine, '20%', '80:20'); 20; 0.6
      =if(fine, '30%', '70:30'); 30; 1.1
    drying method
      Freeze drying; FD; 0.9; ; 9; −50 °C for 48 h
      Vacuum drying; VD; 0.4; ; ; 60 °C at 10 kPa for 12 h
      Microwave drying; MD; 0.1; ; ; 600 W for 8 min
      Hot air, 50 °C; HA50; -0.1; ; ; 14 h at 1.5 m/s
      Hot air, 70 °C; HA70; -0.5; ; ; 6 h at 1.5 m/s
      Sun drying; SD; -0.9; ; ; 3 days on open trays
    processing
      Raw|Untreated; R; 0.2; ; 99; cleaned and milled only
      Soaked; SK; 0; ; ; 12 h at 25 °C, 1:5 w/v
      Boiled; BL; -0.8; ; ; 100 °C for 20 min
      Steamed; ST; -0.3; ; ; 15 min at atmospheric pressure
      Roasted; RO; -0.2; ; ; 160 °C for 15 min
      Fermented; FE; 0.8; ; ; 48 h at 30 °C with a lactic starter
      Extruded; EX; -0.5; ; ; twin screw, 150 °C, 18% moisture
    storage time; ; ; Storage (days)
      Day 0; 0; 0.8; ; 99
      Day 3; 3; 0.6
      Day 7; 7; 0.3
      Day 14; 14; -0.1
      Day 21; 21; -0.5
      Day 28; 28; -0.9
    formulation; ; ; ; 2
      Control; C; -0.6; ; 99
      Blend A; F1; -0.3; ; 30; 90% base flour + 10% legume flour
      Blend B; F2; 0.1; ; 9; 80% base flour + 20% legume flour
      Blend C; F3; 0.7; ; 3; 70% base flour + 20% legume flour + 10% bran
      Blend D; F4; 0.4; ; ; 60% base flour + 30% legume flour + 10% bran
      Blend E; F5; 0.9; ; 0.2; 50% base flour + 40% legume flour + 10% bran
    fermentation time; ; ; Time (h)
      0 h; 0; -0.8; ; 99
      12 h; 12; -0.3
      24 h; 24; 0.2
      48 h; 48; 0.7
      72 h; 72; 0.8
  stress_panels: |
    name; traits; likelihood
    seedling traits; =seedling_traits; 2
    gas exchange and pigments; =leaf_traits
    antioxidant enzymes and osmolytes; =enzyme_traits
    mineral contents; =mineral_traits
  food_panels: |
    name; traits; product; likelihood
    physicochemical properties; =physical_traits; ; 2
    pasting and thermal properties; =pasting_traits; starch blends with {crop.food}
    texture and colour; =texture_traits; bread with {crop.food}
    sensory scores; =sensory_traits; biscuits with {crop.food}
    bioactive compounds and antioxidant activity; =antioxidant_traits; ; 2
    mineral contents; =food_minerals
  leaf_traits: |
    name; abbr; unit; mean; cv; way
    Net photosynthetic rate|Net photosynthesis; Pn; µmol/m²/s; 17; 22
    Stomatal conductance; gs; mol/m²/s; 0.29; 28
    Intercellular CO2 concentration; Ci; µmol/mol; 265; 9
    Transpiration rate; Tr; mmol/m²/s; 4.6; 22
    Fv/Fm; ; ; 0.76; 2.5
    SPAD value; SPAD; ; 41; 10
    Chlorophyll a; Chl a; mg/g FW; 1.6; 19
    Chlorophyll b; Chl b; mg/g FW; 0.57; 21
    Carotenoids; Car; mg/g FW; 0.36; 18
    Relative water content; RWC; %; 80; 6
  enzyme_traits: |
    name; abbr; unit; mean; cv; way
    Superoxide dismutase|Superoxide dismutase activity; SOD; U/g FW; 185; 22; -1
    Peroxidase|Peroxidase activity; POD; U/mg protein; 46; 27; -1
    Catalase|Catalase activity; CAT; U/mg protein; 17; 25; -1
    Ascorbate peroxidase; APX; U/mg protein; 3.2; 26; -1
    Malondialdehyde content|Malondialdehyde; MDA; nmol/g FW; 14; 28; -1
    Hydrogen peroxide; H2O2; µmol/g FW; 5.8; 28; -1
    Electrolyte leakage; EL; %; 22; 25; -1
    Proline; Pro; µg/g FW; 88; 38; -1
    Soluble sugars; SS; mg/g; 27; 20; -1
    Soluble protein; SP; mg/g; 12; 16
  mineral_traits: |
    name; abbr; unit; mean; cv; way
    Nitrogen; N; g/kg; 28; 13
    Phosphorus; P; g/kg; 3.1; 17
    Potassium; K; g/kg; 24; 16
    Calcium; Ca; g/kg; 8.4; 18
    Magnesium; Mg; g/kg; 2.7; 15
    Sodium; Na; g/kg; 1.9; 40; -1
    Iron; Fe; mg/kg; 124; 21
    Manganese; Mn; mg/kg; 58; 23
    Zinc; Zn; mg/kg; 36; 20
    Copper; Cu; mg/kg; 7.6; 20
  food_minerals: |
    name; abbr; unit; mean; cv; way
    K; ; mg/100 g; 420; 18
    P; ; mg/100 g; 260; 17
    Mg; ; mg/100 g; 105; 18
    Ca; ; mg/100 g; 58; 26
    Na; ; mg/100 g; 14; 28
    Fe; ; mg/100 g; 4.1; 25
    Zn; ; mg/100 g; 2.5; 20
    Mn; ; mg/100 g; 1.6; 24
    Cu; ; mg/100 g; 0.48; 22
  soil_traits: |
    name; abbr; unit; mean; cv; way; likelihood
    pH; ; ; 6.5; 4; ; 4
    Electrical conductivity; EC; dS/m; 0.38; 24
    Bulk density; BD; g/cm³; 1.33; 4; -1
    Soil organic carbon|Organic C; SOC; g/kg; 14; 18; ; 4
    Total N; TN; g/kg; 1.3; 16; ; 3
    Total P; TP; g/kg; 0.68; 17
    Nitrate N; NO3-N; mg/kg; 16; 32
    Ammonium N; NH4-N; mg/kg; 6.4; 26
    Available phosphorus|Olsen P; AP; mg/kg; 21; 32; ; 3
    Available K; AK; mg/kg; 138; 20; ; 3
    Cation exchange capacity; CEC; cmol/kg; 16; 12
    Microbial biomass carbon; MBC; mg/kg; 290; 25
    Dissolved organic C; DOC; mg/kg; 74; 22
    Urease; URE; mg/g/d; 0.92; 24
    Water content; SWC; %; 21; 12
    Mean weight diameter; MWD; mm; 1.2; 18
  physical_traits: |
    name; abbr; unit; mean; cv; way
    Moisture; MC; %; 9.4; 12; -1
    Water activity; aw; ; 0.42; 10; -1
    pH; ; ; 5.9; 4; -1
    Titratable acidity; TA; %; 0.46; 22
    Bulk density; BD; g/mL; 0.64; 8; -1
    Water absorption capacity; WAC; g/g; 1.9; 17
    Oil absorption capacity; OAC; g/g; 1.3; 14
    Swelling power; SP; g/g; 7.6; 16; -1
    Water solubility index|Solubility; WSI; %; 12; 24
    Foaming capacity; FC; %; 18; 26
    Emulsifying activity; EA; %; 42; 13
  pasting_traits: |
    name; abbr; unit; mean; cv; way
    Peak viscosity; PV; cP; 2700; 10; -1
    Trough viscosity; TV; cP; 1450; 10; -1
    Final viscosity; FV; cP; 3100; 10; -1
    Peak time; Pt; min; 5.9; 4
    Pasting temperature; PT; °C; 79; 2.5
    Onset temperature; To; °C; 60; 1.5
    Peak temperature; Tp; °C; 68; 1.5
    Enthalpy; ΔH; J/g; 9.2; 16; -1
  texture_traits: |
    name; abbr; unit; mean; cv; way
    Specific volume; SV; cm³/g; 3.1; 13; -1
    Baking loss; BL; %; 12; 10; -1
    Hardness; ; N; 11; 27
    Springiness; ; ; 0.86; 3; -1
    Cohesiveness; ; ; 0.66; 7; -1
    Chewiness; ; N; 6.1; 25
    Resilience; ; ; 0.33; 12; -1
    L*; ; ; 64; 8; -1
    a*; ; ; 4.3; 33
    b*; ; ; 19; 13
  sensory_traits: |
    name; abbr; unit; mean; cv; way
    Appearance; ; ; 6.9; 6; -1
    Colour; ; ; 6.8; 7; -1
    Aroma|Odour; ; ; 6.6; 6
    Taste|Flavour; ; ; 6.5; 7; -1
    Texture; ; ; 6.6; 7; -1
    Crispness; ; ; 6.3; 7
    Aftertaste; ; ; 5.9; 8; -1
    Overall acceptability|Overall liking; ; ; 6.7; 6; -1
  antioxidant_traits: |
    name; abbr; unit; mean; cv; way
    Total phenolic content|Total phenolics; TPC; mg GAE/g; 4.8; 30
    Total flavonoid content|Total flavonoids; TFC; mg QE/g; 1.7; 32
    Tannins; CT; mg CE/g; 0.84; 30
    Carotenoids; TC; µg/g; 12; 30
    Ascorbic acid; AA; mg/100 g; 14; 30
    Phytic acid; PA; mg/g; 6.2; 22; -1
    DPPH radical scavenging|DPPH; DPPH; µmol TE/g; 15; 28
    ABTS; ; µmol TE/g; 26; 27
    Ferric reducing antioxidant power|FRAP; FRAP; µmol TE/g; 21; 30
    ORAC; ; µmol TE/g; 68; 26
background:
  - "Experimental site // The trial was carried out at {field_site}, {land}, about {field_site.altitude} m above sea level. The site receives some {field_site.rain} mm of rain a year and has a mean temperature of {field_site.warmth} °C. The soil is a [silt loam|sandy loam|clay loam] that had been under arable crops for more than {10..30} years. Before the first treatment, cores were taken from the top 20 cm along two diagonals of the field and mixed for analysis."
  - "Design and management // The treatments at {field_site} were laid out in a randomized complete block design with {replicates} replicates. Each plot measured {4..8} m by {3..5} m and was separated from its neighbours by an untreated strip. Apart from {factor}, all plots were managed alike, following local recommendations for {crop}. Pests were controlled as needed. The outer rows were discarded at harvest to avoid border effects."
  - "The weather at {field_site} differed markedly between the seasons. The first was close to the long-term average, whereas the second brought a dry spell of {18..40} days shortly before flowering, followed by heavy rain. This probably explains why the response to {factor} was not equally strong in both. The ranking of the treatments nevertheless changed little, so that the same advice would have been given in either year."
  - "Soil analysis // Soil from {field_site} was air-dried and passed through a 2 mm sieve. Its pH was read in a 1:2.5 suspension in water. Organic carbon was determined by wet oxidation, total nitrogen by Kjeldahl digestion and available phosphorus after extraction with sodium bicarbonate. Exchangeable cations were displaced with ammonium acetate. A reference soil was included in every batch, and batches in which it was off by more than 5% were repeated."
  - "Growth conditions // Young {potted} plants were raised in pots of [peat and perlite|washed sand|sieved field soil] in a growth room at {23..28} °C by day and {17..21} °C by night, with [14|16] hours of light. They were given half-strength Hoagland solution every other day. The treatments began when the [third|fourth] leaf had expanded and lasted {10..28} days. Pots were moved twice a week to even out differences in light and air flow."
  - "Physiological measurements // Gas exchange was measured on the youngest fully expanded leaf of each {potted} plant with a portable infrared analyser, at saturating light and ambient carbon dioxide. Pigments were extracted in 80% acetone and read in a spectrophotometer. For the enzyme assays, {2..5}00 mg of frozen tissue was ground in cold phosphate buffer and centrifuged for {10..20} min at 4 °C, and the supernatant was used on the same day."
  - "The first visible symptom in {potted} was a loss of turgor in the older leaves, which later turned yellow from the tip. Roots were affected less than shoots, so that their share of the dry matter rose. Plants in the milder treatments resumed growth within a few days, while those in the harshest did not recover fully. The response to {factor} was thus gradual, and no sharp threshold could be identified within the range tested."
  - "Sample preparation // The {processed} was bought in a single lot, sieved and kept at 4 °C in airtight containers. Each treatment was prepared {replicates} times on different days. After cooling to room temperature, the samples were packed in polyethylene bags and coded with random numbers, so that the analysts did not know which was which. All reagents were of analytical grade, and deionized water was used throughout."
  - "Interest in {processed} as an ingredient has grown with the demand for foods that are rich in fibre and made with few additives. Its use is not free of drawbacks, however. It competes for water with starch and protein, darkens the product and may leave a bitter note. Most authors find that small additions go unnoticed, while those above {15..25}% call for changes to the recipe or the process if the result is to remain acceptable."
  - "Physical and sensory tests // The colour of products with {processed} was recorded in the CIELAB space at five points on each sample. Texture was measured by double compression with a cylindrical probe of {25..36} mm. A panel of {20..60} untrained volunteers, all of whom gave their consent, scored the samples on a nine-point hedonic scale. They were served in random order under white light, with water for rinsing between them."
