//! A sample as another reader might have given it, so that no pass sees the same page twice.

use rand::{Rng, RngExt};

use super::super::wording::{Style, Wording};
use super::markup::{add_spacer_rows, frame_each_cell, thin_out};
use super::sample::{Place, Sample};
use crate::page::{Rect, text_height};

/// Each change comes with its chance.
pub(super) fn varied(sample: &Sample, rng: &mut impl Rng) -> Sample {
    let mut sample = sample.clone();
    let unit = text_height(sample.marks.words.iter().map(|(word, _)| *word)).unwrap_or(1.0);
    if rng.random_bool(0.1) {
        thin_out(&mut sample, rng);
    }
    if rng.random_bool(0.06) {
        add_spacer_rows(&mut sample, unit, rng);
    } else if rng.random_bool(0.03) {
        frame_each_cell(&mut sample, unit, rng);
    }
    if rng.random_bool(0.05) {
        as_ideographs(&mut sample, unit, rng);
    }
    if rng.random_bool(0.22) {
        as_scanned(&mut sample, unit, rng);
        add_specks(&mut sample, unit, rng);
    }
    in_another_face(&mut sample, unit, rng);
    lose_type(&mut sample, rng);
    if rng.random_bool(0.1) {
        sample.marks.fills.clear();
    }
    if rng.random_bool(0.03) {
        sample.marks.rules.clear();
    }
    if rng.random_bool(0.04) {
        garble(&mut sample, rng);
    }
    if rng.random_bool(0.15) {
        lose_some_marks(&mut sample, rng);
    }
    if rng.random_bool(0.15) {
        underline_some_words(&mut sample, unit, rng);
    }
    sample
}

/// Faces differ in width, and in how far their letters rise and descend.
fn in_another_face(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let stretch = rng.random_range(0.85..1.2);
    let rise = rng.random_range(-0.06..0.08);
    let descent = rng.random_range(-0.04..0.06);
    let spacing = if rng.random_bool(0.4) { rng.random_range(0.93..1.25) } else { 1.0 };
    let noise = unit * rng.random_range(0.0..1.0f32).powi(3) * 0.07;
    let stretched = |area: Rect| area.stretched([stretch, spacing]);
    // Lines move apart, and letters keep their height.
    let growth = (spacing - 1.0) / 2.0;
    let marks = &mut sample.marks;
    for (word, _) in &mut marks.words {
        let [x0, mut y0, x1, mut y1] =
            stretched(*word).edges().map(|edge| edge + noise * rng.random_range(-1.0..1.0));
        y0 -= (rise - growth) * word.height();
        y1 += (descent - growth) * word.height();
        *word = Rect::new(x0, y0, x1.max(x0), y1.max(y0));
    }
    for area in marks.rules.iter_mut().chain(marks.fills.iter_mut().map(|(area, _)| area)) {
        *area = stretched(*area);
    }
    for grid in sample.grids.iter_mut().flatten() {
        grid.lines.x.iter_mut().for_each(|x| *x *= stretch);
        grid.lines.y.iter_mut().for_each(|y| *y *= spacing);
    }
}

/// OCR gives no type, and some PDFs do not say which of theirs is bold. Each is one page in ten.
fn lose_type(sample: &mut Sample, rng: &mut impl Rng) {
    let draw = rng.random_range(0..20);
    for (_, Wording { style, .. }) in &mut sample.marks.words {
        *style = match draw {
            0 | 1 => None,
            2 | 3 => style.map(|style| Style { bold: false, italic: false, ..style }),
            _ => *style,
        };
    }
}

/// Some PDFs map their glyphs to no text, or to the wrong text.
fn garble(sample: &mut Sample, rng: &mut impl Rng) {
    let garbled = ["\u{fffd}", "\u{fffd}", "A#", "x2", "7"].map(Wording::of);
    let kinds = rng.random_range(1..=garbled.len());
    for (_, wording) in &mut sample.marks.words {
        *wording = garbled[rng.random_range(0..kinds)].with_style(wording.style);
    }
}

