//! Every line that may part a table's rows or columns, and what the grid network says of each line
//! and of each edge between two slots. This is the split-and-merge model of table structure.

mod features;
mod spans;
mod valleys;

pub(super) use features::{Edge, SLOT_FEATURES};

use valleys::Profile;

use super::layout::Layout;
use super::logits::{Logits, mean_odds};
use super::network::{Links, Matrix, Network};
use super::region::Region;
use super::separators::{AXES, Axis, Voting, find_separators};
use crate::page::{MAX_GRID_SLOTS, Rect};

/// Added to each pair's vote for a line. A line too many costs little, as the grid network can
/// drop it, and one too few can never be mended.
pub(super) const GENEROSITY: f32 = 3.5;
/// In text heights: rules this close are one line, and a shorter rule is none.
const SAME_LINE: f32 = 0.9;
const MIN_RULE: f32 = 0.9;
/// No text fits between lines this close, so what lies there is a crumb of a rule.
const NO_ROOM: f32 = 0.3;
/// By axis. Headings cross the gaps between columns, but text that crosses one between lines is
/// most often the base of a superscript and a subscript.
const VALLEY_DEPTHS: [f32; 2] = [0.0, 0.34];
/// Each slot takes about a kilobyte in the network.
const MAX_SLOTS: usize = MAX_GRID_SLOTS / 4;
/// Up, down, left and right.
pub(super) const NEIGHBORS: usize = 4;
/// For each axis: whether the line after a slot is real, and whether the slot merges across it.
pub(super) const OUTPUTS: usize = 4;

pub(super) const fn line_output(axis: usize) -> usize {
    axis
}

pub(super) const fn merge_output(axis: usize) -> usize {
    2 + axis
}

/// Everything in it is by axis: rows, then columns. A strip is one row or column of the lattice.
pub(super) struct Lattice {
    /// Rising, the outer ones included.
    pub lines: [Vec<f32>; 2],
    /// Each phrase, with the strips that hold its centre.
    pub phrases: Vec<(usize, [usize; 2])>,
}

/// A lattice with the log-odds of its parts. Inner line `i` follows strip `i`.
pub(super) struct Judged {
    pub lattice: Lattice,
    /// That each inner line is real.
    pub line_odds: [Vec<f32>; 2],
    /// By inner line and then along it: that a cell reaches across, if the line is real.
    pub merge_odds: [Vec<Vec<f32>>; 2],
    pub edges: [Vec<Vec<Edge>>; 2],
    /// Of each of the lattice's phrases.
    pub areas: Vec<Rect>,
}

impl Lattice {
    /// `None` if it would be too large.
    pub(super) fn new(
        layout: &Layout,
        logits: &Logits,
        region: &Region,
        frame: Rect,
        generosity: f32,
    ) -> Option<Self> {
        let lines =
            AXES.map(|axis| lines(layout, logits, region, axis, axis.view(frame), generosity));
        let strips = |phrase: usize| {
            [0, 1].map(|axis| {
                strip_at(&lines[axis], AXES[axis].view(logits.phrases[phrase].area).center_y())
            })
        };
        let phrases = region.phrases.iter().map(|&phrase| (phrase, strips(phrase))).collect();
        (lines[0].len() * lines[1].len() <= MAX_SLOTS).then_some(Self { lines, phrases })
    }

    pub(super) fn strips(&self, axis: usize) -> usize {
        self.lines[axis].len() - 1
    }

    /// The number of the slot in `strip` of `axis`, `along` it. Slots are numbered row by row.
    pub(super) fn slot(&self, axis: usize, strip: usize, along: usize) -> usize {
        let (row, column) = if axis == 0 { (strip, along) } else { (along, strip) };
        row * self.strips(1) + column
    }

