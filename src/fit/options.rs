//! The language, resolution and degradation that a fitted profile asks `generate` for.

use serde_json::json;

use super::observation::{Observation, choice_counts, rounded, values_of};
use super::observe::language::LANGUAGE;
use super::observe::scan::{BILEVEL, BLUR, DPI, EXPOSURE, JPEG_QUALITY, NOISE, SKEW, SPECKS};
use crate::degrade::{Effect, Effects};
use crate::page::{median, quantile};
use crate::synth::distribution::fields::Key;
use crate::synth::profile::ProfileOptions;

/// A language on a smaller share of the pages is more likely misread than there.
const RARE_LANGUAGE: f32 = 0.05;
/// The pages count as degraded if some effect shows on this share of them.
const COMMON_EFFECT: f32 = 0.1;
/// The least of each effect that is more than an error of its measurement.
const LEAST_SKEW: f32 = 0.08;
const LEAST_SPECKS: f32 = 0.1;
const LEAST_NOISE: f32 = 0.6;
const LEAST_BLUR: f32 = 0.14;
const LEAST_GREY: f32 = 0.03;

pub(super) fn options_of(pages: &[&Observation]) -> ProfileOptions {
    let languages = values_of(pages, LANGUAGE.path);
    let mut counts = choice_counts(&languages);
    counts.retain(|_, count| *count as f32 >= RARE_LANGUAGE * languages.len() as f32);
    let degrade = degradation_of(pages);
    let dpi = median(numbers(pages, DPI)).filter(|_| degrade.is_some());
    ProfileOptions {
        language: serde_json::from_value(json!(counts)).ok().filter(|_| !counts.is_empty()),
        dpi: dpi.map(|dpi| (dpi as u32).clamp(72, 300)),
        degrade,
        ..ProfileOptions::default()
    }
}

fn numbers<K>(pages: &[&Observation], key: Key<K>) -> Vec<f32> {
    values_of(pages, key.path).into_iter().filter_map(|value| value.number()).collect()
}

/// `None` if the pages are clean.
fn degradation_of(pages: &[&Observation]) -> Option<Effects> {
    let skew = effect(pages, SKEW, 45.0, |skew| skew >= LEAST_SKEW);
    let specks = effect(pages, SPECKS, 1000.0, |specks| specks >= LEAST_SPECKS);
    let noise = effect(pages, NOISE, 60.0, |noise| noise >= LEAST_NOISE);
    let blur = effect(pages, BLUR, 3.0, |blur| blur >= LEAST_BLUR);
    let exposure = effect(pages, EXPOSURE, 1.0, |paper| (0.2..1.0 - LEAST_GREY).contains(&paper));
    let jpeg_quality = effect(pages, JPEG_QUALITY, 100.0, |_| true);
    let bilevel = effect(pages, BILEVEL, 1.0, |flag| flag > 0.0);
    let measured = [skew, specks, noise, blur, exposure, jpeg_quality, bilevel];
    let is_degraded = measured.iter().any(|effect| effect.chance >= f64::from(COMMON_EFFECT));

    let scanner = Effects::scan();
    let mut effects = Effects {
        format: scanner.format,
        skew: Effect { range: [-skew.range[1], skew.range[1]], ..skew },
        specks,
        noise,
        blur,
        exposure,
        jpeg_quality,
        threshold: Effect { range: scanner.threshold.range, ..bilevel },
        ..Effects::default()
    };
    // Thresholding has wiped out the blur and noise that made the strokes ragged, so a scanner's stand in.
    if bilevel.chance > 0.5 {
        let Effects { blur, noise, ink_spread, broken_rules, .. } = scanner;
        effects = Effects { blur, noise, ink_spread, broken_rules, ..effects };
    }
    is_degraded.then_some(effects)
}

/// Its chance is the share of the scans on which it `shows`. Its range is that of the middle four
/// fifths of those, up to `most`.
fn effect<K>(pages: &[&Observation], key: Key<K>, most: f32, shows: fn(f32) -> bool) -> Effect {
    let mut strengths = numbers(pages, key);
    strengths.retain(|strength| shows(*strength));
    let scans = numbers(pages, BILEVEL).len().max(1);
    let strength_at = |share| quantile(strengths.iter().copied(), share).unwrap_or(0.0).min(most);
    let in_hundredths = |number: f32| (f64::from(rounded(number)) * 100.0).round() / 100.0;
    Effect {
        chance: in_hundredths(strengths.len() as f32 / scans as f32),
        range: [0.1, 0.9].map(strength_at).map(in_hundredths),
    }
}
