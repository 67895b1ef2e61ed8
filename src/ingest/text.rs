//! Plain text → one page, measured in characters and lines.

use std::path::Path;

use unicode_width::UnicodeWidthChar;

use super::borders::{LEADERS, MIN_LEADER, lift_typed_borders};
use super::pages::named;
use crate::error::{Error, Result, Warning};
use crate::files::TextLines;
use crate::page::{Cut, MAX_WINDOW_LINES, Page, Rect, Windows, Word};

const TAB_STOP: usize = 8;
const MAX_LINE_LENGTH: usize = 100_000;
/// An f32 counts exactly this far.
const MAX_LINES: usize = 1 << 24;

/// Some lines of a text, where they stand in the whole. Its height is where they end.
pub(crate) struct TextWindow {
    pub page: Page,
    pub is_last: bool,
    pub warning: Option<Warning>,
}

/// The whole text.
pub(super) fn read(path: &Path, warnings: &mut Vec<Warning>) -> Result<Page> {
    let mut whole = Page::new("", 0.0, 0.0, None);
    for window in text_windows(path, warnings)? {
        let TextWindow { page, warning, .. } = window?;
        // A document without text is told of where its pages are counted.
        warnings.extend(warning.filter(|_| !page.words.is_empty()));
        (whole.width, whole.height) = (whole.width.max(page.width), page.height);
        whole.words.extend(page.words);
        whole.rules.extend(page.rules);
    }
    Ok(whole)
}

/// Reads a text in flat memory. It ends with its last window, or with an error.
pub(crate) fn text_windows(
    path: &Path,
    warnings: &mut Vec<Warning>,
) -> Result<impl Iterator<Item = Result<TextWindow>> + use<>> {
    let (mut lines, path) = (TextLines::open(path, MAX_LINE_LENGTH, warnings)?, path.to_owned());
    let blank = named(Page::new("", 0.0, 0.0, None), &path, 1);
    let (mut open, mut windows) = (Some(blank.clone()), Windows::default());
    let windows = std::iter::from_fn(move || {
        let mut page = open.take()?;
        for line in lines.by_ref() {
            let (y, words, rules) = (page.height, page.words.len(), page.rules.len());
            let place = |error: Error| error.at(format!("line {}", y + 1.0)).in_file(&path);
            match line.and_then(|line| check_line(line, y as usize).map_err(place)) {
                Ok(line) => add_line(&mut page, &line, y),
                Err(error) => return Some(Err(error)),
            }
            page.height += 1.0;
            if let Some(cut) = windows.cut_before(&page.words[words..]) {
                let (words, rules) = (page.words.split_off(words), page.rules.split_off(rules));
                let Page { width, height, .. } = page;
                open = Some(Page { words, rules, width, height, ..blank.clone() });
                page.height = y;
                let warning = (cut == Cut::InTable).then(|| {
                    place(Error::new(format!("columns run on for over {MAX_WINDOW_LINES} lines")))
                        .hint("a table here is given in parts")
                });
                return Some(Ok(TextWindow { page, is_last: false, warning }));
            }
        }
        let warning = page.words.is_empty().then(|| Error::new("has no text").in_file(&path));
        Some(Ok(TextWindow { page, is_last: true, warning }))
    });
    Ok(windows.map(|window| window.map(without_typed_borders)))
}

fn without_typed_borders(mut window: TextWindow) -> TextWindow {
    let mut dashes = window.page.rules.clone();
    dashes.retain(|rule| rule.width() > rule.height());
    lift_typed_borders(&mut window.page, &dashes);
    window
}

fn check_line(line: String, index: usize) -> Result<String> {
    if line.contains('\0') {
        Err(Error::new("is binary").hint("give a PDF, an image or plain text"))
    } else if index >= MAX_LINES {
        Err(Error::new(format!("is over the limit of {MAX_LINES} lines")).hint("split the file"))
    } else {
        Ok(line)
    }
}

