//! A quantity that changes slowly over an image, such as light. It is worked out at few points, and
//! interpolated between them.

use image::GrayImage;
use multiversion::multiversion;

use super::filters::blend;
use super::planes::Channel;
use crate::page::Point;

/// Pixels between its points: at 150 dpi, about the width of a crease's edge.
const SPACING: usize = 8;

pub(super) struct Field {
    columns: usize,
    /// Row by row, with 255 for 1.
    levels: Vec<u8>,
}

impl Field {
    /// Over an image of `size`. `share` is from 0 to 1.
    pub(super) fn new(size: [usize; 2], share: impl Fn(Point) -> f32) -> Self {
        let [columns, rows] = size.map(|side| side / SPACING + 2);
        let mut levels = Vec::with_capacity(columns * rows);
        for y in (0..rows).map(|row| (row * SPACING) as f32) {
            let xs = (0..columns).map(|column| (column * SPACING) as f32);
            levels.extend(xs.map(|x| (255.0 * share([x, y]) + 0.5) as u8));
        }
        Self { columns, levels }
    }

    /// Multiplies the light by it, as a shadow does.
    pub(super) fn dim(&self, plane: &mut GrayImage, channel: Channel) {
        apply(self, plane, channel, 0);
    }

    /// Multiplies the lack of light by it, as glare and fading do.
    pub(super) fn bleach(&self, plane: &mut GrayImage, channel: Channel) {
        apply(self, plane, channel, u8::MAX);
    }
}

/// Keeps the field's share of each pixel's distance from `target`, which is black or white.
#[multiversion(targets = "simd")]
fn apply(field: &Field, plane: &mut GrayImage, channel: Channel, target: u8) {
    let (width, spacing) = (plane.width() as usize, SPACING / channel.shrink);
    let widened = |row: &[u8]| match channel.shrink {
        1 => interpolated::<SPACING>(row),
        _ => interpolated::<{ SPACING / 2 }>(row),
    };
    let mut rows = field.levels.chunks(field.columns).map(widened);
    let mut above = rows.next().unwrap_or_default();
    for (band, below) in plane.chunks_mut(spacing * width).zip(rows) {
        for (y, row) in band.chunks_mut(width).enumerate() {
            let weight = (256 * y / spacing) as u16;
            for ((pixel, &above), &below) in row.iter_mut().zip(&above).zip(&below) {
                let share = u16::from(blend(above, below, weight)) + 1;
                *pixel = ((u16::from(*pixel ^ target) * share) >> 8) as u8 ^ target;
            }
        }
        above = below;
    }
}

#[inline(always)]
fn interpolated<const STEPS: usize>(row: &[u8]) -> Vec<u8> {
    let steps = |pair: &[u8]| -> [u8; STEPS] {
        std::array::from_fn(|step| blend(pair[0], pair[1], (256 * step / STEPS) as u16))
    };
    Vec::from_iter(row.windows(2).map(steps)).into_flattened()
}

/// From 0 at `-width` to 1 at `width`, without a corner.
pub(super) fn soft_edge(distance: f32, width: f32) -> f32 {
    let share = (0.5 + 0.5 * distance / width).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ramp_reaches_every_pixel_of_a_whole_or_a_halved_plane() {
        let field = Field::new([47, 33], |[x, y]| (x + y) / 100.0);
        for (shrink, size) in [(1, [47, 33]), (2, [24, 17])] {
            let mut plane = GrayImage::from_pixel(size[0], size[1], [200].into());
            field.dim(&mut plane, Channel { primary: None, shrink });
            for (x, y, pixel) in plane.enumerate_pixels() {
                let expected = 2 * (x + y) * shrink as u32;
                assert!(u32::from(pixel[0]).abs_diff(expected) <= 2, "{x},{y}: {pixel:?}");
            }
        }
    }
}
