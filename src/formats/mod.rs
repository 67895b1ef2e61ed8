//! Ground truth formats ↔ page records, one file each.

mod icdar2013;
mod records;

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::error::{Error, Result, Warning};
use crate::page::Page;

/// A labelled page. It has passed [`Page::check_structure`].
#[derive(Clone)]
pub(crate) struct Truth {
    pub page: Page,
    pub document: String,
    /// The PDF, image or text on disk.
    pub file: Option<PathBuf>,
    /// What was repaired or left out on the way.
    pub warnings: Vec<Warning>,
}

/// A format that truth is read from.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum InputFormat {
    /// tablesmith's own page records
    Records,
    /// PDFs with -reg.xml and -str.xml beside them
    Icdar2013,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TruthOptions {
    pub from: Option<InputFormat>,
    pub include_unreviewed: bool,
}

type Pages = Box<dyn Iterator<Item = Result<Truth>>>;

/// Streams the pages at `paths`, in the order of their file names.
pub(crate) fn read_truth(
    paths: &[PathBuf],
    options: &TruthOptions,
) -> impl Iterator<Item = Result<Truth>> + use<> {
    let (paths, TruthOptions { from, include_unreviewed }) = (paths.to_vec(), *options);
    let pages = paths.into_iter().flat_map(move |path| read_path(path, from));
    pages.filter(move |truth| {
        include_unreviewed || !truth.as_ref().is_ok_and(|truth| truth.page.reviewed == Some(false))
    })
}

fn read_path(path: PathBuf, from: Option<InputFormat>) -> Pages {
    let labels = path.join("labels");
    let walk = WalkDir::new(if labels.is_dir() { &labels } else { &path })
        .follow_links(true)
        .sort_by_file_name()
        .into_iter();
    let entries = walk.filter_entry(|entry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    });
    let named = path.clone();
    let mut pages = entries
        .flat_map(move |entry| match entry {
            Ok(entry) if entry.file_type().is_file() => {
                read_file(entry.path(), entry.depth() == 0, from)
            }
            Ok(_) => Box::new(std::iter::empty()),
            Err(cause) => {
                let file = cause.path().unwrap_or(&path).to_owned();
                failure(Error::io(
                    &file,
                    &cause
                        .into_io_error()
                        .unwrap_or_else(|| std::io::Error::other("links lead in a circle")),
                ))
            }
        })
        .peekable();
    if pages.peek().is_none() {
        return failure(
            Error::new("holds no ground truth that can be read")
                .in_file(named)
                .mend("give page records, or ICDAR 2013 XML with its PDFs"),
        );
    }
    Box::new(pages)
}

/// A stray file in a folder is passed over, but one that the user `named` is tried in any case.
fn read_file(path: &Path, named: bool, from: Option<InputFormat>) -> Pages {
    let wants = |format| from.is_none_or(|from| from == format);
    match icdar2013::stem_of(path, named) {
        Some(stem) if wants(InputFormat::Icdar2013) => match icdar2013::read(&stem) {
            Ok(pages) => Box::new(pages.into_iter().map(Ok)),
            Err(error) => failure(error),
        },
        _ if wants(InputFormat::Records) && (named || records::recognises(path)) => {
            records::read(path)
        }
        _ => Box::new(std::iter::empty()),
    }
}

fn failure(error: Error) -> Pages {
    Box::new(std::iter::once(Err(error)))
}

pub(crate) use records::recognises as holds_records;
