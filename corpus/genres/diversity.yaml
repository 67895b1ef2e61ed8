about: Genetic diversity of markers and populations, distances between them, and the diversity of soil communities.
include: [shared/plants-genes, shared/plants]
cells:
  alleles: =spread(2, 14)
  effective: =round(1 + (alleles - 1) * (0.25..0.65), 2 + fine)
  he: =round(1 - 1 / effective, 2 + fine)
  ho: =round(he * outcrossing * (0.70..1.10), 2 + fine)
  shannon: =round(0.65 * ln(effective) + 0.35 * ln(alleles), 2 + fine)
  pic: =round(he - (1 - he) ^ 2 * 0.35 * min(1, 2 * he), 2 + fine)
  fis: =round(1 - ho / he, 2 + fine)
let:
  outcrossing: =0.15..1.00
parts:
  indices:
    - {label: Na|No. of alleles|Number of alleles, value: =alleles}
    - {label: Ne, chance: 0.7, value: =effective}
    - {label: I, chance: 0.5, value: =shannon}
    - {label: "=if(abbreviates or fine, 'Ho', 'Observed heterozygosity')", value: =ho}
    - {label: "=if(abbreviates or fine, 'He', 'Expected heterozygosity')", value: =he}
  means:
    - label: Mean|Average
      role: total
      cells: {alleles: "=round(sum(down(alleles)) / count(down(alleles)), 2)", effective: =rounded_mean(down(effective)), shannon: =rounded_mean(down(shannon)), ho: =rounded_mean(down(ho)), he: =rounded_mean(down(he)), pic: =rounded_mean(down(pic)), fis: =rounded_mean(down(fis))}
variants:
  - weight: 2.5
    columns:
      - {label: Locus|Marker, stub: true}
      - {label: Chr., chance: 0.3, value: =chromosome}
      - use: indices
      - {label: PIC|Polymorphism information content, value: =pic}
    rows: [{count: 7..28, grows: true, label: "{marker_prefix}{10..999}"}, {use: means}]
    captions: ["Diversity at {repeats} SSR loci in {panel_size} {crop} accessions", "Polymorphism of the microsatellite markers in {crop}"]
  - weight: 2
    cells: {alleles: 2.40..7.80}
    columns:
      - {label: Population|Origin|Group|, stub: true}
      - {label: N|Sample size, value: 8..60}
      - use: indices
      - {label: Fis|F, chance: 0.7, value: =fis}
      - {label: Private alleles, chance: 0.3, value: 0..9}
    rows:
      - one_of: [{each: land, count: 4..8}, {each: countries, count: 4..12}, {count: 3..9, label: "Pop{position}"}]
      - {use: means, chance: 0.7}
    captions: ["Genetic diversity within populations of {crop}", "Diversity indices of {crop} landraces by origin"]
  # Distances between points in a plane, so that they are symmetric.
  - weight: 1.5
    let: {diagonal: "=pick(0.000, none, blank)"}
    columns:
      - {label: Population|||, stub: true}
      - id: other
        each: pick(land, countries)
        count: 4..8
        let: {x: 0.000..0.250, y: 0.000..0.150}
        value: =if(position = other.position, diagonal, if(position > other.position, round(0.01 + sqrt((x - row_x) ^ 2 + (y - row_y) ^ 2), 3)))
    rows:
      - {each: "across(other, other)", let: {row_x: "=nth(across(x, other), position)", row_y: "=nth(across(y, other), position)"}}
    captions: ["Pairwise [Fst values|genetic distances] between populations of {crop}"]
    notes: ["Estimates are based on all polymorphic loci."]
    mentions: ["Differentiation between the populations was low to moderate ({table})."]
  # AMOVA, for groups of equal size.
  - weight: 1.2
    let: {groups: 3..9, each_size: 12..40, within: 4.000..30.000, among: "=round(within * (0.05..0.45), 3)"}
    columns:
      - {label: Source of variation|Source, stub: true}
      - {label: df|d.f., value: =df}
      - {label: Sum of squares|SS, value: =ss}
      - {label: MS, chance: 0.5, value: =ms}
      - {label: Variance component|Est. var., value: =component}
      - {label: Variation (%)|% of total, value: "=round(100 * component / (within + among), 1)"}
      - {label: P value, chance: 0.5, value: =p}
    rows:
      - {label: Among populations, cells: {df: =groups - 1, component: =among, ms: =within + each_size * among, ss: =ms * df, p: =probability(0.0001)}}
      - {label: Within populations, cells: {df: =groups * (each_size - 1), component: =within, ms: =within, ss: =ms * df}}
      - {label: Total, role: total, cells: {df: =sum(down(df)), ss: =sum(down(ss)), component: =within + among}}
    captions: ["Analysis of molecular variance (AMOVA) for {groups} populations of {crop}"]
    notes: ["Significance was tested with 999 permutations."]
    mentions: ["Most of the variation lay within populations ({table})."]
  # Microbial communities.
  - weight: 1.5
    let: {richness: "=spread(300, 3500)"}
    cells: {otus: "=vary(richness, 0.12)"}
    columns:
      - {label: Sample|Sample ID|, stub: true}
      - {label: Sequences|Reads, chance: 0.7, value: 28000..74000}
      - {label: OTUs|Observed OTUs|ASVs, value: =otus}
      - {label: Chao1, value: "=round(otus * (1.100..1.300), 1)"}
      - {label: ACE, chance: 0.5, value: "=round(otus * (1.100..1.300), 1)"}
      - {label: Shannon, value: "=round(ln(otus) * (0.720..0.820), 2)"}
      - {label: Simpson, chance: 0.6, value: 0.950..0.997}
      - {label: Coverage (%), chance: 0.5, value: 97.0..99.8}
    rows:
      - {each: compartments, count: 2..4, heading: Compartment, children: [{id: plot, count: 2..4, same: true, label: "{code}{position}"}]}
    captions: ["Richness and diversity of the [bacterial|fungal] communities associated with {crop}"]
    notes: ["Operational taxonomic units were defined at 97% similarity."]
    mentions: ["Up to {max(down(otus))} taxa were found in a sample ({table})."]
lists:
  compartments: |
    name; code
    Bulk soil; BS
    Rhizosphere; RS
    Rhizoplane; RP
    Root; R
notes:
  - "=if(abbreviates or fine, 'Ho and He, observed and expected heterozygosity.')"
mentions:
  - Expected heterozygosity ranged from {min(down(he))} to {max(down(he))} ({table}).
  - All loci were polymorphic in the material studied.
