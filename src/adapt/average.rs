//! The running average of the trials' weights ("model soups", Wortsman and others, 2022).
//!
//! Each fine-tuning on a few dozen tables learns some of them by heart. Models that began from the
//! same weights can be averaged, which keeps what they all learned and cancels much of the rest.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::detect::{Detector, Model};
use crate::error::{AtPath, Result};

pub(super) const FOLDER: &str = "averages";
/// One score is clearly above another if it removes this share of the other's error. Two runs of one
/// recipe differ by about that much.
const CLEARLY: f64 = 0.1;

/// `best` is the objective's value for a perfect result.
pub(super) fn is_clearly_above(score: f64, other: f64, best: f64) -> bool {
    score - other > CLEARLY * (best - other)
}

/// What the journal knows of an average.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Summary {
    /// The trials that had been made when it last changed, which names its files.
    pub trials: usize,
    /// The models in it, for each fold, and the pages that they were shown together.
    pub models: usize,
    pub samples: usize,
    pub score: f64,
    /// The training pages that it gets wrong, by their place among them.
    pub mistakes: Vec<usize>,
}

pub(super) struct Average {
    /// For each fold, of models that have learned from the other.
    pub detectors: Vec<Detector>,
    pub summary: Summary,
}

impl Average {
    /// This with the models of one more trial, or those alone if they are clearly the best. `None` if
    /// they clearly do harm. `judge` gives the score and the mistakes of a model for each fold.
    pub(super) fn with(
        &self,
        trial: Self,
        best: f64,
        judge: impl Fn(&[Detector]) -> Result<(f64, Vec<usize>)>,
    ) -> Result<Option<Self>> {
        let (old, new) = (&self.summary, &trial.summary);
        let samples = old.samples + new.samples;
        let pairs = self.detectors.iter().zip(&trial.detectors);
        let detectors: Vec<Detector> =
            pairs.map(|(a, b)| a.blended(b, new.samples as f32 / samples as f32)).collect();
        let (score, mistakes) = judge(&detectors)?;
        if is_clearly_above(new.score, score.max(old.score), best) {
            return Ok(Some(trial));
        }
        let summary =
            Summary { trials: new.trials, models: old.models + 1, samples, score, mistakes };
        // One bad model among several lowers their average too little to be clear by itself.
        let is_harmful = is_clearly_above(old.score, score, best)
            || (score < old.score && is_clearly_above(old.score, new.score, best));
        Ok((!is_harmful).then_some(Self { detectors, summary }))
    }

    /// Both folds' models with `last`, which has been shown `samples` pages of both.
    pub(super) fn with_final(&self, last: &Detector, samples: usize) -> Detector {
        let of_folds = self.detectors[0].blended(&self.detectors[1], 0.5);
        of_folds.blended(last, samples as f32 / (samples + 2 * self.summary.samples) as f32)
    }

    /// `None` if one of its files is missing or damaged.
    pub(super) fn load(run: &Path, summary: Summary, start: &Detector) -> Option<Self> {
        let load = |path: &PathBuf| {
            let learned = Model::load(path).ok()?.detector(start.method).ok()?.learned.clone();
            Some(Detector { learned, ..start.clone() })
        };
        let detectors = paths(run, &summary).iter().map(load).collect::<Option<_>>()?;
        Some(Self { detectors, summary })
    }

    /// Under new names, so that a kill leaves the files that the journal names.
    pub(super) fn save(&self, run: &Path) -> Result<()> {
        for (detector, path) in self.detectors.iter().zip(paths(run, &self.summary)) {
            Model::built_in().with(detector.clone()).save(&path)?;
        }
        Ok(())
    }
}

/// Removes the files of an average that has been replaced.
pub(super) fn remove(run: &Path, summary: &Summary) -> Result<()> {
    for path in paths(run, summary).iter().filter(|path| path.is_file()) {
        std::fs::remove_file(path).at_path(path)?;
    }
    Ok(())
}

fn paths(run: &Path, summary: &Summary) -> [PathBuf; 2] {
    [1, 2].map(|half| run.join(FOLDER).join(format!("trial-{}-half-{half}.json", summary.trials)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::Method;

    fn scoring(score: f64) -> Average {
        let detector = Model::built_in().detector(Method::Hu).unwrap().clone();
        let summary = Summary { trials: 1, models: 1, samples: 100, score, mistakes: Vec::new() };
        Average { detectors: vec![detector; 2], summary }
    }

    #[test]
    fn a_trial_joins_unless_it_clearly_harms_and_replaces_only_if_clearly_best() {
        let outcome = |alone: f64, together: f64| {
            let next =
                scoring(0.8).with(scoring(alone), 1.0, |_| Ok((together, Vec::new()))).unwrap();
            next.map(|it| (it.summary.models, it.summary.samples, it.summary.score))
        };
        assert_eq!(outcome(0.78, 0.79), Some((2, 200, 0.79)));
        assert_eq!(outcome(0.7, 0.81), Some((2, 200, 0.81)));
        assert_eq!(outcome(0.7, 0.79), None);
        assert_eq!(outcome(0.82, 0.81), Some((2, 200, 0.81)));
        assert_eq!(outcome(0.9, 0.85), Some((1, 100, 0.9)));
        assert_eq!(outcome(0.5, 0.7), None);
    }
}
