//! A chart's frame: title, axes, ticks, grid lines and legend.

use super::super::drawing::{Anchor, Drawing, Pen, tint};
use super::super::planner::Planner;
use super::series::{Plot, PlotKind};
use crate::page::Rect;
use crate::synth::fonts::Font;

#[derive(Clone, Copy, PartialEq)]
enum Legend {
    None,
    Inside,
    Right,
    Below,
}

/// What the panels of one figure share.
pub(super) struct ChartStyle {
    kind: PlotKind,
    series: Vec<String>,
    legend: Legend,
    titled: bool,
    axis_titles: bool,
    level_lines: bool,
    upright_lines: bool,
    boxed: bool,
    second_axis: bool,
    shaded: bool,
}

impl Planner<'_> {
    pub(super) fn chart_style(&mut self, several: bool) -> ChartStyle {
        use PlotKind::*;
        let level_lines = self.chance(0.55);
        ChartStyle {
            kind: self.pick(&[
                Lines,
                Lines,
                Lines,
                Bars,
                Bars,
                StackedBars,
                LevelBars,
                Scatter,
                Pie,
            ]),
            series: (0..self.between(1..6)).map(|_| self.label(1..4)).collect(),
            legend: self.pick(&[
                Legend::None,
                Legend::Inside,
                Legend::Right,
                Legend::Below,
                Legend::Below,
            ]),
            titled: self.chance(if several { 0.7 } else { 0.3 }),
            axis_titles: self.chance(0.6),
            level_lines,
            upright_lines: level_lines && self.chance(0.35),
            boxed: self.chance(0.5),
            second_axis: self.chance(0.18),
            shaded: self.chance(0.12),
        }
    }

    pub(super) fn chart(
        &mut self,
        style: &ChartStyle,
        width: f32,
        height: f32,
        font: Font,
        panel: usize,
    ) -> Drawing {
        let em = font.size;
        let mut drawing = Drawing::new(width, height);
        let mut area = Rect::new(0.5 * em, 0.8 * em, width - 1.5 * em, height - 0.5 * em);
        let roomy = height > 12.0 * em;
        if style.titled && roomy {
            let title = format!("({}) {}", char::from(b'a' + panel as u8), self.label(1..5));
            let baseline = if style.axis_titles {
                area.y1 -= 1.5 * em;
                height - 0.6 * em
            } else {
                area.y0 += 1.5 * em;
                1.3 * em
            };
            drawing.text(
                width / 2.0,
                baseline,
                Anchor::Center,
                self.clip(&title, font, width - em),
                font,
            );
        }
        let legend_width = (0.3 * width).min(12.0 * em);
        let mut legend = None;
        if style.legend == Legend::Below && roomy {
            let across = self.between(2..5usize).min((width / (7.0 * em)) as usize).max(1);
            let key = self.legend(style, 0.9 * width, across, font);
            area.y1 -= key.height + 0.3 * em;
            legend = Some((0.05 * width, area.y1 + 0.3 * em, key));
        } else if style.legend == Legend::Right && roomy && width > 26.0 * em {
            let key = self.legend(style, legend_width, 1, font);
            area.x1 -= legend_width;
            legend = Some((area.x1 + em, (height - key.height) / 2.0, key));
        }
        let plot = if style.kind == PlotKind::Pie {
            Plot { kind: style.kind, area, points: self.between(3..8), series: 1, font }
        } else {
            self.axes(style, area, font, &mut drawing)
        };
        self.plot(&plot, &mut drawing);
        if style.legend == Legend::Inside
            && plot.area.height() > 9.0 * em
            && plot.area.width() > legend_width + 2.0 * em
        {
            legend = Some((
                plot.area.x1 - legend_width - em,
                plot.area.y0 + 0.6 * em,
                self.legend(style, legend_width, 1, font),
            ));
        }
        if let Some((x, y, key)) = legend {
            drawing.place(x, y, key);
        }
        drawing
    }

    fn legend(&mut self, style: &ChartStyle, width: f32, across: usize, font: Font) -> Drawing {
        let em = font.size;
        let mut drawing =
            Drawing::new(width, em * (0.4 + 1.25 * style.series.len().div_ceil(across) as f32));
        if style.boxed {
            drawing.outline(Rect::new(0.0, 0.0, width, drawing.height), Pen::THIN);
        }
        let column = width / across as f32;
        for (index, name) in style.series.iter().enumerate() {
            let (x, baseline) = (
                0.4 * em + (index % across) as f32 * column,
                em * (1.1 + 1.25 * (index / across) as f32),
            );
            let color = self.series_color(index);
            if style.kind == PlotKind::Lines {
                drawing.level_rule(x, x + 1.4 * em, baseline - 0.3 * em, Pen { width: 0.9, color });
            } else {
                drawing.fill(
                    Rect::new(x + 0.6 * em, baseline - 0.7 * em, x + 1.3 * em, baseline),
                    color,
                );
            }
            drawing.text(
                x + 1.8 * em,
                baseline,
                Anchor::Left,
                self.clip(name, font, column - 2.5 * em),
                font,
            );
        }
        drawing
    }

    /// Draws the axes in `area`, and gives the plot that they enclose.
    fn axes(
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
