//! Parts the phrases that run over a gap between columns. One row of full cells reads like a line of
//! prose, and only once the table around it is known can that be told.

use super::layout::Layout;
use super::logits::{Logits, OfPhrase, Part};
use super::phrases::Phrase;
use crate::page::{Bands, Rect};

/// Wider than a space between words.
const WIDE_SPACE: f32 = 0.5;
/// How far above and below it the gap is looked for.
const REACH: f32 = 12.0;
/// So many phrases on either side show a gap, if there are that many for each that crosses it.
const BANKS: usize = 3;
/// Starts, middles or ends that are this near are lined up.
const LINED_UP: f32 = 0.15;

/// The phrases after those cuts, or `None` if there is none to make.
pub(super) fn cut_at_column_gaps(layout: &Layout, logits: &Logits) -> Option<Vec<Phrase>> {
    let tables = InTables::new(layout, logits);
    let mut phrases = Vec::new();
    for (number, runs) in tables.runs.iter().enumerate() {
        let stays = |left: &Phrase, right: &Phrase| {
            let [last, first] = [left.words[left.words.len() - 1], right.words[0]];
            // Models of the second version keep their results.
            let heeds_columns = logits.of_part(&[number], Part::SectionRow).is_some();
            let is_gap = tables.has_river(number, layout.words[last], layout.words[first])
                || heeds_columns && tables.has_columns(number, left.area, right.area);
            !is_gap
        };
        for joined in runs.chunk_by(stays) {
            let words = joined.iter().flat_map(|run| run.words.iter().copied());
            phrases.push(Phrase::new(layout, words.collect()));
        }
    }
    (phrases.len() > logits.phrases.len()).then_some(phrases)
}

/// The phrases that are likely in tables.
struct InTables {
    phrases: Vec<usize>,
    index: Bands,
    /// By phrase of the page: its runs of words between wide spaces. One outside any table is one run.
    runs: Vec<Vec<Phrase>>,
}

impl InTables {
    fn new(layout: &Layout, logits: &Logits) -> Self {
        let in_table = |phrase: &usize| logits.of(*phrase, OfPhrase::InTable) > 0.0;
        let runs_of = |phrase: usize| {
            let is_close = |&left: &usize, &right: &usize| {
                !in_table(&phrase) || layout.words[right].x0 - layout.words[left].x1 < WIDE_SPACE
            };
            let runs = logits.phrases[phrase].words.chunk_by(is_close);
            runs.map(|words| Phrase::new(layout, words.to_vec())).collect()
        };
        let phrases = Vec::from_iter((0..logits.phrases.len()).filter(in_table));
        let index = Bands::new(phrases.iter().map(|&phrase| logits.area(phrase)));
        Self { phrases, index, runs: (0..logits.phrases.len()).map(runs_of).collect() }
    }

    /// Those above and below `line`, which is a part of the phrase `own`, with their areas.
    fn around(&self, own: usize, line: Rect) -> impl Iterator<Item = (usize, Rect)> {
        let near = self.index.touching(Rect { y0: line.y0 - REACH, y1: line.y1 + REACH, ..line });
        near.map(|(place, area)| (self.phrases[place], area))
            .filter(move |(other, _)| *other != own)
    }

    /// Whether the space between two words of `own` runs on through the other lines.
    fn has_river(&self, own: usize, left: Rect, right: Rect) -> bool {
        let middle = (left.x1 + right.x0) / 2.0;
        let whole = Rect::hull(self.runs[own].iter().map(|run| run.area)).unwrap_or(left);
        let line = Rect { x0: left.center_x(), x1: right.center_x(), ..whole };
        let (mut before, mut across, mut after) = (0, 0, 0);
        for (_, other) in self.around(own, line) {
            before += usize::from(other.x1 <= middle);
            after += usize::from(other.x0 >= middle);
            across += usize::from(other.x0 < middle && other.x1 > middle);
        }
        before.min(after) >= BANKS * (across + 1)
    }

    /// Whether two runs of `own` each stand in a column. A phrase that is lined up with one counts twice.
    fn has_columns(&self, own: usize, left: Rect, right: Rect) -> bool {
        let middle = (left.x1 + right.x0) / 2.0;
        let covers = |run: &Phrase| run.area.x0 < middle && run.area.x1 > middle;
        let (mut before, mut across, mut after) = (0, 0, 0);
        for (phrase, other) in self.around(own, left.union(&right)) {
            if other.x1 <= middle {
                before += 1 + usize::from(other.is_lined_up_with(&left, LINED_UP));
            } else if other.x0 >= middle {
                after += 1 + usize::from(other.is_lined_up_with(&right, LINED_UP));
            } else {
                // One that has a wide space there too says nothing either way.
                across += usize::from(self.runs[phrase].iter().any(covers));
            }
        }
        before.min(after) >= BANKS * (across + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_row_is_cut_at_the_gap_of_the_rows_above_it_and_a_heading_is_not() {
        let cuts = |space: f32| {
            let cell = |x: f32, row: u8| {
                (Rect::new(x, 0.0, x + 4.0, 1.0).shifted(0.0, 2.0 * f32::from(row)), 5.0)
            };
            let mut words = Vec::from_iter((0..5).flat_map(|row| [cell(0.0, row), cell(6.0, row)]));
            words.extend([cell(1.0 - space / 2.0, 5), cell(5.0 + space / 2.0, 5)]);
            let layout = Layout::stated(&words, Vec::new());
            let mut logits = Logits::stated(&words[..11], |_, _| 5.0);
            logits.phrases[10] = Phrase::new(&layout, vec![10, 11]);
            cut_at_column_gaps(&layout, &logits).map(|phrases| phrases.len())
        };
        assert_eq!([cuts(0.9), cuts(0.3)], [Some(12), None]);
    }

    #[test]
    fn headings_of_several_words_are_cut_over_the_few_figures_that_are_centred_under_them() {
        let word = |x: f32, width: f32, y: f32| (Rect::new(x, y, x + width, y + 1.0), 5.0);
        let figures = [2.0, 4.0].into_iter().flat_map(|y| [word(2.0, 1.0, y), word(8.0, 1.0, y)]);
        let headings = [(0.0, 4.0), (4.3, 0.7), (6.0, 0.7), (7.0, 4.0)];
        let words = Vec::from_iter(figures.chain(headings.map(|(x, width)| word(x, width, 0.0))));
        let layout = Layout::stated(&words, Vec::new());
        let mut logits = Logits::stated(&words[..5], |_, _| 5.0);
        logits.phrases[4] = Phrase::new(&layout, vec![4, 5, 6, 7]);
        let phrases = cut_at_column_gaps(&layout, &logits).unwrap();
        assert_eq!([&phrases[4].words, &phrases[5].words], [&[4, 5], &[6, 7]]);
    }
}
