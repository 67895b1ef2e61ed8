//! The visible sheets of an Excel workbook, each as one table of what Excel shows.

mod dates;
mod format_code;
mod number_format;
mod package;
mod runs;
mod styles;
mod view;

use std::collections::BTreeMap;
use std::fs::File;
use std::io::BufReader;
use std::ops::Range;
use std::path::Path;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use number_format::{shown_number, shown_text};
use package::{Package, unreadable};
use ssfmt::{DateSystem, FormatOptions};
use styles::{CellStyle, Styles};
use view::View;

use super::cells::{Tables, check_cells, close_up};
use super::file_table::FileTable;
use super::indents::{EM, leading_space};
use super::sheet;
use crate::error::{AtPath, Error, Result};
use crate::page::{Cell, Spanning};
use crate::panics::caught;

type Workbook = Xlsx<BufReader<File>>;
/// By row and column, those that are not blank. A fault counts only if its cell is shown.
type Texts = BTreeMap<(usize, usize), Result<Cell>>;

pub(super) fn read(path: &Path) -> Result<Tables<FileTable>> {
    caught(|| read_sheets(path)).unwrap_or_else(|| Err(unreadable("it is damaged")))
}

fn read_sheets(path: &Path) -> Result<Tables<FileTable>> {
    let open = || File::open(path).at_path(path);
    let mut workbook = Workbook::new(BufReader::new(open()?)).map_err(unreadable)?;
    let mut package = Package::open(open()?)?;
    let styles = Styles::read(&mut package)?;
    let shared_runs = runs::shared(&mut package)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    let mut tables = Vec::new();
    for calamine::Sheet { name, .. } in sheets {
        let placed = |error: Error| error.at(format!("sheet {name:?}"));
        let view = View::read(&mut package, &name, &shared_runs).map_err(placed)?;
        let texts = texts(&mut workbook, &name, &styles, &view).map_err(placed)?;
        let merged = merged_areas(&mut workbook, &name).map_err(placed)?;
        tables.push(table(texts, merged, &view).map_err(placed));
    }
    Ok(tables)
}

/// The rows and the columns of each.
fn merged_areas(workbook: &mut Workbook, sheet: &str) -> Result<Vec<[Range<usize>; 2]>> {
    let areas = workbook.merge_cells_by_sheet_name(sheet).map_err(unreadable)?;
    let slots = |first: u32, last: u32| first.min(last) as usize..first.max(last) as usize + 1;
    Ok(areas
        .iter()
        .map(|area| [slots(area.start.0, area.end.0), slots(area.start.1, area.end.1)])
        .collect())
}

fn table(mut texts: Texts, merged: Vec<[Range<usize>; 2]>, view: &View) -> Result<FileTable> {
    let mut placed = Vec::new();
    for [rows, columns] in merged {
        let text = texts.remove(&(rows.start, columns.start));
        // Excel keeps the texts that a merged cell hides.
        let within = (rows.start, 0)..(rows.end, 0);
        texts.extract_if(within, |(_, column), _| columns.contains(column)).for_each(drop);
        placed.push((rows, columns, text.unwrap_or(Ok(Cell::empty(0, 0)))));
    }
    for ((row, column), text) in texts {
        placed.push((row..row + 1, column..column + 1, text));
    }
    let hidden_rows = Vec::from_iter(view.hidden_rows.iter().copied());
    let hidden_columns = Vec::from_iter(view.hidden_columns.iter().copied());
    let mut cells = Vec::new();
    for (rows, columns, text) in placed {
        let (mut cell, fault) = match text {
            Ok(cell) => (cell, Ok(())),
            Err(fault) => (Cell::empty(0, 0), Err(fault)),
        };
        cell.move_to(rows, columns);
        if close_up(&mut cell, &hidden_rows, &hidden_columns) {
            fault?;
            cells.push(cell);
        }
    }
    sheet::table_of(cells, view.right_to_left)
}

fn texts(workbook: &mut Workbook, sheet: &str, styles: &Styles, view: &View) -> Result<Texts> {
    let date_system =
        if workbook.has_1904_epoch() { DateSystem::Date1904 } else { DateSystem::Date1900 };
    let options = FormatOptions { date_system, ..FormatOptions::default() };
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let mut texts = Texts::new();
    for number in 0.. {
        let Some((cell, style_index)) = reader.next_cell_with_style_id().map_err(unreadable)?
        else {
            break;
        };
        let style = reader.styles().get(style_index);
        let code = styles.format_code(style);
        let mut look = styles.cell(style_index);
        let is_invisible =
            !view.has_other_colors && style.is_some_and(|style| styles.is_invisible(style));
        let text = match (cell.get_value(), view.runs.get(&number)) {
            // Runs have colours of their own.
            (_, Some(runs)) => {
                let text = runs::text_of(runs, look.font);
                look.font = runs::common_font(runs, look.font);
                Ok(shown_text(&text, code))
            }
            _ if is_invisible => continue,
            // Libraries that cannot calculate save formulas so.
            (DataRef::Empty, _) if view.formulas.contains(&number) => {
                Err(Error::new("a formula was saved without its value")
                    .hint("open the workbook in a spreadsheet program and save it"))
            }
            (value, _) => shown(value, code, view, &options).map(|text| look.font.apply(&text)),
        };
        if !text.as_ref().is_ok_and(|text| text.trim().is_empty()) {
            let (row, column) = cell.get_position();
            let placed = |error: Error| error.at(format!("row {}, column {}", row + 1, column + 1));
            let cell = text.map(|text| cell_of(&text, look, view));
            texts.insert((row as usize, column as usize), cell.map_err(placed));
            check_cells(texts.len())?;
        }
    }
    Ok(texts)
}

/// It lies in the first slot, and has its indent in pixels as its level.
fn cell_of(text: &str, style: CellStyle, view: &View) -> Cell {
    let is_from_end = style.is_flush_right && !view.right_to_left;
    let indent = usize::from(style.indent) * EM + leading_space(text);
    Cell {
        bold: style.font.is_bold,
        italic: style.font.is_italic,
        level: if is_from_end { 0 } else { indent },
        ..Cell::of_text(0..1, 0..1, text)
    }
}

fn shown(value: &DataRef, code: &str, view: &View, options: &FormatOptions) -> Result<String> {
    let number = match value {
        DataRef::Int(number) => *number as f64,
        DataRef::Float(number) => *number,
        DataRef::DateTime(date) => date.as_f64(),
        DataRef::DateTimeIso(text) => match dates::serial_of(text, options.date_system) {
            Some(serial) => serial,
            None => return Ok(text.clone()),
        },
        DataRef::Empty => return Ok(String::new()),
        DataRef::Bool(truth) => return Ok(truth.to_string().to_uppercase()),
        DataRef::Error(error) => return Ok(error.to_string()),
        DataRef::SharedString(text) => return Ok(shown_text(text, code)),
        DataRef::String(text) | DataRef::DurationIso(text) => return Ok(shown_text(text, code)),
    };
    if number == 0.0 && view.hides_zeros && !number_format::has_section_for_zero(code) {
        return Ok(String::new());
    }
    shown_number(number, code, options).ok_or_else(|| {
        Error::new(format!("the number format {code:?} is not understood"))
            .hint("choose another, or save the sheet as CSV")
    })
}
