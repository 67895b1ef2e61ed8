//! COCO. Our own files add each cell's place and text to its annotation, and read them back.

use std::collections::HashMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::Truth;
use super::cells::{find_source, finish};
use super::export::Sample;
use crate::error::{Error, Result};
use crate::files::{parse_json, read_text};
use crate::page::{Block, BlockKind, Cell, Page, Rect, Table};

pub(super) const CATEGORIES: &str = r#"[{"id": 1, "name": "table"}, {"id": 2, "name": "cell"}]"#;

#[derive(Deserialize)]
struct File {
    images: Vec<Image>,
    annotations: Vec<Annotation>,
    categories: Vec<Category>,
}

#[derive(Deserialize)]
struct Image {
    id: Value,
    file_name: String,
    width: f32,
    height: f32,
}

#[derive(Deserialize)]
struct Category {
    id: Value,
    name: String,
}

#[derive(Deserialize)]
struct Annotation {
    #[serde(default)]
    id: Value,
    image_id: Value,
    category_id: Value,
    bbox: [f32; 4],
    cell: Option<Place>,
}

#[derive(Serialize, Deserialize)]
struct Place {
    /// The id of its table's annotation.
    table: Value,
    row: usize,
    column: usize,
    row_span: usize,
    column_span: usize,
    text: Option<String>,
}

impl Annotation {
    fn area(&self) -> Rect {
        let [x, y, width, height] = self.bbox;
        Rect::new(x, y, x + width, y + height)
    }

    fn cell_of(&self, table: &Self) -> Option<Cell> {
        let Place { row, column, row_span, column_span, text, .. } =
            self.cell.as_ref().filter(|place| place.table == table.id)?;
        let bounds = Some(self.area()).filter(|_| text.as_deref() != Some(""));
        Some(Cell {
            row_span: *row_span,
            column_span: *column_span,
            text: text.clone(),
            bounds,
            ..Cell::empty(*row, *column)
        })
    }
}

pub(super) fn read(path: &Path) -> Result<Vec<Result<Truth>>> {
    let mut warnings = Vec::new();
    let File { images, annotations, categories } = parse_json(&read_text(path, &mut warnings)?)?;
    let names: HashMap<String, String> = categories
        .into_iter()
        .map(|category| (category.id.to_string(), category.name.trim().to_lowercase()))
        .collect();
    if !names.values().any(|name| name == "table") {
        return Err(Error::new("has no category named table")
            .mend("give that name to the tables' category"));
    }
    let mut by_image: HashMap<String, Vec<Annotation>> = HashMap::new();
    annotations.into_iter().for_each(|annotation| {
        by_image.entry(annotation.image_id.to_string()).or_default().push(annotation)
    });
    let truth = |image: Image| {
        let (mut page, annotations) = (
            Page::new("", image.width, image.height, Some(72)),
            by_image.remove(&image.id.to_string()).unwrap_or_default(),
        );
        for annotation in &annotations {
            let kind = match names
                .get(&annotation.category_id.to_string())
                .map_or("", String::as_str)
            {
                "table" => {
                    page.tables.push(Table::from_cells(
                        annotation.area(),
                        annotations.iter().filter_map(|other| other.cell_of(annotation)).collect(),
                    )?);
                    continue;
                }
                "text" => BlockKind::Paragraph,
                "title" => BlockKind::Heading,
                "list" => BlockKind::List,
                "figure" | "picture" => BlockKind::Figure,
                _ => continue,
            };
            page.blocks.push(Block::new(kind, annotation.area(), Vec::new()));
        }
        finish(
            (page, find_source(path, Some(&image.file_name))),
            &image.file_name,
            std::mem::take(&mut warnings),
        )
        .map_err(|error| error.at(&image.file_name))
    };
    Ok(images.into_iter().map(truth).collect())
}

/// The image's entry and its annotations. `last_id` starts at 0, because pycocotools takes an
/// annotation with that id for no match.
pub(super) fn write(sample: &Sample, last_id: &mut u64) -> (Value, Vec<Value>) {
    let (page, mut annotations) = (&sample.page, Vec::new());
    let mut add = |category: u8, area: Rect, cell: Option<Place>| {
        *last_id += 1;
        let bbox = Rect::new(area.x0, area.y0, area.width(), area.height());
        annotations.push(json!({
            "id": *last_id, "image_id": sample.number, "category_id": category,
            "bbox": bbox, "area": area.area(), "iscrowd": 0, "cell": cell,
        }));
        *last_id
    };
    for table in &page.tables {
        let id = add(1, table.bounds, None);
        for (cell, area) in table.cells.iter().filter_map(|cell| Some((cell, sample.box_of(cell)?)))
        {
            let Cell { row, column, row_span, column_span, .. } = *cell;
            add(
                2,
                area,
                Some(Place {
                    table: id.into(),
                    row,
                    column,
                    row_span,
                    column_span,
                    text: cell.text.clone(),
                }),
            );
        }
    }
    let file = format!("{}/{}", sample.split_name(), sample.image_name());
    let (width, height) = (page.width as u32, page.height as u32);
    let image = json!({"id": sample.number, "file_name": file, "width": width, "height": height});
    (image, annotations)
}
