//! Ground truth formats ↔ page records, one file each.

mod boxes;
mod cells;
mod coco;
mod ctdar;
mod edgar;
mod export;
mod icdar2013;
mod otsl;
mod pubtabnet;
mod recognise;
mod records;
mod tables;
#[cfg(test)]
mod tests;
mod voc;
mod xml;
mod yolo;

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::error::{Error, Result, Warning};
use crate::files::read_lines;
use crate::generated::MANIFEST;
use crate::page::Page;
pub(crate) use export::{ExportOptions, Exporter, samples_of};
pub(crate) use records::recognises as holds_records;
pub(crate) use tables::{escape, table_to_csv, table_to_html, table_to_markdown};

/// A labelled page. It has passed [`Page::check_structure`].
#[derive(Clone)]
pub(crate) struct Truth {
    pub page: Page,
    pub document: String,
    /// The PDF, image or text on disk.
    pub file: Option<PathBuf>,
    /// The format gives no grid, so its lines are our guess from the cells' texts.
    pub guessed_grid: bool,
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
    /// cTDaR 2019 XML beside images
    Ctdar,
    /// JSON lines of PubTabNet or FinTabNet
    Pubtabnet,
    /// PASCAL VOC, PubTables-1M included
    Voc,
    /// COCO JSON
    Coco,
    /// YOLO text files
    Yolo,
    /// A CSV of table boxes
    Csv,
    /// JSON lines of line ranges in plain text files
    Edgar,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TruthOptions {
    pub from: Option<InputFormat>,

    /// For a tool's results, which are seldom kept beside their images. A page whose size only its
    /// image could tell then has the size [`Page::UNKNOWN_SIZE`] or [`Page::UNIT_SIZE`].
    pub images_optional: bool,
}

type Pages = Box<dyn Iterator<Item = Result<Truth>>>;

/// Streams the pages at `paths`, in the order of their file names.
pub(crate) fn read_truth(
    paths: &[PathBuf],
    options: &TruthOptions,
) -> impl Iterator<Item = Result<Truth>> + use<> {
    let (paths, options) = (paths.to_vec(), *options);
    paths.into_iter().flat_map(move |path| read_path(path, options))
}

fn read_path(path: PathBuf, options: TruthOptions) -> Pages {
    let labels = path.join("labels");
    let walk = WalkDir::new(if labels.is_dir() && path.join(MANIFEST).is_file() {
        &labels
    } else {
        &path
    })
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
                read_file(entry.path(), entry.depth() == 0, options)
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
                .mend("`--help` lists the formats under --from"),
        );
    }
    Box::new(pages)
}

/// A stray file in a folder is passed over, but one that the user `named` is tried in any case.
fn read_file(path: &Path, named: bool, options: TruthOptions) -> Pages {
    let from = options.from;
    let format = match (from, recognise::format_of(path, named)) {
        (Some(from), _) if named => from,
        (_, Some(found)) if from.is_none_or(|from| from == found) => found,
        _ => return Box::new(std::iter::empty()),
    };
    let all = |pages: Result<Vec<Result<Truth>>>| {
        pages.map_or_else(failure, |pages| -> Pages { Box::new(pages.into_iter()) })
    };
    let one = |page: Result<Truth>| all(Ok(vec![page]));
    let pages = match format {
        InputFormat::Records => records::read(path),
        InputFormat::Icdar2013 => {
            all(icdar2013::read(&icdar2013::stem_of(path, true).unwrap_or(path.with_extension("")))
                .map(|pages| pages.into_iter().map(Ok).collect()))
        }
        InputFormat::Ctdar => one(ctdar::read(path, options)),
        InputFormat::Pubtabnet => pubtabnet::join_pages(by_line(path, pubtabnet::read_line)),
        InputFormat::Voc => one(voc::read(path)),
        InputFormat::Coco => all(coco::read(path)),
        InputFormat::Yolo => one(yolo::read(path, options)),
        InputFormat::Csv => all(boxes::read(path, options)),
        InputFormat::Edgar => by_line(path, edgar::read_line),
    };
    let path = path.to_owned();
    Box::new(pages.map(move |page| page.map_err(|error| error.in_file(&path))))
}

/// Streams a file of one page a line.
fn by_line(path: &Path, read: fn(&str, &Path) -> Result<Truth>) -> Pages {
    let path = path.to_owned();
    read_lines(&path).map_or_else(failure, |lines| -> Pages {
        Box::new(lines.map(move |(number, line)| {
            line.and_then(|line| read(&line, &path))
                .map_err(|error| error.at(format!("line {number}")))
        }))
    })
}

fn failure(error: Error) -> Pages {
    Box::new(std::iter::once(Err(error)))
}
