//! Glyph masks, rasterised once per face, size and quarter-pixel offset.

use std::cell::OnceCell;
use std::rc::Rc;

use ab_glyph_rasterizer::{Rasterizer, point};
use resvg::tiny_skia::{Path, PathBuilder, PathSegment, Point, Transform};
use rustc_hash::FxHashMap;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::DrawSettings;
use skrifa::outline::pen::PathElement;
use skrifa::{GlyphId, MetadataProvider};

use crate::page::Rect;
use crate::synth::fonts::{Font, Fonts};

/// Horizontal positions per pixel.
pub(super) const PHASES: usize = 4;
/// Masks are padded to a multiple of this width, so that they are blended as whole vectors.
pub(super) const CHUNK: usize = 8;
const MAX_CACHE_BYTES: usize = 48 << 20;
/// The coverage at which a pixel counts as ink: for black on white, and for weaker contrasts.
/// Either way it differs from its background by about a tenth of the grey scale.
const INK_COVERAGE: [u8; 2] = [28, 64];

/// One glyph at one size.
pub(super) struct Stamp {
    pub outline: Rc<Path>,
    /// From the outline, in ems, to pixels about the glyph's origin.
    pub transform: Transform,
    pub left: i32,
    pub top: i32,
    pub width: usize,
    pub height: usize,
    /// The masks of all phases, one after another.
    coverage: Vec<u8>,
    /// By phase and contrast.
    ink: [[OnceCell<Option<Rect>>; 2]; PHASES],
}

impl Stamp {
    pub(super) fn mask(&self, phase: usize) -> &[u8] {
        let size = self.width * self.height;
        &self.coverage[phase * size..][..size]
    }

    /// The box of the visible pixels, about the origin.
    pub(super) fn ink(&self, phase: usize, strong_contrast: bool) -> Option<Rect> {
        let contrast = usize::from(!strong_contrast);
        *self.ink[phase][contrast].get_or_init(|| self.box_of(phase, INK_COVERAGE[contrast]))
    }

    fn new(outline: Rc<Path>, pixels: f32, turned: bool) -> Option<Self> {
        let transform = if turned {
            Transform::from_row(0.0, -pixels, -pixels, 0.0, 0.0, 0.0)
        } else {
            Transform::from_scale(pixels, -pixels)
        };
        let bounds = outline.bounds().transform(transform)?.round_out()?;
        // One spare column takes the shift of the later phases.
        let (width, height) = (bounds.width() as usize + 1, bounds.height() as usize);
        // One mask, four times as wide, gives every phase by summing.
        let placed = transform
            .post_translate(-bounds.x() as f32, -bounds.y() as f32)
            .post_scale(PHASES as f32, 1.0);
        let wide = fill(&outline, placed, width * PHASES, height);
        let padded = width.next_multiple_of(CHUNK);
        let mut coverage = vec![0; PHASES * padded * height];
        let mut sums = vec![0u32; (width + 1) * PHASES + 1];
        for (y, row) in wide.chunks(width * PHASES).enumerate() {
            for (x, sample) in row.iter().enumerate() {
                sums[x + PHASES + 1] = sums[x + PHASES] + u32::from(*sample);
            }
            for phase in 0..PHASES {
                let pixels = &mut coverage[(phase * height + y) * padded..][..width];
                for (x, pixel) in pixels.iter_mut().enumerate() {
                    let start = (x + 1) * PHASES - phase;
                    *pixel = ((sums[start + PHASES] - sums[start]) / PHASES as u32) as u8;
                }
            }
        }
        coverage.chunks_mut(padded * height).for_each(keep_visible);
        let (left, top, ink) = (bounds.x(), bounds.y(), Default::default());
        Some(Self { outline, transform, left, top, width: padded, height, coverage, ink })
    }

    fn box_of(&self, phase: usize, least: u8) -> Option<Rect> {
        let rows = self.mask(phase).chunks(self.width).enumerate().filter_map(|(y, row)| {
            let first = row.iter().position(|&pixel| pixel >= least)?;
            let last = row.iter().rposition(|&pixel| pixel >= least)?;
            Some(Rect::new(first as f32, y as f32, last as f32 + 1.0, y as f32 + 1.0))
        });
        Some(Rect::hull(rows)?.shifted(self.left as f32, self.top as f32))
    }
}