/// Drawing that a reader cannot see, such as pictures of rules.
fn lose_some_marks(sample: &mut Sample, rng: &mut impl Rng) {
    let [of_rules, of_fills] = [0.25, 0.6].map(|most| rng.random_range(0.0..most));
    sample.marks.rules.retain(|_| !rng.random_bool(of_rules));
    sample.marks.fills.retain(|_| !rng.random_bool(of_fills));
}

fn underline_some_words(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let share = rng.random_range(0.0..0.04);
    for (word, _) in sample.marks.words.iter().filter(|_| rng.random_bool(share)) {
        let underline = Rect { y0: word.y1 + 0.05 * unit, y1: word.y1 + 0.1 * unit, ..*word };
        sample.marks.rules.push(underline);
    }
}

/// No text, rules in pieces, words broken or lost.
fn as_scanned(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let broken = rng.random_range(0.0..1.0f64).powi(3) * 0.3;
    let lost = rng.random_range(0.0..1.0f64).powi(3) * 0.06;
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
        let horizontal = rule.width() > rule.height();
        let line = if horizontal { rule } else { rule.transposed() };
        let cut = line.x0 + line.width() * rng.random_range(0.1..0.9);
        let gap = (0.05 * line.width()).min(unit);
        let pieces = match () {
            _ if rng.random_bool(broken / 3.0) => vec![],
            _ if rng.random_bool(broken) => {
                vec![Rect { x1: cut - gap, ..line }, Rect { x0: cut + gap, ..line }]
            }
            _ => vec![line],
        };
        sample.marks.rules.extend(
            pieces.into_iter().map(|piece| if horizontal { piece } else { piece.transposed() }),
        );
    }
    if rng.random_bool(0.6) {
        sample.marks.fills.retain(|(_, darkness)| *darkness > 0.5);
    }
}

/// Chinese and Japanese: all of one height, and without spaces.
fn as_ideographs(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let (words, places) = (&mut sample.marks.words, &mut sample.places);
    for ((word, wording), place) in std::mem::take(words).into_iter().zip(std::mem::take(places)) {
        let half = 0.5 * if wording.is_number() { word.height() } else { word.height().max(unit) };
        let word = Rect { y0: word.center_y() - half, y1: word.center_y() + half, ..word };
        let wording = if !wording.is_number() && wording != Wording::default() {
            Wording::of("表").with_style(wording.style)
        } else {
            wording
        };
        match words.last_mut().filter(|_| places.last() == Some(&place)) {
            Some((last, _))
                if (0.0..0.8 * unit).contains(&(word.x0 - last.x1))
                    && last.overlap_y(&word) > 0.6 * unit
                    && rng.random_bool(0.8) =>
            {
                last.x1 = word.x1
            }
            _ => {
                words.push((word, wording));
                places.push(place);
            }
        }
    }
}

/// Dirt, punch holes and handwriting, which the segmenter takes for words.
fn add_specks(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let Some(text) = Rect::hull(sample.marks.words.iter().map(|(word, _)| *word)) else { return };
    let (page, tables) = (text.grown(8.0 * unit), sample.table_areas());
    for _ in 0..(rng.random_range(0.0..1.0f32).powi(3) * 25.0) as usize {
        let [across, down] = [(); 2].map(|()| rng.random_range(0.0..1.0));
        let speck = Rect::new(0.0, 0.0, rng.random_range(0.15..1.2), rng.random_range(0.35..1.1))
            .scaled(unit)
            .shifted(page.x0 + across * page.width(), page.y0 + down * page.height());
        let words = sample.marks.words.iter().map(|(word, _)| word);
        if !words.chain(&tables).any(|area| area.grown(unit).shared_area(&speck) > 0.0) {
            sample.marks.words.push((speck, Wording::default()));
            sample.places.push(Place::default());
        }
    }
}
