# Genes, their functions and their markers.
document:
  family: =pick(families)
  marker_kind: =pick('snp', 'snp', 'array', 'ssr')
  marker_prefix: =if(crop = 'rice', 'RM', if(crop = 'wheat', pick('Xgwm', 'Xwmc', 'Xbarc'), if(crop = 'maize', 'umc', '{crop.prefix}SSR')))
let:
  chromosome_count: =crop.chromosomes * if(crop = 'wheat' or crop = 'oat', 3, 1)
  chromosome_length: =round(crop.size * 850000 / chromosome_count)
cells:
  start: =round(chromosome_length * (0.01000000..0.99000000))
  gene_length: =spread(900, 9000)
  marker: =if(marker_kind = 'snp', 'S{chromosome}_{ungrouped(start)}', if(marker_kind = 'array', code('AX-9#######'), '{marker_prefix}{10..999}'))
  next_marker: =if(marker_kind = 'snp', 'S{chromosome}_{ungrouped(start + (90000..900000))}', if(marker_kind = 'array', code('AX-9#######'), '{marker_prefix}{10..999}'))
  accession: =code(if(fine, 'XM_01#######', 'XM_00#######'))
  # A protein as a database describes it, in a row that repeats for `proteins`.
  annotation: "=if(wordy, '[{name}|{name} {1..12}|Probable {lower(name)} {1..9}|Similar to {lower(name)} ({symbol}{1..9})|PREDICTED: {lower(name)}-like isoform X{1..3}|{name}, putative, expressed|{name}; {role}|{name} ({relative.species})]', '{name}[|||, putative| {1..9}|-like]')"
  relative: =pick(crops)
  # The identifiers of up to eight genes on the row's chromosome.
  stem: "{crop.head}{if(crop.padded and chromosome_number < 10, '0')}{chromosome}"
  neighbours: =list(locus, '{stem}{code(crop.tail)}', '{stem}{code(crop.tail)}', '{stem}{code(crop.tail)}', '{stem}{code(crop.tail)}', '{stem}{code(crop.tail)}', '{stem}{code(crop.tail)}', '{stem}{code(crop.tail)}')
  orthologue: "AT{1..5}G{1..5}{code('###')}0"
lists:
  families: |
    name; residues; home
    WRKY; 350; Nucleus
    NAC; 340; Nucleus
    MYB; 310; Nucleus
    bZIP; 320; Nucleus
    bHLH; 360; Nucleus
    ARF; 780; Nucleus
    GRAS; 560; Nucleus
    TCP; 330; Nucleus
    Dof; 310; Nucleus
    HSF; 390; Nucleus
    SWEET; 260; Plasma membrane
    HAK; 770; Plasma membrane
    NRT; 560; Plasma membrane
    PIP; 285; Plasma membrane
    CIPK; 450; Cytoplasm
    GST; 230; Cytoplasm
    LOX; 870; Chloroplast
    TPS; 820; Cytoplasm
  proteins: |
    name; symbol; role
    ABC transporter G family member; ABCG; export of cutin precursors and hormones across the plasma membrane
    Abscisic acid receptor; PYL; inhibits clade A protein phosphatases when the hormone is bound
    1-Aminocyclopropane-1-carboxylate oxidase; ACO; catalyses the last step in the biosynthesis of ethylene
    Aquaporin; PIP; transport of water and small neutral solutes across membranes
    Ascorbate peroxidase; APX; removes hydrogen peroxide in the ascorbate–glutathione cycle
    Auxin efflux carrier component; PIN; polar transport of auxin
    Auxin response factor; ARF; binds to auxin response elements in the promoters of early genes
    Beta-glucosidase; BGLU; hydrolysis of O-glycosyl compounds
    bZIP transcription factor; bZIP; regulates genes that respond to abscisic acid
    Calcium-dependent protein kinase; CDPK; relays calcium signals by phosphorylating channels and oxidases
    Catalase; CAT; breaks down hydrogen peroxide in peroxisomes
    Cellulose synthase catalytic subunit; CESA; synthesis of cellulose in the primary and secondary cell wall
    Chalcone synthase; CHS; first committed step of the flavonoid pathway
    Chitinase; CHI; degrades the cell walls of fungal pathogens
    Chlorophyll a/b-binding protein, chloroplastic; LHCB; light harvesting in photosystem II
    Cinnamyl alcohol dehydrogenase; CAD; last step in the synthesis of monolignols
    Cytochrome P450; CYP; monooxygenase activity, heme and iron ion binding
    Cytokinin dehydrogenase; CKX; irreversible degradation of cytokinins
    Dehydrin; DHN; protects membranes and proteins during dehydration
    E3 ubiquitin-protein ligase; PUB; marks proteins for degradation by the 26S proteasome
    Ethylene-responsive transcription factor; ERF; binds to the GCC box of defence-related genes
    Expansin; EXPA; loosens the cell wall during growth
    F-box domain-containing protein; FBX; substrate recognition in the SCF ubiquitin ligase complex
    Fructose-bisphosphate aldolase; FBA; glycolysis and the Calvin cycle
    GDSL esterase/lipase; GELP; lipid metabolism and formation of the cuticle
    Gibberellin 20-oxidase; GA20ox; biosynthesis of active gibberellins, stem elongation
    Glutamine synthetase; GS; assimilation of ammonium
    Glutathione S-transferase; GST; conjugates glutathione to toxic electrophiles
    Heat shock protein; HSP; molecular chaperone that prevents the aggregation of unfolded proteins
    High-affinity nitrate transporter; NRT; uptake of nitrate at low external concentrations
    Late embryogenesis abundant protein; LEA; tolerance of desiccation in seeds and vegetative tissues
    Leucine-rich repeat receptor-like protein kinase; RLK; perception of signals at the cell surface
    Lipoxygenase; LOX; oxygenation of polyunsaturated fatty acids, synthesis of jasmonate
    MADS-box transcription factor; MADS; control of flowering time and floral organ identity
    Mitogen-activated protein kinase; MPK; signal transduction in response to biotic and abiotic stress
    MYB transcription factor; MYB; regulation of phenylpropanoid metabolism
    NAC domain-containing protein; NAC; regulation of senescence and of responses to stress
    NB-ARC disease resistance protein; RGA; recognition of pathogen effectors, hypersensitive response
    9-cis-Epoxycarotenoid dioxygenase; NCED; rate-limiting step in the biosynthesis of abscisic acid
    Non-specific lipid-transfer protein; LTP; deposition of wax and cutin
    Pathogenesis-related protein; PR; marker of systemic acquired resistance
    Pectinesterase; PME; demethylesterification of pectin in the cell wall
    Pentatricopeptide repeat-containing protein; PPR; editing and splicing of RNA in chloroplasts and mitochondria
    Peroxidase; POD; lignification and response to oxidative stress
    Phenylalanine ammonia-lyase; PAL; entry point of the phenylpropanoid pathway
    Potassium transporter; HAK; high-affinity uptake of potassium by roots
    Protein phosphatase 2C; PP2C; negative regulator of abscisic acid signalling
    Pyrroline-5-carboxylate synthase; P5CS; biosynthesis of proline under osmotic stress
    Sodium/hydrogen exchanger; NHX; sequesters sodium in the vacuole
    Sucrose synthase; SUS; cleavage of sucrose in sink tissues
    Superoxide dismutase; SOD; converts superoxide to hydrogen peroxide
    Thioredoxin; TRX; cell redox homeostasis
    Trehalose-6-phosphate synthase; TPS; sugar signalling and biosynthesis of trehalose
    UDP-glycosyltransferase; UGT; glycosylation of hormones and secondary metabolites
    Wall-associated receptor kinase; WAK; senses fragments of pectin released from the cell wall
    WRKY transcription factor; WRKY; binds to the W-box and regulates defence responses
    Xyloglucan endotransglucosylase/hydrolase; XTH; cuts and rejoins xyloglucan chains in growing walls
    Zinc finger protein, C2H2 type; ZFP; transcriptional repressor in responses to cold and salt
