//! What the formats with cells share: giving cells their words, and repairing them.

use crate::error::{Error, Result, Warning};
use crate::page::{Cell, Page, PlacedCell, Rect, Table};

/// The highest row or column number, and so the longest span.
pub(super) const MAX_INDEX: usize = 10_000;

/// Gives each word in `bounds` to the cell whose box it overlaps most, or lies nearest. The cells
/// keep their text, and their boxes become the hulls of their words.
pub(super) fn table_with_words(page: &Page, bounds: Rect, mut cells: Vec<Cell>) -> Result<Table> {
    let mut members = vec![Vec::new(); cells.len()];
    for word in page.words_in(&bounds.grown(1.0)) {
        let ink = page.words[word].bounds;
        let closeness = |cell: &Cell| {
            cell.bounds.map(|text| {
                text.shared_area(&ink)
                    + text.overlap_x(&ink).min(0.0)
                    + text.overlap_y(&ink).min(0.0)
            })
        };
        let nearest = cells
            .iter()
            .enumerate()
            .filter_map(|(index, cell)| Some((closeness(cell)?, index)))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        // A true box may take in a line of the caption, whose words are in no cell.
        nearest
            .into_iter()
            .filter(|(closeness, _)| *closeness > -0.3 * ink.height())
            .for_each(|(_, cell)| members[cell].push(word));
    }
    for (cell, words) in cells.iter_mut().zip(members).filter(|(_, words)| !words.is_empty()) {
        *cell = Cell {
            text: cell.text.take(),
            ..PlacedCell { rows: cell.rows(), columns: cell.columns(), words }.into_cell(page)
        };
    }
    Table::from_cells(
        cells.iter().filter_map(|cell| cell.bounds).fold(bounds, |hull, text| hull.union(&text)),
        cells,
    )
}

/// Of two cells that claim a slot, the one that spans more gives up its span, or else is merged in.
pub(super) fn without_overlaps(mut cells: Vec<Cell>, repairs: &mut Vec<Warning>) -> Vec<Cell> {
    cells.sort_by_key(|cell| cell.row_span * cell.column_span);
    let meet = |a: &Cell, b: &Cell| {
        a.row < b.rows().end
            && b.row < a.rows().end
            && a.column < b.columns().end
            && b.column < a.columns().end
    };
    let mut kept: Vec<Cell> = Vec::new();
    for mut cell in cells {
        if kept.iter().any(|other| meet(other, &cell)) {
            repairs.push(
                Error::new(format!("cell {},{} overlaps another", cell.row, cell.column))
                    .hint("it is cut to one slot, and merged with any cell there"),
            );
            (cell.row_span, cell.column_span) = (1, 1);
        }
        match kept.iter_mut().find(|other| meet(other, &cell)) {
            Some(other) => {
                other.bounds = Rect::hull(other.bounds.into_iter().chain(cell.bounds));
                other.text = Some(
                    [other.text.take(), cell.text]
                        .map(Option::unwrap_or_default)
                        .join(" ")
                        .trim()
                        .to_owned(),
                );
            }
            None => kept.push(cell),
        }
    }
    kept
}
