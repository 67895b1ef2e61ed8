//! Cross-validation by document (Wang §7).

use std::time::Instant;

use super::documents::Documents;
use super::scorer::Scorer;
use super::training::{InitialModel, train};
use super::tune::{TuneOptions, search};
use crate::detect::{Detector, Schedule};
use crate::error::{Error, Result};
use crate::eval::{Evaluation, Objective};
use crate::page::Page;
use crate::truth::Truth;

/// Where each fold's detector comes from, before any tuning.
pub(crate) enum FoldStart<'a> {
    Given(&'a Detector),
    /// Trained on the other folds, and on the pages that `also` reads anew each time.
    Trained {
        initial: InitialModel,
        also: &'a dyn Fn() -> Box<dyn Iterator<Item = Page> + 'a>,
    },
}

pub(crate) struct Folds<'a> {
    pub count: usize,
    pub start: FoldStart<'a>,
    /// Its limits hold for each fold.
    pub tune: Option<&'a TuneOptions>,
    pub schedule: &'a Schedule,
}

impl Scorer<'_> {
    /// Scores each page by the detector of its fold, which has seen no page of that fold.
    pub(crate) fn folds(&self, folds: &Folds, truths: &[Truth]) -> Result<Evaluation> {
        let all: Vec<&Truth> = truths.iter().collect();
        let documents = Documents::of(&all, folds.schedule.seed);
        if documents.count() < folds.count {
            let problem =
                format!("{} documents cannot make {} folds", documents.count(), folds.count);
            return Err(Error::usage(problem).hint("give more truth, or fewer --folds"));
        }
        let mut evaluation = Evaluation::default();
        for fold in 0..folds.count {
            let [unseen, rest] = documents.divide(|number| number % folds.count == fold);
            let detector = folds.detector(&rest, Objective::default_for(truths));
            let detector = detector.map_err(|error| error.at(format!("fold {fold}")))?;
            evaluation += self.detector(&detector, unseen.into_iter().cloned());
        }
        Ok(evaluation)
    }
}

impl Folds<'_> {
    fn detector(&self, pages: &[&Truth], default_objective: Objective) -> Result<Detector> {
        let start = match &self.start {
            FoldStart::Given(detector) => (*detector).clone(),
            FoldStart::Trained { initial, also } => {
                let pages = pages.iter().map(|truth| truth.page.clone()).chain(also());
                train(initial.clone(), pages, self.schedule, &|_, _| {})?
            }
        };
        let Some(options) = self.tune else { return Ok(start) };
        let options = TuneOptions { started: Instant::now(), ..options.clone() };
        let objective = options.objective.unwrap_or(default_objective);
        Ok(search(pages, &start, objective, &options, None, &|_, _| {})?.detector)
    }
}
