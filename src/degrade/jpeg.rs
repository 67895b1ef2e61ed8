//! What one round of JPEG loses (ITU-T T.81), without writing a file.
//!
//! Writing one with jpeg-encoder and reading it with zune-jpeg rounds differently, so it would change
//! the pages that a seed gives: on 12 default pages at quality 60, 5% of the samples differ. It also
//! takes 40 ms a page where this takes 12 ms (thread time, the best of five rounds).

use image::GrayImage;
use multiversion::multiversion;

const SIDE: usize = 8;
type Block = [[i32; SIDE]; SIDE];

/// The steps of quantisation at quality 50, for luminance and for chrominance (Annex K).
const STEPS: [Block; 2] = [
    [
        [16, 11, 10, 16, 24, 40, 51, 61],
        [12, 12, 14, 19, 26, 58, 60, 55],
        [14, 13, 16, 24, 40, 57, 69, 56],
        [14, 17, 22, 29, 51, 87, 80, 62],
        [18, 22, 37, 56, 68, 109, 103, 77],
        [24, 35, 55, 64, 81, 104, 113, 92],
        [49, 64, 78, 87, 103, 121, 120, 101],
        [72, 92, 95, 98, 112, 100, 103, 99],
    ],
    [
        [17, 18, 24, 47, 99, 99, 99, 99],
        [18, 21, 26, 66, 99, 99, 99, 99],
        [24, 26, 56, 99, 99, 99, 99, 99],
        [47, 66, 99, 99, 99, 99, 99, 99],
        [99; SIDE],
        [99; SIDE],
        [99; SIDE],
        [99; SIDE],
    ],
];
/// The orthonormal cosine transform in 4096ths, with a frequency in each row.
const COSINES: Block = [
    [1448, 1448, 1448, 1448, 1448, 1448, 1448, 1448],
    [2009, 1703, 1138, 400, -400, -1138, -1703, -2009],
    [1892, 784, -784, -1892, -1892, -784, 784, 1892],
    [1703, -400, -2009, -1138, 1138, 2009, 400, -1703],
    [1448, -1448, -1448, 1448, 1448, -1448, -1448, 1448],
    [1138, -2009, 400, 1703, -1703, -400, 2009, -1138],
    [784, -1892, 1892, -784, -784, 1892, -1892, 784],
    [400, -1138, 1703, -2009, 2009, -1703, 1138, -400],
];
/// Bits of fraction: of the cosines, of what lies between two products, and of a step's reciprocal.
/// With more, the sums would overflow.
const COSINE_BITS: u32 = 12;
const SPARE_BITS: u32 = 3;
const RECIPROCAL_BITS: u32 = 16;
/// JFIF's colour transform and its inverse, in 4096ths, on levels about [`MIDDLE`].
const TO_YCBCR: [[i32; 3]; 3] = [[1225, 2404, 467], [-691, -1357, 2048], [2048, -1715, -333]];
const TO_RGB: [[i32; 3]; 3] = [[4096, 0, 5743], [4096, -1410, -2925], [4096, 7258, 0]];
const MIDDLE: i32 = 128;

/// Of luma, of red, green and blue, or of luma and then those three at a lower resolution.
pub(super) fn compress(planes: &mut [GrayImage], quality: u8) {
    let colors = planes.len().saturating_sub(3);
    mix_colours(&mut planes[colors..], &TO_YCBCR);
    quantise(&mut planes[0], &scaled(&STEPS[0], quality));
    for chroma in &mut planes[colors + 1..] {
        quantise(chroma, &scaled(&STEPS[1], quality));
    }
    mix_colours(&mut planes[colors..], &TO_RGB);
}

/// As libjpeg, whose qualities these are.
fn scaled(steps: &Block, quality: u8) -> Block {
    let quality = i32::from(quality.clamp(1, 100));
    let percent = if quality < 50 { 5000 / quality } else { 200 - 2 * quality };
    steps.map(|row| row.map(|step| ((step * percent + 50) / 100).clamp(1, 255)))
}

#[multiversion(targets = "simd")]
fn mix_colours(planes: &mut [GrayImage], weights: &[[i32; 3]; 3]) {
    let [first, second, third] = planes else { return };
    for ((a, b), c) in first.iter_mut().zip(second.iter_mut()).zip(third.iter_mut()) {
        let [x, y, z] = [i32::from(*a) - MIDDLE, i32::from(*b) - MIDDLE, i32::from(*c) - MIDDLE];
        let mixed = |[u, v, w]: [i32; 3]| to_level(rounded(u * x + v * y + w * z, COSINE_BITS));
        (*a, *b, *c) = (mixed(weights[0]), mixed(weights[1]), mixed(weights[2]));
    }
}

