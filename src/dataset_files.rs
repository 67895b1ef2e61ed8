//! The names of the files in datasets and exports, for those who write them and those who read them.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use crate::error::{Error, Result};
use crate::files::{Images, parse_versioned, read_text};

pub(crate) const MANIFEST: &str = "dataset.json";
/// It marks the folder of a run of `adapt`, which holds no labels.
pub(crate) const JOURNAL: &str = "journal.json";
/// LLaMA-Factory finds its datasets through this file.
pub(crate) const DATASET_INFO: &str = "dataset_info.json";
/// The list of the files that an export wrote. Hidden, so that no loader takes it for data.
pub(crate) const INVENTORY: &str = ".tablesmith-export";
/// An export as PubTabNet lists every table here, and again in a file for each split.
pub(crate) const ALL_SPLITS: &str = "labels.jsonl";
pub(crate) const SPLITS: [&str; 3] = ["train", "val", "test"];
pub(crate) const DATASET_FORMAT: u32 = 1;
const PAGES_PER_FOLDER: usize = 1000;

pub(crate) fn page_id(index: usize) -> String {
    format!("{index:06}")
}

/// A page's file, relative to the dataset, such as `images/0001/001234.png`.
pub(crate) fn page_file(kind: &str, index: usize, extension: &str) -> PathBuf {
    format!("{kind}/{:04}/{}.{extension}", index / PAGES_PER_FOLDER, page_id(index)).into()
}

/// Whether the page's image and record are there, and its source of each kind in `kept`. Pages are
/// not synced, so a power cut can leave a file of theirs empty, and that does not count.
pub(crate) fn has_page(folder: &Path, index: usize, kept: &[&str]) -> bool {
    let filled = |kind, extension| {
        folder.join(page_file(kind, index, extension)).metadata().is_ok_and(|file| file.len() > 0)
    };
    filled("labels", "json")
        && [Images::Png, Images::Jpeg].iter().any(|it| filled("images", it.extension()))
        && kept.iter().all(|kind| filled(kind, kind))
}

/// Fails, naming the pages, if `folder` is a generated dataset that lacks some.
pub(crate) fn check_complete(folder: &Path) -> Result<()> {
    #[derive(Deserialize)]
    struct Manifest {
        seed: Option<u64>,
        counts: Option<Counts>,
    }
    #[derive(Deserialize)]
    struct Counts {
        pages: Option<usize>,
    }

    let path = folder.join(MANIFEST);
    if !path.is_file() {
        return Ok(());
    }
    let manifest = parse_versioned(&read_text(&path, &mut Vec::new())?, "dataset", DATASET_FORMAT)
        .map_err(|error| error.in_file(&path))?;
    let Manifest { seed: Some(_), counts: Some(Counts { pages: Some(pages) }) } = manifest else {
        return Ok(());
    };
    let missing: Vec<usize> = (0..pages).filter(|&index| !has_page(folder, index, &[])).collect();
    if missing.is_empty() {
        return Ok(());
    }
    Err(Error::new(format!(
        "{} of {pages} pages are missing: {}",
        missing.len(),
        describe(&missing, pages)
    ))
    .in_file(folder)
    .hint("run the same generate command again, or copy in the other shards"))
}

/// The first few runs of `missing`, and the shards that they make up, if they do.
fn describe(missing: &[usize], pages: usize) -> String {
    let runs = missing.chunk_by(|a, b| a + 1 == *b);
    let name = |run: &[usize]| match run {
        [first, .., last] => format!("{} to {}", page_id(*first), page_id(*last)),
        _ => page_id(run[0]),
    };
    let mut text = runs.clone().take(8).map(name).collect::<Vec<_>>().join(", ");
    if runs.count() > 8 {
        text += ", …";
    }
    let shards_of = |count: usize| &missing[..missing.partition_point(|&index| index < count)];
    let explains = |&count: &usize| {
        let shards = shards_of(count);
        let size: usize = shards.iter().map(|shard| (pages - shard).div_ceil(count)).sum();
        size == missing.len()
            && shards.len() < count
            && missing.iter().all(|index| shards.binary_search(&(index % count)).is_ok())
    };
    if let Some(count) = (2..=(pages / 2).min(10_000)).find(explains) {
        let shards: Vec<String> =
            shards_of(count).iter().take(20).map(|shard| format!("{shard}/{count}")).collect();
        text += &format!(" (all of shard {})", shards.join(", "));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn missing_pages_are_named_by_run_and_by_shard() {
        assert_eq!(describe(&[3, 4, 5, 9], 12), "000003 to 000005, 000009");
        assert_eq!(describe(&[1, 5, 9], 12), "000001, 000005, 000009 (all of shard 1/4)");
        assert_eq!(page_file("images", 1234, "png"), Path::new("images/0001/001234.png"));
    }
}
