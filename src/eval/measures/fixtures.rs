//! Small pages for the measures' tests.

use super::{Measure, Tally};
use crate::page::{Cell, Page, Rect, Table};

/// A page with one table of slots 100 × 20. `|` parts cells; `<` continues the cell to its left.
pub(super) fn page_of(rows: &[&str]) -> Page {
    let mut page = Page::new("page", 1000.0, 1000.0, Some(72));
    let mut cells: Vec<Cell> = Vec::new();
    for (row, line) in rows.iter().enumerate() {
        for (column, text) in line.split('|').enumerate() {
            if text == "<" {
                cells.last_mut().unwrap().column_span += 1;
                continue;
            }
            let mut words = Vec::new();
            for (place, word) in text.split_whitespace().enumerate() {
                let (x, y) = ((100 * column + 40 * place + 10) as f32, (20 * row + 5) as f32);
                words.push(page.write(word, [x, y], [36.0, 10.0]));
            }
            cells.push(Cell::empty(row, column).with_words(words, &page));
        }
    }
    let xs: Vec<f32> = (0..=rows[0].split('|').count()).map(|line| 100.0 * line as f32).collect();
    let ys: Vec<f32> = (0..=rows.len()).map(|line| 20.0 * line as f32).collect();
    page.tables.push(Table::on_grid(&xs, &ys, cells).unwrap());
    page
}

/// The words of `page`, with tables of which only the boxes are known.
pub(super) fn with_boxes(page: &Page, boxes: &[Rect]) -> Page {
    Page { tables: boxes.iter().copied().map(Table::from_box).collect(), ..page.clone() }
}

/// A page of twenty lines, with a table on each `(first line, line after the last)`.
pub(super) fn with_line_ranges(ranges: &[(u8, u8)]) -> Page {
    let bounds = |&(start, end): &(u8, u8)| {
        Rect::new(0.0, 20.0 * f32::from(start), 200.0, 20.0 * f32::from(end))
    };
    with_boxes(&page_of(&["a|b"; 20]), &ranges.iter().map(bounds).collect::<Vec<_>>())
}

pub(super) fn tally(measure: Measure, truth: &Page, found: &Page) -> Tally {
    Tally::of(measure, "document", truth, found)
}

#[track_caller]
pub(super) fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 1e-3, "{actual} is not {expected}");
}
