//! What a reader goes by in telling a wrapped line from a new row: whether a text is finished, whether
//! it fills its column, and how it and its distance from the next compare with the rest of the table.

use rustc_hash::FxHashMap;

use super::super::axis::ROWS_FIRST;
use super::super::form::Form;
use super::super::network::squash;
use super::super::style::{self, SIGNS};
use super::survey::{RULED, Survey};
use crate::page::analysis::grid::{Axis, ByAxis};
use crate::page::{Rect, quantile};

// The groups of features, in their order.
const TABLE: usize = 8;
const ROWS: usize = 6;
const OWN: usize = 7;
const PAIR: usize = 13;
const TEXT: usize = SIGNS + OWN + 2 * PAIR;
const LINE: usize = 4;
pub(super) const FEATURES: usize = TABLE + ROWS + TEXT + 2 * ROWS_FIRST.len() * LINE;

/// The quantiles of a table's pitches that are about those of a cell's lines, and of its rows.
const LINE_PITCH: f32 = 0.1;
const ROW_PITCH: f32 = 0.75;
/// About the width of a space, in text heights.
const SPACE: f32 = 0.35;

/// The text of one slot.
struct Text {
    area: Rect,
    words: Vec<usize>,
    form: Form,
    /// Those of its first line and its last.
    baselines: [f32; 2],
    /// The nearest slots of its column that have a text.
    above: Option<usize>,
    below: Option<usize>,
}

/// The texts of one column, or of the whole table.
#[derive(Default)]
struct Census {
    forms: FxHashMap<Form, usize>,
    count: usize,
    widest: f32,
}

impl Census {
    fn add(&mut self, text: &Text) {
        *self.forms.entry(text.form).or_default() += 1;
        self.count += 1;
    }

    /// How usual `form` is, but for `own` of its texts. One other cell of a form says much already.
    fn share(&self, form: Form, own: usize) -> f32 {
        let count = self.forms.get(&form).filter(|_| form != Form::default());
        let others = count.map_or(0, |count| count.saturating_sub(own));
        2.0 * (others as f32 / self.count as f32).sqrt()
    }
}

