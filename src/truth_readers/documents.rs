//! What the readers share whose truth is of a whole document, and says nothing of its pages.

use std::path::Path;

use super::images::is_image;
use super::reading::Reading;
use super::truth::{Batch, Truth};
use crate::error::Result;
use crate::files::has_extension;
use crate::ingest::{SourceFile, read_document};
use crate::page::Page;

/// Whether its name is that of a document whose words have text.
pub(super) fn has_text(path: &Path) -> bool {
    has_extension(path, "pdf") || has_extension(path, "txt")
}

pub(super) fn is_document(path: &Path) -> bool {
    has_text(path) || is_image(path)
}

pub(super) fn open(path: &Path, reading: &mut Reading) -> Result<(SourceFile, Vec<Page>)> {
    let file = reading.images.open(path);
    let pages = read_document(path, &file.options(), &mut reading.warnings)?;
    Ok((file, pages))
}

/// Its pages without tables, marked as not reviewed.
pub(super) fn without_truth(path: &Path, reading: &mut Reading) -> Result<Batch> {
    let (file, pages) = open(path, reading)?;
    let unreviewed = |page| Truth::of_document(Page { reviewed: Some(false), ..page }, &file);
    Ok(pages.into_iter().map(unreviewed).collect::<Vec<_>>().into())
}
