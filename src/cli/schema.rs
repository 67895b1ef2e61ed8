//! `tablesmith schema`.

use super::Console;
use crate::error::{Error, Result};
use crate::page::Page;
use crate::synth::profile::Profile;

/// Print the JSON Schema of a page record or a profile
#[derive(clap::Args)]
#[command(after_help = "Example:\n  tablesmith schema profile > profile.schema.json")]
pub(super) struct Arguments {
    /// Which file
    #[arg(value_enum, default_value = "page")]
    file: File,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum File {
    Page,
    Profile,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let schema = match arguments.file {
        File::Page => schemars::schema_for!(Page),
        File::Profile => schemars::schema_for!(Profile),
    };
    console.print(serde_json::to_string_pretty(&schema).map_err(Error::new)?)
}
