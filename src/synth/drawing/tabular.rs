//! A `tabular`, entry by entry, for TeX to lay out. Its lengths are those on the page, after scaling.

use std::ops::Range;

use super::{Across, Color, Down, Emphasis, Pen};
use crate::synth::content::Math;
use crate::synth::fonts::Family;

/// The share of a row's strut that lies over its baseline, as in LaTeX.
pub(crate) const STRUT_HEIGHT: f32 = 0.7;

pub(crate) struct Tabular {
    pub family: Family,
    pub size: f32,
    /// It is set smaller or larger by this factor, and then scaled to `size`.
    pub scale: f32,
    /// From line to line within a cell, and from one single-line row to the next.
    pub leading: f32,
    pub pitch: f32,
    /// On each side of a column.
    pub padding: f32,
    /// The outer columns have no padding on the outside.
    pub flush: bool,
    pub pen: Pen,
    /// Which of its points the place is, since only TeX will know its exact width.
    pub anchor: Across,
    pub columns: Vec<Format>,
    pub rows: Vec<Row>,
    pub bottom_rules: Vec<RuleCommand>,
}

/// What a `tabular`'s preamble says of one column, or a `\multicolumn` of one entry.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Format {
    /// How many vertical rules stand there. Only the first column has any on its left.
    pub left: usize,
    pub right: usize,
    pub alignment: Across,
    pub paragraph: Option<ParagraphColumn>,
}

/// A `p`, `m` or `b` column, whose lines TeX breaks.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ParagraphColumn {
    pub width: f32,
    pub vertical: Down,
    pub justified: bool,
}

pub(crate) struct Row {
    /// Above it.
    pub rules: Vec<RuleCommand>,
    /// They cover every column.
    pub entries: Vec<Entry>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum RuleCommand {
    Hline,
    Cline(Range<usize>),
    Toprule,
    Midrule,
    Bottomrule,
    /// `trimmed` shortens it at both ends.
    Cmidrule {
        columns: Range<usize>,
        trimmed: bool,
    },
    Addlinespace,
}

pub(crate) struct Entry {
    pub columns: Range<usize>,
    pub format: Format,
    pub fill: Option<Color>,
    pub text: Option<EntryText>,
}

pub(crate) struct EntryText {
    /// In a paragraph column these are paragraphs.
    pub lines: Vec<String>,
    /// These two follow the last line.
    pub math: Option<Math>,
    pub mark: Option<String>,
    pub emphasis: Emphasis,
    pub color: Color,
    /// Space before the text, before the later lines of a paragraph, and after it to line up decimal marks.
    pub indent: f32,
    pub hang: f32,
    pub pad: f32,
    /// Which of several lines lies on the row's baseline.
    pub vertical: Down,
    pub turned: bool,
    pub multirow: Option<Multirow>,
}

/// Text that is centred on `rows` single-line rows from its own, upwards if negative, and then raised.
#[derive(Clone, Copy)]
pub(crate) struct Multirow {
    pub rows: isize,
    pub raise: f32,
}
