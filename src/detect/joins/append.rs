//! Adds a later part's rows to a table.

use super::columns::widen;
use super::page_break::{PageBreak, Verdict};
use crate::page::{Cell, Part, Rect, RowRole, Table, breaks_without_space, least_confidence};

/// `bounds` is the later part's box on its own page.
pub(super) fn append(whole: &mut Table, at: &PageBreak, verdict: Verdict, bounds: Rect) {
    if let Some(numbers) = &at.alignment.widened {
        widen(whole, numbers);
    }
    if let Some(line) = &at.section {
        let page = &at.earlier.on.page;
        let cell = Cell::over(whole.rows..whole.rows + 1, 0..whole.columns);
        let cell = cell.with_words(line.words.clone(), page);
        let cell = Cell { lines: page.cell_lines(&cell.words), ..cell };
        whole.row_roles.extend(whole.has_row_roles().then_some(RowRole::Section));
        whole.cells.push(without_place(cell));
        whole.rows += 1;
    }
    let part = &at.later.table;
    let mut rows = part.only_rows(&Vec::from_iter(at.repeated_rows..part.rows));
    let is_cut = verdict == Verdict::WithinRow && at.section.is_none() && finish_row(whole, &rows);
    if is_cut {
        for cell in rows.cells.iter_mut().filter(|cell| cell.row == 0) {
            *cell = Cell::over(cell.rows(), cell.columns());
        }
        rows = rows.only_rows(&Vec::from_iter(1..rows.rows));
    }
    let row = whole.rows - usize::from(is_cut);
    whole.parts.push(Part { page: at.later.on.page.source.page, bounds, row, cut_row: is_cut });
    add_rows(whole, rows);
    whole.caption = whole.caption.take().or_else(|| part.caption.clone());
    for note in &part.notes {
        if !whole.notes.contains(note) {
            whole.notes.push(note.clone());
        }
    }
    whole.confidence = whole.confidence.map(|own| part.confidence.map_or(own, |it| own.min(it)));
    whole.exact_probability =
        whole.exact_probability.map(|own| own * part.exact_probability.unwrap_or(1.0));
}

fn add_rows(whole: &mut Table, rows: Table) {
    if whole.has_row_roles() {
        // By itself on its page, the first row of a later part may have looked like a header.
        let role = |row| match rows.role_of(row) {
            Some(role) if row >= rows.header_count() => role,
            _ => RowRole::Item,
        };
        whole.row_roles.extend((0..rows.rows).map(role));
    }
    let first = whole.rows;
    let moved = |cell: Cell| Cell { row: first + cell.row, ..without_place(cell) };
    whole.cells.extend(rows.cells.into_iter().map(moved));
    whole.rows += rows.rows;
}

/// Its words and boxes belong to another page than that of the joined table.
fn without_place(cell: Cell) -> Cell {
    Cell {
        words: Vec::new(),
        bounds: None,
        grid_box: None,
        polygon: None,
        grid_polygon: None,
        ..cell
    }
}

/// Adds the texts in the first of `rows` to the last row of `whole`. False if there is none.
fn finish_row(whole: &mut Table, rows: &Table) -> bool {
    let last_row = whole.rows - 1;
    for rest in rows.cells.iter().filter(|cell| cell.row == 0 && !cell.is_empty()) {
        let is_above = |cell: &&mut Cell| {
            cell.rows().contains(&last_row) && cell.columns().contains(&rest.column)
        };
        if let Some(cell) = whole.cells.iter_mut().rev().find(is_above) {
            finish_cell(cell, rest);
        }
    }
    rows.rows > 0
}

fn finish_cell(cell: &mut Cell, rest: &Cell) {
    let (start, end) = (cell.known_text(), rest.known_text());
    let is_compound = start.strip_suffix('-').is_some_and(|it| it.ends_with(char::is_alphabetic));
    let is_unspaced = start.is_empty() || is_compound || breaks_without_space(start, end);
    let start = format!("{start}{}", if is_unspaced { "" } else { " " });
    let mut struck = rest.struck.clone();
    for text in &mut struck {
        text.at += start.chars().count();
    }
    cell.struck.extend(struck);
    cell.text_confidence = least_confidence([cell.text_confidence, rest.text_confidence]);
    cell.lines.extend(rest.lines.iter().cloned());
    cell.value = rest.value.clone().filter(|_| start.is_empty());
    cell.text = cell.text.as_ref().and(rest.text.as_ref()).map(|end| start + end);
}
