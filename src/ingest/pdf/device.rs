//! Records what a page would paint.

use hayro_interpret::font::{Glyph, GlyphRun, PositionedGlyph};
use hayro_interpret::hayro_cmap::WritingMode;
use hayro_interpret::hayro_syntax::object::{self, Dict};
use hayro_interpret::{
    BlendMode, CacheKey, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint,
    SoftMask,
};
use image::GrayImage;
use kurbo::{Affine, BezPath, Point, Shape, Vec2};
use rustc_hash::FxHashMap;
use unicode_normalization::char::is_combining_mark;
use unicode_width::UnicodeWidthStr;

use super::MAX_GLYPHS_PER_PAGE;
use super::file::is_damaged;
use super::fonts::{GlyphShape, PageFonts};
use super::glyphs::{PlacedGlyph, Style};
use super::shapes::{Drawing, WHITE, to_rect};
use super::unicode::Text;
use crate::page::{Rect, has_right_to_left};

/// Outlines are in thousandths of an em.
const EM: f64 = 1000.0;
/// The middle of a small letter, above the baseline.
const BODY: f64 = 0.3 * EM;
/// The top of a CJK font's em square, above the baseline.
const IDEOGRAPH_TOP: f64 = 0.88 * EM;
/// The sine of 6°. Word processors fake italics with a shear of 12° to 20°.
const MIN_SHEAR: f64 = 0.1;

pub(super) struct Recorder<'s, 'a> {
    pub glyphs: Vec<PlacedGlyph>,
    pub drawing: Drawing,
    /// What images cover, in square points.
    pub image_area: f32,
    /// If there is one, the page's images are painted on it.
    pub canvas: Option<GrayImage>,
    /// Whether to look for damage in the images, which costs as much as decoding them.
    pub checks_images: bool,
    pub has_damaged_image: bool,
    /// If it is there, it gets the ink of each glyph, by the id of its marked content.
    pub by_content: Option<FxHashMap<i32, Vec<Rect>>>,
    /// The id, if any, of each open sequence of marked content.
    content_ids: Vec<Option<i32>>,
    fonts: PageFonts<'s, 'a>,
    drawn_shapes: FxHashMap<(u128, u32), GlyphShape>,
    /// The page, then the hull of each clip within the one before.
    clips: Vec<Rect>,
    /// For each open sequence of marked content that has an `ActualText`: that, and its first glyph.
    marked: Vec<Option<(Text, usize)>>,
    after_space: bool,
    operators: u32,
}

impl<'s, 'a> Recorder<'s, 'a> {
    pub(super) fn new(page: Rect, fonts: PageFonts<'s, 'a>) -> Self {
        Self {
            glyphs: Vec::new(),
            drawing: Drawing::default(),
            image_area: 0.0,
            canvas: None,
            checks_images: false,
            has_damaged_image: false,
            by_content: None,
            content_ids: Vec::new(),
            fonts,
            drawn_shapes: FxHashMap::default(),
            clips: vec![page],
            marked: Vec::new(),
            after_space: false,
            operators: 0,
        }
    }

    fn clip(&self) -> Rect {
        self.clips.last().copied().unwrap_or_default()
    }

    fn shape_of(&mut self, glyph: &Glyph<'a>, paint: &Paint<'a>) -> GlyphShape {
        let drawn = match glyph {
            Glyph::Outline(outline) => return self.fonts.shape_of(outline),
            Glyph::Type3(drawn) => drawn,
        };
        let measure = || {
            let mut extent = Extent(None);
            drawn.interpret(&mut extent, Affine::IDENTITY, Affine::IDENTITY, paint);
            GlyphShape {
                text: Text::given(drawn.as_unicode()).unwrap_or(Text::of_code(drawn.char_code())),
                ink: extent.0,
                advance: drawn.advance_width().map(f64::from),
                weight: None,
                italic: None,
                substituted: false,
            }
        };
        let key = (drawn.cache_key(), drawn.char_code());
        self.drawn_shapes.entry(key).or_insert_with(measure).clone()
    }

