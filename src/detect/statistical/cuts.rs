//! Parts the phrases that run over a gap between columns. One row of full cells reads like a line of
//! prose, and only once the table around it is known can that be told.

use super::layout::Layout;
use super::logits::{Logits, OfPhrase};
use super::phrases::Phrase;
use crate::page::{Bands, Rect};

/// Wider than a space between words.
const WIDE_SPACE: f32 = 0.5;
/// How far above and below it the gap is looked for.
const REACH: f32 = 12.0;
/// So many phrases on either side show a gap, if there are that many for each that crosses it.
const BANKS: usize = 3;

/// The phrases after those cuts, or `None` if there is none to make.
pub(super) fn cut_at_column_gaps(layout: &Layout, logits: &Logits) -> Option<Vec<Phrase>> {
    let in_table = |phrase: &usize| logits.of(*phrase, OfPhrase::InTable) > 0.0;
    let areas = (0..logits.phrases.len()).filter(in_table).map(|phrase| logits.area(phrase));
    let index = Bands::new(areas);
    let is_gap = |own: Rect, left: Rect, right: Rect| {
        let middle = (left.x1 + right.x0) / 2.0;
        let near = Rect::new(left.center_x(), own.y0 - REACH, right.center_x(), own.y1 + REACH);
        let (mut before, mut across, mut after) = (0, 0, 0);
        for (_, other) in index.touching(near).filter(|(_, other)| *other != own) {
            before += usize::from(other.x1 <= middle);
            after += usize::from(other.x0 >= middle);
            across += usize::from(other.x0 < middle && other.x1 > middle);
        }
        before.min(after) >= BANKS * (across + 1)
    };
    let mut phrases = Vec::new();
    for (number, Phrase { area, words }) in logits.phrases.iter().enumerate() {
        let stays = |left: &usize, right: &usize| {
            let [left, right] = [left, right].map(|&word| layout.words[word]);
            right.x0 - left.x1 < WIDE_SPACE || !in_table(&number) || !is_gap(*area, left, right)
        };
        for words in words.chunk_by(stays) {
            phrases.push(Phrase::new(layout, words.to_vec()));
        }
    }
    (phrases.len() > logits.phrases.len()).then_some(phrases)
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
}
