//! A network's weights, as a matrix for each layer.

use half::f16;

pub(crate) type Matrix = ndarray::Array2<f32>;

pub(crate) fn zeros_like(layers: &[Matrix]) -> Vec<Matrix> {
    layers.iter().map(|layer| Matrix::zeros(layer.dim())).collect()
}

/// Rounds each weight to the nearest 16-bit number, which halves the size of its file.
pub(crate) fn round_to_half(layers: &mut [Matrix]) {
    for weight in layers.iter_mut().flatten() {
        *weight = f16::from_f32(*weight).to_f32();
    }
}
