//! Glyphs → runs that follow each other along a baseline, whatever order they were drawn in.

use std::ops::Range;

use disjoint::DisjointSet;
use kurbo::Vec2;

use super::areas::{MAX_NEIGHBOURS, point_rect};
use super::glyphs::PlacedGlyph;
use crate::page::{Bands, Rect, has_right_to_left};

/// A gap of this many ems is a space, whether or not one was written.
pub(super) const SPACE: f64 = 0.13;
/// The widest gap in a run, in ems. The dots of a leader stand up to this far apart.
pub(super) const WIDEST_GAP: f64 = 0.9;
/// How far a baseline may shift within a run, in ems: a superscript does, the next line does not.
const WIDEST_SHIFT: f64 = 0.55;
/// How far a glyph may go back, in ems: under a superscript if it is drawn next, or else by a kern.
const STACKED: f64 = 0.9;
const KERNED: f64 = 0.25;

/// A glyph in its run.
pub(super) struct Letter<'a> {
    pub glyph: &'a PlacedGlyph,
    /// In ems from the letter before. The first has 0.
    pub gap: f64,
    pub after_space: bool,
}

/// Each run goes along its baseline's direction, and crosses none of `rules`.
pub(super) fn runs<'a>(glyphs: &'a [PlacedGlyph], rules: &[Rect]) -> Vec<Vec<Letter<'a>>> {
    let pieces = pieces(glyphs);
    let next = link(glyphs, &pieces);
    let mut is_first = vec![true; pieces.len()];
    next.iter().flatten().for_each(|&piece| is_first[piece] = false);
    let rules = Bands::in_points(rules.iter().copied());
    let mut runs = Vec::new();
    for first in (0..pieces.len()).filter(|&piece| is_first[piece]) {
        let chain = std::iter::successors(Some(first), |&piece| next[piece]);
        let (mut run, mut previous): (Vec<Letter>, Option<usize>) = (Vec::new(), None);
        for piece in chain.map(|piece| pieces[piece].clone()) {
            let reach = glyphs[piece.clone()].iter().chain(previous.map(|index| &glyphs[index]));
            let crossing = crossing_rules(reach, &rules);
            for index in piece {
                let glyph = &glyphs[index];
                let before = previous.map(|previous| &glyphs[previous]);
                if before.is_some_and(|it| crossing.iter().any(|rule| parts(rule, it, glyph))) {
                    runs.push(std::mem::take(&mut run));
                }
                let gap = before.filter(|_| !run.is_empty()).and_then(|before| gap(before, glyph));
                let after_space = glyph.after_space && previous.is_some_and(|it| it + 1 == index);
                run.push(Letter { glyph, gap: gap.unwrap_or(0.0), after_space });
                previous = Some(index);
            }
        }
        runs.push(run);
    }
    runs
}

/// Swaps two right-to-left letters that overlap and were drawn from the right, as a lam and its alef
/// may be, so that they go along the baseline as any others that abut.
pub(super) fn order_overlapping(glyphs: &mut [PlacedGlyph]) {
    let mut index = 1;
    while index < glyphs.len() {
        let (a, b) = (&glyphs[index - 1], &glyphs[index]);
        // An alef without an advance of its own starts just where its lam does, and is in
        // its place if it was drawn first.
        let is_alef = a.text.starts_with(['ا', 'أ', 'إ', 'آ']);
        let goes_back =
            (b.start - a.start).dot(a.direction) < if is_alef { -0.01 } else { 0.01 } * a.size;
        if goes_back && abuts(a, b) && has_right_to_left(&a.text) && has_right_to_left(&b.text) {
            glyphs.swap(index - 1, index);
            index += 1;
        }
        index += 1;
    }
}

pub(super) fn abuts(a: &PlacedGlyph, b: &PlacedGlyph) -> bool {
    // Right-to-left text may be drawn from its right, each glyph ending where the last began.
    let goes_on = (b.end - a.start).dot(a.direction) > 0.1 * a.size || b.start == b.end;
    goes_on && gap(a, b).is_some_and(|gap| (-STACKED..SPACE).contains(&gap))
}

/// From `a` to `b` in ems, if they share a line.
fn gap(a: &PlacedGlyph, b: &PlacedGlyph) -> Option<f64> {
    let ((along, above), em) = (a.offset_of(b.start), a.size.max(b.size));
    // The cosine of 18°, by which text on a curve may turn from letter to letter.
    (a.direction.dot(b.direction) > 0.95 && above.abs() < WIDEST_SHIFT * em).then_some(along / em)
}

