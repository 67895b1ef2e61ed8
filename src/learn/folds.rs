//! Cross-validation by document (Wang §7).

use std::time::Instant;

use super::documents::Documents;
use super::tune::{TuneOptions, search};
use super::{InitialModel, Schedule, train};
use crate::detect::Detector;
use crate::error::{Error, Result};
use crate::eval::Objective;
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

impl Folds<'_> {
    /// Calls `test` for each fold with its pages, and a detector that has seen none of them.
    pub(super) fn run(
        &self,
        truths: &[Truth],
        mut test: impl FnMut(&Detector, &[&Truth]),
    ) -> Result<()> {
        let all: Vec<&Truth> = truths.iter().collect();
        let documents = Documents::of(&all, self.schedule.seed);
        if documents.count() < self.count {
            return Err(Error::usage(format!(
                "{} documents cannot make {} folds",
                documents.count(),
                self.count
            ))
            .hint("give more truth, or fewer --folds"));
        }
        for fold in 0..self.count {
            let [unseen, rest] = documents.divide(|number| number % self.count == fold);
            let detector = self.detector(&rest, Objective::default_for(truths));
            test(&detector.map_err(|error| error.at(format!("fold {fold}")))?, &unseen);
        }
        Ok(())
    }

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
