//! Light type on a dark page. The page is laid out as on white, and then every colour is changed.

use super::{Frame, Item};
use crate::synth::drawing::{Color, Drawing, Run, Shape};

/// The page's colour is its accent at this brightness, which leaves room for darker and lighter fills.
const BRIGHTNESS: f32 = 0.35;

pub(super) fn darken(frames: &mut [Frame], accent: Color) {
    let paper = accent.map(|channel| (f32::from(channel) * BRIGHTNESS) as u8);
    for item in frames.iter_mut().flat_map(|frame| &mut frame.items) {
        match item {
            Item::Skip(_) => {}
            Item::Drawing(drawing) => darken_drawing(drawing, paper),
            Item::Flow { paragraphs, .. } => {
                for paragraph in paragraphs {
                    invert(&mut paragraph.color, paper);
                    invert_runs(&mut paragraph.runs, paper);
                }
            }
        }
    }
}

fn darken_drawing(drawing: &mut Drawing, paper: Color) {
    for placed in &mut drawing.shapes {
        match &mut placed.shape {
            Shape::Text { color, runs, .. } => {
                invert(color, paper);
                invert_runs(runs, paper);
            }
            Shape::Box { color, .. }
            | Shape::Leader { color, .. }
            | Shape::Path { color, .. }
            | Shape::Display { color, .. } => invert(color, paper),
            Shape::Sideways(inner) => darken_drawing(inner, paper),
            _ => {}
        }
    }
}

fn invert_runs(runs: &mut [Run], paper: Color) {
    runs.iter_mut().filter_map(|run| run.color.as_mut()).for_each(|color| invert(color, paper));
}

/// Black becomes white and white becomes `paper`. Hues stay, and so does most of every contrast.
fn invert(color: &mut Color, paper: Color) {
    let [red, green, blue] = color.map(f32::from);
    let shift = 255.0 - red.max(green).max(blue) - red.min(green).min(blue);
    for (channel, paper) in color.iter_mut().zip(paper.map(f32::from)) {
        *channel = (paper + (255.0 - paper) * (f32::from(*channel) + shift) / 255.0) as u8;
    }
}
