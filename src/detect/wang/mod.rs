//! Wang, Phillips and Haralick, "Table structure understanding and its performance evaluation"
//! (2004), §4. One file per stage; all lengths are in text heights.

mod candidates;
mod columns;
mod decompose;
mod explain;
mod features;
mod layout;
mod lines;
mod lookup;
mod optimise;
mod parameters;
mod stages;
#[cfg(test)]
mod tests;
mod train;

use std::sync::Arc;

use super::Settings;
use super::definition::{Definition, Kind, Learned, Learning, Picture, StageCache};
use crate::files::parse_json;
use crate::page::{Page, Rect, Table};
use lookup::Lookups;
use parameters::Values;
use stages::{Stages, find_tables};

pub(super) const DEFINITION: Definition = Definition {
    parameters: parameters::PARAMETERS,
    kind: Kind::Learns(Learning {
        features: 1,
        parse: |json| {
            let learned: Lookups = parse_json(json)?;
            learned.check()?;
            Ok(Arc::new(learned))
        },
        of_tensors: None,
        train: |run| Ok(Arc::new(train::train(run.pages, run.settings, run.schedule.seed)?)),
        fine_tunes: false,
    }),
};

impl Learned for Lookups {
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table> {
        find_tables(page, self, settings, cache.get_or_insert_with(Stages::default))
    }

    fn to_json(&self) -> serde_json::Result<String> {
        serde_json::to_string(self)
    }

    fn explain(&self, page: &Page, settings: &Settings) -> Vec<Picture> {
        explain::explain(page, self, settings)
    }
}

/// The cells of the table that fills `bounds` (§4.5), for methods that find only boxes.
pub(crate) fn decompose(page: &Page, bounds: Rect) -> Table {
    let words = page.words_in(&bounds);
    let lines = lines::Scale::of(page, &words).lines(page, &words);
    decompose::Decomposition::new(&lines, &Values::default()).into_table(page, bounds)
}
