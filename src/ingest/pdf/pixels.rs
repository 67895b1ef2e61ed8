//! A page as a viewer shows it.

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use image::RgbImage;

use super::file::damaged;
use crate::error::Result;

const MAX_RENDERED_SIDE: f32 = 12_000.0;

/// Pixels to a point: those of `dpi`, or fewer for a huge page.
pub(super) fn scale_of(page: &PdfPage, dpi: u32) -> f32 {
    let (width, height) = page.render_dimensions();
    (dpi as f32 / 72.0).min(MAX_RENDERED_SIDE / width.max(height))
}

pub(super) fn rasterize<'a>(page: &'a PdfPage<'a>, dpi: u32) -> Result<RgbImage> {
    let scale = scale_of(page, dpi);
    let settings = hayro::PixmapSettings {
        x_scale: scale,
        y_scale: scale,
        bg_color: hayro::vello_cpu::color::palette::css::WHITE,
    };
    let cache = hayro::RenderCache::new();
    let pixmap = hayro::render(page, &cache, &Default::default(), &Default::default(), &settings);
    let pixels = pixmap.data().iter().flat_map(|pixel| [pixel.r, pixel.g, pixel.b]).collect();
    let image = RgbImage::from_raw(pixmap.width().into(), pixmap.height().into(), pixels);
    image.filter(|image| !image.is_empty()).ok_or_else(damaged)
}
