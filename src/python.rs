//! What the Python module in `python/` calls. It is no part of the library, and may change freely.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::detect::{Joiner, Method, Model};
use crate::error::{Error, Result};
use crate::export::table_to_html;
use crate::extract::{Ocr, with_tables};
use crate::files::parse_json;
pub use crate::files::unpack_rows;
use crate::ingest::{ReadOptions, SourceFile, read_document};
use crate::page::{Page, Table};
pub use crate::panics::hide_caught_panics;
use crate::truth::holds_records;

/// The arguments of `tablesmith.detect`.
pub struct Detection {
    /// The document.
    pub path: PathBuf,
    /// As `--model`.
    pub model: Option<PathBuf>,
    /// As `--method`.
    pub method: Option<String>,
    /// As `--pages`.
    pub pages: Option<String>,
    /// As `--password`.
    pub password: Option<String>,
    /// As `--ocr-language`, if Tesseract is to read scans.
    pub ocr: Option<String>,
    /// As `--join-pages`.
    pub join_pages: bool,
    /// Whether a page that is not read whole is only a warning.
    pub keep_going: bool,
}

impl Detection {
    /// The page records as a JSON list, and the warnings. Once `is_stopped`, it starts no more pages.
    pub fn run(&self, is_stopped: &AtomicBool) -> Result<(String, Vec<Error>)> {
        // Rayon's global pool would be left without threads in a process that is forked later.
        let pool = rayon::ThreadPoolBuilder::new().build().map_err(Error::new)?;
        let mut warnings = Vec::new();
        let pages =
            crate::panics::caught(|| pool.install(|| self.pages(is_stopped, &mut warnings)));
        let pages = pages.ok_or_else(|| Error::new("cannot be read").in_file(&self.path))??;
        for error in pages.iter().flat_map(Page::unread_errors) {
            if !self.keep_going {
                return Err(error.hint("or pass keep_going=True for what could be read"));
            }
            warnings.push(error);
        }
        Ok((serde_json::to_string(&pages).map_err(Error::new)?, warnings))
    }

    fn pages(&self, is_stopped: &AtomicBool, warnings: &mut Vec<Error>) -> Result<Vec<Page>> {
        // It would pass for plain text.
        if holds_records(&self.path) {
            let problem = Error::new("holds page records, and is no document").in_file(&self.path);
            return Err(problem.hint("give a PDF, image or text, or run `tablesmith detect` on it"));
        }
        let model = self.model.as_ref().map_or_else(|| Ok(Model::built_in()), Model::load)?;
        let detector =
            model.detector(self.method.as_deref().map_or(Ok(model.method()), method)?)?;
        let ocr = self.ocr.as_deref().map_or(Ok(Ocr::Never), |it| Ocr::always(Some(it)))?;
        let pages = self.pages.as_deref().map(str::parse).transpose().map_err(Error::usage)?;
        let options = ReadOptions {
            password: self.password.clone(),
            pages,
            words: None,
            is_for_ocr: self.ocr.is_some(),
        };
        let file = SourceFile::new(&self.path, self.password.as_deref());
        let find = |page| {
            if is_stopped.load(Ordering::Relaxed) {
                return Err(Error::new("was interrupted"));
            }
            Ok(with_tables(page, Some(&file), detector, &ocr))
        };
        let pages = read_document(&self.path, &options, warnings)?;
        let pages: Vec<Page> = pages.into_par_iter().map(find).collect::<Result<_>>()?;
        // A text is one page.
        if !self.join_pages || pages.iter().any(Page::is_plain_text) {
            return Ok(pages);
        }
        let mut joiner = Joiner::default();
        let mut joined: Vec<Page> = pages.into_iter().flat_map(|page| joiner.add(page)).collect();
        joined.extend(joiner.finish());
        Ok(joined)
    }
}

fn method(name: &str) -> Result<Method> {
    name.parse().map_err(|_| {
        let names: Vec<String> = Method::ALL.iter().map(Method::to_string).collect();
        Error::usage(format!("no method is called {name:?}"))
            .hint(format!("choose one of {}", names.join(", ")))
    })
}

/// Whether the fault lies in the request, and not in a file.
pub fn is_usage(error: &Error) -> bool {
    error.is_usage()
}

/// Of a table as a page record has it.
pub fn table_html(json: &str) -> Result<String> {
    let mut table: Table = parse_json(json)?;
    // They point into a page that is not at hand.
    table.cells.iter_mut().for_each(|cell| cell.words.clear());
    let page = Page { tables: vec![table], ..Page::new("", 1.0, 1.0, None) };
    page.check_structure()?;
    Ok(table_to_html(&page.tables[0], ""))
}
