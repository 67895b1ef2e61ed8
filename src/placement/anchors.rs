//! Grows a grid from one cell, giving each further cell the occurrence of its text that lines up
//! with those placed before. That is what tells equal values apart. Lengths are in text heights.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::chains::{Chain, Chains};
use super::view::Folded;
use crate::page::Rect;
use crate::page::analysis::grid::{AXES, Axis, ByAxis, Slots};

/// So many rows in a row may lack any text that can be matched.
const MAX_SKIPPED_ROWS: usize = 4;
/// How far from the cells placed so far a new row may lie, and how much further for each row that
/// is passed over or for a text that is too long to occur by chance.
const ROW_GAP: f32 = 4.0;
const SKIPPED_ROW: f32 = 3.0;
const LONG_TEXT: (usize, f32) = (12, 12.0);
/// How far a cell may lie from the others of its row, and of its column.
const MAX_OFFSETS: ByAxis<f32> = ByAxis { y: 3.0, x: 15.0 };
/// Neighbours may overlap by this much, as tall brackets do.
const SLACK: f32 = 0.5;
/// The cost of passing over a row or column, and of lying out of line. Each outweighs any gap.
const SKIPPING: f32 = 30.0;
const OUT_OF_LINE: f32 = 200.0;

/// A cell of the truth that has text.
pub(super) struct Wanted {
    pub slots: Slots,
    pub text: Folded,
}

/// Negative if they overlap.
pub(super) fn gap(a: &Range<f32>, b: &Range<f32>) -> f32 {
    a.start.max(b.start) - a.end.min(b.end)
}

/// The index of the first of `cells` that starts in `row` or below it.
pub(super) fn first_in(cells: &[Wanted], row: usize) -> usize {
    cells.partition_point(|cell| cell.slots.y.start < row)
}

pub(super) struct Anchors<'a> {
    /// By row and then by column.
    cells: &'a [Wanted],
    chains: &'a Chains<'a>,
    header_rows: usize,
    /// Each placed cell with its occurrence.
    pub placed: Vec<(usize, Rc<Chain>)>,
    /// The rows of those below the header.
    pub body: Option<Range<usize>>,
    is_placed: FxHashSet<usize>,
    taken: FxHashSet<usize>,
    /// By axis and by row or column: indices into `placed`.
    lines: ByAxis<BTreeMap<usize, Vec<usize>>>,
    hull: Rect,
}

impl<'a> Anchors<'a> {
    /// `seed` is one of `cells` with an occurrence of its text.
    pub(super) fn grow(
        cells: &'a [Wanted],
        chains: &'a Chains<'a>,
        header_rows: usize,
        seed: (usize, Rc<Chain>),
    ) -> Self {
        let mut this = Self {
            cells,
            chains,
            header_rows,
            placed: Vec::new(),
            body: None,
            is_placed: FxHashSet::default(),
            taken: FxHashSet::default(),
            lines: Default::default(),
            hull: seed.1.area,
        };
        this.place(seed);
        while this.step() {}
        this
    }

