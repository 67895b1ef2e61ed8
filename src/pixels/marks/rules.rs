//! Rules, which are traced while they may still be a little bent.

use std::collections::BTreeMap;

use super::super::outputs::layout::{CELL, LENGTH_UNIT, RULES, THICKNESS, TYPE_SIZE};
use super::answers::{Answers, Cell, middle_of};
use crate::neural::probability;
use crate::page::{Point, Rect, join_horizontal_rules, median};

/// The log-odds down to which a rule is followed, so that it lasts through a faint stretch, and those
/// that its cells must have on average.
const FAINTEST: f32 = -1.0;
const LEAST_MEAN: f32 = 0.0;
/// In type sizes: the shortest rule, which stands beside one line of text.
const SHORTEST: f32 = 0.9;
/// In cells: the stretch of a rule that gives one of its points.
const STRETCH: usize = 4;
/// In type sizes: pieces are one rule if they are no further out of line than this, and no further apart than that.
const WIDEST_OFFSET: f32 = 0.2;
const WIDEST_GAP: f32 = 0.6;
/// In pixels.
const THINNEST: f32 = 0.5;

pub(crate) struct Trace {
    /// Along its middle, from one end to the other.
    pub points: Vec<Point>,
    thickness: f32,
}

/// The horizontal rules if `along` is 0, and the vertical ones if it is 1.
pub(super) fn traces_of(answers: &Answers, along: usize) -> Vec<Trace> {
    let mut regions = answers.regions(RULES[along], FAINTEST);
    regions.retain(|region| answers.mean(region, RULES[along]) > LEAST_MEAN);
    regions.iter().filter_map(|region| trace_of(region, answers, along)).collect()
}

fn trace_of(region: &[Cell], answers: &Answers, along: usize) -> Option<Trace> {
    let first = region.iter().map(|cell| cell[along]).min()?;
    let last = region.iter().map(|cell| cell[along]).max()?;
    if (((last - first) * CELL) as f32) < SHORTEST * TYPE_SIZE {
        return None;
    }
    // For each stretch, the weighted sums of x and y, and that of the weights.
    let mut sums: BTreeMap<usize, [f32; 3]> = BTreeMap::new();
    for &cell in region {
        let ([x, y], weight) = (middle_of(cell), probability(answers.at(cell, RULES[along])));
        let sum = sums.entry((cell[along] - first) / STRETCH).or_default();
        *sum = [sum[0] + weight * x, sum[1] + weight * y, sum[2] + weight];
    }
    let mut points = Vec::from_iter(sums.values().map(|[x, y, weight]| [x / weight, y / weight]));
    points.first_mut()?[along] = middle_of([first; 2])[0];
    points.last_mut()?[along] = middle_of([last; 2])[0];
    let thickness = LENGTH_UNIT * answers.mean(region, THICKNESS);
    Some(Trace { points, thickness: thickness.max(THINNEST) })
}

/// The boxes of `traces`, once they are straight.
pub(super) fn boxes_of(traces: &[Trace], along: usize) -> Vec<Rect> {
    let level = |trace: &Trace| {
        let middle = median(trace.points.iter().map(|point| point[1 - along]))?;
        let (start, end) = (trace.points.first()?[along], trace.points.last()?[along]);
        let half = trace.thickness / 2.0;
        Some(Rect::new(start, middle - half, end, middle + half)).filter(Rect::is_valid)
    };
    let pieces = traces.iter().filter_map(level).collect();
    let rules = join_horizontal_rules(pieces, WIDEST_OFFSET * TYPE_SIZE, WIDEST_GAP * TYPE_SIZE);
    rules.into_iter().map(|rule| if along == 0 { rule } else { rule.transposed() }).collect()
}
