//! Fills a table's grid with made-up cells.

use super::cells::{CellSpec, Column};
use super::columns::ColumnStyle;
use super::style::TableStyle;
use crate::page::analysis::occupancy::Occupancy;
use crate::page::{RowRole, Table};
use crate::synth::content::{ContentKind, Sampler};
use crate::synth::drawing::Emphasis;
use crate::synth::profile::TableType;

/// The most digits, decimals and words in the values of a table that is too wide for its page.
const TERSE_DIGITS: usize = 2;
const TERSE_DECIMALS: usize = 1;
const TERSE_WORDS: f32 = 2.0;

/// Fills a grid, header first.
pub(super) struct Filler<'a, 'b> {
    pub kind: &'a TableType,
    pub style: &'a TableStyle,
    pub sampler: &'a mut Sampler<'b>,
    /// Set when the table is too wide: its values are written short.
    pub terse: bool,
    pub columns: Vec<ColumnStyle>,
    pub rows: Vec<RowRole>,
    pub header_rows: usize,
    pub stubs: usize,
    pub cells: Vec<CellSpec>,
    slots: Occupancy,
}

impl<'a, 'b> Filler<'a, 'b> {
    pub(super) fn new(
        kind: &'a TableType,
        style: &'a TableStyle,
        terse: bool,
        sampler: &'a mut Sampler<'b>,
    ) -> Self {
        let structure = &style.structure;
        let mut columns = style.columns.clone();
        if terse {
            for ColumnStyle { values, .. } in &mut columns {
                values.digits = values.digits.min(TERSE_DIGITS);
                values.decimals = TERSE_DECIMALS;
                values.words = values.words.min(TERSE_WORDS);
            }
        }
        let title = usize::from(style.has_title_bar());
        let header_rows = title + structure.header_rows.min(structure.rows - 1);
        let mut rows = vec![RowRole::Item; title + structure.rows];
        rows[..header_rows].fill(RowRole::Header);
        let slots = Occupancy::new(rows.len(), structure.columns);
        Self {
            kind,
            style,
            sampler,
            terse,
            columns,
            rows,
            header_rows,
            stubs: structure.stub_columns,
            cells: Vec::new(),
            slots,
        }
    }

    /// Adds `cell`, if its slots are free.
    pub(super) fn put(&mut self, cell: CellSpec) {
        if self.slots.is_free(cell.rows.clone(), cell.columns.clone()) {
            self.slots.set(cell.rows.clone(), cell.columns.clone(), Some(self.cells.len()));
            self.cells.push(cell);
        }
    }

    /// Gives each free slot of `row` an empty cell.
    pub(super) fn put_blanks(&mut self, row: usize) {
        for column in 0..self.columns.len() {
            self.put(CellSpec::empty(row, column, self.columns[column].justification));
        }
    }

    pub(super) fn cell_at(&self, row: usize, column: usize) -> Option<&CellSpec> {
        Some(&self.cells[self.slots.owner(row, column)?])
    }

    pub(super) fn fill(mut self) -> (Table<CellSpec>, Vec<Column>) {
        self.divide_body();
        self.fill_header();
        self.fill_body();
        for row in 0..self.rows.len() {
            self.put_blanks(row);
        }
        self.add_shares();
        // Totals have taken their numbers by now. With an error under it, a cell is not one number.
        for cell in self.cells.iter_mut().filter(|cell| cell.paragraphs.len() > 1) {
            cell.value = None;
        }
        let column = |style: &ColumnStyle| Column {
            kind: style.values.kind,
            justification: style.justification,
            decimal_mark: style.values.locale.decimal_mark(),
            weight: 1.0,
        };
        let mut columns: Vec<Column> = self.columns.iter().map(column).collect();
        if self.style.values.bold_best {
            self.embolden_best();
        }
        let mut table = Table::with_roles(self.cells, self.rows, self.stubs);
        table.finish(self.style, self.sampler);
        for column in &mut columns {
            column.weight = self.sampler.draw(&self.kind.spacing.column_weight);
        }
        if !self.style.has_blank_rows() {
            table = table.without_unseen_rows();
        }
        (table, columns)
    }

    /// As in a paper's results. Values of one column have one form, so the longest and last is the greatest.
    fn embolden_best(&mut self) {
        for column in self.stubs..self.columns.len() {
            let kind = self.columns[column].values.kind;
            let is_value = |cell: &&mut CellSpec| {
                matches!(kind, ContentKind::Decimal | ContentKind::Percent)
                    && cell.rows.start >= self.header_rows
                    && self.rows[cell.rows.start] != RowRole::Total
                    && cell.columns == (column..column + 1)
                    && !cell.is_empty()
                    && cell.paragraphs[0].starts_with(char::is_numeric)
            };
            let rank =
                |cell: &&mut CellSpec| (cell.paragraphs[0].len(), cell.paragraphs[0].clone());
            if let Some(best) = self.cells.iter_mut().filter(is_value).max_by_key(rank) {
                best.emphasis = Emphasis::Bold;
            }
        }
    }
}
