//! Records what a page would paint.

use std::rc::Rc;

use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::{
    BlendMode, CacheKey, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint,
    SoftMask,
};
use kurbo::{Affine, BezPath, Point, Shape, Vec2};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use super::MAX_GLYPHS_PER_PAGE;
use super::shapes::{Drawing, WHITE, to_rect};
use super::words::PlacedGlyph;
use crate::page::Rect;

/// Outlines are in thousandths of an em.
const EM: f64 = 1000.0;

/// A glyph's text, ink and advance, in its own space.
#[derive(Clone)]
struct GlyphShape {
    text: Rc<str>,
    ink: Option<kurbo::Rect>,
    advance: f64,
}

/// Shapes by glyph and character code, for a whole document.
#[derive(Default)]
pub(super) struct Shapes(FxHashMap<(u128, u32), GlyphShape>);

pub(super) struct Recorder<'s> {
    pub glyphs: Vec<PlacedGlyph>,
    pub drawing: Drawing,
    pub image_area: f32,
    shapes: &'s mut Shapes,
    /// The page, then the hull of each clip within the one before.
    clips: Vec<Rect>,
    /// Of all that has been drawn, which gives a Type 3 glyph its ink.
    extent: Option<kurbo::Rect>,
}

impl<'s> Recorder<'s> {
    pub(super) fn new(page: Rect, shapes: &'s mut Shapes) -> Self {
        Self {
            glyphs: Vec::new(),
            drawing: Drawing::default(),
            image_area: 0.0,
            shapes,
            clips: vec![page],
            extent: None,
        }
    }

    fn clip(&self) -> Rect {
        self.clips.last().copied().unwrap_or_default()
    }

    fn extend(&mut self, area: kurbo::Rect) {
        self.extent = Some(self.extent.map_or(area, |extent| extent.union(area)));
    }

    fn shape_of<'a>(&mut self, glyph: &Glyph<'a>, paint: &Paint<'a>) -> GlyphShape {
        let key = match glyph {
            Glyph::Outline(outline) => outline.identifier().cache_key(),
            Glyph::Type3(drawn) => drawn.cache_key(),
        };
        let measure = || {
            let (ink, advance) = match glyph {
                Glyph::Outline(outline) => {
                    let path = outline.outline();
                    (path.segments().next().map(|_| path.bounding_box()), outline.advance_width())
                }
                Glyph::Type3(drawn) => {
                    let mut shapes = Shapes::default();
                    let mut inner = Recorder::new(Rect::default(), &mut shapes);
                    drawn.interpret(&mut inner, Affine::IDENTITY, Affine::IDENTITY, paint);
                    (inner.extent, drawn.advance_width())
                }
            };
            let advance =
                advance.map(f64::from).filter(|advance| *advance > 0.0).or(ink.map(|ink| ink.x1));
            GlyphShape { text: text_of(glyph).into(), ink, advance: advance.unwrap_or(0.0) }
        };
        self.shapes.0.entry((key, glyph.char_code())).or_insert_with(measure).clone()
    }
}

/// Ligatures are spelt out. A glyph that names no character is taken at its code, if that is ASCII.
fn text_of(glyph: &Glyph) -> String {
    let text = match glyph.as_unicode() {
        Some(BfString::Char(character)) => character.to_string(),
        Some(BfString::String(text)) => text,
        None => char::from_u32(glyph.char_code())
            .filter(|code| (' '..='~').contains(code))
            .unwrap_or('\u{fffd}')
            .to_string(),
    };
    let text = text.replace(
        |character: char| character.is_control() && !character.is_whitespace(),
        "\u{fffd}",
    );
    if text.contains(|character| ('\u{fb00}'..='\u{fb06}').contains(&character)) {
        text.nfkc().collect()
    } else {
        text
    }
}

/// As it looks on white. A pattern is taken for a light grey.
fn color_of(paint: &Paint) -> [u8; 3] {
    let Paint::Color(color) = paint else { return [210; 3] };
    let [red, green, blue, alpha] = color.to_rgba().to_rgba8().map(u32::from);
    [red, green, blue].map(|channel| (255 - (255 - channel) * alpha / 255) as u8)
}

impl<'a> Device<'a> for Recorder<'_> {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        let (path, color, clip) = (props.transform * path, color_of(&props.paint), self.clip());
        self.extend(path.bounding_box());
        if let DrawMode::Fill(_) | DrawMode::FillAndStroke(..) = mode {
            self.drawing.fill(&path, color, clip);
        }
        if let DrawMode::Stroke(stroke) | DrawMode::FillAndStroke(_, stroke) = mode {
            self.drawing.stroke(
                &path,
                stroke.line_width * props.transform.determinant().abs().sqrt() as f32,
                color,
                clip,
            );
        }
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        // Invisible text is what OCR lays over a scan, and is kept. White on white is not text.
        let white = color_of(&props.paint) == WHITE && !matches!(mode, DrawMode::Invisible);
        for glyph in
            run.glyphs().iter().take((MAX_GLYPHS_PER_PAGE + 1).saturating_sub(self.glyphs.len()))
        {
            let (GlyphShape { text, ink, advance }, transform) =
                (self.shape_of(glyph, &props.paint), props.transform * glyph.transform());
            let blank = text.trim().is_empty();
            // OCR layers use a font without outlines.
            let stand_in = || {
                matches!(mode, DrawMode::Invisible)
                    .then(|| kurbo::Rect::new(0.0, -0.1 * EM, advance, 0.7 * EM))
            };
            let ink = ink
                .or_else(stand_in)
                .filter(|_| !blank)
                .map(|ink| to_rect(transform.transform_rect_bbox(ink)));
            if ink.is_some_and(|ink| {
                !ink.is_valid()
                    || !self.clip().contains_center_of(&ink)
                    || white && !self.drawing.is_painted(&ink)
            }) {
                continue;
            }
            let [a, b, c, d, ..] = transform.as_coeffs();
            let (start, end) = (transform * Point::ZERO, transform * Point::new(advance, 0.0));
            self.glyphs.push(PlacedGlyph {
                text,
                ink,
                start,
                end,
                direction: Vec2::new(a, b).normalize(),
                size: Vec2::new(c, d).hypot() * EM,
            });
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let area = props.transform.transform_rect_bbox(kurbo::Rect::new(
            0.0,
            0.0,
            image.width().into(),
            image.height().into(),
        ));
        self.extend(area);
        self.image_area += to_rect(area).area();
        self.drawing.image(to_rect(area), self.clip());
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let (outer, inner) = (self.clip(), to_rect(clip.path.bounding_box()));
        self.clips.push(outer.intersection(&inner));
    }

    fn pop_clip(&mut self) {
        self.clips.truncate((self.clips.len() - 1).max(1));
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn pop_transparency_group(&mut self) {}
}
