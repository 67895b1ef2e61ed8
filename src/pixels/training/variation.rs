//! Other tones for a crop, such as real scanners, printers and cameras give.

use rand::{Rng, RngExt};

use super::super::picture::View;

const WHITE: f32 = 255.0;

/// A number between two, with every ratio as likely.
pub(super) fn log_uniform(rng: &mut impl Rng, range: std::ops::Range<f32>) -> f32 {
    rng.random_range(range.start.ln()..range.end.ln()).exp()
}

pub(super) fn vary_tones(view: &mut View, rng: &mut impl Rng) {
    if rng.random_bool(0.25) {
        // Below zero it sharpens, as phones do.
        soften(view, rng.random_range(-1.2..1.0));
    }
    if rng.random_bool(0.5) {
        // Above one, strokes grow fat, as in a photocopy.
        let gamma = log_uniform(rng, 0.55..2.6);
        let curve = Vec::from_iter((0..=255).map(|it| WHITE * (it as f32 / WHITE).powf(gamma)));
        view.greys.iter_mut().for_each(|grey| *grey = curve[usize::from(*grey as u8)]);
    }
    // Faded print, on paper of any brightness.
    let contrast = if rng.random_bool(0.3) { log_uniform(rng, 0.2..1.0) } else { 1.0 };
    let black = (1.0 - contrast) * WHITE * rng.random::<f32>().sqrt();
    let noise = if rng.random_bool(0.3) { contrast * rng.random_range(0.0..14.0) } else { 0.0 };
    let is_negative = rng.random_bool(0.02);
    for grey in &mut view.greys {
        *grey = black + contrast * if is_negative { WHITE - *grey } else { *grey };
        if noise > 0.0 {
            *grey += noise * rng.random_range(-1.0..1.0);
        }
        *grey = grey.clamp(0.0, WHITE);
    }
}

/// Moves each pixel by `share` of the way to the mean of its four neighbours.
fn soften(view: &mut View, share: f32) {
    let (width, sharp) = (view.size[0], view.greys.clone());
    for at in width..sharp.len() - width {
        let around = sharp[at - 1] + sharp[at + 1] + sharp[at - width] + sharp[at + width];
        view.greys[at] += share * (around / 4.0 - sharp[at]);
    }
}
