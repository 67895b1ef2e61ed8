//! The visible sheets of an Excel workbook, each as one table, with values as Excel shows them.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use ssfmt::{DateSystem, FormatOptions};

use super::number_format::{shown_number, shown_text};
use super::table::{TextCell, TextTable};
use crate::error::{AtPath, Error, Result, Warning};
use crate::panics::caught;

type Workbook = Xlsx<BufReader<File>>;

pub(super) fn read(path: &Path, warnings: &mut Vec<Warning>) -> Result<Vec<TextTable>> {
    let file = BufReader::new(File::open(path).at_path(path)?);
    let read = || {
        let mut workbook = Workbook::new(file).map_err(unreadable)?;
        let mut sheets = workbook.sheets_metadata().to_vec();
        sheets.retain(|it| it.typ == SheetType::WorkSheet && it.visible == SheetVisible::Visible);
        let table = |it: &calamine::Sheet| {
            let placed = |error: Error| error.at(format!("sheet {:?}", it.name));
            let uncalculated = uncalculated(&mut workbook, &it.name).map_err(placed)?;
            warnings.extend(uncalculated.map(|warning| placed(warning).in_file(path)));
            sheet(&mut workbook, &it.name).map_err(placed)
        };
        sheets.iter().map(table).collect()
    };
    caught(read).unwrap_or_else(|| Err(unreadable("it is damaged")))
}

fn unreadable(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("cannot be read as a workbook: {cause}"))
        .hint("save it again as .xlsx, without a password")
}

/// From its first row and column with any text to its last.
fn sheet(workbook: &mut Workbook, name: &str) -> Result<TextTable> {
    let mut texts = texts(workbook, name)?;
    let mut cells = Vec::new();
    let mut blank_spans = Vec::new();
    for area in workbook.merge_cells_by_sheet_name(name).map_err(unreadable)? {
        let [rows, columns] = [(area.start.0, area.end.0), (area.start.1, area.end.1)]
            .map(|(first, last)| first.min(last) as usize..first.max(last) as usize + 1);
        let text = texts.remove(&(rows.start, columns.start));
        // Excel keeps the texts that a merged cell hides.
        let within = (rows.start, 0)..(rows.end, 0);
        texts.extract_if(within, |(_, column), _| columns.contains(column)).for_each(drop);
        match text {
            Some(text) => cells.push(TextCell::new(rows, columns, &text)),
            None => blank_spans.push(TextCell::new(rows, columns, "")),
        }
    }
    for ((row, column), text) in texts {
        cells.push(TextCell::new(row..row + 1, column..column + 1, &text));
    }
    let extent = |slots: fn(&TextCell) -> &std::ops::Range<usize>| {
        let (starts, ends) =
            (cells.iter().map(|it| slots(it).start), cells.iter().map(|it| slots(it).end));
        starts.min().unwrap_or(0)..ends.max().unwrap_or(0)
    };
    let (rows, columns) = (extent(|cell| &cell.rows), extent(|cell| &cell.columns));
    for cell in cells.iter_mut().chain(&mut blank_spans) {
        for (slots, extent) in [(&mut cell.rows, &rows), (&mut cell.columns, &columns)] {
            let within = |slot: usize| slot.clamp(extent.start, extent.end) - extent.start;
            *slots = within(slots.start)..within(slots.end);
        }
    }
    cells
        .extend(blank_spans.into_iter().filter(|it| !it.rows.is_empty() && !it.columns.is_empty()));
    TextTable::new(cells)
}

/// By row and column, those that are not blank.
fn texts(workbook: &mut Workbook, name: &str) -> Result<BTreeMap<(usize, usize), String>> {
    let date_system =
        if workbook.has_1904_epoch() { DateSystem::Date1904 } else { DateSystem::Date1900 };
    let options = FormatOptions { date_system, ..FormatOptions::default() };
    let mut reader = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
    let mut texts = BTreeMap::new();
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(unreadable)? {
        let (row, column) = cell.get_position();
        let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
        let code = format.map_or("General", |format| &format.format_code);
        let shown = |value: f64| {
            shown_number(value, code, &options).ok_or_else(|| {
                Error::new(format!("the number format {code:?} is not understood"))
                    .at(format!("row {}, column {}", row + 1, column + 1))
                    .hint("choose another, or save the sheet as CSV")
            })
        };
        let text = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => shown(*value as f64)?,
            DataRef::Float(value) => shown(*value)?,
            DataRef::DateTime(value) => shown(value.as_f64())?,
            DataRef::Bool(value) => value.to_string().to_uppercase(),
            DataRef::Error(error) => error.to_string(),
            DataRef::SharedString(text) => shown_text(text, code),
            DataRef::String(text) => shown_text(text, code),
            DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        };
        if !text.trim().is_empty() {
            texts.insert((row as usize, column as usize), text);
        }
    }
    Ok(texts)
}

/// The first formula that was saved without its value, as libraries that cannot calculate save them.
fn uncalculated(workbook: &mut Workbook, name: &str) -> Result<Option<Warning>> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            return Ok(Some(
                Error::new("formulas without a saved value are left empty")
                    .at(format!("row {}, column {}", cell.pos.0 + 1, cell.pos.1 + 1))
                    .hint("open the workbook in a spreadsheet program and save it"),
            ));
        }
    }
    Ok(None)
}
