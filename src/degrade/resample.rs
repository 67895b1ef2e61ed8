//! Bilinear resampling along straight lines through one plane.
//!
//! A page is turned and scaled only a little, so neighbouring pixels mostly come from neighbouring
//! places in the same two rows. Such a stretch is blended as vectors, with no gathering.

use image::GrayImage;
use multiversion::multiversion;

use super::filters::blend;

/// Positions are fixed-point numbers with this many bits of fraction.
pub(super) const FRACTION: u32 = u16::BITS;
/// The longest stretch. Output needs this much room past its end, which is overwritten.
pub(super) const LANES: usize = 32;

pub(super) struct Source<'a> {
    pub plane: &'a GrayImage,
    /// What lies around it.
    pub backdrop: u8,
}

impl Source<'_> {
    fn at(&self, x: i64, y: i64) -> u8 {
        // A negative place wraps to one far outside.
        self.plane.get_pixel_checked(x as u32, y as u32).map_or(self.backdrop, |pixel| pixel.0[0])
    }
}

/// Fills all of `output` but its last [`LANES`] pixels, from `start` on in steps of `step`.
#[multiversion(targets = "simd")]
pub(super) fn fill_line(source: &Source, output: &mut [u8], start: [i64; 2], step: [i64; 2]) {
    let (pixels, width) = (source.plane.as_raw(), source.plane.width() as usize);
    // How the fractions move from one pixel to the next.
    let drift = [step[0] - (1 << FRACTION), step[1]];
    let ramps: [[u16; LANES]; 2] =
        drift.map(|drift| std::array::from_fn(|lane| (lane as u16).wrapping_mul(drift as u16)));
    let (length, mut done) = (output.len() - LANES, 0);
    while done < length {
        let [x, y] = [0, 1].map(|axis| start[axis] + done as i64 * step[axis]);
        let (column, row) = (x >> FRACTION, y >> FRACTION);
        let is_inside = row >= 0 && (0..width as i64 - 1).contains(&column);
        let square = is_inside.then(|| pixels.get(row as usize * width + column as usize..));
        let Some(square) = square.flatten().and_then(|rest| rest.get(..width + LANES + 1)) else {
            let along = |row| blend(source.at(column, row), source.at(column + 1, row), weight(x));
            output[done] = blend(along(row), along(row + 1), weight(y));
            done += 1;
            continue;
        };
        let (upper, lower) = (&square[..=LANES], &square[width..][..=LANES]);
        let mut blended = [0; LANES];
        for lane in 0..LANES {
            let right = (x as u16).wrapping_add(ramps[0][lane]) >> 8;
            let down = (y as u16).wrapping_add(ramps[1][lane]) >> 8;
            let top = blend(upper[lane], upper[lane + 1], right);
            blended[lane] = blend(top, blend(lower[lane], lower[lane + 1], right), down);
        }
        output[done..][..LANES].copy_from_slice(&blended);
        let valid = steps_within(x, drift[0]).min(steps_within(y, drift[1]));
        done += valid.min(LANES).min(width - 1 - column as usize);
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
    let drift = u32::try_from(drift.unsigned_abs()).unwrap_or(u32::MAX);
    u32::from(room).checked_div(drift).map_or(usize::MAX, |steps| steps as usize + 1)
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn stretches_give_the_bytes_of_single_pixels() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(0);
        let plane = GrayImage::from_fn(90, 40, |_, _| [rng.random()].into());
        let source = Source { plane: &plane, backdrop: 77 };
        for reach in [0, 300, 5_000, 90_000].repeat(50) {
            let start = [-9..30, -5..45].map(|it| rng.random_range(it.start << 16..it.end << 16));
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
