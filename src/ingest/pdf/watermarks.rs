//! Drops the letters of watermarks, which lie across a page's text and are no part of it.

use rustc_hash::FxHashMap;

use super::areas::MAX_NEIGHBOURS;
use super::glyphs::PlacedGlyph;
use crate::page::Bands;

/// The least size of a large watermark: in points, and against the text that it crosses.
const LARGE_SIZE: f64 = 24.0;
const LARGE_RATIO: f64 = 2.5;
/// The sine of 8°. Text at a smaller angle to an edge of the page is straight.
const SLANT: f64 = 0.14;
/// The darkest channel of a pale colour. Grey text that is meant to be read is darker, and white
/// text stands on a dark ground.
const PALE: std::ops::Range<u8> = 160..248;
/// A small watermark runs into other text with at least this share of its letters. Labels that
/// are set too tight do so more rarely.
const MIN_COLLIDING_SHARE: f64 = 0.05;

/// The letters of one watermark have the same size, colour and angle.
type Look = (u32, Option<[u8; 3]>, i32);

fn look_of(glyph: &PlacedGlyph) -> Look {
    let angle = if is_slanted(glyph) { glyph.direction.atan2().to_degrees().round() } else { 0.0 };
    (glyph.size.round() as u32, glyph.style.color, angle as i32)
}

fn is_large(glyph: &PlacedGlyph) -> bool {
    glyph.size >= LARGE_SIZE && glyph.style.is_size_known
}

fn is_slanted(glyph: &PlacedGlyph) -> bool {
    glyph.direction.x.abs().min(glyph.direction.y.abs()) > SLANT
}

fn is_pale(glyph: &PlacedGlyph) -> bool {
    glyph.style.color.and_then(|color| color.into_iter().min()).is_some_and(|it| PALE.contains(&it))
}

#[derive(Default)]
struct Evidence {
    letters: usize,
    /// Those that lie over or under much smaller text.
    covering: usize,
    /// Those that are slanted or pale, and run into text that is neither.
    colliding: usize,
}

pub(super) fn without_watermarks(mut glyphs: Vec<PlacedGlyph>) -> Vec<PlacedGlyph> {
    let is_odd = |glyph: &PlacedGlyph| is_slanted(glyph) || is_pale(glyph);
    let is_suspect = |glyph: &PlacedGlyph| is_large(glyph) || is_odd(glyph);
    if !glyphs.iter().any(is_suspect) {
        return glyphs;
    }
    let index = Bands::in_points(glyphs.iter().map(|glyph| glyph.ink));
    let mut by_look: FxHashMap<Look, Evidence> = FxHashMap::default();
    for glyph in glyphs.iter().filter(|glyph| is_suspect(glyph)) {
        let near = index.touching(glyph.ink).take(MAX_NEIGHBOURS);
        let under: Vec<&PlacedGlyph> = near
            .map(|(other, _)| &glyphs[other])
            .filter(|other| glyph.ink.contains_center_of(&other.ink))
            .collect();
        let smaller = under.iter().filter(|other| LARGE_RATIO * other.size < glyph.size);
        let evidence = by_look.entry(look_of(glyph)).or_default();
        evidence.letters += 1;
        evidence.covering += usize::from(is_large(glyph) && smaller.count() >= 2);
        evidence.colliding +=
            usize::from(is_odd(glyph) && under.iter().any(|other| !is_odd(other)));
    }
    // One such letter alone is an initial or an ornament.
    by_look.retain(|_, Evidence { letters, covering, colliding }| {
        *covering >= 2
            || *colliding >= 2 && *colliding as f64 >= MIN_COLLIDING_SHARE * *letters as f64
    });
    // Nothing that is meant to be read is both, so it need not touch the sparse text of a table.
    let is_plainly_one = |glyph: &PlacedGlyph| is_slanted(glyph) && is_pale(glyph);
    glyphs.retain(|glyph| {
        !is_suspect(glyph) || !is_plainly_one(glyph) && !by_look.contains_key(&look_of(glyph))
    });
    glyphs
}
