//! A document → its pages, with their tables and the tables' text. The command, the Python module
//! and Rust programs all come here.

use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::detect::{Finder, Joiner, Method, Model};
use crate::error::{Error, Result, Warning};
use crate::ingest::ocr::Tesseract;
use crate::ingest::{Document, ReadOptions, SourceFile, read_document};
use crate::page::{Page, Rect, Table, Unread, UnreadKind};
use crate::pixels::PixelModel;
use crate::truth::holds_records;

/// Tesseract's name for the language that is read unless another is named.
const DEFAULT_LANGUAGE: &str = "eng";

/// The options of `tablesmith detect` of the same names.
#[derive(Clone, Default)]
pub struct ExtractOptions {
    /// A model from `train`, `tune` or `adapt`, in place of the built-in one.
    pub model: Option<Model>,
    /// Another method than the model's own.
    pub method: Option<Method>,
    /// Which pages to read, counted from 1, such as `1,3-5,9-`. By default, all.
    pub pages: Option<String>,
    /// The password of an encrypted PDF.
    pub password: Option<String>,
    /// Reads scans with Tesseract, which must be installed, in these languages, such as `eng+deu`.
    pub ocr_language: Option<String>,
    /// Gives a table that runs over pages as one, on its first page.
    pub join_pages: bool,
    /// Where the tables are on each page, in the units of its record. By default they are looked for.
    pub areas: Vec<Rect>,
}

/// Finds the tables in documents, on all cores.
pub struct Extractor {
    pub(crate) finder: Finder,
    pub(crate) reading: ReadOptions,
    pub(crate) ocr: Ocr,
    pub(crate) join_pages: bool,
}

/// When words that have no text are read from their pixels.
pub(crate) enum Ocr {
    Never,
    Always(Tesseract),
    /// For an output that holds nothing but text. Tesseract is looked for once a page needs it.
    WhereNeeded(OnceLock<Result<Tesseract>>),
}

impl Ocr {
    /// Fails at once if Tesseract, or one of `languages`, is not installed.
    pub(crate) fn always(languages: Option<&str>) -> Result<Self> {
        Tesseract::find(languages.unwrap_or(DEFAULT_LANGUAGE)).map(Self::Always)
    }
}

impl Extractor {
    /// Fails if an option is not valid, or if OCR is asked for and Tesseract is not there.
    pub fn new(options: ExtractOptions) -> Result<Self> {
        let model = options.model.unwrap_or_else(Model::built_in);
        let detector = model.detector(options.method.unwrap_or(model.method()))?.clone();
        let finder = Finder::new(detector, options.areas)?;
        let ocr = match &options.ocr_language {
            Some(languages) => Ocr::always(Some(languages))?,
            None => Ocr::Never,
        };
        let pages = options.pages.as_deref().map(str::parse).transpose().map_err(Error::usage)?;
        let reading = ReadOptions { password: options.password, pages, ..ReadOptions::default() };
        Ok(Self { finder, reading, ocr, join_pages: options.join_pages })
    }

    /// Reads images with a model from `train --pixels`, in place of the built-in one.
    pub fn pixel_model(self, model: PixelModel) -> Self {
        Self { reading: self.reading.pixel_model(model), ..self }
    }

    /// The pages of a PDF, an image or a plain text file, each with its `tables`. It goes on past
    /// a page that cannot be read; [`Document::check_whole`] makes that an error.
    pub fn extract(&self, path: impl AsRef<Path>) -> Result<Document> {
        self.extract_until(path, &AtomicBool::new(false))
    }

    /// The same, but it starts no more pages and fails once another thread sets `is_stopped`.
    pub fn extract_until(
        &self,
        path: impl AsRef<Path>,
        is_stopped: &AtomicBool,
    ) -> Result<Document> {
        let path = path.as_ref();
        // It would pass for plain text.
        if holds_records(path) {
            let problem = Error::new("holds page records, and is no document").in_file(path);
            return Err(problem.hint("give a PDF, image or text, or run `tablesmith detect` on it"));
        }
        let mut warnings = Vec::new();
        let (pages, file) = self.read(path, &mut warnings)?;
        let find = |page| match is_stopped.load(Ordering::Relaxed) {
            true => Err(Error::new("was interrupted").in_file(path)),
            false => Ok(with_tables(page, Some(&file), &self.finder, &self.ocr)),
        };
        let mut pages: Vec<Page> = pages.into_par_iter().map(find).collect::<Result<_>>()?;
        warnings.extend(pages.iter().flat_map(|page| self.finder.warnings(page)));
        if pages.iter().all(|page| self.joins(page)) {
            let mut joiner = Joiner::new(&self.finder.detector);
            pages = pages.into_iter().flat_map(|page| joiner.add(page)).collect();
            pages.extend(joiner.finish());
        }
        warnings.extend(pages.iter().flat_map(Page::unread_errors));
        Ok(Document { pages, warnings })
    }

