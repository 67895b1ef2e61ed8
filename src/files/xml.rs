//! Reading XML. A value that is wrong is reported with its line.

use std::str::FromStr;

use roxmltree::{Document, Node, ParsingOptions};

use crate::error::{Error, Result};

pub(crate) fn parse(text: &str) -> Result<Document<'_>> {
    // A document type is allowed, and the parser neither fetches it nor lets its entities explode.
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    Document::parse_with_options(text.trim_start(), options)
        .map_err(|cause| Error::new(cause).hint("correct the XML"))
}

pub(crate) fn children<'a>(
    node: Node<'a, 'a>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.tag_name().name().eq_ignore_ascii_case(name))
}

/// The text of an attribute or child.
pub(crate) fn text<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<&'a str> {
    node.attribute(name).or_else(|| children(node, name).next()?.text()).map(str::trim)
}

pub(crate) fn number<T: FromStr>(node: Node, name: &'static str) -> Result<T> {
    text(node, name)
        .and_then(|text| text.parse().ok())
        .ok_or_else(|| fault(node, format!("{name} is missing or not a number")))
}

pub(crate) fn fault(node: Node, problem: impl std::fmt::Display) -> Error {
    Error::new(problem)
        .at(format!("line {}", node.document().text_pos_at(node.range().start).row))
        .hint("correct it")
}

pub(crate) fn escape(text: &str) -> String {
    // XML has no way to write a control character.
    text.replace(|it: char| it < ' ' && !it.is_whitespace(), "\u{fffd}")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
