//! The file behind a labelled page.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use image::DynamicImage;

use super::document::{read_document, scan_page};
use super::medium::Medium;
use super::options::{PageSelection, ReadOptions};
use super::pdf;
use super::raster::{Frames, Header};
use crate::error::{Error, Result};
use crate::page::Page;

/// A PDF, image or text on disk, with what it takes to open it. Clones share what has been learned
/// of it. Pages count from 1.
#[derive(Clone)]
pub(crate) struct SourceFile {
    pub path: PathBuf,
    options: ReadOptions,
    frames: Arc<OnceLock<Result<Frames>>>,
}

impl SourceFile {
    pub(crate) fn new(path: impl AsRef<Path>, options: &ReadOptions) -> Self {
        let (password, segmenter) = (options.password.clone(), options.segmenter.clone());
        let options = ReadOptions { password, segmenter, ..ReadOptions::default() };
        Self { path: path.as_ref().to_owned(), options, frames: Arc::default() }
    }

    pub(crate) fn password(&self) -> Option<&str> {
        self.options.password.as_deref()
    }

    pub(crate) fn medium(&self) -> Result<Medium> {
        Medium::of(&self.path)
    }

    /// Of a page of an image, without decoding it.
    pub(crate) fn header(&self, page: u32) -> Result<Header> {
        self.named(self.frames().and_then(|frames| frames.header(&self.path, page)))
    }

    /// A page with only its size and resolution. Plain text has no such page.
    pub(crate) fn blank_page(&self, number: u32) -> Result<Page> {
        let mut page = if self.medium()? == Medium::Pdf {
            let (width, height) =
                self.named(pdf::page_size(&self.path, self.password(), number))?;
            Page::new("", width, height, Some(72))
        } else {
            let header = self.header(number)?;
            let [width, height] = header.size();
            Page::new("", width as f32, height as f32, Some(header.dpi()))
        };
        page.source.page = number;
        Ok(page)
    }

    pub(crate) fn page_count(&self) -> Result<usize> {
        self.named(match self.medium()? {
            Medium::Pdf => pdf::page_count(&self.path, self.password()),
            Medium::Image => self.frames().map(Frames::count),
            Medium::Text => Ok(1),
        })
    }

    /// A page of a PDF at `dpi`, or an image as it is.
    pub(crate) fn render(&self, page: u32, dpi: u32) -> Result<DynamicImage> {
        self.named(match self.medium()? {
            Medium::Pdf => pdf::render(&self.path, self.password(), page, dpi).map(Into::into),
            _ => self.frames().and_then(|frames| Ok(frames.decode(&self.path, page)?.1)),
        })
    }

    /// The words, rules and fills of one page. It fails if the page is lost whole.
    pub(crate) fn read_page(&self, page: u32) -> Result<Page> {
        if self.medium()? == Medium::Image {
            let scanned = self
                .frames()
                .and_then(|frames| scan_page(&self.path, frames, page, &self.options.segmenter));
            return self.named(scanned);
        }
        let options =
            ReadOptions { pages: Some(PageSelection::only(page)), ..self.options.clone() };
        let page = read_document(&self.path, &options, &mut Vec::new())?.swap_remove(0);
        match page.unread_errors().into_iter().find(|_| page.is_lost()) {
            Some(error) => Err(error),
            None => Ok(page),
        }
    }

    pub(crate) fn options(&self) -> &ReadOptions {
        &self.options
    }

    fn frames(&self) -> Result<&Frames> {
        self.frames.get_or_init(|| Frames::of(&self.path)).as_ref().map_err(Error::clone)
    }

    fn named<T>(&self, result: Result<T>) -> Result<T> {
        result.map_err(|error| error.in_file(&self.path))
    }
}
