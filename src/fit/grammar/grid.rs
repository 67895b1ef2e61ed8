//! A table as the rest of this module reads it: slot by slot, without blank rows and columns.

use std::ops::Range;

use super::cell::Reading;
use crate::page::{Cell, Table};
use crate::synth::profile::{MAX_GRAMMAR_COLUMNS, MAX_GRAMMAR_ROWS};
use crate::text_kind::{decimal_mark, is_value};

/// A deeper header is more likely a body of words.
const MAX_HEADER_ROWS: usize = 4;

/// Invariant: there is a column, and a row under the header.
pub(super) struct Grid {
    table: Table,
    slots: Vec<Option<usize>>,
    readings: Vec<Reading>,
    blank: Reading,
    pub header_rows: usize,
}

impl Grid {
    /// `None` if the table's text is unknown, or too little.
    pub(super) fn of(table: &Table) -> Option<Self> {
        if table.has_unread_text() {
            return None;
        }
        let table = table.in_reading_order();
        let filled = || table.cells.iter().filter(|cell| !cell.known_text().trim().is_empty());
        let rows = distinct(filled().map(|cell| cell.row), MAX_GRAMMAR_ROWS);
        let columns = distinct(filled().map(|cell| cell.column), MAX_GRAMMAR_COLUMNS);
        if rows.len() < 2 {
            return None;
        }
        let table = table.only(&rows, &columns);
        let mark = decimal_mark(table.cells.iter().map(Cell::known_text)).unwrap_or('.');
        let readings =
            table.cells.iter().map(|cell| Reading::of(cell.known_text(), mark)).collect();
        let slots = table.slots().ok()?;
        let mut grid = Self { table, slots, readings, blank: Reading::default(), header_rows: 0 };
        let header_rows = grid.table.header_rows.unwrap_or_else(|| grid.likely_header_rows());
        grid.header_rows = header_rows.min(rows.len() - 1);
        Some(grid)
    }

    pub(super) fn width(&self) -> usize {
        self.table.columns
    }

    pub(super) fn body(&self) -> Range<usize> {
        self.header_rows..self.table.rows
    }

    /// The cell that covers the slot.
    pub(super) fn cell(&self, row: usize, column: usize) -> Option<&Cell> {
        self.index(row, column).map(|index| &self.table.cells[index])
    }

    /// That of the cell that starts in the slot.
    pub(super) fn text(&self, row: usize, column: usize) -> &str {
        self.starting(row, column).map_or("", |index| self.table.cells[index].known_text().trim())
    }

    /// That of the cell that starts in the slot.
    pub(super) fn reading(&self, row: usize, column: usize) -> &Reading {
        self.starting(row, column).map_or(&self.blank, |index| &self.readings[index])
    }

    /// Whether the slot lies under a cell that starts elsewhere.
    pub(super) fn is_covered(&self, row: usize, column: usize) -> bool {
        self.index(row, column) != self.starting(row, column)
    }

    /// The lowest heading over the column, in lower case.
    pub(super) fn heading(&self, column: usize) -> String {
        let cells = (0..self.header_rows).rev().filter_map(|row| self.cell(row, column));
        let mut texts = cells.map(|cell| cell.known_text().trim());
        texts.find(|text| !text.is_empty()).unwrap_or_default().to_lowercase()
    }

    fn index(&self, row: usize, column: usize) -> Option<usize> {
        self.slots[row * self.width() + column]
    }

    fn starting(&self, row: usize, column: usize) -> Option<usize> {
        let starts = |index: &usize| {
            let cell = &self.table.cells[*index];
            cell.row == row && cell.column == column
        };
        self.index(row, column).filter(starts)
    }

    /// The first row unless it holds values, and each next one that spans tie to it.
    fn likely_header_rows(&self) -> usize {
        let has_values =
            |row: usize| (1..self.width()).any(|column| is_value(self.text(row, column)));
        let is_tied = |row: usize| {
            let mut above = (0..self.width()).filter_map(|column| self.cell(row - 1, column));
            above.any(|cell| cell.column_span > 1 || cell.rows().end > row)
        };
        let rows = 0..self.table.rows.min(MAX_HEADER_ROWS);
        rows.take_while(|&row| !has_values(row) && (row == 0 || is_tied(row))).count()
    }
}

/// The first `most` different numbers, in rising order.
fn distinct(numbers: impl Iterator<Item = usize>, most: usize) -> Vec<usize> {
    numbers.collect::<std::collections::BTreeSet<_>>().into_iter().take(most).collect()
}
