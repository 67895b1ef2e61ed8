//! Each phrase's neighbours.

use super::network::Links;
use super::phrases::{Phrase, share_a_line};
use crate::page::{Bands, Rect};

/// Left, right; above and below, each as the leftmost and rightmost phrase of the nearest line that
/// overlaps, and the nearest that does not overlap.
pub(super) const SLOTS: usize = 8;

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
        let in_line = share_a_line(area, other)
            || (area.center_y() - other.center_y()).abs() < 0.8 * area.height().max(other.height());
        (ahead && in_line)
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
