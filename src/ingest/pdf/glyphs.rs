//! Glyphs as they are drawn → glyphs as they are seen: each once, and with its accents.

use std::rc::Rc;

use kurbo::{Point, Vec2};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::areas::{MAX_NEIGHBOURS, point_rect};
use super::fonts::{BOLD, FontId};
use crate::page::{Bands, Rect};

pub(super) const MAX_GLYPHS_PER_PAGE: usize = 2_000_000;
/// In ems. Bold is faked by striking a glyph again within this distance; no letter is this narrow.
const OVERSTRIKE: f64 = 0.08;
/// The side of the squares that glyphs are filed in, in points: about a letter.
const BUCKET: f64 = 6.0;
/// In ems: the middle of a small letter, above the baseline.
const MIDDLE: f64 = 0.3;
/// The Hebrew vowel that stands off the top left corner of its letter, by about this many ems.
const HOLAM: (char, f64) = ('\u{5b9}', 0.15);
/// Accents that TeX and others draw over a letter as glyphs of their own, with their combining forms.
const ACCENTS: [(&str, char); 13] = [
    ("`", '\u{300}'),
    ("´", '\u{301}'),
    ("ˆ", '\u{302}'),
    ("˜", '\u{303}'),
    ("¯", '\u{304}'),
    ("˘", '\u{306}'),
    ("˙", '\u{307}'),
    ("¨", '\u{308}'),
    ("˚", '\u{30a}'),
    ("˝", '\u{30b}'),
    ("ˇ", '\u{30c}'),
    ("¸", '\u{327}'),
    ("˛", '\u{328}'),
];

/// A glyph with ink, in points on the page.
#[derive(Default)]
pub(super) struct PlacedGlyph {
    pub text: Rc<str>,
    /// Whether the file leaves its text unnamed.
    pub guessed: bool,
    /// None if its text is beyond doubt, or cannot be held against its shape.
    pub font: Option<FontId>,
    /// Whether its font's text is gibberish.
    pub is_illegible: bool,
    pub is_struck: bool,
    pub ink: Rect,
    /// On the baseline, before and after its advance.
    pub start: Point,
    pub end: Point,
    /// Of the baseline, and of length 1.
    pub direction: Vec2,
    /// Whether its top lies to the right of that direction, and not to the left.
    pub is_mirrored: bool,
    /// The em, which is positive.
    pub size: f64,
    pub style: Style,
    /// Whether a space was drawn just before it.
    pub after_space: bool,
    /// Counts the operators that show text.
    pub operator: u32,
    /// How many areas were painted before it.
    pub earlier_paints: usize,
    /// The index of the innermost numbered sequence of marked content that holds it.
    pub sequence: Option<usize>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    /// A bitmap font may be scaled so that its em says nothing, and is then estimated.
    pub is_size_known: bool,
    pub weight: Option<u16>,
    pub italic: Option<bool>,
    /// None for invisible text.
    pub color: Option<[u8; 3]>,
    /// Whether it may look otherwise than `color` on another ground than white.
    pub is_translucent: bool,
    pub is_stroked: bool,
}

impl Style {
    /// The type of an OCR layer says nothing of the print.
    pub(super) fn invisible(self) -> Self {
        Self { is_size_known: self.is_size_known, ..Self::default() }
    }
}

impl PlacedGlyph {
    /// How far `point` lies past its end and above its baseline, in points.
    pub(super) fn offset_of(&self, point: Point) -> (f64, f64) {
        let step = point - self.end;
        (step.dot(self.direction), step.cross(self.direction))
    }

    /// From its baseline towards its top, and of length 1.
    pub(super) fn up(&self) -> Vec2 {
        if self.is_mirrored { self.direction.turn_90() } else { -self.direction.turn_90() }
    }

    /// Where the middle of a small letter would lie in its place.
    pub(super) fn middle(&self) -> Rect {
        point_rect(self.start.midpoint(self.end) + self.up() * MIDDLE * self.size)
    }

    /// What must be hidden for it to be: a comma still shows when the next row's shading takes its tail.
    pub(super) fn body(&self) -> Rect {
        self.ink.union(&self.middle())
    }

    pub(super) fn ink_center(&self) -> Point {
        Point::new(self.ink.center_x().into(), self.ink.center_y().into())
    }

    /// Its text as a combining mark, if it can be one.
    fn as_mark(&self) -> Option<String> {
        let first = self.text.chars().next().filter(|&first| first == '`' || !first.is_ascii())?;
        if is_combining_mark(first) {
            return (self.start == self.end).then(|| self.text.to_string());
        }
        ACCENTS.iter().find(|(accent, _)| *accent == &*self.text).map(|(_, mark)| mark.to_string())
    }
}

