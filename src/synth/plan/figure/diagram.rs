//! Diagrams of boxes and arrows, graphs, and rows of pictures.

use super::super::Alignment;
use super::super::drawing::{Anchor, Drawing, Pen, arc, tint};
use super::super::planner::{Planner, Setting};
use crate::page::Rect;
use crate::synth::fonts::Font;

#[derive(Clone, Copy, PartialEq)]
enum Node {
    Box,
    /// A box of a name over a few short lines, as in class diagrams.
    Record,
    Circle,
    Bare,
    Picture,
}

impl Planner<'_> {
    pub(super) fn diagram(&mut self, width: f32, height: f32, font: Font) -> Drawing {
        let em = font.size;
        let node = self.pick(&[
            Node::Box,
            Node::Box,
            Node::Box,
            Node::Record,
            Node::Circle,
            Node::Bare,
            Node::Picture,
            Node::Picture,
        ]);
        let (least_width, least_height) = match node {
            Node::Circle | Node::Bare => (5.0, 3.5),
            Node::Box => (10.0, 4.5),
            Node::Record | Node::Picture => (11.0, 9.0),
        };
        let most_across = ((width / (least_width * em)) as usize).clamp(1, 6);
        let down = self.between(2..6usize).min((height / (least_height * em)) as usize).max(1);
        let (regular, filled) = (node == Node::Picture || self.chance(0.4), self.chance(0.35));
        let mut drawing = Drawing::new(width, height);
        let mut above: Vec<Rect> = Vec::new();
        for row in 0..down {
            let across = if regular { most_across.min(4) } else { self.between(1..=most_across) };
            let (pitch_x, pitch_y) = (width / across as f32, height / down as f32);
            let mut placed: Vec<Rect> = Vec::new();
            for column in 0..across {
                let slot = Rect::new(0.0, 0.0, pitch_x, pitch_y)
                    .shifted(column as f32 * pitch_x, row as f32 * pitch_y);
                let shift = if regular { 0.0 } else { self.between(-0.3..0.3) * em };
                let area = self.node(
                    node,
                    slot.shifted(0.0, shift),
                    filled,
                    font,
                    row * across + column,
                    &mut drawing,
                );
                if node != Node::Picture {
                    if let Some(left) = placed.last().filter(|_| self.chance(0.4)) {
                        arrow([left.x1, left.center_y()], [area.x0, area.center_y()], &mut drawing);
                    }
                    if let Some(parent) =
                        above.get(column * above.len() / across).filter(|_| self.chance(0.8))
                    {
                        arrow(
                            [parent.center_x(), parent.y1],
                            [area.center_x(), area.y0],
                            &mut drawing,
                        );
                    }
                }
                placed.push(area);
            }
            above = placed;
        }
        drawing
    }

    /// Draws a node in the middle of `slot`, and gives its extent.
    fn node(
        &mut self,
        node: Node,
        slot: Rect,
        filled: bool,
        font: Font,
        number: usize,
        drawing: &mut Drawing,
    ) -> Rect {
        let (em, x, y) = (font.size, slot.center_x(), slot.center_y());
        let around = |width: f32, height: f32| {
            Rect::new(x - width / 2.0, y - height / 2.0, x + width / 2.0, y + height / 2.0)
        };
        let width = (slot.width() - 2.2 * em).min(13.0 * em);
        match node {
            Node::Circle | Node::Bare => {
                if node == Node::Circle {
                    drawing.polyline(arc([x, y], 1.2 * em, 0.0, 1.0), Pen::THIN);
                }
                let name = if filled {
                    format!("{}{number}", self.pick(&['s', 'v', 'A']))
                } else {
                    self.between(0..99).to_string()
                };
                drawing.text(x, y + 0.35 * em, Anchor::Center, name, font);
                around(2.4 * em, 2.4 * em)
            }
            Node::Picture => {
                let area = Rect { y1: slot.y1 - 2.0 * em, ..slot.grown(-0.4 * em) };
                drawing.polygon(area.corners().to_vec(), tint(self.series_color(number), 0.4));
                for blob in 0..4 {
                    let radius = area.width().min(area.height()) * self.between(0.08..0.25);
                    let center = [
                        area.x0 + radius + (area.width() - 2.0 * radius) * self.between(0.0..1.0),
                        area.y0 + radius + (area.height() - 2.0 * radius) * self.between(0.0..1.0),
                    ];
                    drawing.polygon(arc(center, radius, 0.0, 1.0), self.series_color(blob));
                }
                let text = format!(
                    "({}) {}",
                    char::from(b'a' + number as u8),
                    if filled { String::new() } else { self.label(1..3) }
                );
                drawing.text(
                    x,
                    slot.y1 - 0.7 * em,
                    Anchor::Center,
                    self.clip(&text, font, area.width()),
                    font,
                );
                area
            }
            Node::Box | Node::Record => {
                let lines =
                    if node == Node::Record { self.between(3..6) } else { self.between(1..3) };
                let area = around(width, (1.2 * lines as f32 + 0.8) * em);
                if filled {
                    drawing.fill(area, tint(self.style.accent, 0.85));
                }
                drawing.outline(area, Pen::THIN);
                if node == Node::Record {
                    drawing.level_rule(area.x0, area.x1, area.y0 + 1.5 * em, Pen::THIN);
                }
                for line in 0..lines {
                    let alignment = if node == Node::Record && line > 0 {
                        Alignment::Ragged
                    } else {
                        Alignment::Centered
                    };
                    let text = self.label(1..3);
                    let text = self.set_text(
                        None,
                        None,
                        &self.clip(&text, font, width - em),
                        Setting::new(font, width - em, alignment),
                    );
                    drawing.place(
                        area.x0 + 0.5 * em,
                        area.y0 + em * (0.35 + 1.25 * line as f32),
                        text,
                    );
                }
                area
            }
        }
    }
}

fn arrow([x0, y0]: [f32; 2], [x1, y1]: [f32; 2], drawing: &mut Drawing) {
    if (x0 - x1).abs() < 0.1 || (y0 - y1).abs() < 0.1 {
        drawing.rule(Rect::new(x0.min(x1), y0.min(y1), x0.max(x1), y0.max(y1)), Pen::THIN);
    } else {
        drawing.polyline(vec![[x0, y0], [x1, y1]], Pen::THIN);
    }
    let length = (x1 - x0).hypot(y1 - y0).max(1.0);
    let (dx, dy) = (3.5 * (x1 - x0) / length, 3.5 * (y1 - y0) / length);
    drawing.polygon(
        vec![
            [x1, y1],
            [x1 - dx - 0.4 * dy, y1 - dy + 0.4 * dx],
            [x1 - dx + 0.4 * dy, y1 - dy - 0.4 * dx],
        ],
        Pen::THIN.color,
    );
}
