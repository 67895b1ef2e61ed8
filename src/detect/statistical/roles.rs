//! What each row of a found table does.

use super::logits::{Logits, Part};
use crate::page::RowRole;

const BODY_ROLES: [(Part, RowRole); 4] = [
    (Part::SectionRow, RowRole::Section),
    (Part::TotalRow, RowRole::Total),
    (Part::NoteRow, RowRole::Note),
    (Part::SecondHeaderRow, RowRole::Header),
];

/// `rows` has the phrases of the cells that start in each. None if the networks know no roles.
pub(super) fn row_roles(logits: &Logits, rows: &[Vec<usize>], header_rows: usize) -> Vec<RowRole> {
    if logits.of_part(&rows.concat(), Part::SectionRow).is_none() {
        return Vec::new();
    }
    let role = |phrases: &Vec<usize>| {
        let odds = |(part, role)| Some((logits.of_part(phrases, part)?, role));
        let likely = BODY_ROLES.into_iter().filter_map(odds).filter(|(odds, _)| *odds > 0.0);
        likely.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(RowRole::Item, |(_, role)| role)
    };
    let mut roles = vec![RowRole::Header; header_rows];
    roles.extend(rows[header_rows..].iter().map(role));
    // A second header lies under some of the body.
    for role in roles[header_rows..].iter_mut().take_while(|role| **role == RowRole::Header) {
        *role = RowRole::Item;
    }
    roles
}
