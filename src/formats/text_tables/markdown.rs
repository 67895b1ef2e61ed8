//! The pipe tables of a Markdown document, and any that it holds as HTML.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, html::push_html};

use super::html;
use super::table::TextTable;
use crate::error::{Error, Result};

/// The inline HTML that people write in cells. Anything else in angle brackets, as in
/// `List<int>`, is their text.
const TAGS: [&str; 14] =
    ["br", "b", "i", "u", "s", "em", "strong", "sub", "sup", "a", "img", "span", "code", "p"];

pub(super) fn read(text: &str) -> Result<Vec<TextTable>> {
    let (mut events, mut cells_end) = (Vec::new(), 0);
    for (event, range) in
        Parser::new_ext(text, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH)
            .into_offset_iter()
    {
        match &event {
            Event::End(TagEnd::TableCell) => cells_end = range.end,
            Event::End(TagEnd::TableRow) => check_row_end(text, cells_end..range.end)?,
            _ => {}
        }
        events.push(match event {
            // Single tildes stand for "about", as in ~5 to ~7.
            Event::Start(Tag::Strikethrough) | Event::End(TagEnd::Strikethrough)
                if !text[range.clone()].starts_with("~~") =>
            {
                Event::Text("~".into())
            }
            Event::InlineHtml(tag) if !is_markup(&tag) => Event::Text(tag),
            other => other,
        });
    }
    let mut page = String::new();
    push_html(&mut page, events.into_iter());
    html::read(&page)
}

fn is_markup(tag: &str) -> bool {
    let name = tag.trim_start_matches(['<', '/']).split([' ', '/', '>']).next().unwrap_or_default();
    name.starts_with("!--") || TAGS.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// Markdown drops the cells of a row that has more than the header.
fn check_row_end(text: &str, rest: std::ops::Range<usize>) -> Result<()> {
    if text.get(rest.clone()).unwrap_or_default().chars().all(|it| it == '|' || it.is_whitespace())
    {
        return Ok(());
    }
    Err(Error::new("the row has more cells than its header")
        .at(format!("line {}", text[..rest.start].matches('\n').count() + 1))
        .hint("add a column to the header, or write a bar in a cell as \\|"))
}
