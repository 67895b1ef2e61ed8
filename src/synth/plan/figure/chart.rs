//! A chart's layout: its title, its legend, and the room left for its plot.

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
    Above,
    Below,
}

/// What the panels of one figure share.
pub(super) struct ChartStyle {
    pub kind: PlotKind,
    pub series: Vec<String>,
    legend: Legend,
    titled: bool,
    pub axis_titles: bool,
    pub level_lines: bool,
    pub upright_lines: bool,
    pub boxed: bool,
    pub second_axis: bool,
    pub shaded: bool,
    /// A heading and the unit stand over each panel, between rules.
    headed: bool,
}

impl Planner<'_> {
    pub(super) fn chart_style(&mut self, several: bool) -> ChartStyle {
        use PlotKind::*;
        let kind =
            self.pick(&[Lines, Lines, Lines, Bars, Bars, StackedBars, LevelBars, Scatter, Pie]);
        let most_series = match kind {
            LevelBars if self.chance(0.6) => 1,
            Bars | LevelBars => 4,
            _ => 7,
        };
        let level_lines = self.chance(0.55);
        ChartStyle {
            kind,
            series: match self.between(1..=most_series) {
                count if self.chance(0.15) => {
                    (0..count).map(|year| (2005 + year).to_string()).collect()
                }
                count => (0..count).map(|_| self.label(1..5)).collect(),
            },
            legend: self.pick(&[
                Legend::None,
                Legend::Inside,
                Legend::Right,
                Legend::Above,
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
            headed: self.chance(0.2),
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
        if style.headed && height > 16.0 * em {
            self.chart_heading(area, font, &mut drawing);
            area.y0 += 4.0 * em;
        } else if style.titled && roomy {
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
        if matches!(style.legend, Legend::Above | Legend::Below) && roomy {
            let across = self.between(1..5usize).min((width / (7.0 * em)) as usize).max(1);
            let breadth = (across as f32 * em * self.between(7.0..22.0)).min(0.9 * width);
            let key = self.legend(style, breadth, across, font);
            let room = key.height + 0.6 * em;
            if area.height() > room + 6.0 * em && style.legend == Legend::Above {
                legend = Some((0.05 * width, area.y0, key));
                area.y0 += room;
            } else if area.height() > room + 6.0 * em {
                area.y1 -= room;
                legend = Some(((width - breadth) / 2.0, area.y1 + 0.6 * em, key));
            }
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
            && plot.area.height() > 10.5 * em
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

    fn chart_heading(&mut self, area: Rect, font: Font, drawing: &mut Drawing) {
        let (em, bold) = (font.size, self.style.display.font(font.size, true, false));
        let title = format!("Chart {} {}", self.between(1..40), self.label(2..7));
        let unit = format!("({})", self.label(1..6).to_ascii_lowercase());
        let band = Rect { y0: area.y0 - 0.5 * em, y1: area.y0 + 1.3 * em, ..area };
        drawing.fill(band, tint(self.style.accent, 0.75));
        for (text, font, down) in [(title, bold, 0.8), (unit, font, 2.6)] {
            let text = self.clip(&text, font, area.width() - em);
            drawing.text(area.x0 + 0.3 * em, area.y0 + down * em, Anchor::Left, text, font);
        }
        drawing.level_rule(area.x0, area.x1, area.y0 + 3.3 * em, Pen::THIN);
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
}
