//! The text of cells, for the measures that compare it.

use crate::page::{Cell, Page, Rect, Table, without_scripts};

/// Whether every true table on the page has its cells.
pub(super) fn has_cells(truth: &Page) -> bool {
    truth.tables.iter().all(|table| !table.cells.is_empty())
}

/// Whether the text of every true cell is known.
pub(super) fn has_text(truth: &Page) -> bool {
    let mut cells = truth.tables.iter().flat_map(|table| &table.cells);
    cells.all(|cell| cell.text.is_some() || cell.is_empty())
        && truth.tables.iter().all(|table| table.cells.iter().any(|cell| cell.text.is_some()))
}

/// Each cell's text. One that was not read, as on a scan, takes the true text that lies in it.
pub(super) fn cell_texts(table: &Table, truth: &Page) -> Vec<String> {
    let text = |cell: &Cell| match (&cell.text, area_of(cell)) {
        (Some(text), _) => text.clone(),
        (None, Some(area)) => true_text_in(&area, truth),
        (None, None) => String::new(),
    };
    // Public truth and other tools write raised digits as plain ones, so both sides are compared so.
    table.cells.iter().map(|cell| without_scripts(&text(cell))).collect()
}

pub(super) fn area_of(cell: &Cell) -> Option<Rect> {
    cell.grid_box.or(cell.bounds)
}

/// The true cells with content whose centres lie in `area`, numbered through the page.
pub(super) fn true_cells_in(area: Rect, truth: &Page) -> impl Iterator<Item = (usize, &Cell)> {
    let cells = truth.tables.iter().flat_map(|table| &table.cells).enumerate();
    cells.filter(move |(_, cell)| {
        cell.text.as_deref() != Some("")
            && cell.bounds.or(cell.grid_box).is_some_and(|bounds| area.contains_center_of(&bounds))
    })
}

fn true_text_in(area: &Rect, truth: &Page) -> String {
    let words = truth.reading_order(&truth.words_in(area));
    truth.text_of(&words).filter(|text| !text.is_empty()).unwrap_or_else(|| {
        let texts = true_cells_in(*area, truth).filter_map(|(_, cell)| cell.text.as_deref());
        texts.collect::<Vec<_>>().join(" ")
    })
}
