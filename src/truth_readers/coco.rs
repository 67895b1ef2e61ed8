//! COCO, and its lists of results. Our own files add each cell's place and text to its annotation,
//! and read them back.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;

use super::classes::Class;
use super::images::ImageName;
use super::labels::Labels;
use super::notes::Note;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::{Error, Result};
use crate::files::{files_under, folder_of, parse_json};
use crate::ingest::is_image;
use crate::page::{Block, BlockKind, Cell, Rect, Table};

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(read(path, reading)?, path, reading) };

const NO_IMAGE: Note = ("annotations match no image, and are left out", "correct their image_id");
const OTHER_TYPE: Note = (
    "annotations match no image unless text and numbers are taken as equal, as is done here",
    "write each image_id as its image's id is written, since pycocotools would leave them out",
);

#[derive(Deserialize)]
struct File<A> {
    images: Vec<Image>,
    annotations: A,
    categories: Vec<Category>,
}

#[derive(Deserialize)]
struct Image {
    id: Value,
    file_name: String,
    width: Option<f32>,
    height: Option<f32>,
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
    #[serde(default)]
    bbox: Vec<f32>,
    /// Read only where there is no box.
    #[serde(default)]
    segmentation: Option<Box<serde_json::value::RawValue>>,
    score: Option<f32>,
    cell: Option<Place>,
}

#[derive(Deserialize)]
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
    fn area(&self) -> Result<Rect> {
        let of_polygons = || {
            let polygons: Vec<Vec<f32>> =
                serde_json::from_str(self.segmentation.as_ref()?.get()).ok()?;
            let points = polygons.iter().flat_map(|polygon| polygon.as_chunks::<2>().0);
            Rect::around_points(points.copied())
        };
        match self.bbox[..] {
            [x, y, width, height] => Some(Rect::new(x, y, x + width, y + height)),
            [] => of_polygons(),
            _ => None,
        }
        .ok_or_else(|| {
            Error::new("an annotation has no box").hint("give it a bbox of x, y, width and height")
        })
    }
}

/// An id, the same whether it is written as a number or as text.
fn key(id: &Value) -> String {
    match id {
        Value::String(text) => text.clone(),
        Value::Number(number) if number.is_f64() => number.as_f64().unwrap_or_default().to_string(),
        other => other.to_string(),
    }
}

