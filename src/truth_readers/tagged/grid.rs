//! The slots of a tagged table's cells, and which of its rows are its header.

use std::ops::Range;

use super::columns::by_position;
use crate::ingest::pdf::{TaggedCell, TaggedTable};
use crate::page::{MAX_GRID_SLOTS, Page};

pub(super) struct GridCell<'a> {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// `None` for an empty cell that the tags leave out.
    pub tag: Option<&'a TaggedCell>,
}

/// Where rows are ragged, slots are left free.
pub(super) struct Grid<'a> {
    pub cells: Vec<GridCell<'a>>,
    /// By row: the indices of the cells that cover it.
    by_row: Vec<Vec<usize>>,
    /// 0 if the tags mark none.
    pub header_rows: usize,
    /// The page shows more columns than the tags have, and does not tell which cells span them.
    pub lacks_columns: bool,
}

impl<'a> Grid<'a> {
    pub(super) fn new(table: &'a TaggedTable, pages: &[Page]) -> Self {
        let mut cells = in_order(table);
        let mut lacks_columns = false;
        if let Some(placed) = by_position(table, pages) {
            let columns = column_count(&cells);
            let slots: usize = cells.iter().map(|it| it.rows.len() * it.columns.len()).sum();
            let has_more = column_count(&placed) > columns;
            // Where spans are not stated, a row may be short for want of a span as well as of a cell.
            if !table.iter().flatten().all(|cell| cell.states_spans) {
                lacks_columns = has_more;
            } else if has_more || slots < table.len() * columns {
                cells = placed;
            }
        }
        cells.sort_by_key(|cell| (cell.rows.start, cell.columns.start));
        let mut by_row = vec![Vec::new(); table.len()];
        for (index, cell) in cells.iter().enumerate() {
            for row in cell.rows.clone() {
                by_row[row].push(index);
            }
        }
        let mut grid = Self { cells, by_row, header_rows: 0, lacks_columns };
        grid.header_rows = grid.count_header_rows(table);
        grid
    }

    /// The cells that cover any of `rows`, by row and then by column.
    pub(super) fn cells_in(&self, rows: &[usize]) -> impl Iterator<Item = &GridCell<'a>> {
        let mut indices: Vec<usize> =
            rows.iter().flat_map(|&row| &self.by_row[row]).copied().collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|index| &self.cells[index])
    }

    /// The rows of `THead`, and the first rows whose texts are all in `TH`.
    fn count_header_rows(&self, table: &TaggedTable) -> usize {
        let is_in_head = |row: usize| table[row].iter().any(|cell| cell.is_in_head);
        let has_only_headings = |row: usize| {
            table[row].iter().any(|cell| cell.is_header)
                && table[row].iter().all(|cell| cell.is_header || cell.glyphs.is_empty())
        };
        let has_only_stub = |row: usize| {
            let cells = self.by_row[row].iter().map(|&index| &self.cells[index]);
            let mut texts = cells.filter(|it| it.tag.is_some_and(|tag| !tag.glyphs.is_empty()));
            texts.all(|cell| cell.columns.start == 0)
        };
        let mut count =
            (0..table.len()).take_while(|&row| is_in_head(row) || has_only_headings(row)).count();
        // A lone heading under the header opens a section of the body.
        while count > 1 && !is_in_head(count - 1) && has_only_stub(count - 1) {
            count -= 1;
        }
        count
    }
}

fn column_count(cells: &[GridCell]) -> usize {
    cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0)
}

/// Each cell in the next free column, as HTML would lay them out.
fn in_order(table: &TaggedTable) -> Vec<GridCell<'_>> {
    // By column: the row at which it is free again.
    let (mut cells, mut taken) = (Vec::new(), Vec::new());
    let most_columns = MAX_GRID_SLOTS / table.len().max(1);
    for (row, own) in table.iter().enumerate() {
        let mut column = 0;
        for cell in own {
            column += taken.iter().skip(column).take_while(|free| **free > row).count();
            let rows = row..table.len().min(row + cell.row_span);
            let columns = column..column + cell.column_span;
            if columns.end > most_columns {
                break;
            }
            taken.resize(taken.len().max(columns.end), 0);
            taken[columns.clone()].fill(rows.end);
            column = columns.end;
            cells.push(GridCell { rows, columns, tag: Some(cell) });
        }
    }
    cells
}
