//! The pipe tables of a Markdown document, and any that it holds as HTML.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, html::push_html};

use super::cells::Tables;
use super::html;
use crate::error::{Error, Result};

/// The elements that people write without their end, or that have none.
const OPEN_ENDED: [&str; 6] = ["br", "hr", "wbr", "img", "p", "li"];
/// They would break up the table that they stand in, unless they are of one within it.
const TABLE_PARTS: [&str; 6] = ["thead", "tbody", "tfoot", "tr", "td", "th"];

pub(super) fn read(text: &str) -> Tables {
    let options =
        Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_FOOTNOTES;
    let (mut tables, mut events) = (Tables::new(), Vec::new());
    // Of the table that is being read: where its events start, and its first fault.
    let (mut table_start, mut fault) = (0, None);
    // The cell or paragraph that is being read, in small letters.
    let mut block = String::new();
    let mut cells_end = 0;
    for (event, range) in Parser::new_ext(text, options).into_offset_iter() {
        match &event {
            Event::Start(Tag::TableCell | Tag::Paragraph | Tag::Item | Tag::Heading { .. }) => {
                block = text[range.clone()].to_ascii_lowercase();
            }
            Event::End(TagEnd::TableCell) => cells_end = range.end,
            Event::End(TagEnd::TableRow) => {
                fault = fault.or_else(|| check_row_end(text, cells_end..range.end).err());
            }
            Event::Start(Tag::Table(_)) => table_start = events.len(),
            Event::End(TagEnd::Table) if fault.is_some() => {
                events.truncate(table_start);
                tables.extend(tables_of(std::mem::take(&mut events)));
                tables.extend(fault.take().map(Err));
                continue;
            }
            _ => {}
        }
        events.push(match event {
            // Single tildes stand for "about", as in ~5 to ~7.
            Event::Start(Tag::Strikethrough) | Event::End(TagEnd::Strikethrough)
                if !text[range.clone()].starts_with("~~") =>
            {
                Event::Text("~".into())
            }
            Event::InlineHtml(tag) if !is_markup(&tag, &block) => Event::Text(tag),
            other => other,
        });
    }
    tables.extend(tables_of(events));
    tables
}

fn tables_of(events: Vec<Event>) -> Tables {
    let mut page = String::new();
    push_html(&mut page, events.into_iter());
    html::read(&page, html::Spans::AsShown)
}

/// A tag that nothing in its `block` ends, as in `List<int>` and `<file>`, is the author's text.
fn is_markup(tag: &str, block: &str) -> bool {
    let name = tag.trim_start_matches(['<', '/']).split([' ', '/', '>']).next().unwrap_or_default();
    let lowered = name.to_ascii_lowercase();
    if TABLE_PARTS.contains(&lowered.as_str()) {
        return block.contains("<table");
    }
    // A single capital is a type, as in `Box<P>`.
    let is_type = name.len() == 1 && name != lowered;
    let has_attributes = tag.contains("=\"") || tag.contains("='");
    name.starts_with("!--")
        || has_attributes
        || block.contains(&format!("</{lowered}>"))
        || OPEN_ENDED.contains(&lowered.as_str()) && !is_type
}

/// Markdown drops the cells of a row that has more than the header.
fn check_row_end(text: &str, rest: Range<usize>) -> Result<()> {
    let after_cells = text.get(rest.clone()).unwrap_or_default();
    if after_cells.chars().all(|sign| sign == '|' || sign.is_whitespace()) {
        return Ok(());
    }
    Err(Error::new("the row has more cells than its header")
        .at(format!("line {}", text[..rest.start].matches('\n').count() + 1))
        .hint("add a column to the header, or write a bar in a cell as \\|"))
}
