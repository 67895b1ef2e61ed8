//! YOLO: a text file for each image, and `data.yaml`.

use crate::error::Result;
use crate::export::objects::{Classes, Object, objects};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};

pub(super) const TARGET: Target = Target {
    loses: Some("everything but the boxes of tables and cells"),
    image_path: |split, name| format!("images/{split}/{name}"),
    needs_validation: true,
    finish,
    write,
    classes: Some(Classes::Cells),
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("labels/{split}/{id}.txt"), boxes(sample)?)
}

fn finish(output: &mut Output, splits: &[&str]) -> Result<()> {
    // An empty split is not named. With another's images in its place, scores would flatter.
    let folders: String = splits.iter().map(|split| format!("{split}: images/{split}\n")).collect();
    let names = output.classes.names().iter().enumerate();
    let names: String = names.map(|(class, name)| format!("  {class}: {name}\n")).collect();
    output.sink.append("data.yaml", folders + "names:\n" + &names)
}

fn boxes(sample: &Sample) -> Result<String> {
    let page = &sample.page;
    let line = |Object { class, area, .. }| {
        let area = area.intersection(&page.bounds());
        format!(
            "{class} {:.6} {:.6} {:.6} {:.6}\n",
            area.center_x() / page.width,
            area.center_y() / page.height,
            area.width() / page.width,
            area.height() / page.height
        )
    };
    Ok(objects(sample)?.into_iter().map(line).collect())
}
