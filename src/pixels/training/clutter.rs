//! Coarse grain around a sheet. Real wood, cloth and stone have more that looks like print than a drawn desk has.

use std::f32::consts::PI;

use image::GrayImage;
use rand::{Rng, RngExt};

use super::variation::log_uniform;
use crate::page::Point;

/// The side of the square of random numbers that the grain repeats.
const SIDE: usize = 128;
/// In pixels: how wide a streak or a flake is, and how many times as long.
const WIDTHS: std::ops::Range<f32> = 1.5..25.0;
const ELONGATIONS: std::ops::Range<f32> = 1.0..60.0;
/// In levels of grey.
const CONTRASTS: std::ops::Range<f32> = 15.0..110.0;

/// Value noise that is stretched along one direction.
struct Grain {
    /// From a pixel to its place among the random numbers.
    axes: [Point; 2],
    contrast: f32,
    /// Flakes have sharp edges.
    is_flaky: bool,
}

impl Grain {
    fn new(rng: &mut impl Rng) -> Self {
        let width = log_uniform(rng, WIDTHS);
        let length = width * log_uniform(rng, ELONGATIONS);
        // A sheet is mostly laid along the grain of its desk, or across it.
        let along_axis = PI / 2.0 * f32::from(rng.random_range(0..2u8));
        let (sine, cosine) =
            (along_axis + PI / 2.0 * rng.random_range(-1.0f32..1.0).powi(3)).sin_cos();
        Self {
            axes: [[cosine / length, sine / length], [-sine / width, cosine / width]],
            contrast: log_uniform(rng, CONTRASTS),
            is_flaky: rng.random_bool(0.3),
        }
    }

    fn at(&self, [x, y]: Point, numbers: &[f32]) -> f32 {
        // So far from the origin that no place is negative.
        let place = |[a, b]: Point| a * x + b * y + 16_384.0;
        let (along, across) = (place(self.axes[0]), place(self.axes[1]));
        let (column, row) = (along as usize, across as usize);
        let in_row = |row: usize| {
            let number = |column: usize| numbers[row % SIDE * SIDE + column % SIDE];
            number(column) + (along - column as f32) * (number(column + 1) - number(column))
        };
        let smooth = in_row(row) + (across - row as f32) * (in_row(row + 1) - in_row(row));
        self.contrast * if self.is_flaky { (6.0 * smooth).clamp(-0.4, 0.4) } else { smooth }
    }
}

/// Adds grain to what lies left and right of the `sheet`'s outline, or in rows without it.
pub(super) fn add_clutter(image: &mut GrayImage, sheet: &[Point], rng: &mut impl Rng) {
    let numbers = Vec::from_iter((0..SIDE * SIDE).map(|_| rng.random::<f32>() - 0.5));
    let grains = [Grain::new(rng), Grain::new(rng)];
    let width = image.width() as usize;
    for (y, row) in image.chunks_exact_mut(width).enumerate() {
        let y = y as f32;
        let (mut left, mut right) = (width, 0);
        for (from, to) in sheet.iter().zip(sheet.iter().cycle().skip(1)) {
            if (from[1] <= y) != (to[1] <= y) {
                let x = from[0] + (to[0] - from[0]) * (y - from[1]) / (to[1] - from[1]);
                (left, right) = (left.min(x as usize), right.max(x as usize));
            }
        }
        for x in (0..left).chain(right.max(left)..width) {
            let grain: f32 = grains.iter().map(|it| it.at([x as f32, y], &numbers)).sum();
            row[x] = (f32::from(row[x]) + grain) as u8;
        }
    }
}
