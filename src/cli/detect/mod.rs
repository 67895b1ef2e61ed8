//! `tablesmith detect`.

mod output;

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::Console;
use super::model::ModelArguments;
use super::truth::ReadArguments;
use crate::api::ground_truth::with_words;
use crate::detect::{Finder, Joiner};
use crate::error::{Error, Result};
use crate::extract::{Extractor, Ocr, with_tables};
use crate::files::has_extension;
use crate::ingest::{Medium, PageSelection, ReadOptions, TextWindow, text_windows};
use crate::learn::WordSource;
use crate::page::{Page, Rect};
use crate::parallel::map_in_order;
use crate::report::PageFolder;
use crate::truth::{NO_TRUTH, Truth, TruthOptions, holds_records, read_truth};
use output::{Format, Output, Part};

/// Find the tables in documents
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith detect report.pdf --format markdown
  tablesmith detect *.pdf --format csv -o tables
  tablesmith detect report.pdf --pages 3 --area 50,120,545,400 --format csv
  tablesmith detect scan.tif --ocr --join-pages --format xlsx -o tables.xlsx
  tablesmith detect pages --method wang --explain stages > found.jsonl")]
pub(super) struct Arguments {
    /// PDFs, images, plain text, page records or dataset folders
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    model: ModelArguments,
    #[command(flatten)]
    reading: ReadArguments,
    /// Which pages to read, such as 1,3-5,9- [default: all]
    #[arg(long, value_name = "RANGES")]
    pages: Option<PageSelection>,
    /// Take the text in this box of each page for one table, and look for no other: its left, top, right
    /// and bottom from the page's top left, in points for a PDF and pixels for an image. It may be repeated
    #[arg(long, value_name = "X0,Y0,X1,Y1", value_parser = parse_area, allow_hyphen_values = true, conflicts_with = "explain")]
    area: Vec<Rect>,
    /// Take the words of one scan from an OCR file that you already have: hOCR, ALTO or Tesseract's TSV
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// Use Tesseract, which must be installed, to read scans and any text that a PDF shows only as a
    /// picture. Without this, every format but jsonl still tries OCR where a table needs it
    #[arg(long, conflicts_with = "words")]
    ocr: bool,
    /// The languages for OCR, such as de or eng+deu [default: eng]
    #[arg(long, value_name = "CODES", conflicts_with = "words")]
    ocr_language: Option<String>,
    /// Give a table that runs over pages as one, without its repeated headers
    #[arg(long)]
    join_pages: bool,
    /// The format of the tables
    #[arg(long, value_enum, default_value = "jsonl")]
    format: Format,
    /// Write each table to a file of its own in this folder, instead of printing it. With xlsx, write one
    /// workbook a document there, or all tables to one if the name ends in .xlsx
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Draw how the tables were found, stage by stage, into this folder (methods `statistical` and `wang`)
    #[arg(long, value_name = "DIR")]
    explain: Option<PathBuf>,
    /// Write into folders that are not empty
    #[arg(long)]
    force: bool,
}

