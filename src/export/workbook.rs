//! Tables as an Excel workbook. A cell is text unless its record gives its value, so none is a formula
//! or a misread number.

use std::collections::BTreeSet;
use std::path::Path;

use chrono::{Datelike, NaiveDate};
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Note, Worksheet, XlsxError,
};

use super::number_format::as_printed;
use super::tables::indent_of;
use crate::error::{Error, Result};
use crate::page::{Cell, CellValue, Justification, RowRole, Table, is_superscript};

/// In characters. A longer text wraps.
const MAX_WIDTH: usize = 60;
/// A sheet's name has at most 31 characters.
const MAX_STEM: usize = 16;
/// A printed header has at most 255 characters, and each ampersand takes two.
const MAX_TITLE: usize = 120;
/// Formatted as text, a cell does not turn into a formula when it is edited either.
const TEXT: &str = "@";
const DATE: &str = "yyyy-mm-dd";
/// In characters: the width of a step of indent.
const INDENT_WIDTH: usize = 2;
/// Beside raised letters and digits, these refer to a note.
const NOTE_SIGNS: [char; 5] = ['*', '†', '‡', '§', '¶'];
/// Every workbook claims to be from the start of this year, so that the same tables give the same bytes.
const CREATION_YEAR: u16 = 1980;

#[derive(Default)]
pub(crate) struct Workbook {
    sheets: Vec<Worksheet>,
    genres: BTreeSet<String>,
    has_bare_tables: bool,
}

impl Workbook {
    /// Each sheet holds its table alone, so that a program finds the header in the first row. The
    /// caption and notes are a comment on the first cell.
    pub(crate) fn of_bare_tables() -> Self {
        Self { has_bare_tables: true, ..Self::default() }
    }

    /// Adds a sheet, which is named after its number, `file` and `page`. `title` is printed above it.
    pub(crate) fn add(&mut self, table: &Table, file: &Path, page: u32, title: &str) -> Result<()> {
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let is_allowed = |letter: &char| letter.is_alphanumeric() || "-_. ".contains(*letter);
        let stem: String = stem.chars().filter(is_allowed).take(MAX_STEM).collect();
        let name = format!("{} {stem} p{page}", self.sheets.len() + 1);
        let refused = |cause| {
            Error::new(format!("does not fit a sheet: {cause}"))
                .at(title)
                .hint("choose another --format")
        };
        let sheet = if self.has_bare_tables { bare_sheet } else { sheet };
        self.sheets.push(sheet(table, &name, title).map_err(refused)?);
        self.genres.extend(table.genre.clone());
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.sheets.is_empty()
    }

    pub(crate) fn into_bytes(self) -> Result<Vec<u8>> {
        let created = ExcelDateTime::from_ymd(CREATION_YEAR, 1, 1).map_err(Error::new)?;
        let keywords = Vec::from_iter(self.genres).join(", ");
        let properties =
            DocProperties::new().set_creation_datetime(&created).set_keywords(keywords);
        let mut workbook = rust_xlsxwriter::Workbook::new();
        workbook.set_properties(&properties);
        self.sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
        workbook.save_to_buffer().map_err(Error::new)
    }
}

fn bare_sheet(table: &Table, name: &str, title: &str) -> Result<Worksheet, XlsxError> {
    let mut table = table.clone();
    let texts = Vec::from_iter(table.caption.take().into_iter().chain(table.notes.drain(..)));
    let mut sheet = sheet(&table, name, title)?;
    if !texts.is_empty() {
        sheet.insert_note(0, 0, &Note::new(texts.join("\n")).add_author_prefix(false))?;
    }
    Ok(sheet)
}

