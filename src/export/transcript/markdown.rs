//! GitHub's Markdown, with formulas between dollars, and HTML for tables that it cannot hold.

use super::inline::{Marker, lines, math, running_text, split_marker, with_formulas};
use crate::error::Result;
use crate::export::layout::{Content, Element, elements};
use crate::export::tables::{literal, pipe_table, table_to_html};
use crate::page::{Block, BlockKind, Page, Role, RowRole, Table};

/// Where a picture stands, as docling writes it.
const PICTURE: &str = "<!-- image -->";

pub(crate) fn to_markdown(page: &Page) -> Result<String> {
    let elements = elements(page)?;
    let written = |element: &Element| match &element.content {
        Content::Table(table) => write_table(table, page),
        Content::Block(block, role, words) => write_block(block, *role, words, page),
    };
    let is_item = |element: &Element| element.role() == Some(Role::ListItem);
    let paragraphs = elements.chunk_by(|a, b| is_item(a) && is_item(b));
    let paragraphs = paragraphs.map(|it| it.iter().map(written).collect::<Vec<_>>().join("\n"));
    Ok(paragraphs.collect::<Vec<_>>().join("\n\n") + "\n")
}

fn write_table(table: &Table, page: &Page) -> String {
    let has_spans = table.cells.iter().any(|cell| cell.row_span > 1 || cell.column_span > 1);
    // Markdown's own tables have one header row and run from the left.
    let text = if has_spans || table.header_rows.unwrap_or(1) != 1 || table.right_to_left {
        let mut written = with_formulas(table, page, &str::to_owned);
        // The classes of rows are our own names, which a model is not to learn.
        for role in written.row_roles.iter_mut().filter(|role| **role != RowRole::Header) {
            *role = RowRole::Item;
        }
        table_to_html(&written, "")
    } else {
        pipe_table(&with_formulas(table, page, &escape), escape_pipes)
    };
    text.trim_end().to_owned()
}

/// Brackets keep their backslashes only where they could make a link, as `\[` also opens a formula.
fn escape(text: &str) -> String {
    let text = literal(text).replace("\\& ", "& ");
    if ["](", "]:", "[^", "[["].iter().any(|it| text.replace('\\', "").contains(it)) {
        return text;
    }
    text.replace("\\[", "[").replace("\\]", "]")
}

/// A bar parts cells even within a formula. Those of plain text have their backslash already.
fn escape_pipes(text: &str) -> String {
    text.replace("\\|", "|").replace('|', "\\|")
}

fn write_block(block: &Block, role: Role, words: &[usize], page: &Page) -> String {
    let text = |words| running_text(words, page, &escape);
    // A heading would lose a closing run of these.
    let heading = |marks: &str| format!("{marks} {}", text(words).replace('#', "\\#"));
    match (role, &block.latex) {
        (Role::Picture, _) => PICTURE.to_owned(),
        (Role::Formula, Some(latex)) => format!("$${}$$", math(latex)),
        (Role::Title, _) => heading("#"),
        (Role::SectionHeader, _) => heading("##"),
        (Role::ListItem, _) => match split_marker(words, page) {
            (Marker::Number(_), rest) => format!("{} {}", text(&words[..1]), inert(&text(rest))),
            (_, rest) => format!("- {}", inert(&text(rest))),
        },
        _ if block.kind == BlockKind::Code => {
            let code = lines(block, words, page, &str::to_owned).join("\n");
            let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
            let fence = "`".repeat(longest.max(2) + 1);
            format!("{fence}\n{code}\n{fence}")
        }
        _ => {
            let lines = lines(block, words, page, &escape);
            lines.iter().map(|line| inert(line)).collect::<Vec<_>>().join("\n")
        }
    }
}

/// Escapes what would open a heading, a list or a rule at the start of a line.
fn inert(line: &str) -> String {
    let (digits, rest) = line.split_at(line.find(|it: char| !it.is_ascii_digit()).unwrap_or(0));
    let opens = match rest.split(' ').next().unwrap_or_default() {
        "." | ")" => !digits.is_empty(),
        "" => false,
        first => digits.is_empty() && first.chars().all(|it| "#+-=:".contains(it)),
    };
    if opens { format!("{digits}\\{rest}") } else { line.to_owned() }
}

#[cfg(test)]
mod tests {
    use pulldown_cmark::{Event, Options, Parser};

    use super::*;
    use crate::export::layout::tests::page_of;
    use crate::page::{Cell, Rect};

    #[test]
    fn each_role_has_its_markup() {
        let mut page = page_of(&[
            (BlockKind::Heading, Role::Title, "Plans for C#"),
            (BlockKind::Heading, Role::SectionHeader, "1.2 Costs [7]"),
            (BlockKind::List, Role::ListItem, "*• one\n*(b) two\n*3. three\n*4) four"),
            (BlockKind::Formula, Role::Formula, "x"),
            (BlockKind::Figure, Role::Picture, "10 20"),
            (BlockKind::Code, Role::Text, "a[i] = 1;\n}"),
        ]);
        page.blocks[3].latex = Some("x\n+ y".into());
        assert_eq!(
            to_markdown(&page).unwrap(),
            "# Plans for C\\#\n\n## 1.2 Costs [7]\n\n- one\n- (b) two\n3. three\n4) four\n\n$$x + y$$\n\n\
             <!-- image -->\n\n```\na[i] = 1;\n}\n```\n"
        );
    }

    #[test]
    fn text_that_looks_like_markup_stays_text() {
        for text in [
            "# a",
            "1. a",
            "12) a",
            "- a",
            "+ a",
            "---",
            "> a",
            "[7] & \\[a",
            "[a](b)",
            "[a]: b",
            "<b>a*b*_c_ US$5 &amp; `x`",
        ] {
            let markdown = to_markdown(&page_of(&[(BlockKind::Paragraph, Role::Text, text)]));
            let shown = |event| match event {
                Event::Text(text) => text.to_string(),
                Event::Start(_) | Event::End(_) => "¶".into(),
                _ => "?".into(),
            };
            let options = Options::all() - Options::ENABLE_SMART_PUNCTUATION;
            let shown: String = Parser::new_ext(&markdown.unwrap(), options).map(shown).collect();
            assert_eq!(shown, format!("¶{text}¶"));
        }
    }

    #[test]
    fn a_table_is_html_only_where_markdown_cannot_hold_it() {
        let page = page_of(&[(BlockKind::Paragraph, Role::Text, "$|x|")]);
        let cell = |row, column| Cell::at(row, column, "a|b");
        let written =
            |cells| write_table(&Table::from_cells(Rect::default(), cells).unwrap(), &page);
        assert_eq!(
            written(vec![cell(0, 0), Cell { words: vec![0], ..cell(1, 0) }]),
            "| a\\|b |\n| --- |\n| $\\|x\\|$ |"
        );
        let spanned = written(vec![Cell { column_span: 2, ..cell(0, 0) }, cell(1, 0), cell(1, 1)]);
        assert!(spanned.contains("<td colspan=\"2\">a|b</td>"), "{spanned}");
    }
}
