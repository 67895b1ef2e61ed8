//! A CSV file for each table.

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::table_to_csv_file;
use crate::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("the images, all boxes, spans, header rows and the rest of the page"),
    write,
    ..Target::TABLES_ALONE
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("{split}/{id}.csv"), table_to_csv_file(&sample.page.tables[0]))
}
