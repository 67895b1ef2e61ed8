//! The loop: fit, generate, train and tune, and again with the new mistakes while there is time.

use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::journal::{Journal, Round, Trial, Tuned};
use super::recipe::{AXES, Recipe};
use super::split::Split;
use super::trainer::{Plan, Trainer, as_pages, fine_tune, own_tables};
use super::{Options, Progress};
use crate::detect::{Detector, Parameter, Settings};
use crate::error::Result;
use crate::eval::{Objective, Overlap, Scores};
use crate::fit::{ObservedPage, Survey};
use crate::formats::Truth;
use crate::learn::{Point, Search, Stop, scores_of, tune_across};
use crate::page::Page;
use crate::synth::profile::Profile;

/// Each round doubles the pages that a model is shown, up to this many.
const MOST_SAMPLES: usize = 20_000;
/// With time for fewer, nothing is trained.
const FEWEST_SAMPLES: usize = 48;
/// A round's trials are made so small that this many would fill the time that is left. The final
/// model takes as long as one, and tuning less.
const TRIALS: f64 = 5.0;
/// The time that is kept back for those two, in trials.
const RESERVE: f64 = 1.9;
/// The most of the time that is left which tuning takes: of the starting model, and after a round.
const TUNING: [f64; 2] = [0.12, 0.3];
/// A profile of mistakes needs this many tables.
const MIN_MISTAKES: u64 = 3;

pub(super) struct Rounds<'a> {
    pub split: &'a Split<'a>,
    pub trainer: Trainer<'a>,
    pub objective: Objective,
    /// Fitted to all pages but those held out.
    pub profile: &'a Profile,
    /// One for each training page.
    pub observed: &'a [ObservedPage],
    pub options: &'a Options,
    /// When the run would have started if it had never been stopped, and when training must end.
    pub started: Instant,
    pub deadline: Instant,
    /// What generating one page and training on it take, until a trial has been timed.
    pub seconds_a_sample: f64,
    pub progress: &'a dyn Progress,
}

/// The model that the folds favour, with the profile of its pages.
pub(super) struct Choice {
    pub detector: Detector,
    pub profile: Profile,
    /// `None` if it is the starting model, tuned.
    pub recipe: Option<Settings>,
}

