//! From the user's documents to a better detector for them.
//!
//! `split` holds some documents out and halves the rest. `rounds` searches `recipe`s by training on
//! each half and scoring on the other, and keeps the `average` of their models. The held-out
//! documents then judge that, once.

mod average;
mod conventions;
mod findings;
mod journal;
mod judgement;
mod options;
mod recipe;
mod report;
mod rounds;
mod split;
mod trainer;
mod typesetter;

use std::time::Duration;

pub(crate) use journal::Journal;
use journal::{Ending, OUTPUTS};
pub(crate) use options::{Options, Progress};
use rayon::prelude::*;

use crate::detect::{Detector, Model, label_confidently};
use crate::error::{Error, Result};
use crate::eval::{Measure, Objective, Scores};
use crate::files::write_atomic;
use crate::fit::{Fitted, MAX_IMAGES, ObservedPage, Survey};
use crate::ingest::Medium;
use crate::learn::{Gain, run_hash};
use crate::page::median;
use crate::report::{Captioned, Examples, PAIRS, captioned};
use crate::synth::profile::{Profile, WeightedProfile};
use crate::truth::Truth;
use rounds::Rounds;
use split::{Split, tables_in};
use trainer::{Trainer, own_tables};
use typesetter::{Order, Typesetter};

/// Pages for the segmenter have type as many pixels high as the real ones, within these resolutions.
/// Above them it sees the same, and only takes longer.
const SCAN_DPI: [f32; 2] = [90.0, 200.0];
/// In inches: the height of a word in usual type.
const TEXT_HEIGHT: f32 = 0.12;
/// Pages that are generated to choose the report's from.
const EXAMPLES: usize = 24;
/// What generating a page adds to the time of training on it, without and with the segmenter.
const GENERATING: [f64; 2] = [0.3, 0.6];
/// Kept back for judging and the report: a share of the time, and a fixed time besides.
const ENDING_SHARE: f64 = 0.03;
const ENDING_TIME: Duration = Duration::from_secs(6);

/// Writes profile.json, model.json and report.html, and returns its findings, a sentence to a line.
pub(crate) fn adapt(
    [labelled, unlabelled]: [&[Truth]; 2],
    (model, start): (&Model, &Detector),
    options: &Options,
    progress: &dyn Progress,
) -> Result<Vec<String>> {
    let objective = options.objective.unwrap_or_else(|| Objective::default_for(labelled));
    let split = Split::new(labelled, options.holdout, options.seed);
    let training = split.training();
    let added = added_measure(&training, objective).filter(|_| options.objective.is_none());
    let search_objective = added.map_or(objective, Objective::OverlapPlus);
    let Options { real_only, seed, samples, .. } = options;
    let task = run_hash(
        &model.with(start.clone()),
        &format!("{search_objective:?} {real_only} {seed} {samples}"),
        &[&split.held_out, &split.folds[0], &split.folds[1], &Vec::from_iter(unlabelled)],
    )?;
    let mut journal =
        Journal::open(&options.folder, task, options.force, &|line| progress.note(line))?;
    let outputs = OUTPUTS.map(|name| options.folder.join(name));
    if let Some(Ending { max_seconds, max_trials, findings }) = journal.ending.take()
        && options.max_time.as_secs_f64() <= max_seconds
        && options.max_trials == max_trials
        && outputs.iter().all(|output| output.is_file())
    {
        progress.note("this run has ended; more --max-time or --max-trials, whichever ended it, goes on from it");
        return Ok(findings);
    }
    let has_labels = tables_in(&training) > 0;
    if has_labels {
        let perfect = training.iter().map(|it| Scores::of(it, &it.page, objective.measures()));
        objective.required(&perfect.sum())?;
    } else if unlabelled.is_empty() {
        return Err(Error::new("the truth has no table that could be placed")
            .hint("see the warnings, or give the documents without it"));
    } else if options.real_only {
        let problem = Error::usage("there is no labelled table to train on");
        return Err(problem.hint("leave --real-only out"));
    }

    progress.stage("fitting a profile");
    let guess = |truth: &Truth| Truth {
        page: label_confidently(truth.page.clone(), start),
        ..truth.clone()
    };
    let guessed: Vec<Truth> = unlabelled.par_iter().map(guess).collect();
    let seen: Vec<&Truth> = training.iter().copied().chain(&guessed).collect();
    let observe =
        |(number, truth): (usize, &&Truth)| ObservedPage::of_truth(truth, number < MAX_IMAGES);
    let shown = if has_labels { &training } else { &seen };
    let observed: Vec<ObservedPage> =
        shown.par_iter().enumerate().map(observe).collect::<Result<_>>()?;
    let mut survey = Survey::default();
    for (page, truth) in observed.iter().zip(shown) {
        survey.add(page.clone(), &truth.document);
    }
    let fitted = if has_labels { survey.fit()? } else { survey.fit_to_finds()? };
    let typesetter = typesetter_for(&seen, options);
    if !options.real_only {
        typesetter.require_room(&fitted.profile, options.samples)?;
    }
    let generated = examples(&typesetter, &fitted.profile, options.seed)?;

    let earlier = Duration::try_from_secs_f64(journal.seconds).unwrap_or_default();
    let started = options.started.checked_sub(earlier).unwrap_or(options.started);
    let ending = options.max_time.mul_f64(ENDING_SHARE) + ENDING_TIME;
    let generating = GENERATING[usize::from(typesetter.scan_dpi.is_some())];
    let rounds = Rounds {
        split: &split,
        trainer: Trainer { start, typesetter: (!options.real_only).then_some(&typesetter) },
        objective: search_objective,
        profile: &fitted.profile,
        observed: &observed,
        options,
        started,
        deadline: options.started + options.max_time.saturating_sub(earlier + ending),
        seconds_a_sample: rounds::time_a_sample(start, &seen)? * (1.0 + generating),
        progress,
    };
    let choice = rounds.run(&mut journal)?;

    progress.stage("judging");
    let old_and_new = [start, &choice.detector];
    let gains_on = |pages: &[&Truth]| -> Vec<_> {
        let between = |it| Some((it, Gain::between(old_and_new, pages, it)?));
        [objective].into_iter().chain(added.map(Objective::Measure)).map_while(between).collect()
    };
    let gains = gains_on(&split.held_out);
    let is_kept = if gains.is_empty() {
        !findings::is_worse(&gains_on(&training))
    } else {
        findings::is_better(&gains)
    };
    let detector = if is_kept { &choice.detector } else { start };
    let findings =
        findings::findings(&split, unlabelled.len(), (&journal, &choice), &gains, is_kept);
    let mut real = Examples::default();
    seen.iter().for_each(|truth| real.offer((*truth).clone()));
    let all: Vec<&Truth> = labelled.iter().chain(unlabelled).collect();
    let html = report::html(&report::Contents {
        findings: &findings,
        gains: &gains,
        objective: rounds.objective,
        journal: &journal,
        pages: [&real.pictures()?, &generated],
        changes: (!gains.is_empty()).then(|| judgement::changes(old_and_new, &split.held_out)),
        to_label: judgement::to_label(detector, &all),
    })?;
    write_atomic(&outputs[0], &Fitted { profile: choice.profile.clone(), ..fitted }.to_json()?)?;
    model.with(detector.clone()).save(&outputs[1])?;
    write_atomic(&outputs[2], html.as_bytes())?;
    journal.seconds = started.elapsed().as_secs_f64();
    let (max_seconds, max_trials) = (options.max_time.as_secs_f64(), options.max_trials);
    journal.ending = Some(Ending { max_seconds, max_trials, findings: findings.clone() });
    journal.save()?;
    Ok(findings)
}

