//! ICDAR 2013: `X-reg.xml` (regions) and `X-str.xml` (cells) beside `X.pdf`, in points from the
//! bottom left. A table of several regions gives one table for each.

use std::path::{Path, PathBuf};

use roxmltree::Node;

use super::cells::{MAX_INDEX, table_with_words, without_overlaps};
use super::reading::{Reading, failure};
use super::recognise::{Candidate, Reader, Verdict};
use super::{Pages, Truth};
use crate::error::{Error, Result, Warning};
use crate::files::{read_text, xml};
use crate::ingest::read_document;
use crate::page::{Cell, Page, Rect, Table};

pub(super) const READER: Reader = Reader { recognise, read: |path, reading| read(path, reading) };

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
    name: String,
    page: usize,
    bounds: Option<Rect>,
    cells: Vec<Cell>,
}

fn recognise(file: &Candidate) -> Verdict {
    stem_of(file.path, file.named).is_some().into()
}

fn read(path: &Path, reading: &Reading) -> Pages {
    let stem = stem_of(path, true).unwrap_or(path.with_extension(""));
    let pages = reading.with_warnings(|warnings| read_pages(&stem, reading, warnings));
    pages.map_or_else(failure, |pages| Box::new(pages.into_iter()))
}

/// The document's pages, and an error for each table that is lost.
fn read_pages(
    stem: &Path,
    reading: &Reading,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Result<Truth>>> {
    let pdf = beside(stem, ".pdf").ok_or_else(|| {
        Error::new("has no PDF beside its XML")
            .in_file(stem)
            .hint("put the PDF of the same name there")
    })?;
    let (file, mut lost) = (reading.images.open(&pdf), Vec::new());
    let mut pages = read_document(&pdf, &file.options(), warnings)?;
    let mut regions_in = |ending| {
        beside(stem, ending).map_or(Ok(Vec::new()), |path| {
            read_regions(&path, &pages, warnings, &mut lost).map_err(|error| error.in_file(path))
        })
    };
    let (mut outlines, mut regions) = (regions_in("-reg.xml")?, regions_in("-str.xml")?);
    for region in &mut regions {
        if let Some(outline) = outlines
            .iter()
            .position(|outline| outline.name == region.name && outline.page == region.page)
        {
            region.bounds = outlines.remove(outline).bounds;
        }
    }
    let table_of = |region: &Region| region.name.split(',').next().map(str::to_owned);
    for parts in regions.chunk_by(|a, b| table_of(a) == table_of(b)).filter(|parts| parts.len() > 1)
    {
        let split =
            Error::new(format!("has {} regions", parts.len())).hint("each is read as a table");
        warnings.push(split.at(table_of(&parts[0]).unwrap_or_default()).in_file(&pdf));
    }
    let hulls: Vec<(usize, Rect)> = regions
        .iter()
        .filter_map(|region| {
            Some((region.page, Rect::hull(region.cells.iter().filter_map(|cell| cell.bounds))?))
        })
        .collect();
    outlines.retain(|outline| {
        !hulls.iter().any(|(page, hull)| {
            *page == outline.page
                && outline.bounds.is_some_and(|bounds| bounds.shared_area(hull) > 0.0)
        })
    });
    for region in regions.into_iter().chain(outlines) {
        let (name, page) = (region.name.clone(), &mut pages[region.page]);
        let mut repairs = Vec::new();
        match into_table(region, page, &mut repairs) {
            Ok(table) => page.tables.push(table),
            Err(fault) => lost.push(fault.at(&name).in_file(&pdf).hint("the table is left out")),
        }
        warnings.extend(repairs.into_iter().map(|repair| repair.at(&name).in_file(&pdf)));
    }
    let document = pdf.to_string_lossy().into_owned();
    let truth = |page: Page| {
        page.check_structure().map_err(|error| error.in_file(&pdf))?;
        Ok(Truth { page, document: document.clone(), file: Some(file.clone()), guessed_grid: true })
    };
    Ok(lost.into_iter().map(Err).chain(pages.into_iter().map(truth)).collect())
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
        let id = |node: Option<Node>| {
            node.and_then(|node| node.attribute("id")).unwrap_or("?").to_owned()
        };
        let name = format!("table {}, region {}", id(node.parent()), id(Some(node)));
        let mut repairs = Vec::new();
        match read_region(node, &name, pages, &mut repairs) {
            Ok(region) => regions.push(region),
            Err(fault) => lost.push(fault.at(&name).in_file(path).hint("the region is left out")),
        }
        warnings.extend(repairs.into_iter().map(|repair| repair.at(&name).in_file(path)));
    }
    Ok(regions)
}

