//! Glyphs → words and leaders, as a reader sees them.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::areas::MAX_NEIGHBOURS;
use super::glyphs::{self, PlacedGlyph};
use super::lines::{self, Letter, SPACE, WIDEST_GAP};
use super::strikes::mark_struck;
use super::typing::{logical_words, raised_as_superscripts};
use super::watermarks::without_watermarks;
use crate::ingest::borders::{LEADERS, MIN_LEADER};
use crate::page::{Bands, Rect, Word, hex_color, quantile};

/// The widest even gap between letters that is letter spacing, in ems.
const TRACKING: f64 = 0.4;
/// A written space that is narrower than this many ems has been kerned away.
const NO_SPACE: f64 = 0.04;
/// A longer run of these is a line, even where it stands alone among texts.
const MAX_DASHES: usize = 6;
const DASHES: [char; 3] = ['-', '–', '—'];

#[derive(Default)]
pub(super) struct PageText {
    pub words: Vec<Word>,
    pub leaders: Vec<Rect>,
    /// How many words hold a glyph whose text the file does not name.
    pub guessed: usize,
}

/// The lines that strike text through are taken out of `rules`.
pub(super) fn assemble(
    drawn: Vec<PlacedGlyph>,
    rules: &mut Vec<Rect>,
    pale_rules: &[Rect],
) -> PageText {
    let mut glyphs =
        glyphs::with_marks_attached(without_watermarks(glyphs::without_repeats(drawn)));
    mark_struck(&mut glyphs, rules, pale_rules);
    lines::order_overlapping(&mut glyphs);
    let repeats = |a: &Letter, b: &Letter| {
        // Dashes a space apart are the values of neighbouring cells; only dots are set so loosely.
        let widest = if a.glyph.text.starts_with(['.', '·']) { WIDEST_GAP } else { SPACE };
        a.glyph.text.starts_with(LEADERS) && a.glyph.text == b.glyph.text && b.gap < widest
    };
    let mut text = PageText::default();
    for run in lines::runs(&glyphs, rules) {
        let (mut start, mut end) = (0, 0);
        for same in run.chunk_by(repeats) {
            end += same.len();
            let length = same.len() * if &*same[0].glyph.text == "…" { 2 } else { 1 };
            let may_be_value = same.len() == run.len()
                && length <= MAX_DASHES
                && same[0].glyph.text.starts_with(DASHES);
            if length >= MIN_LEADER && !may_be_value {
                text.leaders.extend(Rect::hull(same.iter().map(|letter| letter.glyph.ink)));
                text.add_words(&run[start..end - same.len()]);
                start = end;
            }
        }
        text.add_words(&run[start..]);
    }
    text.lift_dashes_without_text();
    PageText { words: without_shadows(text.words), ..text }
}

impl PageText {
    /// On a line with text, "----" stands for a missing value. On any other, it underlines a column.
    fn lift_dashes_without_text(&mut self) {
        let is_dashes = |word: &Word| {
            let text = word.known_text();
            text.chars().all(|letter| DASHES.contains(&letter))
                && text.chars().count() >= MIN_LEADER
        };
        let has_text = |word: &&Word| word.known_text().contains(char::is_alphanumeric);
        let texts = Bands::in_points(self.words.iter().filter(has_text).map(|word| word.bounds));
        let is_beside_text = |word: &Word| {
            let y = word.bounds.center_y();
            word.rotation == 0
                && texts.touching(Rect::new(f32::MIN, y, f32::MAX, y)).next().is_some()
        };
        let lifted = self.words.extract_if(.., |word| is_dashes(word) && !is_beside_text(word));
        self.leaders.extend(lifted.map(|word| word.bounds));
    }