/// The overlap protocol compares hulls of words, so it sees neither the spans of cells nor the margins
/// of boxes. A search by it alone would spoil those unawares, and this measure does see them.
fn added_measure(pages: &[&Truth], objective: Objective) -> Option<Measure> {
    match objective {
        // Cells without text are drawn on scans, where truth says little of the blank ones.
        Objective::Cell if own_tables(pages).next().is_none() => Some(Measure::Adjacency),
        Objective::Cell => Some(Measure::TedsStructure),
        Objective::Table if pages.iter().all(|it| it.page.is_plain_text()) => Some(Measure::Lines),
        Objective::Table => Some(Measure::Iou),
        _ => None,
    }
}

fn typesetter_for(pages: &[&Truth], options: &Options) -> Typesetter {
    let is_scan = |truth: &&&Truth| truth.page.words.iter().all(|word| word.text.is_none());
    let scans: Vec<_> = pages.iter().filter(is_scan).collect();
    let height = |truth: &&&Truth| {
        // A scan in a PDF has its words in points, which say nothing of its pixels.
        let is_pdf = truth.file.as_ref().is_some_and(|file| file.medium() == Ok(Medium::Pdf));
        let height = truth.page.text_height()?;
        Some(if is_pdf { SCAN_DPI[1] } else { height / TEXT_HEIGHT })
    };
    let scan_dpi =
        median(scans.iter().filter_map(height)).filter(|_| 2 * scans.len() > pages.len());
    let file = scans.iter().find_map(|truth| truth.file.as_ref());
    Typesetter {
        folder: options.folder.join(".pages"),
        tex_dirs: options.tex_dirs.clone(),
        scan_dpi: scan_dpi.map(|dpi| dpi.clamp(SCAN_DPI[0], SCAN_DPI[1]) as u32),
        reading: file.map(|file| file.options().clone()).unwrap_or_default(),
    }
}

/// Making these first also tells at once if TeX or a font is missing.
fn examples(typesetter: &Typesetter, profile: &Profile, seed: u64) -> Result<Vec<Captioned>> {
    let mut pictures = Vec::new();
    let profiles = [WeightedProfile { weight: 1.0, profile: profile.clone() }];
    let order = Order { profiles: &profiles, tables: &[], count: EXAMPLES, scanned: 1.0, seed };
    typesetter.each(&order, &mut |truth| {
        pictures.push((truth.page.tables.is_empty(), captioned(&truth)?));
        Ok(())
    })?;
    pictures.sort_by_key(|(is_bare, _)| *is_bare);
    Ok(pictures.into_iter().map(|(_, picture)| picture).take(PAIRS).collect())
}
