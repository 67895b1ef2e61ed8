//! ICDAR 2013: `X-reg.xml` (regions) and `X-str.xml` (cells) beside `X.pdf`, in points from the
//! bottom left. A table of several regions gives one table for each.

use std::path::{Path, PathBuf};

use roxmltree::Node;

use super::cells::{MAX_INDEX, table_with_words, without_overlaps};
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::at_once;
use super::truth::Truth;
use crate::error::{Error, Result, Warning};
use crate::files::{read_text, xml};
use crate::page::{Cell, Page, Rect, Table};

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| Ok(at_once(read(path, reading))) };

/// The path without `-reg.xml`, `-str.xml` or `.pdf`. In a folder, one file stands for all three.
fn stem_of(path: &Path, named: bool) -> Option<PathBuf> {
    let name = path.file_name()?.to_str()?;
    let without = |ending: &str| {
        name.to_ascii_lowercase()
            .ends_with(ending)
            .then(|| path.with_file_name(&name[..name.len() - ending.len()]))
    };
    let has = |stem: &PathBuf, ending| beside(stem, ending).is_some();
    without("-str.xml")
        .or_else(|| without("-reg.xml").filter(|stem| named || !has(stem, "-str.xml")))
        .or_else(|| {
            without(".pdf").filter(|stem| named && (has(stem, "-str.xml") || has(stem, "-reg.xml")))
        })
}

fn beside(stem: &Path, ending: &str) -> Option<PathBuf> {
    let upper_extension =
        format!("{}{}", &ending[..ending.len() - 3], ending[ending.len() - 3..].to_uppercase());
    [ending.to_owned(), upper_extension, ending.to_uppercase()].into_iter().find_map(|ending| {
        let mut path = stem.as_os_str().to_owned();
        path.push(ending);
        Some(PathBuf::from(path)).filter(|path| path.is_file())
    })
}

struct Region {
    /// As messages name them: "table 1", and "table 1, region 2".
    table: String,
    name: String,
    /// An index into the document's pages.
    page: usize,
    bounds: Option<Rect>,
    cells: Vec<Cell>,
}

fn recognise(file: &Candidate) -> Verdict {
    stem_of(file.path, file.named).is_some().into()
}

/// The document's pages, and an error for each table that is lost.
fn read(path: &Path, reading: &mut Reading) -> Result<Vec<Result<Truth>>> {
    let stem = stem_of(path, true).unwrap_or(path.with_extension(""));
    let pdf = beside(&stem, ".pdf").ok_or_else(|| {
        Error::new("has no PDF beside its XML")
            .in_file(&stem)
            .hint("put the PDF of the same name there")
    })?;
    let (file, mut pages) = reading.document(&pdf)?;
    let warnings = &mut reading.warnings;
    let mut lost = Vec::new();
    let mut regions_in = |ending| match beside(&stem, ending) {
        Some(path) => {
            read_regions(&path, &pages, warnings, &mut lost).map_err(|error| error.in_file(path))
        }
        None => Ok(Vec::new()),
    };
    let outlines = regions_in("-reg.xml")?;
    let regions = regions_in("-str.xml")?;
    for parts in regions.chunk_by(|a, b| a.table == b.table).filter(|parts| parts.len() > 1) {
        let split = Error::new(format!("has {} regions", parts.len()));
        warnings.push(split.hint("each is read as a table").at(&parts[0].table).in_file(&pdf));
    }
    for region in with_outlines(regions, outlines) {
        let name = region.name.clone();
        let page = &mut pages[region.page];
        let mut repairs = Vec::new();
        match into_table(region, page, &mut repairs) {
            Ok(table) => page.tables.push(table),
            Err(fault) => lost.push(fault.at(&name).in_file(&pdf).hint("the table is left out")),
        }
        warnings.extend(repairs.into_iter().map(|repair| repair.at(&name).in_file(&pdf)));
    }
    let pages = pages.into_iter().map(|page| Truth::of_document(page, &file));
    Ok(lost.into_iter().map(Err).chain(pages).collect())
}

/// Gives each region of cells the box of the outline that has its name. The other outlines become
/// tables without cells, unless cells lie there.
fn with_outlines(mut regions: Vec<Region>, mut outlines: Vec<Region>) -> Vec<Region> {
    for region in &mut regions {
        let is_own = |outline: &Region| outline.name == region.name && outline.page == region.page;
        if let Some(own) = outlines.iter().position(is_own) {
            region.bounds = outlines.remove(own).bounds;
        }
    }
    for region in &regions {
        let Some(text) = Rect::hull(region.cells.iter().filter_map(|cell| cell.bounds)) else {
            continue;
        };
        outlines.retain(|outline| {
            let overlaps = outline.bounds.is_some_and(|bounds| bounds.shared_area(&text) > 0.0);
            outline.page != region.page || !overlaps
        });
    }
    regions.extend(outlines);
    regions
}

fn read_regions(
    path: &Path,
    pages: &[Page],
    warnings: &mut Vec<Warning>,
    lost: &mut Vec<Error>,
) -> Result<Vec<Region>> {
    let text = read_text(path, warnings)?;
    let document = xml::parse(&text)?;
    let mut regions = Vec::new();
    for node in document.descendants().filter(|node| node.has_tag_name("region")) {
        let name = region_name(node);
        let mut repairs = Vec::new();
        match read_region(node, pages, &mut repairs) {
            Ok(region) => regions.push(region),
            Err(fault) => lost.push(fault.at(&name).in_file(path).hint("the region is left out")),
        }
        warnings.extend(repairs.into_iter().map(|repair| repair.at(&name).in_file(path)));
    }
    Ok(regions)
}

