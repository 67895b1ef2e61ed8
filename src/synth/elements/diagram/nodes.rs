//! Rows of nodes with arrows between them. Lengths are in ems.

use super::spec::{Diagram, DiagramKind, Node};
use crate::page::Rect;
use crate::synth::drawing::{Anchor, Drawing, LEADING, Pen, Typesetter, circle, fitting, tint};
use crate::synth::fonts::Font;

/// The least width and height of the slot of a circle or name, of a box, and of a record or picture.
const SMALL_SLOT: [f32; 2] = [5.0, 3.5];
const BOX_SLOT: [f32; 2] = [10.0, 5.2];
const LARGE_SLOT: [f32; 2] = [11.0, 9.0];
const RADIUS: f32 = 1.2;
/// The widest box, the room between two for an arrow, and the padding in one.
const MAX_BOX: f32 = 13.0;
const ARROW_ROOM: f32 = 2.2;
const PADDING: f32 = 0.4;
/// How far a box lies from its colour towards white.
const BOX_TINT: f32 = 0.85;
/// An arrowhead's length in points, and half its width as a share of that.
const HEAD: (f32, f32) = (3.5, 0.4);
/// An arrow that is off the horizontal or vertical by fewer points than this is a rule.
const STRAIGHT: f32 = 0.1;

pub(super) struct NodeLayout<'a> {
    pub setter: &'a Typesetter<'a>,
    pub diagram: &'a Diagram,
    pub font: Font,
}

impl NodeLayout<'_> {
    pub(super) fn draw(&self, drawing: &mut Drawing) {
        use DiagramKind::*;
        let (diagram, em) = (self.diagram, self.font.size);
        let kind = diagram.style.kind;
        let [least_width, least_height] = match kind {
            Circles | Names => SMALL_SLOT,
            Boxes => BOX_SLOT,
            _ => LARGE_SLOT,
        };
        let down = fitting(diagram.nodes.len(), drawing.height, least_height * em);
        let (mut above, mut number): (Vec<Rect>, usize) = (Vec::new(), 0);
        for (row, nodes) in diagram.nodes.iter().take(down).enumerate() {
            let across = fitting(nodes.len(), drawing.width, least_width * em);
            let first =
                Rect::new(0.0, 0.0, drawing.width / across as f32, drawing.height / down as f32);
            let mut placed: Vec<Rect> = Vec::new();
            for (column, node) in nodes.iter().take(across).enumerate() {
                let slot = first
                    .shifted(column as f32 * first.x1, row as f32 * first.y1 + node.shift * em);
                let area = match kind {
                    Circles | Names => self.name(node, slot, drawing),
                    Pictures => self.picture(node, slot, number, drawing),
                    _ => self.text_box(node, slot, drawing),
                };
                if let Some(left) = placed.last().filter(|_| node.from_left) {
                    arrow([left.x1, left.center_y()], [area.x0, area.center_y()], drawing);
                }
                if let Some(parent) =
                    above.get(column * above.len() / across).filter(|_| node.from_above)
                {
                    arrow([parent.center_x(), parent.y1], [area.center_x(), area.y0], drawing);
                }
                placed.push(area);
                number += 1;
            }
            above = placed;
        }
    }

    fn name(&self, node: &Node, slot: Rect, drawing: &mut Drawing) -> Rect {
        let (x, y, radius) = (slot.center_x(), slot.center_y(), RADIUS * self.font.size);
        if self.diagram.style.kind == DiagramKind::Circles {
            drawing.polyline(circle([x, y], radius), Pen::THIN);
        }
        drawing.label(x, y, Anchor::Center, &node.lines[0], self.font);
        slot.centered(2.0 * radius, 2.0 * radius)
    }

    fn picture(&self, node: &Node, slot: Rect, number: usize, drawing: &mut Drawing) -> Rect {
        let Self { setter, font, .. } = *self;
        let em = font.size;
        let area = Rect { y1: slot.y1 - 2.0 * em, ..slot.grown(-PADDING * em) };
        node.picture.iter().for_each(|picture| drawing.picture(area, picture, setter.theme));
        let text = format!("({}) {}", char::from(b'a' + number as u8), node.lines[0]);
        let text = setter.clip(&text, font, area.width());
        drawing.label(slot.center_x(), slot.y1 - em, Anchor::Center, text, font);
        area
    }

    fn text_box(&self, node: &Node, slot: Rect, drawing: &mut Drawing) -> Rect {
        let Self { setter, diagram, font } = *self;
        let (em, is_record) = (font.size, diagram.style.kind == DiagramKind::Records);
        let (line, padding) = (LEADING * em, PADDING * em);
        let width = (slot.width() - ARROW_ROOM * em).min(MAX_BOX * em);
        let area = slot.centered(width, line * node.lines.len() as f32 + 2.0 * padding);
        if diagram.style.tinted {
            drawing.fill(area, tint(setter.theme.accent(), BOX_TINT));
        }
        drawing.outline(area, Pen::THIN);
        let mut y = area.y0 + padding + line / 2.0;
        for (index, text) in node.lines.iter().enumerate() {
            let text = setter.clip(text, font, width - 2.0 * padding);
            if !is_record {
                drawing.label(area.center_x(), y, Anchor::Center, text, font);
            } else if index == 0 {
                drawing.label(area.center_x(), y - padding / 2.0, Anchor::Center, text, font);
                drawing.horizontal_rule(area.x0, area.x1, y + line / 2.0, Pen::THIN);
            } else {
                drawing.label(area.x0 + padding, y + padding / 2.0, Anchor::Left, text, font);
            }
            y += line;
        }
        area
    }
}

fn arrow([x0, y0]: [f32; 2], [x1, y1]: [f32; 2], drawing: &mut Drawing) {
    if (x0 - x1).abs() < STRAIGHT || (y0 - y1).abs() < STRAIGHT {
        drawing.rule(Rect::new(x0.min(x1), y0.min(y1), x0.max(x1), y0.max(y1)), Pen::THIN);
    } else {
        drawing.polyline(vec![[x0, y0], [x1, y1]], Pen::THIN);
    }
    let (head, spread) = HEAD;
    let length = (x1 - x0).hypot(y1 - y0).max(1.0);
    let (dx, dy) = (head * (x1 - x0) / length, head * (y1 - y0) / length);
    let barb = |side: f32| [x1 - dx - side * spread * dy, y1 - dy + side * spread * dx];
    drawing.polygon(vec![[x1, y1], barb(1.0), barb(-1.0)], Pen::THIN.color);
}
