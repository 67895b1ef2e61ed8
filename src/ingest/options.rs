//! How to read a document.

use std::path::PathBuf;

use super::pages::MAX_PAGES;
use super::selection::PageSelection;
use crate::error::{Error, Result};

/// How to read a document, where [`read_pages`](crate::read_pages) is not enough.
///
/// ```no_run
/// let document = tablesmith::ReadOptions::default().password("sesame").read("report.pdf")?;
/// document.warnings.iter().for_each(|warning| eprintln!("{warning}"));
/// println!("{} pages", document.pages.len());
/// # Ok::<(), tablesmith::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct ReadOptions {
    pub(crate) password: Option<String>,
    pub(crate) pages: Option<PageSelection>,
    /// OCR output to take the words from.
    pub(crate) words: Option<PathBuf>,
    /// Whether to take the time to search figures too, and to hold OCR layers against their scans.
    pub(crate) is_for_ocr: bool,
}

impl ReadOptions {
    /// The password of an encrypted PDF.
    pub fn password(self, password: impl Into<String>) -> Self {
        Self { password: Some(password.into()), ..self }
    }

    /// The numbers of the pages to read, of a document that has `count`.
    pub(super) fn wanted_pages(&self, count: usize) -> Result<Vec<u32>> {
        if count == 0 {
            return Err(Error::new("has no pages").hint("get a sound copy of the file"));
        }
        let mut wanted: Vec<u32> = (1..=count as u32).collect();
        if let Some(selection) = &self.pages {
            wanted.retain(|&number| selection.contains(number));
        }
        if wanted.is_empty() || wanted.len() > MAX_PAGES {
            return Err(Error::new(format!("has {count} pages"))
                .hint(format!("choose 1 to {} of them with --pages", count.min(MAX_PAGES))));
        }
        Ok(wanted)
    }
}
