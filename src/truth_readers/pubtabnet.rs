//! PubTabNet (crops, in pixels) and FinTabNet (PDF pages, in points from the bottom left).

use std::collections::HashMap;
use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::cells::{MAX_INDEX, table_with_words};
use super::images::ImageName;
use super::labels::{MISSING, check_on_page, finish, flipped};
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::{Steps, by_line};
use super::truth::Truth;
use crate::dataset_files::{ALL_SPLITS, SPLITS};
use crate::error::{Error, Result};
use crate::files::{has_extension, parse_json, read_lines};
use crate::ingest::Medium;
use crate::page::{Cell, MAX_GRID_SLOTS, Page, Rect, Table, script_of};
use crate::table_readers::row_spans::RowSpans;

pub(super) const READER: Reader = Reader { recognise, read: |path, _| read(path) };

#[derive(Deserialize)]
struct Line {
    filename: String,
    split: Option<String>,
    bbox: Option<Rect>,
    html: Html,
    /// Only PPOCRLabel writes it.
    gt: Option<IgnoredAny>,
}

#[derive(Deserialize)]
struct Html {
    structure: Tokens,
    cells: Vec<Tokens>,
}

#[derive(Deserialize)]
struct Tokens {
    tokens: Vec<String>,
    bbox: Option<CellBox>,
}

/// PubTabNet gives edges, PaddleOCR eight numbers, and PPOCRLabel four points.
#[derive(Deserialize)]
#[serde(untagged, expecting = "a box is 4 or 8 numbers, or a list of points")]
enum CellBox {
    Edges(Rect),
    Corners([f32; 8]),
    Points(Vec<[f32; 2]>),
}

impl CellBox {
    fn hull(&self) -> Option<Rect> {
        match self {
            Self::Edges(area) => Some(*area),
            Self::Corners(numbers) => Rect::around_points(numbers.as_chunks().0.iter().copied()),
            Self::Points(points) => Rect::around_points(points.iter().copied()),
        }
    }
}

/// Whether this is a split's file, all of whose lines are in [`ALL_SPLITS`] beside it.
fn is_repeated_split(path: &Path) -> bool {
    let length = |name: &str| path.with_file_name(name).metadata().map_or(0, |file| file.len());
    let names = SPLITS.map(|split| format!("{split}.jsonl"));
    names.iter().any(|name| path.ends_with(name))
        && names.iter().map(|name| length(name)).sum::<u64>() <= length(ALL_SPLITS)
}

fn recognise(file: &Candidate) -> Verdict {
    Verdict::from(!file.is_list() && file.has_any_key(&["structure", "tokens"]))
        .skipped_if(|| !file.named && is_repeated_split(file.path))
}

/// Each line is one table, so the lines of one FinTabNet page are joined. They need not follow each
/// other, so a page waits for the last of them.
pub(super) fn read(path: &Path) -> Result<Steps> {
    let names = pdf_of_each_line(path);
    let mut last_lines = HashMap::new();
    for (line, name) in names.iter().enumerate() {
        last_lines.extend(name.clone().map(|name| (name, line)));
    }
    let mut names = names.into_iter().enumerate();
    let mut next_line = by_line(path, read_line)?;
    let mut waiting: HashMap<String, Truth> = HashMap::new();
    let path = path.to_owned();
    Ok(Box::new(move |reading| {
        let read = next_line(reading)?;
        let Some((line, Some(name))) = names.next() else { return Some(read) };
        let mut ready = Vec::new();
        match (read.and_then(|mut batch| batch.pages.remove(0)), waiting.get_mut(&name)) {
            (Ok(truth), Some(earlier)) => earlier.page.tables.extend(truth.page.tables),
            (Ok(truth), None) => {
                waiting.insert(name.clone(), truth);
            }
            (Err(error), _) => ready.push(Err(error.in_file(&path))),
        }
        if last_lines[&name] == line {
            ready.extend(waiting.remove(&name).map(Ok));
        }
        Some(Ok(ready.into()))
    }))
}

/// The list ends at the first crop, since a file of crops has no pages to join and may be huge.
fn pdf_of_each_line(path: &Path) -> Vec<Option<String>> {
    #[derive(Deserialize)]
    struct Named {
        filename: String,
    }
    let lines = read_lines(path).into_iter().flatten();
    let names = lines.map(|(_, line)| Some(parse_json::<Named>(&line.ok()?).ok()?.filename));
    names
        .take_while(|name| name.as_ref().is_none_or(|it| has_extension(it.as_ref(), "pdf")))
        .collect()
}

