//! Words to lines in regions, and lines to zones. A region is a page column or a band across the
//! page; its zones are runs of its lines, so a zone has at most one neighbour above and one below.

use std::ops::Range;

use super::columns::{self, Separator};
use super::{Lookup, Values};
use crate::page::analysis::phrases::{Phrase, phrases_within};
use crate::page::analysis::sheet::{CHARACTER_WIDTH, LINE_PITCH};
use crate::page::{Page, Rect, group_into_lines, quantile, text_height};

/// Converts the page's units to text heights.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    x: f32,
    y: f32,
}

impl Scale {
    pub(super) fn of(page: &Page, words: &[usize]) -> Self {
        if page.dpi.is_none() {
            return Self { x: CHARACTER_WIDTH, y: LINE_PITCH };
        }
        let height = text_height(words.iter().map(|&word| page.words[word].bounds)).unwrap_or(1.0);
        Self { x: 1.0 / height, y: 1.0 / height }
    }

    pub(super) fn apply(self, rect: Rect) -> Rect {
        Rect::new(rect.x0 * self.x, rect.y0 * self.y, rect.x1 * self.x, rect.y1 * self.y)
    }

    pub(super) fn undo(self, rect: Rect) -> Rect {
        Self { x: 1.0 / self.x, y: 1.0 / self.y }.apply(rect)
    }

    pub(super) fn lines(self, page: &Page, words: &[usize]) -> Vec<Line> {
        let line = |words: Vec<usize>| {
            Line::new(
                words.iter().map(|&word| (word, self.apply(page.words[word].bounds))).collect(),
            )
        };
        group_into_lines(page, words).into_iter().map(line).collect()
    }
}

/// Words side by side, from left to right.
#[derive(Clone)]
pub(super) struct Line {
    pub words: Vec<(usize, Rect)>,
    pub bounds: Rect,
    pub baseline: f32,
}

impl Line {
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
    pub(super) fn space_above(&self, lower: &Line) -> f32 {
        lower.baseline - self.baseline - 1.0
    }
}

/// Dashes end above the baseline, and descenders below it.
pub(super) fn baseline(words: impl Iterator<Item = Rect> + Clone) -> Option<f32> {
    let tallest = words.clone().map(|word| word.height()).reduce(f32::max)?;
    quantile(words.filter(|word| word.height() >= 0.4 * tallest).map(|word| word.y1), 0.2)
}

pub(super) fn hull(lines: &[Line]) -> Rect {
    Rect::hull(lines.iter().map(|line| line.bounds)).unwrap_or_default()
}

pub(super) fn words_of(lines: &[Line]) -> Vec<usize> {
    lines.iter().flat_map(|line| &line.words).map(|(index, _)| *index).collect()
}

/// A table or a text block.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Zone {
    pub lines: Range<usize>,
    pub is_table: bool,
}

/// A page cut into regions of lines, according to its column style.
pub(super) struct Layout {
    pub scale: Scale,
    pub separators: Vec<Separator>,
    pub regions: Vec<Vec<Line>>,
}

/// The page's scale and its lines at full width.
pub(super) fn page_lines(page: &Page) -> (Scale, Vec<Line>) {
    let words: Vec<usize> = (0..page.words.len()).collect();
    let scale = Scale::of(page, &words);
    (scale, scale.lines(page, &words))
}

impl Layout {
    pub(super) fn new(page: &Page, column_style: &Lookup, values: &Values) -> Self {
        let (scale, lines) = page_lines(page);
        let separators = columns::gutters(&lines, column_style, values);
        let mut regions = Vec::new();
        let mut next = 0;
        for separator in &separators {
            regions.push(lines[next..separator.lines.start].to_vec());
            let (left, right): (Vec<usize>, Vec<usize>) = words_of(&lines[separator.lines.clone()])
                .into_iter()
                .partition(|&word| scale.apply(page.words[word].bounds).x0 < separator.bounds.x0);
            regions.extend([scale.lines(page, &left), scale.lines(page, &right)]);
            next = separator.lines.end;
        }
        regions.push(lines[next..].to_vec());
        regions.retain(|lines| !lines.is_empty());
        Self { scale, separators, regions }
    }
}

/// Zones that cover `lines`: the `tables`, which are in order, and text blocks between them.
pub(super) fn zones_around(lines: &[Line], tables: &[Range<usize>], values: &Values) -> Vec<Zone> {
    let mut zones = Vec::new();
    let mut next = 0;
    for table in tables {
        zones.extend(text_blocks(lines, next..table.start, values));
        zones.push(Zone { lines: table.clone(), is_table: true });
        next = table.end;
    }
    zones.extend(text_blocks(lines, next..lines.len(), values));
    zones
}

/// A block goes on while its lines are close, overlap horizontally and have no large blank block.
fn text_blocks(lines: &[Line], range: Range<usize>, values: &Values) -> Vec<Zone> {
    let continues = |upper: &Line, lower: &Line| {
        upper.space_above(lower) < values.block_gap
            && upper.bounds.overlap_x(&lower.bounds) > 0.0
            && [upper, lower].iter().all(|line| line.blanks(values.blank_width).is_empty())
    };
    let mut next = range.start;
    let zone = |block: &[Line]| {
        next += block.len();
        Zone { lines: next - block.len()..next, is_table: false }
    };
    lines[range].chunk_by(continues).map(zone).collect()
}
