//! Vertical ranges of potential table regions, from the horizontal projection profile (§2.5).

use std::ops::Range;

use super::parameters::Values;
use crate::page::analysis::projection::{Step, commonest, gaps, project, runs};
use crate::page::analysis::sheet::Piece;

/// Of the histograms of run lengths, in text heights.
const BIN: f32 = 0.1;

pub(super) struct Automaton {
    /// Shorter runs of 1's are erased.
    pub noise: f32,
    row_height: f32,
    /// The commonest white gap, which is the one between lines.
    line_gap: f32,
    /// Shorter gaps part rows; this one parts tables.
    table_gap: f32,
    least_rows: usize,
    lone_rows: usize,
}

enum Symbol {
    /// A run with entries side by side, and the rows that its height holds.
    Rows(Range<f32>, usize),
    /// A run with one entry: a heading within the table, or a wrapped line.
    Lone,
    TableGap,
}

enum State {
    Outside,
    /// `lone` runs of one entry have followed the last of `rows`.
    Inside {
        extent: Range<f32>,
        rows: usize,
        lone: usize,
    },
}

impl Automaton {
    /// Takes its parameters from the histograms of the whole page.
    pub(super) fn new(entries: &[&Piece], values: Values) -> Self {
        let mut runs = profile(entries);
        let height = |runs: &[Step]| {
            commonest(runs.iter().map(Step::length), BIN).unwrap_or(1.0).clamp(0.5, 2.0)
        };
        let noise = values.noise * height(&runs);
        runs.retain(|run| run.length() >= noise);
        let row_height = height(&runs);
        let between_lines = gaps(&runs).filter(|&gap| gap < 3.0 * row_height);
        let line_gap = commonest(between_lines, BIN).unwrap_or(0.0);
        Self {
            noise,
            row_height,
            line_gap,
            table_gap: line_gap + values.table_gap * row_height,
            least_rows: values.least_rows.round() as usize,
            lone_rows: values.lone_rows.round() as usize,
        }
    }

    /// The entries in each range that the automaton accepts.
    pub(super) fn ranges<'a>(&self, entries: &[&'a Piece]) -> Vec<Vec<&'a Piece>> {
        let mut accepted = Vec::new();
        let mut state = State::Outside;
        for symbol in self.symbols(entries) {
            state = match (state, symbol) {
                (State::Outside, Symbol::Rows(extent, rows)) => {
                    State::Inside { extent, rows, lone: 0 }
                }
                (State::Outside, _) => State::Outside,
                (State::Inside { extent, rows, .. }, Symbol::Rows(next, more)) => {
                    State::Inside { extent: extent.start..next.end, rows: rows + more, lone: 0 }
                }
                (State::Inside { extent, rows, lone }, Symbol::Lone) if lone < self.lone_rows => {
                    State::Inside { extent, rows, lone: lone + 1 }
                }
                (State::Inside { extent, rows, .. }, Symbol::Lone | Symbol::TableGap) => {
                    accepted.extend((rows >= self.least_rows).then_some(extent));
                    State::Outside
                }
            };
        }
        let within = |extent: Range<f32>| {
            let inside = |entry: &&Piece| extent.contains(&entry.bounds.center_y());
            entries.iter().copied().filter(inside).collect()
        };
        accepted.into_iter().map(within).collect()
    }

    fn symbols(&self, entries: &[&Piece]) -> Vec<Symbol> {
        let mut runs = profile(entries);
        runs.retain(|run| run.length() >= self.noise);
        let mut symbols = Vec::new();
        for (run, gap) in runs.iter().zip(gaps(&runs).chain([f32::INFINITY])) {
            let rows = (run.length() / (self.row_height + self.line_gap)).max(1.0) as usize;
            symbols.push(match run.count {
                1 => Symbol::Lone,
                _ => Symbol::Rows(run.extent.clone(), rows),
            });
            symbols.extend((gap >= self.table_gap).then_some(Symbol::TableGap));
        }
        symbols
    }
}

fn profile(entries: &[&Piece]) -> Vec<Step> {
    runs(&project(entries.iter().map(|entry| entry.bounds.y0..entry.bounds.y1)))
}
