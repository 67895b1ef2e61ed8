//! What the graph network is told of each phrase and its neighbours.

use super::graph::SLOTS;
use super::layout::{Layout, Rules};
use super::network::{Links, Matrix};
use super::phrases::{Phrase, squash};
use super::style::{CONTRASTS, PHRASE_STYLE};
use super::wording::Wording;
use crate::page::Rect;

const OWN_FEATURES: usize = 9 + 3 * Wording::COUNT + 4 * 4 + 6 + 3;
const RELATION_FEATURES: usize = 10;
const SLOT_FEATURES: usize = RELATION_FEATURES + 1 + 4;
pub(super) const FIRST_FEATURES: usize = OWN_FEATURES + SLOTS * SLOT_FEATURES;
pub(super) const PHRASE_FEATURES: usize = FIRST_FEATURES + PHRASE_STYLE + SLOTS * CONTRASTS;

pub(super) fn phrase_features(layout: &Layout, phrases: &[Phrase], links: &Links) -> Matrix {
    let text = Rect::hull(phrases.iter().map(|phrase| phrase.area)).unwrap_or_default();
    let fills: Vec<Option<usize>> =
        phrases.iter().map(|phrase| layout.fill_behind(&phrase.area)).collect();
    let darkness = |phrase: usize| fills[phrase].map_or(0.0, |fill| layout.fills[fill].1);
    let walls: Vec<[Option<Rect>; 4]> =
        phrases.iter().map(|phrase| walls(layout, phrase.area)).collect();
    let mut values = Vec::with_capacity(phrases.len() * PHRASE_FEATURES);
    for (number, phrase) in phrases.iter().enumerate() {
        let area = phrase.area;
        own_features(layout, phrase, &text, &mut values);
        for (wall, view) in
            walls[number].iter().zip([area, area, area.transposed(), area.transposed()])
        {
            values.extend(wall_features(*wall, view));
        }
        values.extend(marks_nearby(layout, area));
        values.extend(fills[number].map_or([0.0; 6], |fill| {
            let (fill, darkness) = layout.fills[fill];
            [
                1.0,
                darkness,
                squash(area.x0 - fill.x0),
                squash(fill.x1 - area.x1),
                squash(area.y0 - fill.y0),
                squash(fill.y1 - area.y1),
            ]
        }));
        for (slot, neighbors) in links.neighbors.iter().enumerate() {
            let Some(other) = neighbors[number].map(|other| other as usize) else {
                values.extend([0.0; SLOT_FEATURES]);
                continue;
            };
            let to = phrases[other].area;
            let relation = if slot < 2 {
                relation(&layout.vertical, area.transposed(), to.transposed())
            } else {
                relation(&layout.horizontal, area, to)
            };
            values.extend(relation);
            values.push(
                f32::from(fills[number] != fills[other])
                    * (0.5 + f32::from(darkness(number) != darkness(other))),
            );
            // Sharing a rule tells of sharing a cell, a row or a table.
            values.extend(walls[number].iter().zip(&walls[other]).map(|walls| match walls {
                (None, None) => 0.0,
                (own, other) if own == other => 1.0,
                _ => -1.0,
            }));
        }
        values.extend(layout.style_of(&phrase.words));
        for other in links.neighbors.iter().map(|neighbors| neighbors[number]) {
            let contrasts =
                |other: u32| layout.contrasts(phrase.words[0], phrases[other as usize].words[0]);
            values.extend(other.map_or([0.0; CONTRASTS], contrasts));
        }
    }
    Matrix::from_shape_vec((phrases.len(), PHRASE_FEATURES), values)
        .expect("every phrase has all features")
}

