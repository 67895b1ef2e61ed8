//! How measurements go into a network, and what its outputs mean.
//!
//! Factors and limits in features bring each to a size of about 1. Models were trained on them
//! and on their order, so a change to either is a new version of the features.

pub(crate) use crate::neural::{Matrix, log_probability, probability};

/// One row for each node.
pub(crate) fn feature_matrix(nodes: usize, features: usize, values: Vec<f32>) -> Matrix {
    Matrix::from_shape_vec((nodes, features), values).expect("every node has all features")
}

/// A length of any size and sign, pressed into a few units.
pub(crate) fn squash(length: f32) -> f32 {
    (1.0 + 2.0 * length.abs()).ln().copysign(length) * 0.5
}

/// 1 for edges that line up, and a half at an `offset` of about a fifth of a text height.
pub(crate) fn flush(offset: f32) -> f32 {
    1.0 / (1.0 + 30.0 * offset * offset)
}
