//! Phrases on a grid → cells, with their spans.

use std::ops::Range;

use super::super::layout::Layout;
use super::super::logits::{Logits, Share};
use super::super::record::Group;
use super::super::region::Region;
use super::super::separators::AXES;
use crate::page::Rect;
use crate::page::analysis::occupancy::Occupancy;

pub(super) struct CellBuilder<'a> {
    layout: &'a Layout,
    logits: &'a Logits,
    /// Of rows, then of columns, the outer lines included.
    pub lines: [Vec<f32>; 2],
    /// One that has been merged into another has no phrases.
    groups: Vec<Group>,
    slots: Occupancy,
}

impl<'a> CellBuilder<'a> {
    pub(super) fn new(layout: &'a Layout, logits: &'a Logits, lines: [Vec<f32>; 2]) -> Self {
        let slots = Occupancy::new(lines[0].len() - 1, lines[1].len() - 1);
        Self { layout, logits, lines, groups: Vec::new(), slots }
    }

    /// `span_bias` is added to the log-odds that a phrase spans.
    pub(super) fn fill(&mut self, region: &Region, span_bias: f32) -> Vec<Group> {
        let logits = self.logits;
        for &phrase in &region.phrases {
            let area = logits.phrases[phrase].area;
            let slots = [0, 1]
                .map(|axis| self.slot_at(axis, AXES[axis].view(area).center_y()))
                .map(|slot| slot..slot + 1);
            self.insert(Group { slots, phrases: vec![phrase], area });
        }
        for &phrase in &region.phrases {
            for (other, _) in logits.pairs(phrase, Share::Cell).filter(|(_, odds)| *odds > 0.0) {
                self.join(phrase, other, region);
            }
        }
        // Text that crosses a line claims its slots before anything is stretched by guesswork.
        for stretch in [false, true] {
            for axis in [1, 0] {
                for group in 0..self.groups.len() {
                    let phrases = &self.groups[group].phrases;
                    let odds = phrases
                        .iter()
                        .map(|&phrase| logits.of(phrase, AXES[axis].spans()))
                        .sum::<f32>()
                        / phrases.len() as f32;
                    if !phrases.is_empty() && (!stretch || odds + span_bias > 0.0) {
                        let slots = if stretch {
                            self.likely_span(group, axis)
                        } else {
                            self.crossed_span(group, axis)
                        };
                        self.groups[group].slots[axis] = slots;
                        self.mark(group);
                    }
                }
            }
        }
        self.groups.drain(..).filter(|group| !group.phrases.is_empty()).collect()
    }

    fn count(&self, axis: usize) -> usize {
        self.lines[axis].len() - 1
    }

    fn slot_at(&self, axis: usize, position: f32) -> usize {
        self.lines[axis][1..self.count(axis)].partition_point(|&line| line < position)
    }

