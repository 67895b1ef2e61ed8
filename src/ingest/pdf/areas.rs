//! Areas of a page in points, and the paths that enclose them.

use kurbo::{BezPath, PathEl, Point};

use crate::page::Rect;

/// How many glyphs or shapes near a place are looked at. Only a damaged page piles up more, and
/// the limit keeps that one linear.
pub(super) const MAX_NEIGHBOURS: usize = 64;

pub(super) fn to_rect(area: kurbo::Rect) -> Rect {
    Rect::new(area.x0 as f32, area.y0 as f32, area.x1 as f32, area.y1 as f32)
}

pub(super) fn point_rect(point: Point) -> Rect {
    to_rect(kurbo::Rect::from_points(point, point))
}

pub(super) fn subpaths(path: &BezPath) -> impl Iterator<Item = &[PathEl]> {
    path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)))
}
