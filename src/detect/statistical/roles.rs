//! What each row of a found table does.

use super::logits::{Logits, Part};
use crate::page::{RowRole, Table};
use crate::text_kind::TOTAL_WORDS;

const BODY_ROLES: [(Part, RowRole); 4] = [
    (Part::SectionRow, RowRole::Section),
    (Part::TotalRow, RowRole::Total),
    (Part::NoteRow, RowRole::Note),
    (Part::SecondHeaderRow, RowRole::Header),
];

/// Added to the log-odds of a total whose label says so, which the networks cannot read. It does not
/// settle the matter, since "Total cholesterol" may be an item.
const NAMED_TOTAL: f32 = 4.0;

/// `rows` has the phrases of the cells that start in each. None if the networks know no roles.
pub(super) fn row_roles(logits: &Logits, rows: &[Vec<usize>], table: &Table) -> Vec<RowRole> {
    if logits.of_part(&rows.concat(), Part::SectionRow).is_none() {
        return Vec::new();
    }
    let header_rows = table.header_count();
    let mut is_named_total = vec![false; table.rows];
    for cell in &table.cells {
        let label = cell.known_text().to_lowercase();
        let names = [label.split_whitespace().next().unwrap_or_default(), &label.replace(' ', "")];
        is_named_total[cell.row] |=
            names.iter().any(|name| TOTAL_WORDS.contains(&name.trim_end_matches(':')));
    }
    let role = |row: usize| {
        let odds = |(part, role)| {
            let is_named = role == RowRole::Total && is_named_total[row];
            Some((logits.of_part(&rows[row], part)? + NAMED_TOTAL * f32::from(is_named), role))
        };
        let likely = BODY_ROLES.into_iter().filter_map(odds).filter(|(odds, _)| *odds > 0.0);
        likely.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(RowRole::Item, |(_, role)| role)
    };
    let mut roles = vec![RowRole::Header; header_rows];
    roles.extend((header_rows..table.rows).map(role));
    // A second header lies under some of the body.
    for role in roles[header_rows..].iter_mut().take_while(|role| **role == RowRole::Header) {
        *role = RowRole::Item;
    }
    roles
}
