//! A page as the networks see it: measured in text heights, with rules joined and sorted by direction.

use super::style::Style;
use super::wording::Wording;
use crate::page::{
    Bands, Page, Rect, join_fills, join_horizontal_rules, median, parse_hex_color, text_height,
};

/// Rules thicker than this are fills, and fills thinner than this are rules.
const RULE_THICKNESS: f32 = 0.4;
/// Pieces of a rule join across a gap of this length, and when this far out of line.
const RULE_GAP: f32 = 0.3;
const RULE_OFFSET: f32 = 0.12;
/// A page's own features end this many text heights from its origin.
const MAX_EXTENT: f32 = 1e6;

/// What is on a page, in any unit.
#[derive(Clone, Default)]
pub(super) struct Marks {
    pub words: Vec<(Rect, Wording)>,
    pub rules: Vec<Rect>,
    /// With their darkness, from 0 to 1.
    pub fills: Vec<(Rect, f32)>,
}

impl Marks {
    pub(super) fn of(page: &Page) -> Self {
        let darkness = |color: Option<&str>| {
            color.and_then(parse_hex_color).map_or(0.15, |[red, green, blue]| {
                1.0 - (0.3 * f32::from(red) + 0.59 * f32::from(green) + 0.11 * f32::from(blue))
                    / 255.0
            })
        };
        let usual_size =
            median(page.words.iter().filter_map(|word| word.size).filter(|size| *size > 0.0))
                .unwrap_or(1.0);
        let backdrop = 0.8 * page.bounds().area();
        let fills = page.fills.iter().filter(|fill| page.crop || fill.bounds.area() < backdrop);
        Self {
            words: page
                .words
                .iter()
                .map(|word| {
                    (
                        word.bounds,
                        Wording::of(word.text.as_deref()).with_style(Style::of(word, usual_size)),
                    )
                })
                .collect(),
            rules: page.rules.clone(),
            fills: fills
                .map(|fill| (fill.bounds, darkness(fill.color.as_deref())))
                .filter(|(_, darkness)| *darkness > 0.005)
                .collect(),
        }
    }
}

/// Rules of one direction. Vertical ones are kept transposed, so that the same code serves both.
pub(super) struct Rules {
    pub index: Bands,
}

pub(super) struct Layout {
    /// The text height, in the page's units.
    pub unit: f32,
    pub words: Vec<Rect>,
    pub wordings: Vec<Wording>,
    pub word_index: Bands,
    pub horizontal: Rules,
    pub vertical: Rules,
    pub fills: Vec<(Rect, f32)>,
    pub fill_index: Bands,
}

impl Layout {
    pub(super) fn new(marks: &Marks) -> Self {
        let unit = text_height(marks.words.iter().map(|(word, _)| *word)).unwrap_or(1.0);
        let scaled = |area: &Rect| {
            Rect::from(area.edges().map(|edge| (edge / unit).clamp(-MAX_EXTENT, MAX_EXTENT)))
        };
        let words: Vec<Rect> = marks.words.iter().map(|(word, _)| scaled(word)).collect();
        let shapes = marks
            .rules
            .iter()
            .map(|rule| (scaled(rule), 1.0))
            .chain(marks.fills.iter().map(|(area, darkness)| (scaled(area), *darkness)));
        let (rules, fills): (Vec<_>, Vec<_>) =
            shapes.partition(|(area, _)| area.width().min(area.height()) < RULE_THICKNESS);
        let shaded = fills.into_iter().map(|(area, darkness)| (area, darkness.to_bits())).collect();
        let fills: Vec<(Rect, f32)> = join_fills(shaded, RULE_OFFSET)
            .into_iter()
            .map(|(area, bits)| (area, f32::from_bits(bits)))
            .collect();
        let (horizontal, vertical): (Vec<Rect>, Vec<Rect>) =
            rules.into_iter().map(|(rule, _)| rule).partition(|rule| rule.width() >= rule.height());
        Self {
            unit,
            word_index: Bands::new(words.iter().copied()),
            words,
            wordings: marks.words.iter().map(|(_, wording)| *wording).collect(),
            horizontal: Rules::new(horizontal),
            vertical: Rules::new(vertical.iter().map(Rect::transposed).collect()),
            fill_index: Bands::new(fills.iter().map(|(area, _)| *area)),
            fills,
        }
    }

    /// The smallest fill behind `area`.
    pub(super) fn fill_behind(&self, area: &Rect) -> Option<usize> {
        let center = Rect::new(area.center_x(), area.center_y(), area.center_x(), area.center_y());
        self.fill_index.nearest([center], |_, fill| Some(fill.area())).map(|(index, _)| index)
    }
}

impl Rules {
    fn new(pieces: Vec<Rect>) -> Self {
        let mut lines = join_horizontal_rules(pieces, RULE_OFFSET, RULE_GAP);
        lines.retain(|line| line.width() > 0.6);
        Self { index: Bands::new(lines.iter().copied()) }
    }

    /// The rules that cross the vertical line at `x` between two heights.
    pub(super) fn crossing(&self, x: f32, from: f32, to: f32) -> impl Iterator<Item = Rect> {
        self.index.touching(Rect::new(x, from.min(to), x, from.max(to))).map(|(_, rule)| rule)
    }
}
