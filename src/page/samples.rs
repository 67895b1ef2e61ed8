//! Builds the small pages of the unit tests.

use super::geometry::Rect;
use super::record::{Page, Word};
use super::table::Cell;

impl Page {
    /// Adds a word whose top left is at `x` and `y`, and gives its index.
    pub(crate) fn write(
        &mut self,
        text: &str,
        [x, y]: [f32; 2],
        [width, height]: [f32; 2],
    ) -> usize {
        self.words.push(Word::new(Some(text.into()), Rect::new(x, y, x + width, y + height)));
        self.words.len() - 1
    }

    /// `|` ends a line, whose words stand from left to right. A `~` marks a struck word.
    pub(crate) fn of_lines(lines: &str) -> Self {
        let mut page = Page::new("", 500.0, 500.0, Some(72));
        for (row, line) in lines.split('|').enumerate() {
            for (place, text) in line.split(' ').enumerate() {
                let corner = [30.0 * place as f32, 12.0 * row as f32];
                let word = page.write(&text.replace('~', ""), corner, [25.0, 9.0]);
                page.words[word].struck = text.contains('~');
            }
        }
        page
    }
}

impl Cell {
    pub(crate) fn at(row: usize, column: usize, text: &str) -> Self {
        Self { text: Some(text.into()), ..Self::empty(row, column) }
    }
}
