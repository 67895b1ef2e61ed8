//! Reads a whole document, of any medium.

use std::path::Path;

use image::imageops::FilterType;
use rayon::prelude::*;

use super::medium::Medium;
use super::options::ReadOptions;
use super::pages::{PageResult, name_pages, named};
use super::raster::Frames;
use super::segmenter::Segmenter;
use super::{ocr, pdf, text};
use crate::error::{Error, Result, Warning};
use crate::page::{Page, Turn, Unread, UnreadKind};

/// Width, height and resolution.
const LETTER_PAPER: (f32, f32, Option<u32>) = (612.0, 792.0, Some(72));

/// What could be read of a document.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Document {
    /// At least one. A page that cannot be read, or only in part, says so in its `unread`.
    pub pages: Vec<Page>,
    /// All that is `unread`, the pages that have no text, and text that may be wrong.
    pub warnings: Vec<Error>,
}

impl ReadOptions {
    /// Reads a PDF, an image or a plain text file. It goes on past a page that cannot be read.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Document> {
        let mut warnings = Vec::new();
        let pages = read_document(path.as_ref(), self, &mut warnings)?;
        warnings.extend(pages.iter().flat_map(Page::unread_errors));
        Ok(Document { pages, warnings })
    }
}

/// The pages of a document, each named after the file. There is at least one. The caller must
/// report what is `unread` of them.
pub(crate) fn read_document(
    path: &Path,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Page>> {
    let read = match Medium::of(path)? {
        Medium::Pdf => pdf::read(path, options, warnings),
        Medium::Text => text::read(path, warnings).map(|page| vec![(1, Ok(page))]),
        Medium::Image => read_images(path, options),
    };
    let read = read.map_err(|error| error.in_file(path))?;
    let sound = read.iter().find_map(|(_, page)| page.as_ref().ok());
    // A lost page is most likely of its neighbours' size.
    let (width, height, dpi) =
        sound.map_or(LETTER_PAPER, |page| (page.width, page.height, page.dpi));
    let mut pages = Vec::new();
    for (number, page) in read {
        let page = page.unwrap_or_else(|error| Page {
            unread: vec![Unread::new(UnreadKind::Page, error)],
            ..Page::new("", width, height, dpi)
        });
        pages.push(named(page, path, number));
    }
    if let Some(words) = &options.words {
        ocr::replace_words(&mut pages, path, words, warnings)?;
    }
    let blank = pages.iter().filter(|page| page.words.is_empty() && page.unread.is_empty());
    let numbers: Vec<u32> = blank.map(|page| page.source.page).collect();
    if let Some(place) = name_pages(&numbers) {
        warnings.push(Error::new("has no text").at(place).in_file(path));
    }
    Ok(pages)
}

fn read_images(path: &Path, options: &ReadOptions) -> Result<Vec<PageResult>> {
    let frames = Frames::of(path)?;
    let wanted = options.wanted_pages(frames.count())?;
    let read = |number| scan_page(path, &frames, number, &options.segmenter);
    if frames.count() == 1 {
        // The fault of an only page is that of its file.
        return Ok(vec![(1, Ok(read(1)?))]);
    }
    Ok(wanted.into_par_iter().map(|number| (number, read(number))).collect())
}

pub(super) fn scan_page(
    path: &Path,
    frames: &Frames,
    number: u32,
    segmenter: &Segmenter,
) -> Result<Page> {
    let (header, image) = frames.decode(path, number)?;
    let dpi = Some(header.dpi());
    let Some(aspect) = header.pixel_aspect() else { return Ok(segmenter.segment(image, dpi)) };
    // Letters are known by their shapes, which need square pixels.
    let rows = ((image.height() as f32 * aspect).round() as u32).max(1);
    let page = segmenter.segment(image.resize_exact(image.width(), rows, FilterType::Nearest), dpi);
    let height = image.height() as f32;
    let stretch = Turn::stretching(height / page.height);
    Ok(stretch.page(Page { height, pixel_aspect: Some(aspect), ..page }))
}