fn add_line(page: &mut Page, line: &str, y: f32) {
    let characters: Vec<char> = line.chars().collect();
    let (mut column, mut in_word) = (0, false);
    for run in characters.chunk_by(|a, b| a == b) {
        let (character, start) = (run[0], column);
        column = match character {
            '\t' => (column / TAB_STOP + run.len()) * TAB_STOP,
            _ => column + run.len() * character.width().unwrap_or(0),
        };
        let area = Rect::new(start as f32, y, column as f32, y + 1.0);
        let is_leader = LEADERS.contains(&character) && run.len() >= MIN_LEADER;
        let is_bar = matches!(character, '|' | '│');
        let is_text =
            !is_leader && !is_bar && !character.is_whitespace() && !character.is_control();
        match page.words.last_mut() {
            _ if is_leader => page.rules.push(area),
            _ if is_bar => page.rules.push(Rect { x0: area.x0 + 0.45, x1: area.x0 + 0.55, ..area }),
            Some(word) if is_text && in_word => {
                word.text.get_or_insert_default().extend(run);
                word.bounds.x1 = area.x1;
            }
            _ if is_text => page.words.push(Word::new(Some(run.iter().collect()), area)),
            _ => {}
        }
        in_word = is_text;
    }
    page.width = page.width.max(column as f32);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::{Method, Model};
    use crate::files::file_of;

    #[test]
    fn long_text_is_cut_between_its_tables_and_keeps_its_line_numbers() {
        let prose = "The figures below are for the year, and are in thousands.\n".repeat(12);
        let rows = (0..9).map(|row| format!("Region {row}   {:>8}{:>10}\n", 1021 * row, 77 + row));
        let file = file_of(format!("{prose}\n{}\n", rows.collect::<String>()).repeat(120));
        let windows = text_windows(file.path(), &mut Vec::new()).unwrap();
        let pages: Vec<Page> = windows.map(|window| window.unwrap().page).collect();
        assert_eq!(pages.len(), 3);
        let lines = |page: &Page| {
            let tables = Model::built_in().detect(page, Method::Statistical).unwrap();
            tables.iter().map(|table| (table.bounds.y0, table.rows)).collect::<Vec<_>>()
        };
        let expected: Vec<_> = (0..120).map(|number| (13.0 + 23.0 * number as f32, 9)).collect();
        assert_eq!(pages.iter().flat_map(lines).collect::<Vec<_>>(), expected);
        assert_eq!(lines(&read(file.path(), &mut Vec::new()).unwrap()), expected);
    }

    #[test]
    fn typed_borders_are_rules_and_stars_among_the_values_are_not() {
        let texts = |text: &str| {
            let page = read(file_of(text).path(), &mut Vec::new()).unwrap();
            page.words.into_iter().filter_map(|word| word.text).collect::<Vec<_>>().join(" ")
        };
        let boxed = |line: &str, bar: &str| {
            let rows = ["nut   ", "bolt  ", "screw "]
                .map(|name| format!("{bar} {name}{bar}    12 {bar}\n"));
            texts(&format!("{line}\n{}{line}\n", rows.concat()))
        };
        for (line, bar) in [
            ("*****************", "*"),
            ("+-------+-------+", "|"),
            ("╔═══════╦═══════╗", "║"),
            ("-----------------", "!"),
        ] {
            assert_eq!(boxed(line, bar), "nut 12 bolt 12 screw 12", "{bar}");
        }
        let marked = "------------\n0.1  *\n0.2  *\n0.3  *\n------------\n************1234 ****";
        assert_eq!(texts(marked), "0.1 * 0.2 * 0.3 * ************1234 ****");
    }

    #[test]
    fn tabs_wide_characters_and_leaders_take_their_columns() {
        let page =
            read(file_of("a\t表格 b\n\u{c}Cost.....12 --\n").path(), &mut Vec::new()).unwrap();
        let texts = page.words.iter().flat_map(|word| &word.text);
        assert!(texts.eq(["a", "表格", "b", "Cost", "12", "--"]));
        let columns = page.words.iter().map(|word| word.bounds.x0..word.bounds.x1);
        assert!(columns.eq([0.0..1.0, 8.0..12.0, 13.0..14.0, 0.0..4.0, 9.0..11.0, 12.0..14.0]));
        assert_eq!(page.rules, [Rect::new(4.0, 1.0, 9.0, 2.0)]);
    }
}
