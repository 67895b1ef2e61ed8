//! A panel's layout: its title, its legend, and the room left for its plot. Lengths are in ems.

use super::{Chart, ChartKind, Legend, Panel};
use crate::page::Rect;
use crate::synth::drawing::{Anchor, Drawing, HALF_CAPITAL, Pen, Typesetter, fitting, tint};
use crate::synth::fonts::Font;

/// Left, top, right and bottom. The last label of the horizontal axis reaches into the right one.
const MARGINS: [f32; 4] = [0.5, 0.8, 1.5, 0.5];
/// The least height of a panel with a title or legend, of one with a heading, and of a plot.
const ROOMY: f32 = 12.0;
const HEADED: f32 = 16.0;
const MIN_PLOT: f32 = 6.0;
/// The height of a title, and of each of the two lines of a heading.
const TITLE: f32 = 1.6;
/// How far a heading's band lies from the accent colour towards white.
const BAND_TINT: f32 = 0.75;
/// The usual gap around labels.
pub(super) const GAP: f32 = 0.5;
/// A legend's rows, its narrowest column, and the length of a key.
const LEGEND_ROW: f32 = 1.25;
const LEGEND_COLUMN: f32 = 7.0;
const KEY: f32 = 1.4;
/// A legend of one column takes this share of the panel, up to this width.
const SIDE_LEGEND: (f32, f32) = (0.3, 12.0);
/// The least width of a panel with a legend on its right.
const WIDE: f32 = 26.0;
/// The thickness of a series' line, in points.
pub(super) const LINE_WIDTH: f32 = 0.9;

pub(super) struct PanelLayout<'a> {
    pub setter: &'a Typesetter<'a>,
    pub chart: &'a Chart,
    pub panel: &'a Panel,
    pub font: Font,
}

impl PanelLayout<'_> {
    /// `number` counts the panels from 0, if they have titles.
    pub(super) fn draw(&self, width: f32, height: f32, number: Option<usize>) -> Drawing {
        let (style, em) = (&self.chart.style, self.font.size);
        let mut drawing = Drawing::new(width, height);
        let [left, top, right, bottom] = MARGINS.map(|margin| margin * em);
        let mut area = Rect::new(left, top, width - right, height - bottom);
        let is_roomy = height > ROOMY * em;
        if style.headed && height > HEADED * em {
            self.heading(&mut area, &mut drawing);
        } else if let Some(number) = number.filter(|_| is_roomy) {
            self.title(number, &mut area, &mut drawing);
        }
        let side_width = (SIDE_LEGEND.0 * width).min(SIDE_LEGEND.1 * em);
        // A pie's slices carry their own names.
        let place = (style.kind != ChartKind::Pie).then_some(style.legend);
        let mut legend = None;
        if matches!(place, Some(Legend::Above | Legend::Below)) && is_roomy {
            legend = self.wide_legend(&mut area);
        } else if place == Some(Legend::Right) && is_roomy && width > WIDE * em {
            let key = self.legend(side_width, 1);
            area.x1 -= side_width;
            legend = Some((area.x1 + em, (height - key.height) / 2.0, key));
        }
        let (plot, categories) = match style.kind {
            ChartKind::Pie => (area, self.panel.ticks[1].len()),
            _ => self.axes(area, &mut drawing),
        };
        self.plot(plot, categories, &mut drawing);
        if place == Some(Legend::Inside) && side_width > LEGEND_COLUMN * em {
            let key = self.legend(side_width, 1);
            let fits = plot.height() > key.height + em && plot.width() > key.width + 2.0 * em;
            legend = fits.then_some((plot.x1 - side_width - em, plot.y0 + GAP * em, key));
        }
        if let Some((x, y, key)) = legend {
            drawing.place(x, y, key);
        }
        drawing
    }

    pub(super) fn clip(&self, text: &str, width: f32) -> String {
        self.setter.clip(text, self.font, width)
    }

    /// Under a plot with axis titles, as a paper's sub-figures have it, and otherwise over it.
    fn title(&self, number: usize, area: &mut Rect, drawing: &mut Drawing) {
        let (height, letter) = (TITLE * self.font.size, char::from(b'a' + number as u8));
        let y = if self.chart.style.axis_titles {
            area.y1 -= height;
            area.y1 + height / 2.0
        } else {
            area.y0 += height;
            area.y0 - height / 2.0
        };
        let title = self.clip(&format!("({letter}) {}", self.panel.title), area.width());
        drawing.label(area.center_x(), y, Anchor::Center, title, self.font);
    }

    fn heading(&self, area: &mut Rect, drawing: &mut Drawing) {
        let (theme, em) = (self.setter.theme, self.font.size);
        let (bold, line) = (theme.display.font(em, true, false), TITLE * em);
        drawing.fill(Rect { y1: area.y0 + line, ..*area }, tint(theme.accent(), BAND_TINT));
        let title = format!("Chart {} {}", self.chart.caption.number, self.panel.title);
        for (text, font) in [(title, bold), (format!("({})", self.panel.unit), self.font)] {
            let text = self.setter.clip(&text, font, area.width() - em);
            drawing.label(area.x0 + GAP * em, area.y0 + line / 2.0, Anchor::Left, text, font);
            area.y0 += line;
        }
        drawing.horizontal_rule(area.x0, area.x1, area.y0, Pen::THIN);
        area.y0 += em;
    }

    /// A legend above or below `area`, which shrinks for it, with its place.
    fn wide_legend(&self, area: &mut Rect) -> Option<(f32, f32, Drawing)> {
        let (style, em) = (&self.chart.style, self.font.size);
        let columns = fitting(style.legend_columns, area.width(), LEGEND_COLUMN * em);
        let key =
            self.legend((columns as f32 * style.legend_pitch * em).min(area.width()), columns);
        let room = key.height + GAP * em;
        if area.height() < room + MIN_PLOT * em {
            None
        } else if style.legend == Legend::Above {
            area.y0 += room;
            Some((area.x0, area.y0 - room, key))
        } else {
            area.y1 -= room;
            Some((area.center_x() - key.width / 2.0, area.y1 + GAP * em, key))
        }
    }

    fn legend(&self, width: f32, columns: usize) -> Drawing {
        let (chart, em) = (self.chart, self.font.size);
        let rows = chart.series.len().div_ceil(columns);
        let mut drawing = Drawing::new(width, em * (GAP + LEGEND_ROW * rows as f32));
        if chart.style.boxed {
            drawing.outline(drawing.bounds(), Pen::THIN);
        }
        let pitch = width / columns as f32;
        for (index, name) in chart.series.iter().enumerate() {
            let x = GAP * em + (index % columns) as f32 * pitch;
            let y = em * ((GAP + LEGEND_ROW) / 2.0 + LEGEND_ROW * (index / columns) as f32);
            let (color, end) = (self.setter.theme.series_color(index), x + KEY * em);
            if chart.style.kind == ChartKind::Lines {
                drawing.horizontal_rule(x, end, y, Pen { width: LINE_WIDTH, color });
            } else {
                let half = HALF_CAPITAL * em;
                drawing.fill(Rect::new(end - 2.0 * half, y - half, end, y + half), color);
            }
            let name = self.clip(name, pitch - (KEY + 3.0 * GAP) * em);
            drawing.label(end + GAP * em, y, Anchor::Left, name, self.font);
        }
        drawing
    }
}
