//! Image files → pixels as they are meant to be seen: upright, and on white.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;

use image::{DynamicImage, GrayImage, ImageDecoder, ImageFormat, ImageReader, RgbImage};
use tiff::decoder::{Decoder, DecodingResult};
use tiff::tags::Tag;

use crate::error::{AtPath, Error, Result};

const MAX_PIXELS: u64 = 150_000_000;

/// One page of an image file, and whether another follows it.
pub(super) struct Frame {
    pub image: DynamicImage,
    pub dpi: Option<u32>,
    pub more: bool,
}

/// Pages count from 1.
pub(super) fn decode(path: &Path, page: u32) -> Result<Frame> {
    let reader =
        ImageReader::open(path).and_then(ImageReader::with_guessed_format).at_path(path)?;
    let mut frame = match reader.format() {
        Some(ImageFormat::Tiff) => decode_tiff(path, page)?,
        format => {
            let mut decoder = reader.into_decoder().map_err(damaged)?;
            check_size(decoder.dimensions())?;
            let orientation = decoder.orientation().map_err(damaged)?;
            let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
            image.apply_orientation(orientation);
            Frame { image: on_white(image), dpi: stated_dpi(path, format), more: false }
        }
    };
    // Nothing depends on the resolution, so one that makes the page absurd is simply replaced.
    let longer = frame.image.width().max(frame.image.height());
    frame.dpi =
        frame.dpi.filter(|&dpi| dpi >= 50 && longer / dpi <= 20).or(Some((longer / 11).max(72)));
    Ok(frame)
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the image cannot be read: {cause}")).mend("save it again as PNG")
}

fn check_size((width, height): (u32, u32)) -> Result<()> {
    if u64::from(width) * u64::from(height) > MAX_PIXELS || width == 0 || height == 0 {
        return Err(Error::new(format!(
            "{width} × {height} is outside the limit of 1 to {MAX_PIXELS} pixels"
        ))
        .mend("scale it down"));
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

fn stated_dpi(path: &Path, format: Option<ImageFormat>) -> Option<u32> {
    let mut file = BufReader::new(File::open(path).ok()?);
    if format == Some(ImageFormat::Png) {
        let pixels = png::Decoder::new(file)
            .read_info()
            .ok()?
            .info()
            .pixel_dims
            .filter(|pixels| pixels.unit == png::Unit::Meter)?;
        return Some((f64::from(pixels.xppu) * 0.0254).round() as u32);
    }
    let mut header = [0; 16];
    file.read_exact(&mut header).ok()?;
    (&header[6..10] == b"JFIF" && header[13] == 1)
        .then(|| u16::from_be_bytes([header[14], header[15]]).into())
}

fn decode_tiff(path: &Path, page: u32) -> Result<Frame> {
    use tiff::ColorType::*;
    let mut decoder =
        Decoder::new(BufReader::new(File::open(path).at_path(path)?)).map_err(damaged)?;
    decoder.seek_to_image(page.saturating_sub(1) as usize).map_err(damaged)?;
    let (width, height) = decoder.dimensions().map_err(damaged)?;
    check_size((width, height))?;
    let color = decoder.colortype().map_err(damaged)?;
    let samples = match decoder.read_image().map_err(damaged)? {
        DecodingResult::U8(samples) => samples,
        DecodingResult::U16(samples) => {
            samples.into_iter().map(|sample| (sample >> 8) as u8).collect()
        }
        _ => Vec::new(),
    };
    let unpacked = |row: &[u8]| {
        (0..width as usize).map(|x| (row[x / 8] >> (7 - x % 8) & 1) * 255).collect::<Vec<u8>>()
    };
    let image = match color {
        Gray(1) => GrayImage::from_raw(
            width,
            height,
            samples.chunks_exact(width.div_ceil(8) as usize).flat_map(unpacked).collect(),
        )
        .map(Into::into),
        Gray(8 | 16) => GrayImage::from_raw(width, height, samples).map(Into::into),
        GrayA(8 | 16) => image::GrayAlphaImage::from_raw(width, height, samples).map(Into::into),
        RGB(8 | 16) => RgbImage::from_raw(width, height, samples).map(Into::into),
        RGBA(8 | 16) => image::RgbaImage::from_raw(width, height, samples).map(Into::into),
        _ => None,
    };
    let mut image =
        on_white(image.ok_or_else(|| {
            damaged(format!("TIFF pixels of the type {color:?} are not supported"))
        })?);
    let orientation = decoder
        .get_tag_u32(Tag::Orientation)
        .ok()
        .and_then(|exif| image::metadata::Orientation::from_exif(exif as u8));
    orientation.into_iter().for_each(|orientation| image.apply_orientation(orientation));
    let dpi = match decoder.find_tag(Tag::XResolution) {
        Ok(Some(tiff::decoder::ifd::Value::Rational(dots, inches))) => dots.checked_div(inches),
        _ => None,
    };
    Ok(Frame { image, dpi, more: decoder.more_images() })
}

#[cfg(test)]
mod tests {
    use image::{ImageBuffer, ImageEncoder, Luma, LumaA};
    use tiff::encoder::{TiffEncoder, colortype};

    use super::*;

    fn decoded(bytes: &[u8], page: u32) -> Frame {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        decode(file.path(), page).unwrap()
    }

    fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
        let mut bytes = std::io::Cursor::new(Vec::new());
        image.into().write_to(&mut bytes, ImageFormat::Png).unwrap();
        bytes.into_inner()
    }

    #[test]
    fn deep_and_transparent_pixels_look_as_on_white_paper() {
        let grey = |bytes: Vec<u8>| decoded(&bytes, 1).image.into_luma8()[(0, 0)][0];
        assert_eq!(grey(png(ImageBuffer::from_pixel(2, 2, Luma([0x4040u16])))), 0x40);
        assert_eq!(grey(png(ImageBuffer::from_pixel(2, 2, LumaA([0u8, 0])))), 255);
    }

    #[test]
    fn a_photograph_is_turned_as_its_exif_says() {
        // One entry: the orientation, 6, which is a quarter turn clockwise.
        let exif = b"MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
        let mut bytes = Vec::new();
        let mut encoder = image::codecs::jpeg::JpegEncoder::new(&mut bytes);
        encoder.set_exif_metadata(exif.to_vec()).unwrap();
        encoder.write_image(&[0; 16 * 8], 16, 8, image::ExtendedColorType::L8).unwrap();
        let image = decoded(&bytes, 1).image;
        assert_eq!((image.width(), image.height()), (8, 16));
    }

    #[test]
    fn each_page_of_a_tiff_is_read() {
        let mut bytes = std::io::Cursor::new(Vec::new());
        let mut encoder = TiffEncoder::new(&mut bytes).unwrap();
        encoder.write_image::<colortype::Gray8>(2, 1, &[10, 20]).unwrap();
        encoder.write_image::<colortype::Gray16>(1, 1, &[0x8000]).unwrap();
        let [first, second] = [1, 2].map(|page| decoded(bytes.get_ref(), page));
        assert_eq!((first.image.as_bytes(), first.more), (&[10, 20][..], true));
        assert_eq!((second.image.as_bytes(), second.more), (&[0x80][..], false));
    }
}
