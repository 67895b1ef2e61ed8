//! How to read a document, and which of its pages.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

use super::pages::MAX_PAGES;
use super::segmenter::Segmenter;
use crate::error::{Error, Result};
use crate::pixels::PixelModel;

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
    pub(crate) segmenter: Segmenter,
}

impl ReadOptions {
    /// The password of an encrypted PDF.
    pub fn password(self, password: impl Into<String>) -> Self {
        Self { password: Some(password.into()), ..self }
    }

    /// Reads images with a model from `train --pixels`, in place of the built-in one.
    pub fn pixel_model(self, model: PixelModel) -> Self {
        Self { segmenter: Segmenter::Pixels(model), ..self }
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

/// Page numbers from 1, written like `1,3-5,9-`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PageSelection(Vec<RangeInclusive<u32>>);

impl PageSelection {
    pub(super) fn only(page: u32) -> Self {
        Self(vec![page..=page])
    }

    pub(crate) fn contains(&self, page: u32) -> bool {
        self.0.iter().any(|range| range.contains(&page))
    }
}

impl FromStr for PageSelection {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let last = if last.trim().is_empty() { u32::MAX } else { last.trim().parse().ok()? };
            Some(first.trim().parse().ok()?..=last)
                .filter(|range| *range.start() > 0 && !range.is_empty())
        };
        let ranges: Option<Vec<_>> = text.split(',').map(range).collect();
        ranges.map(Self).ok_or("write pages from 1, such as 1,3-5,9-")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_may_be_single_closed_or_open() {
        let selection: PageSelection = "1, 3-4,9-".parse().unwrap();
        assert!((1..12).filter(|&page| selection.contains(page)).eq([1, 3, 4, 9, 10, 11]));
        assert!(["0", "5-2", "x", ""].iter().all(|text| text.parse::<PageSelection>().is_err()));
    }
}
