//! A page drawn from a profile: what goes where, before TeX sets it.
//!
//! Lengths are PDF points, with y downwards. Running text is left to TeX's paragraph builder.
//! Tables and figures are placed by coordinates, because `tabular` cannot express most of what word
//! processors do to a table, and because a known size lets the page be planned not to overflow.

mod columns;
mod drawing;
mod figure;
mod floats;
mod furniture;
mod planner;
mod prose;
mod table;

use serde::Serialize;

pub(super) use columns::plan_page;
pub(super) use drawing::{Anchor, BLACK, Color, Drawing, Element, Run, Shape, TableLabels};
pub(super) use planner::Draw;

use crate::page::{BlockKind, ColumnStyle, Rect};

pub(crate) struct PagePlan {
    pub width: f32,
    pub height: f32,
    pub column_style: ColumnStyle,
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
    /// `None` goes on with the block before, as the items of a list do.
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

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Alignment {
    Justified,
    Ragged,
    Centered,
}

impl PagePlan {
    /// The tables, in the order that their marks number them.
    pub(crate) fn tables(&self) -> Vec<&TableLabels> {
        let elements =
            self.frames.iter().flat_map(|frame| &frame.items).flat_map(|item| match item {
                Item::Drawing(drawing) => drawing.elements.as_slice(),
                _ => &[],
            });
        let labels = elements.filter_map(|element| match &element.shape {
            Shape::Table(labels) => Some(&**labels),
            _ => None,
        });
        labels.collect()
    }
}

impl Frame {
    fn around(x: f32, y: f32, drawing: Drawing) -> Self {
        Self {
            area: Rect::new(x, y, x + drawing.width, y + drawing.height),
            items: vec![Item::Drawing(drawing)],
        }
    }
}