    /// The em of a run, in its glyphs' units. A bitmap font may have any scale, and its mean
    /// advance, about half an em, is then all that tells.
    fn em_of(&mut self, run: &[PositionedGlyph<'a>], paint: &Paint<'a>) -> f64 {
        if !run.first().is_some_and(|glyph| matches!(**glyph, Glyph::Type3(_))) {
            return EM;
        }
        let advances = run.iter().filter_map(|glyph| self.shape_of(glyph, paint).advance);
        let mean = advances.sum::<f64>() / run.len() as f64;
        if mean <= 0.0 || (0.1 * EM..2.0 * EM).contains(&mean) { EM } else { 2.0 * mean }
    }
}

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
fn place(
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
        style: Style {
            is_size_known: em == EM,
            weight: shape.weight.filter(|_| !is_invisible),
            italic: is_sheared.then_some(true).or(shape.italic).filter(|_| !is_invisible),
            ..Style::default()
        },
        guessed: shape.text.guessed,
        text: shape.text.letters,
        after_space: false,
        operator: 0,
    };
    let is_sound = glyph.size.is_normal() && glyph.start.is_finite() && glyph.end.is_finite();
    (is_sound && glyph.ink.is_valid()).then_some(glyph)
}

/// As it looks on white. A pattern is taken for a light grey.
fn color_of(paint: &Paint) -> [u8; 3] {
    let Paint::Color(color) = paint else { return [210; 3] };
    let [red, green, blue, alpha] = color.to_rgba().to_rgba8().map(u32::from);
    [red, green, blue].map(|channel| (255 - (255 - channel) * alpha / 255) as u8)
}

fn image_area(image: &Image, transform: Affine) -> kurbo::Rect {
    let pixels = kurbo::Rect::new(0.0, 0.0, image.width().into(), image.height().into());
    transform.transform_rect_bbox(pixels)
}

/// A PDF text string is UTF-16 or UTF-8 after a mark, and otherwise near enough to Latin-1.
fn actual_text(properties: &Dict) -> Option<Text> {
    let bytes = properties.get::<object::String>("ActualText")?;
    let text = match encoding_rs::Encoding::for_bom(&bytes) {
        Some((encoding, _)) => encoding.decode(&bytes).0.into_owned(),
        None if bytes.iter().any(|byte| (0x80..=0xa0).contains(byte)) => return None,
        None => bytes.iter().copied().map(char::from).collect(),
    };
    // Longer ones describe formulas or pictures, and have no place for each word.
    let is_one_word = !text.trim().is_empty() && !text.trim().contains(char::is_whitespace);
    Some(Text::new(text.trim()))
        .filter(|text| is_one_word && !text.guessed && !text.letters.is_empty())
}

