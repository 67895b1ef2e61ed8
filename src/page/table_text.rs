//! Tables that have texts and spans but no place on a page, as those in a CSV or HTML file.

use std::borrow::Cow;
use std::ops::Range;

use super::reading::{has_right_to_left, is_mostly_right_to_left};
use super::table::{Cell, Table};
use crate::text_kind::{is_number, is_value, value_of};

impl Cell {
    /// The value of a cell that holds one number, such as `(1,234.5)`, `−3%` or `$12`. Brackets make
    /// it negative. A text cannot tell whether `1.234` has decimals, so give its `decimal_mark`.
    pub fn number(&self, decimal_mark: char) -> Option<f64> {
        value_of(self.text.as_deref()?, decimal_mark)
    }

    /// The lines of `text` are kept, without blank ones and the white space around each.
    pub(crate) fn of_text(rows: Range<usize>, columns: Range<usize>, text: &str) -> Self {
        let lines: Vec<&str> =
            text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        Self { text: Some(lines.join("\n")), ..Self::over(rows, columns) }
    }

    pub(crate) fn lines(&self) -> std::str::Lines<'_> {
        self.known_text().lines()
    }

    /// Its text with a space for each line end.
    pub(crate) fn one_line(&self) -> String {
        self.known_text().replace('\n', " ")
    }

    /// Whether it is one line, and that a number which would not head a column.
    pub(crate) fn is_value(&self) -> bool {
        self.only_line().is_some_and(is_value)
    }

    pub(crate) fn is_number(&self) -> bool {
        self.only_line().is_some_and(is_number)
    }

    fn only_line(&self) -> Option<&str> {
        self.text.as_deref().filter(|text| !text.contains('\n'))
    }
}

impl Table {
    /// What messages call one of the user's tables.
    pub(crate) fn name(&self) -> &str {
        self.source.as_deref().unwrap_or_default()
    }

    /// With the column that is read first as column 0, which is the order of cells in files and in
    /// the generator. A record has its leftmost column there.
    pub(crate) fn in_reading_order(&self) -> Cow<'_, Self> {
        if self.right_to_left { Cow::Owned(self.mirrored()) } else { Cow::Borrowed(self) }
    }

    /// The reverse of [`Self::in_reading_order`], for a table as its file lists it.
    pub(crate) fn read_from_right(self, right_to_left: bool) -> Self {
        if right_to_left { Self { right_to_left, ..self.mirrored() } } else { self }
    }

    pub(crate) fn is_mostly_right_to_left(&self) -> bool {
        let texts = || self.cells.iter().flat_map(Cell::lines);
        texts().any(has_right_to_left) && is_mostly_right_to_left(texts())
    }

    /// Its header rows, which are guessed where its file does not mark them. The header ends where
    /// no cell crosses, and leaves a row for the body.
    pub(crate) fn likely_header_rows(&self) -> usize {
        let mut end = self.header_rows.unwrap_or_else(|| self.guess_header_rows());
        // Cells are in the order of their first rows, so each sees how far those above it reach.
        for cell in &self.cells {
            if cell.row < end {
                end = end.max(cell.rows().end);
            }
        }
        if end < self.rows { end } else { 0 }
    }

    /// The first row is a header unless it is mostly values, and so is the row under a heading of
    /// several columns.
    fn guess_header_rows(&self) -> usize {
        let mut count = 0;
        for row in self.cells.chunk_by(|a, b| a.row == b.row) {
            let values = row.iter().filter(|cell| cell.is_value()).count();
            let texts = row.iter().filter(|cell| !cell.is_empty()).count();
            if row[0].row > count || 2 * values >= texts {
                break;
            }
            count += 1;
            if row.iter().all(|cell| cell.column_span == 1) {
                break;
            }
        }
        count
    }
}