/// Glyphs that were drawn one after the other and abut. Keeping these together keeps apart two
/// texts that are printed over each other.
fn pieces(glyphs: &[PlacedGlyph]) -> Vec<Range<usize>> {
    let mut end = 0;
    let range = |piece: &[PlacedGlyph]| {
        end += piece.len();
        end - piece.len()..end
    };
    glyphs.chunk_by(abuts).map(range).collect()
}

/// For each piece, the one that follows it. The closest pairs are linked first.
fn link(glyphs: &[PlacedGlyph], pieces: &[Range<usize>]) -> Vec<Option<usize>> {
    let starts = Bands::in_points(pieces.iter().map(|piece| point_rect(glyphs[piece.start].start)));
    let mut pairs: Vec<(f64, usize, usize)> = Vec::new();
    for (from, piece) in pieces.iter().enumerate() {
        let (first, last) = (&glyphs[piece.start], &glyphs[piece.end - 1]);
        let around = point_rect(last.end).grown((WIDEST_GAP * last.size) as f32);
        for (to, _) in starts.touching(around).take(MAX_NEIGHBOURS) {
            let next = &glyphs[pieces[to].start];
            let Some(gap) = gap(last, next).filter(|gap| (-KERNED..WIDEST_GAP).contains(gap))
            else {
                continue;
            };
            // A watermark or a drop capital is no part of the text that it happens to touch.
            let is_alike = (0.4..2.5).contains(&(next.size / last.size));
            let goes_on = (next.start - first.start).dot(first.direction) > 0.0;
            if is_alike && goes_on {
                let shift = last.offset_of(next.start).1.abs() / last.size;
                let detour = if to == from + 1 { 0.0 } else { SPACE };
                pairs.push((gap.abs() + shift + detour, from, to));
            }
        }
    }
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut next, mut has_previous) = (vec![None; pieces.len()], vec![false; pieces.len()]);
    // Text on a circle would close its chain, which would then have no first piece.
    let mut chains = DisjointSet::with_len(pieces.len());
    for (_, from, to) in pairs {
        if next[from].is_none() && !has_previous[to] && !chains.is_joined(from, to) {
            next[from] = Some(to);
            has_previous[to] = true;
            chains.join(from, to);
        }
    }
    next
}

/// The rules that run across the baseline of `glyphs` and are as long as their type is high.
fn crossing_rules<'a>(
    glyphs: impl Iterator<Item = &'a PlacedGlyph> + Clone,
    rules: &Bands,
) -> Vec<Rect> {
    let Some(first) = glyphs.clone().next() else { return Vec::new() };
    let hull = Rect::hull(glyphs.map(|glyph| glyph.ink)).unwrap_or_default();
    let Vec2 { x, y } = first.direction;
    let near = rules.touching(hull).map(|(_, rule)| rule);
    let crosses = |rule: &Rect| {
        let rule = if x.abs() > y.abs() { *rule } else { rule.transposed() };
        let (length, thickness) = (rule.height(), rule.width());
        // Slanted headings are passed over: vertical rules say nothing of them.
        length > thickness && f64::from(length) > 0.9 * first.size && x.abs().max(y.abs()) > 0.95
    };
    near.take(MAX_NEIGHBOURS).filter(crosses).collect()
}

/// Whether `rule` stands between two neighbours.
fn parts(rule: &Rect, a: &PlacedGlyph, b: &PlacedGlyph) -> bool {
    let [rule, a_ink, b_ink] = [*rule, a.ink, b.ink].map(|area| {
        if a.direction.x.abs() > a.direction.y.abs() { area } else { area.transposed() }
    });
    let is_between = (a_ink.center_x() < rule.center_x()) != (b_ink.center_x() < rule.center_x());
    let is_beside = rule.overlap_y(&a_ink) > 0.0 && rule.overlap_y(&b_ink) > 0.0;
    // A word that overflows its cell is struck through by the rule, and is still one word.
    let is_one_string = a.operator == b.operator && a.end.distance(b.start) < SPACE * a.size;
    let touches = rule.overlap_x(&a_ink) > 0.0 || rule.overlap_x(&b_ink) > 0.0;
    is_between && is_beside && !(is_one_string && touches)
}
