//! OTSL: one line of tokens for each table.

use serde_json::json;

use crate::error::Result;
use crate::export::otsl;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, UnknownText};
use crate::files::xml::escape;

pub(super) const TARGET: Target = Target {
    loses: Some("all boxes, the LaTeX of formulas and the rest of the page"),
    needs_cells: true,
    writer: || Box::new(write),
    unknown_text: UnknownText::KeptWithBox,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let otsl = format!("<otsl>{}</otsl>", otsl::tokens(sample.table(), escape)?);
    let entry =
        json!({"file": sample.page.source.file, "split": sample.split_name(), "otsl": otsl});
    output.sink.append_line("labels.jsonl", &entry)
}
