about: "The genes of a crop: members of a family, expression, duplicates, promoters and enriched functions."
include: [shared/plants-genes, shared/plants]
let:
  usual_exons: =round(family.residues / (70..130))
  contrast: "[under {stress} stress|in response to {stress}|after infection with {disease.species}]"
cells:
  # Genes are numbered along their chromosome, so an identifier follows from its position.
  serial: =floor(4800 * start / chromosome_length) + position
  serial_text: "{if(serial < 10, '000', if(serial < 100, '00', if(serial < 1000, '0', '')))}{ungrouped(serial)}"
  ending: =if(crop.tail = 'g####0', 'g{serial_text}0', if(crop.tail = 'G####00', 'G{serial_text}00', if(crop.tail = '02G####00', '02G{serial_text}00', if(crop.tail = 'r1G0####0', 'r1G0{serial_text}0', if(crop.tail = 'g####0D', 'g{serial_text}0D', if(crop.tail = 'g#####0', 'g0{serial_text}0', if(crop.tail = 'G0#####', 'G0{serial_text}0', if(crop.tail = 'G1####00', 'G1{serial_text}00', if(crop.tail = 'g0####0', 'g0{serial_text}0', if(crop.tail = 'G0####0', 'G0{serial_text}0', if(crop.tail = 'G####', 'G{serial_text}', if(crop.tail = 'g00####', 'g00{serial_text}', code(crop.tail)))))))))))))
  locus: "{stem}{ending}"
  # A family has a few truncated and a few fused members.
  residues_here: =round(family.residues * exp(normal(0.00, 0.2)) * if(chance(0.12), pick(0.45, 0.6, 1.7, 2.1), 1))
  fold: =pick(1, 1, -1) * spread(1.02, 7.50)
  adjusted: =scientific(10 ^ (0 - spread(1.50, 30.00)), 2)
parts:
  locus:
    - {label: Gene ID|Locus ID|Locus, value: =locus}
