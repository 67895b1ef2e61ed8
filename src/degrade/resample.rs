//! Bilinear resampling along straight lines through one plane.
//!
//! A page is turned and scaled only a little, so neighbouring pixels mostly come from neighbouring
//! places in the same two rows. Such a stretch is blended as vectors, with no gathering.

use std::ops::Range;

use image::GrayImage;
use multiversion::multiversion;

use super::filters::blend;

/// Positions are fixed-point numbers with this many bits of fraction.
pub(super) const FRACTION: u32 = u16::BITS;
/// Pixels that are blended at once. Output needs this much room past its end, which is overwritten.
pub(super) const LANES: usize = 32;
const CACHE_LINE: usize = 64;

pub(super) struct Source<'a> {
    plane: &'a GrayImage,
    /// What lies around it.
    backdrop: u8,
    /// By row, how many of those above it are not all backdrop.
    marked_above: Vec<u32>,
}

impl<'a> Source<'a> {
    pub(super) fn new(plane: &'a GrayImage, backdrop: u8) -> Self {
        let (blank, mut marked_above) = (vec![backdrop; plane.width() as usize], vec![0]);
        for (y, row) in plane.chunks(blank.len()).enumerate() {
            marked_above.push(marked_above[y] + u32::from(row != blank));
        }
        Self { plane, backdrop, marked_above }
    }

    /// Whether a line between two heights meets only backdrop, as a third of a page's lines do.
    #[inline(always)]
    fn is_blank_between(&self, from: i64, to: i64) -> bool {
        let above = |row: i64| self.marked_above[row.clamp(0, self.plane.height().into()) as usize];
        above(from.min(to) >> FRACTION) == above((from.max(to) >> FRACTION) + 2)
    }

    #[inline(always)]
    fn at(&self, x: i64, y: i64) -> u8 {
        // A negative place wraps to one far outside.
        match self.plane.get_pixel_checked(x as u32, y as u32) {
            Some(pixel) => pixel.0[0],
            None => self.backdrop,
        }
    }

    /// Reads `rows` into the cache. A slanted line leaps from row to row, which the processor
    /// does not foresee, and would spend most of its time waiting for memory.
    pub(super) fn prefetch(&self, rows: Range<usize>) {
        let rows = self.plane.chunks(self.plane.width() as usize).take(rows.end).skip(rows.start);
        for row in rows {
            std::hint::black_box(row.iter().step_by(CACHE_LINE).fold(0, |all, pixel| all | pixel));
        }
    }
}

/// Fills all of `output` but its last [`LANES`] pixels, from `start` on in steps of `step`.
#[multiversion(targets = "simd")]
pub(super) fn fill_line(source: &Source, output: &mut [u8], start: [i64; 2], step: [i64; 2]) {
    let pixels: &[u8] = source.plane;
    let (width, height) = (i64::from(source.plane.width()), i64::from(source.plane.height()));
    // How the fractions move from one pixel to the next.
    let drift = [step[0] - (1 << FRACTION), step[1]];
    let (length, mut done) = (output.len() - LANES, 0);
    if source.is_blank_between(start[1], start[1] + length as i64 * step[1]) {
        output[..length].fill(source.backdrop);
        return;
    }
    while done < length {
        let (x, y) = (start[0] + done as i64 * step[0], start[1] + done as i64 * step[1]);
        let (column, row) = (x >> FRACTION, y >> FRACTION);
        let stretch = steps_within(x, drift[0]).min(steps_within(y, drift[1])).min(length - done);
        let output = &mut output[done..];
        // The last vector may read past the stretch, but not past the plane.
        let offset = row * width + column;
        let reach = offset + width + (stretch + LANES) as i64;
        done += if row >= 0 && column >= 0 && column < width - 1 && reach <= width * height {
            let stretch = stretch.min((width - 1 - column) as usize);
            let rows = [&pixels[offset as usize..], &pixels[(offset + width) as usize..]];
            blend_stretch(output, stretch, rows, [x, y], drift);
            stretch
        } else if row < -1 || row >= height || column >= width {
            output[..stretch].fill(source.backdrop);
            stretch
        } else if column < -1 {
            let stretch = stretch.min((-1 - column) as usize);
            output[..stretch].fill(source.backdrop);
            stretch
        } else {
            let top = blend(source.at(column, row), source.at(column + 1, row), weight(x));
            let below = row + 1;
            let bottom = blend(source.at(column, below), source.at(column + 1, below), weight(x));
            output[0] = blend(top, bottom, weight(y));
            1
        };
    }
}

/// Fills `length` pixels, and up to [`LANES`] more, from between two rows.
#[inline(always)]
fn blend_stretch(
    output: &mut [u8],
    length: usize,
    [upper, lower]: [&[u8]; 2],
    [x, y]: [i64; 2],
    drift: [i64; 2],
) {
    let (mut rights, mut downs) = ([0u16; LANES], [0u16; LANES]);
    for lane in 0..LANES {
        rights[lane] = (x as u16).wrapping_add((lane as u16).wrapping_mul(drift[0] as u16));
        downs[lane] = (y as u16).wrapping_add((lane as u16).wrapping_mul(drift[1] as u16));
    }
    for start in (0..length).step_by(LANES) {
        let (upper, lower) = (&upper[start..start + LANES + 1], &lower[start..start + LANES + 1]);
        let mut blended = [0; LANES];
        for lane in 0..LANES {
            let top = blend(upper[lane], upper[lane + 1], rights[lane] >> 8);
            let bottom = blend(lower[lane], lower[lane + 1], rights[lane] >> 8);
            blended[lane] = blend(top, bottom, downs[lane] >> 8);
            rights[lane] = rights[lane].wrapping_add((drift[0] * LANES as i64) as u16);
            downs[lane] = downs[lane].wrapping_add((drift[1] * LANES as i64) as u16);
        }
        output[start..start + LANES].copy_from_slice(&blended);
    }
}

/// The fraction of `position`, in 256ths.
#[inline(always)]
fn weight(position: i64) -> u16 {
    position as u16 >> 8
}

/// How many places, from `position` on and `drift` apart, lie in its pixel.
#[inline(always)]
fn steps_within(position: i64, drift: i64) -> usize {
    let room = if drift < 0 { position as u16 } else { u16::MAX - position as u16 };
    match drift.unsigned_abs() {
        0 => usize::MAX,
        drift => (u32::from(room) / drift.min(u32::MAX.into()) as u32) as usize + 1,
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn stretches_give_the_bytes_of_single_pixels() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(0);
        let plane =
            GrayImage::from_fn(90, 40, |_, y| [if y % 9 < 4 { 77 } else { rng.random() }].into());
        let source = Source::new(&plane, 77);
        for reach in [0, 300, 5_000, 90_000].repeat(50) {
            let start = [-40..100, -5..45].map(|it| rng.random_range(it.start << 16..it.end << 16));
            let step = [1 << 16, 0].map(|usual: i64| usual + rng.random_range(-reach..=reach));
            let mut line = [0; 100 + LANES];
            fill_line(&source, &mut line, start, step);
            for (place, &found) in line[..100].iter().enumerate() {
                let [x, y] = [0, 1].map(|axis| start[axis] + place as i64 * step[axis]);
                let at = |right, down| source.at((x >> 16) + right, (y >> 16) + down);
                let along = |down| blend(at(0, down), at(1, down), weight(x));
                assert_eq!(found, blend(along(0), along(1), weight(y)), "{start:?} {step:?}");
            }
        }
    }
}
