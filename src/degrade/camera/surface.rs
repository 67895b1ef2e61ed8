//! The shape of a sheet in space. Lengths are in its own pixels, and heights are towards the camera.

use std::f32::consts::{PI, TAU};

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::degrade::chance::{between, direction, point_in};
use crate::degrade::vectors::along_and_across;
use crate::page::{Point, Rect, towards};

/// Straight pieces in a section. It divides by 2 and by 3, so that a fold lies between two.
const PIECES: usize = 96;
/// In pixels: half the width of a crease's top. Light is worked out too coarsely for a sharper one,
/// which would look jagged.
const CREST: f32 = 6.0;
/// The share of the light that a level sheet gets, which leaves room for slopes that face the lamp.
const LEVEL_LIGHT: f32 = 0.9;
/// The light that a slope of 1 gains or loses, and the least that the room gives any.
const SLOPE_LIGHT: f32 = 0.4;
const AMBIENT_LIGHT: f32 = 0.45;

/// How far a sheet is from flat, in radians. Each is `None` where it does not strike.
#[derive(Clone, Copy)]
pub(super) struct Relief {
    pub curl: Option<f32>,
    pub folds: Option<f32>,
    pub creases: Option<f32>,
}

pub(super) struct Surface {
    /// Across the sheet and down it. Paper bends without stretching, and each of these keeps its length.
    sections: [Section; 2],
    creases: Vec<Crease>,
    /// The ends of each fold.
    pub folds: Vec<[Point; 2]>,
}

struct Section {
    length: f32,
    /// The slope of each piece, in radians.
    angles: [f32; PIECES],
    /// Where each begins and the last ends: along the level, and above it.
    places: Vec<Point>,
}

/// A ridge, or a furrow, that dies away towards its ends.
struct Crease {
    middle: Point,
    way: Point,
    half_length: f32,
    half_width: f32,
    slope: f32,
}

impl Section {
    /// It is level on average, and its middle is at the origin.
    fn new(length: f32, mut angles: [f32; PIECES]) -> Self {
        let mean = angles.iter().sum::<f32>() / PIECES as f32;
        angles.iter_mut().for_each(|angle| *angle -= mean);
        let (mut places, piece) = (vec![[0.0, 0.0]], length / PIECES as f32);
        for (index, angle) in angles.iter().enumerate() {
            let [along, up] = places[index];
            places.push([along + piece * angle.cos(), up + piece * angle.sin()]);
        }
        let middle = places[PIECES / 2];
        places.iter_mut().for_each(|place| *place = [place[0] - middle[0], place[1] - middle[1]]);
        Self { length, angles, places }
    }

    /// The piece in which `distance` lies, and the share of it that comes before.
    fn piece_at(&self, distance: f32) -> (usize, f32) {
        let pieces = distance / self.length * PIECES as f32;
        let piece = (pieces as usize).min(PIECES - 1);
        (piece, pieces - piece as f32)
    }

    fn place(&self, distance: f32) -> Point {
        let (piece, share) = self.piece_at(distance);
        towards(self.places[piece], self.places[piece + 1], share)
    }
}

impl Crease {
    fn draw(sheet: &Rect, steepest: f32, rng: &mut ChaCha8Rng) -> Self {
        let side = sheet.area().sqrt();
        let half_length = side * between(0.12, 0.5, rng);
        Self {
            middle: point_in(sheet, rng),
            way: direction(rng),
            half_length,
            half_width: half_length * between(0.15, 0.4, rng),
            slope: steepest.tan() * between(-1.0, 1.0, rng),
        }
    }

    /// Its height at `flat`, and its slope to its side, if it reaches there.
    fn at(&self, flat: Point) -> Option<(f32, f32)> {
        let [along, across] = along_and_across(flat, self.middle, self.way);
        if across.abs() >= self.half_width || along.abs() >= self.half_length {
            return None;
        }
        // It is sharp at its top, and runs out smoothly at its foot.
        let side = (across / CREST).clamp(-1.0, 1.0);
        let rise = 1.0 - across.abs() / self.half_width;
        let slope = self.slope * (1.0 - (along / self.half_length).powi(2)).powi(2);
        Some((slope * self.half_width * rise * rise / 2.0, -slope * rise * side))
    }
}

