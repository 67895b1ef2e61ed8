//! Tables as HTML, a page a line: `{"file": …, "page": …, "tables": [{"html": …}]}`.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::images::ImageName;
use super::input::format_of;
use super::labels::finish;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::{InputFormat, Truth};
use crate::error::{Error, Result};
use crate::files::{has_extension, parse_json};
use crate::page::{Page, Rect, Table, Unplaced};
use crate::placement::{add_tables, ignore_other_tables, place_by_text};
use crate::table_readers::read_html;
use crate::table_readers::without_boxes;

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| reading.by_line(path, read_line) };

#[derive(Deserialize)]
struct Line {
    file: String,
    page: u32,
    tables: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    #[serde(rename = "box")]
    bounds: Option<Rect>,
    html: Option<String>,
    /// What stands in a table whose structure is unknown.
    text: Option<String>,
    #[serde(default)]
    ignore: bool,
}

fn recognise(file: &Candidate) -> Verdict {
    let has_keys =
        file.has_key("file") && file.has_key("tables") && file.has_any_key(&["page", "html"]);
    (file.is("jsonl") && file.compact.starts_with('{') && has_keys && !file.has_key("start")).into()
}

/// Whether one of `paths`, or a file directly in it, is of this format.
pub(crate) fn holds_html(paths: &[PathBuf]) -> bool {
    let within =
        paths.iter().flat_map(std::fs::read_dir).flatten().flatten().map(|entry| entry.path());
    let mut files = within.chain(paths.iter().cloned()).filter(|path| has_extension(path, "jsonl"));
    files.any(|path| format_of(&path, false, false) == Ok(Some(InputFormat::Html)))
}

fn read_line(text: &str, path: &Path, reading: &Reading) -> Result<Truth> {
    let Line { file: name, page: number, tables } = parse_json(text)?;
    if number == 0 {
        return Err(Error::new("names page 0").hint("count pages from 1"));
    }
    let file = reading.images.find(path, &ImageName::listed(&name), reading);
    let mut page = match &file {
        Some(file) => file.blank_page(number)?,
        None if reading.is_results() => Page::new("", Page::UNKNOWN_SIZE, Page::UNKNOWN_SIZE, None),
        None => {
            return Err(
                Error::new(format!("{name} was not found")).hint("give its path from this file")
            );
        }
    };
    page.source.page = number;
    let (mut sought, mut has_unknown) = (Vec::new(), false);
    for (entry, number) in tables.into_iter().zip(0..) {
        let placed = |error: Error| error.at(format!("table {number}"));
        let table = table_of(&entry).map_err(placed)?;
        if entry.bounds.is_some() && !entry.ignore {
            page.tables.push(table);
        } else if reading.options.takes_unplaced {
            page.unplaced.push(Unplaced {
                table,
                text: entry.text.unwrap_or_default(),
                is_ignored: entry.ignore,
            });
        } else if let Some(area) = entry.bounds {
            page.ignored.push(area);
        } else {
            let table = without_boxes(&table).filter(|_| !entry.ignore);
            has_unknown |= table.is_none();
            sought.extend(table.transpose().map_err(placed)?);
        }
    }
    if let Some(file) = file.as_ref().filter(|_| has_unknown || !sought.is_empty()) {
        let read = file.read_page(number)?;
        let mut pages = [Page { tables: page.tables, ignored: page.ignored, ..read }];
        let parts = place_by_text(&sought, &pages);
        // This truth lists every table of its page, so other finds are false once all are placed.
        if !add_tables(&mut pages, parts, &file.path, reading) || has_unknown {
            ignore_other_tables(&mut pages, &file.path, reading)?;
        }
        [page] = pages;
    }
    finish(page, file, &name)
}

fn table_of(entry: &Entry) -> Result<Table> {
    let bounds = entry.bounds.unwrap_or_default();
    let Some(html) = entry.html.as_deref().filter(|html| !html.is_empty()) else {
        let is_known = entry.bounds.is_some() || entry.text.is_some();
        return is_known
            .then(|| Table::from_box(bounds))
            .ok_or_else(|| Error::new("has no html, text or box").hint("give one"));
    };
    let has_table = html.to_ascii_lowercase().contains("<table");
    let tables =
        read_html(&if has_table { html.to_owned() } else { format!("<table>{html}</table>") })?;
    let table = tables.into_iter().find(|table| !table.cells.is_empty());
    let mut table = table.ok_or_else(|| {
        Error::new("its html has no cell").hint("write rows as <tr> and cells as <td>")
    })?;
    for cell in &mut table.cells {
        cell.text = Some(cell.one_line());
    }
    Ok(Table { bounds, ..table })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::table_to_html;

    #[test]
    fn the_first_cell_of_a_table_from_the_right_is_in_its_last_column() {
        let read = |html: String| {
            table_of(&Entry { bounds: None, html: Some(html), text: None, ignore: false }).unwrap()
        };
        let table = read("<table dir=rtl><tr><td colspan=2>a<td>b<tr><td>c<td>d<td>e".into());
        let texts: Vec<_> = table.cells.iter().filter_map(|cell| cell.text.as_deref()).collect();
        assert_eq!(texts, ["b", "a", "e", "d", "c"]);
        assert!(table.right_to_left);
        assert_eq!(read(table_to_html(&table, "")), table);
    }
}