impl<'a> Device<'a> for Recorder<'_, 'a> {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        let (path, color, clip) = (props.transform * path, color_of(&props.paint), self.clip());
        if let DrawMode::Fill(_) | DrawMode::FillAndStroke(..) = mode {
            self.drawing.fill(&path, color, clip);
        }
        if let DrawMode::Stroke(stroke) | DrawMode::FillAndStroke(_, stroke) = mode {
            let width = stroke.line_width * props.transform.determinant().abs().sqrt() as f32;
            self.drawing.stroke(&path, width, color, clip);
        }
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        // Invisible text is what OCR lays over a scan, and is kept. White on white is not text.
        let is_invisible = matches!(mode, DrawMode::Invisible);
        let color = (!is_invisible).then(|| color_of(&props.paint));
        let is_vertical = run.writing_mode() == WritingMode::Vertical;
        let (em, clip) = (self.em_of(run.glyphs(), &props.paint), self.clip());
        self.operators += 1;
        let room = (MAX_GLYPHS_PER_PAGE + 1).saturating_sub(self.glyphs.len());
        for glyph in run.glyphs().iter().take(room) {
            let (shape, transform) =
                (self.shape_of(glyph, &props.paint), props.transform * glyph.transform());
            let Some(mut glyph) = place(shape, transform, em, is_invisible, is_vertical) else {
                self.after_space = true;
                continue;
            };
            // A comma whose tail is clipped off still shows, so its line counts as well as its ink.
            let body = glyph.start.midpoint(glyph.end)
                + (transform * Point::new(0.0, BODY) - transform * Point::ZERO);
            let shows = clip.contains_center_of(&glyph.ink)
                || clip.shared_area(&glyph.ink) > 0.0
                    && clip.contains_center_of(&to_rect(kurbo::Rect::from_points(body, body)));
            if shows && (color != Some(WHITE) || self.drawing.is_painted(&glyph.ink)) {
                glyph.style.color = color;
                glyph.style.is_stroked = matches!(mode, DrawMode::Stroke(_));
                glyph.after_space = std::mem::take(&mut self.after_space);
                glyph.operator = self.operators;
                // A form counts its own ids, so within one it is the page's outer id that holds.
                if let Some(by_content) = &mut self.by_content
                    && let Some(&id) = self.content_ids.iter().flatten().next()
                {
                    by_content.entry(id).or_default().push(glyph.ink);
                }
                self.glyphs.push(glyph);
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let (area, clip) = (to_rect(image_area(&image, props.transform)), self.clip());
        self.image_area += area.shared_area(&clip);
        self.drawing.image(area, clip);
        if self.checks_images {
            self.has_damaged_image |= match &image {
                Image::Stencil(stencil) => is_damaged(stencil.stream()),
                Image::Raster(raster) => is_damaged(raster.stream()),
            };
        }
        if let Some(canvas) = &mut self.canvas {
            super::scans::paint(
                canvas,
                self.clips[0],
                &image,
                props.transform,
                area.intersection(&clip),
            );
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let (outer, inner) = (self.clip(), to_rect(clip.path.bounding_box()));
        self.clips.push(outer.intersection(&inner));
    }

    fn pop_clip(&mut self) {
        self.clips.truncate((self.clips.len() - 1).max(1));
    }

    fn begin_marked_content(&mut self, _: &[u8], properties: Option<&Dict<'_>>) {
        self.content_ids.push(properties.and_then(|it| it.get("MCID")));
        self.marked.push(properties.and_then(actual_text).map(|text| (text, self.glyphs.len())));
    }

    /// Shaped scripts name their clusters by `ActualText`, and these glyphs then become one.
    fn end_marked_content(&mut self) {
        self.content_ids.pop();
        let Some((text, start)) = self.marked.pop().flatten() else { return };
        let Some(cluster @ [first, ..]) = self.glyphs.get(start..) else { return };
        let own = cluster.iter().flat_map(|glyph| glyph.text.chars());
        let is_on_line =
            |glyph: &PlacedGlyph| first.offset_of(glyph.start).1.abs() < 0.6 * first.size;
        let is_one_word =
            cluster.iter().all(is_on_line) && !cluster[1..].iter().any(|it| it.after_space);
        if !is_one_word || own.eq(text.letters.chars()) {
            return;
        }
        let rest = self.glyphs.split_off(start + 1);
        let first = &mut self.glyphs[start];
        for glyph in rest {
            first.ink = first.ink.union(&glyph.ink);
            let behind = (glyph.start - first.start).dot(first.direction).min(0.0);
            first.start += first.direction * behind;
            first.end += first.direction * first.offset_of(glyph.end).0.max(0.0);
        }
        (first.text, first.guessed) = (text.letters, false);
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn pop_transparency_group(&mut self) {}
}

/// The hull of what a Type 3 glyph draws.
struct Extent(Option<kurbo::Rect>);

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
