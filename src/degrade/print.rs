//! Flaws of the printed sheet, which need the upright page's labels or its size in points.

use std::ops::Range;

use image::GrayImage;
use multiversion::multiversion;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::filters::{blend, in_256ths};
use super::planes::luma;
use crate::page::{Fill, Rect, parse_hex_color};

/// The pixels that an extent touches, of the `count` that there are.
pub(super) fn touched(start: f32, end: f32, count: u32) -> Range<u32> {
    (start as u32).min(count)..(end.ceil() as u32).min(count)
}

/// Cuts gaps that add up to about `share` of each rule, filled with what lies beside the rule.
pub(super) fn break_rules(
    plane: &mut GrayImage,
    rules: &[Rect],
    share: f32,
    point: f32,
    rng: &mut ChaCha8Rng,
) {
    for rule in rules {
        let vertical = rule.height() > rule.width();
        let oriented = |x: u32, y: u32| if vertical { (y, x) } else { (x, y) };
        let lying = if vertical { rule.transposed() } else { *rule };
        let (length, breadth) = oriented(plane.width(), plane.height());
        let across = touched(lying.y0, lying.y1, breadth);
        let sides = [across.start.saturating_sub(1), across.end.min(breadth - 1)];
        let mut start = lying.x0;
        while start < lying.x1.min(length as f32) {
            let end = (start + rng.random_range(0.7..4.0) * point).min(lying.x1);
            if rng.random::<f32>() < share {
                for along in touched(start, end, length) {
                    let [one, other] = sides.map(|side| plane[oriented(along, side)].0[0]);
                    across.clone().for_each(|at| plane[oriented(along, at)].0 = [one.max(other)]);
                }
            }
            start = end;
        }
    }
}

/// Lightens mid-grey shading to just above the threshold `level`, as a scanner's adaptive
/// threshold does. It would otherwise turn black and swallow words that are still labelled.
pub(super) fn lift_shading(plane: &mut GrayImage, fills: &[Fill], level: f32) {
    let target = ((level + 0.12) * 255.0) as u32;
    for fill in fills {
        let grey = fill.color.as_deref().and_then(parse_hex_color).map(luma).map(u32::from);
        let Some(grey) = grey.filter(|grey| (115..target).contains(grey)) else { continue };
        for y in touched(fill.bounds.y0, fill.bounds.y1, plane.height()) {
            for x in touched(fill.bounds.x0, fill.bounds.x1, plane.width()) {
                let [pixel] = &mut plane[(x, y)].0;
                if u32::from(*pixel) <= grey + 8 {
                    *pixel = (u32::from(*pixel) * target / grey).min(255) as u8;
                }
            }
        }
    }
}

/// Stretches the greys of `word` from black to white, as a scanner's adaptive threshold does.
/// Blurred hairlines and pale type would otherwise vanish, and leave labels on blank paper.
pub(super) fn stretch_contrast(plane: &mut GrayImage, word: Rect) {
    // A dash or a dot fills its own box, so the paper shows only around it.
    let area = word.grown(1.0);
    let width = plane.width() as usize;
    let columns = touched(area.x0, area.x1, plane.width());
    let rows = touched(area.y0, area.y1, plane.height()).map(|y| y as usize * width);
    let rows = rows.map(|row| row + columns.start as usize..row + columns.end as usize);
    let pixels: &mut [u8] = plane;
    let (mut darkest, mut lightest) = (u8::MAX, 0);
    for &pixel in rows.clone().flat_map(|row| &pixels[row]) {
        (darkest, lightest) = (darkest.min(pixel), lightest.max(pixel));
    }
    if darkest >= lightest {
        return;
    }
    let gain = (255 << 8) / u16::from(lightest - darkest);
    for row in rows {
        for pixel in &mut pixels[row] {
            *pixel = ((u16::from(*pixel - darkest) * gain + 128) >> 8) as u8;
        }
    }
}

/// Lets the page's own mirror image, `shift` rows higher, stand in for the back of the sheet.
#[multiversion(targets = "simd")]
pub(super) fn show_through(plane: &mut GrayImage, strength: f32, shift: usize) {
    let (width, height) = (plane.width() as usize, plane.height() as usize);
    let pixels: &mut [u8] = plane;
    let weight = in_256ths(strength);
    let mut back = vec![0; width];
    for y in 0..height.saturating_sub(shift) {
        back.copy_from_slice(&pixels[(y + shift) * width..][..width]);
        back.reverse();
        for (pixel, &back) in pixels[y * width..][..width].iter_mut().zip(&back) {
            *pixel = blend(*pixel, back.min(*pixel), weight);
        }
    }
}

/// Drops `density` dark specks on each square inch, most of them tiny.
pub(super) fn scatter_specks(
    plane: &mut GrayImage,
    density: f32,
    point: f32,
    rng: &mut ChaCha8Rng,
) {
    let (width, height) = (plane.width() as f32, plane.height() as f32);
    for _ in 0..(density * width * height / (72.0 * point).powi(2)) as usize {
        let (x, y) = (rng.random::<f32>() * width, rng.random::<f32>() * height);
        let radius = (0.2 + 0.7 * rng.random::<f32>().powi(4)) * point;
        for row in touched(y - radius, y + radius, plane.height()) {
            for column in touched(x - radius, x + radius, plane.width()) {
                let distance = (column as f32 + 0.5 - x).hypot(row as f32 + 0.5 - y);
                let [pixel] = &mut plane[(column, row)].0;
                *pixel = blend(*pixel, 0, in_256ths((radius + 0.5 - distance).clamp(0.0, 1.0)));
            }
        }
    }
}
