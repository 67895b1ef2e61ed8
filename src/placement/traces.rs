//! Where the words of a table lie that could not be found cell by cell.

use rustc_hash::FxHashSet;

use super::ignored::free_words;
use super::view::{Folded, SPACE};
use crate::page::{Page, Rotation};

/// In text heights: a table's words lie no further under each other, even if a row has none of them.
const MAX_GAP: f32 = 5.0;
/// A place shows a table if it has a third of the table's different words, or else this many, as one
/// page of a long table has.
const ENOUGH_WORDS: usize = 12;

/// The words of a page that no labelled table holds, in phrases.
pub(super) struct Phrases {
    /// By word of the page: its letters and digits.
    keys: Vec<String>,
    phrases: Vec<Vec<usize>>,
    unit: f32,
}

/// The different words of `text`, as they are compared.
pub(super) fn vocabulary(text: &str) -> FxHashSet<String> {
    let keys = text.split_whitespace().map(|word| Folded::of(word).key);
    keys.filter(|key| !key.is_empty()).collect()
}

impl Phrases {
    pub(super) fn of(page: &Page) -> Self {
        let unit = page.text_height().unwrap_or(1.0);
        let space = if page.is_plain_text() { 2.0 } else { 1.0 } * SPACE * unit;
        let is_next = |a: &usize, b: &usize| {
            let (a, b) = (page.words[*a].bounds, page.words[*b].bounds);
            // Either way round, so that the text may run in any direction.
            let overlaps = [a.overlap_x(&b), a.overlap_y(&b)];
            overlaps.iter().any(|overlap| *overlap > 0.0)
                && overlaps.iter().all(|overlap| *overlap > -space)
        };
        let free: Vec<usize> = free_words(page).collect();
        let texts = page.words.iter().map(|word| word.known_text());
        Self {
            keys: texts.map(|text| Folded::of(text).key).collect(),
            phrases: free.chunk_by(is_next).map(Vec::from).collect(),
            unit,
        }
    }

    /// The words of each place that shows a table with this `vocabulary`.
    pub(super) fn traces(&self, vocabulary: &FxHashSet<String>, page: &Page) -> Vec<Vec<usize>> {
        // Running text has a table's words too, but among others.
        let mut words = Vec::new();
        for phrase in &self.phrases {
            let with_letters = phrase.iter().copied().filter(|&word| !self.keys[word].is_empty());
            if with_letters.clone().all(|word| vocabulary.contains(&self.keys[word])) {
                words.extend(with_letters);
            }
        }
        let rotation = Rotation::of_most(words.iter().map(|&word| &page.words[word]));
        let top = |word: &usize| rotation.undo(page.words[*word].bounds, &page.bounds()).y0;
        words.sort_by(|a, b| top(a).total_cmp(&top(b)));

        // One word alone may be anything, unless the table has no other.
        let needed = vocabulary.len().div_ceil(3).clamp(2, ENOUGH_WORDS).min(vocabulary.len());
        let mut traces = Vec::new();
        for place in words.chunk_by(|a, b| top(b) - top(a) < MAX_GAP * self.unit) {
            let different: FxHashSet<&String> =
                place.iter().map(|&word| &self.keys[word]).collect();
            if different.len() >= needed {
                traces.push(place.to_vec());
            }
        }
        traces
    }
}
