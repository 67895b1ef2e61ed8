//! `tablesmith tune`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use super::Console;
use super::choices::parse_three_weights;
use super::model::ModelArguments;
use super::train::ScheduleArguments;
use super::truth::{TruthArguments, WordArguments};
use crate::error::{Error, Result};
use crate::eval::{Objective, Weights};
use crate::files::OutputFile;
use crate::learn::{self, Schedule, TuneOptions};
use crate::report;
use crate::truth::Truth;

/// Search a method's parameters for the best score on ground truth
///
/// Every trial is logged beside the output, so running the same command again resumes the search.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith tune pages --model model.json -o tuned.json --max-time 8h --report tuning.html
  tablesmith tune scans --method hu --objective iou -o hu.json
  tablesmith tune --method wang --list")]
#[command(mut_arg("truth", |truth| truth.required(false).required_unless_present("list")))]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The tuned model to write
    #[arg(short, long, value_name = "FILE", default_value = "output/tuned.json")]
    output: PathBuf,
    #[command(flatten)]
    model: ModelArguments,
    /// List the method's parameters, and tune nothing
    #[arg(long)]
    list: bool,
    #[command(flatten)]
    search: SearchArguments,
    /// The share of the documents that is held out to judge the result
    #[arg(long, value_name = "SHARE", default_value_t = 0.25, value_parser = parse_share)]
    holdout: f64,
    /// Write a self-contained HTML report
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    words: WordArguments,
    #[command(flatten)]
    schedule: ScheduleArguments,
    /// Overwrite the outputs of another run
    #[arg(long)]
    force: bool,
}

#[derive(clap::Args)]
pub(super) struct SearchArguments {
    /// The parameters to tune [default: all]
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    parameters: Vec<String>,
    /// The score to improve: table, region, cell, cost (one less the total cost), or any --measure of
    /// `eval` [default: cell, or table if the truth has no cells]
    #[arg(long, value_name = "NAME")]
    objective: Option<Objective>,
    /// Weights of the table, region and cell levels in the total cost
    #[arg(long, value_name = "T,R,C", default_value = "1,1,1", value_parser = parse_weights)]
    pub weights: Weights,
    /// Stop tuning after this many trials. A search that ends sooner starts again from another point
    #[arg(long, value_name = "N")]
    max_trials: Option<NonZeroUsize>,
    /// Stop tuning after this long, such as 90s or 8h. A search that ends sooner starts again
    #[arg(long, value_name = "TIME", value_parser = humantime::parse_duration)]
    max_time: Option<Duration>,
    /// Tune or cross-validate on at most this many pages, from randomly chosen documents
    #[arg(long, value_name = "N", default_value = "3000")]
    max_pages: NonZeroUsize,
}

impl SearchArguments {
    pub(super) fn options(&self, schedule: Schedule) -> TuneOptions {
        let weighted = |objective| match objective {
            Objective::Cost(_) => Objective::Cost(self.weights),
            other => other,
        };
        TuneOptions {
            parameters: self.parameters.clone(),
            objective: self.objective.map(weighted),
            max_trials: self.max_trials.map(usize::from),
            max_time: self.max_time,
            schedule,
            ..TuneOptions::default()
        }
    }

    /// Reads the pages that will be held in memory.
    pub(super) fn sample(
        &self,
        truths: impl Iterator<Item = Truth>,
        seed: u64,
        console: &Console,
    ) -> Vec<Truth> {
        let (kept, seen) =
            learn::sample_documents(console.reading(truths), self.max_pages.get(), seed);
        if kept.len() < seen {
            console.note(format_args!("using {} of {seen} pages; see --max-pages", kept.len()));
        }
        kept
    }
}

pub(super) fn parse_share(text: &str) -> Result<f64, &'static str> {
    let share = text.parse().ok().filter(|share| (0.0..1.0).contains(share));
    share.ok_or("give a number from 0 to below 1")
}

fn parse_weights(text: &str) -> Result<Weights, &'static str> {
    parse_three_weights(text, f64::MAX).ok_or("give three weights, such as 1,0,2")
}

pub(super) fn run(mut arguments: Arguments, console: &Console) -> Result<()> {
    arguments.truth.takes_unplaced = true;
    let options = TuneOptions {
        holdout: arguments.holdout,
        ..arguments.search.options(arguments.schedule.schedule())
    };
    let (model, method) = arguments.model.load()?;
    let start = arguments.model.detector(&model, method)?;
    if arguments.list {
        return method.parameters().iter().try_for_each(|it| {
            let (name, value) = (it.name, it.value(&start.settings));
            let range = format!("{} to {} by {}", it.min, it.max, it.step);
            console.print(format_args!("{name:22} {value:<6} {range:22} {}", it.about))
        });
    }
    // A misspelt parameter is told before the long reading.
    options.axes(method)?;
    let resumes = learn::log_path(&arguments.output, 1).exists();
    if arguments.report.as_ref() == Some(&arguments.output) {
        return Err(Error::usage("-o and --report name the same file").hint("give each its own"));
    }
    // The log decides whether a model that is there may be replaced.
    OutputFile::claim(&arguments.output, arguments.force || resumes)?;
    let claim = |path: &PathBuf| {
        OutputFile::claim(path, arguments.force || (resumes && report::is_report(path)))
    };
    let report_file = arguments.report.as_ref().map(claim).transpose()?;
    let pages = arguments.truth.ready_pages(arguments.words.words_from, console);
    let truths = arguments.search.sample(pages, options.schedule.seed, console);
    if truths.is_empty() {
        return Err(Error::new("there are no pages to tune on"));
    }
    let bar = console.progress("trials", options.max_trials.map(|trials| trials as u64));
    let progress = |trials: usize, best: f64| {
        bar.set_message(format!("best {best:.4}, trials"));
        bar.set_position(trials as u64);
    };
    let output = (arguments.output.as_path(), arguments.force);
    let warn = |warning| console.warn(&warning);
    let tuning = learn::tune(&truths, (&model, &start), &options, output, &progress, &warn)?;
    bar.finish_and_clear();
    console.print(format_args!("{tuning}\nmodel: {}", arguments.output.display()))?;
    let Some(file) = report_file else { return Ok(()) };
    let title = format!("Tuning {method} on {}", arguments.truth.names_without_folders());
    file.write(report::tuning_report(&title, &tuning, arguments.search.weights)?.as_bytes())?;
    console.print(format_args!("report: {}", file.path().display()))
}
