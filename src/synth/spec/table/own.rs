//! One of the user's tables in a style of ours. Its texts and spans are never changed.

use super::cells::{CellSpec, Column};
use super::style::TableStyle;
use crate::page::{Cell, Justification, RowRole, Table};
use crate::synth::content::{ContentKind, length};
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::profile::RuleStyle;

/// A column is one of numbers if this share of its cells is.
const MOSTLY: f32 = 0.7;
/// A column is running text if its cells have more letters than this, on average.
const SENTENCE_LENGTH: usize = 35;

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
pub(super) fn cells(table: &Table, style: &TableStyle) -> (Table<CellSpec>, Vec<Column>) {
    let header_rows = table.likely_header_rows();
    let mut texts = vec![Vec::new(); table.columns];
    let mut rows = vec![RowRole::Item; table.rows];
    rows[..header_rows].fill(RowRole::Header);
    for cell in table.cells.iter().filter(|cell| cell.row >= header_rows && !cell.is_empty()) {
        if cell.column_span == 1 {
            texts[cell.column].push(cell);
        } else if cell.column_span == table.columns && cell.row_span == 1 {
            rows[cell.row] = RowRole::Section;
        }
    }
    let column = |cells: &Vec<&Cell>| {
        let numbers = cells.iter().filter(|cell| cell.is_number()).count();
        let letters: usize = cells.iter().flat_map(|cell| cell.lines()).map(length).sum();
        let values = &style.values;
        let (kind, justification) = match values.number_justification {
            _ if letters > SENTENCE_LENGTH * cells.len() => {
                (ContentKind::Sentence, Justification::Left)
            }
            _ if numbers as f32 <= MOSTLY * cells.len() as f32 => {
                (ContentKind::Label, values.text_justification)
            }
            other => (ContentKind::Decimal, other),
        };
        // Which sign is their decimal mark is not ours to guess.
        let is_decimal = justification == Justification::Decimal;
        let justification = if is_decimal { Justification::Right } else { justification };
        Column { kind, justification, decimal_mark: '.', weight: 1.0 }
    };
    let columns: Vec<Column> = texts.iter().map(column).collect();
    let starts_with_words = columns.len() > 1 && columns[0].kind.is_words();
    let stub_columns = table.stub_columns.unwrap_or(usize::from(starts_with_words));
    let styled = |cell: &Cell| {
        let (header, body) = (&style.header, &style.body);
        let role = rows[cell.row];
        let justification = match role {
            RowRole::Section if !body.centered_sections => Justification::Left,
            RowRole::Section => Justification::Center,
            RowRole::Header if header.centered && cell.column >= stub_columns => {
                Justification::Center
            }
            _ if cell.column_span > 1 => Justification::Center,
            _ => columns[cell.column].justification,
        };
        let (emphasis, vertical) = match role {
            RowRole::Header => (Emphasis::bold_if(header.bold), header.vertical_alignment),
            RowRole::Section => (body.section_emphasis, Down::Middle),
            _ => (Emphasis::Plain, body.vertical_alignment),
        };
        CellSpec {
            paragraphs: cell.lines().map(String::from).collect(),
            emphasis,
            // Without rules, only its place shows that a cell spans rows.
            vertical: if cell.row_span > 1 { Down::Middle } else { vertical },
            wraps: !cell.is_number(),
            ..CellSpec::new(cell.rows(), cell.columns(), String::new(), justification)
        }
    };
    let cells = table.cells.iter().map(styled).collect();
    let styled = Table {
        source: table.source.clone(),
        caption: table.caption.clone(),
        notes: table.notes.clone(),
        ..Table::with_roles(cells, rows, stub_columns.min(table.columns - 1))
    };
    (styled, columns)
}
