//! A CSV file for each table.

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::table_to_csv_file;
use crate::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("the images, all boxes, spans, header rows and the rest of the page"),
    writer: || Box::new(write),
    ..Target::TABLES_ALONE
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    output.sink.write(&sample.path(".csv"), table_to_csv_file(sample.table()))
}
