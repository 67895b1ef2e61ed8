//! Records what a page would paint.

use std::cell::OnceCell;

use hayro_interpret::font::{Glyph, GlyphRun, PositionedGlyph};
use hayro_interpret::hayro_cmap::WritingMode;
use hayro_interpret::hayro_syntax::object::Dict;
use hayro_interpret::{
    BlendMode, CacheKey, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint,
    SoftMask, StrokeProps,
};
use kurbo::{Affine, BezPath, Shape, Stroke};
use rustc_hash::FxHashMap;

use super::areas::to_rect;
use super::file::is_damaged;
use super::fonts::{FontId, GlyphShape, PageFonts};
use super::glyphs::{MAX_GLYPHS_PER_PAGE, PlacedGlyph};
use super::layers::Layers;
use super::marks::{MAX_MARKS, Mark, is_box};
use super::objects::{has_name, text_at};
use super::paints::{Look, Outline, Painted, THINNEST_PAINT};
use super::placing::{EM, Extent, image_area, place};
use super::scans::Canvas;
use super::shapes::{Drawing, WHITE};
use super::unicode::Text;
use crate::page::Rect;

/// What is fainter than this does not show, and what is stronger than that hides what lies under it.
const FAINTEST: f32 = 0.03;
const OPAQUE: f32 = 0.97;
/// Shapes abut if their hull is no larger than this against their own areas.
const SEAMLESS: f32 = 1.05;
/// What a pattern is taken for.
const LIGHT_GREY: [u8; 3] = [210; 3];
/// A longer path is a drawing, which is too costly to test text against.
const MAX_PATH_ELEMENTS: usize = 1_000;

pub(super) struct Recorder<'s, 'a> {
    pub glyphs: Vec<PlacedGlyph>,
    pub drawing: Drawing,
    pub painted: Vec<Painted>,
    pub marks: Vec<Mark>,
    /// What images cover, in square points.
    pub image_area: f32,
    /// The page's images are painted on these.
    pub canvases: Vec<Canvas>,
    /// Whether to look for damage in the images, which costs as much as decoding them.
    pub checks_images: bool,
    pub has_damaged_image: bool,
    /// Each sequence of marked content that has an id, in the order that they open.
    pub numbered: Vec<Numbered>,
    fonts: PageFonts<'s, 'a>,
    layers: &'s Layers,
    drawn_shapes: FxHashMap<(u128, u32), GlyphShape>,
    /// The page, then each clip within the one before.
    clips: Vec<Clip>,
    /// Each open transparency group, within the one before.
    groups: Vec<Group>,
    /// The open sequences of marked content.
    sequences: Vec<Sequence>,
    /// The hull of the latest thin shapes that abut, and its index in `painted` once it is there.
    strips: Option<(Rect, Option<usize>)>,
    after_space: bool,
    operators: u32,
}

#[derive(Clone, Copy, Default)]
struct Clip {
    hull: Rect,
    /// Whether it may leave out parts of its hull.
    is_curved: bool,
}

#[derive(Clone, Copy)]
struct Group {
    opacity: f32,
    /// Whether a mask or a blend mode may let through what lies under it.
    is_blended: bool,
    is_masked: bool,
}

pub(super) struct Numbered {
    pub id: i32,
    /// The index of the one that it lies in.
    pub outer: Option<usize>,
}

struct Sequence {
    /// The index of the innermost that is numbered, of it and those around it.
    numbered: Option<usize>,
    actual_text: Option<Text>,
    first_glyph: usize,
    /// Whether it, or one around it, is a hidden layer or a watermark.
    is_left_out: bool,
}

/// A paint as it shows.
struct Ink {
    /// As it looks on white.
    color: [u8; 3],
    opacity: f32,
    look: Look,
}

