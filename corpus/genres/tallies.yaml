about: "Counts from studies of plants: stages of a pipeline, classes of genes and repeats, transformations and crosses."
include: [shared/plants-genes, shared/plants]
let:
  signs: =chance(0.5)
cells:
  portion: =if(signs, percent(100 * number / whole, 1 + fine), round(100 * number / whole, 1 + fine))
variants:
  # Each stage keeps a part of the one before.
  - weight: 3
    let: {pipeline: =pick(pipelines), with_shares: =chance(0.4)}
    cells: {number: "=round(if(position = 1, size * (0.6000..1.6000), above(number) * (kept * (0.850..1.100))))"}
    columns:
      - {label: Item|Category|Description|||, stub: true}
      - each: crop.genotypes
        count: 1..4
        label: =if(repeats = 1, 'Number|Count', name)
        value: =if(with_shares and position > 1, share(number, first(down(number))), number)
    rows: [{each: pipeline}]
    captions: ["Summary of the {pipeline.name} in {crop}", "Overview of the {pipeline.name}"]
  # Classes and their members.
  - weight: 2.5
    let: {scheme: =pick(schemes), overall: "=spread(900, 90000)"}
    cells: {weight: "=vary(usual, 0.3)", number: "=split(whole, weight)"}
    columns:
      - {label: Category|Class|Type||, stub: true}
      - each: crop.genotypes
        count: 1..3
        label: =if(repeats > 1, name)
        let: {whole: "=vary(overall, 0.2)"}
        children: [{label: Number|Count|No., value: =number}, {label: "=if(signs, 'Proportion of the total|Share', 'Percentage of the total|%')", value: =portion}]
    rows:
      - {each: scheme, count: 6..14}
      - {label: Total, role: total, cells: {number: =whole}}
    captions: ["Classification of the {scheme.name} in {crop}"]
  # Transformation.
  - weight: 1.2
    cells: {whole: 60..420, calli: "=binomial(whole, 0.25..0.70)", shoots: "=binomial(calli, 0.20..0.60)", number: "=binomial(shoots, 0.50..0.90)"}
    columns:
      - {label: Genotype|Cultivar|, stub: true}
      - {label: Number of explants inoculated|Explants, value: =whole}
      - {label: Number of resistant calli|Resistant calli, value: =calli}
      - {label: Number of regenerated plants, value: =shoots}
      - {label: PCR-positive plants, value: =number}
      - {label: "=if(signs, 'Transformation efficiency', 'Transformation efficiency (%)')", value: =portion}
    rows: [{each: crop.genotypes, count: 2..7}]
    captions: ["Efficiency of Agrobacterium-mediated transformation of {crop}"]
  # The genes of a plastid genome.
  - weight: 0.7
    nesting: columns
    columns:
      - {label: Group of genes|Gene group, stub: true}
      - {label: Names of genes|Genes, value: =italic(members)}
    rows: [{id: class, each: plastid_genes, heading: Category|Function, children: [{each: class}]}]
    captions: ["Genes in the chloroplast genome of {crop.species}"]
  # Which lines carry what.
  - weight: 1.5
    let: {mark: "=pick('X', '×', '+', '•', 'Yes')"}
    columns:
      - {label: Trait|Traits recorded|, stub: true}
      - {each: land, count: 2..4, children: [{count: 2, label: =season - 2 + position, value: "=if(chance(0.7), mark)"}]}
    rows: [{each: crop.traits, count: 5..14, label: "{name} ({abbr})"}]
    captions: ["Traits that were recorded in each {crop} trial"]
  # Cross-classification of pixels.
  - weight: 1
    cells: {number: "=if(position = other.position, spread(80, 1500), if(chance(0.45), 0, spread(1, 30)))", shown: =number}
    columns:
      - {label: Classified as|Map class|, stub: true}
      - {label: Reference data from the field survey|Ground truth, children: [{id: other, each: covers, count: 3..6, value: =shown}]}
      - {label: Total, value: "=sum(across(number, other))"}
      - {label: User’s accuracy (%), value: "=round(100 * max(across(number, other)) / sum(across(number, other)), 1)"}
    rows:
      - {each: "across(other, other)"}
      - {label: Producer’s accuracy (%), role: total, cells: {shown: "=round(100 * max(down(number)) / sum(down(number)), 1)"}}
    captions: ["Confusion matrix of the crop map for {season}"]
  # Shoots on media with two hormones, in all combinations.
  - weight: 1.5
    let: {explants: "=pick(20, 30, 40, 50, 60)", zero: "=pick(0, 0, none)"}
    cells:
      responding: =if(cytokinin = 0, 0, binomial(explants, 0.85 / (1 + (cytokinin - 1.5) ^ 2 + auxin)))
      shoots: =round(1 + 5 * responding / explants * (0.70..1.30), 1)
    stub_columns: 2
    columns:
      - label: Plant growth regulators (mg/L)|Composition of the medium (mg/L)
        children: [{label: BAP|6-BA|Kinetin, value: "=if(cytokinin = 0, zero, cytokinin)"}, {label: NAA|IAA|IBA, value: "=if(auxin = 0, zero, auxin)"}]
      - {label: Number of explants cultured|Explants, chance: 0.6, value: =explants}
      - {label: Explants that formed shoots (%)|Response (%), value: "=round(100 * responding / explants, 1)"}
      - {label: Mean number of shoots per explant|Shoots per explant, value: "=if(responding = 0, gap, deviation(shoots, 0.1..0.6))"}
      - {label: Observations|Appearance of the cultures, chance: 0.6, value: "=if(responding = 0, 'No response', if(cytokinin > 1.5, '[Short, crowded shoots, some of them hyperhydric|Compact callus at the base, with small buds]', if(chance(0.5), '[Vigorous green shoots with expanded leaves|Slow growth]')))"}
    rows: [{count: 3..6, let: {cytokinin: =0.5 * (position - 1)}, children: [{id: second, count: 2..3, same: true, let: {auxin: =0.2 * (position - 1)}}]}]
    captions: ["Effect of growth regulators on the regeneration of shoots of {crop}"]
  # Crosses and what came of them.
  - weight: 1.2
    cells: {flowers: 40..600, seeds: "=if(chance(0.2), 0, binomial(flowers, 0.03..0.50))", grown: "=binomial(seeds, 0.40..0.90)"}
    stub_columns: 2
    columns:
      - {label: Female parent|Seed parent, value: "=if(position = 1 or not(once), mother.name)"}
      - {label: Male parent|Pollen donor, stub: true}
      - {label: Number of flowers pollinated, value: =flowers}
      - {label: Successful pollinations, value: =seeds}
      - {label: Success rate (%), value: "=round(100 * seeds / flowers, 1)"}
      - {label: Crosses that gave viable plants|Viable, chance: 0.7, value: "=if(seeds > 0, grown, gap)"}
    rows:
      - {id: mother, each: crop.genotypes, count: 2..4, label: =blank, children: [{id: father, count: 2..4, same: true, label: "{line_prefix}{position}"}]}
    captions: ["Results of controlled crosses in {crop}"]
  # Counts on each chromosome.
  - weight: 2
    let: {size: "=spread(12, 4000)"}
    cells: {number: "=round(size * extent * often * (0.60..1.40))", shown: =number}
    columns:
      - {label: Chr.|Chromosome|LG, stub: true}
      - {label: Number of SSR loci by length of the motif|Repeat type|, children: [{id: motif, count: 5..6, let: {often: "=nth(list(1.0, 0.7, 0.55, 0.08, 0.03, 0.02), position)"}, label: "=nth(list('Mono-', 'Di-', 'Tri-', 'Tetra-', 'Penta-', 'Hexa-'), position)", value: =shown}]}
      - {label: Total, value: "=sum(across(shown, motif))"}
    rows:
      - count: crop.chromosomes * if(crop.genomes = 'ABD', 3, 1)
        let: {extent: 0.60..1.40}
        label: "=if(crop.genomes = 'ABD', '{floor((position + 2) / 3)}{nth(list(\"D\", \"A\", \"B\"), remainder(position, 3) + 1)}', position)"
      - {label: Total, role: total, cells: {shown: =sum(down(number))}}
    when: not(crop.genomes) or crop.genomes = 'ABD'
    captions: ["Distribution of microsatellites over the chromosomes of {crop}"]
  # Transgenic families, under headings that say everything.
  - weight: 1.5
    cells: {whole: 38..160, number: "=binomial(whole, pick(0.75, 0.75, 0.75, 0.94))", chi: "=round((number - 0.75 * whole) ^ 2 / (0.1875 * whole), 2)"}
    columns:
      - {label: Line|T0 event|Event no., stub: true}
      - {label: No. of T1 seeds germinated on selection medium|No. of T1 seedlings tested, value: =whole}
      - {label: No. of hygromycin-resistant seedlings (HygR)|No. of PCR-positive plants (+), value: =number}
      - {label: No. of seedlings without the transgene (−), value: =whole - number}
      - {label: χ² value for a 3:1 ratio (df = 1)|χ² (3:1), value: =chi}
      - {label: P, chance: 0.6, value: "=p_of_chi_square(chi, 1)"}
    rows: [{count: "spread(3, 16)", label: "#{3 * position - (0..2)}|OE-{3 * position - (0..2)}|{3 * position - (0..2)}"}]
    captions: ["Segregation of the transgene in T1 families of {crop}"]
  # Reasons that growers gave.
  - weight: 1.5
    let: {whole: "=spread(60, 480)"}
    cells: {number: "=binomial(whole, spread(0.04, 0.80))"}
    columns:
      - {label: Constraint|Reason given|Response, stub: true}
      - {label: "No. of respondents (N = {whole})|n", value: =number}
      - {label: "%|Percentage", value: =portion}
      - {label: Rank, chance: 0.4, value: "=rank(number, down(number))"}
    rows: [{each: constraints, count: 4..12, sort: 0 - number}]
    captions: ["Constraints named by growers of {crop} around {station} (several answers were allowed)"]
