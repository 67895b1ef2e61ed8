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
  accession: =code(if(fine, 'XM_0########', 'M@######'))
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
    name; symbol
    ABC transporter G family member; ABCG
    Abscisic acid receptor; PYL
    1-Aminocyclopropane-1-carboxylate oxidase; ACO
    Aquaporin; PIP
    Ascorbate peroxidase; APX
    Auxin efflux carrier component; PIN
    Auxin response factor; ARF
    Beta-glucosidase; BGLU
    bZIP transcription factor; bZIP
    Calcium-dependent protein kinase; CDPK
    Catalase; CAT
    Cellulose synthase catalytic subunit; CESA
    Chalcone synthase; CHS
    Chitinase; CHI
    Chlorophyll a/b-binding protein, chloroplastic; LHCB
    Cinnamyl alcohol dehydrogenase; CAD
    Cytochrome P450; CYP
    Cytokinin dehydrogenase; CKX
    Dehydrin; DHN
    E3 ubiquitin-protein ligase; PUB
    Ethylene-responsive transcription factor; ERF
    Expansin; EXPA
    F-box domain-containing protein; FBX
    Fructose-bisphosphate aldolase; FBA
    GDSL esterase/lipase; GELP
    Gibberellin 20-oxidase; GA20ox
    Glutamine synthetase; GS
    Glutathione S-transferase; GST
    Heat shock protein; HSP
    High-affinity nitrate transporter; NRT
    Late embryogenesis abundant protein; LEA
    Leucine-rich repeat receptor-like protein kinase; RLK
    Lipoxygenase; LOX
    MADS-box transcription factor; MADS
    Mitogen-activated protein kinase; MPK
    MYB transcription factor; MYB
    NAC domain-containing protein; NAC
    NB-ARC disease resistance protein; RGA
    9-cis-Epoxycarotenoid dioxygenase; NCED
    Non-specific lipid-transfer protein; LTP
    Pathogenesis-related protein; PR
    Pectinesterase; PME
    Pentatricopeptide repeat-containing protein; PPR
    Peroxidase; POD
    Phenylalanine ammonia-lyase; PAL
    Potassium transporter; HAK
    Protein phosphatase 2C; PP2C
    Pyrroline-5-carboxylate synthase; P5CS
    Sodium/hydrogen exchanger; NHX
    Sucrose synthase; SUS
    Superoxide dismutase; SOD
    Thioredoxin; TRX
    Trehalose-6-phosphate synthase; TPS
    UDP-glycosyltransferase; UGT
    Wall-associated receptor kinase; WAK
    WRKY transcription factor; WRKY
    Xyloglucan endotransglucosylase/hydrolase; XTH
    Zinc finger protein, C2H2 type; ZFP
background:
  - "Nucleic acids // Genomic DNA was extracted from young leaves by the CTAB method, and total RNA with a commercial kit followed by digestion with DNase. Purity was judged from the absorbance at 260 and 280 nm, and integrity on agarose gels. Only samples without signs of degradation were used. First-strand cDNA was made from [one|two] micrograms of RNA with an oligo(dT) primer and diluted [five|ten]-fold."
  - "Quantitative PCR // Reactions were run in [10|20] µL with SYBR Green. After {2..10} min at 95 °C, the programme had 40 cycles of 15 s at 95 °C and {30..45} s at the annealing temperature. A melting curve confirmed that each pair of primers gave a single product. Expression was calculated relative to the reference gene by the comparative threshold method, from {replicates} biological replicates that were each measured three times."
  - "The reference genome of {crop} spans about {crop.size} Mb. Its release made it possible to list whole gene families and to place markers on a physical map, but the function of most genes is still inferred from their likeness to those of Arabidopsis. Duplication complicates such inference, because copies often divide the ancestral role between them or take on new ones. Patterns of expression give a first clue to which copy does what."
  - "Sequence analysis // Candidate proteins were found by searching the {crop} genome with hidden Markov profiles and with known sequences from other species. Hits that lacked the complete domain were discarded, and only the longest transcript of each gene was kept. The sequences were aligned with [MUSCLE|MAFFT|ClustalW], and a tree was built by [maximum likelihood|neighbour joining] with 1000 bootstrap replicates."
  - "Library preparation // Libraries with inserts of about {3..5}00 bp were sequenced from both ends. Adapters and bases of low quality were trimmed, and reads shorter than {36..75} bases were dropped. The rest were aligned to the {crop} reference with [HISAT2|STAR|BWA], allowing for a few mismatches. Reads that matched several places equally well were left out of the counts. The raw data have been deposited under accession {code('PRJNA######')}."
  - "Genotyping // Markers with more than {10..20}% of missing calls or with a minor allele frequency below 5% were removed. The remainder covered all chromosomes, although they were sparse around the centromeres. Relatedness among the lines was estimated from the same data and included in the model, since ignoring it gives many false signals. Thresholds of significance were set by [permutation|controlling the false discovery rate]."
  - "Most traits of agronomic value in {crop} are governed by many loci of small effect, whose expression depends on the environment. Regions that are detected in several trials and in unrelated populations are the most useful to breeders. Even these usually hold dozens of genes, so fine mapping and functional tests are needed before a causal variant can be named. Closely linked markers can serve for selection in the meantime."
  - "Members of the {family.name} family, among others, have repeatedly been linked to the response to {stress} stress. Some are induced within an hour and return to their former level by the next day, while others rise slowly and stay high. The early ones probably relay the signal, and the late ones maintain the adjusted state. Overexpression often improves survival but slows growth, which limits its direct use in crops."
