//! COCO: one JSON file for each split.

use serde_json::{Value, json};

use crate::error::Result;
use crate::export::classes::Classes;
use crate::export::objects::{Object, TABLE, objects};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, Writer};
use crate::page::{Cell, Rect, Table};

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, blocks, stubs, emphasis and, with text boxes, empty cells"),
    writer: || Box::<Coco>::default(),
    classes: Some(Classes::Cells),
    ..Target::PLAIN
};

#[derive(Default)]
struct Coco {
    /// Annotations count from 1, because pycocotools takes the id 0 for no match.
    last_id: u64,
}

impl Writer for Coco {
    /// Each list grows in a file of its own, until `finish` joins them.
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        let (image, annotations) = entries(sample, &mut self.last_id)?;
        for (list, entries) in [("images", vec![image]), ("annotations", annotations)] {
            let part = format!("{}.{list}", sample.split_name());
            for entry in entries {
                let comma = if output.sink.has_begun(&part) { "," } else { "" };
                output.sink.append(&part, format!("{comma}\n{entry}"))?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, output: &mut Output) -> Result<()> {
        // pycocotools needs one. The classes of layout have nothing above them, and the rest are of tables.
        let is_layout = output.classes == Classes::Layout;
        let category = |(&name, id): (&&str, usize)| {
            let supercategory = if is_layout { name } else { "table" };
            json!({"id": id, "name": name, "supercategory": supercategory}).to_string()
        };
        let categories: Vec<String> =
            output.classes.names().iter().zip(1..).map(category).collect();
        let categories = categories.join(", ");
        for (split, _) in output.used_splits() {
            let (sink, name) = (&mut output.sink, format!("{split}.json"));
            sink.append(&name, format!("{{\"info\": {{}}, \"categories\": [{categories}]"))?;
            for list in ["images", "annotations"] {
                sink.append(&name, format!(",\n\"{list}\": ["))?;
                sink.append_part(&name, &format!("{split}.{list}"))?;
                sink.append(&name, "]")?;
            }
            sink.append(&name, "}\n")?;
        }
        Ok(())
    }
}

fn about_table(table: &Table) -> Value {
    json!({
        "genre": table.genre, "caption": table.caption, "notes": table.notes,
        "header_rows": table.header_rows, "row_roles": table.row_roles,
    })
}

/// The image's entry and its annotations.
fn entries(sample: &Sample, last_id: &mut u64) -> Result<(Value, Vec<Value>)> {
    let (page, mut annotations, mut table) = (&sample.page, Vec::new(), 0);
    let mut tables = page.tables.iter();
    for Object { class, area, polygon, cell } in objects(sample)? {
        *last_id += 1;
        let mut about = None;
        if class == TABLE && sample.classes != Classes::Layout {
            table = *last_id;
            about = tables.next().map(about_table);
        }
        let bbox = Rect::new(area.x0, area.y0, area.width(), area.height());
        let corners = page.outline(area, polygon);
        let outline =
            corners.as_flattened().iter().map(|it| (f64::from(*it) * 100.0).round() / 100.0);
        let place = |cell: &Cell| {
            json!({
                "table": table, "row": cell.row, "column": cell.column,
                "row_span": cell.row_span, "column_span": cell.column_span, "text": cell.text,
                "lines": cell.lines, "level": cell.level, "value": cell.value,
            })
        };
        annotations.push(json!({
            "id": *last_id, "image_id": sample.number, "category_id": class + 1,
            "bbox": bbox, "area": area.area(), "iscrowd": 0, "cell": cell.map(place),
            "table": about,
            "segmentation": [outline.collect::<Vec<_>>()],
        }));
    }
    let (file, width, height) = (&page.source.file, page.width as u32, page.height as u32);
    let image = json!({"id": sample.number, "file_name": file, "width": width, "height": height});
    Ok((image, annotations))
}
