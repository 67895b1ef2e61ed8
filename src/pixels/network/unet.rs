//! The layers, and the passes forward and backward through them.
//!
//! Each level has half the resolution of the last. On the way down it is a residual block. On the way up,
//! what the level below has found is added to that, and passes through one more layer.

use rand::Rng;
use rand_distr::{Distribution, StandardNormal};

use super::convolution::{add_gradient, convolve, pass_back};
use super::feature_map::FeatureMap;
use crate::neural::Matrix;

pub(crate) const INPUTS: usize = 8;
pub(crate) const OUTPUTS: usize = 16;
/// The fewest channels from which all the outputs can be read.
const LEAST_LAST_WIDTH: usize = 2 * OUTPUTS;
/// The variance of a new layer's outputs over that of its inputs, by itself (He and others, 2015) and
/// where they are added to others.
const GAIN: f32 = 2.0;
const ADDED_GAIN: f32 = 0.4;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    /// The channels of each level. They are multiples of 16.
    pub widths: &'static [usize],
    /// The level that answers.
    pub output_level: usize,
}

/// Each step makes a map from the one before it.
#[derive(Clone, Copy)]
enum Step {
    /// With a layer of this many rows and columns. Its result is added to the map `onto`, if given.
    Convolve {
        layer: (usize, usize),
        onto: Option<usize>,
        is_rectified: bool,
    },
    SpaceToDepth,
    /// Its result is added to the map `onto`.
    DepthToSpace {
        onto: usize,
    },
}

impl Shape {
    /// The width and height of an input must be multiples of this.
    pub(crate) const fn granule(self) -> usize {
        1 << (self.widths.len() - 1)
    }

    /// Map 0 is the input, and map n + 1 the result of step n.
    fn steps(self) -> Vec<Step> {
        let convolution = |side: usize, from: usize, to, onto, is_rectified| Step::Convolve {
            layer: (side * side * from + 1, to),
            onto,
            is_rectified,
        };
        let widths = self.widths;
        let mut steps = vec![
            convolution(3, INPUTS, widths[0], None, true),
            convolution(3, widths[0], widths[0], None, true),
        ];
        let mut skips = vec![steps.len()];
        for level in 1..widths.len() {
            let width = widths[level];
            steps.push(Step::SpaceToDepth);
            steps.push(convolution(1, 4 * widths[level - 1], width, None, true));
            let start = steps.len();
            steps.push(convolution(3, width, width, None, true));
            steps.push(convolution(3, width, width, Some(start), true));
            skips.push(steps.len());
        }
        let mut channels = widths[widths.len() - 1];
        for level in (self.output_level..widths.len() - 1).rev() {
            let width = widths[level];
            steps.push(convolution(1, channels, 4 * width, None, false));
            steps.push(Step::DepthToSpace { onto: skips[level] });
            channels = width.max(LEAST_LAST_WIDTH);
            steps.push(convolution(3, width, channels, None, true));
        }
        steps.push(convolution(1, channels, OUTPUTS, None, false));
        steps
    }

    /// The rows and columns of each layer.
    pub(crate) fn layers(self) -> Vec<(usize, usize)> {
        let size = |step| match step {
            Step::Convolve { layer, .. } => Some(layer),
            _ => None,
        };
        self.steps().into_iter().filter_map(size).collect()
    }
}

