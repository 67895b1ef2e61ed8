//! The random choices that several effects make.

use std::f32::consts::TAU;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::planes::Color;
use super::vectors::heading;
use crate::page::{Point, Rect};

/// The two may be equal, or in either order.
pub(super) fn between(from: f32, to: f32, rng: &mut ChaCha8Rng) -> f32 {
    from + (to - from) * rng.random::<f32>()
}

pub(super) fn point_in(area: &Rect, rng: &mut ChaCha8Rng) -> Point {
    [between(area.x0, area.x1, rng), between(area.y0, area.y1, rng)]
}

pub(super) fn direction(rng: &mut ChaCha8Rng) -> Point {
    heading(between(0.0, TAU, rng))
}

/// A bright colour of any hue.
pub(super) fn hue(saturation: f32, rng: &mut ChaCha8Rng) -> Color {
    let angle = between(0.0, TAU, rng);
    let lacks = [0.0, 1.0, 2.0].map(|third| 0.5 + 0.5 * (angle + third * TAU / 3.0).cos());
    let least = lacks.into_iter().fold(1.0, f32::min);
    lacks.map(|lack| 1.0 - saturation * (lack - least))
}