fn read_region(
    node: Node,
    name: &str,
    pages: &[Page],
    repairs: &mut Vec<Warning>,
) -> Result<Region> {
    let page = number(node, "page", repairs)?
        .and_then(|number| pages.iter().position(|page| page.source.page as f32 == number))
        .ok_or_else(|| Error::new("names no page that could be read"))?;
    let mut placed = Vec::new();
    for cell in node.children().filter(|child| child.has_tag_name("cell")) {
        let mut range = |start: &str, end: &str| {
            let first = number(cell, start, repairs)?
                .ok_or_else(|| Error::new(format!("a cell has no {start}")))?
                as i64;
            let last = number(cell, end, repairs)?.map_or(first, |last| last as i64);
            if first.unsigned_abs().max(last.unsigned_abs()) > MAX_INDEX as u64 {
                return Err(Error::new(format!(
                    "{start} or {end} is over the limit of {MAX_INDEX}"
                )));
            } else if last < first {
                repairs.push(
                    Error::new(format!("a cell's {end} {last} is before its {start} {first}"))
                        .hint("it is taken not to span"),
                );
            }
            Ok((first, last.max(first)))
        };
        let (rows, columns) = (range("start-row", "end-row")?, range("start-col", "end-col")?);
        let text = cell
            .children()
            .find(|child| child.has_tag_name("content"))
            .and_then(|content| content.text())
            .unwrap_or_default();
        placed.push((
            rows,
            columns,
            text.split_whitespace().collect::<Vec<_>>().join(" "),
            bounding_box(cell, &pages[page], repairs)?,
        ));
    }
    // Numbering may start at -1, 0 or 1.
    let (top, left) = (
        placed.iter().map(|cell| cell.0.0).min().unwrap_or(0),
        placed.iter().map(|cell| cell.1.0).min().unwrap_or(0),
    );
    let cell =
        |(rows, columns, text, bounds): ((i64, i64), (i64, i64), String, Option<Rect>)| Cell {
            row_span: (rows.1 - rows.0 + 1) as usize,
            column_span: (columns.1 - columns.0 + 1) as usize,
            bounds: bounds.filter(|_| !text.is_empty()),
            text: Some(text),
            ..Cell::empty((rows.0 - top) as usize, (columns.0 - left) as usize)
        };
    Ok(Region {
        name: name.to_owned(),
        page,
        bounds: bounding_box(node, &pages[page], repairs)?,
        cells: placed.into_iter().map(cell).collect(),
    })
}

fn number(node: Node, name: &str, repairs: &mut Vec<Warning>) -> Result<Option<f32>> {
    let Some(text) = node.attribute(name).map(str::trim) else { return Ok(None) };
    let finite = |text: &str| text.parse::<f32>().ok().filter(|value| value.is_finite());
    let repaired = || {
        let value = finite(text.trim_matches(char::is_alphabetic))?;
        repairs.push(
            Error::new(format!("{name}={text:?} is not a number"))
                .hint(format!("it is read as {value}")),
        );
        Some(value)
    };
    finite(text)
        .or_else(repaired)
        .map(Some)
        .ok_or_else(|| Error::new(format!("{name}={text:?} is not a number")))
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

fn into_table(
    Region { bounds, mut cells, .. }: Region,
    page: &Page,
    repairs: &mut Vec<Warning>,
) -> Result<Table> {
    let hull = Rect::hull(cells.iter().filter_map(|cell| cell.bounds));
    let bounds = bounds.or(hull).ok_or_else(|| Error::new("has no box"))?;
    if cells.is_empty() {
        return Ok(Table::from_box(bounds));
    }
    if let Some(hull) = hull
        .filter(|hull| hull.iou(&bounds) < 0.5 && (hull.area() / bounds.area() - 1.0).abs() < 0.1)
    {
        repairs.push(Error::new("its cells all miss its region").hint("they are moved onto it"));
        cells.iter_mut().for_each(|cell| {
            cell.bounds =
                cell.bounds.map(|text| text.shifted(bounds.x0 - hull.x0, bounds.y0 - hull.y0))
        });
    }
    table_with_words(page, bounds, without_overlaps(cells, repairs))
}
