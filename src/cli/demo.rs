//! `tablesmith demo`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::Parser;

use super::Console;
use crate::error::{Error, Result};
use crate::files::{refuse_overwrite, write_atomic};

/// `@` stands for the demo's folder.
const STEPS: [(&str, &str); 8] = [
    (
        "A few labelled pages stand in for your own ground truth",
        "generate -n 60 --seed 1 -o @truth",
    ),
    ("Learn what their tables and pages look like", "fit @truth -o @profile.json --force"),
    ("Typeset more pages like them", "generate -n 1000 --seed 2 --profile @profile.json -o @pages"),
    ("Validate the labels", "check @pages"),
    (
        "Train a detector on the generated pages alone",
        "train @pages --epochs 6 -o @model.json --force",
    ),
    (
        "Typeset fresh pages to tune on",
        "generate -n 150 --seed 3 --profile @profile.json -o @tuning",
    ),
    ("Tune it", "tune @tuning --model @model.json --max-trials 30 -o @tuned.json --force"),
    (
        "Score it on the pages that we began with",
        "eval @truth --model @tuned.json --report @report.html --force",
    ),
];

/// Run the whole loop, small, ending in a report
#[derive(clap::Args)]
#[command(after_help = "Example:\n  tablesmith demo -o demo")]
pub(super) struct Arguments {
    /// The folder for everything that it makes
    #[arg(short, long, default_value = "output/demo", value_name = "DIR")]
    output: PathBuf,
    /// A TeX tree to use in place of the system's. May be repeated
    #[arg(long, value_name = "DIR")]
    tex_dir: Vec<PathBuf>,
}

pub(super) fn run(Arguments { output, tex_dir }: Arguments, console: &Console) -> Result<()> {
    let marker = output.join(".tablesmith-demo");
    refuse_overwrite(&output, marker.exists())
        .map_err(|error| error.hint("choose a new folder with -o"))?;
    write_atomic(&marker, b"`tablesmith demo` may overwrite its files in this folder.\n")?;
    for (purpose, line) in STEPS {
        let mut words: Vec<OsString> = vec!["tablesmith".into()];
        words.extend(line.split(' ').map(|word| {
            word.strip_prefix('@').map_or(word.into(), |name| output.join(name).into())
        }));
        if line.starts_with("generate") {
            words.extend(tex_dir.iter().flat_map(|folder| ["--tex-dir".into(), folder.into()]));
        }
        console
            .note(format_args!("\n# {purpose}\n$ {}", words.join(" ".as_ref()).to_string_lossy()));
        super::dispatch(
            super::Arguments::try_parse_from(words).map_err(Error::usage)?.command,
            console,
        )?;
    }
    console.print(format_args!("\nOpen {} in a browser.", output.join("report.html").display()))
}
