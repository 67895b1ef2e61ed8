//! README.md as a dataset card, from which Hugging Face datasets learns the splits and the columns.

use crate::error::Result;
use crate::export::target::Output;

/// A card is published, so it has none of the command's paths, nor its password.
///
/// `pattern` matches a split's files, with `SPLIT` for its name. `metadata` is more lines of YAML,
/// and `columns` has each column's name and what it holds.
pub(super) fn write_card(
    output: &mut Output,
    pattern: &str,
    metadata: &str,
    columns: &[(&str, &str)],
) -> Result<()> {
    let (mut files, mut rows) = (String::new(), String::new());
    for (split, count) in output.used_splits() {
        let name = if split == "val" { "validation" } else { split };
        files += &format!("  - split: {name}\n    path: {}\n", pattern.replace("SPLIT", split));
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
