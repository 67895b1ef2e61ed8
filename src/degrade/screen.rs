//! What a page looks like on a screen, and in a screenshot.

use image::imageops::replace;
use image::{DynamicImage, GrayImage, Rgb, RgbImage};
use multiversion::multiversion;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::chance::{between, hue};
use super::filters::{blend, in_256ths};
use super::framing::close_up;
use super::planes::{Step, levels};
use super::visible::keep_visible;
use crate::page::{Mesh, Page, Rect, Turn};

/// In pixels. A toolbar that is lower has no room for its buttons, and is left out.
const LOWEST_TOOLBAR: f32 = 16.0;

/// Turns light to dark and keeps hues, as a browser's dark mode does. `background` is what white becomes.
pub(super) fn darken(mut image: RgbImage, background: f32, rng: &mut ChaCha8Rng) -> RgbImage {
    let dark = levels(hue(0.35, rng).map(|share| share * background));
    invert(&mut image, dark, rng.random_range(205..=250));
    image
}

#[multiversion(targets = "simd")]
fn invert(image: &mut RgbImage, dark: [u8; 3], light: u8) {
    for pixel in image.as_chunks_mut::<3>().0 {
        let [red, green, blue] = *pixel;
        let (least, most) = (red.min(green).min(blue), red.max(green).max(blue));
        for primary in 0..3 {
            let inverted = pixel[primary] - least + (u8::MAX - most);
            pixel[primary] = blend(dark[primary], light, inverted.into());
        }
    }
}

/// The beat between a screen's pixels and a sensor's. Perspective changes its pitch over the
/// screen, which curves its bands, and each colour has them in another place, as its subpixels are.
pub(super) fn moire(page: &Page, depth: f32, point: f32, rng: &mut ChaCha8Rng) -> Step {
    let phases = [page.width as usize, page.height as usize].map(|length| {
        // In waves for each pixel, at its two ends.
        let [first, last] = [(); 2].map(|()| between(-0.22, 0.22, rng) / point);
        let waves = |at: f32| at * (first + (last - first) * at / (2 * length) as f32);
        Vec::from_iter((0..length).map(|at| (256.0 * waves(at as f32)) as i32 as u8))
    });
    let color_shift = rng.random_range(15..85u8);
    Box::new(move |plane, channel| {
        let shift = channel.primary.map_or(1, |primary| primary as u8) * color_shift;
        let [across, down] = phases.each_ref().map(|it| it.iter().copied().step_by(channel.shrink));
        let down = Vec::from_iter(down.map(|phase| phase.wrapping_add(shift)));
        dim_by_waves(plane, &Vec::from_iter(across), &down, in_256ths(depth));
    })
}

/// A pixel's phase is the sum of its column's and its row's, in 256ths of a triangular wave.
#[multiversion(targets = "simd")]
fn dim_by_waves(plane: &mut GrayImage, across: &[u8], down: &[u8], depth: u16) {
    for (row, &of_row) in plane.chunks_mut(across.len()).zip(down) {
        for (pixel, of_column) in row.iter_mut().zip(across) {
            let wave = u16::from(of_column.wrapping_add(of_row).cast_signed().unsigned_abs());
            *pixel = ((u16::from(*pixel) * (256 - ((wave * depth) >> 7))) >> 8) as u8;
        }
    }
}

/// The page, or the part of it of which a table takes `share`, under a toolbar of so many pixels.
/// Its labels stay upright.
pub(super) fn screenshot(
    image: &DynamicImage,
    page: &mut Page,
    share: Option<f32>,
    toolbar: f32,
    rng: &mut ChaCha8Rng,
) -> RgbImage {
    let sheet = page.bounds();
    let in_place = Mesh::new(sheet, [1, 1], |point| point);
    let frame = share.and_then(|share| close_up(page, &in_place, share, rng));
    let frame = frame.map(|it| Rect::from(it.intersection(&sheet).edges().map(f32::round)));
    let frame = frame.filter(|frame| frame.area() > 0.0).unwrap_or(sheet);
    keep_visible(page, &in_place, &frame);
    page.move_boxes(&|area, _| *area = Rect::around(area.corners().map(|it| frame.nearest_to(it))));
    let toolbar = if toolbar < LOWEST_TOOLBAR { 0.0 } else { toolbar.round() };
    *page = Turn::shifting(-frame.x0, toolbar - frame.y0).page(page.clone());
    (page.width, page.height) = (frame.width(), frame.height() + toolbar);

    let [x, y, width, height] =
        [frame.x0, frame.y0, frame.width(), frame.height()].map(|it| it as u32);
    let mut shot = RgbImage::new(width, height + toolbar as u32);
    let bar = toolbar_of(width, toolbar as u32, rng);
    let part = image.crop_imm(x, y, width, height).into_rgb8();
    let (top, rest) = shot.split_at_mut(bar.len());
    top.copy_from_slice(&bar);
    rest.copy_from_slice(&part);
    shot
}

/// A row of buttons and fields, which lie in line as a table's cells do.
fn toolbar_of(width: u32, height: u32, rng: &mut ChaCha8Rng) -> RgbImage {
    let brightness =
        if rng.random_bool(0.7) { between(0.85, 0.95, rng) } else { between(0.15, 0.4, rng) };
    let color = hue(between(0.0, 0.3, rng), rng).map(|share| share * brightness);
    let mut bar = RgbImage::from_pixel(width, height, Rgb(levels(color)));
    let (side, mut x) = (height / 2, height / 4);
    while side > 0 && x < width {
        let is_field = rng.random_bool(0.2);
        let (length, fill) = if is_field {
            (side * rng.random_range(4..14), color.map(|share| share + 0.12))
        } else {
            (side, hue(0.8, rng).map(|share| 0.6 * share))
        };
        let button = RgbImage::from_pixel(length, side, Rgb(levels(fill)));
        replace(&mut bar, &button, x.into(), (height / 4).into());
        x += length + side * rng.random_range(1..5) / 2;
    }
    bar
}
