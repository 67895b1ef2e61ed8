//! The built-in family whose letters are nearest in width to a page's. A PDF's font names would tell
//! less: publishers' fonts have names such as AdvTT3713a231.

use std::sync::LazyLock;

use strum::VariantArray;

use crate::fit::observation::{Observation, mean, nearest};
use crate::page::{Page, Word};
use crate::synth::drawing::TextProfile;
use crate::synth::fonts::{FontClass, Fonts, Typeface};
use crate::synth::tex_tree::TexTree;

/// Fewer words leave families of one class in doubt. More add nothing but time.
const WORDS: std::ops::Range<usize> = 25..200;
/// What it costs, in ems of error a word, that a family is wider or narrower throughout by a factor
/// of e. It is small: how its letters differ from each other says more of its design.
const SCALE_COST: f32 = 0.25;

pub(super) fn observe(page: &Page, seen: &mut Observation) {
    /// `None` without a TeX tree, which only generating needs.
    static FONTS: LazyLock<Option<Fonts>> =
        LazyLock::new(|| Fonts::load(&TexTree::open(&[]).ok()?, &[]).ok());
    if page.is_plain_text() {
        seen.add(TextProfile::fonts, (!page.words.is_empty()).then_some(FontClass::Mono));
        return;
    }
    let measured = |word: &'_ Word| {
        let text =
            word.text.as_deref().filter(|it| it.bytes().all(|it| it.is_ascii_lowercase()))?;
        let is_plain = word.rotation == 0 && word.italic != Some(true) && word.weight <= Some(500);
        let size = word.size.filter(|size| *size > 0.0 && is_plain && word.polygon.is_none())?;
        Some((text.to_owned(), word.bounds.width() / size))
    };
    let words: Vec<(String, f32)> =
        page.words.iter().filter_map(measured).take(WORDS.end).collect();
    if words.len() < WORDS.start {
        return;
    }
    let Some(fonts) = &*FONTS else { return };
    let errors = Typeface::VARIANTS.iter().filter_map(|&typeface| {
        let family = fonts.built_in(typeface)?;
        let font = family.regular(10.0);
        let pairs: Vec<_> =
            words.iter().map(|(text, ink)| (fonts.width(text, font) / font.size, *ink)).collect();
        Some(((typeface, family.class), error(&pairs)?))
    });
    if let Some((typeface, class)) = nearest(errors) {
        seen.add(TextProfile::typeface, typeface);
        seen.add(TextProfile::fonts, class);
    }
}

/// Of the straight line from advances to ink, whose intercept takes up the side bearings.
fn error(pairs: &[(f32, f32)]) -> Option<f32> {
    let (x, y) = (mean(pairs.iter().map(|it| it.0))?, mean(pairs.iter().map(|it| it.1))?);
    let slope = mean(pairs.iter().map(|it| (it.0 - x) * (it.1 - y)))?
        / mean(pairs.iter().map(|it| (it.0 - x).powi(2)))?;
    let residual = mean(pairs.iter().map(|it| (it.1 - y - slope * (it.0 - x)).abs()))?;
    Some(residual + SCALE_COST * slope.ln().abs()).filter(|error| error.is_finite())
}
