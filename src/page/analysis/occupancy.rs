//! Which cell covers each slot of a grid.

use std::ops::Range;

/// Cells are known by their numbers. Every range that is passed in must lie within the grid.
#[derive(Clone, Debug)]
pub(crate) struct Occupancy {
    columns: usize,
    /// Row by row.
    owners: Vec<Option<usize>>,
}

impl Occupancy {
    /// A grid of free slots.
    pub(crate) fn new(rows: usize, columns: usize) -> Self {
        Self { columns, owners: vec![None; rows * columns] }
    }

    pub(crate) fn owner(&self, row: usize, column: usize) -> Option<usize> {
        self.owners[row * self.columns + column]
    }

    /// The cell of each slot in the block that has one, row by row.
    pub(crate) fn owners(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
    ) -> impl Iterator<Item = usize> {
        rows.flat_map(move |row| &self.owners[row * self.columns..][columns.clone()])
            .filter_map(|owner| *owner)
    }

    pub(crate) fn is_free(&self, rows: Range<usize>, columns: Range<usize>) -> bool {
        self.owners(rows, columns).next().is_none()
    }

    /// Gives the block to `owner`, or frees it.
    pub(crate) fn set(&mut self, rows: Range<usize>, columns: Range<usize>, owner: Option<usize>) {
        for row in rows {
            self.owners[row * self.columns..][columns.clone()].fill(owner);
        }
    }

    pub(crate) fn into_slots(self) -> Vec<Option<usize>> {
        self.owners
    }
}
