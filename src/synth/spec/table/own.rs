//! One of the user's tables in a style of ours. Its texts and spans are never changed.

use super::cells::{CellSpec, Cells, Column, RowKind};
use super::style::TableStyle;
use crate::page::Justification;
use crate::synth::content::{ContentKind, length};
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::profile::RuleStyle;
use crate::table_readers::{TextCell, TextTable};

/// A column is one of numbers if this share of its cells is.
const MOSTLY: f32 = 0.7;
/// A column is running text if its cells have more letters than this, on average.
const SENTENCE_LENGTH: usize = 35;

impl TableStyle {
    /// Draws every line if nothing else would show the table's grid.
    pub(super) fn show_grid_of(&mut self, table: &TextTable) {
        let (mut rows, mut columns) = (vec![false; table.rows], vec![false; table.columns]);
        let (mut has_hidden_span, header_rows) = (false, table.header_rows());
        for cell in &table.cells {
            if cell.lines.is_empty() {
                has_hidden_span |= cell.rows.len() * cell.columns.len() > 1;
            } else {
                // A value in the middle of three slots looks like one between two empty cells.
                let is_value = cell.rows.start >= header_rows && cell.columns.start > 0;
                has_hidden_span |= is_value && cell.rows.len().max(cell.columns.len()) > 2;
                rows[cell.rows.start] |= cell.rows.len() == 1;
                columns[cell.columns.start] |= cell.columns.len() == 1;
            }
        }
        if has_hidden_span || rows.contains(&false) || columns.contains(&false) {
            self.rules.style = RuleStyle::Grid;
            (self.rules.open_grid, self.rules.white) = (false, false);
        }
    }
}

pub(super) fn cells(table: &TextTable, style: &TableStyle) -> Cells {
    let header_rows = table.header_rows();
    let mut texts = vec![Vec::new(); table.columns];
    let mut rows = vec![RowKind::Plain; table.rows];
    rows[..header_rows].fill(RowKind::Header);
    for cell in table.cells.iter().filter(|it| it.rows.start >= header_rows && !it.lines.is_empty())
    {
        if cell.columns.len() == 1 {
            texts[cell.columns.start].push(cell);
        } else if cell.columns.len() == table.columns && cell.rows.len() == 1 {
            rows[cell.rows.start] = RowKind::Section;
        }
    }
    let column = |cells: &Vec<&TextCell>| {
        let numbers = cells.iter().filter(|cell| cell.is_number()).count();
        let letters: usize = cells.iter().flat_map(|cell| &cell.lines).map(|it| length(it)).sum();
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
    let styled = |cell: &TextCell| {
        let (kind, column) = (rows[cell.rows.start], columns[cell.columns.start]);
        let is_centered = match kind {
            RowKind::Section => style.body.centered_sections,
            RowKind::Header if style.header.centered && cell.columns.start >= stub_columns => true,
            _ => cell.columns.len() > 1,
        };
        let (emphasis, vertical) = match kind {
            RowKind::Header => {
                (Emphasis::bold_if(style.header.bold), style.header.vertical_alignment)
            }
            RowKind::Section => (style.body.section_emphasis, Down::Middle),
            _ => (Emphasis::Plain, style.body.vertical_alignment),
        };
        let justification = match kind {
            _ if is_centered => Justification::Center,
            RowKind::Section => Justification::Left,
            _ => column.justification,
        };
        CellSpec {
            paragraphs: cell.lines.clone(),
            emphasis,
            // Without rules, only its place shows that a cell spans rows.
            vertical: if cell.rows.len() > 1 { Down::Middle } else { vertical },
            wraps: !cell.is_number(),
            ..CellSpec::new(cell.rows.clone(), cell.columns.clone(), String::new(), justification)
        }
    };
    let cells = table.cells.iter().map(styled).collect();
    Cells { stub_columns: stub_columns.min(columns.len() - 1), rows, columns, cells }
}
