//! The page-probability optimiser (after Wang §4.4).
//!
//! A page is a set of tables, each a region with its rows, columns and cells. Its log-probability,
//! less that of a page without tables, is the sum of:
//!
//! - for each phrase in a table, its log-odds of being in one;
//! - for each pair of neighbours that are both in tables, the log-probability of their being in the
//!   same one or in two;
//! - for each table, a cost for the rules between its columns that run on past it;
//! - for each table, the log-probability of its grid.
//!
//! A move adds, drops, splits or merges tables, or adds lines to one or drops them. It is taken only
//! if that sum rises.

mod grid;
mod moves;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub(super) use grid::{Grid, Slots};
use moves::Move;
use rustc_hash::FxHashMap;

use super::candidates::candidates;
use super::frame::{column_rules, frame};
use super::lattice::{GENEROSITY, Judged, Lattice};
use super::layout::Layout;
use super::logits::{Logits, OfPhrase, Share};
use super::network::Network;
use super::parameters::Values;
use super::region::{Region, Regions};
use crate::page::Rect;

/// A move must gain this much, so that rounding cannot make the search go round in circles.
const LEAST_GAIN: f32 = 1e-2;
/// Moves on one table. It seldom takes more than two.
const MAX_MOVES: usize = 12;
/// A rule that runs on for more text heights than this costs no more: it is a page's, not a table's.
const MAX_OVERHANG: f32 = 12.0;
/// Lattices that are remembered for one page. Tuning tries much the same regions again and again.
const MAX_REMEMBERED: usize = 64;

/// By the edges of their regions. No parameter changes them.
#[derive(Default)]
pub(super) struct Lattices(FxHashMap<[[u32; 4]; 2], Option<Arc<Judged>>>);

pub(super) struct FoundTable {
    pub region: Region,
    pub judged: Arc<Judged>,
    pub grid: Grid,
    /// That of its grid, unweighted.
    pub log_probability: f32,
}

pub(super) struct Optimiser<'a> {
    layout: &'a Layout,
    logits: &'a Logits,
    networks: &'a [Network],
    values: Values,
    regions: Regions<'a>,
    lattices: &'a mut Lattices,
    /// By phrase: its neighbours either way, each with their log-odds of sharing a table.
    pairs: Vec<Vec<(usize, f32)>>,
    /// A table that has been replaced leaves `None`.
    tables: Vec<Option<FoundTable>>,
    owners: Vec<Option<usize>>,
}

pub(super) fn log_sigmoid(odds: f32) -> f32 {
    odds.min(0.0) - (-odds.abs()).exp().ln_1p()
}

impl<'a> Optimiser<'a> {
    pub(super) fn new(
        layout: &'a Layout,
        logits: &'a Logits,
        networks: &'a [Network],
        values: Values,
        lattices: &'a mut Lattices,
    ) -> Self {
        let mut pairs = vec![Vec::new(); logits.phrases.len()];
        for phrase in 0..pairs.len() {
            for (other, odds) in logits.pairs(phrase, Share::Table) {
                pairs[phrase].push((other, odds + values.merge_bias));
                pairs[other].push((phrase, odds + values.merge_bias));
            }
        }
        let (regions, owners) = (Regions::new(layout, logits, values), vec![None; pairs.len()]);
        Self {
            layout,
            logits,
            networks,
            values,
            regions,
            lattices,
            pairs,
            tables: Vec::new(),
            owners,
        }
    }

    /// Adds each candidate that gains, and then improves each table. `taken` sees the page after every move.
    pub(super) fn run(mut self, taken: &mut dyn FnMut(&Self)) -> Vec<FoundTable> {
        let groups = candidates(self.logits, self.values);
        let homes = self.regions.homes(&groups);
        for (number, group) in groups.iter().enumerate() {
            if self.addition(number, group, &homes).is_some_and(|addition| self.try_move(addition))
            {
                taken(&self);
            }
        }
        // A move puts its tables at the end of the list, where they get their own turn.
        let most = MAX_MOVES * self.tables.len();
        for table in 0..most {
            if table == self.tables.len() {
                break;
            }
            if self.moves_of(table).into_iter().any(|candidate| self.try_move(candidate)) {
                taken(&self);
            }
        }
        let mut tables: Vec<FoundTable> = self.tables.into_iter().flatten().collect();
        tables.sort_by(|a, b| a.region.reading_order(&b.region));
        tables
    }

