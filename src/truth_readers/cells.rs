//! What the formats with cells share: giving cells their words, and repairing them.

use crate::error::{Error, Result, Warning};
use crate::page::analysis::grid::Slots;
use crate::page::{Cell, Page, Rect, Table};

/// The highest row or column number, and so the longest span.
pub(super) const MAX_INDEX: usize = 10_000;
/// A word that lies further than this share of its height from every cell is in none. A true box may
/// take in a line of the caption.
const MAX_GAP: f32 = 0.3;

/// Gives each word in `bounds` to the cell whose box it overlaps most, or lies nearest. The cells
/// keep their text, and their boxes become the hulls of their words.
pub(super) fn table_with_words(page: &Page, bounds: Rect, mut cells: Vec<Cell>) -> Result<Table> {
    for word in page.words_in(&bounds.grown(1.0)) {
        let ink = page.words[word].bounds;
        // The area that they share, or less than 0 by the gaps between them.
        let closeness = |text: Rect| {
            text.shared_area(&ink) + text.overlap_x(&ink).min(0.0) + text.overlap_y(&ink).min(0.0)
        };
        let rated =
            (0..cells.len()).filter_map(|cell| Some((closeness(cells[cell].bounds?), cell)));
        if let Some((closeness, cell)) = rated.max_by(|a, b| a.0.total_cmp(&b.0))
            && closeness > -MAX_GAP * ink.height()
        {
            cells[cell].words.push(word);
        }
    }
    for cell in cells.iter_mut().filter(|cell| !cell.words.is_empty()) {
        let text = cell.text.take();
        cell.read_words(page);
        cell.text = text;
        // Their places are in the words' text, and the truth may list them itself.
        cell.struck.clear();
    }
    let texts = cells.iter().filter_map(|cell| cell.bounds);
    Table::from_cells(texts.fold(bounds, |hull, text| hull.union(&text)), cells)
}

/// Of two cells that claim a slot, the one that spans more gives up its span, or else is merged in.
pub(super) fn without_overlaps(mut cells: Vec<Cell>, repairs: &mut Vec<Warning>) -> Vec<Cell> {
    cells.sort_by_key(|cell| cell.row_span * cell.column_span);
    let meet = |a: &Cell, b: &Cell| Slots::of(a).overlaps(&Slots::of(b));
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
                let texts = [other.text.take(), cell.text].map(Option::unwrap_or_default);
                other.text = Some(texts.join(" ").trim().to_owned());
            }
            None => kept.push(cell),
        }
    }
    kept
}
