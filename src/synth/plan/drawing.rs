//! Text, rules, fills and paths at fixed places: the stuff of tables and figures.

use crate::page::{BlockKind, Cell, Rect};
use crate::synth::fonts::Font;

pub(crate) type Color = [u8; 3];
pub(crate) const BLACK: Color = [0; 3];
pub(crate) const WHITE: Color = [255; 3];

/// Text in one font, raised from the baseline by `rise`.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub text: String,
    pub font: Font,
    pub rise: f32,
}

impl Run {
    pub(super) fn new(text: impl Into<String>, font: Font) -> Self {
        Self { text: text.into(), font, rise: 0.0 }
    }

    pub(super) fn superscript(text: impl Into<String>, base: Font) -> Self {
        Self { text: text.into(), font: base.scaled(0.68), rise: 0.3 * base.size }
    }

    pub(super) fn subscript(text: impl Into<String>, base: Font) -> Self {
        Self { rise: -0.17 * base.size, ..Self::superscript(text, base) }
    }
}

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
pub(crate) struct TableLabels {
    /// Grid lines, from the table's mark.
    pub xs: Vec<f32>,
    pub ys: Vec<f32>,
    pub header_rows: usize,
    pub stub_columns: usize,
    pub cells: Vec<Cell>,
}

pub(crate) enum Shape {
    /// These three are marks: the ink after one belongs to it.
    Block(BlockKind),
    Table(Box<TableLabels>),
    Cell(usize),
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
}

pub(crate) struct Element {
    pub x: f32,
    pub y: f32,
    pub shape: Shape,
}

/// Elements in the order that they are painted, from the drawing's top left.
#[derive(Default)]
pub(crate) struct Drawing {
    pub width: f32,
    pub height: f32,
    pub elements: Vec<Element>,
}

impl Drawing {
    pub(super) fn new(width: f32, height: f32) -> Self {
        Self { width, height, elements: Vec::new() }
    }

    /// A drawing whose ink is one block.
    pub(super) fn block(kind: BlockKind, width: f32, height: f32) -> Self {
        let mut drawing = Self::new(width, height);
        drawing.add(0.0, 0.0, Shape::Block(kind));
        drawing
    }

    pub(super) fn add(&mut self, x: f32, y: f32, shape: Shape) {
        self.elements.push(Element { x, y, shape });
    }

    pub(super) fn text(
        &mut self,
        x: f32,
        baseline: f32,
        anchor: Anchor,
        text: impl Into<String>,
        font: Font,
    ) {
        self.runs(x, baseline, anchor, vec![Run::new(text, font)], BLACK);
    }

    pub(super) fn runs(
        &mut self,
        x: f32,
        baseline: f32,
        anchor: Anchor,
        runs: Vec<Run>,
        color: Color,
    ) {
        self.add(x, baseline, Shape::Text { anchor, color, runs });
    }

    pub(super) fn fill(&mut self, area: Rect, color: Color) {
        self.add(
            area.x0,
            area.y0,
            Shape::Box { width: area.width(), height: area.height(), color, fill: true },
        );
    }

    /// An upright or level line along the middle of `line`, which has no width or no height.
    pub(super) fn rule(&mut self, line: Rect, pen: Pen) {
        let area = line.grown(pen.width / 2.0);
        self.add(
            area.x0,
            area.y0,
            Shape::Box {
                width: area.width(),
                height: area.height(),
                color: pen.color,
                fill: false,
            },
        );
    }

    pub(super) fn level_rule(&mut self, x0: f32, x1: f32, y: f32, pen: Pen) {
        self.rule(Rect::new(x0, y, x1, y), pen);
    }

    pub(super) fn upright_rule(&mut self, x: f32, y0: f32, y1: f32, pen: Pen) {
        self.rule(Rect::new(x, y0, x, y1), pen);
    }

    pub(super) fn outline(&mut self, area: Rect, pen: Pen) {
        for (x, y) in [(area.x0, area.y0), (area.x1, area.y1)] {
            self.level_rule(area.x0, area.x1, y, pen);
            self.upright_rule(x, area.y0, area.y1, pen);
        }
    }

    /// Repeats `glyph` from `x0` to `x1`, if a few fit. Leaders that end alike line up.
    pub(super) fn leader(
        &mut self,
        x0: f32,
        x1: f32,
        baseline: f32,
        pitch: f32,
        glyph: Run,
        color: Color,
    ) {
        let count = ((x1 - x0) / pitch) as usize;
        if count >= 4 {
            self.add(
                x1 - count as f32 * pitch,
                baseline,
                Shape::Leader { count, pitch, color, glyph },
            );
        }
    }

    pub(super) fn polyline(&mut self, points: Vec<[f32; 2]>, pen: Pen) {
        self.add(0.0, 0.0, Shape::Path { points, stroke: Some(pen.width), color: pen.color });
    }

    pub(super) fn polygon(&mut self, points: Vec<[f32; 2]>, color: Color) {
        self.add(0.0, 0.0, Shape::Path { points, stroke: None, color });
    }

    /// Paints `other` over this one, which grows downwards to hold it.
    pub(super) fn place(&mut self, x: f32, y: f32, other: Drawing) {
        self.height = self.height.max(y + other.height);
        let moved = other.elements.into_iter().map(|element| Element {
            x: element.x + x,
            y: element.y + y,
            ..element
        });
        self.elements.extend(moved);
    }

    /// Adds `other` underneath, after `gap` if there is something above it.
    pub(super) fn stack(&mut self, x: f32, gap: f32, other: Drawing) {
        self.place(x, if self.height > 0.0 { self.height + gap } else { 0.0 }, other);
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub width: f32,
    pub color: Color,
}

impl Pen {
    pub(super) const THIN: Pen = Pen { width: 0.45, color: BLACK };

    pub(super) fn times(self, factor: f32) -> Self {
        Self { width: self.width * factor, ..self }
    }
}

/// `color` moved towards white by `share`.
pub(super) fn tint(color: Color, share: f32) -> Color {
    color.map(|channel| (f32::from(channel) + (255.0 - f32::from(channel)) * share) as u8)
}

/// Points along a circle's arc, with angles in turns.
pub(super) fn arc([x, y]: [f32; 2], radius: f32, from: f32, to: f32) -> Vec<[f32; 2]> {
    let steps = (((to - from) * radius.sqrt() * 6.0) as usize).max(4);
    let angle =
        |step: usize| (from + (to - from) * step as f32 / steps as f32) * std::f32::consts::TAU;
    (0..=steps)
        .map(|step| [x + radius * angle(step).cos(), y + radius * angle(step).sin()])
        .collect()
}
