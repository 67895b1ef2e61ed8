about: How well tests or scores predict an event, and small cross-tabulations.
include: [shared/trials, shared/trials-prose]
document:
  target: =lower(main_event)
  ill: =max(6, round(everyone * max(0.2, min(0.5, main_event.usual / 100))))
  well: =everyone - ill
  as_fraction: =chance(0.25)
let:
  marker: =pick(topic.outcomes)
cells:
  # The ill and the well lie `separation` standard deviations apart, and `threshold` is measured from midway.
  tp: =round(ill / (1 + exp(1.7 * (threshold - separation / 2))))
  tn: =round(well / (1 + exp(-1.7 * (threshold + separation / 2))))
  fn: =ill - tp
  fp: =well - tn
  scale: =if(as_fraction, 1, 100)
  precision: =if(as_fraction, 2, 1)
  mark: =if(not(as_fraction), '(%)')
  auc: =round(1 / (1 + exp(-1.2 * separation)), 3)
  auc_error: =sqrt(auc * (1 - auc) / (1.6 * ill))
  # Wilson's interval for `hits` out of `tries`.
  rate: =round(scale * hits / tries, precision)
  wilson: =1.96 * sqrt(hits * (tries - hits) / tries + 0.96)
  rate_ci: =if(tries > 0, interval(rate, round(scale * max(0, hits + 1.92 - wilson) / (tries + 3.84), precision), round(scale * min(1, (hits + 1.9208 + wilson) / (tries + 3.84)), precision)), none)
  shown: =if(with_ci, rate_ci, rate)
parts:
  rates:
    - {label: "Sensitivity {mark}", cells: {hits: =tp, tries: =ill}, value: =shown}
    - {label: "Specificity {mark}", cells: {hits: =tn, tries: =well}, value: =shown}
    - when: not(with_counts) or not(with_ci)
      chance: 0.7
      children:
        - {label: "PPV {mark}", cells: {hits: =tp, tries: =tp + fp}, value: =shown}
        - {label: "NPV {mark}", cells: {hits: =tn, tries: =tn + fn}, value: =shown}
    - {label: "Accuracy {mark}", when: not(with_ci), chance: 0.3, cells: {hits: =tp + tn, tries: =everyone}, value: =shown}
    - when: not(with_ci)
      chance: 0.3
      children:
        - {label: LR+, value: "=round(tp / ill / (fp / well), 2)"}
        - {label: LR−, value: "=round(fn / ill / (tn / well), 2)"}