variants:
  # The members of a family.
  - weight: 3
    columns:
      - {label: Gene name|Name|Gene, stub: true}
      - use: locus
      - one_of:
          - {label: Chr.|Chromosome, value: =chromosome}
          - {label: Location|Genomic position, value: "Chr{chromosome}:{ungrouped(start)}–{ungrouped(start + gene_length + 3 * residues_here)}"}
          - {children: [{label: Chr., value: =chromosome}, {label: Start, value: =start}, {label: End, value: =start + gene_length + 3 * residues_here}]}
      - {label: CDS (bp)|ORF length (bp), chance: 0.6, value: =3 * residues_here + 3}
      - {label: Exons|No. of introns, chance: 0.5, value: "=max(1, round(residues_here / family.residues * usual_exons + pick(-1, 0, 0, 0, 0, 1, 2)))"}
      - label: "||Deduced protein"
        children:
          - {label: Length (aa)|Number of amino acids|Size (aa), value: =residues_here}
          - {label: MW (kDa)|Molecular weight (kDa), value: "=round(residues_here * (0.1070..0.1140), 2)"}
          - {label: pI|Isoelectric point|Theoretical pI, value: "=pick(4.60..6.90, 5.20..6.60, 7.60..9.90)"}
      - {label: Strand, chance: 0.25, value: "[+|−]"}
      - {label: Group|Subfamily|Clade, chance: 0.35, value: "[I|I|IIa|IIb|IIc|III]"}
      - {label: Arabidopsis orthologue|Closest homologue in Arabidopsis, chance: 0.25, value: "=if(chance(0.75), orthologue, gap)"}
      - {label: GRAVY|Grand average of hydropathicity, chance: 0.2, value: "=if(family.home = 'Plasma membrane', 0.200..0.800, -0.950..-0.150)"}
      - {label: Localization|Predicted subcellular location, chance: 0.45, value: "=if(chance(0.8), family.home, pick('Cytoplasm', 'Chloroplast', 'Mitochondrion', 'Chloroplast, cytoplasm', gap))"}
    rows: [{count: 8..46, grows: true, sort: chromosome_number * 10000000000 + start, label: "=italic('{crop.prefix}{family.name}{position}')"}]
    captions: ["The {family.name} genes identified in {crop}", "Characteristics of the {family.name} gene family in {crop.species}", "Physicochemical properties of {crop} {family.name} proteins"]
    notes: ["MW, molecular weight; pI, isoelectric point."]
    mentions: ["We found {repeats} members of the family and named them by their positions ({table}).", "The proteins had {min(down(residues_here))} to {max(down(residues_here))} residues."]
  # Differential expression.
  - weight: 3
    columns:
      - use: locus
      - {label: Symbol|Gene name, chance: 0.35, value: "=if(chance(0.75), italic('{symbol}{1..12}'))"}
      - {label: Annotation|Description|Putative function, value: =annotation}
      - one_of:
          - children:
              - {label: log2FC|Log2 fold change|Log2 fold change (treated/control), value: =fold}
              - {label: FDR|Adjusted P|q-value, chance: 0.8, value: =adjusted}
              - {label: Regulation, chance: 0.3, value: "=if(fold > 0, 'Up', 'Down')"}
          - label: log2 fold change|Log2 ratio of treated to control plants
            children: [{count: 2..4, label: "{nth(list(3, 12, 24, 48), position)} h", value: "=if(chance(0.25), if(fine, gap, 'NS|ns|n.d.'), round(trend * (0.30..1.30), 2))"}]
          - children:
              - {label: FPKM|TPM, children: [{label: Control|CK, value: =level}, {label: Treated|Stress, value: "=round(level * 2 ^ fold, 2)"}]}
              - {label: log2FC, value: =fold}
    rows:
      - one_of:
          - {each: proteins, count: "spread(6, 50)", order: random, grows: true, weight: 2, let: &trend {trend: =fold, level: "=spread(4.00, 90.00) * if(fold < 0, 8, 1)"}}
          - children:
              - {label: Up-regulated, children: [{each: proteins, count: 3..14, order: random, sort: 0 - fold, let: *trend, cells: {fold: "=spread(1.02, 7.50)"}}]}
              - {label: Down-regulated, children: [{each: proteins, count: 3..10, order: random, sort: fold, let: *trend, cells: {fold: "=-spread(1.02, 5.50)"}}]}
    captions: ["[Selected|Representative] genes that were differentially expressed in {crop} {contrast}", "Changes in transcript abundance {contrast}"]
    mentions: ["The responsive genes included one for {lower(name)} ({table})."]
  # Enriched functions.
  - weight: 2
    let: {by_go: =chance(0.55), responsive: 400..2400}
    cells: {annotated: "=spread(40, 700)", enrichment: "=1.8 + 30 / sqrt(annotated) * (0.3..1.0)", hits: "=round(annotated * enrichment * responsive / 30000)", expected: =annotated * responsive / 30000, z: "=sqrt(2 * (hits * ln(hits / expected) - hits + expected))", p: "=scientific(0.4 * exp(0 - z ^ 2 / 2) / z, 2)"}
    columns:
      - {label: "=if(by_go, 'GO ID|GO term', 'Pathway ID|KEGG ID')", value: =code}
      - {label: "=if(by_go, 'Description|Term', 'Pathway')", value: =name}
      - one_of:
          - {children: [{label: DEGs|Count|Gene number, value: =hits}, {label: Background|Annotated|All genes, value: =annotated}]}
          - {label: DEGs/all genes, value: "{hits}/{annotated}"}
          - {label: DEGs (%)|DEGs with this annotation (% of all DEGs), value: "=share(hits, responsive)"}
      - {label: Fold enrichment, chance: 0.3, value: "=round(hits / expected, 2)"}
      - {label: P value|p-value, value: =p}
      - {label: Examples of genes|Genes with the largest changes, chance: 0.3, value: "=join(sample(neighbours, 2..5), ',')"}
    rows:
      - {when: by_go, id: aspect, each: ontology, heading: Category|Ontology, children: [{each: aspect, count: 2..9, sort: 0 - z}]}
      - {when: not(by_go), each: pathways, count: 6..20, sort: 0 - z}
    captions: ["{if(by_go, 'Gene Ontology terms', 'KEGG pathways')} enriched among the {responsive} genes that changed {contrast}"]
    mentions: ["The term “{lower(name)}” was represented by {hits} genes ({table})."]
  # Duplicated pairs, dated at 6.5 substitutions a site in a thousand million years.
  - weight: 1
    cells: {ks: 0.0800..1.4000, ka: "=round(ks * (0.10..0.60), 4)"}
    columns:
      - {label: Gene 1, value: "=italic('{crop.prefix}{family.name}{2 * position - (0..1)}')"}
      - {label: Gene 2, value: "=italic('{crop.prefix}{family.name}{2 * repeats + (1..30)}')"}
      - {label: Ka, value: =ka}
      - {label: Ks, value: =ks}
      - {label: Ka/Ks, value: "=round(ka / ks, 3)"}
      - {label: Duplication|Type, chance: 0.6, value: "[Segmental|Segmental|Tandem]"}
      - {label: Selection, chance: 0.4, value: Purifying}
      - {label: Time (Mya), chance: 0.6, value: "=round(ks / 0.013, 2)"}
    rows: [{count: 5..20, grows: true}]
    captions: ["Substitution rates of duplicated {family.name} genes in {crop}"]
    mentions: ["All pairs had a Ka/Ks ratio below one ({table})."]
  # Sizes of subfamilies in several species.
  - weight: 1.6
    cells: {members: "=binomial(6 * typical, 0.17)"}
    columns:
      - {label: Species||, stub: true}
      - label: Subfamily|Group|Number of genes in each clade|
        children: [{id: clade, count: 3..8, let: {typical: "=spread(1, 18)"}, label: "=nth(list('I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII'), position)", value: =members}]
      - {label: Total, value: "=sum(across(members, clade))"}
    rows:
      - {label: Arabidopsis thaliana, emphasis: italic}
      - {each: crops, count: 3..12, label: =italic(species)}
    captions: ["Numbers of {family.name} genes in the genomes of several plants"]
    mentions: ["{table} compares the size of the family among species."]
  # Counts of responsive genes.
  - weight: 1.2
    cells: {up: "=spread(60, 3200)", fewer: "=round(up * (0.40..1.50))"}
    columns:
      - {label: Comparison|Contrast||, stub: true}
      - {label: Number of up-regulated genes|Up-regulated, value: =up}
      - {label: Number of down-regulated genes|Down-regulated, value: =fewer}
      - {label: Total|All DEGs, value: =up + fewer}
    rows:
      - {each: crop.genotypes, count: 1..3, heading: Genotype, children: [{id: time, count: 2..4, same: true, label: "{nth(list(6, 24, 48, 72), position)} h vs. 0 h"}]}
    captions: ["Numbers of differentially expressed genes in {crop} {contrast}"]
    mentions: ["Up to {max(down(up))} genes were induced at one time ({table})."]
  - weight: 0.8
    columns:
      - {label: Element|Site name|Motif, stub: true}
      - {label: Sequence|Core sequence, value: =core}
      - {label: Number|Copies, chance: 0.7, value: "=spread(1, 14)"}
      - {label: Function, value: =role}
    rows: [{each: elements, count: 6..16}]
    captions: ["Putative cis-acting elements in the promoter of {crop.prefix}{family.name}{1..20}"]
    mentions: ["The promoter held elements for light, hormones and stress ({table})."]
  # Spots of a protein gel.
  - weight: 1
    cells: {spot: "=either(above(spot), 0) + (1..14)", peptides: 2..22}
    columns:
      - {label: Spot|Spot no., value: =spot}
      - {label: Protein name|Protein, value: =annotation}
      - {label: Accession, value: "XP_01{code('#######')}.1"}
      - {label: MW (kDa)/pI|Theor. Mr/pI, value: "{18.0..92.0}/{4.60..9.20}"}
      - {label: Score, value: =peptides * (24..55)}
      - {label: Peptides, chance: 0.7, value: =peptides}
      - {label: Coverage (%)|Sequence coverage (%), chance: 0.7, value: =2 * peptides + (2..14)}
      - {label: Example peptides|Matched sequences, chance: 0.25, value: "{sequence('AADEEFGGILLNPQSTVVY', 7..14)}[K|R], {sequence('AADEEFGGILLNPQSTVVY', 7..16)}[K|R]"}
      - {label: Fold change|Ratio, value: "=pick(1.50..4.80, 0.20..0.66)"}
    rows: [{each: proteins, count: 8..26, order: random, grows: true}]
    captions: ["Proteins of {crop} whose abundance changed {contrast}"]
    mentions: ["{repeats} spots were identified by mass spectrometry ({table})."]
  # Candidates, with what is known of them.
  - weight: 2.5
    columns:
      - {label: Locus|QTL|Region, chance: 0.5, value: "=if(position = 1 or not(once), region.title)"}
      - use: locus
      - {label: Position (bp)|Start–end (bp), chance: 0.5, value: "{ungrouped(start)}–{ungrouped(start + gene_length)}"}
      - {label: Arabidopsis orthologue|Best hit in Arabidopsis, chance: 0.5, value: "=if(unknown, gap, orthologue)"}
      - {label: Gene symbol|Alias, chance: 0.5, value: "=if(unknown or chance(0.3), gap, italic('{symbol}{1..12}'))"}
      - {label: Annotation|Description|Gene product, value: "=if(unknown, pick('Expressed protein', 'Hypothetical protein', 'Protein of unknown function (DUF{200..1700})'), name)"}
      - {label: Putative function|Biological role, chance: 0.7, value: "=if(unknown, gap, capitalized(role))"}
      - {label: Reference|References, chance: 0.35, value: "=if(unknown or chance(0.4), gap, reference)"}
    rows:
      - id: region
        each: crop.traits
        count: 2..6
        label: =blank
        let: {chromosome_number: =1..crop.chromosomes, chromosome: "{chromosome_number}{if(crop.genomes, sequence(crop.genomes, 1))}", origin: "=round(chromosome_length * (0.0500000..0.9000000))", title: "q{abbr}{chromosome}"}
        children: [{each: proteins, count: 1..5, order: random, let: {unknown: =chance(0.18), start: "=origin + 40000 * position + (0..25000)"}}]
    captions: ["Candidate genes in the regions associated with agronomic traits of {crop}", "Annotation of the genes within the mapped intervals"]
    mentions: ["The intervals held several genes of known function ({table})."]
  # Small RNAs and what they cleave.
  - weight: 1
    columns:
      - {label: miRNA|miRNA family|Name, value: "=if(position = 1 or not(once), small.title)"}
      - {label: Mature sequence (5′–3′), chance: 0.4, value: "=if(position = 1 or not(once), small.bases)"}
      - {label: Target gene|Target ID, value: =locus}
      - {label: Expectation|Score, chance: 0.6, value: "=0.5 * (0..7)"}
      - {label: Inhibition|Mode, chance: 0.5, value: "=if(chance(0.85), 'Cleavage', 'Translation')"}
      - {label: Target annotation|Description of the target, value: "{small.target}[| {1..18}]"}
    rows: [{id: small, each: small_rnas, count: 4..12, label: =blank, let: {title: "{name}[||a|b|a-5p]", bases: "U{sequence('ACGU', 20)}"}, children: [{count: "spread(1, 4)"}]}]
    captions: ["Predicted targets of the miRNAs of {crop} that changed {contrast}"]
    mentions: ["Most of the targets encode transcription factors ({table})."]
  # Variants between two lines.
  - weight: 1
    let: {lines: "=sample(crop.genotypes, 2)"}
    cells: {place: "=pick('Exon', 'Exon', 'Exon', 'Intron', 'Promoter', '3′ UTR')", swap: =pick(swaps)}
    columns:
      - use: locus
      - {label: Position (bp), value: =start}
      - {label: Allele|Nucleotide, children: [{label: =first(lines), value: =swap.old}, {label: =last(lines), value: =swap.new}]}
      - {label: Region|Location in the gene, value: =place}
      - {label: Amino acid change|Effect on the protein, value: "=if(place = 'Exon', if(chance(0.3), 'Synonymous', '{swap.name}{20..480}{swap.becomes}'), gap)"}
      - {label: Annotation|Gene description, chance: 0.7, value: =annotation}
    rows: [{each: proteins, count: 4..18, order: random}]
    captions: ["Polymorphisms between {first(lines)} and {last(lines)} in candidate genes"]
    mentions: ["The variants were confirmed by Sanger sequencing ({table})."]
  - weight: 0.7
    cells: {width: "=pick(15, 21, 29, 41, 50, 50)"}
    columns:
      - {label: Motif|Motif no., value: =position}
      - {label: Width (aa)|Length, value: =width}
      - {label: Best possible match|Consensus sequence, value: "=sequence('AACDDEEFGGHIKKLLLMNPPQRRSSTVVWY', width)"}
      - {label: E-value, chance: 0.6, value: "=scientific(10 ^ (0 - 180 / position - (0.00..1.00)), 1)"}
      - {label: Domain|Pfam annotation, chance: 0.7, value: "=if(position < 3 or chance(0.15), '{family.name} domain', gap)"}
    rows: [{count: 5..15}]
    captions: ["Conserved motifs of the {family.name} proteins of {crop}"]
    mentions: ["{repeats} motifs were found ({table})."]
  # Terms with all their genes in one cell.
  - weight: 3
    cells:
      hits: =spread(1, 9)
      m1: &member "{crop.head}{if(crop.padded, '0', '')}{1..min(9, crop.chromosomes)}{if(crop.genomes, sequence(crop.genomes, 1), '')}{code(crop.tail)}"
      m2: *member
      m3: *member
      m4: *member
      m5: *member
      m6: *member
      m7: *member
      m8: *member
      m9: *member
    columns:
      - {label: Pathway ID|KEGG ID|ID, value: =code}
      - {label: Pathway|Description, value: =name}
      - {label: No. of genes|Count, value: =hits}
      - {label: Gene IDs|Genes, value: "=join(list(m1, if(hits > 1, m2), if(hits > 2, m3), if(hits > 3, m4), if(hits > 4, m5), if(hits > 5, m6), if(hits > 6, m7), if(hits > 7, m8), if(hits > 8, m9)), ',')"}
    rows: [{each: pathways, count: "spread(4, 14)", order: random}]
    captions: ["Pathways with genes that were differentially expressed in {crop} {contrast}"]
    mentions: ["The genes of each pathway are listed in {table}."]
  # Promoter elements of each member of a family.
  - weight: 2
    columns:
      - {label: Gene|, stub: true}
      - {id: element, each: elements, count: 8..13, let: {often: "=spread(0.02, 0.35)"}, value: "=if(found = 0 and fine, gap, found)"}
    cells: {found: "=binomial(10, often)"}
    rows: [{count: "spread(12, 44)", grows: true, label: "=italic('{crop.prefix}{family.name}{position}')"}]
    captions: ["Numbers of cis-acting elements within 2 kb upstream of the {family.name} genes of {crop}"]
    mentions: ["The promoters differed in their elements ({table})."]
  # Proteins as a database search names them.
  - weight: 2
    cells: {relative: "=if(chance(0.7), crop, pick(crops))", peptides: "=spread(2, 16)"}
    columns:
      - {label: Spot no.|Spot|No., value: =3 * position - (0..2)}
      - {label: Accession no.|NCBI accession, value: "=code('XP_0########.1')"}
      - {label: "Protein name (species of the best match)|Description", value: "[||PREDICTED: |putative ]{lower(name)}[||-like| {1..9}|, partial|, isoform X{1..3}] ({relative.species})"}
      - {label: No. of matched peptides|Peptides, value: =peptides}
      - {label: Score|Mascot score, value: =peptides * (32..70)}
      - {label: Sequence coverage (%)|SC (%), chance: 0.7, value: "=round(peptides * (2.0..4.0))"}
      - {label: Ratio (treated/control)|Fold change, value: "=round(pick(spread(1.50, 6.00), 0.15..0.66), 2)"}
    rows: [{each: proteins, count: "spread(8, 40)", order: random, grows: true}]
    captions: ["Proteins of {crop} that changed in abundance {contrast}, identified by MALDI-TOF/TOF"]
    mentions: ["The identified spots are listed in {table}."]
