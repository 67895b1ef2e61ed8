//! Text lines, and the text height that every threshold is scaled by.

use crate::page::geometry::{Rect, quantile};
use crate::page::record::Page;

impl Page {
    /// The [`text_height`] of all its words.
    pub(crate) fn text_height(&self) -> Option<f32> {
        text_height(self.words.iter().map(|word| word.bounds))
    }

    pub(crate) fn text_height_of(&self, words: &[usize]) -> Option<f32> {
        text_height(words.iter().map(|&word| self.words[word].bounds))
    }
}

/// The height of a word with an ascender and a descender, about 0.9 of the type size.
pub(crate) fn text_height(boxes: impl IntoIterator<Item = Rect>) -> Option<f32> {
    quantile(boxes.into_iter().map(|word| word.height()), 0.8).filter(|height| *height > 0.0)
}

/// Sorts `words` into lines from top to bottom, each from left to right, however wide their gaps.
pub(crate) fn group_into_lines(page: &Page, words: &[usize]) -> Vec<Vec<usize>> {
    group_boxes_into_lines(words, |index| page.words[index].bounds)
}

pub(crate) fn group_boxes_into_lines(
    words: &[usize],
    bounds: impl Fn(usize) -> Rect,
) -> Vec<Vec<usize>> {
    let mut sorted = words.to_vec();
    sorted.sort_by(|&a, &b| bounds(a).center_y().total_cmp(&bounds(b).center_y()));
    // A line is known by its tallest word: a hull would creep down into the next line.
    let mut lines: Vec<(Rect, Vec<usize>)> = Vec::new();
    for index in sorted {
        let word = bounds(index);
        match lines.last_mut() {
            Some((tallest, line))
                if tallest.overlap_y(&word) >= 0.4 * tallest.height().min(word.height()) =>
            {
                if word.height() > tallest.height() {
                    *tallest = word;
                }
                line.push(index);
            }
            _ => lines.push((word, vec![index])),
        }
    }
    let mut lines: Vec<Vec<usize>> = lines.into_iter().map(|(_, line)| line).collect();
    for line in &mut lines {
        line.sort_by(|&a, &b| bounds(a).x0.total_cmp(&bounds(b).x0));
    }
    lines
}
