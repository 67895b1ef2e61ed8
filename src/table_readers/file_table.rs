//! A table from a file, with the rows beside it that may belong to it after all.

use super::cells::table_of;
use crate::error::Result;
use crate::page::{Cell, Table};

#[derive(Clone, Debug, Default)]
pub(crate) struct FileTable {
    pub table: Table,
    /// Of a sheet: the rows of its caption and of its notes that no blank row parts from it, the
    /// nearest first. Only a page can show that they are its own.
    pub rows_above: Vec<Vec<Cell>>,
    pub rows_below: Vec<Vec<Cell>>,
}

impl From<Table> for FileTable {
    fn from(table: Table) -> Self {
        Self { table, ..Self::default() }
    }
}

impl FileTable {
    /// The table with so many of `rows_above` and of `rows_below` as its rows, and no longer as
    /// caption or notes.
    pub(crate) fn with_adjoining_rows(&self, above: usize, below: usize) -> Result<Table> {
        let table = self.table.in_reading_order();
        let mut cells = table.cells.clone();
        for cell in &mut cells {
            cell.row += above;
        }
        let over = (0..above).rev().zip(&self.rows_above);
        let under = (above + table.rows..).zip(&self.rows_below[..below]);
        for (row, added) in over.chain(under) {
            cells.extend(added.iter().map(|cell| Cell { row, row_span: 1, ..cell.clone() }));
        }
        let mut caption = table.caption.as_deref().unwrap_or_default();
        for row in &self.rows_above[..above] {
            caption = caption.strip_suffix(&row_text(row)).unwrap_or(caption).trim_end();
        }
        Ok(Table {
            caption: (!caption.is_empty()).then(|| caption.to_owned()),
            notes: table.notes[below..].to_vec(),
            ..table_of(cells)?.read_from_right(table.right_to_left)
        })
    }
}

/// As a caption or a note. Two cells are a name and its value, or one text that a comma has parted.
pub(super) fn row_text(cells: &[Cell]) -> String {
    let texts: Vec<String> = cells.iter().map(Cell::one_line).collect();
    let is_named = texts[0].ends_with([':', '：'])
        || !texts[0].contains(char::is_alphabetic)
        || texts[0].ends_with([')', ']']);
    texts.join(if is_named { " " } else { ", " })
}
