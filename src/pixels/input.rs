//! A view as a network takes it. A cell holds four pixels, each by how it differs from its surroundings,
//! and then either their greys or the direction of their edges.

use super::network::{FeatureMap, INPUTS};
use super::picture::View;
use crate::page::towards;

/// The pixels across one cell of the input.
pub(super) const CELL: usize = 2;
/// In pixels: the squares in which brightness and contrast are measured. About a line of text.
const SQUARE: usize = 16;
/// In levels of grey. It is added to the contrast, so that the noise of blank paper stays small.
const LEAST_CONTRAST: f32 = 6.0;
/// In levels of grey: these bring paper to about 0.5 and black print to about -2.
const USUAL_GREY: f32 = 200.0;
const GREY_UNIT: f32 = 100.0;
/// Scharr's weights for the rows of a gradient, which give the truest direction.
const SCHARR: [f32; 3] = [0.3, 1.0, 0.3];
/// Brings the edges of black print to about 1.
const EDGE_GAIN: f32 = 0.1;

/// With the greys, which tell a fill from paper. The sides of `view` must be multiples of 16.
pub(super) fn layout_input(view: &View) -> FeatureMap {
    let contrasts = contrasts_of(view);
    input_of(view.size, &contrasts, |pixels| {
        pixels.map(|pixel| (view.greys[pixel] - USUAL_GREY) / GREY_UNIT)
    })
}

/// With the cosine and sine of twice, and of four times, the angle of the edges, by their strength.
/// Averages of these are the directions of lines, which a network is slow to learn from greys.
pub(super) fn pose_input(view: &View) -> FeatureMap {
    let (width, contrasts) = (view.size[0], contrasts_of(view));
    let mut edges = vec![[0.0; 4]; contrasts.len()];
    for (y, row) in edges.chunks_exact_mut(width).enumerate().take(view.size[1] - 1).skip(1) {
        let [above, own, below] = [y - 1, y, y + 1].map(|y| &contrasts[y * width..][..width]);
        for x in 1..width - 1 {
            let across = SCHARR[0] * (above[x + 1] - above[x - 1])
                + SCHARR[1] * (own[x + 1] - own[x - 1])
                + SCHARR[2] * (below[x + 1] - below[x - 1]);
            let down = SCHARR[0] * (below[x - 1] - above[x - 1])
                + SCHARR[1] * (below[x] - above[x])
                + SCHARR[2] * (below[x + 1] - above[x + 1]);
            let square = across * across + down * down + f32::EPSILON;
            let cosine = (across * across - down * down) / square;
            let sine = 2.0 * across * down / square;
            let strength = EDGE_GAIN * square.sqrt();
            let doubled = [cosine * cosine - sine * sine, 2.0 * cosine * sine];
            row[x] =
                [strength * cosine, strength * sine, strength * doubled[0], strength * doubled[1]];
        }
    }
    input_of(view.size, &contrasts, |[a, b, c, d]| {
        std::array::from_fn(|it| edges[a][it] + edges[b][it] + edges[c][it] + edges[d][it])
    })
}

/// `more` gives the rest of a cell from the indices of its pixels.
fn input_of(
    [width, height]: [usize; 2],
    contrasts: &[f32],
    more: impl Fn([usize; 4]) -> [f32; 4],
) -> FeatureMap {
    let mut input = FeatureMap::zeros([width / CELL, height / CELL], INPUTS);
    for y in 0..input.height {
        for (x, cell) in input.row_mut(y).chunks_exact_mut(INPUTS).enumerate() {
            let first = CELL * (y * width + x);
            let pixels = [first, first + 1, first + width, first + width + 1];
            cell[..4].copy_from_slice(&more(pixels));
            cell[4..].copy_from_slice(&pixels.map(|pixel| contrasts[pixel]));
        }
    }
    input
}

/// Each grey less the mean around it, over the contrast there. Faded print then looks like black.
fn contrasts_of(view: &View) -> Vec<f32> {
    let [width, height] = view.size;
    let squares = local_statistics(view);
    let across = width / SQUARE;
    // For a pixel, the squares whose middles lie before and after it, and how near the second is.
    let between = |pixel: usize, count: usize| {
        let at = ((pixel as f32 + 0.5) / SQUARE as f32 - 0.5).max(0.0);
        (at as usize, (at as usize + 1).min(count - 1), at.fract())
    };
    let columns = Vec::from_iter((0..width).map(|x| between(x, across)));
    let mut contrasts = view.greys.clone();
    for (y, row) in contrasts.chunks_exact_mut(width).enumerate() {
        let (above, below, down) = between(y, height / SQUARE);
        let blend = |x| towards(squares[above * across + x], squares[below * across + x], down);
        let local = Vec::from_iter((0..across).map(blend));
        for (grey, &(left, right, share)) in row.iter_mut().zip(&columns) {
            let [mean, gain] = towards(local[left], local[right], share);
            *grey = (*grey - mean) * gain;
        }
    }
    contrasts
}

/// For each square, the mean grey of it and its neighbours, and the gain that evens out their contrast.
fn local_statistics(view: &View) -> Vec<[f32; 2]> {
    let [across, down] = view.size.map(|side| side / SQUARE);
    let mut sums = vec![[0.0f32; 2]; across * down];
    for (y, row) in view.greys.chunks_exact(view.size[0]).enumerate() {
        for (sum, greys) in sums[y / SQUARE * across..].iter_mut().zip(row.chunks_exact(SQUARE)) {
            sum[0] += greys.iter().sum::<f32>();
            sum[1] += greys.iter().map(|grey| grey * grey).sum::<f32>();
        }
    }
    let around = |at: usize, count: usize| at.saturating_sub(1)..(at + 2).min(count);
    let statistics = |square: usize| {
        let (mut sum, mut squares, mut pixels) = (0.0, 0.0, 0.0);
        for y in around(square / across, down) {
            for x in around(square % across, across) {
                sum += sums[y * across + x][0];
                squares += sums[y * across + x][1];
                pixels += (SQUARE * SQUARE) as f32;
            }
        }
        let mean = sum / pixels;
        let deviation = (squares / pixels - mean * mean).max(0.0).sqrt();
        [mean, 1.0 / (deviation + LEAST_CONTRAST)]
    };
    (0..sums.len()).map(statistics).collect()
}
