//! The methods by name, and their parameters.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Parameter, hu, shin, statistical, wang, wasserman};
use crate::error::{Error, Result};

/// A way to find tables.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Learned regions and cells, from words, rules and fills.
    Statistical,
    /// Blank blocks, refinement and a page-probability optimiser (Wang, Phillips and Haralick).
    Wang,
    /// Dynamic programming over lines (Hu, Kashi, Lopresti and Wilfong).
    Hu,
    /// Automata over consolidated word boxes (Wasserman and others).
    Wasserman,
    /// Clusters of words (Shin and Guerette).
    Shin,
}

impl Method {
    pub(crate) const ALL: [Self; 5] =
        [Self::Statistical, Self::Wang, Self::Hu, Self::Wasserman, Self::Shin];

    pub(crate) fn parameters(self) -> &'static [Parameter] {
        match self {
            Self::Statistical => statistical::PARAMETERS,
            Self::Wang => wang::PARAMETERS,
            Self::Hu => hu::PARAMETERS,
            Self::Wasserman => wasserman::PARAMETERS,
            Self::Shin => shin::PARAMETERS,
        }
    }

    pub(crate) fn parameter(self, name: &str) -> Result<&'static Parameter> {
        let all = self.parameters();
        all.iter().find(|parameter| parameter.name == name).ok_or_else(|| {
            let mut names: Vec<&str> = all.iter().map(|parameter| parameter.name).collect();
            names.sort_by_key(|known| strsim::levenshtein(known, name));
            Error::usage(format!("{self} has no parameter `{name}`"))
                .hint(format!("it has, nearest first: {}", names.join(", ")))
        })
    }

    /// Whether it has a learned part.
    pub(crate) fn learns(self) -> bool {
        matches!(self, Self::Statistical | Self::Wang)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Statistical => "statistical",
            Self::Wang => "wang",
            Self::Hu => "hu",
            Self::Wasserman => "wasserman",
            Self::Shin => "shin",
        })
    }
}
