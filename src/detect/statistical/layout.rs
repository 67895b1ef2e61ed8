//! A page as the networks see it: measured in text heights, with rules joined and sorted by direction.

use super::wording::{Style, Wording};
use crate::page::analysis::grid::Axis;
use crate::page::{
    Bands, Page, Rect, Word, join_fills, join_horizontal_rules, median, parse_hex_color,
    text_height,
};

/// Rules thicker than this are fills, and fills thinner than this are rules.
pub(super) const RULE_THICKNESS: f32 = 0.4;
/// Pieces of a rule join across a gap of this length, and when this far out of line.
const RULE_GAP: f32 = 0.3;
const RULE_OFFSET: f32 = 0.12;
/// A shorter rule is a dash or a dot.
const MIN_RULE: f32 = 0.6;
/// A page's own features end this many text heights from its origin.
const MAX_EXTENT: f32 = 1e6;
/// A fill over this share of a page is its background.
const BACKGROUND: f32 = 0.8;
/// A paler fill is white, and one of unknown colour is taken for a light shade.
const MIN_DARKNESS: f32 = 0.005;
const USUAL_DARKNESS: f32 = 0.15;
/// Two boxes are on one line if they share this much of the lower one's height.
const SAME_LINE: f32 = 0.4;

/// What is on a page, in any unit.
#[derive(Clone)]
pub(super) struct Marks {
    pub words: Vec<(Rect, Wording)>,
    pub rules: Vec<Rect>,
    /// With their darkness, from 0 to 1.
    pub fills: Vec<(Rect, f32)>,
}

impl Marks {
    pub(super) fn of(page: &Page) -> Self {
        let sizes = page.words.iter().filter_map(|word| word.size);
        let usual_size = median(sizes.filter(|size| *size > 0.0)).unwrap_or(1.0);
        let wording = |word: &Word| {
            let text = word.known_text();
            Wording::of(text).with_style(Style::of(word, usual_size))
        };
        let words = page.words.iter().map(|word| (word.bounds, wording(word))).collect();
        let mut fills = Vec::new();
        for fill in &page.fills {
            let color = fill.color.as_deref().and_then(parse_hex_color);
            let darkness = color.map_or(USUAL_DARKNESS, darkness);
            let is_part = page.crop || fill.bounds.area() < BACKGROUND * page.bounds().area();
            if is_part && darkness > MIN_DARKNESS {
                fills.push((fill.bounds, darkness));
            }
        }
        Self { words, rules: page.rules.clone(), fills }
    }
}

/// One less the colour's luma.
fn darkness(color: [u8; 3]) -> f32 {
    let [red, green, blue] = color.map(f32::from);
    1.0 - (0.3 * red + 0.59 * green + 0.11 * blue) / 255.0
}

pub(super) fn share_a_line(a: &Rect, b: &Rect) -> bool {
    a.overlap_y(b) >= SAME_LINE * a.height().min(b.height())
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
    /// With their darkness.
    pub fills: Vec<(Rect, f32)>,
    pub fill_index: Bands,
}

impl Layout {
    pub(super) fn new(marks: &Marks) -> Self {
        let unit = text_height(marks.words.iter().map(|(word, _)| *word)).unwrap_or(1.0);
        let scaled = |area: Rect| {
            Rect::from(area.edges().map(|edge| (edge / unit).clamp(-MAX_EXTENT, MAX_EXTENT)))
        };
        let words: Vec<Rect> = marks.words.iter().map(|(word, _)| scaled(*word)).collect();
        let (mut horizontal, mut vertical, mut shaded) = (Vec::new(), Vec::new(), Vec::new());
        let black_rules = marks.rules.iter().map(|rule| (*rule, 1.0));
        for (area, darkness) in black_rules.chain(marks.fills.iter().copied()) {
            let area = scaled(area);
            let is_rule = area.width().min(area.height()) < RULE_THICKNESS;
            if !is_rule {
                shaded.push((area, f32::to_bits(darkness)));
            } else if area.width() >= area.height() {
                horizontal.push(area);
            } else {
                vertical.push(area.transposed());
            }
        }
        let joined = join_fills(shaded, RULE_OFFSET).into_iter();
        let fills: Vec<_> = joined.map(|(area, bits)| (area, f32::from_bits(bits))).collect();
        Self {
            unit,
            word_index: Bands::new(words.iter().copied()),
            words,
            wordings: marks.words.iter().map(|(_, wording)| *wording).collect(),
            horizontal: Rules::new(horizontal),
            vertical: Rules::new(vertical),
            fill_index: Bands::new(fills.iter().map(|(area, _)| *area)),
            fills,
        }
    }

    /// Of these words, which all read alike, and rules.
    #[cfg(test)]
    pub(super) fn stated(words: &[(Rect, f32)], rules: Vec<Rect>) -> Self {
        let words = words.iter().map(|(area, _)| (*area, Wording::of("word"))).collect();
        Self::new(&Marks { words, rules, fills: Vec::new() })
    }

    /// Those between rows, or those between columns.
    pub(super) fn rules(&self, axis: Axis) -> &Rules {
        if axis == Axis::Y { &self.horizontal } else { &self.vertical }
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
        lines.retain(|line| line.width() > MIN_RULE);
        Self { index: Bands::new(lines.iter().copied()) }
    }

    pub(super) fn touching(&self, area: Rect) -> impl Iterator<Item = Rect> {
        self.index.touching(area).map(|(_, rule)| rule)
    }

    /// The rules that cross the vertical line at `x` between two heights.
    pub(super) fn crossing(&self, x: f32, from: f32, to: f32) -> impl Iterator<Item = Rect> {
        self.touching(Rect::new(x, from.min(to), x, from.max(to)))
    }
}
