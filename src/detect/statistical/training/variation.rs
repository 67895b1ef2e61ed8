//! A sample as another reader might have given it, so that no pass sees the same page twice.

use rand::{Rng, RngExt};

use super::super::wording::Wording;
use super::sample::Sample;
use crate::page::{Rect, text_height};

pub(super) fn varied(sample: &Sample, rng: &mut impl Rng) -> Sample {
    let mut sample = sample.clone();
    let unit = text_height(sample.marks.words.iter().map(|(word, _)| *word)).unwrap_or(1.0);
    if rng.random_bool(0.22) {
        as_scanned(&mut sample, unit, rng);
    }
    let marks = &mut sample.marks;
    // Faces differ in width, and in how far their letters rise and descend.
    let (stretch, rise, descent) =
        (rng.random_range(0.85..1.2), rng.random_range(-0.06..0.08), rng.random_range(-0.04..0.06));
    let stretched = |area: Rect| Rect { x0: area.x0 * stretch, x1: area.x1 * stretch, ..area };
    let noise = unit * rng.random_range(0.0..1.0f32).powi(3) * 0.07;
    for (word, _) in &mut marks.words {
        let mut edges =
            stretched(*word).edges().map(|edge| edge + noise * rng.random_range(-1.0..1.0));
        edges[1] -= rise * word.height();
        edges[3] += descent * word.height();
        *word = Rect::new(edges[0], edges[1], edges[2].max(edges[0]), edges[3].max(edges[1]));
    }
    marks
        .rules
        .iter_mut()
        .chain(marks.fills.iter_mut().map(|(area, _)| area))
        .for_each(|area| *area = stretched(*area));
    if rng.random_bool(0.1) {
        marks.fills.clear();
    }
    if rng.random_bool(0.15) {
        underline_some_words(&mut sample, unit, rng);
    }
    sample
}

fn underline_some_words(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let share = rng.random_range(0.0..0.04);
    for (word, _) in sample.marks.words.iter().filter(|_| rng.random_bool(share)) {
        sample.marks.rules.push(Rect {
            y0: word.y1 + 0.05 * unit,
            y1: word.y1 + 0.1 * unit,
            ..*word
        });
    }
}

/// No text, rules in pieces, words broken or lost.
fn as_scanned(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let (broken, lost) =
        (rng.random_range(0.0..1.0f64).powi(3) * 0.3, rng.random_range(0.0..1.0f64).powi(3) * 0.06);
    let words = std::mem::take(&mut sample.marks.words);
    for ((word, _), place) in words.into_iter().zip(std::mem::take(&mut sample.places)) {
        let cut = word.x0 + word.width() * rng.random_range(0.25..0.75);
        let pieces = match () {
            _ if rng.random_bool(if word.height() < 0.3 * unit { 0.3 } else { lost }) => vec![],
            _ if word.width() > 1.5 * unit && rng.random_bool(broken) => {
                vec![Rect { x1: cut - 0.15 * unit, ..word }, Rect { x0: cut + 0.15 * unit, ..word }]
            }
            _ => vec![word],
        };
        sample.places.extend(pieces.iter().map(|_| place));
        sample.marks.words.extend(pieces.into_iter().map(|piece| (piece, Wording::default())));
    }
    for rule in std::mem::take(&mut sample.marks.rules) {
        let level = rule.width() > rule.height();
        let line = if level { rule } else { rule.transposed() };
        let (cut, gap) =
            (line.x0 + line.width() * rng.random_range(0.1..0.9), (0.05 * line.width()).min(unit));
        let pieces = match () {
            _ if rng.random_bool(broken / 3.0) => vec![],
            _ if rng.random_bool(broken) => {
                vec![Rect { x1: cut - gap, ..line }, Rect { x0: cut + gap, ..line }]
            }
            _ => vec![line],
        };
        sample
            .marks
            .rules
            .extend(pieces.into_iter().map(|piece| if level { piece } else { piece.transposed() }));
    }
    if rng.random_bool(0.6) {
        sample.marks.fills.retain(|(_, darkness)| *darkness > 0.5);
    }
}
