about: Quantitative trait loci, associated markers, candidate genes and linkage maps of a crop.
include: [shared/plants-genes, shared/plants]
let:
  parents: =sample(crop.genotypes, 2)
  cross: "{first(parents)} × {last(parents)}"
  lines: =max(panel_size, 120)
  # Whether the traits stand in a plain column and head no groups.
  flat: =chance(0.55)
cells:
  lod: =round(spread(2.50, 9.00), 1 + fine)
  # What a locus explains follows from its LOD score and the size of the population.
  explained: =round(100 * (1 - 10 ^ (0 - 2 * lod / lines)), 1 + fine)
  additive: =round(pick(1, -1) * trait.mean * trait.cv / 100 * sqrt(explained / 100), decimals + 1)
  peak: =round(8 + 160 * start / chromosome_length, 1)
  log_p: =spread(3.10, 8.50)
  alleles: =pick('A/G', 'G/A', 'C/T', 'T/C', 'A/C', 'G/T', 'C/G', 'A/T')
parts:
  trait_name:
    - {label: Trait|Traits, when: flat, value: "=if(position = 1 or not(once), if(abbreviates, trait.abbr, trait.name))"}
  by_trait:
    - id: trait
      each: crop.traits
      count: 2..10
      grows: true
      heading: Trait|Traits
      label: =if(not(flat), if(abbreviates or fine, abbr, name))
      children: [{count: "spread(1, 6)", sort: chromosome_number * 10000000000 + start, label: =row_name}]
