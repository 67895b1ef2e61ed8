//! What the readers share whose truth is of a whole document, and says nothing of its pages.

use std::path::Path;

use super::reading::{Note, Reading, failure};
use super::{Pages, Truth, content, tagged};
use crate::error::Result;
use crate::files::has_extension;
use crate::ingest::{IMAGE_EXTENSIONS, read_document};
use crate::page::Page;

const BY_CONTENT: Note = (
    "documents take their truth from the files of tables beside them",
    "`check --from content` tests it",
);
const BY_TAGS: Note = ("PDFs take their truth from their tags", "`check --from tagged` tests it");
const NO_TRUTH: Note = (
    "documents have no truth",
    "label them with `review`, or put their tables beside them, as report.csv for report.pdf",
);

/// Whether its name is that of a document whose words have text.
pub(super) fn has_text(path: &Path) -> bool {
    has_extension(path, "pdf") || has_extension(path, "txt")
}

pub(super) fn is_document(path: &Path) -> bool {
    has_text(path) || IMAGE_EXTENSIONS.iter().any(|it| has_extension(path, it))
}

pub(super) fn pages(read: Result<Vec<Truth>>) -> Pages {
    read.map_or_else(failure, |pages| Box::new(pages.into_iter().map(Ok)))
}

/// The pages of a document, once `label` has given them their tables.
pub(super) fn labelled(
    path: &Path,
    reading: &Reading,
    label: impl FnOnce(&mut [Page]) -> Result<()>,
) -> Result<Vec<Truth>> {
    let file = reading.images.open(path);
    let mut pages = reading.with_warnings(|it| read_document(path, &file.options(), it))?;
    label(&mut pages)?;
    let truth = |page: Page| {
        page.check_structure()?;
        let document = path.to_string_lossy().into_owned();
        Ok(Truth { page, document, file: Some(file.clone()), guessed_grid: true })
    };
    pages.into_iter().map(truth).collect()
}

/// With whatever truth the document has: files of its tables, or else its tags. Without either, its
/// pages have no tables and are marked as not reviewed.
pub(super) fn read_any(path: &Path, reading: &Reading) -> Result<Vec<Truth>> {
    let has_tables = !content::files_of_tables(path, reading).is_empty();
    if has_tables && has_text(path) {
        reading.note(BY_CONTENT, path);
        return content::read(path, reading);
    }
    let tags = if has_extension(path, "pdf") { tagged::tags_of(path, reading)? } else { None };
    // Many programs tag all text as paragraphs, so tags without a table say nothing of tables.
    if let Some(tables) = tags.filter(|tables| !tables.is_empty()) {
        reading.note(BY_TAGS, path);
        return tagged::read(path, &tables, reading);
    }
    reading.note(if has_tables { content::NO_TEXT } else { NO_TRUTH }, path);
    labelled(path, reading, |pages| {
        pages.iter_mut().for_each(|page| page.reviewed = Some(false));
        Ok(())
    })
}