    /// The terms that depend on `tables`. Of all the page's, that is its log-probability.
    fn log_probability_of(&self, tables: &[usize]) -> f32 {
        let mut total = 0.0;
        for (number, table) in tables.iter().filter_map(|&it| Some((it, self.tables[it].as_ref()?)))
        {
            total += self.values.grid_weight * table.log_probability
                - self.values.overhang_weight * self.overhang(&table.region);
            for &phrase in &table.region.phrases {
                total += self.regions.gain(phrase);
                for &(other, odds) in &self.pairs[phrase] {
                    let Some(owner) = self.owners[other] else { continue };
                    // A pair within `tables` is met from both of its ends.
                    let share = if tables.contains(&owner) { 0.5 } else { 1.0 };
                    total += self.values.pair_weight
                        * share
                        * log_sigmoid(if owner == number { odds } else { -odds });
                }
            }
        }
        total
    }

    fn overhang(&self, region: &Region) -> f32 {
        let reach = frame(self.layout, region, &[]);
        let beyond = |rule: Rect| {
            ((reach.y0 - rule.y0).max(0.0) + (rule.y1 - reach.y1).max(0.0)).min(MAX_OVERHANG)
        };
        column_rules(self.layout, region.area).into_iter().map(beyond).sum()
    }

    /// Takes it if the page's log-probability rises.
    fn try_move(&mut self, Move { removed, added }: Move) -> bool {
        let Some(added) =
            added.into_iter().map(|region| self.with_grid(region)).collect::<Option<Vec<_>>>()
        else {
            return false;
        };
        let before = self.log_probability_of(&removed);
        let old: Vec<_> = removed.iter().map(|&number| self.replace(number, None)).collect();
        let first = self.tables.len();
        for table in added {
            self.tables.push(None);
            self.replace(self.tables.len() - 1, Some(table));
        }
        let new: Vec<usize> = (first..self.tables.len()).collect();
        let gains = self.log_probability_of(&new) > before + LEAST_GAIN;
        if !gains {
            new.into_iter().for_each(|number| drop(self.replace(number, None)));
            self.tables.truncate(first);
            removed
                .into_iter()
                .zip(old)
                .for_each(|(number, table)| drop(self.replace(number, table)));
        }
        gains
    }

    fn replace(&mut self, number: usize, table: Option<FoundTable>) -> Option<FoundTable> {
        for (table, owner) in [(&self.tables[number], None), (&table, Some(number))] {
            table
                .iter()
                .flat_map(|it| &it.region.phrases)
                .for_each(|&phrase| self.owners[phrase] = owner);
        }
        std::mem::replace(&mut self.tables[number], table)
    }

    /// `region` with its likeliest grid.
    fn with_grid(&mut self, region: Region) -> Option<FoundTable> {
        let (layout, logits) = (self.layout, self.logits);
        if self.lattices.0.len() > MAX_REMEMBERED {
            self.lattices.0.clear();
        }
        let key = [region.area, region.ruled_area].map(|area| area.edges().map(f32::to_bits));
        let judge = || {
            let lattice =
                Lattice::new(layout, logits, &region, frame(layout, &region, &[]), GENEROSITY)?;
            Some(Arc::new(lattice.judge(layout, logits, self.networks)))
        };
        let judged = self.lattices.0.entry(key).or_insert_with(judge).clone()?;
        let (grid, log_probability) =
            grid::Terms { judged: &judged, values: self.values }.optimise(&mut |_| {});
        Some(FoundTable { region, judged, grid, log_probability })
    }
}

impl FoundTable {
    /// That nothing in it is wrong: no phrase in it or beside it, no line and no span.
    pub(super) fn exact_probability(&self, logits: &Logits) -> f32 {
        let mut total = self.log_probability;
        let mut beside = Vec::new();
        for &phrase in &self.region.phrases {
            total += log_sigmoid(logits.of(phrase, OfPhrase::InTable))
                - log_sigmoid(super::logits::MAX_LOG_ODDS);
            let others = logits.pairs(phrase, Share::Table);
            beside.extend(others.filter(|(other, _)| {
                !self.region.area.contains_center_of(&logits.phrases[*other].area)
            }));
        }
        beside.sort_by_key(|(other, _)| *other);
        beside.dedup_by_key(|(other, _)| *other);
        let stays_out = |(other, shares): (usize, f32)| {
            log_sigmoid(-logits.of(other, OfPhrase::InTable).min(shares))
        };
        (total + beside.into_iter().map(stays_out).sum::<f32>()).exp().min(1.0)
    }
}
