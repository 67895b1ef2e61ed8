//! The best division of lines into tables (§2.1).
//!
//! With the merits of Equations 7 and 8, both branches of Equation 2 add up the same terms: tab[i, j]
//! is the decayed correlation summed over all pairs of lines in i..=j. Equation 4 is needed only for
//! prefixes. Dropping pairs whose decay is negligible then makes the whole linear in the lines.

use std::ops::Range;

/// Pairs of lines that weigh less than this are left out.
const NEGLIGIBLE: f32 = 1e-4;

/// Each table is charged `threshold`, so none of a lower quality is kept.
pub(super) fn best_tables(
    lines: usize,
    correlation: impl Fn(usize, usize) -> f32,
    decay: f32,
    threshold: f32,
) -> Vec<Range<usize>> {
    let reach = (1.0 - NEGLIGIBLE.ln() / decay).min(lines as f32) as usize;
    let weights: Vec<f32> = (0..reach).map(|between| (-decay * between as f32).exp()).collect();
    // For each prefix: its score, and where its last table starts if one ends it.
    let mut score: Vec<(f64, Option<usize>)> = vec![(0.0, None)];
    // For each line i: score[..i] + tab[i, j], and i. The oldest stands for all before it too.
    let mut open: Vec<(f64, usize)> = Vec::new();
    for j in 0..lines {
        let oldest = j.saturating_sub(reach);
        if oldest > 0 && open[oldest - 1].0 > open[oldest].0 {
            open[oldest] = open[oldest - 1];
        }
        let mut best = (score[j].0, None);
        let mut merit = 0.0;
        for (i, weight) in (oldest..j).rev().zip(&weights) {
            merit += f64::from(weight * correlation(i, j));
            open[i].0 += merit;
            if open[i].0 - f64::from(threshold) > best.0 {
                best = (open[i].0 - f64::from(threshold), Some(open[i].1));
            }
        }
        open.push((score[j].0, j));
        score.push(best);
    }
    let (mut tables, mut end) = (Vec::new(), lines);
    while end > 0 {
        tables.extend(score[end].1.map(|start| start..end));
        end = score[end].1.unwrap_or(end - 1);
    }
    tables.reverse();
    tables
}

#[cfg(test)]
mod tests {
    use ndarray::Array2;
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    /// Equations 1 to 4, 7 and 8 as they are printed: tab, and the score of all lines.
    fn as_printed(lncorr: &Array2<f32>, decay: f32, threshold: f32) -> (Array2<f32>, f32) {
        let n = lncorr.nrows();
        let (mut tab, mut score) = (Array2::<f32>::zeros((n, n)), Array2::<f32>::zeros((n, n)));
        let term = |a: usize, b: usize| lncorr[[a, b]] / (decay * (b - a - 1) as f32).exp();
        for (i, j) in (1..n).flat_map(|length| (0..n - length).map(move |i| (i, i + length))) {
            let prepended = (i + 1..=j).map(|k| term(i, k)).sum::<f32>() + tab[[i + 1, j]];
            let appended = tab[[i, j - 1]] + (i..j).map(|k| term(k, j)).sum::<f32>();
            tab[[i, j]] = prepended.max(appended);
            let splits = (i..j).map(|k| score[[i, k]] + score[[k + 1, j]]);
            score[[i, j]] = splits.fold(tab[[i, j]] - threshold, f32::max);
        }
        (tab, score[[0, n - 1]])
    }

    #[test]
    fn it_reaches_the_score_of_the_printed_recurrences() {
        let mut random = ChaCha8Rng::seed_from_u64(1);
        for (decay, threshold) in [(0.1, 0.0), (0.5, 10.0), (2.0, 0.0), (2.0, 15.0)].repeat(5) {
            let lncorr = Array2::from_shape_fn((40, 40), |_| random.random_range(-8.0..10.0));
            let (tab, best) = as_printed(&lncorr, decay, threshold);
            let tables = best_tables(40, |i, j| lncorr[[i, j]], decay, threshold);
            let ours: f32 = tables.iter().map(|t| tab[[t.start, t.end - 1]] - threshold).sum();
            assert!((ours - best).abs() < 0.02, "{ours} against {best}");
        }
    }

    #[test]
    fn two_good_tables_beat_the_best_single_one() {
        // Figure 1: all six lines score 35, and each half 20.
        let correlation = |i: usize, _| if i == 2 { -5.0 } else { 10.0 };
        assert_eq!(best_tables(6, correlation, 20.0, 0.0), [0..3, 3..6]);
    }
}
