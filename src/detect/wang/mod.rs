//! Wang, Phillips and Haralick, "Table structure understanding and its performance evaluation"
//! (2004), §4. One file per stage; all lengths are in text heights.

mod candidates;
mod columns;
mod decompose;
mod explain;
mod features;
mod layout;
mod lookup;
mod optimise;
mod parameters;
#[cfg(test)]
mod tests;
mod train;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Settings;
use super::definition::{self, Definition, Kind, Learning, Picture, StageCache};
use crate::error::Result;
use crate::files::parse_json;
use crate::page::{Page, Rect, Table};
use layout::{Layout, Zone};
use lookup::Lookup;
use parameters::{CANDIDATES_STAGE, OPTIMISER_STAGE, Values};

pub(super) const DEFINITION: Definition = Definition {
    parameters: parameters::PARAMETERS,
    kind: Kind::Learns(Learning {
        features: 1,
        parse: |json| {
            let learned: Learned = parse_json(json)?;
            learned.check()?;
            Ok(Arc::new(learned))
        },
        train: |run| Ok(Arc::new(train::train(run.pages, run.settings, run.schedule.seed)?)),
        fine_tunes: false,
        explains: true,
    }),
};

/// Every probability that the method uses, as discrete lookup tables (§7).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Learned {
    /// P(column style | length ratio, position ratio), §4.1.
    column_style: Lookup,
    /// P(table | ra, mc, mj) of a candidate, §4.3.
    refinement: Lookup,
    #[serde(flatten)]
    zones: optimise::ZoneTables,
}

impl Learned {
    /// Checks that tables read from a file have the shapes that the stages index them by.
    pub(super) fn check(&self) -> Result<()> {
        self.column_style.check("column_style", 2, 3)?;
        self.refinement.check("refinement", 3, 2)?;
        self.zones.check()
    }
}

impl definition::Learned for Learned {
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

/// What each stage made of one page, kept so that `tune` can start from a later stage.
#[derive(Default)]
pub(super) struct Stages {
    layout: Option<Layout>,
    /// The zones of each region, before and after the optimiser.
    refined: Option<Vec<Vec<Zone>>>,
    optimised: Option<Vec<Vec<Zone>>>,
}

impl definition::Stages for Stages {
    fn forget_from(&mut self, stage: u8) {
        self.layout.take_if(|_| stage == 0);
        self.refined.take_if(|_| stage <= CANDIDATES_STAGE);
        self.optimised.take_if(|_| stage <= OPTIMISER_STAGE);
    }
}

/// Runs the stages whose results `stages` does not hold yet (Fig. 3).
pub(super) fn find_tables(
    page: &Page,
    learned: &Learned,
    settings: &Settings,
    stages: &mut Stages,
) -> Vec<Table> {
    let values = Values::new(settings);
    let layout =
        &*stages.layout.get_or_insert_with(|| Layout::new(page, &learned.column_style, &values));
    let refined = stages.refined.get_or_insert_with(|| {
        let regions = layout.regions.iter();
        regions
            .map(|lines| candidates::refined_zones(lines, &learned.refinement, &values))
            .collect()
    });
    let optimised = stages.optimised.get_or_insert_with(|| {
        let regions = layout.regions.iter().zip(refined.iter());
        regions
            .map(|(lines, zones)| optimise::optimise(lines, zones.clone(), &learned.zones, &values))
            .collect()
    });
    let mut tables = Vec::new();
    for (lines, zones) in layout.regions.iter().zip(optimised.iter()) {
        for zone in zones.iter().filter(|zone| zone.is_table) {
            let lines = &lines[zone.lines.clone()];
            let bounds = page.hull_of(&layout::words_of(lines)).unwrap_or_default();
            let mut table = decompose::Decomposition::new(lines, &values).into_table(page, bounds);
            table.confidence = Some(learned.zones.table_probability(lines, &values));
            tables.push(table);
        }
    }
    tables
}

/// The cells of the table that fills `bounds` (§4.5), for methods that find only boxes.
pub(crate) fn decompose(page: &Page, bounds: Rect) -> Table {
    let words = page.words_in(&bounds);
    let lines = layout::Scale::of(page, &words).lines(page, &words);
    decompose::Decomposition::new(&lines, &Values::new(&Settings::new())).into_table(page, bounds)
}