impl<'s, 'a> Recorder<'s, 'a> {
    pub(super) fn new(page: Rect, fonts: PageFonts<'s, 'a>, layers: &'s Layers) -> Self {
        Self {
            glyphs: Vec::new(),
            drawing: Drawing::default(),
            painted: Vec::new(),
            marks: Vec::new(),
            image_area: 0.0,
            canvases: Vec::new(),
            checks_images: false,
            has_damaged_image: false,
            numbered: Vec::new(),
            fonts,
            layers,
            drawn_shapes: FxHashMap::default(),
            clips: vec![Clip { hull: page, is_curved: false }],
            groups: Vec::new(),
            sequences: Vec::new(),
            strips: None,
            after_space: false,
            operators: 0,
        }
    }

    /// Each glyph that the page has used, once.
    pub(super) fn shapes(&self) -> impl Iterator<Item = &GlyphShape> {
        self.fonts.shapes().chain(self.drawn_shapes.values())
    }

    /// Closes the sequences that a content stream has left open.
    pub(super) fn end_content(&mut self) {
        self.sequences.clear();
    }

    /// Adds text that the interpreter does not draw.
    pub(super) fn add_glyphs(&mut self, glyphs: Vec<PlacedGlyph>) {
        self.operators += 1;
        let page = self.clips[0].hull;
        for glyph in glyphs.into_iter().filter(|glyph| page.contains_center_of(&glyph.ink)) {
            self.add_glyph(glyph);
        }
    }

    fn add_glyph(&mut self, glyph: PlacedGlyph) {
        let sequence = self.sequences.last().and_then(|sequence| sequence.numbered);
        let (operator, earlier_paints) = (self.operators, self.painted.len());
        self.glyphs.push(PlacedGlyph { operator, earlier_paints, sequence, ..glyph });
    }

    fn clip(&self) -> Clip {
        self.clips.last().copied().unwrap_or_default()
    }

    fn group(&self) -> Group {
        let page = Group { opacity: 1.0, is_blended: false, is_masked: false };
        self.groups.last().copied().unwrap_or(page)
    }

    fn is_left_out(&self) -> bool {
        self.sequences.last().is_some_and(|sequence| sequence.is_left_out)
    }

    fn ink_of(&self, props: &DrawProps) -> Ink {
        let group = self.group();
        let unsolid =
            if group.is_masked || props.soft_mask.is_some() { Look::Masked } else { Look::Other };
        let Paint::Color(color) = &props.paint else {
            return Ink { color: LIGHT_GREY, opacity: group.opacity, look: unsolid };
        };
        let [red, green, blue, alpha] = color.to_rgba().to_rgba8();
        let opacity = f32::from(alpha) / 255.0 * group.opacity;
        let color =
            [red, green, blue].map(|channel| 255 - (f32::from(255 - channel) * opacity) as u8);
        // A black highlighter hides text as well as black paint does.
        let darkens = matches!(props.blend_mode, BlendMode::Multiply | BlendMode::Darken);
        let covers = props.blend_mode == BlendMode::Normal || darkens && color == [0; 3];
        let is_solid =
            opacity >= OPAQUE && covers && props.soft_mask.is_none() && !group.is_blended;
        Ink { color, opacity, look: if is_solid { Look::Solid(color) } else { unsolid } }
    }

    fn paint(&mut self, hull: Rect, outline: Outline, look: Look) {
        let clip = self.clip();
        let hull = hull.intersection(&clip.hull);
        if !hull.is_valid() {
            return;
        } else if hull.width().min(hull.height()) < THINNEST_PAINT {
            return self.add_strip(hull, look);
        }
        let look = match look {
            Look::Image { .. } if clip.is_curved => Look::Image { is_opaque: false },
            Look::Solid(_) if clip.is_curved => Look::Other,
            _ => look,
        };
        self.painted.push(Painted { hull, outline, look });
    }

    /// A gradient or a scan may come as thin strips, which together are a ground for text.
    fn add_strip(&mut self, strip: Rect, look: Look) {
        let goes_on = |(hull, _): &(Rect, Option<usize>)| {
            hull.union(&strip).area() <= SEAMLESS * (hull.area() + strip.area())
        };
        let (hull, mut index) = self.strips.filter(goes_on).unwrap_or((strip, None));
        let hull = hull.union(&strip);
        if let Some(index) = index {
            self.painted[index].hull = hull;
        } else if hull.width().min(hull.height()) >= THINNEST_PAINT && look != Look::Solid(WHITE) {
            let is_image = matches!(look, Look::Image { .. });
            let look = if is_image { Look::Image { is_opaque: false } } else { Look::Other };
            index = Some(self.painted.len());
            self.painted.push(Painted { hull, outline: Outline::Box, look });
        }
        self.strips = Some((hull, index));
    }

