//! OTSL: one token a slot, as docling writes it.

use crate::error::Result;
use crate::page::Table;

pub(super) fn tokens(table: &Table, escape: fn(&str) -> String) -> Result<String> {
    let mut text = String::new();
    for (slot, owner) in table.slots()?.into_iter().enumerate() {
        let (row, column) = (slot / table.columns, slot % table.columns);
        let Some(cell) = owner.map(|owner| &table.cells[owner]) else { continue };
        let token = match (row > cell.row, column > cell.column) {
            (true, true) => "xcel",
            (true, false) => "ucel",
            (false, true) => "lcel",
            _ if cell.is_empty() => "ecel",
            _ if table.is_header_row(row) => "ched",
            _ if table.is_section_heading(cell) => "srow",
            _ if Some(table.first_column_of(cell)) < table.stub_columns => "rhed",
            _ => "fcel",
        };
        text += &format!("<{token}>");
        if (row, column) == (cell.row, cell.column) {
            text += &escape(cell.known_text());
        }
        text += if column + 1 == table.columns { "<nl>" } else { "" };
    }
    Ok(text)
}
