//! The map between a flat sheet and its picture.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::geometry::{Point, Polygon, Rect, towards};
use crate::error::{Error, Result};

/// Newton's method takes about five steps on a bent sheet. A damaged mesh might take any number.
const MAX_STEPS: usize = 30;
/// In pixels: as near as records are written.
const CLOSE_ENOUGH: f32 = 0.005;

/// Where evenly spaced points of a flat sheet lie in its picture. Between them, the map is bilinear.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Mesh {
    /// The width of the flat, upright sheet, in pixels.
    pub width: f32,
    /// Its height.
    pub height: f32,
    /// The points across it. The first and the last lie on its edges.
    pub columns: usize,
    /// The points down it.
    pub rows: usize,
    /// As `[x, y]` in the picture, row by row. They may lie outside it.
    pub points: Vec<[f32; 2]>,
}

fn step(from: Point, to: Point) -> Point {
    [to[0] - from[0], to[1] - from[1]]
}

impl Mesh {
    /// For a `sheet` that is cut into `patches` across and down, whose points `place` puts in the picture.
    pub(crate) fn new(sheet: Rect, patches: [usize; 2], place: impl Fn(Point) -> Point) -> Self {
        let (width, height) = (sheet.width(), sheet.height());
        let mut points = Vec::new();
        for row in 0..=patches[1] {
            let y = height * row as f32 / patches[1] as f32;
            let xs = (0..=patches[0]).map(|column| width * column as f32 / patches[0] as f32);
            points.extend(xs.map(|x| place([x, y])));
        }
        Self { width, height, columns: patches[0] + 1, rows: patches[1] + 1, points }
    }

    /// Checks what its other methods rely on.
    pub(super) fn check(&self) -> Result<()> {
        let is_sound = self.columns.min(self.rows) >= 2
            && self.columns.checked_mul(self.rows) == Some(self.points.len())
            && self.points.as_flattened().iter().all(|length| length.is_finite())
            && self.sheet().is_valid()
            && self.sheet().area() > 0.0;
        if is_sound {
            return Ok(());
        }
        Err(Error::new("the mesh does not cover a sheet")
            .hint("give its width and height, and columns × rows points, at least 2 × 2"))
    }

