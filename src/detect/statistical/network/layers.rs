//! The layers, and the passes forward and backward through them.

use ndarray::linalg::general_mat_mul;
use ndarray::{ArrayView2, Axis, s};
use rand::Rng;
use rand_distr::{Distribution, StandardNormal};
use serde::{Deserialize, Serialize};

use super::encoding::Matrix;
use super::scan::{self, Links, MESSAGE};

/// Nodes that pass through two layers together, and fit in the cache.
const CHUNK: usize = 320;
/// The variance of a new layer's outputs, over that of its inputs.
const INITIAL_GAIN: f32 = 0.7;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dimensions {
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
    pub(super) fn layers(self) -> Vec<(usize, usize)> {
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

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Network {
    pub dimensions: Dimensions,
    /// The last row of each is its bias.
    pub layers: Vec<Matrix>,
}

/// A network, as detection uses it.
pub(crate) trait Predictor {
    /// Log-odds, one row per node.
    fn predict(&self, features: &Matrix, links: &Links) -> Matrix;
}

impl Predictor for Network {
    fn predict(&self, features: &Matrix, links: &Links) -> Matrix {
        self.forward(features, links, None)
    }
}

/// What a forward pass keeps for the backward one.
#[derive(Default)]
pub(crate) struct Tape {
    /// Each layer's input.
    inputs: Vec<Matrix>,
    /// The factors of each normalisation.
    scales: Vec<Vec<f32>>,
    /// Each block's gates and values.
    projections: Vec<Matrix>,
}

impl Network {
    pub(crate) fn new(dimensions: Dimensions, rng: &mut impl Rng) -> Self {
        let layer = |(inputs, outputs): (usize, usize)| {
            let weight = |(row, _)| {
                let normal: f32 = StandardNormal.sample(rng);
                if row < inputs { normal * (INITIAL_GAIN / inputs as f32).sqrt() } else { 0.0 }
            };
            Matrix::from_shape_fn((inputs + 1, outputs), weight)
        };
        Self { dimensions, layers: dimensions.layers().into_iter().map(layer).collect() }
    }

    /// Whether it has these inputs, slots and outputs. Its inner sizes may be others.
    pub(crate) fn fits(&self, wanted: Dimensions) -> bool {
        let Dimensions { inputs, slots, outputs, .. } = self.dimensions;
        (inputs, slots, outputs) == (wanted.inputs, wanted.slots, wanted.outputs)
    }

    /// With the inputs and outputs that are `wanted`, of which the new ones come last and have no weights.
    pub(crate) fn widened(mut self, wanted: Dimensions) -> Self {
        let Dimensions { inputs, hidden, outputs, .. } = self.dimensions;
        let last = self.layers.len() - 1;
        let mut first_layer = Matrix::zeros((wanted.inputs + 1, hidden));
        first_layer.slice_mut(s![..inputs, ..]).assign(&self.layers[0].slice(s![..inputs, ..]));
        first_layer.row_mut(wanted.inputs).assign(&self.layers[0].row(inputs));
        let mut last_layer = Matrix::zeros((hidden + 1, wanted.outputs));
        last_layer.slice_mut(s![.., ..outputs]).assign(&self.layers[last]);
        (self.layers[0], self.layers[last]) = (first_layer, last_layer);
        (self.dimensions.inputs, self.dimensions.outputs) = (wanted.inputs, wanted.outputs);
        self
    }

    /// Each weight moved by `share` of the way to `other`'s. `None` if their dimensions differ.
    pub(crate) fn blended(&self, other: &Self, share: f32) -> Option<Self> {
        let pairs =
            (self.dimensions == other.dimensions).then(|| self.layers.iter().zip(&other.layers))?;
        let layers = pairs.map(|(own, other)| own * (1.0 - share) + other * share).collect();
        Some(Self { dimensions: self.dimensions, layers })
    }

    pub(crate) fn zero_gradient(&self) -> Vec<Matrix> {
        crate::neural::zeros_like(&self.layers)
    }

    pub(crate) fn forward(
        &self,
        features: &Matrix,
        links: &Links,
        mut tape: Option<&mut Tape>,
    ) -> Matrix {
        let mut state = self.perceptron(0, features.view(), &mut tape);
        for first in (0..self.dimensions.blocks).map(first_layer_of) {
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
            let hidden = relu(affine(chunk, inner));
            let (values, _) = affine(hidden.view(), outer).into_raw_vec_and_offset();
            output.extend(values);
        }
        Matrix::from_shape_vec((input.nrows(), outer.ncols()), output).unwrap_or_default()
    }

    /// Adds to `gradient` that of a loss whose gradient at the outputs is `error`.
    pub(crate) fn backward(
        &self,
        tape: &Tape,
        links: &Links,
        error: Matrix,
        gradient: &mut [Matrix],
    ) {
        let mut pass = Backward { layers: &self.layers, inputs: &tape.inputs, gradient };
        let blocks = self.dimensions.blocks;
        let head = first_layer_of(blocks);
        let normal = pass.through_perceptron(head, &error);
        let mut state = denormalize(normal, &tape.inputs[head], &tape.scales[blocks]);
        for block in (0..blocks).rev() {
            let first = first_layer_of(block);
            let context = pass.through_perceptron(first + 1, &state);
            let projection =
                scan::backward(&context, &tape.inputs[first + 1], &tape.projections[block], links);
            let normal =
                pass.through(first, &projection) + context.slice(s![.., ..self.dimensions.state]);
            state += &denormalize(normal, &tape.inputs[first], &tape.scales[block]);
        }
        pass.through_perceptron(0, &state);
    }
}

/// Two layers embed the features, and each block has three.
fn first_layer_of(block: usize) -> usize {
    2 + 3 * block
}

struct Backward<'a> {
    layers: &'a [Matrix],
    inputs: &'a [Matrix],
    gradient: &'a mut [Matrix],
}

impl Backward<'_> {
    /// Adds to a layer's gradient, and takes the error at its outputs to its inputs.
    fn through(&mut self, layer: usize, error: &Matrix) -> Matrix {
        let input = &self.inputs[layer];
        let gradient = self.gradient[layer].view_mut();
        let (mut weights, mut bias) = gradient.split_at(Axis(0), input.ncols());
        general_mat_mul(1.0, &input.t(), error, 1.0, &mut weights);
        for row in error.rows() {
            bias.row_mut(0).scaled_add(1.0, &row);
        }
        if layer == 0 {
            // Nothing needs the error at the features.
            return Matrix::default((0, 0));
        }
        row_major(error.dot(&self.layers[layer].slice(s![..-1, ..]).t()))
    }

    fn through_perceptron(&mut self, first: usize, error: &Matrix) -> Matrix {
        let mut hidden = self.through(first + 1, error);
        hidden.zip_mut_with(&self.inputs[first + 1], |error, &active| {
            *error = if active > 0.0 { *error } else { 0.0 }
        });
        self.through(first, &hidden)
    }
}

