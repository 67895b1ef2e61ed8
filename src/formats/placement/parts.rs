//! Finds each table on every page that may hold some of it, and keeps the best of what competes for
//! the same words or the same rows.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::anchors::{Anchors, Wanted, extent, gap};
use super::chains::{Chain, chains_of};
use super::fill::{Filled, fill};
use super::view::{Folded, View};
use super::{CUT_SHORT, Part};
use crate::formats::TextTable;
use crate::page::{Page, PlacedCell, Rotation};

/// Seeds that are tried for a table on a page. A page may hold several tables with the same headings.
const MAX_SEEDS: usize = 8;
/// Occurrences of one text that are looked at as seeds.
const MAX_RIVALS: usize = 30;
/// Rows without an anchor, beside those that have one, whose words are looked for.
const EDGE_ROWS: usize = 2;
/// So many characters show a row that began on the page before, however long it is.
const REST_OF_ROW: usize = 30;
/// A worse match is no sign that the table is there.
const LEAST_SCORE: f32 = 0.4;

struct Sought<'a> {
    table: &'a TextTable,
    cells: Vec<Wanted>,
    header_rows: usize,
    right_to_left: bool,
}

/// One way for a table to lie on a page.
struct Found {
    table: usize,
    page: usize,
    /// The words of each cell, by its first slot.
    words: BTreeMap<[usize; 2], Vec<usize>>,
    has_header: bool,
    body: Range<usize>,
    score: f32,
    /// The characters that match.
    shared: usize,
}

/// The parts of each of `tables`, in the order of their rows.
pub(in crate::formats) fn place_by_text(tables: &[TextTable], pages: &[Page]) -> Vec<Vec<Part>> {
    let as_given = place(tables, pages);
    // A file that does not say so may list the columns of such a table from either side.
    let is_unsure = |table: &TextTable| !table.right_to_left && table.is_mostly_right_to_left();
    if !tables.iter().any(is_unsure) {
        return as_given;
    }
    let others: Vec<TextTable> =
        tables.iter().map(|it| if is_unsure(it) { it.mirrored() } else { it.clone() }).collect();
    let merit =
        |parts: &[Part]| parts.iter().map(|it| it.score * it.cells.len() as f32).sum::<f32>();
    let pairs = as_given.into_iter().zip(place(&others, pages));
    pairs.map(|(given, other)| if merit(&other) > merit(&given) { other } else { given }).collect()
}

fn place(tables: &[TextTable], pages: &[Page]) -> Vec<Vec<Part>> {
    let sought: Vec<Sought> = tables.iter().map(Sought::new).collect();
    let on_page = |(number, page): (usize, &Page)| {
        let mut found = Vec::new();
        for mirrored in
            [false, true].into_iter().filter(|it| sought.iter().any(|own| own.right_to_left == *it))
        {
            for view in Rotation::ALL.into_iter().filter_map(|it| View::of(page, it, mirrored)) {
                for (index, table) in
                    sought.iter().enumerate().filter(|(_, it)| it.right_to_left == mirrored)
                {
                    found.extend(table.find(&view).into_iter().map(|it| Found {
                        table: index,
                        page: number,
                        ..it
                    }));
                }
            }
        }
        found
    };
    let mut found: Vec<Found> = pages.par_iter().enumerate().flat_map_iter(on_page).collect();
    let merit = |it: &Found| it.shared as f32 * it.score.powi(4);
    found.sort_by(|a, b| merit(b).total_cmp(&merit(a)));

    let mut kept: Vec<Vec<Found>> = tables.iter().map(|_| Vec::new()).collect();
    let mut taken = FxHashSet::default();
    for part in found {
        let words = || part.words.values().flatten().map(|&word| (part.page, word));
        if words().all(|it| !taken.contains(&it))
            && kept[part.table].iter().all(|it| it.admits(&part))
        {
            taken.extend(words());
            kept[part.table].push(part);
        }
    }
    kept.into_iter().zip(&sought).map(|(found, table)| table.parts(found)).collect()
}

impl Found {
    /// Whether both can be parts of one table: their rows follow their pages, and they share at most
    /// the row that a page's end cuts.
    fn admits(&self, other: &Self) -> bool {
        let mut pair = [self, other];
        pair.sort_by_key(|it| (it.body.start, it.page));
        let [first, second] = pair;
        let between = second.body.start.saturating_sub(first.body.end);
        let shared = usize::from(first.page < second.page);
        first.body.end <= second.body.start + shared
            && (first.page..=first.page + between + 1).contains(&second.page)
    }
}

