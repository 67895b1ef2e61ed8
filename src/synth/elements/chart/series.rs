//! The data of a chart: lines, bars, points or slices. Lengths are in ems.

use super::panel::{LINE_WIDTH, PanelLayout};
use super::spec::ChartKind;
use crate::page::Rect;
use crate::synth::drawing::{ASCENT, Anchor, Drawing, Pen, arc, circle, tint};

/// The radius of a scattered point, in points.
const MARKER: f32 = 1.6;
/// The room that a value of two digits needs, across and down, and the least plot that has values.
const VALUE: [f32; 2] = [1.6, 0.9];
const MIN_LABELLED_PLOT: f32 = 7.0;
/// A stack is this much longer than a single bar, which still keeps the longest within the plot.
const STACK_LENGTH: f32 = 1.3;
/// Bars with values on them are lightened by this share.
const LABELLED_TINT: f32 = 0.55;
/// The room over and under a pie for its labels, and the largest radius as a share of the width.
const PIE_MARGIN: f32 = 1.5;
const PIE_RADIUS: f32 = 0.25;

impl PanelLayout<'_> {
    pub(super) fn points(&self, area: Rect, drawing: &mut Drawing) {
        for (index, series) in self.panel.data.iter().enumerate() {
            let color = self.setter.theme.series_color(index);
            let points = series
                .iter()
                .map(|[x, y]| [area.x0 + area.width() * x, area.y1 - area.height() * y]);
            if self.chart.style.kind == ChartKind::Lines {
                drawing.polyline(points.collect(), Pen { width: LINE_WIDTH, color });
                continue;
            }
            for center in points {
                drawing.polygon(circle(center, MARKER), color);
            }
        }
    }

    /// What a bar stands for that is this share of the scale, which has `labels`.
    fn value(&self, share: f32, labels: usize, is_stacked: bool) -> String {
        let scale =
            &self.panel.ticks[usize::from(self.chart.style.kind == ChartKind::HorizontalBars)];
        let [first, last] = [0, labels.max(1) - 1].map(|it| scale[it].trim_end_matches('%'));
        let decimals = last.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        let [low, high] = [first, last].map(|label| label.parse().unwrap_or(0.0f32));
        format!("{:.decimals$}", share * (high - low) + if is_stacked { 0.0 } else { low })
    }

    /// `area` takes the share `scale` of the height that the axes enclose. `counts` are those of
    /// the categories and of the scale's labels.
    pub(super) fn bars(&self, area: Rect, counts: [usize; 2], scale: f32, drawing: &mut Drawing) {
        let [categories, labels] = counts;
        let (style, data, em) = (&self.chart.style, &self.panel.data, self.font.size);
        let is_horizontal = style.kind == ChartKind::HorizontalBars;
        let is_stacked = style.kind == ChartKind::StackedBars || is_horizontal && data.len() > 1;
        let breadth = if is_horizontal { area.height() } else { area.width() };
        let reach = if is_horizontal { area.width() } else { area.height() };
        let (band, series) = (breadth / categories as f32, data.len() as f32);
        let abreast = if is_stacked { 1.0 } else { series };
        let thickness = band * style.bar_width / abreast;
        let labelled = style.bar_labels
            && thickness > VALUE[usize::from(is_horizontal)] * em
            && reach > MIN_LABELLED_PLOT * em;
        for category in 0..categories {
            let mut start = band * (category as f32 + (1.0 - style.bar_width) / 2.0);
            let mut base = 0.0;
            for (index, values) in data.iter().enumerate() {
                let share =
                    values[category][1] * if is_stacked { STACK_LENGTH / series } else { 1.0 };
                let length = share * reach;
                let bar = if is_horizontal {
                    Rect::new(0.0, 0.0, length, thickness).shifted(area.x0 + base, area.y0 + start)
                } else {
                    Rect::new(0.0, -length, thickness, 0.0).shifted(area.x0 + start, area.y1 - base)
                };
                let color = self.setter.theme.series_color(index);
                let color = if is_stacked && labelled { tint(color, LABELLED_TINT) } else { color };
                drawing.fill(bar, color);
                if style.bar_outlines {
                    drawing.outline(bar, Pen::THIN);
                }
                let (x, y) = match (is_stacked, is_horizontal) {
                    (true, _) => (bar.center_x(), bar.center_y()),
                    (false, true) => (bar.x1 + em, bar.center_y()),
                    (false, false) => (bar.center_x(), bar.y0 - ASCENT * em),
                };
                let value = self.value(share * scale, labels, is_stacked);
                let width = self.setter.width(&value, self.font);
                let room = if is_horizontal { length } else { band / abreast };
                if labelled
                    && (!is_stacked || length > VALUE[0] * em)
                    && (width < room || is_horizontal && !is_stacked)
                {
                    let x = if is_horizontal && !is_stacked { x + (width - em) / 2.0 } else { x };
                    drawing.label(x, y, Anchor::Center, value, self.font);
                }
                if is_stacked { base += length } else { start += thickness }
            }
        }
    }

    pub(super) fn pie(&self, area: Rect, drawing: &mut Drawing) {
        let (em, center) = (self.font.size, [area.center_x(), area.center_y()]);
        let radius = (area.height() / 2.0 - PIE_MARGIN * em).min(PIE_RADIUS * area.width()).max(em);
        let sizes = || self.panel.data[0].iter().map(|[_, size]| size);
        let (total, mut from) = (sizes().sum::<f32>(), 0.0);
        for (index, (size, name)) in sizes().zip(&self.panel.ticks[1]).enumerate() {
            let share = size / total;
            let slice = [vec![center], arc(center, radius, from, from + share)].concat();
            drawing.polygon(slice, self.setter.theme.series_color(index));
            let [x, y] = arc(center, radius + ASCENT * em, from + share / 2.0, 1.0)[0];
            let (anchor, room) = if x > center[0] {
                (Anchor::Left, area.x1 - x)
            } else {
                (Anchor::Right, x - area.x0)
            };
            let label = self.clip(&format!("{:.0}% {name}", 100.0 * share), room);
            drawing.label(x, y, anchor, label, self.font);
            from += share;
        }
    }
}
