//! The tables of an article in JATS XML, whose rows are HTML's or OASIS's.

mod markup;
mod oasis;
mod tex;

use markup::{as_html, is, is_shown, text_of};
use roxmltree::Node;

use super::cells::Tables;
use super::html;
use crate::error::{Error, Result};
use crate::files::xml;
use crate::page::Table;

pub(super) fn not_an_article() -> Error {
    Error::new("is XML, but not a JATS article").hint("give tables as JATS, HTML, CSV or XLSX")
}

pub(super) fn read(text: &str) -> Result<Tables> {
    let text = without_named_entities(text);
    let document = xml::parse(&text)?;
    let root = document.root_element();
    let names = ["article", "book", "book-part", "table-wrap", "table"];
    if !root.descendants().any(|node| names.contains(&node.tag_name().name())) {
        return Err(not_an_article());
    }
    let mut tables = Vec::new();
    for element in tables_within(root) {
        let mut found = if element.children().any(|child| is(child, "tgroup")) {
            vec![oasis::read(element)]
        } else {
            html::read(&as_html(element), html::Spans::AsShown)
        };
        add_caption_and_notes(element, &mut found);
        tables.append(&mut found);
    }
    Ok(tables)
}

/// The outermost, and of alternatives only the one that is shown.
fn tables_within<'a>(node: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    let is_nested = |table: &Node| table.ancestors().skip(1).any(|outer| is(outer, "table"));
    node.descendants().filter(move |node| is(*node, "table") && is_shown(*node) && !is_nested(node))
}

/// Of the tables that one `table-wrap` holds, the first has the caption and the last its notes.
fn add_caption_and_notes(element: Node, found: &mut [Result<Table>]) {
    let wrap = element.ancestors().find(|node| is(*node, "table-wrap"));
    let opened = wrap.filter(|wrap| tables_within(*wrap).next() == Some(element));
    let closed = wrap.filter(|wrap| tables_within(*wrap).last() == Some(element));
    if let (Some(wrap), Some(Ok(table))) = (opened, found.first_mut()) {
        let parts = wrap.children().filter(|part| is(*part, "label") || is(*part, "caption"));
        let caption = html::paragraph(&parts.map(text_of).collect::<Vec<_>>().join(" "));
        table.caption = caption.or(table.caption.take());
    }
    if let Some(Ok(table)) = found.last_mut() {
        let mut notes: Vec<Node> = element.descendants().filter(|node| is(*node, "fn")).collect();
        for part in closed.iter().flat_map(Node::children) {
            match part.tag_name().name() {
                "table-wrap-foot" => notes.extend(notes_of(part)),
                "attrib" => notes.push(part),
                _ => {}
            }
        }
        table.notes =
            notes.into_iter().filter_map(|note| html::paragraph(&text_of(note))).collect();
    }
}

fn notes_of<'a>(foot: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
    let mut notes = Vec::new();
    for part in foot.children().filter(Node::is_element) {
        if is(part, "fn-group") {
            notes.extend(part.children().filter(Node::is_element));
        } else {
            notes.push(part);
        }
    }
    notes
}

/// JATS names characters as HTML does, in a document type that is never fetched.
fn without_named_entities(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let entity = piece
            .split_once(';')
            .filter(|(name, _)| name.chars().all(|letter| letter.is_ascii_alphanumeric()));
        let decoded = entity.map(|(name, rest)| {
            let fragment = scraper::Html::parse_fragment(&format!("&{name};"));
            (fragment.root_element().text().collect::<String>(), rest)
        });
        match decoded.filter(|(character, _)| !character.contains(['&', '<', '>', '"', '\''])) {
            Some((character, rest)) => plain.extend([&character, rest]),
            None => plain.extend(["&", piece]),
        }
    }
    plain
}
