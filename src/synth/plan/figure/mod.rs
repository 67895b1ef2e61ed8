//! What is not a table but is often taken for one.

mod axes;
mod chart;
mod diagram;
mod formula;
mod listing;
mod series;
mod sidebar;
mod sketch;

use super::Alignment;
use super::drawing::{Drawing, Pen, Run};
use super::planner::{Planner, Setting};
use crate::page::{BlockKind, Rect};
use crate::synth::fonts::Font;

impl Planner<'_> {
    /// One chart or a grid of them, with a caption, at most `height` high.
    pub(super) fn chart_figure(&mut self, width: f32, height: f32) -> Drawing {
        self.figure(width, height, |planner, width, height, font| {
            let across = planner
                .pick(&[1, 1, 2, 2, 3usize])
                .min((width / (17.0 * font.size)) as usize)
                .max(1);
            let panel_width = width / across as f32;
            let panel_height =
                (panel_width * planner.between(0.5..0.9)).max(11.0 * font.size).min(height);
            let down = planner
                .pick(&[1, 1, 2, 3])
                .min((height / panel_height) as usize)
                .clamp(1, across + 1);
            let mut drawing = Drawing::new(width, 0.0);
            let style = planner.chart_style(across * down > 1);
            for panel in 0..across * down {
                let chart = planner.chart(&style, panel_width, panel_height, font, panel);
                drawing.place(
                    (panel % across) as f32 * panel_width,
                    (panel / across) as f32 * panel_height,
                    chart,
                );
            }
            drawing
        })
    }

    pub(super) fn diagram_figure(&mut self, width: f32, height: f32) -> Drawing {
        self.figure(width, height, |planner, width, height, font| {
            let height = height.min(width * planner.between(0.35..0.9)).max(6.0 * font.size);
            if planner.chance(0.25) {
                planner.sketch(width, height, font)
            } else {
                planner.diagram(width, height, font)
            }
        })
    }

    fn figure(
        &mut self,
        width: f32,
        height: f32,
        draw: impl Fn(&mut Self, f32, f32, Font) -> Drawing,
    ) -> Drawing {
        let size = self.style.size;
        let text = if self.chance(0.3) && height > 25.0 * size {
            self.sentences(8..25)
        } else {
            self.label(2..9)
        };
        let lead = Run::new(
            format!("{} {}. ", self.pick(&["Figure", "Fig.", "Chart"]), self.between(1..15)),
            self.style.display.font(size * 0.9, true, false),
        );
        let alignment = self.pick(&[Alignment::Centered, self.style.alignment]);
        let caption = self.set_text(
            Some(BlockKind::Caption),
            Some(lead),
            &text,
            Setting::new(self.style.display.regular(size * 0.9), width, alignment),
        );

        let family = self.pick(&[self.style.display, self.style.body]);
        let font = family.regular((size * self.between(0.55..0.9)).max(5.5));
        let inner = (width * self.between(0.6..1.3f32).min(1.0)).max(width.min(22.0 * font.size));
        let content =
            draw(self, inner, (height - caption.height - size).max(6.0 * font.size), font);
        let mut figure = Drawing::block(BlockKind::Figure, inner, content.height);
        if self.chance(0.25) {
            figure.outline(Rect::new(0.0, 0.0, inner, content.height), Pen::THIN);
        }
        figure.place(0.0, 0.0, content);

        let mut parts = [((width - inner) / 2.0, figure), (0.0, caption)];
        if self.chance(0.3) {
            parts.reverse();
        }
        let mut drawing = Drawing::new(width, 0.0);
        parts.into_iter().for_each(|(x, part)| drawing.stack(x, 0.7 * size, part));
        drawing
    }
}
