//! Table decomposition (§4.5): columns from the valleys of the vertical projection, then cells.

use std::ops::Range;

use super::lines::{TextLine, hull};
use super::parameters::Values;
use crate::page::analysis::phrases::Phrase;
use crate::page::analysis::projection::{Step, minima, steps};
use crate::page::{Cell, Justification, Page, Rect, Table, median};

/// What one line holds of one cell.
pub(super) struct Piece {
    columns: Range<usize>,
    /// Positions in the line.
    words: Range<usize>,
    pub bounds: Rect,
}

/// The intersections of a table's lines with its columns.
pub(super) struct Decomposition<'a> {
    lines: &'a [TextLine],
    values: &'a Values,
    valleys: Vec<Range<f32>>,
    /// For each line, from left to right.
    pub pieces: Vec<Vec<Piece>>,
}

/// The greatest value less the least.
pub(super) fn spread(values: impl Iterator<Item = f32> + Clone) -> f32 {
    values.clone().reduce(f32::max).unwrap_or(0.0) - values.reduce(f32::min).unwrap_or(0.0)
}

impl<'a> Decomposition<'a> {
    pub(super) fn new(lines: &'a [TextLine], values: &'a Values) -> Self {
        let phrases: Vec<_> = lines.iter().map(|line| line.phrases(values.cell_gap)).collect();
        let mut valleys = valleys(&phrases, values.valley_level);
        join_under_short_headings(&mut valleys, &phrases);
        let pieces = phrases.into_iter().map(|line| pieces(line, &valleys)).collect();
        Self { lines, values, valleys, pieces }
    }

    fn columns(&self) -> usize {
        self.valleys.len() + 1
    }

    /// For each valley, whether no line crosses it.
    pub(super) fn open_valleys(&self) -> Vec<bool> {
        let mut is_open = vec![true; self.valleys.len()];
        for piece in self.pieces.iter().flatten() {
            is_open[piece.columns.start..piece.columns.end - 1].fill(false);
        }
        is_open
    }

    pub(super) fn vertical_blank_blocks(&self) -> impl Iterator<Item = Rect> {
        let bounds = hull(self.lines);
        let open = self.valleys.iter().zip(self.open_valleys()).filter(|(_, is_open)| *is_open);
        open.map(move |(valley, _)| Rect { x0: valley.start, x1: valley.end, ..bounds })
    }

    /// For each column, its justification and the difference J (§4.3), from line `first` on.
    pub(super) fn justifications(&self, first: usize) -> Vec<(Justification, f32)> {
        let mut columns = vec![Vec::new(); self.columns()];
        for piece in self.pieces.iter().skip(first).flatten() {
            columns[piece.columns.start].push(piece.bounds);
        }
        let justify = |cells: Vec<Rect>| {
            let others = [
                (Justification::Right, spread(cells.iter().map(|cell| cell.x1))),
                (Justification::Center, spread(cells.iter().map(Rect::center_x))),
            ];
            let left = (Justification::Left, spread(cells.iter().map(|cell| cell.x0)));
            others.into_iter().fold(left, |best, other| if other.1 < best.1 { other } else { best })
        };
        columns.into_iter().map(justify).collect()
    }

    /// The paper finds no headers. Ours is the first line, and goes on while the line before leaves
    /// columns without a heading of their own or the next has nothing in the first column.
    pub(super) fn header_lines(&self) -> usize {
        let has_stub = |line: &[Piece]| line.first().is_some_and(|piece| piece.columns.start == 0);
        let heads_all = |line: &[Piece]| {
            line.iter().filter(|piece| piece.columns.start > 0).count() + 1 == self.columns()
        };
        (1..self.lines.len().div_ceil(2) + 1)
            .take_while(|&line| line < self.lines.len())
            .find(|&line| heads_all(&self.pieces[line - 1]) && has_stub(&self.pieces[line]))
            .unwrap_or(1)
    }