    pub(super) fn links(&self) -> Links {
        let (rows, columns) = (self.strips(0) as u32, self.strips(1) as u32);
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

    /// What the grid network is told of each slot. Without `opinions`, that leaves out what the
    /// graph network has said.
    pub(super) fn features(&self, layout: &Layout, logits: &Logits, opinions: bool) -> Matrix {
        features::describe(self, layout, logits, opinions).0
    }

    pub(super) fn judge(self, layout: &Layout, logits: &Logits, networks: &[Network]) -> Judged {
        let (features, edges) = features::describe(&self, layout, logits, true);
        let odds = mean_odds(networks, &features, &self.links());
        let by_line = |axis: usize, output: usize| -> Vec<Vec<f32>> {
            let along = |line| {
                (0..self.strips(1 - axis))
                    .map(|it| odds[[self.slot(axis, line, it), output]])
                    .collect()
            };
            (0..self.strips(axis) - 1).map(along).collect()
        };
        let mean = |odds: Vec<f32>| odds.iter().sum::<f32>() / odds.len() as f32;
        let line_odds =
            [0, 1].map(|axis| by_line(axis, line_output(axis)).into_iter().map(mean).collect());
        let merge_odds = [0, 1].map(|axis| by_line(axis, merge_output(axis)));
        let areas = self.phrases.iter().map(|(phrase, _)| logits.phrases[*phrase].area).collect();
        Judged { areas, lattice: self, line_odds, merge_odds, edges }
    }
}

pub(super) fn strip_at(lines: &[f32], position: f32) -> usize {
    lines[1..lines.len() - 1].partition_point(|&line| line < position)
}

/// One on every rule, and one in every other gap that is a valley or that the phrases vote for. `frame` is turned so
/// that they are horizontal.
fn lines(
    layout: &Layout,
    logits: &Logits,
    region: &Region,
    axis: Axis,
    frame: Rect,
    generosity: f32,
) -> Vec<f32> {
    let mut centers: Vec<f32> =
        region.phrases.iter().map(|&it| axis.view(logits.phrases[it].area).center_y()).collect();
    centers.sort_by(f32::total_cmp);
    let gap_of = |line: f32| centers.partition_point(|&center| center < line);
    let rules = axis.rules(layout).index.touching(frame).map(|(_, rule)| rule);
    let mut rules: Vec<Rect> = rules.filter(|rule| rule.overlap_x(&frame) > MIN_RULE).collect();
    rules.sort_by(|a, b| a.center_y().total_cmp(&b.center_y()));
    let is_same =
        |a: f32, b: f32| (b - a).abs() < if gap_of(a) == gap_of(b) { SAME_LINE } else { NO_ROOM };
    let longest = |near: &[Rect]| {
        near.iter().max_by(|a, b| a.width().total_cmp(&b.width())).map(Rect::center_y)
    };
    let near = rules.chunk_by(|a, b| is_same(a.center_y(), b.center_y()));
    let mut lines: Vec<f32> = near.filter_map(longest).collect();
    lines.retain(|&line| {
        (frame.y0..frame.y1).contains(&line) && !is_same(frame.y0, line) && !is_same(line, frame.y1)
    });
    let ruled: Vec<usize> = lines.iter().map(|&line| gap_of(line)).collect();
    let mut voted = find_separators(layout, logits, region, axis, Voting::generous(generosity));
    let profile = Profile::of(region.phrases.iter().map(|&it| axis.core(logits.phrases[it].area)));
    let valleys = profile.valleys(VALLEY_DEPTHS[usize::from(axis == Axis::Columns)]);
    voted.retain(|&line| !profile.is_through_peak(line, &valleys));
    // The sort is stable, so a valley is kept where both part the same phrases.
    let mut voted = [valleys, voted].concat();
    voted.sort_by_key(|line| gap_of(*line));
    voted.dedup_by_key(|line| gap_of(*line));
    let is_new = |line: &f32| {
        (1..centers.len()).contains(&gap_of(*line)) && ruled.binary_search(&gap_of(*line)).is_err()
    };
    let is_on_rule = |line: f32| {
        lines
            .get(lines.partition_point(|rule| *rule < line - NO_ROOM))
            .is_some_and(|rule| *rule < line + NO_ROOM)
    };
    voted.retain(|line| is_new(line) && !is_on_rule(*line));
    lines.extend(voted);
    lines.sort_by(f32::total_cmp);
    [vec![frame.y0], lines, vec![frame.y1]].concat()
}
