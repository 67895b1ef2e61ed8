//! What the caller gives a run: its options, and a way to show its progress.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use crate::eval::Objective;

pub(crate) struct Options {
    pub folder: PathBuf,
    /// Of this run and those that it goes on from, together.
    pub max_time: Duration,
    pub started: Instant,
    pub max_trials: Option<usize>,
    /// Pages that each model of the first round is shown, if there is time.
    pub samples: usize,
    pub objective: Option<Objective>,
    pub holdout: f64,
    pub real_only: bool,
    pub seed: u64,
    pub tex_dirs: Vec<PathBuf>,
    pub force: bool,
}

pub(crate) trait Progress: Sync {
    fn stage(&self, name: &str);
    /// Of the training that is under way.
    fn steps(&self, done: u64, all: u64);
    fn note(&self, line: &str);
}
