//! One of the user's tables as a logical table. Its texts and spans are never changed.

use super::style::TableStyle;
use crate::page::{Cell, RowRole, Table};
use crate::synth::drawing::Emphasis;
use crate::synth::logical::{Entry, LogicalCell, LogicalTable, Shape, Texts, Value};
use crate::synth::profile::RuleStyle;

/// A first column holds stubs unless over this share of its cells are numbers.
const MOSTLY: f32 = 0.7;

impl TableStyle {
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
    let header_rows = table.likely_header_rows();
    let mut roles = vec![RowRole::Item; table.rows];
    roles[..header_rows].fill(RowRole::Header);
    let mut first_column = Vec::new();
    for cell in table.cells.iter().filter(|cell| cell.row >= header_rows && !cell.is_empty()) {
        if cell.column == 0 && cell.column_span == 1 {
            first_column.push(cell);
        } else if cell.column_span == table.columns && cell.row_span == 1 {
            roles[cell.row] = RowRole::Section;
        }
    }
    let numbers = first_column.iter().filter(|cell| cell.is_number()).count();
    let starts_with_words = numbers as f32 <= MOSTLY * first_column.len() as f32;
    let stub_columns = table.stub_columns.unwrap_or(usize::from(starts_with_words));
    let cells = table.cells.iter().map(logical_cell).collect();
    let grid = Table {
        source: table.source.clone(),
        caption: table.caption.clone(),
        notes: table.notes.clone(),
        ..Table::with_roles(cells, roles, stub_columns.min(table.columns - 1))
    };
    LogicalTable { genre: None, shape: Shape::Grid(grid), texts: Texts::default() }
}

fn logical_cell(cell: &Cell) -> LogicalCell {
    let text = cell.known_text().to_owned();
    let mut entry = if cell.is_number() { Value::Figures(text).into() } else { Entry::words(text) };
    if cell.bold {
        entry.emphasis = Some(Emphasis::Bold);
    } else if cell.italic {
        entry.emphasis = Some(Emphasis::Italic);
    }
    LogicalCell { level: cell.level, ..LogicalCell::new(cell.rows(), cell.columns(), entry) }
}
