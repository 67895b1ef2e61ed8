//! Small shapes and images, which may be letters or signs that no font draws.

use disjoint::DisjointSet;
use kurbo::{BezPath, PathEl, Shape};

use super::areas::{MAX_NEIGHBOURS, subpaths, to_rect};
use crate::page::{Bands, Rect};

/// In points: the letters of a heading are smaller.
const LARGEST_MARK: f32 = 40.0;
/// A page of small print has a tenth as many. More are the dots of a map or a chart.
pub(super) const MAX_MARKS: usize = 100_000;
/// Boxes, circles and triangles have fewer sides than this, and nearly all letters more or a hole.
const MIN_LETTER_SEGMENTS: usize = 6;

/// One subpath, or one image.
#[derive(Default)]
pub(super) struct Mark {
    pub hull: Rect,
    /// Empty for an image and for a box, which is all of its hull.
    pub path: BezPath,
    pub is_filled: bool,
    /// Whether it is filled, and has more to it than a plain figure has.
    pub is_intricate: bool,
    pub has_hole: bool,
    pub segments: usize,
    pub color: [u8; 3],
    /// How many areas were painted before it, and with it.
    pub earlier_paints: usize,
}

impl Mark {
    pub(super) fn fits(hull: &Rect) -> bool {
        hull.is_valid() && hull.width().max(hull.height()) <= LARGEST_MARK
    }

    pub(super) fn is_plain_box(&self) -> bool {
        self.path.is_empty() && !self.is_intricate
    }

    /// Print drivers may send each letter as an image.
    pub(super) fn of_stencil(hull: Rect, earlier_paints: usize) -> Self {
        Self { hull, is_filled: true, is_intricate: true, earlier_paints, ..Self::default() }
    }

    /// Adds each small part of `path` that `clip` shows.
    pub(super) fn add_all(
        marks: &mut Vec<Self>,
        path: &BezPath,
        (is_filled, color): (bool, [u8; 3]),
        clip: Rect,
        earlier_paints: usize,
    ) {
        let first = marks.len();
        for part in subpaths(path) {
            if part.len() < 2 || !matches!(part[0], PathEl::MoveTo(_)) {
                continue;
            }
            let hull = to_rect(part.bounding_box());
            if !Self::fits(&hull) || !clip.contains_center_of(&hull) || marks.len() >= MAX_MARKS {
                continue;
            }
            // The hole of a letter is drawn just before it or just after it.
            let mut has_hole = false;
            for other in marks[first..].iter_mut().rev().take(2).filter(|_| is_filled) {
                if other.hull.contains(&hull) {
                    other.has_hole = true;
                    other.is_intricate |= !other.path.is_empty();
                }
                has_hole |= hull.contains(&other.hull);
            }
            let is_box = is_filled && is_box(part);
            let segments = part.iter().filter(|it| it.end_point().is_some()).count() - 1;
            marks.push(Self {
                hull,
                path: if is_box { BezPath::new() } else { part.iter().copied().collect() },
                is_filled,
                is_intricate: is_filled && !is_box && (has_hole || segments >= MIN_LETTER_SEGMENTS),
                has_hole,
                segments,
                color,
                earlier_paints,
            });
        }
    }
}

/// Whether `part` is one rectangle along the axes.
pub(super) fn is_box(part: &[PathEl]) -> bool {
    let is_straight = |element: &PathEl| matches!(element, PathEl::LineTo(_) | PathEl::ClosePath);
    if !(4..=6).contains(&part.len()) || !part[1..].iter().all(is_straight) {
        return false;
    }
    let corners = || part.iter().filter_map(PathEl::end_point);
    let mut sides = corners().zip(corners().cycle().skip(1)).map(|(from, to)| to - from);
    sides.all(|side| side.x.abs().min(side.y.abs()) < 0.01)
}

/// The groups that `marks` form. Each looks for others that it `joins` within its `reach`.
pub(super) fn clusters<'a>(
    marks: &[&'a Mark],
    reach: impl Fn(&Mark) -> Rect,
    joins: impl Fn(&Mark, &Mark) -> bool,
) -> Vec<Vec<&'a Mark>> {
    let index = Bands::in_points(marks.iter().map(|mark| mark.hull));
    let mut sets = DisjointSet::with_len(marks.len());
    for (number, mark) in marks.iter().enumerate() {
        for (other, _) in index.touching(reach(mark)).take(MAX_NEIGHBOURS) {
            if joins(mark, marks[other]) {
                sets.join(number, other);
            }
        }
    }
    let marks_of = |set: Vec<usize>| set.into_iter().map(|number| marks[number]).collect();
    sets.sets().into_iter().map(marks_of).collect()
}

pub(super) fn hull_of(marks: &[&Mark]) -> Rect {
    Rect::hull(marks.iter().map(|mark| mark.hull)).unwrap_or_default()
}
