//! Filters on one plane. They run on every generated page, so each is a few passes of 8- or 16-bit
//! arithmetic over whole rows, which the compiler vectorises. Weights are in 256ths.

use image::GrayImage;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

pub(super) fn in_256ths(share: f32) -> u16 {
    (share * 256.0).round() as u16
}

/// `from` moved towards `to` by `weight`, which is at most 256.
pub(super) fn blend(from: u8, to: u8, weight: u16) -> u8 {
    ((u16::from(from) * (256 - weight) + u16::from(to) * weight + 128) >> 8) as u8
}

/// Replaces each pixel by `mix(before, pixel, after)` along its row, and then down its column.
fn mix_neighbours(plane: &mut GrayImage, mix: impl Fn(u8, u8, u8) -> u8) {
    let (width, height) = (plane.width() as usize, plane.height() as usize);
    let mix_rows = |out: &mut [u8], before: &[u8], here: &[u8], after: &[u8]| {
        for (((out, &before), &here), &after) in out.iter_mut().zip(before).zip(here).zip(after) {
            *out = mix(before, here, after);
        }
    };
    let mix_along = |out: &mut [u8], row: &[u8]| {
        out.copy_from_slice(row);
        if width > 2 {
            mix_rows(&mut out[1..], row, &row[1..], &row[2..]);
        }
    };
    let pixels: &mut [u8] = plane;
    let mut here = vec![0; width];
    mix_along(&mut here, &pixels[..width]);
    let (mut above, mut below) = (here.clone(), here.clone());
    for y in 0..height {
        mix_along(&mut below, &pixels[(y + 1).min(height - 1) * width..][..width]);
        mix_rows(&mut pixels[y * width..][..width], &above, &here, &below);
        (above, here, below) = (here, below, above);
    }
}

/// Gaussian blur as repeated three-tap passes, whose variances add up.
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

/// Moves the edges of dark strokes outwards by `pixels`, or inwards if that is negative.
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

/// Dims the page by a smooth field that takes up to `depth` of the light.
pub(super) fn shade(plane: &mut GrayImage, depth: f32, rng: &mut ChaCha8Rng) {
    let (width, height) = (plane.width() as usize, plane.height() as usize);
    let mut wave = |length: usize| -> Vec<f32> {
        let (phase, turn) = (rng.random_range(0.0..6.3f32), rng.random_range(1.5..5.0f32));
        (0..length).map(|at| 0.5 + 0.5 * (phase + turn * at as f32 / length as f32).sin()).collect()
    };
    let as_light = |dark: f32| (255.0 * (1.0 - depth * dark * dark)) as u8;
    let [first, second]: [Vec<u8>; 2] =
        [wave(width), wave(width)].map(|wave| wave.into_iter().map(as_light).collect());
    for (row, mixture) in plane.chunks_exact_mut(width).zip(wave(height)) {
        let weight = in_256ths(mixture);
        for ((pixel, &first), &second) in row.iter_mut().zip(&first).zip(&second) {
            let light = u16::from(blend(first, second, weight)) + 1;
            *pixel = ((u16::from(*pixel) * light) >> 8) as u8;
        }
    }
}

/// Adds Gaussian noise. Each row takes a random stretch of one pool of samples.
pub(super) fn add_noise(plane: &mut GrayImage, sigma: f32, rng: &mut ChaCha8Rng) {
    const STARTS: u32 = 1 << 14;
    let width = plane.width() as usize;
    let pool: Vec<i16> = (0..STARTS as usize + width)
        .map(|_| (rng.sample::<f32, _>(StandardNormal) * sigma).round() as i16)
        .collect();
    for row in plane.chunks_exact_mut(width) {
        let stretch = &pool[rng.random_range(0..STARTS) as usize..];
        for (pixel, noise) in row.iter_mut().zip(stretch) {
            *pixel = (i16::from(*pixel) + noise).clamp(0, 255) as u8;
        }
    }
}

/// Averages the rows that fall in one scan line, `pitch` pixels tall.
pub(super) fn merge_lines(plane: &mut GrayImage, pitch: f32) {
    let (width, height) = (plane.width() as usize, plane.height() as usize);
    let pixels: &mut [u8] = plane;
    let rows: Vec<usize> = (0..height).collect();
    let line_of = |row: usize| (row as f32 / pitch) as usize;
    for line in rows.chunk_by(|&a, &b| line_of(a) == line_of(b)) {
        let band = &mut pixels[line[0] * width..][..line.len() * width];
        let (mean, others) = band.split_at_mut(width);
        for (seen, row) in others.chunks_exact(width).enumerate() {
            let weight = in_256ths(1.0 / (seen + 2) as f32);
            mean.iter_mut().zip(row).for_each(|(mean, &pixel)| *mean = blend(*mean, pixel, weight));
        }
        others.chunks_exact_mut(width).for_each(|row| row.copy_from_slice(mean));
    }
}

/// Multiplies brightness by `gain`, which is below 2.
pub(super) fn expose(plane: &mut GrayImage, gain: f32) {
    let gain = in_256ths(gain / 2.0).min(256);
    plane.iter_mut().for_each(|pixel| *pixel = ((u16::from(*pixel) * gain) >> 7).min(255) as u8);
}

pub(super) fn threshold(plane: &mut GrayImage, level: f32) {
    let level = (level * 255.0) as u8;
    plane.iter_mut().for_each(|pixel| *pixel = if *pixel > level { 255 } else { 0 });
}
