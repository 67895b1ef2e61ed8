//! `tablesmith eval`.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::Console;
use super::model::ModelArguments;
use super::train::ScheduleArguments;
use super::truth::{TruthArguments, WordArguments};
use super::tune::SearchArguments;
use crate::api::score::score_results;
use crate::detect::{Method, Model};
use crate::error::{Error, Result};
use crate::eval::measures::Measure;
use crate::eval::{Evaluation, Scores};
use crate::files::{OutputFile, last_name};
use crate::learn::{FoldStart, Folds, Scorer};
use crate::page::{Page, Table};
use crate::parallel::map_in_order;
use crate::report::{self, PageFolder};
use crate::truth::{Truth, holds_html};

/// Score a detector, or any tool's results, against ground truth
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith eval pages --model model.json --report report.html
  tablesmith eval truth --found results.jsonl --measure iou,teds --json
  tablesmith eval pages --method wang --folds 9
  tablesmith eval pages pdfs scans text --compare --tune --objective iou")]
#[command(group = clap::ArgGroup::new("search")
    .args(["parameters", "objective", "max_trials", "max_time"]).multiple(true).requires("tune"))]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    #[command(flatten)]
    model: ModelArguments,
    /// Score the results in this file or folder, such as another tool's, instead of running a detector
    #[arg(long, value_name = "RESULTS")]
    #[arg(conflicts_with_all = ["model", "method", "set", "folds", "tune", "compare"])]
    found: Option<PathBuf>,
    /// Further measures to give, besides the scores for tables, regions and cells
    #[arg(long, value_enum, value_delimiter = ',')]
    measure: Vec<Measure>,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
    /// Draw the true and the found tables on each page, into this folder
    #[arg(long, value_name = "DIR")]
    overlays: Option<PathBuf>,
    /// Write a self-contained HTML report
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// Cross-validate: deal the documents into K folds, and score each with a model trained on the others
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u16).range(2..))]
    folds: Option<u16>,
    /// More truth to train on in every fold, which is not scored (may be repeated)
    #[arg(long, value_name = "TRUTH", requires = "folds")]
    train_also: Vec<PathBuf>,
    /// Fine-tune the model in each fold, instead of training a new one
    #[arg(long, requires = "folds", conflicts_with = "compare")]
    fine_tune: bool,
    /// Also tune the parameters on the other folds. Without --folds, each half of the documents is
    /// scored by the model as tuned on the other half
    #[arg(long)]
    tune: bool,
    /// Score every method on each TRUTH, and print one table
    #[arg(long, conflicts_with_all = ["method", "set", "parameters", "overlays", "report"])]
    compare: bool,
    #[command(flatten)]
    search: SearchArguments,
    #[command(flatten)]
    words: WordArguments,
    #[command(flatten)]
    schedule: ScheduleArguments,
    /// Overwrite the report and the overlays
    #[arg(long)]
    force: bool,
}

pub(super) fn run(mut arguments: Arguments, console: &Console) -> Result<()> {
    let objective = arguments.search.options(arguments.schedule.schedule()).objective;
    arguments.measure.extend(objective.iter().flat_map(|objective| objective.measures()));
    // Training needs boxes.
    arguments.truth.takes_unplaced = arguments.folds.is_none();
    // The overlap protocol needs them too, so without them there would be no figure.
    let lacks_boxes = holds_html(arguments.truth.paths()) || holds_html(arguments.found.as_slice());
    arguments.measure.extend(lacks_boxes.then_some(Measure::PerfectStructure));
    arguments.measure.sort();
    arguments.measure.dedup();
    if arguments.compare {
        return compare(&arguments, console);
    }
    let report = arguments.report.as_deref().map(|path| OutputFile::claim(path, arguments.force));
    let report = report.transpose()?;
    let overlays = arguments.overlays.as_deref().map(|path| PageFolder::new(path, arguments.force));
    let overlays = overlays.transpose()?;
    let bar = console.progress("scoring", None);
    let inspect = |truth: &Truth, found: &[Table]| {
        bar.inc(1);
        if let Some(folder) = &overlays
            && truth.page.unplaced.is_empty()
            && let Err(error) = folder.add_comparison(truth, found)
        {
            console.fail(&error);
        }
    };
    let scorer = Scorer { measures: &arguments.measure, inspect: &inspect };
    let (subject, evaluation) = evaluate(&arguments, &scorer, console)?;
    bar.finish_and_clear();
    if evaluation.scores.pages == 0 {
        return Err(Error::new("there are no pages to score"));
    }
    if overlays.is_some() && evaluation.scores.unplaced_pages > 0 {
        console.warn(&Error::new("tables without boxes cannot be drawn in the overlays"));
    }
    let weights = arguments.search.weights;
    if arguments.json {
        console.print(evaluation.scores.to_json(weights))?;
    } else {
        console.print(format_args!("{subject}, {}", evaluation.scores.to_text(weights)))?;
    }
    if let Some(report) = report {
        let title =
            format!("{} on {}", last_name(&subject), arguments.truth.names_without_folders());
        report.write(report::evaluation_report(&title, &evaluation, weights)?.as_bytes())?;
        console.note(format_args!("report: {}", report.path().display()));
    }
    overlays.map_or(Ok(()), PageFolder::finish)
}

