//! A page's words as matching sees them: upright, in text heights, and with their texts folded.

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::page::{Bands, Page, Rect, Rotation, text_height};

/// Words closer than this many text heights are of one phrase.
pub(super) const SPACE: f32 = 0.65;
/// No sheet of paper holds more lines.
const TALL_PAGE: f32 = 200.0;

/// A text without what a typesetter or a PDF may change: case, accents, ligatures and spaces.
#[derive(Clone, Default)]
pub(super) struct Folded {
    /// Its letters and digits. Leaving the rest out also joins a word that is hyphenated.
    pub key: String,
    /// All of its characters, with one kind of dash.
    pub characters: Vec<char>,
}

impl Folded {
    pub(super) fn of(text: &str) -> Self {
        let shows = |it: &char| !it.is_whitespace() && !is_combining_mark(*it) && *it != '\u{200b}';
        let fold = |character| match character {
            '‐'..='—' | '−' | '\u{ad}' => '-',
            '‘' | '’' | '′' => '\'',
            '“' | '”' => '"',
            '∗' => '*',
            other => other,
        };
        let lower = text.nfkd().flat_map(char::to_lowercase);
        let characters: Vec<char> = lower.filter(shows).map(fold).collect();
        Self { key: characters.iter().filter(|it| it.is_alphanumeric()).collect(), characters }
    }
}

pub(super) struct View<'a> {
    pub page: &'a Page,
    /// By word of the page.
    pub areas: Vec<Rect>,
    pub texts: Vec<Folded>,
    pub index: Bands,
    /// The words that run in this view's direction, and the same by their keys.
    pub own_words: Vec<usize>,
    pub by_key: FxHashMap<String, Vec<usize>>,
    /// If it is, those lists run from top to bottom.
    pub is_tall: bool,
    pub rules: Bands,
}

impl<'a> View<'a> {
    /// `None` if the page has no text of that `rotation`. `mirrored` makes text that runs from the
    /// right run from the left.
    pub(super) fn of(page: &'a Page, rotation: Rotation, mirrored: bool) -> Option<Self> {
        let upright = |word: usize| rotation.undo(page.words[word].bounds, &page.bounds());
        let own = || (0..page.words.len()).filter(|&it| Rotation::of(&page.words[it]) == rotation);
        let unit = text_height(own().map(upright))?;
        // A character of plain text is half as wide as its line is high.
        let across = if page.is_plain_text() { 0.5 } else { 1.0 } / unit;
        let viewed = |area: &Rect| {
            let Rect { x0, y0, x1, y1 } = rotation.undo(*area, &page.bounds());
            let (x0, x1) = if mirrored { (-x1, -x0) } else { (x0, x1) };
            Rect::new(x0 * across, y0 / unit, x1 * across, y1 / unit)
        };
        let areas: Vec<Rect> = page.words.iter().map(|word| viewed(&word.bounds)).collect();
        let texts: Vec<Folded> = page.words.iter().map(|it| Folded::of(it.known_text())).collect();
        let mut own_words: Vec<usize> = own().collect();
        let is_tall = Rect::hull(own().map(|word| areas[word]))?.height() > TALL_PAGE;
        if is_tall {
            own_words.sort_by(|a, b| areas[*a].y0.total_cmp(&areas[*b].y0));
        }
        let mut by_key: FxHashMap<String, Vec<usize>> = FxHashMap::default();
        for &word in own_words.iter().filter(|&&word| !texts[word].key.is_empty()) {
            by_key.entry(texts[word].key.clone()).or_default().push(word);
        }
        Some(Self {
            page,
            index: Bands::new(areas.iter().copied()),
            areas,
            texts,
            own_words,
            is_tall,
            by_key,
            rules: Bands::new(page.rules.iter().map(viewed)),
        })
    }

    pub(super) fn hull(&self, words: &[usize]) -> Option<Rect> {
        Rect::hull(words.iter().map(|&word| self.areas[word]))
    }

    /// The words on the line of `word` within `reach` to its right, or to its left if that is
    /// negative, each with the gap to it.
    pub(super) fn beside(&self, word: usize, reach: f32) -> impl Iterator<Item = (usize, f32)> {
        let own = self.areas[word];
        let (x0, x1) =
            if reach > 0.0 { (own.x0, own.x1 + reach) } else { (own.x0 + reach, own.x1) };
        let is_beside = move |(_, area): &(usize, Rect)| {
            (area.center_x() - own.center_x()) * reach > 0.0
                && area.overlap_y(&own) > 0.1 * area.height().min(own.height())
        };
        let near = self.index.touching(Rect { x0, x1, ..own }).filter(is_beside);
        near.map(move |(other, area)| (other, -area.overlap_x(&own)))
    }
}