    /// The row of each line. A line continues the row above if it is close to it, leaves a column
    /// free, and has no piece that would join cells of different extent.
    fn rows(&self) -> Vec<usize> {
        let pitch = |line: usize| self.lines[line].baseline - self.lines[line - 1].baseline;
        let is_full = |line: &usize| self.pieces[*line].len() == self.columns();
        let row_pitch = median((1..self.lines.len()).filter(is_full).map(pitch)).unwrap_or(0.0);
        let mut rows = Vec::new();
        let mut first = 0;
        for (line, pieces) in self.pieces.iter().enumerate() {
            let fits = |piece: &Piece| {
                self.pieces[first..line].iter().flatten().all(|above| {
                    above.columns == piece.columns
                        || above.columns.end <= piece.columns.start
                        || piece.columns.end <= above.columns.start
                })
            };
            let continues = line > 0
                && !(is_full(&line) && is_full(&first))
                && pitch(line) < self.values.wrap_pitch * row_pitch
                && pieces.iter().all(fits);
            if !continues {
                first = line;
            }
            rows.push(rows.last().map_or(0, |row| row + usize::from(!continues)));
        }
        rows
    }

    pub(super) fn into_table(self, page: &Page, bounds: Rect) -> Table {
        let rows = self.rows();
        let mut cells = std::collections::BTreeMap::new();
        for ((line, pieces), &row) in self.lines.iter().zip(&self.pieces).zip(&rows) {
            for piece in pieces {
                let cell = cells
                    .entry((row, piece.columns.start))
                    .or_insert_with(|| Cell::over(row..row + 1, piece.columns.clone()));
                cell.words.extend(line.words[piece.words.clone()].iter().map(|(word, _)| word));
            }
        }
        let header_lines = self.header_lines();
        let justifications = self.justifications(header_lines);
        let cells = cells.into_values().map(|mut cell| {
            cell.read_words(page);
            cell.justification = (cell.column_span == 1).then(|| justifications[cell.column].0);
            cell
        });
        match Table::from_cells(bounds, cells.collect()) {
            Ok(mut table) if table.rows > 0 => {
                table.header_rows = Some(rows.get(header_lines).copied().unwrap_or(0));
                table.stub_columns = Some(usize::from(table.columns > 1));
                table
            }
            // There are no words, or the grid is over the limit.
            _ => Table::from_box(bounds),
        }
    }
}

/// The local minima of the projection that are below the binarisation level. That level is not
/// zero, so that a spanning cell does not hide the valley under it.
fn valleys(lines: &[Vec<Phrase>], level: f32) -> Vec<Range<f32>> {
    let profile = steps(lines.iter().flatten().map(|phrase| phrase.bounds.x0..phrase.bounds.x1));
    let ends = |line: &Vec<Phrase>| Some((line.first()?.bounds.x0, line.last()?.bounds.x1));
    let (mut starts, mut ends): (Vec<f32>, Vec<f32>) = lines.iter().filter_map(ends).unzip();
    starts.sort_by(f32::total_cmp);
    ends.sort_by(f32::total_cmp);
    let is_valley = |dip: &&Step| {
        let passed = |edges: &[f32]| edges.partition_point(|&edge| edge <= dip.extent.start);
        // The lines that have ink on both sides of the dip and none in it.
        let blank = passed(&starts).saturating_sub(passed(&ends) + dip.count);
        blank > 0 && dip.count as f32 <= level * blank as f32
    };
    minima(&profile).filter(is_valley).map(|dip| dip.extent.clone()).collect()
}

/// A short heading that stands between the two columns it spans makes a peak of its own. The
/// valleys on its sides become one, which the heading crosses.
fn join_under_short_headings(valleys: &mut Vec<Range<f32>>, lines: &[Vec<Phrase>]) {
    let [first, second, ..] = lines else { return };
    if first.len() >= second.len() {
        return;
    }
    valleys.dedup_by(|right, left| {
        let in_peak =
            |phrase: &Phrase| phrase.bounds.x1 > left.end && phrase.bounds.x0 < right.start;
        let is_heading = !lines[1..].iter().flatten().any(in_peak);
        if is_heading {
            let middle = (left.end + right.start) / 2.0;
            *left = middle..middle;
        }
        is_heading
    });
}

/// Gives each phrase its columns, joining phrases that share one.
fn pieces(phrases: Vec<Phrase>, valleys: &[Range<f32>]) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for Phrase { words, bounds } in phrases {
        let first = valleys.partition_point(|valley| valley.end <= bounds.x0);
        let last = valleys.partition_point(|valley| valley.start < bounds.x1).max(first);
        match pieces.last_mut() {
            Some(before) if before.columns.end > first => {
                before.columns.end = before.columns.end.max(last + 1);
                before.words.end = words.end;
                before.bounds = before.bounds.union(&bounds);
            }
            _ => pieces.push(Piece { columns: first..last + 1, words, bounds }),
        }
    }
    pieces
}
