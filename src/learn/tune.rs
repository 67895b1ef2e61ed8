//! Global parameter optimisation (Wang §4.6), judged on documents that it does not see.

use std::fmt;
use std::path::Path;
use std::time::{Duration, Instant};

use super::documents::Documents;
use super::gain::Gain;
use super::search::{Point, Search, Stop};
use super::trial_log::{Header, OutdatedLog, TrialLog, log_path};
use super::trials::Trials;
use super::{Schedule, Scorer};
use crate::detect::{Detector, Method, Model, Parameter};
use crate::error::{Error, Result, Warning};
use crate::eval::{Evaluation, Objective};
use crate::files::{Fingerprint, write_atomic};
use crate::page::Word;
use crate::truth::Truth;

/// What to search, and for how long. With a limit, what is left of it goes to restarts.
#[derive(Clone)]
pub(crate) struct TuneOptions {
    /// All of the method's if empty.
    pub parameters: Vec<String>,
    /// By default the cell score, or the table score if the truth has no cells.
    pub objective: Option<Objective>,
    pub max_trials: Option<usize>,
    pub max_time: Option<Duration>,
    /// When the clock of `max_time` started.
    pub started: Instant,
    /// The share of the documents that is held out.
    pub holdout: f64,
    pub schedule: Schedule,
}

impl Default for TuneOptions {
    fn default() -> Self {
        Self {
            parameters: Vec::new(),
            objective: None,
            max_trials: None,
            max_time: None,
            started: Instant::now(),
            holdout: 0.25,
            schedule: Schedule::default(),
        }
    }
}

/// One searched parameter.
pub(crate) struct Tuned {
    pub parameter: Parameter,
    pub before: f32,
    pub after: f32,
    /// Values and scores along its last line search.
    pub section: Vec<(f32, f64)>,
}

/// What a tuning run did.
pub(crate) struct Tuning {
    pub detector: Detector,
    pub objective: Objective,
    pub parameters: Vec<Tuned>,
    /// The score of each trial on the tuning pages. The first is the starting model's.
    pub history: Vec<f64>,
    /// Whether a limit ended the search.
    pub hit_limit: bool,
    pub tuning_pages: usize,
    pub held_out_pages: usize,
    /// Pages that show tables of both the tuning and the held-out pages.
    pub left_out_pages: usize,
    pub gain: Option<Gain>,
    /// The search's best scored worse than the start, so `detector` and `parameters` are the start's.
    pub is_undone: bool,
    /// Of `detector`, on the held-out pages, or on the tuning pages if there are none.
    pub evaluation: Evaluation,
}

/// Tunes `start`, logging each trial beside `output`, and writes `base` with the result to `output`,
/// or with `start` if the result scores worse.
/// The same call goes on from that log. `progress` gets the trials made and the best score.
pub(crate) fn tune(
    truths: &[Truth],
    (base, start): (&Model, &Detector),
    options: &TuneOptions,
    (output, force): (&Path, bool),
    progress: &dyn Fn(usize, f64),
    warn: &dyn Fn(Warning),
) -> Result<Tuning> {
    let objective = options.objective.unwrap_or_else(|| Objective::default_for(truths));
    let all: Vec<&Truth> = truths.iter().collect();
    let documents = Documents::of(&all, options.schedule.seed);
    let count = documents.count();
    let held = (count as f64 * options.holdout).ceil() as usize;
    if held >= count {
        return Err(Error::usage(format!("{count} documents are too few to hold some out"))
            .hint("give more truth, or pass --holdout 0"));
    }
    let [held_out, pages] = documents.divide(|number| number < held);
    let header_for =
        |start: &Detector| header(&pages, &base.with(start.clone()), objective, options);
    let given = start;
    let (mut start, mut number, mut models) = (start.clone(), 1, Vec::new());
    let has_changed = base.with(start.clone()).holds(Method::Statistical);
    while let Some(outdated) =
        OutdatedLog::read(&log_path(output, number), &header_for(&start)?, has_changed)
    {
        start
            .method
            .check(&outdated.best)
            .map_err(|error| error.in_file(log_path(output, number)))?;
        let hint = format!(
            "it is kept, and {} starts from its best parameters",
            log_path(output, number + 1).display()
        );
        warn(
            Error::new("is of an earlier release, whose scores no longer apply")
                .in_file(log_path(output, number))
                .hint(hint),
        );
        start.settings.extend(outdated.best);
        models.extend(outdated.models);
        number += 1;
    }
    let start = &start;
    let mut log =
        TrialLog::open((log_path(output, number), output), &header_for(start)?, models, force)?;
    let mut tuning = search(&pages, start, objective, options, Some(&mut log), progress)?;
    tuning.left_out_pages = all.len() - held_out.len() - pages.len();
    judge(&mut tuning, given, &held_out, &pages);
    let json = base.with(tuning.detector.clone()).to_json()?;
    log.add_model(&json)?;
    write_atomic(output, json.as_bytes())?;
    Ok(tuning)
}

