//! Each phrase's neighbours.

use super::layout::share_a_line;
use super::network::Links;
use super::phrases::Phrase;
use crate::page::{Bands, Rect};

/// A phrase has a slot for each neighbour: left and right, and then above and below.
pub(super) const BESIDE: usize = 2;
/// The leftmost and rightmost phrase of the nearest line that overlaps it, and the nearest phrase
/// that does not.
const OVER_OR_UNDER: usize = 3;
pub(super) const SLOTS: usize = BESIDE + 2 * OVER_OR_UNDER;

/// Searches widen in these steps, so that a dense page costs no more per phrase than a sparse one.
const REACH_ACROSS: [f32; 3] = [6.0, 25.0, 120.0];
const REACH_DOWN: [f32; 3] = [2.0, 8.0, 30.0];
/// The same for a diagonal neighbour: down, and to either side.
const REACH_DIAGONALLY: [(f32, f32); 2] = [(1.7, 12.0), (4.0, 45.0)];
/// What a step up or down costs against one across, in choosing a neighbour beside and a diagonal one.
const OFF_LINE_COST: f32 = 3.0;
const DIAGONAL_COST: f32 = 25.0;

pub(super) fn link(phrases: &[Phrase]) -> Links {
    let areas: Vec<Rect> = phrases.iter().map(|phrase| phrase.area).collect();
    let index = Bands::new(areas.iter().copied());
    let mut neighbors = vec![Vec::new(); SLOTS];
    for area in &areas {
        let sides = [beside(&index, area, -1.0), beside(&index, area, 1.0)];
        let above = over_or_under(&index, area, -1.0);
        let below = over_or_under(&index, area, 1.0);
        for (slot, found) in sides.into_iter().chain(above).chain(below).enumerate() {
            neighbors[slot].push(found.map(|phrase| phrase as u32));
        }
    }
    let mut orders = Vec::new();
    for (key, slots) in [(Rect::center_x as fn(&Rect) -> f32, 1), (Rect::center_y, OVER_OR_UNDER)] {
        let mut order: Vec<u32> = (0..areas.len() as u32).collect();
        order.sort_by(|&a, &b| key(&areas[a as usize]).total_cmp(&key(&areas[b as usize])));
        orders.extend(vec![order.clone(); slots]);
        order.reverse();
        orders.extend(vec![order; slots]);
    }
    Links { neighbors, orders }
}

/// `side` is -1 for the left, and 1 for the right.
fn beside(index: &Bands, area: &Rect, side: f32) -> Option<usize> {
    let x = if side < 0.0 { area.x0 } else { area.x1 };
    let strips = REACH_ACROSS.map(|reach| {
        Rect::new(x.min(x + side * reach), area.y0 - 0.3, x.max(x + side * reach), area.y1 + 0.3)
    });
    let cost = |_, other: &Rect| {
        let gap = -area.overlap_x(other);
        let is_ahead = (other.center_x() - area.center_x()) * side > 0.0 && gap > -0.5;
        // A cell of one line beside one of two overlaps neither by much, and must still find them.
        let off_line = (area.center_y() - other.center_y()).abs();
        let is_in_line =
            share_a_line(area, other) || off_line < 0.8 * area.height().max(other.height());
        (is_ahead && is_in_line).then_some(gap + OFF_LINE_COST * off_line)
    };
    index.nearest(strips, cost).map(|(phrase, _)| phrase)
}

/// `side` is -1 for above, and 1 for below.
fn over_or_under(index: &Bands, area: &Rect, side: f32) -> [Option<usize>; OVER_OR_UNDER] {
    let y = area.center_y();
    let strip = |reach: f32, wider: f32| {
        let end = y + side * reach;
        Rect::new(area.x0 - wider, y.min(end), area.x1 + wider, y.max(end))
    };
    let is_beyond =
        |other: &Rect| (other.center_y() - y) * side > 0.0 && !share_a_line(area, other);
    let is_direct = |other: &Rect| is_beyond(other) && area.overlap_x(other) > 0.0;
    let nearest = index.nearest(REACH_DOWN.map(|reach| strip(reach, 0.0)), |_, other| {
        is_direct(other).then(|| -area.overlap_y(other))
    });
    let [leftmost, rightmost] = [1.0, -1.0].map(|sign| {
        let (_, line) = nearest?;
        index.nearest([Rect { x0: area.x0, x1: area.x1, ..line }], |_, other| {
            (is_direct(other) && share_a_line(&line, other)).then(|| sign * other.center_x())
        })
    });
    let strips = REACH_DIAGONALLY.map(|(reach, wider)| strip(reach, wider));
    let diagonal = index.nearest(strips, |_, other| {
        (is_beyond(other) && !is_direct(other))
            .then(|| -area.overlap_x(other) - DIAGONAL_COST * area.overlap_y(other))
    });
    [leftmost, rightmost, diagonal].map(|found| found.map(|(phrase, _)| phrase))
}
