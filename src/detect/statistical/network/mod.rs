//! A small graph network. Each node has a fixed set of neighbours, one per slot. A block passes a
//! gated state along every slot's chain of neighbours, so that messages pass along a whole row
//! and column in one step. Each phrase then mixes them into its own state.

mod optimizer;
mod scan;
mod weights;

use ndarray::{Array2, ArrayView2, Axis, s};
use rand::Rng;
use rand_distr::{Distribution, StandardNormal};
use serde::{Deserialize, Serialize};

pub(super) use optimizer::Optimizer;
pub(super) use scan::Links;

pub(super) type Matrix = Array2<f32>;

/// The length of the state that travels along one slot.
const MESSAGE: usize = 16;
/// Nodes that pass through two layers together, and fit in the cache.
const CHUNK: usize = 320;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Dimensions {
    pub inputs: usize,
    pub state: usize,
    pub hidden: usize,
    pub slots: usize,
    /// With none, this is a plain perceptron.
    pub blocks: usize,
    pub outputs: usize,
}

impl Dimensions {
    /// Inputs and outputs of each layer: two to embed, three per block, two to answer.
    fn layers(self) -> Vec<(usize, usize)> {
        let Self { inputs, state, hidden, slots, blocks, outputs } = self;
        let incoming = slots * MESSAGE;
        let block = [(state, 2 * incoming), (state + incoming, hidden), (hidden, state)];
        [
            vec![(inputs, hidden), (hidden, state)],
            block.repeat(blocks),
            vec![(state, hidden), (hidden, outputs)],
        ]
        .concat()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "weights::Stored", into = "weights::Stored")]
pub(super) struct Network {
    pub dimensions: Dimensions,
    /// The last row of each is its bias.
    layers: Vec<Matrix>,
}

/// What a forward pass keeps for the backward one.
#[derive(Default)]
pub(super) struct Tape {
    /// Each layer's input.
    inputs: Vec<Matrix>,
    /// The factors of each normalisation.
    scales: Vec<Vec<f32>>,
    /// Each block's gates and values.
    projections: Vec<Matrix>,
}

impl Network {
    pub(super) fn new(dimensions: Dimensions, rng: &mut impl Rng) -> Self {
        let layer = |(inputs, outputs): (usize, usize)| {
            let weight = |(row, _)| {
                let normal: f32 = StandardNormal.sample(rng);
                if row < inputs { normal * (0.7 / inputs as f32).sqrt() } else { 0.0 }
            };
            Matrix::from_shape_fn((inputs + 1, outputs), weight)
        };
        Self { dimensions, layers: dimensions.layers().into_iter().map(layer).collect() }
    }

    /// Each weight moved by `share` of the way to `other`'s. `None` if their dimensions differ.
    pub(super) fn blended(&self, other: &Self, share: f32) -> Option<Self> {
        let pairs =
            (self.dimensions == other.dimensions).then(|| self.layers.iter().zip(&other.layers))?;
        let layers = pairs.map(|(own, other)| own * (1.0 - share) + other * share).collect();
        Some(Self { dimensions: self.dimensions, layers })
    }

    pub(super) fn zero_gradient(&self) -> Vec<Matrix> {
        self.layers.iter().map(|layer| Matrix::zeros(layer.dim())).collect()
    }

    /// Log-odds, one row per node.
    pub(super) fn predict(&self, features: &Matrix, links: &Links) -> Matrix {
        self.forward(features, links, None)
    }

    pub(super) fn forward(
        &self,
        features: &Matrix,
        links: &Links,
        mut tape: Option<&mut Tape>,
    ) -> Matrix {
        // Features are only ever appended, and a network knows those that it was trained on.
        let features = features.slice(s![.., ..self.dimensions.inputs]);
        let mut state = self.perceptron(0, features, &mut tape);
        for first in (0..self.dimensions.blocks).map(|block| 2 + 3 * block) {
            let normal = normalize(&state, &mut tape);
            let mut projection = affine(normal.view(), &self.layers[first]);
            let context = scan::forward(&normal, &mut projection, links);
            if let Some(tape) = &mut tape {
                tape.inputs.push(normal);
                tape.projections.push(projection);
            }
            state += &self.perceptron(first + 1, context.view(), &mut tape);
        }
        let normal = normalize(&state, &mut tape);
        self.perceptron(self.layers.len() - 2, normal.view(), &mut tape)
    }

