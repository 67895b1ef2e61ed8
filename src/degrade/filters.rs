//! Filters on one plane. They run on every generated page, so each is a few passes of 8- or 16-bit
//! arithmetic over whole rows, which the compiler vectorises. Weights are in 256ths.

use image::GrayImage;
use multiversion::multiversion;

pub(super) fn in_256ths(share: f32) -> u16 {
    (share * 256.0).round() as u16
}

/// `from` moved towards `to` by `weight`, which is at most 256.
#[inline(always)]
pub(crate) fn blend(from: u8, to: u8, weight: u16) -> u8 {
    ((u16::from(from) * (256 - weight) + u16::from(to) * weight + 128) >> 8) as u8
}

/// Moves every pixel by `share` of the way to `target`.
#[multiversion(targets = "simd")]
pub(super) fn fade_to(plane: &mut GrayImage, target: u8, share: f32) {
    let weight = in_256ths(share);
    for pixel in plane.iter_mut() {
        *pixel = blend(*pixel, target, weight);
    }
}

/// Replaces each pixel by `mix(before, pixel, after)` along its row, and then down its column.
/// White must stay white, as blank rows are passed over.
#[inline(always)]
fn mix_neighbours(plane: &mut GrayImage, mix: impl Fn(u8, u8, u8) -> u8) {
    let (width, height) = (plane.width() as usize, plane.height() as usize);
    let pixels: &mut [u8] = plane;
    let mut here = vec![0; width];
    mix_along(&mut here, &pixels[..width], &mix);
    let (mut above, mut below) = (here.clone(), here.clone());
    let (white, mut blank_rows) = (vec![u8::MAX; width], 0);
    for y in 0..height {
        let next = &pixels[(y + 1).min(height - 1) * width..][..width];
        blank_rows = if next == white { blank_rows + 1 } else { 0 };
        // After three, `above`, `here` and `below` are all white.
        if blank_rows > 3 {
            continue;
        }
        mix_along(&mut below, next, &mix);
        mix_rows(&mut pixels[y * width..][..width], [&above, &here, &below], &mix);
        (above, here, below) = (here, below, above);
    }
}

/// The pixels at the ends stay as they are.
#[inline(always)]
fn mix_along(out: &mut [u8], row: &[u8], mix: impl Fn(u8, u8, u8) -> u8) {
    let last = row.len() - 1;
    (out[0], out[last]) = (row[0], row[last]);
    if last > 1 {
        mix_rows(&mut out[1..], [row, &row[1..], &row[2..]], mix);
    }
}

#[inline(always)]
fn mix_rows(out: &mut [u8], [before, here, after]: [&[u8]; 3], mix: impl Fn(u8, u8, u8) -> u8) {
    for (((out, &before), &here), &after) in out.iter_mut().zip(before).zip(here).zip(after) {
        *out = mix(before, here, after);
    }
}

/// Gaussian blur as repeated three-tap passes, whose variances add up.
#[multiversion(targets = "simd")]
pub(super) fn blur(plane: &mut GrayImage, sigma: f32) {
    let variance = sigma * sigma;
    let passes = (variance * 2.0).ceil();
    for _ in 0..passes as usize {
        let side = in_256ths(variance / passes / 2.0);
        let middle = 256 - 2 * side;
        mix_neighbours(plane, |before, here, after| {
            let sides = u16::from(before) + u16::from(after);
            ((sides * side + u16::from(here) * middle + 128) >> 8) as u8
        });
    }
}

/// Undoes a slight blur of this `variance`, which is in square pixels and at most a quarter.
#[multiversion(targets = "simd")]
pub(super) fn sharpen(plane: &mut GrayImage, variance: f32) {
    let side = in_256ths(variance / 2.0) as i16;
    if side == 0 {
        return;
    }
    mix_neighbours(plane, |before, here, after| {
        let peak = 2 * i16::from(here) - i16::from(before) - i16::from(after);
        (i16::from(here) + ((peak * side + 128) >> 8)).clamp(0, 255) as u8
    });
}

/// Moves the edges of dark strokes outwards by `pixels`, or inwards if that is negative.
#[multiversion(targets = "simd")]
pub(super) fn spread_ink(plane: &mut GrayImage, pixels: f32) {
    let passes = pixels.abs().ceil();
    for _ in 0..passes as usize {
        let weight = in_256ths(pixels.abs() / passes);
        if pixels > 0.0 {
            mix_neighbours(plane, |a, here, b| blend(here, a.min(b).min(here), weight));
        } else {
            mix_neighbours(plane, |a, here, b| blend(here, a.max(b).max(here), weight));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dot_spreads_alike_after_any_number_of_blank_rows() {
        for row in 1..9 {
            let square = |reach: u32| {
                let is_ink = move |x: u32, y: u32| x.abs_diff(3).max(y.abs_diff(row)) <= reach;
                GrayImage::from_fn(7, 14, |x, y| [if is_ink(x, y) { 0 } else { 255 }].into())
            };
            let mut plane = square(0);
            spread_ink(&mut plane, 1.0);
            assert!(plane == square(1), "row {row}");
        }
    }
}
