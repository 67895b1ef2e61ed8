//! statistical

use serde::{Deserialize, Serialize};

use super::{Parameter, Settings};
use crate::error::{Error, Result};
use crate::page::{Page, Table};

pub(crate) const PARAMETERS: &[Parameter] = &[];

/// What training learns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Learned {}

/// The costly stage, which no tuning parameter affects.
pub(crate) struct Analysis {}

pub(crate) fn analyse(_: &Page, _: &Learned) -> Analysis {
    Analysis {}
}

pub(crate) fn find_tables(_: &Page, _: &Analysis, _: &Learned, _: &Settings) -> Vec<Table> {
    Vec::new()
}

/// How long to train.
#[derive(Clone, Debug, Default)]
pub(crate) struct Schedule {
    pub seed: u64,
    /// Passes over the pages; by default it follows from their number.
    pub epochs: Option<usize>,
}

/// Reads `pages` once, keeping a capped sample. `progress` gets steps done and steps in all.
pub(crate) fn train(
    _pages: impl Iterator<Item = Page>,
    _: &Schedule,
    _progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Learned> {
    Err(Error::new("statistical is not built yet"))
}
