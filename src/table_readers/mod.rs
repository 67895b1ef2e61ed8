//! The readers of tables that have texts and spans, but no page or boxes: from CSV, HTML, JATS, Markdown, XLSX and our records.

mod cells;
mod delimited;
mod file_table;
mod html;
mod indents;
mod jats;
mod markdown;
pub(crate) mod row_spans;
mod sheet;
#[cfg(test)]
mod tests;
mod xhtml;
mod xlsx;

use std::path::Path;

use cells::Tables;
pub(crate) use cells::without_boxes;
pub(crate) use file_table::FileTable;

use crate::dataset_files::MANIFEST;
use crate::error::{Error, Result, Warning};
use crate::files::{files_with_extension, has_any_extension, has_extension, read_lines, read_text};
use crate::page::{Cell, Page, Table, Word, is_superscript};

const EXTENSIONS: [&str; 13] = [
    "csv", "tsv", "html", "htm", "xhtml", "md", "markdown", "xlsx", "xlsm", "xml", "nxml", "json",
    "jsonl",
];

/// It is told of each table and its file.
type Each<'a> = dyn FnMut(&Path, Table, &mut Vec<Warning>) -> Result<()> + 'a;

/// Hands over the tables of a file, or of the files under a folder in the order of their names.
/// One that is faulty is left out with a warning.
pub(crate) fn read_text_tables(
    path: &Path,
    warnings: &mut Vec<Warning>,
    each: &mut Each,
) -> Result<()> {
    let mut count = 0;
    let files = files_with_extension(path, &EXTENSIONS)?;
    // A spreadsheet program keeps a lock file beside a workbook that is open.
    let is_lock = |file: &Path| {
        file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"~$"))
    };
    for file in files.iter().filter(|file| !file.ends_with(MANIFEST) && !is_lock(file)) {
        let tables = match read_each(file, warnings) {
            // XML in a folder may be of any kind.
            Err(error) if file != path && error.is_like(&jats::not_an_article()) => Vec::new(),
            tables => tables.map_err(|error| error.in_file(file))?,
        };
        // A page without a table is as it should be.
        let is_record = has_extension(file, "json") || has_extension(file, "jsonl");
        if tables.is_empty() && !is_record && files.len() > 1 {
            warnings.push(Error::new("holds no table").in_file(file));
        }
        let relative = file.strip_prefix(path).ok().filter(|rest| !rest.as_os_str().is_empty());
        let name = relative.or(file.file_name().map(Path::new)).unwrap_or(file).display();
        let are_several = tables.len() > 1;
        for (table, number) in tables.into_iter().zip(1..) {
            let name = if are_several { format!("{name}#{number}") } else { name.to_string() };
            count += 1;
            match table {
                Ok(read) => each(file, Table { source: Some(name), ..read.table }, warnings)?,
                Err(fault) => warnings.push(fault.at(format!("{name} is left out")).in_file(file)),
            }
        }
    }
    if count == 0 {
        return Err(Error::usage("holds no table with text")
            .in_file(path)
            .hint("give tables as CSV, HTML, JATS, Markdown, XLSX or page records"));
    }
    Ok(())
}

/// All the tables of a file, or the first fault: truth that lacks a table would be wrong.
pub(crate) fn read_file(file: &Path, warnings: &mut Vec<Warning>) -> Result<Vec<FileTable>> {
    read_each(file, warnings)?.into_iter().collect()
}

/// The tables of truth or results in HTML. Their spans are scored, so none is shortened to the grid.
pub(crate) fn read_html(text: &str) -> Result<Vec<Table>> {
    html::read(text, html::Spans::AsWritten).into_iter().collect()
}

fn read_each(file: &Path, warnings: &mut Vec<Warning>) -> Result<Tables<FileTable>> {
    let is = |extensions: &[&str]| has_any_extension(file, extensions);
    let mut tables = if is(&["csv", "tsv", "txt"]) {
        vec![Ok(delimited::read(&read_text(file, warnings)?, is(&["tsv"]))?)]
    } else if is(&["xlsx", "xlsm"]) {
        xlsx::read(file)?
    } else {
        let tables = read_markup(file, warnings)?;
        tables.into_iter().map(|table| table.map(FileTable::from)).collect()
    };
    let is_blank = |read: &FileTable| read.table.cells.iter().all(Cell::is_empty);
    tables.retain(|read| !read.as_ref().is_ok_and(is_blank));
    Ok(tables)
}

/// Reads the formats that mark where each table starts and ends.
fn read_markup(file: &Path, warnings: &mut Vec<Warning>) -> Result<Tables> {
    let is = |extensions: &[&str]| has_any_extension(file, extensions);
    if is(&["html", "htm", "xhtml"]) {
        let text = read_text(file, warnings)?;
        let is_xml = is(&["xhtml"]) || text.trim_start().starts_with("<?xml");
        // Many a file that claims to be XML is only HTML.
        let converted = if is_xml { xhtml::as_html(&text) } else { None };
        Ok(html::read(&converted.unwrap_or(text), html::Spans::AsShown))
    } else if is(&["xml", "nxml"]) {
        jats::read(&read_text(file, warnings)?)
    } else if is(&["md", "markdown"]) {
        Ok(markdown::read(&read_text(file, warnings)?))
    } else if is(&["json", "jsonl"]) {
        read_records(file, warnings)
    } else {
        Err(Error::usage("is in no format of tables that we read")
            .hint(format!("give a file that ends in .{}", EXTENSIONS.join(", ."))))
    }
}

fn read_records(file: &Path, warnings: &mut Vec<Warning>) -> Result<Tables> {
    let mut tables = Vec::new();
    let mut unread = 0;
    let mut add = |mut page: Page| {
        for table in &mut page.tables {
            for cell in &mut table.cells {
                take_emphasis(cell, &page.words);
            }
            match without_boxes(table) {
                Some(table) => tables.push(table),
                None => unread += 1,
            }
        }
    };
    if has_extension(file, "jsonl") {
        for (number, line) in read_lines(file)? {
            add(Page::parse(&line?).map_err(|error| error.at(format!("line {number}")))?);
        }
    } else {
        add(Page::parse(&read_text(file, warnings)?)?);
    }
    if unread > 0 {
        let problem = format!("{unread} tables are left out, as their cells' texts are unknown");
        warnings.push(Error::new(problem).in_file(file));
    }
    Ok(tables)
}

/// A record mostly tells emphasis by its `words`, of which marks and signs need not have it.
fn take_emphasis(cell: &mut Cell, words: &[Word]) {
    let is_letter = |sign: char| sign.is_alphanumeric() && !is_superscript(sign);
    let mut own: Vec<&Word> = cell.words.iter().filter_map(|word| words.get(*word)).collect();
    own.retain(|word| word.text.as_deref().is_some_and(|text| text.contains(is_letter)));
    if !own.is_empty() {
        cell.bold |= own.iter().all(|word| word.is_bold() == Some(true));
        cell.italic |= own.iter().all(|word| word.italic == Some(true));
    }
}
