//! How the print lies in a picture: which way is up, how large it is and where its lines run.

use std::f32::consts::FRAC_PI_2;

use super::input::{self, pose_input};
use super::network::Network;
use super::outputs::pose::{
    BEST_SIZES, CELL, DIRECTIONS, ERRORS, PRINT, SHAPE, SIZE, TEXT, TURNS, USUAL_SIZE,
};
use super::picture::Picture;
use crate::neural::probability;
use crate::page::{Point, Rect};

/// The most pixels of a first look, at which the type of a whole page is just large enough, and of any.
const FIRST_PIXELS: f32 = 0.7e6;
const MAX_PIXELS: f32 = 2.5e6;
/// In radians. Print that is turned further is looked at again, since near 45° rows and columns change places.
const WIDEST_ANGLE: f32 = 0.3;
/// No one cell outvotes many others on which way is up.
const MAX_LOG_ODDS: f32 = 4.0;
/// The lead in log-odds by which the direction of a cell's words is plain.
const PLAIN: f32 = 2.5;
/// Most pictures are upright, so another way up must win by so many votes, and by so many more for
/// the root of the number of cells.
const UPRIGHT_VOTES: [f32; 2] = [10.0, 3.0];

/// A place with print.
pub(super) struct Sighting {
    pub point: Point,
    /// In radians, clockwise: how the sheet's rows are turned from level there, and its columns from plumb.
    pub angles: [f32; 2],
    /// What those may be wrong by.
    pub errors: [f32; 2],
    /// Where there are words whose direction is plain: whether they run along the sheet's columns.
    pub is_crosswise: Option<bool>,
}

pub(super) struct Pose {
    /// How the sheet is turned as a whole.
    pub angle: f32,
    /// By how much it is likelier this way up than the other, in log-odds for each cell of text.
    pub lead: f32,
    /// That of most words, in the picture's pixels.
    pub type_size: f32,
    /// At least one.
    pub sightings: Vec<Sighting>,
}

/// What the network says of a cell with print.
struct Cell {
    point: Point,
    /// For the family of lines that is nearer to level in the view, and for the other: its angle from
    /// the view's nearest axis, and the error of that.
    tilts: [f32; 2],
    errors: [f32; 2],
    text: f32,
    type_size: f32,
    turns: [f32; 4],
}

impl Pose {
    /// `None` if the picture has no words.
    pub(super) fn of(picture: &Picture, network: &Network) -> Option<Self> {
        let first_step = (picture.bounds().area() / FIRST_PIXELS).sqrt().max(1.0);
        let (mut cells, mut angle) = (look(picture, network, first_step, 0.0), 0.0);
        let (size, tilt) = (usual_type_size(&cells)?, usual_tilt(&cells));
        if !BEST_SIZES.contains(&(size / first_step)) || tilt.abs() > WIDEST_ANGLE {
            angle = if tilt.abs() > WIDEST_ANGLE { tilt } else { 0.0 };
            cells = look(picture, network, size / USUAL_SIZE, angle);
        }
        let (turns, lead) = quarter_turns(&cells);
        angle += FRAC_PI_2 * turns as f32;
        let families = [turns % 2, 1 - turns % 2];
        let sightings = cells.iter().map(|cell| Sighting {
            point: cell.point,
            angles: families.map(|family| angle + cell.tilts[family]),
            errors: families.map(|family| cell.errors[family]),
            is_crosswise: cell.family_of_text().map(|family| family != families[0]),
        });
        Some(Self {
            type_size: usual_type_size(&cells)?,
            lead,
            sightings: sightings.collect(),
            angle: angle + usual_tilt(&cells),
        })
    }
}

/// `point` turned clockwise about the origin.
pub(super) fn turned([x, y]: Point, angle: f32) -> Point {
    let (sine, cosine) = angle.sin_cos();
    [x * cosine - y * sine, x * sine + y * cosine]
}

