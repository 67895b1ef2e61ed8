//! Where a glyph's ink and baseline lie on the page.

use hayro_interpret::font::GlyphRun;
use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, SoftMask,
};
use kurbo::{Affine, BezPath, Point, Shape, Vec2};
use unicode_normalization::char::is_combining_mark;
use unicode_width::UnicodeWidthStr;

use super::areas::to_rect;
use super::fonts::GlyphShape;
use super::glyphs::{PlacedGlyph, Style};
use crate::page::has_right_to_left;

/// Outlines are in thousandths of an em.
pub(super) const EM: f64 = 1000.0;
/// The top of a CJK font's em square, above the baseline.
const IDEOGRAPH_TOP: f64 = 0.88 * EM;
/// The sine of 6°. Word processors fake italics with a shear of 12° to 20°.
const MIN_SHEAR: f64 = 0.1;

/// The ink of a glyph that has text, in its own space.
fn ink_of(shape: &GlyphShape, advance: f64, is_invisible: bool) -> Option<kurbo::Rect> {
    let text = &*shape.text.letters;
    if shape.substituted && !text.is_ascii() && text.width() == 2 * text.chars().count() {
        // No substitute has CJK glyphs. They nearly fill their em square.
        return Some(kurbo::Rect::new(0.05 * advance, -0.08 * EM, 0.95 * advance, 0.82 * EM));
    }
    // OCR layers use a font without outlines, and a substitute lacks most scripts.
    let lacks_outline = is_invisible || shape.substituted && !shape.text.guessed;
    shape.ink.or(lacks_outline.then(|| kurbo::Rect::new(0.0, -0.1 * EM, advance, 0.7 * EM)))
}

/// `None` for a glyph without ink. Its style lacks what only the paint tells.
pub(super) fn place(
    shape: GlyphShape,
    transform: Affine,
    em: f64,
    is_invisible: bool,
    is_vertical: bool,
) -> Option<PlacedGlyph> {
    let text = &*shape.text.letters;
    let advance = match shape.advance {
        Some(advance) if advance > 0.0 => advance,
        _ if is_vertical => EM,
        _ if text.starts_with(is_combining_mark) => 0.0,
        _ => shape.ink.map_or(0.0, |ink| ink.x1),
    };
    let ink = ink_of(&shape, advance, is_invisible).filter(|_| !text.trim().is_empty())?;
    let [a, b, c, d, ..] = transform.as_coeffs();
    let (right, up) = (Vec2::new(a, b), Vec2::new(c, d));
    let (start, end, direction) = if is_vertical {
        ((EM / 2.0, IDEOGRAPH_TOP), (EM / 2.0, IDEOGRAPH_TOP - EM), -up)
    } else if is_invisible && transform.determinant() > 0.0 && has_right_to_left(text) {
        // Tesseract mirrors right-to-left words, so that they can be drawn in logical order.
        ((advance, 0.0), (0.0, 0.0), -right)
    } else {
        ((0.0, 0.0), (advance, 0.0), right)
    };
    let (width, height) = (right.length(), up.length());
    let is_sheared = right.dot(up).abs() > MIN_SHEAR * width * height;
    let glyph = PlacedGlyph {
        ink: to_rect(transform.transform_rect_bbox(ink)),
        start: transform * Point::from(start),
        end: transform * Point::from(end),
        direction: direction / if is_vertical { height } else { width },
        size: transform.determinant().abs() / width * em,
        is_mirrored: !is_vertical && direction.cross(up) > 0.0,
        style: Style {
            is_size_known: em == EM,
            weight: shape.weight.filter(|_| !is_invisible),
            italic: is_sheared.then_some(true).or(shape.italic).filter(|_| !is_invisible),
            ..Style::default()
        },
        guessed: shape.text.guessed,
        text: shape.text.letters,
        font: shape.font,
        ..PlacedGlyph::default()
    };
    let is_sound = glyph.size.is_normal() && glyph.start.is_finite() && glyph.end.is_finite();
    (is_sound && glyph.ink.is_valid()).then_some(glyph)
}

pub(super) fn image_area(image: &Image, transform: Affine) -> kurbo::Rect {
    let pixels = kurbo::Rect::new(0.0, 0.0, image.width().into(), image.height().into());
    transform.transform_rect_bbox(pixels)
}

/// The hull of what a Type 3 glyph draws.
pub(super) struct Extent(pub Option<kurbo::Rect>);

impl Extent {
    fn add(&mut self, area: kurbo::Rect) {
        self.0 = Some(self.0.map_or(area, |extent| extent.union(area)));
    }
}

impl<'a> Device<'a> for Extent {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, _: &DrawMode) {
        self.add((props.transform * path).bounding_box());
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.add(image_area(&image, props.transform));
    }

    fn draw_glyph_run(&mut self, _: &GlyphRun<'_, 'a>, _: DrawProps<'a>, _: &DrawMode) {}
    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn pop_clip(&mut self) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_transparency_group(&mut self) {}
}
