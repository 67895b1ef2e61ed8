//! Image files → pixels as they are meant to be seen: upright, and on white.

mod damage;
mod header;
#[cfg(test)]
pub(crate) mod tests;
mod tiff;

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbImage};

use super::pages::no_such_page;
use crate::error::{AtPath, Error, Result};
pub(crate) use damage::check_whole;
pub(super) use damage::has_jpeg_end;
use damage::{damaged, guarded};
pub(crate) use header::Header;

/// Where the pages of an image file are. Finding them once keeps reading them all linear.
#[derive(Debug)]
pub(super) enum Frames {
    Single(ImageFormat),
    Tiff(Vec<tiff::Directory>),
}

/// The kind of image that a file starts like, if it is one that can be read.
pub(super) fn format_of(start: &[u8]) -> Option<ImageFormat> {
    use ImageFormat::*;
    if start.starts_with(b"II\x2b\0") || start.starts_with(b"MM\0\x2b") {
        return Some(Tiff);
    }
    // Text may start with "BM" too, but has no zero bytes after it.
    let is_read = |format: &ImageFormat| match format {
        Bmp => start.get(8..10) == Some(&[0, 0]),
        _ => matches!(format, Png | Jpeg | Tiff | WebP),
    };
    image::guess_format(start).ok().filter(is_read)
}

impl Frames {
    pub(super) fn of(path: &Path) -> Result<Self> {
        match format_of(&crate::files::start_of(path, 16)?) {
            Some(ImageFormat::Tiff) => guarded(|| tiff::directories(path)).map(Self::Tiff),
            Some(format) => Ok(Self::Single(format)),
            None => Err(not_an_image()),
        }
    }

    pub(super) fn count(&self) -> usize {
        match self {
            Self::Single(_) => 1,
            Self::Tiff(directories) => directories.len(),
        }
    }

    /// Pages count from 1.
    pub(super) fn header(&self, path: &Path, page: u32) -> Result<Header> {
        let index = self.index_of(page)?;
        guarded(|| match self {
            Self::Single(format) => Ok(open(path, *format)?.0),
            Self::Tiff(directories) => tiff::header(path, &directories[index]),
        })
    }

    pub(super) fn decode(&self, path: &Path, page: u32) -> Result<(Header, DynamicImage)> {
        let index = self.index_of(page)?;
        let (header, mut image) = guarded(|| match self {
            Self::Single(format) => {
                let (header, decoder) = open(path, *format)?;
                Ok((header, DynamicImage::from_decoder(decoder).map_err(damaged)?))
            }
            Self::Tiff(directories) => tiff::decode(path, &directories[index]),
        })?;
        image.apply_orientation(header.orientation);
        Ok((header, on_white(image)))
    }

    fn index_of(&self, page: u32) -> Result<usize> {
        let index = (page as usize).checked_sub(1).filter(|&index| index < self.count());
        index.ok_or_else(|| no_such_page(page, self.count()))
    }
}

fn open(path: &Path, format: ImageFormat) -> Result<(Header, impl ImageDecoder)> {
    check_whole(path, format)?;
    let file = BufReader::new(File::open(path).at_path(path)?);
    let mut decoder = ImageReader::with_format(file, format).into_decoder().map_err(damaged)?;
    let orientation = decoder.orientation().map_err(damaged)?;
    let header = Header::new(decoder.dimensions().into(), orientation, resolution(path, format))?;
    Ok((header, decoder))
}

fn resolution(path: &Path, format: ImageFormat) -> Option<[f32; 2]> {
    if format == ImageFormat::Png {
        let reader = png::Decoder::new(BufReader::new(File::open(path).ok()?)).read_info().ok()?;
        let pixels = reader.info().pixel_dims.filter(|it| it.unit == png::Unit::Meter)?;
        return Some([pixels.xppu, pixels.yppu].map(|dots| dots as f32 * 0.0254));
    }
    let start = crate::files::start_of(path, 18).ok()?;
    let [b'J', b'F', b'I', b'F', 0, _, _, 1, a, b, c, d] = *start.get(6..)? else { return None };
    Some([[a, b], [c, d]].map(|dots| u16::from_be_bytes(dots).into()))
}

pub(super) fn not_an_image() -> Error {
    Error::new("is not a PNG, JPEG, TIFF, BMP or WebP image").hint("save it as PNG")
}

fn on_white(image: DynamicImage) -> DynamicImage {
    if !image.color().has_alpha() {
        return image;
    }
    let image = image.into_rgba8();
    let blend = |x, y| {
        let [red, green, blue, alpha] = image.get_pixel(x, y).0.map(u32::from);
        image::Rgb([red, green, blue].map(|channel| (255 - (255 - channel) * alpha / 255) as u8))
    };
    RgbImage::from_fn(image.width(), image.height(), blend).into()
}
