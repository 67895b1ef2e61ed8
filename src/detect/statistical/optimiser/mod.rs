//! The page-probability optimiser (after Wang §4.4).
//!
//! A page is a set of tables, each a region with its rows, columns and cells. Its log-probability,
//! less that of a page without tables, is the sum of:
//!
//! - for each phrase in a table, its log-odds of being in one;
//! - for each pair of neighbours that are both in tables, the log-probability of their being in the
//!   same one or in two;
//! - for each table, a cost for the rules between its columns that run on past it;
//! - for each table, the log-probability of its structure.
//!
//! A move adds, drops, splits or merges tables, or adds lines to one or drops them. It is taken only
//! if that sum rises. Last, on an image, a ruled grid in which the pixel model sees a table becomes one.

mod doubts;
mod moves;
mod search;
mod structure;
mod terms;
#[cfg(test)]
mod tests;

pub(super) use search::{FoundTable, Lattices, Search};

use super::candidates::candidates;
use super::ruled_grids::ruled_grids;

/// Moves on one table. It seldom takes more than two.
const MAX_MOVES: usize = 12;

/// Adds each candidate that gains, and then improves each table. `taken` sees the page after every move.
pub(super) fn optimise(mut search: Search, taken: &mut dyn FnMut(&Search)) -> Vec<FoundTable> {
    let groups = candidates(search.logits, search.values);
    let homes = search.regions.homes(&groups);
    for (number, group) in groups.iter().enumerate() {
        if let Some(addition) = moves::addition(&search, number, group, &homes)
            && search.try_move(addition)
        {
            taken(&search);
        }
    }
    // A move puts its tables at the end of the list, where they get their own turn.
    for table in 0..MAX_MOVES * search.tables.len() {
        if table == search.tables.len() {
            break;
        }
        if moves::moves_of(&search, table).into_iter().any(|change| search.try_move(change)) {
            taken(&search);
        }
    }
    if search.logits.is_of_image() {
        for grid in ruled_grids(search.layout) {
            if moves::whole_grid(&search, grid).is_some_and(|change| search.make_move(change)) {
                taken(&search);
            }
        }
    }
    let mut tables: Vec<FoundTable> = search.tables.into_iter().flatten().collect();
    tables.sort_by(|a, b| a.region.reading_order(&b.region));
    tables
}
