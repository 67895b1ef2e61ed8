//! Image files → pixels as they are meant to be seen: upright, and on white.

#[cfg(test)]
pub(crate) mod tests;
mod tiff;

use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbImage};

use crate::error::{AtPath, Error, Result};
use crate::panics::caught;

const MAX_PIXELS: u64 = 150_000_000;

/// What a file's header says of one page. The file has been seen not to end early.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    /// Width and height of the pixels as they are stored.
    pub stored_size: [u32; 2],
    pub orientation: Orientation,
    /// Across and down the stored pixels, if the file states a likely one.
    resolution: Option<[f32; 2]>,
}

impl Header {
    fn new(
        stored_size: [u32; 2],
        orientation: Orientation,
        resolution: Option<[f32; 2]>,
    ) -> Result<Self> {
        check_size(stored_size)?;
        // Files often state 1 or 72 for want of a resolution. No page is over 20 inches long.
        let is_likely = |dots: &[f32; 2]| {
            (0..2).all(|axis| dots[axis] >= 50.0 && stored_size[axis] as f32 / dots[axis] < 21.0)
        };
        Ok(Self { stored_size, orientation, resolution: resolution.filter(is_likely) })
    }

    /// Width and height as displayed.
    pub(crate) fn size(&self) -> [u32; 2] {
        self.as_displayed(self.stored_size)
    }

    pub(super) fn stated_dpi(&self) -> Option<f32> {
        self.resolution.map(|dots| self.as_displayed(dots)[0])
    }

    /// No method depends on the resolution, so without one the page is taken to be 11 inches long.
    pub(crate) fn dpi(&self) -> u32 {
        let [width, height] = self.stored_size;
        self.stated_dpi().map_or((width.max(height) / 11).max(72), |dpi| dpi.round() as u32)
    }

    /// A pixel's height over its width, unless it is about square as at 204 by 196 dpi.
    pub(super) fn pixel_aspect(&self) -> Option<f32> {
        let [across, down] = self.as_displayed(self.resolution?);
        let aspect = (100.0 * across / down).round() / 100.0;
        ((0.25..=4.0).contains(&aspect) && !(0.8..1.25).contains(&aspect)).then_some(aspect)
    }

    fn as_displayed<T>(&self, [across, down]: [T; 2]) -> [T; 2] {
        use Orientation::*;
        match self.orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => [down, across],
            _ => [across, down],
        }
    }
}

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
        index.ok_or_else(|| super::no_such_page(page, self.count()))
    }
}

/// Fails if the file is cut short, which its header does not show.
pub(crate) fn check_whole(path: &Path, format: ImageFormat) -> Result<()> {
    let is_whole = match format {
        ImageFormat::Png => has_png_end(path).at_path(path)?,
        ImageFormat::Jpeg => has_jpeg_end(&std::fs::read(path).at_path(path)?),
        _ => true,
    };
    if is_whole { Ok(()) } else { Err(cut_short()) }
}

fn open(path: &Path, format: ImageFormat) -> Result<(Header, impl ImageDecoder)> {
    check_whole(path, format)?;
    let file = BufReader::new(File::open(path).at_path(path)?);
    let mut decoder = ImageReader::with_format(file, format).into_decoder().map_err(damaged)?;
    let orientation = decoder.orientation().map_err(damaged)?;
    let header = Header::new(decoder.dimensions().into(), orientation, resolution(path, format))?;
    Ok((header, decoder))
}

fn has_png_end(path: &Path) -> std::io::Result<bool> {
    let has_end = |bytes: &[u8]| bytes.windows(8).rev().any(|it| it == b"IEND\xae\x42\x60\x82");
    let (mut file, mut tail) = (File::open(path)?, Vec::new());
    file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(64)))?;
    file.read_to_end(&mut tail)?;
    // Some programs append data of their own.
    Ok(has_end(&tail) || has_end(&std::fs::read(path)?))
}

/// The decoder paints what is missing grey, and says nothing. The segments before the first scan
/// are stepped over, since a thumbnail among them has an end of its own.
pub(super) fn has_jpeg_end(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(2..).unwrap_or_default();
    while let [0xff, marker @ 0xc0..=0xfe, high, low, ..] = *rest
        && marker != 0xda
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    rest.windows(2).rev().any(|marker| marker == [0xff, 0xd9])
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

fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    caught(work).unwrap_or_else(|| Err(damaged("it is damaged")))
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the image cannot be read: {cause}")).hint("save it again as PNG")
}

fn cut_short() -> Error {
    Error::new("the image is cut short").hint("copy or download it again")
}

pub(super) fn not_an_image() -> Error {
    Error::new("is not a PNG, JPEG, TIFF, BMP or WebP image").hint("save it as PNG")
}

fn check_size([width, height]: [u32; 2]) -> Result<()> {
    if u64::from(width) * u64::from(height) > MAX_PIXELS || width == 0 || height == 0 {
        return Err(Error::new(format!(
            "{width} × {height} is outside the limit of 1 to {MAX_PIXELS} pixels"
        ))
        .hint("scale it down"));
    }
    Ok(())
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
