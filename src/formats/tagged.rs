//! The tables in the structure tree of a tagged PDF.

use std::collections::BTreeMap;
use std::path::Path;

use super::placement::{Part, add_tables, ignore_other_tables};
use super::reading::{Note, Reading};
use super::recognise::{Reader, Verdict};
use super::{Truth, whole_document};
use crate::error::Result;
use crate::ingest::pdf::{TaggedCell, TaggedTable, tagged_tables};
use crate::page::{Bands, MAX_GRID_SLOTS, Page, PlacedCell, Rect, Rotation, Word, median};

pub(super) const READER: Reader = Reader {
    recognise: |_| Verdict::No,
    read: |path, reading| {
        let read = || match tags_of(path, reading)? {
            Some(tables) => read(path, &tables, reading),
            None => {
                reading.note(UNTAGGED, path);
                Ok(Vec::new())
            }
        };
        whole_document::pages(read())
    },
};

const UNTAGGED: Note = (
    "PDFs have no tags, and are left out",
    "export them with tags for accessibility, or give their tables with --from content",
);
/// The score of a part whose rows differ in length, because its spans are not tagged. It is poor.
const RAGGED: f32 = 0.5;
/// [`Bands`] expects lengths in text heights, and this many points is a usual one.
const UNIT: f32 = 8.0;

/// `None` for a PDF without tags.
pub(super) fn tags_of(path: &Path, reading: &Reading) -> Result<Option<Vec<TaggedTable>>> {
    tagged_tables(path, reading.options.password.as_deref())
}

pub(super) fn read(path: &Path, tables: &[TaggedTable], reading: &Reading) -> Result<Vec<Truth>> {
    whole_document::labelled(path, reading, |pages| {
        let parts = tables.iter().map(|table| parts(table, pages));
        // One without words on any page holds pictures or nothing, and only lays the page out.
        let parts = parts.filter(|parts| !parts.is_empty()).collect();
        add_tables(pages, parts, path, reading);
        ignore_other_tables(pages, path, reading)
    })
}

fn parts(table: &TaggedTable, pages: &[Page]) -> Vec<Part> {
    let cells = on_grid(table);
    // By page: its rows. A blank one goes with the row before it.
    let mut rows: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    for (number, row) in table.iter().enumerate() {
        let shown =
            |cell: &TaggedCell| cell.glyphs.iter().map(|(page, _)| *page).collect::<Vec<_>>();
        let mut on: Vec<u32> = row.iter().flat_map(shown).collect();
        on.extend(rows.keys().next_back().filter(|_| on.is_empty()));
        on.sort_unstable();
        on.dedup();
        on.into_iter().for_each(|page| rows.entry(page).or_default().push(number));
    }
    let is_header = |row: usize| !table[row].is_empty() && table[row].iter().all(|it| it.is_header);
    let part = |(number, rows): (u32, Vec<usize>)| {
        let index = pages.iter().position(|page| page.source.page == number)?;
        let mut placed = with_words(&cells, &rows, &pages[index]);
        if placed.iter().all(|cell| cell.words.is_empty()) {
            return None;
        }
        let columns = placed.iter().map(|cell| cell.columns.end).max()?;
        span_lone_cells(&mut placed, columns, &pages[index]);
        let slots: usize = placed.iter().map(|it| it.rows.len() * it.columns.len()).sum();
        let score = if slots == rows.len() * columns { 1.0 } else { RAGGED };
        let mut header_rows = rows.iter().take_while(|&&row| is_header(row)).count();
        if rows[0] > 0 && header_rows == 0 {
            header_rows = add_repeated_header(&mut placed, (table, &cells), pages, index);
        }
        let right_to_left = runs_from_right(&placed, &pages[index]);
        Some(Part {
            page: index,
            cells: placed,
            header_rows: Some(header_rows),
            right_to_left,
            score,
        })
    };
    rows.into_iter().filter_map(part).collect()
}

/// Each cell with its slots, as HTML would lay them out.
fn on_grid(table: &TaggedTable) -> Vec<(PlacedCell, &TaggedCell)> {
    // By column: the row at which it is free again.
    let (mut cells, mut taken) = (Vec::new(), Vec::new());
    let most_columns = MAX_GRID_SLOTS / table.len().max(1);
    for (row, own) in table.iter().enumerate() {
        let mut column = 0;
        for cell in own {
            column += taken.iter().skip(column).take_while(|free| **free > row).count();
            let rows = row..table.len().min(row + cell.row_span);
            let columns = column..column + cell.column_span;
            if columns.end > most_columns {
                break;
            }
            taken.resize(taken.len().max(columns.end), 0);
            taken[columns.clone()].fill(rows.end);
            column = columns.end;
            cells.push((PlacedCell { rows, columns, words: Vec::new() }, cell));
        }
    }
    cells
}

