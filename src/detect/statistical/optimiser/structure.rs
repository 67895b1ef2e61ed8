//! A table's rows, columns and cells within its lattice, and the search for the cells that span.

use super::super::axis::ROWS_FIRST;
use super::super::lattice::Lattice;
use super::super::network::log_probability;
use crate::page::Rect;
use crate::page::analysis::grid::{Axis, ByAxis, Slots};
use crate::page::analysis::occupancy::Occupancy;

/// A move must gain this much, so that rounding cannot make a search go round in circles.
pub(super) const LEAST_GAIN: f32 = 1e-2;
/// The widest gap between the words of one text, and between its lines.
const WIDEST_GAP: ByAxis<f32> = ByAxis { x: 1.8, y: 1.5 };

#[derive(Clone)]
pub(crate) struct Structure {
    /// The numbers of the lattice's lines that are kept, the outer ones included.
    pub lines: ByAxis<Vec<usize>>,
    /// The cells that span. One that has been merged or split away is empty.
    spans: Vec<Slots>,
    owners: Occupancy,
    /// By inner line and then along it: the log-odds that a cell reaches across.
    odds: ByAxis<Vec<Vec<f32>>>,
    /// The hull of the text in each slot, row by row.
    texts: Vec<Option<Rect>>,
    apart_cost: f32,
}

/// The edge between two slots, as it has been decided.
pub(super) struct DecidedEdge {
    /// That it is right to be spanned, or right not to be.
    pub odds: f32,
    /// How many of the two slots, or else of their cells, hold text.
    pub texts: usize,
    /// It lies in a row with only one text.
    pub is_in_lone_row: bool,
}

/// The lines that run through a block of slots.
fn inner_lines(slots: &Slots) -> impl Iterator<Item = (Axis, usize)> {
    let lines = |axis| (slots[axis].start + 1..slots[axis].end).map(move |line| (axis, line));
    ROWS_FIRST.into_iter().flat_map(lines)
}

impl Structure {
    /// One in which no cell spans.
    pub(super) fn new(
        lattice: &Lattice,
        lines: ByAxis<Vec<usize>>,
        odds: ByAxis<Vec<Vec<f32>>>,
        apart_cost: f32,
    ) -> Self {
        let (rows, columns) = (lines.y.len() - 1, lines.x.len() - 1);
        let owners = Occupancy::new(rows, columns);
        let texts = vec![None; rows * columns];
        let mut structure = Self { lines, spans: Vec::new(), owners, odds, texts, apart_cost };
        for entry in &lattice.entries {
            let cell = structure.cell_at(&entry.strips);
            entry.area.add_to(&mut structure.texts[cell.y.start * columns + cell.x.start]);
        }
        structure
    }

    pub(crate) fn size(&self, axis: Axis) -> usize {
        self.lines[axis].len() - 1
    }

    /// The cell that holds a slot of the lattice.
    pub(crate) fn cell_at(&self, strips: &ByAxis<usize>) -> Slots {
        let ByAxis { x, y } = ByAxis::from_fn(|axis| {
            self.lines[axis].partition_point(|&line| line <= strips[axis]) - 1
        });
        match self.owners.owner(y, x) {
            Some(span) => self.spans[span].clone(),
            None => Slots { x: x..x + 1, y: y..y + 1 },
        }
    }

    pub(crate) fn spans(&self) -> impl Iterator<Item = &Slots> {
        self.spans.iter().filter(|span| span.count() > 0)
    }

    /// The log-probability that just these edges are spanned.
    pub(super) fn edge_terms(&self) -> f32 {
        let edges = self.odds.y.iter().chain(&self.odds.x).flatten();
        let unspanned: f32 = edges.map(|odds| log_probability(-odds)).sum();
        // Spanning an edge changes its term by just its log-odds.
        unspanned + self.spans().map(|span| self.gain_of(span)).sum::<f32>()
    }

    /// Those on the inner lines of `axis`.
    pub(super) fn edges(&self, axis: Axis) -> Vec<DecidedEdge> {
        let columns = self.size(Axis::X);
        let in_row =
            Vec::from_iter(self.texts.chunks(columns).map(|row| row.iter().flatten().count()));
        let mut edges = Vec::new();
        for (before, line) in self.odds[axis].iter().enumerate() {
            for (along, &odds) in line.iter().enumerate() {
                let slots = [before, before + 1].map(|strip| axis.pair(strip, along));
                let owners = slots.each_ref().map(|slot| self.owners.owner(slot.y, slot.x));
                let is_spanned = owners[0].is_some() && owners[0] == owners[1];
                let texts =
                    slots.iter().filter(|slot| self.texts[slot.y * columns + slot.x].is_some());
                edges.push(DecidedEdge {
                    odds: if is_spanned { odds } else { -odds },
                    texts: texts.count().max(usize::from(owners != [None, None])),
                    is_in_lone_row: in_row[slots[0].y] == 1,
                });
            }
        }
        edges
    }

