//! Runs the networks and the optimiser on one page.

use super::analysis::Analysis;
use super::cuts::cut_at_column_gaps;
use super::logits::Logits;
use super::networks::Networks;
use super::optimiser::{FoundTable, Lattices, Search, optimise};
use super::parameters::Values;
use crate::detect::definition::Stages;
use crate::page::Page;

/// The costly work on one page, which no tuning parameter affects.
pub(super) struct Cached {
    pub analysis: Analysis,
    lattices: Lattices,
}

impl Stages for Cached {}

impl Cached {
    pub(super) fn new(page: &Page, networks: &Networks) -> Self {
        let mut analysis = Analysis::new(page, &networks.spaces, &networks.phrases);
        if let Some(phrases) = cut_at_column_gaps(&analysis.layout, &analysis.logits) {
            analysis.logits = Logits::new(&analysis.layout, phrases, &networks.phrases);
        }
        analysis.logits.hear_pixel_model(&page.words);
        Self { analysis, lattices: Lattices::default() }
    }

    pub(super) fn search<'a>(&'a mut self, networks: &'a Networks, values: Values) -> Search<'a> {
        let Analysis { layout, logits, .. } = &self.analysis;
        Search::new(layout, logits, &networks.grids, values, &mut self.lattices)
    }

    pub(super) fn find(&mut self, networks: &Networks, values: Values) -> Vec<FoundTable> {
        optimise(self.search(networks, values), &mut |_| {})
    }
}
