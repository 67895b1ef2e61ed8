//! Training, tuning and scoring detectors on ground truth.

mod documents;
mod folds;
mod gain;
mod scorer;
mod search;
mod trial_log;
mod trials;
mod tune;
mod words;

use std::sync::Arc;

use rayon::prelude::*;

pub(crate) use crate::detect::statistical::Schedule;
use crate::detect::{Detector, Learned, Method, Settings, statistical, wang};
use crate::error::{Error, Result};
use crate::page::{Page, Table};
pub(crate) use documents::sample_documents;
pub(crate) use folds::{FoldStart, Folds};
pub(crate) use scorer::Scorer;
pub(crate) use trial_log::log_path;
pub(crate) use tune::{TuneOptions, Tuned, Tuning, tune};
pub(crate) use words::WordSource;

/// Trains `method` in one pass over `pages`, of which it keeps a capped sample. `progress` gets
/// steps done and steps in all.
pub(crate) fn train(
    method: Method,
    settings: Settings,
    pages: impl Iterator<Item = Page>,
    schedule: &Schedule,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Detector> {
    let learned = match method {
        Method::Statistical => {
            Learned::Statistical(Arc::new(statistical::train(pages, schedule, progress)?))
        }
        Method::Wang => Learned::Wang(Arc::new(wang::train(pages, &settings, schedule.seed)?)),
        Method::Hu | Method::Wasserman | Method::Shin => {
            return Err(Error::usage(format!("{method} has nothing to train"))
                .mend(format!("fit its parameters with `tablesmith tune --method {method}`")));
        }
    };
    Ok(Detector { learned, settings })
}

/// A detector's result as a page. Its cells' words are those of `page`.
fn result_page(page: &Page, tables: Vec<Table>) -> Page {
    Page { tables, ..Page::new("", page.width, page.height, page.dpi) }
}

/// Maps on all cores, a batch at a time, so that order is kept and memory stays flat.
pub(crate) fn map_in_order<T: Send, U: Send>(
    mut items: impl Iterator<Item = T>,
    map: impl Fn(T) -> U + Sync,
) -> impl Iterator<Item = U> {
    let batches = std::iter::from_fn(move || {
        let batch: Vec<T> = items.by_ref().take(16 * rayon::current_num_threads()).collect();
        (!batch.is_empty()).then(|| batch.into_par_iter().map(&map).collect::<Vec<U>>())
    });
    batches.fuse().flatten()
}
