//! The moves on whole tables that are worth trying. Each costs a run of the grid network, so only
//! those are offered that the cheap terms favour.

use std::collections::BTreeMap;

use super::super::axis::{ROWS_FIRST, strip_at};
use super::super::frame::{along_rules, frame};
use super::super::lattice::Lattice;
use super::super::network::probability;
use super::super::region::{Region, TOUCHING};
use super::search::{FoundTable, Move, Search};
use super::structure::LEAST_GAIN;
use crate::page::Rect;
use crate::page::analysis::grid::Axis;

/// The fewest phrases in a table: the header of a blank grid has two.
const MIN_PHRASES: usize = 2;
/// What a ruled grid adds to the pixel model's log-odds of a table, and the fewest phrases that those are taken from.
const GRID_ODDS: f32 = 3.0;
const MIN_GRID_PHRASES: usize = 3;
/// A table with this share of a grid in its frame is that grid.
const COVERED: f32 = 0.93;

/// A new table for the phrases of a candidate that none has yet. `homes` has each phrase's candidate.
pub(super) fn addition(
    search: &Search,
    candidate: usize,
    phrases: &[usize],
    homes: &[Option<usize>],
) -> Option<Move> {
    let mut free = phrases.to_vec();
    free.retain(|&phrase| search.owners[phrase].is_none());
    if free.len() < MIN_PHRASES {
        return None;
    }
    let is_own = |phrase: usize| homes[phrase].map(|home| home == candidate);
    let area = search.regions.improve(search.logits.hull(free)?, is_own)?;
    Some(replacing(search, Vec::new(), area))
}

/// To split a table, merge it, follow its rules, move its sides or drop it, in that order.
pub(super) fn moves_of(search: &Search, number: usize) -> Vec<Move> {
    let Some(table) = &search.tables[number] else { return Vec::new() };
    let region = &table.region;
    let mut moves = Vec::from_iter(split(search, number, table));
    for area in neighbors(search, number, region) {
        moves.push(replacing(search, vec![number], area.union(&region.area)));
    }
    let ruled = along_rules(search.layout, region.area);
    if !region.ruled_area.grown(TOUCHING).contains(&ruled) && search.overhang(region) > 0.0 {
        let mut longer = replacing(search, vec![number], ruled);
        // The rules vouch for what they add, so that does not count against the confidence.
        for added in &mut longer.added {
            added.confidence = added.confidence.max(region.confidence);
        }
        moves.push(longer);
    }
    let is_own = |phrase: usize| search.owners[phrase].map(|owner| owner == number);
    if let Some(area) = search.regions.improve(region.area, is_own)
        && area != region.area
    {
        moves.push(replacing(search, vec![number], area));
    }
    moves.push(Move { removed: vec![number], added: Vec::new() });
    moves
}

/// One table over a ruled `grid`, if the pixel model sees one there and the page does not have it yet.
pub(super) fn whole_grid(search: &Search, grid: Rect) -> Option<Move> {
    let phrases = Vec::from_iter(search.regions.inside(grid));
    let odds = search.values.pixel_weight * search.logits.pixel_odds_of(&phrases)?;
    let (confidence, least) = (probability(odds + GRID_ODDS), search.values.min_confidence);
    let is_sure = |table: &&FoundTable| table.region.confidence >= least;
    let covers = |table: &FoundTable| {
        frame(search.layout, &table.region, &[]).shared_area(&grid) > COVERED * grid.area()
    };
    let is_found = search.tables.iter().flatten().filter(is_sure).any(covers);
    if phrases.len() < MIN_GRID_PHRASES || odds == 0.0 || confidence < least || is_found {
        return None;
    }
    let mut change = replacing(search, Vec::new(), grid);
    change.added.iter_mut().for_each(|region| region.confidence = confidence);
    Some(change)
}

/// One table over `area` in place of `removed`, and of every other that it would overlap.
fn replacing(search: &Search, mut removed: Vec<usize>, mut area: Rect) -> Move {
    loop {
        let region = search.regions.region(area);
        let hit = search.tables.iter().enumerate().find_map(|(number, table)| {
            let other = &table.as_ref().filter(|_| !removed.contains(&number))?.region;
            let is_others = |&phrase: &usize| search.owners[phrase] == Some(number);
            let is_hit = other.overlaps(area) || region.phrases.iter().any(is_others);
            is_hit.then_some((number, other))
        });
        let Some((number, other)) = hit else { return Move { removed, added: vec![region] } };
        area = area.union(&other.ruled_area);
        removed.push(number);
    }
}

/// The areas of the tables that its pairs of neighbours would rather share a table with.
fn neighbors(search: &Search, number: usize, region: &Region) -> Vec<Rect> {
    let mut sums = BTreeMap::new();
    for &(other, odds) in region.phrases.iter().flat_map(|&phrase| &search.pairs[phrase]) {
        if let Some(owner) = search.owners[other].filter(|owner| *owner != number) {
            *sums.entry(owner).or_insert(0.0) += odds;
        }
    }
    sums.retain(|_, odds| *odds > 0.0);
    sums.into_keys().filter_map(|owner| Some(search.tables[owner].as_ref()?.region.area)).collect()
}

fn split(search: &Search, number: usize, table: &FoundTable) -> Option<Move> {
    let phrases = &table.region.phrases;
    let (axis, at) = weakest_line(search, number, &table.scored.lattice)?;
    let is_before = |&phrase: &usize| search.logits.center(phrase, axis) < at;
    let (before, after): (Vec<usize>, Vec<usize>) = phrases.iter().copied().partition(is_before);
    let part = |phrases: Vec<usize>| Some(search.regions.region(search.logits.hull(phrases)?));
    let added = vec![part(before)?, part(after)?];
    let count: usize = added.iter().map(|part| part.phrases.len()).sum();
    (count == phrases.len()).then_some(Move { removed: vec![number], added })
}

/// The line across which a table's pairs least want to share it, if they would rather not.
fn weakest_line(search: &Search, number: usize, lattice: &Lattice) -> Option<(Axis, f32)> {
    let mut weakest = None;
    let mut least = -LEAST_GAIN;
    for axis in ROWS_FIRST {
        let lines = &lattice.lines[axis];
        // How the sum of the pairs across a line changes from each line to the next.
        let mut changes = vec![0.0; lines.len()];
        for entry in &lattice.entries {
            let own = entry.strips[axis];
            for &(other, odds) in &search.pairs[entry.phrase] {
                let strip = strip_at(lines, search.logits.center(other, axis));
                if search.owners[other] == Some(number) && strip != own {
                    changes[own + 1] += if strip > own { odds } else { -odds };
                }
            }
        }
        let mut sum = 0.0;
        for line in 1..lines.len() - 1 {
            sum += changes[line];
            if sum < least {
                (weakest, least) = (Some((axis, lines[line])), sum);
            }
        }
    }
    weakest
}
