//! YOLO: a text file for each image, and `data.yaml`.

use crate::error::Result;
use crate::formats::export::SPLITS;
use crate::formats::export::Sample;
use crate::formats::export::target::{Output, Target};
use crate::formats::yolo;

pub(super) const TARGET: Target = Target {
    loses: Some("everything but the boxes of tables and cells"),
    image_path: |split, name| format!("images/{split}/{name}"),
    finish,
    write,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("labels/{split}/{id}.txt"), yolo::write(sample))
}

fn finish(output: &mut Output, splits: &[&str]) -> Result<()> {
    // Trainers refuse a split without images, so an empty one names the first.
    let folder = |split: &str| {
        let images = if splits.contains(&split) { None } else { splits.first() };
        format!("{split}: images/{}\n", images.unwrap_or(&split))
    };
    let classes = "names:\n  0: table\n  1: cell\n";
    output.sink.append("data.yaml", SPLITS.map(folder).concat() + classes)
}
