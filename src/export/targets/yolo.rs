//! YOLO: a text file for each image, and `data.yaml`.

use crate::error::Result;
use crate::export::classes::Classes;
use crate::export::objects::{Object, objects};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, Writer};

pub(super) const TARGET: Target = Target {
    loses: Some("everything but the boxes of tables and cells"),
    image_path: |split, name| format!("images/{split}/{name}"),
    needs_validation: true,
    writer: || Box::new(Yolo),
    classes: Some(Classes::Cells),
    ..Target::PLAIN
};

struct Yolo;

impl Writer for Yolo {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        let page = &sample.page;
        let mut lines = String::new();
        for Object { class, area, .. } in objects(sample)? {
            let area = area.intersection(&page.bounds());
            let (x, y) = (area.center_x() / page.width, area.center_y() / page.height);
            let (width, height) = (area.width() / page.width, area.height() / page.height);
            lines += &format!("{class} {x:.6} {y:.6} {width:.6} {height:.6}\n");
        }
        output.sink.write(&format!("labels/{}", sample.path(".txt")), lines)
    }

    fn finish(&mut self, output: &mut Output) -> Result<()> {
        // An empty split is not named. With another's images in its place, scores would flatter.
        let mut yaml = String::new();
        for (split, _) in output.used_splits() {
            yaml += &format!("{split}: images/{split}\n");
        }
        yaml += "names:\n";
        for (class, name) in output.classes.names().iter().enumerate() {
            yaml += &format!("  {class}: {name}\n");
        }
        output.sink.append("data.yaml", yaml)
    }
}
