//! Where a table's slots lie on its page.

use std::collections::BTreeMap;

use super::super::flattening::Flattening;
use crate::page::analysis::grid::{Grid, Slots};
use crate::page::{Cell, Page, Polygon, Rect, Table};

pub(super) struct Placement {
    pub flat: Flattening,
    /// On the flattened table. `None` if its cells have no positions.
    pub grid: Option<Grid>,
    is_warped: bool,
}

impl Placement {
    pub(super) fn of(table: &Table, page: &Page) -> Self {
        let flat = Flattening::of(table, page);
        let flattened = |cell: &Cell| Cell {
            bounds: cell.bounds,
            grid_box: cell.grid_box.map(|area| flat.apply(area, cell.grid_polygon)),
            ..Cell::over(cell.rows(), cell.columns())
        };
        let grid = Grid::of(&Table::around(table.cells.iter().map(flattened).collect()));
        Self { flat, grid, is_warped: table.polygon.is_some() }
    }

    /// A flat `area` as a record has it, with a polygon only on a warped page.
    pub(super) fn on_page(&self, area: Rect) -> (Option<Rect>, Option<Polygon>) {
        let (area, polygon) = self.flat.undo(area);
        // A close-up shows nothing of it.
        if area == Rect::default() {
            return (None, None);
        }
        (Some(area), polygon.filter(|_| self.is_warped))
    }

    /// A cell that covers the same slots as one of `old` keeps that one's box.
    pub(super) fn give_grid_boxes(&self, table: &mut Table, old: &Table) {
        let key = |cell: &Cell| [cell.row, cell.column, cell.row_span, cell.column_span];
        let old: BTreeMap<_, _> = old.cells.iter().map(|cell| (key(cell), cell)).collect();
        for cell in &mut table.cells {
            (cell.grid_box, cell.grid_polygon) = match (old.get(&key(cell)), &self.grid) {
                (Some(same), _) => (same.grid_box, same.grid_polygon),
                (None, Some(grid)) => self.on_page(grid.box_of(&Slots::of(cell))),
                (None, None) => (None, None),
            };
        }
    }
}