lists:
  # `kept` is the share of the row above that remains.
  pipelines: |
    name; kept; size
    discovery of SNP markers
      Variants called before filtering; ; 900000
      Biallelic SNPs with sufficient depth; 0.55
      With less than 20% missing data; 0.40
      With minor allele frequency above 0.05; 0.55
      Retained after pruning for linkage disequilibrium; 0.25
    search for microsatellites
      Total number of sequences examined; ; 70000
      Sequences that contain an SSR; 0.17
      Sequences with flanks long enough for primers; 0.62
      Primer pairs synthesized; 0.03
      Pairs that gave a product of the expected size; 0.78
      Polymorphic markers; 0.48
    proteomic analysis
      Total spectra; ; 340000
      Spectra matched to peptides; 0.24
      Unique peptides; 0.33
      Proteins identified; 0.21
      Proteins quantified in all replicates; 0.76
      Differentially abundant proteins; 0.09
    sequencing of small RNAs
      Raw reads; ; 16000000
      Reads left after removal of adapters; 0.89
      Clean reads of 18–30 nt; 0.80
      Mapped to the reference genome; 0.72
      Matching known miRNAs; 0.07
    screen for induced mutants
      M2 plants grown; ; 6000
      Plants with a visible phenotype; 0.08
      Phenotype confirmed in the M3 generation; 0.45
      Segregating as a single recessive gene; 0.60
  schemes: |
    name; usual; likelihood
    variants by their predicted effect
      Intergenic; 46.0; 99
      Within 2 kb upstream of a gene; 14.0; 9
      Within 2 kb downstream of a gene; 12.0; 9
      Intronic; 15.0; 99
      5′ untranslated region; 1.3
      3′ untranslated region; 2.2
      Synonymous; 3.8; 99
      Non-synonymous (missense); 4.4; 99
      Splice donor or acceptor; 0.3
      Gain or loss of a stop codon; 0.3
    repetitive elements
      LTR retrotransposons, Gypsy; 36.0; 99
      LTR retrotransposons, Copia; 17.0; 99
      LINEs; 4.0
      SINEs; 1.0
      DNA transposons, CACTA; 7.0
      DNA transposons, Mutator; 5.0
      DNA transposons, hAT; 3.0
      Helitrons; 4.0
      Simple and tandem repeats; 6.0
      Unclassified; 14.0; 99
    responsive genes by function
      Energy production and conversion; 5.0
      Amino acid transport and metabolism; 6.0
      Carbohydrate transport and metabolism; 9.0
      Lipid transport and metabolism; 4.0
      Translation, ribosomal structure and biogenesis; 6.0
      Transcription; 9.0
      Cell wall, membrane and envelope biogenesis; 3.0
      Post-translational modification, protein turnover, chaperones; 10.0
      Inorganic ion transport and metabolism; 4.0
      Biosynthesis and transport of secondary metabolites; 7.0
      Signal transduction mechanisms; 12.0
      Defense mechanisms; 2.0
      Function unknown; 18.0; 99
  plastid_genes: |
    name; members
    Photosynthesis
      Photosystem I; psaA, psaB, psaC, psaI, psaJ
      Photosystem II; psbA, psbB, psbC, psbD, psbE, psbF, psbH, psbI, psbJ, psbK, psbL, psbM, psbN, psbT, psbZ
      Cytochrome b/f complex; petA, petB, petD, petG, petL, petN
      ATP synthase; atpA, atpB, atpE, atpF, atpH, atpI
      NADH dehydrogenase; ndhA, ndhB, ndhC, ndhD, ndhE, ndhF, ndhG, ndhH, ndhI, ndhJ, ndhK
      Rubisco large subunit; rbcL
    Self-replication|Gene expression
      Large subunit of the ribosome; rpl2, rpl14, rpl16, rpl20, rpl23, rpl32, rpl33, rpl36
      Small subunit of the ribosome; rps2, rps3, rps4, rps7, rps8, rps11, rps12, rps14, rps15, rps18, rps19
      RNA polymerase; rpoA, rpoB, rpoC1, rpoC2
      Ribosomal RNAs; rrn4.5, rrn5, rrn16, rrn23
    Other genes
      Maturase; matK
      Protease; clpP
      Envelope membrane protein; cemA
      Cytochrome c synthesis; ccsA
  covers: |
    name
    Wheat
    Maize
    Rice
    Soybean
    Orchard
    Grassland
    Forest
    Built-up
    Water
  constraints: |
    name
    Certified planting material of improved varieties is not available in time, or only far (>10 km) from the village
    High cost of inputs (fertilizer, pesticides, fuel)
    Diseases, mainly {disease} ({disease.species})
    Drought/erratic rainfall
    Shortage of labour at peak periods (weeding and harvest)
    Low farm-gate price just after harvest, when loans fall due and there is no means of storing the crop
    No access to credit without a land title or other collateral
    Fewer than two visits a year by an extension agent
    Declining soil fertility
    Small, scattered plots (<0.5 ha)
    Post-harvest losses (insects, rodents, moulds)
    Others (theft, stray animals, hail, etc.)
mentions:
  - The numbers are [given|broken down] in {table}.
