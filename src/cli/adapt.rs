//! `tablesmith adapt`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;

use super::Console;
use super::truth::TruthArguments;
use super::tune::parse_share;
use crate::adapt::{Journal, Options, Progress, adapt};
use crate::detect::{Method, Model};
use crate::error::{Error, Result};
use crate::eval::Objective;
use crate::learn::{WordSource, sample_documents};
use crate::parallel::limit_threads;
use crate::truth::Documents;

/// The pages that are held in memory, with labels and without.
const MAX_LABELLED: usize = 3000;
const MAX_UNLABELLED: usize = 1000;

/// Improve the detector for your own documents
///
/// It generates pages like yours, trains on them, and keeps the model that scores best. It uses whatever
/// ground truth there is: labels in any format, tables in files beside their documents, or the tags of
/// PDFs. Run the same command again to resume a run that was stopped.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith adapt my-documents -o adapted
  tablesmith adapt my-labels my-documents -o adapted --max-time 10m --objective teds
  tablesmith detect new.pdf --model adapted/model.json")]
#[command(mut_arg("truth", |it| it.value_name("DOCUMENTS").help("Files or folders of documents, with or without truth")))]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The folder for profile.json, model.json and report.html
    #[arg(short, long, value_name = "DIR", default_value = "output/adapted")]
    output: PathBuf,
    /// How long it may take in all, such as 10m or 8h
    #[arg(long, value_name = "TIME", default_value = "8h", value_parser = parse_time)]
    max_time: Duration,
    /// Stop after this many trials of training, even if there is time left
    #[arg(long, value_name = "N")]
    max_trials: Option<NonZeroUsize>,
    /// How many pages each trial trains on in the first round, if there is time. Each round doubles it
    #[arg(long, value_name = "N", default_value_t = 2500, value_parser = clap::value_parser!(u16).range(16..=20_000))]
    samples: u16,
    /// The model to start from [default: the built-in one]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// The score to improve: table, region, cell, cost, or any --measure of `eval` [default: cell, or table
    /// if the truth has no cells]
    #[arg(long, value_name = "NAME")]
    objective: Option<Objective>,
    /// The share of the labelled documents that is held out to judge the result
    #[arg(long, value_name = "SHARE", default_value_t = 0.25, value_parser = parse_share)]
    holdout: f64,
    /// Train on the labelled pages alone, to see what generated ones add
    #[arg(long)]
    real_only: bool,
    /// Seed of every random choice
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Threads, and worker processes that generate pages [default: one per core]
    #[arg(short, long)]
    jobs: Option<NonZeroUsize>,
    /// A TeX tree to use in place of the system's. May be repeated
    #[arg(long, value_name = "DIR")]
    tex_dir: Vec<PathBuf>,
    /// Start again in a folder that holds something else
    #[arg(long)]
    force: bool,
}

fn parse_time(text: &str) -> Result<Duration, String> {
    const MONTH: Duration = Duration::from_secs(30 * 24 * 3600);
    let time = humantime::parse_duration(text).unwrap_or_default();
    if time.as_secs() == 0 || time > MONTH {
        Err("give a time from 1s to 30d, such as 10m or 8h".into())
    } else {
        Ok(time)
    }
}

struct Shown<'a> {
    console: &'a Console,
    bar: ProgressBar,
    started: Instant,
}

impl Progress for Shown<'_> {
    fn stage(&self, name: &str) {
        let elapsed = Duration::from_secs(self.started.elapsed().as_secs());
        self.console.note(format_args!("[{}] {name}", humantime::format_duration(elapsed)));
        self.bar.reset();
    }

    fn steps(&self, done: u64, all: u64) {
        self.bar.set_length(all);
        self.bar.set_position(done);
    }

    fn note(&self, line: &str) {
        self.console.note(line);
    }
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let Arguments { mut truth, output, model, seed, jobs, force, .. } = arguments;
    let started = Instant::now();
    limit_threads(jobs)?;
    let _claim = Journal::claim_folder(&output, truth.paths(), force)?;
    let model = model.map_or_else(|| Ok(Model::built_in()), Model::load)?;
    let start = model.detector(Method::Statistical)?;

    truth.documents = Documents::Always;
    let mut unlabelled = Vec::new();
    let pages =
        console.reading(truth.ready_pages(WordSource::Labels, console)).filter_map(|truth| {
            if !truth.is_unlabelled() {
                return Some(truth);
            }
            unlabelled.extend((unlabelled.len() < MAX_UNLABELLED).then_some(truth));
            None
        });
    let (labelled, seen) = sample_documents(pages, MAX_LABELLED, seed);
    if labelled.is_empty() && unlabelled.is_empty() {
        return Err(
            Error::new("there are no pages to adapt to").hint("give PDFs, images or text files")
        );
    } else if labelled.len() < seen {
        console.note(format_args!("using {} of {seen} labelled pages", labelled.len()));
    }

    let options = Options {
        folder: output,
        max_time: arguments.max_time,
        started,
        max_trials: arguments.max_trials.map(usize::from),
        samples: arguments.samples.into(),
        objective: arguments.objective,
        holdout: arguments.holdout,
        real_only: arguments.real_only,
        seed,
        tex_dirs: arguments.tex_dir,
        force,
    };
    let shown = Shown { console, bar: console.progress("training", Some(1)), started };
    let findings = adapt([&labelled, &unlabelled], (&model, start), &options, &shown)?;
    shown.bar.finish_and_clear();
    findings.iter().try_for_each(|line| console.print(line))?;
    if console.failures() > 0 {
        console.note("some input could not be read, and is left out: see the errors above");
    }
    console.print(format_args!("report: {}", options.folder.join("report.html").display()))
}
