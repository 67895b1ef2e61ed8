//! A map or technical drawing: shapes and straight lines, with labels strewn among them.

use super::super::drawing::{Anchor, Drawing, Pen, arc};
use super::super::planner::Planner;
use crate::page::Rect;
use crate::synth::fonts::Font;

impl Planner<'_> {
    pub(super) fn sketch(&mut self, width: f32, height: f32, font: Font) -> Drawing {
        let em = font.size;
        let across = ((width / (em * self.between(5.0..14.0))) as usize).max(1);
        let down = ((height / (em * self.between(1.8..5.0))) as usize).max(1);
        let first = Rect::new(0.0, 0.0, width / across as f32, height / down as f32);
        let (labelled, drawn) = (self.between(0.2..0.7), self.between(0.0..0.8));
        let (numeric, strewn) = (self.between(0.0..1.0), self.chance(0.7));
        let mut drawing = Drawing::new(width, height);
        for slot in 0..across * down {
            let (column, row) = ((slot % across) as f32, (slot / across) as f32);
            let area = first.shifted(column * first.x1, row * first.y1);
            if self.chance(labelled) {
                let text = if self.chance(numeric) {
                    format!("{}{}", self.between(1..500), self.pick(&["", "", " m", "°"]))
                } else {
                    self.label(1..4)
                };
                let text = self.clip(&text, font, area.width() - em);
                let spare = area.width() - self.fonts.width(&text, font);
                let x = area.x0 + spare * self.between(0.1..0.9);
                let drop = if strewn { self.between(0.0..1.0) } else { 0.5 };
                let baseline = area.y0 + em + (area.height() - 1.4 * em) * drop;
                drawing.text(x, baseline, Anchor::Left, text, font);
            } else if self.chance(drawn) {
                self.sketch_shape(area, &mut drawing);
            }
        }
        // The figure has ink even if no slot was chosen.
        drawing.polyline(vec![[0.0, height - 1.0], [0.3 * width, height - 0.5]], Pen::THIN);
        drawing
    }

    fn sketch_shape(&mut self, area: Rect, drawing: &mut Drawing) {
        let (x, y) = (area.center_x(), area.center_y());
        match self.between(0..5) {
            0 => drawing.level_rule(area.x0, area.x1, y, Pen::THIN),
            1 => drawing.upright_rule(x, area.y0, area.y1, Pen::THIN),
            2 => drawing.outline(area.grown(-0.15 * area.height().min(area.width())), Pen::THIN),
            3 => drawing.polyline(vec![[area.x0, area.y1], [x, y], [area.x1, y]], Pen::THIN),
            _ => {
                let radius = 0.4 * area.height().min(area.width());
                drawing.polygon(arc([x, y], radius, 0.0, 1.0), self.series_color(1))
            }
        }
    }
}