fn table_name(region: Node) -> String {
    format!("table {}", region.parent().and_then(|table| table.attribute("id")).unwrap_or("?"))
}

fn region_name(region: Node) -> String {
    format!("{}, region {}", table_name(region), region.attribute("id").unwrap_or("?"))
}

fn read_region(node: Node, pages: &[Page], repairs: &mut Vec<Warning>) -> Result<Region> {
    let page = number(node, "page", repairs)?
        .and_then(|number| pages.iter().position(|page| page.source.page as f32 == number))
        .ok_or_else(|| Error::new("names no page that could be read"))?;
    // Numbering may start at -1, 0 or 1, so the cells get their slots once all are read.
    let (mut top, mut left) = (i64::MAX, i64::MAX);
    let mut numbered = Vec::new();
    for cell in node.children().filter(|child| child.has_tag_name("cell")) {
        let (row, row_span) = start_and_span(cell, "start-row", "end-row", repairs)?;
        let (column, column_span) = start_and_span(cell, "start-col", "end-col", repairs)?;
        top = top.min(row);
        left = left.min(column);
        let content = cell.children().find(|child| child.has_tag_name("content"));
        let text = content.and_then(|content| content.text()).unwrap_or_default();
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let bounds = bounding_box(cell, &pages[page], repairs)?.filter(|_| !text.is_empty());
        let cell = Cell { row_span, column_span, bounds, text: Some(text), ..Cell::empty(0, 0) };
        numbered.push((row, column, cell));
    }
    let mut cells = Vec::new();
    for (row, column, cell) in numbered {
        cells.push(Cell { row: (row - top) as usize, column: (column - left) as usize, ..cell });
    }
    let bounds = bounding_box(node, &pages[page], repairs)?;
    Ok(Region { table: table_name(node), name: region_name(node), page, bounds, cells })
}

/// From the attributes `start` and `end`, which name a cell's first and last row or column.
fn start_and_span(
    cell: Node,
    start: &str,
    end: &str,
    repairs: &mut Vec<Warning>,
) -> Result<(i64, usize)> {
    let first = number(cell, start, repairs)?;
    let first = first.ok_or_else(|| Error::new(format!("a cell has no {start}")))? as i64;
    let last = number(cell, end, repairs)?.map_or(first, |last| last as i64);
    if first.unsigned_abs().max(last.unsigned_abs()) > MAX_INDEX as u64 {
        return Err(Error::new(format!("{start} or {end} is over the limit of {MAX_INDEX}")));
    } else if last < first {
        let reversed = Error::new(format!("a cell's {end} {last} is before its {start} {first}"));
        repairs.push(reversed.hint("it is taken not to span"));
    }
    Ok((first, (last - first).max(0) as usize + 1))
}

fn number(node: Node, name: &str, repairs: &mut Vec<Warning>) -> Result<Option<f32>> {
    let Some(text) = node.attribute(name).map(str::trim) else { return Ok(None) };
    let finite = |text: &str| text.parse::<f32>().ok().filter(|value| value.is_finite());
    if let Some(value) = finite(text) {
        return Ok(Some(value));
    }
    let fault = Error::new(format!("{name}={text:?} is not a number"));
    let Some(value) = finite(text.trim_matches(char::is_alphabetic)) else { return Err(fault) };
    repairs.push(fault.hint(format!("it is read as {value}")));
    Ok(Some(value))
}

fn bounding_box(node: Node, page: &Page, repairs: &mut Vec<Warning>) -> Result<Option<Rect>> {
    let Some(node) = node.children().find(|child| child.has_tag_name("bounding-box")) else {
        return Ok(None);
    };
    let mut edge = |name| {
        number(node, name, repairs)?.ok_or_else(|| Error::new(format!("a box has no {name}")))
    };
    let (x1, y1, x2, y2) = (edge("x1")?, edge("y1")?, edge("x2")?, edge("y2")?);
    Ok(Some(Rect::new(x1.min(x2), page.height - y1.max(y2), x1.max(x2), page.height - y1.min(y2))))
}

fn into_table(region: Region, page: &Page, repairs: &mut Vec<Warning>) -> Result<Table> {
    let Region { bounds, mut cells, .. } = region;
    let hull = Rect::hull(cells.iter().filter_map(|cell| cell.bounds));
    let bounds = bounds.or(hull).ok_or_else(|| Error::new("has no box"))?;
    // Cells that cover an area of the region's size somewhere else have a wrong origin.
    if let Some(hull) = hull
        && hull.iou(&bounds) < 0.5
        && (hull.area() / bounds.area() - 1.0).abs() < 0.1
    {
        repairs.push(Error::new("its cells all miss its region").hint("they are moved onto it"));
        for text in cells.iter_mut().filter_map(|cell| cell.bounds.as_mut()) {
            *text = text.shifted(bounds.x0 - hull.x0, bounds.y0 - hull.y0);
        }
    }
    table_with_words(page, bounds, without_overlaps(cells, repairs))
}
