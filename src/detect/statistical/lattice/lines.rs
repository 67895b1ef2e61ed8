//! Lays a lattice over a region.

use super::super::axis::strip_at;
use super::super::layout::Layout;
use super::super::logits::Logits;
use super::super::network::Links;
use super::super::region::Region;
use super::super::separators::{Voting, find_separators};
use super::valleys::{is_through_peak, valleys};
use crate::page::analysis::grid::{Axis, ByAxis};
use crate::page::analysis::projection::steps;
use crate::page::{MAX_GRID_SLOTS, Rect};

/// Added to each pair's vote for a line. A line too many costs little, as the grid network can
/// drop it, and one too few can never be mended.
pub(crate) const LINE_BIAS: f32 = 3.5;
/// So that a row of headings that all span still gets its line.
const LEAST_SHARE_OF_VOTE: f32 = 0.3;
/// Rules this close are one line, and a shorter rule is none.
const SAME_LINE: f32 = 0.9;
const MIN_RULE: f32 = 0.9;
/// No text fits between lines this close, so what lies there is a crumb of a rule.
const NO_ROOM: f32 = 0.3;
/// Headings cross the gaps between columns, but text that crosses one between rows is most often
/// the base of a superscript and a subscript.
const VALLEY_DEPTH: ByAxis<f32> = ByAxis { x: 0.34, y: 0.0 };
/// Each slot takes about a kilobyte in the network.
const MAX_SLOTS: usize = MAX_GRID_SLOTS / 4;
/// Up, down, left and right.
pub(crate) const NEIGHBORS: usize = 4;

/// A strip is one row or column of the lattice. Its slots are numbered row by row.
pub(crate) struct Lattice {
    /// Rising, the outer ones included.
    pub lines: ByAxis<Vec<f32>>,
    pub entries: Vec<Entry>,
}

/// A phrase, with the strips that hold its centre.
pub(crate) struct Entry {
    pub phrase: usize,
    pub area: Rect,
    pub strips: ByAxis<usize>,
}

impl Lattice {
    /// `None` if it would be too large.
    pub(in super::super) fn new(
        layout: &Layout,
        logits: &Logits,
        region: &Region,
        frame: Rect,
        line_bias: f32,
    ) -> Option<Self> {
        let lines = ByAxis::from_fn(|axis| {
            let cores = region.phrases.iter().map(|&phrase| axis.core(logits.area(phrase)));
            let profile = steps(cores);
            let valleys = valleys(&profile, VALLEY_DEPTH[axis]);
            let voting = Voting { bias: line_bias, least_share: LEAST_SHARE_OF_VOTE };
            let mut voted = find_separators(layout, logits, region, axis, voting);
            voted.retain(|&line| !is_through_peak(&profile, line, &valleys));
            all_lines(layout, logits, region, axis, axis.view(frame), [valleys, voted].concat())
        });
        let entry = |&phrase: &usize| {
            let strips =
                ByAxis::from_fn(|axis| strip_at(&lines[axis], logits.center(phrase, axis)));
            Entry { phrase, area: logits.area(phrase), strips }
        };
        let entries = region.phrases.iter().map(entry).collect();
        (lines.x.len() * lines.y.len() <= MAX_SLOTS).then_some(Self { lines, entries })
    }

    /// Its number of strips.
    pub(crate) fn size(&self, axis: Axis) -> usize {
        self.lines[axis].len() - 1
    }

    pub(crate) fn slot_count(&self) -> usize {
        self.size(Axis::X) * self.size(Axis::Y)
    }

    pub(crate) fn slot_at(&self, strips: &ByAxis<usize>) -> usize {
        strips.y * self.size(Axis::X) + strips.x
    }

    pub(super) fn strips_of(&self, slot: usize) -> ByAxis<usize> {
        ByAxis { x: slot % self.size(Axis::X), y: slot / self.size(Axis::X) }
    }

    /// The slot in `strip` of `axis`, `along` it.
    pub(crate) fn slot(&self, axis: Axis, strip: usize, along: usize) -> usize {
        self.slot_at(&axis.pair(strip, along))
    }

    pub(super) fn slots_in(&self, axis: Axis, strip: usize) -> impl Iterator<Item = usize> {
        (0..self.size(axis.across())).map(move |along| self.slot(axis, strip, along))
    }

    pub(super) fn area_of(&self, slot: usize) -> Rect {
        let ByAxis { x, y } = self.strips_of(slot);
        Rect::new(self.lines.x[x], self.lines.y[y], self.lines.x[x + 1], self.lines.y[y + 1])
    }

    pub(in super::super) fn links(&self) -> Links {
        let (rows, columns) = (self.size(Axis::Y) as u32, self.size(Axis::X) as u32);
        let each =
            |neighbor: &dyn Fn(u32) -> Option<u32>| (0..rows * columns).map(neighbor).collect();
        let forwards: Vec<u32> = (0..rows * columns).collect();
        let backwards: Vec<u32> = forwards.iter().rev().copied().collect();
        Links {
            neighbors: vec![
                each(&|slot| slot.checked_sub(columns)),
                each(&|slot| (slot / columns + 1 < rows).then_some(slot + columns)),
                each(&|slot| (slot % columns > 0).then(|| slot - 1)),
                each(&|slot| (slot % columns + 1 < columns).then_some(slot + 1)),
            ],
            orders: vec![forwards.clone(), backwards.clone(), forwards, backwards],
        }
    }
}

/// A line on every rule, and the first of `unruled` in every other gap between phrases. `frame` is
/// turned so that they are horizontal.
fn all_lines(
    layout: &Layout,
    logits: &Logits,
    region: &Region,
    axis: Axis,
    frame: Rect,
    mut unruled: Vec<f32>,
) -> Vec<f32> {
    let mut centers =
        Vec::from_iter(region.phrases.iter().map(|&phrase| logits.center(phrase, axis)));
    centers.sort_by(f32::total_cmp);
    let gap_of = |line: f32| centers.partition_point(|&center| center < line);
    let is_same =
        |a: f32, b: f32| (b - a).abs() < if gap_of(a) == gap_of(b) { SAME_LINE } else { NO_ROOM };

    let mut rules: Vec<Rect> = layout.rules(axis).touching(frame).collect();
    rules.retain(|rule| rule.overlap_x(&frame) > MIN_RULE);
    rules.sort_by(|a, b| a.center_y().total_cmp(&b.center_y()));
    let mut ruled = Vec::new();
    for near in rules.chunk_by(|a, b| is_same(a.center_y(), b.center_y())) {
        let longest = near.iter().max_by(|a, b| a.width().total_cmp(&b.width()));
        ruled.extend(longest.map(Rect::center_y));
    }
    ruled.retain(|&line| {
        (frame.y0..frame.y1).contains(&line) && !is_same(frame.y0, line) && !is_same(line, frame.y1)
    });

    let ruled_gaps: Vec<usize> = ruled.iter().map(|&line| gap_of(line)).collect();
    unruled.sort_by_key(|line| gap_of(*line));
    unruled.dedup_by_key(|line| gap_of(*line));
    unruled.retain(|&line| {
        let gap = gap_of(line);
        let next_rule = ruled.get(ruled.partition_point(|&rule| rule < line - NO_ROOM));
        let is_on_rule = next_rule.is_some_and(|&rule| rule < line + NO_ROOM);
        (1..centers.len()).contains(&gap) && ruled_gaps.binary_search(&gap).is_err() && !is_on_rule
    });
    let mut inner = [ruled, unruled].concat();
    inner.sort_by(f32::total_cmp);
    [vec![frame.y0], inner, vec![frame.y1]].concat()
}
