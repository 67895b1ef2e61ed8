//! What TeX put on one page, in PDF points from its top left.

use crate::page::{BlockKind, Rect, Role};
use crate::synth::drawing::Color;
use crate::synth::fonts::Font;

#[derive(Default)]
pub(crate) struct Sheet {
    /// From the page's mark. A page without one is the overflow of the page before.
    pub number: Option<usize>,
    pub ops: Vec<Op>,
}

#[derive(Clone, Copy)]
pub(crate) struct Glyph {
    pub id: u16,
    pub x: f32,
    pub y: f32,
}

/// A word or a part of one, or a single glyph of a formula.
pub(crate) struct GlyphRun {
    /// Empty for a piece of a tall bracket.
    pub text: String,
    pub font: Font,
    pub color: Color,
    /// The degrees by which it is turned anticlockwise.
    pub degrees: f32,
    /// It is in a line that runs from the right.
    pub leftwards: bool,
    pub is_math: bool,
    pub italic: bool,
    /// On the baseline.
    pub start: [f32; 2],
    pub end: [f32; 2],
    /// Never empty.
    pub glyphs: Vec<Glyph>,
}

impl GlyphRun {
    /// Whether it reads upwards.
    pub(crate) fn is_turned(&self) -> bool {
        self.degrees == 90.0
    }
}

pub(crate) enum Op {
    Frame(Rect),
    Block(BlockKind),
    /// Of the block that is open.
    Role(Role),
    /// A table or figure follows, with any caption.
    Float,
    Table {
        index: usize,
        x: f32,
        y: f32,
        /// It reads upwards.
        sideways: bool,
    },
    Cell(usize),
    /// In a `tabular`: the start of its next entry, the bottom of a row, a column's edge, and its end.
    Entry,
    RowEnd(f32),
    ColumnEdge(f32),
    TabularEnd,
    /// The glyphs of mathematics that follow are of this formula, in a line of text or displayed.
    Formula(usize),
    Display(usize),
    /// Whether the text that follows is a leader.
    Leader(bool),
    /// The rest of the frame is a figure's ink, which only darkens what lies under it.
    Overprint,
    Picture {
        index: usize,
        area: Rect,
    },
    Text(GlyphRun),
    Box {
        area: Rect,
        color: Color,
        fill: bool,
    },
    /// Filled, unless it has a stroke width.
    Path {
        points: Vec<[f32; 2]>,
        stroke: Option<f32>,
        color: Color,
    },
}