impl<'a> Sought<'a> {
    fn new(table: &'a TextTable) -> Self {
        let cells = table.cells.iter().map(|cell| Wanted {
            slots: [cell.rows.clone(), cell.columns.clone()],
            text: Folded::of(&cell.lines.concat()),
        });
        Self {
            table,
            cells: cells.filter(|cell| !cell.text.characters.is_empty()).collect(),
            header_rows: table.header_rows(),
            right_to_left: table.right_to_left || table.is_mostly_right_to_left(),
        }
    }

    fn find(&self, view: &View) -> Vec<Found> {
        let keys = BTreeSet::from_iter(self.cells.iter().map(|cell| cell.text.key.as_str()));
        let by_key: BTreeMap<_, _> = keys.into_iter().map(|it| (it, chains_of(it, view))).collect();
        let chains: Vec<&[Chain]> =
            self.cells.iter().map(|it| &by_key[&*it.text.key][..]).collect();
        let shape = ([self.table.rows, self.table.columns], self.header_rows);
        let (mut found, mut tried, mut seeds) = (Vec::new(), FxHashSet::default(), 0);
        for seed in self.seeds(&chains) {
            if seeds < MAX_SEEDS && !tried.contains(&(seed.0, seed.1.words[0])) {
                let anchors = Anchors::grow((&self.cells, &chains), shape, seed);
                tried.extend(anchors.placed.iter().map(|(cell, chain)| (*cell, chain.words[0])));
                found.extend(self.complete(&anchors, view).filter(|it| it.score >= LEAST_SCORE));
                seeds += 1;
            }
        }
        found
    }

