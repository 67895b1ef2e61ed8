//! What the graph network is told of each phrase and its neighbours.

use super::graph::{BESIDE, SLOTS};
use super::layout::{Layout, RULE_THICKNESS, Rules};
use super::network::{Links, Matrix, feature_matrix, flush, squash};
use super::phrases::Phrase;
use super::style::{self, CONTRASTS, ENDS, SIGNS, STYLE};
use super::wording::BASICS;
use crate::page::Rect;

// The groups of features, in their order. A wall is the nearest rule on one side of a phrase.
const SHAPE: usize = 9;
const WALL: usize = 4;
const WALLS: usize = 4;
const MARKS: usize = 3;
const FILL: usize = 6;
const OWN: usize = SHAPE + ENDS + BASICS + WALLS * WALL + MARKS + FILL;
const RELATION: usize = 10;
const OTHER_FILL: usize = 1;
const NEIGHBOR: usize = RELATION + OTHER_FILL + WALLS;
/// Those that the second version of the features had.
pub(super) const SECOND_VERSION: usize = OWN + SLOTS * NEIGHBOR + STYLE + SLOTS * CONTRASTS;
const LIKENESS: usize = 2;
pub(super) const FEATURES: usize = SECOND_VERSION + SIGNS + SLOTS * LIKENESS;

/// Walls are looked for nearby first, and then as far as a tall or a wide cell reaches.
const WALL_REACH_DOWN: [f32; 2] = [3.0, 20.0];
const WALL_REACH_ACROSS: [f32; 2] = [3.0, 40.0];

pub(super) fn phrase_features(layout: &Layout, phrases: &[Phrase], links: &Links) -> Matrix {
    let areas = || phrases.iter().map(|phrase| phrase.area);
    let all_text = Rect::hull(areas()).unwrap_or_default();
    let fills: Vec<Option<usize>> = areas().map(|area| layout.fill_behind(&area)).collect();
    let darkness = |phrase: usize| fills[phrase].map_or(0.0, |fill| layout.fills[fill].1);
    let walls: Vec<_> = areas().map(|area| walls(layout, area)).collect();
    let forms = Vec::from_iter(phrases.iter().map(|it| style::form(layout, &it.words)));
    let baselines = Vec::from_iter(phrases.iter().map(|it| style::baseline(layout, &it.words)));
    let mut values = Vec::with_capacity(phrases.len() * FEATURES);
    for (own, phrase) in phrases.iter().enumerate() {
        let area = phrase.area;
        values.extend(shape(layout, phrase, all_text));
        values.extend(style::ends(layout, &phrase.words));
        values.extend(shares_of_traits(layout, &phrase.words));
        let views = [area, area, area.transposed(), area.transposed()];
        for (wall, view) in walls[own].into_iter().zip(views) {
            values.extend(wall.map_or([0.0; WALL], |rule| wall_features(rule, view)));
        }
        values.extend(marks_nearby(layout, area));
        values.extend(fills[own].map_or([0.0; FILL], |fill| fill_features(layout, fill, area)));
        for slot in 0..SLOTS {
            let Some(other) = links.neighbor(slot, own) else {
                values.extend([0.0; NEIGHBOR]);
                continue;
            };
            let to = phrases[other].area;
            values.extend(if slot < BESIDE {
                relation(&layout.vertical, area.transposed(), to.transposed())
            } else {
                relation(&layout.horizontal, area, to)
            });
            let other_shade = f32::from(darkness(own) != darkness(other));
            values.push(f32::from(fills[own] != fills[other]) * (0.5 + other_shade));
            // Sharing a rule tells of sharing a cell, a row or a table.
            values.extend(walls[own].iter().zip(&walls[other]).map(|walls| match walls {
                (None, None) => 0.0,
                (own, other) if own == other => 1.0,
                _ => -1.0,
            }));
        }
        values.extend(style::style(layout, &phrase.words));
        for slot in 0..SLOTS {
            values.extend(match links.neighbor(slot, own) {
                Some(other) => style::contrasts(layout, phrase.words[0], phrases[other].words[0]),
                None => [0.0; CONTRASTS],
            });
        }
        values.extend(style::signs(layout, &phrase.words));
        for slot in 0..SLOTS {
            values.extend(links.neighbor(slot, own).map_or([0.0; LIKENESS], |other| {
                let step = (baselines[other] - baselines[own]).abs();
                [f32::from(forms[own].is_like(forms[other])), 2.0 * squash(step)]
            }));
        }
    }
    feature_matrix(phrases.len(), FEATURES, values)
}

