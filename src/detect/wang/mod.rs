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

use serde::{Deserialize, Serialize};

use super::Settings;
use crate::error::Result;
use crate::page::{Page, Rect, Table};
pub(crate) use explain::{Mark, Picture, explain};
use layout::{Layout, Zone};
use lookup::Lookup;
pub(super) use parameters::PARAMETERS;
use parameters::{CANDIDATES_STAGE, OPTIMISER_STAGE, Values};
pub(crate) use train::train;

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

/// What each stage made of one page, kept so that `tune` can start from a later stage.
#[derive(Default)]
pub(super) struct Stages {
    layout: Option<Layout>,
    /// The zones of each region, before and after the optimiser.
    refined: Option<Vec<Vec<Zone>>>,
    optimised: Option<Vec<Vec<Zone>>>,
}

impl Stages {
    pub(super) fn forget_from(&mut self, stage: u8) {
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
            let mut table = decompose::Grid::new(lines, &values).into_table(page, bounds);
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
    decompose::Grid::new(&lines, &Values::new(&Settings::new())).into_table(page, bounds)
}
