//! Keeps the glyphs that a reader sees, and the invisible ones that stand for print that is seen.

use rustc_hash::FxHashMap;

use super::glyphs::PlacedGlyph;
use super::marks::Mark;
use super::paints::{Paints, Sight};
use crate::page::{Bands, Rect};

/// In points. Smaller type is a speck, on paper and on a screen.
const SMALLEST_TYPE: f64 = 0.8;

/// The glyphs that are read, in the order that they were drawn. `is_print` tells whether the
/// page's images show print in an area.
pub(super) fn seen_glyphs(
    mut glyphs: Vec<PlacedGlyph>,
    paints: &Paints,
    marks: &[Mark],
    mut is_print: impl FnMut(Rect) -> bool,
) -> Vec<PlacedGlyph> {
    glyphs.retain_mut(|glyph| {
        let Some(color) = glyph.style.color else { return true };
        // What a translucent colour looks like depends on its ground.
        let color = (!glyph.style.is_translucent).then_some(color);
        match paints.sight_of(glyph.body(), glyph.earlier_paints, color) {
            Sight::Shown => glyph.size >= SMALLEST_TYPE,
            Sight::Hidden => false,
            Sight::UnderImage => {
                // Some OCR puts its text behind the scan, where it need not be invisible.
                glyph.style = glyph.style.invisible();
                is_print(glyph.body())
            }
        }
    });
    if glyphs.iter().any(|glyph| glyph.style.color.is_none()) {
        keep_text_layers(&mut glyphs, paints, marks);
    }
    glyphs
}

/// Drops the invisible glyphs that lie on no scan, no mask and no letters drawn as outlines.
fn keep_text_layers(glyphs: &mut Vec<PlacedGlyph>, paints: &Paints, marks: &[Mark]) {
    // For each image or mask, the visible glyphs on it and the invisible ones.
    let mut counts: FxHashMap<usize, [usize; 2]> = FxHashMap::default();
    for glyph in glyphs.iter() {
        if let Some((index, _)) = paints.print_at(glyph.body()) {
            counts.entry(index).or_default()[usize::from(glyph.style.color.is_none())] += 1;
        }
    }
    let letters = marks.iter().filter(|mark| mark.is_intricate);
    let letters = Bands::in_points(letters.map(|mark| mark.hull));
    glyphs.retain(|glyph| {
        if glyph.style.color.is_some() {
            return true;
        }
        let area = glyph.body();
        match paints.print_at(area) {
            Some((index, painted)) => {
                // What bears visible text is its background or its shadow, though a scan may be stamped.
                let [visible, invisible] = counts[&index];
                (visible == 0 || painted.is_image() && visible < invisible)
                    && !paints.hides_print(area)
            }
            None => {
                // An "l" or a full stop is a plain box, so its neighbours must answer for it.
                let em = glyph.size as f32;
                let line = Rect { x0: area.x0 - em, x1: area.x1 + em, ..area };
                letters.touching(line).next().is_some()
            }
        }
    });
}