/// Drops each glyph that is drawn again in its place: stroked after it was filled, struck twice,
/// or painted in two bands of the page.
pub(super) fn without_repeats(glyphs: Vec<PlacedGlyph>) -> Vec<PlacedGlyph> {
    let bucket = |length: f64| (length / BUCKET).floor() as i32;
    let mut kept: Vec<PlacedGlyph> = Vec::with_capacity(glyphs.len());
    // Each bucket is a list that is linked backwards through `earlier`.
    let mut latest: FxHashMap<(i32, i32), usize> = FxHashMap::default();
    let mut earlier: Vec<Option<usize>> = Vec::with_capacity(glyphs.len());
    latest.reserve(glyphs.len());
    for glyph in glyphs {
        let (Point { x, y }, reach) = (glyph.start, (OVERSTRIKE * glyph.size).min(BUCKET));
        let buckets = (bucket(x - reach)..=bucket(x + reach)).flat_map(|across| {
            (bucket(y - reach)..=bucket(y + reach)).map(move |down| (across, down))
        });
        let near = buckets.flat_map(|key| {
            std::iter::successors(latest.get(&key).copied(), |&index| earlier[index])
        });
        let same = near.take(MAX_NEIGHBOURS).find(|&index| {
            let other = &kept[index];
            other.start.distance_squared(glyph.start) < reach * reach
                && other.text == glyph.text
                && other.direction.dot(glyph.direction) > 0.9
        });
        match same {
            Some(index) => overpaint(&mut kept[index], &glyph),
            None => {
                earlier.push(latest.insert((bucket(x), bucket(y)), kept.len()));
                kept.push(glyph);
            }
        }
    }
    kept
}

fn overpaint(under: &mut PlacedGlyph, over: &PlacedGlyph) {
    let is_shifted = under.start.distance(over.start) > 0.005 * under.size;
    if over.style.color.is_none() {
        return;
    }
    if under.style.color.is_none() {
        (under.style, under.ink) = (over.style, over.ink);
    } else if under.style.color == over.style.color && (is_shifted || over.style.is_stroked) {
        under.style.weight = under.style.weight.max(Some(BOLD));
    } else if !over.style.is_stroked {
        under.style.color = over.style.color;
    }
}

/// Makes each accent or vowel point part of the letter that it stands over or under.
pub(super) fn with_marks_attached(mut glyphs: Vec<PlacedGlyph>) -> Vec<PlacedGlyph> {
    let marks: Vec<(usize, String)> =
        glyphs.iter().enumerate().filter_map(|(index, it)| Some((index, it.as_mark()?))).collect();
    if marks.is_empty() {
        return glyphs;
    }
    let index = Bands::in_points(glyphs.iter().map(|glyph| glyph.ink));
    let mut is_attached = vec![false; glyphs.len()];
    for (number, text) in marks {
        let mark = &glyphs[number];
        // An accent over a capital lies within a third of an em of it, and the next line does not.
        let around = mark.ink.grown(0.35 * mark.size as f32);
        let distance = |base: &PlacedGlyph| {
            let (mut along, above) = base.offset_of(mark.ink_center());
            if text.starts_with(HOLAM.0) {
                along += HOLAM.1 * base.size;
            }
            let is_base = base.text.starts_with(char::is_alphabetic) && base.as_mark().is_none();
            let is_over = (-base.start.distance(base.end)..=0.0).contains(&along);
            let is_near = (-0.5..1.2).contains(&(above / base.size));
            let shift = base.offset_of(mark.start).1.abs();
            (is_base && is_over && is_near).then_some(shift)
        };
        let near = index.touching(around).take(MAX_NEIGHBOURS);
        let bases = near.filter_map(|(base, _)| Some((distance(&glyphs[base])?, base)));
        let Some((_, base)) = bases.min_by(|a, b| a.0.total_cmp(&b.0)) else { continue };
        let (ink, after_space) = (mark.ink, mark.after_space && number + 1 == base);
        let base = &mut glyphs[base];
        // A font may name a mark both with its letter and with the vowel that it is drawn beside.
        let added = text.chars().filter(|&mark| !base.text.contains(mark));
        base.text =
            base.text.replace('ı', "i").chars().chain(added).nfc().collect::<String>().into();
        base.ink = base.ink.union(&ink);
        base.after_space |= after_space;
        is_attached[number] = true;
    }
    glyphs.into_iter().zip(is_attached).filter(|(_, gone)| !gone).map(|(glyph, _)| glyph).collect()
}
