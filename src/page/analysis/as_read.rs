//! Whether a reader would have to correct a found table. Markup that a page does not show is
//! forgiven: blank rows and columns, and whether a heading or a stub spans the blank slots beside it.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::page::{Cell, Table};

/// Sources spell symbols and the marks of notes in their own ways, so one sign in this many may differ.
const SIGNS_PER_SLIP: usize = 5;
/// So many may differ even in a short text.
const MIN_SLIPS: usize = 2;

/// Each true text must be one found cell, in its own row and column, and there must be no other.
/// The true table comes first, and `texts` has those of each one's cells, without white space.
pub(crate) fn is_right_as_read(tables: [&Table; 2], texts: [&[String]; 2]) -> bool {
    let from_right = tables[0].right_to_left;
    let [truth, found] = [0, 1].map(|which| filled_cells(tables[which], texts[which], from_right));
    let Ok(found_slots) = found.occupancy() else { return false };
    let first_row = truth.cells.iter().filter(|cell| cell.row == 0);
    let header_end = first_row.map(|cell| cell.rows().end).max().unwrap_or(1);
    let mut cells_in_row = vec![0; truth.rows];
    for row in truth.cells.iter().flat_map(Cell::rows) {
        cells_in_row[row] += 1;
    }
    let mut is_matched = vec![false; found.cells.len()];
    let has_its_match = |cell: &Cell| {
        let (rows, columns) =
            (clipped(cell.rows(), found.rows), clipped(cell.columns(), found.columns));
        let mut owners = found_slots.owners(rows, columns);
        let Some(index) = owners.next() else { return false };
        if owners.any(|other| other != index) || std::mem::replace(&mut is_matched[index], true) {
            return false;
        }
        let own = &found.cells[index];
        let is_alone_in_its_rows = cell.rows().all(|row| cells_in_row[row] == 1);
        let is_over_its_columns = own.column <= cell.column
            && (own.columns().end >= cell.columns().end || cell.column == 0);
        let starts_its_rows = own.row <= cell.row || cell.rows().end <= header_end;
        (is_alone_in_its_rows || is_over_its_columns)
            && starts_its_rows
            && is_same_text(cell.known_text(), own.known_text())
    };
    truth.cells.len() == found.cells.len() && truth.cells.iter().all(has_its_match)
}

fn clipped(slots: Range<usize>, count: usize) -> Range<usize> {
    slots.start.min(count)..slots.end.min(count)
}

fn is_same_text(truth: &str, found: &str) -> bool {
    let allowed = MIN_SLIPS.max(truth.chars().count() / SIGNS_PER_SLIP);
    truth == found || strsim::levenshtein(truth, found) <= allowed
}

/// Its cells with text, in reading order, on a grid without blank rows and columns.
fn filled_cells(table: &Table, texts: &[String], from_right: bool) -> Table {
    let cells = table.cells.iter().zip(texts);
    let filled = cells.filter(|(_, text)| !text.is_empty()).map(|(cell, text)| Cell {
        text: Some(text.clone()),
        ..Cell::over(cell.rows(), cell.columns())
    });
    let mut table = Table::around(filled.collect());
    if from_right {
        table.reverse_columns();
    }
    let rows = needed(table.cells.iter().map(Cell::rows).collect());
    let columns = needed(table.cells.iter().map(Cell::columns).collect());
    table.only(&rows, &columns)
}

/// The rows or columns that it takes for each of `spans` to keep one. Short spans choose first.
fn needed(mut spans: Vec<Range<usize>>) -> Vec<usize> {
    spans.sort_by_key(Range::len);
    let mut kept = BTreeSet::new();
    for span in spans {
        if kept.range(span.clone()).next().is_none() {
            kept.insert(span.start);
        }
    }
    kept.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Page;

    const TRUTH: &[&str] =
        &["Region|Harvest|<", "^|Spring|Autumn", "Uplands|<|<", "Marsh|1410|385", "^|2172|160"];

    fn is_right(found: &[&str]) -> bool {
        let [truth, found] = [TRUTH, found].map(Page::of_table);
        let tables = [&truth.tables[0], &found.tables[0]];
        let text = |cell: &Cell| cell.known_text().replace(' ', "");
        let [own, other] = tables.map(|table| Vec::from_iter(table.cells.iter().map(text)));
        is_right_as_read(tables, [&own, &other])
    }

    /// [`TRUTH`] with some of its rows replaced.
    fn is_right_with(changes: &[(usize, &str)]) -> bool {
        let mut rows = TRUTH.to_vec();
        for &(row, text) in changes {
            rows[row] = text;
        }
        is_right(&rows)
    }

    #[test]
    fn markup_that_a_page_does_not_show_is_forgiven() {
        assert!(is_right(TRUTH));
        assert!(is_right_with(&[(2, "Uplands||")]));
        assert!(is_right_with(&[(4, "|2172|160")]));
        assert!(is_right_with(&[(0, "|Harvest|<"), (1, "Region|Spring|Autumn")]));
        assert!(is_right_with(&[(3, "Marsh*|1410|385")]));
        assert!(is_right(&[&TRUTH[..3], &["||"], &TRUTH[3..]].concat()));
    }

    #[test]
    fn what_a_reader_would_correct_is_not() {
        // A heading over only one of its columns, and a stub that starts too late.
        assert!(!is_right_with(&[(0, "Region|Harvest|")]));
        assert!(!is_right_with(&[(3, "|1410|385"), (4, "Marsh|2172|160")]));
        // Merged, swapped and lost values.
        assert!(!is_right_with(&[(3, "Marsh|1410 385|")]));
        assert!(!is_right_with(&[(3, "Marsh|385|1410")]));
        assert!(!is_right(&TRUTH[..4]));
    }
}
