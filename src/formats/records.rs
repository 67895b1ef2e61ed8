//! Our own page records: one in a `.json` file, or one a line in a `.jsonl` file.

use std::path::{Path, PathBuf};

use super::{Pages, Truth, by_line};
use crate::error::Result;
use crate::files::{parse_versioned, read_text};
use crate::generated::MANIFEST;
use crate::page::{PAGE_FORMAT, Page};

pub(super) fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

pub(crate) fn recognises(path: &Path) -> bool {
    (has_extension(path, "json") || has_extension(path, "jsonl")) && !path.ends_with(MANIFEST)
}

pub(super) fn read(path: &Path) -> Pages {
    if has_extension(path, "jsonl") {
        return by_line(path, parse);
    }
    let mut warnings = Vec::new();
    let truth = read_text(path, &mut warnings).and_then(|text| parse(&text, path));
    Box::new(std::iter::once(truth.map(|truth| Truth { warnings, ..truth })))
}

fn parse(text: &str, path: &Path) -> Result<Truth> {
    let page: Page = parse_versioned(text, "page record", PAGE_FORMAT)?;
    page.check_structure()?;
    let document = page.document.as_ref().or(page.source.file.as_ref()).unwrap_or(&page.id).clone();
    // Relative to the dataset, which holds `labels`; or to the record; or as `detect` was given it.
    let dataset = path.ancestors().find(|folder| folder.ends_with("labels")).and_then(Path::parent);
    let places = dataset.into_iter().chain(path.parent()).chain([Path::new("")]);
    let file: Option<PathBuf> = page
        .source
        .file
        .as_ref()
        .and_then(|file| places.map(|place| place.join(file)).find(|file| file.is_file()));
    Ok(Truth { page, document, file, guessed_grid: false, warnings: Vec::new() })
}
