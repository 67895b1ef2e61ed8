//! A smooth shift of each point of a sheet, which brings linked points into line.

use super::least_squares::{LeastSquares, robust_error};
use crate::page::{Mesh, Point};

/// In pixels: a weak pull towards no shift at all, which settles what the links leave open.
const LOOSEST: f32 = 200.0;

/// Two points that should lie level, or plumb, to within `error` pixels.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub ends: [Point; 2],
    pub error: f32,
}

/// By the coordinate that their ends should share: the links that should be plumb, then the level ones.
pub(super) type Links = [Vec<Link>; 2];

/// How much a shift is expected to change from one point of the mesh to the next, as shares of their distance.
pub(super) struct Suppleness {
    /// Along a line, which tilts it.
    pub slope: f32,
    /// The change of that slope along the line, and from one line to the next.
    pub bend: f32,
    pub twist: f32,
}

/// From one line to the next, which spreads them. No link tells that.
const STRETCH: f32 = 0.08;

/// For each axis, a shift at each point of a mesh. Between them it is bilinear.
pub(super) struct Shifts<'a> {
    mesh: &'a Mesh,
    values: [Vec<f32>; 2],
    priors: [LeastSquares; 2],
}

impl<'a> Shifts<'a> {
    pub(super) fn none(mesh: &'a Mesh, suppleness: &Suppleness) -> Self {
        let values = [(); 2].map(|()| vec![0.0; mesh.points.len()]);
        Self { mesh, values, priors: [0, 1].map(|axis| prior(mesh, axis, suppleness)) }
    }

    /// The four points of the mesh around `point`, each with its share.
    fn shares(&self, point: Point) -> [(usize, f32); 4] {
        let ([column, row], [x, y]) = self.mesh.patch_at(point);
        let (top, columns) = (row * self.mesh.columns + column, self.mesh.columns);
        [
            (top, (1.0 - x) * (1.0 - y)),
            (top + 1, x * (1.0 - y)),
            (top + columns, (1.0 - x) * y),
            (top + columns + 1, x * y),
        ]
    }

    pub(super) fn apply(&self, point: Point) -> Point {
        let shares = self.shares(point);
        [0, 1].map(|axis| {
            let shift = shares.iter().map(|(node, share)| share * self.values[axis][*node]);
            point[axis] + shift.sum::<f32>()
        })
    }

    /// By how much the ends of `link` still differ along `axis`.
    pub(super) fn residual(&self, link: &Link, axis: usize) -> f32 {
        self.apply(link.ends[1])[axis] - self.apply(link.ends[0])[axis]
    }

    /// One round of reweighted least squares: links that the shifts so far leave out of line count for less.
    pub(super) fn fit(&mut self, links: &Links) {
        self.values = [0, 1].map(|axis| {
            let mut equations = self.priors[axis].clone();
            for link in &links[axis] {
                let [from, to] = link.ends;
                let against = self.shares(from).map(|(node, share)| (node, -share));
                let terms = [self.shares(to), against];
                let error = robust_error(link.error, self.residual(link, axis));
                equations.add(terms.as_flattened(), from[axis] - to[axis], error);
            }
            equations.solve()
        });
    }

    /// The mesh of the sheet once it is shifted.
    pub(super) fn mesh(&self) -> Mesh {
        // Shifts change slowly, so a few steps find the point that is shifted to a place.
        let source = |place: Point| {
            (0..4).fold(place, |guess, _| {
                let reached = self.apply(guess);
                [0, 1].map(|axis| guess[axis] + place[axis] - reached[axis])
            })
        };
        let patches = [self.mesh.columns - 1, self.mesh.rows - 1];
        Mesh::new(self.mesh.sheet(), patches, |place| self.mesh.to_picture(source(place)))
    }
}

/// What is expected of the shifts along `axis` before any link is seen.
fn prior(mesh: &Mesh, axis: usize, suppleness: &Suppleness) -> LeastSquares {
    let (counts, strides) = ([mesh.columns, mesh.rows], [1, mesh.columns]);
    let (along, across) = (strides[1 - axis], strides[axis]);
    let (length, spacing) = (mesh.patch_size()[1 - axis], mesh.patch_size()[axis]);
    let mut equations = LeastSquares::new(mesh.points.len());
    for node in 0..mesh.points.len() {
        let place = [node % mesh.columns, node / mesh.columns];
        let [ahead, beside] = [1 - axis, axis].map(|axis| counts[axis] - 1 - place[axis]);
        equations.add(&[(node, 1.0)], 0.0, LOOSEST);
        if ahead >= 1 {
            equations.add(&[(node, 1.0), (node + along, -1.0)], 0.0, suppleness.slope * length);
        }
        if ahead >= 2 {
            let terms = [(node, 1.0), (node + along, -2.0), (node + 2 * along, 1.0)];
            equations.add(&terms, 0.0, suppleness.bend * length);
        }
        if beside >= 1 {
            equations.add(&[(node, 1.0), (node + across, -1.0)], 0.0, STRETCH * spacing);
        }
        if ahead >= 1 && beside >= 1 {
            let next = node + across;
            let terms = [(node, 1.0), (node + along, -1.0), (next, -1.0), (next + along, 1.0)];
            equations.add(&terms, 0.0, suppleness.twist * length);
        }
    }
    equations
}
