//! A CSV of table boxes: `file, x0, y0, x1, y1` and perhaps a class, or columns named by a header.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use csv::StringRecord;

use super::classes::Class;
use super::images::ImageName;
use super::labels::Labels;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::{Error, Result};
use crate::ingest::is_image;
use crate::page::Rect;

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(read(path, reading)?, path, reading) };

/// Column names, in lower case and without spaces or punctuation, the likeliest first.
const FILE: &str = "file filename image imageid imagename path imagepath filepath name";
const CLASS: &str = "class classname label labelname category categoryname name classid categoryid";
const CONFIDENCE: &str = "confidence score conf";
const PAGE: &str = "page pagenumber pageno pagenum pagenr";
const BOXES: [(&str, Form); 12] = [
    ("xmin ymin xmax ymax", Form::Corners),
    ("x0 y0 x1 y1", Form::Corners),
    ("x1 y1 x2 y2", Form::Corners),
    ("left top right bottom", Form::Corners),
    ("x y w h", Form::Sized),
    ("x y width height", Form::Sized),
    ("left top width height", Form::Sized),
    ("xmin ymin width height", Form::Sized),
    ("bboxx bboxy bboxwidth bboxheight", Form::Sized),
    ("cx cy w h", Form::Centred),
    ("xcenter ycenter w h", Form::Centred),
    ("xcenter ycenter width height", Form::Centred),
];
const HINT: &str = "write file, xmin, ymin, xmax, ymax, without thousands separators";

#[derive(Clone, Copy)]
enum Form {
    Corners,
    /// The top left corner and a size.
    Sized,
    Centred,
}

#[derive(Clone, Copy)]
struct Columns {
    file: usize,
    edges: [usize; 4],
    form: Form,
    class: Option<usize>,
    confidence: Option<usize>,
    page: Option<usize>,
    /// The image's width and height.
    size: [Option<usize>; 2],
}

const WITHOUT_HEADER: Columns = Columns {
    file: 0,
    edges: [1, 2, 3, 4],
    form: Form::Corners,
    class: Some(5),
    confidence: None,
    page: None,
    size: [None; 2],
};

/// Whether the start of a file has a header or a row of boxes.
fn has_box_columns(start: &str) -> bool {
    let start = start.replace('\r', "\n");
    let is_of_boxes = |record: StringRecord| {
        header(&record).is_some()
            || record.iter().any(|it| is_image(it.as_ref()))
            || area(&record, WITHOUT_HEADER).is_some() && number(&record[0]).is_none()
    };
    records(&start).flatten().any(is_of_boxes)
}

fn records(text: &str) -> impl Iterator<Item = csv::Result<StringRecord>> {
    // The delimiter is the first that parts half of the longer lines into five or more fields.
    let lines = text.lines().filter(|line| line.len() > 8).count().max(1);
    let parts = |&delimiter: &u8| {
        let is_parted = |line: &&str| line.bytes().filter(|&byte| byte == delimiter).count() >= 4;
        2 * text.lines().filter(is_parted).count() >= lines
    };
    let delimiter = b"\t;|".iter().copied().find(parts).unwrap_or(b',');
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).trim(csv::Trim::All).delimiter(delimiter);
    builder.from_reader(text.as_bytes()).into_records()
}

