//! The markup of JATS as HTML.

use roxmltree::Node;

use super::tex::text_of_tex;
use crate::files::xml::escape;
use crate::page::Cell;
use crate::table_readers::html::{cell_of_fragment, text_of_fragment};

/// Deeper markup is taken as plain text, so that no file can exhaust the stack.
const MAX_DEPTH: usize = 60;
/// They describe, index or identify something, and are not printed.
const NEVER_SHOWN: [&str; 5] = ["alt-text", "long-desc", "object-id", "index-term", "permissions"];
/// The forms that one thing may be given in, from the one that is read best.
const FORMS: [&str; 4] = ["table", "math", "tex-math", "textual-form"];
/// The attributes of cells and of MathML that bear on the text.
const ATTRIBUTES: [&str; 5] = ["rowspan", "colspan", "open", "close", "separators"];
/// Of a `style` attribute, only these are kept, which give emphasis and indents.
const STYLES: [&str; 5] = ["font-weight", "font-style", "padding", "margin", "text-indent"];

pub(super) fn is(node: Node, name: &str) -> bool {
    node.tag_name().name() == name
}

/// Of several forms of one thing, only the best is. Formulas hold them without `alternatives` too.
pub(super) fn is_shown(node: Node) -> bool {
    let rank = |node: &Node| FORMS.iter().position(|form| is(*node, form));
    let Some(parent) = node.parent().filter(|_| rank(&node).is_some()) else {
        return !NEVER_SHOWN.contains(&node.tag_name().name());
    };
    let forms = parent.children().filter(|form| rank(form).is_some());
    let best = forms.min_by_key(rank);
    match parent.tag_name().name() {
        "alternatives" => best == Some(node),
        "inline-formula" | "disp-formula" => best.as_ref().and_then(rank) == rank(&node),
        _ => true,
    }
}

/// What it holds, with line ends between its blocks.
pub(super) fn text_of(element: Node) -> String {
    let mut html = String::new();
    for child in element.children() {
        write_html(child, 0, &mut html);
    }
    text_of_fragment(&html)
}

pub(super) fn cell_of(entry: Node) -> Cell {
    cell_of_fragment(&as_html(entry))
}

pub(super) fn as_html(element: Node) -> String {
    let mut html = String::new();
    write_html(element, 0, &mut html);
    html
}

fn all_text(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// As the value of a `style` attribute.
fn style_of(element: Node) -> String {
    let implied = match element.tag_name().name() {
        "bold" => "font-weight: bold",
        "italic" => "font-style: italic",
        "roman" => "font-style: normal",
        _ => "",
    };
    let declarations = element.attribute("style").unwrap_or_default().split(';').chain([implied]);
    let is_kept =
        |declaration: &&str| STYLES.iter().any(|name| declaration.trim().starts_with(name));
    declarations.filter(is_kept).collect::<Vec<_>>().join(";")
}

fn write_html(node: Node, depth: usize, html: &mut String) {
    let is_mathml = || node.ancestors().any(|outer| is(outer, "math"));
    let refers_to_note = matches!(node.attribute("ref-type"), Some("table-fn" | "fn"));
    let tag = match node.tag_name().name() {
        _ if node.is_text() || depth == MAX_DEPTH => {
            return html.push_str(&escape(&all_text(node)));
        }
        _ if !node.is_element() || !is_shown(node) => return,
        name if is_mathml() => name,
        "tex-math" => return html.push_str(&escape(&text_of_tex(&all_text(node)))),
        "break" => return html.push_str("<br>"),
        // Its text is printed with the notes, and only its label here.
        "fn" => {
            let label = node.children().find(|child| is(*child, "label")).map(all_text);
            return html.extend(["<sup>", &escape(&label.unwrap_or_default()), "</sup>"]);
        }
        "xref" if refers_to_note => "sup",
        "list-item" | "title" | "label" | "term" | "def" | "disp-formula" => "div",
        name @ ("table" | "thead" | "tbody" | "tfoot" | "tr" | "td" | "th" | "caption" | "sup"
        | "sub" | "p") => name,
        // A `span` among rows would be moved out of the table.
        "col" | "colgroup" => return,
        _ => "span",
    };
    html.extend(["<", tag]);
    for name in ATTRIBUTES {
        html.extend(node.attribute(name).map(|value| format!(" {name}=\"{}\"", escape(value))));
    }
    let style = style_of(node);
    if !style.is_empty() {
        html.extend([" style=\"", &escape(&style), "\""]);
    }
    html.push('>');
    for child in node.children() {
        write_html(child, depth + 1, html);
    }
    html.extend(["</", tag, ">"]);
}
