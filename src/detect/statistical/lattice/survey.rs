//! What lies in each slot of a lattice, and on each edge between two.

use rustc_hash::FxHashMap;

use super::super::axis::{ROWS_FIRST, strip_at};
use super::super::layout::Layout;
use super::super::logits::{Logits, OfPhrase, Share};
use super::lines::{Entry, Lattice};
use super::spans::{best_centered, text_extents};
use crate::page::analysis::grid::{Axis, ByAxis};
use crate::page::{Rect, median};

/// How far from a line its rule may lie in a blank strip.
const RULE_REACH: f32 = 0.4;
/// How far a rule must reach past a corner to run through it.
const PAST_CORNER: f32 = 0.15;
/// A rule along less than this share of the table is a short one, as under a heading.
const SHORT_RULE: f32 = 0.93;
/// Texts that start this near to each other are flush left, if they are at least so many and most of their column.
const FLUSH: f32 = 0.15;
const MIN_FLUSH: usize = 3;
/// An edge counts as ruled if this share of it is.
pub(crate) const RULED: f32 = 0.5;

/// The stretch of a line between two slots, or at the table's edge.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edge {
    /// The share of it that is ruled.
    pub ruled: f32,
    /// The same of rules that lie nearer to no other line. A text that is centred on a rule has a line on either side.
    pub own_ruled: f32,
    pub fill_ends: bool,
    /// Between two slots of a header row: 1 if a short rule under them runs on past it, and -1 if
    /// the rule under them breaks there.
    pub underlined: f32,
    /// The number of rules along it, and whether one runs on into the next edge.
    pub rules: f32,
    pub long_rule_runs_on: bool,
    pub short_rule_runs_on: bool,
    /// Whether text lies across it.
    pub crossed: bool,
    /// The number of pairs of phrases across it, and their summed log-odds.
    pub pairs: f32,
    pub same_strip_odds: f32,
    pub same_cell_odds: f32,
    /// How well the texts before and after it are centred on a span that takes it in, up to 1.
    pub centered: [f32; 2],
    /// Between columns: the text after it starts just where those of its column do.
    pub is_before_flush_text: bool,
}

pub(super) struct Survey<'a> {
    pub lattice: &'a Lattice,
    pub layout: &'a Layout,
    pub logits: &'a Logits,
    /// By slot: its phrases in reading order, their hull, and the fill behind it.
    pub phrases: Vec<Vec<usize>>,
    pub texts: Vec<Option<Rect>>,
    pub fills: Vec<Option<usize>>,
    /// By line, the outer ones included, and then along it.
    pub edges: ByAxis<Vec<Vec<Edge>>>,
    /// Where the text of each strip starts and ends.
    pub extents: ByAxis<Vec<(f32, f32)>>,
}

impl<'a> Survey<'a> {
    pub(super) fn new(lattice: &'a Lattice, layout: &'a Layout, logits: &'a Logits) -> Self {
        let mut phrases = vec![Vec::new(); lattice.slot_count()];
        for entry in &lattice.entries {
            phrases[lattice.slot_at(&entry.strips)].push(entry.phrase);
        }
        // A line lower counts for more than any distance across.
        let place =
            |phrase| 100.0 * logits.area(phrase).center_y().round() + logits.area(phrase).x0;
        let mut texts = Vec::new();
        let mut fills = Vec::new();
        for (slot, own) in phrases.iter_mut().enumerate() {
            own.sort_by(|&a, &b| place(a).total_cmp(&place(b)));
            let text = logits.hull(own.iter().copied());
            texts.push(text);
            fills.push(layout.fill_behind(&text.unwrap_or(lattice.area_of(slot))));
        }
        let edges = ByAxis::from_fn(|axis| {
            vec![vec![Edge::default(); lattice.size(axis.across())]; lattice.lines[axis].len()]
        });
        let extents = ByAxis::from_fn(|axis| text_extents(lattice, &texts, axis));
        let mut survey = Self { lattice, layout, logits, phrases, texts, fills, edges, extents };
        for axis in ROWS_FIRST {
            survey.add_rules(axis);
            survey.add_fills(axis);
            survey.add_texts(axis);
            survey.add_pairs(axis);
        }
        survey.add_underlines();
        survey.add_flush_texts();
        survey
    }

