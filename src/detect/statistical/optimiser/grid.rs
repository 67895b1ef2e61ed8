//! A table's rows, columns and cells: their log-probability, and the moves that raise it.
//!
//! It has a term for each line of the lattice, kept or dropped; one for each edge along a kept
//! line, spanned or not; and costs for texts far apart in one cell, and for each row or column that
//! nothing shows.

use std::ops::Range;

use super::super::lattice::{Edge, Judged};
use super::super::parameters::Values;
use super::log_sigmoid;
use crate::page::Rect;
use crate::page::analysis::occupancy::Occupancy;

/// Only a line whose log-odds lie this near to 0 is tried the other way, and only so many of them:
/// each try costs a search of all cells.
const DOUBTFUL: f32 = 3.0;
const MAX_TRIES: usize = 10;
/// A line shows a row if this share of it is ruled.
const RULED: f32 = 0.5;

/// In text heights, between the lines of one text and between its words.
const WIDEST_GAPS: [f32; 2] = [1.5, 1.8];

/// Rows, then columns.
pub(in super::super) type Slots = [Range<usize>; 2];

#[derive(Clone)]
pub(in super::super) struct Grid {
    /// By axis: the lattice's lines that are kept, the outer ones included.
    pub lines: [Vec<usize>; 2],
    /// The cells that span. One that has been merged or split away is empty.
    spans: Vec<Slots>,
    owners: Occupancy,
    /// By axis, by inner line and along it: the log-odds that a cell reaches across.
    odds: [Vec<Vec<f32>>; 2],
    /// The hull of the text in each slot, row by row.
    texts: Vec<Option<Rect>>,
    apart_cost: f32,
}

pub(super) struct Terms<'a> {
    pub judged: &'a Judged,
    pub values: Values,
}

fn mean(values: impl ExactSizeIterator<Item = f32>) -> f32 {
    let count = values.len().max(1) as f32;
    values.sum::<f32>() / count
}

