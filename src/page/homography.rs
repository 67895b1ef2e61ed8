//! The projective map between a rectangle and what a warp has made of it.

use super::{Point, Polygon};

type Matrix = [[f64; 3]; 3];

pub(crate) struct Homography(Matrix);

impl Homography {
    /// From the square of side 1 at the origin to `corners` (Heckbert, 1989, §2.2.3). `None` if three
    /// of them lie on a line.
    pub(crate) fn onto(corners: Polygon) -> Option<Self> {
        let [[x0, y0], [x1, y1], [x2, y2], [x3, y3]] = corners.map(|corner| corner.map(f64::from));
        let (sum_x, sum_y) = (x0 - x1 + x2 - x3, y0 - y1 + y2 - y3);
        let area = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
        let g = (sum_x * (y3 - y2) - (x3 - x2) * sum_y) / area;
        let h = ((x1 - x2) * sum_y - sum_x * (y1 - y2)) / area;
        let matrix = [
            [x1 - x0 + g * x1, x3 - x0 + h * x3, x0],
            [y1 - y0 + g * y1, y3 - y0 + h * y3, y0],
            [g, h, 1.0],
        ];
        let determinant: f64 =
            (0..3).map(|column| matrix[0][column] * cofactor(&matrix, 0, column)).sum();
        determinant.is_normal().then_some(Self(matrix))
    }

    /// Scale does not matter to a projective map, so the adjugate serves.
    pub(crate) fn inverse(&self) -> Self {
        Self([0, 1, 2].map(|row| [0, 1, 2].map(|column| cofactor(&self.0, column, row))))
    }

    pub(crate) fn apply(&self, corners: Polygon) -> Polygon {
        corners.map(|corner| self.place(corner))
    }

    pub(crate) fn place(&self, [x, y]: Point) -> Point {
        let [x, y, w] = self.0.map(|[a, b, c]| a * f64::from(x) + b * f64::from(y) + c);
        [(x / w) as f32, (y / w) as f32]
    }
}

fn cofactor(matrix: &Matrix, row: usize, column: usize) -> f64 {
    let at = |down: usize, across: usize| matrix[(row + down) % 3][(column + across) % 3];
    at(1, 1) * at(2, 2) - at(1, 2) * at(2, 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Rect;

    #[test]
    fn it_takes_the_unit_square_to_the_corners_and_back() {
        let square = Rect::new(0.0, 0.0, 1.0, 1.0).corners();
        let corners = [[10.0, 20.0], [110.0, 5.0], [130.0, 90.0], [0.0, 70.0]];
        let map = Homography::onto(corners).unwrap();
        for (found, wanted) in
            [(map.apply(square), corners), (map.inverse().apply(corners), square)]
        {
            let mut pairs = found.as_flattened().iter().zip(wanted.as_flattened());
            assert!(pairs.all(|(a, b)| (a - b).abs() < 1e-4), "{found:?}");
        }
        assert!(Homography::onto(Rect::new(0.0, 5.0, 9.0, 5.0).corners()).is_none());
    }
}
