//! The `statistical` method. It keeps Wang's frame (candidates, a page-probability optimiser,
//! decomposition) and takes every probability from three small networks.
//!
//! Words → phrases → logits of phrases and their neighbours → candidates → the optimiser, which
//! judges a lattice of lines for each region that it tries → tables.

mod candidates;
mod cuts;
mod explain;
mod features;
mod first_version;
mod frame;
mod graph;
mod lattice;
mod layout;
mod logits;
mod medium;
mod network;
mod optimiser;
mod parameters;
mod phrases;
mod record;
mod region;
mod separators;
mod style;
mod tables;
mod training;
mod wording;

use std::any::Any;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Settings;
use super::definition::{self, Definition, Kind, Learning, Picture, StageCache, Stages};
use crate::files::parse_json;
use crate::page::{Page, Table};
use layout::{Layout, Marks};
use logits::Logits;
use medium::Medium;
use network::{Dimensions, Network};
use optimiser::{Lattices, Optimiser};
use parameters::{PARAMETERS, Values};

pub(super) const DEFINITION: Definition = Definition {
    parameters: PARAMETERS,
    kind: Kind::Learns(Learning {
        features: 2,
        parse: |json| Ok(Arc::new(parse_json::<Learned>(json)?)),
        train: |run| {
            let initial = run.initial.and_then(|initial| (initial as &dyn Any).downcast_ref());
            Ok(Arc::new(training::train(run.pages, initial, run.schedule, run.progress)?))
        },
        fine_tunes: true,
        explains: true,
    }),
};

const SPACES: Dimensions = Dimensions {
    inputs: phrases::SPACE_FEATURES,
    state: 24,
    hidden: 40,
    slots: 0,
    blocks: 0,
    outputs: 1,
};
const PHRASES: Dimensions = Dimensions {
    inputs: features::PHRASE_FEATURES,
    state: 64,
    hidden: 112,
    slots: graph::SLOTS,
    blocks: 4,
    outputs: logits::OUTPUTS,
};
const GRID: Dimensions = Dimensions {
    inputs: lattice::SLOT_FEATURES,
    state: 56,
    hidden: 96,
    slots: lattice::NEIGHBORS,
    blocks: 3,
    outputs: lattice::OUTPUTS,
};
/// Log-odds above which a space lies within a phrase. It is high because words that are wrongly
/// joined are never parted, while those wrongly parted can still be found to share a cell.
const JOIN_WORDS: f32 = 2.0;

/// What training learns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub(crate) struct Learned {
    spaces: Network,
    /// Never empty. Their odds are averaged, since each errs differently on unfamiliar pages.
    phrases: Vec<Network>,
    /// Likewise. Models of the first version have none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    grids: Vec<Network>,
}

#[derive(Deserialize)]
struct Unchecked {
    spaces: Network,
    phrases: Vec<Network>,
    #[serde(default)]
    grids: Vec<Network>,
}

impl TryFrom<Unchecked> for Learned {
    type Error = &'static str;

    fn try_from(Unchecked { spaces, phrases, grids }: Unchecked) -> Result<Self, Self::Error> {
        let ends = |it: Dimensions| (it.inputs, it.slots, it.outputs);
        let (of_spaces, of_phrases) = match grids.len() {
            1.. => (SPACES, PHRASES),
            0 => (
                Dimensions { inputs: phrases::FIRST_SPACE_FEATURES, ..SPACES },
                Dimensions {
                    inputs: features::FIRST_FEATURES,
                    outputs: logits::FIRST_OUTPUTS,
                    ..PHRASES
                },
            ),
        };
        let fits = ends(spaces.dimensions) == ends(of_spaces)
            && !phrases.is_empty()
            && phrases.iter().all(|network| ends(network.dimensions) == ends(of_phrases))
            && grids.iter().all(|network| ends(network.dimensions) == ends(GRID));
        fits.then_some(Self { spaces, phrases, grids }).ok_or(
            "the networks do not fit this method's features; restore the file or train again",
        )
    }
}

impl definition::Learned for Learned {
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table> {
        let Analysis { medium, layout, logits, lattices } =
            cache.get_or_insert_with(|| analyse(page, self));
        let (printed, values) = (medium.recast(page), Values::new(settings));
        let mut tables = match &self.grids[..] {
            networks @ [_, ..] => {
                let found =
                    Optimiser::new(layout, logits, networks, values, lattices).run(&mut |_| {});
                tables::records(&printed, layout, logits, found, values)
            }
            [] => first_version::find_tables(&printed, layout, logits, values),
        };
        tables.iter_mut().for_each(|table| medium.restore(table, page));
        tables
    }

    fn features(&self) -> u32 {
        if self.grids.is_empty() { 1 } else { 2 }
    }

    fn blended(
        &self,
        other: &dyn definition::Learned,
        share: f32,
    ) -> Option<Arc<dyn definition::Learned>> {
        let other: &Self = (other as &dyn Any).downcast_ref()?;
        let each = |own: &[Network], others: &[Network]| -> Option<Vec<Network>> {
            let pairs = (own.len() == others.len()).then(|| own.iter().zip(others))?;
            pairs.map(|(own, other)| own.blended(other, share)).collect()
        };
        Some(Arc::new(Self {
            spaces: self.spaces.blended(&other.spaces, share)?,
            phrases: each(&self.phrases, &other.phrases)?,
            grids: each(&self.grids, &other.grids)?,
        }))
    }

    fn explain(&self, page: &Page, settings: &Settings) -> Vec<Picture> {
        explain::explain(page, self, settings)
    }

    fn to_json(&self) -> serde_json::Result<String> {
        serde_json::to_string(self)
    }
}

/// The costly stage, which no tuning parameter affects.
pub(crate) struct Analysis {
    medium: Medium,
    layout: Layout,
    logits: Logits,
    lattices: Lattices,
}

impl Stages for Analysis {
    fn forget_from(&mut self, _: u8) {}
}

fn analyse(page: &Page, learned: &Learned) -> Analysis {
    let medium = Medium::of(page);
    let layout = Layout::new(&Marks::of(&medium.recast(page)));
    let phrases = phrases::find_phrases(&layout, &learned.spaces, JOIN_WORDS);
    let mut logits = Logits::new(&layout, phrases, &learned.phrases);
    // Models of the first version keep the results that they gave.
    if let Some(phrases) =
        cuts::cut_at_column_gaps(&layout, &logits).filter(|_| !learned.grids.is_empty())
    {
        logits = Logits::new(&layout, phrases, &learned.phrases);
    }
    Analysis { medium, layout, logits, lattices: Lattices::default() }
}

#[cfg(test)]
mod tests;
