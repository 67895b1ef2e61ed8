about: "Tables of text about plants: species and their uses, and reviews of genes, microbes, processes and methods."
include: [shared/plants-chemistry, shared/plants-genes, shared/plants]
cells:
  some_crop: =pick(crops)
  plant: =if(fine, italic(some_crop.species), capitalized(some_crop))
parts:
  source:
    - {label: Reference|References|Ref., value: =reference}
variants:
  # Medicinal plants.
  - weight: 2.5
    let: {informants: 40..220}
    cells: {citations: "=spread(2, floor(informants / 2))"}
    columns:
      - {label: Species|Scientific name|Botanical name, stub: true}
      - {label: Family, value: =family}
      - {label: Common name|English name, chance: 0.6, value: "=if(chance(0.9), common, gap)"}
      - {label: Voucher, chance: 0.25, value: "=code('HB-0###')"}
      - {label: Habit|Life form, chance: 0.4, value: =habit}
      - {label: Part used|Parts used, value: =part}
      - {label: Preparation|Mode of preparation and administration, chance: 0.6, value: "=if(wordy, pick(recipes), '[Decoction|Decoction|Infusion|Infusion|Powder|Paste|Maceration|Juice]')"}
      - {label: Uses|Ailments treated|Reported use, value: "=capitalized(join(sample(ailments, 1..if(wordy, 6, 3)), ','))"}
      - one_of: [{children: [{label: FC, value: =citations}, {label: RFC, value: "=round(citations / informants, 2)"}]}, {use: source}]
        chance: 0.6
    rows: [{each: herbs, count: "spread(8, 50)", grows: true, emphasis: italic}]
    captions: ["Medicinal plants reported by {informants} informants in {land}", "Plants used in traditional medicine in the study area"]
    mentions: ["{repeats} species were recorded ({table}).", "{name} was among the plants named."]
  # Genes that were tested in transgenic plants.
  - weight: 2
    cells: {donor: =pick(crops)}
    columns:
      - {label: Gene|Target gene, stub: true}
      - {label: Protein|Gene product, chance: 0.7, value: =name}
      - {label: Function of the gene|Molecular function, chance: 0.35, value: =capitalized(role)}
      - {label: Species|Crop|Host, value: =plant}
      - {label: Promoter, chance: 0.25, value: "=pick('CaMV 35S', 'CaMV 35S', 'Ubiquitin', 'rd29A', 'Native', gap)"}
      - {label: Approach|Method|Type of genetic modification, chance: 0.6, value: "[Overexpression|Overexpression|RNAi|CRISPR/Cas9|VIGS|T-DNA insertion]"}
      - {label: Phenotype|Effect|Main result, value: "{join(list(pick(changes), if(wordy, lower(pick(findings)))), ';')}[||, {lower(pick(side_effects))}]"}
      - use: source
    rows: [{each: proteins, count: "spread(5, 24)", order: random, grows: true, label: "=italic('{some_crop.prefix}{symbol}{1..12}')"}]
    captions: ["Genes that have been manipulated to alter stress tolerance in crops", "Examples of functionally characterized genes in crop plants"]
  # Beneficial microbes.
  - weight: 1.5
    columns:
      - {label: Microorganism|Inoculant|Strain, stub: true}
      - {label: Host plant|Crop, value: =plant}
      - {label: Conditions|Trial, chance: 0.5, value: "[Field|Greenhouse|Pot|Growth chamber|In vitro]"}
      - {label: Mechanism|Mode of action, chance: 0.7, value: =action}
      - {label: Effect on the plant|Outcome|Reported effects on growth and yield, value: "=pick(pick(changes), '[Yield|Shoot biomass|Root length|Nutrient uptake] increased by {8..45}%[| over the uninoculated control| with {25 * (1..2)}% less mineral fertilizer][|; {lower(pick(changes))}]')"}
      - use: source
    rows:
      - {id: kind, each: helpers, count: 1..2, heading: Group, children: [{each: kind, count: 4..8, emphasis: italic}]}
    captions: ["Reported effects of beneficial microorganisms on crops", "Selected studies of microbial inoculants"]
  # Food processing.
  - weight: 1.5
    columns:
      - {label: Process|Treatment|Technique, stub: true}
      - {label: Material|Matrix|Food, value: =capitalized(some_crop.food)}
      - {label: Conditions, value: =conditions}
      - {label: Main findings|Effect|Results, value: "=if(wordy, '{finding}. {pick(remarks)}', finding)"}
      - use: source
    rows: [{each: processes, count: 4..12}]
    captions: ["Effects of processing on the quality of plant foods", "Overview of studies on the processing of flours and by-products"]
  # Methods, for and against.
  - weight: 1.2
    let: {methods: =pick(method_sets)}
    columns:
      - {label: Method|Technique|Approach, stub: true}
      - {label: Principle|Basis, chance: 0.7, value: =basis}
      - {label: Advantages|Strengths, value: "=if(star_gap, bullets(list(gain, second_gain)), '{gain}; {lower(second_gain)}')"}
      - {label: Limitations|Disadvantages, value: =loss}
      - {use: source, chance: 0.4}
    rows: [{each: methods, count: 3..6}]
    captions: ["Comparison of {methods.name}", "Advantages and drawbacks of {methods.name}"]
  # Diseases.
  - weight: 1
    columns:
      - {label: Disease, stub: true}
      - {label: Pathogen|Causal agent, value: =italic(illness.species)}
      - {label: Yield loss (%), chance: 0.6, value: "=pick(range(5 * (1..4), 10 * (3..8)), 'Up to {10 * (3..9)}', gap)"}
      - {label: Reported from|Country, chance: 0.6, value: "=join(sample(countries, 1..3), ',')"}
      - use: source
    rows: [{id: host, each: crops, count: 4..12, heading: Crop|Host, label: =capitalized(name), children: [{id: illness, each: host.diseases, label: =capitalized(name)}]}]
    captions: ["Major diseases of crops and the organisms that cause them"]
  # The studies of a meta-analysis.
  - weight: 1.2
    columns:
      - {label: Study|Reference|Source, value: "{surname()} et al. ({year(today) - (2..22)})"}
      - {label: Country, value: =pick(countries)}
      - {label: Crop, value: =capitalized(some_crop)}
      - {label: Duration (years)|Duration of the experiment (years), value: "=spread(1, 20)"}
      - {label: Soil texture, chance: 0.5, value: "=if(chance(0.15), gap, '[Loam|Clay|Sandy loam|Silt loam|Clay loam]')"}
      - {label: Practice|Treatment, value: "[No-till|Cover crop|Biochar|Manure|Straw return|Intercropping]"}
      - {label: Comparisons|No. of observations, chance: 0.6, value: "=spread(1, 24)"}
    rows: [{count: 6..30, grows: true}]
    captions: ["Studies included in the meta-analysis"]
  # How traits were scored.
  - weight: 1.5
    columns:
      - {label: Trait|Descriptor|Variable, stub: true}
      - {label: Abbreviation|Code, chance: 0.8, value: =abbr}
      - {label: Unit, chance: 0.7, value: =unit}
      - {label: Description|Method of measurement, value: "[Mean of {5..10} plants taken at random from the central rows|Recorded on a plot basis|Determined on a sample from each replicate|Average over {3..6} plants that were tagged early in the season][||, following the standard descriptors for {crop}]"}
    rows: [{each: crop.traits, count: 6..14}]
    captions: ["The traits recorded in {crop} and how they were measured"]
    mentions: ["The traits are defined in {table}."]
  # Abbreviations and definitions.
  - weight: 1.5
    columns:
      - {label: Index|Abbreviation|Code, stub: true}
      - {label: Name|Full name, value: =full}
      - {label: Formula|Definition, value: =formula}
      - {use: source, chance: 0.6}
    rows: [{each: "pick(vegetation_indices, stress_indices)", count: 4..10}]
    captions: ["The indices calculated in this study", "Definitions of the indices used"]
    mentions: ["The indices are defined in {table}."]
  # A review by crop, in which a crop has several entries.
  - weight: 3
    let: {review: =pick(reviews)}
    stub_columns: 1
    columns:
      - {label: Crop|Plant species|Species|Plant, value: "=if(position = 1 or not(once), if(wordy, '{capitalized(host.name)} ({host.species})', capitalized(host.name)))"}
      - {label: =review.heading, value: =name}
      - {label: Dose and method of application|Concentration|Treatment, chance: 0.8, value: "=if(chance(0.1), gap, dose)"}
      - {label: Type of experiment|Growth conditions|Setting, chance: 0.4, value: "[Field|Field, {2..3} seasons|Greenhouse|Pots|Pots]"}
      - {label: Main findings|Observed effects|Response of the plant|Key results, value: "=if(wordy and chance(0.6), '{result}. {pick(cautions)}', result)"}
      - use: source
    rows: [{id: host, each: crops, count: 3..9, grows: true, label: =blank, children: [{each: review, count: 1..3, order: random}]}]
    captions: ["Summary of studies on {review.name} in crops", "Reported effects of {review.name}", "Recent examples of the use of {review.name}"]
  # Activities of extracts.
  - weight: 1.5
    columns:
      - {label: Activity|Pharmacological effect|Biological activity, value: "=if(position = 1 or not(once), activity.name)"}
      - {label: Extract or fraction|Preparation tested, value: "[Aqueous|Ethanolic|Methanolic|70% ethanol|Ethyl acetate] extract[| of the {lower(herb.part)}]"}
      - {label: Model|Experimental model or assay, value: =name}
      - {label: Dose|Dose or concentration, chance: 0.7, value: "=if(chance(0.15), gap, if(in_animals, '{50 * (2..10)} mg/kg[|, p.o.|, i.p.]', '{5 * (1..5)}–{100 * (2..5)} µg/mL'))"}
      - {label: Results|Main findings|Effects observed, value: =result}
      - use: source
    rows: [{id: activity, each: activities, count: 3..7, label: =blank, children: [{each: activity, count: 1..3}]}]
    captions: ["Biological activities reported for {herb}", "Pharmacological studies of extracts of {herb}"]
  # An inventory by family, with where each species was found.
  - weight: 2
    let: {mark: "=pick('+', '×', 'X', '•', 'count', 'count')", missing: "=if(mark = 'count', pick(0, 0, gap), gap)"}
    stub_columns: 2
    columns:
      - {label: Family, value: "=if(position = 1 or not(once), kin.name)"}
      - {label: Species|Scientific name|Taxon, stub: true}
      - {label: Common name, chance: 0.4, value: =common}
      - {label: Life cycle|Life form, chance: 0.5, value: =cycle}
      - label: "=if(mark = 'count', 'Number of individuals recorded|Abundance', 'Presence at the sampling sites|Site|')"
        children: [{id: plot, each: land, count: 2..6, value: "=if(plot.position = surely or chance(0.5), if(mark = 'count', spread(1, 240), mark), missing)"}]
    rows: [{id: kin, each: weeds, count: 4..12, label: =blank, children: [{each: kin, count: 1..4, emphasis: italic, let: {surely: 1..2}}]}]
    captions: ["Weed species recorded in fields of {crop} in {land}", "Floristic list of the surveyed {crop} fields"]
    mentions: ["The species are listed by family in {table}."]
  - weight: 1.2
    columns:
      - {label: Strain or plasmid|Name|Material, stub: true}
      - {label: Relevant characteristics|Description|Genotype or properties, value: =about}
      - {label: Source or reference|Source, value: "=if(own, 'This study|This work', pick('Laboratory stock', reference))"}
    rows: [{id: stock, each: stocks, heading: Type, children: [{each: stock, count: 3..7}]}]
    let: {gene: "=pick('hog1', 'pks1', 'ste12', 'atg8', 'snf1', 'velB', 'chs3')"}
    captions: ["Strains and plasmids used in this study"]
    mentions: ["The strains and plasmids are listed in {table}."]
  # Isolates of a pathogen, not all of which were sequenced at every locus.
  - weight: 1.5
    let: {series: "=code('@@')", deposit: "=code('M@###')"}
    columns:
      - {label: Species, chance: 0.6, value: "=if(position = 1 or not(once), italic(illness.species))"}
      - {label: Isolate|Strain no.|Culture collection number, value: "=pick('{series}-{1..240}', '{series}{10..99}-{1..9}', '{series}CC {ungrouped(1000..49999)}')"}
      - {label: Host|Host or substrate, value: "=if(chance(0.1), 'Soil', italic(crop.species))"}
      - {label: Origin|Geographic origin, value: "=if(chance(0.6), '{pick(land)}, {land}', pick(countries))"}
      - {label: Year|Year of isolation, chance: 0.5, value: "=if(chance(0.15), gap, ungrouped(season - (0..9)))"}
      - label: GenBank accession numbers|GenBank accession no.
        children: [{id: marker_gene, count: 1..3, label: "=nth(list('rDNA', 'RNA polymerase', 'Elongation factor'), position)", value: "=if(marker_gene.position > 1 and chance(0.25), gap, '{deposit}{code(\"###\")}')"}]
    rows: [{id: illness, each: crop.diseases, label: =blank, children: [{count: 2..9}]}]
    captions: ["Isolates from {crop} that were used in the phylogenetic analysis"]
    mentions: ["The isolates and their sequences are listed in {table}."]
  - weight: 1
    columns:
      - {label: Score|Scale|Grade|Rating, value: "=if(fine, position - 1, max(2 * position - 3, 0))"}
      - {label: Description of symptoms|Symptoms|Criteria, value: =name}
      - {label: Affected leaf area (%), chance: 0.5, value: =area}
      - {label: Reaction|Host response|Category, chance: 0.8, value: "=if(wordy, '{reaction} ({short})', reaction)"}
    rows: [{each: symptoms}]
    captions: ["The scale used to rate leaf symptoms in {crop}"]
    mentions: ["Plants were rated on the scale in {table}."]
  # This study among earlier ones.
  - weight: 1.5
    columns:
      - {label: Adsorbent|Material|Feedstock and treatment, value: "{pick(wastes)}[|| biochar| biochar ({100 * (3..7)} °C)| activated with KOH| modified with citric acid| biochar loaded with iron oxide]"}
      - {label: pH|Optimum pH, chance: 0.7, value: "=pick(4..7, 4.5..6.5, gap)"}
      - {label: Contact time|Equilibrium time, chance: 0.5, value: "=pick('{30 * (1..6)} min', '{12 * (1..2)} h', gap)"}
      - {label: BET surface area (m²/g), chance: 0.5, value: "=if(chance(0.3), gap, round(spread(2.00, 400.00), 0..2))"}
      - {label: Maximum adsorption capacity (mg/g)|qmax (mg/g), value: "=round(spread(4.00, 220.00), 1..2)"}
      - {label: Reference|Ref., value: "=if(position = repeats, 'This study|This work|Present study', reference)"}
    rows: [{count: 5..14}]
    captions: ["Capacities of adsorbents from crop residues for [Pb(II)|Cd(II)|Cu(II)|methylene blue], as reported in the literature"]
    mentions: ["{table} compares the capacity with published values."]
  # Which genes still protect against each race.
  - weight: 0.5
    when: crop = 'wheat'
    columns:
      - {label: Race|Pathotype, value: "Pt-{position}|P{position}|{position}"}
      - {label: Ineffective Lr genes|Virulent on, value: "=join(list('1', sample(list('2a', '2c', '3', '3ka', '9', '10', '11'), 2..6), sample(list('14a', '16', '17', '18', '24', '26', '30'), 1..6)), ',')"}
      - {label: Number of isolates, value: =isolates}
      - {label: Frequency (%), value: "=round(100 * isolates / sum(down(isolates)), 1)"}
    rows: [{count: 6..18, sort: 0 - isolates, cells: {isolates: "=spread(1, 60)"}}]
    captions: ["Races of Puccinia triticina found in {land} in {season}"]
    mentions: ["{repeats} races were identified ({table})."]
  # The variables of a survey of farms.
  - weight: 1.5
    cells: {m: "=if(binary, 0.15..0.85, vary(usual, 0.2))"}
    columns:
      - {label: Variable|Variables|, stub: true}
      - {label: Definition and measurement|Description|Definition, value: =meaning}
      - chance: 0.7
        children: [{label: Mean, value: =m}, {label: SD|Std. dev., value: "=if(binary, if(once, gap, round(sqrt(m * (1 - m)), 2)), round(m * (0.25..0.50), 2))"}]
      - {label: Expected sign, chance: 0.35, value: "=if(kind.position > 1, '[+|+|+/−]')"}
    nesting: sections
    rows: [{id: kind, each: farm_variables, children: [{each: kind, count: 1..6}]}]
    captions: ["Variables in the model of adoption by {crop} growers in {land}"]
    mentions: ["The variables are defined in {table}."]
  # Species with their authorities, and what has been isolated from them.
  - weight: 7
    let: {numbered: =chance(0.4), shape: =1..3}
    columns:
      - {label: No.|S. No.|Sl. no., when: numbered, value: =position}
      - {label: Plant species|Scientific name|Botanical name (family), value: "=if(shape = 1, name, if(shape = 2, '{name} ({kin})', '{name} ({kin}), {code(\"HB-0###\")}'))"}
      - {label: Family, when: shape = 1, value: =kin}
      - {label: Part(s) used|Part, chance: 0.7, value: =organ_used}
      - {label: Extraction|Solvent/method, chance: 0.5, value: "[MeOH|EtOH ({10 * (5..9)}%)|80% MeOH, {pick(25, 40, 60)} °C, {1..24} h|EtOH/H2O (1:1, v/v)|Soxhlet (EtOAc)|UAE, {10 * (2..6)} min]"}
      - {label: Major compounds|Main constituents identified|Bioactive compounds, value: =compounds}
      - {label: Yield (% w/w), chance: 0.4, value: "=if(chance(0.25), 'n.r.|NR|–', pick(2.0..24.0, range(2.0..8.0, 9.0..21.0)))"}
      - use: source
    rows: [{each: named_plants, count: "spread(5, 26)", grows: true}]
    captions: ["Medicinal and food plants, and the compounds reported in their extracts"]
  # Fermented foods.
  - weight: 3
    columns:
      - {label: Product|Fermented food, stub: true}
      - {label: Raw material(s)|Substrate, value: =substrate}
      - {label: Country/region|Origin, chance: 0.7, value: =home}
      - {label: Conditions|Fermentation time, chance: 0.6, value: =lasts}
      - {label: Dominant microorganisms|Microbiota reported, value: =flora}
      - use: source
    rows: [{each: ferments, count: 4..10, order: random}]
    captions: ["Traditional fermented plant foods and their microorganisms"]
