//! A table's texts and spans.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::page::analysis::occupancy::Occupancy;
use crate::page::{MAX_GRID_SLOTS, Table, has_right_to_left, is_mostly_right_to_left};

/// A number may have a unit or sign of this many letters.
const MAX_UNIT_LETTERS: usize = 3;
/// The whole numbers that are taken for years.
const YEARS: Range<u32> = 1800..2200;

/// Its cells tile its grid, by row and then by column.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct TextTable {
    /// Its file, and after `#` its number in one that has several.
    pub name: String,
    pub rows: usize,
    pub columns: usize,
    /// `None` where its format does not say.
    pub marked_header_rows: Option<usize>,
    pub stub_columns: Option<usize>,
    /// Whether its file puts its first column on the right.
    pub right_to_left: bool,
    pub cells: Vec<TextCell>,
    #[serde(default)]
    pub caption: Option<String>,
    #[serde(default)]
    pub notes: Vec<String>,
    /// Of a sheet: the rows of its caption and of its notes that no blank row parts from it, the
    /// nearest first. A page may show that they are its own.
    #[serde(skip)]
    pub rows_above: Vec<Vec<TextCell>>,
    #[serde(skip)]
    pub rows_below: Vec<Vec<TextCell>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TextCell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// None is blank.
    pub lines: Vec<String>,
}

impl TextCell {
    pub(super) fn new(rows: Range<usize>, columns: Range<usize>, text: &str) -> Self {
        let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
        Self { rows, columns, lines: lines.map(String::from).collect() }
    }

    pub(super) fn is_blank(&self) -> bool {
        self.lines.is_empty()
    }

    pub(super) fn text(&self) -> String {
        self.lines.join(" ")
    }

    /// Moves it to where it lies without these rows and columns, which ascend. False if nothing
    /// is left of it.
    pub(super) fn close_up(&mut self, hidden_rows: &[usize], hidden_columns: &[usize]) -> bool {
        for (slots, hidden) in [(&mut self.rows, hidden_rows), (&mut self.columns, hidden_columns)]
        {
            let shown_before = |slot: usize| slot - hidden.partition_point(|it| *it < slot);
            *slots = shown_before(slots.start)..shown_before(slots.end);
        }
        !self.rows.is_empty() && !self.columns.is_empty()
    }

    /// A number that would not head a column, as "2024", "Mar 2024" and "Q1" do.
    pub(super) fn is_value(&self) -> bool {
        if !self.is_number() {
            return false;
        }
        let text = &self.lines[0];
        let starts_with_letter = text.starts_with(char::is_alphabetic);
        let is_year = |word: &str| word.parse().is_ok_and(|year: u32| YEARS.contains(&year));
        match text.split_once(' ') {
            Some((_, rest)) => !(starts_with_letter && is_year(rest)),
            None => {
                !(is_year(text) || starts_with_letter && text.chars().all(char::is_alphanumeric))
            }
        }
    }

    pub(crate) fn is_number(&self) -> bool {
        let [line] = &self.lines[..] else { return false };
        let letters = line.chars().filter(|it| it.is_alphabetic()).count();
        // A longer one is a list of numbers, which may be broken into lines.
        letters <= MAX_UNIT_LETTERS
            && line.contains(char::is_numeric)
            && line.split(' ').count() <= 4
    }
}

