//! The figures that a measure gives, and those of anything that can be counted: precision, recall and F1.

use std::collections::BTreeMap;
use std::ops::AddAssign;

use serde_json::{Value, json};

pub(super) struct Figures {
    /// From 0 to 1, higher is better. None if the truth held nothing to measure.
    pub score: Option<f64>,
    pub text: String,
    /// An object.
    pub json: Value,
}

/// `part / whole`, and 0 of nothing.
pub(super) fn share(part: f64, whole: usize) -> f64 {
    if whole == 0 { 0.0 } else { part / whole as f64 }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, derive_more::AddAssign)]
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

/// The ICDAR 2013 competition averages precision and recall over documents.
#[derive(Clone, Debug)]
pub(super) struct ByDocument(pub BTreeMap<String, Matches>);

impl ByDocument {
    pub(super) fn of(document: &str, matches: Matches) -> Self {
        Self(BTreeMap::from([(document.to_owned(), matches)]))
    }

    pub(super) fn figures(&self) -> Figures {
        let mut pooled = Matches::default();
        self.0.values().for_each(|matches| pooled += *matches);
        let mean = |figure: fn(&Matches) -> f64, counts: fn(&&Matches) -> bool| {
            let documents = || self.0.values().filter(counts);
            share(documents().map(figure).sum(), documents().count())
        };
        let precision = mean(Matches::precision, |matches| matches.truth + matches.found > 0);
        let recall = mean(Matches::recall, |matches| matches.truth > 0);
        let f1 = 2.0 * precision * recall / (precision + recall).max(f64::MIN_POSITIVE);
        let pooled = pooled.figures();
        Figures {
            score: pooled.score.and(Some(f1)),
            text: format!(
                "by document: precision {precision:.4}, recall {recall:.4}, F1 {f1:.4}\npooled: {}",
                pooled.text
            ),
            json: json!({
                "precision": precision, "recall": recall, "f1": f1, "pooled": pooled.json,
            }),
        }
    }
}

impl AddAssign for ByDocument {
    fn add_assign(&mut self, other: Self) {
        for (document, matches) in other.0 {
            *self.0.entry(document).or_default() += matches;
        }
    }
}
