//! Tables as HTML, a page a line: `{"file": …, "page": …, "tables": [{"html": …}]}`.

use std::path::Path;

use serde::Deserialize;

use super::images::ImageName;
use super::labels::finish;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_line;
use super::truth::{Batch, Document, TablesToPlace};
use crate::error::{Error, Result};
use crate::files::parse_json;
use crate::page::{Page, Rect, Table, Unplaced};
use crate::table_readers::{read_html, without_boxes};

pub(super) const READER: Reader = Reader { recognise, read: |path, _| by_line(path, read_line) };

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

fn read_line(text: &str, path: &Path, reading: &mut Reading) -> Result<Batch> {
    let Line { file: name, page: number, tables } = parse_json(text)?;
    if number == 0 {
        return Err(Error::new("names page 0").hint("count pages from 1"));
    }
    let file = reading.find_image(path, &ImageName::listed(&name));
    let mut page = match &file {
        Some(file) => file.blank_page(number)?,
        None if reading.is_results() => Page::new("", Page::UNKNOWN_SIZE, Page::UNKNOWN_SIZE, None),
        None => {
            let missing = Error::new(format!("{name} was not found"));
            return Err(missing.hint("give its path from this file"));
        }
    };
    page.source.page = number;
    let (mut sought, mut others) = (Vec::new(), Vec::new());
    for (index, entry) in tables.into_iter().enumerate() {
        let in_table = |error: Error| error.at(format!("table {index}"));
        let table = table_of(&entry).map_err(in_table)?;
        let text = entry.text.unwrap_or_default();
        if entry.bounds.is_some() && !entry.ignore {
            page.tables.push(table);
        } else if reading.takes_unplaced {
            page.unplaced.push(Unplaced { table, text, is_ignored: entry.ignore });
        } else if let Some(area) = entry.bounds {
            page.ignored.push(area);
        } else if let Some(texts) = without_boxes(&table).filter(|_| !entry.ignore) {
            sought.push(texts.map_err(in_table)?);
        } else {
            others.push(Unplaced { table, text, is_ignored: entry.ignore });
        }
    }
    let Some(file) = file.clone().filter(|_| !sought.is_empty() || !others.is_empty()) else {
        return Ok(finish(page, file, &name)?.into());
    };
    let with_words = Page { tables: page.tables, ignored: page.ignored, ..file.read_page(number)? };
    let pages = vec![finish(with_words, Some(file.clone()), &name)?.page];
    Ok(Document { file, pages, tables: TablesToPlace::Listed { tables: sought, others } }.into())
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