fn sheet(table: &Table, name: &str, title: &str) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    let skipped = title.chars().count().saturating_sub(MAX_TITLE);
    let title: String = title.chars().skip(skipped).collect();
    // An ampersand starts a code there.
    sheet.set_name(name)?.set_header(format!("&C{}", title.replace('&', "&&")));
    let narrow = |column: usize| u16::try_from(column).map_err(|_| XlsxError::RowColumnLimitError);
    // A blank row parts the table from its caption and from its notes, as people set them.
    let plain = Format::new().set_num_format(TEXT);
    let mut top = 0;
    if let Some(caption) = &table.caption {
        sheet.write_string_with_format(0, 0, caption, &plain)?;
        top = 2;
    }
    for (note, row) in table.notes.iter().zip(top + table.rows as u32 + 1..) {
        sheet.write_string_with_format(row, 0, note, &plain)?;
    }
    let mut widths = vec![0; table.columns];
    for cell in &table.cells {
        let (text, format) = (cell.known_text(), format_of(cell, table));
        let (row, column) = (top + cell.row as u32, narrow(cell.column)?);
        if cell.row_span * cell.column_span > 1 {
            let last_row = top + cell.rows().end as u32 - 1;
            let last_column = narrow(cell.columns().end - 1)?;
            sheet.merge_range(row, column, last_row, last_column, text, &format)?;
        } else {
            sheet.write_string_with_format(row, column, text, &format)?;
        }
        let mut length = text.chars().count() + INDENT_WIDTH * indent_of(cell);
        if let Some((number, code)) = typed(cell) {
            // A number that does not fit its column shows as hashes.
            if code == DATE {
                length = length.max(DATE.len());
            }
            sheet.write_number_with_format(row, column, number, &format.set_num_format(code))?;
        }
        let width = length.div_ceil(cell.column_span).min(MAX_WIDTH);
        widths[cell.columns()].iter_mut().for_each(|widest| *widest = width.max(*widest));
    }
    for (column, width) in widths.into_iter().enumerate() {
        sheet.set_column_width(narrow(column)?, (width + 2) as f64)?;
    }
    Ok(sheet)
}

/// The number that stands for its value, with its format. `None` if it must stay text.
fn typed(cell: &Cell) -> Option<(f64, String)> {
    let text = cell.known_text();
    match cell.value.as_ref()? {
        CellValue::Number(number) => as_printed(text, *number),
        CellValue::Date(_) if text.contains(NOTE_SIGNS) || text.contains(is_superscript) => None,
        CellValue::Date(date) => {
            let date: NaiveDate = date.parse().ok()?;
            let year = u16::try_from(date.year()).ok()?;
            let date = ExcelDateTime::from_ymd(year, date.month() as u8, date.day() as u8).ok()?;
            Some((date.to_excel(), DATE.to_owned()))
        }
    }
}

fn format_of(cell: &Cell, table: &Table) -> Format {
    let mut format = Format::new().set_num_format(TEXT).set_text_wrap().set_align(FormatAlign::Top);
    format = format.set_align(match cell.justification {
        Some(Justification::Center) => FormatAlign::Center,
        Some(Justification::Right | Justification::Decimal) => FormatAlign::Right,
        _ => FormatAlign::Left,
    });
    if let indent @ 1.. = indent_of(cell) {
        let side = if table.right_to_left { FormatAlign::Right } else { FormatAlign::Left };
        format = format.set_align(side).set_indent(indent as u8);
    }
    if cell.bold || table.is_header_row(cell.row) {
        format = format.set_bold();
    }
    if cell.italic {
        format = format.set_italic();
    }
    if table.role_of(cell.row) == Some(RowRole::Total) {
        format = format.set_border_top(FormatBorder::Thin);
    }
    format
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader, Xlsx};

    use super::*;
    use crate::page::Rect;

    #[test]
    fn spans_are_merged_and_no_cell_is_a_formula() {
        let cells = vec![
            Cell { column_span: 2, ..Cell::at(0, 0, "=A2") },
            Cell::at(1, 0, "=1+1"),
            Cell::at(1, 1, "007"),
        ];
        let mut workbook = Workbook::default();
        let table = Table::from_cells(Rect::default(), cells).unwrap();
        workbook.add(&table, Path::new("in/a[b].pdf"), 3, "R&D").unwrap();
        let mut read = Xlsx::new(std::io::Cursor::new(workbook.into_bytes().unwrap())).unwrap();
        let name = "1 ab p3";
        let values: Vec<Data> =
            read.worksheet_range(name).unwrap().used_cells().map(|it| it.2.clone()).collect();
        assert_eq!(values, ["=A2", "=1+1", "007"].map(|text| Data::String(text.into())));
        assert!(read.worksheet_formula(name).unwrap().is_empty());
        assert_eq!(read.merge_cells_by_sheet_name(name).unwrap()[0].end, (0, 1));
    }

    #[test]
    fn a_workbook_does_not_tell_when_it_was_written() {
        let bytes = std::io::Cursor::new(Workbook::default().into_bytes().unwrap());
        let mut package = zip::ZipArchive::new(bytes).unwrap();
        let about = std::io::read_to_string(package.by_name("docProps/core.xml").unwrap()).unwrap();
        // As the time of its creation, and as that of its last change.
        assert_eq!(about.matches(">1980-01-01T00:00:00Z<").count(), 2, "{about}");
    }
}