impl Step {
    fn onto(self) -> Option<usize> {
        match self {
            Self::Convolve { onto, .. } => onto,
            Self::SpaceToDepth => None,
            Self::DepthToSpace { onto } => Some(onto),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Network {
    pub shape: Shape,
    /// Of the sizes that the shape gives.
    pub layers: Vec<Matrix>,
}

impl Network {
    pub(crate) fn new(shape: Shape, rng: &mut impl Rng) -> Self {
        let mut layers = Vec::new();
        for step in shape.steps() {
            let Step::Convolve { layer: (rows, columns), onto, is_rectified } = step else {
                continue;
            };
            let gain = if onto.is_none() && is_rectified { GAIN } else { ADDED_GAIN };
            let deviation = (gain / rows as f32).sqrt();
            let mut layer = Matrix::from_shape_simple_fn((rows, columns), || {
                deviation * Distribution::<f32>::sample(&StandardNormal, rng)
            });
            layer.row_mut(rows - 1).fill(0.0);
            layers.push(layer);
        }
        Self { shape, layers }
    }

    pub(crate) fn predict(&self, input: FeatureMap) -> FeatureMap {
        self.forward(input, false).pop().expect("the last map is kept")
    }

    /// Adds to `gradient` that of the loss on `input`. `error_of` gives the loss's gradient for an output.
    pub(crate) fn learn(
        &self,
        input: FeatureMap,
        error_of: impl FnOnce(&FeatureMap) -> FeatureMap,
        gradient: &mut [Matrix],
    ) {
        let maps = self.forward(input, true);
        let mut error = error_of(&maps[maps.len() - 1]);
        // The errors that have reached a map by way of the steps that add onto it.
        let mut shortcuts: Vec<Option<FeatureMap>> = vec![None; maps.len()];
        let mut layer = self.layers.len();
        for (index, step) in self.shape.steps().into_iter().enumerate().rev() {
            if let Some(shortcut) = shortcuts[index + 1].take() {
                error.add(&shortcut);
            }
            if let Step::Convolve { is_rectified: true, .. } = step {
                for (error, output) in error.values.iter_mut().zip(&maps[index + 1].values) {
                    *error = if *output > 0.0 { *error } else { 0.0 };
                }
            }
            let input = &maps[index];
            let input_error = match step {
                Step::Convolve { .. } => {
                    layer -= 1;
                    add_gradient(input, &error, &mut gradient[layer]);
                    if index == 0 {
                        return;
                    }
                    let mut input_error = FeatureMap::zeros(input.size(), input.channels);
                    pass_back(&error, &self.layers[layer], &mut input_error);
                    input_error
                }
                Step::SpaceToDepth => error.depth_to_space(),
                Step::DepthToSpace { .. } => error.space_to_depth(),
            };
            let output_error = std::mem::replace(&mut error, input_error);
            if let Some(onto) = step.onto() {
                shortcuts[onto] = Some(output_error);
            }
        }
    }

    /// The input and the result of each step. Unless it `keeps_all`, maps are emptied once they have served.
    fn forward(&self, input: FeatureMap, keeps_all: bool) -> Vec<FeatureMap> {
        let steps = self.shape.steps();
        let mut layers = self.layers.iter();
        let mut maps = vec![input];
        for (index, step) in steps.iter().enumerate() {
            let input = &maps[index];
            let output = match *step {
                Step::Convolve { layer: (_, channels), onto, is_rectified } => {
                    let mut output = match onto {
                        Some(onto) => maps[onto].clone(),
                        None => FeatureMap::zeros(input.size(), channels),
                    };
                    let layer = layers.next().expect("each convolution has a layer");
                    convolve(input, layer, &mut output, is_rectified);
                    output
                }
                Step::SpaceToDepth => input.space_to_depth(),
                Step::DepthToSpace { onto } => {
                    let mut output = input.depth_to_space();
                    output.add(&maps[onto]);
                    output
                }
            };
            for (number, map) in maps.iter_mut().enumerate().filter(|_| !keeps_all) {
                if steps[index + 1..].iter().all(|later| later.onto() != Some(number)) {
                    map.values = Vec::new();
                }
            }
            maps.push(output);
        }
        maps
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::neural::zeros_like;

    #[test]
    fn the_gradient_of_each_layer_is_the_slope_of_the_loss() {
        let rng = &mut ChaCha8Rng::seed_from_u64(1);
        let network = Network::new(Shape { widths: &[16, 32, 16], output_level: 0 }, rng);
        let mut input = FeatureMap::zeros([12, 8], INPUTS);
        for y in 0..input.height {
            input.row_mut(y).fill_with(|| rng.random_range(-1.0..1.0));
        }
        let loss = |network: &Network| {
            let output = network.predict(input.clone());
            output.values.iter().map(|&value| f64::from(value).powi(2) / 2.0).sum::<f64>()
        };
        let mut gradient = zeros_like(&network.layers);
        network.learn(input.clone(), FeatureMap::clone, &mut gradient);
        for (layer, gradient) in gradient.iter().enumerate() {
            let length = gradient.iter().map(|it| it * it).sum::<f32>().sqrt();
            let [lower, higher] = [-1e-3, 1e-3].map(|step| {
                let mut moved = network.clone();
                moved.layers[layer].scaled_add(step / length, gradient);
                loss(&moved)
            });
            let slope = (higher - lower) as f32 / 2e-3;
            assert!((slope / length - 1.0).abs() < 0.02, "layer {layer}: {slope}, {length}");
        }
    }
}
