//! The `statistical` method. It keeps Wang's frame (candidates, a page-probability optimiser,
//! decomposition) and takes every probability from three small networks.
//!
//! 1. The space network joins words into `phrases`.
//! 2. The graph network gives the `logits` of each phrase and each pair of neighbours.
//! 3. Phrases that are likely in tables are grouped into `candidates`.
//! 4. The `optimiser` tries regions. The grid network scores a `lattice` of lines over each.
//! 5. What it keeps becomes the page's `tables`.
//!
//! A fourth network judges page `breaks`. All lengths are in text heights.

mod analysis;
mod axis;
mod breaks;
mod calibration;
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
mod ruled_grids;
mod search;
mod separators;
mod slants;
mod spaces;
mod style;
mod tables;
mod training;
mod wording;

use std::any::Any;
use std::sync::Arc;

use super::Settings;
use super::definition::{Definition, Kind, Learned, Learning, Picture, StageCache, Training};
use super::joins::{PageBreak, Verdict};
use crate::error::{Error, Result};
use crate::files::parse_json;
use crate::neural::tensors::Tensors;
use crate::page::{Page, Table};
use first_version::FirstVersion;
use networks::Networks;
use parameters::{PARAMETERS, Values};
use search::Cached;

/// The version of the features that new models are trained on.
const FEATURES: u32 = 3;

pub(super) const DEFINITION: Definition = Definition {
    parameters: PARAMETERS,
    kind: Kind::Learns(Learning {
        features: FEATURES,
        parse: |json| opened(parse_json(json)?),
        of_tensors: Some(|tensors| opened(Networks::of_tensors(tensors)?)),
        train: |run| match run.initial {
            Some(initial) => initial.fine_tuned(run),
            None => Ok(Arc::new(training::train(run, None)?)),
        },
        fine_tunes: true,
    }),
};

/// A stored model. Its version is told here, from its shape, and nowhere else.
fn opened(networks: Networks) -> Result<Arc<dyn Learned>> {
    let networks = networks.widened();
    if networks.fit_the_features() {
        return Ok(Arc::new(networks));
    }
    let first_version = FirstVersion::of(networks).ok_or_else(|| {
        Error::new("the networks do not fit this method's features")
            .hint("restore the file or train again")
    })?;
    Ok(Arc::new(first_version))
}

impl Learned for Networks {
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table> {
        let cached = cache.get_or_insert_with(|| Cached::new(page, self));
        let values = Values::new(settings);
        let found = cached.find(self, values);
        tables::records(page, &cached.analysis, found, values, self.calibration.as_ref())
    }

    fn decompose(&self, crop: &Page, settings: &Settings) -> Option<Table> {
        let mut cached = Cached::new(crop, self);
        let values = Values::new(settings);
        let table = cached.search(self, values).into_one_table()?;
        tables::record_of_crop(crop, &cached.analysis, &table, values, self.calibration.as_ref())
    }

    fn judge_break(&self, at: &PageBreak) -> Option<Verdict> {
        Some(breaks::judge(self.breaks.as_ref()?, at))
    }

    fn explain(&self, page: &Page, settings: &Settings) -> Vec<Picture> {
        let mut cached = Cached::new(page, self);
        let values = Values::new(settings);
        let found = cached.find(self, values);
        let of_search = explain::optimiser_pictures(&found, values);
        let tables = tables::records(page, &cached.analysis, found, values, None);
        explain::pictures(page, &cached.analysis, values, of_search, &tables)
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

    fn tensors(&self) -> Option<Tensors> {
        Some(self.to_tensors())
    }
}

#[cfg(test)]
mod tests;
