//! A sheet as a vector PDF with a text layer.

use std::ops::Range;
use std::sync::Arc;

use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Transform};
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineJoin, Stroke};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::synth::drawing::Color;
use crate::synth::fonts::Fonts;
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
        [width, height]: [f32; 2],
        fonts: &Fonts,
    ) -> Result<Vec<u8>> {
        let mut document = krilla::Document::new();
        let settings = PageSettings::from_wh(width, height)
            .ok_or_else(|| Error::new("the page has no size"))?;
        let mut page = document.start_page_with(settings);
        let mut surface = page.surface();
        for op in ops {
            match op {
                Op::Text(run) => draw_text(run, self.font(run, fonts)?, &mut surface),
                Op::Box { area, color, .. } => {
                    draw_path(&area.corners(), None, *color, &mut surface)
                }
                Op::Path { points, stroke, color } => {
                    draw_path(points, *stroke, *color, &mut surface)
                }
                _ => {}
            }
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
        let data: Arc<dyn AsRef<[u8]> + Send + Sync> = Arc::new(face.data.clone());
        let font = Font::new(data.into(), face.index)
            .ok_or_else(|| Error::new(format!("{} cannot be embedded in a PDF", face.tex_name)))?;
        Ok(self.0.entry(run.font.face).or_insert(font).clone())
    }
}

fn set_paint(color: Color, stroke: Option<f32>, surface: &mut Surface) {
    let paint = || rgb::Color::new(color[0], color[1], color[2]).into();
    surface.set_fill(stroke.is_none().then(|| Fill { paint: paint(), ..Fill::default() }));
    surface.set_stroke(stroke.map(|width| Stroke {
        paint: paint(),
        width,
        line_join: LineJoin::Bevel,
        ..Stroke::default()
    }));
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

fn draw_text(run: &GlyphRun, font: Font, surface: &mut Surface) {
    // Each glyph's place along the baseline and above it, in ems from the run's start.
    let local = |[x, y]: [f32; 2]| {
        let (dx, dy) = ((x - run.start[0]) / run.font.size, (y - run.start[1]) / run.font.size);
        if run.turned { (-dy, -dx) } else { (dx, -dy) }
    };
    let places: Vec<(f32, f32)> =
        run.glyphs.iter().map(|glyph| local([glyph.x, glyph.y])).chain([local(run.end)]).collect();
    // A piece of a tall bracket has no text, and a space stands for none.
    let text = if run.text.is_empty() { " " } else { &run.text };
    let glyphs: Vec<KrillaGlyph> = run
        .glyphs
        .iter()
        .zip(places.windows(2))
        .zip(clusters(text, run.glyphs.len()))
        .map(|((glyph, pair), letters)| {
            let (advance, rise) = (pair[1].0 - pair[0].0, pair[0].1);
            KrillaGlyph::new(GlyphId::new(glyph.id.into()), advance, 0.0, rise, 0.0, letters, None)
        })
        .collect();
    let [x, y] = run.start;
    set_paint(run.color, None, surface);
    if run.turned {
        surface.push_transform(&Transform::from_rotate_at(-90.0, x, y));
    }
    surface.draw_glyphs(Point::from_xy(x, y), &glyphs, font, text, run.font.size, false);
    if run.turned {
        surface.pop();
    }
}

/// The part of `text` that each of its `glyphs` shows. TeX does not say, so ligatures are inferred;
/// where that fails, all glyphs together stand for the whole text.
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
    if ranges.len() == glyphs { ranges } else { vec![0..text.len(); glyphs] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ligature_stands_for_its_letters() {
        assert_eq!(clusters("office", 4), [0..1, 1..4, 4..5, 5..6]);
        assert_eq!(clusters("fié", 3), [0..1, 1..2, 2..4]);
        assert_eq!(clusters("The", 2), [0..3, 0..3]);
    }
}
