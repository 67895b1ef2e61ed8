//! Global parameter optimisation (Wang §4.6), judged on documents that it does not see.

use std::fmt;
use std::path::Path;
use std::time::{Duration, Instant};

use super::documents::Documents;
use super::gain::Gain;
use super::run_hash::run_hash;
use super::scorer::Scorer;
use super::search::{Point, Search, Stop};
use super::trial_log::{Header, TrialLog, best_of_outdated_log, log_path};
use super::trials::Trials;
use crate::detect::{Detector, Method, Model, Parameter, Schedule};
use crate::error::{Error, Result, Warning};
use crate::eval::{Evaluation, Objective};
use crate::files::write_atomic;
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

impl TuneOptions {
    /// The parameters to search. It fails if one that was asked for is not the method's.
    pub(crate) fn axes(&self, method: Method) -> Result<Vec<Parameter>> {
        self.parameters.iter().try_for_each(|name| method.parameter(name).map(drop))?;
        let is_chosen = |axis: &&Parameter| {
            self.parameters.is_empty() || self.parameters.iter().any(|name| name == axis.name)
        };
        Ok(method.parameters().iter().filter(is_chosen).copied().collect())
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
    let (mut log, first) =
        open_log(&pages, (base, start), objective, options, (output, force), warn)?;
    let mut tuning = search(&pages, &first, objective, options, Some(&mut log), progress)?;
    tuning.left_out_pages = all.len() - held_out.len() - pages.len();
    judge(&mut tuning, start, &held_out, &pages);
    let model = base.with(tuning.detector.clone()).to_bytes(output)?;
    log.add_model(&model)?;
    write_atomic(output, &model)?;
    Ok(tuning)
}

/// This run's log, and the detector that its search starts from: `start`, with the best parameters
/// of any outdated logs. Those are left as they are.
fn open_log(
    pages: &[&Truth],
    (base, start): (&Model, &Detector),
    objective: Objective,
    options: &TuneOptions,
    (output, force): (&Path, bool),
    warn: &dyn Fn(Warning),
) -> Result<(TrialLog, Detector)> {
    let axes = options.axes(start.method)?;
    let names: Vec<String> = axes.iter().map(|axis| axis.name.into()).collect();
    let mut start = start.clone();
    let mut number = 1;
    let mut path = log_path(output, number);
    while let Some(best) = best_of_outdated_log(&path, &objective.to_string(), &names) {
        start = start.with(&best).map_err(|error| error.in_file(&path))?;
        number += 1;
        let next = log_path(output, number);
        let hint = format!("it is kept, and {} starts from its best parameters", next.display());
        let problem = Error::new("is of an earlier release, whose scores no longer apply");
        warn(problem.in_file(path).hint(hint));
        path = next;
    }
    let options = format!("{objective:?} {:?}", options.schedule);
    let run = run_hash(&base.with(start.clone()), &options, &[pages])?;
    let header = Header::new(run, objective.to_string(), names);
    Ok((TrialLog::open(path, &header, output, force)?, start))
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
    let axes = options.axes(start.method)?;
    let mut trials = Trials::new(start, &axes, pages, objective, &options.schedule);
    let earlier = log.as_ref().map_or(Duration::ZERO, |log| log.spent);
    let spent = || earlier + options.started.elapsed();
    let mut made = 0;
    let mut best = f64::NEG_INFINITY;
    let mut slowest = Duration::ZERO;
    let mut trial = |point: &Point| {
        let logged = log.as_ref().and_then(|log| log.score_of(point));
        // Time is kept back for this trial, and for building and judging the final model.
        let is_late = options.max_time.is_some_and(|limit| spent() + 3 * slowest > limit);
        let is_last = options.max_trials.is_some_and(|limit| made >= limit);
        if made > 0 && (is_last || (is_late && logged.is_none())) {
            return Err(Stop::Budget);
        }
        let began = Instant::now();
        let score_anew = || objective.required(&trials.scores(point)?);
        let score = logged.map_or_else(score_anew, Ok).map_err(Stop::Failed)?;
        slowest = slowest.max(began.elapsed());
        if let (Some(log), None) = (&mut log, logged) {
            log.add_trial(point, score, spent()).map_err(Stop::Failed)?;
        }
        made += 1;
        best = best.max(score);
        progress(made, best);
        Ok(score)
    };
    let before: Point = axes.iter().map(|axis| axis.value(&start.settings)).collect();
    let has_limit = options.max_trials.is_some() || options.max_time.is_some();
    let mut search = Search::new(&axes, before.clone(), &mut trial);
    let hit_limit = search.run(has_limit.then_some(options.schedule.seed))?;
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
    let gain = gain_on(held_out);
    // Even on its own pages it can lose, if it went on from the best of an outdated log.
    let is_loss = gain.or_else(|| gain_on(tuned_on)).is_some_and(|it| it.is_loss());
    tuning.held_out_pages = held_out.len();
    tuning.gain = gain;
    tuning.is_undone = is_loss;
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
