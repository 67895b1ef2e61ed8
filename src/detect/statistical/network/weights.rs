//! A network in a model file. Among tensors it is a matrix for each layer. In JSON it is its
//! dimensions, and its weights as base64 of little-endian `f32`s.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::encoding::Matrix;
use super::layers::{Dimensions, Network};
use super::scan::MESSAGE;
use crate::neural::tensors::Tensors;

const MAX_DIMENSION: usize = 4096;

impl Network {
    /// Rounds each weight to the nearest 16-bit number.
    pub(crate) fn round_to_half(&mut self) {
        crate::neural::round_to_half(&mut self.layers);
    }

    pub(crate) fn add_to(&self, tensors: &mut Tensors, name: &str) {
        for (number, layer) in self.layers.iter().enumerate() {
            tensors.insert(format!("{name}.{number}"), layer.clone());
        }
    }

    /// Takes its layers out of `tensors`. Unless they make a network, it leaves them and gives `None`.
    pub(crate) fn take_from(tensors: &mut Tensors, name: &str) -> Option<Self> {
        let names = (0..).map(|number| format!("{name}.{number}"));
        let names = Vec::from_iter(names.take_while(|name| tensors.contains_key(name)));
        // A layer's last row is its bias.
        let size =
            |name: &String| Some((tensors[name].nrows().checked_sub(1)?, tensors[name].ncols()));
        let sizes: Vec<(usize, usize)> = names.iter().map(size).collect::<Option<_>>()?;
        let [(inputs, hidden), (_, state), ref in_blocks @ .., _, (_, outputs)] = sizes[..] else {
            return None;
        };
        let slots = in_blocks.first().map_or(0, |(_, projected)| projected / (2 * MESSAGE));
        let dimensions =
            Dimensions { inputs, state, hidden, slots, blocks: in_blocks.len() / 3, outputs };
        (dimensions.layers() == sizes && state > 0 && hidden > 0).then(|| Self {
            dimensions,
            layers: names.iter().filter_map(|name| tensors.remove(name)).collect(),
        })
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    #[serde(flatten)]
    dimensions: Dimensions,
    weights: String,
}

impl Serialize for Network {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let bytes: Vec<u8> =
            self.layers.iter().flatten().flat_map(|weight| weight.to_le_bytes()).collect();
        let weights = BASE64_STANDARD.encode(bytes);
        Stored { dimensions: self.dimensions, weights }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Network {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        decode(Stored::deserialize(deserializer)?).ok_or_else(|| {
            Error::custom("the network's weights are damaged; restore the file or train again")
        })
    }
}

fn decode(Stored { dimensions, weights }: Stored) -> Option<Network> {
    let Dimensions { inputs, state, hidden, slots, blocks, outputs } = dimensions;
    let sizes = [inputs, state, hidden, slots, blocks, outputs];
    if sizes.iter().any(|&size| size > MAX_DIMENSION) || state == 0 || hidden == 0 {
        return None;
    }
    let bytes = BASE64_STANDARD.decode(weights).ok()?;
    let values = bytes.as_chunks().0.iter().map(|bytes| f32::from_le_bytes(*bytes));
    let mut values = values.take_while(|weight| weight.is_finite());
    let mut layers = Vec::new();
    for (inputs, outputs) in dimensions.layers() {
        let weights = values.by_ref().take((inputs + 1) * outputs).collect();
        layers.push(Matrix::from_shape_vec((inputs + 1, outputs), weights).ok()?);
    }
    values.next().is_none().then_some(Network { dimensions, layers })
}
