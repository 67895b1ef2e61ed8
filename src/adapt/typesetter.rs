//! Generated pages in memory, with the words that the detector would read on real ones like them.

use std::path::{Path, PathBuf};

use crate::error::{AtPath, Result};
use crate::files::write_atomic;
use crate::formats::{Truth, TruthOptions, read_truth};
use crate::learn::WordSource;
use crate::page::{BlockKind, Page, text_height};
use crate::parallel::map_in_order;
use crate::synth::profile::WeightedProfile;
use crate::synth::{Job, MaterialPaths, Recipe, Shard};

/// Pages that are on the disk at once. Degraded ones take up to 2 MB each.
const CHUNK: usize = 400;
/// In text heights: a caption or note this near is a table's.
const NEAR: f32 = 2.5;

pub(super) struct Typesetter {
    /// It is emptied after every chunk.
    pub folder: PathBuf,
    pub tex_dirs: Vec<PathBuf>,
    pub dpi: u32,
    pub words: WordSource,
}

impl Typesetter {
    /// Lets `take` have each of `count` pages, while its image is still there. With `tables`, in
    /// HTML, the pages show those. The first of `profiles` gives the language and the degradation.
    pub(super) fn each(
        &self,
        (profiles, tables): (&[WeightedProfile], Option<&str>),
        (count, seed): (usize, u64),
        take: &mut dyn FnMut(Truth) -> Result<()>,
    ) -> Result<()> {
        let mut profiles = profiles.to_vec();
        let options = profiles[0].profile.options.clone();
        profiles.iter_mut().for_each(|part| part.profile.options = options.clone());
        profiles.retain(|part| part.weight > 0.0);
        let chunks = count.div_ceil(CHUNK);
        for chunk in 0..chunks {
            clear(&self.folder)?;
            let seed = seed.wrapping_mul(1 << 16).wrapping_add(chunk as u64);
            let (mut recipe, _) = Recipe::of_profiles(profiles.clone(), seed);
            recipe.options.dpi = self.dpi;
            let mut materials =
                MaterialPaths { tex_dirs: self.tex_dirs.clone(), ..MaterialPaths::default() };
            if let Some(html) = tables {
                materials.tables.push(self.folder.join("tables.html"));
                write_atomic(&materials.tables[0], html.as_bytes())?;
            }
            let (folder, pages) = (self.folder.join("pages"), count.div_ceil(chunks));
            let workers = rayon::current_num_threads();
            let job = Job {
                recipe,
                materials,
                folder: folder.clone(),
                pages,
                shard: Shard::WHOLE,
                workers,
            };
            // Its warnings are of tables that cannot be set, which are not needed.
            job.open(&mut Vec::new())?.finish(&|| {})?;
            let truths = read_truth(&[folder], &TruthOptions::default(), drop);
            map_in_order(truths, |truth| self.words.apply(truth?)).try_for_each(|it| take(it?))?;
        }
        clear(&self.folder)
    }
}

pub(super) fn clear(folder: &Path) -> Result<()> {
    if folder.exists() { std::fs::remove_dir_all(folder).at_path(folder) } else { Ok(()) }
}

/// Labels a page as truth does whose boxes take in captions and notes.
pub(super) fn take_in_captions(page: &mut Page) {
    let reach = NEAR * text_height(page.words.iter().map(|word| word.bounds)).unwrap_or(0.0);
    let tables: Vec<_> = page.tables.iter().map(|table| table.bounds).collect();
    page.blocks.retain(|block| {
        let is_near = |(_, gap): &(usize, f32)| *gap < reach;
        let over = tables.iter().enumerate().filter(|(_, it)| it.overlap_x(&block.bounds) > 0.0);
        let gaps = over.map(|(index, it)| (index, -it.overlap_y(&block.bounds))).filter(is_near);
        let nearest = gaps.min_by(|a, b| a.1.total_cmp(&b.1));
        let owner = nearest.filter(|_| matches!(block.kind, BlockKind::Caption | BlockKind::Note));
        if let Some((index, _)) = owner {
            page.tables[index].bounds = page.tables[index].bounds.union(&block.bounds);
        }
        owner.is_none()
    });
}
