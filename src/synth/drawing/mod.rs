//! Text, rules, fills and paths at fixed places, which is what a layout is made of.
//!
//! Lengths are PDF points, with y downwards. Nothing here is random.

mod mirror;
mod places;
mod runs;
mod tabular;
mod text;
mod theme;

pub(crate) use places::{Across, Down};
pub(crate) use runs::*;
pub(crate) use tabular::*;
pub(crate) use text::*;
pub(crate) use theme::*;

use crate::page::{BlockKind, Rect, Role, Table};
use crate::synth::content::Picture;
use crate::synth::fonts::Font;

/// Fewer dots than this are an ellipsis, and not a leader.
const MIN_LEADER: usize = 4;
/// A circle of radius r is drawn with this many times √r sides, which hides its corners.
const ARC_DETAIL: f32 = 6.0;

/// Which point of a text's baseline is given.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Left,
    Center,
    Right,
    /// The start of text that reads upwards.
    Up,
    /// The start of text that is stretched to this width.
    Justify(f32),
}

/// The partial ground truth of a table (Wang §5.2.2): all but where its words land.
pub(crate) struct TableMark {
    /// It has no boxes yet.
    pub table: Table,
    pub grid: GridLines,
    /// By cell: the LaTeX of the formula that it ends in.
    pub formulas: Vec<Option<String>>,
}

pub(crate) enum GridLines {
    /// The outer lines included, from the table's mark.
    Positioned { xs: Vec<f32>, ys: Vec<f32> },
    /// TeX's marks will tell. `entries` has the cell of each entry of the `tabular` in turn, and
    /// `height` is the room that was left for it.
    Typeset { entries: Vec<usize>, height: f32 },
}

pub(crate) enum Shape {
    /// These three are marks: the ink after one belongs to it.
    Block(BlockKind),
    Table(Box<TableMark>),
    Cell(usize),
    /// A mark: the block before has this role. That of a list item or a footnote opens another one.
    Role(Role),
    /// A mark: the next table or figure is the one that the next caption belongs to.
    Float,
    Text {
        anchor: Anchor,
        color: Color,
        runs: Vec<Run>,
    },
    Box {
        width: f32,
        height: f32,
        color: Color,
        fill: bool,
    },
    Leader {
        count: usize,
        pitch: f32,
        color: Color,
        glyph: Run,
    },
    /// Filled, unless it has a stroke width.
    Path {
        points: Vec<[f32; 2]>,
        stroke: Option<f32>,
        color: Color,
    },
    /// It hangs from its place, after its table's mark.
    Tabular(Box<Tabular>),
    /// A displayed formula, which TeX centres in a box of this size.
    Display {
        width: f32,
        height: f32,
        font: Font,
        latex: String,
        color: Color,
    },
    Picture {
        width: f32,
        height: f32,
        picture: Picture,
    },
    /// A drawing that reads upwards. Its top left lies at the place.
    Sideways(Box<Drawing>),
    /// The letters of a figure, turned anticlockwise about the middle of their baseline.
    Slanted {
        degrees: f32,
        color: Color,
        run: Run,
    },
    /// A mark: what follows in its frame only darkens what lies under it, as a second ink does.
    Overprint,
}

pub(crate) struct Placed {
    pub x: f32,
    pub y: f32,
    pub shape: Shape,
}

/// Shapes in the order that they are painted, from the drawing's top left.
#[derive(Default)]
pub(crate) struct Drawing {
    pub width: f32,
    pub height: f32,
    pub shapes: Vec<Placed>,
}

impl Drawing {
    pub(crate) fn new(width: f32, height: f32) -> Self {
        Self { width, height, shapes: Vec::new() }
    }

    /// A drawing whose ink is one block.
    pub(crate) fn block(kind: BlockKind, width: f32, height: f32) -> Self {
        let mut drawing = Self::new(width, height);
        drawing.mark(Shape::Block(kind));
        drawing
    }

    /// For one table or figure, with any caption before or after it.
    pub(crate) fn float(width: f32) -> Self {
        let mut drawing = Self::new(width, 0.0);
        drawing.mark(Shape::Float);
        drawing
    }

    /// For a drawing that is one block, whose kind does not tell its role.
    pub(crate) fn with_role(mut self, role: Role) -> Self {
        self.mark(Shape::Role(role));
        self
    }

