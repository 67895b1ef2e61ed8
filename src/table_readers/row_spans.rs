//! Places the cells of markup that lists them row by row, around those that reach down from above.

use std::ops::Range;

use super::cells::check_size;
use crate::error::Result;
use crate::page::Cell;

#[derive(Default)]
pub(super) struct RowSpans {
    pub cells: Vec<Cell>,
    /// By column: the row at which it is free again.
    taken_until: Vec<usize>,
}

impl RowSpans {
    fn is_free(&self, row: usize, column: usize) -> bool {
        self.taken_until.get(column).is_none_or(|until| *until <= row)
    }

    /// The first column of `row` from `column` on that no cell covers.
    pub(super) fn next_free(&self, row: usize, mut column: usize) -> usize {
        while !self.is_free(row, column) {
            column += 1;
        }
        column
    }

    /// Its first slot must be free. A browser prints a cell over another that it runs into, and
    /// here it ends before that one.
    pub(super) fn add(
        &mut self,
        rows: Range<usize>,
        columns: Range<usize>,
        text: &str,
    ) -> Result<()> {
        let end = columns
            .clone()
            .find(|column| !self.is_free(rows.start, *column))
            .unwrap_or(columns.end);
        check_size(rows.end, end)?;
        self.taken_until.resize(self.taken_until.len().max(end), 0);
        self.taken_until[columns.start..end].fill(rows.end);
        self.cells.push(Cell::of_text(rows, columns.start..end, text));
        Ok(())
    }
}
