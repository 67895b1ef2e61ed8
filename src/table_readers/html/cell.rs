//! A cell as a browser shows it: its text, its emphasis and its indent.

use scraper::{ElementRef, Node};

use super::elements::{MAX_DEPTH, is};
use super::style::{Ink, Property, Styles};
use super::text::text_of;
use crate::page::{Cell, is_superscript};
use crate::table_readers::indents::leading_space;

/// It lies in the first slot, and has its indent in pixels as its level. `ink` is that of `element`.
pub(super) fn cell_of(element: ElementRef, styles: &Styles, ink: Ink, from_right: bool) -> Cell {
    let text = text_of(element, styles, ink);
    let mut pieces = Vec::new();
    add_pieces(element, styles, ink, 0, &mut pieces);
    // Marks and brackets are often left outside the emphasis of what they stand beside.
    let mut inks =
        pieces.iter().filter(|piece| piece.has_letters).map(|piece| piece.ink).peekable();
    let has_letters = inks.peek().is_some();
    let mut indent = 0.0;
    if let Some(first) = pieces.first() {
        let within = first.parent.ancestors().filter_map(ElementRef::wrap);
        let mut elements = vec![first.parent];
        elements.extend(within.take(first.depth));
        indent = styles.indent(&elements, from_right);
    }
    // A browser drops the plain spaces that a line starts with.
    let spaces = leading_space(&text.replace([' ', '\t'], ""));
    Cell {
        bold: has_letters && inks.clone().all(|ink| ink.is_bold),
        italic: has_letters && inks.all(|ink| ink.is_italic),
        level: (indent + spaces as f32).round() as usize,
        ..Cell::of_text(0..1, 0..1, &text)
    }
}

/// A text that is shown, and is neither blank nor raised.
struct Piece<'a> {
    parent: ElementRef<'a>,
    /// How far below the cell `parent` lies.
    depth: usize,
    ink: Ink,
    has_letters: bool,
}

fn add_pieces<'a>(
    parent: ElementRef<'a>,
    styles: &Styles,
    ink: Ink,
    depth: usize,
    pieces: &mut Vec<Piece<'a>>,
) {
    for node in parent.children() {
        if let Node::Text(text) = node.value()
            && ink.shows()
            && !text.trim().is_empty()
        {
            let has_letters =
                text.contains(|sign: char| sign.is_alphanumeric() && !is_superscript(sign));
            pieces.push(Piece { parent, depth, ink, has_letters });
        } else if let Some(child) = ElementRef::wrap(node)
            && depth < MAX_DEPTH
            && styles.has_box(child)
            && !styles.is_set(child, Property::Raised, is(child, "sup"))
        {
            add_pieces(child, styles, styles.ink_within(child, ink), depth + 1, pieces);
        }
    }
}
