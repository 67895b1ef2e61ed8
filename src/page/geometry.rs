//! Boxes on a page.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize, Serializer};

/// Four corners as `[x, y]`, clockwise from what was the top left before the page was warped.
pub type Polygon = [[f32; 2]; 4];

/// As `[x, y]`.
pub(crate) type Point = [f32; 2];

/// The point that lies `share` of the way between two.
#[inline]
pub(crate) fn towards(from: Point, to: Point, share: f32) -> Point {
    [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
}

/// An axis-aligned box in the page's pixels: origin top left, far edges exclusive.
/// Written as `[x0, y0, x1, y1]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(from = "[f32; 4]")]
pub struct Rect {
    /// Left edge.
    pub x0: f32,
    /// Top edge.
    pub y0: f32,
    /// Right edge.
    pub x1: f32,
    /// Bottom edge.
    pub y1: f32,
}

impl Rect {
    /// The box with these edges.
    pub const fn new(x0: f32, y0: f32, x1: f32, y1: f32) -> Self {
        Self { x0, y0, x1, y1 }
    }

    /// That of an image of so many pixels.
    pub(crate) fn of_pixels([width, height]: [usize; 2]) -> Self {
        Self::new(0.0, 0.0, width as f32, height as f32)
    }

    /// Its width.
    pub fn width(&self) -> f32 {
        self.x1 - self.x0
    }

    /// Its height.
    pub fn height(&self) -> f32 {
        self.y1 - self.y0
    }

    pub(crate) fn area(&self) -> f32 {
        self.width().max(0.0) * self.height().max(0.0)
    }

    pub(crate) fn center_x(&self) -> f32 {
        (self.x0 + self.x1) / 2.0
    }

    pub(crate) fn center_y(&self) -> f32 {
        (self.y0 + self.y1) / 2.0
    }

    /// Finite, and not inverted.
    pub(crate) fn is_valid(&self) -> bool {
        self.edges().iter().all(|edge| edge.is_finite()) && self.x0 <= self.x1 && self.y0 <= self.y1
    }

    pub(crate) fn edges(&self) -> [f32; 4] {
        [self.x0, self.y0, self.x1, self.y1]
    }

    pub(crate) fn corners(&self) -> Polygon {
        [[self.x0, self.y0], [self.x1, self.y0], [self.x1, self.y1], [self.x0, self.y1]]
    }

    pub(crate) fn around(corners: Polygon) -> Self {
        Self::around_points(corners).unwrap_or_default()
    }

    /// `None` if there are none.
    pub(crate) fn around_points(points: impl IntoIterator<Item = [f32; 2]>) -> Option<Self> {
        Self::hull(points.into_iter().map(|[x, y]| Self::new(x, y, x, y)))
    }

    pub(crate) fn union(&self, other: &Rect) -> Rect {
        Rect::new(
            self.x0.min(other.x0),
            self.y0.min(other.y0),
            self.x1.max(other.x1),
            self.y1.max(other.y1),
        )
    }

    /// Makes `hull`, which is `None` while it holds nothing, take this box in.
    pub(crate) fn add_to(self, hull: &mut Option<Rect>) {
        *hull = Some(hull.map_or(self, |hull| hull.union(&self)));
    }

    /// A box of this size with the same centre.
    pub(crate) fn centered(&self, width: f32, height: f32) -> Rect {
        let (x, y) = (self.center_x() - width / 2.0, self.center_y() - height / 2.0);
        Rect::new(x, y, x + width, y + height)
    }

    /// The part that both share, which is inverted if there is none.
    pub(crate) fn intersection(&self, other: &Rect) -> Rect {
        Rect::new(
            self.x0.max(other.x0),
            self.y0.max(other.y0),
            self.x1.min(other.x1),
            self.y1.min(other.y1),
        )
    }

    /// The smallest box around all of `boxes`, if there are any.
    pub(crate) fn hull(boxes: impl IntoIterator<Item = Rect>) -> Option<Rect> {
        boxes.into_iter().reduce(|hull, next| hull.union(&next))
    }

    /// The shared length along x. Negative: the gap between the two.
    pub(crate) fn overlap_x(&self, other: &Rect) -> f32 {
        self.x1.min(other.x1) - self.x0.max(other.x0)
    }

    /// The shared length along y. Negative: the gap between the two.
    pub(crate) fn overlap_y(&self, other: &Rect) -> f32 {
        self.y1.min(other.y1) - self.y0.max(other.y0)
    }

    /// Whether their starts, their middles or their ends are less than `tolerance` apart along x.
    pub(crate) fn is_lined_up_with(&self, other: &Rect, tolerance: f32) -> bool {
        let offsets = [self.x0 - other.x0, self.center_x() - other.center_x(), self.x1 - other.x1];
        offsets.iter().any(|offset| offset.abs() < tolerance)
    }

    pub(crate) fn shared_area(&self, other: &Rect) -> f32 {
        self.overlap_x(other).max(0.0) * self.overlap_y(other).max(0.0)
    }

    /// Intersection over union.
    pub(crate) fn iou(&self, other: &Rect) -> f32 {
        let shared = self.shared_area(other);
        if shared > 0.0 { shared / (self.area() + other.area() - shared) } else { 0.0 }
    }

    pub(crate) fn grown(&self, margin: f32) -> Rect {
        Rect::new(self.x0 - margin, self.y0 - margin, self.x1 + margin, self.y1 + margin)
    }

    pub(crate) fn shifted(&self, dx: f32, dy: f32) -> Rect {
        Rect::new(self.x0 + dx, self.y0 + dy, self.x1 + dx, self.y1 + dy)
    }

    pub(crate) fn scaled(&self, factor: f32) -> Rect {
        self.edges().map(|edge| edge * factor).into()
    }

    pub(crate) fn stretched(&self, [across, down]: [f32; 2]) -> Rect {
        Rect::new(self.x0 * across, self.y0 * down, self.x1 * across, self.y1 * down)
    }

    /// Mirrored in the diagonal, so that code for rows can serve for columns.
    pub(crate) fn transposed(&self) -> Rect {
        Rect::new(self.y0, self.x0, self.y1, self.x1)
    }

    pub(crate) fn contains(&self, inner: &Rect) -> bool {
        inner.x0 >= self.x0 && inner.y0 >= self.y0 && inner.x1 <= self.x1 && inner.y1 <= self.y1
    }

    /// The point of this box that is nearest to `point`.
    pub(crate) fn nearest_to(&self, [x, y]: Point) -> Point {
        [x.max(self.x0).min(self.x1), y.max(self.y0).min(self.y1)]
    }

    /// The part of `outline` that lies in this box (Sutherland and Hodgman, 1974).
    pub(crate) fn clip(&self, mut outline: Vec<Point>) -> Vec<Point> {
        for (side, edge) in self.edges().into_iter().enumerate() {
            let (axis, inwards) = (side % 2, if side < 2 { 1.0 } else { -1.0 });
            let depth = |point: &Point| inwards * (point[axis] - edge);
            let mut kept = Vec::new();
            for (from, to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
                if depth(from) >= 0.0 {
                    kept.push(*from);
                }
                if depth(from) * depth(to) < 0.0 {
                    let share = depth(from) / (depth(from) - depth(to));
                    let mut crossing = towards(*from, *to, share);
                    crossing[axis] = edge;
                    kept.push(crossing);
                }
            }
            outline = kept;
        }
        outline
    }

    /// The test for whether a word belongs to a table or cell.
    pub(crate) fn contains_center_of(&self, inner: &Rect) -> bool {
        (self.x0..self.x1).contains(&inner.center_x())
            && (self.y0..self.y1).contains(&inner.center_y())
    }
}

impl From<[f32; 4]> for Rect {
    fn from([x0, y0, x1, y1]: [f32; 4]) -> Self {
        Self { x0, y0, x1, y1 }
    }
}

impl Serialize for Rect {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.edges().map(Hundredths).serialize(serializer)
    }
}

