//! What `detect` prints or saves.

use std::fs::File;
use std::io::{BufWriter, IsTerminal, Seek, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::cli::console::Console;
use crate::error::{AtPath, Error, Result};
use crate::export::{
    Workbook, table_to_csv, table_to_csv_file, table_to_html_with_notes, table_to_markdown,
};
use crate::files::{OutputFile, has_extension};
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
    destination: Destination,
    /// What `-o` names.
    path: Option<PathBuf>,
    console: &'a Console,
    /// The tables that have gone into a file or a sheet.
    saved_tables: usize,
    current: Progress,
    /// The sheets that have not been written yet.
    workbook: Workbook,
    /// The document of the last sheet.
    source: String,
}

enum Destination {
    StandardOutput,
    /// One workbook for all documents.
    File(OutputFile),
    /// A file for each table, or a workbook for each document.
    Folder(PageFolder),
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
        let destination = match path {
            Some(path) if has_extension(path, "xlsx") => {
                Destination::File(OutputFile::claim(path, force)?)
            }
            Some(path) => Destination::Folder(PageFolder::new(path, force)?),
            None if format == Format::Xlsx && std::io::stdout().is_terminal() => {
                return Err(Error::usage("a workbook cannot be shown in a terminal")
                    .hint("add -o tables.xlsx"));
            }
            None => Destination::StandardOutput,
        };
        if format == Format::Html && path.is_none() {
            console.print(HTML_HEAD)?;
        }
        Ok(Self {
            format,
            destination,
            path: path.map(Path::to_owned),
            console,
            saved_tables: 0,
            current: Progress::default(),
            workbook: Workbook::of_bare_tables(),
            source: String::new(),
        })
    }

    fn is_to_folder(&self) -> bool {
        matches!(self.destination, Destination::Folder(_))
    }

    pub(super) fn add_pages(&mut self, pages: Vec<Page>) -> Result<()> {
        pages.into_iter().try_for_each(|page| self.add(Part { page, is_last: true }))
    }

    pub(super) fn finish(mut self) -> Result<()> {
        if !self.workbook.is_empty() {
            self.write_workbook()?;
        } else if self.format == Format::Xlsx && self.console.failures() == 0 {
            // An empty workbook is an answer only if every document was read.
            self.console.warn(&Error::new("no table was found"));
            if !self.is_to_folder() {
                self.write_workbook()?;
            }
        }
        if let Destination::Folder(folder) = self.destination {
            folder.finish()?;
        }
        // If errors left nothing to save, they have said all, and there may be no such file.
        if let Some(path) = self.path
            && (self.saved_tables > 0 || self.console.failures() == 0)
        {
            let noun = if self.saved_tables == 1 { "table" } else { "tables" };
            self.console.note(format_args!("{}: {} {noun}", path.display(), self.saved_tables));
        }
        Ok(())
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
        let is_printed = !self.is_to_folder();
        let html = || match &table.caption {
            Some(caption) => table_to_html_with_notes(table, &format!("{title}: {caption}")),
            None => table_to_html_with_notes(table, &title),
        };
        let (extension, text) = match self.format {
            Format::Xlsx => return self.add_sheet(table, source, page.source.page, &title),
            Format::Html if is_printed => ("html", html()),
            Format::Html => ("html", format!("{HTML_HEAD}\n{}", html())),
            Format::Markdown => ("md", table_to_markdown(table, &title)),
            _ if is_printed => ("csv", table_to_csv(table, Some(&title))),
            _ => ("csv", table_to_csv_file(table)),
        };
        let Destination::Folder(folder) = &self.destination else {
            return self.console.print(text);
        };
        let name = progress.name.get_or_insert_with(|| folder.name_for(page));
        folder.add_table(name, progress.tables, extension, &text)?;
        self.saved_tables += 1;
        Ok(())
    }

    fn add_sheet(&mut self, table: &Table, source: &str, page: u32, title: &str) -> Result<()> {
        if self.is_to_folder() && source != self.source && !self.workbook.is_empty() {
            self.write_workbook()?;
        }
        source.clone_into(&mut self.source);
        match self.workbook.add(table, Path::new(source), page, title) {
            Ok(()) => self.saved_tables += 1,
            Err(error) => self.console.fail(&error),
        }
        Ok(())
    }

    fn write_workbook(&mut self) -> Result<()> {
        let bytes =
            std::mem::replace(&mut self.workbook, Workbook::of_bare_tables()).into_bytes()?;
        match &self.destination {
            Destination::StandardOutput => self.console.write(|output| output.write_all(&bytes)),
            Destination::File(file) => file.write(&bytes),
            Destination::Folder(folder) => folder.add_workbook(Path::new(&self.source), &bytes),
        }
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
