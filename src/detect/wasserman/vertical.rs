//! Vertical ranges of potential table regions, from the horizontal projection profile (§2.5).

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

    /// The entries in each range that the automaton accepts. A range begins and ends with entries
    /// side by side. Between them it may have a few runs of one entry, such as headings or wrapped
    /// lines, but no gap that parts tables.
    pub(super) fn ranges<'a>(&self, entries: &[&'a Piece]) -> Vec<Vec<&'a Piece>> {
        let mut runs = profile(entries);
        runs.retain(|run| run.length() >= self.noise);
        let mut accepted = Vec::new();
        for band in runs.chunk_by(|a, b| b.extent.start - a.extent.end < self.table_gap) {
            let side_by_side: Vec<usize> =
                (0..band.len()).filter(|&run| band[run].count > 1).collect();
            for range in side_by_side.chunk_by(|above, below| below - above - 1 <= self.lone_rows) {
                let rows: usize = range.iter().map(|&run| self.rows_in(&band[run])).sum();
                if rows >= self.least_rows {
                    let extent =
                        band[range[0]].extent.start..band[range[range.len() - 1]].extent.end;
                    let inside = |entry: &&Piece| extent.contains(&entry.bounds.center_y());
                    accepted.push(entries.iter().copied().filter(inside).collect());
                }
            }
        }
        accepted
    }

    /// Rows that touch are one run, so they are counted by its height.
    fn rows_in(&self, run: &Step) -> usize {
        (run.length() / (self.row_height + self.line_gap)).max(1.0) as usize
    }
}

fn profile(entries: &[&Piece]) -> Vec<Step> {
    runs(&project(entries.iter().map(|entry| entry.bounds.y0..entry.bounds.y1)))
}