lists:
  findings: |
    name
    Stress-responsive genes were induced earlier than in the wild type
    Hydrogen peroxide and malondialdehyde were {20..55}% lower after {5..14} days
    The protein was found mainly in the vascular tissue of roots and leaves
    {2..5} independent lines behaved alike over two generations
    Stomata closed faster in response to abscisic acid
    {55..90}% of the modified plants recovered after rewatering, against {10..40}% of the wild type
    The protein interacted with a calcium sensor in yeast and in tobacco leaves
    Electrolyte leakage was lower and the relative water content higher than in the controls
    Several hundred genes changed in expression, most of them related to hormone signalling
    Complementation with the native gene restored the normal phenotype
    The effect depended on the promoter that was used
    Biomass was {12..40}% higher at the end of the trial
  ailments: |
    name
    cough
    fever
    diarrhoea
    stomach ache
    wounds
    diabetes
    rheumatism
    skin infections
    headache
    high blood pressure
    intestinal worms
    toothache
    kidney stones
    jaundice
    common cold
    burns
    indigestion
    insomnia
  changes: |
    name
    Altered tolerance of drought
    Changed sensitivity to salt
    Higher survival after freezing
    Longer roots and more laterals
    Less water lost from detached leaves
    More proline and soluble sugars
    Lower Na/K ratio in the shoot
    Delayed leaf senescence
    Smaller lesions after fungal infection
    Higher activity of antioxidant enzymes
    Less cadmium in the edible parts
    Earlier flowering
    Better use of nitrogen at low supply
    Photosynthesis maintained under heat
  remarks: |
    name
    A trained panel found no difference from the untreated product
    Longer treatments gave no further benefit and raised the use of energy
    The response differed between the {2..6} cultivars tested
    The changes persisted through {2..12} weeks of storage at room temperature
    Only a laboratory scale was studied
  side_effects: |
    name
    With no loss of yield
    But reduced height
    Confirmed in the field
    In seedlings only
    With larger seeds
    But slower early growth
  helpers: |
    name; action
    Bacteria
      Azospirillum brasilense; Nitrogen fixation and auxin production
      Azotobacter chroococcum; Nitrogen fixation
      Bacillus subtilis; Lipopeptides, induced resistance
      Bacillus megaterium; Phosphate solubilization
      Paenibacillus polymyxa; Biofilm, antibiotics
      Pseudomonas fluorescens; Siderophores
      Pseudomonas putida; ACC deaminase
      Streptomyces lydicus; Chitinases
    Fungi
      Rhizophagus irregularis; Phosphorus uptake through hyphae
      Funneliformis mosseae; Uptake of water and nutrients
      Trichoderma harzianum; Mycoparasitism
      Trichoderma asperellum; Induced systemic resistance
      Serendipita indica; Hormonal signalling
      Beauveria bassiana; Infection of insect pests
  processes: |
    name; conditions; finding
    Extrusion; {10 * (12..17)} °C, {14..22}% moisture; Starch became more digestible, and soluble fibre rose by {12..45}%
    Fermentation; {12 * (1..6)} h at {28..37} °C; Phytate fell by {30..80}%[| and minerals became more available]
    Roasting; {10 * (14..19)} °C for {5 * (2..6)} min; Darker colour and a nutty aroma, with some loss of lysine
    Boiling; {5 * (2..8)} min in excess water; {20..55}% of the phenolics leached into the water
    Steaming; {5 * (1..5)} min; Vitamins were kept better than by boiling
    High pressure; {100 * (2..6)} MPa, {5..15} min; Fewer microbes with little change in flavour
    Ultrasound; {20..40} kHz, {10..30} min; Extraction yield rose by {10..40}% in a shorter time
    Microwave heating; {100 * (4..9)} W, {2..6} min; Lipase was inactivated and shelf life extended
    Fine milling; Below {10 * (5..15)} µm; More damaged starch and higher water absorption
    Enzyme treatment; Xylanase, {1..4} h at 50 °C; Bound ferulic acid was released
    Freeze drying; −{10 * (4..6)} °C, {12 * (2..4)} h; Over {85..95}% of the pigments were retained
    Cold plasma; {2..10} min in air; Surface moulds fell by {1.0..3.0} log units
  method_sets: |
    name; basis; gain; second_gain; loss
    types of molecular marker
      RFLP; Length of restriction fragments; Codominant; Reproducible; Slow, and needs much DNA
      RAPD; Amplification with short random primers; Cheap; No sequence is needed; Dominant and hard to reproduce
      AFLP; Selective amplification of fragments; Many loci at once; No sequence is needed; Dominant, with several steps
      SSR; Number of tandem repeats; Highly polymorphic; Codominant; Primers must be developed for each species
      SNP array; Hybridization to fixed probes; High throughput; Few missing data; Biased towards the discovery panel
      GBS; Sequencing near restriction sites; Low cost per marker; Finds new variants; Many missing calls
    methods of extraction
      Maceration; Soaking at room temperature; Simple; Suits heat-sensitive compounds; Takes days and much solvent
      Soxhlet; Repeated washing with hot solvent; Exhaustive; Needs no filtration; Heat may degrade the product
      Ultrasound; Cavitation breaks the cell walls; Fast; Modest equipment; Uneven in large vessels
      Microwave; Heating of water within the tissue; Very fast; Uses little solvent; Limited to polar solvents
      Supercritical CO2; Dense gas as the solvent; Leaves no residue; Selective; High capital cost
      Enzymatic; Digestion of the cell wall; Mild conditions; Works in water; Enzymes are expensive
    ways to measure crops in the field
      RGB imaging; Visible reflectance; Inexpensive; High resolution; Sensitive to changing light
      Multispectral imaging; A few narrow bands; Well-tried indices; Light enough for drones; Saturates in dense canopies
      Hyperspectral imaging; Hundreds of bands; Detects stress early; Estimates composition; Large files and careful calibration
      Thermography; Emitted infrared; Shows stomatal closure; Covers many plots; Disturbed by wind and cloud
      LiDAR; Travel time of laser pulses; Gives structure in three dimensions; Works at night; Costly, and says nothing of colour
      Hand sampling; Cutting and weighing; Direct; Needs no model; Destructive and laborious
  vegetation_indices: |
    name; full; formula
    NDVI; Normalized difference vegetation index; (NIR − R)/(NIR + R)
    GNDVI; Green NDVI; (NIR − G)/(NIR + G)
    NDRE; Normalized difference red edge; (NIR − RE)/(NIR + RE)
    RVI; Ratio vegetation index; NIR/R
    DVI; Difference vegetation index; NIR − R
    SAVI; Soil-adjusted vegetation index; 1.5(NIR − R)/(NIR + R + 0.5)
    EVI; Enhanced vegetation index; 2.5(NIR − R)/(NIR + 6R − 7.5B + 1)
    CIg; Green chlorophyll index; NIR/G − 1
    ExG; Excess green; 2G − R − B
    PRI; Photochemical reflectance index; (R531 − R570)/(R531 + R570)
  stress_indices: |
    name; full; formula
    TOL; Tolerance; Yp − Ys
    MP; Mean productivity; (Yp + Ys)/2
    GMP; Geometric mean productivity; sqrt(Yp × Ys)
    HM; Harmonic mean; 2(Yp × Ys)/(Yp + Ys)
    SSI; Stress susceptibility index; (1 − Ys/Yp)/SI
    STI; Stress tolerance index; (Yp × Ys)/(mean Yp)²
    YSI; Yield stability index; Ys/Yp
    YI; Yield index; Ys/mean Ys
  recipes: |
    name
    Boiled in water for {5 * (2..6)} min, and one cup is drunk [twice|three times] a day
    Dried, ground and taken with [honey|milk|warm water] for {3..10} days
    Steeped in hot water and drunk as tea [before meals|at bedtime]
    Crushed while fresh, and the juice is [swallowed|applied to the affected part]
    Soaked overnight, filtered and taken on an empty stomach
    Decoction, oral
    Infusion, oral
  cautions: |
    name
    The response was weaker in the tolerant cultivar
    Higher doses gave no further benefit
    The effect was seen in only one of the two cultivars
    No change was found in unstressed plants
    Quality was not affected
    The mechanism was not investigated
  reviews: |
    name; heading; dose; result
    growth regulators against abiotic stress; Compound|Regulator applied
      Melatonin; ; {50 * (1..4)} µM, foliar spray; Delayed the loss of chlorophyll and raised the activities of SOD, CAT and APX under drought
      Salicylic acid; ; {0.25 * (1..4)} mM, [seed soaking|foliar spray]; Less lipid peroxidation and a higher K/Na ratio in salt-stressed leaves
      24-Epibrassinolide; ; {0.1..1.0} µM; Protected photosystem II during heat stress
      Glycine betaine; ; {25 * (1..4)} mM at flowering; Maintained leaf water potential and raised yield by {8..25}% under deficit irrigation
      Methyl jasmonate; ; {10 * (1..10)} µM; Reduced chilling injury and induced the synthesis of phenolic compounds
      Sodium nitroprusside; ; {50 * (1..3)} µM, applied to the roots; Restricted the transport of cadmium from roots to shoots
      Spermidine; ; {0.1..1.0} mM; Stabilized membranes, with {15..40}% less electrolyte leakage
      Abscisic acid; ; {10 * (1..5)} µM, soil drench; Earlier stomatal closure and better survival
    nanoparticles; Nanoparticle|Nanomaterial
      ZnO; ; {25 * (1..8)} mg/L, {20..60} nm; Increased biomass and the zinc concentration of the edible parts by {15..60}%
      SiO2; ; {100 * (1..6)} mg/L, foliar spray; Thicker cuticle, lower transpiration and less uptake of sodium
      TiO2; ; {10 * (1..30)} mg/kg of soil; Higher chlorophyll content and Rubisco activity
      Ag; ; {5 * (1..10)} mg/L, {10..30} nm; Low doses hastened germination, whereas high doses inhibited the elongation of roots
      Fe3O4; ; {20 * (1..10)} mg/L; Corrected iron chlorosis on calcareous soil
      CuO; ; {50 * (1..10)} mg/kg of soil; Oxidative damage in root tips and {10..45}% less shoot dry weight
      Se; ; {5 * (1..6)} mg/L, sprayed twice; Enhanced the antioxidant system and lowered the accumulation of arsenic
      Chitosan; ; {0.05..0.20}% (w/v); Induced defence enzymes and reduced the severity of disease
    biostimulants and soil amendments; Product|Amendment
      Seaweed extract; ; {1..5} mL/L every {7 * (1..2)} days; More lateral roots, earlier flowering and {6..22}% higher marketable yield
      Humic acids; ; {2 * (1..10)} kg/ha with the irrigation water; Improved the uptake of N, P and micronutrients
      Protein hydrolysate; ; {1.5..5.0} g/L, foliar spray; Stimulated the assimilation of nitrogen when fertilizer was reduced by {10 * (2..5)}%
      Biochar; ; {5 * (1..8)} t/ha, mixed into the topsoil; Raised soil pH and water retention, and cut emissions of N2O by {12..45}%
      Vermicompost; ; {2..10} t/ha; Higher microbial biomass and enzyme activities in the rhizosphere
      Moringa leaf extract; ; {2..5}% (v/v); Leaves stayed green for longer
      Gypsum; ; {2..8} t/ha before planting; Lowered exchangeable sodium and improved infiltration
  activities: |
    name; in_animals; result
    Antioxidant
      DPPH and ABTS assays; ; Scavenged both radicals, with IC50 values of {26..60} and {61..140} µg/mL
      HepG2 cells exposed to H2O2; ; Less intracellular ROS and higher viability
      Aged mice; 1; Restored the activities of SOD and glutathione peroxidase in liver and brain
    Anti-inflammatory
      LPS-stimulated RAW 264.7 macrophages; ; Suppressed NO, TNF-α and IL-6 through inhibition of the NF-κB pathway
      Carrageenan-induced paw oedema in rats; 1; Swelling reduced by {28..65}% after {3..5} h
    Antidiabetic
      Streptozotocin-induced diabetic rats; 1; Lowered fasting glucose by {20..55}% and improved the lipid profile within {2..6} weeks
      α-Glucosidase assay; ; Mixed-type inhibition, comparable to that of acarbose
    Antimicrobial
      Broth microdilution; ; Active against Gram-positive bacteria, but only weakly against E. coli and P. aeruginosa
      Biofilms of Candida albicans; ; Inhibited adhesion and the formation of hyphae
    Cytotoxic|Anticancer
      MCF-7 and HeLa cells; ; Induced apoptosis and arrested the cell cycle in G2/M
      Xenografts in nude mice; 1; Tumour volume was {25..55}% smaller, with no loss of body weight
    Hepatoprotective
      CCl4-treated rats; 1; Serum ALT and AST returned towards normal, and necrosis was less extensive
    Neuroprotective
      Scopolamine-treated mice; 1; Shorter escape latency in the water maze
      Acetylcholinesterase assay; ; Dose-dependent inhibition
  weeds: |
    name; common; cycle
    Amaranthaceae
      Amaranthus retroflexus L.; Redroot pigweed; Annual
      Chenopodium album L.; Fat hen; Annual
    Asteraceae
      Bidens pilosa L.; Black-jack; Annual
      Cirsium arvense (L.) Scop.; Creeping thistle; Perennial
      Erigeron canadensis L.; Horseweed; Annual
      Galinsoga parviflora Cav.; Gallant soldier; Annual
      Sonchus oleraceus L.; Sow thistle; Annual
    Brassicaceae
      Capsella bursa-pastoris (L.) Medik.; Shepherd’s purse; Annual
      Raphanus raphanistrum L.; Wild radish; Annual
    Caryophyllaceae
      Stellaria media (L.) Vill.; Chickweed; Annual
    Convolvulaceae
      Convolvulus arvensis L.; Field bindweed; Perennial
    Cyperaceae
      Cyperus esculentus L.; Yellow nutsedge; Perennial
      Cyperus rotundus L.; Purple nutsedge; Perennial
    Fabaceae
      Medicago polymorpha L.; Bur clover; Annual
      Trifolium repens L.; White clover; Perennial
    Plantaginaceae
      Plantago lanceolata L.; Ribwort plantain; Perennial
      Veronica persica Poir.; Field speedwell; Annual
    Poaceae
      Avena fatua L.; Wild oat; Annual
      Cynodon dactylon (L.) Pers.; Bermuda grass; Perennial
      Digitaria sanguinalis (L.) Scop.; Large crabgrass; Annual
      Echinochloa crus-galli (L.) P. Beauv.; Barnyard grass; Annual
      Setaria viridis (L.) P. Beauv.; Green foxtail; Annual
    Polygonaceae
      Polygonum aviculare L.; Knotgrass; Annual
      Rumex crispus L.; Curled dock; Perennial
    Portulacaceae
      Portulaca oleracea L.; Purslane; Annual
    Solanaceae
      Datura stramonium L.; Thorn apple; Annual
      Solanum nigrum L.; Black nightshade; Annual
  stocks: |
    name; about; own; likelihood
    Strains
      {code('@@-##')}; Wild type, isolated from diseased {crop} in {land}; ; 99
      Δ{gene}; Deletion mutant in which {gene} is replaced by the hygromycin resistance cassette; 1; 99
      Δ{gene}-C; Mutant complemented with {gene} under its native promoter; 1; 9
      {gene}-OE; Wild type that overexpresses {gene}; 1
      E. coli DH5α; Host for cloning, recA1 endA1 hsdR17
      E. coli BL21(DE3); Host for the expression of proteins from the T7 promoter
      A. tumefaciens AGL1; Disarmed strain for transformation, resistant to rifampicin
    Plasmids
      pUC19; Cloning vector with a high copy number, resistance to ampicillin
      pET-28a(+); Expression vector with an N-terminal His tag, resistance to kanamycin
      pCAMBIA1300; Binary vector, resistance to kanamycin and hygromycin
      pKO-{gene}; Binary vector with {0.8..1.5} kb of each flank of {gene}; 1; 9
      pCom-{gene}; Carries a {2.4..4.8}-kb fragment with {gene} and its promoter; 1
      pGFP-{gene}; Coding sequence of {gene} fused in frame to GFP; 1
  symptoms: |
    name; area; reaction; short
    No visible symptoms|Leaves healthy; 0; Immune; I
    A few flecks of the size of a pinhead, without sporulation|Small specks on the lower leaves; <5; Resistant; R
    Small, round lesions with a brown margin, mostly on the lower leaves; 5–10; Moderately resistant; MR
    Typical lesions on the lower and middle leaves, with some yellowing around them; 11–25; Moderately susceptible; MS
    Large lesions that merge and reach the upper leaves; 26–50; Susceptible; S
    Most leaves blighted or dead, and the plant severely stunted|Extensive necrosis of all leaves; >50; Highly susceptible; HS
  wastes: |
    name
    Rice husk
    Wheat straw
    Maize cob
    Sugarcane bagasse
    Peanut shell
    Banana peel
    Coconut coir
    Cotton stalk
    Spent tea leaves
    Olive stone
  farm_variables: |
    name; meaning; binary; usual
    Dependent variable
      Adoption; 1 if the household planted an improved variety of {crop} on any plot in the last season, 0 otherwise; 1
    Household characteristics
      Age; Age of the head of the household in years; ; 46.00
      Gender; 1 if the head of the household is male, 0 otherwise; 1
      Education; Years of formal schooling completed by the head of the household; ; 6.50
      Household size; Number of people who live together and share their meals; ; 5.40
      Off-farm income; 1 if any member earned wages or ran a business in the past 12 months; 1
      Experience; Years spent growing {crop}; ; 17.00
    Farm characteristics
      Farm size; Total area cultivated, whether owned or rented (ha); ; 1.90
      Soil fertility; 1 if the farmer rates the main plot as fertile, 0 otherwise; 1
      Livestock; Size of the herd in tropical livestock units; ; 3.20
      Irrigation; 1 if at least one plot can be irrigated in the dry season; 1
    Institutional factors
      Extension; Number of visits by an extension agent during the previous year; ; 2.60
      Credit; 1 if the household could borrow from a bank, cooperative or savings group when it needed to; 1
      Membership; 1 if a member of a farmers’ association, 0 otherwise; 1
      Distance to market; Distance from the homestead to the nearest market for inputs (km); ; 7.50
  named_plants: |
    name; kin; organ_used; compounds
    Allium sativum L.; Amaryllidaceae; Bulb; Allicin, (E)- and (Z)-ajoene, S-allyl-L-cysteine
    Andrographis paniculata (Burm.f.) Nees; Acanthaceae; Aerial parts; Andrographolide, neoandrographolide, 14-deoxy-11,12-didehydroandrographolide
    Artemisia annua L.; Asteraceae; Leaves; Artemisinin ({0.3..1.2}% DW), arteannuin B
    Azadirachta indica A.Juss.; Meliaceae; Seed/leaf; Azadirachtin A, nimbin, salannin
    Bacopa monnieri (L.) Wettst.; Plantaginaceae; Whole plant; Bacoside A3, bacopasides I and II
    Camellia sinensis (L.) Kuntze; Theaceae; Leaves; (−)-Epigallocatechin-3-gallate (EGCG), (−)-epigallocatechin, (−)-epicatechin-3-gallate, (+)-catechin, caffeine, L-theanine, and glycosides of kaempferol and myricetin
    Centella asiatica (L.) Urb.; Apiaceae; Leaves; Asiaticoside, madecassoside
    Curcuma longa L.; Zingiberaceae; Rhizome; Curcumin ({60..75}% of curcuminoids), demethoxycurcumin, bisdemethoxycurcumin, ar-turmerone
    Cymbopogon citratus (DC.) Stapf; Poaceae; Leaves; Geranial ({38.0..48.0}%), neral ({28.0..35.0}%), β-myrcene
    Echinacea purpurea (L.) Moench; Asteraceae; Root; Chicoric acid, caftaric acid, alkamides
    Foeniculum vulgare Mill.; Apiaceae; Fruit; trans-Anethole, (+)-fenchone, estragole
    Glycyrrhiza glabra L.; Fabaceae; Root; Glycyrrhizin, 18β-glycyrrhetinic acid, glabridin
    Hibiscus sabdariffa L.; Malvaceae; Calyx; Delphinidin-3-O-sambubioside, cyanidin-3-O-sambubioside
    Ipomoea batatas (L.) Lam.; Convolvulaceae; Leaves; 5-O-Caffeoylquinic acid, 3,4-, 3,5- and 4,5-di-O-caffeoylquinic acids, 3,4,5-tri-O-caffeoylquinic acid, quercetin-3-O-glucoside
    Lycium barbarum L.; Solanaceae; Fruit; Zeaxanthin dipalmitate, 2-O-β-D-glucopyranosyl-L-ascorbic acid
    Mentha × piperita L.; Lamiaceae; Leaves; (−)-Menthol, menthone, eriocitrin
    Moringa oleifera Lam.; Moringaceae; Leaves, seeds; 4-(α-L-Rhamnopyranosyloxy)benzyl glucosinolate (glucomoringin) and its isothiocyanate, quercetin-3-O-(6′′-malonyl)glucoside, 3-O-caffeoylquinic acid
    Nigella sativa L.; Ranunculaceae; Seed; Thymoquinone, p-cymene
    Olea europaea L.; Oleaceae; Leaves; Oleuropein ({20..90} mg/g), hydroxytyrosol, luteolin-7-O-glucoside
    Panax ginseng C.A.Mey.; Araliaceae; Root (4–6 y); Ginsenosides Rb1, Rb2, Rc, Rd, Re and Rg1
    Punica granatum L.; Lythraceae; Peel; α- and β-Punicalagin, ellagic acid
    Salvia miltiorrhiza Bunge; Lamiaceae; Root; Tanshinone IIA, cryptotanshinone, salvianolic acid B
    Silybum marianum (L.) Gaertn.; Asteraceae; Fruit; Silybin A/B, isosilybin A/B, silychristin
    Syzygium aromaticum (L.) Merr. & L.M.Perry; Myrtaceae; Flower bud; Eugenol ({70..88}%)
    Withania somnifera (L.) Dunal; Solanaceae; Root; Withaferin A, withanolide A, withanoside IV
    Zingiber officinale Roscoe; Zingiberaceae; Rhizome; 6-, 8- and 10-Gingerol, 6-shogaol
  ferments: |
    name; substrate; home; lasts; flora
    Ogi (akamu); Maize, sorghum or millet; Nigeria, Benin; 2–3 d, 28–30 °C; Lactiplantibacillus plantarum, Limosilactobacillus fermentum, Saccharomyces cerevisiae, Candida spp.
    Injera; Teff (Eragrostis tef (Zucc.) Trotter); Ethiopia; 24–72 h; Lactobacillus spp., Pediococcus pentosaceus, Candida humilis
    Idli; Rice and black gram (3:1); India (south); 12–18 h, 30 °C; Leuconostoc mesenteroides, Enterococcus faecalis
    Tempeh; Soybean; Indonesia (Java); 36–48 h, 30 °C; Rhizopus microsporus var. oligosporus
    Natto; Soybean; Japan; 16–20 h, 40 °C; Bacillus subtilis var. natto
    Kimchi; Chinese cabbage, radish, 2–3% NaCl; Korea; 2–4 wk, 4–10 °C; Early stage: Leuconostoc mesenteroides, Leuc. citreum and Weissella koreensis. Below pH 4.2: Latilactobacillus sakei and Lactiplantibacillus plantarum, followed by film-forming yeasts (Pichia spp.)
    Gari; Cassava (Manihot esculenta Crantz); West Africa; 2–5 d; L. plantarum, Leuconostoc fallax, Geotrichum candidum
    Dawadawa (iru); Parkia biglobosa (Jacq.) G.Don, seeds; Ghana, Nigeria; 3–4 d; B. subtilis, B. licheniformis, B. pumilus
    Boza; Millet, wheat or maize; Turkey, Bulgaria; 24 h, 15–30 °C; Lactic acid bacteria (Lactobacillus, Leuconostoc, Weissella) and yeasts (S. cerevisiae, Candida tropicalis, Pichia fermentans), in a ratio of about 2:1
    Type I sourdough; Wheat/rye flour; Europe; 6–24 h, 20–30 °C; Fructilactobacillus sanfranciscensis, Kazachstania humilis
mentions:
  - An overview is given in {table}.
  - The examples in {table} are not exhaustive, but they show the range of what has been reported.
