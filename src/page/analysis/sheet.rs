//! A page of any medium as boxes measured in text heights.

use super::phrases::{Phrase, phrases};
use crate::page::{Page, Rect, group_into_lines};

/// The width of a typed character, in text heights.
pub(crate) const CHARACTER_WIDTH: f32 = 0.6;
/// From one typed line to the next, in text heights.
pub(crate) const LINE_PITCH: f32 = 1.25;
/// How far above or below a table's text its outer rules may lie.
const FRAME_REACH: f32 = 1.5;
/// The bin of the histogram of gaps between words.
const GAP_BIN: f32 = 0.1;

pub(crate) struct Sheet<'a> {
    pub page: &'a Page,
    /// Text heights in one of the page's units, across and down.
    scale: [f32; 2],
    /// In text heights, from left to right.
    vertical_rules: Vec<Rect>,
}

/// One word, or several that were joined.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    /// In text heights.
    pub bounds: Rect,
    /// Indices into the page's words.
    pub words: Vec<usize>,
}

/// Never empty, and from left to right.
pub(crate) type Line = Vec<Piece>;

pub(crate) fn hull<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Rect {
    Rect::hull(pieces.into_iter().map(|piece| piece.bounds)).unwrap_or_default()
}

pub(crate) fn words_of<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Vec<usize> {
    pieces.into_iter().flat_map(|piece| &piece.words).copied().collect()
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(page: &'a Page) -> Self {
        // A record of an image may lack its resolution too, but its words are not one unit high.
        let typed = page.dpi.is_none() && page.words.iter().all(|word| word.bounds.height() <= 1.0);
        let height = page.text_height().unwrap_or(1.0);
        let scale = if typed { [CHARACTER_WIDTH, LINE_PITCH] } else { [1.0 / height; 2] };
        let mut vertical_rules: Vec<Rect> =
            page.rules.iter().map(|rule| rule.stretched(scale)).collect();
        vertical_rules.retain(|rule| rule.height() > rule.width());
        vertical_rules.sort_by(|a, b| a.center_x().total_cmp(&b.center_x()));
        Self { page, scale, vertical_rules }
    }

    /// The page's lines at its full width, one piece a word.
    pub(crate) fn lines(&self) -> Vec<Line> {
        self.lines_of(&(0..self.page.words.len()).collect::<Vec<_>>())
    }

    pub(crate) fn lines_of(&self, words: &[usize]) -> Vec<Line> {
        // A typed word's box is a whole line high; a printed one leaves out the leading.
        let leading = if self.scale[0] == self.scale[1] { 0.0 } else { LINE_PITCH - 1.0 };
        let piece = |word: usize| {
            let bounds = self.page.words[word].bounds.stretched(self.scale);
            Piece { bounds: Rect { y1: bounds.y1 - leading, ..bounds }, words: vec![word] }
        };
        let lines = group_into_lines(self.page, words).into_iter();
        lines.map(|line| line.into_iter().map(piece).collect()).collect()
    }

    /// Whether `right` follows `left` by less than `gap`, with no rule between them.
    pub(crate) fn is_close(&self, left: &Rect, right: &Rect, gap: f32) -> bool {
        let first = self.vertical_rules.partition_point(|rule| rule.center_x() < left.x1);
        let mut between =
            self.vertical_rules[first..].iter().take_while(|rule| rule.center_x() <= right.x0);
        right.x0 - left.x1 < gap && !between.any(|rule| rule.overlap_y(left) > 0.5 * left.height())
    }

    /// `line` with the pieces that are less than `gap` apart joined.
    pub(crate) fn joined(&self, line: &[Piece], gap: f32) -> Line {
        let boxes = line.iter().map(|piece| piece.bounds);
        let joined = phrases(boxes, |left, right| self.is_close(left, right, gap)).into_iter();
        joined
            .map(|Phrase { words, bounds }| Piece { bounds, words: words_of(&line[words]) })
            .collect()
    }

    /// The box, in the page's units, of a table of `words`: their hull and the rules that frame it.
    pub(crate) fn table_box(&self, words: &[usize]) -> Rect {
        let text = self.page.hull_of(words).unwrap_or_default();
        let frames = |rule: &&Rect| {
            rule.overlap_x(&text) > 0.8 * text.width().max(rule.width())
                && -rule.overlap_y(&text) * self.scale[1] < FRAME_REACH
        };
        let framed =
            self.page.rules.iter().filter(frames).fold(text, |hull, rule| hull.union(rule));
        let holds_more = |word: &Rect| framed.contains_center_of(word) && !text.contains(word);
        if framed == text || self.page.words.iter().any(|word| holds_more(&word.bounds)) {
            return text;
        }
        framed
    }
}

/// The first gap beyond the commonest that is less than half as common (Shin and Guerette §3.2.2).
/// The commonest is sought below one text height, as a table's commonest gap parts its columns.
pub(crate) fn word_gap_limit<'a>(lines: impl IntoIterator<Item = &'a Line>) -> f32 {
    let mut counts = [0usize; 20];
    for pair in lines.into_iter().flat_map(|line| line.windows(2)) {
        let bin = ((pair[1].bounds.x0 - pair[0].bounds.x1) / GAP_BIN).round() as usize;
        if let Some(count) = counts.get_mut(bin) {
            *count += 1;
        }
    }
    let used = (1..counts.len() / 2).filter(|&bin| counts[bin] > 0);
    let Some(peak) = used.max_by_key(|&bin| counts[bin]) else { return CHARACTER_WIDTH };
    let fall = (peak..counts.len()).find(|&bin| 2 * counts[bin] < counts[peak]);
    GAP_BIN * fall.unwrap_or(counts.len()) as f32
}
