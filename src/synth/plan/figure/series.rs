//! The data of a chart: lines, bars, points or slices.

use super::super::drawing::{Anchor, Drawing, Pen, arc};
use super::super::planner::Planner;
use crate::page::Rect;
use crate::synth::fonts::Font;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PlotKind {
    Lines,
    Bars,
    StackedBars,
    LevelBars,
    Scatter,
    Pie,
}

pub(super) struct Plot {
    pub kind: PlotKind,
    pub area: Rect,
    pub points: usize,
    pub series: usize,
    pub font: Font,
}

impl Planner<'_> {
    pub(super) fn plot(&mut self, plot: &Plot, drawing: &mut Drawing) {
        match plot.kind {
            PlotKind::Lines | PlotKind::Scatter => self.plot_points(plot, drawing),
            PlotKind::Pie => self.plot_pie(plot, drawing),
            _ => self.plot_bars(plot, drawing),
        }
    }

    fn plot_points(&mut self, plot: &Plot, drawing: &mut Drawing) {
        let (area, count) = (plot.area, self.between(6..18));
        for series in 0..plot.series {
            let (mut level, trend) = (self.between(0.1..0.9f32), self.between(-0.04..0.05));
            let point = |index: usize| {
                level = (level + trend + self.between(-0.07..0.07)).clamp(0.04, 0.96);
                let along = if plot.kind == PlotKind::Scatter {
                    self.between(0.04..0.96)
                } else {
                    index as f32 / (count - 1) as f32
                };
                [area.x0 + area.width() * along, area.y1 - area.height() * level]
            };
            let points: Vec<[f32; 2]> = (0..count).map(point).collect();
            let color = self.series_color(series);
            if plot.kind == PlotKind::Scatter {
                points
                    .into_iter()
                    .for_each(|center| drawing.polygon(arc(center, 1.6, 0.0, 1.0), color));
            } else {
                drawing.polyline(points, Pen { width: 0.9, color });
            }
        }
    }

    fn plot_bars(&mut self, plot: &Plot, drawing: &mut Drawing) {
        let (area, em, level) = (plot.area, plot.font.size, plot.kind == PlotKind::LevelBars);
        let stacked = plot.kind == PlotKind::StackedBars || level && plot.series > 1;
        let (breadth, reach) =
            if level { (area.height(), area.width()) } else { (area.width(), area.height()) };
        let band = breadth / plot.points as f32;
        let series = plot.series;
        let thickness = band * self.between(0.5..0.85) / if stacked { 1.0 } else { series as f32 };
        let labelled =
            thickness > if level { 0.9 } else { 1.6 } * em && reach > 7.0 * em && self.chance(0.6);
        let outlined = self.chance(0.4);
        for point in 0..plot.points {
            let (mut start, mut base) = (
                band * (point as f32 + 0.5)
                    - thickness * if stacked { 0.5 } else { series as f32 / 2.0 },
                0.0,
            );
            for index in 0..series {
                let length = reach
                    * self.between(0.15..0.75)
                    * if stacked { 1.3 / series as f32 } else { 1.0 };
                let bar = if level {
                    Rect::new(
                        area.x0 + base,
                        area.y0 + start,
                        area.x0 + base + length,
                        area.y0 + start + thickness,
                    )
                } else {
                    Rect::new(
                        area.x0 + start,
                        area.y1 - base - length,
                        area.x0 + start + thickness,
                        area.y1 - base,
                    )
                };
                let color = self.series_color(index);
                drawing.fill(
                    bar,
                    if stacked && labelled {
                        super::super::drawing::tint(color, 0.55)
                    } else {
                        color
                    },
                );
                if outlined {
                    drawing.outline(bar, Pen::THIN);
                }
                let (x, baseline) = match () {
                    _ if stacked => (bar.center_x(), bar.center_y() + 0.35 * em),
                    _ if level => (bar.x1 + em, bar.center_y() + 0.35 * em),
                    _ => (bar.center_x(), bar.y0 - 0.35 * em),
                };
                if labelled && (!stacked || length > 1.6 * em) {
                    drawing.text(
                        x,
                        baseline,
                        Anchor::Center,
                        format!("{:.0}", 99.0 * length / reach),
                        plot.font,
                    );
                }
                if stacked { base += length } else { start += thickness }
            }
        }
    }

    fn plot_pie(&mut self, plot: &Plot, drawing: &mut Drawing) {
        let (area, em) = (plot.area, plot.font.size);
        let (center, radius) = (
            [area.center_x(), area.center_y()],
            (area.height() / 2.0 - 1.5 * em).min(0.25 * area.width()).max(em),
        );
        let shares: Vec<f32> = (0..plot.points).map(|_| self.between(1.0..3.0)).collect();
        let (total, mut from) = (shares.iter().sum::<f32>(), 0.0);
        for (index, share) in shares.into_iter().map(|share| share / total).enumerate() {
            drawing.polygon(
                [vec![center], arc(center, radius, from, from + share)].concat(),
                self.series_color(index),
            );
            let [x, y] = arc(center, radius + 0.8 * em, from + share / 2.0, 1.0)[0];
            let (anchor, room) = if x > center[0] {
                (Anchor::Left, area.x1 - x)
            } else {
                (Anchor::Right, x - area.x0)
            };
            let text = format!("{:.0}% {}", 100.0 * share, self.label(1..3));
            drawing.text(x, y + 0.35 * em, anchor, self.clip(&text, plot.font, room), plot.font);
            from += share;
        }
    }
}
