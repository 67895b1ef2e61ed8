//! F1 of table boxes at IoU thresholds, and the weighted mean of cTDaR 2019 (Gao et al.).

use std::ops::AddAssign;

use serde_json::json;

use super::assignment::pair_by_overlap;
use super::figures::{Figures, Matches};
use crate::page::Page;

/// cTDaR's mean leaves out the first.
const THRESHOLDS: [f64; 5] = [0.5, 0.6, 0.7, 0.8, 0.9];

#[derive(Clone, Debug)]
pub(super) struct Counts([Matches; THRESHOLDS.len()]);

pub(super) fn count(truth: &Page, found: &Page) -> Counts {
    let pairs = pair_by_overlap(truth, found);
    Counts(THRESHOLDS.map(|threshold| Matches {
        truth: truth.tables.len(),
        found: found.tables.len(),
        correct: pairs.iter().filter(|pair| pair.2 >= threshold as f32).count(),
    }))
}

impl Counts {
    pub(super) fn figures(&self) -> Figures {
        let levels = || THRESHOLDS.iter().zip(&self.0);
        let weighted: f64 = levels().skip(1).map(|(iou, matches)| iou * matches.f1()).sum();
        let mean = weighted / THRESHOLDS[1..].iter().sum::<f64>();
        let mut text = String::new();
        let mut json = json!({});
        for (iou, matches) in levels() {
            let level = matches.figures();
            text += &format!("IoU {iou}: {}\n", level.text);
            json["thresholds"][iou.to_string()] = level.json;
        }
        Figures { score: (self.0[0].truth > 0).then_some(mean), text, json }
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.0.iter_mut().zip(other.0).for_each(|(sum, more)| *sum += more);
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{assert_near, with_line_ranges};
    use super::*;

    #[test]
    fn thresholds_weigh_their_own_value_and_a_table_matches_once() {
        let truth = with_line_ranges(&[(0, 10)]);
        let figures = count(&truth, &with_line_ranges(&[(0, 6), (0, 7)])).figures();
        assert_eq!(figures.json["thresholds"]["0.7"]["correct"], 1);
        assert_near(figures.score.unwrap(), (0.6 + 0.7) * (2.0 / 3.0) / 3.0);
    }
}