    fn add_words(&mut self, letters: &[Letter]) {
        let mut texts: Vec<Cow<str>> = letters.iter().map(|it| (*it.glyph.text).into()).collect();
        raised_as_superscripts(letters, &mut texts);
        for (range, text) in logical_words(letters, &texts, split(letters)) {
            let glyphs = letters[range].iter().map(|letter| letter.glyph);
            // One sign that nothing names is marked as such. Several are a word that is not read.
            let is_unnamed = glyphs.len() > 1 && text.chars().all(|letter| letter == '\u{fffd}');
            let is_read = !is_unnamed && !glyphs.clone().any(|glyph| glyph.is_illegible);
            self.guessed += usize::from(is_read && glyphs.clone().any(|glyph| glyph.guessed));
            self.words.extend(word_of(glyphs, is_read.then_some(text)));
        }
    }
}

/// The letters of each word.
fn split(letters: &[Letter]) -> Vec<std::ops::Range<usize>> {
    let unbroken = |letter: &Letter, next: &Letter| {
        next.gap < TRACKING
            && (!next.after_space || next.gap.abs() < NO_SPACE)
            && letter.glyph.is_struck == next.glyph.is_struck
    };
    let (mut words, mut end) = (Vec::new(), 0);
    for stretch in letters.chunk_by(unbroken) {
        // A few digits a space apart are as likely to be cells as one spaced number.
        let may_be_spaced = stretch.len() > 3
            && stretch.iter().any(|letter| letter.glyph.text.starts_with(char::is_alphabetic));
        let gaps = stretch[1..].iter().map(|letter| letter.gap as f32);
        let tracking = quantile(gaps, 0.3).filter(|_| may_be_spaced).unwrap_or(0.0).max(0.0);
        for word in stretch.chunk_by(|_, next| next.gap < f64::from(tracking) + SPACE) {
            end += word.len();
            words.push(end - word.len()..end);
        }
    }
    words
}

/// It takes the style of its largest letter or digit, and not that of a bracket or a footnote mark.
fn word_of<'a>(
    glyphs: impl Iterator<Item = &'a PlacedGlyph> + Clone,
    text: Option<String>,
) -> Option<Word> {
    let rank = |glyph: &PlacedGlyph| (glyph.text.starts_with(char::is_alphanumeric), glyph.size);
    let chief =
        glyphs.clone().reduce(|best, next| if rank(next) > rank(best) { next } else { best })?;
    Some(Word {
        rotation: chief.direction.atan2().to_degrees().round().rem_euclid(360.0) as u16,
        size: chief.style.is_size_known.then_some(chief.size as f32),
        weight: chief.style.weight,
        italic: chief.style.italic,
        color: chief.style.color.map(hex_color),
        struck: chief.is_struck,
        ..Word::new(text, Rect::hull(glyphs.map(|glyph| glyph.ink))?)
    })
}

/// Keeps the last of a word that is drawn again a little to one side, as over its shadow.
fn without_shadows(words: Vec<Word>) -> Vec<Word> {
    /// In points. A shadow lies within half of this.
    const BUCKET: f32 = 8.0;
    let mut seen: FxHashMap<(i32, i32), Vec<usize>> = FxHashMap::default();
    let mut kept: Vec<Word> = Vec::with_capacity(words.len());
    for word in words {
        let corner = [word.bounds.x0, word.bounds.y0].map(|edge| edge / BUCKET);
        let [x, y] = corner.map(|edge| (edge - 0.5).floor() as i32);
        let (right, below) = (x.saturating_add(1), y.saturating_add(1));
        let buckets = [(x, y), (right, y), (x, below), (right, below)].into_iter();
        let near = buckets.filter_map(|bucket| seen.get(&bucket)).flatten().copied();
        let same = near.take(MAX_NEIGHBOURS).find(|&other| {
            kept[other].text == word.text && kept[other].bounds.iou(&word.bounds) > 0.55
        });
        match same {
            Some(other) => kept[other].color = word.color.or(kept[other].color.take()),
            None => {
                let [x, y] = corner.map(|edge| edge.floor() as i32);
                seen.entry((x, y)).or_default().push(kept.len());
                kept.push(word);
            }
        }
    }
    kept
}
