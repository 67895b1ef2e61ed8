//! `tablesmith detect`.

use std::path::{Path, PathBuf};

use super::Console;
use super::model::ModelArguments;
use crate::detect::{Detector, Method};
use crate::error::{Error, Result};
use crate::formats::{
    Truth, TruthOptions, holds_records, read_truth, table_to_csv, table_to_html, table_to_markdown,
};
use crate::ingest::{PageSelection, ReadOptions, read_document};
use crate::page::{Page, Table};
use crate::parallel::map_in_order;
use crate::report::PageFolder;

const HTML_HEAD: &str = "<!doctype html>\n<meta charset=\"utf-8\">\n<title>Tables</title>\n\
    <style>table { border-collapse: collapse; margin: 1em 0 } \
    th, td { border: 1px solid #aaa; padding: .2em .5em }</style>";

/// Find the tables in documents
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith detect report.pdf --format markdown
  tablesmith detect *.pdf --format csv -o tables
  tablesmith detect pages --method wang --explain stages > found.jsonl")]
pub(super) struct Arguments {
    /// PDFs, images, plain text, page records or dataset folders
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    model: ModelArguments,
    /// The password of encrypted PDFs
    #[arg(long)]
    password: Option<String>,
    /// Which pages to read, such as 1,3-5,9- [default: all]
    #[arg(long, value_name = "RANGES")]
    pages: Option<PageSelection>,
    /// Take the words of one scan from Tesseract's hOCR or TSV, or from ALTO, so that cells get text
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// What to print
    #[arg(long, value_enum, default_value = "jsonl")]
    format: Format,
    /// Write each table to a file of its own in this folder, and print nothing
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Draw each stage of the method `wang` on each page
    #[arg(long, value_name = "DIR")]
    explain: Option<PathBuf>,
    /// Write into folders that are not empty
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// One page record a line
    Jsonl,
    /// Each table under a title line, with an empty line after it
    Csv,
    /// One document, with spans and headers
    Html,
    /// Pipe tables
    Markdown,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let (model, method) = arguments.model.load()?;
    let detector = arguments.model.detector(&model, method)?;
    let format = arguments.format;
    if arguments.explain.is_some() && method != Method::Wang {
        return Err(Error::usage(format!("--explain draws the stages of wang, not of {method}"))
            .mend("add --method wang"));
    } else if arguments.words.is_some() && arguments.files.len() > 1 {
        return Err(Error::usage("--words holds the words of one document").mend("give one file"));
    } else if arguments.output.is_some() && format == Format::Jsonl {
        return Err(Error::usage("-o writes one file a table")
            .mend("add --format csv, html or markdown, or redirect the records to a file"));
    }
    let open = |path: &Option<PathBuf>| {
        path.as_deref().map(|path| PageFolder::new(path, arguments.force)).transpose()
    };
    let (stages, output) = (open(&arguments.explain)?, open(&arguments.output)?);
    let options = ReadOptions {
        password: arguments.password,
        pages: arguments.pages,
        words: arguments.words,
    };
    let detect = |page: Page, file: Option<&Path>| {
        if let Some(folder) = &stages {
            folder.add_stages(&page, file, &detector)?;
        }
        Ok(found_on(page, file, &detector))
    };
    let documents = map_in_order(
        arguments.files.iter().flat_map(|path| inputs(path)),
        |input| -> Vec<Result<Page>> {
            match input {
                Input::Record(record) => {
                    vec![record.and_then(|truth| detect(truth.page, truth.file.as_deref()))]
                }
                Input::Document(path) => match console
                    .with_warnings(|warnings| read_document(path, &options, warnings))
                {
                    Ok(pages) => pages.into_iter().map(|page| detect(page, Some(path))).collect(),
                    Err(error) => vec![Err(error)],
                },
            }
        },
    );
    if format == Format::Html && output.is_none() {
        console.print(HTML_HEAD)?;
    }
    for page in documents.flatten() {
        match (page, &output) {
            (Err(error), _) => console.fail(&error),
            (Ok(page), Some(folder)) => save(&page, format, folder)?,
            (Ok(page), None) => {
                texts(&page, format, true)?.iter().try_for_each(|it| console.print(it))?
            }
        }
    }
    Ok(())
}

enum Input<'a> {
    Document(&'a Path),
    Record(Box<Result<Truth>>),
}

fn inputs(path: &Path) -> Box<dyn Iterator<Item = Input<'_>> + '_> {
    if path.is_dir() || holds_records(path) {
        let options = TruthOptions::default();
        Box::new(read_truth(&[path.to_owned()], &options).map(Box::new).map(Input::Record))
    } else {
        Box::new(std::iter::once(Input::Document(path)))
    }
}

/// The page with the detector's tables in place of any labels that it had.
fn found_on(mut page: Page, file: Option<&Path>, detector: &Detector) -> Page {
    (page.blocks, page.column_style, page.reviewed) = (Vec::new(), None, None);
    page.tables = detector.detect(&page);
    if let Some(file) = file {
        page.source.file = Some(file.to_string_lossy().into_owned());
    }
    page
}

/// The page's record, or each of its tables.
fn texts(page: &Page, format: Format, with_csv_title: bool) -> Result<Vec<String>> {
    let source = page.source.file.as_deref().unwrap_or(&page.id);
    let each = |write: &dyn Fn(&Table, &str) -> String| {
        let title = |number| format!("{source}, page {}, table {number}", page.source.page);
        page.tables.iter().zip(1..).map(|(table, number)| write(table, &title(number))).collect()
    };
    Ok(match format {
        Format::Jsonl => vec![serde_json::to_string(page).map_err(Error::new)?],
        Format::Csv => each(&|table, title| table_to_csv(table, with_csv_title.then_some(title))),
        Format::Html => each(&table_to_html),
        Format::Markdown => each(&table_to_markdown),
    })
}

fn save(page: &Page, format: Format, folder: &PageFolder) -> Result<()> {
    let mut texts = texts(page, format, false)?;
    let extension = match format {
        Format::Jsonl => "jsonl",
        Format::Csv => "csv",
        Format::Markdown => "md",
        Format::Html => {
            texts.iter_mut().for_each(|table| *table = format!("{HTML_HEAD}\n{table}"));
            "html"
        }
    };
    folder.add_tables(page, &texts, extension)
}
