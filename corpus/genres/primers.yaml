about: The primers of a study in plant genetics, with their sequences and products.
include: [shared/plants-genes, shared/plants]
let:
  ends: =chance(0.2)
  purpose: quantitative real-time PCR|qRT-PCR|expression analysis|RT-qPCR
cells:
  forward: =if(ends, '5′-{sequence("ACGT", 18..24)}-3′', sequence('ACGT', 18..25))
  reverse: =if(ends, '5′-{sequence("ACGT", 18..24)}-3′', sequence('ACGT', 18..25))
parts:
  genes:
    - {each: proteins, count: "spread(3, 22)", order: random, grows: true, label: &gene "=italic('{if(fine, crop.prefix)}{symbol}{1..9}')"}
    - {label: =italic('Actin|UBQ|GAPDH|EF1α'), chance: 0.7, let: {name: Reference gene}}
  pair:
    - {label: Forward primer (5′–3′)|Forward primer sequence (5′ to 3′)|Forward|Forward sequence, value: =forward}
    - {label: Reverse primer (5′–3′)|Reverse primer sequence (5′ to 3′)|Reverse|Reverse sequence, value: =reverse}
  product:
    - {label: Product size (bp)|Amplicon (bp)|Size (bp), chance: 0.5, value: 80..260}
    - {label: Ta (°C)|Annealing temperature (°C), chance: 0.3, value: 55..62}
variants:
  - weight: 3
    columns:
      - {label: Gene|Gene name|Target, stub: true}
      - one_of: [{label: Gene ID|Locus, value: =locus}, {label: Accession no.|GenBank accession, value: =accession}, {label: Description|Gene annotation, value: "=if(symbol, annotation, name)"}]
        chance: 0.6
      - use: pair
      - use: product
      - {label: Efficiency (%), chance: 0.15, value: 91.0..107.0}
    rows: [{use: genes}]
  # A record of two lines for each gene.
  - weight: 3
    nesting: columns
    let: {prefixed: =chance(0.6)}
    columns:
      - {label: Gene|Target gene|Name, stub: true}
      - {label: Accession|Accession number, chance: 0.4, value: =number}
      - {label: Primer|Direction, when: not(prefixed), value: =direction}
      - {label: Primer sequence (5′–3′)|Sequence, value: "=if(prefixed and direction, '{initials(direction)}: {bases}', bases)"}
      - {label: Product (bp)|Length (bp), chance: 0.6, value: =size}
      - {label: Reference|Source, chance: 0.25, value: =source}
    rows:
      - each: proteins
        count: spread(3, 14)
        order: random
        grows: true
        label: *gene
        cells: {number: =accession, size: 80..260, source: "=pick('This study', reference)"}
        children:
          - {let: {direction: Forward}, cells: {bases: =forward}}
          - {let: {direction: Reverse}, cells: {bases: =reverse}}
  # A line for each primer.
  - weight: 2.5
    let: {purpose: cloning and expression analysis}
    columns:
      - {label: Primer|Primer name|Name, stub: true}
      - {label: Sequence (5′–3′)|Primer sequence|Sequence, value: "{if(use_of <> 'qRT-PCR', pick('CGGGATCC', 'GCTCTAGA', 'GGGGTACC', 'CACC', 'ACGGGGGACTCTAGAGGATCC', 'GGGGACAAGTTTGTACAAAAAAGCAGGCT'))}{sequence('ACGT', 18..25)}"}
      - {label: Purpose|Use|Application, chance: 0.55, value: "=if(is_first or fine, use_of)"}
    rows:
      - each: proteins
        count: spread(2, 14)
        order: random
        grows: true
        label: =blank
        let: {gene: "{crop.prefix}{symbol}{1..9}", use_of: "=pick('qRT-PCR', 'qRT-PCR', 'Cloning', 'Construction of the overexpression vector', 'Subcellular localization', 'Yeast two-hybrid', 'Amplification of the promoter for the GUS reporter')"}
        children: [{label: "{gene}-F", let: {is_first: 1}}, {label: "{gene}-R"}]
  # Microsatellites.
  - weight: 1.3
    let: {purpose: SSR analysis|microsatellite genotyping}
    cells: {shortest: 100..290}
    columns:
      - {label: Marker|Locus, stub: true}
      - {label: Chr.|LG, chance: 0.5, value: =chromosome}
      - {label: Repeat motif|Motif, value: "([AG|CT|GA|AT|TC|AAG|CTT|GCC|ATC|AGAT]){5..19}"}
      - use: pair
      - {label: Ta (°C), chance: 0.6, value: 52..60}
      - {label: Allele size (bp)|Size range (bp), value: "=range(shortest, shortest + 2 * (4..30))"}
    rows: [{count: 6..24, grows: true, label: "{marker_prefix}{10..999}"}]
captions:
  - Primers used [in this study|for {purpose}]
  - Sequences of the primers used for {purpose} in {crop}
  - List of [oligonucleotides|primers] for {purpose}
notes:
  - All primers were designed from the {crop} reference sequence.
mentions:
  - The primers are listed in {table}.
  - Each pair was tested on a dilution series before use.
