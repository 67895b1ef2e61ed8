//! A chart's axes, ticks and grid lines.

use super::super::drawing::{Anchor, Drawing, Pen, tint};
use super::super::planner::Planner;
use super::chart::ChartStyle;
use super::series::{Plot, PlotKind};
use crate::page::Rect;
use crate::synth::fonts::Font;

impl Planner<'_> {
    /// Draws the axes in `area`, and gives the plot that they enclose.
    pub(super) fn axes(
        &mut self,
        style: &ChartStyle,
        mut area: Rect,
        font: Font,
        drawing: &mut Drawing,
    ) -> Plot {
        let em = font.size;
        let level = style.kind == PlotKind::LevelBars;
        if style.axis_titles && area.height() > 9.0 * em {
            let (upright, flat) = (self.label(1..4), self.label(1..4));
            let upright = self.clip(&upright, font, area.height() - 3.0 * em);
            drawing.text(
                area.x0 + 0.8 * em,
                area.center_y() - em + self.fonts.width(&upright, font) / 2.0,
                Anchor::Up,
                upright,
                font,
            );
            drawing.text(
                area.center_x(),
                area.y1 - 0.25 * em,
                Anchor::Center,
                self.clip(&flat, font, area.width()),
                font,
            );
            (area.x0, area.y1) = (area.x0 + 1.4 * em, area.y1 - 1.4 * em);
        }
        let steps = self.between(3..11usize).min((area.height() / (1.7 * em)) as usize).max(1);
        let mut left = if level { self.categories(steps + 2, true) } else { self.scale(steps) };
        left.iter_mut().for_each(|text| *text = self.clip(text, font, 0.35 * area.width()));
        let widest = |planner: &Self, texts: &[String]| {
            texts.iter().map(|text| planner.fonts.width(text, font)).fold(em, f32::max)
        };
        area.x0 += widest(self, &left) + 0.6 * em;
        if style.second_axis && !level {
            area.x1 -= widest(self, &left);
        }
        let banded = matches!(style.kind, PlotKind::Bars | PlotKind::StackedBars);
        let (count, named) = (self.between(3..16usize), self.chance(0.4));
        let mut below = if banded || !level && self.chance(0.5) {
            self.categories(count, named && banded)
        } else {
            self.scale(count)
        };
        let turned =
            banded && named && area.height() > widest(self, &below) + 8.0 * em && self.chance(0.5);
        below.truncate(
            ((area.width() / if turned { 1.4 * em } else { widest(self, &below) + 0.5 * em })
                as usize)
                .max(1),
        );
        area.y1 -= if turned { widest(self, &below) + 0.6 * em } else { 1.6 * em };
        area.y1 = area.y1.max(area.y0 + em);

        if style.shaded {
            drawing.fill(area, tint(self.style.accent, 0.88));
        }
        let faint = Pen { width: 0.3, color: [self.pick(&[0, 120, 180]); 3] };
        let along = |index: usize, count: usize, banded: bool| {
            if banded {
                (index as f32 + 0.5) / count as f32
            } else {
                index as f32 / (count - 1).max(1) as f32
            }
        };
        left.truncate(((area.height() / (1.1 * em)) as usize).max(1));
        for (index, text) in left.iter().enumerate() {
            let y = area.y1 - area.height() * along(index, left.len(), level);
            drawing.level_rule(
                area.x0 - 0.25 * em,
                if style.level_lines && !level { area.x1 } else { area.x0 },
                y,
                faint,
            );
            drawing.text(area.x0 - 0.5 * em, y + 0.35 * em, Anchor::Right, text, font);
            if style.second_axis && !level {
                drawing.text(area.x1 + 0.5 * em, y + 0.35 * em, Anchor::Left, text, font);
            }
        }
        for (index, text) in below.iter().enumerate() {
            let x = area.x0 + area.width() * along(index, below.len(), banded);
            drawing.upright_rule(
                x,
                if style.upright_lines { area.y0 } else { area.y1 },
                area.y1 + 0.25 * em,
                faint,
            );
            let length = self.fonts.width(text, font);
            if turned {
                drawing.text(x + 0.3 * em, area.y1 + 0.5 * em + length, Anchor::Up, text, font);
            } else if x + length / 2.0 < drawing.width && x > length / 2.0 {
                drawing.text(x, area.y1 + 1.3 * em, Anchor::Center, text, font);
            }
        }
        if style.boxed {
            drawing.outline(area, Pen::THIN);
        } else {
            drawing.level_rule(area.x0, area.x1, area.y1, Pen::THIN);
            drawing.upright_rule(area.x0, area.y0, area.y1, Pen::THIN);
        }
        Plot {
            kind: style.kind,
            area,
            points: if level { left.len() } else { below.len() },
            series: style.series.len(),
            font,
        }
    }

    fn scale(&mut self, steps: usize) -> Vec<String> {
        let (step, decimals) = self.pick(&[
            (1.0, 0),
            (2.0, 0),
            (5.0, 0),
            (10.0, 0),
            (20.0, 0),
            (100.0, 0),
            (5000.0, 0),
            (0.1, 1),
            (0.5, 1),
            (0.05, 2),
        ]);
        let (start, unit) =
            (self.pick(&[0.0, 0.0, 0.0, -2.0, 3.0]), self.pick(&["", "", "", "", "%"]));
        (0..=steps)
            .map(|index| format!("{:.decimals$}{unit}", (start + index as f32) * step))
            .collect()
    }

    fn categories(&mut self, count: usize, named: bool) -> Vec<String> {
        let (year, places) = (self.between(1980..2015), self.chance(0.5));
        let name = |index| match () {
            _ if !named => format!("{}", year + index),
            _ if places => self.corpus.place(&mut self.rng),
            _ => self.label(1..3),
        };
        (0..count).map(name).collect()
    }
}
