//! The language, resolution and degradation that a fitted profile asks `generate` for.

use serde_json::json;

use super::estimate::{choice_counts, values_of};
use super::observe::{Observation, rounded};
use crate::degrade::{Effect, Effects};
use crate::page::{median, quantile};
use crate::synth::profile::ProfileOptions;

/// A language on a smaller share of the pages is more likely misread than there.
const RARE: f32 = 0.05;
/// The least of each effect that is more than an error of its measurement.
const LEAST_SKEW: f32 = 0.08;
const LEAST_SPECKS: f32 = 0.1;
const LEAST_NOISE: f32 = 0.6;
const LEAST_BLUR: f32 = 0.14;
const LEAST_GREY: f32 = 0.03;

pub(super) fn options_of(pages: &[&Observation]) -> ProfileOptions {
    let languages = values_of(pages, "language");
    let mut counts = choice_counts(&languages);
    counts.retain(|_, count| *count as f32 >= RARE * languages.len() as f32);
    let numbers = |field: &str| -> Vec<f32> {
        values_of(pages, field).into_iter().filter_map(|value| value.number()).collect()
    };
    let scans = numbers("scan.bilevel");
    // `test` is of the pages on which it shows, and its range is that of the middle four fifths of them.
    let effect = |field: &str, most: f32, test: &dyn Fn(f32) -> bool| {
        let shown: Vec<f32> = numbers(field).into_iter().filter(|it| test(*it)).collect();
        let range =
            [0.1, 0.9].map(|it| quantile(shown.iter().copied(), it).unwrap_or(0.0).min(most));
        let exact = |number: f32| (f64::from(rounded(number)) * 100.0).round() / 100.0;
        Effect {
            chance: exact(shown.len() as f32 / scans.len().max(1) as f32),
            range: range.map(exact),
        }
    };
    let scan = Effects::scan();
    let skew = effect("scan.skew", 45.0, &|it| it >= LEAST_SKEW);
    let effects = Effects {
        format: scan.format,
        skew: Effect { range: [-skew.range[1], skew.range[1]], ..skew },
        specks: effect("scan.specks", 1000.0, &|it| it >= LEAST_SPECKS),
        noise: effect("scan.noise", 60.0, &|it| it >= LEAST_NOISE),
        blur: effect("scan.blur", 3.0, &|it| it >= LEAST_BLUR),
        exposure: effect("scan.exposure", 1.0, &|it| (0.2..1.0 - LEAST_GREY).contains(&it)),
        jpeg_quality: effect("scan.jpeg_quality", 100.0, &|_| true),
        threshold: Effect {
            range: scan.threshold.range,
            ..effect("scan.bilevel", 1.0, &|it| it > 0.0)
        },
        ..Effects::default()
    };
    // Thresholding has wiped out the blur and noise that made the strokes ragged, so a scanner's stand in.
    let effects = if effects.threshold.chance > 0.5 {
        Effects {
            blur: scan.blur,
            noise: scan.noise,
            ink_spread: scan.ink_spread,
            broken_rules: scan.broken_rules,
            ..effects
        }
    } else {
        effects
    };
    let shown = [
        effects.skew,
        effects.specks,
        effects.noise,
        effects.blur,
        effects.exposure,
        effects.jpeg_quality,
        effects.threshold,
    ];
    let is_degraded = shown.iter().any(|effect| effect.chance >= f64::from(2.0 * RARE));
    ProfileOptions {
        language: serde_json::from_value(json!(counts)).ok().filter(|_| !counts.is_empty()),
        dpi: median(numbers("scan.dpi"))
            .filter(|_| is_degraded)
            .map(|dpi| (dpi as u32).clamp(72, 300)),
        degrade: is_degraded.then_some(effects),
        ..ProfileOptions::default()
    }
}
