//! The methods by name, and their parameters.

use serde::{Deserialize, Serialize};

use super::definition::{Definition, Kind, Learning};
use super::{Parameter, Settings};
use crate::error::{Error, Result};
use crate::registry::registry;

registry! {
    /// A way to find tables.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
    #[derive(strum::EnumString)]
    #[strum(ascii_case_insensitive)]
    #[serde(rename_all = "kebab-case")]
    #[non_exhaustive]
    pub enum Method: Definition {
        /// Learned regions and cells, from words, rules and fills.
        Statistical => super::statistical::DEFINITION,
        /// Blank blocks, refinement and a page-probability optimiser (Wang, Phillips and Haralick).
        Wang => super::wang::DEFINITION,
        /// Dynamic programming over lines (Hu, Kashi, Lopresti and Wilfong).
        Hu => super::hu::DEFINITION,
        /// Automata over consolidated word boxes (Wasserman and others).
        Wasserman => super::wasserman::DEFINITION,
        /// Clusters of words (Shin and Guerette).
        Shin => super::shin::DEFINITION,
    }
}

impl Method {
    /// Every method, in the order of the documentation.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub(crate) fn parameters(self) -> &'static [Parameter] {
        self.definition().parameters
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

    /// Refuses a name that the method does not declare, and a value outside its range.
    pub(crate) fn check(self, settings: &Settings) -> Result<()> {
        for (name, value) in settings {
            let parameter = self.parameter(name)?;
            if !(parameter.min..=parameter.max).contains(value) {
                return Err(Error::usage(format!("{name} cannot be {value}"))
                    .hint(format!("give a value from {} to {}", parameter.min, parameter.max)));
            }
        }
        Ok(())
    }

    /// How it learns, if it does.
    pub(crate) fn learning(self) -> Option<&'static Learning> {
        match &self.definition().kind {
            Kind::Fixed(_) => None,
            Kind::Learns(learning) => Some(learning),
        }
    }
}