/// A length written to a hundredth, and without a fraction when it is whole.
struct Hundredths(f32);

impl Serialize for Hundredths {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let hundredths = (f64::from(self.0) * 100.0).round() as i64;
        if hundredths % 100 == 0 {
            serializer.serialize_i64(hundredths / 100)
        } else {
            serializer.serialize_f64(hundredths as f64 / 100.0)
        }
    }
}

pub(super) fn hundredths<S: Serializer>(length: &f32, serializer: S) -> Result<S::Ok, S::Error> {
    Hundredths(*length).serialize(serializer)
}

pub(super) fn some_hundredths<S: Serializer>(
    length: &Option<f32>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    length.map(Hundredths).serialize(serializer)
}

/// The value that `share` of `values` lie below, by nearest rank.
pub(crate) fn quantile(values: impl IntoIterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.into_iter().collect();
    let rank = ((values.len() as f32 * share) as usize).min(values.len().checked_sub(1)?);
    Some(*values.select_nth_unstable_by(rank, f32::total_cmp).1)
}

pub(crate) fn median(values: impl IntoIterator<Item = f32>) -> Option<f32> {
    quantile(values, 0.5)
}

/// The commonest of `items`; the least, if there are several.
pub(crate) fn commonest<T: Ord>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut counts = BTreeMap::new();
    items.into_iter().for_each(|item| *counts.entry(item).or_insert(0) += 1);
    counts.into_iter().rev().max_by_key(|(_, count)| *count).map(|(item, _)| item)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn boxes_are_written_as_short_arrays() {
        let rect = Rect::new(1.0, 2.5, 3.004, 4.126);
        assert_eq!(serde_json::to_string(&rect).unwrap(), "[1,2.5,3,4.13]");
    }

    #[test]
    fn overlap_is_negative_across_a_gap() {
        let (left, right) = (Rect::new(0.0, 0.0, 4.0, 2.0), Rect::new(6.0, 1.0, 8.0, 3.0));
        assert_eq!((left.overlap_x(&right), left.overlap_y(&right)), (-2.0, 1.0));
        assert_eq!(left.iou(&right), 0.0);
        assert_eq!(left.iou(&left.shifted(2.0, 0.0)), 1.0 / 3.0);
    }
}
