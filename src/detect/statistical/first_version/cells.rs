//! A region → its lines and cells, with their spans.

use std::ops::Range;

use super::super::axis::{ROWS_FIRST, strip_at};
use super::super::layout::Layout;
use super::super::logits::{Logits, OfPhrase, Share};
use super::super::parameters::Values;
use super::super::record::{DraftCell, DraftTable};
use super::super::region::Region;
use super::super::separators::{Voting, find_separators};
use crate::page::analysis::grid::{AXES, Axis, ByAxis, Slots};
use crate::page::analysis::occupancy::Occupancy;
use crate::page::{MAX_GRID_SLOTS, Rect};

/// How far from a line its rule may lie.
const RULE_REACH: f32 = 0.4;
/// The summed log-odds of spanning above which two phrases may be one cell across a line.
const MAY_SPAN: f32 = -4.0;
/// How far a text must reach over a line to span it.
const OVER_LINE: ByAxis<f32> = ByAxis { x: 0.3, y: 0.0 };
/// The share of a table's width that a rule between blank rows covers, and that an underline does not.
const ROW_RULE: f32 = 0.8;
const UNDERLINE: f32 = 0.95;
/// In choosing a span: what each of its strips gains, and what it costs that its text stands at its
/// start and not in its middle.
const PER_STRIP: f32 = 0.1;
const LEADING_COST: f32 = 0.6;

/// `None` if the region has no two rows and two columns.
pub(super) fn decompose(
    layout: &Layout,
    logits: &Logits,
    region: &Region,
    frame: Rect,
    values: Values,
) -> Option<DraftTable> {
    let lines = ByAxis::from_fn(|axis| {
        let bias = if axis == Axis::Y { values.row_bias } else { values.column_bias };
        let voting = Voting { bias, least_share: 0.0 };
        let mut inner = find_separators(layout, logits, region, axis, voting);
        if axis == Axis::Y {
            inner.extend(blank_row_lines(layout, region.area, frame));
        }
        let outer = axis.extent(&frame);
        [vec![outer.start], inner, vec![outer.end]].concat()
    });
    let (xs, ys) = (lines.x.len(), lines.y.len());
    if xs.min(ys) < 3 || xs * ys > MAX_GRID_SLOTS {
        return None;
    }
    let owners = Occupancy::new(ys - 1, xs - 1);
    let mut builder = CellBuilder { layout, logits, lines, cells: Vec::new(), owners };
    builder.fill(region, values.span_bias);
    builder.cells.retain(|cell| !cell.phrases.is_empty());
    Some(DraftTable { lines: builder.lines, cells: builder.cells, exact_probability: None })
}

/// The rules that part the blank rows between the end of `text` and that of `frame`.
fn blank_row_lines(layout: &Layout, text: Rect, frame: Rect) -> Vec<f32> {
    let blank = Rect { y0: text.y1, y1: frame.y1 - 1.0, ..frame };
    let is_across = |rule: &Rect| rule.overlap_x(&frame) > ROW_RULE * frame.width();
    let rules = layout.horizontal.touching(blank).filter(is_across);
    let mut lines: Vec<f32> = rules.map(|rule| rule.center_y()).collect();
    lines.retain(|line| (blank.y0..blank.y1).contains(line));
    lines.sort_by(f32::total_cmp);
    lines.dedup_by(|next, kept| *next - *kept < 1.0);
    lines
}

struct CellBuilder<'a> {
    layout: &'a Layout,
    logits: &'a Logits,
    /// The outer lines included.
    lines: ByAxis<Vec<f32>>,
    /// One that has been merged into another has no phrases.
    cells: Vec<DraftCell>,
    owners: Occupancy,
}

