//! What the grid network is told of each slot: its text, and each of its four edges.

use super::super::layout::Layout;
use super::super::logits::{Logits, MAX_LOG_ODDS, OfPhrase, Share};
use super::super::network::Matrix;
use super::super::phrases::squash;
use super::super::separators::AXES;
use super::super::style::PHRASE_STYLE;
use super::super::wording::Wording;
use super::spans::{best_centered, text_extents};
use super::{Lattice, NEIGHBORS, strip_at};
use crate::page::Rect;

const OPINIONS: [OfPhrase; 6] = [
    OfPhrase::InTable,
    OfPhrase::InHeader,
    OfPhrase::InStub,
    OfPhrase::SpansRows,
    OfPhrase::SpansColumns,
    OfPhrase::InCaptionOrNote,
];
const TEXT_FEATURES: usize = 3 + 2 * Wording::COUNT + PHRASE_STYLE + OPINIONS.len() + 2 * 7;
const EDGE_FEATURES: usize = 20;
pub(in super::super) const SLOT_FEATURES: usize = 7 + TEXT_FEATURES + NEIGHBORS * EDGE_FEATURES;
/// In text heights: how far from a line its rule may lie in a blank strip, and how far a rule must
/// reach past a corner to run through it.
const RULE_REACH: f32 = 0.4;
const PAST_CORNER: f32 = 0.15;
/// A rule along less than this share of the table is a short one, as under a heading.
const SHORT_RULE: f32 = 0.93;

/// The stretch of a line between two slots, or at the table's edge.
#[derive(Clone, Copy, Default)]
pub(in super::super) struct Edge {
    /// The share of it that is ruled.
    pub ruled: f32,
    /// Whether a fill ends at it.
    pub fill_ends: bool,
    /// Between two slots of a header row: 1 if a short rule under them runs on past it, and -1 if
    /// the rule under them breaks there.
    pub underlined: f32,
    /// The rules along it, and whether a long one and a short one run on into the next edge.
    rules: f32,
    runs_on: [bool; 2],
    /// Whether text lies across it.
    crossed: bool,
    /// Over the pairs of phrases across it: their number, and their summed log-odds of sharing a
    /// strip and of sharing a cell.
    pairs: [f32; 3],
    /// How well the texts before and after it are centred on a span that takes it in, up to 1.
    centered: [f32; 2],
}

struct Describer<'a> {
    lattice: &'a Lattice,
    layout: &'a Layout,
    logits: &'a Logits,
    /// 1, or 0 to leave the graph network's opinions out.
    trust: f32,
    /// By slot: its phrases in reading order, their hull, and the fill behind it.
    phrases: Vec<Vec<usize>>,
    texts: Vec<Option<Rect>>,
    fills: Vec<Option<usize>>,
    /// By axis, by line (the outer ones included), and along it.
    edges: [Vec<Vec<Edge>>; 2],
    extents: [Vec<(f32, f32)>; 2],
}

