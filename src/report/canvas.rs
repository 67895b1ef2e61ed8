//! A picture of a page to draw boxes on, in the page's own units.

use image::RgbImage;
use resvg::tiny_skia::{Color, FillRule, Paint, Path, PathBuilder, Pixmap, Stroke, Transform};

use crate::error::{Error, Result};
use crate::ingest::SourceFile;
use crate::page::{Page, Point};

/// Pages of a lower resolution, such as those of PDFs, are drawn at this one.
const LEAST_DPI: u32 = 110;
/// Pixels per character and per line of plain text.
const CHARACTER_SIZE: [f32; 2] = [6.0, 12.0];
/// A sketch is scaled down to fit in this many pixels.
const MAX_SKETCH_PIXELS: f32 = 30e6;

pub(super) type Colour = [u8; 3];

#[derive(Clone)]
pub(super) struct Canvas {
    pixels: Pixmap,
    scale: [f32; 2],
}

impl Canvas {
    /// The page as `file` shows it. Plain text and pages without a file are sketched as boxes.
    pub(super) fn of(page: &Page, file: Option<&SourceFile>) -> Result<Self> {
        let Some(file) = file.filter(|_| page.dpi.is_some()) else { return Self::sketch(page) };
        let image = file.render(page.source.page, LEAST_DPI)?.into_rgb8();
        let mut canvas = Self::blank(page, image.width(), image.height())?;
        for (pixel, colour) in canvas.pixels.data_mut().chunks_exact_mut(4).zip(image.pixels()) {
            pixel[..3].copy_from_slice(&colour.0);
        }
        Ok(canvas)
    }

    fn sketch(page: &Page) -> Result<Self> {
        let [across, down] =
            page.dpi.map_or(CHARACTER_SIZE, |dpi| [(LEAST_DPI as f32 / dpi as f32).max(1.0); 2]);
        let (width, height) = (page.width * across, page.height * down);
        let shrink = (MAX_SKETCH_PIXELS / (width * height)).sqrt().min(1.0);
        let side = |length: f32| (length * shrink).clamp(1.0, MAX_SKETCH_PIXELS) as u32;
        let mut canvas = Self::blank(page, side(width), side(height))?;
        let leading = if page.dpi.is_none() { 0.2 } else { 0.0 };
        for word in &page.words {
            let mut bounds = word.bounds;
            (bounds.y0, bounds.y1) = (bounds.y0 + leading, bounds.y1 - leading);
            canvas.fill(bounds.corners(), [0; 3], 90);
        }
        page.rules.iter().for_each(|rule| canvas.outline(rule.corners(), [90; 3], 0.5));
        Ok(canvas)
    }

    fn blank(page: &Page, width: u32, height: u32) -> Result<Self> {
        let refusal = || Error::new(format!("cannot draw a page of {width} × {height} pixels"));
        let mut pixels = Pixmap::new(width, height).ok_or_else(refusal)?;
        pixels.fill(Color::WHITE);
        Ok(Self { pixels, scale: [width as f32 / page.width, height as f32 / page.height] })
    }

    pub(super) fn fill(&mut self, corners: impl AsRef<[Point]>, colour: Colour, opacity: u8) {
        if let Some(path) = self.path(corners.as_ref()) {
            let paint = paint(colour, opacity);
            self.pixels.fill_path(&path, &paint, FillRule::Winding, Transform::identity(), None);
        }
    }

    /// `width` is in thousandths of the page's width, and at least that many pixels.
    pub(super) fn outline(&mut self, corners: impl AsRef<[Point]>, colour: Colour, width: f32) {
        if let Some(path) = self.path(corners.as_ref()) {
            let width = width * (self.pixels.width() as f32 / 1000.0).max(1.0);
            let stroke = Stroke { width, ..Stroke::default() };
            let paint = paint(colour, 255);
            self.pixels.stroke_path(&path, &paint, &stroke, Transform::identity(), None);
        }
    }

    fn path(&self, corners: &[Point]) -> Option<Path> {
        let mut corners = corners.iter().map(|[x, y]| [x * self.scale[0], y * self.scale[1]]);
        let mut path = PathBuilder::new();
        let [x, y] = corners.next()?;
        path.move_to(x, y);
        corners.for_each(|[x, y]| path.line_to(x, y));
        path.close();
        path.finish()
    }

    pub(super) fn into_image(self) -> RgbImage {
        let mut image = RgbImage::new(self.pixels.width(), self.pixels.height());
        for (colour, pixel) in image.pixels_mut().zip(self.pixels.data().chunks_exact(4)) {
            colour.0.copy_from_slice(&pixel[..3]);
        }
        image
    }
}

fn paint([red, green, blue]: Colour, opacity: u8) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, opacity);
    paint
}
