//! The outlines of fills and figures.

use std::collections::BTreeMap;

use super::super::outputs::layout::{CELL, FIGURE, FILL, KERNEL, TABLE, TYPE_SIZE};
use super::answers::{Answers, Cell, middle_of};
use crate::page::Point;

/// In type sizes: a fill is at least as large as a square of this side, and a figure as one of that.
const SMALLEST_FILL: f32 = 0.8;
const SMALLEST_FIGURE: f32 = 5.0;

/// The points along the edge of each fill that is behind a word or in a table. Others are mostly
/// shadows, or the desk.
pub(super) fn fill_outlines(answers: &Answers) -> Vec<Vec<Point>> {
    let mut fills = regions_of(answers, FILL, SMALLEST_FILL);
    fills.retain(|fill| {
        answers.mean(fill, TABLE) > 0.0 || fill.iter().any(|cell| answers.at(*cell, KERNEL) > 0.0)
    });
    fills.iter().map(|fill| outline_of(fill)).collect()
}

pub(super) fn figure_outlines(answers: &Answers) -> Vec<Vec<Point>> {
    regions_of(answers, FIGURE, SMALLEST_FIGURE).iter().map(|figure| outline_of(figure)).collect()
}

/// Those that are as large as a square of `least_side` type sizes.
fn regions_of(answers: &Answers, channel: usize, least_side: f32) -> Vec<Vec<Cell>> {
    let least_cells = (least_side * TYPE_SIZE / CELL as f32).powi(2) as usize;
    let mut regions = answers.regions(channel, 0.0);
    regions.retain(|region| region.len() >= least_cells);
    regions
}

/// The first and last cell of each of its rows and columns.
fn outline_of(region: &[Cell]) -> Vec<Point> {
    let mut ends: BTreeMap<(usize, usize), [Cell; 2]> = BTreeMap::new();
    for &cell in region {
        for axis in [0, 1] {
            let [first, last] = ends.entry((axis, cell[axis])).or_insert([cell; 2]);
            (*first, *last) = (cell.min(*first), cell.max(*last));
        }
    }
    ends.into_values().flatten().map(middle_of).collect()
}