fn recognise(file: &Candidate) -> Verdict {
    /// `images` may follow any number of licences and categories.
    const LONG_PEEK: u64 = 1 << 20;
    let has_lists = |file: &Candidate| file.has_any_key(&["images", "annotations"]);
    if file.is_list() {
        let is_results = file.has_key("image_id") && file.has_key("bbox")
            || file.compact == "[]" && file.named && file.is_results;
        // Results that lie among the truth are not truth.
        return Verdict::from(is_results).skipped_if(|| !file.named && !file.is_results);
    }
    let has_lists_later = || {
        file.has_any_key(&["categories", "licenses", "info"])
            && file.with_start(LONG_PEEK).is_ok_and(|file| has_lists(&file))
    };
    (!file.is("jsonl") && (has_lists(file) || has_lists_later())).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Vec<Result<Labels>>> {
    let text = reading.text(path)?;
    let File { images, annotations, categories } = if text.trim_start().starts_with('[') {
        with_truth(parse_json(&text)?, path, reading)?
    } else {
        parse_json(&text)?
    };
    drop(text);
    let class = |it: Category| {
        (key(&it.id), Class::Named(it.name.trim().to_owned(), key(&it.id).parse().ok()))
    };
    let classes: BTreeMap<String, Class> = categories.into_iter().map(class).collect();
    if !classes.is_empty() {
        reading.classes.declare(classes.values())?;
    }
    let numbers = annotations.iter().filter_map(|it| key(&it.category_id).parse().ok());
    let is_only = classes.is_empty() && reading.classes.has_one_number(&numbers.collect())?;
    let class_of = |annotation: &Annotation| {
        let id = key(&annotation.category_id);
        classes.get(&id).cloned().unwrap_or_else(|| match id.parse() {
            Ok(number) => Class::Numbered { number, is_only },
            Err(_) => Class::named(&id),
        })
    };
    let index: HashMap<String, usize> =
        images.iter().enumerate().map(|(number, image)| (key(&image.id), number)).collect();
    if index.len() < images.len() {
        return Err(Error::new("gives one id to several images").hint("number them again"));
    }
    let mut by_image: Vec<Vec<Annotation>> = images.iter().map(|_| Vec::new()).collect();
    let listed = annotations.len();
    for annotation in annotations {
        let Some(&image) = index.get(&key(&annotation.image_id)) else {
            reading.note(NO_IMAGE, path);
            continue;
        };
        if images[image].id.is_string() != annotation.image_id.is_string() {
            reading.note(OTHER_TYPE, path);
        }
        by_image[image].push(annotation);
    }
    if listed > 0 && by_image.iter().all(Vec::is_empty) {
        return Err(Error::new("has no annotation that matches an image").hint(NO_IMAGE.1));
    }
    let labels = |(image, annotations): (Image, Vec<Annotation>)| {
        labels_of(&image, &annotations, class_of).map_err(|error| error.at(&image.file_name))
    };
    Ok(images.into_iter().zip(by_image).map(labels).collect())
}

fn labels_of(
    image: &Image,
    annotations: &[Annotation],
    class_of: impl Fn(&Annotation) -> Class,
) -> Result<Labels> {
    let mut labels = Labels::new(ImageName::listed(&image.file_name), image.width, image.height);
    let mut cells: HashMap<String, Vec<Cell>> = HashMap::new();
    for annotation in annotations {
        let Some(place) = &annotation.cell else { continue };
        cells.entry(key(&place.table)).or_default().push(Cell {
            row_span: place.row_span,
            column_span: place.column_span,
            text: place.text.clone(),
            bounds: Some(annotation.area()?).filter(|_| place.text.as_deref() != Some("")),
            ..Cell::empty(place.row, place.column)
        });
    }
    for annotation in annotations.iter().filter(|annotation| annotation.cell.is_none()) {
        let (class, area) = (class_of(annotation), annotation.area()?);
        // PubLayNet's classes
        let kind = match class.plain_name().as_str() {
            "text" => BlockKind::Paragraph,
            "title" => BlockKind::Heading,
            "list" => BlockKind::List,
            "figure" | "picture" => BlockKind::Figure,
            _ => {
                let cells = cells.remove(&key(&annotation.id)).unwrap_or_default();
                let table = Table::from_cells(area, cells)?;
                labels.objects.push((class, Table { confidence: annotation.score, ..table }));
                continue;
            }
        };
        labels.blocks.push(Block::new(kind, area, Vec::new()));
    }
    Ok(labels)
}

/// A list of results names its images and classes by ids, which only its truth can explain.
fn with_truth(
    annotations: Vec<Annotation>,
    path: &Path,
    reading: &mut Reading,
) -> Result<File<Vec<Annotation>>> {
    let truth = reading.results_of.clone().unwrap_or_else(|| vec![folder_of(path).to_owned()]);
    let is_results = reading.is_results();
    let files = truth.iter().flat_map(|path| files_under(path)).flatten();
    let files = files.filter(|file| is_results || file.depth() == 1).map(|file| file.into_path());
    let mut whole = File { images: Vec::new(), annotations, categories: Vec::new() };
    for file in files.filter(|file| READER.claims(file, false)) {
        let part: File<IgnoredAny> =
            parse_json(&reading.text(&file)?).map_err(|error| error.in_file(&file))?;
        whole.images.extend(part.images);
        whole.categories.extend(part.categories);
    }
    let ids: HashSet<String> = whole.images.iter().map(|image| key(&image.id)).collect();
    if ids.len() < whole.images.len() {
        return Err(Error::new("could answer several COCO files, whose image ids overlap")
            .hint("give one of them as the truth"));
    }
    // Ultralytics writes the stem of each image's name for its id.
    let stem = |image: &Image| {
        Some((Path::new(&image.file_name).file_stem()?.to_str()?.to_owned(), image.id.clone()))
    };
    let mut by_stem: HashMap<String, Value> = whole.images.iter().filter_map(stem).collect();
    for id in
        whole.annotations.iter_mut().map(|it| &mut it.image_id).filter(|id| !ids.contains(&key(id)))
    {
        if ids.is_empty() && !by_stem.contains_key(&key(id)) {
            let name = id.as_str().ok_or_else(|| {
                Error::new("is a list of COCO results, which names no images")
                    .hint("score it against its COCO file with `eval TRUTH --found`")
            })?;
            let file_name =
                if is_image(name.as_ref()) { name.to_owned() } else { format!("{name}.png") };
            whole.images.push(Image { id: id.clone(), file_name, width: None, height: None });
            by_stem.insert(key(id), id.clone());
        }
        *id = by_stem.get(&key(id)).unwrap_or(id).clone();
    }
    Ok(whole)
}
