//! The words of a line, joined into phrases.

use std::ops::Range;

use crate::page::Rect;

/// A run of a line's words without a wide gap.
#[derive(Clone)]
pub(crate) struct Phrase {
    /// Positions in the line. Never empty.
    pub words: Range<usize>,
    pub bounds: Rect,
}

/// Cuts a line, whose `boxes` go from left to right, wherever a word does not join the phrase so far.
pub(crate) fn phrases(
    boxes: impl IntoIterator<Item = Rect>,
    joins: impl Fn(&Rect, &Rect) -> bool,
) -> Vec<Phrase> {
    let mut phrases: Vec<Phrase> = Vec::new();
    for (index, word) in boxes.into_iter().enumerate() {
        match phrases.last_mut() {
            Some(last) if joins(&last.bounds, &word) => {
                last.words.end = index + 1;
                last.bounds = last.bounds.union(&word);
            }
            _ => phrases.push(Phrase { words: index..index + 1, bounds: word }),
        }
    }
    phrases
}

/// The phrases of a line that is cut at every gap of at least `gap`.
pub(crate) fn phrases_within(boxes: impl IntoIterator<Item = Rect>, gap: f32) -> Vec<Phrase> {
    phrases(boxes, |phrase, word| word.x0 - phrase.x1 < gap)
}