    /// Two layers with a ReLU between them, of which `first` is the first.
    fn perceptron(
        &self,
        first: usize,
        input: ArrayView2<f32>,
        tape: &mut Option<&mut Tape>,
    ) -> Matrix {
        let [inner, outer] = [&self.layers[first], &self.layers[first + 1]];
        if let Some(tape) = tape {
            let hidden = relu(affine(input, inner));
            let output = affine(hidden.view(), outer);
            tape.inputs.extend([input.to_owned(), hidden]);
            return output;
        }
        let mut output = Vec::with_capacity(input.nrows() * outer.ncols());
        for chunk in input.axis_chunks_iter(Axis(0), CHUNK) {
            output.extend(
                affine(relu(affine(chunk, inner)).view(), outer).into_raw_vec_and_offset().0,
            );
        }
        Matrix::from_shape_vec((input.nrows(), outer.ncols()), output).unwrap_or_default()
    }

    /// Adds to `gradient` that of a loss whose gradient at the outputs is `error`.
    pub(super) fn backward(
        &self,
        tape: &Tape,
        links: &Links,
        error: Matrix,
        gradient: &mut [Matrix],
    ) {
        let mut accumulate = |layer: usize, error: &Matrix| {
            let (mut weights, mut bias) =
                gradient[layer].view_mut().split_at(Axis(0), self.layers[layer].nrows() - 1);
            ndarray::linalg::general_mat_mul(
                1.0,
                &tape.inputs[layer].t(),
                error,
                1.0,
                &mut weights,
            );
            error.rows().into_iter().for_each(|row| bias.row_mut(0).scaled_add(1.0, &row));
        };
        let mut through = |layer: usize, error: &Matrix| {
            accumulate(layer, error);
            if layer == 0 {
                Matrix::default((0, 0))
            } else {
                row_major(error.dot(&self.layers[layer].slice(s![..-1, ..]).t()))
            }
        };
        // Two layers with a ReLU between them, of which `first` is the first.
        macro_rules! through_pair {
            ($first:expr, $error:expr) => {{
                let mut hidden = through($first + 1, $error);
                hidden.zip_mut_with(&tape.inputs[$first + 1], |error, &active| {
                    *error = if active > 0.0 { *error } else { 0.0 }
                });
                through($first, &hidden)
            }};
        }
        let blocks = self.dimensions.blocks;
        let head = 2 + 3 * blocks;
        let mut state =
            denormalize(through_pair!(head, &error), &tape.inputs[head], &tape.scales[blocks]);
        for block in (0..blocks).rev() {
            let first = 2 + 3 * block;
            let context = through_pair!(first + 1, &state);
            let projection =
                scan::backward(&context, &tape.inputs[first + 1], &tape.projections[block], links);
            let normal =
                through(first, &projection) + context.slice(s![.., ..self.dimensions.state]);
            state += &denormalize(normal, &tape.inputs[first], &tape.scales[block]);
        }
        through_pair!(0, &state);
    }
}

fn affine(input: ArrayView2<f32>, layer: &Matrix) -> Matrix {
    let bias = layer.row(layer.nrows() - 1).to_vec();
    let mut output =
        Matrix::from_shape_vec((input.nrows(), bias.len()), bias.repeat(input.nrows()))
            .unwrap_or_default();
    ndarray::linalg::general_mat_mul(1.0, &input, &layer.slice(s![..-1, ..]), 1.0, &mut output);
    output
}

