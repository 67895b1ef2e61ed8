//! Every line that may part a table's rows or columns, and what the grid network says of each line
//! and of each edge between two slots. This is the split-and-merge model of table structure.

mod features;
mod lines;
mod reading;
mod spans;
mod survey;
mod valleys;
mod walls;

pub(super) use features::{FEATURES, SECOND_VERSION};
#[cfg(test)]
pub(super) use lines::Entry;
pub(super) use lines::{LINE_BIAS, Lattice, NEIGHBORS};
pub(super) use survey::{Edge, RULED};

use super::layout::Layout;
use super::logits::{Logits, mean_odds};
use super::network::{Matrix, Network};
use crate::page::analysis::grid::{Axis, ByAxis};
use survey::Survey;

/// The outputs for a slot: whether the line after it is real, and whether it merges across that.
pub(super) const LINE_OUTPUT: ByAxis<usize> = ByAxis { y: 0, x: 1 };
pub(super) const MERGE_OUTPUT: ByAxis<usize> = ByAxis { y: 2, x: 3 };
pub(super) const OUTPUTS: usize = 4;

/// A lattice with the log-odds of its parts. Inner line `i` follows strip `i`.
pub(super) struct ScoredLattice {
    pub lattice: Lattice,
    /// That each inner line is real.
    pub line_odds: ByAxis<Vec<f32>>,
    /// By inner line and then along it: that a cell reaches across, if the line is real.
    pub merge_odds: ByAxis<Vec<Vec<f32>>>,
    /// By line, the outer ones included, and then along it.
    pub edges: ByAxis<Vec<Vec<Edge>>>,
    /// By line in the same way: whether a rule on it closes a cell.
    pub walls: ByAxis<Vec<bool>>,
    /// The share of the likely inner lines that are such walls, in a grid that has them both ways.
    pub walled_share: ByAxis<f32>,
}

impl Lattice {
    /// What the grid network is told of each slot. Without `opinions`, that leaves out what the
    /// graph network has said.
    pub(super) fn features(&self, layout: &Layout, logits: &Logits, opinions: bool) -> Matrix {
        features::slot_features(&Survey::new(self, layout, logits), opinions)
    }

    pub(super) fn scored(
        self,
        layout: &Layout,
        logits: &Logits,
        networks: &[Network],
    ) -> ScoredLattice {
        let survey = Survey::new(&self, layout, logits);
        let odds = mean_odds(networks, &features::slot_features(&survey, true), &self.links());
        let by_line = |axis: Axis, output: usize| -> Vec<Vec<f32>> {
            let along = |line| self.slots_in(axis, line).map(|slot| odds[[slot, output]]).collect();
            (0..self.size(axis) - 1).map(along).collect()
        };
        let mean = |odds: Vec<f32>| odds.iter().sum::<f32>() / odds.len() as f32;
        let line_odds = ByAxis::from_fn(|axis| {
            by_line(axis, LINE_OUTPUT[axis]).into_iter().map(mean).collect()
        });
        let merge_odds = ByAxis::from_fn(|axis| by_line(axis, MERGE_OUTPUT[axis]));
        let walls = ByAxis::from_fn(|axis| walls::walls(&survey.edges, axis));
        let walled_share = walls::shares(&walls, &line_odds);
        ScoredLattice {
            walls,
            walled_share,
            edges: survey.edges,
            lattice: self,
            line_odds,
            merge_odds,
        }
    }
}
