//! Smoothed discrete lookup tables for P(class | features).

use serde::{Deserialize, Serialize};

use super::parameters::Values;
use crate::error::{Error, Result};

/// No probability is smaller, so every logarithm is finite.
pub(super) const LEAST_PROBABILITY: f32 = 1e-4;

/// Features and their class. In a table of two classes, class 1 is "yes".
pub(super) type Sample<const N: usize> = ([f32; N], usize);

/// Every probability that the method uses, and all that it learns (§7).
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Lookups {
    /// P(column style | length ratio, position ratio), §4.1.
    pub column_style: Lookup,
    /// P(table | ra, mc, mj) of a candidate, §4.3.
    pub refinement: Lookup,
    /// P(consistent table | ra, mc, mj). This and the rest are those of §4.4.2.
    pub table: Lookup,
    pub text_block: TextLookups,
    pub text_line: TextLookups,
    /// P(table and text separator | horizontal overlap, vertical distance, side, offsets, column fit).
    pub separator: Lookup,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct TextLookups {
    /// P(text | median and greatest space).
    pub spacing: Lookup,
    /// P(text | deviations of the left edge, the centre and the right edge).
    pub alignment: Lookup,
}

impl Lookups {
    /// Checks that tables read from a file have the shapes that the stages index them by.
    pub(super) fn check(&self) -> Result<()> {
        self.column_style.check("column_style", 2, 3)?;
        self.refinement.check("refinement", 3, 2)?;
        self.table.check("table", 4, 2)?;
        for text in [&self.text_block, &self.text_line] {
            text.spacing.check("spacing", 2, 2)?;
            text.alignment.check("alignment", 3, 2)?;
        }
        self.separator.check("separator", 6, 2)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Lookup {
    /// For each feature, the rising values at which a new bin starts.
    edges: Vec<Vec<f32>>,
    /// For each class, its probability in each combination of bins; the last feature runs fastest.
    probabilities: Vec<Vec<f32>>,
}

impl Lookup {
    /// Counts the samples by bin. Each bin starts from what its features say one at a time
    /// (naive Bayes), so that a bin without samples still has an estimate.
    pub(super) fn estimate<const N: usize>(
        samples: &[Sample<N>],
        classes: usize,
        values: &Values,
    ) -> Self {
        let edges = (0..N).map(|feature| {
            let column = samples.iter().map(|(features, class)| (features[feature], *class));
            informative_edges(column.collect(), classes, values.bins.round() as usize)
        });
        let mut table = Self { edges: edges.collect(), probabilities: vec![Vec::new(); classes] };
        let mut joint = vec![vec![0.0; classes]; table.size()];
        let mut totals = vec![1.0; classes];
        let mut marginals: Vec<_> =
            table.edges.iter().map(|edges| vec![vec![0.0; classes]; edges.len() + 1]).collect();
        for (features, class) in samples {
            joint[table.index(features)][*class] += 1.0;
            totals[*class] += 1.0;
            for (feature, value) in features.iter().enumerate() {
                marginals[feature][bin(&table.edges[feature], *value)][*class] += 1.0;
            }
        }
        let smoothing = f64::from(values.smoothing);
        for (index, counts) in joint.iter().enumerate() {
            let prior = naive_bayes(index, &marginals, &totals);
            let seen: f64 = counts.iter().sum();
            for class in 0..classes {
                let estimate = (counts[class] + smoothing * prior[class]) / (seen + smoothing);
                let rounded = (estimate * 1e4).round() / 1e4;
                table.probabilities[class].push((rounded as f32).max(LEAST_PROBABILITY));
            }
        }
        table
    }

    pub(super) fn probability(&self, features: &[f32]) -> f32 {
        self.probabilities[1][self.index(features)]
    }

    pub(super) fn likeliest(&self, features: &[f32]) -> usize {
        let index = self.index(features);
        let of = |class: &usize| self.probabilities[*class][index];
        (0..self.probabilities.len()).rev().max_by(|a, b| of(a).total_cmp(&of(b))).unwrap_or(0)
    }

    fn check(&self, name: &str, features: usize, classes: usize) -> Result<()> {
        let is_sound = |class: &Vec<f32>| {
            class.len() == self.size() && class.iter().all(|&p| p > 0.0 && p <= 1.0)
        };
        if (self.edges.len(), self.probabilities.len()) == (features, classes)
            && self.probabilities.iter().all(is_sound)
        {
            return Ok(());
        }
        Err(Error::new("the lookup table is damaged").at(name).hint("train the model again"))
    }

    fn size(&self) -> usize {
        self.edges.iter().fold(1, |size, edges| size.saturating_mul(edges.len() + 1))
    }

    fn index(&self, features: &[f32]) -> usize {
        let features = self.edges.iter().zip(features);
        features.fold(0, |index, (edges, value)| index * (edges.len() + 1) + bin(edges, *value))
    }
}

fn bin(edges: &[f32], value: f32) -> usize {
    edges.partition_point(|edge| *edge <= value)
}

/// The class probabilities in bin combination `index` if the features were independent.
fn naive_bayes(mut index: usize, marginals: &[Vec<Vec<f64>>], totals: &[f64]) -> Vec<f64> {
    let mut weights = totals.to_vec();
    for bins in marginals.iter().rev() {
        for (class, weight) in weights.iter_mut().enumerate() {
            *weight *= (bins[index % bins.len()][class] + 1.0 / bins.len() as f64) / totals[class];
        }
        index /= bins.len();
    }
    let sum: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / sum).collect()
}

/// Cuts a feature's range where that tells most about the class, one cut at a time.
fn informative_edges(mut column: Vec<(f32, usize)>, classes: usize, bins: usize) -> Vec<f32> {
    column.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut cuts = vec![0, column.len()];
    while cuts.len() <= bins {
        let best = cuts.windows(2).filter_map(|part| {
            best_cut(&column[part[0]..part[1]], classes).map(|(gain, at)| (gain, part[0] + at))
        });
        let Some((_, cut)) = best.max_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        cuts.insert(cuts.partition_point(|&other| other < cut), cut);
    }
    cuts[1..cuts.len() - 1].iter().map(|&cut| (column[cut - 1].0 + column[cut].0) / 2.0).collect()
}

/// The gain in log likelihood of the best cut and its position, if the gain is more than chance.
fn best_cut(sorted: &[(f32, usize)], classes: usize) -> Option<(f64, usize)> {
    const LEAST_GAIN: f64 = 2.0;
    let likelihood = |counts: &[f64]| {
        let total: f64 = counts.iter().sum();
        counts.iter().filter(|&&n| n > 0.0).map(|n| n * (n / total).ln()).sum::<f64>()
    };
    let (mut below, mut above) = (vec![0.0; classes], vec![0.0; classes]);
    sorted.iter().for_each(|&(_, class)| above[class] += 1.0);
    let whole = likelihood(&above);
    let mut best = None;
    for (index, pair) in sorted.windows(2).enumerate() {
        below[pair[0].1] += 1.0;
        above[pair[0].1] -= 1.0;
        if pair[1].0 - pair[0].0 > 1e-4 {
            let gain = likelihood(&below) + likelihood(&above) - whole;
            if gain > best.map_or(LEAST_GAIN, |(gain, _)| gain) {
                best = Some((gain, index + 1));
            }
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_fall_between_the_classes_and_empty_bins_are_not_zero() {
        let samples: Vec<Sample<2>> =
            (0..40).map(|n| ([n as f32, n as f32], usize::from(n >= 30))).collect();
        let table = Lookup::estimate(&samples, 2, &Values::default());
        assert_eq!(table.edges, [[29.5], [29.5]]);
        assert!(table.probability(&[35.0, 35.0]) > 0.95 && table.probability(&[3.0, 3.0]) < 0.05);
        assert!((0.05..0.95).contains(&table.probability(&[3.0, 35.0])));
        assert!(table.check("t", 2, 2).is_ok() && table.check("t", 3, 2).is_err());
    }

    #[test]
    fn without_samples_all_classes_are_alike() {
        let table = Lookup::estimate::<1>(&[], 2, &Values::default());
        assert_eq!((table.probability(&[1.0]), table.likeliest(&[1.0])), (0.5, 0));
    }
}
