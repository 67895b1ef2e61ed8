//! Putting a new export in the place of an old one. Two are never mixed, since pages that changed
//! their split would then be in both.

use std::fs;
use std::path::Path;

use super::inventory::{Checksum, Inventory};
use crate::dataset_files::{MANIFEST, SPLITS};
use crate::error::{AtPath, Error, Result};
use crate::files::{Staging, files_under, has_any_extension, has_extension};
use crate::ingest::is_image;

/// Removes the files of any old export from `folder` and moves the new ones in. If any other file
/// would be taken for part of the new export, it changes nothing and fails.
pub(super) fn replace_export(folder: &Path, staging: Staging) -> Result<()> {
    let old = Inventory::read(folder)?;
    let (mut stale, mut foreign) = (Vec::new(), Vec::new());
    for entry in files_under(folder) {
        let path = entry?.into_path();
        let name = path.strip_prefix(folder).unwrap_or(&path).to_owned();
        if staging.path().join(&name).is_file() {
            continue;
        }
        let checksum = || fs::File::open(&path).and_then(Checksum::of).ok();
        if old.get(&name).is_some_and(|written| checksum() == Some(*written)) {
            stale.push(name);
        } else if is_loaded(&name) {
            foreign.push(name);
        }
    }
    if let Some(first) = foreign.first() {
        let (count, first) = (foreign.len(), first.display());
        let problem = format!(
            "holds files that would be mixed into the export, and that no export is known to have left as they are ({count}, first {first})"
        );
        return Err(Error::usage(problem)
            .in_file(folder)
            .hint("choose another output, or remove them yourself"));
    }
    for name in stale {
        fs::remove_file(folder.join(&name)).at_path(folder.join(&name))?;
        // An empty split would look like one that is still there. A folder with files stays.
        let mut emptied = name.ancestors().skip(1).filter(|it| !it.as_os_str().is_empty());
        let _ = emptied.try_for_each(|it| fs::remove_dir(folder.join(it)));
    }
    staging.commit()
}

/// Whether some export's consumer would load a file of this name. A README or a trainer's cache is not.
fn is_loaded(name: &Path) -> bool {
    let extensions = [
        "json", "jsonl", "txt", "xml", "html", "pdf", "tar", "yaml", "tex", "md", "doctags", "csv",
        "xlsx",
    ];
    let is_data = is_image(name) || has_any_extension(name, &extensions);
    let first = name.iter().next().unwrap_or_default().to_string_lossy();
    let is_of_split = |split: &&str| {
        first.strip_prefix(split).is_some_and(|it| it.is_empty() || it.starts_with(['.', '-']))
    };
    let places = ["images", "labels", "words", "labels.jsonl", "data.yaml", MANIFEST];
    let is_shard = first == "data" && has_extension(name, "parquet");
    is_shard || is_data && (SPLITS.iter().any(is_of_split) || places.contains(&&*first))
}
