//! A logical table: a tree of headings, a tree of stubs, and the values where they meet.

use std::ops::Range;

use serde::Deserialize;

use super::value::Entry;
use crate::page::{RowRole, Spanning, Table};

#[derive(Clone, Debug)]
pub(crate) struct LogicalTable {
    /// What the page record calls its kind.
    pub genre: Option<String>,
    pub shape: Shape,
    pub texts: Texts,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// A style turns these into rows, spans and indents.
    Trees(Trees),
    /// A table of the user's has its grid already, and no style changes its spans or its texts.
    Grid(Box<Table<LogicalCell>>),
}

/// What is said of a table. A style chooses which of it is printed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Texts {
    /// A title, without a number or a full stop.
    pub caption: Option<String>,
    /// A sentence that leads into the table, as filings have in place of a caption.
    pub introduction: Option<String>,
    /// Such as "(in millions)".
    pub units: Option<String>,
    /// Those that no mark in the table refers to.
    pub notes: Vec<String>,
    /// Sentences about it, for the running text beside it.
    pub mentions: Vec<String>,
}

/// Invariant: there is a column and a row, and each row has a value for each leaf of `headings`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Trees {
    pub headings: Vec<Heading>,
    pub rows: Vec<Row>,
    /// The column that holds the rows' labels. Where a row has a label, its value there is not shown.
    pub label_column: Option<usize>,
    /// How many columns, from the first, say what a row is about.
    pub stub_columns: usize,
    /// Set if only one way to show groups of rows suits the table.
    pub nesting: Option<Nesting>,
}

/// How groups of rows are shown.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Nesting {
    /// Each group has a row of its own, above its members.
    Sections,
    /// Each group has a cell in a further column, beside its members.
    Columns,
}

/// The heading of one column, or of a group of them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Heading {
    pub entry: Entry,
    pub children: Vec<Heading>,
}

/// One row, or a group of them. A group's values hold for all of it, as one P value may.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub label: Entry,
    /// `Item`, `Total`, `Note`, or `Header` for a second header in the body.
    pub role: RowRole,
    pub values: Vec<Entry>,
    pub children: Vec<Row>,
    /// For a group: the heading of its column, if it gets one.
    pub heading: Entry,
    /// For a total: it closes an account, and so may have the currency sign and a double rule.
    pub closes: bool,
    /// For a total: its label stands next to its first value, as on an invoice.
    pub label_beside: bool,
}

/// An entry with its place in a grid.
#[derive(Clone, Debug)]
pub(crate) struct LogicalCell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub entry: Entry,
    /// How deep it is indented, from 0.
    pub level: usize,
    /// It lies in a row that closes an account.
    pub closes: bool,
    /// It is a blank beside a total, which no rule or fill takes in.
    pub outside: bool,
}

impl Heading {
    pub(crate) fn leaf(entry: Entry) -> Self {
        Self { entry, children: Vec::new() }
    }

    /// The columns under it.
    pub(crate) fn width(&self) -> usize {
        self.children.iter().map(Self::width).sum::<usize>().max(1)
    }

    /// The header rows that it needs.
    pub(crate) fn depth(&self) -> usize {
        let below = self.children.iter().map(Self::depth).max().unwrap_or(0);
        below + usize::from(!self.entry.is_blank())
    }
}

impl Row {
    pub(crate) fn new(role: RowRole, label: Entry, values: Vec<Entry>) -> Self {
        Self {
            label,
            role,
            values,
            children: Vec::new(),
            heading: Entry::default(),
            closes: false,
            label_beside: false,
        }
    }

    /// Itself and all below it, in reading order.
    pub(crate) fn with_descendants(&self) -> Vec<&Self> {
        let mut rows = vec![self];
        rows.extend(self.children.iter().flat_map(Self::with_descendants));
        rows
    }
}

impl Trees {
    pub(crate) fn width(&self) -> usize {
        self.headings.iter().map(Heading::width).sum()
    }

    /// Nothing would tell a reader what a column without values is for.
    pub(crate) fn drop_blank_columns(&mut self) {
        let rows = self.all_rows();
        let is_used = |column: usize| {
            let has_labels = self.label_column == Some(column);
            rows.iter()
                .any(|row| !row.values[column].is_blank() || has_labels && !row.label.is_blank())
        };
        let is_kept: Vec<bool> = (0..self.width()).map(is_used).collect();
        let kept_before =
            |column: usize| is_kept.iter().take(column).filter(|is_kept| **is_kept).count();
        self.label_column = self.label_column.filter(|column| is_kept[*column]).map(kept_before);
        self.stub_columns = kept_before(self.stub_columns);
        let mut flags = is_kept.iter();
        retain_leaves(&mut self.headings, &mut || flags.next() == Some(&true));
        retain_values(&mut self.rows, &is_kept);
    }

    /// Every row and group, in reading order.
    pub(crate) fn all_rows(&self) -> Vec<&Row> {
        self.rows.iter().flat_map(Row::with_descendants).collect()
    }
}

impl LogicalCell {
    pub(crate) fn new(rows: Range<usize>, columns: Range<usize>, entry: Entry) -> Self {
        Self { rows, columns, entry, level: 0, closes: false, outside: false }
    }
}

impl Spanning for LogicalCell {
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

/// Keeps the leaves for which `is_kept`, which is asked in their order, holds.
fn retain_leaves(headings: &mut Vec<Heading>, is_kept: &mut impl FnMut() -> bool) {
    headings.retain_mut(|heading| {
        if heading.children.is_empty() {
            return is_kept();
        }
        retain_leaves(&mut heading.children, is_kept);
        !heading.children.is_empty()
    });
}

fn retain_values(rows: &mut [Row], is_kept: &[bool]) {
    for row in rows {
        for (column, value) in row.values.iter_mut().enumerate() {
            let further = is_kept.iter().skip(column + 1).take(value.further_columns);
            value.further_columns = further.filter(|is_kept| **is_kept).count();
        }
        let mut flags = is_kept.iter();
        row.values.retain(|_| flags.next() == Some(&true));
        retain_values(&mut row.children, is_kept);
    }
}
