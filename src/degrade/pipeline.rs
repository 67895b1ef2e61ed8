//! The order of the effects: on the sheet, on its way to the lens, and in the sensor.

use image::{DynamicImage, GrayImage};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::camera::View;
use super::effects::Effects;
use super::planes::{Planes, Sampling, Step, luma_of};
use super::resolution::Resolution;
use super::sensor::{self, Sensor};
use super::warp::Warp;
use super::{filters, jpeg, legibility, lighting, pen, print, screen, stamp, tints, visible};
use crate::page::{Page, Point, Rect};

/// The effects of a scene draw their random numbers from this far along the page's stream. Those of
/// a scanner never get there, so neither kind changes what the other does.
const SCENE_POSITION: u128 = 1 << 60;

/// How the sheet lies in the image.
enum Geometry {
    Unchanged,
    Warp(Warp),
    View(Box<View>),
}

impl Geometry {
    fn to_picture(&self, flat: Point) -> Point {
        match self {
            Self::Unchanged => flat,
            Self::Warp(warp) => warp.forward(flat),
            Self::View(view) => view.mesh.to_picture(flat),
        }
    }
}

/// Degrades `image` and moves the labels of `page` with it. A warped page's labels gain polygons, and
/// no box leaves the page. The result is grey if it was thresholded, or if nothing gave it colour.
pub(crate) fn apply(
    mut image: DynamicImage,
    page: &mut Page,
    effects: &Effects,
    rng: &mut ChaCha8Rng,
) -> DynamicImage {
    if image.width() == 0 || image.height() == 0 {
        return image;
    }
    let scene_rng = &mut rng.clone();
    scene_rng.set_word_pos(SCENE_POSITION);
    if let Some(background) = effects.dark_theme.draw(scene_rng) {
        image = screen::darken(image.into_rgb8(), background, scene_rng).into();
    }
    let Some(toolbar) = effects.screenshot.draw(scene_rng) else {
        return capture(image, page, effects, rng, scene_rng);
    };
    let on_screen = Effects { gradient: effects.gradient, ..Effects::default() };
    let image = capture(image, page, &on_screen, rng, scene_rng);
    let close_up = effects.close_up.draw(scene_rng);
    screen::screenshot(&image, page, close_up, toolbar * point_of(page), scene_rng).into()
}

/// In pixels.
fn point_of(page: &Page) -> f32 {
    page.dpi.unwrap_or(72) as f32 / 72.0
}