    fn stroke(&mut self, path: &BezPath, stroke: &StrokeProps, scale: f32, ink: &Ink) {
        let width = stroke.line_width * scale;
        self.drawing.stroke(path, width, ink.color, self.clip().hull);
        if width < THINNEST_PAINT {
            return;
        }
        let hull = to_rect(path.bounding_box()).grown(width / 2.0);
        if path.elements().len() > MAX_PATH_ELEMENTS {
            return self.paint(hull, Outline::Box, Look::Other);
        }
        let pen = Stroke::new(width.into()).with_caps(stroke.line_cap).with_join(stroke.line_join);
        let look = if stroke.dash_array.is_empty() { ink.look } else { Look::Other };
        self.paint(hull, Outline::Stroked(path.clone(), Box::new(pen), OnceCell::new()), look);
    }

    /// Makes the glyphs from `start` on one, which reads `text`, if they are one word.
    fn join_cluster(&mut self, start: usize, text: Text) {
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
        (first.text, first.guessed, first.font) = (text.letters, false, None);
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
                font: Some(FontId::Type3),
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

fn actual_text(properties: &Dict) -> Option<Text> {
    let text = text_at(properties, "ActualText")?;
    // Longer ones describe formulas or pictures, and have no place for each word.
    let is_one_word = !text.trim().is_empty() && !text.trim().contains(char::is_whitespace);
    Some(Text::new(text.trim()))
        .filter(|text| is_one_word && !text.guessed && !text.letters.is_empty())
}

impl<'a> Device<'a> for Recorder<'_, 'a> {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        let ink = self.ink_of(&props);
        if self.is_left_out() || ink.opacity < FAINTEST {
            return;
        }
        let (path, clip) = (props.transform * path, self.clip().hull);
        if let DrawMode::Fill(rule) | DrawMode::FillAndStroke(rule, _) = mode {
            self.drawing.fill(&path, ink.color, clip);
            let hull = to_rect(path.bounding_box());
            match path.elements() {
                elements if elements.len() > MAX_PATH_ELEMENTS => {
                    self.paint(hull, Outline::Box, Look::Other)
                }
                elements if is_box(elements) => self.paint(hull, Outline::Box, ink.look),
                _ => self.paint(hull, Outline::filled(&path, *rule), ink.look),
            }
        }
        if let DrawMode::Stroke(stroke) | DrawMode::FillAndStroke(_, stroke) = mode {
            self.stroke(&path, stroke, props.transform.determinant().abs().sqrt() as f32, &ink);
        }
        let is_filled = !matches!(mode, DrawMode::Stroke(_));
        Mark::add_all(&mut self.marks, &path, (is_filled, ink.color), clip, self.painted.len());
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        if self.is_left_out() {
            return;
        }
        // Invisible text may be what OCR has laid over a scan, which only the whole page tells.
        let ink = self.ink_of(&props);
        let is_invisible = matches!(mode, DrawMode::Invisible) || ink.opacity < FAINTEST;
        let is_vertical = run.writing_mode() == WritingMode::Vertical;
        let (em, clip) = (self.em_of(run.glyphs(), &props.paint), self.clip().hull);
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
            let shows = clip.contains_center_of(&glyph.ink)
                || clip.shared_area(&glyph.ink) > 0.0 && clip.contains_center_of(&glyph.middle());
            if shows {
                glyph.style.color = (!is_invisible).then_some(ink.color);
                glyph.style.is_translucent = !matches!(ink.look, Look::Solid(_));
                glyph.style.is_stroked = matches!(mode, DrawMode::Stroke(_));
                glyph.after_space = std::mem::take(&mut self.after_space);
                self.add_glyph(glyph);
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let group = self.group();
        if self.is_left_out() || group.opacity < FAINTEST {
            return;
        }
        let (area, clip) = (to_rect(image_area(&image, props.transform)), self.clip().hull);
        self.image_area += area.shared_area(&clip);
        self.drawing.image(area, clip);
        let (stream, is_stencil) = match &image {
            Image::Stencil(stencil) => (stencil.stream(), true),
            Image::Raster(raster) => (raster.stream(), false),
        };
        let has_mask =
            ["SMask", "Mask", "SMaskInData"].iter().any(|key| stream.dict().contains_key(key));
        let [a, b, c, d, ..] = props.transform.as_coeffs().map(f64::abs);
        let fills_its_hull = (b + c).min(a + d) < 0.01 * (b + c).max(a + d);
        let is_solid = group.opacity >= OPAQUE && !group.is_blended;
        let is_opaque = !is_stencil && !has_mask && fills_its_hull && is_solid;
        self.paint(area, Outline::Box, Look::Image { is_opaque });
        let is_mark = is_stencil && Mark::fits(&area) && clip.contains_center_of(&area);
        if is_mark && self.marks.len() < MAX_MARKS {
            self.marks.push(Mark::of_stencil(area, self.painted.len()));
        }
        self.has_damaged_image |= self.checks_images && is_damaged(stream);
        for canvas in &mut self.canvases {
            canvas.paint(&image, props.transform, area.intersection(&clip));
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let (outer, hull) = (self.clip(), to_rect(clip.path.bounding_box()));
        let is_curved = !is_box(clip.path.elements());
        // Text that is a clip, as for a gradient, has come as invisible text just before.
        for glyph in self.glyphs.iter_mut().rev().take_while(|_| is_curved) {
            let is_just_before = glyph.earlier_paints == self.painted.len();
            let is_inside = hull.grown(0.1).contains(&glyph.ink);
            if glyph.style.color.is_some() || !is_just_before || !is_inside {
                break;
            }
            (glyph.style.color, glyph.style.is_translucent) = (Some([0; 3]), true);
        }
        self.clips.push(Clip {
            hull: outer.hull.intersection(&hull),
            is_curved: is_curved || outer.is_curved,
        });
    }

    fn pop_clip(&mut self) {
        self.clips.truncate((self.clips.len() - 1).max(1));
    }

    fn begin_marked_content(&mut self, tag: &[u8], properties: Option<&Dict<'_>>) {
        let is_unwanted = |properties: &Dict| match tag {
            b"OC" => !self.layers.show(properties),
            b"Artifact" => has_name(properties, "Subtype", "Watermark"),
            _ => false,
        };
        let mut numbered = self.sequences.last().and_then(|outer| outer.numbered);
        if let Some(id) = properties.and_then(|it| it.get("MCID")) {
            self.numbered.push(Numbered { id, outer: numbered });
            numbered = Some(self.numbered.len() - 1);
        }
        self.sequences.push(Sequence {
            numbered,
            actual_text: properties.and_then(actual_text),
            first_glyph: self.glyphs.len(),
            is_left_out: self.is_left_out() || properties.is_some_and(is_unwanted),
        });
    }

    /// Shaped scripts name their clusters by `ActualText`, and these glyphs then become one.
    fn end_marked_content(&mut self) {
        if let Some(Sequence { actual_text: Some(text), first_glyph, .. }) = self.sequences.pop() {
            self.join_cluster(first_glyph, text);
        }
    }

    fn push_transparency_group(
        &mut self,
        opacity: f32,
        mask: Option<SoftMask<'a>>,
        mode: BlendMode,
    ) {
        let outer = self.group();
        let is_blended = outer.is_blended || mask.is_some() || mode != BlendMode::Normal;
        let is_masked = outer.is_masked || mask.is_some();
        self.groups.push(Group { opacity: outer.opacity * opacity, is_blended, is_masked });
    }

    fn pop_transparency_group(&mut self) {
        self.groups.pop();
    }
}
