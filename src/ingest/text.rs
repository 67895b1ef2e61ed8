//! Plain text → one page, measured in characters and lines.

use std::path::Path;

use unicode_width::UnicodeWidthChar;

use super::{LEADERS, MIN_LEADER};
use crate::error::{Error, Result, Warning};
use crate::files::read_text;
use crate::page::{Page, Rect, Word};

const TAB_STOP: usize = 8;
const MAX_LINE_LENGTH: usize = 100_000;

pub(super) fn read(path: &Path, warnings: &mut Vec<Warning>) -> Result<Page> {
    parse(&read_text(path, warnings)?)
}

fn parse(text: &str) -> Result<Page> {
    let mut page = Page::new("", 0.0, 0.0, None);
    for (number, line) in text.lines().enumerate() {
        if line.contains('\0') || line.len() > MAX_LINE_LENGTH {
            let problem =
                Error::new(format!("is binary, or over the limit of {MAX_LINE_LENGTH} characters"));
            return Err(problem
                .at(format!("line {}", number + 1))
                .mend("give a PDF, an image or plain text"));
        }
        add_line(&mut page, line, number as f32);
        page.height += 1.0;
    }
    Ok(page)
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
        let is_rule = LEADERS.contains(&character) && run.len() >= MIN_LEADER
            || character == '|'
            || character == '│';
        let is_text = !is_rule && !character.is_whitespace() && !character.is_control();
        match page.words.last_mut() {
            _ if is_rule => page.rules.push(if LEADERS.contains(&character) {
                area
            } else {
                Rect { x0: area.x0 + 0.45, x1: area.x0 + 0.55, ..area }
            }),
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

    #[test]
    fn tabs_wide_characters_and_leaders_take_their_columns() {
        let page = parse("a\t表格 b\n\u{c}Cost.....12 --\n").unwrap();
        let words: Vec<_> = page
            .words
            .iter()
            .map(|word| (word.text.as_deref().unwrap(), word.bounds.x0, word.bounds.x1))
            .collect();
        assert_eq!(
            words,
            [
                ("a", 0.0, 1.0),
                ("表格", 8.0, 12.0),
                ("b", 13.0, 14.0),
                ("Cost", 0.0, 4.0),
                ("12", 9.0, 11.0),
                ("--", 12.0, 14.0)
            ]
        );
        assert_eq!(page.rules, [Rect::new(4.0, 1.0, 9.0, 2.0)]);
    }
}
