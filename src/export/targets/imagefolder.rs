//! Hugging Face's image folder, with `metadata.jsonl`.

use serde_json::json;

use crate::error::{Error, Result};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, blocks and polygons"),
    writer: || Box::new(write),
    ..Target::PLAIN
};

/// The tables go in as text, so that each column has one type whatever a page holds.
fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let page = &sample.page;
    let html = sample.html();
    let tables = serde_json::to_string(&page.tables).map_err(Error::new)?;
    let row =
        json!({"file_name": sample.image_name(), "id": page.id, "html": html, "tables": tables});
    output.sink.append_line(&format!("{}/metadata.jsonl", sample.split_name()), &row)
}
