//! What training learns: the three kinds of network, and their sizes.

use serde::{Deserialize, Serialize};

use super::network::{Dimensions, Network};
use super::{features, graph, lattice, logits, spaces};

pub(super) const SPACES: Dimensions =
    Dimensions { inputs: spaces::FEATURES, state: 24, hidden: 40, slots: 0, blocks: 0, outputs: 1 };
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

/// The odds of several networks are averaged, since each errs differently on unfamiliar pages.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Networks {
    pub spaces: Network,
    pub phrases: Vec<Network>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub grids: Vec<Network>,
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
        }
    }

    pub(super) fn fit_the_features(&self) -> bool {
        self.spaces.fits(SPACES) && all_fit(&self.phrases, PHRASES) && all_fit(&self.grids, GRID)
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
        })
    }
}

/// False if there are none.
pub(super) fn all_fit(networks: &[Network], dimensions: Dimensions) -> bool {
    !networks.is_empty() && networks.iter().all(|network| network.fits(dimensions))
}