fn affine(input: ArrayView2<f32>, layer: &Matrix) -> Matrix {
    let bias = layer.row(layer.nrows() - 1).to_vec();
    let mut output =
        Matrix::from_shape_vec((input.nrows(), bias.len()), bias.repeat(input.nrows()))
            .unwrap_or_default();
    general_mat_mul(1.0, &input, &layer.slice(s![..-1, ..]), 1.0, &mut output);
    output
}

fn row_major(matrix: Matrix) -> Matrix {
    if matrix.is_standard_layout() { matrix } else { matrix.as_standard_layout().into_owned() }
}

fn relu(matrix: Matrix) -> Matrix {
    matrix.mapv_into(|value| if value > 0.0 { value } else { 0.0 })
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

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    const SMALL: Dimensions =
        Dimensions { inputs: 3, state: 4, hidden: 5, slots: 0, blocks: 0, outputs: 1 };

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(3);
        let shape = Dimensions { inputs: 3, state: 6, hidden: 8, slots: 2, blocks: 2, outputs: 2 };
        let network = Network::new(shape, rng);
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
        let network = Network::new(SMALL, rng);
        let text = serde_json::to_string(&network).unwrap();
        assert_eq!(serde_json::from_str::<Network>(&text).unwrap(), network);
        let damaged = text.replace("\"hidden\":5", "\"hidden\":6");
        assert!(serde_json::from_str::<Network>(&damaged).is_err());
    }

    #[test]
    fn a_blend_lies_between_networks_of_one_shape() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(3);
        let [a, b] = [(); 2].map(|()| Network::new(SMALL, rng));
        let weight = |network: &Network| network.layers[1][[2, 3]];
        let blend = a.blended(&b, 0.25).unwrap();
        assert_eq!(weight(&blend), 0.75 * weight(&a) + 0.25 * weight(&b));
        assert_eq!(a.blended(&Network::new(Dimensions { hidden: 6, ..SMALL }, rng), 0.5), None);
    }
}
