//! A hand that holds the sheet, with its thumb on the front. Lengths are in points.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::degrade::chance::between;
use crate::degrade::layer::Layer;
use crate::degrade::planes::Color;
use crate::degrade::vectors::{heading, moved};
use crate::page::{Mesh, Rect};

const LIGHTEST_SKIN: Color = [0.93, 0.74, 0.64];
const DARKEST_SKIN: Color = [0.36, 0.22, 0.15];
const NAIL: Color = [0.95, 0.8, 0.76];
const THUMB_WIDTH: f32 = 56.0;
const THUMB_LENGTH: f32 = 130.0;
const PALM_WIDTH: f32 = 170.0;
/// Each is narrower and lighter than the last, so that together they look round.
const COATS: usize = 4;

/// The thumb's tip lies `reach` from the edge. `None` if the picture shows none of it.
pub(super) fn hand(
    mesh: &Mesh,
    picture: &Rect,
    reach: f32,
    point: f32,
    rng: &mut ChaCha8Rng,
) -> Option<Layer> {
    let share = between(0.3, 0.9, rng);
    // From the left, from the right, or from the bottom.
    let (edge, inwards) = match rng.random_range(0..3) {
        0 => ([0.0, share * mesh.height], 0.0f32),
        1 => ([mesh.width, share * mesh.height], 180.0),
        _ => ([share * mesh.width, mesh.height], 270.0),
    };
    let way = heading((inwards + between(-40.0, 40.0, rng)).to_radians());
    let end = moved(edge, heading(inwards.to_radians()), (reach - THUMB_WIDTH / 2.0) * point);
    // Only the tip is placed through the mesh, since the rest lies beyond it.
    let (tip, ahead) = (mesh.to_picture(end), mesh.to_picture(moved(end, way, point)));
    let step = [tip[0] - ahead[0], tip[1] - ahead[1]];
    let point = step[0].hypot(step[1]);
    let back = |length: f32| moved(tip, step, length);
    let thumb = [tip, back(THUMB_LENGTH)];
    let palm = [back(THUMB_LENGTH + PALM_WIDTH / 3.0), back(4.0 * THUMB_LENGTH)];

    let darkness = rng.random::<f32>();
    let skin =
        [0, 1, 2].map(|it| LIGHTEST_SKIN[it] + darkness * (DARKEST_SKIN[it] - LIGHTEST_SKIN[it]));
    let area = Rect::around_points([tip, palm[1]])?.grown(PALM_WIDTH / 2.0 * point);
    let mut layer = Layer::over(area, picture)?;
    layer.stroke(&thumb, 1.2 * THUMB_WIDTH * point, [0.0; 3], 0.2);
    for coat in (0..COATS).map(|coat| coat as f32 / COATS as f32) {
        let color = skin.map(|share| share * (0.76 + 0.32 * coat));
        let scale = (1.0 - coat * coat - 0.15 * coat) * point;
        layer.stroke(&palm, PALM_WIDTH * scale, color, 1.0);
        layer.stroke(&thumb, THUMB_WIDTH * scale, color, 1.0);
    }
    layer.stroke(&[back(-6.0), back(6.0)], 0.6 * THUMB_WIDTH * point, NAIL, 0.45);
    Some(layer)
}
