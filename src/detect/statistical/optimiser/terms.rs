//! The log-probability of a table's structure, and the search for the lines that raise it.
//!
//! It has a term for each line of the lattice, kept or dropped; one for each edge along a kept
//! line, spanned or not; and costs for texts far apart in one cell, and for each row or column that
//! nothing shows.

use std::ops::Range;

use super::super::axis::ROWS_FIRST;
use super::super::lattice::{Edge, RULED, ScoredLattice};
use super::super::network::log_probability;
use super::super::parameters::Values;
use super::structure::Structure;
use crate::page::analysis::grid::{Axis, ByAxis};

/// Only a line whose log-odds lie this near to 0 is tried the other way, and only so many of them:
/// each try costs a search of all cells.
const DOUBTFUL: f32 = 3.0;
const MAX_TRIES: usize = 10;

/// Lines are numbered from the lattice's outer one.
pub(super) struct Terms<'a> {
    pub scored: &'a ScoredLattice,
    pub values: Values,
}

fn mean(values: impl ExactSizeIterator<Item = f32>) -> f32 {
    let count = values.len().max(1) as f32;
    values.sum::<f32>() / count
}

impl Terms<'_> {
    /// What a rule or the end of a fill says for a line.
    fn drawn(&self, edge: &Edge) -> f32 {
        self.values.rule_weight * edge.ruled + self.values.fill_weight * f32::from(edge.fill_ends)
    }

    pub(super) fn line_odds(&self, axis: Axis, line: usize) -> f32 {
        let bias = if axis == Axis::Y { self.values.row_bias } else { self.values.column_bias };
        let drawn = mean(self.scored.edges[axis][line].iter().map(|edge| self.drawn(edge)));
        let wall = match self.scored.walls[axis][line] {
            true => self.values.wall_weight,
            // Squared, so that it is small where rules part only groups of rows or columns.
            false => -self.values.unruled_cost * self.scored.walled_share[axis].powi(2),
        };
        self.scored.line_odds[axis][line - 1] + bias + drawn + wall
    }

    /// For each cell along `line`, the log-odds that it reaches across. `across` has their sides.
    fn span_odds(&self, axis: Axis, line: usize, across: &[usize]) -> Vec<f32> {
        let Values { span_bias, blank_span_bias, gap_weight, underline_weight, .. } = self.values;
        let odds = &self.scored.merge_odds[axis][line - 1];
        let edges = &self.scored.edges[axis][line];
        // Where a line is ruled, a gap in its rule says as much as the rule does.
        let gap = gap_weight * mean(edges.iter().map(|edge| edge.ruled))
            + self.values.wall_gap_weight * f32::from(self.scored.walls[axis][line]);
        let of_edge = |along: usize| {
            let edge = &edges[along];
            // A centred text may be flush by chance.
            let flush = f32::from(edge.is_before_flush_text) * (1.0 - edge.centered[1]);
            odds[along] + gap * (1.0 - edge.ruled)
                - self.drawn(edge)
                - self.values.flush_weight * flush
        };
        let of_cell = |strips: Range<usize>| {
            let is_stub = axis == Axis::Y && strips.start == 0;
            let bias = span_bias + if is_stub { blank_span_bias } else { 0.0 };
            // Only the rule under a heading's last line is its own.
            let underlined = underline_weight * edges[strips.end - 1].underlined;
            bias + underlined + mean(strips.map(of_edge))
        };
        across.windows(2).map(|sides| of_cell(sides[0]..sides[1])).collect()
    }

    fn without_spans(&self, lines: ByAxis<Vec<usize>>) -> Structure {
        let odds = ByAxis::from_fn(|axis| {
            let inner = &lines[axis][1..lines[axis].len() - 1];
            inner.iter().map(|&line| self.span_odds(axis, line, &lines[axis.across()])).collect()
        });
        Structure::new(&self.scored.lattice, lines, odds, self.values.apart_cost)
    }

    pub(super) fn log_probability(&self, structure: &Structure) -> f32 {
        let mut total = structure.edge_terms();
        for axis in ROWS_FIRST {
            let term = |line| {
                let is_kept = structure.lines[axis].binary_search(&line).is_ok();
                let odds = self.line_odds(axis, line);
                log_probability(if is_kept { odds } else { -odds })
            };
            total += (1..self.scored.lattice.size(axis)).map(term).sum::<f32>();
            total -= self.values.regularity * self.unseen(structure, axis) as f32;
        }
        total
    }

    /// The rows or columns in which no text lies alone, and that lack a rule on some side.
    fn unseen(&self, structure: &Structure, axis: Axis) -> usize {
        let ScoredLattice { lattice, edges, .. } = self.scored;
        let is_shown = |&line: &usize| {
            let is_outer = line == 0 || line == lattice.size(axis);
            is_outer || edges[axis][line].iter().any(|edge| edge.ruled > RULED)
        };
        let mut is_seen: Vec<bool> =
            structure.lines[axis].windows(2).map(|sides| sides.iter().all(is_shown)).collect();
        for entry in &lattice.entries {
            let cell = structure.cell_at(&entry.strips);
            is_seen[cell[axis].start] |= cell[axis].len() == 1;
        }
        is_seen.iter().filter(|is_seen| !**is_seen).count()
    }

    /// The likeliest structure that the moves reach, and its log-probability. `taken` sees it at
    /// the start and after every move.
    pub(super) fn optimise(&self, taken: &mut dyn FnMut(&Structure)) -> (Structure, f32) {
        let likely_lines = ByAxis::from_fn(|axis| {
            let last = self.scored.lattice.size(axis);
            let inner = (1..last).filter(|&line| self.line_odds(axis, line) > 0.0);
            [0].into_iter().chain(inner).chain([last]).collect()
        });
        let mut best = self.without_spans(likely_lines);
        taken(&best);
        self.optimise_cells(&mut best, taken);
        let mut best_value = self.log_probability(&best);
        // Splits a row or column, or merges two.
        for (axis, line) in self.doubtful_lines() {
            let mut lines = best.lines.clone();
            match lines[axis].binary_search(&line) {
                Ok(_) => lines[axis].retain(|&other| other != line),
                Err(place) => lines[axis].insert(place, line),
            }
            let mut other = self.without_spans(lines);
            self.optimise_cells(&mut other, &mut |_| {});
            let value = self.log_probability(&other);
            if value > best_value {
                (best, best_value) = (other, value);
                taken(&best);
            }
        }
        (best, best_value)
    }

    /// The most doubtful first.
    fn doubtful_lines(&self) -> Vec<(Axis, usize)> {
        let mut lines = Vec::new();
        for axis in ROWS_FIRST {
            lines.extend((1..self.scored.lattice.size(axis)).map(|line| (axis, line)));
        }
        let sureness = |&(axis, line): &(Axis, usize)| self.line_odds(axis, line).abs();
        lines.retain(|line| sureness(line) < DOUBTFUL);
        lines.sort_by(|a, b| sureness(a).total_cmp(&sureness(b)));
        lines.truncate(MAX_TRIES);
        lines
    }

    /// A merge is judged by its edges alone, which is quick, and so all of them together must still
    /// gain once the rows and columns that they hide are paid for.
    fn optimise_cells(&self, structure: &mut Structure, taken: &mut dyn FnMut(&Structure)) {
        let mut merged = structure.clone();
        merged.merge_and_split();
        let has_spans = merged.spans().next().is_some();
        if has_spans && self.log_probability(&merged) > self.log_probability(structure) {
            *structure = merged;
            taken(structure);
        }
    }
}
