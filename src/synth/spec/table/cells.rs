//! A table's cells and their texts, before any width is known.

use std::ops::Range;

use crate::page::{CellValue, Justification, RowRole, Spanning, Table};
use crate::synth::content::{ContentKind, Math, Picture, breakable_pieces, length};
use crate::synth::drawing::{Down, Emphasis};

/// In ems: a generous mean width of a character, and the narrowest gap between columns.
const CHARACTER: f32 = 0.55;

/// How the cells of one column are set.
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
    /// A cell with a picture has no text.
    pub picture: Option<Picture>,
    pub is_link: bool,
    /// An empty cell that no rule or fill takes in, as beside the totals of an invoice.
    pub outside: bool,
    pub justification: Justification,
    pub vertical: Down,
    pub emphasis: Emphasis,
    /// It is words, which may be broken at any space.
    pub wraps: bool,
    /// It is a value of several numbers, which a narrow column may part.
    pub has_parts: bool,
    pub turned: bool,
    /// Whether it is one of the cells that `column` shading fills.
    pub highlighted: bool,
    /// It lies in a total that closes an account, which may have a double rule under it.
    pub closes: bool,
    /// For the page record.
    pub value: Option<CellValue>,
    pub level: usize,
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
            picture: None,
            is_link: false,
            outside: false,
            justification,
            vertical: Down::Middle,
            emphasis: Emphasis::Plain,
            wraps: true,
            has_parts: false,
            turned: false,
            highlighted: false,
            closes: false,
            value: None,
            level: 0,
            indent: 0.0,
            hang: 0.0,
        }
    }

    /// An empty cell that covers one slot.
    pub(super) fn empty(row: usize, column: usize, justification: Justification) -> Self {
        Self::new(row..row + 1, column..column + 1, String::new(), justification)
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

    pub(crate) fn has_ink(&self) -> bool {
        !self.is_empty() || self.picture.is_some()
    }

    /// Whether it is set as numbers and codes are, on one line or on several.
    pub(crate) fn is_value(&self) -> bool {
        self.has_parts || !self.wraps
    }
}

impl Spanning for CellSpec {
    fn rows(&self) -> Range<usize> {
        self.rows.clone()
    }

    fn columns(&self) -> Range<usize> {
        self.columns.clone()
    }

    fn move_to(&mut self, rows: Range<usize>, columns: Range<usize>) {
        self.rows = rows;
        self.columns = columns;
    }
}

/// Invariants: the cells tile the grid, every row has a role, and at least one is no header row.
impl Table<CellSpec> {
    /// In the header at the top, or in a second one in the body.
    pub(crate) fn is_header(&self, cell: &CellSpec) -> bool {
        self.is_header_row(cell.rows.start)
    }

    /// False for a row beyond the last.
    pub(crate) fn is_header_row(&self, row: usize) -> bool {
        self.row_roles.get(row) == Some(&RowRole::Header)
    }

    /// A table of random words without a header has its first row marked like one. In a table
    /// that means something, that row is plainly an item.
    pub(crate) fn marks_first_row(&self) -> bool {
        self.header_count() == 0 && self.genre.is_none()
    }

    pub(super) fn has_empty_body_cell(&self) -> bool {
        self.cells.iter().any(|cell| cell.is_empty() && !self.is_header(cell))
    }

    /// Nothing on the page would show a row in which no text starts, as under a lone heading.
    pub(super) fn without_unseen_rows(self) -> Self {
        let is_seen =
            |row: &usize| self.cells.iter().any(|cell| cell.rows.start == *row && cell.has_ink());
        let rows: Vec<usize> = (0..self.rows).filter(is_seen).collect();
        let has_body = rows.last().is_some_and(|&last| last >= self.header_count());
        if rows.len() == self.rows || rows.len() < 2 || !has_body {
            return self;
        }
        self.only_rows(&rows)
    }

    /// About the narrowest that it can be set, in ems.
    pub(super) fn least_width(&self) -> f32 {
        let mut longest = vec![1; self.columns];
        for cell in self.cells.iter().filter(|cell| cell.columns.len() == 1 && !cell.turned) {
            let texts = cell.paragraphs.iter().chain(cell.math.as_ref().map(|math| &math.text));
            let pieces = texts.flat_map(|text| {
                if cell.wraps { breakable_pieces(text) } else { vec![text.as_str()] }
            });
            let most = pieces.map(length).max().unwrap_or(0);
            longest[cell.columns.start] = most.max(longest[cell.columns.start]);
        }
        CHARACTER * (longest.iter().sum::<usize>() + longest.len()) as f32
    }
}
