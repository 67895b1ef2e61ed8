//! Kinds of table, by which a report breaks down the errors. A table is of several kinds.

use derive_more::AddAssign;

use crate::page::{Page, Rect, Table, group_into_lines};

/// How the true tables of one kind fared.
#[derive(Clone, Copy, Debug, Default, PartialEq, AddAssign)]
pub(crate) struct KindCounts {
    pub tables: u64,
    pub correct_tables: u64,
    pub cells: u64,
    pub correct_cells: u64,
}

pub(super) fn kinds_of(table: &Table, page: &Page) -> Vec<&'static str> {
    let near = table.bounds.grown(0.01 * table.bounds.width());
    let has_rule = |is_long: &dyn Fn(&Rect) -> bool| {
        page.rules.iter().any(|rule| near.contains_center_of(rule) && is_long(rule))
    };
    let vertical = has_rule(&|rule| rule.height() > rule.width());
    let horizontal = has_rule(&|rule| rule.width() > rule.height());
    let cells = || table.cells.iter();
    let kinds = [
        ("all", true),
        ("rules: none", !vertical && !horizontal),
        ("rules: horizontal only", horizontal && !vertical),
        ("rules: vertical", vertical),
        ("shaded", page.fills.iter().any(|fill| near.contains_center_of(&fill.bounds))),
        ("rows: up to 5", (1..=5).contains(&table.rows)),
        ("rows: 6 to 20", (6..=20).contains(&table.rows)),
        ("rows: over 20", table.rows > 20),
        ("columns: up to 2", (1..=2).contains(&table.columns)),
        ("columns: 3 to 7", (3..=7).contains(&table.columns)),
        ("columns: over 7", table.columns > 7),
        ("with column spans", cells().any(|cell| cell.column_span > 1)),
        ("with row spans", cells().any(|cell| cell.row_span > 1)),
        ("with empty cells", cells().any(|cell| cell.is_empty())),
        ("with wrapped cells", cells().any(|cell| group_into_lines(page, &cell.words).len() > 1)),
        ("with other tables on the page", page.tables.len() > 1),
    ];
    kinds.into_iter().filter(|(_, applies)| *applies).map(|(kind, _)| kind).collect()
}