fn own_features(
    layout: &Layout,
    Phrase { area, words }: &Phrase,
    text: &Rect,
    values: &mut Vec<f32>,
) {
    let count = words.len() as f32;
    let gaps = words.windows(2).map(|pair| layout.words[pair[1]].x0 - layout.words[pair[0]].x1);
    let mean_height = words.iter().map(|&word| layout.words[word].height()).sum::<f32>() / count;
    let across = text.width().max(20.0);
    values.extend([
        squash(area.width()),
        (area.width() / 20.0).min(4.0),
        2.0 * area.height().clamp(0.1, 6.0).ln(),
        2.0 * mean_height.clamp(0.1, 6.0).ln(),
    ]);
    values.extend([squash(count - 1.0), squash(area.width() / count), gaps.fold(0.0, f32::max)]);
    values.extend([(area.x0 - text.x0) / across, (text.x1 - area.x1) / across]);
    values.extend(
        layout.wordings[words[0]]
            .features()
            .chain(layout.wordings[words[words.len() - 1]].features()),
    );
    values.extend((0..Wording::COUNT).map(|index| {
        words.iter().filter(|&&word| layout.wordings[word].has(index)).count() as f32 / count
    }));
}

/// The first rule above, below, left and right of `area`, the last two transposed.
fn walls(layout: &Layout, area: Rect) -> [Option<Rect>; 4] {
    let nearest = |rules: &Rules, area: Rect, side: f32, reach: f32| {
        let (x, y) = (area.center_x(), area.center_y());
        let ray = |reach: f32| Rect::new(x, y.min(y + side * reach), x, y.max(y + side * reach));
        let distance =
            |_, rule: &Rect| Some((rule.center_y() - y) * side).filter(|distance| *distance > 0.0);
        let rays = [3.0, reach].map(|reach| ray(reach + area.height() / 2.0));
        rules.index.nearest(rays, distance).map(|(_, rule)| rule)
    };
    let [above, below] = [-1.0, 1.0].map(|side| nearest(&layout.horizontal, area, side, 20.0));
    let [left, right] =
        [-1.0, 1.0].map(|side| nearest(&layout.vertical, area.transposed(), side, 40.0));
    [above, below, left, right]
}

/// Whether there is a rule, how far from `area`, and how far it juts out.
fn wall_features(wall: Option<Rect>, area: Rect) -> [f32; 4] {
    wall.map_or([0.0; 4], |rule| {
        let distance = squash(-area.overlap_y(&rule));
        [1.0, 2.0 - distance, squash(area.x0 - rule.x0), squash(rule.x1 - area.x1)]
    })
}

/// A legend's key before `area`, and a leader or a bar after it.
fn marks_nearby(layout: &Layout, area: Rect) -> [f32; 3] {
    let middle = area.grown(-0.15 * area.height().min(area.width()));
    let before = Rect { x0: area.x0 - 2.0, x1: area.x0 - 0.1, ..middle };
    let after = Rect { x0: area.x1 + 0.1, x1: area.x1 + 2.0, y1: area.y1, ..middle };
    let any = |place: Rect, test: &dyn Fn(Rect) -> bool| {
        let mut marks =
            layout.horizontal.index.touching(place).chain(layout.fill_index.touching(place));
        f32::from(marks.any(|(_, mark)| mark.overlap_x(&area) < 0.1 && test(mark)))
    };
    [
        any(before, &|mark| mark.width() < 5.0 && mark.height() < 1.6),
        any(after, &|mark| mark.height() < 0.4),
        any(after, &|mark| mark.height() >= 0.4),
    ]
}

/// How `to` lies over or under `from`, and what is ruled between them.
fn relation(rules: &Rules, from: Rect, to: Rect) -> [f32; RELATION_FEATURES] {
    let offsets = [to.x0 - from.x0, to.x1 - from.x1, to.center_x() - from.center_x()];
    let [left, right, center] = offsets.map(squash);
    let [flush_left, flush_right, centered] =
        offsets.map(|offset| 1.0 / (1.0 + 30.0 * offset * offset));
    let x = (from.x0.max(to.x0) + from.x1.min(to.x1)) / 2.0;
    let x = if from.overlap_x(&to) > 0.0 { x } else { from.center_x() };
    let (start, end) =
        if from.center_y() < to.center_y() { (from.y1, to.y0) } else { (to.y1, from.y0) };
    let (count, longest) = rules
        .crossing(x, start - 0.1, end.max(start) + 0.1)
        .fold((0.0f32, 0.0f32), |(count, longest), rule| (count + 1.0, longest.max(rule.width())));
    [
        1.0,
        1.5 * squash(end - start),
        left,
        right,
        center,
        flush_left,
        flush_right,
        centered,
        count.min(3.0),
        squash(longest) / 2.0,
    ]
}
