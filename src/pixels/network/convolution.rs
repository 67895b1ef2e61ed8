//! Convolutions of 1 × 1 and 3 × 3 cells, and their gradients.
//!
//! A layer is a matrix with a column for each output channel. Its rows go by the kernel's row, then its
//! column, then the input channel, and a last one holds the bias. With so few channels, a general
//! matrix product would spend most of its time in packing, so these loops read the maps in place.

#![allow(
    clippy::needless_range_loop,
    reason = "with iterators, the compiler does not keep the sums in registers"
)]

use pulp::{Arch, Simd, WithSimd};

use super::feature_map::{BLOCK, FeatureMap};
use crate::neural::Matrix;

/// The cells whose gradient is summed at a time, so that they stay in the fastest cache.
const CHUNK: usize = 96;

/// The width of the kernel that `layer` has for `input`.
fn kernel_side(layer_rows: usize, input: &FeatureMap) -> usize {
    if layer_rows == input.channels + 1 { 1 } else { 3 }
}

/// In `input.values`: where a row of the kernel begins, for the cell at `position`.
fn start_of_row(input: &FeatureMap, side: usize, row: usize, position: usize) -> usize {
    let reach = side / 2;
    (position + row * input.pitch() - reach * (input.pitch() + 1)) * input.channels
}

/// Adds the convolution of `input` with `layer` to `output`. `is_rectified` then zeroes what is negative.
pub(super) fn convolve(
    input: &FeatureMap,
    layer: &Matrix,
    output: &mut FeatureMap,
    is_rectified: bool,
) {
    let floor = if is_rectified { 0.0 } else { f32::MIN };
    let channels = output.channels;
    Arch::new().dispatch(Tiled(Forward { input, layer, output, floor }, channels));
    output.clear_border();
}

/// Adds to `input_error` what the `error` of a layer's output makes of it.
pub(super) fn pass_back(error: &FeatureMap, layer: &Matrix, input_error: &mut FeatureMap) {
    // That is a convolution too, with the kernel turned round and its channels exchanged.
    let (inputs, outputs) = (input_error.channels, error.channels);
    let taps = (layer.nrows() - 1) / inputs;
    let weights = layer.as_slice().expect("layers lie row by row");
    let mut reversed = Vec::with_capacity((taps * outputs + 1) * inputs);
    for tap in weights.chunks_exact(inputs * outputs).take(taps).rev() {
        for output in 0..outputs {
            reversed.extend(tap.chunks_exact(outputs).map(|row| row[output]));
        }
    }
    reversed.resize(reversed.len() + inputs, 0.0);
    let reversed = Matrix::from_shape_vec((taps * outputs + 1, inputs), reversed)
        .expect("it has each weight, and a bias of zero");
    convolve(error, &reversed, input_error, false);
}

/// Adds to `gradient` that of a layer whose output for `input` had this `error`.
pub(super) fn add_gradient(input: &FeatureMap, error: &FeatureMap, gradient: &mut Matrix) {
    Arch::new().dispatch(Tiled(Gradient { input, error, gradient }, error.channels));
}

/// Work that keeps `ROWS` × `VECTORS` sums in registers.
trait Kernel {
    fn run<S: Simd, const ROWS: usize, const VECTORS: usize>(self, simd: S);
}

/// A kernel with its number of output channels, which is a multiple of 16.
struct Tiled<K>(K, usize);

impl<K: Kernel> WithSimd for Tiled<K> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self(kernel, channels) = self;
        // AVX-512 has room for sixteen sums. The others have it for eight.
        if S::F32_LANES < 16 {
            kernel.run::<S, 4, 2>(simd);
        } else if channels.is_multiple_of(32) {
            kernel.run::<S, BLOCK, 2>(simd);
        } else {
            kernel.run::<S, BLOCK, 1>(simd);
        }
    }
}

struct Forward<'a> {
    input: &'a FeatureMap,
    layer: &'a Matrix,
    output: &'a mut FeatureMap,
    floor: f32,
}

impl Kernel for Forward<'_> {
    #[inline(always)]
    fn run<S: Simd, const ROWS: usize, const VECTORS: usize>(self, simd: S) {
        let Self { input, layer, output, floor } = self;
        let side = kernel_side(layer.nrows(), input);
        let length = side * input.channels;
        let across = output.channels / S::F32_LANES;
        let (weights, _) = S::as_simd_f32s(layer.as_slice().expect("layers lie row by row"));
        let (weights, bias) = weights.split_at(side * length * across);
        let (results, _) = S::as_mut_simd_f32s(&mut output.values);
        let floor = simd.splat_f32s(floor);
        for position in input.positions().step_by(ROWS) {
            for column in (0..across).step_by(VECTORS) {
                let mut sums = [*first::<_, VECTORS>(&bias[column..]); ROWS];
                for row in 0..side {
                    let weights = &weights[row * length * across + column..];
                    let values = &input.values[start_of_row(input, side, row, position)..];
                    let mut cells = [values; ROWS];
                    for cell in 0..ROWS {
                        cells[cell] = &values[cell * input.channels..][..length];
                    }
                    for at in 0..length {
                        let vectors = *first::<_, VECTORS>(&weights[at * across..]);
                        for cell in 0..ROWS {
                            add_product(simd, &mut sums[cell], cells[cell][at], vectors);
                        }
                    }
                }
                for cell in 0..ROWS {
                    let results = &mut results[(position + cell) * across + column..][..VECTORS];
                    for index in 0..VECTORS {
                        let sum = simd.add_f32s(results[index], sums[cell][index]);
                        results[index] = simd.max_f32s(sum, floor);
                    }
                }
            }
        }
    }
}

