//! Steps and directions in the plane.

use crate::page::Point;

/// A step of length 1, at an angle that is clockwise from the right.
pub(super) fn heading(radians: f32) -> Point {
    [radians.cos(), radians.sin()]
}

pub(super) fn moved(from: Point, direction: Point, distance: f32) -> Point {
    [from[0] + distance * direction[0], from[1] + distance * direction[1]]
}

/// How far `point` lies from `origin` along `direction`, and how far to the side of that.
pub(super) fn along_and_across(point: Point, origin: Point, direction: Point) -> Point {
    let [x, y] = [point[0] - origin[0], point[1] - origin[1]];
    [x * direction[0] + y * direction[1], y * direction[0] - x * direction[1]]
}
