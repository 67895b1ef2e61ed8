//! Each phrase's neighbours, and the features that describe it and them.

use super::layout::{Layout, Rules};
use super::network::{Links, Matrix};
use super::phrases::{Phrase, share_a_line, squash};
use super::wording::Wording;
use crate::page::Bands;
use crate::page::Rect;

/// Left, right; above and below, each as the leftmost and rightmost phrase of the nearest line that
/// overlaps, and the nearest that does not overlap.
pub(super) const SLOTS: usize = 8;
const OWN_FEATURES: usize = 9 + 3 * Wording::COUNT + 4 * 4 + 6;
const SLOT_FEATURES: usize = 11;
pub(super) const PHRASE_FEATURES: usize = OWN_FEATURES + SLOTS * SLOT_FEATURES;

/// Searches widen in these steps, so that a dense page costs no more per phrase than a sparse one.
const REACH_ACROSS: [f32; 3] = [6.0, 25.0, 120.0];
const REACH_DOWN: [f32; 3] = [2.0, 8.0, 30.0];

pub(super) fn link(phrases: &[Phrase]) -> Links {
    let index = Bands::new(phrases.iter().map(|phrase| phrase.area));
    let mut neighbors = vec![Vec::new(); SLOTS];
    for area in phrases.iter().map(|phrase| &phrase.area) {
        let found = [-1.0, 1.0]
            .map(|side| beside(&index, area, side))
            .into_iter()
            .chain([-1.0, 1.0].into_iter().flat_map(|side| over_or_under(&index, area, side)));
        neighbors
            .iter_mut()
            .zip(found)
            .for_each(|(slot, found)| slot.push(found.map(|index| index as u32)));
    }
    let sorted = |key: fn(&Rect) -> f32| {
        let mut order: Vec<u32> = (0..phrases.len() as u32).collect();
        order.sort_by(|&a, &b| {
            key(&phrases[a as usize].area).total_cmp(&key(&phrases[b as usize].area))
        });
        let reversed = order.iter().rev().copied().collect::<Vec<_>>();
        (order, reversed)
    };
    let ((rightwards, leftwards), (downwards, upwards)) =
        (sorted(Rect::center_x), sorted(Rect::center_y));
    Links {
        neighbors,
        orders: [vec![rightwards, leftwards], vec![downwards; 3], vec![upwards; 3]].concat(),
    }
}

fn beside(index: &Bands, area: &Rect, side: f32) -> Option<usize> {
    let x = if side < 0.0 { area.x0 } else { area.x1 };
    let areas = REACH_ACROSS.map(|reach| {
        Rect::new(x.min(x + side * reach), area.y0 - 0.3, x.max(x + side * reach), area.y1 + 0.3)
    });
    // A cell of one line beside one of two overlaps neither by much, and must still find them.
    let cost = |_, other: &Rect| {
        let ahead =
            (other.center_x() - area.center_x()) * side > 0.0 && area.overlap_x(other) < 0.5;
        let level = share_a_line(area, other)
            || (area.center_y() - other.center_y()).abs() < 0.8 * area.height().max(other.height());
        (ahead && level)
            .then(|| -area.overlap_x(other) + 3.0 * (area.center_y() - other.center_y()).abs())
    };
    index.nearest(areas, cost).map(|(index, _)| index)
}

fn over_or_under(index: &Bands, area: &Rect, side: f32) -> [Option<usize>; 3] {
    let y = area.center_y();
    let strip = |reach: f32, wider: f32| {
        Rect::new(
            area.x0 - wider,
            y.min(y + side * reach),
            area.x1 + wider,
            y.max(y + side * reach),
        )
    };
    let beyond = |other: &Rect| (other.center_y() - y) * side > 0.0 && !share_a_line(area, other);
    let direct = |other: &Rect| beyond(other) && area.overlap_x(other) > 0.0;
    let nearest = index.nearest(REACH_DOWN.map(|reach| strip(reach, 0.0)), |_, other| {
        direct(other).then(|| -area.overlap_y(other))
    });
    let [first, last] = [1.0, -1.0].map(|end| {
        let (_, line) = nearest?;
        let cost = |_, other: &Rect| {
            (direct(other) && share_a_line(&line, other)).then(|| end * other.center_x())
        };
        index.nearest([Rect { x0: area.x0, x1: area.x1, ..line }], cost)
    });
    let diagonal = |_, other: &Rect| {
        (beyond(other) && !direct(other))
            .then(|| -area.overlap_x(other) - 25.0 * area.overlap_y(other))
    };
    [first, last, index.nearest([strip(1.7, 12.0), strip(4.0, 45.0)], diagonal)]
        .map(|found| found.map(|(index, _)| index))
}

pub(super) fn phrase_features(layout: &Layout, phrases: &[Phrase], links: &Links) -> Matrix {
    let text = Rect::hull(phrases.iter().map(|phrase| phrase.area)).unwrap_or_default();
    let fills: Vec<Option<usize>> =
        phrases.iter().map(|phrase| layout.fill_behind(&phrase.area)).collect();
    let darkness = |phrase: usize| fills[phrase].map_or(0.0, |fill| layout.fills[fill].1);
    let mut values = Vec::with_capacity(phrases.len() * PHRASE_FEATURES);
    for (number, phrase) in phrases.iter().enumerate() {
        let area = phrase.area;
        own_features(layout, phrase, &text, &mut values);
        for side in [-1.0, 1.0] {
            values.extend(nearest_rule(&layout.level, area, side, 12.0));
            values.extend(nearest_rule(&layout.upright, area.transposed(), side, 30.0));
        }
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
                relation(&layout.upright, area.transposed(), to.transposed())
            } else {
                relation(&layout.level, area, to)
            };
            values.extend(relation);
            values.push(
                f32::from(fills[number] != fills[other])
                    * (0.5 + f32::from(darkness(number) != darkness(other))),
            );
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

/// The first rule over or under `area`: whether there is one, how far, and how far it juts out.
fn nearest_rule(rules: &Rules, area: Rect, side: f32, reach: f32) -> [f32; 4] {
    let (x, y) = (area.center_x(), area.center_y());
    let ray = |reach: f32| Rect::new(x, y.min(y + side * reach), x, y.max(y + side * reach));
    let distance =
        |_, rule: &Rect| Some((rule.center_y() - y) * side).filter(|distance| *distance > 0.0);
    let found =
        rules.index.nearest([3.0, reach].map(|reach| ray(reach + area.height() / 2.0)), distance);
    found.map_or([0.0; 4], |(_, rule)| {
        [
            1.0,
            2.0 - squash(-area.overlap_y(&rule)),
            squash(area.x0 - rule.x0),
            squash(rule.x1 - area.x1),
        ]
    })
}

/// How `to` lies over or under `from`, and what is ruled between them.
fn relation(rules: &Rules, from: Rect, to: Rect) -> [f32; SLOT_FEATURES - 1] {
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
