//! The TRUTH arguments of `train`, `tune` and `eval`.

use std::path::PathBuf;

use crate::cli::Console;
use crate::eval::{Truth, read_records};

#[derive(Clone, clap::Args)]
pub(in crate::cli) struct TruthArguments {
    /// Files or folders of ground truth
    #[arg(required = true)]
    truth: Vec<PathBuf>,
}

impl TruthArguments {
    /// A tool's results, which nobody has to have reviewed.
    pub(in crate::cli) fn results(truth: Vec<PathBuf>) -> Self {
        Self { truth }
    }

    /// Other paths, read with the same options.
    pub(in crate::cli) fn with_paths(&self, truth: Vec<PathBuf>) -> Self {
        Self { truth }
    }

    pub(in crate::cli) fn each(&self) -> impl Iterator<Item = Self> {
        self.truth.iter().map(|path| self.with_paths(vec![path.clone()]))
    }

    pub(in crate::cli) fn names(&self) -> String {
        self.truth.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>().join(", ")
    }

    pub(in crate::cli) fn pages<'a>(
        &self,
        console: &'a Console,
    ) -> impl Iterator<Item = Truth> + use<'a> {
        let records = self.truth.clone().into_iter().flat_map(|path| read_records(&path));
        records.filter_map(|record| record.inspect_err(|error| console.fail(error)).ok())
    }
}
