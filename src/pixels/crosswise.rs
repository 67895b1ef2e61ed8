//! Text that runs across the rest of its sheet, such as a sideways table beside upright prose. The
//! layout network knows few such words, so it is shown these parts once more, turned.

use disjoint::DisjointSet;

use super::network::Network;
use super::outputs::layout::TYPE_SIZE;
use super::picture::Picture;
use super::pose::Pose;
use super::right_way_up::right_way_up;
use crate::page::{Bands, Mesh, Point, Rect, Rotation, Word};

/// In type sizes: crosswise text that lies no further apart is one part, as the columns of a table are.
const REACH: f32 = 10.0;
/// In type sizes: a part reaches so far beyond the middles of its cells, and is shown with more around it.
const MARGIN: f32 = 1.0;
const CONTEXT: f32 = 3.0;
/// The fewest cells of a part: about three lines of a few words. A chart's axis has fewer.
const MIN_CELLS: usize = 24;
/// A part has at most one cell of other text for so many of its own.
const PURITY: usize = 4;
/// In log-odds: sideways text reads upwards more often than downwards.
const UPWARDS_LEAD: f32 = 0.3;
/// The patches each way of a part's mesh.
const PATCHES: usize = 12;

/// Finds again those of `words` that lie in crosswise parts of the sheet of `mesh`.
pub(super) fn mend_crosswise(
    words: &mut Vec<Word>,
    pose: &Pose,
    picture: &Picture,
    mesh: &Mesh,
    network: &Network,
) {
    for part in crosswise_parts(pose, mesh) {
        let area = part.grown(CONTEXT * TYPE_SIZE);
        let place = |[x, y]: Point| mesh.to_picture([area.x0 + y, area.y1 - x]);
        let upwards = Mesh::new(area.transposed(), [PATCHES; 2], place);
        let mut reading = right_way_up(picture, upwards, UPWARDS_LEAD, network);
        reading.marks.transfer(&reading.mesh, mesh);
        let turns =
            if reading.is_reversed { Rotation::UPWARDS.inverse() } else { Rotation::UPWARDS };
        let is_inside = |word: &Word| part.contains_center_of(&word.bounds);
        words.retain(|word| !is_inside(word));
        for word in reading.marks.words.into_iter().filter(is_inside) {
            words.push(Word { rotation: (word.rotation + turns.degrees()) % 360, ..word });
        }
    }
}

fn crosswise_parts(pose: &Pose, mesh: &Mesh) -> Vec<Rect> {
    let cells_that = |is_crosswise: bool| {
        let seen = pose.sightings.iter().filter(|it| it.is_crosswise == Some(is_crosswise));
        let places = seen.map(|it| mesh.to_flat(it.point));
        Vec::from_iter(places.map(|[x, y]| Rect::new(x, y, x, y).grown(MARGIN * TYPE_SIZE)))
    };
    let cells = cells_that(true);
    if cells.len() < MIN_CELLS {
        return Vec::new();
    }
    let index = Bands::in_points(cells.iter().copied());
    let mut sets = DisjointSet::with_len(cells.len());
    for (number, cell) in cells.iter().enumerate() {
        for (other, _) in index.touching(cell.grown((REACH - 2.0 * MARGIN) * TYPE_SIZE)) {
            sets.join(number, other);
        }
    }
    let others = cells_that(false);
    let part_of = |set: Vec<usize>| {
        let part = Rect::hull(set.iter().map(|&cell| cells[cell]))?;
        let strangers = others.iter().filter(|cell| part.contains_center_of(cell)).count();
        (set.len() >= MIN_CELLS.max(PURITY * strangers)).then_some(part)
    };
    sets.sets().into_iter().filter_map(part_of).collect()
}
