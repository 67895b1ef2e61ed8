//! Momentum with orthogonalised steps (Muon).

use rayon::prelude::*;

use super::matrices::{Matrix, zeros_like};

const MOMENTUM: f32 = 0.92;
const WEIGHT_DECAY: f32 = 0.15;
/// The quintic that drives a matrix's singular values towards 1 in a few rounds.
const NEWTON_SCHULZ: [f32; 3] = [3.4445, -4.775, 2.0315];
/// The steps in which the learning rate rises.
pub(crate) const WARM_UP: usize = 20;
/// The rate falls to zero along a line that starts at this many times its peak.
const DECAY: f32 = 1.4;

/// The learning rate at `step` of `steps`, over that at its peak.
pub(crate) fn share_of_rate(step: usize, steps: usize) -> f32 {
    let rising = (step + 1) as f32 / WARM_UP as f32;
    let falling = DECAY * (1.0 - step as f32 / steps as f32);
    rising.min(1.0).min(falling)
}

pub(crate) struct Optimizer {
    velocities: Vec<Matrix>,
}

impl Optimizer {
    pub(crate) fn new(layers: &[Matrix]) -> Self {
        Self { velocities: zeros_like(layers) }
    }

    /// `rate` is about the size of the change to each weight.
    pub(crate) fn step(&mut self, layers: &mut [Matrix], gradient: Vec<Matrix>, rate: f32) {
        // Only the direction counts, so that one strange page cannot swamp the momentum.
        let length = gradient.iter().map(norm).map(|norm| norm * norm).sum::<f32>().sqrt();
        if !length.is_normal() {
            return;
        }
        layers.par_iter_mut().zip(&mut self.velocities).zip(gradient).for_each(
            |((weights, velocity), mut gradient)| {
                gradient /= length;
                *velocity *= MOMENTUM;
                *velocity += &gradient;
                gradient.scaled_add(MOMENTUM, velocity);
                *weights *= 1.0 - WEIGHT_DECAY * rate;
                let longer_side = weights.nrows().max(weights.ncols()) as f32;
                weights.scaled_add(-rate * longer_side.sqrt(), &orthogonalized(gradient));
            },
        );
    }
}

fn norm(matrix: &Matrix) -> f32 {
    matrix.iter().map(|value| value * value).sum::<f32>().sqrt()
}

fn orthogonalized(matrix: Matrix) -> Matrix {
    if matrix.nrows() > matrix.ncols() {
        return orthogonalized(matrix.reversed_axes()).reversed_axes();
    }
    let [linear, cubic, quintic] = NEWTON_SCHULZ;
    let length = norm(&matrix) + 1e-12;
    (0..4).fold(matrix / length, |matrix, _| {
        let gram = matrix.dot(&matrix.t());
        (gram.dot(&gram) * quintic + gram * cubic).dot(&matrix) + matrix * linear
    })
}
