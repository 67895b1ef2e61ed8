//! Building a table whose cells tile its grid and whose grid boxes tile its box.

use std::ops::Range;

use super::grid::{Axis, Slots};
use crate::error::{Error, Result};
use crate::page::geometry::Rect;
use crate::page::record::Page;
use crate::page::slots::Spanning;
use crate::page::table::{Cell, Table};

impl Cell {
    /// The same cell, holding these words of `page`.
    pub(crate) fn with_words(mut self, words: Vec<usize>, page: &Page) -> Self {
        self.words = words;
        self.read_words(page);
        self
    }

    /// Puts its words in reading order, and takes its text and its box from them.
    pub(crate) fn read_words(&mut self, page: &Page) {
        self.words = page.reading_order(&self.words);
        let (text, struck) = page.cell_text(&self.words).unzip();
        self.text = text;
        // These were said of the text that it had.
        self.lines.clear();
        self.value = None;
        self.text_confidence = None;
        self.struck = struck.unwrap_or_default();
        self.bounds = page.hull_of(&self.words);
    }
}

impl Table {
    /// A table of which only the box is known.
    pub(crate) fn from_box(bounds: Rect) -> Self {
        Self { bounds, ..Self::default() }
    }

    /// A table of `cells`, which must not overlap. Free slots become empty cells, and grid lines
    /// fall halfway between the texts of neighbouring rows and columns.
    pub(crate) fn from_cells(bounds: Rect, cells: Vec<Cell>) -> Result<Self> {
        let mut table = Self { bounds, ..Self::around(cells) };
        table.fill_free_slots(Cell::empty)?;
        let xs = lines_between_texts(&table, Axis::X, table.columns);
        let ys = lines_between_texts(&table, Axis::Y, table.rows);
        table.set_grid_lines(&xs, &ys);
        Ok(table)
    }

    /// A table of `cells` on known grid lines, the outer ones included.
    pub(crate) fn on_grid(xs: &[f32], ys: &[f32], cells: Vec<Cell>) -> Result<Self> {
        let ([x0, .., x1], [y0, .., y1]) = (xs, ys) else {
            return Err(Error::new("a grid needs two lines each way"));
        };
        let bounds = Rect::new(*x0, *y0, *x1, *y1);
        let mut table =
            Self { bounds, rows: ys.len() - 1, columns: xs.len() - 1, cells, ..Self::default() };
        table.fill_free_slots(Cell::empty)?;
        table.set_grid_lines(xs, ys);
        Ok(table)
    }

    /// Counted from the side on which the table starts.
    pub(crate) fn first_column_of(&self, cell: &Cell) -> usize {
        if self.right_to_left {
            self.columns.saturating_sub(cell.columns().end)
        } else {
            cell.column
        }
    }

    /// Its own box and those of its cells.
    pub(crate) fn boxes_mut(&mut self) -> impl Iterator<Item = &mut Rect> {
        let cells = self.cells.iter_mut();
        let of_cells = cells.flat_map(|cell| cell.bounds.iter_mut().chain(&mut cell.grid_box));
        std::iter::once(&mut self.bounds).chain(of_cells)
    }

    fn set_grid_lines(&mut self, xs: &[f32], ys: &[f32]) {
        for cell in &mut self.cells {
            cell.grid_box = Some(cell.box_on(xs, ys));
        }
    }
}

/// The `count + 1` rising grid lines along one axis.
fn lines_between_texts(table: &Table, axis: Axis, count: usize) -> Vec<f32> {
    // By line: the hulls of the texts that end there, and of those that start there.
    let mut before = vec![None; count + 1];
    let mut after = vec![None; count + 1];
    for cell in &table.cells {
        let Some(text) = cell.bounds else { continue };
        let slots = &Slots::of(cell)[axis];
        text.add_to(&mut before[slots.end]);
        text.add_to(&mut after[slots.start]);
    }
    let outer = axis.extent(&table.bounds);
    let mut lines = vec![outer.start; count + 1];
    let mut last_known = 0;
    for line in 1..=count {
        let end = before[line].map(|texts| axis.extent(&texts).end);
        let start = after[line].map(|texts| axis.extent(&texts).start);
        let position = match (end, start) {
            _ if line == count => outer.end,
            (Some(end), Some(start)) => (end + start) / 2.0,
            (Some(edge), None) | (None, Some(edge)) => edge,
            (None, None) => continue,
        };
        // Lines that no text touches are spread evenly.
        let from = lines[last_known];
        let step = (position.min(outer.end).max(from) - from) / (line - last_known) as f32;
        for (steps, between) in lines[last_known..=line].iter_mut().enumerate() {
            *between = from + step * steps as f32;
        }
        last_known = line;
    }
    lines
}

/// Moves each grid line the least that takes it off the ink of the slots beside it.
pub(crate) fn clear_grid_lines(
    lines: &mut [f32],
    inks: impl Iterator<Item = (Range<usize>, Range<f32>)>,
) {
    let mut limits = vec![(f32::MIN, f32::MAX); lines.len()];
    for (slots, extent) in inks {
        limits[slots.end].0 = limits[slots.end].0.max(extent.end);
        limits[slots.start].1 = limits[slots.start].1.min(extent.start);
    }
    let mut previous = f32::MIN;
    for (line, (least, most)) in lines.iter_mut().zip(limits) {
        *line = if least <= most { line.clamp(least, most) } else { (least + most) / 2.0 }
            .max(previous);
        previous = *line;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cell(row: usize, column: usize, bounds: [f32; 4]) -> Cell {
        Cell { text: Some("x".into()), bounds: Some(bounds.into()), ..Cell::empty(row, column) }
    }

    #[test]
    fn free_slots_become_empty_cells_and_lines_fall_halfway() {
        let cells = vec![cell(1, 1, [30.0, 14.0, 40.0, 20.0]), cell(0, 0, [0.0, 0.0, 10.0, 6.0])];
        let table = Table::from_cells(Rect::new(0.0, 0.0, 40.0, 20.0), cells).unwrap();
        assert_eq!(table.cells.len(), 4);
        assert!(table.cells[1].is_empty());
        assert_eq!(table.cells[1].grid_box, Some(Rect::new(20.0, 0.0, 40.0, 10.0)));
    }

    #[test]
    fn overlapping_cells_and_huge_grids_are_refused() {
        let refusal = |cells| Table::from_cells(Rect::default(), cells).unwrap_err().to_string();
        let wide = Cell { column_span: 2, ..Cell::empty(0, 0) };
        assert!(refusal(vec![wide, Cell::empty(0, 1)]).contains("cell 0,1: overlaps"));
        assert!(refusal(vec![Cell::empty(usize::MAX - 1, 9)]).contains("over the limit"));
    }
}
