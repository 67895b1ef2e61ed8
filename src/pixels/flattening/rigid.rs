//! Tells a scan or a screenshot, which is at most turned, from a photograph.

use std::f32::consts::FRAC_PI_2;

use super::super::pose::turned;
use super::least_squares::robust_error;
use super::links::Refined;
use crate::page::{Mesh, Rect};

/// In pixels of the sheet: a link that misses by this much counts for a half.
const TOLERANCE: f32 = 1.5;
/// A mesh can always bring more links into line than a turn can. A sheet is rigid if a turn
/// does this share as well, for columns and for rows. Texts line up by chance more often than lines do.
const AS_STRAIGHT: [f32; 2] = [0.8, 0.88];
/// In pixels: links of this length in all are too few to tell a bend from chance.
const LEAST_EVIDENCE: f32 = 1500.0;
/// In radians: a skew that moves nothing on a page by more than a few pixels.
const LEAST_SKEW: f32 = 0.0015;
/// In pixels of the sheet: the same for a small picture, whose angle is less sure.
const LEAST_DRIFT: f32 = 1.5;
const ROUNDS: usize = 8;

/// A link as the picture shows it.
struct Seen {
    /// In pixels of the sheet.
    length: f32,
    /// From the rough angle of its family.
    tilt: f32,
    error: f32,
    /// What it misses by on the refined mesh.
    residual: f32,
}

/// The angle by which the sheet is turned in the picture, unless it is also bent or in perspective.
/// It is a whole number of quarter turns if there is no skew to speak of.
pub(crate) fn rigid_angle(guess: &Mesh, refined: &Refined, rough_angle: f32) -> Option<f32> {
    let families = [0, 1].map(|axis| {
        Vec::from_iter(refined.links[axis].iter().map(|(link, residual)| {
            let [from, to] = link.ends.map(|end| guess.to_picture(end));
            let [x, y] = turned([to[0] - from[0], to[1] - from[1]], -rough_angle);
            Seen {
                length: link.ends[1][1 - axis] - link.ends[0][1 - axis],
                tilt: if axis == 0 { (-x).atan2(y) } else { y.atan2(x) },
                error: link.error,
                residual: *residual,
            }
        }))
    });
    let tilt = common_tilt(families.iter().flatten());
    let mut is_rigid = true;
    for (links, as_straight) in families.iter().zip(AS_STRAIGHT) {
        let straightness = |miss: &dyn Fn(&Seen) -> f32| {
            let each = links.iter().map(|it| it.length / (1.0 + (miss(it) / TOLERANCE).powi(2)));
            LEAST_EVIDENCE + each.sum::<f32>()
        };
        let by_turn = straightness(&|link| link.length * (link.tilt - tilt));
        is_rigid &= by_turn >= as_straight * straightness(&|link| link.residual);
    }
    let angle = rough_angle + tilt;
    let square = FRAC_PI_2 * (angle / FRAC_PI_2).round();
    let least = LEAST_SKEW.max(LEAST_DRIFT / guess.width);
    let has_evidence = families.iter().flatten().map(|it| it.length).sum::<f32>() > LEAST_EVIDENCE;
    let is_square = (angle - square).abs() < if has_evidence { least } else { 10.0 * least };
    is_rigid.then_some(if is_square { square } else { angle })
}

fn common_tilt<'a>(links: impl Iterator<Item = &'a Seen> + Clone) -> f32 {
    let mut tilt = 0.0;
    for _ in 0..ROUNDS {
        // Without links, it stays at zero.
        let (mut sum, mut weights) = (0.0, 1.0);
        for link in links.clone() {
            let error = robust_error(link.error, link.length * (link.tilt - tilt));
            let weight = (link.length / error).powi(2);
            sum += weight * link.tilt;
            weights += weight;
        }
        tilt = sum / weights;
    }
    tilt
}

/// Of a sheet that is turned by `angle` and fills `picture`, which has `step` pixels to one of the sheet's.
pub(crate) fn rigid_mesh(picture: Rect, angle: f32, step: f32) -> Mesh {
    let area = Rect::around(picture.corners().map(|corner| turned(corner, -angle)));
    let place = |[x, y]: [f32; 2]| turned([area.x0 + step * x, area.y0 + step * y], angle);
    Mesh::new(area.scaled(1.0 / step), [1, 1], place)
}
