//! README.md as a dataset card, from which Hugging Face datasets learns the splits and the columns.

use crate::error::Result;
use crate::export::target::Output;

pub(super) struct Card<'a> {
    /// What stands before and after the split's name in the pattern of its files.
    pub files: [&'a str; 2],
    /// More lines of YAML.
    pub metadata: &'a str,
    /// Each column's name, and what it holds.
    pub columns: &'a [(&'a str, &'a str)],
}

/// A card is published, so it has none of the command's paths, nor its password.
pub(super) fn write(output: &mut Output, card: &Card) -> Result<()> {
    let Card { files: [before, after], metadata, columns } = card;
    let (mut files, mut rows) = (String::new(), String::new());
    for (split, count) in output.used_splits() {
        let name = if split == "val" { "validation" } else { split };
        files += &format!("  - split: {name}\n    path: {before}{split}{after}\n");
        rows += &format!("| {name} | {count} |\n");
    }
    let columns: String =
        columns.iter().map(|(name, holds)| format!("| `{name}` | {holds} |\n")).collect();
    let (arguments, version) = (&output.arguments, env!("CARGO_PKG_VERSION"));
    let text = format!(
        "---
task_categories:
- object-detection
- image-to-text
configs:
- config_name: default
  data_files:
{files}{metadata}---

# Pages with labelled tables

Written by tablesmith {version}:

    tablesmith convert TRUTH {arguments}

| Split | Images |
|---|---|
{rows}
| Column | Holds |
|---|---|
{columns}
Lengths are pixels from the top left. `tablesmith schema page` describes the labels.
"
    );
    output.sink.append("README.md", text)
}
