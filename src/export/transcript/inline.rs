//! Words as running text, with their formulas and without the hyphens that break lines.

use crate::page::{Block, BlockKind, Cell, Page, Table, Word};

/// In ems: a line that wraps ends no further than this from the right edge of its text.
const MAX_RAG: f32 = 3.0;
/// Type sizes that differ by more than this share are of two texts. Perspective changes one less.
const RESIZED: f32 = 0.15;

/// How a format writes a piece of plain text.
pub(super) type Escape<'a> = &'a dyn Fn(&str) -> String;

/// `words` on one line, with each formula between dollars.
pub(crate) fn running_text(words: &[usize], page: &Page, escape: Escape) -> String {
    let latex = |word: usize| page.words[word].latex.as_deref();
    // Every word of a formula has all of its LaTeX.
    let piece = |run: &[usize]| match latex(run[0]) {
        Some(latex) => format!("${}$", math(latex)),
        None => escape(&joined(run, page)),
    };
    words.chunk_by(|&a, &b| latex(a) == latex(b)).map(piece).collect::<Vec<_>>().join(" ")
}

fn joined(words: &[usize], page: &Page) -> String {
    let (mut text, right) = (String::new(), page.hull_of(words).unwrap_or_default().x1);
    // In a script without spaces, the lines of an address or a form must not run together.
    let ends_early = |word: &Word, next: &Word| {
        let room = MAX_RAG * word.size.unwrap_or(word.bounds.height());
        let is_resized = word.size.zip(next.size).is_some_and(|(a, b)| (a - b).abs() > RESIZED * a);
        is_resized || (word.rotation == 0 && word.bounds.x1 < right - room)
    };
    for (place, &index) in words.iter().enumerate() {
        let next = page.words[index].known_text();
        if let Some(&before) = words[..place].last() {
            let stem = text.strip_suffix(['-', '–', '—']);
            let is_in_compound = stem.is_some_and(|it| it.ends_with(char::is_alphanumeric));
            let is_spaced = if is_in_compound {
                !page.wraps(before, index)
            } else {
                page.is_spaced(before, index) || ends_early(&page.words[before], &page.words[index])
            };
            if page.words[before].hyphenated {
                text.pop();
            } else if is_spaced {
                text.push(' ');
            }
        }
        text.push_str(next);
    }
    text
}

/// On one line. TeX ignores a space after `<`, and no reader then takes it for the start of a tag.
pub(super) fn math(latex: &str) -> String {
    latex.replace('<', "< ").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// One line of running text, but for a listing or a table of contents, whose lines matter.
pub(super) fn lines(block: &Block, words: &[usize], page: &Page, escape: Escape) -> Vec<String> {
    let has_lines = matches!(block.kind, BlockKind::Code | BlockKind::Contents);
    let lines = words.chunk_by(|&a, &b| !(has_lines && page.is_on_later_line(a, b)));
    lines.map(|line| running_text(line, page, escape)).collect()
}

/// `table` with its cells' texts as a format writes them. Like running text, they have no emphasis.
pub(super) fn with_formulas(table: &Table, page: &Page, escape: Escape) -> Table {
    let written = |cell: &Cell| {
        let text = if cell.words.iter().any(|&word| page.words[word].latex.is_some()) {
            running_text(&cell.words, page, escape)
        } else {
            escape(cell.known_text())
        };
        Cell { text: Some(text), bold: false, italic: false, ..cell.clone() }
    };
    Table { cells: table.cells.iter().map(written).collect(), ..table.clone() }
}

/// What a list item opens with.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Marker {
    Bullet,
    Number(u32),
    /// None, or one such as `(a)` or `[7]`, which stays part of the text.
    Other,
}

/// The marker of an item, and the words that are left.
pub(super) fn split_marker<'a>(words: &'a [usize], page: &Page) -> (Marker, &'a [usize]) {
    let [first, rest @ ..] = words else { return (Marker::Other, words) };
    let text = page.words[*first].known_text();
    // Markdown takes nine digits at most.
    let digits =
        text.strip_suffix(['.', ')']).filter(|it| it.len() < 10 && !it.starts_with(['0', '+']));
    match digits.and_then(|it| it.parse().ok()) {
        Some(number) => (Marker::Number(number), rest),
        None if text.chars().count() == 1 && !text.contains(char::is_alphanumeric) => {
            (Marker::Bullet, rest)
        }
        None => (Marker::Other, words),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::layout::tests::page_of;
    use crate::page::Role;

    #[test]
    fn a_hyphen_at_a_line_end_goes_only_if_it_breaks_a_word() {
        let lines = "An exam¬\nple of well-\nknown pre- and post -\nwar $a<b $a<b end";
        let page = page_of(&[(BlockKind::Paragraph, Role::Text, lines)]);
        assert_eq!(
            running_text(&page.blocks[0].words, &page, &str::to_owned),
            "An example of well-known pre- and post - war $a< b$ end"
        );
    }

    #[test]
    fn chinese_runs_on_only_from_a_line_that_is_full() {
        let page = page_of(&[(BlockKind::Paragraph, Role::Text, "户名\n2016 年度\n报告")]);
        assert_eq!(
            running_text(&page.blocks[0].words, &page, &str::to_owned),
            "户名 2016 年度报告"
        );
    }
}
