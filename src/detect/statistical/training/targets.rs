//! What a network should answer.

use super::super::network::Matrix;

/// For each output of each node, its right answer and how much that counts. 0 is for unknown.
pub(crate) struct Targets {
    pub answers: Matrix,
    pub weights: Matrix,
}

impl Targets {
    pub(super) fn new(nodes: usize, outputs: usize) -> Self {
        Self { answers: Matrix::zeros((nodes, outputs)), weights: Matrix::zeros((nodes, outputs)) }
    }

    pub(super) fn set(&mut self, node: usize, output: usize, answer: Option<bool>, weight: f32) {
        if let Some(answer) = answer {
            self.answers[[node, output]] = f32::from(answer);
            self.weights[[node, output]] = weight;
        }
    }
}

/// A small table counts as much as a large one when results are scored, so each of its phrases or
/// slots weighs more. Those of a table with 50 have the weight 1.
pub(super) fn weight_by_size(size: usize) -> f32 {
    (50.0 / size as f32).sqrt()
}
