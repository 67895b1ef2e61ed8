//! Glyphs, in the order that they are drawn → words and leaders.

use std::rc::Rc;

use kurbo::{Point, Vec2};
use rustc_hash::FxHashMap;

use super::super::{LEADERS, MIN_LEADER};
use crate::page::{Rect, Word, quantile};

/// A gap of this many ems is a space, whether or not one was written.
const SPACE: f64 = 0.13;
/// The widest even gap between letters that is letter spacing.
const TRACKING: f64 = 0.4;

pub(super) struct PlacedGlyph {
    pub text: Rc<str>,
    /// None for a space.
    pub ink: Option<Rect>,
    /// On the baseline, before and after its advance.
    pub start: Point,
    pub end: Point,
    pub direction: Vec2,
    pub size: f64,
}

/// A glyph with ink.
struct Letter<'a> {
    glyph: &'a PlacedGlyph,
    ink: Rect,
    /// In ems from the letter before, if that is on the same line.
    gap: Option<f64>,
    after_space: bool,
}

pub(super) fn assemble(glyphs: &[PlacedGlyph]) -> (Vec<Word>, Vec<Rect>) {
    let letters = letters(glyphs);
    let is_leader = |letter: &Letter| letter.glyph.text.starts_with(LEADERS);
    let repeats = |a: &Letter, b: &Letter| {
        // Dashes a space apart are the values of neighbouring cells; only dots are set so loosely.
        let widest = if a.glyph.text.starts_with(['.', '·']) { 0.9 } else { SPACE };
        is_leader(a) && a.glyph.text == b.glyph.text && b.gap.is_some_and(|gap| gap < widest)
    };
    let (mut words, mut leaders, mut text): (Vec<Word>, Vec<Rect>, Vec<&Letter>) =
        Default::default();
    for run in letters.chunk_by(repeats) {
        let length = run.len() * if &*run[0].glyph.text == "…" { 2 } else { 1 };
        if length >= MIN_LEADER {
            leaders.extend(Rect::hull(run.iter().map(|letter| letter.ink)));
            add_words(&std::mem::take(&mut text), &mut words);
        } else {
            text.extend(run);
        }
    }
    add_words(&text, &mut words);
    (without_repeats(words), leaders)
}

fn letters(glyphs: &[PlacedGlyph]) -> Vec<Letter<'_>> {
    let (mut letters, mut after_space): (Vec<Letter>, bool) = (Vec::new(), false);
    for glyph in glyphs {
        let Some(ink) = glyph.ink else {
            after_space = true;
            continue;
        };
        let previous = letters.last().map(|letter| letter.glyph);
        // Bold is sometimes faked by striking each glyph twice.
        if previous.is_some_and(|previous| {
            previous.text == glyph.text && previous.start.distance(glyph.start) < 0.08 * glyph.size
        }) {
            continue;
        }
        let gap = previous.and_then(|previous| {
            let (step, em) = (glyph.start - previous.end, glyph.size.max(previous.size));
            let (along, across) =
                (step.dot(previous.direction) / em, step.cross(previous.direction).abs() / em);
            (glyph.direction.dot(previous.direction) > 0.95 && across < 0.55 && along > -0.9)
                .then_some(along)
        });
        letters.push(Letter { glyph, ink, gap, after_space: std::mem::take(&mut after_space) });
    }
    letters
}

fn add_words(letters: &[&Letter], words: &mut Vec<Word>) {
    let unbroken = |_: &&Letter, next: &&Letter| {
        next.gap.is_some_and(|gap| gap < TRACKING && (!next.after_space || gap.abs() < 0.04))
    };
    for stretch in letters.chunk_by(unbroken) {
        let gaps = stretch[1..].iter().filter_map(|letter| letter.gap);
        let spaced = stretch.len() > 3
            && stretch.iter().any(|letter| letter.glyph.text.starts_with(char::is_alphabetic));
        let tracking = quantile(gaps.map(|gap| gap as f32), 0.3)
            .filter(|_| spaced)
            .map_or(0.0, |gap| f64::from(gap).max(0.0));
        for word in stretch.chunk_by(|_, next| next.gap.is_some_and(|gap| gap < tracking + SPACE)) {
            let text = word.iter().map(|letter| &*letter.glyph.text).collect();
            words.extend(
                Rect::hull(word.iter().map(|letter| letter.ink))
                    .map(|ink| Word::new(Some(text), ink)),
            );
        }
    }
}

/// Drops a word that is drawn again in about the same place, as for a shadow or an outline.
fn without_repeats(words: Vec<Word>) -> Vec<Word> {
    const BUCKET: f32 = 8.0;
    let mut seen: FxHashMap<(i32, i32), Vec<usize>> = FxHashMap::default();
    let mut kept: Vec<Word> = Vec::new();
    for word in words {
        let [x, y] =
            [word.bounds.x0, word.bounds.y0].map(|edge| (edge / BUCKET - 0.5).floor() as i32);
        let mut near = [(x, y), (x + 1, y), (x, y + 1), (x + 1, y + 1)]
            .into_iter()
            .filter_map(|bucket| seen.get(&bucket))
            .flatten();
        if !near.any(|&other| {
            kept[other].text == word.text && kept[other].bounds.iou(&word.bounds) > 0.55
        }) {
            seen.entry((
                (word.bounds.x0 / BUCKET).floor() as i32,
                (word.bounds.y0 / BUCKET).floor() as i32,
            ))
            .or_default()
            .push(kept.len());
            kept.push(word);
        }
    }
    kept
}
