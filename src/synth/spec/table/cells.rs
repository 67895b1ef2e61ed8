//! A table's cells and their texts, before any width is known.

use std::ops::Range;

use super::columns::ColumnStyle;
use super::style::TableStyle;
use crate::page::Justification;
use crate::page::analysis::occupancy::Occupancy;
use crate::synth::content::{ContentKind, Math, Sampler, breakable_pieces};
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::profile::{Shading, TableType};

/// In ems: a generous mean width of a character, and the narrowest gap between columns.
const CHARACTER: f32 = 0.55;
/// A table with footnote marks has one for this many cells, beside those that its style asks for.
const CELLS_PER_MARK: usize = 40;
/// The most digits, decimals and words in the values of a table that is too wide for its page.
const TERSE: (usize, usize, f32) = (2, 1, 2.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RowKind {
    Header,
    Plain,
    /// A plain row that begins a group.
    GroupStart,
    Section,
    Total,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Column {
    pub kind: ContentKind,
    pub justification: Justification,
    pub decimal_mark: char,
    /// Its share of spare width, where that is uneven.
    pub weight: f32,
}

/// A cell as it is labelled: its span is the one in the page record.
#[derive(Clone, Debug)]
pub(crate) struct CellSpec {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Each starts a new line. An empty cell has none, and one that is only a formula has an empty one.
    pub paragraphs: Vec<String>,
    /// A currency sign at the left edge.
    pub sign: Option<String>,
    /// The last paragraph may end in a formula or in a raised mark, but not in both.
    pub math: Option<Math>,
    pub mark: Option<String>,
    pub justification: Justification,
    pub vertical: Down,
    pub emphasis: Emphasis,
    /// Whether the text may be broken into lines.
    pub wraps: bool,
    pub turned: bool,
    /// Whether it is one of the cells that `column` shading fills.
    pub highlighted: bool,
    /// In ems: of every line, and further of all but a paragraph's first.
    pub indent: f32,
    pub hang: f32,
}

impl CellSpec {
    pub(crate) fn new(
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
            math: None,
            mark: None,
            justification,
            vertical: Down::Middle,
            emphasis: Emphasis::Plain,
            wraps: true,
            turned: false,
            highlighted: false,
            indent: 0.0,
            hang: 0.0,
        }
    }

    /// Ends the cell in `math`, after a space if it has words.
    pub(crate) fn with_math(mut self, math: Math) -> Self {
        if self.paragraphs.is_empty() {
            self.paragraphs.push(String::new());
        }
        if self.justification == Justification::Decimal {
            self.justification = Justification::Center;
        }
        Self { math: Some(math), ..self }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.paragraphs.is_empty()
    }
}

/// Invariants: the cells tile the grid, header rows come first, and at least one row is not one.
#[derive(Clone, Debug)]
pub(crate) struct Cells {
    pub rows: Vec<RowKind>,
    pub columns: Vec<Column>,
    pub stub_columns: usize,
    pub cells: Vec<CellSpec>,
}

impl Cells {
    pub(crate) fn header_rows(&self) -> usize {
        self.rows.iter().take_while(|kind| **kind == RowKind::Header).count()
    }

    pub(crate) fn is_header(&self, cell: &CellSpec) -> bool {
        self.rows[cell.rows.start] == RowKind::Header
    }

    pub(crate) fn kind_of(&self, cell: &CellSpec) -> ContentKind {
        self.columns[cell.columns.start].kind
    }

    /// A value's text before its decimal mark, and the rest.
    pub(crate) fn split_at_mark<'a>(&self, cell: &CellSpec, text: &'a str) -> (&'a str, &'a str) {
        let after_digits = || {
            text.rfind(char::is_alphanumeric)
                .map_or(text.len(), |last| text.ceil_char_boundary(last + 1))
        };
        text.split_at(
            text.find(self.columns[cell.columns.start].decimal_mark).unwrap_or_else(after_digits),
        )
    }

    /// Only these rows and columns, which are in order.
    pub(crate) fn only(&self, rows: &[usize], columns: &[usize]) -> Self {
        let within = |kept: &[usize], slots: &Range<usize>| {
            kept.partition_point(|&slot| slot < slots.start)
                ..kept.partition_point(|&slot| slot < slots.end)
        };
        let moved = |cell: &CellSpec| {
            let (rows, columns) = (within(rows, &cell.rows), within(columns, &cell.columns));
            (!rows.is_empty() && !columns.is_empty()).then(|| CellSpec {
                rows,
                columns,
                ..cell.clone()
            })
        };
        Self {
            rows: rows.iter().map(|&row| self.rows[row]).collect(),
            columns: columns.iter().map(|&column| self.columns[column]).collect(),
            stub_columns: within(columns, &(0..self.stub_columns)).end.min(columns.len() - 1),
            cells: self.cells.iter().filter_map(moved).collect(),
        }
    }

    /// Nothing on the page would show a row in which no text starts, as under a lone heading.
    fn without_unseen_rows(self) -> Self {
        let is_seen =
            |row: &usize| self.cells.iter().any(|cell| cell.rows.start == *row && !cell.is_empty());
        let rows: Vec<usize> = (0..self.rows.len()).filter(is_seen).collect();
        let has_body = rows.last().is_some_and(|&last| last >= self.header_rows());
        if rows.len() == self.rows.len() || rows.len() < 2 || !has_body {
            return self;
        }
        self.only(&rows, &Vec::from_iter(0..self.columns.len()))
    }

    /// About the narrowest that it can be set, in ems.
    pub(super) fn least_width(&self) -> f32 {
        let mut longest = vec![1; self.columns.len()];
        for cell in self.cells.iter().filter(|cell| cell.columns.len() == 1 && !cell.turned) {
            let texts = cell.paragraphs.iter().chain(cell.math.as_ref().map(|math| &math.text));
            let pieces = texts.flat_map(|text| {
                if cell.wraps { breakable_pieces(text) } else { vec![text.as_str()] }
            });
            let length = pieces.map(|piece| piece.chars().count()).max().unwrap_or(0);
            longest[cell.columns.start] = length.max(longest[cell.columns.start]);
        }
        CHARACTER * (longest.iter().sum::<usize>() + longest.len()) as f32
    }
}

