//! A CSV of table boxes: `file, x0, y0, x1, y1`, or columns named by a header.

use std::collections::BTreeMap;
use std::path::Path;

use super::cells::{finish, page_of_image};
use super::{Truth, TruthOptions};
use crate::error::{Error, Result};
use crate::files::read_text;
use crate::page::{Page, Rect, Table};

const FILE_NAMES: [&str; 7] = ["file", "filename", "image", "imageid", "imagename", "path", "name"];
/// The last gives a size in place of the far corner.
const BOX_NAMES: [[&str; 4]; 5] = [
    ["xmin", "ymin", "xmax", "ymax"],
    ["x0", "y0", "x1", "y1"],
    ["x1", "y1", "x2", "y2"],
    ["left", "top", "right", "bottom"],
    ["x", "y", "width", "height"],
];

#[derive(Clone, Copy)]
struct Columns {
    file: usize,
    edges: [usize; 4],
    sized: bool,
    class: Option<usize>,
}

pub(super) fn read(path: &Path, options: TruthOptions) -> Result<Vec<Result<Truth>>> {
    let mut warnings = Vec::new();
    let text = read_text(path, &mut warnings)?;
    let delimiter = [b'\t', b';', b'|', b','].into_iter().find(|&delimiter| {
        2 * text
            .lines()
            .filter(|line| line.bytes().filter(|&byte| byte == delimiter).count() >= 4)
            .count()
            >= text.lines().filter(|line| line.len() > 8).count().max(1)
    });
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .delimiter(delimiter.unwrap_or(b','))
        .from_reader(text.as_bytes());
    let (mut columns, mut results) =
        (Columns { file: 0, edges: [1, 2, 3, 4], sized: false, class: None }, Vec::new());
    let mut boxes: BTreeMap<String, Vec<Rect>> = BTreeMap::new();
    let mut other_classes = std::collections::BTreeSet::new();
    for record in reader.records() {
        let record = record.map_err(Error::new)?;
        let filled = record.iter().filter(|field| !field.is_empty()).count();
        let is_title = filled < 4 && boxes.is_empty() || filled == 0;
        let is_other_class =
            columns.class.and_then(|class| record.get(class)).is_some_and(|class| {
                !class.to_lowercase().contains("table") && class.parse::<u32>().is_err()
            });
        if let Some(named) = header(&record) {
            columns = named;
        } else if is_other_class && !is_title {
            other_classes
                .extend(columns.class.and_then(|class| record.get(class)).map(str::to_owned));
        } else if !is_title {
            match row(&record, columns) {
                Some((file, area)) => boxes.entry(file).or_default().push(area),
                None => {
                    let problem = Error::new(format!(
                        "{:?} is not a file and a box",
                        record.iter().collect::<Vec<_>>().join(", ")
                    ));
                    let problem = problem
                        .at(format!("line {}", record.position().map_or(0, csv::Position::line)));
                    let mend = "write file, xmin, ymin, xmax, ymax, without thousands separators";
                    results.push(Err(problem.mend(mend)));
                }
            }
        }
    }
    for class in other_classes {
        let warning = Error::new(format!("boxes of the class {class:?} are left out"))
            .in_file(path)
            .mend("name the tables' class table");
        if boxes.is_empty() { results.push(Err(warning)) } else { warnings.push(warning) }
    }
    let truth = |(name, areas): (String, Vec<Rect>)| {
        let (mut page, file) = page_of_image(path, Some(&name), options, Page::UNKNOWN_SIZE)?;
        page.tables = areas.into_iter().map(Table::from_box).collect();
        finish((page, file), &name, std::mem::take(&mut warnings)).map_err(|error| error.at(name))
    };
    results.extend(boxes.into_iter().map(truth));
    Ok(results)
}

fn header(record: &csv::StringRecord) -> Option<Columns> {
    let names: Vec<String> = record
        .iter()
        .map(|name| name.to_lowercase().replace(|character: char| !character.is_alphanumeric(), ""))
        .collect();
    let find = |wanted: &[&str]| {
        wanted.iter().find_map(|wanted| names.iter().position(|name| name == wanted))
    };
    let (form, edges) = BOX_NAMES.iter().enumerate().find_map(|(form, [a, b, c, d])| {
        Some((form, [find(&[a])?, find(&[b])?, find(&[c])?, find(&[d])?]))
    })?;
    Some(Columns {
        file: find(&FILE_NAMES).unwrap_or(0),
        edges,
        sized: form == BOX_NAMES.len() - 1,
        class: find(&["class", "label", "category"]),
    })
}

fn row(record: &csv::StringRecord, columns: Columns) -> Option<(String, Rect)> {
    // `1,234` could be either of two numbers, and is refused.
    let plain = |text: &&str| text.split_once(',').is_none_or(|(_, fraction)| fraction.len() != 3);
    let [x0, y0, x1, y1] = columns
        .edges
        .map(|column| record.get(column).filter(plain)?.replace(',', ".").parse::<f32>().ok());
    let area = if columns.sized {
        Rect::new(x0?, y0?, x0? + x1?, y0? + y1?)
    } else {
        Rect::new(x0?, y0?, x1?, y1?)
    };
    area.is_valid().then_some((record.get(columns.file)?.to_owned(), area))
}