    fn owners(&self, [rows, columns]: &[Range<usize>; 2]) -> impl Iterator<Item = usize> + use<'_> {
        self.slots.owners(rows.clone(), columns.clone())
    }

    fn mark(&mut self, group: usize) {
        let [rows, columns] = self.groups[group].slots.clone();
        self.slots.set(rows, columns, Some(group));
    }

    /// Adds a group, which swallows those that it overlaps.
    fn insert(&mut self, mut group: Group) {
        loop {
            let Some(other) = self.owners(&group.slots).next() else { break };
            let [rows, columns] = self.groups[other].slots.clone();
            self.slots.set(rows, columns, None);
            let other = &mut self.groups[other];
            group.slots = hull(&group.slots, &other.slots);
            group.area = group.area.union(&other.area);
            group.phrases.append(&mut other.phrases);
        }
        self.groups.push(group);
        self.mark(self.groups.len() - 1);
    }

    fn group_of(&self, phrase: usize) -> Option<usize> {
        let area = self.logits.phrases[phrase].area;
        self.slots.owner(self.slot_at(0, area.center_y()), self.slot_at(1, area.center_x()))
    }

    /// Makes one cell of two phrases that a line has parted, if they span and nothing is in the way.
    fn join(&mut self, phrase: usize, other: usize, region: &Region) {
        let (Some(a), Some(b)) = (self.group_of(phrase), self.group_of(other)) else { return };
        if a == b || !region.area.contains_center_of(&self.logits.phrases[other].area) {
            return;
        }
        let slots = hull(&self.groups[a].slots, &self.groups[b].slots);
        let spans = |axis: usize| {
            self.groups[a].slots[axis] == self.groups[b].slots[axis]
                || self.logits.of(phrase, AXES[axis].spans())
                    + self.logits.of(other, AXES[axis].spans())
                    > -4.0
        };
        if spans(0) && spans(1) && self.owners(&slots).all(|owner| owner == a || owner == b) {
            self.insert(Group { slots, phrases: Vec::new(), area: self.groups[a].area });
        }
    }

    /// How far a group could reach along `axis` before it meets another, a rule or the table's
    /// edge, and whether a rule or the edge is what stops it on both sides.
    fn room(&self, group: usize, axis: usize) -> (Range<usize>, bool) {
        let Group { slots, area, .. } = &self.groups[group];
        let (view, rules) = (AXES[axis].view(*area), AXES[axis].rules(self.layout));
        let ruled = |line: usize| {
            let position = self.lines[axis][line];
            line == 0
                || line == self.count(axis)
                || !(view.y0..view.y1).contains(&position)
                    && rules
                        .crossing(view.center_x(), position - 0.4, position + 0.4)
                        .next()
                        .is_some()
        };
        let free = |slot: usize| {
            let mut strip = slots.clone();
            strip[axis] = slot..slot + 1;
            self.owners(&strip).next().is_none()
        };
        let mut room = slots[axis].clone();
        while !ruled(room.start) && free(room.start - 1) {
            room.start -= 1;
        }
        while !ruled(room.end) && free(room.end) {
            room.end += 1;
        }
        let walled = ruled(room.start) && ruled(room.end);
        (room, walled)
    }

    fn crossed_span(&self, group: usize, axis: usize) -> Range<usize> {
        let (own, (room, _)) = (&self.groups[group].slots[axis], self.room(group, axis));
        let (from, to) = AXES[axis].core(self.groups[group].area);
        let margin = if axis == 0 { 0.0 } else { 0.3 };
        self.slot_at(axis, from + margin).clamp(room.start, own.start)
            ..(self.slot_at(axis, to - margin) + 1).clamp(own.end, room.end)
    }

    /// The slots of a group that spans: all between its rules, or those that its text is centred
    /// on, or those under its own short rule, or all that follow text which stands at their start.
    fn likely_span(&self, group: usize, axis: usize) -> Range<usize> {
        let (own, (room, walled)) =
            (self.groups[group].slots[axis].clone(), self.room(group, axis));
        let (lines, area) = (&self.lines[axis], AXES[axis].view(self.groups[group].area));
        let open_table = room == (0..self.count(axis));
        if walled && !open_table && (axis == 0 || self.has_vertical_rules()) {
            return room;
        }
        let below = self.lines[0][self.groups[group].slots[0].end];
        let underline =
            self.layout.horizontal.crossing(area.center_y(), area.x1, below + 0.4).next().filter(
                |rule| axis == 1 && rule.width() < 0.95 * (lines[self.count(1)] - lines[0]),
            );
        let cost = |span: &Range<usize>| {
            let (start, end) = (lines[span.start], lines[span.end]);
            let centering = ((start + end) / 2.0 - area.center_y()).abs() - 0.1 * span.len() as f32;
            let leading = if span.start == own.start && span.end == room.end {
                area.y0 - start + 0.6
            } else {
                f32::MAX
            };
            underline.map_or(centering.min(leading), |rule| {
                (rule.x0 - start).abs() + (rule.x1 - end).abs()
            }) + if span.len() == 1 { 1.0 } else { 0.0 }
        };
        let choices = (room.start.max(own.start.saturating_sub(40))..=own.start)
            .flat_map(|start| (own.end..=room.end.min(own.end + 60)).map(move |end| start..end));
        choices.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(own.clone())
    }

    fn has_vertical_rules(&self) -> bool {
        let (rows, columns) = (&self.lines[0], &self.lines[1]);
        let inner = Rect::new(
            rows[0] + 0.5,
            columns[0] + 1.0,
            rows[self.count(0)] - 0.5,
            columns[self.count(1)] - 1.0,
        );
        self.layout.vertical.index.touching(inner).next().is_some()
    }
}

fn hull(a: &[Range<usize>; 2], b: &[Range<usize>; 2]) -> [Range<usize>; 2] {
    [0, 1].map(|axis| a[axis].start.min(b[axis].start)..a[axis].end.max(b[axis].end))
}