fn recognise(file: &Candidate) -> Verdict {
    let is_table =
        (file.is("csv") || file.is("tsv")) && file.is_plain() && !file.compact.is_empty();
    (is_table && (file.named || has_box_columns(&file.text))).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Vec<Result<Labels>>> {
    let text = reading.text(path)?;
    check_corners(&text)?;
    let (mut named, mut results) = (None, Vec::new());
    let mut pages: BTreeMap<(String, Option<u32>), Labels> = BTreeMap::new();
    for record in records(&text) {
        let record = record.map_err(Error::new)?;
        let fault = |problem: &str| {
            let fields = record.iter().collect::<Vec<_>>().join(", ");
            let line = record.position().map_or(0, csv::Position::line);
            Error::new(format!("{fields:?} {problem}")).at(format!("line {line}")).hint(HINT)
        };
        let columns = named.unwrap_or(WITHOUT_HEADER);
        let field = |column: Option<usize>| record.get(column?).filter(|field| !field.is_empty());
        let filled = record.iter().filter(|field| !field.is_empty()).count();
        let file = field(Some(columns.file));
        let is_without_table = file.is_some_and(|file| is_image(file.as_ref()))
            && columns.edges.iter().all(|&column| field(Some(column)).is_none());
        let area = area(&record, columns);
        if let Some(columns) = header(&record) {
            named = Some(columns);
            continue;
        } else if filled == 0 || filled < 4 && pages.is_empty() && !is_without_table {
            // A blank line, or a title.
            continue;
        } else if named.is_none()
            && pages.is_empty()
            && record.iter().all(|it| number(it).is_none())
            && !is_without_table
        {
            // Its columns could mean anything, so no row under it can be trusted.
            return Err(fault("is a header whose columns are not known"));
        }
        let Some(file) = file.filter(|_| area.is_some() || is_without_table) else {
            results.push(Err(fault("is not a file and a box")));
            continue;
        };
        let page = field(columns.page)
            .map(|page| number(page).filter(|it| *it >= 1.0 && it.fract() == 0.0));
        if page == Some(None) {
            // If they count from 0, every other row is a page out.
            return Err(fault("has no page number").hint("count pages from 1"));
        }
        let page = page.flatten().map(|page| page as u32);
        let [width, height] = columns.size.map(|column| number(field(column)?));
        let new = || Labels { page, ..Labels::new(ImageName::listed(file), width, height) };
        let labels = pages.entry((file.to_owned(), page)).or_insert_with(new);
        let (class, confidence) =
            class_of(field(columns.class), named.is_some() && columns.class.is_some());
        if let Some(area) = area {
            labels.add(class, area, field(columns.confidence).and_then(number).or(confidence));
        }
    }
    if reading.path.is_dir() && !reading.is_format_given {
        pages.retain(|(file, _), _| !has_xml_beside(path, file));
    }
    let objects = pages.values_mut().flat_map(|labels| &mut labels.objects);
    mark_only_class(objects.map(|(class, _)| class).collect(), reading)?;
    results.extend(pages.into_values().map(Ok));
    Ok(results)
}

/// Whether `image` has labels of its own beside `path`, which the boxes are then derived from.
fn has_xml_beside(path: &Path, image: &str) -> bool {
    let stem = Path::new(image).file_stem().unwrap_or_default().to_string_lossy();
    let endings = [".xml", "-reg.xml", "-str.xml"];
    endings.iter().any(|ending| path.with_file_name(format!("{stem}{ending}")).is_file())
}

/// Fails if rows without a header may hold widths and heights. Those that are large enough would pass
/// for corners, and only the others show what all are.
fn check_corners(text: &str) -> Result<()> {
    /// Fewer than one such row in so many is a slip of the hand.
    const RARE: usize = 20;
    let sized = Columns { form: Form::Sized, ..WITHOUT_HEADER };
    let (mut rows, mut inverted) = (0, 0);
    for record in records(text).flatten().take_while(|record| header(record).is_none()) {
        if area(&record, sized).is_some() {
            rows += 1;
            inverted += usize::from(area(&record, WITHOUT_HEADER).is_none());
        }
    }
    if inverted > 0 && inverted * RARE >= rows {
        return Err(Error::new(format!(
            "has no header, and {inverted} of its {rows} boxes are not two corners"
        ))
        .hint("name its columns in a first line, such as file, x, y, w, h"));
    }
    Ok(())
}

/// A sixth column without a header may be a confidence too.
fn class_of(field: Option<&str>, is_named: bool) -> (Class, Option<f32>) {
    let Some(field) = field else {
        return (if is_named { Class::Unlabelled } else { Class::Table }, None);
    };
    match (field.parse(), number(field)) {
        (Ok(number), _) => (Class::Numbered { number, is_only: false }, None),
        (_, Some(share)) if !is_named && (0.0..=1.0).contains(&share) => {
            (Class::Table, Some(share))
        }
        (_, Some(number)) if number.fract() == 0.0 => {
            (Class::Numbered { number: number as usize, is_only: false }, None)
        }
        _ => (Class::named(field), None),
    }
}

fn mark_only_class(classes: Vec<&mut Class>, reading: &Reading) -> Result<()> {
    let (mut numbers, mut marks) = (BTreeSet::new(), Vec::new());
    for class in classes {
        if let Class::Numbered { number, is_only } = class {
            numbers.insert(*number);
            marks.push(is_only);
        }
    }
    let has_one = reading.classes.has_one_number(&numbers)?;
    for is_only in marks {
        *is_only = has_one;
    }
    Ok(())
}

fn header(record: &StringRecord) -> Option<Columns> {
    let plain = |name: &str| name.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "");
    let names: Vec<String> = record.iter().map(plain).collect();
    let position = |wanted: &str| names.iter().position(|name| name == wanted);
    let (edges, form) = BOXES.iter().find_map(|(edges, form)| {
        let edges: Vec<usize> = edges.split(' ').map(position).collect::<Option<_>>()?;
        Some((<[usize; 4]>::try_from(edges).ok()?, *form))
    })?;
    let file = FILE.split(' ').find_map(position).unwrap_or(0);
    let find = |wanted: &str| {
        wanted.split(' ').filter_map(position).find(|it| *it != file && !edges.contains(it))
    };
    // Beside corners, a plain width is the image's in Roboflow's and TensorFlow's order, where it comes first.
    let side =
        |own: &str, plain: &str| find(own).or(find(plain).filter(|column| *column < edges[0]));
    let size = [side("imagewidth", "width"), side("imageheight", "height")];
    Some(Columns {
        file,
        edges,
        form,
        class: find(CLASS),
        confidence: find(CONFIDENCE),
        page: find(PAGE),
        size,
    })
}

/// `1,234` could be either of two numbers, and is refused.
fn number(text: &str) -> Option<f32> {
    let is_ambiguous =
        text.split_once(',').is_some_and(|(whole, fraction)| fraction.len() == 3 && whole != "0");
    text.replace(',', ".").parse().ok().filter(|number: &f32| !is_ambiguous && number.is_finite())
}

fn area(record: &StringRecord, columns: Columns) -> Option<Rect> {
    let [a, b, c, d] = columns.edges.map(|column| number(record.get(column)?));
    let (a, b, c, d) = (a?, b?, c?, d?);
    let area = match columns.form {
        Form::Corners => Rect::new(a, b, c, d),
        Form::Sized => Rect::new(a, b, a + c, b + d),
        Form::Centred => Rect::new(a - c / 2.0, b - d / 2.0, a + c / 2.0, b + d / 2.0),
    };
    area.is_valid().then_some(area)
}
