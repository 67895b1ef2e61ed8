//! The header rows that a later part repeats.

use super::end::End;
use crate::page::Cell;

/// In text heights. On a scan, cells whose widths differ by less are taken to have the same text.
const SAME_WIDTH: f32 = 0.25;

/// The cells with text that start in its first `rows`.
fn first_cells(part: &End, rows: usize) -> impl Iterator<Item = &Cell> {
    part.table.cells.iter().take_while(move |cell| cell.row < rows).filter(|cell| !cell.is_empty())
}

/// Sorted, so that a header is the same however it was cut into cells. `None` on a scan.
fn first_words(part: &End, rows: usize) -> Option<Vec<&str>> {
    let words = first_cells(part, rows).flat_map(|cell| &cell.words);
    let texts = words.map(|&word| part.on.page.words[word].text.as_deref());
    let mut texts: Vec<&str> = texts.collect::<Option<_>>()?;
    texts.sort_unstable();
    Some(texts)
}

fn is_same(first: &End, first_rows: usize, later: &End, later_rows: usize) -> bool {
    if let (Some(own), Some(other)) =
        (first_words(first, first_rows), first_words(later, later_rows))
    {
        // Two items may have the same words in other columns, as a journey and its return do.
        let has_header = first.table.header_count() + later.table.header_count() > 0;
        let texts = |part| first_cells(part, 1).map(Cell::known_text);
        return !own.is_empty() && own == other && (has_header || texts(first).eq(texts(later)));
    }
    let widths = |part: &End, rows| {
        let boxes = first_cells(part, rows).filter_map(|cell| cell.bounds);
        Vec::from_iter(boxes.map(|text| text.width() / part.on.unit))
    };
    let (own, other) = (widths(first, first_rows), widths(later, later_rows));
    // Rows of figures are often as wide as each other, so only a header can be told by its widths.
    first_rows <= first.table.header_count()
        && own.len() == other.len()
        && own.iter().zip(&other).all(|(a, b)| (a - b).abs() < SAME_WIDTH)
}

/// How many of its first rows `later` repeats from `first`. No cell reaches from them into the rest.
pub(crate) fn repeated_rows(first: &End, later: &End) -> usize {
    // Any further rows that are alike may be items that are alike, and none of those may be lost.
    let most = first.table.header_count().max(later.table.header_count()).max(1);
    let repeats = |&rows: &usize| {
        let is_crossed = first_cells(later, rows).any(|cell| cell.rows().end > rows);
        !is_crossed && (1..=most.min(first.table.rows)).any(|own| is_same(first, own, later, rows))
    };
    (1..=most.min(later.table.rows)).rev().find(repeats).unwrap_or(0)
}

/// The share of the words in the first row of `later` that the header of `first` has too.
pub(super) fn likeness(first: &End, later: &End) -> f32 {
    let header = first_words(first, first.table.header_count().max(1)).unwrap_or_default();
    let own = first_words(later, 1).unwrap_or_default();
    let known = own.iter().filter(|word| header.binary_search(word).is_ok());
    known.count() as f32 / own.len().max(1) as f32
}