lists:
  ontology: |
    name; code
    Biological process|BP
      Carbohydrate metabolic process; GO:0005975
      Defense response; GO:0006952
      Response to oxidative stress; GO:0006979
      Response to water deprivation; GO:0009414
      Response to abscisic acid; GO:0009737
      Photosynthesis; GO:0015979
      Protein phosphorylation; GO:0006468
      Transmembrane transport; GO:0055085
      Cell wall organization; GO:0071555
      Flavonoid biosynthetic process; GO:0009813
    Molecular function|MF
      Catalytic activity; GO:0003824
      Oxidoreductase activity; GO:0016491
      Peroxidase activity; GO:0004601
      Heme binding; GO:0020037
      DNA-binding transcription factor activity; GO:0003700
      Protein kinase activity; GO:0004672
      Iron ion binding; GO:0005506
    Cellular component|CC
      Cell wall; GO:0005618
      Apoplast; GO:0048046
      Thylakoid; GO:0009579
      Plasma membrane; GO:0005886
      Photosystem II; GO:0009523
  pathways: |
    name; code
    Glycolysis/gluconeogenesis; ko00010
    Galactose metabolism; ko00052
    Ascorbate and aldarate metabolism; ko00053
    Cutin, suberine and wax biosynthesis; ko00073
    Photosynthesis; ko00195
    Cysteine and methionine metabolism; ko00270
    Arginine and proline metabolism; ko00330
    Phenylalanine metabolism; ko00360
    Glutathione metabolism; ko00480
    Starch and sucrose metabolism; ko00500
    α-Linolenic acid metabolism; ko00592
    Carotenoid biosynthesis; ko00906
    Nitrogen metabolism; ko00910
    Phenylpropanoid biosynthesis; ko00940
    Flavonoid biosynthesis; ko00941
    ABC transporters; ko02010
    Ribosome; ko03010
    MAPK signaling pathway; ko04016
    Plant hormone signal transduction; ko04075
    Protein processing in endoplasmic reticulum; ko04141
    Plant–pathogen interaction; ko04626
  elements: |
    name; core; role
    ABRE; ACGTG; Response to abscisic acid
    ARE; AAACCA; Anaerobic induction
    Box 4; ATTAAT; Part of a module for the response to light
    CAAT-box; CAAAT; Common in promoters and enhancers
    CAT-box; GCCACT; Expression in meristems
    CGTCA-motif; CGTCA; Response to methyl jasmonate
    G-box; CACGTG; Response to light
    GARE-motif; TCTGTTG; Response to gibberellin
    GT1-motif; GGTTAA; Response to light
    LTR; CCGAAA; Response to low temperature
    MBS; CAACTG; MYB binding site, induction by drought
    O2-site; GATGATGTGG; Regulation of storage proteins
    TATA-box; TATAAA; Core promoter element
    TCA-element; CCATCTTTTT; Response to salicylic acid
    TGA-element; AACGAC; Response to auxin
    W-box; TTGACC; WRKY binding site
  small_rnas: |
    name; target
    miR156; Squamosa promoter-binding-like protein
    miR159; GAMYB-like transcription factor
    miR160; Auxin response factor
    miR164; NAC domain-containing protein
    miR166; Class III homeodomain-leucine zipper protein
    miR167; Auxin response factor
    miR169; Nuclear transcription factor Y subunit A
    miR171; Scarecrow-like protein
    miR172; AP2-like ethylene-responsive transcription factor
    miR319; TCP family transcription factor
    miR393; Auxin signalling F-box protein
    miR395; ATP sulfurylase
    miR396; Growth-regulating factor
    miR397; Laccase
    miR398; Copper/zinc superoxide dismutase
  # One changed base, and the amino acids before and after.
  swaps: |
    name; becomes; old; new
    Ala; Thr; G; A
    Ala; Val; C; T
    Lys; Glu; A; G
    Leu; Pro; T; C
    Gly; Asp; G; A
    Ser; Ala; T; G
    Gln; His; G; C
    Pro; Thr; C; A
