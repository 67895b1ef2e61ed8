//! A tablesmith dataset.

use serde_json::json;

use crate::dataset_files::{DATASET_FORMAT, MANIFEST};
use crate::error::{Error, Result};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, Writer};

pub(super) const TARGET: Target = Target {
    image_path: |split, name| format!("images/{split}/{name}"),
    writer: || Box::new(Records),
    ..Target::PLAIN
};

struct Records;

impl Writer for Records {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        let record = serde_json::to_vec(&sample.page).map_err(Error::new)?;
        output.sink.write(&format!("labels/{}", sample.path(".json")), record)
    }

    fn finish(&mut self, output: &mut Output) -> Result<()> {
        output.sink.append_line(MANIFEST, &json!({"format": DATASET_FORMAT}))
    }
}
