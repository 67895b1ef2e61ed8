//! The ways in which one table may lie on one page.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::anchors::{Anchors, Wanted, first_in};
use super::chains::{Chain, Chains};
use super::fill::{Filled, fill};
use super::starts::Starts;
use super::trade::{add_signs, trade};
use super::view::{Folded, View};
use super::window::Window;
use crate::page::analysis::grid::Slots;
use crate::page::{Table, median};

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
/// A table with more texts than a full page holds is long. Each text of a shorter one is looked for.
const LONG_TABLE: usize = 500;

pub(super) struct Sought<'a> {
    /// With its columns in the order in which they are read.
    pub table: Cow<'a, Table>,
    /// By row and then by column.
    pub cells: Vec<Wanted>,
    pub header_rows: usize,
    pub right_to_left: bool,
    /// Only a long table has them.
    starts: Option<Starts>,
}

/// One way for a table to lie on a page.
pub(super) struct Found {
    pub table: usize,
    pub page: usize,
    /// The words of each cell, by its first slot.
    pub words: BTreeMap<[usize; 2], Vec<usize>>,
    pub has_header: bool,
    /// The rows before its first are right above it, in another window.
    pub goes_on: bool,
    pub body: Range<usize>,
    pub score: f32,
    /// The characters that match.
    pub shared: usize,
}

impl<'a> Sought<'a> {
    pub(super) fn new(table: &'a Table) -> Self {
        let table = table.in_reading_order();
        let cells = table.cells.iter().map(|cell| Wanted {
            slots: Slots::of(cell),
            text: Folded::of(&cell.lines().collect::<String>()),
        });
        let cells: Vec<Wanted> = cells.filter(|cell| !cell.text.characters.is_empty()).collect();
        Self {
            starts: (cells.len() > LONG_TABLE).then(|| Starts::new(&cells)),
            cells,
            header_rows: table.likely_header_rows(),
            right_to_left: table.right_to_left || table.is_mostly_right_to_left(),
            table,
        }
    }

    /// The indices of those of `cells` that start in `rows`.
    pub(super) fn cells_in(&self, rows: Range<usize>) -> Range<usize> {
        first_in(&self.cells, rows.start)..first_in(&self.cells, rows.end)
    }

    pub(super) fn find(&self, view: &View) -> Vec<Found> {
        let windows = if self.starts.is_some() { Window::over(view) } else { vec![Window::WHOLE] };
        windows.iter().flat_map(|window| self.find_in(view, window)).collect()
    }

    fn find_in(&self, view: &View, window: &Window) -> Vec<Found> {
        let chains = Chains::new(view, window);
        let (mut found, mut tried, mut seeds) = (Vec::new(), FxHashSet::default(), 0);
        for seed in self.seeds(&chains, view, window) {
            if seeds < MAX_SEEDS && !tried.contains(&(seed.0, seed.1.words[0])) {
                let anchors = Anchors::grow(&self.cells, &chains, self.header_rows, seed);
                tried.extend(anchors.placed.iter().map(|(cell, chain)| (*cell, chain.words[0])));
                let whole = self.complete(&anchors, view, window);
                found.extend(whole.filter(|it| it.score >= LEAST_SCORE));
                seeds += 1;
            }
        }
        found
    }