impl Rounds<'_> {
    pub(super) fn run(&self, journal: &mut Journal) -> Result<Choice> {
        if !self.split.has_folds() {
            let samples = (0.7 * self.left() / self.seconds_a_sample) as usize;
            // The final model is shown twice a round's.
            let round = Round {
                samples: samples.min(2 * self.options.samples) / 2,
                mistakes: Vec::new(),
                trials: Vec::new(),
                tuned: None,
            };
            return self.final_model(
                (samples >= FEWEST_SAMPLES).then_some((0, &round)),
                &self.trainer.start.settings,
            );
        }
        if journal.tuned.is_none() {
            self.progress.stage("tuning the starting model");
            journal.tuned = Some(
                self.tune(&[self.trainer.start.clone(), self.trainer.start.clone()], TUNING[0])?,
            );
            self.save(journal)?;
        }
        let mut detectors = None;
        loop {
            if journal.rounds.last().is_none_or(|round| round.tuned.is_some()) {
                let Some(round) = self.new_round(journal, detectors.as_deref()) else { break };
                journal.rounds.push(round);
            }
            detectors = Some(self.finish_round(journal)?);
        }
        let rounds =
            journal.rounds.iter().enumerate().map(|(it, round)| (Some((it, round)), &round.tuned));
        let all = [(None, &journal.tuned)].into_iter().chain(rounds);
        let all = all.filter_map(|(round, tuned)| Some((round, tuned.as_ref()?)));
        let best = all.reduce(|best, next| if next.1.score > best.1.score { next } else { best });
        let (round, tuned) = best.expect("the starting model has been tuned");
        self.final_model(round, &tuned.settings)
    }

    /// In seconds.
    fn left(&self) -> f64 {
        self.deadline.saturating_duration_since(Instant::now()).as_secs_f64()
    }

    fn has_no_trials_left(&self, journal: &Journal) -> bool {
        self.options.max_trials.is_some_and(|most| journal.trials() >= most)
    }

    fn save(&self, journal: &mut Journal) -> Result<()> {
        journal.seconds = self.started.elapsed().as_secs_f64();
        journal.save()
    }

    /// What a trial of so many samples takes at most, by the last round's.
    fn seconds_a_trial(&self, journal: &Journal, samples: usize) -> f64 {
        let slowest = |round: &Round| {
            let seconds = round.trials.iter().map(|trial| trial.seconds).reduce(f64::max)?;
            Some(seconds / round.samples as f64)
        };
        journal.rounds.iter().rev().find_map(slowest).unwrap_or(2.0 * self.seconds_a_sample)
            * samples as f64
    }

    /// `None` if there is no time for one that trains at least as long as the last.
    fn new_round(&self, journal: &Journal, detectors: Option<&[Detector]>) -> Option<Round> {
        let last = journal.rounds.last().map(|round| round.samples);
        let most = last.map_or(0, |last| (2 * last).min(MOST_SAMPLES)).max(self.options.samples);
        let samples = most.min((self.left() / TRIALS / self.seconds_a_trial(journal, 1)) as usize);
        if samples < last.unwrap_or(FEWEST_SAMPLES.min(most)) || self.has_no_trials_left(journal) {
            return None;
        }
        let detector = |fold: usize| detectors.map_or(self.trainer.start, |it| &it[fold]);
        let pages = (0..2).flat_map(|fold| {
            self.split.folds[fold].iter().map(move |it| (detector(fold), &it.page))
        });
        let is_wrong = |(detector, page): &(&Detector, &Page)| {
            Overlap::of(page, &detector.detect(page)).errors() > 0
        };
        let are_wrong: Vec<bool> = pages.collect::<Vec<_>>().par_iter().map(is_wrong).collect();
        let mistakes = (0..are_wrong.len()).filter(|&page| are_wrong[page]).collect();
        Some(Round { samples, mistakes, trials: Vec::new(), tuned: None })
    }

    /// Those that make a difference for these pages.
    fn axes(&self) -> Vec<Parameter> {
        let training = self.split.training();
        let has_cells =
            training.iter().flat_map(|it| &it.page.tables).any(|it| !it.cells.is_empty());
        let matters = |axis: &Parameter| match axis.name {
            "length" => true,
            _ if self.trainer.typesetter.is_none() => false,
            "captions" => !has_cells,
            "own_tables" => self.split.folds.iter().all(|fold| !own_tables(fold).is_empty()),
            _ => true,
        };
        AXES.into_iter().filter(matters).collect()
    }

    fn plan(&self, number: usize, round: &Round, recipe: &Settings) -> Plan {
        let mut wrong = Survey::default();
        round
            .mistakes
            .iter()
            .filter_map(|&it| self.observed.get(it))
            .for_each(|it| wrong.add(it.clone(), ""));
        let wrong = (wrong.table_count >= MIN_MISTAKES).then(|| wrong.fit().ok()).flatten();
        let recipe = Recipe::of(recipe);
        let profile = recipe.profile(self.profile, wrong.as_ref().map(|it| &it.profile));
        Plan {
            recipe,
            profile,
            samples: round.samples,
            seed: self.options.seed.wrapping_add(number as u64),
        }
    }

    /// For each fold, a model that has learned from the other.
    fn train_across(&self, plan: &Plan) -> Result<Vec<Detector>> {
        let [first, second] = &self.split.folds;
        self.trainer.train(plan, &[second, first], &|done, all| self.progress.steps(done, all))
    }

    /// Goes on with the last round's search, and tunes its best models.
    fn finish_round(&self, journal: &mut Journal) -> Result<Vec<Detector>> {
        let (axes, number) = (self.axes(), journal.rounds.len() - 1);
        let earlier = number.checked_sub(1).and_then(|it| journal.rounds[it].best());
        let start = earlier.map(|trial| trial.recipe.clone()).unwrap_or_default();
        let mut best: Option<(Settings, Vec<Detector>)> = None;
        let mut trial = |point: &Point| {
            let recipe: Settings =
                axes.iter().zip(point).map(|(it, value)| (it.name.into(), *value)).collect();
            let round = &journal.rounds[number];
            if let Some(logged) = round.trials.iter().find(|trial| trial.recipe == recipe) {
                return Ok(logged.score);
            }
            let needed = (1.0 + RESERVE) * self.seconds_a_trial(journal, round.samples);
            if !round.trials.is_empty()
                && (needed > self.left() || self.has_no_trials_left(journal))
            {
                return Err(Stop::Budget);
            }
            let began = Instant::now();
            self.progress.stage(&format!("round {}, trial {}", number + 1, round.trials.len() + 1));
            let detectors =
                self.train_across(&self.plan(number, round, &recipe)).map_err(Stop::Failed)?;
            let folds = detectors.iter().zip(&self.split.folds);
            let scores: Scores =
                folds.flat_map(|(it, pages)| scores_of(it, pages, self.objective)).sum();
            let score = self.objective.required(&scores).map_err(Stop::Failed)?;
            self.progress.note(&format!("  {}: {} {score:.4}", describe(&recipe), self.objective));
            if round.best().is_none_or(|best| score > best.score) {
                best = Some((recipe.clone(), detectors));
            }
            let seconds = began.elapsed().as_secs_f64();
            journal.rounds[number].trials.push(Trial { recipe, score, seconds });
            self.save(journal).map(|()| score).map_err(Stop::Failed)
        };
        let start = axes.iter().map(|axis| axis.value(&start)).collect();
        if let Err(Stop::Failed(error)) = Search::new(&axes, start, &mut trial).run(None) {
            return Err(error);
        }
        self.progress.stage(&format!("round {}, tuning", number + 1));
        let round = &journal.rounds[number];
        let recipe = round.best().map(|trial| trial.recipe.clone()).unwrap_or_default();
        let mut detectors = match best.filter(|best| best.0 == recipe) {
            Some((_, detectors)) => detectors,
            // Its trial was made before the run was stopped.
            None => self.train_across(&self.plan(number, round, &recipe))?,
        };
        let tuned = self.tune(&detectors, TUNING[1])?;
        detectors.iter_mut().for_each(|detector| detector.settings = tuned.settings.clone());
        journal.rounds[number].tuned = Some(tuned);
        self.save(journal).map(|()| detectors)
    }

    fn tune(&self, detectors: &[Detector], share: f64) -> Result<Tuned> {
        let folds: Vec<_> =
            detectors.iter().zip(self.split.folds.iter().map(Vec::as_slice)).collect();
        let deadline = Instant::now() + Duration::from_secs_f64(share * self.left());
        let (settings, score) = tune_across(&folds, self.objective, deadline)?;
        self.progress.note(&format!("  {} {score:.4}", self.objective));
        Ok(Tuned { settings, score })
    }

    /// Trained on both folds by the best recipe of `round`, or else the starting model.
    fn final_model(&self, round: Option<(usize, &Round)>, settings: &Settings) -> Result<Choice> {
        let Some((number, round)) = round else {
            let detector = self.trainer.start.with(settings)?;
            return Ok(Choice { detector, profile: self.profile.clone(), recipe: None });
        };
        self.progress.stage("training the final model");
        let recipe = round.best().map(|trial| trial.recipe.clone()).unwrap_or_default();
        // It has twice the real pages, and sees each as often, if there is time for that.
        let slowest = round.trials.iter().map(|trial| trial.seconds).fold(0.0, f64::max);
        let factor = (2.0 * self.left() / (1.2 * slowest).max(f64::MIN_POSITIVE)).clamp(1.0, 2.0);
        let plan = Plan {
            samples: (factor * round.samples as f64) as usize,
            ..self.plan(number, round, &recipe)
        };
        let training = self.split.training();
        let trained =
            self.trainer.train(&plan, &[&training], &|done, all| self.progress.steps(done, all))?;
        Ok(Choice {
            detector: trained[0].with(settings)?,
            profile: plan.profile,
            recipe: Some(recipe),
        })
    }
}

/// The parameters that differ from their defaults.
pub(super) fn describe(recipe: &Settings) -> String {
    let changed = AXES.iter().filter(|axis| axis.value(recipe) != axis.default);
    let changed: Vec<String> =
        changed.map(|axis| format!("{}={}", axis.name, axis.value(recipe))).collect();
    if changed.is_empty() { "the default recipe".into() } else { changed.join(" ") }
}

/// What training on one page takes, by a short run on `pages`.
pub(super) fn time_a_sample(start: &Detector, pages: &[&Truth]) -> Result<f64> {
    let pieces = pages.iter().flat_map(|truth| as_pages(&truth.page));
    let pages: Vec<_> =
        pieces.filter(|page| !page.tables.is_empty()).take(FEWEST_SAMPLES).collect();
    let (began, pages) = (Instant::now(), pages.into_iter().cycle().take(FEWEST_SAMPLES));
    fine_tune(start, pages, 0, &|_, _| {})?;
    Ok(began.elapsed().as_secs_f64() / FEWEST_SAMPLES as f64)
}