fn capture(
    image: DynamicImage,
    page: &mut Page,
    effects: &Effects,
    rng: &mut ChaCha8Rng,
    scene_rng: &mut ChaCha8Rng,
) -> DynamicImage {
    let clean = (!effects.keep_text_legible()).then(|| grey_copy(&image));
    let threshold = effects.threshold.draw(rng);
    let resolution = Resolution { dpi: page.dpi.unwrap_or(72) as f32 };
    let effects = &resolution.fit(effects, threshold.is_some());
    let bilevel = threshold.filter(|_| resolution.allows_bilevel());
    // Bilevel pages are never stored as JPEG.
    let jpeg_quality = effects.jpeg_quality.draw(rng).filter(|_| threshold.is_none());
    let point = point_of(page);
    let geometry = if effects.need_mesh() {
        Geometry::View(Box::new(View::draw(page, effects, point, scene_rng)))
    } else {
        Warp::draw(page, effects, rng).map_or(Geometry::Unchanged, Geometry::Warp)
    };
    let blur = effects.blur.draw(rng);
    let size = match &geometry {
        Geometry::View(view) => view.size,
        _ => [image.width() as usize, image.height() as usize],
    };
    let on_sheet = steps_on_sheet(page, effects, point, scene_rng);
    let in_light = lighting::steps(size, effects, scene_rng);
    let is_tinted = !on_sheet.is_empty() || !in_light.is_empty();
    let sampling = match geometry {
        _ if threshold.is_some() => Sampling::Grey,
        Geometry::View(_) => Sampling::Subsampled,
        _ if image.color().has_color() || is_tinted => Sampling::Color,
        _ => Sampling::Grey,
    };
    let half_sensor = (sampling == Sampling::Subsampled).then(|| {
        let size = size.map(|side| side.div_ceil(2));
        Sensor::draw(size, point * 36.0, effects, None, false, &mut rng.clone())
    });
    let sensor = Sensor::draw(size, point * 72.0, effects, threshold, bilevel.is_some(), rng);

    let mut planes = Planes::of(image, sampling);
    for (plane, channel) in planes.iter_mut() {
        if channel.shrink == 1 {
            // Every colour plane meets the same accidents.
            print_plane(plane, page, point, effects, bilevel, &mut rng.clone());
        }
        on_sheet.iter().for_each(|step| step(plane, channel));
    }
    let flat_words = move_labels(page, &geometry);
    for (plane, channel) in planes.iter_mut() {
        match &geometry {
            Geometry::Unchanged => {}
            Geometry::Warp(warp) => *plane = warp.resample(plane),
            Geometry::View(view) => *plane = view.photograph(plane, channel),
        }
        if channel.shrink == 1 && !matches!(geometry, Geometry::Unchanged) {
            filters::sharpen(plane, resolution.excess_blur());
        }
        in_light.iter().for_each(|step| step(plane, channel));
        if let Some(sigma) = blur {
            filters::blur(plane, sigma * point / channel.shrink as f32);
        }
        if bilevel.is_some() {
            page.words.iter().for_each(|word| print::stretch_contrast(plane, word.bounds));
        }
        sensor::capture(
            plane,
            half_sensor.as_ref().filter(|_| channel.shrink > 1).unwrap_or(&sensor),
        );
    }
    if let Some(quality) = jpeg_quality {
        jpeg::compress(&mut planes.images, quality as u8);
    }
    if let Some(clean) = clean {
        // Of three colour planes, green is nearest to luma.
        let seen = &planes.images[usize::from(sampling == Sampling::Color)];
        for (word, flat) in page.words.iter_mut().zip(flat_words) {
            let to_picture = |point| geometry.to_picture(point);
            word.illegible |= !legibility::is_legible(flat, &clean, seen, point, to_picture);
        }
    }
    planes.into_image()
}

fn grey_copy(image: &DynamicImage) -> GrayImage {
    image.as_rgb8().map_or_else(|| image.to_luma8(), luma_of)
}

/// Gives the box on the flat sheet of each word that is left.
fn move_labels(page: &mut Page, geometry: &Geometry) -> Vec<Rect> {
    if let Geometry::View(view) = geometry {
        visible::keep_visible(page, &view.mesh, &view.picture());
    }
    let flat_words = page.words.iter().map(|word| word.bounds).collect();
    match geometry {
        Geometry::Unchanged => {}
        Geometry::Warp(warp) => warp.move_labels(page),
        Geometry::View(view) => page.bend(view.mesh.clone(), view.picture()),
    }
    flat_words
}

/// The flaws of printing. A `point` is in pixels.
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

/// Its inks and its paper, what people have put on it since, or the bands of its screen.
fn steps_on_sheet(page: &Page, effects: &Effects, point: f32, rng: &mut ChaCha8Rng) -> Vec<Step> {
    let steps = [
        effects.gradient.draw(rng).map(|depth| tints::gradient(page, depth)),
        effects.form_ink.draw(rng).map(|paleness| tints::form_ink(page, paleness, rng)),
        effects.thermal.draw(rng).and_then(|fade| tints::thermal(page, fade, point, rng)),
        effects.paper_color.draw(rng).map(|saturation| tints::paper_color(saturation, rng)),
        effects.pen_marks.draw(rng).map(|count| pen::marks(page, count, point, rng)),
        effects.stamp.draw(rng).and_then(|opacity| stamp::stamp(page, opacity, point, rng)),
        effects.moire.draw(rng).map(|depth| screen::moire(page, depth, point, rng)),
    ];
    steps.into_iter().flatten().collect()
}
