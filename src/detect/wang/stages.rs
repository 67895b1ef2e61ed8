//! Runs the stages in order, with what has been learned.

use serde::{Deserialize, Serialize};

use super::layout::{Layout, Zone};
use super::lines::words_of;
use super::lookup::Lookup;
use super::parameters::{CANDIDATES_STAGE, OPTIMISER_STAGE, Values};
use super::{candidates, decompose, optimise};
use crate::detect::{Settings, definition};
use crate::error::Result;
use crate::page::{Page, Table};

/// Every probability that the method uses, as discrete lookup tables (§7).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Learned {
    /// P(column style | length ratio, position ratio), §4.1.
    pub column_style: Lookup,
    /// P(table | ra, mc, mj) of a candidate, §4.3.
    pub refinement: Lookup,
    #[serde(flatten)]
    pub zones: optimise::ZoneTables,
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
    pub layout: Option<Layout>,
    /// The zones of each region, before and after the optimiser.
    pub refined: Option<Vec<Vec<Zone>>>,
    pub optimised: Option<Vec<Vec<Zone>>>,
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
            let bounds = page.hull_of(&words_of(lines)).unwrap_or_default();
            let mut table = decompose::Decomposition::new(lines, &values).into_table(page, bounds);
            table.confidence = Some(learned.zones.table_probability(lines, &values));
            tables.push(table);
        }
    }
    tables
}