    /// The centres of the phrases in a strip, or none if there is no such strip.
    fn centers(&self, axis: Axis, strip: Option<usize>) -> impl Iterator<Item = f32> {
        let strip = strip.filter(|&strip| strip < self.lattice.size(axis));
        let slots = strip.into_iter().flat_map(move |strip| self.lattice.slots_in(axis, strip));
        let phrases = slots.flat_map(|slot| &self.phrases[slot]);
        phrases.map(move |&phrase| self.logits.center(phrase, axis))
    }

    fn add_rules(&mut self, axis: Axis) {
        let across = &self.lattice.lines[axis.across()];
        for (line, &at) in self.lattice.lines[axis].iter().enumerate() {
            // A rule anywhere between the texts on its two sides is this line's.
            let before = self.centers(axis, line.checked_sub(1)).reduce(f32::max);
            let after = self.centers(axis, Some(line)).reduce(f32::min);
            let top = before.unwrap_or(at - RULE_REACH).min(at);
            let bottom = after.unwrap_or(at + RULE_REACH).max(at);
            let gap = Rect::new(across[0], top, across[across.len() - 1], bottom);
            for rule in self.layout.rules(axis).touching(gap) {
                let is_short = rule.overlap_x(&gap) < SHORT_RULE * gap.width();
                let neighbors =
                    self.lattice.lines[axis].iter().skip(line.saturating_sub(1)).take(3);
                let distance = |line: &f32| (line - rule.center_y()).abs();
                let is_own = neighbors.map(distance).all(|other| other >= distance(&at));
                for along in strip_at(across, rule.x0)..=strip_at(across, rule.x1) {
                    let (from, to) = (across[along], across[along + 1]);
                    let length = (rule.x1.min(to) - rule.x0.max(from)).max(0.0);
                    let share = length / (to - from).max(0.01);
                    let runs_on = rule.x0 < to - PAST_CORNER && rule.x1 > to + PAST_CORNER;
                    let edge = &mut self.edges[axis][line][along];
                    edge.ruled = edge.ruled.max(share);
                    edge.own_ruled = edge.own_ruled.max(if is_own { share } else { 0.0 });
                    edge.rules += share;
                    edge.short_rule_runs_on |= runs_on && is_short;
                    edge.long_rule_runs_on |= runs_on && !is_short;
                }
            }
        }
    }

    fn add_fills(&mut self, axis: Axis) {
        for line in 1..self.lattice.size(axis) {
            for (along, edge) in self.edges[axis][line].iter_mut().enumerate() {
                let fill = |strip| self.fills[self.lattice.slot(axis, strip, along)];
                edge.fill_ends = fill(line - 1) != fill(line);
            }
        }
    }

    fn add_underlines(&mut self) {
        let mut header_odds = vec![0.0; self.lattice.size(Axis::Y)];
        for entry in &self.lattice.entries {
            header_odds[entry.strips.y] += self.logits.of(entry.phrase, OfPhrase::InHeader);
        }
        // The rule under the last header row is the header's, and no heading's.
        let upper_header_rows = header_odds[1..].iter().take_while(|odds| **odds > 0.0).count();
        for row in 0..upper_header_rows {
            for (column, under) in self.edges.y[row + 1].windows(2).enumerate() {
                let is_ruled = under.iter().any(|edge| edge.ruled > RULED);
                self.edges.x[column + 1][row].underlined = match under[0] {
                    Edge { long_rule_runs_on: true, .. } => 0.0,
                    Edge { short_rule_runs_on: true, .. } => 1.0,
                    _ if is_ruled => -1.0,
                    _ => 0.0,
                };
            }
        }
    }