    /// What it gains to make `slots` one cell: the log-odds of the edges inside, less a cost for
    /// each further text.
    fn gain_of(&self, slots: &Slots) -> f32 {
        let edges: f32 = inner_lines(slots).map(|(axis, line)| self.along(axis, line, slots)).sum();
        edges - self.apart_cost * self.gaps(slots)
    }

    /// The summed log-odds of the edges on a line within `slots`.
    fn along(&self, axis: Axis, line: usize, slots: &Slots) -> f32 {
        self.odds[axis][line - 1][slots[axis.across()].clone()].iter().sum()
    }

    /// The number of gaps between the texts in `slots` that are too wide for those within one text.
    fn gaps(&self, slots: &Slots) -> f32 {
        let row = |row: usize| &self.texts[row * self.size(Axis::X)..][slots.x.clone()];
        let mut texts: Vec<Rect> = slots.y.clone().flat_map(row).flatten().copied().collect();
        let mut gaps = 0.0;
        for axis in ROWS_FIRST {
            texts.sort_by(|a, b| axis.extent(a).start.total_cmp(&axis.extent(b).start));
            let mut end = texts.first().map_or(0.0, |text| axis.extent(text).end);
            for extent in texts.iter().map(|text| axis.extent(text)) {
                gaps += f32::from(extent.start - end > WIDEST_GAP[axis]);
                end = end.max(extent.end);
            }
        }
        gaps
    }

    /// Merges cells across the likeliest edges first, and splits them, until neither gains.
    pub(super) fn merge_and_split(&mut self) {
        let mut likely = Vec::new();
        for axis in ROWS_FIRST {
            for (before, line) in self.odds[axis].iter().enumerate() {
                for (along, &odds) in line.iter().enumerate().filter(|(_, odds)| **odds > 0.0) {
                    likely.push((odds, axis.pair(before..before + 2, along..along + 1)));
                }
            }
        }
        likely.sort_by(|(a, _), (b, _)| b.total_cmp(a));
        let mut has_moved = true;
        while has_moved {
            has_moved = false;
            for (_, slots) in &likely {
                has_moved |= self.merge(slots.clone());
            }
            for span in 0..self.spans.len() {
                has_moved |= self.split(span);
            }
        }
    }

    /// Makes one cell of all that `slots` touch, if that gains.
    fn merge(&mut self, mut slots: Slots) -> bool {
        let parts = loop {
            let mut parts = Vec::from_iter(self.owners.owners(slots.y.clone(), slots.x.clone()));
            parts.sort_unstable();
            parts.dedup();
            let hull =
                parts.iter().fold(slots.clone(), |hull, &part| hull.union(&self.spans[part]));
            if hull == slots {
                break parts;
            }
            slots = hull;
        };
        let before: f32 = parts.iter().map(|&part| self.gain_of(&self.spans[part])).sum();
        let gains = self.gain_of(&slots) - before > LEAST_GAIN;
        if gains {
            for part in parts {
                self.spans[part] = Slots::default();
            }
            self.add(slots);
        }
        gains
    }

    /// Cuts a cell in two along its least likely line, if that gains.
    fn split(&mut self, span: usize) -> bool {
        let slots = &self.spans[span];
        let cut = |(axis, line): (Axis, usize)| {
            let (mut first, mut second) = (slots.clone(), slots.clone());
            first[axis].end = line;
            second[axis].start = line;
            let gaps = self.gaps(slots) - (self.gaps(&first) + self.gaps(&second));
            (self.apart_cost * gaps - self.along(axis, line, slots), [first, second])
        };
        let best = inner_lines(slots).map(cut).max_by(|(a, _), (b, _)| a.total_cmp(b));
        let Some((_, halves)) = best.filter(|(gain, _)| *gain > LEAST_GAIN) else { return false };
        self.spans[span] = Slots::default();
        for half in halves {
            self.add(half);
        }
        true
    }

    fn add(&mut self, slots: Slots) {
        self.owners.set(slots.y.clone(), slots.x.clone(), Some(self.spans.len()));
        self.spans.push(slots);
    }
}
