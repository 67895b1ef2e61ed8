//! What the readers share: making a table of the cells that they have found, within the limits.

use std::ops::Range;

use crate::error::{Error, Result};
use crate::page::analysis::occupancy::Occupancy;
use crate::page::{Cell, MAX_GRID_SLOTS, Spanning, Table};

/// The tables of one file. A fault in one of them is not a fault of the others.
pub(super) type Tables<T = Table> = Vec<Result<T>>;

/// A table as large as `cells` reach. Slots that they leave free become empty cells.
pub(super) fn table_of(cells: Vec<Cell>) -> Result<Table> {
    let mut table = Table::around(cells);
    check_size(table.rows, table.columns)?;
    let mut slots = Occupancy::new(table.rows, table.columns);
    for cell in &table.cells {
        let fault = |problem: &str| {
            Error::new(problem)
                .at(format!("row {}, column {}", cell.row + 1, cell.column + 1))
                .hint("correct the spans")
        };
        if cell.rows().is_empty() || cell.columns().is_empty() {
            return Err(fault("a cell covers no place"));
        } else if !slots.is_free(cell.rows(), cell.columns()) {
            return Err(fault("two cells cover the same place"));
        }
        slots.set(cell.rows(), cell.columns(), Some(0));
    }
    for (slot, owner) in slots.into_slots().into_iter().enumerate() {
        if owner.is_none() {
            table.cells.push(Cell::empty(slot / table.columns, slot % table.columns));
        }
    }
    table.sort_cells();
    Ok(table)
}

/// What a page's table says, without its boxes. `None` unless all its texts are known.
pub(crate) fn without_boxes(table: &Table) -> Option<Result<Table>> {
    let mut cells = Vec::new();
    for cell in &table.cells {
        let text = Cell::of_text(cell.rows(), cell.columns(), cell.text.as_deref()?);
        cells.push(Cell { level: cell.level, bold: cell.bold, italic: cell.italic, ..text });
    }
    if cells.is_empty() {
        return None;
    }
    Some(table_of(cells).map(|texts| Table {
        header_rows: table.header_rows,
        stub_columns: table.stub_columns,
        row_roles: table.row_roles.clone(),
        genre: table.genre.clone(),
        right_to_left: table.right_to_left,
        caption: table.caption.clone(),
        notes: table.notes.clone(),
        ..texts
    }))
}

/// Moves `cell` to where it lies without these rows and columns, which ascend. False if nothing is
/// left of it.
pub(super) fn close_up(cell: &mut Cell, hidden_rows: &[usize], hidden_columns: &[usize]) -> bool {
    let shown = |slots: Range<usize>, hidden: &[usize]| {
        let shown_before = |slot: usize| slot - hidden.partition_point(|&other| other < slot);
        shown_before(slots.start)..shown_before(slots.end)
    };
    cell.move_to(shown(cell.rows(), hidden_rows), shown(cell.columns(), hidden_columns));
    cell.row_span > 0 && cell.column_span > 0
}

pub(super) fn check_size(rows: usize, columns: usize) -> Result<()> {
    if rows.saturating_mul(columns) <= MAX_GRID_SLOTS {
        return Ok(());
    }
    Err(Error::new(format!(
        "{rows} rows of {columns} columns are over the limit of {MAX_GRID_SLOTS} cells"
    ))
    .hint("divide the table"))
}

/// Refuses a table while its cells are being read, before its grid is known.
pub(super) fn check_cells(count: usize) -> Result<()> {
    if count <= MAX_GRID_SLOTS {
        return Ok(());
    }
    Err(Error::new(format!("is over the limit of {MAX_GRID_SLOTS} cells")).hint("divide the table"))
}
