//! A network in a model file: its dimensions, and its weights as base64 of little-endian `f32`s.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::{Dimensions, Matrix, Network};

const MAX_DIMENSION: usize = 4096;

#[derive(Serialize, Deserialize)]
pub(super) struct Stored {
    #[serde(flatten)]
    dimensions: Dimensions,
    weights: String,
}

impl From<Network> for Stored {
    fn from(network: Network) -> Self {
        let bytes: Vec<u8> =
            network.layers.iter().flatten().flat_map(|weight| weight.to_le_bytes()).collect();
        Self { dimensions: network.dimensions, weights: BASE64_STANDARD.encode(bytes) }
    }
}

impl TryFrom<Stored> for Network {
    type Error = &'static str;

    fn try_from(Stored { dimensions, weights }: Stored) -> Result<Self, Self::Error> {
        const DAMAGED: &str = "the network's weights are damaged; restore the file or train again";
        let Dimensions { inputs, state, hidden, slots, blocks, outputs } = dimensions;
        if [inputs, state, hidden, slots, blocks, outputs].iter().any(|&size| size > MAX_DIMENSION)
            || state == 0
            || hidden == 0
        {
            return Err(DAMAGED);
        }
        let bytes = BASE64_STANDARD.decode(weights).map_err(|_| DAMAGED)?;
        let mut values = bytes
            .as_chunks()
            .0
            .iter()
            .map(|bytes| f32::from_le_bytes(*bytes))
            .take_while(|weight| weight.is_finite());
        let layer = |(inputs, outputs): (usize, usize)| {
            Matrix::from_shape_vec(
                (inputs + 1, outputs),
                values.by_ref().take((inputs + 1) * outputs).collect(),
            )
        };
        let layers = dimensions
            .layers()
            .into_iter()
            .map(layer)
            .collect::<Result<_, _>>()
            .map_err(|_| DAMAGED)?;
        if values.next().is_some() { Err(DAMAGED) } else { Ok(Self { dimensions, layers }) }
    }
}
