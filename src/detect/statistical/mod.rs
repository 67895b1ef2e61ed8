//! The `statistical` method. It keeps Wang's frame (candidates, a page-probability optimiser,
//! decomposition) and takes every probability from three small networks.
//!
//! 1. The space network joins words into `phrases`.
//! 2. The graph network gives the `logits` of each phrase and each pair of neighbours.
//! 3. Phrases that are likely in tables are grouped into `candidates`.
//! 4. The `optimiser` tries regions. The grid network scores a `lattice` of lines over each.
//! 5. What it keeps becomes the page's `tables`.
//!
//! All lengths are in text heights.

mod analysis;
mod axis;
mod candidates;
mod captions;
mod cuts;
mod explain;
mod features;
mod first_version;
mod form;
mod frame;
mod graph;
mod lattice;
mod layout;
mod logits;
mod medium;
mod network;
mod networks;
mod optimiser;
mod parameters;
mod phrases;
mod record;
mod region;
mod roles;
mod separators;
mod spaces;
mod style;
mod tables;
mod training;
mod wording;

use std::any::Any;
use std::sync::Arc;

use serde::Deserialize;

use super::Settings;
use super::definition::{
    Definition, Kind, Learned, Learning, Picture, StageCache, Stages, Training,
};
use crate::error::Result;
use crate::files::parse_json;
use crate::page::{Page, Table};
use analysis::Analysis;
use first_version::FirstVersion;
use logits::Logits;
use networks::Networks;
use optimiser::{Lattices, Search};
use parameters::{PARAMETERS, Values};

/// The version of the features that new models are trained on.
const FEATURES: u32 = 3;

pub(super) const DEFINITION: Definition = Definition {
    parameters: PARAMETERS,
    kind: Kind::Learns(Learning {
        features: FEATURES,
        parse: |json| Ok(parse_json::<Opened>(json)?.0),
        train: |run| match run.initial {
            Some(initial) => initial.fine_tuned(run),
            None => Ok(Arc::new(training::train(run, None)?)),
        },
        fine_tunes: true,
    }),
};

/// A stored model. Its version is told here, from its shape, and nowhere else.
#[derive(Deserialize)]
#[serde(try_from = "Networks")]
struct Opened(Arc<dyn Learned>);

impl TryFrom<Networks> for Opened {
    type Error = &'static str;

    fn try_from(networks: Networks) -> Result<Self, Self::Error> {
        let networks = networks.widened();
        if networks.fit_the_features() {
            return Ok(Self(Arc::new(networks)));
        }
        let first_version = FirstVersion::of(networks).ok_or(
            "the networks do not fit this method's features; restore the file or train again",
        )?;
        Ok(Self(Arc::new(first_version)))
    }
}

/// The costly work on one page, which no tuning parameter affects.
struct Cached {
    analysis: Analysis,
    lattices: Lattices,
}

impl Stages for Cached {}

impl Cached {
    fn new(page: &Page, networks: &Networks) -> Self {
        let mut analysis = Analysis::new(page, &networks.spaces, &networks.phrases);
        if let Some(phrases) = cuts::cut_at_column_gaps(&analysis.layout, &analysis.logits) {
            analysis.logits = Logits::new(&analysis.layout, phrases, &networks.phrases);
        }
        Self { analysis, lattices: Lattices::default() }
    }
}

impl Learned for Networks {
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table> {
        let Cached { analysis, lattices } = cache.get_or_insert_with(|| Cached::new(page, self));
        let values = Values::new(settings);
        let search = Search::new(&analysis.layout, &analysis.logits, &self.grids, values, lattices);
        let found = optimiser::optimise(search, &mut |_| {});
        tables::records(page, analysis, found, values)
    }

    fn decompose(&self, crop: &Page, settings: &Settings) -> Option<Table> {
        let Cached { analysis, lattices } = &mut Cached::new(crop, self);
        let values = Values::new(settings);
        let search = Search::new(&analysis.layout, &analysis.logits, &self.grids, values, lattices);
        tables::record_of_crop(crop, analysis, &search.into_one_table()?, values)
    }

    fn explain(&self, page: &Page, settings: &Settings) -> Vec<Picture> {
        let Cached { analysis, lattices } = &mut Cached::new(page, self);
        let values = Values::new(settings);
        let search = Search::new(&analysis.layout, &analysis.logits, &self.grids, values, lattices);
        let found = optimiser::optimise(search, &mut |_| {});
        let of_search = explain::optimiser_pictures(&found, values);
        let tables = tables::records(page, analysis, found, values);
        explain::pictures(page, analysis, values, of_search, &tables)
    }

    fn features(&self) -> u32 {
        FEATURES
    }

    fn fine_tuned(&self, run: Training) -> Result<Arc<dyn Learned>> {
        Ok(Arc::new(training::train(run, Some(self))?))
    }

    fn blended(&self, other: &dyn Learned, share: f32) -> Option<Arc<dyn Learned>> {
        Some(Arc::new(self.mixed((other as &dyn Any).downcast_ref()?, share)?))
    }

    fn to_json(&self) -> serde_json::Result<String> {
        serde_json::to_string(self)
    }
}

#[cfg(test)]
mod tests;
