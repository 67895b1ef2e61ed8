//! Components → words, by growing each sideways as far as the gaps between letters reach
//! (Shin and Guerette). Lengths here are in letter heights.

use disjoint::DisjointSet;

use super::bitmap::{Component, gather};
use crate::page::{Bands, Rect};

/// Taller components are pictures.
const TALLEST: f32 = 4.5;
/// Lower ones are dots, dashes and specks.
const LOW: f32 = 0.36;

#[derive(Default)]
pub(super) struct Found {
    pub words: Vec<Rect>,
    pub rules: Vec<Rect>,
    pub pictures: Vec<Rect>,
}

pub(super) fn grow(components: &[Component], letter: f32) -> Found {
    let (mut found, mut letters, mut dots) = (Found::default(), Vec::new(), Vec::new());
    for component in components.iter().filter(|component| component.ink > 0.008 * letter * letter) {
        let area = component.area.scaled(1.0 / letter);
        let part = Component { area, ink: 1.0 };
        match (area.width(), area.height()) {
            (..0.4, 1.9..) | (2.0.., ..LOW) => found.rules.push(area),
            (_, TALLEST..) => found.pictures.push(area),
            (_, ..LOW) => dots.push(part),
            _ => letters.push(part),
        }
    }
    let in_line =
        |a: &Rect, b: &Rect| (a.center_y() - b.center_y()).abs() < 0.15 && -a.overlap_x(b) < 1.5;
    let mut rows = joined(&dots, in_line, 1.5);
    rows.retain(|row| row.ink >= 5.0 && row.area.height() < 0.6);
    let leaders: Vec<Rect> = rows.iter().map(|row| row.area).collect();
    let leader_index = Bands::new(leaders.iter().copied());
    letters.extend(dots.into_iter().filter(|dot| {
        !leader_index.touching(dot.area).any(|(_, leader)| leader.contains(&dot.area))
    }));
    found.rules.extend(leaders);

    let reach = letter_gap(&letters);
    let belong = |a: &Rect, b: &Rect| {
        let lower = a.height().min(b.height());
        let beside = a.overlap_y(b) > if lower < LOW { -0.05 } else { 0.3 * lower }
            && -a.overlap_x(b) < reach * a.height().max(b.height()).clamp(1.0, 2.0).sqrt();
        beside
            || lower < LOW
                && a.overlap_x(b) > 0.0
                && -a.overlap_y(b) < 0.25
                && a.union(b).height() < 1.4
    };
    let is_word = |word: &Rect| {
        word.height() >= 0.45 && word.width() > 0.1
            || word.width() > 0.45 && word.width() > 2.0 * word.height()
    };
    let words = joined(&letters, belong, 1.5 * reach);
    found.words = words.iter().map(|word| word.area).filter(is_word).collect();
    for area in found.words.iter_mut().chain(&mut found.rules).chain(&mut found.pictures) {
        *area = area.edges().map(|edge| (edge * letter).round()).into();
    }
    found
}

/// Joins the parts that `belong` together, looking `reach` to the right.
fn joined(
    parts: &[Component],
    belong: impl Fn(&Rect, &Rect) -> bool,
    reach: f32,
) -> Vec<Component> {
    let index = Bands::new(parts.iter().map(|part| part.area));
    let mut sets = DisjointSet::with_len(parts.len());
    for (number, Component { area, .. }) in parts.iter().enumerate() {
        let around = Rect::new(area.x0, area.y0 - 0.25, area.x1 + reach, area.y1 + 0.25);
        for (other, other_area) in index.touching(around) {
            if belong(area, &other_area) {
                sets.join(number, other);
            }
        }
    }
    gather(&sets, parts)
}

/// The valley between letter gaps and word gaps in the histogram of white runs, by Otsu's criterion.
fn letter_gap(letters: &[Component]) -> f32 {
    let index = Bands::new(letters.iter().map(|part| part.area));
    let gap_after = |Component { area, .. }: &Component| {
        let ahead = Rect::new(area.x1, area.center_y(), area.x1 + 1.5, area.center_y());
        let distance = |_, next: &Rect| (next.x0 > area.center_x()).then_some(next.x0);
        index.nearest([ahead], distance).map(|(_, next)| (next.x0 - area.x1).max(0.0))
    };
    let mut gaps: Vec<f32> = letters.iter().filter_map(gap_after).collect();
    gaps.sort_by(f32::total_cmp);
    let (total, mut below, mut best) = (gaps.iter().sum::<f32>(), 0.0, (0.0, 0.3));
    for (index, pair) in gaps.windows(2).enumerate() {
        below += pair[0];
        let (low, high) = ((index + 1) as f32, (gaps.len() - index - 1) as f32);
        let separation = low * high * ((total - below) / high - below / low).powi(2);
        if pair[1] > pair[0] + 1e-3 && separation > best.0 {
            best = (separation, (pair[0] + pair[1]) / 2.0);
        }
    }
    best.1.clamp(0.28, 0.85)
}
