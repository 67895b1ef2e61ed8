//! Which cells of a long table a page may show, in time that does not grow with the table.

use std::collections::BTreeSet;

use super::anchors::Wanted;
use super::view::View;
use super::window::Window;

/// Texts are compared by this many bytes at most, which is several rows. It bounds the work for a
/// table whose rows repeat.
const COMPARED: usize = 256;

/// A suffix array of a table's text, with only the suffixes that start a cell.
pub(super) struct Starts {
    /// The keys of all cells, by row and then by column.
    text: Vec<u8>,
    /// Where in `text` a cell starts, and that cell.
    sorted: Vec<(usize, usize)>,
}

impl Starts {
    pub(super) fn new(cells: &[Wanted]) -> Self {
        let (mut text, mut sorted) = (Vec::new(), Vec::new());
        for (index, cell) in cells.iter().enumerate().filter(|(_, it)| !it.text.key.is_empty()) {
            sorted.push((text.len(), index));
            text.extend(cell.text.key.bytes());
        }
        sorted.sort_by_key(|(start, _)| suffix(&text, *start));
        Self { text, sorted }
    }

    /// For each word, the cell that starts with it and goes on longest as the page does.
    pub(super) fn cells_on(&self, view: &View, window: &Window) -> BTreeSet<usize> {
        let (mut page, mut words) = (Vec::new(), Vec::new());
        for word in view.page.reading_order(window.seen(&view.own_words, view)) {
            let key = &view.texts[word].key;
            words.push((page.len(), key.len()));
            page.extend(key.bytes());
        }
        let mut cells = BTreeSet::new();
        for (start, length) in words.into_iter().filter(|(_, length)| *length > 0) {
            let shown = suffix(&page, start);
            let place = self.sorted.partition_point(|(it, _)| suffix(&self.text, *it) < shown);
            let agreement = |(start, cell): &(usize, usize)| {
                let pairs = suffix(&self.text, *start).iter().zip(shown);
                (pairs.take_while(|(own, other)| own == other).count(), *cell)
            };
            // Of sorted texts, the one most like another is beside its place.
            let beside = self.sorted[place.saturating_sub(1)..].iter().take(2);
            if let Some((agreed, cell)) = beside.map(agreement).max()
                && agreed >= length
            {
                cells.insert(cell);
            }
        }
        cells
    }
}

fn suffix(text: &[u8], start: usize) -> &[u8] {
    &text[start..text.len().min(start + COMPARED)]
}