fn axes(start: &Detector, options: &TuneOptions) -> Result<Vec<Parameter>> {
    let method = start.method;
    options.parameters.iter().try_for_each(|name| method.parameter(name).map(drop))?;
    let is_chosen = |axis: &&Parameter| {
        options.parameters.is_empty() || options.parameters.iter().any(|name| name == axis.name)
    };
    Ok(method.parameters().iter().filter(is_chosen).copied().collect())
}

fn header(
    pages: &[&Truth],
    start: &Model,
    objective: Objective,
    options: &TuneOptions,
) -> Result<Header> {
    let [mut run, mut task] = <[Fingerprint; 2]>::default();
    run.add(start.identity()?.as_bytes());
    let mut add = |json: serde_json::Result<Vec<u8>>| {
        json.map(|bytes| [&mut run, &mut task].into_iter().for_each(|it| it.add(&bytes)))
            .map_err(Error::new)
    };
    // Nothing here may depend on the release, or a later one would refuse this one's log.
    let weights = if let Objective::Cost(weights) = objective { Some(weights) } else { None };
    let Schedule { seed, epochs, .. } = options.schedule;
    add(serde_json::to_vec(&(weights, seed, epochs)))?;
    for truth in pages {
        let page = &truth.page;
        // Type styles are left out, as the logs of 0.1 were written without them.
        let plain = |word: &Word| Word {
            polygon: word.polygon,
            ..Word::new(word.text.clone(), word.bounds)
        };
        let words: Vec<Word> = page.words.iter().map(plain).collect();
        add(serde_json::to_vec(&(&words, &page.rules, &page.fills, &page.tables)))?;
        for area in &page.ignored {
            add(serde_json::to_vec(area))?;
        }
        for it in &page.unplaced {
            add(serde_json::to_vec(&(&it.table, &it.text, it.is_ignored)))?;
        }
    }
    let axes = axes(start.detector(start.method())?, options)?;
    Ok(Header::new(
        [run, task],
        objective.to_string(),
        axes.iter().map(|axis| axis.name.into()).collect(),
    ))
}

