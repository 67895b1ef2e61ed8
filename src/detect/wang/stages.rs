//! Runs the stages in order, with what has been learned.

use super::candidates::refined_zones;
use super::decompose::Decomposition;
use super::features;
use super::layout::{Layout, Zone};
use super::lines::words_of;
use super::lookup::Lookups;
use super::optimise::optimise;
use super::parameters::{CANDIDATES_STAGE, OPTIMISER_STAGE, Values};
use crate::detect::{Settings, definition};
use crate::page::{Page, Table};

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
    lookups: &Lookups,
    settings: &Settings,
    stages: &mut Stages,
) -> Vec<Table> {
    let values = Values::new(settings);
    let layout =
        &*stages.layout.get_or_insert_with(|| Layout::new(page, &lookups.column_style, &values));
    let refined = stages.refined.get_or_insert_with(|| {
        let regions = layout.regions.iter();
        regions.map(|lines| refined_zones(lines, &lookups.refinement, &values)).collect()
    });
    let optimised = stages.optimised.get_or_insert_with(|| {
        let regions = layout.regions.iter().zip(refined.iter());
        regions.map(|(lines, zones)| optimise(lines, zones.clone(), lookups, &values)).collect()
    });
    let mut tables = Vec::new();
    for (lines, zones) in layout.regions.iter().zip(optimised.iter()) {
        for zone in zones.iter().filter(|zone| zone.is_table) {
            let lines = &lines[zone.lines.clone()];
            let bounds = page.hull_of(&words_of(lines)).unwrap_or_default();
            let mut table = Decomposition::new(lines, &values).into_table(page, bounds);
            table.confidence = Some(lookups.table.probability(&features::of_table(lines, &values)));
            tables.push(table);
        }
    }
    tables
}
