//! What printing, scanning, faxing and photographing do to a page, with labels that follow.

mod effects;
mod filters;
mod print;
#[cfg(test)]
mod tests;
mod warp;

use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, GrayImage, ImageFormat, RgbImage};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::page::Page;
pub(crate) use effects::{Effect, Effects};
use warp::Warp;

/// Degrades `image` and moves the labels of `page` with it. The result has the same size, and is
/// grey if `image` is or if the page was thresholded. A warped page's labels gain polygons, and
/// none leaves the page.
pub(crate) fn apply(
    image: DynamicImage,
    page: &mut Page,
    effects: &Effects,
    rng: &mut ChaCha8Rng,
) -> DynamicImage {
    if image.width() == 0 || image.height() == 0 {
        return image;
    }
    let threshold = effects.threshold.draw(rng);
    let jpeg_quality = effects.jpeg_quality.draw(rng);
    let warp = Warp::draw(page, effects, rng);
    let mut degrade = |planes: &mut [GrayImage]| {
        // Every colour plane meets the same accidents.
        let start = rng.clone();
        for plane in planes {
            *rng = start.clone();
            print_plane(plane, page, effects, threshold, rng);
            if let Some(warp) = &warp {
                *plane = warp.resample(plane);
            }
            capture_plane(plane, pixels_per_point(page), effects, threshold, rng);
        }
    };
    let image = if image.color().has_color() && threshold.is_none() {
        let mut planes = split_planes(&image.into_rgb8());
        degrade(&mut planes);
        DynamicImage::from(join_planes(&planes))
    } else {
        let mut plane = image.into_luma8();
        degrade(std::slice::from_mut(&mut plane));
        DynamicImage::from(plane)
    };
    if let Some(warp) = &warp {
        warp.move_labels(page);
    }
    // Bilevel pages are never stored as JPEG.
    let quality = jpeg_quality.filter(|_| threshold.is_none());
    quality.and_then(|quality| through_jpeg(&image, quality as u8)).unwrap_or(image)
}

fn pixels_per_point(page: &Page) -> f32 {
    page.dpi.unwrap_or(72) as f32 / 72.0
}

/// What happens on the paper.
fn print_plane(
    plane: &mut GrayImage,
    page: &Page,
    effects: &Effects,
    threshold: Option<f32>,
    rng: &mut ChaCha8Rng,
) {
    let point = pixels_per_point(page);
    if let Some(level) = threshold {
        print::lift_shading(plane, &page.fills, level);
    }
    if let Some(share) = effects.broken_rules.draw(rng) {
        print::break_rules(plane, &page.rules, share, point, rng);
    }
    if let Some(spread) = effects.ink_spread.draw(rng) {
        filters::spread_ink(plane, spread * point);
    }
    if let Some(strength) = effects.show_through.draw(rng) {
        let shift = rng.random_range(3.0..40.0) * point;
        print::show_through(plane, strength, shift as usize);
    }
    if let Some(density) = effects.specks.draw(rng) {
        print::scatter_specks(plane, density, point, rng);
    }
}

/// What happens in the lens and the sensor.
fn capture_plane(
    plane: &mut GrayImage,
    point: f32,
    effects: &Effects,
    threshold: Option<f32>,
    rng: &mut ChaCha8Rng,
) {
    if let Some(sigma) = effects.blur.draw(rng) {
        filters::blur(plane, sigma * point);
    }
    if let Some(depth) = effects.uneven_light.draw(rng) {
        filters::shade(plane, depth, rng);
    }
    if let Some(sigma) = effects.noise.draw(rng) {
        filters::add_noise(plane, sigma, rng);
    }
    if let Some(lines) = effects.lines_per_inch.draw(rng) {
        filters::merge_lines(plane, point * 72.0 / lines);
    }
    match (threshold, effects.exposure.draw(rng)) {
        (Some(level), _) => filters::threshold(plane, level),
        (None, Some(gain)) => filters::expose(plane, gain),
        (None, None) => {}
    }
}

fn split_planes(image: &RgbImage) -> [GrayImage; 3] {
    [0, 1, 2].map(|channel| {
        let mut plane = GrayImage::new(image.width(), image.height());
        for (level, pixel) in plane.iter_mut().zip(image.as_chunks::<3>().0) {
            *level = pixel[channel];
        }
        plane
    })
}

fn join_planes([red, green, blue]: &[GrayImage; 3]) -> RgbImage {
    let mut image = RgbImage::new(red.width(), red.height());
    let levels = red.iter().zip(green.iter()).zip(blue.iter());
    for (pixel, ((&red, &green), &blue)) in image.as_chunks_mut::<3>().0.iter_mut().zip(levels) {
        *pixel = [red, green, blue];
    }
    image
}

/// `None` for an image larger than JPEG can hold.
fn through_jpeg(image: &DynamicImage, quality: u8) -> Option<DynamicImage> {
    let mut bytes = Vec::new();
    image.write_with_encoder(JpegEncoder::new_with_quality(&mut bytes, quality)).ok()?;
    image::load_from_memory_with_format(&bytes, ImageFormat::Jpeg).ok()
}
