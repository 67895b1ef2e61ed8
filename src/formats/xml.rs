//! What the XML formats share. A value that is wrong is reported with its line.

use std::str::FromStr;

use roxmltree::{Document, Node};

use crate::error::{Error, Result};
use crate::page::Cell;

pub(super) fn parse(text: &str) -> Result<Document<'_>> {
    Document::parse(text.trim_start()).map_err(|cause| Error::new(cause).mend("correct the XML"))
}

pub(super) fn children<'a>(
    node: Node<'a, 'a>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.tag_name().name().eq_ignore_ascii_case(name))
}

/// The text of an attribute or child.
pub(super) fn text<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<&'a str> {
    node.attribute(name).or_else(|| children(node, name).next()?.text()).map(str::trim)
}

pub(super) fn number<T: FromStr>(node: Node, name: &'static str) -> Result<T> {
    text(node, name)
        .and_then(|text| text.parse().ok())
        .ok_or_else(|| fault(node, format!("{name} is missing or not a number")))
}

pub(super) fn fault(node: Node, problem: impl std::fmt::Display) -> Error {
    Error::new(problem)
        .at(format!("line {}", node.document().text_pos_at(node.range().start).row))
        .mend("correct it")
}

/// A cell's first and last row and column, as both ICDAR formats write them.
pub(super) fn place_attributes(cell: &Cell) -> String {
    let (top, left) = (cell.row, cell.column);
    let (bottom, right) = (cell.rows().end - 1, cell.columns().end - 1);
    format!(r#"start-row="{top}" end-row="{bottom}" start-col="{left}" end-col="{right}""#)
}
