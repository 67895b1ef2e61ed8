//! Whether the truth lets a cell span blank slots where no rule shows that it does.

use super::structure::Structure;
use super::{Observation, share};
use crate::page::Cell;
use crate::synth::profile::RuleStyle;

impl Structure<'_> {
    fn is_blank(&self, row: usize, column: usize) -> bool {
        let covers = |cell: &&Cell| cell.rows().contains(&row) && cell.columns().contains(&column);
        self.table.cells.iter().find(covers).is_some_and(Cell::is_empty)
    }

    /// For each stub that has a group of rows to itself: whether it spans them.
    pub(super) fn group_stubs(&self) -> impl Iterator<Item = bool> {
        let stubs = self.body().filter(|cell| cell.column == 0 && !self.is_section(cell.row));
        stubs.filter_map(|cell| {
            let heads_blanks =
                self.is_blank(cell.row + 1, 0) && !self.filled[cell.row + 1].is_empty();
            (cell.row_span > 1 || heads_blanks).then_some(cell.row_span > 1)
        })
    }
}

pub(super) fn observe(structure: &Structure, rules: RuleStyle, seen: &mut Observation) {
    use RuleStyle::{Columns, Double, Grid, Rows};
    let mostly = |flags: &mut dyn Iterator<Item = bool>| share(flags).map(|share| share > 0.5);
    if !matches!(rules, Columns | Grid | Double) {
        let sections = structure.body().filter(|it| it.column == 0 && structure.is_section(it.row));
        seen.flag("spans.sections", mostly(&mut sections.map(|cell| cell.column_span > 1)));
    }
    if matches!(rules, Rows | Grid | Double) {
        return;
    }
    seen.flag("spans.stubs", mostly(&mut structure.group_stubs()));
    let rows = structure.header_rows;
    let is_alone = |cell: &&Cell| {
        (0..rows).all(|row| cell.rows().contains(&row) || structure.is_blank(row, cell.column))
    };
    let tall = structure.header().filter(|cell| rows > 1 && cell.column_span == 1).filter(is_alone);
    seen.flag("spans.headings", mostly(&mut tall.map(|cell| cell.row_span > 1)));
    let corner = structure.table.cells.first().filter(|cell| rows > 1 && cell.is_empty());
    let corner = corner.filter(|_| structure.is_blank(rows - 1, 0));
    seen.flag("spans.corner", corner.map(|cell| cell.row_span > 1));
}