impl TextTable {
    /// As large as `cells` reach. Slots that they leave free are empty cells.
    pub(super) fn new(mut cells: Vec<TextCell>) -> Result<Self> {
        let rows = cells.iter().map(|cell| cell.rows.end).max().unwrap_or(0);
        let columns = cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0);
        check_size(rows, columns)?;
        let mut slots = Occupancy::new(rows, columns);
        for TextCell { rows, columns, .. } in &cells {
            if !slots.is_free(rows.clone(), columns.clone()) {
                return Err(Error::new("two cells cover the same place")
                    .at(format!("row {}, column {}", rows.start + 1, columns.start + 1))
                    .hint("correct their spans"));
            }
            slots.set(rows.clone(), columns.clone(), Some(0));
        }
        for (slot, _) in slots.into_slots().iter().enumerate().filter(|(_, it)| it.is_none()) {
            let (row, column) = (slot / columns, slot % columns);
            cells.push(TextCell::new(row..row + 1, column..column + 1, ""));
        }
        cells.sort_by_key(|cell| (cell.rows.start, cell.columns.start));
        Ok(Self { rows, columns, cells, ..Self::default() })
    }

    /// `None` unless all of its texts are known.
    pub(crate) fn of_record(table: &Table) -> Option<Result<Self>> {
        let cell = |cell: &crate::page::Cell| {
            let Range { start, end } = cell.columns();
            let columns = if table.right_to_left {
                table.columns - end..table.columns - start
            } else {
                start..end
            };
            Some(TextCell::new(cell.rows(), columns, cell.text.as_deref()?))
        };
        let cells: Vec<TextCell> = table.cells.iter().map(cell).collect::<Option<_>>()?;
        (!cells.is_empty()).then(|| {
            Ok(Self {
                marked_header_rows: table.header_rows,
                stub_columns: table.stub_columns,
                right_to_left: table.right_to_left,
                caption: table.caption.clone(),
                notes: table.notes.clone(),
                ..Self::new(cells)?
            })
        })
    }

    /// Where the format does not say, the first row is a header unless it is mostly numbers that
    /// are no years, and so is the row under a heading of several columns. The header ends where
    /// no cell crosses, and leaves a row for the body.
    pub(crate) fn header_rows(&self) -> usize {
        let row = |row: usize| {
            self.cells
                .iter()
                .take_while(move |it| it.rows.start <= row)
                .filter(move |it| it.rows.start == row)
        };
        let is_heading = |number: usize| {
            let values = row(number).filter(|cell| cell.is_value()).count();
            2 * values < row(number).filter(|cell| !cell.lines.is_empty()).count()
        };
        let has_groups = |number: usize| row(number).any(|cell| cell.columns.len() > 1);
        let guess =
            || (0..).take_while(|&it| is_heading(it) && (it == 0 || has_groups(it - 1))).count();
        let mut end = self.marked_header_rows.unwrap_or_else(guess);
        // Cells are in the order of their first rows, so each sees how far those above it reach.
        for cell in &self.cells {
            end = if cell.rows.start < end { end.max(cell.rows.end) } else { end };
        }
        if end < self.rows { end } else { 0 }
    }

    /// With so many of `rows_above` and of `rows_below` as its rows, and no longer as caption or notes.
    pub(crate) fn with_adjoining_rows(&self, above: usize, below: usize) -> Result<Self> {
        let mut cells = self.cells.clone();
        for TextCell { rows, .. } in &mut cells {
            *rows = rows.start + above..rows.end + above;
        }
        let over = (0..above).rev().zip(&self.rows_above);
        let under = (above + self.rows..).zip(&self.rows_below[..below]);
        for (row, added) in over.chain(under) {
            cells.extend(added.iter().map(|cell| TextCell { rows: row..row + 1, ..cell.clone() }));
        }
        let mut caption = self.caption.as_deref().unwrap_or_default();
        for row in &self.rows_above[..above] {
            caption = caption.strip_suffix(&row_text(row)).unwrap_or(caption).trim_end();
        }
        Ok(Self {
            name: self.name.clone(),
            right_to_left: self.right_to_left,
            caption: (!caption.is_empty()).then(|| caption.to_owned()),
            notes: self.notes[below..].to_vec(),
            ..Self::new(cells)?
        })
    }

    /// With its columns in the other order.
    pub(crate) fn mirrored(&self) -> Self {
        let mut table = self.clone();
        for TextCell { columns, .. } in &mut table.cells {
            *columns = self.columns - columns.end..self.columns - columns.start;
        }
        table.cells.sort_by_key(|cell| (cell.rows.start, cell.columns.start));
        table
    }

    pub(crate) fn is_mostly_right_to_left(&self) -> bool {
        let texts = || self.cells.iter().flat_map(|cell| &cell.lines).map(String::as_str);
        texts().any(has_right_to_left) && is_mostly_right_to_left(texts())
    }
}

/// As a caption or a note. Two cells are a name and its value, or one text that a comma has parted.
pub(super) fn row_text(cells: &[TextCell]) -> String {
    let texts: Vec<String> = cells.iter().map(TextCell::text).collect();
    let is_named = texts[0].ends_with([':', '：'])
        || !texts[0].contains(char::is_alphabetic)
        || texts[0].ends_with([')', ']']);
    texts.join(if is_named { " " } else { ", " })
}

pub(super) fn check_size(rows: usize, columns: usize) -> Result<()> {
    if rows.saturating_mul(columns) <= MAX_GRID_SLOTS {
        return Ok(());
    }
    Err(Error::new(format!(
        "{rows} rows of {columns} columns are over the limit of {MAX_GRID_SLOTS} cells"
    ))
    .hint("divide the table"))
}

/// Refuses a table while its cells are being read, before its grid is known.
pub(super) fn check_cells(count: usize) -> Result<()> {
    if count <= MAX_GRID_SLOTS {
        return Ok(());
    }
    Err(Error::new(format!("is over the limit of {MAX_GRID_SLOTS} cells")).hint("divide the table"))
}