/// The cells of `rows`, which count from 0 again, with the words that their glyphs are in.
fn with_words(cells: &[(PlacedCell, &TaggedCell)], rows: &[usize], page: &Page) -> Vec<PlacedCell> {
    let index = Bands::new(page.words.iter().map(|word| word.bounds.scaled(1.0 / UNIT)));
    let mut is_free = vec![true; page.words.len()];
    let mut placed = Vec::new();
    for (slots, cell) in cells {
        let [start, end] =
            [slots.rows.start, slots.rows.end].map(|it| rows.partition_point(|row| *row < it));
        let mut words = Vec::new();
        for (_, ink) in cell.glyphs.iter().filter(|(number, _)| *number == page.source.page) {
            let ink = ink.scaled(1.0 / UNIT);
            let holds = |_, word: &Rect| word.grown(0.01).contains(&ink).then(|| word.area());
            let word = index.nearest([ink], holds).map(|(word, _)| word);
            words.extend(word.filter(|&word| std::mem::take(&mut is_free[word])));
        }
        if start < end {
            placed.push(PlacedCell { rows: start..end, columns: slots.columns.clone(), words });
        }
    }
    placed
}

/// The span that is most often left out is that of a row's only cell. It has one unless a rule parts it.
fn span_lone_cells(cells: &mut [PlacedCell], columns: usize, page: &Page) {
    let Some(whole) = Rect::hull(cells.iter().filter_map(|cell| page.hull_of(&cell.words))) else {
        return;
    };
    let mut counts: BTreeMap<usize, usize> = BTreeMap::new();
    cells
        .iter()
        .flat_map(|cell| cell.rows.clone())
        .for_each(|row| *counts.entry(row).or_default() += 1);
    for cell in cells.iter_mut().filter(|cell| cell.rows.clone().all(|row| counts[&row] == 1)) {
        let parts = |rule: &Rect, text: Rect| {
            rule.height() > rule.width()
                && (whole.x0..whole.x1).contains(&rule.center_x())
                && (rule.y0..rule.y1).contains(&text.center_y())
        };
        if page
            .hull_of(&cell.words)
            .is_some_and(|text| !page.rules.iter().any(|it| parts(it, text)))
        {
            cell.columns = 0..columns;
        }
    }
}

/// A header that is printed again is seldom tagged again. If the words over `part` are those of the
/// table's first rows, they become its header. Returns how many rows that has.
fn add_repeated_header(
    part: &mut Vec<PlacedCell>,
    (table, cells): (&TaggedTable, &[(PlacedCell, &TaggedCell)]),
    pages: &[Page],
    index: usize,
) -> usize {
    let marked = table.iter().take_while(|row| row.iter().all(|cell| cell.is_header)).count();
    let rows: Vec<usize> = (0..marked.max(1)).collect();
    let header = || {
        let (number, _) = table[0].iter().flat_map(|cell| &cell.glyphs).next()?;
        let (first, page) = (pages.iter().find(|it| it.source.page == *number)?, &pages[index]);
        let mut header = with_words(cells, &rows, first);
        let body =
            page.hull_of(&part.iter().flat_map(|it| it.words.clone()).collect::<Vec<_>>())?;
        let original =
            first.hull_of(&header.iter().flat_map(|it| it.words.clone()).collect::<Vec<_>>())?;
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
    part.iter_mut().for_each(|it| it.rows = it.rows.start + rows.len()..it.rows.end + rows.len());
    part.splice(0..0, header);
    rows.len()
}

fn runs_from_right(cells: &[PlacedCell], page: &Page) -> bool {
    let rotation =
        Rotation::of_most(cells.iter().flat_map(|it| &it.words).map(|&it| &page.words[it]));
    let left =
        |cell: &PlacedCell| Some(rotation.undo(page.hull_of(&cell.words)?, &page.bounds()).x0);
    let pairs = cells.windows(2).filter(|pair| pair[0].rows.start == pair[1].rows.start);
    median(pairs.filter_map(|pair| Some(left(&pair[1])? - left(&pair[0])?)))
        .is_some_and(|step| step < 0.0)
}