/// What was scored, in words, and how it did.
fn evaluate(
    arguments: &Arguments,
    scorer: &Scorer,
    console: &Console,
) -> Result<(String, Evaluation)> {
    if let Some(path) = &arguments.found {
        return Ok((path.display().to_string(), score_file(path, arguments, scorer, console)?));
    }
    let truths = arguments.truth.ready_pages(arguments.words.words_from, console);
    let (model, method) = arguments.model.load()?;
    if arguments.folds.is_none() && !arguments.tune {
        let detector = arguments.model.detector(&model, method)?;
        return Ok((method.to_string(), scorer.detector(&detector, truths)));
    }
    let truths = arguments.search.sample(truths, arguments.schedule.seed, console);
    let evaluation = cross_validate(arguments, (&model, method), &truths, scorer, console)?;
    Ok((format!("{method} in {} folds", arguments.folds.unwrap_or(2)), evaluation))
}

/// Boxes can be scored against boxes, so here a page may lack both words and an image.
fn score_file(
    path: &Path,
    arguments: &Arguments,
    scorer: &Scorer,
    console: &Console,
) -> Result<Evaluation> {
    let mut results = arguments.truth.results(path).pages(console).peekable();
    if results.peek().is_none() && console.failures() > 0 {
        return Err(Error::new("gives no result that can be scored").in_file(path));
    }
    let source = arguments.words.words_from;
    let truths = map_in_order(arguments.truth.pages(console), |truth| source.apply(truth));
    let truths = arguments.truth.without_failures(truths, console);
    let scored = score_results(truths, results.map(|result| result.page), scorer);
    let (evaluation, warnings) = scored.map_err(|error| error.in_file(path))?;
    for warning in warnings {
        console.warn(&warning.in_file(path));
    }
    Ok(evaluation)
}

fn cross_validate(
    arguments: &Arguments,
    (model, method): (&Model, Method),
    truths: &[Truth],
    scorer: &Scorer,
    console: &Console,
) -> Result<Evaluation> {
    let schedule = &arguments.schedule.schedule();
    let extra = arguments.truth.with_paths(arguments.train_also.clone());
    let also = || -> Box<dyn Iterator<Item = Page>> {
        Box::new(extra.ready_pages(arguments.words.words_from, console).map(|truth| truth.page))
    };
    let detector;
    let start = if arguments.folds.is_some() && method.learning().is_some() {
        let mut options = arguments.model.train_options(model, method);
        options.fine_tune = arguments.fine_tune;
        FoldStart::Trained { initial: options.initial_model()?, also: &also }
    } else {
        detector = arguments.model.detector(model, method)?;
        FoldStart::Given(&detector)
    };
    let options = arguments.search.options(schedule.clone());
    let count = arguments.folds.map_or(2, usize::from);
    scorer
        .folds(&Folds { count, start, tune: arguments.tune.then_some(&options), schedule }, truths)
}

/// Prints a row as soon as it is known. A method that fails on one TRUTH does not stop the rest.
fn compare(arguments: &Arguments, console: &Console) -> Result<()> {
    let (model, _) = arguments.model.load()?;
    let scorer = Scorer { measures: &arguments.measure, inspect: &|_, _| {} };
    let inputs: Vec<_> = arguments.truth.each().collect();
    let width = inputs.iter().map(|input| input.names().chars().count()).fold(5, usize::max);
    let print_row = |truth: &str, method: &str, figures: Vec<String>| {
        let figures: String = figures.iter().map(|figure| format!(" {figure:>14}")).collect();
        console.print(format_args!("{truth:width$}  {method:11}{figures}"))
    };
    if !arguments.json {
        let mut headings = Vec::from(["pages", "table", "region", "cell"].map(String::from));
        headings.extend(arguments.measure.iter().map(Measure::to_string));
        print_row("truth", "method", headings)?;
    }
    for input in inputs {
        let pages = input.ready_pages(arguments.words.words_from, console);
        let truths = arguments.search.sample(pages, arguments.schedule.seed, console);
        for &method in Method::ALL {
            let evaluation = if arguments.folds.is_some() || arguments.tune {
                cross_validate(arguments, (&model, method), &truths, &scorer, console)
            } else {
                model.detector(method).map(|it| scorer.detector(it, truths.iter().cloned()))
            };
            match evaluation.map(|evaluation| evaluation.scores) {
                Err(error) => console.fail(&error.at(method).in_file(input.names())),
                Ok(scores) if arguments.json => {
                    let mut row = scores.to_json(arguments.search.weights);
                    (row["truth"], row["method"]) = (json!(input.names()), json!(method));
                    console.print(row)?;
                }
                Ok(scores) => print_row(&input.names(), &method.to_string(), figures(&scores))?,
            }
        }
    }
    Ok(())
}

fn figures(scores: &Scores) -> Vec<String> {
    let levels = scores.overlap.levels().map(|(_, level)| level.score());
    let all = levels.into_iter().chain(scores.measures.iter().map(|tally| tally.score()));
    let shown = all.map(|score| score.map_or("-".into(), |score| format!("{score:.3}")));
    std::iter::once(scores.pages.to_string()).chain(shown).collect()
}