fn row_major(matrix: Matrix) -> Matrix {
    if matrix.is_standard_layout() { matrix } else { matrix.as_standard_layout().into_owned() }
}

fn relu(mut matrix: Matrix) -> Matrix {
    matrix.mapv_inplace(|value| if value > 0.0 { value } else { 0.0 });
    matrix
}

/// Scales each row to a root mean square of 1.
fn normalize(state: &Matrix, tape: &mut Option<&mut Tape>) -> Matrix {
    let mut normal = state.clone();
    let scale_row = |mut row: ndarray::ArrayViewMut1<f32>| {
        let scale = (row.dot(&row) / row.len() as f32 + 1e-5).sqrt().recip();
        row *= scale;
        scale
    };
    let scales = normal.rows_mut().into_iter().map(scale_row).collect();
    if let Some(tape) = tape {
        tape.scales.push(scales);
    }
    normal
}

fn denormalize(mut error: Matrix, normal: &Matrix, scales: &[f32]) -> Matrix {
    for ((mut error, normal), &scale) in error.rows_mut().into_iter().zip(normal.rows()).zip(scales)
    {
        let along = error.dot(&normal) / normal.len() as f32;
        error.zip_mut_with(&normal, |error, &normal| *error = scale * (*error - along * normal));
    }
    error
}

pub(super) fn probability(log_odds: f32) -> f32 {
    1.0 / (1.0 + (-log_odds).exp())
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(3);
        let network = Network::new(
            Dimensions { inputs: 3, state: 6, hidden: 8, slots: 2, blocks: 2, outputs: 2 },
            rng,
        );
        let links = Links {
            neighbors: vec![
                vec![None, Some(0), Some(1), Some(1)],
                vec![Some(2), Some(3), Some(3), None],
            ],
            orders: vec![vec![0, 1, 2, 3], vec![3, 2, 1, 0]],
        };
        let features = Matrix::from_shape_fn((4, 3), |_| StandardNormal.sample(rng));
        let loss = |network: &Network| {
            network.predict(&features, &links).mapv(|output| output * output / 2.0).sum()
        };

        let (mut tape, mut gradient) = (Tape::default(), network.zero_gradient());
        let outputs = network.forward(&features, &links, Some(&mut tape));
        network.backward(&tape, &links, outputs, &mut gradient);
        for (layer, gradient) in gradient.iter().enumerate() {
            let length = gradient.mapv(|value| value * value).sum().sqrt();
            let nudged = |step: f32| {
                let mut network = network.clone();
                network.layers[layer].scaled_add(step / length, gradient);
                loss(&network)
            };
            let slope = (nudged(1e-3) - nudged(-1e-3)) / 2e-3;
            assert!((slope / length - 1.0).abs() < 0.03, "layer {layer}: {slope} against {length}");
        }
    }

    #[test]
    fn weights_survive_json_and_a_wrong_count_is_refused() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(3);
        let network = Network::new(
            Dimensions { inputs: 3, state: 4, hidden: 5, slots: 0, blocks: 0, outputs: 1 },
            rng,
        );
        let text = serde_json::to_string(&network).unwrap();
        assert_eq!(serde_json::from_str::<Network>(&text).unwrap(), network);
        assert!(
            serde_json::from_str::<Network>(&text.replace("\"hidden\":5", "\"hidden\":6")).is_err()
        );
    }

    #[test]
    fn a_blend_lies_between_networks_of_one_shape() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(3);
        let shape = Dimensions { inputs: 3, state: 4, hidden: 5, slots: 0, blocks: 0, outputs: 1 };
        let [a, b] = [(); 2].map(|()| Network::new(shape, rng));
        let weight = |network: &Network| network.layers[1][[2, 3]];
        let blend = a.blended(&b, 0.25).unwrap();
        assert_eq!(weight(&blend), 0.75 * weight(&a) + 0.25 * weight(&b));
        assert_eq!(a.blended(&Network::new(Dimensions { hidden: 6, ..shape }, rng), 0.5), None);
    }
}
