//! What the grid network should say of a lattice that lies over a true table.

use std::ops::Range;

use super::super::lattice::{Lattice, OUTPUTS, line_output, merge_output, strip_at};
use super::sample::Targets;
use crate::page::{Rect, Table};

/// Every slot along a line answers for it, so each counts for less than its edge does.
const LINE_WEIGHT: f32 = 2.5;
/// A table of this many slots has the weight 1. A small one counts as much as a large one when
/// results are scored, so its slots weigh more.
const USUAL_SLOTS: f32 = 50.0;

/// What is left of the weight of markup that gives way. It still settles what other pages never show.
const GIVING_WAY: f32 = 0.1;

/// A true table's grid.
#[derive(Clone)]
pub(super) struct GridTruth {
    /// In the page's units, the outer ones included. Either has none if the truth does not place it.
    pub lines: [Vec<f32>; 2],
    counts: [usize; 2],
    /// The cell of each slot, row by row.
    owners: Vec<Option<u32>>,
}

impl GridTruth {
    /// `None` if its cells are unknown.
    pub(super) fn of(table: &Table) -> Option<Self> {
        let owners = table.slots().ok().filter(|_| !table.cells.is_empty())?;
        let lines = [false, true].map(|of_columns| {
            let mut lines = vec![None; 1 + if of_columns { table.columns } else { table.rows }];
            for (cell, area) in table.cells.iter().filter_map(|cell| Some((cell, cell.grid_box?))) {
                let (slots, Rect { y0, y1, .. }) = if of_columns {
                    (cell.columns(), area.transposed())
                } else {
                    (cell.rows(), area)
                };
                (lines[slots.start], lines[slots.end]) = (Some(y0), Some(y1));
            }
            lines.into_iter().collect::<Option<Vec<f32>>>().unwrap_or_default()
        });
        let owners = owners.into_iter().map(|owner| owner.map(|it| it as u32)).collect();
        Some(Self { lines, counts: [table.rows, table.columns], owners })
    }

    /// `slots` has the true rows and columns of a phrase, and `unit` is the text height.
    pub(super) fn targets(
        &self,
        lattice: &Lattice,
        unit: f32,
        slots: impl Fn(usize) -> Option<[Range<usize>; 2]>,
    ) -> Targets {
        let [rows, columns] = [0, 1].map(|axis| self.strips(lattice, axis, unit, &slots));
        let owner =
            |row: usize, column: usize| self.owners[rows[row] * self.counts[1] + columns[column]];
        let mut targets = Targets::new(rows.len() * columns.len(), OUTPUTS);
        let weight = (USUAL_SLOTS / (rows.len() * columns.len()) as f32).sqrt().clamp(0.3, 2.0);
        for (axis, strips) in [&rows, &columns].into_iter().enumerate() {
            let count = lattice.strips(1 - axis);
            for (line, pair) in strips.windows(2).enumerate() {
                let is_real = pair[0] != pair[1];
                for along in 0..count {
                    let slot = lattice.slot(axis, line, along);
                    targets.set(
                        slot,
                        line_output(axis),
                        Some(is_real),
                        weight * (LINE_WEIGHT / count as f32).sqrt(),
                    );
                    let [a, b] = [line, line + 1]
                        .map(|it| if axis == 0 { owner(it, along) } else { owner(along, it) });
                    targets.set(slot, merge_output(axis), is_real.then_some(a == b), weight);
                }
            }
        }
        targets
    }

    /// The true row or column of each strip. One that holds only texts which span goes with the
    /// strip before it, so that of two lines around such a text the second is always the real one.
    fn strips(
        &self,
        lattice: &Lattice,
        axis: usize,
        unit: f32,
        slots: impl Fn(usize) -> Option<[Range<usize>; 2]>,
    ) -> Vec<usize> {
        let mut starts = vec![None; lattice.strips(axis)];
        for (strip, own) in
            lattice.phrases.iter().filter_map(|(it, strips)| Some((strips[axis], slots(*it)?)))
        {
            starts[strip] = starts[strip].max(Some(own[axis].start));
        }
        let (lines, truth) = (&lattice.lines[axis], &self.lines[axis]);
        let mut last = 0;
        let index = |(strip, start): (usize, Option<usize>)| {
            let placed = || {
                (!truth.is_empty())
                    .then(|| strip_at(truth, unit * (lines[strip] + lines[strip + 1]) / 2.0))
            };
            last = last.max(start.or_else(placed).unwrap_or(0));
            last
        };
        starts.into_iter().enumerate().map(index).collect()
    }
}

/// Lessens the weight of every edge beside a blank slot. Whether a heading spans over that is up to
/// whoever marks the table up, and generated pages would otherwise outvote the user's.
pub(super) fn discount_blank_spans(targets: &mut Targets, lattice: &Lattice) {
    let mut has_text = vec![false; lattice.strips(0) * lattice.strips(1)];
    for (_, [row, column]) in &lattice.phrases {
        has_text[lattice.slot(0, *row, *column)] = true;
    }
    for axis in [0, 1] {
        for line in 0..lattice.strips(axis) - 1 {
            for along in 0..lattice.strips(1 - axis) {
                let [before, after] = [line, line + 1].map(|it| lattice.slot(axis, it, along));
                if !(has_text[before] && has_text[after]) {
                    targets.weights[[before, merge_output(axis)]] *= GIVING_WAY;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_spans_over_blank_slots_give_way() {
        // Two rows and two columns, of which the bottom left is blank.
        let phrases = vec![(0, [0, 0]), (1, [0, 1]), (2, [1, 1])];
        let lattice = Lattice { lines: [(); 2].map(|()| vec![0.0, 1.0, 2.0]), phrases };
        let mut targets = Targets::new(4, OUTPUTS);
        targets.weights.fill(1.0);
        discount_blank_spans(&mut targets, &lattice);
        let lessened = targets.weights.indexed_iter().filter(|(_, weight)| **weight < 1.0);
        let lessened: Vec<_> = lessened.map(|(place, _)| place).collect();
        assert_eq!(lessened, [(0, merge_output(0)), (2, merge_output(1))]);
    }
}