background:
  - "Nucleic acids // Genomic DNA was extracted from young leaves by the CTAB method, and total RNA with a commercial kit followed by digestion with DNase. Purity was judged from the absorbance at 260 and 280 nm, and integrity on agarose gels. Only samples without signs of degradation were used. First-strand cDNA was made from [one|two] micrograms of RNA with an oligo(dT) primer and diluted [five|ten]-fold."
  - "Quantitative PCR // Reactions were run in [10|20] µL with SYBR Green. After {2..10} min at 95 °C, the programme had 40 cycles of 15 s at 95 °C and {30..45} s at the annealing temperature. A melting curve confirmed that each pair of primers gave a single product. Expression was calculated relative to the reference gene by the comparative threshold method, from {replicates} biological replicates that were each measured three times."
  - "The reference genome of {crop} spans about {crop.size} Mb. Its release made it possible to list whole gene families and to place markers on a physical map, but the function of most genes is still inferred from their likeness to those of Arabidopsis. Duplication complicates such inference, because copies often divide the ancestral role between them or take on new ones. Patterns of expression give a first clue to which copy does what."
  - "Sequence analysis // Candidate proteins were found by searching the {crop} genome with hidden Markov profiles and with known sequences from other species. Hits that lacked the complete domain were discarded, and only the longest transcript of each gene was kept. The sequences were aligned with [MUSCLE|MAFFT|ClustalW], and a tree was built by [maximum likelihood|neighbour joining] with 1000 bootstrap replicates."
  - "Library preparation // Libraries with inserts of about {3..5}00 bp were sequenced from both ends. Adapters and bases of low quality were trimmed, and reads shorter than {36..75} bases were dropped. The rest were aligned to the {crop} reference with [HISAT2|STAR|BWA], allowing for a few mismatches. Reads that matched several places equally well were left out of the counts. The raw data have been deposited under accession {code('PRJNA######')}."
  - "Genotyping // Markers with more than {10..20}% of missing calls or with a minor allele frequency below 5% were removed. The remainder covered all chromosomes, although they were sparse around the centromeres. Relatedness among the lines was estimated from the same data and included in the model, since ignoring it gives many false signals. Thresholds of significance were set by [permutation|controlling the false discovery rate]."
  - "Most traits of agronomic value in {crop} are governed by many loci of small effect, whose expression depends on the environment. Regions that are detected in several trials and in unrelated populations are the most useful to breeders. Even these usually hold dozens of genes, so fine mapping and functional tests are needed before a causal variant can be named. Closely linked markers can serve for selection in the meantime."
  - "Members of the {family.name} family, among others, have repeatedly been linked to the response to {stress} stress. Some are induced within an hour and return to their former level by the next day, while others rise slowly and stay high. The early ones probably relay the signal, and the late ones maintain the adjusted state. Overexpression often improves survival but slows growth, which limits its direct use in crops."
