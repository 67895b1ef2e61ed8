//! A network in a model file: its dimensions, and its weights as base64 of little-endian `f32`s.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::encoding::Matrix;
use super::layers::{Dimensions, Network};

const MAX_DIMENSION: usize = 4096;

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
