//! A `tabular` beside each table.

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::tabular;
use crate::export::target::{Output, Subject, Target, UnknownText};

pub(super) const TARGET: Target = Target {
    loses: Some("all boxes, fills, colours, line breaks within cells and the rest of the page"),
    needs_cells: true,
    text: Some(text),
    writer: || Box::new(write),
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

fn text(Subject { page, table, guessed_grid, .. }: Subject) -> Result<String> {
    tabular::write(&page.tables[table.expect("a format of cells is cropped")], page, guessed_grid)
}

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    output.sink.write(&sample.path(".tex"), &sample.text)
}
