//! Finds each table on every page that may hold some of it, and keeps the best of what competes for
//! the same words or the same rows.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::search::{Found, Sought};
use super::table::{CUT_SHORT, Part};
use super::texts::{letters, shared_out};
use super::view::View;
use crate::page::{Cell, Page, Rotation, Table};

/// The parts of each of `tables`, in the order of their rows.
pub(super) fn place_by_text(tables: &[Table], pages: &[Page]) -> Vec<Vec<Part>> {
    let as_given = place(tables, pages);
    // A file that does not say so may list the columns of such a table from either side.
    let is_unsure = |table: &Table| !table.right_to_left && table.is_mostly_right_to_left();
    if !tables.iter().any(is_unsure) {
        return as_given;
    }
    let others: Vec<Table> =
        tables.iter().map(|it| if is_unsure(it) { it.mirrored() } else { it.clone() }).collect();
    let merit =
        |parts: &[Part]| parts.iter().map(|it| it.score * it.table.cells.len() as f32).sum::<f32>();
    let pairs = as_given.into_iter().zip(place(&others, pages));
    pairs.map(|(given, other)| if merit(&other) > merit(&given) { other } else { given }).collect()
}

fn place(tables: &[Table], pages: &[Page]) -> Vec<Vec<Part>> {
    let sought: Vec<Sought> = tables.iter().map(Sought::new).collect();
    let directions: BTreeSet<bool> = sought.iter().map(|it| it.right_to_left).collect();
    let on_page = |(number, page): (usize, &Page)| {
        let mut found = Vec::new();
        for &mirrored in &directions {
            let own = || sought.iter().enumerate().filter(|(_, it)| it.right_to_left == mirrored);
            for view in Rotation::ALL.into_iter().filter_map(|it| View::of(page, it, mirrored)) {
                for (table, sought) in own() {
                    let parts = sought.find(&view).into_iter();
                    found.extend(parts.map(|part| Found { table, page: number, ..part }));
                }
            }
        }
        found
    };
    let mut found: Vec<Found> = pages.par_iter().enumerate().flat_map_iter(on_page).collect();
    let merit = |it: &Found| it.shared as f32 * it.score.powi(4);
    found.sort_by(|a, b| merit(b).total_cmp(&merit(a)));

    let mut kept: Vec<Kept> = tables.iter().map(|_| Kept::new()).collect();
    let mut taken = FxHashSet::default();
    for part in found {
        let words = || part.words.values().flatten().map(|&word| (part.page, word));
        if words().all(|it| !taken.contains(&it)) && admits(&kept[part.table], &part) {
            taken.extend(words());
            kept[part.table].insert((part.body.start, part.page), part);
        }
    }
    let parts = |(kept, table): (Kept, &Sought)| {
        let found = across_windows(table, kept);
        parts_of(table, &shown_rows(table, &found), pages)
    };
    kept.into_iter().zip(&sought).map(parts).collect()
}

/// The parts of one table, by their first rows and their pages. Each [`follows`] the one before it.
type Kept = BTreeMap<(usize, usize), Found>;

fn admits(kept: &Kept, part: &Found) -> bool {
    let place = (part.body.start, part.page);
    let before = kept.range(..place).next_back();
    let after = kept.range(place..).next();
    before.is_none_or(|(_, before)| follows(before, part))
        && after.is_none_or(|(_, after)| follows(part, after))
}

/// Whether both can be parts of one table: their rows follow their pages, and they share at most the
/// row that a page's end cuts.
fn follows(first: &Found, second: &Found) -> bool {
    let between = second.body.start.saturating_sub(first.body.end);
    let shared = usize::from(first.page < second.page);
    first.body.end <= second.body.start + shared
        && (first.page..=first.page + between + 1).contains(&second.page)
}

/// Joins what was only parted by the windows of a tall page.
fn across_windows(sought: &Sought, kept: Kept) -> Vec<Found> {
    let mut joined: Vec<Found> = Vec::new();
    for part in kept.into_values() {
        let is_above = |last: &&mut Found| {
            let between = sought.cells_in(last.body.end..part.body.start);
            part.goes_on && last.page == part.page && between.is_empty()
        };
        let Some(last) = joined.last_mut().filter(is_above) else {
            joined.push(part);
            continue;
        };
        let weight = part.body.len() as f32 / (last.body.len() + part.body.len()) as f32;
        last.score += weight * (part.score - last.score);
        last.body.end = part.body.end;
        last.words.extend(part.words);
    }
    joined
}