variants:
  - weight: 4
    cells:
      serial: =if(above(trait.name) = trait.name and above(chromosome_number) = chromosome_number, above(serial) + 1, 1)
      row_name: =italic(if(crop.genomes, 'Q{trait.abbr}-{chromosome}.{serial}', 'q{trait.abbr}{chromosome}.{serial}'))
    columns:
      - use: trait_name
      - {label: QTL|QTL name, stub: true}
      - {label: Chr.|Chromosome|LG, value: =chromosome}
      - {label: Env.|Year, chance: 0.3, value: =season - (0..2)}
      - {label: Position (cM)|Peak (cM), chance: 0.8, value: =peak}
      - one_of:
          - {label: Marker interval|Flanking markers, value: "{marker}–{next_marker}"}
          - {children: [{label: Left marker, value: =marker}, {label: Right marker, value: =next_marker}]}
          - {label: Nearest marker|Peak marker, value: =marker}
      - {label: CI (cM)|Interval (cM), chance: 0.3, value: "=range(peak - (1.0..7.9), peak + (1.0..9.0))"}
      - {label: "=noted('LOD', 'The threshold was 2.5.')", value: =lod}
      - {label: PVE (%)|R² (%)|Phenotypic variance explained (%), value: =explained}
      - {label: Additive effect|Add., value: =additive}
      - {label: Previously reported|Reference, chance: 0.3, value: "=if(chance(0.35), reference)"}
      - {label: Donor|Source of allele, chance: 0.3, value: "=if(additive > 0, first(parents), last(parents))"}
    rows: [{use: by_trait}]
    captions: ["QTLs detected in the {cross} population", "Quantitative trait loci for agronomic traits of {crop}, by [composite|inclusive] interval mapping in {lines} lines"]
    notes: ["A positive effect means that the allele of {first(parents)} raises the trait.", "LOD, logarithm of the odds."]
    mentions: ["A locus for {lower(trait.name)} on chromosome {chromosome} explained {explained}% of the variance ({table}).", "Both parents contributed favourable alleles."]
  - weight: 3
    cells: {row_name: =marker}
    columns:
      - use: trait_name
      - {label: SNP|Marker|Lead SNP, stub: true}
      - {label: Chr.|Chr, value: =chromosome}
      - one_of: [{label: Position (bp)|Position, value: =start, weight: 2}, {label: Position (Mb), value: "=round(start / 1000000, 2)"}]
      - {label: Alleles|Allele, chance: 0.6, when: marker_kind <> 'ssr', value: =alleles}
      - {label: MAF|Minor allele frequency, chance: 0.6, value: 0.05..0.49}
      - one_of: [{label: P value|p-value, value: "=scientific(10 ^ (0 - log_p), 2)"}, {label: −log10(P), value: =log_p}]
      - {label: R² (%)|PVE (%), chance: 0.8, value: "=round(100 * (1 - 10 ^ (0 - 2 * (log_p - 0.8) / lines)), 2)"}
      - {label: Known genes or QTLs in the region|Previously reported loci, chance: 0.25, value: "=if(chance(0.35), 'q{trait.abbr}{chromosome} {if(numbered_references, reference, \"({surname()} et al., {season - (2..14)})\")}', gap)"}
      - {label: Candidate gene, chance: 0.3, value: "=if(chance(0.7), locus, if(fine, none))"}
    rows: [{use: by_trait}]
    captions: ["Markers significantly associated with traits in {lines} {crop} accessions", "Marker–trait associations found by GWAS in {crop}"]
    mentions: ["{marker} was associated with {lower(trait.name)} ({table})."]
  - weight: 1.3
    let: {trait: =pick(crop.traits)}
    columns:
      - {label: Marker|Associated marker, value: =marker}
      - {label: Chr., value: =chromosome}
      - {label: Candidate gene|Gene ID, value: =locus}
      - {label: Distance (kb), chance: 0.6, value: "=spread(0.4, 240.0)"}
      - {label: Annotation|Predicted function, value: =annotation}
      - {label: Reference, chance: 0.3, value: "=if(chance(0.5), reference)"}
    rows: [{each: proteins, count: 4..20, order: random, grows: true, sort: chromosome_number}]
    captions: ["Candidate genes near the markers associated with {lower(trait.name)} in {crop}"]
    mentions: ["One candidate, {locus}, encodes {lower(name)} ({table})."]
  # A linkage map.
  - weight: 1.6
    let: {density: "=spread(14, 500)"}
    cells: {markers: "=round(density * (0.55..1.50))", length: 68.0..215.0, spacing: "=round(length / markers, 2)"}
    columns:
      - {label: Linkage group|Chromosome|LG, stub: true}
      - {label: Number of mapped markers|No. of markers, value: =markers}
      - {label: Distorted markers|Skewed loci, chance: 0.4, value: =skewed}
      - {label: Length (cM)|Map length (cM), value: =length}
      - {label: Mean interval (cM)|Density (cM/marker), value: =spacing}
      - {label: Largest gap (cM)|Max. gap (cM), chance: 0.6, value: =gap}
    rows:
      - {count: "=chromosome_count", label: "LG{position}|{position}|Chr{position}", cells: {skewed: "=binomial(markers, 0.03..0.20)", gap: "=round(spacing * 1.5 + (3.0..14.0), 1)"}}
      - {label: Total|Whole map, role: total, cells: {markers: =sum(down(markers)), length: =sum(down(length)), skewed: =sum(down(skewed))}}
    captions: ["Summary of the genetic map of the {cross} population", "Distribution of markers over the linkage groups of {crop}"]
    mentions: ["The map held {sum(down(markers))} markers and spanned {sum(down(length))} cM ({table})."]
  # Mendelian segregation.
  - weight: 1
    cells: {plants: 60..320, resistant: "=binomial(plants, ratio / (ratio + 1))", chi: "=round((resistant - ratio * (plants - resistant)) ^ 2 / (ratio * plants), 2)"}
    columns:
      - {label: Generation|Population, stub: true}
      - {label: Number of plants|Observed, children: [{label: Resistant|R, value: =resistant}, {label: Susceptible|S, value: =plants - resistant}, {label: Total, value: =plants}]}
      - {label: Expected ratio, value: "=if(ratio, '{ratio}:1', none)"}
      - {label: χ², value: "=either(chi, none)"}
      - {label: P value|P, value: "=either(p_of_chi_square(chi, 1), none)"}
    rows:
      - {label: =first(parents), cells: {plants: 10..30, resistant: =plants}}
      - {label: =last(parents), cells: {plants: 10..30, resistant: 0}}
      - {label: F1, cells: {plants: 8..24, resistant: =plants}}
      - {label: F2, let: {ratio: 3}}
      - {label: BC1, chance: 0.6, let: {ratio: 1}}
      - {label: RILs, chance: 0.4, let: {ratio: 1}}
    captions: ["Segregation of resistance to {disease} in the cross {cross}"]
    mentions: ["The counts were tested against the ratios expected for one dominant gene ({table})."]
  # Intervals and the genes in them.
  - weight: 1.3
    cells: {found: "=if(chance(0.15), 0, spread(1, 7))", size: =0.10..2.40, from: "=round(start / 1000000, 2)"}
    stub_columns: 1
    columns:
      - {label: Trait, value: "=if(position = 1 or not(once), trait.name)"}
      - {label: Chr., value: =chromosome}
      - {label: Physical interval (Mb)|Region (Mb), value: "=range(from, from + size)"}
      - {label: Number of significant SNPs|SNPs, chance: 0.6, value: "=spread(1, 40)"}
      - {label: Number of differentially expressed genes|DEGs, chance: 0.7, value: =found}
      - {label: Differentially expressed genes in the interval|Candidate genes, value: "=if(found > 0, join(sample(neighbours, found), ','), gap)"}
    rows: [{id: trait, each: crop.traits, count: 2..7, label: =blank, children: [{count: "spread(1, 4)", sort: chromosome_number}]}]
    captions: ["Associated regions of {crop} and the differentially expressed genes within them"]
    mentions: ["Mapping and expression together narrowed the list of candidates ({table})."]
  # Earlier studies.
  - weight: 1.2
    cells: {found: 2..14, least: 2.5..8.0}
    columns:
      - {label: Cross|Parents|Mapping population, value: "{join(sample(crop.genotypes, 2), '×')}"}
      - {label: Population type (size)|Type and size, value: "[RIL|RIL|DH|F2|F2:3|BC2F2] ({90..320})"}
      - {label: Markers|Marker system, chance: 0.6, value: "[SSR|SSR|SNP|SNP|SSR, AFLP|DArT]"}
      - {label: Traits studied|Traits, value: "=join(sample(crop.traits, 1..if(wordy, 5, 2)), ',')"}
      - {label: No. of QTLs, value: =found}
      - {label: Range of the phenotypic variance explained (%)|PVE (%), chance: 0.7, value: "=if(chance(0.2), gap, range(least, least + (3.0..25.0)))"}
      - {label: Reference|References, value: =reference}
    rows: [{count: 5..20, grows: true}]
    captions: ["Published studies of QTLs for agronomic traits in {crop}"]
    mentions: ["Earlier mapping studies are collected in {table}."]