pub(super) struct Reading<'a> {
    survey: &'a Survey<'a>,
    texts: Vec<Option<Text>>,
    columns: Vec<Census>,
    all: Census,
    /// Between the lines of a cell, and between rows.
    pitches: [f32; 2],
    /// By row: the shares of its slots that have a text, and that have more than words.
    rows: Vec<[f32; 2]>,
    /// The shares of the lines between rows and between columns that are ruled, and of the former at which a fill ends.
    drawn: [f32; 3],
    /// By line, the outer ones included.
    lines: ByAxis<Vec<[f32; LINE]>>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(survey: &'a Survey<'a>) -> Self {
        let lattice = survey.lattice;
        let mut texts = Vec::from_iter((0..lattice.slot_count()).map(|slot| text_in(survey, slot)));
        let (mut columns, mut all, mut pitches) = (Vec::new(), Census::default(), Vec::new());
        let mut rows = vec![[0.0; 2]; lattice.size(Axis::Y)];
        let share_of_row = 1.0 / lattice.size(Axis::X) as f32;
        for column in 0..lattice.size(Axis::X) {
            let (mut census, mut last) = (Census::default(), None);
            for (row, slot) in lattice.slots_in(Axis::X, column).enumerate() {
                let Some(text) = &mut texts[slot] else { continue };
                census.add(text);
                all.add(text);
                // One that spans columns tells nothing of this one's width.
                if !survey.edges.x[column..=column + 1].iter().any(|line| line[row].crossed) {
                    census.widest = census.widest.max(text.area.width());
                }
                rows[row][0] += share_of_row;
                rows[row][1] += share_of_row * f32::from(!text.form.is_words());
                text.above = last.replace(slot);
                let (above, baseline) = (text.above, text.baselines[0]);
                if let Some(above) = above.and_then(|above| texts[above].as_mut()) {
                    above.below = Some(slot);
                    pitches.push(baseline - above.baselines[1]);
                }
            }
            columns.push(census);
        }
        let pitches = [LINE_PITCH, ROW_PITCH]
            .map(|share| quantile(pitches.iter().copied(), share).unwrap_or(0.0));
        let share_of_edges = |axis: Axis, holds: fn(&super::Edge) -> bool| {
            let inner = survey.edges[axis][1..lattice.size(axis)].iter().flatten();
            inner.clone().filter(|edge| holds(edge)).count() as f32 / inner.count().max(1) as f32
        };
        let drawn = [
            share_of_edges(Axis::Y, |edge| edge.ruled > RULED),
            share_of_edges(Axis::X, |edge| edge.ruled > RULED),
            share_of_edges(Axis::Y, |edge| edge.fill_ends),
        ];
        let lines = ByAxis::from_fn(|axis| line_features(survey, axis));
        Self { survey, texts, columns, all, pitches, rows, drawn, lines }
    }

    pub(super) fn add_features(&self, slot: usize, values: &mut Vec<f32>) {
        let lattice = self.survey.lattice;
        let strips = lattice.strips_of(slot);
        let [line_pitch, row_pitch] = self.pitches;
        values.extend::<[f32; TABLE]>([
            2.0 * self.drawn[0],
            2.0 * self.drawn[1],
            2.0 * self.drawn[2],
            2.0 * squash(line_pitch - 1.0),
            2.0 * squash(2.0 * (row_pitch - line_pitch)),
            1.0 / (lattice.size(Axis::Y) - strips.y) as f32,
            1.0 / (lattice.size(Axis::X) - strips.x) as f32,
            2.0 / lattice.size(Axis::X) as f32,
        ]);
        for row in [strips.y.checked_sub(1), Some(strips.y), Some(strips.y + 1)] {
            values.extend(row.and_then(|row| self.rows.get(row)).unwrap_or(&[0.0; ROWS / 3]));
        }
        match &self.texts[slot] {
            Some(text) => self.add_text(text, slot, values),
            None => values.extend([0.0; TEXT]),
        }
        for axis in ROWS_FIRST {
            values.extend(self.lines[axis][strips[axis]..][..2].as_flattened());
        }
    }

    fn add_text(&self, text: &Text, slot: usize, values: &mut Vec<f32>) {
        let lattice = self.survey.lattice;
        let strips = lattice.strips_of(slot);
        let (column, width) = (&self.columns[strips.x], lattice.area_of(slot).width());
        let at = |slot: Option<usize>| self.texts[slot?].as_ref();
        let (above, below) = (at(text.above), at(text.below));
        let is_like = |other: Option<&Text>| other.is_some_and(|it| it.form.is_like(text.form));
        values.extend(style::signs(self.survey.layout, &text.words));
        values.extend::<[f32; OWN]>([
            column.share(text.form, 1),
            self.all.share(text.form, 1),
            f32::from(text.form.is_words()),
            text.form.symbols() as f32 / 4.0,
            (text.area.width() / column.widest.max(SPACE)).min(2.0),
            // Where every record takes two lines, every other line is alike.
            f32::from(is_like(above.and_then(|above| at(above.above)))),
            f32::from(is_like(below.and_then(|below| at(below.below)))),
        ]);
        values.extend(above.map_or([0.0; PAIR], |above| self.pair(above, text, column, width)));
        values.extend(below.map_or([0.0; PAIR], |below| self.pair(text, below, column, width)));
    }

    /// The evidence that `lower` goes on from `upper`, in a slot of this `width`.
    fn pair(&self, upper: &Text, lower: &Text, column: &Census, width: f32) -> [f32; PAIR] {
        let whole = upper.form.then(lower.form);
        // Words and more words are still words, which the two themselves would vouch for.
        let own = usize::from(whole == upper.form) + usize::from(whole == lower.form);
        let next_word = self.survey.layout.words[lower.words[0]].width();
        let with_next_word = upper.area.width() + SPACE + next_word;
        let pitch = lower.baselines[0] - upper.baselines[1];
        [
            1.0,
            f32::from(upper.form.is_like(lower.form)),
            column.share(whole, own),
            self.all.share(whole, own),
            // A line is broken only before a word that would not have fitted.
            2.0 * squash(column.widest - with_next_word),
            2.0 * squash(width - with_next_word),
            f32::from(with_next_word > column.widest),
            2.0 * squash(pitch - 1.0),
            2.0 * squash(4.0 * (pitch - self.pitches[0])),
            2.0 * squash(4.0 * (pitch - self.pitches[1])),
            2.0 * squash(2.0 * (lower.area.x0 - upper.area.x0)),
            2.0 * squash(2.0 * (lower.area.x1 - upper.area.x1)),
            2.0 * squash(2.0 * (lower.area.center_x() - upper.area.center_x())),
        ]
    }
}

/// For each line: the texts that it parts, with a rule and without, and how many other lines are ruled.
/// One rule between two texts settles a line, however long that is.
fn line_features(survey: &Survey, axis: Axis) -> Vec<[f32; LINE]> {
    let (lattice, edges) = (survey.lattice, &survey.edges[axis]);
    let inner = 1..lattice.size(axis);
    let is_ruled = |line: usize| edges[line].iter().any(|edge| edge.ruled > RULED);
    let ruled_lines = inner.clone().filter(|&line| is_ruled(line)).count();
    let mut features = vec![[0.0; LINE]; edges.len()];
    for line in inner {
        let has_text = |strip, along| survey.texts[lattice.slot(axis, strip, along)].is_some();
        let (mut with_rule, mut without) = (0.0, 0.0);
        for (along, edge) in edges[line].iter().enumerate() {
            let count = if edge.ruled > RULED { &mut with_rule } else { &mut without };
            *count += f32::from(has_text(line - 1, along) && has_text(line, along));
        }
        let others = ruled_lines - usize::from(is_ruled(line));
        features[line] =
            [f32::from(is_ruled(line)), squash(with_rule), squash(without), squash(others as f32)];
    }
    features
}

fn text_in(survey: &Survey, slot: usize) -> Option<Text> {
    let Survey { layout, logits, .. } = survey;
    let phrases = &survey.phrases[slot];
    let ends = [*phrases.first()?, *phrases.last()?];
    let words = logits.words_of(phrases);
    Some(Text {
        area: survey.texts[slot]?,
        form: style::form(layout, &words),
        baselines: ends.map(|phrase| style::baseline(layout, &logits.phrases[phrase].words)),
        words,
        above: None,
        below: None,
    })
}
