//! Places the cells of markup that lists them row by row, around those that reach down from above.

use std::ops::Range;

use super::cells::check_size;
use crate::error::Result;
use crate::page::{Cell, Spanning};

pub(crate) struct RowSpans<C = Cell> {
    pub cells: Vec<C>,
    /// By column: the row at which it is free again.
    taken_until: Vec<usize>,
}

impl<C: Spanning> RowSpans<C> {
    pub(crate) fn new() -> Self {
        Self { cells: Vec::new(), taken_until: Vec::new() }
    }

    fn is_free(&self, row: usize, column: usize) -> bool {
        self.taken_until.get(column).is_none_or(|until| *until <= row)
    }

    /// The first column of `row` from `column` on that no cell covers.
    pub(crate) fn next_free(&self, row: usize, mut column: usize) -> usize {
        while !self.is_free(row, column) {
            column += 1;
        }
        column
    }

    /// Adds `cell` whole, even if it runs into another.
    pub(crate) fn push(&mut self, cell: C) {
        self.taken_until.resize(self.taken_until.len().max(cell.columns().end), 0);
        self.taken_until[cell.columns()].fill(cell.rows().end);
        self.cells.push(cell);
    }
}

impl RowSpans {
    /// Its first slot must be free. A browser prints a cell over another that it runs into, and
    /// here it ends before that one.
    pub(super) fn add(
        &mut self,
        rows: Range<usize>,
        columns: Range<usize>,
        mut cell: Cell,
    ) -> Result<()> {
        let end = columns
            .clone()
            .find(|column| !self.is_free(rows.start, *column))
            .unwrap_or(columns.end);
        check_size(rows.end, end)?;
        cell.move_to(rows, columns.start..end);
        self.push(cell);
        Ok(())
    }
}
