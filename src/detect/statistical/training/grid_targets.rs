//! What the grid network should say of a lattice that lies over a true table.

use super::super::axis::{ROWS_FIRST, strip_at};
use super::super::lattice::{LINE_OUTPUT, Lattice, MERGE_OUTPUT, OUTPUTS};
use super::super::layout::Layout;
use super::targets::{Targets, weight_by_size};
use crate::page::analysis::grid::{Axis, ByAxis, Slots};
use crate::page::{Rect, Table};

/// Every slot along a line answers for it, so each counts for less than its edge does.
const LINE_WEIGHT: f32 = 2.5;
/// In the loss for spans over blank slots, a generated table weighs this much and one of the user's
/// 1. That is enough to settle what the user's pages never show.
const GENERATED_SPAN_WEIGHT: f32 = 0.1;

/// In text heights: a rule lies no further than this from its true line.
const PAST_RULE: f32 = 0.2;

/// A true table's grid.
#[derive(Clone)]
pub(crate) struct GridTruth {
    /// In the page's units, the outer ones included. Either has none if the truth does not place it.
    pub lines: ByAxis<Vec<f32>>,
    pub columns: usize,
    /// The cell of each slot, row by row.
    pub owners: Vec<Option<u32>>,
}

impl GridTruth {
    /// `None` if its cells are unknown.
    pub(super) fn of(table: &Table) -> Option<Self> {
        let owners = table.slots().ok().filter(|_| !table.cells.is_empty())?;
        let owners = owners.into_iter().map(|owner| owner.map(|cell| cell as u32)).collect();
        let size = ByAxis { x: table.columns, y: table.rows };
        let lines = ByAxis::from_fn(|axis| {
            let mut lines = vec![None; size[axis] + 1];
            for cell in &table.cells {
                let Some(area) = &cell.grid_box else { continue };
                let slots = &Slots::of(cell)[axis];
                lines[slots.start] = Some(axis.extent(area).start);
                lines[slots.end] = Some(axis.extent(area).end);
            }
            lines.into_iter().collect::<Option<Vec<f32>>>().unwrap_or_default()
        });
        Some(Self { lines, columns: table.columns, owners })
    }

    /// `slots` has the true rows and columns of a phrase.
    pub(super) fn targets<'a>(
        &self,
        lattice: &Lattice,
        layout: &Layout,
        slots: impl Fn(usize) -> Option<&'a Slots>,
    ) -> Targets {
        let truth = ByAxis::from_fn(|axis| self.true_strips(lattice, axis, layout, &slots));
        let owner = |at: ByAxis<usize>| self.owners[truth.y[at.y] * self.columns + truth.x[at.x]];
        let mut targets = Targets::new(lattice.slot_count(), OUTPUTS);
        let weight = weight_by_size(lattice.slot_count()).clamp(0.3, 2.0);
        for axis in ROWS_FIRST {
            let count = lattice.size(axis.across());
            let line_weight = weight * (LINE_WEIGHT / count as f32).sqrt();
            for strip in 0..lattice.size(axis) - 1 {
                let is_real = truth[axis][strip] != truth[axis][strip + 1];
                for along in 0..count {
                    let slot = lattice.slot(axis, strip, along);
                    let spans =
                        owner(axis.pair(strip, along)) == owner(axis.pair(strip + 1, along));
                    targets.set(slot, LINE_OUTPUT[axis], Some(is_real), line_weight);
                    targets.set(slot, MERGE_OUTPUT[axis], is_real.then_some(spans), weight);
                }
            }
        }
        targets
    }

    /// The true row or column of each strip. One that holds only texts which span goes with the
    /// strip before it, so that of two lines around such a text the second is the real one,
    /// unless the first is ruled.
    fn true_strips<'a>(
        &self,
        lattice: &Lattice,
        axis: Axis,
        layout: &Layout,
        slots: impl Fn(usize) -> Option<&'a Slots>,
    ) -> Vec<usize> {
        let mut by_text = vec![None; lattice.size(axis)];
        for entry in &lattice.entries {
            let start = &mut by_text[entry.strips[axis]];
            *start = slots(entry.phrase).map(|slots| slots[axis].start).max(*start);
        }
        let true_lines = &self.lines[axis];
        let by_place = |at: f32| {
            if true_lines.is_empty() { 0 } else { strip_at(true_lines, layout.unit * at) }
        };
        let across = &lattice.lines[axis.across()];
        let mut strips = Vec::new();
        let mut last = 0;
        for (sides, by_text) in lattice.lines[axis].windows(2).zip(by_text) {
            last = last.max(by_text.unwrap_or_else(|| by_place((sides[0] + sides[1]) / 2.0)));
            let line = Rect::new(across[0], sides[0], across[across.len() - 1], sides[0]);
            if layout.rules(axis).touching(line).next().is_some() {
                last = last.max(by_place(sides[0] + PAST_RULE));
            }
            strips.push(last);
        }
        strips
    }
}

/// Lessens the weight of every edge beside a blank slot. Whether a heading spans over that is up to
/// whoever marks the table up, and generated pages would otherwise outvote the user's.
pub(super) fn discount_blank_spans(targets: &mut Targets, lattice: &Lattice) {
    let mut has_text = vec![false; lattice.slot_count()];
    for entry in &lattice.entries {
        has_text[lattice.slot_at(&entry.strips)] = true;
    }
    for axis in ROWS_FIRST {
        for strip in 0..lattice.size(axis) - 1 {
            for along in 0..lattice.size(axis.across()) {
                let slot = lattice.slot(axis, strip, along);
                if !(has_text[slot] && has_text[lattice.slot(axis, strip + 1, along)]) {
                    targets.weights[[slot, MERGE_OUTPUT[axis]]] *= GENERATED_SPAN_WEIGHT;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::super::lattice::Entry;
    use super::*;

    #[test]
    fn only_spans_over_blank_slots_are_discounted() {
        // Two rows and two columns, of which the bottom left is blank.
        let entry =
            |x, y| Entry { phrase: x + y, area: Default::default(), strips: ByAxis { x, y } };
        let entries = vec![entry(0, 0), entry(1, 0), entry(1, 1)];
        let lattice = Lattice { lines: ByAxis::from_fn(|_| vec![0.0, 1.0, 2.0]), entries };
        let mut targets = Targets::new(4, OUTPUTS);
        targets.weights.fill(1.0);
        discount_blank_spans(&mut targets, &lattice);
        let lessened = targets.weights.indexed_iter().filter(|(_, weight)| **weight < 1.0);
        let lessened: Vec<_> = lessened.map(|(place, _)| place).collect();
        assert_eq!(lessened, [(0, MERGE_OUTPUT.y), (2, MERGE_OUTPUT.x)]);
    }
}
