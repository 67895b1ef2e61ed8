//! A first mesh, from the directions in which the pose network sees lines run.

use super::super::outputs::layout::TYPE_SIZE;
use super::super::pose::{Pose, Sighting, turned};
use super::least_squares::{LeastSquares, robust_error};
use super::shifts::{Link, Links, Shifts, Suppleness};
use crate::page::{Homography, Mesh, Point, Rect};

/// In type sizes: the paper that is kept around the print. The network sees that only in coarse cells.
const MARGIN: f32 = 4.0;
/// In type sizes: the side of a patch, which is about the width of a fold.
const PATCH: f32 = 4.0;
/// A fit takes time by the square of the number of patches.
const MAX_PATCHES: usize = 24;
/// The most pixels of a flat sheet: A1 in type of 10 points. A larger one is read in smaller type.
const MAX_PIXELS: f32 = 9e6;
/// Neighbouring cells err alike, so each counts as if its error were so many times as large.
const SHARED_ERROR: f32 = 2.5;
/// From the middle of the print to its edge, lines converge by about this share, and never by more than that.
const USUAL_CONVERGENCE: f32 = 0.02;
const MAX_CONVERGENCE: f32 = 0.3;
/// In radians. A line that is further from the sheet's own direction is of something else.
const WIDEST_TILT: f32 = 0.7;
const ROUNDS: usize = 4;
const SUPPLENESS: Suppleness = Suppleness { slope: 0.06, bend: 0.012, twist: 0.006 };

/// It covers the print, whose usual type has [`TYPE_SIZE`] on it.
pub(crate) fn first_guess(pose: &Pose) -> Mesh {
    let mesh = in_perspective(pose);
    let mut links = Links::default();
    for Sighting { point, angles, errors, .. } in &pose.sightings {
        let directions = [turned([0.0, 1.0], angles[1]), turned([1.0, 0.0], angles[0])];
        for (axis, [x, y]) in directions.into_iter().enumerate() {
            let ends = [-0.5, 0.5].map(|share| {
                let reach = share * pose.type_size;
                mesh.to_flat([point[0] + reach * x, point[1] + reach * y])
            });
            links[axis].push(Link { ends, error: SHARED_ERROR * errors[1 - axis] * TYPE_SIZE });
        }
    }
    let mut shifts = Shifts::none(&mesh, &SUPPLENESS);
    for _ in 0..ROUNDS {
        shifts.fit(&links);
    }
    shifts.mesh()
}

/// The mesh of a flat sheet whose rows, and whose columns, meet in a vanishing point.
fn in_perspective(pose: &Pose) -> Mesh {
    let upright = Vec::from_iter(pose.sightings.iter().map(|it| turned(it.point, -pose.angle)));
    let margin = MARGIN * pose.type_size;
    let print = Rect::around_points(upright.iter().copied()).unwrap_or_default().grown(margin);
    // In this frame the print lies between -1 and 1.
    let (middle, radius) =
        ([print.center_x(), print.center_y()], print.width().max(print.height()) / 2.0);
    let framed = |point: &Point| [0, 1].map(|axis| (point[axis] - middle[axis]) / radius);
    let points = Vec::from_iter(upright.iter().map(framed));
    let [rows, columns] = [0, 1].map(|family| pencil(pose, &points, family));
    let project = |[x, y]: Point| {
        let depth = 1.0 + rows.convergence * x + columns.convergence * y;
        let framed = [x + columns.slope * y, y + rows.slope * x];
        turned([0, 1].map(|axis| middle[axis] + radius * framed[axis] / depth), pose.angle)
    };
    let unit_square = Rect::new(0.0, 0.0, 1.0, 1.0).corners();
    let to_flat = Homography::onto(unit_square.map(project)).map(|it| it.inverse());
    let flat = to_flat.iter().flat_map(|map| pose.sightings.iter().map(|it| map.place(it.point)));
    // So far out, the depth is still above zero.
    let furthest = Rect::default().grown(0.45 / MAX_CONVERGENCE);
    let area = Rect::around_points(flat.map(|point| furthest.nearest_to(point)));
    let area = area.unwrap_or_default().grown(margin / radius).intersection(&furthest);
    let scale = (radius * TYPE_SIZE / pose.type_size).min((MAX_PIXELS / area.area()).sqrt());
    let sheet = area.scaled(scale);
    let patches = [sheet.width(), sheet.height()]
        .map(|side| ((side / (PATCH * TYPE_SIZE)) as usize).clamp(1, MAX_PATCHES));
    Mesh::new(sheet, patches, |[x, y]| project([area.x0 + x / scale, area.y0 + y / scale]))
}

/// Lines through the vanishing point (1, slope, convergence), in homogeneous coordinates along and across them.
struct Pencil {
    slope: f32,
    convergence: f32,
}

/// That of the rows, or of the columns, which were seen at `points`.
fn pencil(pose: &Pose, points: &[Point], family: usize) -> Pencil {
    let (mut slope, mut convergence) = (0.0, 0.0);
    for _ in 0..ROUNDS {
        let mut equations = LeastSquares::new(2);
        equations.add(&[(0, 1.0)], 0.0, SUPPLENESS.slope);
        equations.add(&[(1, 1.0)], 0.0, USUAL_CONVERGENCE);
        for (sighting, point) in pose.sightings.iter().zip(points) {
            let tilt = (sighting.angles[family] - pose.angle).clamp(-WIDEST_TILT, WIDEST_TILT);
            // Turned clockwise, a row runs down and a column to the left.
            let seen = if family == 0 { tilt.tan() } else { -tilt.tan() };
            let factor = seen * point[family] - point[1 - family];
            let residual = seen - slope - convergence * factor;
            let error = robust_error(SHARED_ERROR * sighting.errors[family], residual);
            equations.add(&[(0, 1.0), (1, factor)], seen, error);
        }
        let solved = equations.solve();
        (slope, convergence) = (solved[0], solved[1].clamp(-MAX_CONVERGENCE, MAX_CONVERGENCE));
    }
    Pencil { slope, convergence }
}
