//! `tablesmith train`.

use std::path::PathBuf;

use super::Console;
use super::model::ModelArguments;
use super::truth::{TruthArguments, WordArguments};
use crate::api::train::TrainOptions;
use crate::error::Result;
use crate::files::OutputFile;
use crate::learn::{Schedule, WordSource};

/// Train a detector on ground truth
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith train pages -o model.json
  tablesmith train my-labels --fine-tune -o model.json
  tablesmith train pages my-labels --images scanned-pages -o model.json
  tablesmith train pages --method wang -o wang.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The model to write
    #[arg(short, long, value_name = "FILE", default_value = "output/model.json")]
    output: PathBuf,
    #[command(flatten)]
    model: ModelArguments,
    /// Go on from what --model has learned, instead of starting from nothing
    #[arg(long)]
    fine_tune: bool,
    #[command(flatten)]
    words: WordArguments,
    /// More ground truth, to be read from its page images as scans are (may be repeated)
    #[arg(long, value_name = "TRUTH")]
    images: Vec<PathBuf>,
    #[command(flatten)]
    schedule: ScheduleArguments,
    /// Overwrite the output
    #[arg(long)]
    force: bool,
}

#[derive(clap::Args)]
pub(super) struct ScheduleArguments {
    /// Seed of every random choice
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// Passes over the pages when `statistical` is trained [default: by their number]
    #[arg(long, value_name = "N")]
    epochs: Option<std::num::NonZeroUsize>,
}

impl ScheduleArguments {
    pub(super) fn schedule(&self) -> Schedule {
        Schedule { seed: self.seed, epochs: self.epochs.map(usize::from), ..Schedule::default() }
    }
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let output = OutputFile::claim(&arguments.output, arguments.force)?;
    let (model, method) = arguments.model.load()?;
    let options = TrainOptions {
        fine_tune: arguments.fine_tune,
        seed: arguments.schedule.seed,
        epochs: arguments.schedule.epochs,
        ..arguments.model.train_options(&model, method)
    };
    let images = arguments.truth.with_paths(arguments.images);
    let truths = arguments.truth.ready_pages(arguments.words.words_from, console);
    let truths = truths.chain(images.ready_pages(WordSource::Images, console));
    let (reading, training) =
        (console.progress("reading", None), console.progress("training", Some(1)));
    let pages = truths.map(|truth| truth.page).inspect(|_| reading.inc(1));
    let progress = |done, all| {
        training.set_length(all);
        training.set_position(done);
    };
    let trained = options.train(pages, &progress)?;
    reading.finish_and_clear();
    training.finish_and_clear();
    output.write(&trained.to_bytes(output.path())?)?;
    let (pages, output) = (reading.position(), output.path().display());
    console.print(format_args!("trained {method} on {pages} pages: {output}"))
}
