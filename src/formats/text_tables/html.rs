//! The `table` elements of an HTML document, as a browser lays them out.

use scraper::{ElementRef, Html, Node};

use super::table::{TextCell, TextTable, check_size};
use crate::error::Result;
use crate::page::script_of;

/// The most that HTML allows.
const MAX_COLUMN_SPAN: usize = 1000;
/// Their text is on lines of its own.
const BLOCKS: [&str; 16] = [
    "br",
    "p",
    "div",
    "li",
    "ul",
    "ol",
    "dt",
    "dd",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "pre",
    "blockquote",
];
/// Deeper markup in a cell is taken as plain text, so that no file can exhaust the stack.
const MAX_DEPTH: usize = 50;

/// A table that holds others only lays a page out, so those are read in its place.
pub(in crate::formats) fn read(text: &str) -> Result<Vec<TextTable>> {
    let document = Html::parse_document(text);
    let is_table = |element: &ElementRef| element.value().name() == "table";
    let is_innermost = |it: &ElementRef| !it.descendent_elements().skip(1).any(|it| is_table(&it));
    let tables =
        document.root_element().descendent_elements().filter(is_table).filter(is_innermost);
    tables
        .zip(1..)
        .map(|(it, number)| table(it).map_err(|error| error.at(format!("table {number}"))))
        .collect()
}

fn children<'a>(parent: ElementRef<'a>, names: &'a [&str]) -> impl Iterator<Item = ElementRef<'a>> {
    parent.child_elements().filter(|child| names.contains(&child.value().name()))
}

fn table(table: ElementRef) -> Result<TextTable> {
    let groups =
        [&["thead"], &["tbody"], &["tfoot"]].into_iter().flat_map(|it| children(table, it));
    // By column: the row at which it is free again.
    let (mut cells, mut taken, mut row, mut header_rows) = (Vec::new(), Vec::new(), 0, 0);
    for group in groups {
        let end = row + children(group, &["tr"]).count();
        for line in children(group, &["tr"]) {
            let mut column = 0;
            for cell in children(line, &["td", "th"]) {
                column += taken[column..].iter().take_while(|free| **free > row).count();
                let span = |name| cell.attr(name).and_then(|it| it.trim().parse::<usize>().ok());
                let columns =
                    column..column + span("colspan").unwrap_or(1).clamp(1, MAX_COLUMN_SPAN);
                // No cell reaches past its group of rows, and one of no rows reaches just so far.
                let rows = row..match span("rowspan").unwrap_or(1) {
                    0 => end,
                    rows => end.min(row.saturating_add(rows)),
                };
                check_size(rows.end, columns.end)?;
                taken.resize(taken.len().max(columns.end), 0);
                taken[columns.clone()].fill(rows.end);
                column = columns.end;
                cells.push(TextCell::new(rows, columns, &text_of(cell, 0)));
            }
            let is_blank = |cell: ElementRef| cell.text().all(|text| text.trim().is_empty());
            let heads =
                children(line, &["th"]).next().is_some() && children(line, &["td"]).all(is_blank);
            let is_header = group.value().name() == "thead"
                || heads && children(table, &["thead"]).count() == 0;
            header_rows += usize::from(is_header && header_rows == row);
            row += 1;
        }
    }
    let ancestors = std::iter::once(table).chain(table.ancestors().filter_map(ElementRef::wrap));
    let direction = ancestors.filter_map(|element| element.attr("dir")).next();
    Ok(TextTable {
        marked_header_rows: (header_rows > 0).then_some(header_rows),
        right_to_left: direction.is_some_and(|it| it.eq_ignore_ascii_case("rtl")),
        ..TextTable::new(cells)?
    })
}

/// What a browser shows, with line ends between its blocks.
fn text_of(element: ElementRef, depth: usize) -> String {
    let mut text = String::new();
    for node in element.children() {
        if let Node::Text(words) = node.value() {
            text += &words.replace(['\n', '\r'], " ");
        }
        let Some(child) = ElementRef::wrap(node) else { continue };
        let style = child.attr("style").unwrap_or_default().replace(' ', "");
        let inner = match child.value().name() {
            "script" | "style" | "template" => continue,
            _ if child.attr("hidden").is_some() || style.contains("display:none") => continue,
            _ if depth == MAX_DEPTH => child.text().collect(),
            _ => text_of(child, depth + 1),
        };
        text += &match child.value().name() {
            name if BLOCKS.contains(&name) => format!("\n{inner}\n"),
            name => script_of(name, &inner).unwrap_or(inner),
        };
    }
    text
}
