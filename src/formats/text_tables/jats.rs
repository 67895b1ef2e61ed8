//! The tables of an article in JATS XML, whose rows are HTML's with other markup in their cells.

use roxmltree::Node;

use super::table::TextTable;
use crate::error::{Error, Result};
use crate::files::xml;
use crate::formats::escape;

/// Deeper markup is taken as plain text, so that no file can exhaust the stack.
const MAX_DEPTH: usize = 60;

pub(super) fn read(text: &str) -> Result<Vec<TextTable>> {
    let text = without_named_entities(text);
    let document = xml::parse(&text)?;
    let is_table = |node: &Node| node.tag_name().name() == "table";
    let root = document.root_element();
    let is_article = |node: Node| {
        ["article", "book", "book-part", "table-wrap"].contains(&node.tag_name().name())
    };
    if !root.descendants().any(|node| is_article(node) || is_table(&node)) {
        return Err(Error::new("is XML, but not a JATS article")
            .hint("give tables as JATS, HTML, CSV or XLSX"));
    }
    let mut html = String::new();
    for table in root
        .descendants()
        .filter(|it| is_table(it) && !it.ancestors().skip(1).any(|it| is_table(&it)))
    {
        write_html(table, 0, &mut html);
    }
    super::html::read(&html)
}

/// JATS names characters as HTML does, in a document type that is never fetched.
fn without_named_entities(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let entity = piece
            .split_once(';')
            .filter(|(name, _)| name.chars().all(|it| it.is_ascii_alphanumeric()));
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

fn write_html(node: Node, depth: usize, html: &mut String) {
    let is = |node: &Node, name: &str| node.tag_name().name() == name;
    let all_text =
        || node.descendants().filter(Node::is_text).filter_map(|it| it.text()).collect::<String>();
    let tag = match node.tag_name().name() {
        _ if node.is_text() || depth == MAX_DEPTH => return html.push_str(&escape(&all_text())),
        "annotation" | "annotation-xml" | "alt-text" | "long-desc" | "object-id" => return,
        "tex-math" if node.parent().is_some_and(|it| it.children().any(|it| is(&it, "math"))) => {
            return;
        }
        "tex-math" => return html.push_str(&escape(&without_commands(&all_text()))),
        "break" => return html.push_str("<br>"),
        "list-item" => "p",
        name @ ("table" | "thead" | "tbody" | "tfoot" | "tr" | "td" | "th" | "sup" | "sub"
        | "p") => name,
        _ => "span",
    };
    html.extend(["<", tag]);
    for name in ["rowspan", "colspan"] {
        html.extend(node.attribute(name).map(|value| format!(" {name}=\"{}\"", escape(value))));
    }
    html.push('>');
    node.children().for_each(|child| write_html(child, depth + 1, html));
    html.extend(["</", tag, ">"]);
}

/// The letters and figures of a formula, which may come as a whole LaTeX document.
fn without_commands(latex: &str) -> String {
    let body = latex.split_once("\\begin{document}").map_or(latex, |(_, body)| body);
    let mut pieces = body.split("\\end{document}").next().unwrap_or(body).split('\\');
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.trim_start_matches(|it: char| it.is_ascii_alphabetic()));
    std::iter::once(first).chain(rest).collect::<String>().replace(['$', '{', '}', '^', '_'], "")
}