#[multiversion(targets = "simd")]
fn quantise(plane: &mut GrayImage, steps: &Block) {
    let width = plane.width() as usize;
    let stride = width.next_multiple_of(SIDE);
    let transposed: Block = std::array::from_fn(|y| std::array::from_fn(|x| COSINES[x][y]));
    let reciprocals = steps.map(|row| row.map(|step| (1 << RECIPROCAL_BITS) / step));
    let mut band = vec![0; SIDE * stride];
    for rows in plane.chunks_mut(SIDE * width) {
        // The last row and column are repeated to fill their blocks.
        let last = &rows[rows.len() - width..];
        let sources = rows.chunks(width).chain(std::iter::repeat(last));
        for (padded, row) in band.chunks_mut(stride).zip(sources) {
            padded[..width].copy_from_slice(row);
            padded[width..].fill(row[width - 1]);
        }
        for left in (0..stride).step_by(SIDE) {
            let mut block = [[0; SIDE]; SIDE];
            for y in 0..SIDE {
                let row = &band[y * stride + left..][..SIDE];
                for x in 0..SIDE {
                    block[y][x] = i32::from(row[x]) - MIDDLE;
                }
            }
            block = product(&COSINES, &block, COSINE_BITS - SPARE_BITS);
            block = product(&block, &transposed, COSINE_BITS);
            for y in 0..SIDE {
                for x in 0..SIDE {
                    let ratio = block[y][x] * reciprocals[y][x];
                    block[y][x] = rounded(ratio, RECIPROCAL_BITS + SPARE_BITS) * steps[y][x];
                }
            }
            block = product(&transposed, &block, COSINE_BITS - SPARE_BITS);
            block = product(&block, &COSINES, COSINE_BITS + SPARE_BITS);
            for y in 0..SIDE {
                let row = &mut band[y * stride + left..][..SIDE];
                for x in 0..SIDE {
                    row[x] = to_level(block[y][x]);
                }
            }
        }
        for (row, padded) in rows.chunks_mut(width).zip(band.chunks(stride)) {
            row.copy_from_slice(&padded[..width]);
        }
    }
}

/// Of two matrices, less its lowest `bits`.
#[inline(always)]
fn product(left: &Block, right: &Block, bits: u32) -> Block {
    let mut result = [[0; SIDE]; SIDE];
    for y in 0..SIDE {
        let mut sums = [0; SIDE];
        for inner in 0..SIDE {
            for x in 0..SIDE {
                sums[x] += left[y][inner] * right[inner][x];
            }
        }
        for x in 0..SIDE {
            result[y][x] = rounded(sums[x], bits);
        }
    }
    result
}

#[inline(always)]
fn rounded(value: i32, bits: u32) -> i32 {
    (value + (1 << (bits - 1))) >> bits
}

#[inline(always)]
fn to_level(value: i32) -> u8 {
    (value + MIDDLE).clamp(0, 255) as u8
}

#[cfg(test)]
mod tests {
    use image::{DynamicImage, RgbImage};
    use rand::{RngExt, SeedableRng};

    use super::super::planes::split_planes;
    use super::*;
    use crate::files::encode_jpeg;

    #[test]
    fn it_loses_what_a_real_file_does() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(0);
        let inks = [[255, 255, 255], [250, 245, 235], [0, 0, 0], [20, 60, 200]];
        let colour = RgbImage::from_fn(61, 43, |_, _| inks[rng.random_range(0..4)].into());
        let colour = DynamicImage::from(colour);
        let planes_of = |image: &DynamicImage| match image.as_rgb8() {
            Some(colour) => split_planes(colour).to_vec(),
            None => vec![image.to_luma8()],
        };
        let distance = |a: &[GrayImage], b: &[GrayImage]| -> u32 {
            let pairs = a.iter().zip(b).flat_map(|(a, b)| a.iter().zip(b.iter()));
            pairs.map(|(a, b)| u32::from(a.abs_diff(*b))).sum()
        };
        for image in [colour.to_luma8().into(), colour] {
            for quality in [1, 20, 50, 85] {
                let file = encode_jpeg(&image, quality, None).unwrap();
                let real = planes_of(&image::load_from_memory(&file).unwrap());
                let mut ours = planes_of(&image);
                let loss = distance(&ours, &real);
                compress(&mut ours, quality);
                // A coefficient that lies between two steps may be rounded to either.
                assert!(5 * distance(&ours, &real) < loss, "quality {quality}");
            }
        }
    }
}
