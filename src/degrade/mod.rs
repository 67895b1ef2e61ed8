//! What printing, scanning, faxing and photographing do to a page, with labels that follow.
//!
//! Loops over pixels are compiled for several sets of vector instructions, and one is chosen at run
//! time. They use whole numbers alone, so every processor gives the same bytes.

mod effects;
mod filters;
mod jpeg;
mod planes;
mod print;
mod resample;
mod resolution;
mod sensor;
#[cfg(test)]
mod tests;
mod warp;

use image::{DynamicImage, GrayImage};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::page::{Page, Rect};
pub(crate) use effects::{Effect, Effects};
pub(crate) use filters::blend;
use planes::{join_planes, split_planes, to_grey};
use resolution::Resolution;
use sensor::Sensor;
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
    let resolution = Resolution { dpi: page.dpi.unwrap_or(72) as f32 };
    let effects = &resolution.fit(effects, threshold.is_some());
    let bilevel = threshold.filter(|_| resolution.allows_bilevel());
    // Bilevel pages are never stored as JPEG.
    let jpeg_quality = effects.jpeg_quality.draw(rng).filter(|_| threshold.is_none());
    let warp = Warp::draw(page, effects, rng);
    let point = resolution.dpi / 72.0;
    let blur = effects.blur.draw(rng);
    let size = [image.width() as usize, image.height() as usize];
    let sensor = Sensor::draw(size, point * 72.0, effects, threshold, bilevel.is_some(), rng);
    let mut degrade = |planes: &mut [GrayImage]| {
        // Every colour plane meets the same accidents.
        let start = rng.clone();
        for plane in planes.iter_mut() {
            *rng = start.clone();
            print_plane(plane, page, point, effects, bilevel, rng);
            if let Some(warp) = &warp {
                *plane = warp.resample(plane);
                filters::sharpen(plane, resolution.excess_blur());
            }
            if let Some(sigma) = blur {
                filters::blur(plane, sigma * point);
            }
            if bilevel.is_some() {
                for word in &page.words {
                    let moved = warp.as_ref().map(|warp| Rect::around(warp.polygon(word.bounds)));
                    print::stretch_contrast(plane, moved.unwrap_or(word.bounds));
                }
            }
            sensor::capture(plane, &sensor);
        }
        if let Some(quality) = jpeg_quality {
            jpeg::compress(planes, quality as u8);
        }
    };
    let image = if image.color().has_color() && threshold.is_none() {
        let mut image = image.into_rgb8();
        let mut planes = split_planes(&image);
        degrade(&mut planes);
        join_planes(&planes, &mut image);
        DynamicImage::from(image)
    } else {
        let mut plane = to_grey(image);
        degrade(std::slice::from_mut(&mut plane));
        DynamicImage::from(plane)
    };
    if let Some(warp) = &warp {
        warp.move_labels(page);
    }
    image
}

/// What happens on the paper. A `point` is in pixels.
fn print_plane(
    plane: &mut GrayImage,
    page: &Page,
    point: f32,
    effects: &Effects,
    threshold: Option<f32>,
    rng: &mut ChaCha8Rng,
) {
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
