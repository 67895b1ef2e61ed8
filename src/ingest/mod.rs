//! Documents → pages of words, rules and fills.

mod decode;
mod ocr;
mod pdf;
mod scan;
mod selection;
mod text;

use std::io::Read;
use std::path::Path;

use image::DynamicImage;

use crate::error::{AtPath, Error, Result, Warning};
use crate::page::Page;
pub(crate) use selection::PageSelection;

/// Characters that, repeated, draw a line and are no text.
const LEADERS: [char; 9] = ['.', '·', '…', '-', '_', '=', '–', '—', '─'];
/// Shorter runs are text: `..` and `---` often stand for a missing value.
const MIN_LEADER: usize = 4;
const MAX_PAGES: usize = 20_000;

#[derive(Clone, Debug, Default)]
pub(crate) struct ReadOptions {
    pub password: Option<String>,
    pub pages: Option<PageSelection>,
    /// OCR output to take the words from.
    pub words: Option<std::path::PathBuf>,
}

/// What a file holds, by its first bytes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Medium {
    Pdf,
    Image,
    Text,
}

impl Medium {
    pub(crate) fn of(path: &Path) -> Result<Self> {
        let mut start = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(1024).read_to_end(&mut start))
            .at_path(path)?;
        let named_pdf =
            path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf"));
        Ok(match image::guess_format(&start) {
            Ok(image::ImageFormat::Png | image::ImageFormat::Jpeg | image::ImageFormat::Tiff) => {
                Self::Image
            }
            _ if named_pdf || start.windows(5).any(|bytes| bytes == b"%PDF-") => Self::Pdf,
            _ => Self::Text,
        })
    }
}

/// The pages of a document, each named after the file.
pub(crate) fn read_document(
    path: &Path,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Page>> {
    let mut pages = match Medium::of(path)? {
        Medium::Pdf => pdf::read(path, options, warnings),
        Medium::Text => text::read(path, warnings).map(|page| vec![page]),
        Medium::Image => read_images(path, options, warnings),
    }
    .map_err(|error| error.in_file(path))?;
    if let Some(words) = &options.words {
        ocr::replace_words(&mut pages, words, warnings)?;
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    for page in &mut pages {
        page.id = format!("{stem}-{}", page.source.page);
        page.source.file = Some(path.to_string_lossy().into_owned());
    }
    Ok(pages)
}

/// A page of a PDF at `dpi`, or an image as it is. Pages count from 1.
pub(crate) fn render_page(path: &Path, page: u32, dpi: u32) -> Result<DynamicImage> {
    match Medium::of(path)? {
        Medium::Pdf => pdf::render(path, page, dpi).map(DynamicImage::from),
        _ => decode::decode(path, page).map(|frame| frame.image),
    }
    .map_err(|error| error.in_file(path))
}

fn read_images(
    path: &Path,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Page>> {
    let mut pages = Vec::new();
    for number in 1..=MAX_PAGES as u32 {
        let frame = decode::decode(path, number)?;
        if options.pages.as_ref().is_none_or(|pages| pages.contains(number)) {
            let mut page = scan::segment(&frame.image.into_luma8(), frame.dpi);
            page.source.page = number;
            warnings.extend(page.words.is_empty().then(|| no_text(path, number)));
            pages.push(page);
        }
        if !frame.more && pages.is_empty() {
            return Err(
                Error::new(format!("has {number} pages")).mend("choose one of them with --pages")
            );
        } else if !frame.more {
            return Ok(pages);
        }
    }
    Err(Error::new(format!("is over the limit of {MAX_PAGES} pages")).mend("split it"))
}

fn no_text(path: &Path, page: u32) -> Warning {
    Error::new("has no text").at(format!("page {page}")).in_file(path)
}

/// The words, rules and fills of one page of an image file.
pub(crate) fn segment_page(path: &Path, page: u32) -> Result<Page> {
    let frame = decode::decode(path, page).map_err(|error| error.in_file(path))?;
    Ok(scan::segment(&frame.image.into_luma8(), frame.dpi))
}

/// An empty page with an image's size and resolution.
pub(crate) fn blank_page_of(path: &Path) -> Result<Page> {
    let frame = decode::decode(path, 1).map_err(|error| error.in_file(path))?;
    Ok(Page::new("", frame.image.width() as f32, frame.image.height() as f32, frame.dpi))
}