    /// The first stage: the words and rules of each page, and the file that OCR can render them from.
    pub(crate) fn read(
        &self,
        path: &Path,
        warnings: &mut Vec<Warning>,
    ) -> Result<(Vec<Page>, SourceFile)> {
        let is_for_ocr = matches!(self.ocr, Ocr::Always(_));
        let options = ReadOptions { is_for_ocr, ..self.reading.clone() };
        let pages = read_document(path, &options, warnings)?;
        Ok((pages, SourceFile::new(path, &options)))
    }

    /// Whether the page goes through the last stage, a [`Joiner`]. A plain text is one page.
    pub(crate) fn joins(&self, page: &Page) -> bool {
        self.join_pages && !page.is_plain_text()
    }
}

/// The second stage: `page` with the finder's tables in place of any labels that it had. Its
/// `unread` then also names the text that they lack, unless it is a scan that OCR was not to read.
pub(crate) fn with_tables(
    mut page: Page,
    file: Option<&SourceFile>,
    finder: &Finder,
    ocr: &Ocr,
) -> Page {
    (page.blocks, page.column_style, page.reviewed) = (Vec::new(), None, None);
    if let Some(file) = file {
        page.source.file = Some(file.path.to_string_lossy().into_owned());
    }
    let textless = page.words.iter().filter(|word| word.text.is_none()).count();
    let reading = match ocr {
        Ocr::Always(tesseract) if textless > 0 => read_text(&mut page, file, tesseract, finder),
        Ocr::WhereNeeded(tesseract) if textless > 0 => {
            let tesseract = tesseract.get_or_init(|| Tesseract::find(DEFAULT_LANGUAGE));
            // The text of a scan helps to find its tables. That of a chart's labels is not worth the time.
            let is_scan = 2 * textless > page.words.len();
            if !is_scan || tesseract.is_err() {
                let tables = finder.tables(&page);
                if !tables.iter().any(Table::has_unread_text) {
                    page.tables = tables;
                    page.note_unread_tables();
                    return page;
                }
            }
            // Nobody has asked for OCR or chosen its language, so if it fails, its guesses are not kept.
            let mut tried = page.clone();
            let tesseract = tesseract.as_ref().map_err(Error::clone);
            tesseract.and_then(|it| read_text(&mut tried, file, it, finder)).map(|()| page = tried)
        }
        _ => Ok(()),
    };
    page.tables = finder.tables(&page);
    if let Err(error) = reading {
        page.forget_unread_text();
        page.unread.push(Unread::new(UnreadKind::Text, error));
    }
    page.note_unread_tables();
    page
}

/// Tables are found on the way, since their columns tell which cells to read again.
fn read_text(
    page: &mut Page,
    file: Option<&SourceFile>,
    tesseract: &Tesseract,
    finder: &Finder,
) -> Result<()> {
    let missing = || {
        Error::new("its words have no text, and its image was not found for OCR")
            .hint("give `detect` the image itself")
    };
    let image = Tesseract::image_of(page, file.ok_or_else(missing)?)?;
    // The indices in any old ones would not outlast the new words.
    page.tables.clear();
    tesseract.read(page, &image)?;
    page.tables = finder.tables(page);
    tesseract.read_doubts(page, &image)
}

impl Document {
    /// Fails if a page could not be read, or only in part.
    pub fn check_whole(&self) -> Result<()> {
        self.pages.iter().flat_map(Page::unread_errors).next().map_or(Ok(()), Err)
    }
}

/// The pages of a PDF, an image or a plain text file, ready for [`Model::detect`].
///
/// It fails if a page cannot be read, or only in part. [`ReadOptions::read`] goes on past such a page.
pub fn read_pages(path: impl AsRef<Path>) -> Result<Vec<Page>> {
    let document = ReadOptions::default().read(path)?;
    document.check_whole()?;
    Ok(document.pages)
}
