//! A crop of a picture as it is, with what the pose network should say of it.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

use rand::{Rng, RngExt};

use super::super::network::FeatureMap;
use super::super::outputs::pose::{
    BEST_SIZES, CELL, DIRECTIONS, ERRORS, PRINT, SIZE, TEXT, TURNS, USUAL_SIZE,
};
use super::super::picture::View;
use super::example::Loaded;
use super::frame::{Frame, choose_place};
use super::targets::{Loss, Targets};
use super::variation::log_uniform;
use crate::page::{Point, Rect};

/// The width and height of a crop, in pixels. All its cells have much the same answers, so many small
/// crops teach more than a few large ones.
const SIDE: usize = 128;
/// In pixels: the type sizes that it may meet at its first look, and the share of crops that have any of them.
const ALL_SIZES: std::ops::Range<f32> = 3.0..70.0;
const OF_ANY_SIZE: f64 = 0.25;
/// In pixels: which way up smaller type is cannot be told.
const SMALLEST_READ: f32 = 5.0;
/// The shares of crops that are turned by any angle, and that are sheared as by a perspective.
const AT_ANY_ANGLE: f64 = 0.15;
const SHEARED: f64 = 0.35;
/// In radians.
const WIDEST_SHEAR: f32 = 0.14;
/// In degrees: the least error that it learns to expect.
const LEAST_ERROR: f32 = 0.15;

/// The weights of its questions. An error of a degree is 0.07 in a direction.
const MASK_WEIGHT: f32 = 0.3;
const SIZE_WEIGHT: f32 = 0.3;
const TURN_WEIGHT: f32 = 0.5;
const DIRECTION_WEIGHT: f32 = 0.5;
const ERROR_WEIGHT: f32 = 0.05;

pub(super) fn crop(loaded: &Loaded, rng: &mut impl Rng) -> (View, Targets) {
    let (example, mesh) = (loaded.example, &loaded.example.mesh);
    let (flat, _) = choose_place(example, rng);
    let sizes = if rng.random_bool(OF_ANY_SIZE) { ALL_SIZES } else { BEST_SIZES };
    let step = example.type_size * mesh.scale_at(flat) / log_uniform(rng, sizes);
    let mut angles = [FRAC_PI_2 * f32::from(rng.random_range(0..4u8)); 2];
    if rng.random_bool(AT_ANY_ANGLE) {
        angles = [rng.random_range(0.0..TAU); 2];
    } else if rng.random_bool(SHEARED) {
        angles = angles.map(|angle| angle + rng.random_range(-WIDEST_SHEAR..WIDEST_SHEAR));
    }
    let frame = Frame::new(SIDE, mesh.to_picture(flat), [step; 2], angles);
    let view = loaded.picture.view([SIDE; 2], |pixel| loaded.pixel_at(frame.place(pixel)));
    let mut targets = Targets::new([SIDE / CELL; 2]);
    for y in 0..SIDE / CELL {
        for x in 0..SIDE / CELL {
            label_cell(loaded, &frame, [x, y], &mut targets);
        }
    }
    (view, targets)
}

fn label_cell(loaded: &Loaded, frame: &Frame, cell: [usize; 2], targets: &mut Targets) {
    let (example, mesh) = (loaded.example, &loaded.example.mesh);
    let shown = frame.place(cell.map(|index| (index as f32 + 0.5) * CELL as f32));
    let flat = mesh.to_flat(shown);
    let [across, down] = mesh.slopes(flat).map(|slope| frame.step_in_crop(slope));
    // The pixels of the crop to one of the sheet.
    let scale = (across[0] * down[1] - across[1] * down[0]).abs().sqrt();
    let area = Rect::new(flat[0], flat[1], flat[0], flat[1]).grown(CELL as f32 / 2.0 / scale);
    let is_shown = loaded.shows(shown) && scale.is_normal();
    let touches = |label: &Rect| label.overlap_x(&area) > 0.0 && label.overlap_y(&area) > 0.0;
    let words = loaded.word_index.touching(area).filter(|_| is_shown);
    let nearest = words.max_by(|a, b| a.1.shared_area(&area).total_cmp(&b.1.shared_area(&area)));
    let word = nearest.map(|(index, _)| &example.words[index]);
    let is_print =
        word.is_some() || is_shown && example.rules.iter().chain(&example.tables).any(touches);
    if is_print {
        let level_first = if is_level(across) { [across, down] } else { [down, across] };
        for (channel, [x, y]) in DIRECTIONS.into_iter().zip(level_first) {
            let (sine, cosine) = (4.0 * y.atan2(x)).sin_cos();
            targets.set(cell, channel, cosine, DIRECTION_WEIGHT);
            targets.set(cell, channel + 1, sine, DIRECTION_WEIGHT);
        }
    }
    if word.is_some_and(|word| word.is_illegible) || example.ignored.iter().any(touches) {
        return;
    }
    targets.set(cell, PRINT, f32::from(is_print), MASK_WEIGHT);
    targets.set(cell, TEXT, f32::from(word.is_some()), MASK_WEIGHT);
    let Some(word) = word else { return };
    targets.set(cell, SIZE, (word.size * scale / USUAL_SIZE).ln(), SIZE_WEIGHT);
    let of_sheet = (across[1].atan2(across[0]) + TAU + FRAC_PI_4) / FRAC_PI_2;
    let turns = (of_sheet as usize + word.rotation.index()) % 4;
    let weight = if word.size * scale < SMALLEST_READ { TURN_WEIGHT / 4.0 } else { TURN_WEIGHT };
    for turn in 0..4 {
        targets.set(cell, TURNS + turn, f32::from(turn == turns), weight);
    }
}

fn is_level([x, y]: Point) -> bool {
    x.abs() >= y.abs()
}

/// The gradient of the loss. The errors to expect are learned from those that it makes.
pub(super) fn error(mut targets: Targets, output: &FeatureMap) -> FeatureMap {
    for y in 0..output.height {
        for x in 0..output.width {
            for (direction, error) in DIRECTIONS.into_iter().zip(ERRORS) {
                if targets.weights.cell(x, y)[direction] == 0.0 {
                    continue;
                }
                let angle_of = |cell: &[f32]| cell[direction + 1].atan2(cell[direction]);
                let difference = angle_of(output.cell(x, y)) - angle_of(targets.answers.cell(x, y));
                let degrees = (difference.cos().acos() / 4.0).to_degrees();
                targets.set([x, y], error, (degrees + LEAST_ERROR).ln(), ERROR_WEIGHT);
            }
        }
    }
    targets.error(output, |channel| match channel {
        SIZE => Loss::Distance(0.1),
        _ if ERRORS.contains(&channel) => Loss::Distance(1.0),
        _ if channel >= DIRECTIONS[0] => Loss::Distance(0.1),
        _ => Loss::Odds,
    })
}
