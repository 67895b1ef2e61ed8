//! Cuts down a table that fits its room in no other way.

use std::ops::Range;

use crate::page::RowRole;
use crate::page::Table;
use crate::synth::spec::CellSpec;

/// At most the first `rows`, which are two or more, and the first `columns`. A closing total stays.
pub(super) fn cut(table: &Table<CellSpec>, rows: usize, columns: usize) -> Table<CellSpec> {
    let (header, end) = (table.header_count(), table.rows);
    // The lowest header rows are those that head single columns.
    let mut kept: Vec<usize> =
        (header - header.min(rows.saturating_sub(1))..end).take(rows).collect();
    let last = kept.len() - 1;
    if table.row_roles[end - 1] == RowRole::Total {
        kept[last] = end - 1;
    } else if table.row_roles[kept[last]] == RowRole::Section {
        kept[last] += 1;
    }
    let cut = table.only(&kept, &Vec::from_iter(0..columns));
    // Nothing on the page would show a row or column that has no text of its own.
    let shown = |count: usize, slots: fn(&CellSpec) -> &Range<usize>| {
        let has_text = |slot: usize| {
            cut.cells.iter().any(|cell| !cell.is_empty() && *slots(cell) == (slot..slot + 1))
        };
        (0..count).filter(|&slot| has_text(slot) || slot + 1 == count).collect::<Vec<_>>()
    };
    cut.only(&shown(cut.rows, |cell| &cell.rows), &shown(columns, |cell| &cell.columns))
}
