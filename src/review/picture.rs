//! The picture behind a page, and its thumbnail.

use std::path::Path;
use std::time::SystemTime;

use image::{Rgb, RgbImage, imageops};

use crate::error::{AtPath, Error, Result};
use crate::files::encode_png;
use crate::ingest::{ReadOptions, SourceFile};
use crate::page::Page;
use crate::report::draw_comparison;

/// PDF pages are shown, and saved for labelling, at this resolution.
pub(super) const PDF_DPI: u32 = 144;
/// In pixels: a flattened photograph is shown no larger, which is more than a screen has.
const LONGEST_FLAT_SIDE: f32 = 3000.0;
const THUMBNAIL_SIDE: f32 = 360.0;

#[derive(Clone)]
pub(super) struct Picture {
    file: SourceFile,
    page: u32,
    /// The file as it was when its words were read.
    stamp: Stamp,
    /// The clockwise turn that straightens a skewed scan.
    pub turn: f32,
}

/// A file's length, and when it was last written.
type Stamp = (u64, Option<SystemTime>);

fn stamp_of(file: &Path) -> Result<Stamp> {
    let metadata = file.metadata().at_path(file)?;
    Ok((metadata.len(), metadata.modified().ok()))
}

impl Picture {
    /// Refuses a file that lies outside `root` once links are followed.
    pub(super) fn inside(root: &Path, source: &SourceFile, page: u32) -> Result<Self> {
        let file = &source.path;
        let real = file.canonicalize().at_path(file)?;
        if !real.starts_with(root.canonicalize().at_path(root)?) {
            return Err(Error::new(format!("lies outside {}, so it is not shown", root.display()))
                .in_file(file)
                .hint("review a folder that holds it"));
        }
        let stamp = stamp_of(&real)?;
        Ok(Self { file: SourceFile::new(real, source.options()), page, stamp, turn: 0.0 })
    }

    pub(super) fn png(&self) -> Result<Vec<u8>> {
        encode_png(&self.image(PDF_DPI)?.into(), None)
    }

    /// As `page` is edited: its flat sheet, if it has a mesh.
    pub(super) fn shown_png(&self, page: &Page) -> Result<Vec<u8>> {
        let Some(mesh) = &page.mesh else { return self.png() };
        let image = self.image(PDF_DPI)?;
        let scales = [image.width() as f32 / page.width, image.height() as f32 / page.height];
        let step = (mesh.width.max(mesh.height) / LONGEST_FLAT_SIDE).max(1.0);
        let [width, height] = [mesh.width, mesh.height].map(|side| (side / step).ceil() as u32);
        let flat = RgbImage::from_fn(width, height, |x, y| {
            let [x, y] = mesh.to_picture([x, y].map(|pixel| step * (pixel as f32 + 0.5)));
            // A pixel's value is that at its middle.
            imageops::interpolate_bilinear(&image, scales[0] * x - 0.5, scales[1] * y - 0.5)
                .unwrap_or(Rgb([255; 3]))
        });
        encode_png(&flat.into(), None)
    }

    /// Whether the image at `path` is a saved copy of this picture.
    pub(super) fn is_saved_at(&self, path: &Path) -> bool {
        let saved = SourceFile::new(path, &ReadOptions::default()).render(1, PDF_DPI);
        saved.is_ok_and(|saved| self.image(PDF_DPI).is_ok_and(|image| image == saved.into_rgb8()))
    }

    pub(super) fn thumbnail(&self) -> Result<Vec<u8>> {
        shrink(&self.image(PDF_DPI / 3)?)
    }

    fn image(&self, dpi: u32) -> Result<RgbImage> {
        if stamp_of(&self.file.path)? != self.stamp {
            return Err(Error::new("has changed since it was read")
                .in_file(&self.file.path)
                .hint("start tablesmith review again"));
        }
        let image = self.file.render(self.page, dpi)?.into_rgb8();
        if self.turn == 0.0 {
            return Ok(image);
        }
        let (sine, cosine) = (-self.turn).sin_cos();
        let (x0, y0) = (image.width() as f32 / 2.0, image.height() as f32 / 2.0);
        Ok(RgbImage::from_fn(image.width(), image.height(), |x, y| {
            let (dx, dy) = (x as f32 - x0, y as f32 - y0);
            let (x, y) = (x0 + dx * cosine - dy * sine, y0 + dx * sine + dy * cosine);
            imageops::interpolate_bilinear(&image, x, y).unwrap_or(Rgb([255; 3]))
        }))
    }
}

/// A thumbnail of a page that has no picture.
pub(super) fn sketch(page: &Page) -> Result<Vec<u8>> {
    shrink(&draw_comparison(page, &[], None)?)
}

fn shrink(image: &RgbImage) -> Result<Vec<u8>> {
    let scale = (THUMBNAIL_SIDE / image.width().max(image.height()) as f32).min(1.0);
    let side = |length: u32| ((length as f32 * scale) as u32).max(1);
    let small = imageops::thumbnail(image, side(image.width()), side(image.height()));
    encode_png(&small.into(), None)
}