impl Terms<'_> {
    fn drawn(&self, edge: &Edge) -> f32 {
        self.values.rule_weight * edge.ruled + self.values.fill_weight * f32::from(edge.fill_ends)
    }

    /// `line` counts the lattice's outer line too.
    fn line_odds(&self, axis: usize, line: usize) -> f32 {
        let bias = [self.values.row_bias, self.values.column_bias][axis];
        let edges = self.judged.edges[axis][line - 1].iter();
        self.judged.line_odds[axis][line - 1] + bias + mean(edges.map(|edge| self.drawn(edge)))
    }

    /// The grid with these lines, in which no cell spans.
    fn plain(&self, lines: [Vec<usize>; 2]) -> Grid {
        let odds = [0, 1].map(|axis| {
            let along = |&line: &usize| {
                let (odds, edges) =
                    (&self.judged.merge_odds[axis][line - 1], &self.judged.edges[axis][line - 1]);
                // Where a line is ruled, a gap in its rule says as much as the rule does.
                let gap = self.values.gap_weight * mean(edges.iter().map(|edge| edge.ruled));
                let edge = |pair: &[usize]| {
                    let is_stub = axis == 0 && pair[0] == 0;
                    let bias = self.values.span_bias
                        + if is_stub { self.values.blank_span_bias } else { 0.0 };
                    // Only the rule under a heading's last line is its own.
                    let underlined = self.values.underline_weight * edges[pair[1] - 1].underlined;
                    bias + underlined
                        + mean((pair[0]..pair[1]).map(|it| {
                            odds[it] + gap * (1.0 - edges[it].ruled) - self.drawn(&edges[it])
                        }))
                };
                lines[1 - axis].windows(2).map(edge).collect()
            };
            lines[axis][1..lines[axis].len() - 1].iter().map(along).collect()
        });
        let owners = Occupancy::new(lines[0].len() - 1, lines[1].len() - 1);
        let texts = vec![None; (lines[0].len() - 1) * (lines[1].len() - 1)];
        let mut grid = Grid {
            lines,
            spans: Vec::new(),
            owners,
            odds,
            texts,
            apart_cost: self.values.apart_cost,
        };
        for ((_, strips), area) in self.judged.lattice.phrases.iter().zip(&self.judged.areas) {
            let [rows, columns] = grid.cell_at(*strips);
            let slot = rows.start * grid.count(1) + columns.start;
            grid.texts[slot] = Some(grid.texts[slot].map_or(*area, |text| text.union(area)));
        }
        grid
    }

    pub(super) fn log_probability(&self, grid: &Grid) -> f32 {
        let mut total = grid.edge_terms();
        for axis in [0, 1] {
            let is_kept = |line| grid.lines[axis].binary_search(&line).is_ok();
            let term = |line| {
                log_sigmoid(if is_kept(line) { 1.0 } else { -1.0 } * self.line_odds(axis, line))
            };
            total += (1..self.judged.lattice.strips(axis)).map(term).sum::<f32>();
            total -= self.values.regularity * self.unseen(grid, axis) as f32;
        }
        total
    }

    /// The rows or columns in which no text lies alone, and that lack a rule on some side.
    fn unseen(&self, grid: &Grid, axis: usize) -> usize {
        let (lattice, lines) = (&self.judged.lattice, &grid.lines[axis]);
        let is_ruled = |line: usize| {
            let edges = line.checked_sub(1).and_then(|inner| self.judged.edges[axis].get(inner));
            edges.is_none_or(|edges| edges.iter().any(|edge| edge.ruled > RULED))
        };
        let mut is_seen: Vec<bool> =
            lines.windows(2).map(|it| is_ruled(it[0]) && is_ruled(it[1])).collect();
        for (_, strips) in &lattice.phrases {
            let cell = grid.cell_at(*strips);
            is_seen[cell[axis].start] |= cell[axis].len() == 1;
        }
        is_seen.iter().filter(|is_seen| !**is_seen).count()
    }

    /// The likeliest grid that the moves reach, and its log-probability. `taken` sees it at the
    /// start and after every move.
    pub(super) fn optimise(&self, taken: &mut dyn FnMut(&Grid)) -> (Grid, f32) {
        let lattice = &self.judged.lattice;
        let mut grid = self.plain([0, 1].map(|axis| {
            let last = lattice.strips(axis);
            (0..=last)
                .filter(|&line| line == 0 || line == last || self.line_odds(axis, line) > 0.0)
                .collect()
        }));
        taken(&grid);
        self.optimise_cells(&mut grid, taken);
        let mut best = self.log_probability(&grid);
        let inner = (0..2).flat_map(|axis| (1..lattice.strips(axis)).map(move |line| (axis, line)));
        let doubt = |&(axis, line): &(usize, usize)| self.line_odds(axis, line).abs();
        let mut doubtful: Vec<_> = inner.filter(|it| doubt(it) < DOUBTFUL).collect();
        doubtful.sort_by(|a, b| doubt(a).total_cmp(&doubt(b)));
        // Splits a row or column, or merges two.
        for (axis, line) in doubtful.into_iter().take(MAX_TRIES) {
            let mut lines = grid.lines.clone();
            match lines[axis].binary_search(&line) {
                Ok(place) => drop(lines[axis].remove(place)),
                Err(place) => lines[axis].insert(place, line),
            }
            let mut other = self.plain(lines);
            self.optimise_cells(&mut other, &mut |_| {});
            let value = self.log_probability(&other);
            if value > best {
                (grid, best) = (other, value);
                taken(&grid);
            }
        }
        (grid, best)
    }

    /// A merge is judged by its edges alone, which is quick, and so all of them together must still
    /// gain once the rows and columns that they hide are paid for.
    fn optimise_cells(&self, grid: &mut Grid, taken: &mut dyn FnMut(&Grid)) {
        let mut merged = grid.clone();
        merged.merge_and_split();
        if !merged.spans.is_empty() && self.log_probability(&merged) > self.log_probability(grid) {
            *grid = merged;
            taken(grid);
        }
    }
}

impl Grid {
    pub(in super::super) fn count(&self, axis: usize) -> usize {
        self.lines[axis].len() - 1
    }

    /// The cell that holds a slot of the lattice.
    pub(in super::super) fn cell_at(&self, strips: [usize; 2]) -> Slots {
        self.cell(
            [0, 1].map(|axis| self.lines[axis].partition_point(|&line| line <= strips[axis]) - 1),
        )
    }

    pub(in super::super) fn spans(&self) -> impl Iterator<Item = &Slots> {
        self.spans.iter().filter(|span| !span[0].is_empty())
    }

    fn cell(&self, [row, column]: [usize; 2]) -> Slots {
        self.owners
            .owner(row, column)
            .map_or([row..row + 1, column..column + 1], |it| self.spans[it].clone())
    }

    fn edge_terms(&self) -> f32 {
        let unspanned: f32 =
            self.odds.iter().flatten().flatten().map(|odds| log_sigmoid(-odds)).sum();
        // Spanning an edge changes its term by just its log-odds.
        unspanned + self.spans().map(|span| self.within(span)).sum::<f32>()
    }

