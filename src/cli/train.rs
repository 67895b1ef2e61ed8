//! `tablesmith train`.

use std::path::PathBuf;

use super::Console;
use super::model::ModelArguments;
use super::truth::{TruthArguments, WordArguments};
use crate::api::train::TrainOptions;
use crate::error::Result;
use crate::files::OutputFile;
use crate::learn::{Schedule, WordSource, pixel_example};
use crate::parallel::map_in_order;
use crate::pixels;

/// Train a detector on ground truth
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith train pages -o model.json
  tablesmith train my-labels --fine-tune -o model.json
  tablesmith train pages my-labels --images scanned-pages -o model.json
  tablesmith train pages --method wang -o wang.json
  tablesmith train photographed-pages --pixels --fine-tune -o pixels.safetensors")]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The model to write
    #[arg(short, long, value_name = "FILE", default_value = "output/model.json")]
    #[arg(default_value_if("pixels", "true", "output/pixels.safetensors"))]
    output: PathBuf,
    #[command(flatten)]
    model: ModelArguments,
    /// Go on from what --model, or with --pixels what --pixel-model, has learned, instead of starting from nothing
    #[arg(long)]
    fine_tune: bool,
    #[command(flatten)]
    words: WordArguments,
    /// More ground truth, to be read from its page images as scans are (may be repeated)
    #[arg(long, value_name = "TRUTH")]
    images: Vec<PathBuf>,
    /// Train the pixel model, which reads images, instead of a detector
    #[arg(long, conflicts_with_all = ["model", "method", "set", "images", "words_from", "shin_words"])]
    pixels: bool,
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
    /// Passes over the pages when a network is trained [default: by their number]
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
    if arguments.pixels {
        return train_pixels(&arguments, &output, console);
    }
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

fn train_pixels(arguments: &Arguments, output: &OutputFile, console: &Console) -> Result<()> {
    let initial =
        arguments.fine_tune.then(|| arguments.truth.pixel_model().cloned().unwrap_or_default());
    let (reading, training) =
        (console.progress("reading", None), console.progress("training", Some(1)));
    let examples = map_in_order(arguments.truth.pages(console), pixel_example);
    let examples = arguments.truth.without_failures(examples, console);
    let examples = Vec::from_iter(examples.inspect(|_| reading.inc(1)).flatten());
    let ScheduleArguments { seed, epochs } = arguments.schedule;
    let schedule = pixels::Schedule { seed, epochs: epochs.map(usize::from) };
    let progress = |done, all| {
        training.set_length(all);
        training.set_position(done);
    };
    let trained = pixels::train(&examples, initial.as_ref(), &schedule, &progress)?;
    reading.finish_and_clear();
    training.finish_and_clear();
    output.write(&trained.to_bytes()?)?;
    let (pages, output) = (examples.len(), output.path().display());
    console.print(format_args!("trained the pixel model on {pages} pages: {output}"))
}