fn parse_area(text: &str) -> Result<Rect, &'static str> {
    let edges: Option<Vec<f32>> = text.split(',').map(|edge| edge.trim().parse().ok()).collect();
    let edges = edges.and_then(|edges| <[f32; 4]>::try_from(edges).ok());
    edges.map(Rect::from).ok_or("write four numbers, such as 50,120,545,400")
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let (model, method) = arguments.model.load()?;
    // Areas, pictures of stages and words from OCR are of a whole page.
    let in_windows =
        arguments.area.is_empty() && arguments.explain.is_none() && arguments.words.is_none();
    let finder = Finder::new(arguments.model.detector(&model, method)?, arguments.area)?;
    let format = arguments.format;
    if arguments.explain.is_some() && method.learning().is_none() {
        return Err(Error::usage(format!(
            "--explain draws the stages of statistical and wang, not of {method}"
        ))
        .hint("choose one of them with --method"));
    } else if arguments.words.is_some() && arguments.files.len() > 1 {
        return Err(Error::usage("--words holds the words of one document").hint("give one file"));
    } else if format != Format::Xlsx && arguments.output.iter().any(|it| has_extension(it, "xlsx"))
    {
        return Err(Error::usage("-o names a workbook").hint("add --format xlsx, or name a folder"));
    } else if arguments.output.is_some() && format == Format::Jsonl {
        return Err(Error::usage("-o writes one file a table")
            .hint("add --format csv, html, markdown or xlsx, or redirect the records to a file"));
    }
    let stages = arguments.explain.map(|path| PageFolder::new(&path, arguments.force));
    let stages = stages.transpose()?;
    let ocr = if arguments.ocr || arguments.ocr_language.is_some() {
        Ocr::always(arguments.ocr_language.as_deref())?
    } else if format == Format::Jsonl {
        Ocr::Never
    } else {
        Ocr::WhereNeeded(Default::default())
    };
    let mut output = Output::new(format, arguments.output.as_deref(), arguments.force, console)?;
    let labels = TruthOptions { takes_unplaced: true, ..arguments.reading.options() };
    let reading =
        ReadOptions { pages: arguments.pages, words: arguments.words, ..labels.reading.clone() };
    let extractor = Extractor { finder, reading, ocr, join_pages: arguments.join_pages };
    let inputs = arguments.files.iter().flat_map(|path| inputs(path, &labels, in_windows, console));
    let find = |input: Result<Input>| {
        let parts = input.and_then(|input| parts_of(input, &extractor, stages.as_ref(), console));
        parts.unwrap_or_else(|error| vec![Err(error)])
    };
    let mut joiner = Joiner::new(&extractor.finder.detector);
    for part in map_in_order(inputs, find).flatten() {
        match part {
            Ok(part) if extractor.joins(&part.page) => output.add_pages(joiner.add(part.page))?,
            Ok(part) => {
                output.add_pages(joiner.finish())?;
                output.add(part)?;
            }
            Err(error) => output.fail(&error),
        }
    }
    output.add_pages(joiner.finish())?;
    output.finish()?;
    stages.map_or(Ok(()), PageFolder::finish)
}

enum Input<'a> {
    Document(&'a Path),
    Window(TextWindow),
    Labelled(Truth),
}

/// The input's pages with their tables. Each page's stages are drawn into `stages`, if it is given.
fn parts_of(
    input: Input,
    extractor: &Extractor,
    stages: Option<&PageFolder>,
    console: &Console,
) -> Result<Vec<Result<Part>>> {
    let (pages, file, is_last) = match input {
        Input::Document(path) => {
            let (pages, file) = console.with_warnings(|warnings| extractor.read(path, warnings))?;
            (pages, Some(file), true)
        }
        Input::Window(TextWindow { page, is_last, warning }) => {
            warning.iter().for_each(|warning| console.warn(warning));
            (vec![page], None, is_last)
        }
        Input::Labelled(truth) => {
            let Truth { page, file, .. } = with_words(truth, WordSource::Labels)?;
            (vec![page], file, true)
        }
    };
    let part_of = |page: Page| {
        let page = with_tables(page, file.as_ref(), &extractor.finder, &extractor.ocr);
        extractor.finder.warnings(&page).iter().for_each(|warning| console.warn(warning));
        if let Some(folder) = stages.filter(|_| !page.is_lost()) {
            folder.add_stages(&page, file.as_ref(), &extractor.finder.detector)?;
        }
        Ok(Part { page, is_last })
    };
    Ok(pages.into_par_iter().map(part_of).collect())
}

fn inputs<'a>(
    path: &'a Path,
    labels: &TruthOptions,
    in_windows: bool,
    console: &'a Console,
) -> Box<dyn Iterator<Item = Result<Input<'a>>> + 'a> {
    let one = |input| Box::new(std::iter::once(input));
    if path.is_dir() || holds_records(path) {
        let truths = read_truth(&[path.to_owned()], labels, |warning| console.warn(&warning));
        let explain = move |error: Error| {
            if !error.is_like(&Error::new(NO_TRUTH).in_file(path)) {
                return error;
            }
            let documents = path.join("*.pdf");
            let hint = format!("name its documents, such as {}", documents.display());
            Error::new("is not a dataset").in_file(path).hint(hint)
        };
        Box::new(truths.map(move |truth| truth.map(Input::Labelled).map_err(explain)))
    } else if in_windows && Medium::of(path) == Ok(Medium::Text) {
        match console.with_warnings(|warnings| text_windows(path, warnings)) {
            Ok(windows) => Box::new(windows.map(|window| window.map(Input::Window))),
            Err(error) => one(Err(error)),
        }
    } else {
        one(Ok(Input::Document(path)))
    }
}
