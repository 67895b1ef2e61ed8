//! Words, from their kernels and the distances to their edges.

use super::super::outputs::layout::{CELL, EDGES, KERNEL, LENGTH_UNIT, TABLE, TURNED};
use super::answers::{Answers, Cell, middle_of};
use crate::neural::probability;
use crate::page::{Rect, Word};

/// The log-odds that some cell of a kernel must have. Specks and crumbs of rules have less.
const SURE: f32 = 0.4;
/// In pixels: an edge is told by the cells that lie this near to the kernel's own.
const NEAR_EDGE: f32 = 2.5 * CELL as f32;
/// In pixels: the least width and height, which a dash has.
const THINNEST: f32 = 1.0;
/// The log-odds from which a word is taken to read up or down. One or two characters may look so by chance.
const SURELY_TURNED: f32 = 2.0;

pub(super) fn kernels_of(answers: &Answers) -> Vec<Vec<Cell>> {
    let mut kernels = answers.regions(KERNEL, 0.0);
    kernels.retain(|kernel| kernel.iter().any(|cell| answers.at(*cell, KERNEL) > SURE));
    kernels
}

/// The mean log-odds that the text of these `kernels` is upside down.
pub(super) fn odds_of_upside_down(kernels: &[Vec<Cell>], answers: &Answers) -> f32 {
    answers.mean(&kernels.concat(), TURNED[1])
}

pub(super) fn word_of(kernel: &[Cell], answers: &Answers) -> Word {
    let hull = Rect::around_points(kernel.iter().copied().map(middle_of)).unwrap_or_default();
    let mut edges = hull.edges();
    for (side, edge) in edges.iter_mut().enumerate() {
        let outwards = if side < 2 { -LENGTH_UNIT } else { LENGTH_UNIT };
        let (mut sum, mut weights) = (0.0, 0.0);
        for &cell in kernel {
            let place = middle_of(cell)[side % 2];
            if (place - *edge).abs() < NEAR_EDGE {
                let weight = probability(answers.at(cell, KERNEL));
                sum += weight * (place + outwards * answers.at(cell, EDGES + side));
                weights += weight;
            }
        }
        *edge = sum / weights;
    }
    let area = Rect::from(edges);
    let bounds = area.centered(area.width().max(THINNEST), area.height().max(THINNEST));
    let is_turned =
        |channel| bounds.height() > bounds.width() && answers.mean(kernel, channel) > SURELY_TURNED;
    let rotation = match (is_turned(TURNED[2]), is_turned(TURNED[0])) {
        (true, _) => 270,
        (_, true) => 90,
        _ => 0,
    };
    Word {
        rotation,
        // As a record holds it, so that a record gives the same tables as its image.
        table_probability: Some((100.0 * probability(answers.mean(kernel, TABLE))).round() / 100.0),
        ..Word::new(None, bounds)
    }
}
