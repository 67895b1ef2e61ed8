//! What happens to the light between the sheet and the lens.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::chance::{between, direction, point_in};
use super::effects::Effects;
use super::field::{Field, soft_edge};
use super::filters::fade_to;
use super::planes::Step;
use super::vectors::along_and_across;
use crate::page::Rect;

/// For a picture of `size`.
pub(super) fn steps(size: [usize; 2], effects: &Effects, rng: &mut ChaCha8Rng) -> Vec<Step> {
    let steps = [
        effects.shadow.draw(rng).map(|depth| shadow(size, depth, rng)),
        effects.color_cast.draw(rng).map(|lack| color_cast(lack, rng)),
        effects.glare.draw(rng).map(|peak| glare(size, peak, rng)),
    ];
    steps.into_iter().flatten().collect()
}

/// A band with a rounded end, which comes in from beyond the picture. A narrow one is an arm or a
/// phone, and a wide one the photographer or a shelf.
fn shadow(size: [usize; 2], depth: f32, rng: &mut ChaCha8Rng) -> Step {
    let side = Rect::of_pixels(size).area().sqrt();
    let (tip, way) = (point_in(&Rect::of_pixels(size), rng), direction(rng));
    let half_width = side * between(0.3, 0.9, rng).powi(2);
    let rounding = half_width * between(0.2, 1.0, rng);
    // A lamp gives a sharp edge, and a window a soft one.
    let softness = side * between(0.08, 0.35, rng).powi(2);
    let light = Field::new(size, |place| {
        let [along, across] = along_and_across(place, tip, way);
        let [ahead, aside] = [along + rounding, across.abs() - half_width + rounding];
        let corner = (ahead.max(0.0).powi(2) + aside.max(0.0).powi(2)).sqrt();
        let outside = corner + ahead.max(aside).min(0.0) - rounding;
        1.0 - depth * soft_edge(-outside, softness)
    });
    Box::new(move |plane, channel| light.dim(plane, channel))
}

fn glare(size: [usize; 2], peak: f32, rng: &mut ChaCha8Rng) -> Step {
    let side = Rect::of_pixels(size).area().sqrt();
    let (center, way) = (point_in(&Rect::of_pixels(size), rng), direction(rng));
    let [length, width] = [between(0.15, 0.5, rng), between(0.08, 0.25, rng)].map(|it| it * side);
    let contrast = Field::new(size, |place| {
        let [along, across] = along_and_across(place, center, way);
        let distance = (along / length).powi(2) + (across / width).powi(2);
        1.0 - peak / (1.0 + distance).powi(2)
    });
    Box::new(move |plane, channel| contrast.bleach(plane, channel))
}

/// Lamps are warm, and shade and screens cool.
fn color_cast(lack: f32, rng: &mut ChaCha8Rng) -> Step {
    let mut color = [1.0, 1.0 - lack * between(0.2, 0.6, rng), 1.0 - lack];
    if rng.random_bool(0.4) {
        color.reverse();
    }
    Box::new(move |plane, channel| fade_to(plane, 0, 1.0 - channel.share(color)))
}
