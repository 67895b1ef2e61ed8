//! The tables that a page has so far, their log-probability, and how a move changes them.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::super::frame::{along_rules, column_rules, frame, within_walls};
use super::super::lattice::{LINE_BIAS, Lattice, ScoredLattice};
use super::super::layout::Layout;
use super::super::logits::{Logits, Share};
use super::super::network::{Network, log_probability};
use super::super::parameters::Values;
use super::super::region::{Region, Regions};
use super::structure::{LEAST_GAIN, Structure};
use super::terms::Terms;
use crate::page::Rect;

/// A rule that runs on for more text heights than this costs no more: it is a page's, not a table's.
const MAX_OVERHANG: f32 = 12.0;
/// Lattices that are remembered for one page. Tuning tries much the same regions again and again.
const MAX_REMEMBERED: usize = 64;

/// By the edges of their regions. No parameter changes them.
#[derive(Default)]
pub(crate) struct Lattices(FxHashMap<[[u32; 4]; 2], Option<Arc<ScoredLattice>>>);

pub(in super::super) struct FoundTable {
    pub region: Region,
    pub scored: Arc<ScoredLattice>,
    pub structure: Structure,
    /// That of its structure, unweighted.
    pub(super) log_probability: f32,
}

pub(super) struct Move {
    pub removed: Vec<usize>,
    /// They overlap neither each other nor a table that stays.
    pub added: Vec<Region>,
}

pub(in super::super) struct Search<'a> {
    pub layout: &'a Layout,
    pub logits: &'a Logits,
    pub values: Values,
    pub regions: Regions<'a>,
    networks: &'a [Network],
    lattices: &'a mut Lattices,
    /// By phrase: its neighbours either way, each with their log-odds of sharing a table.
    pub pairs: Vec<Vec<(usize, f32)>>,
    /// A table that has been replaced leaves `None`.
    pub tables: Vec<Option<FoundTable>>,
    /// By phrase: its table.
    pub owners: Vec<Option<usize>>,
}

impl<'a> Search<'a> {
    /// A page without tables.
    pub(in super::super) fn new(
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
        let regions = Regions::new(layout, logits, values);
        let owners = vec![None; pairs.len()];
        let tables = Vec::new();
        Self { layout, logits, values, regions, networks, lattices, pairs, tables, owners }
    }

    /// The table of all its phrases. `None` if there are none, or too many for a lattice.
    pub(in super::super) fn into_one_table(mut self) -> Option<FoundTable> {
        let text = self.logits.hull(0..self.logits.phrases.len())?;
        self.with_structure(self.regions.region(along_rules(self.layout, text)))
    }

    /// The terms that depend on `tables`. Of all the page's, that is its log-probability.
    pub(super) fn log_probability_of(&self, tables: &[usize]) -> f32 {
        let Values { grid_weight, overhang_weight, pair_weight, .. } = self.values;
        let mut total = 0.0;
        for &number in tables {
            let Some(table) = &self.tables[number] else { continue };
            let overhang = self.overhang(&table.region);
            total += grid_weight * table.log_probability - overhang_weight * overhang;
            for &phrase in &table.region.phrases {
                total += self.regions.gain(phrase);
                for &(other, odds) in &self.pairs[phrase] {
                    let Some(owner) = self.owners[other] else { continue };
                    // A pair within `tables` is met from both of its ends.
                    let share = if tables.contains(&owner) { 0.5 } else { 1.0 };
                    let odds = if owner == number { odds } else { -odds };
                    total += pair_weight * share * log_probability(odds);
                }
            }
        }
        total
    }

    /// How far the rules between its columns run on past its frame, in all.
    pub(super) fn overhang(&self, region: &Region) -> f32 {
        let frame = frame(self.layout, region, &[]);
        let beyond = |rule: Rect| {
            ((frame.y0 - rule.y0).max(0.0) + (rule.y1 - frame.y1).max(0.0)).min(MAX_OVERHANG)
        };
        column_rules(self.layout, region.area).into_iter().map(beyond).sum()
    }

    /// Takes it if the page's log-probability rises.
    pub(super) fn try_move(&mut self, Move { removed, added }: Move) -> bool {
        let added = added.into_iter().map(|region| self.with_structure(region));
        let Some(added) = added.collect::<Option<Vec<_>>>() else { return false };
        let before = self.log_probability_of(&removed);
        let old: Vec<_> = removed.iter().map(|&number| self.replace(number, None)).collect();
        let first = self.tables.len();
        self.add(added);
        let new: Vec<usize> = (first..self.tables.len()).collect();
        if self.log_probability_of(&new) > before + LEAST_GAIN {
            return true;
        }
        for number in new {
            self.replace(number, None);
        }
        self.tables.truncate(first);
        for (number, table) in removed.into_iter().zip(old) {
            self.replace(number, table);
        }
        false
    }

    /// Takes it whatever it costs, unless a lattice would be too large.
    pub(super) fn make_move(&mut self, Move { removed, added }: Move) -> bool {
        let added = added.into_iter().map(|region| self.with_structure(region));
        let Some(added) = added.collect::<Option<Vec<_>>>() else { return false };
        for number in removed {
            self.replace(number, None);
        }
        self.add(added);
        true
    }

    fn add(&mut self, tables: Vec<FoundTable>) {
        for table in tables {
            self.tables.push(None);
            self.replace(self.tables.len() - 1, Some(table));
        }
    }

    fn replace(&mut self, number: usize, table: Option<FoundTable>) -> Option<FoundTable> {
        let old = std::mem::replace(&mut self.tables[number], table);
        for &phrase in old.iter().flat_map(|table| &table.region.phrases) {
            self.owners[phrase] = None;
        }
        for &phrase in self.tables[number].iter().flat_map(|table| &table.region.phrases) {
            self.owners[phrase] = Some(number);
        }
        old
    }

    /// `region` with its likeliest structure. `None` if its lattice is too large.
    fn with_structure(&mut self, mut region: Region) -> Option<FoundTable> {
        let (layout, logits) = (self.layout, self.logits);
        if self.values.wall_weight > 0.0 {
            region.ruled_area = within_walls(layout, region.ruled_area);
        }
        if self.lattices.0.len() > MAX_REMEMBERED {
            self.lattices.0.clear();
        }
        let key = [region.area, region.ruled_area].map(|area| area.edges().map(f32::to_bits));
        let score = || {
            let frame = frame(layout, &region, &[]);
            let lattice = Lattice::new(layout, logits, &region, frame, LINE_BIAS)?;
            Some(Arc::new(lattice.scored(layout, logits, self.networks)))
        };
        let scored = self.lattices.0.entry(key).or_insert_with(score).clone()?;
        let terms = Terms { scored: &scored, values: self.values };
        let (structure, log_probability) = terms.optimise(&mut |_| {});
        Some(FoundTable { region, scored, structure, log_probability })
    }
}
