//! What is known of a table on one page, before its grid is drawn.

use crate::page::PlacedCell;

/// The score of a part that lacks a row or a column is multiplied by this, which makes it poor.
pub(super) const CUT_SHORT: f32 = 0.8;

/// What lies on one page of a table.
#[derive(Default)]
pub(super) struct Part {
    /// An index into the document's pages.
    pub page: usize,
    /// Rows count from the part's first. Slots that none covers are empty.
    pub cells: Vec<PlacedCell>,
    /// The text of each of `cells`, which its words never change. Tags give none.
    pub texts: Option<Vec<String>>,
    pub caption: Option<String>,
    pub notes: Vec<String>,
    pub header_rows: Option<usize>,
    /// Its first column is on the right.
    pub right_to_left: bool,
    /// How well its words are those that the truth gives its cells, from 0 to 1.
    pub score: f32,
}

pub(super) fn words_of(cells: &[PlacedCell]) -> Vec<usize> {
    cells.iter().flat_map(|cell| &cell.words).copied().collect()
}
