//! LabelMe, and AnyLabeling after it: one JSON file an image, with shapes in pixels.

use std::path::Path;

use serde::Deserialize;

use super::classes::Class;
use super::images::ImageName;
use super::labels::Labels;
use super::notes::Note;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::Result;
use crate::files::parse_json;
use crate::page::Rect;

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(vec![read(path, reading)], path, reading) };

const NO_AREA: Note = (
    "shapes are points, lines or circles, and are left out",
    "draw tables as rectangles or polygons",
);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct File {
    shapes: Vec<Shape>,
    image_path: Option<String>,
    image_width: Option<f32>,
    image_height: Option<f32>,
}

#[derive(Deserialize)]
struct Shape {
    label: Option<String>,
    points: Vec<[f32; 2]>,
    /// Old versions have only polygons, and leave it out.
    shape_type: Option<String>,
    score: Option<f32>,
}

fn recognise(file: &Candidate) -> Verdict {
    file.has_any_key(&["shapes", "imagePath", "imageData"]).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Labels> {
    let file: File = parse_json(&reading.text(path)?)?;
    let image = ImageName::own(file.image_path.as_deref());
    let mut labels = Labels::new(image, file.image_width, file.image_height);
    labels.on_displayed = true;
    for Shape { label, points, shape_type, score } in file.shapes {
        let kind = shape_type.as_deref().unwrap_or("polygon");
        let has_area = !matches!(kind, "point" | "points" | "line" | "linestrip" | "circle");
        match Rect::around_points(points).filter(|_| has_area) {
            Some(area) => labels.add(Class::named(&label.unwrap_or_default()), area, score),
            None => reading.note(NO_AREA, path),
        }
    }
    Ok(labels)
}