/// The share of each pixel that an outline covers. Summing areas is several times as fast as
/// tiny-skia's supersampling, and exact for hairlines.
fn fill(outline: &Path, transform: Transform, width: usize, height: usize) -> Vec<u8> {
    let place = |mut at: Point| {
        transform.map_point(&mut at);
        // Rounding may put it just outside, where a whole row of the sum would be lost.
        point(at.x.max(0.0), at.y.max(0.0))
    };
    let mut rasterizer = Rasterizer::new(width, height);
    let (mut segments, mut from) = (outline.segments(), point(0.0, 0.0));
    segments.set_auto_close(true);
    for segment in segments {
        match segment {
            PathSegment::MoveTo(to) => from = place(to),
            PathSegment::LineTo(to) => {
                rasterizer.draw_line(from, place(to));
                from = place(to);
            }
            PathSegment::QuadTo(control, to) => {
                rasterizer.draw_quad(from, place(control), place(to));
                from = place(to);
            }
            PathSegment::CubicTo(first, second, to) => {
                rasterizer.draw_cubic(from, place(first), place(second), place(to));
                from = place(to);
            }
            PathSegment::Close => {}
        }
    }
    let mut mask = vec![0; width * height];
    rasterizer.for_each_pixel(|index, share| mask[index] = (share * 255.0 + 0.5) as u8);
    mask
}

/// Dropout control: a glyph that is all hairline, such as a small dash, is darkened until it shows.
fn keep_visible(mask: &mut [u8]) {
    let [_, least] = INK_COVERAGE.map(u32::from);
    let peak = mask.iter().max().map_or(0, |&peak| u32::from(peak));
    if (1..least).contains(&peak) {
        mask.iter_mut().for_each(|pixel| *pixel = (u32::from(*pixel) * least / peak) as u8);
    }
}

#[derive(Default)]
pub(crate) struct GlyphCache {
    outlines: FxHashMap<(u16, u16), Option<Rc<Path>>>,
    stamps: FxHashMap<(u16, u16, u32, bool), Option<Rc<Stamp>>>,
    bytes: usize,
}

impl GlyphCache {
    /// `None` for a glyph without ink. `scale` is pixels per point.
    pub(super) fn stamp(
        &mut self,
        fonts: &Fonts,
        font: Font,
        glyph: u16,
        scale: f32,
        turned: bool,
    ) -> Option<Rc<Stamp>> {
        let pixels = font.size * scale;
        let key = (font.face, glyph, pixels.to_bits(), turned);
        if let Some(known) = self.stamps.get(&key) {
            return known.clone();
        }
        if self.bytes > MAX_CACHE_BYTES {
            *self = Self::default();
        }
        let known = self.outlines.entry((font.face, glyph));
        let outline = known.or_insert_with(|| outline(fonts, font, glyph).map(Rc::new)).clone();
        let stamp = outline.and_then(|outline| Stamp::new(outline, pixels, turned)).map(Rc::new);
        self.bytes += stamp.as_ref().map_or(0, |stamp| stamp.coverage.len()) + size_of::<Stamp>();
        self.stamps.insert(key, stamp.clone());
        stamp
    }
}

pub(super) fn outline(fonts: &Fonts, font: Font, glyph: u16) -> Option<Path> {
    let face = fonts.face(font).font_ref()?;
    let em =
        1.0 / f32::from(face.metrics(Size::unscaled(), LocationRef::default()).units_per_em.max(1));
    let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::default());
    let mut elements: Vec<PathElement> = Vec::new();
    face.outline_glyphs().get(GlyphId::from(glyph))?.draw(settings, &mut elements).ok()?;
    let mut path = PathBuilder::new();
    for element in elements {
        match element {
            PathElement::MoveTo { x, y } => path.move_to(x, y),
            PathElement::LineTo { x, y } => path.line_to(x, y),
            PathElement::QuadTo { cx0, cy0, x, y } => path.quad_to(cx0, cy0, x, y),
            PathElement::CurveTo { cx0, cy0, cx1, cy1, x, y } => {
                path.cubic_to(cx0, cy0, cx1, cy1, x, y)
            }
            PathElement::Close => path.close(),
        }
    }
    path.finish()?.transform(Transform::from_scale(em, em))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hairline_has_ink_even_on_a_fill() {
        let dash = resvg::tiny_skia::Rect::from_xywh(0.0, 0.24, 0.5, 0.022).unwrap();
        let stamp = Stamp::new(Rc::new(PathBuilder::from_rect(dash)), 12.0, false).unwrap();
        assert_eq!(stamp.ink(0, false).map(|ink| ink.width()), Some(6.0));
    }
}
