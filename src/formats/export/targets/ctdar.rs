//! cTDaR 2019: an XML file beside each image.

use crate::error::Result;
use crate::formats::ctdar;
use crate::formats::export::Sample;
use crate::formats::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, blocks, polygons, header rows and fractions of a unit"),
    write,
    boxes_cells: true,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("{split}/{id}.xml"), ctdar::write(sample))
}