    fn add_flush_texts(&mut self) {
        // By the column in which they start, which a long heading's centre may have left.
        let mut starts = vec![Vec::new(); self.lattice.size(Axis::X)];
        for (slot, text) in self.texts.iter().enumerate() {
            let Some(Rect { x0, .. }) = *text else { continue };
            starts[strip_at(&self.lattice.lines.x, x0)].push((x0, self.lattice.strips_of(slot).y));
        }
        for (line, starts) in self.edges.x.iter_mut().zip(starts) {
            let Some(usual) = median(starts.iter().map(|(x, _)| *x)) else { continue };
            let flush = Vec::from_iter(starts.iter().filter(|(x, _)| (x - usual).abs() < FLUSH));
            if flush.len() >= MIN_FLUSH.max(starts.len().div_ceil(2)) {
                for &(_, row) in flush {
                    line[row].is_before_flush_text = true;
                }
            }
        }
    }

    fn add_texts(&mut self, axis: Axis) {
        let lattice = self.lattice;
        let edges = &mut self.edges[axis];
        for (slot, text) in self.texts.iter().enumerate() {
            let Some(text) = *text else { continue };
            let strips = lattice.strips_of(slot);
            let (strip, along) = (strips[axis], strips[axis.across()]);
            let core = axis.core(text);
            let [first, last] = [core.start, core.end].map(|at| strip_at(&lattice.lines[axis], at));
            for line in edges.iter_mut().take(last + 1).skip(first + 1) {
                line[along].crossed = true;
            }
            let is_free = |other| self.texts[lattice.slot(axis, other, along)].is_none();
            let center = axis.view(text).center_y();
            let Some(span) = best_centered(center, strip, &self.extents[axis], is_free) else {
                continue;
            };
            for line in span.strips.skip(1) {
                let centered = &mut edges[line][along].centered[usize::from(line <= strip)];
                *centered = centered.max(1.0 / (1.0 + 2.0 * span.error));
            }
        }
    }

    /// Each pair speaks at the edge of its own slot that faces the other.
    fn add_pairs(&mut self, axis: Axis) {
        let entries = &self.lattice.entries;
        let strip_of: FxHashMap<usize, usize> =
            entries.iter().map(|entry| (entry.phrase, entry.strips[axis])).collect();
        for Entry { phrase, strips, .. } in entries {
            let of_strips = self.logits.pairs(*phrase, Share::strip(axis));
            let of_cells = self.logits.pairs(*phrase, Share::Cell);
            for ((other, strip_odds), (_, cell_odds)) in of_strips.zip(of_cells) {
                let line = match strip_of.get(&other) {
                    Some(&theirs) if theirs < strips[axis] => strips[axis],
                    Some(&theirs) if theirs > strips[axis] => strips[axis] + 1,
                    _ => continue,
                };
                let edge = &mut self.edges[axis][line][strips[axis.across()]];
                edge.pairs += 1.0;
                edge.same_strip_odds += strip_odds;
                edge.same_cell_odds += cell_odds;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_heading_that_starts_where_its_column_does_is_flush() {
        let is_flush = |start: f32| {
            let at = |x: f32, row: u8| {
                let y = 2.0 * f32::from(row);
                (Rect::new(x, y, x + 2.0, y + 1.0), 5.0)
            };
            let words = [at(start, 0), at(6.0, 1), at(6.0, 2), at(6.0, 3)];
            let entry = |phrase: usize| Entry {
                phrase,
                area: words[phrase].0,
                strips: ByAxis { x: 1, y: phrase },
            };
            let lines = ByAxis { x: vec![0.0, 5.0, 10.0], y: vec![-0.5, 1.5, 3.5, 5.5, 7.5] };
            let lattice = Lattice { lines, entries: (0..words.len()).map(entry).collect() };
            let layout = Layout::stated(&words, Vec::new());
            let logits = Logits::stated(&words, |_, _| 5.0);
            Survey::new(&lattice, &layout, &logits).edges.x[1][0].is_before_flush_text
        };
        assert_eq!([is_flush(6.0), is_flush(6.6)], [true, false]);
    }
}
