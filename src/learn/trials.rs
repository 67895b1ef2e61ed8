//! Scoring one point of the search, redoing only what it changes.

use rayon::prelude::*;

use super::scorer::result_page;
use super::search::Point;
use super::training::{InitialModel, train};
use crate::detect::{Cache, Detector, Parameter, Schedule};
use crate::error::Result;
use crate::eval::{Objective, Scores};
use crate::page::Table;
use crate::truth::Truth;

/// One page as the last trial left it.
#[derive(Default)]
struct Memory {
    cache: Cache,
    scored: Option<(Vec<Table>, Scores)>,
}

pub(super) struct Trials<'a> {
    start: &'a Detector,
    axes: &'a [Parameter],
    pages: &'a [&'a Truth],
    objective: Objective,
    schedule: &'a Schedule,
    /// The detector of the last trial, which `memory` belongs to.
    last: Detector,
    memory: Vec<Memory>,
}

impl<'a> Trials<'a> {
    pub(super) fn new(
        start: &'a Detector,
        axes: &'a [Parameter],
        pages: &'a [&'a Truth],
        objective: Objective,
        schedule: &'a Schedule,
    ) -> Self {
        let memory = pages.iter().map(|_| Memory::default()).collect();
        Self { start, axes, pages, objective, schedule, last: start.clone(), memory }
    }

    /// The detector at `point`. Its learned part depends only on the parameters that need
    /// retraining, and is the starting one while they are: so no score depends on earlier trials.
    pub(super) fn detector_at(&self, point: &Point) -> Result<Detector> {
        let mut detector = self.start.clone();
        let mut for_training = self.start.settings.clone();
        for (axis, &value) in self.axes.iter().zip(point) {
            detector.settings.insert(axis.name.into(), value);
            if axis.retrain {
                for_training.insert(axis.name.into(), value);
            }
        }
        if !self.changed(&detector, &self.last).any(|axis| axis.retrain) {
            detector.learned = self.last.learned.clone();
        } else if self.changed(&detector, self.start).any(|axis| axis.retrain) {
            let pages = self.pages.iter().map(|truth| truth.page.clone());
            let initial =
                InitialModel { method: detector.method, settings: for_training, learned: None };
            detector.learned = train(initial, pages, self.schedule, &|_, _| {})?.learned;
        }
        Ok(detector)
    }

    fn changed(&self, a: &Detector, b: &Detector) -> impl Iterator<Item = &Parameter> {
        self.axes.iter().filter(|axis| axis.value(&a.settings) != axis.value(&b.settings))
    }

    pub(super) fn scores(&mut self, point: &Point) -> Result<Scores> {
        let detector = self.detector_at(point)?;
        let retrained = self.changed(&detector, &self.last).any(|axis| axis.retrain);
        let stage = self.changed(&detector, &self.last).map(|axis| axis.stage).min();
        let measures = self.objective.measures();
        let score_page = |(truth, memory): (&&Truth, &mut Memory)| {
            if retrained {
                memory.cache = Cache::default();
            }
            memory.cache.forget_from(stage.unwrap_or(u8::MAX));
            let tables = detector.detect_cached(&truth.page, &mut memory.cache);
            memory.scored.take_if(|(before, _)| *before != tables);
            let (_, scores) = memory.scored.get_or_insert_with(|| {
                let found = result_page(&truth.page, tables);
                let scores = Scores::of(truth, &found, measures);
                (found.tables, scores)
            });
            scores.clone()
        };
        // Summed in order, so that the score does not depend on the number of threads.
        let scores: Vec<Scores> =
            self.pages.par_iter().zip(&mut self.memory).map(score_page).collect();
        self.last = detector;
        Ok(scores.into_iter().sum())
    }
}
