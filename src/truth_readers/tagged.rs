//! The tables in the structure tree of a tagged PDF.

use std::path::Path;

use super::notes::Note;
use super::reading::Reading;
use super::recognise::{Reader, Verdict};
use super::steps::at_once;
use super::truth::{Batch, Document, TablesToPlace};
use crate::error::Result;
use crate::ingest::pdf::{TableElement, tagged_tables};

pub(super) const READER: Reader =
    Reader { recognise: |_| Verdict::No, read: |path, reading| Ok(at_once(read(path, reading))) };

const UNTAGGED: Note = (
    "PDFs have no tags, and are left out",
    "export them with tags for accessibility, or give their tables with --from content",
);

fn read(path: &Path, reading: &mut Reading) -> Result<Batch> {
    let Some(tables) = tags_of(path, reading)? else {
        reading.note(UNTAGGED, path);
        return Ok(Batch::default());
    };
    with_pages(path, tables, reading)
}

/// `None` for a PDF without tags.
pub(super) fn tags_of(path: &Path, reading: &mut Reading) -> Result<Option<Vec<TableElement>>> {
    tagged_tables(path, reading.images.open(path).password())
}

pub(super) fn with_pages(
    path: &Path,
    tables: Vec<TableElement>,
    reading: &mut Reading,
) -> Result<Batch> {
    let (file, pages) = reading.document(path)?;
    Ok(Document { file, pages, tables: TablesToPlace::Tagged(tables) }.into())
}
