//! The slots of a tagged table's cells, and which of its rows are its header.

use super::cell::TaggedCell;
use super::columns::by_position;
use crate::ingest::pdf::TableElement;
use crate::page::{MAX_GRID_SLOTS, Page, Table};
use crate::table_readers::row_spans::RowSpans;

/// A tagged table, whose cells can be looked up by row.
pub(super) struct TaggedRows<'a> {
    /// Where rows are ragged, slots are left free.
    pub table: Table<TaggedCell<'a>>,
    /// By row: the indices of the cells that cover it.
    by_row: Vec<Vec<usize>>,
    /// The page shows more columns than the tags have, and does not tell which cells span them.
    pub lacks_columns: bool,
}

impl<'a> TaggedRows<'a> {
    pub(super) fn new(element: &'a TableElement, pages: &[Page]) -> Self {
        let mut table = Table::around(in_order(element));
        let mut lacks_columns = false;
        if let Some(placed) = by_position(element, pages) {
            let slots: usize = table.cells.iter().map(|it| it.rows.len() * it.columns.len()).sum();
            let has_more = placed.columns > table.columns;
            // Where spans are not stated, a row may be short for want of a span as well as of a cell.
            if !element.iter().flatten().all(|cell| cell.states_spans) {
                lacks_columns = has_more;
            } else if has_more || slots < element.len() * table.columns {
                table = placed;
            }
        }
        let mut by_row = vec![Vec::new(); element.len()];
        for (index, cell) in table.cells.iter().enumerate() {
            for row in cell.rows.clone() {
                by_row[row].push(index);
            }
        }
        let mut rows = Self { table, by_row, lacks_columns };
        rows.table.header_rows = Some(rows.count_header_rows(element));
        rows
    }

    /// The cells that cover any of `rows`, by row and then by column.
    pub(super) fn cells_in(&self, rows: &[usize]) -> impl Iterator<Item = &TaggedCell<'a>> {
        let mut indices: Vec<usize> =
            rows.iter().flat_map(|&row| &self.by_row[row]).copied().collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|index| &self.table.cells[index])
    }

    /// The rows of `THead`, and the first rows whose texts are all in `TH`.
    fn count_header_rows(&self, table: &TableElement) -> usize {
        let is_in_head = |row: usize| table[row].iter().any(|cell| cell.is_in_head);
        let has_only_headings = |row: usize| {
            table[row].iter().any(|cell| cell.is_header)
                && table[row].iter().all(|cell| cell.is_header || cell.glyphs.is_empty())
        };
        let has_only_stub = |row: usize| {
            let cells = self.by_row[row].iter().map(|&index| &self.table.cells[index]);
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

/// Each cell in the next free column, as HTML would lay them out.
fn in_order(table: &TableElement) -> Vec<TaggedCell<'_>> {
    let mut grid = RowSpans::new();
    let most_columns = MAX_GRID_SLOTS / table.len().max(1);
    for (row, own) in table.iter().enumerate() {
        let mut column = 0;
        for cell in own {
            column = grid.next_free(row, column);
            let rows = row..table.len().min(row + cell.row_span);
            let columns = column..column + cell.column_span;
            if columns.end > most_columns {
                break;
            }
            column = columns.end;
            grid.push(TaggedCell { rows, columns, tag: Some(cell) });
        }
    }
    grid.cells
}
