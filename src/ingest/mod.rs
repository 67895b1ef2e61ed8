//! Documents → pages of words, rules and fills.

mod pdf;
mod selection;
mod text;

use std::io::Read;
use std::path::Path;

use image::RgbImage;

use crate::error::{AtPath, Error, Result, Warning};
use crate::page::Page;
pub(crate) use selection::PageSelection;

/// Characters that, repeated, draw a line and are no text.
const LEADERS: [char; 9] = ['.', '·', '…', '-', '_', '=', '–', '—', '─'];
/// Shorter runs are text: `..` and `---` often stand for a missing value.
const MIN_LEADER: usize = 4;

#[derive(Clone, Debug, Default)]
pub(crate) struct ReadOptions {
    pub password: Option<String>,
    pub pages: Option<PageSelection>,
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
        Medium::Image => Err(Error::new("is an image").mend("give a PDF with text, or plain text")),
    }
    .map_err(|error| error.in_file(path))?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    for page in &mut pages {
        page.id = format!("{stem}-{}", page.source.page);
        page.source.file = Some(path.to_string_lossy().into_owned());
    }
    Ok(pages)
}

/// A page of a PDF at `dpi`, or an image as it is. Pages count from 1.
pub(crate) fn render_page(path: &Path, page: u32, dpi: u32) -> Result<RgbImage> {
    match Medium::of(path)? {
        Medium::Pdf => pdf::render(path, page, dpi),
        _ => image::ImageReader::open(path)
            .and_then(image::ImageReader::with_guessed_format)
            .at_path(path)?
            .decode()
            .map(image::DynamicImage::into_rgb8)
            .map_err(Error::new),
    }
    .map_err(|error| error.in_file(path))
}