/// The search alone: nothing is held out or judged.
pub(super) fn search(
    pages: &[&Truth],
    start: &Detector,
    objective: Objective,
    options: &TuneOptions,
    mut log: Option<&mut TrialLog>,
    progress: &dyn Fn(usize, f64),
) -> Result<Tuning> {
    let axes = axes(start, options)?;
    let mut trials = Trials::new(start, &axes, pages, objective, &options.schedule);
    let earlier = log.as_ref().map_or(Duration::ZERO, |log| log.spent);
    let spent = || earlier + options.started.elapsed();
    let (mut made, mut best, mut slowest) = (0, f64::NEG_INFINITY, Duration::ZERO);
    let mut trial = |point: &Point| {
        let logged = log.as_ref().and_then(|log| log.score_of(point));
        // Time is kept back for this trial, and for building and judging the final model.
        let is_late = options.max_time.is_some_and(|limit| spent() + 3 * slowest > limit);
        let is_last = options.max_trials.is_some_and(|limit| made >= limit);
        if made > 0 && (is_last || (is_late && logged.is_none())) {
            return Err(Stop::Budget);
        }
        let began = Instant::now();
        let score = logged.map_or_else(|| trials.score(point), Ok).map_err(Stop::Failed)?;
        slowest = slowest.max(began.elapsed());
        if let (Some(log), None) = (&mut log, logged) {
            log.add_trial(point, score, spent()).map_err(Stop::Failed)?;
        }
        (made, best) = (made + 1, best.max(score));
        progress(made, best);
        Ok(score)
    };
    let before: Point = axes.iter().map(|axis| axis.value(&start.settings)).collect();
    let has_limit = options.max_trials.is_some() || options.max_time.is_some();
    let mut search = Search::new(&axes, before.clone(), &mut trial);
    let hit_limit = match search.run(has_limit.then_some(options.schedule.seed)) {
        Err(Stop::Failed(error)) => return Err(error),
        outcome => outcome.is_err(),
    };
    let Search { best: (after, _), history, sections, .. } = search;
    let tuned = |(index, section): (usize, _)| Tuned {
        parameter: axes[index],
        before: before[index],
        after: after[index],
        section,
    };
    Ok(Tuning {
        detector: trials.detector_at(&after)?,
        objective,
        parameters: sections.into_iter().enumerate().map(tuned).collect(),
        history,
        hit_limit,
        tuning_pages: pages.len(),
        held_out_pages: 0,
        left_out_pages: 0,
        gain: None,
        is_undone: false,
        evaluation: Evaluation::default(),
    })
}

/// Goes back to `start` if the tuned detector scores worse.
fn judge(tuning: &mut Tuning, start: &Detector, held_out: &[&Truth], tuned_on: &[&Truth]) {
    let gain_on = |pages| Gain::between([start, &tuning.detector], pages, tuning.objective);
    let gain = if held_out.is_empty() { None } else { gain_on(held_out) };
    // Even on its own pages it can lose, if it went on from the best of an outdated log.
    let is_loss = gain.or_else(|| gain_on(tuned_on)).is_some_and(|it| it.is_loss());
    (tuning.held_out_pages, tuning.gain, tuning.is_undone) = (held_out.len(), gain, is_loss);
    if is_loss {
        tuning.detector = start.clone();
        for tuned in &mut tuning.parameters {
            tuned.before = tuned.parameter.value(&start.settings);
            tuned.after = tuned.before;
        }
    }
    let scorer = Scorer { measures: tuning.objective.measures(), inspect: &|_, _| {} };
    let pages = if held_out.is_empty() { tuned_on } else { held_out };
    tuning.evaluation = scorer.detector(&tuning.detector, pages.iter().copied().cloned());
}

/// A sentence on the pages that were neither learned from nor held out, if there are any.
pub(crate) fn left_out_line(pages: usize) -> Option<String> {
    (pages > 0).then(|| {
        format!("{pages} pages are left out, as each shows tables of yours from two parts.")
    })
}

impl Tuning {
    /// The figures and the verdict, a sentence to a line.
    pub(crate) fn summary(&self) -> Vec<String> {
        let (objective, trials) = (self.objective, self.history.len());
        let ending = if self.hit_limit { "reached its limit" } else { "converged" };
        let best = self.history.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let mut lines = vec![
            format!("The search of {} {ending} after {trials} trials.", self.detector.method),
            format!(
                "On {} tuning pages, {objective}: {:.4} before, {best:.4} after.",
                self.tuning_pages, self.history[0]
            ),
        ];
        match self.gain {
            Some(gain) => lines.extend([
                format!("On {} held-out pages, {objective}: {gain}.", self.held_out_pages),
                gain.verdict().into(),
            ]),
            None => lines.push("No labelled table was held out, so the gain may be noise.".into()),
        }
        if self.is_undone {
            lines.push("The tuned model scored worse, so the one written is the one that you started from.".into());
        }
        lines.extend(left_out_line(self.left_out_pages));
        lines
    }
}

impl fmt::Display for Tuning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Tuned { parameter, before, after, .. } in &self.parameters {
            if before != after {
                writeln!(f, "{}: {before} -> {after}", parameter.name)?;
            }
        }
        f.write_str(&self.summary().join("\n"))
    }
}
