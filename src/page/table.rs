//! A table and its cells: the one type for a table's content, from the readers to the measures.

use std::ops::Range;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::geometry::{Polygon, Rect, some_hundredths};
use crate::files::is_zero;

/// A table. Its cells, empty ones included, tile the grid; there are none if only the box is known.
// Every stage holds its tables in this type. A stage whose cells carry more than a record's do, such
// as the generator's with their type styles, names its own kind of cell as `C`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(bound(deserialize = "C: Deserialize<'de>"))]
#[non_exhaustive]
pub struct Table<C = Cell> {
    /// Its extent.
    #[serde(rename = "box")]
    pub bounds: Rect,
    /// Rows in the grid; 0 if the cells are unknown.
    #[serde(default, deserialize_with = "null_as_default")]
    #[schemars(with = "Option<usize>")]
    pub rows: usize,
    /// Columns in the grid; 0 if the cells are unknown.
    #[serde(default, deserialize_with = "null_as_default")]
    #[schemars(with = "Option<usize>")]
    pub columns: usize,
    /// Leading rows that head the columns.
    pub header_rows: Option<usize>,
    /// Columns that head the rows, from the side on which the table starts.
    pub stub_columns: Option<usize>,
    /// By row, then by column.
    #[serde(default, deserialize_with = "null_as_default")]
    #[schemars(with = "Option<Vec<Cell>>")]
    pub cells: Vec<C>,
    /// The role of each row, where they are known.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub row_roles: Vec<RowRole>,
    /// The kind of a generated table, such as `invoice`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub genre: Option<String>,
    /// A detector's confidence in the table, from 0 to 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub confidence: Option<f32>,
    /// How likely a detector holds it that a reader would correct nothing: not its extent, rows, columns or spans.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exact_probability: Option<f32>,
    /// For a table that was placed by its text or its tags: how well it matches the page, from 0 to 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub match_score: Option<f32>,
    /// The box's corners on a warped page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub polygon: Option<Polygon>,
    /// Its place in the reading order of the page's blocks and tables together, from 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub order: Option<usize>,
    /// True for a generated table that TeX laid out as a `tabular`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub tabular: bool,
    /// True if it is read from the right. Column 0 is the leftmost all the same.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub right_to_left: bool,
    /// The part before this one, of a table that runs over several pages.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub continues: Option<Continuation>,
    /// True if it goes on on the next page.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub continued: bool,
    /// Which of `generate --tables` it is: the file, and after `#` its number in a file of several.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The text of its caption, where its source tells it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub caption: Option<String>,
    /// The text of each of its notes, where its source tells them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The later parts of a table that `detect --join-pages` has joined. Their cells have text, but no boxes or words.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Part>,
}

/// What a row does in its table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RowRole {
    /// It heads the columns, at the top of the table or as a second header in its body.
    Header,
    /// It heads the rows under it. Any values in it hold for all of them.
    Section,
    /// An ordinary row of the body.
    Item,
    /// An item that begins a group of items. Only the generator's styles know it, and no record has it.
    #[doc(hidden)]
    #[serde(skip)]
    GroupStart,
    /// It sums up rows above it.
    Total,
    /// It is a remark, and has no values.
    Note,
}

impl RowRole {
    pub(crate) fn for_record(self) -> Self {
        if self == Self::GroupStart { Self::Item } else { self }
    }

    pub(crate) fn opens_group(self) -> bool {
        matches!(self, Self::Section | Self::GroupStart)
    }
}

/// The rows of a joined table that stand on a later page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Part {
    /// Counted from 1.
    pub page: u32,
    /// Its extent on that page.
    #[serde(rename = "box")]
    pub bounds: Rect,
    /// Its first row in the joined table.
    pub row: usize,
    /// True if the page break cuts that row, so that its texts begin on the page before.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub cut_row: bool,
}

/// The table that another goes on from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Continuation {
    /// The `id` of its page.
    pub page: String,
    /// Its index in that page's tables.
    pub table: usize,
    /// Whether the header rows of the later part repeat its own.
    pub repeated_header: bool,
    /// True if the page break cuts a row: the first body row of the later part goes on from the last row of the earlier.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub cut_row: bool,
}

