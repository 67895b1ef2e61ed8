//! Cuts down a table that fits its room in no other way.

use std::ops::Range;

use crate::page::{RowRole, Spanning, Table};
use crate::synth::spec::{CellSpec, TableSpec};

/// At most the first `rows`, which are two or more, and the first `columns`. A total goes with its
/// last items, since it would no longer add up.
pub(super) fn cut(spec: &TableSpec, rows: usize, columns: usize) -> TableSpec {
    let table = &spec.content;
    let header = table.header_count();
    // The lowest header rows are those that head single columns.
    let first = header - header.min(rows.saturating_sub(1));
    let mut kept: Vec<usize> = (first..table.rows).take(rows).collect();
    let last = kept.len() - 1;
    if matches!(table.row_roles[kept[last]], RowRole::Section | RowRole::Header)
        && kept[last] + 1 < table.rows
    {
        kept[last] += 1;
    }
    let cut = table.only(&kept, &Vec::from_iter(0..columns));
    let shown_columns = shown(&cut, cut.columns, CellSpec::columns);
    TableSpec {
        content: cut.only(&shown(&cut, cut.rows, CellSpec::rows), &shown_columns),
        columns: shown_columns.iter().map(|&column| spec.columns[column]).collect(),
        ..spec.clone()
    }
}

/// The last of `count` rows or columns, and those with a text of their own. Nothing on the page
/// would show any other.
fn shown(
    table: &Table<CellSpec>,
    count: usize,
    slots: fn(&CellSpec) -> Range<usize>,
) -> Vec<usize> {
    let has_text = |slot: usize| {
        table.cells.iter().any(|cell| cell.has_ink() && slots(cell) == (slot..slot + 1))
    };
    (0..count).filter(|&slot| has_text(slot) || slot + 1 == count).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Justification::Left;
    use crate::synth::content::ContentKind::Label;
    use crate::synth::spec::Column;

    #[test]
    fn a_section_may_be_the_last_row_and_columns_keep_their_settings() {
        let cell =
            |row, columns, text: &str| CellSpec::new(row..row + 1, columns, text.into(), Left);
        let items = (0..4).map(|column| cell(0, column..column + 1, ["a", "", "b", "c"][column]));
        let cells = items.chain([cell(1, 0..4, "All dry")]).collect();
        let column =
            |weight| Column { kind: Label, justification: Left, decimal_mark: '.', weight };
        let spec = TableSpec {
            style: Default::default(),
            content: Table::with_roles(cells, vec![RowRole::Item, RowRole::Section], 0),
            columns: [0.0, 1.0, 2.0, 3.0].map(column).into(),
            right_to_left: false,
            caption: Default::default(),
            neighbor: None,
            least_size: 5.0,
        };
        let TableSpec { content, columns, .. } = cut(&spec, 2, 3);
        assert_eq!((content.rows, content.columns, content.cells.len()), (2, 2, 3));
        assert_eq!(Vec::from_iter(columns.iter().map(|column| column.weight)), [0.0, 2.0]);
    }
}
