//! What `detect` prints or saves.

use std::fs::File;
use std::io::{BufWriter, Seek, Write};
use std::path::Path;

use serde::Serialize;

use super::workbooks::Workbooks;
use crate::cli::console::Console;
use crate::error::{AtPath, Error, Result};
use crate::export::{table_to_csv, table_to_csv_file, table_to_html, table_to_markdown};
use crate::page::{Page, Table};
use crate::report::PageFolder;

const HTML_HEAD: &str = "<!doctype html>\n<meta charset=\"utf-8\">\n<title>Tables</title>\n\
    <style>table { border-collapse: collapse; margin: 1em 0 } \
    th, td { border: 1px solid #aaa; padding: .2em .5em }</style>";

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Format {
    /// A line of JSON for each page, with its words, tables and boxes
    Jsonl,
    /// Each table under a title line, with an empty line after it
    Csv,
    /// One HTML document, which keeps merged cells and headers
    Html,
    /// Markdown tables, which have no merged cells
    Markdown,
    /// An Excel workbook with a sheet for each table
    Xlsx,
}

/// A page with its tables, or one window of a long text, which the others follow in order.
pub(super) struct Part {
    pub page: Page,
    pub is_last: bool,
}

pub(super) struct Output<'a> {
    format: Format,
    folder: Option<PageFolder>,
    workbooks: Option<Workbooks>,
    console: &'a Console,
    current: Progress,
}

/// How far a page has been written.
#[derive(Default)]
struct Progress {
    tables: usize,
    /// Its name in the folder.
    name: Option<String>,
    record: Option<LongRecord>,
}

impl<'a> Output<'a> {
    pub(super) fn new(
        format: Format,
        path: Option<&Path>,
        force: bool,
        console: &'a Console,
    ) -> Result<Self> {
        let workbooks =
            (format == Format::Xlsx).then(|| Workbooks::new(path, force)).transpose()?;
        let folder = path
            .filter(|_| workbooks.is_none())
            .map(|path| PageFolder::new(path, force))
            .transpose()?;
        if format == Format::Html && folder.is_none() {
            console.print(HTML_HEAD)?;
        }
        Ok(Self { format, folder, workbooks, console, current: Progress::default() })
    }

    pub(super) fn add_pages(&mut self, pages: Vec<Page>) -> Result<()> {
        pages.into_iter().try_for_each(|page| self.add(Part { page, is_last: true }))
    }

    pub(super) fn finish(self) -> Result<()> {
        self.workbooks.map_or(Ok(()), |workbooks| workbooks.finish(self.console))?;
        self.folder.map_or(Ok(()), PageFolder::finish)
    }

    pub(super) fn add(&mut self, Part { page, is_last }: Part) -> Result<()> {
        for error in page.unread_errors() {
            self.console.fail(&error);
        }
        let mut progress = std::mem::take(&mut self.current);
        if self.format != Format::Jsonl {
            page.tables.iter().try_for_each(|table| self.add_table(table, &page, &mut progress))?;
        } else if is_last && progress.record.is_none() {
            self.console.print(serde_json::to_string(&page).map_err(Error::new)?)?;
        } else {
            let record = progress.record.take().map_or_else(LongRecord::new, Ok);
            let record = record.and_then(|it| it.with(page)).at_path(std::env::temp_dir())?;
            if is_last {
                return self.console.write(|output| record.write(output));
            }
            progress.record = Some(record);
        }
        if !is_last {
            self.current = progress;
        }
        Ok(())
    }

    /// An error ends the page that it came in.
    pub(super) fn fail(&mut self, error: &Error) {
        self.current = Progress::default();
        self.console.fail(error);
    }

    fn add_table(&mut self, table: &Table, page: &Page, progress: &mut Progress) -> Result<()> {
        progress.tables += 1;
        let source = page.source.file.as_deref().unwrap_or(&page.id);
        if table.has_unread_text() {
            // Empty cells would pass for what it says. Its page's `unread` has told why.
            return Ok(());
        }
        let pages = match table.parts.last() {
            Some(last) if last.page > page.source.page => {
                format!("pages {}-{}", page.source.page, last.page)
            }
            _ => format!("page {}", page.source.page),
        };
        let title = format!("{source}, {pages}, table {}", progress.tables);
        if let Some(workbooks) = &mut self.workbooks {
            return workbooks.add(table, (source, page.source.page), &title, self.console);
        }
        let is_printed = self.folder.is_none();
        let (extension, text) = match self.format {
            Format::Html if is_printed => ("html", table_to_html(table, &title)),
            Format::Html => ("html", format!("{HTML_HEAD}\n{}", table_to_html(table, &title))),
            Format::Markdown => ("md", table_to_markdown(table, &title)),
            _ if is_printed => ("csv", table_to_csv(table, Some(&title))),
            _ => ("csv", table_to_csv_file(table)),
        };
        let Some(folder) = &self.folder else { return self.console.print(text) };
        let name = progress.name.get_or_insert_with(|| folder.name_for(page));
        folder.add_table(name, progress.tables, extension, &text)
    }
}

/// The one record of a text that is read in windows. Its lists wait in temporary files, so that
/// memory stays flat and an error further down leaves no half record.
struct LongRecord {
    /// The last window, without its lists.
    page: Page,
    words: List,
    rules: List,
    tables: List,
}

impl LongRecord {
    fn new() -> std::io::Result<Self> {
        let page = Page::new("", 0.0, 0.0, None);
        Ok(Self { page, words: List::new()?, rules: List::new()?, tables: List::new()? })
    }

    fn with(mut self, mut window: Page) -> std::io::Result<Self> {
        let cells = window.tables.iter_mut().flat_map(|table| &mut table.cells);
        cells.flat_map(|cell| &mut cell.words).for_each(|word| *word += self.words.count);
        self.words.take(&mut window.words)?;
        self.rules.take(&mut window.rules)?;
        self.tables.take(&mut window.tables)?;
        Ok(Self { page: window, ..self })
    }

    fn write(self, output: &mut dyn Write) -> std::io::Result<()> {
        let record = serde_json::to_string(&self.page)?;
        let mut rest = record.as_str();
        for (name, mut list) in
            [("words", self.words), ("rules", self.rules), ("tables", self.tables)]
        {
            // A quotation mark within a string is escaped, so this can only be the field.
            let field = format!("\"{name}\":[");
            let (before, after) = rest.split_once(&field).unwrap_or((rest, ""));
            write!(output, "{before}{field}")?;
            list.file.rewind()?;
            std::io::copy(list.file.get_mut(), output)?;
            rest = after;
        }
        writeln!(output, "{rest}")
    }
}

struct List {
    file: BufWriter<File>,
    count: usize,
}

impl List {
    fn new() -> std::io::Result<Self> {
        Ok(Self { file: BufWriter::new(tempfile::tempfile()?), count: 0 })
    }

    fn take(&mut self, items: &mut Vec<impl Serialize>) -> std::io::Result<()> {
        for item in items.drain(..) {
            self.file.write_all(if self.count > 0 { b"," } else { b"" })?;
            serde_json::to_writer(&mut self.file, &item)?;
            self.count += 1;
        }
        Ok(())
    }
}
