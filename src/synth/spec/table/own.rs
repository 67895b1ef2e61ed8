//! One of the user's tables as a logical table. Its texts and spans are never changed.

use super::cells::CellSpec;
use super::style::TableStyle;
use crate::page::{Cell, CellValue, Justification, RowRole, Table, is_superscript, split_mark};
use crate::synth::drawing::Emphasis;
use crate::synth::logical::{Entry, LogicalCell, LogicalTable, Shape, Texts, Value};
use crate::synth::profile::RuleStyle;
use crate::synth::vary::row_roles;
use crate::text_kind::{DateNotation, MARKS, decimal_mark, value_of};

/// A first column holds stubs unless over this share of its cells are numbers.
const MOSTLY: f32 = 0.7;

impl TableStyle {
    /// An indent shows only at a straight edge.
    pub(super) fn show_indents_of(&mut self, table: &Table) {
        if table.cells.iter().any(|cell| cell.level > 0) {
            self.body.centered_sections = false;
            self.values.text_justification = Justification::Left;
        }
    }

    /// Draws every line if nothing else would show the table's grid.
    pub(super) fn show_grid_of(&mut self, table: &Table) {
        let (mut rows, mut columns) = (vec![false; table.rows], vec![false; table.columns]);
        let (mut has_hidden_span, header_rows) = (false, table.likely_header_rows());
        for cell in &table.cells {
            if cell.is_empty() {
                has_hidden_span |= cell.row_span * cell.column_span > 1;
            } else {
                // A value in the middle of three slots looks like one between two empty cells.
                let is_value = cell.row >= header_rows && cell.column > 0;
                has_hidden_span |= is_value && cell.row_span.max(cell.column_span) > 2;
                rows[cell.row] |= cell.row_span == 1;
                columns[cell.column] |= cell.column_span == 1;
            }
        }
        if has_hidden_span || rows.contains(&false) || columns.contains(&false) {
            self.rules.style = RuleStyle::Grid;
            (self.rules.open_grid, self.rules.white) = (false, false);
        }
    }
}

/// `table` has its columns in the order in which they are read.
pub(super) fn logical(table: &Table) -> LogicalTable {
    let roles = row_roles(table);
    let is_in_body = |cell: &&Cell| matches!(roles[cell.row], RowRole::Item | RowRole::Total);
    let mut first_column: Vec<&Cell> = table.cells.iter().filter(is_in_body).collect();
    first_column.retain(|cell| cell.columns() == (0..1) && !cell.is_empty());
    let numbers = first_column.iter().filter(|cell| cell.is_number()).count();
    let starts_with_words = numbers as f32 <= MOSTLY * first_column.len() as f32;
    let stub_columns = table.stub_columns.unwrap_or(usize::from(starts_with_words));

    let mut cells: Vec<LogicalCell> = table.cells.iter().map(logical_cell).collect();
    // Where the user stresses something in the body, a style that stressed more would blur what is meant.
    let is_heading = |cell: &LogicalCell| roles[cell.rows.start] == RowRole::Header;
    if cells.iter().any(|cell| !is_heading(cell) && cell.entry.emphasis.is_some()) {
        for cell in cells.iter_mut().filter(|cell| !is_heading(cell)) {
            cell.entry.emphasis.get_or_insert(Emphasis::Plain);
        }
    }
    let grid = Table {
        source: table.source.clone(),
        caption: table.caption.clone(),
        notes: table.notes.clone(),
        ..Table::with_roles(cells, roles, stub_columns.min(table.columns - 1))
    };
    LogicalTable {
        genre: table.genre.clone(),
        shape: Shape::Grid(grid.into()),
        texts: Texts::default(),
    }
}

fn logical_cell(cell: &Cell) -> LogicalCell {
    let (text, mark) = match split_mark(cell.known_text()) {
        Some((base, mark)) => (base.to_owned(), Some(mark)),
        None => (cell.known_text().to_owned(), None),
    };
    let mut entry = if cell.is_number() { Value::Figures(text).into() } else { Entry::words(text) };
    entry.mark = mark;
    // The fonts have no bold italic.
    if cell.bold {
        entry.emphasis = Some(Emphasis::Bold);
    } else if cell.italic {
        entry.emphasis = Some(Emphasis::Italic);
    }
    LogicalCell { level: cell.level, ..LogicalCell::new(cell.rows(), cell.columns(), entry) }
}

/// Gives each cell in the body of `content`, which was made of `table`, the number or date that it is.
pub(super) fn add_values(content: &mut Table<CellSpec>, table: &Table) {
    let texts: Vec<&str> = table.cells.iter().map(Cell::known_text).collect();
    let (mark, dates) = (decimal_mark(texts.iter().copied()), DateNotation::of(&texts));
    for (cell, text) in content.cells.iter_mut().zip(texts) {
        if content.row_roles[cell.rows.start] != RowRole::Header {
            cell.value = match dates.read(text) {
                Some(written) => {
                    written.is_certain.then(|| CellValue::Date(written.date.to_string()))
                }
                None => number_of(text, mark).map(CellValue::Number),
            };
        }
    }
}

/// Without a decimal `mark`, only a number that reads the same with either.
fn number_of(text: &str, mark: Option<char>) -> Option<f64> {
    let number = text.trim_end_matches(|sign| MARKS.contains(&sign) || is_superscript(sign));
    // A raised digit may be a power, and a zero in front makes a code.
    let is_power = text[number.len()..].contains(char::is_numeric);
    let is_code = matches!(number.as_bytes(), [b'0', b'0'..=b'9', ..]);
    if is_power || is_code || number.contains('\n') {
        return None;
    }
    value_of(number, mark.unwrap_or('.'))
        .filter(|value| mark.is_some() || value_of(number, ',') == Some(*value))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn raised_letters_at_the_end_become_a_mark() {
        let parts = |text| {
            let entry = logical_cell(&Cell::of_text(0..1, 0..1, text)).entry;
            (entry.value, entry.mark)
        };
        assert_eq!(parts("Totalᶜ"), (Value::Words("Total".into()), Some("c".into())));
        assert_eq!(parts("Total ᶜ"), (Value::Words("Total ᶜ".into()), None));
        assert_eq!(parts("Area in m²"), (Value::Words("Area in m²".into()), None));
    }

    #[test]
    fn a_number_has_a_value_only_where_its_marks_leave_no_doubt() {
        let read = |texts: &[&str]| -> Vec<Option<f64>> {
            let mark = decimal_mark(texts.iter().copied());
            texts.iter().map(|text| number_of(text, mark)).collect()
        };
        assert_eq!(read(&["1.234", "12"]), [None, Some(12.0)]);
        assert_eq!(read(&["1.234", "(0,5)*"]), [Some(1234.0), Some(-0.5)]);
        assert_eq!(read(&["1.234", "2.5ᵃ", "10³", "007"]), [Some(1.234), Some(2.5), None, None]);
        assert_eq!(read(&["$ 1,234", "2,500"]), [Some(1234.0), Some(2500.0)]);
        assert_eq!(read(&["1,5", "2.5", "7"]), [None, None, Some(7.0)]);
    }
}
