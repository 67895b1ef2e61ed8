//! Whether tuning helped on documents that it did not see.

use std::fmt;

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::documents::Documents;
use super::scorer::scores_of;
use crate::detect::Detector;
use crate::eval::{Objective, Scores};
use crate::truth::Truth;

/// Documents are pooled into at most this many groups for the jackknife.
const MAX_GROUPS: usize = 100;

/// The objective before and after tuning.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Gain {
    pub before: f64,
    pub after: f64,
    /// Half the width of the gain's 95% confidence interval. It takes two documents.
    pub margin: Option<f64>,
}

impl Gain {
    /// From the first of `detectors` to the second. `None` if `pages` have nothing to measure.
    pub(crate) fn between(
        detectors: [&Detector; 2],
        pages: &[&Truth],
        objective: Objective,
    ) -> Option<Self> {
        let documents = Documents::of(pages, 0);
        let mut groups = vec![<[Scores; 2]>::default(); documents.count().min(MAX_GROUPS)];
        for (side, detector) in detectors.into_iter().enumerate() {
            for (page, scores) in scores_of(detector, pages, objective).into_iter().enumerate() {
                groups[documents.number_of(page) % MAX_GROUPS][side] += scores;
            }
        }
        // The objective is a ratio of sums, not a mean over pages, so its variance comes from
        // leaving out one group at a time.
        let without = |left_out: Option<usize>, side: usize| {
            let rest = groups.iter().enumerate().filter(|(index, _)| Some(*index) != left_out);
            objective.value(&rest.map(|(_, scores)| scores[side].clone()).sum())
        };
        let gains: Option<Vec<f64>> = (0..groups.len())
            .map(|group| Some(without(Some(group), 1)? - without(Some(group), 0)?))
            .collect();
        let margin = gains.and_then(|gains| jackknife_margin(&gains));
        Some(Self { before: without(None, 0)?, after: without(None, 1)?, margin })
    }

    pub(crate) fn is_loss(&self) -> bool {
        self.after < self.before
    }

    pub(crate) fn verdict(&self) -> &'static str {
        let gain = self.after - self.before;
        match self.margin {
            _ if gain == 0.0 => "Tuning changed nothing on the held-out documents.",
            None => "Too few documents were held out to tell a gain from noise.",
            Some(margin) if gain > margin => "The gain is real: its interval lies above zero.",
            Some(margin) if gain < -margin => "Tuning did harm on the held-out documents.",
            Some(_) => "The change is noise: its interval includes zero.",
        }
    }
}

fn jackknife_margin(estimates: &[f64]) -> Option<f64> {
    let count = estimates.len() as f64;
    let mean = estimates.iter().sum::<f64>() / count;
    let squares: f64 = estimates.iter().map(|estimate| (estimate - mean).powi(2)).sum();
    let quantile = StudentsT::new(0.0, 1.0, count - 1.0).ok()?.inverse_cdf(0.975);
    Some(quantile * (squares * (count - 1.0) / count).sqrt())
}

impl fmt::Display for Gain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gain = self.after - self.before;
        write!(f, "{:.4} before, {:.4} after, gain {gain:+.4}", self.before, self.after)?;
        match self.margin {
            Some(margin) => {
                write!(f, " (95% interval {:+.4} to {:+.4})", gain - margin, gain + margin)
            }
            None => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_jackknife_of_a_mean_is_students_interval() {
        // The means of 1, 2, 3, 4, 5 less one value: standard error √0.5, and t(4) = 2.7764.
        let margin = jackknife_margin(&[3.5, 3.25, 3.0, 2.75, 2.5]).unwrap();
        assert!((margin - 2.7764 * 0.5f64.sqrt()).abs() < 1e-3);
        assert_eq!(jackknife_margin(&[1.0]), None);
    }

    #[test]
    fn a_gain_within_its_margin_is_called_noise() {
        let verdict = |after| Gain { before: 1.5, after, margin: Some(0.1) }.verdict();
        assert!(verdict(1.55).contains("noise"));
        assert!(verdict(1.7).contains("real") && verdict(1.3).contains("harm"));
    }
}