/// Its size, its words' sizes and gaps, and its place across the page's text.
fn shape(layout: &Layout, Phrase { area, words }: &Phrase, all_text: Rect) -> [f32; SHAPE] {
    let count = words.len() as f32;
    let gaps = words.windows(2).map(|pair| layout.words[pair[1]].x0 - layout.words[pair[0]].x1);
    let mean_height = words.iter().map(|&word| layout.words[word].height()).sum::<f32>() / count;
    let across = all_text.width().max(20.0);
    [
        squash(area.width()),
        (area.width() / 20.0).min(4.0),
        2.0 * area.height().clamp(0.1, 6.0).ln(),
        2.0 * mean_height.clamp(0.1, 6.0).ln(),
        squash(count - 1.0),
        squash(area.width() / count),
        gaps.fold(0.0, f32::max),
        (area.x0 - all_text.x0) / across,
        (all_text.x1 - area.x1) / across,
    ]
}

/// For each basic trait, the share of `words` that have it.
fn shares_of_traits(layout: &Layout, words: &[usize]) -> [f32; BASICS] {
    std::array::from_fn(|index| {
        let count = words.iter().filter(|&&word| layout.wordings[word].has(index)).count();
        count as f32 / words.len() as f32
    })
}

/// The first rule above, below, left and right of `area`, the last two transposed.
fn walls(layout: &Layout, area: Rect) -> [Option<Rect>; WALLS] {
    [
        wall(&layout.horizontal, area, -1.0, WALL_REACH_DOWN),
        wall(&layout.horizontal, area, 1.0, WALL_REACH_DOWN),
        wall(&layout.vertical, area.transposed(), -1.0, WALL_REACH_ACROSS),
        wall(&layout.vertical, area.transposed(), 1.0, WALL_REACH_ACROSS),
    ]
}

fn wall(rules: &Rules, area: Rect, side: f32, reaches: [f32; 2]) -> Option<Rect> {
    let (x, y) = (area.center_x(), area.center_y());
    let rays = reaches.map(|reach| {
        let end = y + side * (reach + area.height() / 2.0);
        Rect::new(x, y.min(end), x, y.max(end))
    });
    let distance =
        |_, rule: &Rect| Some((rule.center_y() - y) * side).filter(|distance| *distance > 0.0);
    rules.index.nearest(rays, distance).map(|(_, rule)| rule)
}

/// That there is a rule, how near to `area`, and how far it juts out.
fn wall_features(rule: Rect, area: Rect) -> [f32; WALL] {
    let distance = squash(-area.overlap_y(&rule));
    [1.0, 2.0 - distance, squash(area.x0 - rule.x0), squash(rule.x1 - area.x1)]
}

/// That there is a fill, how dark, and how far it juts out.
fn fill_features(layout: &Layout, fill: usize, area: Rect) -> [f32; FILL] {
    let (fill, darkness) = layout.fills[fill];
    let [left, right] = [area.x0 - fill.x0, fill.x1 - area.x1].map(squash);
    let [above, below] = [area.y0 - fill.y0, fill.y1 - area.y1].map(squash);
    [1.0, darkness, left, right, above, below]
}

/// A legend's key before `area`, and a leader or a bar after it.
fn marks_nearby(layout: &Layout, area: Rect) -> [f32; MARKS] {
    let middle = area.grown(-0.15 * area.height().min(area.width()));
    let before = Rect { x0: area.x0 - 2.0, x1: area.x0 - 0.1, ..middle };
    let after = Rect { x0: area.x1 + 0.1, x1: area.x1 + 2.0, y1: area.y1, ..middle };
    let marks_in = |place: Rect| {
        let fills = layout.fill_index.touching(place).map(|(_, fill)| fill);
        layout.horizontal.touching(place).chain(fills).filter(|mark| mark.overlap_x(&area) < 0.1)
    };
    let has_key = marks_in(before).any(|mark| mark.width() < 5.0 && mark.height() < 1.6);
    let has_leader = marks_in(after).any(|mark| mark.height() < RULE_THICKNESS);
    let has_bar = marks_in(after).any(|mark| mark.height() >= RULE_THICKNESS);
    [has_key, has_leader, has_bar].map(f32::from)
}

/// How `to` lies over or under `from`, and what is ruled between them.
fn relation(rules: &Rules, from: Rect, to: Rect) -> [f32; RELATION] {
    let (left, right) = (to.x0 - from.x0, to.x1 - from.x1);
    let center = to.center_x() - from.center_x();
    let shared = if from.overlap_x(&to) > 0.0 { from.intersection(&to) } else { from };
    let (start, end) =
        if from.center_y() < to.center_y() { (from.y1, to.y0) } else { (to.y1, from.y0) };
    let mut rule_count: f32 = 0.0;
    let mut longest_rule: f32 = 0.0;
    for rule in rules.crossing(shared.center_x(), start - 0.1, end.max(start) + 0.1) {
        rule_count += 1.0;
        longest_rule = longest_rule.max(rule.width());
    }
    [
        1.0,
        1.5 * squash(end - start),
        squash(left),
        squash(right),
        squash(center),
        flush(left),
        flush(right),
        flush(center),
        rule_count.min(3.0),
        squash(longest_rule) / 2.0,
    ]
}
