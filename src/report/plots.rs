//! Charts of a tuning run, as inline SVG.

use std::ops::Range;

use plotters::prelude::*;

use super::canvas::Colour;
use super::overlay;
use crate::error::{Error, Result};
use crate::learn::Tuned;

/// Dots and a line, with one point picked out.
struct Chart<'a> {
    size: (u32, u32),
    x_label: &'a str,
    x_range: Range<f64>,
    dots: &'a [(f64, f64)],
    line: &'a [(f64, f64)],
    chosen: Option<(f64, f64)>,
}

/// Each trial's score, and the best so far.
pub(super) fn score_by_trial(history: &[f64]) -> Result<String> {
    let dots: Vec<(f64, f64)> = (1..).map(f64::from).zip(history.iter().copied()).collect();
    let mut line: Vec<(f64, f64)> = Vec::new();
    for &(trial, score) in &dots {
        match line.last().copied() {
            Some((_, best)) if score <= best => {}
            before => {
                line.extend([(trial, before.map_or(score, |(_, best)| best)), (trial, score)])
            }
        }
    }
    let chosen = line.last().copied();
    line.extend(chosen.map(|(_, best)| (dots.len() as f64, best)));
    let x_range = 0.0..dots.len() as f64 + 1.0;
    Chart { size: (960, 280), x_label: "trial", x_range, dots: &dots, line: &line, chosen }.draw()
}

/// The score along one parameter.
pub(super) fn sensitivity(tuned: &Tuned) -> Result<String> {
    let dots: Vec<(f64, f64)> = tuned.section.iter().map(|&(x, y)| (f64::from(x), y)).collect();
    let chosen = dots.iter().copied().find(|(value, _)| *value == f64::from(tuned.after));
    let x_range = padded(dots.iter().map(|dot| dot.0), tuned.parameter.step.into());
    let x_label = tuned.parameter.name;
    Chart { size: (310, 190), x_label, x_range, dots: &dots, line: &dots, chosen }.draw()
}

/// A range around `values` that is at least `least` long.
fn padded(values: impl Iterator<Item = f64> + Clone, least: f64) -> Range<f64> {
    let low = values.clone().reduce(f64::min).unwrap_or(0.0);
    let high = values.reduce(f64::max).unwrap_or(0.0);
    let margin = (0.06 * (high - low)).max((least - (high - low)) / 2.0);
    low - margin..high + margin
}

impl Chart<'_> {
    fn draw(self) -> Result<String> {
        let colour = |[red, green, blue]: Colour| RGBColor(red, green, blue);
        let (blue, red) = (colour(overlay::BLUE), colour(overlay::RED));
        let mut svg = String::new();
        {
            let area = SVGBackend::with_string(&mut svg, self.size).into_drawing_area();
            let y_range = padded(self.dots.iter().map(|dot| dot.1), 0.02);
            let mut chart = ChartBuilder::on(&area)
                .margin(10)
                .x_label_area_size(36)
                .y_label_area_size(48)
                .build_cartesian_2d(self.x_range, y_range)
                .map_err(Error::new)?;
            let short = |value: &f64| ((value * 1e4).round() / 1e4 + 0.0).to_string();
            chart
                .configure_mesh()
                .x_labels(self.size.0 as usize / 55)
                .y_labels(5)
                .x_label_formatter(&short)
                .y_label_formatter(&short)
                .max_light_lines(0)
                .bold_line_style(BLACK.mix(0.08))
                .label_style(("sans-serif", 14))
                .x_desc(self.x_label)
                .draw()
                .map_err(Error::new)?;
            let line = LineSeries::new(self.line.iter().copied(), blue.stroke_width(2));
            chart.draw_series(line).map_err(Error::new)?;
            let dots = self.dots.iter().map(|&dot| Circle::new(dot, 3, blue.mix(0.45).filled()));
            let chosen = self.chosen.map(|dot| Circle::new(dot, 5, red.filled()));
            chart.draw_series(dots.chain(chosen)).map_err(Error::new)?;
        }
        Ok(svg)
    }
}
