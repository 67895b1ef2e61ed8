//! The numbers and names of a document's pages.

use std::path::Path;

use crate::error::{Error, Result};
use crate::page::Page;

pub(super) const MAX_PAGES: usize = 20_000;

/// A page's number, with the page or why it cannot be read.
pub(super) type PageResult = (u32, Result<Page>);

/// `page` as page `number` of the file `path`.
pub(super) fn named(mut page: Page, path: &Path, number: u32) -> Page {
    page.id = format!("{}-{number}", path.file_stem().unwrap_or_default().to_string_lossy());
    page.source.file = Some(path.to_string_lossy().into_owned());
    page.source.page = number;
    page
}

pub(super) fn no_such_page(number: u32, count: usize) -> Error {
    Error::new(format!("has no page {number}")).hint(format!("its pages are 1 to {count}"))
}

/// Such as "page 3" or "pages 1-4, 9", unless there are none.
pub(super) fn name_pages(numbers: &[u32]) -> Option<String> {
    /// More would not fit on a line.
    const MAX_RUNS: usize = 8;
    let name_run = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    let runs: Vec<String> = numbers.chunk_by(|a, b| a + 1 == *b).map(name_run).collect();
    match numbers {
        [] => None,
        [only] => Some(format!("page {only}")),
        [first, ..] if runs.len() > MAX_RUNS => {
            Some(format!("{} pages from {first} on", numbers.len()))
        }
        _ => Some(format!("pages {}", runs.join(", "))),
    }
}
