about: Reads, assemblies, annotations and repeats of plant genomes and transcriptomes.
include: [shared/plants-genes, shared/plants]
let:
  depth: =spread(12000000, 70000000)
  gc: =41.00..54.00
cells:
  raw: =2 * round(depth / 2 * (0.8000000..1.2500000))
  clean: =2 * round(raw / 2 * (0.940000..0.990000))
  mapped: =round(clean * (0.820000..0.960000))
  unique: =round(mapped * (0.880000..0.970000))
  q30: =90.00..95.50
variants:
  - weight: 4
    let: {repeated: "=pick(1, 2, 3, 3)"}
    columns:
      - {label: Sample|Library|Sample name||, stub: true}
      - {label: Raw reads|Total number of raw reads, value: =raw}
      - {label: Clean reads|Reads after quality filtering, value: =clean}
      - {label: Clean bases (Gb), chance: 0.5, value: "=round(clean * 150 / 1000000000, 2)"}
      - {label: Q20 (%), chance: 0.4, value: "=round(60.5 + 0.4 * q30, 2)"}
      - {label: Q30 (%), chance: 0.6, value: =q30}
      - {label: GC (%)|GC content (%), chance: 0.6, value: "=normal(gc, 0.5)"}
      - chance: 0.7
        one_of:
          - {children: [{label: Mapped reads, value: "=share(mapped, clean)"}, {label: Uniquely mapped reads|Reads mapped to a single position (% of clean reads), value: "=share(unique, clean)"}]}
          - {children: [{label: Mapped reads, value: =mapped}, {label: Mapped to the reference genome (%)|Mapping rate (%), value: "=round(100 * mapped / clean, 2)"}]}
    rows:
      - id: source
        each: pick(tissues, conditions)
        count: if(repeated = 1, 4, 2)..5
        label: =blank
        children: [{count: repeated, label: "=if(repeated = 1, source.name, '{source.code}-{position}|{source.code}_{position}|{source.code}{position}')"}]
      - {label: Total, role: total, chance: 0.25, cells: {raw: =sum(down(raw)), clean: =sum(down(clean)), mapped: =sum(down(mapped)), unique: =sum(down(unique))}}
    captions: ["Summary of the RNA-seq data of {crop}", "Sequencing output and quality for each library", "Statistics of the reads obtained from {crop} samples"]
    mentions: ["The libraries gave {min(down(clean))} to {max(down(clean))} clean reads each ({table})."]
  # An assembly.
  - weight: 2.5
    columns:
      - {label: Feature|Statistic|Item|, stub: true}
      - each: crop.genotypes
        count: 1..4
        label: =if(repeats = 1, 'Value', name)
        let:
          total: =round(crop.size * (900000.0..1040000.0) + (0..99999))
          contigs: =spread(300, 40000)
          n50: =round(min(total / contigs * (3.00..9.00), chromosome_length / 3))
          gene_count: =round((27000..41000) * if(crop.size > 10000, 3, 1))
        value: =figure
    rows:
      - {label: Assembly size (bp)|Total length (bp), cells: {figure: =total}}
      - {label: Number of contigs, cells: {figure: =contigs}}
      - {label: Contig N50 (bp), cells: {figure: =n50}}
      - {label: Contig N90 (bp), chance: 0.4, cells: {figure: "=round(n50 * (0.120..0.300))"}}
      - {label: Longest contig (bp), chance: 0.7, cells: {figure: "=round(n50 * (2.100..2.900))"}}
      - {label: Mean contig length (bp), chance: 0.4, cells: {figure: =round(total / contigs)}}
      - {label: Number of scaffolds, chance: 0.6, cells: {figure: "=round(contigs * (0.20..0.70))"}}
      - {label: Anchored to chromosomes (%), chance: 0.5, cells: {figure: 88.0..99.4}}
      - {label: GC content (%), cells: {figure: "=normal(gc - 7, 0.2)"}}
      - {label: Share of repetitive sequence (%), chance: 0.6, cells: {figure: "=round(min(86, 12 * ln(crop.size) - 28) + (-2.0..2.0), 1)"}}
      - {label: Number of predicted protein-coding genes|Protein-coding genes, cells: {figure: =gene_count}}
      - {label: Mean gene length (bp), chance: 0.5, cells: {figure: 2800..4400}}
      - {label: Exons per gene, chance: 0.4, cells: {figure: 4.3..5.8}}
      - {label: Complete BUSCOs (%), chance: 0.7, cells: {figure: 92.0..99.1}}
    captions: ["Statistics of the genome assembly and annotation of {crop}", "Summary of the {crop.species} assembly"]
    mentions: ["The assembly spans {total} bp in {contigs} contigs ({table})."]
  - weight: 1.2
    let: {unigenes: 38000..160000, known: 0.600..0.800}
    cells: {hits: "=round(unigenes * known * reach * (0.940..1.000))"}
    columns:
      - {label: Database, stub: true}
      - {label: Number of unigenes|Annotated, value: =hits}
      - {label: Percentage (%)|%, value: "=round(100 * hits / unigenes, 2)"}
    rows:
      - {each: databases, count: 5..8}
      - {label: Annotated in at least one database, cells: {hits: =round(unigenes * known)}}
      - {label: Total unigenes|All unigenes, role: total, cells: {hits: =unigenes}}
    captions: ["Functional annotation of the {crop} unigenes"]
    mentions: ["Of {unigenes} unigenes, {round(unigenes * known)} had a match in some database ({table})."]
  # Microsatellites by the number of repeats.
  - weight: 1
    let: {many: "=spread(200, 6000)"}
    cells: {found: "=if(motif.size = 2 and times.position = 1, none, binomial(many, (0.70..1.00) * motif.share * motif.decay ^ (times.position - 1)))", all: "=sum(across(found, times))"}
    columns:
      - {label: Motif|Repeat type, stub: true}
      - {label: Number of repeats, children: [{id: times, count: 5..8, label: =position + 4, value: =found}]}
      - {label: Total, value: =all}
    rows:
      - {id: motif, each: motifs}
      - {label: Total, role: total, cells: {found: =sum(down(found))}}
    captions: ["Frequency of simple sequence repeats in the {crop} transcriptome"]
    mentions: ["Short motifs were by far the most frequent ({table})."]
  # Variants by chromosome.
  - weight: 1.3
    let: {rate: "=spread(0.3, 7.0)"}
    cells: {length: "=round(chromosome_length * (0.7000000..1.3500000))", snps: "=round(length / 1000 * rate * (0.70..1.30))", indels: "=round(snps * (0.120..0.200))"}
    columns:
      - {label: Chromosome|Chr., stub: true}
      - {label: Length (bp), value: =length}
      - {label: SNPs|No. of SNPs, value: =snps}
      - {label: InDels, chance: 0.7, value: =indels}
      - {label: SNPs per kb|Density (/kb), value: "=round(1000 * snps / length, 2)"}
    rows:
      - {count: =chromosome_count, label: "Chr{position}|{position}"}
      - {label: Total, role: total, cells: {length: =sum(down(length)), snps: =sum(down(snps)), indels: =sum(down(indels))}}
    captions: ["Distribution of variants over the chromosomes of {crop}"]
    mentions: ["In all, {sum(down(snps))} SNPs passed the filters ({table})."]
lists:
  tissues: |
    name; code
    Root; R
    Stem; S
    Leaf; L
    Flower; F
    Seedling; SD
  conditions: |
    name; code; likelihood
    Control; CK; 999
    6 h; T6h
    12 h; T12h
    24 h; T24h
    Recovery; RE
  databases: |
    name; reach
    NR; 0.97
    NT; 0.80
    Swiss-Prot; 0.68
    Pfam; 0.63
    GO; 0.60
    KEGG; 0.38
    KOG|COG; 0.33
    eggNOG; 0.86
  motifs: |
    name; size; share; decay
    Dinucleotide|Di-; 2; 0.95; 0.65
    Trinucleotide|Tri-; 3; 0.90; 0.42
    Tetranucleotide|Tetra-; 4; 0.07; 0.25
    Pentanucleotide|Penta-; 5; 0.02; 0.2
    Hexanucleotide|Hexa-; 6; 0.02; 0.3
