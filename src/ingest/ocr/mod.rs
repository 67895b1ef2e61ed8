//! Words with their text, from Tesseract's hOCR or TSV, or from ALTO.

mod alto;
mod doubts;
mod hocr;
mod page;
mod rules;
mod sheet;
mod spaces;
mod tesseract;
#[cfg(test)]
pub(crate) mod tests;
mod tsv;
mod upright;

use std::path::Path;

use page::OcrPage;
pub(crate) use tesseract::Tesseract;

use super::medium::Medium;
use super::raster::Frames;
use crate::error::{Error, Result, Warning};
use crate::files::read_text;
use crate::page::Page;

fn parse(text: &str) -> Result<Vec<OcrPage>> {
    let text = text.trim_start();
    let pages = if !text.starts_with('<') {
        tsv::parse(text)?
    } else if text.contains("ocr_page") || text.contains("<html") {
        hocr::parse(text)?
    } else {
        alto::parse(text)?
    };
    if pages.iter().all(|page| page.words.is_empty()) {
        return Err(Error::new("gives no words").hint(
            "give hOCR with ocrx_word elements, Tesseract's TSV or ALTO; PAGE XML is not read",
        ));
    }
    Ok(pages)
}

/// Puts the words of the file `words` in place of those that were found in `document`.
pub(super) fn replace_words(
    pages: &mut [Page],
    document: &Path,
    words: &Path,
    warnings: &mut Vec<Warning>,
) -> Result<()> {
    let read = parse(&read_text(words, warnings)?).map_err(|error| error.in_file(words))?;
    let is_image = Medium::of(document)? == Medium::Image;
    let frames = if is_image { Some(Frames::of(document)?) } else { None };
    for page in pages.iter_mut().filter(|page| !page.is_lost()) {
        let number = page.source.page;
        let placed = |error: Error| error.at(format!("page {number}")).in_file(words);
        let missing = || Error::new("is missing").hint("give the words of the same document");
        let ocr = read.get(number as usize - 1).ok_or_else(missing).map_err(placed)?;
        let header = frames.as_ref().map(|frames| frames.header(document, number)).transpose();
        let header = header.map_err(|error| error.in_file(document))?;
        let scale = ocr.scale_to(page, header).map_err(placed)?;
        page.words = ocr.placed_on(page, scale);
        page.forget_unread_text();
        page.check_structure().map_err(placed)?;
    }
    Ok(())
}
