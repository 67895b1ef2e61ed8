//! Words to lines, measured in text heights.

use crate::page::analysis::phrases::{Phrase, phrases_within};
use crate::page::analysis::sheet::{CHARACTER_WIDTH, LINE_PITCH};
use crate::page::{Page, Rect, group_into_lines, quantile};

/// A word below this share of its line's tallest is a dash or a dot.
const LEAST_HEIGHT: f32 = 0.4;
/// At least this share of a line's words is taken to have no descender.
const ON_BASELINE: f32 = 0.2;

/// Converts the page's units to text heights.
#[derive(Clone, Copy)]
pub(super) struct Scale([f32; 2]);

impl Scale {
    pub(super) fn of(page: &Page, words: &[usize]) -> Self {
        if page.dpi.is_none() {
            return Self([CHARACTER_WIDTH, LINE_PITCH]);
        }
        Self([1.0 / page.text_height_of(words).unwrap_or(1.0); 2])
    }

    pub(super) fn apply(self, rect: Rect) -> Rect {
        rect.stretched(self.0)
    }

    pub(super) fn undo(self, rect: Rect) -> Rect {
        rect.stretched(self.0.map(f32::recip))
    }

    pub(super) fn lines(self, page: &Page, words: &[usize]) -> Vec<TextLine> {
        let line = |words: Vec<usize>| {
            TextLine::new(
                words.iter().map(|&word| (word, self.apply(page.words[word].bounds))).collect(),
            )
        };
        group_into_lines(page, words).into_iter().map(line).collect()
    }
}

/// Words side by side, from left to right.
#[derive(Clone)]
pub(super) struct TextLine {
    pub words: Vec<(usize, Rect)>,
    pub bounds: Rect,
    pub baseline: f32,
}

impl TextLine {
    fn new(words: Vec<(usize, Rect)>) -> Self {
        let boxes = words.iter().map(|(_, bounds)| *bounds);
        let bounds = Rect::hull(boxes.clone()).unwrap_or_default();
        Self { bounds, baseline: baseline(boxes).unwrap_or(bounds.y1), words }
    }

    /// The line cut at every gap of at least `gap`.
    pub(super) fn phrases(&self, gap: f32) -> Vec<Phrase> {
        phrases_within(self.words.iter().map(|(_, word)| *word), gap)
    }

    /// The horizontal blank blocks between its words that are at least `width` wide.
    pub(super) fn blanks(&self, width: f32) -> Vec<Rect> {
        let between = |pair: &[Phrase]| {
            Rect::new(pair[0].bounds.x1, self.baseline - 1.0, pair[1].bounds.x0, self.baseline)
        };
        self.phrases(width).windows(2).map(between).collect()
    }

    /// The vertical distance to a lower line (Eq. 2). It is taken between baselines, less one text
    /// height, so that it does not depend on which letters the lines hold.
    pub(super) fn space_above(&self, lower: &TextLine) -> f32 {
        lower.baseline - self.baseline - 1.0
    }
}

/// Dashes end above the baseline, and descenders below it.
pub(super) fn baseline(words: impl Iterator<Item = Rect> + Clone) -> Option<f32> {
    let tallest = words.clone().map(|word| word.height()).reduce(f32::max)?;
    let letters = words.filter(|word| word.height() >= LEAST_HEIGHT * tallest);
    quantile(letters.map(|word| word.y1), ON_BASELINE)
}

pub(super) fn hull(lines: &[TextLine]) -> Rect {
    Rect::hull(lines.iter().map(|line| line.bounds)).unwrap_or_default()
}

pub(super) fn words_of(lines: &[TextLine]) -> Vec<usize> {
    lines.iter().flat_map(|line| &line.words).map(|(index, _)| *index).collect()
}

/// The page's scale and its lines at full width.
pub(super) fn page_lines(page: &Page) -> (Scale, Vec<TextLine>) {
    let words: Vec<usize> = (0..page.words.len()).collect();
    let scale = Scale::of(page, &words);
    (scale, scale.lines(page, &words))
}
