//! What the grid network is told of each slot: its text, and each of its four edges.

use super::super::axis::ROWS_FIRST;
use super::super::logits::{MAX_LOG_ODDS, OfPhrase};
use super::super::network::{Matrix, feature_matrix, flush, squash};
use super::super::style::{self, ENDS, STYLE};
use super::lines::NEIGHBORS;
use super::reading::{self, Reading};
use super::survey::{Edge, Survey};
use crate::page::Rect;
use crate::page::analysis::grid::{Axis, ByAxis};

/// What it is told of the graph network's answers.
const OPINIONS: [OfPhrase; 6] = [
    OfPhrase::InTable,
    OfPhrase::InHeader,
    OfPhrase::InStub,
    OfPhrase::SpansRows,
    OfPhrase::SpansColumns,
    OfPhrase::InCaptionOrNote,
];

// The groups of features, in their order.
const SLOT: usize = 7;
const COUNTS: usize = 3;
const PLACEMENT: usize = 7;
const TEXT: usize = COUNTS + ENDS + STYLE + OPINIONS.len() + ROWS_FIRST.len() * PLACEMENT;
const EDGE: usize = 13;
const LINE: usize = 7;
/// Those that the second version of the features had.
pub(crate) const SECOND_VERSION: usize = SLOT + TEXT + NEIGHBORS * (EDGE + LINE);
pub(crate) const FEATURES: usize = SECOND_VERSION + reading::FEATURES;

pub(super) fn slot_features(survey: &Survey, with_opinions: bool) -> Matrix {
    let lattice = survey.lattice;
    let trust = f32::from(with_opinions);
    let lines: ByAxis<Vec<_>> = ByAxis::from_fn(|axis| {
        (0..=lattice.size(axis)).map(|line| of_line(survey, axis, line, trust)).collect()
    });
    let reading = Reading::new(survey);
    let mut values = Vec::with_capacity(lattice.slot_count() * FEATURES);
    for slot in 0..lattice.slot_count() {
        values.extend(of_slot(survey, slot, trust));
        match survey.texts[slot] {
            Some(text) => add_text(survey, slot, text, trust, &mut values),
            None => values.extend([0.0; TEXT]),
        }
        let strips = lattice.strips_of(slot);
        for axis in ROWS_FIRST {
            for line in [strips[axis], strips[axis] + 1] {
                values.extend(of_edge(survey, axis, line, strips[axis.across()], trust));
                values.extend(lines[axis][line]);
            }
        }
        reading.add_features(slot, &mut values);
    }
    feature_matrix(lattice.slot_count(), FEATURES, values)
}

/// The mean of `count` log-odds of the graph network. `trust` is 1, or 0 to leave them out.
fn opinion(sum: f32, count: f32, trust: f32) -> f32 {
    2.0 * trust * sum / (count.max(1.0) * MAX_LOG_ODDS)
}

/// Its size, how near it is to the top and the left, and its fill.
fn of_slot(survey: &Survey, slot: usize, trust: f32) -> [f32; SLOT] {
    let area = survey.lattice.area_of(slot);
    let strips = survey.lattice.strips_of(slot);
    let darkness = survey.fills[slot].map(|fill| survey.layout.fills[fill].1);
    [
        squash(area.height()),
        squash(area.width()),
        trust,
        1.0 / (1.0 + strips.y as f32),
        1.0 / (1.0 + strips.x as f32),
        f32::from(darkness.is_some()),
        darkness.unwrap_or(0.0),
    ]
}

fn add_text(survey: &Survey, slot: usize, text: Rect, trust: f32, values: &mut Vec<f32>) {
    let Survey { lattice, layout, logits, .. } = survey;
    let phrases = &survey.phrases[slot];
    let words = logits.words_of(phrases);
    let count = phrases.len() as f32;
    values.extend::<[f32; COUNTS]>([1.0, squash(count - 1.0), squash(words.len() as f32 - 1.0)]);
    values.extend(style::ends(layout, &words));
    values.extend(style::style(layout, &words));
    values.extend(OPINIONS.map(|question| opinion(logits.sum(phrases, question), count, trust)));
    for axis in ROWS_FIRST {
        let extent = survey.extents[axis][lattice.strips_of(slot)[axis]];
        values.extend(placement(axis.view(text), axis.view(lattice.area_of(slot)), extent));
    }
}

/// Where a text lies in its slot, and in the extent of its strip's texts.
fn placement(text: Rect, slot: Rect, (start, end): (f32, f32)) -> [f32; PLACEMENT] {
    [
        2.0 * squash(text.y0 - slot.y0),
        2.0 * squash(slot.y1 - text.y1),
        2.0 * squash(text.y0 - start),
        2.0 * squash(end - text.y1),
        2.0 * squash(text.center_y() - slot.center_y()),
        2.0 * squash(text.center_y() - (start + end) / 2.0),
        squash(text.height()),
    ]
}

fn of_edge(survey: &Survey, axis: Axis, line: usize, along: usize, trust: f32) -> [f32; EDGE] {
    let edge = &survey.edges[axis][line][along];
    let text = |strip| Some(axis.view(survey.texts[survey.lattice.slot(axis, strip, along)]?));
    let is_inner = (1..survey.lattice.size(axis)).contains(&line);
    let texts = if is_inner { text(line - 1).zip(text(line)) } else { None };
    [
        edge.ruled,
        edge.rules.min(3.0) / 2.0,
        f32::from(edge.long_rule_runs_on),
        f32::from(edge.short_rule_runs_on),
        f32::from(edge.fill_ends),
        f32::from(edge.crossed),
        edge.centered[0],
        edge.centered[1],
        opinion(edge.same_strip_odds, edge.pairs, trust),
        opinion(edge.same_cell_odds, edge.pairs, trust),
        texts.map_or(0.0, |(before, after)| 2.0 * squash(after.y0 - before.y1)),
        texts.map_or(0.0, |(before, after)| flush(after.x0 - before.x0)),
        texts.map_or(0.0, |(before, after)| flush(after.center_x() - before.center_x())),
    ]
}

fn of_line(survey: &Survey, axis: Axis, line: usize, trust: f32) -> [f32; LINE] {
    let edges = &survey.edges[axis][line];
    let extents = &survey.extents[axis];
    let count = edges.len() as f32;
    let mean = |of: fn(&Edge) -> f32| edges.iter().map(of).sum::<f32>() / count;
    let is_inner = (1..extents.len()).contains(&line);
    let blank = if is_inner { extents[line].0 - extents[line - 1].1 } else { 0.0 };
    let pairs = mean(|edge| edge.pairs) * count;
    [
        f32::from(!is_inner),
        2.0 * squash(blank),
        mean(|edge| edge.ruled),
        mean(|edge| f32::from(edge.fill_ends)),
        2.0 * mean(|edge| f32::from(edge.crossed)).sqrt(),
        opinion(mean(|edge| edge.same_strip_odds) * count, pairs, trust),
        squash(pairs) / 2.0,
    ]
}
