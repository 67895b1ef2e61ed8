//! Finds the text that is struck through.

use kurbo::Point;

use super::areas::to_rect;
use super::glyphs::PlacedGlyph;
use super::lines::abuts;
use super::shapes::is_pale;
use crate::page::{Bands, Rect};

/// In ems above the baseline: a strike runs through the small letters. An underline lies under them.
const HEIGHT: std::ops::Range<f64> = 0.12..0.5;
/// In ems: how far a strike may run on past its text, or stop short. A table's rule runs further.
const OVERSHOOT: f64 = 0.8;
const SHORTFALL: f64 = 0.25;
/// In ems: a strike through part of a word ends this near a letter's edge. A line of a chart does not.
const EXACT: f64 = 0.08;
/// In ems: a thicker line is a bar that the text stands on.
const THICKEST: f64 = 0.2;

/// Marks the glyphs that one of `rules` strikes through, and takes those rules out.
pub(super) fn mark_struck(glyphs: &mut [PlacedGlyph], rules: &mut Vec<Rect>, pale_rules: &[Rect]) {
    if rules.is_empty() {
        return;
    }
    let index = Bands::in_points(rules.iter().copied());
    let mut crossed: Vec<Vec<usize>> = vec![Vec::new(); rules.len()];
    for (number, glyph) in glyphs.iter().enumerate().filter(|(_, it)| it.style.color.is_some()) {
        let middle = glyph.start.midpoint(glyph.end);
        let [low, high] =
            [HEIGHT.start, HEIGHT.end].map(|rise| middle + glyph.up() * rise * glyph.size);
        let probe = to_rect(kurbo::Rect::from_points(low, high));
        for (rule, _) in index.touching(probe) {
            crossed[rule].push(number);
        }
    }
    let mut crossed = crossed.into_iter();
    rules.retain(|rule| {
        let crossed = crossed.next().unwrap_or_default();
        // A pale line behind dark text is a bar or a highlight.
        let is_fainter = || {
            crossed.iter().any(|&glyph| glyphs[glyph].style.color.is_some_and(|it| !is_pale(it)))
                && pale_rules.iter().any(|pale| rule.contains(pale))
        };
        if !is_strike(rule, &crossed, glyphs) || is_fainter() {
            return true;
        }
        for glyph in crossed {
            glyphs[glyph].is_struck = true;
        }
        false
    });
}

fn is_strike(rule: &Rect, crossed: &[usize], glyphs: &[PlacedGlyph]) -> bool {
    let goes_on = |index: usize| {
        let next =
            glyphs.get(index + 1).filter(|next| next.text.starts_with(char::is_alphanumeric));
        next.is_some_and(|next| !next.after_space && abuts(&glyphs[index], next))
    };
    let is_in_word = crossed.first().and_then(|first| first.checked_sub(1)).is_some_and(goes_on)
        || crossed.last().copied().is_some_and(goes_on);
    let crossed = || crossed.iter().map(|&glyph| &glyphs[glyph]);
    // A line through a lone sign makes another sign of it.
    let Some(first) = crossed().find(|glyph| glyph.text.starts_with(char::is_alphanumeric)) else {
        return false;
    };
    let along = |point: Point| point.to_vec2().dot(first.direction);
    let across = |point: Point| point.to_vec2().dot(first.up());
    let [from, to] =
        [(rule.x0, rule.y0), (rule.x1, rule.y1)].map(|(x, y)| Point::new(x.into(), y.into()));
    let text_start = crossed().map(|glyph| along(glyph.start)).fold(f64::MAX, f64::min);
    let text_end = crossed().map(|glyph| along(glyph.end)).fold(f64::MIN, f64::max);
    let overshoots =
        [text_start - along(from).min(along(to)), along(from).max(along(to)) - text_end];
    let fit = if is_in_word { -EXACT..EXACT } else { -SHORTFALL..OVERSHOOT };
    let rise = across(from.midpoint(to)) - across(first.start);
    (across(from) - across(to)).abs() < THICKEST * first.size
        && HEIGHT.contains(&(rise / first.size))
        && overshoots.iter().all(|overshoot| fit.contains(&(overshoot / first.size)))
}
