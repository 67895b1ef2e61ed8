//! The pixel model and its file.

use std::fmt::{self, Debug, Formatter};
use std::path::Path;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};

use super::network::{Network, Shape};
use super::outputs::{VERSION, layout, pose};
use crate::error::{AtPath, Error, Result};
use crate::files::parse_json;
use crate::neural::tensors::{self, Tensors};

static BUILT_IN: LazyLock<PixelModel> = LazyLock::new(|| {
    PixelModel::parse(include_bytes!("../../params/pixels.safetensors"))
        .expect("the built-in pixel model is sound")
});

pub(super) struct Networks {
    pub pose: Network,
    pub layout: Network,
}

/// The networks that read images. By default, those that ship with tablesmith.
#[derive(Clone, Default)]
pub struct PixelModel(Option<Arc<Networks>>);

/// What its file says of itself.
#[derive(Serialize, Deserialize)]
struct Head {
    /// The version of the networks. A detector's file has none.
    pixels: Option<u32>,
}

impl PixelModel {
    pub(super) fn new(networks: Networks) -> Self {
        Self(Some(Arc::new(networks)))
    }

    pub(super) fn networks(&self) -> &Networks {
        self.0.as_deref().unwrap_or_else(|| BUILT_IN.networks())
    }

    /// Reads a file that `train --pixels` has written.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::parse(&std::fs::read(path).at_path(path)?).map_err(|error| error.in_file(path))
    }

    fn parse(bytes: &[u8]) -> Result<Self> {
        let other_file = || {
            Error::usage("is no pixel model")
                .hint("give a file from `train --pixels`; a detector is given with --model")
        };
        if !tensors::is_safetensors(bytes) {
            return Err(other_file());
        }
        let (head, mut tensors) = tensors::read(bytes)?;
        let version = parse_json::<Head>(&head)?.pixels.ok_or_else(other_file)?;
        if version != VERSION {
            return Err(Error::new(format!("is a pixel model of version {version}"))
                .hint("upgrade tablesmith"));
        }
        let pose = take_network(&mut tensors, "pose", pose::SHAPE)?;
        let layout = take_network(&mut tensors, "layout", layout::SHAPE)?;
        Ok(Self::new(Networks { pose, layout }))
    }

    /// As a safetensors file.
    pub(crate) fn to_bytes(&self) -> Result<Vec<u8>> {
        let Networks { pose, layout } = self.networks();
        let mut tensors = Tensors::new();
        for (name, network) in [("pose", pose), ("layout", layout)] {
            for (number, layer) in network.layers.iter().enumerate() {
                tensors.insert(format!("{name}.{number}"), layer.clone());
            }
        }
        let head = serde_json::to_string(&Head { pixels: Some(VERSION) }).map_err(Error::new)?;
        tensors::write(head, &tensors)
    }
}

impl Debug for PixelModel {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        formatter.debug_struct("PixelModel").finish_non_exhaustive()
    }
}

fn take_network(tensors: &mut Tensors, name: &str, shape: Shape) -> Result<Network> {
    let mut layers = Vec::new();
    for (number, size) in shape.layers().into_iter().enumerate() {
        let name = format!("{name}.{number}");
        let layer = tensors.remove(&name).filter(|layer| layer.dim() == size);
        layers.push(layer.ok_or_else(|| {
            Error::new(format!("is damaged: `{name}` is missing or of the wrong size"))
                .hint("restore the file or train again")
        })?);
    }
    Ok(Network { shape, layers })
}
