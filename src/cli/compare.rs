//! `tablesmith compare`.

use std::path::PathBuf;

use super::Console;
use super::fit::survey;
use super::truth::{ReadArguments, TruthArguments};
use crate::error::{Error, Result};
use crate::files::{refuse_overwrite, write_atomic};
use crate::fit::Comparison;

/// Set the layout distributions of two datasets side by side
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  tablesmith compare my-labels output/pages --plots comparison.svg")]
pub(super) struct Arguments {
    /// The reference: ground truth in any format, usually real
    a: PathBuf,
    /// The ground truth to hold against it, usually generated
    b: PathBuf,
    #[command(flatten)]
    reading: ReadArguments,
    /// Plot every parameter in this SVG file
    #[arg(long, value_name = "FILE")]
    plots: Option<PathBuf>,
    /// Print JSON instead of a table
    #[arg(long)]
    json: bool,
    /// Overwrite the plots
    #[arg(long)]
    force: bool,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    if let Some(plots) = &arguments.plots {
        refuse_overwrite(plots, arguments.force)?;
    }
    let read = |path: &PathBuf| {
        let survey = survey(&TruthArguments::all_of(path, &arguments.reading), console);
        if survey.page_count == 0 {
            return Err(Error::new("holds no page to compare")
                .in_file(path)
                .hint("give ground truth"));
        }
        Ok((format!("{} ({})", path.display(), survey.describe()), survey))
    };
    let ((name_a, a), (name_b, b)) = (read(&arguments.a)?, read(&arguments.b)?);
    let comparison = Comparison::of(&a, &b);
    if let Some(plots) = &arguments.plots {
        write_atomic(plots, comparison.to_svg([&name_a, &name_b])?.as_bytes())?;
    }
    if arguments.json {
        return console.print(serde_json::to_string(&comparison).map_err(Error::new)?);
    }
    console.print(format_args!("A: {name_a}\nB: {name_b}\n\n{comparison}"))
}
