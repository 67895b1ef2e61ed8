//! A table's cells and their texts, before any width is known.

use std::ops::Range;

use super::super::planner::Planner;
use super::shape::TableShape;
use crate::page::Justification;
use crate::profile::{ContentKind, Down};
use crate::synth::fonts::{Family, Font};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum RowKind {
    Header,
    Plain,
    /// A plain row that begins a group.
    GroupStart,
    Section,
    Total,
}

#[derive(Clone)]
pub(super) struct PlannedCell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Each starts a new line. An empty cell has none.
    pub paragraphs: Vec<String>,
    /// A currency sign at the left edge.
    pub sign: Option<&'static str>,
    /// A raised footnote mark.
    pub mark: Option<&'static str>,
    pub justification: Justification,
    pub vertical: Down,
    pub bold: bool,
    pub italic: bool,
    /// Whether the text may be broken into lines.
    pub wraps: bool,
    pub turned: bool,
    /// In ems: of every line, and further of all but a paragraph's first.
    pub indent: f32,
    pub hang: f32,
}

impl PlannedCell {
    pub(super) fn new(
        rows: Range<usize>,
        columns: Range<usize>,
        text: String,
        justification: Justification,
    ) -> Self {
        Self {
            rows,
            columns,
            paragraphs: if text.is_empty() { Vec::new() } else { vec![text] },
            sign: None,
            mark: None,
            justification,
            vertical: Down::Middle,
            bold: false,
            italic: false,
            wraps: true,
            turned: false,
            indent: 0.0,
            hang: 0.0,
        }
    }
}

/// Cells that tile a grid.
pub(super) struct Grid {
    pub shape: TableShape,
    pub family: Family,
    pub row_kinds: Vec<RowKind>,
    pub cells: Vec<PlannedCell>,
    /// For each slot, row by row, its cell.
    owners: Vec<Option<usize>>,
}

impl Grid {
    pub(super) fn owner(&self, row: usize, column: usize) -> Option<usize> {
        self.owners[row * self.shape.columns + column]
    }

    pub(super) fn is_free(&self, rows: Range<usize>, columns: Range<usize>) -> bool {
        rows.into_iter().all(|row| columns.clone().all(|column| self.owner(row, column).is_none()))
    }

    /// Adds `cell`, if its slots are free.
    pub(super) fn put(&mut self, cell: PlannedCell) {
        if self.is_free(cell.rows.clone(), cell.columns.clone()) {
            for row in cell.rows.clone() {
                self.owners[row * self.shape.columns..][cell.columns.clone()]
                    .fill(Some(self.cells.len()));
            }
            self.cells.push(cell);
        }
    }

    pub(super) fn font(&self, cell: &PlannedCell, size: f32) -> Font {
        self.family.font(size, cell.bold, cell.italic)
    }

    pub(super) fn kind_of(&self, column: usize) -> ContentKind {
        self.shape.column_styles[column].values.kind
    }

    pub(super) fn is_header(&self, cell: &PlannedCell) -> bool {
        self.row_kinds[cell.rows.start] == RowKind::Header
    }

    /// A value's text before its decimal mark, and the rest.
    pub(super) fn split_at_mark<'a>(&self, text: &'a str, column: usize) -> (&'a str, &'a str) {
        let mark = self.shape.column_styles[column].values.decimal_mark();
        let after_digits = || {
            text.rfind(char::is_alphanumeric)
                .map_or(text.len(), |last| text.ceil_char_boundary(last + 1))
        };
        text.split_at(text.find(mark).unwrap_or_else(after_digits))
    }
}

impl Planner<'_> {
    pub(super) fn fill_grid(&mut self, mut shape: TableShape) -> Grid {
        if shape.terse {
            for values in shape.column_styles.iter_mut().map(|style| &mut style.values) {
                (values.digits, values.decimals, values.words) =
                    (values.digits.min(2), 1, values.words.min(2.0));
            }
            shape.header_words = 0.0;
        }
        let family = if shape.habit("family") < 0.7 { self.style.display } else { self.style.body };
        let owners = vec![None; shape.rows * shape.columns];
        let mut grid =
            Grid { row_kinds: self.row_kinds(&shape), shape, family, cells: Vec::new(), owners };
        self.fill_header(&mut grid);
        self.fill_body(&mut grid);
        for (row, column) in (0..grid.owners.len())
            .map(|slot| (slot / grid.shape.columns, slot % grid.shape.columns))
            .collect::<Vec<_>>()
        {
            let justification = grid.shape.column_styles[column].justification;
            grid.put(PlannedCell::new(
                row..row + 1,
                column..column + 1,
                String::new(),
                justification,
            ));
        }
        self.add_marks(&mut grid);
        grid
    }

    fn add_marks(&mut self, grid: &mut Grid) {
        if let Some(unique) = &mut self.unique {
            for cell in &mut grid.cells {
                cell.sign = None;
                cell.paragraphs
                    .iter_mut()
                    .for_each(|text| *text = unique.disguise(text, &mut self.rng));
            }
        } else if grid.shape.footnote_marks {
            let marks = self.pick(&[
                ["a", "b", "c"],
                ["1", "2", "3"],
                ["*", "**", "†"],
                ["(1)", "(2)", "(3)"],
            ]);
            for _ in 0..self.between(1..4) + grid.cells.len() / 40 {
                let (index, mark) = (self.between(0..grid.cells.len()), self.pick(&marks));
                let cell = &mut grid.cells[index];
                cell.mark = (!cell.paragraphs.is_empty() && !cell.turned).then_some(mark);
            }
        }
    }
}
