//! PASCAL VOC. With rows and columns, and words beside it, it is PubTables-1M's structure format.

use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};

use super::cells::{find_source, finish, without_overlaps};
use super::export::Sample;
use super::{Truth, xml};
use crate::error::Result;
use crate::files::{parse_json, read_text};
use crate::page::{Cell, Page, PlacedCell, Rect, Table, Word};

#[derive(Deserialize)]
struct Token {
    bbox: Rect,
    text: Option<String>,
}

pub(super) fn read(path: &Path) -> Result<Truth> {
    let mut warnings = Vec::new();
    let text = read_text(path, &mut warnings)?;
    let document = xml::parse(&text)?;
    let root = document.root_element();
    let size = xml::children(root, "size").next().unwrap_or(root);
    let mut page =
        Page::new("", xml::number(size, "width")?, xml::number(size, "height")?, Some(72));
    let mut objects = Vec::new();
    for object in xml::children(root, "object") {
        let edges = xml::children(object, "bndbox").next().unwrap_or(object);
        let area = Rect::new(
            xml::number(edges, "xmin")?,
            xml::number(edges, "ymin")?,
            xml::number(edges, "xmax")?,
            xml::number(edges, "ymax")?,
        );
        objects.push((xml::text(object, "name").unwrap_or_default().to_lowercase(), area));
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let beside =
        ["", "../words/"].map(|folder| path.with_file_name(format!("{folder}{stem}_words.json")));
    if let Some(words) = beside.iter().find(|words| words.is_file()) {
        let tokens: Vec<Token> =
            parse_json(&read_text(words, &mut warnings)?).map_err(|error| error.in_file(words))?;
        let on_page = |token: Token| {
            Some(Word::new(token.text, token.bbox.intersection(&page.bounds())))
                .filter(|word| word.bounds.is_valid())
        };
        page.words = tokens.into_iter().filter_map(on_page).collect();
    }
    let of = |names: &[&str]| {
        objects
            .iter()
            .filter(|(name, _)| names.contains(&name.as_str()))
            .map(|(_, area)| *area)
            .collect::<Vec<Rect>>()
    };
    let (rows, columns) = (
        of(&["table row"]),
        of(&["table column"]).iter().map(Rect::transposed).collect::<Vec<_>>(),
    );
    page.crop = !rows.is_empty() && !columns.is_empty();
    page.tables = if page.crop {
        let (ys, xs) = (lines(rows), lines(columns));
        let header =
            of(&["table column header"]).into_iter().map(|area| covered(&ys, area).end).max();
        vec![Table {
            header_rows: header.or(Some(0)),
            ..structure(
                &page,
                &xs,
                &ys,
                of(&["table spanning cell", "table projected row header"]),
            )?
        }]
    } else {
        of(&["table", "table rotated", "bordered", "borderless"])
            .into_iter()
            .map(Table::from_box)
            .collect()
    };
    let name = xml::text(root, "filename");
    finish((page, find_source(path, name)), name.unwrap_or(&stem), warnings)
}

fn lines(mut rows: Vec<Rect>) -> Vec<f32> {
    rows.sort_by(|a, b| a.center_y().total_cmp(&b.center_y()));
    let inner = rows.windows(2).map(|pair| (pair[0].y1 + pair[1].y0) / 2.0);
    let mut lines: Vec<f32> =
        [rows[0].y0].into_iter().chain(inner).chain([rows[rows.len() - 1].y1]).collect();
    lines.sort_by(f32::total_cmp);
    lines
}

/// The rows whose middles `area` holds.
fn covered(lines: &[f32], area: Rect) -> std::ops::Range<usize> {
    let before = |y: f32| lines.windows(2).take_while(|pair| (pair[0] + pair[1]) / 2.0 < y).count();
    before(area.y0)..before(area.y1)
}

fn structure(page: &Page, xs: &[f32], ys: &[f32], spans: Vec<Rect>) -> Result<Table> {
    let spanning = spans
        .into_iter()
        .map(|area| (covered(ys, area), covered(xs, area.transposed())))
        .filter(|(rows, columns)| !rows.is_empty() && !columns.is_empty());
    let cells = spanning.map(|(rows, columns)| Cell {
        row_span: rows.len(),
        column_span: columns.len(),
        ..Cell::empty(rows.start, columns.start)
    });
    let mut table = Table::on_grid(xs, ys, without_overlaps(cells.collect(), &mut Vec::new()))?;
    for cell in &mut table.cells {
        let words = page.words_in(&cell.grid_box.unwrap_or_default());
        *cell = Cell {
            grid_box: cell.grid_box,
            ..PlacedCell { rows: cell.rows(), columns: cell.columns(), words }.into_cell(page)
        };
        cell.text = cell.text.take().filter(|_| !page.words.is_empty());
    }
    Ok(table)
}

/// The annotation, and the words.
pub(super) fn write(sample: &Sample) -> Result<(String, Value)> {
    let page = &sample.page;
    let mut objects = Vec::new();
    for table in &page.tables {
        let text = Rect::hull(table.cells.iter().filter_map(|cell| cell.bounds));
        objects.push(("table", text.unwrap_or(table.bounds)));
        if let Some(text) = text.filter(|_| page.crop) {
            objects.extend(structure_objects(
                &Table::from_cells(text, table.cells.clone())?,
                table.header_rows.unwrap_or(0),
            ));
        }
    }
    let object = |(name, Rect { x0, y0, x1, y1 }): (&str, Rect)| {
        format!(
            "<object><name>{name}</name><pose>Frontal</pose><truncated>0</truncated>\
             <difficult>0</difficult><occluded>0</occluded><bndbox><xmin>{x0:.2}</xmin>\
             <ymin>{y0:.2}</ymin><xmax>{x1:.2}</xmax><ymax>{y1:.2}</ymax></bndbox></object>\n"
        )
    };
    let size = format!(
        "<size><width>{}</width><height>{}</height><depth>3</depth></size>",
        page.width, page.height
    );
    let annotation = format!(
        "<?xml version=\"1.0\" ?>\n<annotation>\n<filename>{}</filename>\n{size}\n{}</annotation>\n",
        sample.image_name(),
        objects.into_iter().map(object).collect::<String>()
    );
    let word = |(index, word): (usize, &Word)| {
        json!({
            "bbox": word.bounds, "text": word.text.as_deref().unwrap_or_default(),
            "span_num": index, "line_num": 0, "block_num": 0, "flags": 0,
        })
    };
    Ok((annotation, page.words.iter().enumerate().map(word).collect()))
}

/// Of a table whose grid lines lie halfway between its texts.
fn structure_objects(table: &Table, header_rows: usize) -> Vec<(&'static str, Rect)> {
    let (mut xs, mut ys) = (vec![None; table.columns + 1], vec![None; table.rows + 1]);
    for (cell, area) in table.cells.iter().filter_map(|cell| Some((cell, cell.grid_box?))) {
        (xs[cell.column], xs[cell.columns().end], ys[cell.row], ys[cell.rows().end]) =
            (Some(area.x0), Some(area.x1), Some(area.y0), Some(area.y1));
    }
    // A line that every cell spans across divides nothing, and is left out.
    let known = |lines: &[Option<f32>]| lines.iter().flatten().copied().collect::<Vec<f32>>();
    let whole = table.bounds;
    let mut objects: Vec<(&str, Rect)> = known(&xs)
        .windows(2)
        .map(|x| ("table column", Rect { x0: x[0], x1: x[1], ..whole }))
        .collect();
    objects
        .extend(known(&ys).windows(2).map(|y| ("table row", Rect { y0: y[0], y1: y[1], ..whole })));
    objects.extend(
        ys[header_rows]
            .filter(|_| header_rows > 0)
            .map(|y1| ("table column header", Rect { y1, ..whole })),
    );
    for cell in table.cells.iter().filter(|cell| cell.row_span * cell.column_span > 1) {
        let projected =
            cell.column_span == table.columns && cell.row_span == 1 && cell.row >= header_rows;
        objects.extend(cell.grid_box.map(|area| {
            (if projected { "table projected row header" } else { "table spanning cell" }, area)
        }));
    }
    objects
}
