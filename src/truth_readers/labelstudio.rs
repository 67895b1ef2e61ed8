//! Label Studio's JSON and JSON-MIN: tasks whose regions are percentages of their image.

use std::collections::HashMap;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Map, Value};

use super::classes::Class;
use super::images::ImageName;
use super::labels::{Labels, rotated};
use super::notes::Note;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::{Error, Result};
use crate::files::parse_json;
use crate::ingest::is_image;
use crate::page::Rect;

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(read(path, reading)?, path, reading) };

const UNANNOTATED: Note =
    ("tasks are skipped or not annotated, and are left out", "submit an annotation for each");
const SEVERAL: Note = (
    "tasks have several annotations, of which the one marked as ground truth, or else the last, is used",
    "keep one for each",
);
const NO_AREA: Note = (
    "regions are brush strokes, points or ellipses, and are left out",
    "draw tables as rectangles or polygons",
);

#[derive(Deserialize)]
struct Task {
    data: Map<String, Value>,
    #[serde(default, alias = "completions")]
    annotations: Vec<Annotation>,
    /// Whole, or only their ids.
    #[serde(default)]
    predictions: Vec<Value>,
}

#[derive(Deserialize)]
struct Annotation {
    #[serde(default)]
    result: Vec<Region>,
    #[serde(default)]
    was_cancelled: bool,
    #[serde(default)]
    ground_truth: bool,
}

#[derive(Deserialize)]
struct Region {
    /// The results of one region share it, such as its box, its labels and its text.
    id: Option<Value>,
    original_width: Option<f32>,
    original_height: Option<f32>,
    score: Option<f32>,
    /// A relation has none.
    #[serde(default)]
    value: Shape,
}

#[derive(Default, Deserialize)]
struct Shape {
    x: Option<f32>,
    y: Option<f32>,
    width: Option<f32>,
    height: Option<f32>,
    /// Degrees clockwise, about the top left corner.
    rotation: Option<f32>,
    points: Option<Vec<[f32; 2]>>,
    #[serde(default, alias = "rectanglelabels", alias = "polygonlabels")]
    labels: Vec<String>,
}

fn recognise(file: &Candidate) -> Verdict {
    let own_keys = ["rectanglelabels", "polygonlabels", "original_width", "annotation_id"];
    let is_tasks = file.has_any_key(&["annotations"])
        && (file.is_list() || file.has_any_key(&["result", "predictions"]));
    (file.has_any_key(&own_keys) || is_tasks).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Vec<Result<Labels>>> {
    let tasks = match parse_json(&reading.text(path)?)? {
        Value::Array(tasks) => tasks,
        task => vec![task],
    };
    // JSON-MIN has a row for each annotation of a task.
    let task_of = |row: &Value| row.get("annotation_id").and(row.get("id")).map(Value::to_string);
    let last_rows: HashMap<String, usize> =
        tasks.iter().zip(1..).filter_map(|(row, number)| Some((task_of(row)?, number))).collect();
    let mut pages = Vec::new();
    for (task, number) in tasks.into_iter().zip(1..) {
        if task_of(&task).is_some_and(|id| last_rows[&id] != number) {
            reading.note(SEVERAL, path);
        } else if let Some(read) = read_task(task, path, reading).transpose() {
            pages.push(read.map_err(|error| error.at(format!("task {number}"))));
        }
    }
    Ok(pages)
}

fn parse<T: serde::de::DeserializeOwned>(value: &Value) -> Result<T> {
    serde_path_to_error::deserialize(value)
        .map_err(|cause| Error::new(cause).hint("export the project as JSON"))
}

fn read_task(task: Value, path: &Path, reading: &mut Reading) -> Result<Option<Labels>> {
    let Task { data, mut annotations, predictions } = match task {
        Value::Object(fields) if !fields.contains_key("data") => from_minimal(fields)?,
        task => parse(&task)?,
    };
    annotations.retain(|annotation| !annotation.was_cancelled);
    if let Some(last) =
        predictions.iter().rfind(|it| it.is_object()).filter(|_| reading.is_results())
    {
        annotations = vec![parse(last)?];
    } else if annotations.len() > 1 {
        reading.note(SEVERAL, path);
    }
    let Some(Annotation { result, .. }) = annotations.into_iter().max_by_key(|it| it.ground_truth)
    else {
        reading.note(UNANNOTATED, path);
        return Ok(None);
    };
    let name = image_of(&data).ok_or_else(|| {
        Error::new("names no image").hint("export a project with one image a task")
    })?;
    let width = result.iter().find_map(|region| region.original_width);
    let height = result.iter().find_map(|region| region.original_height);
    let mut labels = Labels::new(ImageName::listed(name), width, height);
    labels.in_shares = true;
    labels.on_displayed = true;
    let is_same = |a: &Region, b: &Region| a.id.is_some() && a.id == b.id;
    for parts in result.chunk_by(is_same) {
        let name = parts.iter().find_map(|part| part.value.labels.first());
        let class = name.map_or(Class::Unlabelled, |name| Class::named(name));
        match parts.iter().find_map(|part| area_of(&part.value, labels.size)) {
            Some(area) => labels.add(class, area, parts[0].score),
            // Choices and text about the whole image have no size.
            None if parts[0].original_width.is_some() => reading.note(NO_AREA, path),
            None => {}
        }
    }
    Ok(Some(labels))
}

/// JSON-MIN has a task's data and each of its controls' regions side by side.
fn from_minimal(data: Map<String, Value>) -> Result<Task> {
    if data.get("annotation_id").is_some_and(Value::is_null) {
        return Ok(Task { data, annotations: Vec::new(), predictions: Vec::new() });
    }
    let shapes = data.values().filter_map(Value::as_array).flatten();
    let mut result = Vec::new();
    for shape in shapes.filter(|shape| shape.get("original_width").is_some()) {
        result.push(Region { value: parse(shape)?, ..parse(shape)? });
    }
    // The OCR template repeats each box, once with its labels and once without.
    if result.iter().any(|region| !region.value.labels.is_empty()) {
        result.retain(|region| !region.value.labels.is_empty());
    }
    let annotation = Annotation { result, was_cancelled: false, ground_truth: false };
    Ok(Task { data, annotations: vec![annotation], predictions: Vec::new() })
}

/// The data's key is the project's own choice. Its value is a URL, which is never fetched.
fn image_of(data: &Map<String, Value>) -> Option<String> {
    let path = |url: &str| {
        let path = url.split_once("?d=").map_or(url, |(_, local)| local);
        let path = path.split(['?', '&']).next().unwrap_or(path);
        percent_encoding::percent_decode_str(path).decode_utf8_lossy().into_owned()
    };
    let mut paths = data.values().filter_map(Value::as_str).map(path);
    paths.find(|path| is_image(path.as_ref()))
}

/// As shares of an image of `size`.
fn area_of(shape: &Shape, size: Option<[f32; 2]>) -> Option<Rect> {
    if let Some(points) = &shape.points {
        return Rect::around_points(points.iter().copied()).map(|area| area.scaled(0.01));
    }
    // A turn is true only where both axes have one unit.
    let aspect = size.map_or(1.0, |[width, height]| height / width);
    let (x, y) = (shape.x?, shape.y? * aspect);
    let area = Rect::new(x, y, x + shape.width?, y + shape.height? * aspect);
    let area = rotated(area, shape.rotation.unwrap_or(0.0), [x, y]);
    Some(Rect { y0: area.y0 / aspect, y1: area.y1 / aspect, ..area }.scaled(0.01))
}
