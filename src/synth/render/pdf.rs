//! A sheet as a vector PDF with a text layer.

use std::ops::Range;

use krilla::blend::BlendMode;
use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Size, Transform};
use krilla::image::Image;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineJoin, Stroke};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use rustc_hash::FxHashMap;

use super::pictures::Pixels;
use crate::error::{Error, Result};
use crate::page::Rect;
use crate::synth::drawing::Color;
use crate::synth::fonts::{Fonts, shaped_script};
use crate::synth::latex::{GlyphRun, Op};

/// The Latin ligatures that fonts make by default, the longer first.
const LIGATURES: [&str; 6] = ["ffi", "ffl", "ff", "fi", "fl", "fk"];

/// It keeps the fonts that it has parsed, by face.
#[derive(Default)]
pub(crate) struct PdfWriter(FxHashMap<u16, Font>);

impl PdfWriter {
    /// One page of this size in points.
    pub(crate) fn write(
        &mut self,
        ops: &[Op],
        pictures: &[Pixels],
        [width, height]: [f32; 2],
        fonts: &Fonts,
    ) -> Result<Vec<u8>> {
        let mut document = krilla::Document::new();
        let settings = PageSettings::from_wh(width, height)
            .ok_or_else(|| Error::new("the page has no size"))?;
        let mut page = document.start_page_with(settings);
        let mut surface = page.surface();
        let mut overprints = false;
        for op in ops {
            match op {
                // Stamps come last on their page.
                Op::Overprint if !overprints => {
                    surface.push_blend_mode(BlendMode::Multiply);
                    overprints = true;
                }
                Op::Picture { index, area } => draw_picture(&pictures[*index], *area, &mut surface),
                Op::Text(run) => draw_text(run, self.font(run, fonts)?, fonts, &mut surface),
                Op::Box { area, color, .. } => {
                    draw_path(&area.corners(), None, *color, &mut surface)
                }
                Op::Path { points, stroke, color } => {
                    draw_path(points, *stroke, *color, &mut surface)
                }
                _ => {}
            }
        }
        if overprints {
            surface.pop();
        }
        surface.finish();
        page.finish();
        document.finish().map_err(|cause| {
            Error::new(format!("the PDF cannot be written: {cause:?}"))
                .hint("try other --fonts, or leave --keep pdf out")
        })
    }

    fn font(&mut self, run: &GlyphRun, fonts: &Fonts) -> Result<Font> {
        if let Some(font) = self.0.get(&run.font.face) {
            return Ok(font.clone());
        }
        let face = fonts.face(run.font);
        let font = Font::new(face.data.clone().into(), face.index)
            .ok_or_else(|| Error::new(format!("{} cannot be embedded in a PDF", face.tex_name)))?;
        Ok(self.0.entry(run.font.face).or_insert(font).clone())
    }
}

fn set_paint(color: Color, stroke: Option<f32>, surface: &mut Surface) {
    let paint = || rgb::Color::new(color[0], color[1], color[2]).into();
    surface.set_fill(stroke.is_none().then(|| Fill { paint: paint(), ..Fill::default() }));
    let pen = Stroke { paint: paint(), line_join: LineJoin::Bevel, ..Stroke::default() };
    surface.set_stroke(stroke.map(|width| Stroke { width, ..pen }));
}

fn draw_path(points: &[[f32; 2]], stroke: Option<f32>, color: Color, surface: &mut Surface) {
    let mut path = PathBuilder::new();
    for (index, &[x, y]) in points.iter().enumerate() {
        if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
    }
    if stroke.is_none() {
        path.close();
    }
    if let Some(path) = path.finish() {
        set_paint(color, stroke, surface);
        surface.draw_path(&path);
    }
}

fn draw_picture(picture: &Pixels, place: Rect, surface: &mut Surface) {
    let (area, shown) = picture.fit(place);
    let Some(size) = Size::from_wh(area.width(), area.height()) else { return };
    let (width, height) = shown.dimensions();
    surface.push_transform(&Transform::from_translate(area.x0, area.y0));
    surface.draw_image(Image::from_rgba8(shown.into_raw(), width, height), size);
    surface.pop();
}

fn draw_text(run: &GlyphRun, font: Font, fonts: &Fonts, surface: &mut Surface) {
    let (sin, cos) = run.degrees.to_radians().sin_cos();
    // Each glyph's place along the baseline and above it, in ems from the run's start.
    let local = |[x, y]: [f32; 2]| {
        let (dx, dy) = ((x - run.start[0]) / run.font.size, (y - run.start[1]) / run.font.size);
        (dx * cos - dy * sin, -dx * sin - dy * cos)
    };
    let places: Vec<(f32, f32)> =
        run.glyphs.iter().map(|glyph| local([glyph.x, glyph.y])).chain([local(run.end)]).collect();
    // A piece of a tall bracket has no text, and a space stands for none.
    let text = if run.text.is_empty() { " " } else { &run.text };
    let clusters = match text.chars().next().and_then(shaped_script) {
        Some(_) => shaped_clusters(text, &fonts.shape(text, run.font).clusters),
        None => clusters(text, run.glyphs.len()),
    };
    // Failing those, all glyphs together stand for the whole text.
    let count = run.glyphs.len();
    let clusters = if clusters.len() == count { clusters } else { vec![0..text.len(); count] };
    let mut glyphs = Vec::new();
    for (index, letters) in clusters.into_iter().enumerate() {
        let id = GlyphId::new(run.glyphs[index].id.into());
        let (along, rise) = places[index];
        let (next, _) = places[index + 1];
        glyphs.push(KrillaGlyph::new(id, next - along, 0.0, rise, 0.0, letters, None));
    }
    let [x, y] = run.start;
    set_paint(run.color, None, surface);
    if run.degrees != 0.0 {
        surface.push_transform(&Transform::from_rotate_at(-run.degrees, x, y));
    }
    let start = Point::from_xy(x + places[0].0 * run.font.size, y);
    surface.draw_glyphs(start, &glyphs, font, text, run.font.size, false);
    if run.degrees != 0.0 {
        surface.pop();
    }
}

/// The part of `text` that each of its `glyphs` shows. TeX does not say, so ligatures are inferred.
fn clusters(text: &str, glyphs: usize) -> Vec<Range<usize>> {
    let (mut ranges, mut start) = (Vec::new(), 0);
    let mut spare = text.chars().count().saturating_sub(glyphs);
    while let Some(first) = text[start..].chars().next() {
        let ligature = LIGATURES
            .iter()
            .find(|letters| text[start..].starts_with(**letters) && letters.len() <= spare + 1);
        spare -= ligature.map_or(0, |letters| letters.len() - 1);
        let end = start + ligature.map_or(first.len_utf8(), |letters| letters.len());
        ranges.push(start..end);
        start = end;
    }
    ranges
}

/// The same from where each glyph's letters start.
fn shaped_clusters(text: &str, starts: &[usize]) -> Vec<Range<usize>> {
    let end = |start: usize| {
        starts.iter().copied().filter(|next| *next > start).min().unwrap_or(text.len())
    };
    starts.iter().map(|&start| start..end(start)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ligature_stands_for_its_letters() {
        assert_eq!(clusters("office", 4), [0..1, 1..4, 4..5, 5..6]);
        assert_eq!(clusters("fié", 3), [0..1, 1..2, 2..4]);
        assert_eq!(shaped_clusters("لاb", &[4, 0]), [4..5, 0..4]);
    }
}
