//! A comparison as one SVG of small plots: cumulative curves for numbers, bars for choices.

use std::collections::{BTreeMap, BTreeSet};

use plotters::coord::Shift;
use plotters::prelude::*;

use super::compare::{Comparison, Distribution, Parameter};
use crate::error::{Error, Result};

const COLORS: [RGBColor; 2] = [RGBColor(31, 102, 208), RGBColor(234, 122, 12)];
const ACROSS: usize = 5;
const PANEL: (u32, u32) = (290, 200);
const LEGEND_HEIGHT: u32 = 50;
/// The most choices that fit in a panel.
const MOST_BARS: usize = 13;

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn = std::result::Result<(), DrawingAreaErrorKind<std::io::Error>>;

impl Comparison {
    /// `names` are those of the two datasets.
    pub(crate) fn to_svg(&self, names: [&str; 2]) -> Result<String> {
        let mut svg = String::new();
        self.draw(&mut svg, names).map_err(Error::new)?;
        Ok(svg)
    }

    fn draw(&self, svg: &mut String, names: [&str; 2]) -> Drawn {
        let down = self.parameters.len().div_ceil(ACROSS).max(1);
        let size = (PANEL.0 * ACROSS as u32, PANEL.1 * down as u32 + LEGEND_HEIGHT);
        let sheet = SVGBackend::with_string(svg, size).into_drawing_area();
        sheet.fill(&WHITE)?;
        for (index, (letter, name)) in ["A", "B"].into_iter().zip(names).enumerate() {
            let style = ("sans-serif", 18).into_font().color(&COLORS[index]);
            sheet.draw_text(&format!("{letter}: {name}"), &style, (14, 8 + 20 * index as i32))?;
        }
        let panels = sheet.margin(LEGEND_HEIGHT, 0, 0, 0).split_evenly((down, ACROSS));
        for (parameter, panel) in self.parameters.iter().zip(panels) {
            draw_panel(&panel.margin(8, 8, 10, 14), parameter)?;
        }
        sheet.present()
    }
}

fn draw_panel(panel: &Area, parameter: &Parameter) -> Drawn {
    let title = format!("{}  {:.2} {}", parameter.name, parameter.distance, parameter.stars());
    let panel = panel.titled(&title, ("sans-serif", 16))?;
    match (&parameter.a, &parameter.b) {
        (Distribution::Numbers { sorted: a, .. }, Distribution::Numbers { sorted: b, .. }) => {
            draw_curves(&panel, [a, b])
        }
        (Distribution::Choices { shares: a, .. }, Distribution::Choices { shares: b, .. }) => {
            draw_bars(&panel, [a, b])
        }
        _ => Ok(()),
    }
}

fn draw_curves(panel: &Area, samples: [&[f32]; 2]) -> Drawn {
    let least = samples[0][0].min(samples[1][0]);
    let [a, b] = samples.map(|sorted| sorted[sorted.len() * 98 / 100]);
    let most = a.max(b).max(least + 0.1);
    let mut chart = ChartBuilder::on(panel)
        .x_label_area_size(20)
        .y_label_area_size(30)
        .build_cartesian_2d(least..most, 0f32..1.0)?;
    chart.configure_mesh().disable_mesh().x_labels(6).y_labels(3).draw()?;
    for (sorted, color) in samples.into_iter().zip(COLORS) {
        let mut below = 0.0;
        let steps =
            sorted.chunk_by(PartialEq::eq).take_while(|step| step[0] <= most).flat_map(|step| {
                let from = below;
                below += step.len() as f32 / sorted.len() as f32;
                [(step[0], from), (step[0], below)]
            });
        chart.draw_series(LineSeries::new(steps, color.stroke_width(2)))?;
    }
    Ok(())
}

fn draw_bars(panel: &Area, shares: [&BTreeMap<String, f32>; 2]) -> Drawn {
    const LABEL_WIDTH: i32 = 92;
    let share = |side: usize, choice: &String| shares[side].get(choice).copied().unwrap_or(0.0);
    let mut choices =
        Vec::from_iter(BTreeSet::from_iter(shares.iter().flat_map(|side| side.keys())));
    choices.sort_by(|a, b| (share(0, b) + share(1, b)).total_cmp(&(share(0, a) + share(1, a))));
    choices.truncate(MOST_BARS);
    let (width, height) = panel.dim_in_pixel();
    let pitch = (height as i32 / choices.len() as i32).min(30);
    for (index, choice) in choices.into_iter().enumerate() {
        let (top, bar) = (index as i32 * pitch + 4, (pitch - 3) / 2);
        panel.draw_text(choice, &("sans-serif", 13).into(), (0, top + bar - 5))?;
        for (side, color) in COLORS.iter().enumerate() {
            let length = (share(side, choice) * (width as i32 - LABEL_WIDTH) as f32) as i32;
            let y = top + side as i32 * bar;
            let corners = [(LABEL_WIDTH, y), (LABEL_WIDTH + length, y + bar)];
            panel.draw(&Rectangle::new(corners, color.filled()))?;
        }
    }
    Ok(())
}
