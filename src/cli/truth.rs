//! The TRUTH arguments that several commands share.

use std::path::{Path, PathBuf};

use super::Console;
use crate::api::ground_truth::{usable_truth, with_words};
use crate::error::{Error, Result};
use crate::files::last_name;
use crate::ingest::{ReadOptions, Segmenter};
use crate::learn::WordSource;
use crate::parallel::map_in_order;
use crate::pixels::PixelModel;
use crate::truth::{Assumption, Documents, InputFormat, Truth, TruthOptions};

#[derive(Clone, Default, clap::Args)]
pub(super) struct TruthArguments {
    /// Files or folders of ground truth
    #[arg(required = true)]
    truth: Vec<PathBuf>,
    /// Stop at the first file or line that cannot be read
    #[arg(long)]
    strict: bool,
    /// Also use the pages that nobody has confirmed in `review`
    #[arg(long)]
    include_unreviewed: bool,
    #[command(flatten)]
    reading: ReadArguments,
    #[arg(skip)]
    results_of: Option<Vec<PathBuf>>,
    #[arg(skip)]
    pub takes_unplaced: bool,
    #[arg(skip)]
    pub documents: Documents,
}

/// What any command needs to read labels and their documents.
#[derive(Clone, Default, clap::Args)]
pub(super) struct ReadArguments {
    /// The truth's format [default: recognised from its files]
    #[arg(long, value_enum, value_name = "FORMAT")]
    from: Option<InputFormat>,
    /// The password of encrypted PDFs. Other users of the machine can see a command's arguments, but not
    /// the variable TABLESMITH_PASSWORD, which is the default
    #[arg(long)]
    password: Option<String>,
    /// A model from `train --pixels` to read images with [default: the built-in one]
    #[arg(long, value_name = "FILE", value_parser = |path: &str| PixelModel::load(path))]
    pixel_model: Option<PixelModel>,
    /// Find the words of images by the threshold and growing boxes of Shin and Guerette's paper, and not by
    /// the pixel model. It suits only clean, straight scans
    #[arg(long, conflicts_with = "pixel_model")]
    shin_words: bool,
    /// The class that tables are labelled with, by name or number, if it is not "table" (may be repeated)
    #[arg(long, value_name = "CLASS")]
    table_class: Vec<String>,
    /// Say how to read labels whose file leaves it open (may be repeated)
    #[arg(long, value_enum, value_name = "FACT")]
    assume: Vec<Assumption>,
}

#[derive(clap::Args)]
pub(super) struct WordArguments {
    /// Where to get the words and rules that the detector sees on labelled pages
    #[arg(long, value_enum, value_name = "SOURCE", default_value = "labels")]
    pub words_from: WordSource,
}

impl ReadArguments {
    /// Without `--from`, for what lies beside the truth that it is about.
    pub(super) fn of_any_format(&self) -> Self {
        Self { from: None, ..self.clone() }
    }

    pub(super) fn options(&self) -> TruthOptions {
        let password = self.password.clone().or_else(|| std::env::var("TABLESMITH_PASSWORD").ok());
        let segmenter = match self.shin_words {
            true => Segmenter::Shin,
            false => Segmenter::Pixels(self.pixel_model.clone().unwrap_or_default()),
        };
        TruthOptions {
            from: self.from,
            reading: ReadOptions { password, segmenter, ..ReadOptions::default() },
            table_classes: self.table_class.clone(),
            assumptions: self.assume.clone(),
            ..TruthOptions::default()
        }
    }
}

impl TruthArguments {
    /// All the pages at `path`, reviewed or not.
    pub(super) fn all_of(path: &Path, reading: &ReadArguments) -> Self {
        let (truth, reading) = (vec![path.to_owned()], reading.clone());
        Self { truth, include_unreviewed: true, reading, ..Self::default() }
    }

    /// A tool's results for this truth.
    pub(super) fn results(&self, path: &Path) -> Self {
        Self {
            takes_unplaced: true,
            results_of: Some(self.truth.clone()),
            ..Self::all_of(path, &self.reading.of_any_format())
        }
    }

    /// Other paths, read with the same options.
    pub(super) fn with_paths(&self, truth: Vec<PathBuf>) -> Self {
        Self { truth, ..self.clone() }
    }

    pub(super) fn pixel_model(&self) -> Option<&PixelModel> {
        self.reading.pixel_model.as_ref()
    }

    pub(super) fn names_format(&self) -> bool {
        self.reading.from.is_some()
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

    /// For a report, which is passed on.
    pub(super) fn names_without_folders(&self) -> String {
        let name = |path: &PathBuf| last_name(&path.to_string_lossy()).to_owned();
        self.truth.iter().map(name).collect::<Vec<_>>().join(", ")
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
        let options = TruthOptions {
            documents: self.documents,
            results_of: self.results_of.clone(),
            takes_unplaced: self.takes_unplaced,
            ..self.reading.options()
        };
        let warn = |warning| console.warn(&warning);
        let pages = usable_truth(&self.truth, options, self.include_unreviewed, warn);
        self.without_failures(pages, console)
    }

    /// The same, each with the words that a detector will read.
    pub(super) fn ready_pages<'a>(
        &self,
        source: WordSource,
        console: &'a Console,
    ) -> impl Iterator<Item = Truth> + use<'a> {
        let pages = map_in_order(self.pages(console), move |truth| with_words(truth, source));
        self.without_failures(pages, console)
    }

    /// Reports each failure, and passes on the rest.
    pub(super) fn without_failures<'a, T, I: Iterator<Item = Result<T>>>(
        &self,
        results: I,
        console: &'a Console,
    ) -> impl Iterator<Item = T> + use<'a, T, I> {
        let this = self.clone();
        results.filter_map(move |result| result.inspect_err(|error| this.fail(error, console)).ok())
    }
}
