//! Training a method, from nothing or from what it has learned before.

use std::sync::Arc;

use crate::detect::{Detector, Learned, Method, Schedule, Settings, Training};
use crate::error::{Error, Result};
use crate::page::Page;

/// What training starts from.
#[derive(Clone)]
pub(crate) struct InitialModel {
    pub method: Method,
    pub settings: Settings,
    /// What to fine-tune. Without it, the method learns from nothing.
    pub learned: Option<Arc<dyn Learned>>,
}

/// Trains in one pass over `pages`, of which it keeps a capped sample. `progress` gets steps done
/// and steps in all.
pub(crate) fn train(
    InitialModel { method, settings, learned }: InitialModel,
    pages: impl Iterator<Item = Page>,
    schedule: &Schedule,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Detector> {
    let learning = method.learning().ok_or_else(|| {
        Error::usage(format!("{method} has nothing to train"))
            .hint(format!("fit its parameters with `tablesmith tune --method {method}`"))
    })?;
    let pages = &mut pages.map(Page::without_ignored);
    let initial = learned.as_deref();
    let learned =
        (learning.train)(Training { pages, settings: &settings, initial, schedule, progress })?;
    Ok(Detector { method, learned: Some(learned), settings })
}
