//! A `tabular` beside each table.

use crate::error::Result;
use crate::formats::export::Sample;
use crate::formats::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("all boxes, fills, colours, line breaks within cells and the rest of the page"),
    needs_cells: true,
    write,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("{split}/{id}.tex"), sample.tabular.as_deref().unwrap_or_default())
}
