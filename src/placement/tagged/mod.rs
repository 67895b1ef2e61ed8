//! A table from a PDF's tags → its parts, whose cells have the words that their glyphs are in.

mod cell;
mod columns;
mod grid;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use cell::page_numbered;
use grid::TaggedRows;

use super::table::{Part, words_of};
use crate::ingest::pdf::TableElement;
use crate::page::{Bands, Cell, Page, Rect, Rotation, Spanning, Table, Word, median};

/// The score of a part whose rows differ in length, because its spans are not tagged. It is poor.
const RAGGED: f32 = 0.5;
/// A usual text height, in points.
const UNIT: f32 = 8.0;

pub(super) fn parts(table: &TableElement, pages: &[Page]) -> Vec<Part> {
    let grid = TaggedRows::new(table, pages);
    // By page: its rows. A blank one goes with the row before it.
    let mut rows: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    for (number, row) in table.iter().enumerate() {
        let glyphs = row.iter().flat_map(|cell| &cell.glyphs);
        let mut on: BTreeSet<u32> = glyphs.map(|(page, _)| *page).collect();
        on.extend(rows.keys().next_back().filter(|_| on.is_empty()));
        for page in on {
            rows.entry(page).or_default().push(number);
        }
    }
    let part = |(number, rows): (u32, Vec<usize>)| {
        let index = page_numbered(pages, number)?;
        let mut placed = with_words(&grid, &rows, &pages[index]);
        if placed.iter().all(|cell| cell.words.is_empty()) {
            return None;
        }
        let columns = placed.iter().map(|cell| cell.columns().end).max()?;
        span_lone_cells(&mut placed, columns, &pages[index]);
        let slots: usize = placed.iter().map(|it| it.row_span * it.column_span).sum();
        let is_whole = slots == rows.len() * columns && !grid.lacks_columns;
        let mut header_rows =
            rows.iter().take_while(|&&row| row < grid.table.header_count()).count();
        if rows[0] > 0 && header_rows == 0 {
            header_rows = add_repeated_header(&mut placed, &grid, pages, index);
        }
        let table = Table {
            // Many authors mark no header, though their table has one.
            header_rows: (header_rows > 0 || grid.table.header_count() > 0).then_some(header_rows),
            right_to_left: runs_from_right(&placed, &pages[index]),
            ..Table::around(placed)
        };
        Some(Part { page: index, table, score: if is_whole { 1.0 } else { RAGGED } })
    };
    rows.into_iter().filter_map(part).collect()
}

/// The cells of `rows`, which count from 0 again, with the words that their glyphs are in.
fn with_words(grid: &TaggedRows, rows: &[usize], page: &Page) -> Vec<Cell> {
    let index = Bands::in_points(page.words.iter().map(|word| word.bounds));
    let mut is_free = vec![true; page.words.len()];
    let mut placed = Vec::new();
    for cell in grid.cells_in(rows) {
        let [start, end] =
            [cell.rows.start, cell.rows.end].map(|it| rows.partition_point(|row| *row < it));
        let mut words = Vec::new();
        let glyphs = cell.tag.iter().flat_map(|tag| &tag.glyphs);
        for (_, ink) in glyphs.filter(|(number, _)| *number == page.source.page) {
            let holds = |_, word: &Rect| word.grown(0.01 * UNIT).contains(ink).then(|| word.area());
            let word = index.nearest([*ink], holds).map(|(word, _)| word);
            words.extend(word.filter(|&word| std::mem::take(&mut is_free[word])));
        }
        placed.push(Cell { text: None, words, ..Cell::over(start..end, cell.columns()) });
    }
    placed
}

/// The span that is most often left out is that of a row's only cell. It has one unless a rule parts it.
fn span_lone_cells(cells: &mut [Cell], columns: usize, page: &Page) {
    let Some(whole) = Rect::hull(cells.iter().filter_map(|cell| page.hull_of(&cell.words))) else {
        return;
    };
    let mut counts: BTreeMap<usize, usize> = BTreeMap::new();
    for row in cells.iter().flat_map(Cell::rows) {
        *counts.entry(row).or_default() += 1;
    }
    for cell in cells.iter_mut().filter(|cell| cell.rows().all(|row| counts[&row] == 1)) {
        let Some(text) = page.hull_of(&cell.words) else { continue };
        let parts = |rule: &Rect| {
            rule.height() > rule.width()
                && (whole.x0..whole.x1).contains(&rule.center_x())
                && (rule.y0..rule.y1).contains(&text.center_y())
        };
        if !page.rules.iter().any(parts) {
            cell.move_to(cell.rows(), 0..columns);
        }
    }
}

/// A header that is printed again is seldom tagged again. If the words over `part` are those of the
/// table's first rows, they become its header. Returns how many rows that has.
fn add_repeated_header(
    part: &mut Vec<Cell>,
    grid: &TaggedRows,
    pages: &[Page],
    index: usize,
) -> usize {
    let rows: Vec<usize> = (0..grid.table.header_count().max(1)).collect();
    let header = || {
        let (number, _) = grid.cells_in(&[0]).find_map(|cell| cell.tag?.glyphs.first())?;
        let (first, page) = (&pages[page_numbered(pages, *number)?], &pages[index]);
        let mut header = with_words(grid, &rows, first);
        let body = page.hull_of(&words_of(part))?;
        let original = first.hull_of(&words_of(&header))?;
        // It keeps its shape, so each word lies as far from the next as before.
        let above = |word: &&Word| {
            word.bounds.y1 <= body.y0 && word.bounds.y0 > body.y0 - original.height() - 4.0 * UNIT
        };
        let model = &first.words[*header.iter().flat_map(|it| &it.words).next()?];
        let twins = page.words.iter().filter(above).filter(|word| word.text == model.text);
        let away = |word: &&Word| (word.bounds.x0 - model.bounds.x0).abs();
        let twin = twins.min_by(|a, b| away(a).total_cmp(&away(b)))?.bounds;
        for word in header.iter_mut().flat_map(|cell| &mut cell.words) {
            let own = &first.words[*word];
            let area = own.bounds.shifted(twin.x0 - model.bounds.x0, twin.y0 - model.bounds.y0);
            *word = page.words_in(&area).into_iter().find(|&it| page.words[it].text == own.text)?;
        }
        Some(header)
    };
    let Some(header) = header() else { return 0 };
    for cell in part.iter_mut() {
        cell.row += rows.len();
    }
    part.splice(0..0, header);
    rows.len()
}

fn runs_from_right(cells: &[Cell], page: &Page) -> bool {
    let rotation =
        Rotation::of_most(cells.iter().flat_map(|it| &it.words).map(|&it| &page.words[it]));
    let left = |cell: &Cell| Some(rotation.undo(page.hull_of(&cell.words)?, &page.bounds()).x0);
    let pairs = cells.windows(2).filter(|pair| pair[0].row == pair[1].row);
    median(pairs.filter_map(|pair| Some(left(&pair[1])? - left(&pair[0])?)))
        .is_some_and(|step| step < 0.0)
}