    /// Occurrences beside one of the next cell's, or over it, with the rarest and longest first.
    fn seeds<'b>(&self, chains: &[&'b [Chain]]) -> Vec<(usize, &'b Chain)> {
        let mut seeds = Vec::new();
        for (cell, pair) in chains.windows(2).enumerate() {
            let axis =
                usize::from(self.cells[cell].slots[0].start != self.cells[cell + 1].slots[0].start);
            for own in pair[0].iter().take(MAX_RIVALS) {
                let follows = |next: &&Chain| {
                    let [across, along] = [axis, 1 - axis]
                        .map(|it| [own, *next].map(|chain| extent(&chain.area, it)));
                    gap(&across[0], &across[1]) < 0.0 && along[1].start > along[0].end
                };
                let Some(next) = pair[1].iter().find(follows) else { continue };
                let rarity = (own.matched + next.matched).min(40) as f32 / pair[0].len() as f32;
                seeds.push((rarity / (1.0 + own.doubt + next.doubt).powi(2), cell, own));
            }
        }
        seeds.sort_by(|a, b| b.0.total_cmp(&a.0));
        seeds.into_iter().map(|(_, cell, chain)| (cell, chain)).collect()
    }

    /// The cells of `rows`, and of the header if it may be here, with all of their words.
    fn filled(&self, anchors: &Anchors, rows: Range<usize>, view: &View) -> Vec<Filled<'_>> {
        let head = self.header_rows;
        let words: BTreeMap<usize, &[usize]> =
            anchors.placed.iter().map(|(cell, it)| (*cell, &it.words[..])).collect();
        let seeks_header =
            rows.start <= head || words.keys().any(|&it| self.cells[it].slots[0].start < head);
        let is_near = |row: usize| if row < head { seeks_header } else { rows.contains(&row) };
        let near = self.cells.iter().enumerate().filter(|(_, it)| is_near(it.slots[0].start));
        let mut cells: Vec<Filled> = near
            .map(|(index, cell)| {
                Filled::new(cell, words.get(&index).copied().unwrap_or_default(), view)
            })
            .collect();
        fill(&mut cells, view);
        cells
    }

    /// Adds the words that no anchor has, and scores the result.
    fn complete(&self, anchors: &Anchors, view: &View) -> Option<Found> {
        let (head, anchored) = (self.header_rows, anchors.body.clone()?);
        let mut rows = anchored.start.saturating_sub(EDGE_ROWS)..anchored.end + EDGE_ROWS;
        let mut cells = self.filled(anchors, rows.clone(), view);
        // A row without an anchor that has only caught a stray word or two is not here.
        let is_here = |row: &usize| {
            let own = || cells.iter().filter(|cell| cell.wanted.slots[0].start == *row);
            let shared: usize = own().map(|cell| cell.shared).sum();
            let all: usize = own().map(|cell| cell.wanted.text.characters.len()).sum();
            *row < head || shared >= REST_OF_ROW || 3 * shared >= all
        };
        let before = (rows.start..anchored.start).rev().take_while(is_here).count();
        let after = (anchored.end..rows.end).take_while(is_here).count();
        if before + anchored.len() + after < rows.len() {
            rows = anchored.start - before..anchored.end + after;
            cells = self.filled(anchors, rows, view);
        }

        let row_of = |cell: &Filled| cell.wanted.slots[0].start;
        let filled = || cells.iter().filter(|it| !it.words.is_empty());
        let body_rows = || filled().map(row_of).filter(|row| *row >= head);
        let body = body_rows().min()?..body_rows().max()? + 1;
        let has_header = filled().any(|it| row_of(it) < head);
        let (mut shared, mut all, mut shares) = (0, 0, Vec::new());
        for cell in
            cells.iter().filter(|it| body.contains(&row_of(it)) || has_header && row_of(it) < head)
        {
            // The rest of a row at the edge of a part may be on another page.
            let may_be_cut = row_of(cell) == body.start && body.start > head
                || row_of(cell) + 1 == body.end && body.end < self.table.rows && cell.shared > 0;
            let expected =
                if may_be_cut && body.len() > 1 { 0 } else { cell.wanted.text.characters.len() };
            (shared, all) = (shared + cell.shared, all + cell.found.max(expected));
            if cell.found.max(expected) > 0 {
                shares.push(cell.shared as f32 / cell.found.max(expected) as f32);
            }
        }
        // By cell as well as by character, so that long texts cannot hide numbers that are misplaced.
        let by_cell = shares.iter().sum::<f32>() / shares.len() as f32;
        let first_slot = |cell: &Filled| cell.wanted.slots.clone().map(|it| it.start);
        Some(Found {
            table: 0,
            page: 0,
            words: filled().map(|cell| (first_slot(cell), cell.words.clone())).collect(),
            has_header,
            body,
            score: by_cell.min(shared as f32 / all.max(1) as f32),
            shared,
        })
    }

    fn parts(&self, mut found: Vec<Found>) -> Vec<Part> {
        found.sort_by_key(|it| (it.body.start, it.page));
        let has_text =
            |rows: Range<usize>| self.cells.iter().any(|it| rows.contains(&it.slots[0].start));
        let (mut parts, mut end) = (Vec::new(), self.header_rows);
        for (index, part) in found.iter().enumerate() {
            let next = found.get(index + 1).map_or(self.table.rows, |it| it.body.start);
            let [lacks_start, lacks_end] =
                [end..part.body.start, part.body.end..next].map(has_text);
            let lacks_header = index == 0 && !part.has_header && has_text(0..self.header_rows);
            // Blank rows go with the part before them.
            let start = if index == 0 && !lacks_start { self.header_rows } else { part.body.start };
            let body = start..if lacks_end { part.body.end } else { part.body.end.max(next) };
            let head = if part.has_header { self.header_rows } else { 0 };
            let is_cut_short = lacks_start || lacks_end || lacks_header;
            // Two words that happen to stand in a line are no trace of a table.
            if !is_cut_short || 3 * part.body.len() >= self.table.rows || part.words.len() > 8 {
                parts.push(Part {
                    page: part.page,
                    cells: self.cells_of(part, head, body),
                    header_rows: self.table.marked_header_rows.map(|_| head),
                    right_to_left: self.right_to_left,
                    score: part.score * if is_cut_short { CUT_SHORT } else { 1.0 },
                });
            }
            end = part.body.end;
        }
        parts
    }

    /// The cells of the first `head` rows, and of `body` under them.
    fn cells_of(&self, part: &Found, head: usize, body: Range<usize>) -> Vec<PlacedCell> {
        let renumbered = |row: usize| row.clamp(body.start, body.end) - body.start + head;
        let mut cells = Vec::new();
        for cell in &self.table.cells {
            let Range { start, end } = cell.rows;
            let rows = if start < head { start..end } else { renumbered(start)..renumbered(end) };
            let words = part.words.get(&[start, cell.columns.start]).cloned().unwrap_or_default();
            if !rows.is_empty() {
                cells.push(PlacedCell { rows, columns: cell.columns.clone(), words });
            }
        }
        cells
    }
}