variants:
  - weight: 3
    let: {with_ci: "=chance(0.3)"}
    columns:
      - {label: Variable|Predictor|Marker|Test, stub: true}
      - {label: Cut-off|Cutoff value|Threshold, chance: 0.7, value: "=round(usual + sd * threshold / 2, digits)"}
      - one_of:
          - {label: "AUC ({ci})", value: "=interval(auc, round(auc - 1.96 * auc_error, 3), round(min(1, auc + 1.96 * auc_error), 3))"}
          - {label: AUC|AUROC, value: =auc}
      - use: rates
      - {label: =p_heading, when: not(with_ci), chance: 0.3, value: "=p_of_z((auc - 0.5) / auc_error)"}
    rows:
      - {id: measure, each: topic.outcomes, count: 3..7, label: =measure_heading, let: {separation: 0.40..1.70, threshold: -0.40..0.40}}
  # One measure at several thresholds.
  - weight: 2
    let:
      with_ci: =chance(0.25)
      with_counts: =chance(0.35)
      separation: 0.90..2.00
      step: =significant(marker.sd / 2.5, 1)
      rising: =either(marker.better, -1) * either(main_event.better, -1)
    columns:
      - {label: "Cut-off|Threshold|{marker}", stub: true}
      - when: with_counts
        children: [{label: TP, value: =tp}, {label: FP, value: =fp}, {label: FN, value: =fn}, {label: TN, value: =tn}]
      - use: rates
    rows:
      - count: 4..8
        let:
          cut: =step * max(1, round(marker.usual / step) - 4) + step * (position - 1)
          threshold: =rising * (cut - marker.usual) / marker.sd
        label: "{if(rising > 0, '≥', '≤')}{cut}"
    captions:
      - "[Accuracy|Sensitivity and specificity] of {lower(marker)} for {target} at different cut-off points"
  - weight: 1.2
    let: {with_ci: "=chance(0.6)"}
    columns:
      - {label: "Measure|Statistic|", stub: true}
      - {id: measure, each: topic.outcomes, count: 2..4, let: {separation: 0.70..1.90, threshold: -0.40..0.40}, value: =shown}
    rows:
      - {label: "Sensitivity {mark}", cells: {hits: =tp, tries: =ill}}
      - {label: "Specificity {mark}", cells: {hits: =tn, tries: =well}}
      - {label: "Positive predictive value {mark}", cells: {hits: =tp, tries: =tp + fp}}
      - {label: "Negative predictive value {mark}", cells: {hits: =tn, tries: =tn + fn}}
      - {label: "Accuracy {mark}", chance: 0.6, cells: {hits: =tp + tn, tries: =everyone}}
      - {label: Youden index, chance: 0.4, cells: {shown: "=round(tp / ill + tn / well - 1, 2)"}}
      - {label: Area under the curve|AUC, chance: 0.6, cells: {shown: =auc}}
  # Two by two.
  - weight: 1.5
    let: {separation: 1.00..2.60, threshold: -0.30..0.30}
    columns:
      - {label: "=marker", stub: true}
      - label: =main_event
        children: [{label: "Yes", value: =present}, {label: "No", value: =absent}]
      - {label: Total, value: =present + absent}
    rows:
      - {label: "=if(as_fraction, 'Abnormal', 'Positive')", cells: {present: =tp, absent: =fp}}
      - {label: "=if(as_fraction, 'Normal', 'Negative')", cells: {present: =fn, absent: =tn}}
      - {label: Total, role: total, cells: {present: =ill, absent: =well}}
    captions:
      - "[Cross-tabulation of|Relation between] {lower(marker)} and {target}"
    notes:
      - Sensitivity {percent(100 * tp / ill, 1)}, specificity {percent(100 * tn / well, 1)}.
  # Agreement between two ratings.
  - weight: 1.5
    let: {rating: =pick(ratings), with_share: "=chance(0.35)"}
    columns:
      - {label: =rating.side, stub: true}
      - label: =rating.over
        children:
          - id: second
            each: rating
            cells:
              weight: =exp(normal(0.00, 0.3) - 1.9 * abs(second.position - first_rating.position))
              tally: =if(first_rating, split_across(in_row, weight), sum(down(tally)))
            value: =if(with_share and first_rating, share(tally, in_row), tally)
      - {label: Total, value: =in_row}
    rows:
      - {id: first_rating, each: rating, let: {portion: "=1.0..2.5", in_row: "=split(everyone, portion)"}}
      - {label: Total, role: total, cells: {in_row: =everyone, tally: =blank}}
    captions:
      - =rating
    notes:
      - Values are numbers of {people}{if(with_share, ', with row percentages')}.
    mentions:
      - "{table} sets the two classifications against each other."
lists:
  ratings: |
    name; side; over
    Agreement between the two assessors on severity; Assessor 1; Assessor 2
      Mild
      Moderate
      Severe
    Severity at baseline and at the last visit; Baseline; Last visit
      None
      Mild
      Moderate
      Severe
    Local and central assessment of response; Investigator; Central review
      Improved
      Unchanged
      Worse
    Adherence by self-report and by the study records; Self-report; Records
      Adherent
      Non-adherent
    Predicted and observed categories of risk; Predicted; Observed
      Low
      Intermediate
      High
captions:
  - "[Diagnostic performance|Predictive accuracy|ROC analysis] of baseline measures for {target}"
  - Sensitivity and specificity of the candidate predictors of {target}
notes:
  - Based on {ill} {people} with the outcome and {well} without it.
  - "{if(with_ci, 'Values in brackets are 95% confidence intervals.')}"
mentions:
  - "{table} shows how well {target} could be predicted."
  - The reference assessment was made without knowledge of the test results.
