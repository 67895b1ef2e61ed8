//! Which part of the scene a close-up shows.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::chance::between;
use crate::page::{Mesh, Page, Rect};

/// A table that is cut along one axis still fills this share of the picture along the other.
const FULL: f32 = 0.94;
/// The least that a picture's shorter side is of its longer: mostly as phones and screens have it, and
/// now and then a strip that someone has cut out.
const ASPECTS: [f32; 4] = [0.75, 0.75, 0.5625, 0.25];

/// The frame of which one table takes `share`, where `mesh` puts it. On a page without tables, the
/// text stands in for one. `None` for a part of a long table, whose links name tables by their places.
pub(super) fn close_up(page: &Page, mesh: &Mesh, share: f32, rng: &mut ChaCha8Rng) -> Option<Rect> {
    if page.tables.iter().any(|table| table.continued || table.continues.is_some()) {
        return None;
    }
    let subject = match page.tables.choose(rng) {
        Some(table) => table.bounds,
        None => Rect::hull(page.words.iter().map(|word| word.bounds))?,
    };
    let subject = Rect::around_points(mesh.outline(subject))?;
    let sides = [subject.width(), subject.height()];
    let mut lengths = sides.map(|side| side / share.min(FULL));
    let least = lengths[0].max(lengths[1]) * ASPECTS.choose(rng)?;
    lengths = lengths.map(|length| length.max(least));
    if share > 1.0 {
        // Mostly it is the longer side that does not fit.
        let cut = usize::from((sides[1] > sides[0]) == rng.random_bool(0.75));
        lengths[cut] = sides[cut] / share;
    }
    let [x, y] = [(subject.x0, 0), (subject.y0, 1)].map(|(start, axis)| {
        let spare = lengths[axis] - sides[axis];
        // People who cannot get it all in keep one end whole, with a little room before it.
        let room = (1.0 - FULL) / 2.0 * lengths[axis];
        match spare {
            0.0.. => start - spare * between(0.2, 0.8, rng),
            _ if rng.random_bool(0.7) => start - room,
            _ => start - spare + room,
        }
    });
    Some(Rect::new(x, y, x + lengths[0], y + lengths[1]))
}
