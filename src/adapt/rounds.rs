//! The loop: fit, generate, train and tune, and again with the new mistakes while there is time.

use std::time::{Duration, Instant};

use super::average::{self, Average, Summary, is_clearly_above};
use super::journal::{Journal, Round, Trial, Tuned};
use super::options::{Options, Progress};
use super::recipe::{PARAMETERS, Recipe, describe};
use super::split::{Split, tables_in};
use super::trainer::{Plan, Trainer, as_pages, fine_tune, own_tables};
use crate::detect::{Detector, Parameter, Settings};
use crate::error::Result;
use crate::eval::{Objective, Scores};
use crate::fit::{ObservedPage, Survey};
use crate::learn::{Point, Search, Stop, scores_of, tune_across};
use crate::synth::profile::Profile;
use crate::truth::Truth;

/// Each round doubles the pages that a model is shown, up to this many.
const MOST_SAMPLES: usize = 20_000;
/// With time for fewer, nothing is trained.
const FEWEST_SAMPLES: usize = 48;
/// A round's trials are made so small that this many would fill the time that is left. The final
/// model takes as long as one, and tuning less.
const TRIALS: f64 = 4.5;
/// The time that is kept back for those two, in trials.
const RESERVE: f64 = 1.9;
/// The most of the time that is left which tuning takes: of the starting model, and after a round.
const FIRST_TUNING: f64 = 0.12;
const ROUND_TUNING: f64 = 0.3;
/// By a measure from 0 to 1, a page that scores less is a mistake.
const NEARLY_RIGHT: f64 = 0.95;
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
            if samples < FEWEST_SAMPLES {
                return self.untrained(&self.trainer.start.settings);
            }
            // The final model is shown twice a round's.
            let samples = samples.min(2 * self.options.samples) / 2;
            let round = Round { samples, ..Round::default() };
            return self.final_model(&round, 0, None, &self.trainer.start.settings);
        }
        if journal.tuned.is_none() {
            self.progress.stage("tuning the starting model");
            journal.tuned = Some(self.tune(&self.starting_models(), FIRST_TUNING)?);
            self.save(journal)?;
        }
        let mut average = self.average_of(journal)?;
        loop {
            if journal.rounds.last().is_none_or(|round| round.tuned.is_some()) {
                let Some(round) = self.new_round(journal) else { break };
                journal.rounds.push(round);
            }
            self.finish_round(journal, &mut average)?;
        }
        let start = journal.tuned.as_ref().expect("the starting model has been tuned");
        // The final model learns from twice the pages, so the folds underrate it. It gets the
        // benefit of that doubt only if held-out pages will judge it.
        let is_worth_training = |score: f64| {
            if tables_in(&self.split.held_out) == 0 {
                return score >= start.score;
            }
            !is_clearly_above(start.score, score, self.objective.best())
        };
        match journal.rounds.last().and_then(|round| Some((round, round.tuned.as_ref()?))) {
            Some((round, tuned)) if is_worth_training(tuned.score) => {
                self.final_model(round, journal.trials(), average.as_ref(), &tuned.settings)
            }
            _ => self.untrained(&start.settings),
        }
    }

    /// If its files are lost, the last round is opened again to make another.
    fn average_of(&self, journal: &mut Journal) -> Result<Option<Average>> {
        let folder = &self.options.folder;
        let load = |summary| Average::load(folder, summary, self.trainer.start);
        let average = journal.average.clone().and_then(load);
        if average.is_none()
            && let Some(round) = journal.rounds.last_mut()
        {
            self.progress.note("the earlier trials' models are missing from averages/ or damaged, so only their scores count");
            round.tuned = None;
            if let Some(summary) = journal.average.take() {
                average::remove(folder, &summary)?;
            }
        }
        Ok(average)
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
    fn new_round(&self, journal: &Journal) -> Option<Round> {
        let last = journal.rounds.last().map(|round| round.samples);
        let most = last.map_or(0, |last| (2 * last).min(MOST_SAMPLES)).max(self.options.samples);
        let samples = most.min((self.left() / TRIALS / self.seconds_a_trial(journal, 1)) as usize);
        if samples < last.unwrap_or(FEWEST_SAMPLES.min(most)) || self.has_no_trials_left(journal) {
            return None;
        }
        let mistakes = match &journal.average {
            Some(average) => average.mistakes.clone(),
            None => mistakes_in(&self.page_scores(&self.starting_models())),
        };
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
            "contents" | "captions" => !has_cells,
            "scanned" => self.trainer.typesetter.is_some_and(|it| it.scan_dpi.is_some()),
            "own_tables" => self.split.folds.iter().all(|fold| own_tables(fold).next().is_some()),
            _ => true,
        };
        PARAMETERS.iter().copied().filter(matters).collect()
    }

    /// Each of the `trials` before it has had other pages, as models that differ average best.
    fn plan(&self, round: &Round, recipe: &Settings, trials: usize) -> Plan {
        let mut wrong = Survey::default();
        for page in round.mistakes.iter().filter_map(|&number| self.observed.get(number)) {
            wrong.add(page.clone(), "");
        }
        let wrong = (wrong.table_count >= MIN_MISTAKES).then(|| wrong.fit().ok()).flatten();
        let recipe = Recipe::new(recipe);
        let profile = recipe.profile(self.profile, wrong.as_ref().map(|it| &it.profile));
        let seed = self.options.seed.wrapping_add(trials as u64);
        Plan { recipe, profile, samples: recipe.samples(round.samples), seed }
    }

    /// One for each fold.
    fn starting_models(&self) -> [Detector; 2] {
        [self.trainer.start.clone(), self.trainer.start.clone()]
    }

    /// For each training page, by the model of its fold.
    fn page_scores(&self, detectors: &[Detector]) -> Vec<Scores> {
        let folds = detectors.iter().zip(&self.split.folds);
        folds.flat_map(|(detector, pages)| scores_of(detector, pages, self.objective)).collect()
    }

    /// The score of a model for each fold, and the training pages that they get wrong.
    fn judge(&self, detectors: &[Detector]) -> Result<(f64, Vec<usize>)> {
        let pages = self.page_scores(detectors);
        let mistakes = mistakes_in(&pages);
        Ok((self.objective.required(&pages.into_iter().sum())?, mistakes))
    }

    /// Trains a model for each fold on the other, logs their score, and offers them to the `average`.
    fn trial(
        &self,
        recipe: Settings,
        journal: &mut Journal,
        average: &mut Option<Average>,
    ) -> Result<f64> {
        let (began, number, trials) = (Instant::now(), journal.rounds.len(), journal.trials());
        let round = &mut journal.rounds[number - 1];
        self.progress.stage(&format!("round {number}, trial {}", round.trials.len() + 1));
        let (plan, [first, second]) = (self.plan(round, &recipe, trials), &self.split.folds);

        let detectors = self.trainer.train(&plan, &[second, first], self.progress)?;
        let (score, mistakes) = self.judge(&detectors)?;
        let summary =
            Summary { trials: trials + 1, models: 1, samples: plan.samples, score, mistakes };
        let alone = Average { detectors, summary };
        let next = match average {
            Some(average) => average.with(alone, self.objective.best(), |both| self.judge(both))?,
            None => Some(alone),
        };
        let mut line = format!("  {}: {} {score:.4}", describe(&recipe), self.objective);
        round.trials.push(Trial { recipe, score, seconds: began.elapsed().as_secs_f64() });
        let mut replaced = None;
        if let Some(next) = next {
            let Summary { models, score, .. } = next.summary;
            if models > 1 {
                line += &format!(", and {score:.4} in an average of {models}");
            }
            next.save(&self.options.folder)?;
            replaced = journal.average.replace(next.summary.clone());
            *average = Some(next);
        }
        self.progress.note(&line);
        self.save(journal)?;
        if let Some(replaced) = replaced {
            average::remove(&self.options.folder, &replaced)?;
        }
        Ok(score)
    }

    /// Goes on with the last round's search, and tunes the average.
    fn finish_round(&self, journal: &mut Journal, average: &mut Option<Average>) -> Result<()> {
        let (axes, number) = (self.axes(), journal.rounds.len() - 1);
        let start = journal.best_recipe_of(&journal.rounds[..number]);
        let mut trial = |point: &Point| {
            let recipe: Settings =
                axes.iter().zip(point).map(|(it, value)| (it.name.into(), *value)).collect();
            let round = &journal.rounds[number];
            let is_same = |trial: &&Trial| describe(&trial.recipe) == describe(&recipe);
            if let Some(logged) = round.trials.iter().find(is_same) {
                return Ok(logged.score);
            }
            let needed = (1.0 + RESERVE) * self.seconds_a_trial(journal, round.samples);
            if !round.trials.is_empty()
                && (needed > self.left() || self.has_no_trials_left(journal))
            {
                return Err(Stop::Budget);
            }
            self.trial(recipe, journal, average).map_err(Stop::Failed)
        };
        let start = axes.iter().map(|axis| axis.value(&start).clamp(axis.min, axis.max)).collect();
        Search::new(&axes, start, &mut trial).run(None)?;
        if average.is_none() {
            // The journal has trials whose models were not kept.
            self.trial(journal.rounds[number].best_recipe(), journal, average)?;
        }
        self.progress.stage(&format!("round {}, tuning", number + 1));
        let detectors = &average.as_ref().expect("a first trial starts the average").detectors;
        journal.rounds[number].tuned = Some(self.tune(detectors, ROUND_TUNING)?);
        self.save(journal)
    }

    fn tune(&self, detectors: &[Detector], share: f64) -> Result<Tuned> {
        let folds: Vec<_> =
            detectors.iter().zip(self.split.folds.iter().map(Vec::as_slice)).collect();
        let deadline = Instant::now() + Duration::from_secs_f64(share * self.left());
        let (settings, score) = tune_across(&folds, self.objective, deadline)?;
        self.progress.note(&format!("  {} {score:.4}", self.objective));
        Ok(Tuned { settings, score })
    }

    fn untrained(&self, settings: &Settings) -> Result<Choice> {
        let detector = self.trainer.start.with(settings)?;
        Ok(Choice { detector, profile: self.profile.clone(), recipe: None })
    }

    /// Trained on both folds by the best recipe of `round`, and averaged with the folds' models.
    fn final_model(
        &self,
        round: &Round,
        trials: usize,
        average: Option<&Average>,
        settings: &Settings,
    ) -> Result<Choice> {
        self.progress.stage("training the final model");
        let recipe = round.best_recipe();
        // It has twice the real pages, and sees each as often, if there is time for that.
        let slowest = round.trials.iter().map(|trial| trial.seconds).fold(0.0, f64::max);
        let factor = (2.0 * self.left() / (1.2 * slowest).max(f64::MIN_POSITIVE)).clamp(1.0, 2.0);
        let mut plan = self.plan(round, &recipe, trials);
        plan.samples = (factor * plan.samples as f64) as usize;

        let last = self.trainer.train(&plan, &[&self.split.training()], self.progress)?.remove(0);
        let detector = average.map_or(last.clone(), |it| it.with_final(&last, plan.samples));
        let detector = detector.with(settings)?;
        Ok(Choice { detector, profile: plan.profile, recipe: Some(recipe) })
    }
}

/// The places of the pages that are not right.
fn mistakes_in(pages: &[Scores]) -> Vec<usize> {
    let is_wrong = |scores: &Scores| {
        let mut measures = scores.measures.iter().filter_map(|tally| tally.score());
        scores.overlap.errors() > 0 || measures.any(|score| score < NEARLY_RIGHT)
    };
    (0..pages.len()).filter(|&page| is_wrong(&pages[page])).collect()
}

/// What training on one page takes, by a short run on `pages`.
pub(super) fn time_a_sample(start: &Detector, pages: &[&Truth]) -> Result<f64> {
    let pieces = pages.iter().flat_map(|truth| as_pages(&truth.page));
    let pages: Vec<_> =
        pieces.filter(|page| !page.tables.is_empty()).take(FEWEST_SAMPLES).collect();
    let (began, pages) = (Instant::now(), pages.into_iter().cycle().take(FEWEST_SAMPLES));
    fine_tune(start, pages, (0, 0), &|_, _| {})?;
    Ok(began.elapsed().as_secs_f64() / FEWEST_SAMPLES as f64)
}
