//! YOLO: a text file for each image, and `data.yaml`.

use crate::error::Result;
use crate::formats::export::SPLITS;
use crate::formats::export::Sample;
use crate::formats::export::objects::Classes;
use crate::formats::export::target::{Output, Target};
use crate::formats::yolo;

pub(super) const TARGET: Target = Target {
    loses: Some("everything but the boxes of tables and cells"),
    image_path: |split, name| format!("images/{split}/{name}"),
    finish,
    write,
    classes: Some(Classes::Cells),
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("labels/{split}/{id}.txt"), yolo::write(sample)?)
}

fn finish(output: &mut Output, splits: &[&str]) -> Result<()> {
    // Trainers refuse a split without images, so an empty one names the first.
    let folder = |split: &str| {
        let images = if splits.contains(&split) { split } else { splits[0] };
        let caveat = (images != split)
            .then(|| format!("  # no split of its own: these are the {images} images"));
        format!("{split}: images/{images}{}\n", caveat.unwrap_or_default())
    };
    let names = output.classes.names().iter().enumerate();
    let names: String = names.map(|(class, name)| format!("  {class}: {name}\n")).collect();
    output.sink.append("data.yaml", SPLITS.map(folder).concat() + "names:\n" + &names)
}