    /// Occurrences beside one of the next cell's, or over it, with the rarest and longest first.
    fn seeds(&self, chains: &Chains, view: &View, window: &Window) -> Vec<(usize, Rc<Chain>)> {
        let candidates = match &self.starts {
            Some(starts) => starts.cells_on(view, window),
            None => (0..self.cells.len()).collect(),
        };
        let mut seeds = Vec::new();
        for cell in candidates {
            let [first, second, ..] = &self.cells[cell..] else { continue };
            let is_in_row = first.slots.y.start == second.slots.y.start;
            let rivals = chains.of(&first.text.key);
            for own in rivals.iter().take(MAX_RIVALS) {
                let follows = |next: &&Rc<Chain>| {
                    let (own, next) = (own.area, next.area);
                    if is_in_row {
                        own.overlap_y(&next) > 0.0 && next.x0 > own.x1
                    } else {
                        own.overlap_x(&next) > 0.0 && next.y0 > own.y1
                    }
                };
                let followers = chains.of(&second.text.key);
                let Some(next) = followers.iter().find(follows) else { continue };
                let rarity = (own.matched + next.matched).min(40) as f32 / rivals.len() as f32;
                seeds.push((rarity / (1.0 + own.doubt + next.doubt).powi(2), cell, own.clone()));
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
            rows.start <= head || words.keys().any(|&it| self.cells[it].slots.y.start < head);
        let header = 0..if seeks_header { head } else { 0 };
        let mut cells = Vec::new();
        for index in self.cells_in(header).chain(self.cells_in(rows.start.max(head)..rows.end)) {
            let anchored = words.get(&index).copied().unwrap_or_default();
            cells.push(Filled::new(&self.cells[index], anchored, view));
        }
        add_signs(&mut cells, view);
        fill(&mut cells, view);
        cells
    }

    /// Drops the rows that other windows own, and the header with the first row. Returns whether any
    /// were above.
    fn keep_core(&self, cells: &mut Vec<Filled>, view: &View, window: &Window) -> bool {
        let mut own = 0..usize::MAX;
        for row in cells.chunk_by(|a, b| a.row() == b.row()) {
            let number = row[0].row();
            // One cell may have a stray word, and windows must agree on whose the row is.
            let tops = row.iter().filter_map(|cell| Some(view.hull(&cell.words)?.y0));
            let Some(top) = median(tops) else { continue };
            if number >= self.header_rows && top < window.core.start {
                own.start = number + 1;
            } else if top >= window.core.end {
                own.end = own.end.min(number);
            }
        }
        cells.retain(|cell| own.contains(&cell.row()));
        own.start > 0
    }

    /// Adds the words that no anchor has, and scores the result.
    fn complete(&self, anchors: &Anchors, view: &View, window: &Window) -> Option<Found> {
        let (head, anchored) = (self.header_rows, anchors.body.clone()?);
        let mut rows = anchored.start.saturating_sub(EDGE_ROWS)..anchored.end + EDGE_ROWS;
        let mut cells = self.filled(anchors, rows.clone(), view);
        // A row without an anchor that has only caught a stray word or two is not here.
        let is_here = |row: &usize| {
            let own = || cells.iter().filter(|cell| cell.row() == *row);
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
        trade(&mut cells, view);
        let goes_on = self.keep_core(&mut cells, view, window);

        let filled = || cells.iter().filter(|it| !it.words.is_empty());
        let body_rows = || filled().map(Filled::row).filter(|row| *row >= head);
        let body = body_rows().min()?..body_rows().max()? + 1;
        let has_header = filled().any(|it| it.row() < head);
        let (mut shared, mut all, mut shares) = (0, 0, Vec::new());
        for cell in
            cells.iter().filter(|it| body.contains(&it.row()) || has_header && it.row() < head)
        {
            // The rest of a row at the edge of a part may be on another page.
            let may_be_cut = cell.row() == body.start && body.start > head
                || cell.row() + 1 == body.end && body.end < self.table.rows && cell.shared > 0;
            let expected =
                if may_be_cut && body.len() > 1 { 0 } else { cell.wanted.text.characters.len() };
            (shared, all) = (shared + cell.shared, all + cell.found.max(expected));
            if cell.found.max(expected) > 0 {
                shares.push(cell.shared as f32 / cell.found.max(expected) as f32);
            }
        }
        // By cell as well as by character, so that long texts cannot hide numbers that are misplaced.
        let by_cell = shares.iter().sum::<f32>() / shares.len() as f32;
        let first_slot = |cell: &Filled| [cell.row(), cell.wanted.slots.x.start];
        Some(Found {
            table: 0,
            page: 0,
            words: filled().map(|cell| (first_slot(cell), cell.words.clone())).collect(),
            has_header,
            goes_on,
            body,
            score: by_cell.min(shared as f32 / all.max(1) as f32),
            shared,
        })
    }
}
