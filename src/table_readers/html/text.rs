//! The text that a browser shows of an element.

use scraper::{ElementRef, Node};

use super::elements::{MAX_DEPTH, is, local_name};
use super::math;
use super::style::{Ink, Property, Styles};
use crate::page::script_of;

/// Their text is on lines of its own.
const BLOCKS: [&str; 29] = [
    "address",
    "article",
    "blockquote",
    "br",
    "caption",
    "center",
    "dd",
    "details",
    "div",
    "dt",
    "figcaption",
    "footer",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "header",
    "hr",
    "li",
    "ol",
    "p",
    "pre",
    "section",
    "summary",
    "table",
    "tr",
    "ul",
];
/// With line ends between its blocks. `ink` is its own.
pub(super) fn text_of(element: ElementRef, styles: &Styles, ink: Ink) -> String {
    text_at_depth(element, styles, ink, 0)
}

fn text_at_depth(element: ElementRef, styles: &Styles, ink: Ink, depth: usize) -> String {
    let mut text = String::new();
    for node in element.children() {
        if let Node::Text(words) = node.value() {
            // Text without ink still takes its room.
            text += &if ink.shows() { words.replace(['\n', '\r'], " ") } else { " ".to_owned() };
        }
        let Some(child) = ElementRef::wrap(node).filter(|child| styles.has_box(*child)) else {
            continue;
        };
        let ink = styles.ink_within(child, ink);
        let name = local_name(child);
        let inner = match (name, only_part_shown(child)) {
            _ if !ink.shows() && (depth == MAX_DEPTH || name == "math") => continue,
            _ if depth == MAX_DEPTH => child.text().collect(),
            ("input", _) if ink.shows() => text_of_input(child),
            ("math", _) => math::text_of(child, depth),
            (_, Some(part)) => text_at_depth(part, styles, ink, depth + 1),
            (_, None) => text_at_depth(child, styles, ink, depth + 1),
        };
        let has = |property| styles.is_set(child, property, false);
        let is_shifted_up = has(Property::ShiftedUp) && has(Property::Resized);
        let script = if styles.is_set(child, Property::Raised, name == "sup") || is_shifted_up {
            "sup"
        } else if styles.is_set(child, Property::Lowered, name == "sub") {
            "sub"
        } else {
            ""
        };
        text += &match name {
            _ if BLOCKS.contains(&child.value().name()) || has(Property::Block) => {
                format!("\n{inner}\n")
            }
            // The cells of a table within this one.
            "td" | "th" => format!("{} ", inner.trim()),
            _ => script_of(script, &inner).unwrap_or(inner),
        };
    }
    text
}

fn text_of_input(input: ElementRef) -> String {
    match input.attr("type").unwrap_or_default().to_ascii_lowercase().as_str() {
        "checkbox" | "radio" => if input.attr("checked").is_some() { "☒" } else { "☐" }.into(),
        "hidden" | "password" | "file" | "image" | "range" | "color" => String::new(),
        _ => input.attr("value").unwrap_or_default().into(),
    }
}

/// The chosen option of a list, and the summary of details that are folded away.
fn only_part_shown(element: ElementRef) -> Option<ElementRef> {
    let parts = |name| element.descendent_elements().filter(move |part| is(*part, name));
    match element.value().name() {
        "select" => {
            let chosen = parts("option").find(|option| option.attr("selected").is_some());
            chosen.or_else(|| parts("option").next())
        }
        "details" if element.attr("open").is_none() => parts("summary").next(),
        _ => None,
    }
}
