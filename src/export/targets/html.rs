//! An HTML file beside each table.

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::table_to_html;
use crate::export::target::{Output, Target, UnknownText};

pub(super) const TARGET: Target = Target {
    loses: Some("all boxes, the LaTeX of formulas and the rest of the page"),
    needs_cells: true,
    writer: || Box::new(write),
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let table = table_to_html(sample.table(), "");
    let html = format!("<!doctype html>\n<meta charset=\"utf-8\">\n{table}");
    output.sink.write(&sample.path(".html"), html)
}
