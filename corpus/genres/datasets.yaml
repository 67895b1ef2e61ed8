about: The sizes and splits of data sets.
include: [shared/computing]
let:
  unit: =first(task.unit)
  held_out: =pick(0.1, 0.1, 0.15, 0.2)
  has_validation: =chance(0.8)
  corpus: =pick(corpora)
  corpus_size: =spread(900, 400000)
cells:
  test: =round(size * held_out, 0)
  validation: =if(has_validation, round(size * 0.1, 0))
  train: =size - test - validation
lists:
  corpora: |
    name; heading; counted
    named entities; Entity type|Label; Mentions
      Person
      Organization
      Location
      Date
      Product
      Event
      Quantity
      Work of art
      Law
      Facility
      Nationality
    street scenes; Class|Category; Instances
      Car
      Pedestrian
      Truck
      Bus
      Bicycle
      Motorcycle
      Traffic sign
      Traffic light
      Trailer
      Barrier
      Cone
    network traffic; Traffic class|Label; Flows
      Benign
      DDoS
      Port scan
      Brute force
      Botnet
      Web attack
      Infiltration
      Spoofing
    emotion; Emotion|Label; Utterances
      Neutral
      Joy
      Anger
      Sadness
      Surprise
      Fear
      Disgust
    multilingual text; Language; Sentences
      English
      German
      Spanish
      French
      Chinese
      Russian
      Arabic
      Hindi
      Turkish
      Vietnamese
      Finnish
      Korean
      Swahili
      Tamil
      Basque
      Yoruba
    source code; Language; Functions
      Python
      Java
      JavaScript
      C++
      Go
      PHP
      Rust
      Ruby
      Kotlin
      Scala
    page layout; Element|Class; Regions
      Text
      List item
      Section header
      Figure
      Table
      Caption
      Formula
      Footnote
      Page footer
      Title
    surface defects; Defect type; Images
      No defect
      Scratch
      Crack
      Dent
      Inclusion
      Pitting
      Stain
      Burr
parts:
  splits:
    - {label: Train|Training|\#Train, value: =train}
    - {label: Val.|Dev|Validation, value: =validation}
    - {label: Test, value: =test}
variants:
  - weight: 4
    columns:
      - {label: Dataset|Benchmark|Name, stub: true}
      - {label: Classes|\#Classes, chance: 0.7, value: =classes}
      - {label: "=if(chance(0.5), unit)", use: splits}
      - {label: Total|All, chance: 0.6, value: =size}
      - {label: Metric, chance: 0.2, value: =metric}
    rows:
      - {id: set, each: task.sets, count: 3..8}
      - &total
        label: Total|All|Overall
        role: total
        chance: 0.5
        cells: {size: =sum(down(size)), train: =sum(down(train)), validation: =sum(down(validation)), test: =sum(down(test))}
  - weight: 2
    columns:
      - {label: Statistic|Dataset|, stub: true}
      - {id: set, each: task.sets, count: 2..5, value: =figure}
    rows:
      - {label: "{unit}|\\# {unit}", cells: {figure: =size}}
      - {label: Classes, when: first(task.sets).classes, cells: {figure: =classes}}
      - label: Split|
        children:
          - {label: Training, cells: {figure: "=set.size - held - if(has_validation, held)"}}
          - {label: Validation, when: has_validation, cells: {figure: =held}}
          - {label: Test, cells: {figure: =held}}
      - {label: Epochs, chance: 0.4, cells: {figure: "=pick(20, 50, 100, 200)"}}
      - {label: Used for tuning, chance: 0.3, cells: {figure: =tick(set.position = 1)}}
    cells:
      held: =round(size * held_out, 0)
  - weight: 3
    columns:
      - {label: =corpus.heading, stub: true}
      - {label: "=if(chance(0.5), corpus.counted)", use: splits}
      - {label: Total, value: =size}
      - {label: Share (%)|%|Ratio (%), chance: 0.5, value: "=round(100 * size / corpus_size, 1)"}
    rows:
      - each: corpus
        count: 3..14
        grows: true
        let: {weight: "=vary(1.00, 0.3) / position", size: "=split(corpus_size, weight)"}
      - *total
    captions:
      - Distribution of {lower(corpus.counted)} in the auxiliary {corpus} data
      - Number of {lower(corpus.counted)} in each split of the {corpus} dataset
  - weight: 1
    columns:
      - {label: Split|Subset, stub: true}
      - {id: kind, each: corpus, count: 3..6, let: {weight: "=vary(1.00, 0.2) / position"}, cells: {n: "=round(corpus_size * part * weight * (0.47..0.53), 0)"}, value: =n}
      - {label: Total|All, value: =sum(across(n))}
    rows:
      - {label: Train|Training, let: {part: 0.8}}
      - {label: Dev|Validation, when: has_validation, let: {part: 0.1}}
      - {label: Test, let: {part: =held_out}}
    captions:
      - "{corpus.counted} by split in the {corpus} data used for transfer"
captions:
  - Statistics of the datasets[ used in our experiments|]
  - Dataset statistics
  - Benchmarks for {task}, and their splits
  - Number of {lower(unit)} in each dataset
notes:
  - About {percent(100 * held_out, 0)} of the data are held out for testing.
  - Splits were drawn once at random, and are the same for all methods.
mentions:
  - "{table} summarises the data and how we divide them."
  - For {label}, {train} examples are used for training and {test} for testing.
  - The sizes differ widely, which lets us study both scarce and plentiful data.
