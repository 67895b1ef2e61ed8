//! Training, tuning and scoring detectors on ground truth.

mod cross_tuning;
mod documents;
mod folds;
mod gain;
mod pictures;
mod run_hash;
mod scorer;
mod search;
mod training;
mod trial_log;
mod trials;
mod tune;
mod words;

pub(crate) use crate::detect::Schedule;
pub(crate) use cross_tuning::tune_across;
pub(crate) use documents::sample_documents;
pub(crate) use folds::{FoldStart, Folds};
pub(crate) use gain::Gain;
pub(crate) use pictures::pixel_example;
pub(crate) use run_hash::run_hash;
pub(crate) use scorer::{Scorer, scores_of};
pub(crate) use search::{Point, Search, Stop};
pub(crate) use training::{InitialModel, train};
pub(crate) use trial_log::log_path;
pub(crate) use tune::{TuneOptions, Tuned, Tuning, left_out_line, tune};
pub(crate) use words::{WordSource, require_words};
