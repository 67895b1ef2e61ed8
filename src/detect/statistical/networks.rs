//! What training learns: the four kinds of network, and their sizes.

use serde::{Deserialize, Serialize};

use super::calibration::Calibration;
use super::network::{Dimensions, Network};
use super::{breaks, features, graph, lattice, logits, spaces};
use crate::error::{Error, Result};
use crate::neural::tensors::Tensors;

pub(super) const SPACES: Dimensions =
    Dimensions { inputs: spaces::FEATURES, state: 32, hidden: 64, slots: 0, blocks: 0, outputs: 1 };
pub(super) const PHRASES: Dimensions = Dimensions {
    inputs: features::FEATURES,
    state: 64,
    hidden: 112,
    slots: graph::SLOTS,
    blocks: 4,
    outputs: logits::OUTPUTS,
};
pub(super) const GRID: Dimensions = Dimensions {
    inputs: lattice::FEATURES,
    state: 56,
    hidden: 96,
    slots: lattice::NEIGHBORS,
    blocks: 3,
    outputs: lattice::OUTPUTS,
};
pub(super) const BREAKS: Dimensions = Dimensions {
    inputs: breaks::FEATURES,
    state: 24,
    hidden: 40,
    slots: 0,
    blocks: 0,
    outputs: breaks::OUTPUTS,
};

/// The odds of several networks are averaged, since each errs differently on unfamiliar pages.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Networks {
    pub spaces: Network,
    pub phrases: Vec<Network>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub grids: Vec<Network>,
    /// These two are learned only from many pages.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub breaks: Option<Network>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub calibration: Option<Calibration>,
}

impl Networks {
    /// Those of the second version of the features get no weight on the later ones, and so keep their results.
    pub(super) fn widened(self) -> Self {
        let earlier = |inputs, now: Dimensions| Dimensions { inputs, ..now };
        let graph = Dimensions { outputs: logits::SECOND_VERSION, ..PHRASES };
        let is_second_version = self.spaces.fits(earlier(spaces::SECOND_VERSION, SPACES))
            && all_fit(&self.phrases, earlier(features::SECOND_VERSION, graph))
            && all_fit(&self.grids, earlier(lattice::SECOND_VERSION, GRID));
        if !is_second_version {
            return self;
        }
        let each = |networks: Vec<Network>, now: Dimensions| {
            networks.into_iter().map(|network| network.widened(now)).collect()
        };
        Self {
            spaces: self.spaces.widened(SPACES),
            phrases: each(self.phrases, PHRASES),
            grids: each(self.grids, GRID),
            ..self
        }
    }

    pub(super) fn fit_the_features(&self) -> bool {
        self.spaces.fits(SPACES)
            && all_fit(&self.phrases, PHRASES)
            && all_fit(&self.grids, GRID)
            && self.breaks.iter().all(|network| network.fits(BREAKS))
    }

    /// They are named as `spaces.0.3` is: by the kind of network, its number, and that of the layer.
    pub(super) fn to_tensors(&self) -> Tensors {
        let kinds = [
            ("spaces", std::slice::from_ref(&self.spaces)),
            ("phrases", &self.phrases),
            ("grids", &self.grids),
            ("breaks", self.breaks.as_slice()),
        ];
        let mut tensors = Tensors::new();
        for (kind, networks) in kinds {
            for (number, network) in networks.iter().enumerate() {
                network.add_to(&mut tensors, &format!("{kind}.{number}"));
            }
        }
        if let Some(Calibration(rates)) = &self.calibration {
            tensors.insert("calibration".into(), ndarray::arr2(&[*rates]));
        }
        tensors
    }

    pub(super) fn of_tensors(mut tensors: Tensors) -> Result<Self> {
        let mut take = |kind: &str| {
            let network = |number| Network::take_from(&mut tensors, &format!("{kind}.{number}"));
            Vec::from_iter((0..).map_while(network))
        };
        let [mut spaces, phrases, grids, mut breaks] =
            ["spaces", "phrases", "grids", "breaks"].map(&mut take);
        let rates = tensors.get("calibration").and_then(|rates| rates.as_slice()?.try_into().ok());
        let calibration = rates.map(Calibration);
        tensors.retain(|name, _| name != "calibration" || calibration.is_none());
        let damaged = |name: &str| {
            Error::new(format!("the weights `{name}` are damaged"))
                .hint("restore the file or train again")
        };
        if let Some(name) = tensors.keys().next() {
            return Err(damaged(name));
        }
        let spaces = spaces.pop().ok_or_else(|| damaged("spaces"))?;
        Ok(Self { spaces, phrases, grids, breaks: breaks.pop(), calibration })
    }

    /// Each weight moved by `share` of the way to `other`'s. `None` unless their networks are alike
    /// in number and size.
    pub(super) fn mixed(&self, other: &Self, share: f32) -> Option<Self> {
        let each = |own: &[Network], others: &[Network]| {
            let pairs = (own.len() == others.len()).then(|| own.iter().zip(others))?;
            pairs.map(|(own, other)| own.blended(other, share)).collect::<Option<Vec<_>>>()
        };
        Some(Self {
            spaces: self.spaces.blended(&other.spaces, share)?,
            phrases: each(&self.phrases, &other.phrases)?,
            grids: each(&self.grids, &other.grids)?,
            breaks: self.breaks.clone(),
            calibration: self.calibration.clone(),
        })
    }
}

/// False if there are none.
pub(super) fn all_fit(networks: &[Network], dimensions: Dimensions) -> bool {
    !networks.is_empty() && networks.iter().all(|network| network.fits(dimensions))
}