/// The cells with print, in a view whose pixels are at least `step` apart and whose rows are turned by `angle`.
fn look(picture: &Picture, network: &Network, step: f32, angle: f32) -> Vec<Cell> {
    let bounds = picture.bounds();
    let area = Rect::around(bounds.corners().map(|corner| turned(corner, -angle)));
    let step = step.max((area.area() / MAX_PIXELS).sqrt());
    let size = [area.width(), area.height()]
        .map(|side| ((side / step) as usize + 1).next_multiple_of(input::CELL * SHAPE.granule()));
    let place = |[x, y]: Point| turned([area.x0 + step * x, area.y0 + step * y], angle);
    let output = network.predict(pose_input(&picture.view(size, place)));
    let mut cells = Vec::new();
    for y in 0..output.height {
        for x in (0..output.width).filter(|&x| output.cell(x, y)[PRINT] > 0.0) {
            let answers = output.cell(x, y);
            if answers.iter().all(|answer| answer.is_finite()) {
                let middle = [x, y].map(|index| (index as f32 + 0.5) * CELL as f32);
                cells.push(Cell::new(answers, bounds.nearest_to(place(middle)), step));
            }
        }
    }
    cells
}

impl Cell {
    fn new(answers: &[f32], point: Point, step: f32) -> Self {
        // No honest answer is further from the usual than this, as a logarithm.
        let factor = |channel: usize| answers[channel].clamp(-2.5, 2.5).exp();
        Self {
            point,
            tilts: DIRECTIONS.map(|channel| answers[channel + 1].atan2(answers[channel]) / 4.0),
            errors: ERRORS.map(|channel| factor(channel).to_radians()),
            text: probability(answers[TEXT]),
            type_size: step * USUAL_SIZE * factor(SIZE),
            turns: std::array::from_fn(|turn| {
                answers[TURNS + turn].clamp(-MAX_LOG_ODDS, MAX_LOG_ODDS)
            }),
        }
    }

    fn has_text(&self) -> bool {
        self.text > 0.5
    }

    /// 0 if its words plainly run across the view, and 1 if they run up or down it.
    fn family_of_text(&self) -> Option<usize> {
        let [across, down] = [0, 1].map(|turn| self.turns[turn].max(self.turns[turn + 2]));
        (self.has_text() && (across - down).abs() > PLAIN).then_some(usize::from(down > across))
    }
}

/// The median over lines of text. Large type covers more cells, and so each of those counts for less.
fn usual_type_size(cells: &[Cell]) -> Option<f32> {
    let mut sizes = Vec::from_iter(cells.iter().filter(|it| it.has_text()).map(|it| it.type_size));
    sizes.sort_by(f32::total_cmp);
    let mut left = sizes.iter().map(|size| size.recip()).sum::<f32>() / 2.0;
    sizes.into_iter().find(|size| {
        left -= size.recip();
        left <= 0.0
    })
}

/// The mean on a circle that a quarter turn closes.
fn usual_tilt(cells: &[Cell]) -> f32 {
    let (mut sines, mut cosines) = (0.0, 0.0);
    for (tilt, error) in cells.iter().flat_map(|cell| cell.tilts.into_iter().zip(cell.errors)) {
        sines += (4.0 * tilt).sin() / error.powi(2);
        cosines += (4.0 * tilt).cos() / error.powi(2);
    }
    f32::atan2(sines, cosines) / 4.0
}

/// The likeliest, with its lead over the opposite.
fn quarter_turns(cells: &[Cell]) -> (usize, f32) {
    let voters = Vec::from_iter(cells.iter().filter(|cell| cell.has_text()));
    let mut votes = [0.0; 4];
    votes[0] = UPRIGHT_VOTES[0] + UPRIGHT_VOTES[1] * (voters.len() as f32).sqrt();
    for cell in &voters {
        for (sum, odds) in votes.iter_mut().zip(cell.turns) {
            *sum += cell.text * odds;
        }
    }
    let turns = (0..4).max_by(|&a, &b| votes[a].total_cmp(&votes[b])).unwrap_or(0);
    (turns, (votes[turns] - votes[(turns + 2) % 4]) / voters.len().max(1) as f32)
}