    pub(crate) fn sheet(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    /// The width and height of a patch on the flat sheet.
    pub(crate) fn patch_size(&self) -> [f32; 2] {
        [self.width / (self.columns - 1) as f32, self.height / (self.rows - 1) as f32]
    }

    fn patch(&self, column: usize, row: usize) -> Polygon {
        let top = row * self.columns + column;
        let bottom = top + self.columns;
        [top, top + 1, bottom + 1, bottom].map(|index| self.points[index])
    }

    /// Each patch on the flat sheet, with its corners in the picture.
    pub(crate) fn patches(&self) -> impl Iterator<Item = (Rect, Polygon)> {
        let [width, height] = self.patch_size();
        (0..self.rows - 1).flat_map(move |row| {
            (0..self.columns - 1).map(move |column| {
                let [x, y] = [column as f32 * width, row as f32 * height];
                (Rect::new(x, y, x + width, y + height), self.patch(column, row))
            })
        })
    }

    /// The column and row of the patch nearest to `flat`, and how far across and down it that lies.
    pub(crate) fn patch_at(&self, flat: Point) -> ([usize; 2], Point) {
        let [width, height] = self.patch_size();
        let [x, y] = [flat[0] / width, flat[1] / height];
        let (column, row) = ((x as usize).min(self.columns - 2), (y as usize).min(self.rows - 2));
        ([column, row], [x - column as f32, y - row as f32])
    }

    fn locate(&self, flat: Point) -> (Polygon, Point) {
        let ([column, row], shares) = self.patch_at(flat);
        (self.patch(column, row), shares)
    }

    /// Beyond the sheet, its outer patches go on.
    pub(crate) fn to_picture(&self, flat: Point) -> Point {
        let ([top_left, top_right, bottom_right, bottom_left], [across, down]) = self.locate(flat);
        let top = towards(top_left, top_right, across);
        towards(top, towards(bottom_left, bottom_right, across), down)
    }

    /// How the picture moves for a pixel across the sheet at `flat`, and for one down it.
    pub(crate) fn slopes(&self, flat: Point) -> [Point; 2] {
        let ([top_left, top_right, bottom_right, bottom_left], [across, down]) = self.locate(flat);
        let [width, height] = self.patch_size();
        let along_x = towards(step(top_left, top_right), step(bottom_left, bottom_right), down);
        let along_y = towards(step(top_left, bottom_left), step(top_right, bottom_right), across);
        [along_x.map(|length| length / width), along_y.map(|length| length / height)]
    }

    /// How many times as large the picture shows what lies at `flat`.
    pub(crate) fn scale_at(&self, flat: Point) -> f32 {
        let [[a, b], [c, d]] = self.slopes(flat);
        (a * d - b * c).abs().sqrt()
    }

    /// The point of the sheet that lies at `shown` in the picture, by Newton's method.
    pub(crate) fn to_flat(&self, shown: Point) -> Point {
        let mut flat = [self.width / 2.0, self.height / 2.0];
        // A step across several folds may overshoot, so each is shorter than the last.
        let mut longest = self.width.max(self.height);
        for _ in 0..MAX_STEPS {
            let [x, y] = step(self.to_picture(flat), shown);
            let [[a, b], [c, d]] = self.slopes(flat);
            let change = [d * x - c * y, a * y - b * x].map(|length| length / (a * d - b * c));
            let length = change[0].hypot(change[1]);
            if !length.is_normal() {
                break;
            }
            let share = (longest / length).min(1.0);
            flat = [flat[0] + share * change[0], flat[1] + share * change[1]];
            if length < CLOSE_ENOUGH {
                break;
            }
            longest *= 0.7;
        }
        flat
    }

    /// The box on the sheet of a label in the picture.
    pub(crate) fn flat_box(&self, bounds: Rect, polygon: Option<Polygon>) -> Rect {
        Rect::around(polygon.unwrap_or(bounds.corners()).map(|corner| self.to_flat(corner)))
    }

    /// The outline of `flat` in the picture, clockwise. It is exact, since a side is straight
    /// within each patch.
    pub(crate) fn outline(&self, flat: Rect) -> Vec<Point> {
        let crossed = |from: f32, to: f32, size: f32, count: usize| {
            let lines = (1..count - 1).map(|line| line as f32 * size);
            Vec::from_iter(lines.filter(|line| from < *line && *line < to))
        };
        let [width, height] = self.patch_size();
        let Rect { x0, y0, x1, y1 } = flat;
        let xs = crossed(x0, x1, width, self.columns);
        let ys = crossed(y0, y1, height, self.rows);
        let mut points = vec![[x0, y0]];
        points.extend(xs.iter().map(|&x| [x, y0]).chain([[x1, y0]]));
        points.extend(ys.iter().map(|&y| [x1, y]).chain([[x1, y1]]));
        points.extend(xs.iter().rev().map(|&x| [x, y1]).chain([[x0, y1]]));
        points.extend(ys.iter().rev().map(|&y| [x0, y]));
        points.into_iter().map(|point| self.to_picture(point)).collect()
    }

    /// The nearest number of clockwise quarter turns by which the sheet lies in the picture.
    pub(super) fn quarter_turns(&self) -> usize {
        let [left, right] = [0.0, self.width].map(|x| self.to_picture([x, self.height / 2.0]));
        match step(left, right) {
            [x, y] if x >= y.abs() => 0,
            [x, y] if y >= x.abs() => 1,
            [x, y] if -x >= y.abs() => 2,
            _ => 3,
        }
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    /// Of a sheet of 300 by 200, which sags in the middle and recedes to the right.
    pub(crate) fn sagging() -> Mesh {
        Mesh::new(Rect::new(0.0, 0.0, 300.0, 200.0), [6, 4], |[x, y]| {
            let sag = 30.0 * (x / 300.0 * std::f32::consts::PI).sin();
            [x + 10.0, y + sag + 10.0].map(|length| length / (1.0 + x / 900.0))
        })
    }

    #[test]
    fn points_go_to_the_picture_and_back_even_beyond_the_sheet() {
        let mesh = sagging();
        for flat in [[0.0, 0.0], [150.0, 100.0], [287.5, 3.25], [-20.0, 230.0]] {
            let [x, y] = mesh.to_flat(mesh.to_picture(flat));
            assert!((x - flat[0]).hypot(y - flat[1]) < 0.01, "{flat:?}: {x}, {y}");
        }
    }

    #[test]
    fn an_outline_holds_the_sag_that_the_corners_miss() {
        let (mesh, flat) = (sagging(), Rect::new(20.0, 20.0, 280.0, 40.0));
        let corners = Rect::around(flat.corners().map(|corner| mesh.to_picture(corner)));
        let outline = Rect::around_points(mesh.outline(flat)).unwrap();
        let lowest = (20..280).map(|x| mesh.to_picture([x as f32, 40.0])[1]).fold(0.0, f32::max);
        assert!(corners.y1 < lowest - 10.0 && (outline.y1 - lowest).abs() < 0.01);
    }

    #[test]
    fn a_mesh_that_lacks_points_is_refused_and_a_collapsed_one_does_no_harm() {
        assert!(Mesh { rows: 6, ..sagging() }.check().is_err());
        assert!(Mesh { width: 0.0, ..sagging() }.check().is_err());
        let collapsed = Mesh { points: vec![[5.0, 5.0]; 35], ..sagging() };
        collapsed.check().unwrap();
        assert_eq!(collapsed.to_flat([1.0, 2.0]), [150.0, 100.0]);
    }
}
