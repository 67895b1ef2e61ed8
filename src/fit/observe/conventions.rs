//! Whether the truth lets a cell span blank slots where no rule shows that it does.

use super::structure::Structure;
use crate::fit::observation::{Observation, mostly};
use crate::page::Cell;
use crate::synth::profile::{RuleStyle, SpansProfile};

pub(super) fn observe(structure: &Structure, rules: RuleStyle, seen: &mut Observation) {
    use RuleStyle::{Columns, Double, Grid, Rows};
    if !matches!(rules, Columns | Grid | Double) {
        let sections = structure.first_column().filter(|cell| structure.is_section(cell.row));
        seen.add(SpansProfile::sections, mostly(sections.map(|cell| cell.column_span > 1)));
    }
    if matches!(rules, Rows | Grid | Double) {
        return;
    }
    seen.add(SpansProfile::stubs, mostly(structure.group_stubs()));
    let rows = structure.header_rows;
    let is_alone = |cell: &&Cell| {
        (0..rows).all(|row| cell.rows().contains(&row) || structure.is_blank(row, cell.column))
    };
    let tall = structure.header().filter(|cell| rows > 1 && cell.column_span == 1).filter(is_alone);
    seen.add(SpansProfile::headings, mostly(tall.map(|cell| cell.row_span > 1)));
    let corner = structure.table.cells.first().filter(|cell| rows > 1 && cell.is_empty());
    let corner = corner.filter(|_| structure.is_blank(rows - 1, 0));
    seen.add(SpansProfile::corner, corner.map(|cell| cell.row_span > 1));
}