impl CellBuilder<'_> {
    /// `span_bias` is added to the log-odds that a phrase spans.
    fn fill(&mut self, region: &Region, span_bias: f32) {
        let logits = self.logits;
        for &phrase in &region.phrases {
            let slots = self.slot_of(phrase);
            self.insert(DraftCell { slots, phrases: vec![phrase], area: logits.area(phrase) });
        }
        for &phrase in &region.phrases {
            for (other, odds) in logits.pairs(phrase, Share::Cell) {
                if odds > 0.0 && region.area.contains_center_of(&logits.area(other)) {
                    self.join(phrase, other);
                }
            }
        }
        let mut filled = Vec::from_iter(0..self.cells.len());
        filled.retain(|&cell| !self.cells[cell].phrases.is_empty());
        // Text that crosses a line claims its slots before anything is stretched by guesswork.
        for axis in AXES {
            for &cell in &filled {
                self.cells[cell].slots[axis] = self.crossed_span(cell, axis);
                self.mark(cell, Some(cell));
            }
        }
        for axis in AXES {
            for &cell in &filled {
                let phrases = &self.cells[cell].phrases;
                let odds = logits.sum(phrases, OfPhrase::spans(axis)) / phrases.len() as f32;
                if odds + span_bias > 0.0 {
                    self.cells[cell].slots[axis] = self.likely_span(cell, axis);
                    self.mark(cell, Some(cell));
                }
            }
        }
    }

    fn size(&self, axis: Axis) -> usize {
        self.lines[axis].len() - 1
    }

    fn slot_of(&self, phrase: usize) -> Slots {
        Slots::from_fn(|axis| {
            let strip = strip_at(&self.lines[axis], self.logits.center(phrase, axis));
            strip..strip + 1
        })
    }

    fn owners(&self, slots: &Slots) -> impl Iterator<Item = usize> + use<'_> {
        self.owners.owners(slots.y.clone(), slots.x.clone())
    }

    /// Gives a cell's slots to `owner`.
    fn mark(&mut self, cell: usize, owner: Option<usize>) {
        let Slots { x, y } = self.cells[cell].slots.clone();
        self.owners.set(y, x, owner);
    }

    /// Adds a cell, which swallows those that it overlaps.
    fn insert(&mut self, mut cell: DraftCell) {
        loop {
            let Some(other) = self.owners(&cell.slots).next() else { break };
            self.mark(other, None);
            let other = &mut self.cells[other];
            cell.slots = cell.slots.union(&other.slots);
            cell.area = cell.area.union(&other.area);
            cell.phrases.append(&mut other.phrases);
        }
        let number = self.cells.len();
        self.cells.push(cell);
        self.mark(number, Some(number));
    }

    /// Makes one cell of two phrases that a line has parted, if they span and nothing is in the way.
    fn join(&mut self, phrase: usize, other: usize) {
        let cell_of = |phrase| self.owners(&self.slot_of(phrase)).next();
        let (Some(a), Some(b)) = (cell_of(phrase), cell_of(other)) else { return };
        let slots = self.cells[a].slots.union(&self.cells[b].slots);
        let may_span = ROWS_FIRST.into_iter().all(|axis| {
            self.cells[a].slots[axis] == self.cells[b].slots[axis]
                || self.logits.sum(&[phrase, other], OfPhrase::spans(axis)) > MAY_SPAN
        });
        if a != b && may_span && self.owners(&slots).all(|owner| owner == a || owner == b) {
            self.insert(DraftCell { slots, phrases: Vec::new(), area: self.cells[a].area });
        }
    }

    /// How far a cell could reach along `axis` before it meets another, a rule or the table's
    /// edge, and whether a rule or the edge is what stops it on both sides.
    fn room(&self, cell: usize, axis: Axis) -> (Range<usize>, bool) {
        let DraftCell { slots, area, .. } = &self.cells[cell];
        let text = axis.view(*area);
        let is_wall = |line: usize| {
            let at = self.lines[axis][line];
            let (from, to) = (at - RULE_REACH, at + RULE_REACH);
            let is_ruled = self.layout.rules(axis).crossing(text.center_x(), from, to).count() > 0;
            line == 0 || line == self.size(axis) || is_ruled && !(text.y0..text.y1).contains(&at)
        };
        let is_free = |strip: usize| {
            self.owners(&axis.pair(strip..strip + 1, slots[axis.across()].clone())).next().is_none()
        };
        let mut room = slots[axis].clone();
        while !is_wall(room.start) && is_free(room.start - 1) {
            room.start -= 1;
        }
        while !is_wall(room.end) && is_free(room.end) {
            room.end += 1;
        }
        let is_walled = is_wall(room.start) && is_wall(room.end);
        (room, is_walled)
    }

    fn crossed_span(&self, cell: usize, axis: Axis) -> Range<usize> {
        let own = &self.cells[cell].slots[axis];
        let (room, _) = self.room(cell, axis);
        let core = axis.core(self.cells[cell].area);
        let start = strip_at(&self.lines[axis], core.start + OVER_LINE[axis]);
        let end = strip_at(&self.lines[axis], core.end - OVER_LINE[axis]) + 1;
        start.clamp(room.start, own.start)..end.clamp(own.end, room.end)
    }

    /// The slots of a cell that spans: all between its rules, or those that its text is centred
    /// on, or those under its own short rule, or all that follow text which stands at their start.
    fn likely_span(&self, cell: usize, axis: Axis) -> Range<usize> {
        let DraftCell { slots, area, .. } = &self.cells[cell];
        let (room, is_walled) = self.room(cell, axis);
        let is_whole_table = room == (0..self.size(axis));
        if is_walled && !is_whole_table && (axis == Axis::Y || self.has_vertical_rules()) {
            return room;
        }
        let (own, lines, text) = (&slots[axis], &self.lines[axis], axis.view(*area));
        let below = self.lines.y[slots.y.end] + RULE_REACH;
        let underline = self.layout.horizontal.crossing(area.center_x(), area.y1, below).next();
        let is_short = |rule: &Rect| rule.width() < UNDERLINE * (lines[lines.len() - 1] - lines[0]);
        let underline = underline.filter(|rule| axis == Axis::X && is_short(rule));
        let cost = |span: &Range<usize>| {
            let (start, end) = (lines[span.start], lines[span.end]);
            let centered =
                ((start + end) / 2.0 - text.center_y()).abs() - PER_STRIP * span.len() as f32;
            let misfit = match underline {
                Some(rule) => (rule.x0 - start).abs() + (rule.x1 - end).abs(),
                None if *span == (own.start..room.end) => {
                    centered.min(text.y0 - start + LEADING_COST)
                }
                None => centered,
            };
            misfit + f32::from(span.len() == 1)
        };
        let starts = room.start.max(own.start.saturating_sub(40))..=own.start;
        let ends = own.end..=room.end.min(own.end + 60);
        let spans = starts.flat_map(|start| ends.clone().map(move |end| start..end));
        spans.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(own.clone())
    }

    fn has_vertical_rules(&self) -> bool {
        let ByAxis { x, y } = &self.lines;
        let inner = Rect::new(x[0] + 1.0, y[0] + 0.5, x[x.len() - 1] - 1.0, y[y.len() - 1] - 0.5);
        self.layout.vertical.touching(inner.transposed()).next().is_some()
    }
}
