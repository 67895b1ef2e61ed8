//! A tablesmith dataset.

use serde_json::json;

use crate::dataset_files::{DATASET_FORMAT, MANIFEST};
use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, line, record};

pub(super) const TARGET: Target = Target {
    image_path: |split, name| format!("images/{split}/{name}"),
    finish,
    write,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("labels/{split}/{id}.json"), record(sample)?)
}

fn finish(output: &mut Output, _: &[&str]) -> Result<()> {
    output.sink.append(MANIFEST, line(json!({"format": DATASET_FORMAT})))
}