/// Fills a grid, header first.
pub(super) struct Filler<'a, 'b> {
    pub kind: &'a TableType,
    pub style: &'a TableStyle,
    pub sampler: &'a mut Sampler<'b>,
    /// Set when the table is too wide: its values are written short.
    pub terse: bool,
    pub columns: Vec<ColumnStyle>,
    pub rows: Vec<RowKind>,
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
        let (structure, mut columns) = (&style.structure, style.columns.clone());
        for values in columns.iter_mut().map(|column| &mut column.values).filter(|_| terse) {
            (values.digits, values.decimals, values.words) =
                (values.digits.min(TERSE.0), TERSE.1, values.words.min(TERSE.2));
        }
        let header_rows = structure.header_rows.min(structure.rows - 1);
        let mut rows = vec![RowKind::Plain; structure.rows];
        rows[..header_rows].fill(RowKind::Header);
        let slots = Occupancy::new(structure.rows, structure.columns);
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

    pub(super) fn fill(mut self) -> Cells {
        self.divide_body();
        self.fill_header();
        self.fill_body();
        for row in 0..self.rows.len() {
            for column in 0..self.columns.len() {
                let justification = self.columns[column].justification;
                self.put(CellSpec::new(
                    row..row + 1,
                    column..column + 1,
                    String::new(),
                    justification,
                ));
            }
        }
        self.highlight();
        self.embolden_best();
        self.add_marks();
        let column = |style: &ColumnStyle| Column {
            kind: style.values.kind,
            justification: style.justification,
            decimal_mark: style.values.decimal_mark(),
            weight: self.sampler.draw(&self.kind.spacing.column_weight),
        };
        let columns = self.columns.iter().map(column).collect();
        Cells { rows: self.rows, columns, stub_columns: self.stubs, cells: self.cells }
            .without_unseen_rows()
    }

    fn highlight(&mut self) {
        if self.style.shading.style != Shading::Column {
            return;
        }
        let column = self.sampler.between(0..self.columns.len());
        for cell in &mut self.cells {
            cell.highlighted = if self.style.shading.scattered {
                cell.rows.start >= self.header_rows.max(1)
                    && self.sampler.draw(&self.kind.shading.scattered_cell)
            } else {
                cell.columns == (column..column + 1)
            };
        }
    }

    /// As in a paper's results. Values of one column have one form, so the longest and last is the greatest.
    fn embolden_best(&mut self) {
        for column in (self.stubs..self.columns.len()).filter(|_| self.style.values.bold_best) {
            if !matches!(
                self.columns[column].values.kind,
                ContentKind::Decimal | ContentKind::Percent
            ) {
                continue;
            }
            let is_value = |cell: &&mut CellSpec| {
                cell.rows.start >= self.header_rows
                    && cell.columns == (column..column + 1)
                    && cell
                        .paragraphs
                        .first()
                        .is_some_and(|text| text.starts_with(char::is_numeric))
            };
            let values = self.cells.iter_mut().filter(is_value);
            if let Some(best) =
                values.max_by_key(|cell| (cell.paragraphs[0].len(), cell.paragraphs[0].clone()))
            {
                best.emphasis = Emphasis::Bold;
            }
        }
    }

    fn add_marks(&mut self) {
        let Sampler { unique, rng, .. } = self.sampler;
        if let Some(unique) = unique {
            for cell in &mut self.cells {
                cell.sign = None;
                for text in &mut cell.paragraphs {
                    *text = unique.disguise(text, rng);
                }
            }
            return;
        }
        let values = &self.style.values;
        let marks: Vec<&str> = values.marks.split_whitespace().collect();
        if !values.footnote_marks || marks.is_empty() {
            return;
        }
        for _ in 0..values.mark_count + self.cells.len() / CELLS_PER_MARK {
            let (index, mark) =
                (self.sampler.between(0..self.cells.len()), self.sampler.pick(&marks));
            let cell = &mut self.cells[index];
            cell.mark =
                (!cell.is_empty() && !cell.turned && cell.math.is_none()).then(|| mark.to_owned());
        }
    }
}