struct Gradient<'a> {
    input: &'a FeatureMap,
    error: &'a FeatureMap,
    gradient: &'a mut Matrix,
}

impl Kernel for Gradient<'_> {
    #[inline(always)]
    fn run<S: Simd, const ROWS: usize, const VECTORS: usize>(self, simd: S) {
        let Self { input, error, gradient } = self;
        let side = kernel_side(gradient.nrows(), input);
        let length = side * input.channels;
        let across = error.channels / S::F32_LANES;
        let gradient = gradient.as_slice_mut().expect("layers lie row by row");
        let (weights, bias) = S::as_mut_simd_f32s(gradient).0.split_at_mut(side * length * across);
        let (errors, _) = S::as_simd_f32s(&error.values);
        let positions = input.positions();
        for position in positions.clone().step_by(CHUNK) {
            let count = CHUNK.min(positions.end - position);
            let errors = &errors[position * across..];
            for column in 0..across {
                let mut sum = bias[column];
                for cell in 0..count {
                    sum = simd.add_f32s(sum, errors[cell * across + column]);
                }
                bias[column] = sum;
            }
            for start in (0..side * length).step_by(ROWS) {
                let row_start = start_of_row(input, side, start / length, position);
                let values = &input.values[row_start + start % length..];
                for column in (0..across).step_by(VECTORS) {
                    let mut sums = [[simd.splat_f32s(0.0); VECTORS]; ROWS];
                    let errors = &errors[column..];
                    for cell in 0..count {
                        let factors = first::<_, ROWS>(&values[cell * input.channels..]);
                        let vectors = *first::<_, VECTORS>(&errors[cell * across..]);
                        for row in 0..ROWS {
                            add_product(simd, &mut sums[row], factors[row], vectors);
                        }
                    }
                    for row in 0..ROWS {
                        let results = &mut weights[(start + row) * across + column..][..VECTORS];
                        for index in 0..VECTORS {
                            results[index] = simd.add_f32s(results[index], sums[row][index]);
                        }
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn first<T, const COUNT: usize>(values: &[T]) -> &[T; COUNT] {
    values.first_chunk().expect("channels come in whole tiles")
}

#[inline(always)]
fn add_product<S: Simd, const VECTORS: usize>(
    simd: S,
    sums: &mut [S::f32s; VECTORS],
    factor: f32,
    vectors: [S::f32s; VECTORS],
) {
    let factor = simd.splat_f32s(factor);
    for index in 0..VECTORS {
        sums[index] = simd.mul_add_e_f32s(factor, vectors[index], sums[index]);
    }
}

#[cfg(test)]
mod tests {
    use std::array::from_fn;

    use super::*;

    #[test]
    fn every_instruction_set_gives_the_plain_sum_over_the_neighbours() {
        let mut input = FeatureMap::zeros([5, 3], 8);
        for y in 0..3 {
            for (index, value) in input.row_mut(y).iter_mut().enumerate() {
                *value = ((7 * index + 3 * y) % 11) as f32 - 5.0;
            }
        }
        let layer =
            Matrix::from_shape_fn((73, 16), |(row, column)| ((row * column) % 7) as f32 - 3.0);
        let plain = |x: usize, y: usize, channel: usize| {
            let mut sum = layer[(72, channel)];
            for tap in 0..9 {
                let (x, y) = ((x + tap % 3).wrapping_sub(1), (y + tap / 3).wrapping_sub(1));
                for own in (0..8).filter(|_| x < 5 && y < 3) {
                    sum += input.cell(x, y)[own] * layer[(8 * tap + own, channel)];
                }
            }
            sum
        };
        for arch in [Arch::new(), Arch::Scalar] {
            let output = &mut FeatureMap::zeros([5, 3], 16);
            let forward = Forward { input: &input, layer: &layer, output, floor: f32::MIN };
            arch.dispatch(Tiled(forward, 16));
            for (x, y) in [(0, 0), (4, 0), (2, 1), (4, 2)] {
                assert_eq!(output.cell(x, y), from_fn::<_, 16, _>(|channel| plain(x, y, channel)));
            }
        }
    }
}