/// The rows of a table that one page shows: its first `head`, and `body` under them.
struct Shown<'a> {
    found: &'a Found,
    head: usize,
    body: Range<usize>,
    is_cut_short: bool,
}

impl Shown<'_> {
    fn words_of(&self, cell: &Cell) -> Vec<usize> {
        self.found.words.get(&[cell.row, cell.column]).cloned().unwrap_or_default()
    }
}

fn shown_rows<'a>(sought: &Sought, found: &'a [Found]) -> Vec<Shown<'a>> {
    let (rows, header_rows) = (sought.table.rows, sought.header_rows);
    let has_text = |rows: Range<usize>| !sought.cells_in(rows).is_empty();
    let (mut shown, mut end) = (Vec::new(), header_rows);
    for (index, part) in found.iter().enumerate() {
        let next = found.get(index + 1).map_or(rows, |it| it.body.start);
        let [lacks_start, lacks_end] = [end..part.body.start, part.body.end..next].map(has_text);
        let lacks_header = index == 0 && !part.has_header && has_text(0..header_rows);
        // Blank rows go with the part before them.
        let start = if index == 0 && !lacks_start { header_rows } else { part.body.start };
        let body = start..if lacks_end { part.body.end } else { part.body.end.max(next) };
        let head = if part.has_header { header_rows } else { 0 };
        let is_cut_short = lacks_start || lacks_end || lacks_header;
        // Two words that happen to stand in a line are no trace of a table.
        if !is_cut_short || 3 * part.body.len() >= rows || part.words.len() > 8 {
            shown.push(Shown { found: part, head, body, is_cut_short });
        }
        end = part.body.end;
    }
    shown
}

fn parts_of(sought: &Sought, shown: &[Shown], pages: &[Page]) -> Vec<Part> {
    let table = &sought.table;
    let mut cells = vec![Vec::new(); shown.len()];
    let mut add = |index: usize, cell: &Cell, rows: Range<usize>, text: String| {
        let words = shown[index].words_of(cell);
        cells[index].push(Cell { text: Some(text), words, ..Cell::over(rows, cell.columns()) });
    };
    for cell in &table.cells {
        let text = cell.one_line();
        if cell.row < sought.header_rows {
            for index in (0..shown.len()).filter(|&index| shown[index].head > 0) {
                add(index, cell, cell.rows(), text.clone());
            }
            continue;
        }
        let first = shown.partition_point(|it| it.body.end <= cell.row);
        let pieces = first..shown.partition_point(|it| it.body.start < cell.rows().end);
        let count = |index: usize| {
            let (page, words) = (&pages[shown[index].found.page], shown[index].words_of(cell));
            let texts = words.iter().filter_map(|&word| page.words[word].text.as_deref());
            (!words.is_empty()).then(|| texts.map(letters).sum())
        };
        let counts: Vec<Option<usize>> = pieces.clone().map(count).collect();
        for (index, text) in pieces.zip(shared_out(&text, &counts)) {
            let Shown { head, body, .. } = &shown[index];
            let renumbered = |row: usize| row.clamp(body.start, body.end) - body.start + head;
            add(index, cell, renumbered(cell.row)..renumbered(cell.rows().end), text);
        }
    }
    let mut parts = Vec::new();
    for (index, (own, cells)) in shown.iter().zip(cells).enumerate() {
        let table = Table {
            header_rows: table.header_rows.map(|_| own.head),
            right_to_left: sought.right_to_left,
            caption: table.caption.clone().filter(|_| index == 0),
            notes: if index + 1 == shown.len() { table.notes.clone() } else { Vec::new() },
            ..Table::around(cells)
        };
        let score = own.found.score * if own.is_cut_short { CUT_SHORT } else { 1.0 };
        parts.push(Part { page: own.found.page, table, score });
    }
    parts
}