fn read_line(text: &str, path: &Path, reading: &mut Reading) -> Result<Truth> {
    let Line { filename, split, bbox, html, gt } = parse_json(text)?;
    let file =
        reading.find_image(path, &ImageName { subset: split, ..ImageName::listed(&filename) });
    let (mut cells, header_rows) = read_grid(&html)?;
    // PPOCRLabel cannot mark a header, and puts every row in the body.
    let has_points = html.cells.iter().any(|cell| matches!(cell.bbox, Some(CellBox::Points(_))));
    let header_rows = header_rows.filter(|rows| *rows > 0 || gt.is_none() && !has_points);
    let is_pdf = has_extension(filename.as_ref(), "pdf");
    if file.is_none() && !is_pdf && !reading.is_results() {
        reading.note(MISSING, path);
    }
    let mut page = match &file {
        Some(file) if file.medium()? == Medium::Pdf => {
            reading.document(&file.path)?.1.swap_remove(0)
        }
        Some(file) => {
            reading.images.mark_labelled(&file.path);
            file.blank_page(1)?
        }
        None if is_pdf => {
            return Err(Error::new(format!("{filename} was not found"))
                .hint("put it in pdf/ beside this file"));
        }
        None => {
            let text = Rect::hull(cells.iter().filter_map(|cell| cell.bounds));
            let [width, height] = text.map_or([1.0; 2], |text| [text.x1, text.y1]);
            Page::new("", width, height, Some(72))
        }
    };
    page.crop = !is_pdf;
    let upright = |area: Rect| if is_pdf { flipped(area, page.height) } else { area };
    cells.iter_mut().for_each(|cell| cell.bounds = cell.bounds.map(upright));
    let text = Rect::hull(cells.iter().filter_map(|cell| cell.bounds));
    let bounds = bbox.map(upright).or(text).unwrap_or(page.bounds());
    // Where empty cells have boxes, those are their shares of the grid, and hold no ink.
    if cells.iter().any(|cell| cell.text.as_deref() != Some("")) {
        for cell in cells.iter_mut().filter(|cell| cell.text.as_deref() == Some("")) {
            cell.bounds = None;
        }
    }
    check_on_page(&page, bounds, reading)?;
    page.tables.push(Table { header_rows, ..table_with_words(&page, bounds, cells)? });
    finish(page, file, &filename)
}

fn read_grid(html: &Html) -> Result<(Vec<Cell>, Option<usize>)> {
    let mut grid = RowSpans::new();
    let mut contents = html.cells.iter();
    let (mut row, mut column, mut header_rows) = (0, 0, None);
    let (mut row_span, mut column_span, mut slots) = (1, 1, 0);
    for token in html.structure.tokens.iter().map(|token| token.trim()) {
        match token {
            "</tr>" => (row, column) = (row + 1, 0),
            "</thead>" => header_rows = Some(row),
            "<tbody>" => header_rows = header_rows.or(Some(0)),
            _ if token.starts_with("colspan") => column_span = span_of(token)?,
            _ if token.starts_with("rowspan") => row_span = span_of(token)?,
            "</td>" => {
                let content = contents.next().ok_or_else(|| {
                    Error::new("the structure has more cells than `cells`")
                        .hint("list the empty ones too")
                })?;
                slots += row_span * column_span;
                if slots > MAX_GRID_SLOTS {
                    let problem = format!("the grid is over the limit of {MAX_GRID_SLOTS} slots");
                    return Err(Error::new(problem).hint("check the spans"));
                }
                column = grid.next_free(row, column);
                let bounds = content.bbox.as_ref().and_then(CellBox::hull);
                let text = Some(text_of(&content.tokens).trim().to_owned());
                grid.push(Cell { row_span, column_span, bounds, text, ..Cell::empty(row, column) });
                (row_span, column_span) = (1, 1);
            }
            _ => {}
        }
    }
    if contents.next().is_some() {
        return Err(Error::new("`cells` has more cells than the structure").hint("make them agree"));
    }
    Ok((grid.cells, header_rows))
}

/// Of a token such as `colspan="2"`.
fn span_of(token: &str) -> Result<usize> {
    let (_, value) = token.split_once('=').unwrap_or_default();
    let span = value.trim_matches(['"', '\'', ' ']).parse::<usize>().ok();
    span.filter(|span| (1..=MAX_INDEX).contains(span)).ok_or_else(|| {
        Error::new(format!("{token} is no span from 1 to {MAX_INDEX}")).hint("correct it")
    })
}

/// Without its tags, but with raised and lowered digits as such.
fn text_of(tokens: &[String]) -> String {
    let is_tag = |token: &str| token.len() > 2 && token.starts_with('<') && token.ends_with('>');
    let (mut text, mut start) = (String::new(), 0);
    for token in tokens {
        match token.as_str() {
            "<sup>" | "<sub>" => start = text.len(),
            "</sup>" | "</sub>" => {
                let script = text.split_off(start);
                text += &script_of(token.trim_matches(['<', '/', '>']), &script).unwrap_or(script);
                start = text.len();
            }
            _ if is_tag(token) => {}
            _ => text += token,
        }
    }
    text
}
