//! The structure of a table: which slots of its grid each cell covers. It is the same whatever
//! the cells hold, so it is written once for every kind of cell.

use std::ops::Range;

use super::analysis::occupancy::Occupancy;
use super::geometry::Rect;
use super::table::{Cell, RowRole, Table};
use crate::error::{Error, Result};

/// The most rows × columns in one table. Larger grids are refused before they are allocated.
pub(crate) const MAX_GRID_SLOTS: usize = 1_000_000;

/// A cell of any kind, which covers a block of rows and columns.
pub trait Spanning: Clone {
    fn rows(&self) -> Range<usize>;
    fn columns(&self) -> Range<usize>;
    fn move_to(&mut self, rows: Range<usize>, columns: Range<usize>);

    /// Its box on a grid with these lines, the outer ones included.
    fn box_on(&self, xs: &[f32], ys: &[f32]) -> Rect {
        let (rows, columns) = (self.rows(), self.columns());
        Rect::new(xs[columns.start], ys[rows.start], xs[columns.end], ys[rows.end])
    }

    /// What is left of it in a table of only these `rows` and `columns`, which ascend.
    fn within(&self, rows: &[usize], columns: &[usize]) -> Option<Self> {
        let rows = renumbered(self.rows(), rows);
        let columns = renumbered(self.columns(), columns);
        if rows.is_empty() || columns.is_empty() {
            return None;
        }
        let mut cell = self.clone();
        cell.move_to(rows, columns);
        Some(cell)
    }
}

impl Spanning for Cell {
    fn rows(&self) -> Range<usize> {
        self.rows()
    }

    fn columns(&self) -> Range<usize> {
        self.columns()
    }

    fn move_to(&mut self, rows: Range<usize>, columns: Range<usize>) {
        (self.row, self.row_span) = (rows.start, rows.len());
        (self.column, self.column_span) = (columns.start, columns.len());
    }
}

/// Where `slots` lie once only the rows or columns of `kept`, which ascend, are left.
fn renumbered(slots: Range<usize>, kept: &[usize]) -> Range<usize> {
    let kept_before = |slot: usize| kept.partition_point(|&other| other < slot);
    kept_before(slots.start)..kept_before(slots.end)
}

impl<C: Spanning> Table<C> {
    /// A table that is as large as `cells` reach.
    pub(crate) fn around(cells: Vec<C>) -> Self {
        Self {
            rows: cells.iter().map(|cell| cell.rows().end).max().unwrap_or(0),
            columns: cells.iter().map(|cell| cell.columns().end).max().unwrap_or(0),
            ..Table::default().with_cells(cells)
        }
    }

    /// A table whose `cells` tile its grid, with the role of each row. Header rows come first.
    pub(crate) fn with_roles(cells: Vec<C>, row_roles: Vec<RowRole>, stub_columns: usize) -> Self {
        let header_rows = row_roles.iter().take_while(|role| **role == RowRole::Header).count();
        Self {
            header_rows: Some(header_rows),
            stub_columns: Some(stub_columns),
            row_roles,
            ..Self::around(cells)
        }
    }

    /// How many rows are known to be its header.
    pub(crate) fn header_count(&self) -> usize {
        self.header_rows.unwrap_or(0)
    }

    /// How many columns are known to be its stubs.
    pub(crate) fn stub_count(&self) -> usize {
        self.stub_columns.unwrap_or(0)
    }

    /// Which cell covers each slot. It fails if cells overlap or lie outside the grid.
    pub(crate) fn occupancy(&self) -> Result<Occupancy> {
        let (rows, columns) = (self.rows, self.columns);
        if rows.saturating_mul(columns).max(rows).max(columns) > MAX_GRID_SLOTS {
            return Err(Error::new(format!(
                "a grid of {rows} × {columns} is over the limit of {MAX_GRID_SLOTS} slots"
            ))
            .hint("check the row and column numbers"));
        }
        let mut slots = Occupancy::new(rows, columns);
        for (index, cell) in self.cells.iter().enumerate() {
            let fault = |problem: &str| {
                Error::new(problem)
                    .at(format!("cell {},{}", cell.rows().start, cell.columns().start))
                    .hint("correct its position or span")
            };
            if cell.rows().is_empty() || cell.columns().is_empty() {
                return Err(fault("covers no slot"));
            }
            if cell.rows().end > rows || cell.columns().end > columns {
                return Err(fault("lies outside the grid"));
            }
            if !slots.is_free(cell.rows(), cell.columns()) {
                return Err(fault("overlaps another cell"));
            }
            slots.set(cell.rows(), cell.columns(), Some(index));
        }
        Ok(slots)
    }

    /// For each slot, row by row, the index of the cell that covers it.
    pub(crate) fn slots(&self) -> Result<Vec<Option<usize>>> {
        Ok(self.occupancy()?.into_slots())
    }

    /// Gives each free slot the cell that `empty` makes for its row and column, and sorts the cells.
    pub(crate) fn fill_free_slots(&mut self, empty: impl Fn(usize, usize) -> C) -> Result<()> {
        for (slot, owner) in self.slots()?.into_iter().enumerate() {
            if owner.is_none() {
                self.cells.push(empty(slot / self.columns, slot % self.columns));
            }
        }
        self.sort_cells();
        Ok(())
    }

    /// By row, then by column.
    pub(crate) fn sort_cells(&mut self) {
        self.cells.sort_by_key(|cell| (cell.rows().start, cell.columns().start));
    }

    /// Puts its columns in the other order. The cells keep their order in the list.
    pub(crate) fn reverse_columns(&mut self) {
        for cell in &mut self.cells {
            let Range { start, end } = cell.columns();
            cell.move_to(cell.rows(), self.columns - end..self.columns - start);
        }
    }

    /// A copy with its columns in the other order.
    pub(crate) fn mirrored(&self) -> Self {
        let mut table = self.clone();
        table.reverse_columns();
        table.sort_cells();
        table
    }

    /// A copy with only these `rows`, which ascend, and these `columns`. At least one column is no stub.
    pub(crate) fn only(&self, rows: &[usize], columns: &[usize]) -> Self {
        let cells = self.cells.iter().filter_map(|cell| cell.within(rows, columns));
        let mut table = self.with_cells(cells.collect());
        table.rows = rows.len();
        table.columns = columns.len();
        table.row_roles = rows.iter().filter_map(|&row| self.row_roles.get(row)).copied().collect();
        table.header_rows = self.header_rows.map(|count| renumbered(0..count, rows).end);
        let stubs = self.stub_columns.map(|count| renumbered(0..count, columns).end);
        table.stub_columns = stubs.map(|count| count.min(columns.len() - 1));
        table
    }

    /// A copy with only these `rows`, which ascend.
    pub(crate) fn only_rows(&self, rows: &[usize]) -> Self {
        self.only(rows, &Vec::from_iter(0..self.columns))
    }
}
