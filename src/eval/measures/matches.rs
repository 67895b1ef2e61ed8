//! Precision, recall and F1 of anything that can be counted.

use std::ops::AddAssign;

use serde_json::json;

use super::{Figures, share};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Matches {
    pub truth: usize,
    pub found: usize,
    pub correct: usize,
}

impl Matches {
    pub(super) fn precision(&self) -> f64 {
        share(self.correct as f64, self.found)
    }

    pub(super) fn recall(&self) -> f64 {
        share(self.correct as f64, self.truth)
    }

    pub(super) fn f1(&self) -> f64 {
        share(2.0 * self.correct as f64, self.truth + self.found)
    }

    pub(super) fn figures(&self) -> Figures {
        let Self { truth, found, correct } = *self;
        let (precision, recall, f1) = (self.precision(), self.recall(), self.f1());
        Figures {
            score: (truth > 0).then_some(f1),
            text: format!(
                "precision {precision:.4}, recall {recall:.4}, F1 {f1:.4} \
                 ({correct} correct of {found} found and {truth} true)"
            ),
            json: json!({
                "truth": truth, "found": found, "correct": correct,
                "precision": precision, "recall": recall, "f1": f1,
            }),
        }
    }
}

impl AddAssign for Matches {
    fn add_assign(&mut self, other: Self) {
        self.truth += other.truth;
        self.found += other.found;
        self.correct += other.correct;
    }
}