    /// What it gains to make `slots` one cell: the log-odds of the edges inside, less a cost for
    /// each further text.
    fn within(&self, slots: &Slots) -> f32 {
        let lines = (0..2).flat_map(|axis| {
            (slots[axis].start + 1..slots[axis].end).map(move |line| (axis, line))
        });
        let edges: f32 = lines.map(|(axis, line)| self.along(axis, line, slots)).sum();
        edges - self.apart_cost * self.gaps(slots) as f32
    }

    /// The gaps between the texts in `slots` that are too wide for those within one text.
    fn gaps(&self, slots: &Slots) -> usize {
        let rows = slots[0].clone().map(|row| &self.texts[row * self.count(1)..][slots[1].clone()]);
        let mut texts: Vec<Rect> = rows.flatten().flatten().copied().collect();
        let mut gaps = 0;
        for widest in WIDEST_GAPS {
            texts.sort_by(|a, b| a.y0.total_cmp(&b.y0));
            let mut end = texts.first().map_or(0.0, |text| text.y1);
            for text in &mut texts {
                gaps += usize::from(text.y0 - end > widest);
                end = end.max(text.y1);
                *text = text.transposed();
            }
        }
        gaps
    }

    fn along(&self, axis: usize, line: usize, slots: &Slots) -> f32 {
        self.odds[axis][line - 1][slots[1 - axis].clone()].iter().sum()
    }

    /// Merges cells across the likeliest edges first, and splits them, until neither gains.
    fn merge_and_split(&mut self) {
        let mut edges = Vec::new();
        for (axis, lines) in self.odds.iter().enumerate() {
            for (before, odds) in lines.iter().enumerate() {
                let likely = odds.iter().enumerate().filter(|(_, odds)| **odds > 0.0);
                edges.extend(likely.map(|(along, odds)| (*odds, axis, before, along)));
            }
        }
        edges.sort_by(|a, b| b.0.total_cmp(&a.0));
        loop {
            let mut has_moved = false;
            for &(_, axis, before, along) in &edges {
                let mut slots = [along..along + 1, along..along + 1];
                slots[axis] = before..before + 2;
                has_moved |= self.merge(slots);
            }
            for span in 0..self.spans.len() {
                has_moved |= self.split(span);
            }
            if !has_moved {
                return;
            }
        }
    }

    /// Makes one cell of all that `slots` touch, if that gains.
    fn merge(&mut self, mut slots: Slots) -> bool {
        let parts = loop {
            let mut parts: Vec<usize> =
                self.owners.owners(slots[0].clone(), slots[1].clone()).collect();
            parts.sort_unstable();
            parts.dedup();
            let hull = |hull: Slots, &part: &usize| {
                [0, 1].map(|it| {
                    hull[it].start.min(self.spans[part][it].start)
                        ..hull[it].end.max(self.spans[part][it].end)
                })
            };
            match parts.iter().fold(slots.clone(), hull) {
                same if same == slots => break parts,
                larger => slots = larger,
            }
        };
        let gain = self.within(&slots)
            - parts.iter().map(|&part| self.within(&self.spans[part])).sum::<f32>();
        if gain > super::LEAST_GAIN {
            parts.into_iter().for_each(|part| self.spans[part] = Slots::default());
            self.add(slots);
        }
        gain > super::LEAST_GAIN
    }

    /// Cuts a cell in two along its least likely line, if that gains.
    fn split(&mut self, span: usize) -> bool {
        let slots = self.spans[span].clone();
        let lines = (0..2).flat_map(|axis| {
            (slots[axis].start + 1..slots[axis].end).map(move |line| (axis, line))
        });
        let parts = |(axis, line): (usize, usize)| {
            let (mut first, mut second) = (slots.clone(), slots.clone());
            (first[axis].end, second[axis].start) = (line, line);
            let gaps = self.gaps(&slots) as f32 - (self.gaps(&first) + self.gaps(&second)) as f32;
            (self.apart_cost * gaps - self.along(axis, line, &slots), first, second)
        };
        let best = lines
            .map(parts)
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .filter(|it| it.0 > super::LEAST_GAIN);
        let Some((_, first, second)) = best else { return false };
        self.spans[span] = Slots::default();
        self.add(first);
        self.add(second);
        true
    }

    fn add(&mut self, slots: Slots) {
        self.owners.set(slots[0].clone(), slots[1].clone(), Some(self.spans.len()));
        self.spans.push(slots);
    }
}