/// The features, and the edges of the inner lines.
pub(super) fn describe(
    lattice: &Lattice,
    layout: &Layout,
    logits: &Logits,
    opinions: bool,
) -> (Matrix, [Vec<Vec<Edge>>; 2]) {
    let (rows, columns) = (lattice.strips(0), lattice.strips(1));
    let mut phrases = vec![Vec::new(); rows * columns];
    for &(phrase, [row, column]) in &lattice.phrases {
        phrases[lattice.slot(0, row, column)].push(phrase);
    }
    let area = |phrase: &usize| logits.phrases[*phrase].area;
    // A line lower counts for more than any distance across.
    let place = |phrase: &usize| 100.0 * area(phrase).center_y().round() + area(phrase).x0;
    phrases.iter_mut().for_each(|own| own.sort_by(|a, b| place(a).total_cmp(&place(b))));
    let texts: Vec<Option<Rect>> =
        phrases.iter().map(|own| Rect::hull(own.iter().map(area))).collect();
    let fill = |slot: usize| {
        layout.fill_behind(
            &texts[slot].unwrap_or(slot_area(lattice, [slot / columns, slot % columns])),
        )
    };
    let mut describer = Describer {
        lattice,
        layout,
        logits,
        trust: f32::from(opinions),
        fills: (0..rows * columns).map(fill).collect(),
        edges: [0, 1].map(|axis| {
            vec![vec![Edge::default(); lattice.strips(1 - axis)]; lattice.lines[axis].len()]
        }),
        extents: [0, 1].map(|axis| text_extents(lattice, &texts, axis)),
        phrases,
        texts,
    };
    for axis in [0, 1] {
        describer.add_rules_and_fills(axis);
        describer.add_texts(axis);
        describer.add_pairs(axis);
    }
    describer.add_underlines();
    let lines = [0, 1].map(|axis| {
        (0..=lattice.strips(axis))
            .map(|line| describer.line_features(axis, line))
            .collect::<Vec<_>>()
    });
    let mut values = Vec::with_capacity(rows * columns * SLOT_FEATURES);
    for strips in (0..rows).flat_map(|row| (0..columns).map(move |column| [row, column])) {
        describer.slot_features(strips, &mut values);
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            values.extend(describer.edge_features(axis, strips[axis] + side, strips[1 - axis]));
            values.extend(lines[axis][strips[axis] + side]);
        }
    }
    let features = Matrix::from_shape_vec((rows * columns, SLOT_FEATURES), values);
    let inner = describer.edges.map(|lines| lines[1..lines.len() - 1].to_vec());
    (features.expect("every slot has all features"), inner)
}

fn slot_area(lattice: &Lattice, [row, column]: [usize; 2]) -> Rect {
    let [ys, xs] = &lattice.lines;
    Rect::new(xs[column], ys[row], xs[column + 1], ys[row + 1])
}

