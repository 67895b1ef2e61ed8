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

pub(crate) use crate::detect::statistical::Schedule;
use crate::detect::{Detector, Learned, Method, Settings, statistical, wang};
use crate::error::{Error, Result};
use crate::page::{Page, Table};
pub(crate) use documents::sample_documents;
pub(crate) use folds::{FoldStart, Folds};
pub(crate) use scorer::Scorer;
pub(crate) use trial_log::log_path;
pub(crate) use tune::{TuneOptions, Tuned, Tuning, tune};
pub(crate) use words::{WordSource, require_words};

/// What training starts from.
#[derive(Clone)]
pub(crate) struct InitialModel {
    pub method: Method,
    pub settings: Settings,
    /// The networks to fine-tune. Without them, it learns from nothing.
    pub networks: Option<Arc<statistical::Learned>>,
}

/// Trains in one pass over `pages`, of which it keeps a capped sample. `progress` gets steps done
/// and steps in all.
pub(crate) fn train(
    InitialModel { method, settings, networks }: InitialModel,
    pages: impl Iterator<Item = Page>,
    schedule: &Schedule,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Detector> {
    let learned = match method {
        Method::Statistical => {
            let learned = statistical::train(pages, networks.as_deref(), schedule, progress)?;
            Learned::Statistical(Arc::new(learned))
        }
        Method::Wang => Learned::Wang(Arc::new(wang::train(pages, &settings, schedule.seed)?)),
        Method::Hu | Method::Wasserman | Method::Shin => {
            return Err(Error::usage(format!("{method} has nothing to train"))
                .hint(format!("fit its parameters with `tablesmith tune --method {method}`")));
        }
    };
    Ok(Detector { learned, settings })
}

/// A detector's result as a page. Its cells' words are those of `page`.
fn result_page(page: &Page, tables: Vec<Table>) -> Page {
    Page { tables, ..Page::new("", page.width, page.height, page.dpi) }
}