    pub(crate) fn bounds(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    pub(crate) fn add(&mut self, x: f32, y: f32, shape: Shape) {
        self.shapes.push(Placed { x, y, shape });
    }

    /// Adds a shape that has no ink, and tells what the ink after it belongs to.
    pub(crate) fn mark(&mut self, mark: Shape) {
        self.add(0.0, 0.0, mark);
    }

    pub(crate) fn text(
        &mut self,
        x: f32,
        baseline: f32,
        anchor: Anchor,
        text: impl Into<String>,
        font: Font,
    ) {
        self.runs(x, baseline, anchor, vec![Run::new(text, font)], BLACK);
    }

    /// Text whose figures and capitals are centred on `y`.
    pub(crate) fn label(
        &mut self,
        x: f32,
        y: f32,
        anchor: Anchor,
        text: impl Into<String>,
        font: Font,
    ) {
        self.text(x, y + HALF_CAPITAL * font.size, anchor, text, font);
    }

    pub(crate) fn runs(
        &mut self,
        x: f32,
        baseline: f32,
        anchor: Anchor,
        runs: Vec<Run>,
        color: Color,
    ) {
        self.add(x, baseline, Shape::Text { anchor, color, runs });
    }

    pub(crate) fn fill(&mut self, area: Rect, color: Color) {
        self.add_box(area, color, true);
    }

    /// A horizontal or vertical rule along the middle of `line`, which has no height or no width.
    pub(crate) fn rule(&mut self, line: Rect, pen: Pen) {
        self.add_box(line.grown(pen.width / 2.0), pen.color, false);
    }

    fn add_box(&mut self, area: Rect, color: Color, fill: bool) {
        let shape = Shape::Box { width: area.width(), height: area.height(), color, fill };
        self.add(area.x0, area.y0, shape);
    }

    pub(crate) fn horizontal_rule(&mut self, x0: f32, x1: f32, y: f32, pen: Pen) {
        self.rule(Rect::new(x0, y, x1, y), pen);
    }

    pub(crate) fn vertical_rule(&mut self, x: f32, y0: f32, y1: f32, pen: Pen) {
        self.rule(Rect::new(x, y0, x, y1), pen);
    }

    pub(crate) fn outline(&mut self, area: Rect, pen: Pen) {
        for (x, y) in [(area.x0, area.y0), (area.x1, area.y1)] {
            self.horizontal_rule(area.x0, area.x1, y, pen);
            self.vertical_rule(x, area.y0, area.y1, pen);
        }
    }

    /// Repeats `glyph` from `x0` to `x1`, if a few fit. Leaders that end alike line up.
    pub(crate) fn leader(
        &mut self,
        x0: f32,
        x1: f32,
        baseline: f32,
        pitch: f32,
        glyph: Run,
        color: Color,
    ) {
        let count = ((x1 - x0) / pitch) as usize;
        if count >= MIN_LEADER {
            let start = x1 - count as f32 * pitch;
            self.add(start, baseline, Shape::Leader { count, pitch, color, glyph });
        }
    }

    pub(crate) fn polyline(&mut self, points: Vec<[f32; 2]>, pen: Pen) {
        self.add(0.0, 0.0, Shape::Path { points, stroke: Some(pen.width), color: pen.color });
    }

    pub(crate) fn polygon(&mut self, points: Vec<[f32; 2]>, color: Color) {
        self.add(0.0, 0.0, Shape::Path { points, stroke: None, color });
    }

    pub(crate) fn picture(&mut self, area: Rect, picture: &Picture, theme: &Theme) {
        let picture = picture.colored_if(theme.hue.is_some());
        let shape = Shape::Picture { width: area.width(), height: area.height(), picture };
        self.add(area.x0, area.y0, shape);
    }

    /// Paints `other` over this one, which grows downwards to hold it.
    pub(crate) fn place(&mut self, x: f32, y: f32, other: Drawing) {
        self.height = self.height.max(y + other.height);
        let moved = |placed: Placed| Placed { x: placed.x + x, y: placed.y + y, ..placed };
        self.shapes.extend(other.shapes.into_iter().map(moved));
    }

    /// Adds `other` underneath, after `gap` if there is something above it.
    pub(crate) fn stack(&mut self, x: f32, gap: f32, other: Drawing) {
        self.place(x, if self.height > 0.0 { self.height + gap } else { 0.0 }, other);
    }
}

/// Points along a circle's arc, with angles in turns.
pub(crate) fn arc([x, y]: [f32; 2], radius: f32, from: f32, to: f32) -> Vec<[f32; 2]> {
    let steps = (((to - from) * radius.sqrt() * ARC_DETAIL) as usize).max(4);
    let angle =
        |step: usize| (from + (to - from) * step as f32 / steps as f32) * std::f32::consts::TAU;
    (0..=steps)
        .map(|step| [x + radius * angle(step).cos(), y + radius * angle(step).sin()])
        .collect()
}

pub(crate) fn circle(center: [f32; 2], radius: f32) -> Vec<[f32; 2]> {
    arc(center, radius, 0.0, 1.0)
}

/// `wanted`, or as many things of `size` as fit in `room` if that is fewer, but at least one.
pub(crate) fn fitting(wanted: usize, room: f32, size: f32) -> usize {
    wanted.min((room / size) as usize).max(1)
}