    /// Places every cell whose row and column both show where it is, or else the surest other one.
    fn step(&mut self) -> bool {
        let body = self.body.clone().unwrap_or(self.header_rows..self.header_rows);
        let first_in = |row: usize| first_in(self.cells, row);
        let from = body.start.saturating_sub(MAX_SKIPPED_ROWS).max(self.header_rows);
        let near = first_in(from)..first_in(body.end + MAX_SKIPPED_ROWS);
        let mut open: Vec<usize> = (0..first_in(self.header_rows)).chain(near).collect();
        open.retain(|cell| !self.is_placed.contains(cell));
        // "5 (3.2)" gets its words before "5" can take one.
        open.sort_by_key(|&cell| std::cmp::Reverse(self.cells[cell].text.key.len()));
        let (count, mut surest) = (self.placed.len(), None);
        for cell in open {
            let chains = self.chains.of(&self.cells[cell].text.key);
            let costs = chains.iter().filter_map(|it| Some((self.cost(cell, it)?, it.clone())));
            match costs.min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some((cost, chain)) if cost < 0.0 => self.place((cell, chain)),
                Some((cost, chain)) if surest.as_ref().is_none_or(|(least, _)| cost < *least) => {
                    surest = Some((cost, (cell, chain)));
                }
                _ => {}
            }
        }
        if let Some((_, choice)) = surest.filter(|_| self.placed.len() == count) {
            self.place(choice);
        }
        self.placed.len() > count
    }

    fn place(&mut self, (cell, chain): (usize, Rc<Chain>)) {
        let slots = &self.cells[cell].slots;
        for axis in AXES {
            for line in slots[axis].clone() {
                self.lines[axis].entry(line).or_default().push(self.placed.len());
            }
        }
        if slots.y.start >= self.header_rows {
            // A cell that spans may go on on the next page, so only its first row is known to be here.
            let (row, body) = (slots.y.start, self.body.get_or_insert(slots.y.start..0));
            *body = body.start.min(row)..body.end.max(row + 1);
        }
        self.is_placed.insert(cell);
        self.taken.extend(&chain.words);
        self.hull = self.hull.union(&chain.area);
        self.placed.push((cell, chain));
    }

    /// Negative if both its row and its column vouch for it, and `None` if it cannot be.
    fn cost(&self, cell: usize, chain: &Chain) -> Option<f32> {
        if chain.words.iter().any(|word| self.taken.contains(word)) {
            return None;
        }
        let slots = &self.cells[cell].slots;
        let offsets = ByAxis {
            y: self.offset(slots, chain, Axis::Y)?,
            x: self.offset(slots, chain, Axis::X)?,
        };
        let doubt = 4.0 * chain.doubt + 3.0 / chain.matched as f32;
        let other = match [offsets.y, offsets.x].map(|offset| offset.is_some_and(|it| it < 0.0)) {
            [true, true] => return Some(doubt - OUT_OF_LINE),
            [true, false] => Axis::X,
            [false, true] => Axis::Y,
            [false, false] => return None,
        };
        match offsets[other] {
            Some(offset) => (offset < MAX_OFFSETS[other]).then_some(OUT_OF_LINE + offset + doubt),
            None => Some(self.cost_of_new_line(slots, chain, other)? + doubt),
        }
    }

    /// The gap to the placed cells of its row or column, if there are any. `None` if it is out of
    /// order among them.
    fn offset(&self, slots: &Slots, chain: &Chain, axis: Axis) -> Option<Option<f32>> {
        let (along, mut band) = (axis.across().extent(&chain.area), None::<Rect>);
        for &index in self.lines[axis].range(slots[axis].clone()).flat_map(|(_, line)| line) {
            let (mate, area) = (self.placed[index].0, &self.placed[index].1.area);
            let (theirs, place) = (&self.cells[mate].slots, axis.across().extent(area));
            let is_before = theirs[axis.across()].start < slots[axis.across()].start;
            let [first, second] = if is_before { [&place, &along] } else { [&along, &place] };
            if first.end > second.start + SLACK || first.start >= second.start {
                return None;
            }
            if slots[axis].start <= theirs[axis].start && theirs[axis].end <= slots[axis].end {
                area.add_to(&mut band);
            }
        }
        // A cell under a heading of several columns has only that to go by.
        let wider = || {
            let mates =
                self.lines[axis].get(&slots[axis].start)?.iter().filter(|_| axis == Axis::X);
            Rect::hull(mates.map(|&index| self.placed[index].1.area))
                .filter(|area| gap(&axis.extent(area), &axis.extent(&chain.area)) < 0.0)
                .filter(|_| !self.lines.y.contains_key(&slots.y.start))
        };
        Some(band.or_else(wider).map(|it| gap(&axis.extent(&it), &axis.extent(&chain.area))))
    }

    /// For the first cell of a row or column: by how far it lies from the nearest that has one.
    fn cost_of_new_line(&self, slots: &Slots, chain: &Chain, axis: Axis) -> Option<f32> {
        let (own, lines) = (axis.extent(&chain.area), &self.lines[axis]);
        let band = |skipped: usize, line: &[usize]| {
            let placed = line.iter().map(|&index| &self.placed[index]);
            let alone = placed.filter(|(cell, _)| self.cells[*cell].slots[axis].len() == 1);
            Some((skipped, axis.extent(&Rect::hull(alone.map(|(_, chain)| chain.area))?)))
        };
        let Range { start, end } = slots[axis];
        let before = lines.range(..start).rev().find_map(|(at, line)| band(start - 1 - at, line));
        let after = lines.range(end..).find_map(|(at, line)| band(at - end, line));
        if before.as_ref().is_some_and(|(_, it)| own.start < it.start + SLACK)
            || after.as_ref().is_some_and(|(_, it)| own.start > it.start - SLACK)
        {
            return None;
        }
        let whole = axis.extent(&self.hull);
        let nearest = before.into_iter().chain(after).min_by_key(|(skipped, _)| *skipped);
        let (skipped, neighbor) = nearest.unwrap_or((0, whole.clone()));
        // A repeated header stands right over whichever row the page starts with.
        let skipped = skipped.min(MAX_SKIPPED_ROWS);
        let is_long = chain.matched >= LONG_TEXT.0 && chain.doubt < 2.0;
        let reach =
            ROW_GAP + SKIPPED_ROW * skipped as f32 + if is_long { LONG_TEXT.1 } else { 0.0 };
        let distance = gap(&own, &neighbor).max(0.0);
        // Columns lie further apart than rows, and any distance may part two.
        let is_row = axis == Axis::Y;
        let cost = SKIPPING * skipped as f32 + if is_row { distance } else { distance / 4.0 };
        (!is_row || gap(&own, &whole) < reach).then_some(cost)
    }
}
