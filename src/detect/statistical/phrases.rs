//! Words → phrases. A network judges each space: within a cell or line of text, or between two.

use super::layout::Layout;
use super::network::{Links, Predictor};
use super::spaces::{find_spaces, space_features};
use crate::page::Rect;

/// Log-odds above which a space lies within a phrase. It is high because words that are wrongly
/// joined are never parted, while those wrongly parted can still be found to share a cell.
pub(super) const JOIN_WORDS: f32 = 2.0;

pub(super) struct Phrase {
    pub area: Rect,
    /// From left to right.
    pub words: Vec<usize>,
}

impl Phrase {
    pub(super) fn new(layout: &Layout, words: Vec<usize>) -> Self {
        let area = Rect::hull(words.iter().map(|&word| layout.words[word])).unwrap_or_default();
        Self { area, words }
    }
}

/// Joins words across the spaces whose log-odds of lying within a phrase exceed `threshold`.
pub(super) fn find_phrases(
    layout: &Layout,
    network: &impl Predictor,
    threshold: f32,
) -> Vec<Phrase> {
    let spaces = find_spaces(layout);
    let odds = network.predict(&space_features(layout, &spaces), &Links::default());
    let mut next = vec![None; layout.words.len()];
    let mut is_first = vec![true; layout.words.len()];
    for (space, &odds) in spaces.iter().zip(&odds) {
        if odds > threshold {
            next[space.left] = Some(space.right);
            is_first[space.right] = false;
        }
    }
    let words_from = |first| std::iter::successors(Some(first), |&word| next[word]).collect();
    let firsts = (0..layout.words.len()).filter(|&word| is_first[word]);
    firsts.map(|first: usize| Phrase::new(layout, words_from(first))).collect()
}
