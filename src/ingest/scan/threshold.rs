//! Grey → bilevel: each pixel against its own patch of paper, at the biased ISODATA threshold
//! (Shin and Guerette).

use image::GrayImage;

use super::bitmap::Bitmap;
use crate::page::quantile;

/// Patches along the longer side.
const PATCHES: usize = 64;
/// Where the threshold lies between the means of ink and paper. Above a half, thin strokes survive.
const BIAS: f32 = 0.6;
/// Anything darker than this share of the page's paper is a fill or a picture, not a shadow.
const DARKEST_PAPER: f32 = 0.55;

/// A page whose paper is pure white has no shadows. A fill darker than this has light text.
const DARK_FILL: f32 = 165.0;

pub(super) fn binarize(image: &GrayImage) -> Bitmap {
    let (width, height) = (image.width() as usize, image.height() as usize);
    let side = (width.max(height) / PATCHES).max(16);
    let across = width.div_ceil(side);
    let sample = |x: usize, y: usize| (y / side * across + x / side, image.as_raw()[y * width + x]);
    let samples =
        || (0..height).step_by(3).flat_map(|y| (0..width).step_by(3).map(move |x| sample(x, y)));
    let mut patches = vec![[0u32; 64]; across * height.div_ceil(side)];
    samples().for_each(|(patch, grey)| patches[patch][usize::from(grey / 4)] += 1);
    let mut paper: Vec<f32> = patches.iter().map(bright_level).collect();
    let brightest = quantile(paper.iter().copied(), 0.9).unwrap_or(255.0);
    for level in &mut paper {
        let is_fill = brightest == 255.0 && *level < DARK_FILL;
        *level = if is_fill { brightest } else { level.max(DARKEST_PAPER * brightest) };
    }

    let mut histogram = [0.0; 256];
    samples().for_each(|(patch, grey)| {
        histogram[((255.0 * f32::from(grey) / paper[patch]) as usize).min(255)] += 1.0
    });
    let share = biased_isodata(&histogram) / 255.0;
    let mut pixels = Vec::with_capacity(width * height);
    for (y, row) in image.as_raw().chunks_exact(width).enumerate() {
        for (part, level) in row.chunks(side).zip(&paper[y / side * across..]) {
            let threshold = (level * share) as u8;
            pixels.extend(part.iter().map(|&grey| u8::from(grey < threshold)));
        }
    }
    Bitmap { width, pixels }
}

/// The level that a quarter of a patch is brighter than.
fn bright_level(counts: &[u32; 64]) -> f32 {
    let mut left = i64::from(counts.iter().sum::<u32>()) / 4;
    let bin = counts.iter().rposition(|&count| {
        left -= i64::from(count);
        left < 0
    });
    4.0 * bin.unwrap_or(63) as f32 + 3.0
}

fn biased_isodata(histogram: &[f32; 256]) -> f32 {
    let mean = |levels: std::ops::Range<usize>, otherwise: f32| {
        let (count, sum) = levels.fold((0.0, 0.0), |(count, sum), level| {
            (count + histogram[level], sum + histogram[level] * level as f32)
        });
        if count > 0.0 { sum / count } else { otherwise }
    };
    let step = |threshold: f32, _| {
        let (ink, paper) = (mean(0..threshold as usize, 0.0), mean(threshold as usize..256, 255.0));
        (ink + BIAS * (paper - ink)).min(205.0)
    };
    (0..12).fold(150.0, step)
}
