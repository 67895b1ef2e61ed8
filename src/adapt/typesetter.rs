//! Generated pages in memory, with the words that the detector would read on real ones like them.

use std::path::PathBuf;

use crate::error::{AtPath, Result};
use crate::files::write_atomic;
use crate::ingest::ReadOptions;
use crate::learn::WordSource;
use crate::page::Word;
use crate::parallel::map_in_order;
use crate::synth::profile::{Profile, WeightedProfile};
use crate::synth::{Job, MaterialPaths, Recipe, Shard};
use crate::truth::{Truth, TruthOptions, read_truth};

/// Pages that are on the disk at once. Degraded ones take up to 2 MB each.
const CHUNK: usize = 400;
/// The resolution of pages whose words come from their labels, as for the built-in model.
const DPI: u32 = 120;
/// Own tables that are offered for each page, which seldom has room for more. Each costs time to plan.
const TABLES_A_PAGE: usize = 2;

pub(super) struct Typesetter {
    /// It is emptied after every chunk.
    pub folder: PathBuf,
    pub tex_dirs: Vec<PathBuf>,
    /// If the real pages are scans, the resolution that gives type as many pixels high as theirs.
    pub scan_dpi: Option<u32>,
    /// How those were read, so that generated scans are read alike.
    pub reading: ReadOptions,
}

pub(super) struct Order<'a> {
    /// The first gives the language and the degradation.
    pub profiles: &'a [WeightedProfile],
    /// In HTML. If there are any, the pages show these.
    pub tables: &'a [String],
    pub count: usize,
    /// For scans, the share of the pages that are degraded and segmented. That takes many times as
    /// long, so the others only lose their text.
    pub scanned: f32,
    pub seed: u64,
}

impl Typesetter {
    /// Refuses a disk that cannot hold a chunk, for a run whose first trials take `samples` pages.
    pub(super) fn require_room(&self, profile: &Profile, samples: usize) -> Result<()> {
        let profiles = [WeightedProfile { weight: 1.0, profile: profile.clone() }];
        // The final model is shown twice as many.
        let count = CHUNK.min(2 * samples);
        let order = Order { profiles: &profiles, tables: &[], count, scanned: 1.0, seed: 0 };
        let run = self.job(&order, 0, count, WordSource::Images)?.open(&mut Vec::new())?;
        run.require_room("free some space and run the same command again")
    }

    /// Lets `take` have each page, while its image is still there.
    pub(super) fn each(
        &self,
        order: &Order,
        take: &mut dyn FnMut(Truth) -> Result<()>,
    ) -> Result<()> {
        let share = if self.scan_dpi.is_some() { order.scanned } else { 0.0 };
        let scanned = (share * order.count as f32) as usize;
        let mut made = 0;
        while made < order.count {
            let (words, end) = match made < scanned {
                true => (WordSource::Images, scanned),
                false => (WordSource::Labels, order.count),
            };
            let pages = (end - made).div_ceil((end - made).div_ceil(CHUNK));
            let job = self.job(order, made, pages, words)?;
            let folder = job.folder.clone();
            // Its warnings are of tables that cannot be set, which are not needed.
            job.open(&mut Vec::new())?.finish(&|| {})?;
            let options = TruthOptions { reading: self.reading.clone(), ..TruthOptions::default() };
            let truths = read_truth(&[folder], &options, drop);
            map_in_order(truths, |truth| words.apply(truth?).map(|it| self.as_read(it)))
                .try_for_each(|it| take(it?))?;
            made += pages;
        }
        self.clear()
    }

    /// For a dataset of the `pages` that follow those already `made`.
    fn job(&self, order: &Order, made: usize, pages: usize, words: WordSource) -> Result<Job> {
        self.clear()?;
        let mut profiles = order.profiles.to_vec();
        let mut options = profiles[0].profile.options.clone();
        let scan_dpi = self.scan_dpi.filter(|_| words == WordSource::Images);
        options.degrade.take_if(|_| scan_dpi != self.scan_dpi);
        profiles.iter_mut().for_each(|part| part.profile.options = options.clone());
        profiles.retain(|part| part.weight > 0.0);
        let seed = order.seed.wrapping_mul(1 << 16).wrapping_add(made as u64);
        let (mut recipe, asked) = Recipe::of_profiles(profiles, seed);
        recipe.options.dpi = scan_dpi.unwrap_or(DPI);
        let mut materials = MaterialPaths {
            tex_dirs: self.tex_dirs.clone(),
            genres: asked.genre_files,
            ..MaterialPaths::default()
        };
        if let Some(first) = seed.checked_rem(order.tables.len() as u64) {
            // A dataset takes its tables in turn, so each starts at another.
            let tables = order.tables.iter().cycle().skip(first as usize);
            let count = order.tables.len().min(TABLES_A_PAGE * pages);
            let html: String = tables.take(count).map(String::as_str).collect();
            materials.tables.push(self.folder.join("tables.html"));
            write_atomic(&materials.tables[0], html.as_bytes())?;
        }
        let (folder, workers) = (self.folder.join("pages"), rayon::current_num_threads());
        Ok(Job { recipe, materials, folder, pages, shard: Shard::WHOLE, workers })
    }

    fn clear(&self) -> Result<()> {
        let folder = &self.folder;
        if folder.exists() { std::fs::remove_dir_all(folder).at_path(folder) } else { Ok(()) }
    }

    /// A scan's words have neither text nor type.
    fn as_read(&self, mut truth: Truth) -> Truth {
        for word in truth.page.words.iter_mut().filter(|_| self.scan_dpi.is_some()) {
            *word = Word { rotation: word.rotation, ..Word::new(None, word.bounds) };
        }
        truth
    }
}

/// A run that fails on a full disk must not keep it full.
impl Drop for Typesetter {
    fn drop(&mut self) {
        let _ = self.clear();
    }
}
