//! `tablesmith convert`.

use std::path::PathBuf;

use super::Console;
use super::truth::TruthArguments;
use crate::error::{Error, Result};
use crate::files::refuse_overwrite;
use crate::formats::{ExportOptions, Exporter, samples_of};
use crate::parallel::map_in_order;

/// Write ground truth in the format that a trainer loads
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith convert pages --to yolo --classes tables --split 80,10,10 -o yolo
  tablesmith convert pages --to voc --crop --padding 5-30 -o structure")]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The folder to write
    #[arg(short, long, default_value = "output/converted", value_name = "DIR")]
    output: PathBuf,
    #[command(flatten)]
    options: ExportOptions,
    /// Replace an earlier export, or write into a folder that holds other things
    #[arg(long)]
    force: bool,
}

pub(super) fn run(
    Arguments { truth, output, options, force }: Arguments,
    console: &Console,
) -> Result<()> {
    refuse_overwrite(&output, force)?;
    let mut exporter = Exporter::new(&options, &output)?;
    options.unused().iter().for_each(|warning| console.warn(warning));
    if let Some(lost) = options.loses() {
        console.note(format_args!("this format loses {lost}"));
    }
    let bar = console.progress("converting", None);
    let mut left_out = 0;
    let pages = truth.pages(console).filter(|truth| {
        let misleads = !truth.page.ignored.is_empty() && options.shows_ignored_as_background();
        left_out += usize::from(misleads);
        !misleads
    });
    let pages = map_in_order(pages, |page| samples_of(page, &options));
    for samples in bar.wrap_iter(pages) {
        match samples {
            Ok(samples) => samples.into_iter().try_for_each(|sample| exporter.add(sample))?,
            Err(error) => truth.fail(&error, console),
        }
    }
    bar.finish_and_clear();
    if left_out > 0 {
        let problem = format!(
            "{left_out} pages are left out, as this format cannot mark their ignored areas"
        );
        console.warn(&Error::new(problem).hint("--crop or --to records keeps their tables"));
    }
    let [train, val, test] = exporter.counts();
    exporter.finish()?;
    options.caveat([train, val, test]).inspect(|caveat| console.warn(caveat));
    console.print(format_args!(
        "{}: {train} train, {val} val and {test} test images",
        output.display()
    ))
}
