//! The TRUTH arguments that several commands share.

use std::path::PathBuf;

use super::Console;
use crate::error::Error;
use crate::formats::{InputFormat, Truth, TruthOptions, read_truth};

#[derive(Clone, clap::Args)]
pub(super) struct TruthArguments {
    /// Files or folders of ground truth
    #[arg(required = true)]
    truth: Vec<PathBuf>,
    /// The truth's format [default: recognised from its files]
    #[arg(long, value_enum, value_name = "FORMAT")]
    from: Option<InputFormat>,
    /// Stop at the first file or line that cannot be read
    #[arg(long)]
    strict: bool,
    /// Take proposals that nobody has confirmed in `review` for truth
    #[arg(long)]
    include_unreviewed: bool,
    #[arg(skip)]
    images_optional: bool,
}

impl TruthArguments {
    /// A tool's results, which nobody has to have reviewed.
    pub(super) fn results(truth: Vec<PathBuf>) -> Self {
        Self { truth, from: None, strict: false, include_unreviewed: true, images_optional: true }
    }

    /// Other paths, read with the same options.
    pub(super) fn with_paths(&self, truth: Vec<PathBuf>) -> Self {
        Self { truth, ..*self }
    }

    pub(super) fn paths(&self) -> &[PathBuf] {
        &self.truth
    }

    pub(super) fn each(&self) -> impl Iterator<Item = Self> {
        self.truth.iter().map(|path| self.with_paths(vec![path.clone()]))
    }

    pub(super) fn names(&self) -> String {
        self.truth.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn fail(&self, error: &Error, console: &Console) {
        console.fail(error);
        // Results are written after the reading or atomically, so stopping loses nothing.
        if self.strict {
            std::process::exit(1);
        }
    }

    /// The pages that can be read. Failures and warnings go to the console.
    pub(super) fn pages<'a>(&self, console: &'a Console) -> impl Iterator<Item = Truth> + use<'a> {
        let Self { from, include_unreviewed, images_optional, .. } = *self;
        let options = TruthOptions { from, images_optional };
        let (this, mut told) = (self.with_paths(Vec::new()), false);
        read_truth(&self.truth, &options).filter_map(move |truth| match truth {
            Ok(truth) if truth.page.reviewed == Some(false) && !include_unreviewed => {
                if !std::mem::replace(&mut told, true) {
                    let problem =
                        format!("unreviewed pages such as {} are left out", truth.page.id);
                    let mend = "mark them in `review`, or pass --include-unreviewed";
                    console.warn(&Error::new(problem).mend(mend));
                }
                None
            }
            Ok(mut truth) => {
                truth.warnings.drain(..).for_each(|warning| console.warn(&warning));
                Some(truth)
            }
            Err(error) => {
                this.fail(&error, console);
                None
            }
        })
    }
}