/// One cell of a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Cell {
    /// Its first row, from 0.
    pub row: usize,
    /// Its first column, from 0.
    pub column: usize,
    /// Rows that it covers.
    pub row_span: usize,
    /// Columns that it covers.
    pub column_span: usize,
    /// Empty for an empty cell; unknown on a scan. What is struck through is no part of it.
    pub text: Option<String>,
    /// Its text by printed line, where that is known.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lines: Vec<String>,
    /// How sure OCR is of its least sure word, from 0 to 1.
    #[serde(default, skip_serializing_if = "Option::is_none", serialize_with = "some_hundredths")]
    pub text_confidence: Option<f32>,
    /// How deep a stub is indented, from 0.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub level: usize,
    /// What it says, if it is one number or one date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<CellValue>,
    /// True if all of its text is known to be bold.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub bold: bool,
    /// True if all of its text is known to be italic.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub italic: bool,
    /// The text that is struck through.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub struck: Vec<StruckText>,
    /// Indices into the page's words, in reading order.
    #[serde(default)]
    pub words: Vec<usize>,
    /// Hugs the text's ink; none if the cell is empty.
    #[serde(rename = "box")]
    pub bounds: Option<Rect>,
    /// Its share of the table's box. Unknown where truth gives no position for it.
    pub grid_box: Option<Rect>,
    /// How its text is aligned.
    pub justification: Option<Justification>,
    /// The corners of `box` on a warped page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub polygon: Option<Polygon>,
    /// The corners of `grid_box` on a warped page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub grid_polygon: Option<Polygon>,
}

/// The value of a cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
#[non_exhaustive]
pub enum CellValue {
    /// As it is printed: 12.5 for `12.5%`, and -40 for `(40)`.
    Number(f64),
    /// As in `2026-03-31`.
    Date(String),
}

/// A stretch of a cell's text that is struck through, and so no longer holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct StruckText {
    /// How many characters of the cell's `text` stand before it.
    pub at: usize,
    /// What it reads.
    pub text: String,
}

/// How a cell's text is aligned in its column.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Justification {
    /// Flush left.
    Left,
    /// Centred.
    Center,
    /// Flush right.
    Right,
    /// On the decimal mark.
    Decimal,
}

impl Default for Table {
    fn default() -> Self {
        Self {
            bounds: Rect::default(),
            rows: 0,
            columns: 0,
            header_rows: None,
            stub_columns: None,
            cells: Vec::new(),
            row_roles: Vec::new(),
            genre: None,
            confidence: None,
            exact_probability: None,
            match_score: None,
            polygon: None,
            order: None,
            tabular: false,
            right_to_left: false,
            continues: None,
            continued: false,
            source: None,
            caption: None,
            notes: Vec::new(),
            parts: Vec::new(),
        }
    }
}

impl<C> Table<C> {
    /// The same table with cells of another kind.
    pub(crate) fn with_cells<D>(&self, cells: Vec<D>) -> Table<D> {
        Table {
            bounds: self.bounds,
            rows: self.rows,
            columns: self.columns,
            header_rows: self.header_rows,
            stub_columns: self.stub_columns,
            cells,
            row_roles: self.row_roles.clone(),
            genre: self.genre.clone(),
            confidence: self.confidence,
            exact_probability: self.exact_probability,
            match_score: self.match_score,
            polygon: self.polygon,
            order: self.order,
            tabular: self.tabular,
            right_to_left: self.right_to_left,
            continues: self.continues.clone(),
            continued: self.continued,
            source: self.source.clone(),
            caption: self.caption.clone(),
            notes: self.notes.clone(),
            parts: self.parts.clone(),
        }
    }
}

impl Table {
    pub(crate) fn has_unread_text(&self) -> bool {
        self.cells.iter().any(|cell| cell.text.is_none())
    }
}

impl Cell {
    /// An empty cell that covers one slot.
    pub(crate) fn empty(row: usize, column: usize) -> Self {
        Self {
            row,
            column,
            row_span: 1,
            column_span: 1,
            text: Some(String::new()),
            lines: Vec::new(),
            text_confidence: None,
            level: 0,
            value: None,
            bold: false,
            italic: false,
            struck: Vec::new(),
            words: Vec::new(),
            bounds: None,
            grid_box: None,
            justification: None,
            polygon: None,
            grid_polygon: None,
        }
    }

    /// An empty cell that covers a block of slots.
    pub(crate) fn over(rows: Range<usize>, columns: Range<usize>) -> Self {
        let first = Self::empty(rows.start, columns.start);
        Self { row_span: rows.len(), column_span: columns.len(), ..first }
    }

    pub(crate) fn rows(&self) -> Range<usize> {
        self.row..self.row.saturating_add(self.row_span)
    }

    pub(crate) fn columns(&self) -> Range<usize> {
        self.column..self.column.saturating_add(self.column_span)
    }

    /// Empty where it has not been read.
    pub(crate) fn known_text(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.bounds.is_none() && self.known_text().is_empty()
    }
}

fn null_as_default<'de, D, T>(deserializer: D) -> Result<T, D::Error>
where
    D: serde::Deserializer<'de>,
    T: Deserialize<'de> + Default,
{
    Ok(Option::deserialize(deserializer)?.unwrap_or_default())
}