impl Describer<'_> {
    /// The centres of the texts in a strip that lie nearest to its start and to its end.
    fn centers(&self, axis: usize, strip: usize) -> Option<(f32, f32)> {
        let slots =
            (0..self.lattice.strips(1 - axis)).map(|along| self.lattice.slot(axis, strip, along));
        let phrases = slots.flat_map(|slot| &self.phrases[slot]);
        let centers =
            phrases.map(|&phrase| AXES[axis].view(self.logits.phrases[phrase].area).center_y());
        centers.map(|center| (center, center)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    fn add_rules_and_fills(&mut self, axis: usize) {
        let (lattice, strips) = (self.lattice, self.lattice.strips(axis));
        let (lines, across) = (&lattice.lines[axis], &lattice.lines[1 - axis]);
        let centers: Vec<_> = (0..strips).map(|strip| self.centers(axis, strip)).collect();
        let (start, end) = (across[0], across[across.len() - 1]);
        for (line, &position) in lines.iter().enumerate() {
            // A rule anywhere between the texts on its two sides is this line's.
            let before = line
                .checked_sub(1)
                .and_then(|it| centers[it])
                .map_or(position - RULE_REACH, |it| it.1);
            let after =
                centers.get(line).copied().flatten().map_or(position + RULE_REACH, |it| it.0);
            let gap = Rect::new(start, before.min(position), end, after.max(position));
            let edges = &mut self.edges[axis][line];
            for (_, rule) in AXES[axis].rules(self.layout).index.touching(gap) {
                let is_short = rule.overlap_x(&gap) < SHORT_RULE * gap.width();
                for along in strip_at(across, rule.x0)..=strip_at(across, rule.x1) {
                    let (from, to, edge) = (across[along], across[along + 1], &mut edges[along]);
                    let share =
                        (rule.x1.min(to) - rule.x0.max(from)).max(0.0) / (to - from).max(0.01);
                    (edge.ruled, edge.rules) = (edge.ruled.max(share), edge.rules + share);
                    edge.runs_on[usize::from(is_short)] |=
                        rule.x0 < to - PAST_CORNER && rule.x1 > to + PAST_CORNER;
                }
            }
            for (along, edge) in edges.iter_mut().enumerate().filter(|_| line > 0 && line < strips)
            {
                let [a, b] =
                    [line - 1, line].map(|strip| self.fills[lattice.slot(axis, strip, along)]);
                edge.fill_ends = a != b;
            }
        }
    }

    fn add_underlines(&mut self) {
        let (lattice, [of_rows, of_columns]) = (self.lattice, &mut self.edges);
        let mut header_odds = vec![0.0; lattice.strips(0)];
        for &(phrase, [row, _]) in &lattice.phrases {
            header_odds[row] += self.logits.of(phrase, OfPhrase::InHeader);
        }
        // The rule under the last header row is the header's, and no heading's.
        for row in
            (1..lattice.strips(0)).take_while(|&row| header_odds[row] > 0.0).map(|next| next - 1)
        {
            for (before, under) in of_rows[row + 1].windows(2).enumerate() {
                let is_ruled = under.iter().any(|edge| edge.ruled > 0.5);
                of_columns[before + 1][row].underlined = match under[0].runs_on {
                    [false, true] => 1.0,
                    [false, false] if is_ruled => -1.0,
                    _ => 0.0,
                };
            }
        }
    }

    fn add_texts(&mut self, axis: usize) {
        let (lattice, edges) = (self.lattice, &mut self.edges[axis]);
        for strip in 0..lattice.strips(axis) {
            for along in 0..lattice.strips(1 - axis) {
                let Some(text) = self.texts[lattice.slot(axis, strip, along)] else { continue };
                let (from, to) = AXES[axis].core(text);
                let [first, last] =
                    [from, to].map(|position| strip_at(&lattice.lines[axis], position));
                (first + 1..=last).for_each(|line| edges[line][along].crossed = true);
                let is_free = |other| self.texts[lattice.slot(axis, other, along)].is_none();
                let center = AXES[axis].view(text).center_y();
                let Some(span) = best_centered(center, strip, &self.extents[axis], is_free) else {
                    continue;
                };
                for (line, edges) in
                    edges.iter_mut().enumerate().take(span.strips.end).skip(span.strips.start + 1)
                {
                    let centered = &mut edges[along].centered[usize::from(line <= strip)];
                    *centered = centered.max(1.0 / (1.0 + 2.0 * span.error));
                }
            }
        }
    }

    fn add_pairs(&mut self, axis: usize) {
        let (lattice, logits) = (self.lattice, self.logits);
        let strips_of: rustc_hash::FxHashMap<usize, [usize; 2]> =
            lattice.phrases.iter().copied().collect();
        for &(phrase, own) in &lattice.phrases {
            let pairs = logits
                .pairs(phrase, [Share::Row, Share::Column][axis])
                .zip(logits.pairs(phrase, Share::Cell));
            for ((other, strip_odds), (_, cell_odds)) in pairs {
                // Each pair speaks at the edge of its own slot that faces the other.
                let line = match strips_of.get(&other) {
                    Some(theirs) if theirs[axis] != own[axis] => {
                        own[axis] + usize::from(theirs[axis] > own[axis])
                    }
                    _ => continue,
                };
                let sums = &mut self.edges[axis][line][own[1 - axis]].pairs;
                *sums = [sums[0] + 1.0, sums[1] + strip_odds, sums[2] + cell_odds];
            }
        }
    }

    fn opinion(&self, sum: f32, count: f32) -> f32 {
        2.0 * self.trust * sum / (count.max(1.0) * MAX_LOG_ODDS)
    }

    fn line_features(&self, axis: usize, line: usize) -> [f32; 7] {
        let (edges, extents) = (&self.edges[axis][line], &self.extents[axis]);
        let mean =
            |of: &dyn Fn(&Edge) -> f32| edges.iter().map(of).sum::<f32>() / edges.len() as f32;
        let blank = line
            .checked_sub(1)
            .zip(extents.get(line))
            .map(|(before, after)| after.0 - extents[before].1);
        let pairs = mean(&|edge| edge.pairs[0]) * edges.len() as f32;
        [
            f32::from(blank.is_none()),
            2.0 * squash(blank.unwrap_or(0.0)),
            mean(&|edge| edge.ruled),
            mean(&|edge| f32::from(edge.fill_ends)),
            2.0 * mean(&|edge| f32::from(edge.crossed)).sqrt(),
            self.opinion(mean(&|edge| edge.pairs[1]) * edges.len() as f32, pairs),
            squash(pairs) / 2.0,
        ]
    }

    fn edge_features(&self, axis: usize, line: usize, along: usize) -> [f32; EDGE_FEATURES - 7] {
        let edge = &self.edges[axis][line][along];
        let [before, after] =
            [line.checked_sub(1), (line < self.lattice.strips(axis)).then_some(line)].map(
                |strip| Some(AXES[axis].view(self.texts[self.lattice.slot(axis, strip?, along)]?)),
            );
        let texts = before.zip(after);
        let flush = |offset: f32| 1.0 / (1.0 + 30.0 * offset * offset);
        [
            edge.ruled,
            edge.rules.min(3.0) / 2.0,
            f32::from(edge.runs_on[0]),
            f32::from(edge.runs_on[1]),
            f32::from(edge.fill_ends),
            f32::from(edge.crossed),
            edge.centered[0],
            edge.centered[1],
            self.opinion(edge.pairs[1], edge.pairs[0]),
            self.opinion(edge.pairs[2], edge.pairs[0]),
            texts.map_or(0.0, |(a, b)| 2.0 * squash(b.y0 - a.y1)),
            texts.map_or(0.0, |(a, b)| flush(b.x0 - a.x0)),
            texts.map_or(0.0, |(a, b)| flush(b.center_x() - a.center_x())),
        ]
    }

    fn slot_features(&self, strips: [usize; 2], values: &mut Vec<f32>) {
        let (layout, logits) = (self.layout, self.logits);
        let (slot, area) =
            (self.lattice.slot(0, strips[0], strips[1]), slot_area(self.lattice, strips));
        let darkness = self.fills[slot].map(|fill| layout.fills[fill].1);
        values.extend([squash(area.height()), squash(area.width()), self.trust]);
        values.extend(strips.map(|strip| 1.0 / (1.0 + strip as f32)));
        values.extend([f32::from(darkness.is_some()), darkness.unwrap_or(0.0)]);
        let (phrases, Some(text)) = (&self.phrases[slot], self.texts[slot]) else {
            return values.extend([0.0; TEXT_FEATURES]);
        };
        let words: Vec<usize> =
            phrases.iter().flat_map(|&it| &logits.phrases[it].words).copied().collect();
        values.extend([1.0, squash(phrases.len() as f32 - 1.0), squash(words.len() as f32 - 1.0)]);
        values.extend(
            [words[0], words[words.len() - 1]]
                .into_iter()
                .flat_map(|it| layout.wordings[it].features()),
        );
        values.extend(layout.style_of(&words));
        let sum = |question| phrases.iter().map(|&phrase| logits.of(phrase, question)).sum();
        values.extend(OPINIONS.map(|question| self.opinion(sum(question), phrases.len() as f32)));
        for axis in [0, 1] {
            let ([text, area], (start, end)) =
                ([text, area].map(|it| AXES[axis].view(it)), self.extents[axis][strips[axis]]);
            let off_center =
                [area.center_y(), (start + end) / 2.0].map(|center| text.center_y() - center);
            let insets = [text.y0 - area.y0, area.y1 - text.y1, text.y0 - start, end - text.y1];
            values.extend(insets.into_iter().chain(off_center).map(|length| 2.0 * squash(length)));
            values.push(squash(text.height()));
        }
    }
}
