//! An HTML file beside each table.

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::table_to_html;
use crate::export::target::{Output, Target, UnknownText};

pub(super) const TARGET: Target = Target {
    loses: Some("all boxes, the LaTeX of formulas and the rest of the page"),
    needs_cells: true,
    write,
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    let table = table_to_html(&sample.page.tables[0], "");
    let html = format!("<!doctype html>\n<meta charset=\"utf-8\">\n{table}");
    output.sink.write(&format!("{split}/{id}.html"), html)
}
