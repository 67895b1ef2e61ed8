//! One run that writes a dataset, or its share of one.
//!
//! A page exists once its label does. The label is written last, and every file is renamed into
//! place, so a run can be killed anywhere and the same command finishes it.

use std::collections::BTreeSet;
use std::iter::{Skip, StepBy};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use super::manifest::{Counts, Manifest};
use super::materials::{MaterialPaths, Materials};
use super::pool;
use super::recipe::Recipe;
use super::timings::Timings;
use super::worker::Setup;
use crate::dataset_files::{has_page, page_file};
use crate::error::{Error, Result, Warning};
use crate::files::{
    MEASURED_PAGES, OutputFolder, bytes_under, most_bytes_for, remove_partial_files, require_room,
};
use crate::synth::document::OwnTables;

/// One of several runs that share a dataset: it takes every `count`th page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    pub(crate) const WHOLE: Self = Self { index: 0, count: 1 };
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (index, count) = text.split_once('/').unwrap_or_default();
        match (index.parse(), count.parse()) {
            (Ok(index), Ok(count)) if index < count => Ok(Self { index, count }),
            _ => Err("write I/N with I from 0 to N - 1, such as 0/4"),
        }
    }
}

pub(crate) struct Job {
    pub recipe: Recipe,
    pub materials: MaterialPaths,
    pub folder: PathBuf,
    pub pages: usize,
    pub shard: Shard,
    pub workers: usize,
}

/// A job that has been checked against its folder, and has written nothing yet.
pub(crate) struct Run {
    job: Job,
    manifest: Manifest,
    /// Its pages that the manifest has planned and the folder lacks.
    missing: Vec<usize>,
    /// Its pages beyond those, which may be too many to list.
    added: Skip<StepBy<Range<usize>>>,
    tables: OwnTables,
    batch: usize,
    claim: OutputFolder,
}

pub(crate) struct Outcome {
    /// Of the pages that this run made.
    pub made: Counts,
    /// Whether the folder now holds every page.
    pub complete: bool,
    pub timings: Timings,
}

impl Job {
    /// JSON for the Python module, which starts workers itself: their setup, and after how many
    /// pages to retire one.
    pub(crate) fn describe(self, warnings: &mut Vec<Warning>) -> Result<String> {
        self.recipe.check()?;
        let Materials { tables, batch_size, .. } =
            Materials::load(&self.recipe, &self.materials, None, warnings)?;
        let materials = self.materials.absolute()?;
        let setup = Setup { parent: 0, recipe: self.recipe, materials, tables, folder: None };
        serde_json::to_string(&(setup, batch_size))
            .map_err(|cause| Error::usage(cause).hint("use paths that are valid UTF-8"))
    }

    pub(crate) fn open(self, warnings: &mut Vec<Warning>) -> Result<Run> {
        self.recipe.check()?;
        // The manifest decides whether a folder that holds something may be written.
        let claim = match self.shard.count {
            1 => OutputFolder::claim(&self.folder, true)?,
            _ => OutputFolder::share(&self.folder)?,
        };
        let Materials { fingerprint: inputs, tables, batch_size, .. } =
            Materials::load(&self.recipe, &self.materials, None, warnings)?;
        if self.pages < tables.round() {
            let problem = Error::new("the dataset is too short to show all of your tables");
            warnings
                .push(problem.hint(format!("it takes -n {} to show each once", tables.round())));
        }
        let manifest = Manifest::new(&self.recipe, inputs, self.pages);
        let planned = manifest.find_in(&self.folder)?.map_or(0, |found| found.pages());
        let ours = |end: usize| (self.shard.index..end).step_by(self.shard.count);
        let earlier = ours(planned.min(self.pages));
        let added = ours(self.pages).skip(earlier.len());
        let kept = self.recipe.options.kept_folders();
        let missing = earlier.filter(|&index| !has_page(&self.folder, index, &kept)).collect();
        Ok(Run { job: self, manifest, missing, added, tables, batch: batch_size, claim })
    }
}

impl Run {
    pub(crate) fn pending(&self) -> usize {
        self.missing.len() + self.added.len()
    }

    fn pending_pages(&self) -> impl Iterator<Item = usize> {
        self.missing.iter().copied().chain(self.added.clone())
    }

    /// Refuses pages that will not fit their disk, with this `advice`. It leaves the folder as it was.
    pub(crate) fn require_room(&self, advice: &str) -> Result<()> {
        let measure = || {
            let staging = self.claim.staging()?;
            let pages: Vec<usize> = self.pending_pages().take(MEASURED_PAGES).collect();
            self.make(&pages, staging.path(), &|| {})?;
            Ok(bytes_under(staging.path()) as f64 / pages.len() as f64)
        };
        let most_pixels = self.job.recipe.papers().map(|(_, pixels)| pixels).fold(0.0, f64::max);
        let most_bytes = self.pending() as f64 * most_bytes_for(most_pixels);
        require_room(&self.job.folder, self.pending(), most_bytes, measure, advice)
    }

    /// `progress` is called once per page.
    pub(crate) fn finish(self, progress: &(dyn Fn() + Sync)) -> Result<Outcome> {
        let folder = &self.job.folder;
        let manifest = self.manifest.clone().open(folder)?;
        let pending: Vec<usize> = self.pending_pages().collect();
        sweep(folder, &pending);
        let made = self.make(&pending, folder, progress);
        sweep(folder, &pending);
        let (made, timings) = made?;
        let complete = manifest.close(folder, &pending, made)?;
        Ok(Outcome { made, complete, timings })
    }

    fn make(
        &self,
        pages: &[usize],
        folder: &Path,
        progress: &(dyn Fn() + Sync),
    ) -> Result<(Counts, Timings)> {
        let setup = Setup {
            parent: std::process::id(),
            recipe: self.job.recipe.clone(),
            materials: self.job.materials.clone(),
            tables: self.tables.clone(),
            folder: Some(folder.to_owned()),
        };
        pool::make_pages(&setup, self.job.workers, pages, self.batch, progress)
    }
}

/// Removes what killed workers left of these pages. Other shards' files are still being written.
fn sweep(folder: &Path, pages: &[usize]) {
    let is_ours = |name: &str| {
        let index = name.split('.').next().and_then(|id| id.parse().ok());
        index.is_some_and(|index| pages.binary_search(&index).is_ok())
    };
    for kind in ["images", "labels", "tex", "svg", "pdf"] {
        let parent_of = |&index| page_file(kind, index, "").parent().map(Path::to_owned);
        for parent in pages.iter().filter_map(parent_of).collect::<BTreeSet<_>>() {
            remove_partial_files(&folder.join(parent), is_ours);
        }
    }
}
