//! `tablesmith convert`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::Console;
use super::truth::TruthArguments;
use crate::error::Result;
use crate::export::{Conversion, ExportOptions};
use crate::files::OutputFolder;
use crate::parallel::limit_threads;

/// Write ground truth in the format that a trainer loads
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith convert pages --to yolo --classes tables --split 80,10,10 -o yolo
  tablesmith convert pages --to voc --crop --padding 5-30 -o structure
  tablesmith convert my-labels --to xlsx -o workbooks")]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The folder to write
    #[arg(short, long, default_value = "output/converted", value_name = "DIR")]
    output: PathBuf,
    #[command(flatten)]
    options: ExportOptions,
    /// Threads [default: one per core]
    #[arg(short, long)]
    jobs: Option<NonZeroUsize>,
    /// Replace an earlier export, or write into a folder that holds other things
    #[arg(long)]
    force: bool,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let Arguments { mut truth, output, options, jobs, force } = arguments;
    options.check()?;
    limit_threads(jobs)?;
    let folder = OutputFolder::claim(&output, force)?;
    options.unused().iter().for_each(|warning| console.warn(warning));
    if let Some(lost) = options.loses() {
        console.note(format_args!("this format loses {lost}"));
    }
    truth.takes_unplaced = !options.has_images();
    let fail = |error| truth.fail(&error, console);

    let bar = console.progress("reading", None);
    let conversion =
        Conversion::read(bar.wrap_iter(truth.pages(console)), &options, &folder, &fail);
    bar.finish_and_clear();
    let conversion = conversion?;
    conversion.left_out().iter().for_each(|warning| console.warn(warning));
    conversion.require_room()?;

    let bar = console.progress("converting", Some(conversion.pages() as u64));
    let counts = conversion.write(&|| bar.inc(1), &fail);
    bar.finish_and_clear();
    let [train, val, test] = counts?;
    options.caveat([train, val, test]).inspect(|caveat| console.warn(caveat));
    let samples = if options.has_images() { "images" } else { "tables" };
    console.print(format_args!(
        "{}: {train} train, {val} val and {test} test {samples}",
        output.display()
    ))
}