impl Relief {
    pub(super) fn scaled(self, factor: f32) -> Self {
        let [curl, folds, creases] =
            [self.curl, self.folds, self.creases].map(|angle| angle.map(|it| it * factor));
        Self { curl, folds, creases }
    }
}

impl Surface {
    pub(super) fn draw(sheet: &Rect, relief: Relief, rng: &mut ChaCha8Rng) -> Self {
        let sides = [sheet.width(), sheet.height()];
        let longer = usize::from(sides[1] >= sides[0]);
        let (mut angles, mut folds) = ([[0.0; PIECES]; 2], Vec::new());
        if let Some(steepest) = relief.curl {
            let axis = usize::from(rng.random_bool(0.4));
            add_curl(&mut angles[axis], steepest, rng);
            add_curl(&mut angles[1 - axis], steepest * between(0.0, 0.3, rng), rng);
        }
        if let Some(bend) = relief.folds {
            // In halves or in thirds for an envelope, and now and then once more the other way.
            let mut parts = vec![(longer, rng.random_range(2..=3))];
            parts.extend(rng.random_bool(0.3).then_some((1 - longer, 2)));
            for (axis, count) in parts {
                for fold in 1..count {
                    let angle =
                        bend * between(0.5, 1.0, rng) * if rng.random() { 1.0 } else { -1.0 };
                    angles[axis][PIECES * fold / count..].iter_mut().for_each(|it| *it += angle);
                    let mut ends = [[0.0, 0.0], sides];
                    ends.iter_mut()
                        .for_each(|end| end[axis] = sides[axis] * fold as f32 / count as f32);
                    folds.push(ends);
                }
            }
        }
        let creases = relief.creases.map_or(Vec::new(), |steepest| {
            (0..rng.random_range(6..24)).map(|_| Crease::draw(sheet, steepest, rng)).collect()
        });
        Self {
            sections: [0, 1].map(|axis| Section::new(sides[axis], angles[axis])),
            creases,
            folds,
        }
    }

    /// Where `flat` lies in space, from the middle of the sheet.
    pub(super) fn place(&self, flat: Point) -> [f32; 3] {
        let [[x, across_height], [y, down_height]] =
            [0, 1].map(|it| self.sections[it].place(flat[it]));
        let creases = self.creases.iter().filter_map(|crease| crease.at(flat));
        [x, y, across_height + down_height + creases.map(|(height, _)| height).sum::<f32>()]
    }

    /// The share of the light that `flat` gets from a lamp that stands towards `lamp`.
    pub(super) fn light(&self, flat: Point, lamp: Point) -> f32 {
        let mut rise = 0.0;
        for (axis, section) in self.sections.iter().enumerate() {
            rise += section.angles[section.piece_at(flat[axis]).0] * lamp[axis];
        }
        for crease in &self.creases {
            if let Some((_, slope)) = crease.at(flat) {
                rise += slope * along_and_across(lamp, [0.0, 0.0], crease.way)[1];
            }
        }
        (LEVEL_LIGHT - SLOPE_LIGHT * rise).clamp(AMBIENT_LIGHT, 1.0)
    }
}

/// An edge that lifts or dives into a book's spine, an arch, or waves.
fn add_curl(angles: &mut [f32; PIECES], steepest: f32, rng: &mut ChaCha8Rng) {
    let (kind, is_from_end) = (rng.random_range(0..4), rng.random::<bool>());
    let steepest = if rng.random() { steepest } else { -steepest };
    let (reach, waves, phase) =
        (between(0.08, 0.3, rng), between(1.0, 2.5, rng), between(0.0, TAU, rng));
    for (piece, angle) in angles.iter_mut().enumerate() {
        let share = (piece as f32 + 0.5) / PIECES as f32;
        let share = if is_from_end { 1.0 - share } else { share };
        *angle += steepest
            * match kind {
                0 | 1 => (-share / reach).exp(),
                2 => 0.6 * (PI * share).cos(),
                _ => 0.4 * (TAU * waves * share + phase).sin(),
            };
    }
}
