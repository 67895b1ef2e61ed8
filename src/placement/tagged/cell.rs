//! A cell of a tagged table, once its slots are known.

use std::ops::Range;

use crate::ingest::pdf::CellElement;
use crate::page::{Page, Spanning};

#[derive(Clone)]
pub(super) struct TaggedCell<'a> {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// `None` for an empty cell that the tags leave out.
    pub tag: Option<&'a CellElement>,
}

impl TaggedCell<'_> {
    pub(super) fn empty(row: usize, column: usize) -> Self {
        Self { rows: row..row + 1, columns: column..column + 1, tag: None }
    }
}

impl Spanning for TaggedCell<'_> {
    fn rows(&self) -> Range<usize> {
        self.rows.clone()
    }

    fn columns(&self) -> Range<usize> {
        self.columns.clone()
    }

    fn move_to(&mut self, rows: Range<usize>, columns: Range<usize>) {
        (self.rows, self.columns) = (rows, columns);
    }
}

/// The index of page `number`, unless it was left out.
pub(super) fn page_numbered(pages: &[Page], number: u32) -> Option<usize> {
    pages.binary_search_by_key(&number, |page| page.source.page).ok()
}
