//! A spec and font metrics → what goes where, before TeX sets it. Nothing here is random.
//!
//! Lengths are PDF points, with y downwards. Running text is left to TeX's paragraph builder, and a
//! `tabular` or displayed formula to TeX too, in a room that is worked out here. All else is placed
//! by coordinates. Known heights let a page be laid out so that it does not overflow.

mod columns;
mod dark;
mod floats;
mod furniture;
mod prose;
mod right_to_left;
mod table;

pub(crate) use columns::{head_height, lay_out};
pub(crate) use table::{Rooms, Tabulars, height_of, paginate, row_cuts};

use super::drawing::{Alignment, Color, Drawing, Run};
use super::language::Language;
use crate::page::{BlockKind, ColumnStyle, Rect};

pub(crate) struct PageLayout {
    pub width: f32,
    pub height: f32,
    pub column_style: ColumnStyle,
    pub language: Language,
    pub right_to_left: bool,
    /// In reading order, as are their items.
    pub frames: Vec<Frame>,
    /// Whether a table lost rows or columns, or was left out, to fit the page.
    pub trimmed: bool,
}

/// A column of items, stacked from its top.
pub(crate) struct Frame {
    pub area: Rect,
    pub items: Vec<Item>,
}

pub(crate) enum Item {
    Skip(f32),
    Drawing(Drawing),
    /// Running text, cut where it reaches `height`.
    Flow {
        height: f32,
        paragraphs: Vec<Paragraph>,
    },
}

pub(crate) struct Paragraph {
    /// `None` for a further item of the list before.
    pub kind: Option<BlockKind>,
    pub space: f32,
    pub leading: f32,
    pub indent: f32,
    pub left: f32,
    pub right: f32,
    pub alignment: Alignment,
    pub color: Color,
    /// A bullet or number, and how far it hangs into the margin.
    pub label: Option<(f32, Run)>,
    pub runs: Vec<Run>,
}

impl Frame {
    fn around(x: f32, y: f32, drawing: Drawing) -> Self {
        Self { area: drawing.bounds().shifted(x, y), items: vec![Item::Drawing(drawing)] }
    }
}
