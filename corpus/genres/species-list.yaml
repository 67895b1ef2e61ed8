about: "Tables of text about plants: species and their uses, and reviews of genes, microbes, processes and methods."
include: [shared/plants-chemistry, shared/plants-genes, shared/plants]
let:
  wordy: =chance(0.55)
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
      - {label: Common name|English name, chance: 0.6, value: =common}
      - {label: Voucher, chance: 0.25, value: "=code('HB-0###')"}
      - {label: Habit|Life form, chance: 0.4, value: =habit}
      - {label: Part used|Parts used, value: =part}
      - {label: Preparation, chance: 0.5, value: "[Decoction|Decoction|Infusion|Infusion|Powder|Paste|Maceration|Juice]"}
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
      - {label: Species|Crop|Host, value: =plant}
      - {label: Approach|Method, chance: 0.6, value: "[Overexpression|Overexpression|RNAi|CRISPR/Cas9|VIGS|T-DNA insertion]"}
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
      - {label: Effect on the plant|Outcome, value: "=pick(pick(changes), '[Yield|Shoot biomass|Root length|Nutrient uptake] increased by {8..45}%')"}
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
      - {label: Yield loss (%), chance: 0.6, value: "=range(5 * (1..4), 10 * (3..8))"}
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
      - {label: Duration (years), value: "=spread(1, 20)"}
      - {label: Soil texture, chance: 0.5, value: "[Loam|Clay|Sandy loam|Silt loam|Clay loam]"}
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
lists:
  findings: |
    name
    Stress-responsive genes were induced earlier than in the wild type
    Hydrogen peroxide and malondialdehyde were {20..55}% lower after {5..14} days
    The protein was found mainly in the vascular tissue of roots and leaves
    {2..5} independent lines behaved alike over two generations
    Stomata closed faster in response to abscisic acid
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
mentions:
  - An overview is given in {table}.
  - The examples in {table} are not exhaustive, but they show the range of what has been reported.
