//! What a network should answer for a crop, and the gradient of its loss.

use super::super::network::{FeatureMap, OUTPUTS};
use crate::neural::probability;

/// How an answer is held against the right one.
#[derive(Clone, Copy)]
pub(super) enum Loss {
    /// Cross-entropy, for log-odds.
    Odds,
    /// The distance, which is squared where it is below this (Huber, 1964).
    Distance(f32),
}

pub(super) struct Targets {
    pub answers: FeatureMap,
    /// An answer of no weight is not asked for.
    pub weights: FeatureMap,
}

impl Targets {
    pub(super) fn new(size: [usize; 2]) -> Self {
        let answers = FeatureMap::zeros(size, OUTPUTS);
        Self { weights: answers.clone(), answers }
    }

    pub(super) fn set(&mut self, [x, y]: [usize; 2], channel: usize, answer: f32, weight: f32) {
        self.answers.cell_mut(x, y)[channel] = answer;
        self.weights.cell_mut(x, y)[channel] = weight;
    }

    /// The gradient of the loss for each of `output`.
    pub(super) fn error(self, output: &FeatureMap, loss_of: impl Fn(usize) -> Loss) -> FeatureMap {
        let losses: [Loss; OUTPUTS] = std::array::from_fn(loss_of);
        let Self { answers, weights: mut errors } = self;
        for y in 0..output.height {
            let pairs = output.row(y).iter().zip(answers.row(y));
            let channels = errors.row_mut(y).iter_mut().zip(losses.iter().cycle());
            for ((weight, loss), (given, answer)) in channels.zip(pairs) {
                if *weight > 0.0 {
                    *weight *= match loss {
                        Loss::Odds => probability(*given) - answer,
                        Loss::Distance(close) => ((given - answer) / close).clamp(-1.0, 1.0),
                    };
                }
            }
        }
        errors
    }
}
