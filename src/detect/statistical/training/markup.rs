//! A sample's tables as another author might have filled or ruled them.

use std::ops::Range;

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use super::super::axis::ROWS_FIRST;
use super::grid_targets::GridTruth;
use super::sample::Sample;
use crate::page::Rect;

/// In text heights: how far a rule may lie from its line, and half the thickness of a new one.
const ON_LINE: f32 = 0.3;
const HALF_RULE: f32 = 0.04;
/// The chance that it is the header which is thinned out, and the rows that a table needs to stay one then.
const BLANK_HEADER: f64 = 0.15;
const MIN_ROWS: usize = 6;
/// In text heights: a spacer row, and the space around a cell's own frame.
const SPACER: Range<f32> = 0.4..1.4;
const INSET: Range<f32> = 0.1..0.35;
/// The chance that a table of framed cells has a frame itself.
const OUTER_FRAME: f64 = 0.7;

/// Real tables have columns with only a few entries and no heading, runs of rows without values,
/// and headers that are only a unit in the corner.
pub(super) fn thin_out(sample: &mut Sample, rng: &mut impl Rng) {
    for table in 0..sample.grids.len() {
        let Some(grid) = &sample.grids[table] else { continue };
        let (last, rows) = (grid.columns - 1, grid.lines.y.len());
        if rng.random_bool(BLANK_HEADER) && rows >= MIN_ROWS {
            sample.blank_cells(table, |slots, in_header| in_header && slots.x.start > 0);
        } else if last < 2 {
            // What would be left might not look like a table.
        } else if rng.random() {
            let column = if rng.random() { last } else { rng.random_range(0..=last) };
            let (loses_heading, share) = (rng.random(), rng.random_range(0.0..1.0f64).sqrt());
            sample.blank_cells(table, |slots, in_header| {
                slots.x == (column..column + 1)
                    && if in_header { loses_heading } else { rng.random_bool(share) }
            });
        } else if rows > MIN_ROWS {
            let first = rng.random_range(0..rows);
            let run = first..first + rng.random_range(1..rows / 2);
            sample.blank_cells(table, |slots, in_header| {
                !in_header && slots.x.start > 0 && run.contains(&slots.y.start)
            });
        }
    }
}

/// Low blank rows, which authors put between groups. Under rules, each looks like the gap between two tables.
pub(super) fn add_spacer_rows(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let (table, height) =
        (rng.random_range(0..sample.grids.len().max(1)), unit * rng.random_range(SPACER));
    for _ in 0..rng.random_range(1..5) {
        let Some(Some(grid)) = sample.grids.get(table) else { return };
        let [_, inner @ .., _] = &grid.lines.y[..] else { return };
        let Some(&y) = inner.choose(rng) else { return };
        if !sample.marks.words.iter().any(|(word, _)| (word.y0..word.y1).contains(&y)) {
            open_gap(sample, y, height, unit);
        }
    }
}

/// Moves all that lies under `y` down by `height`. A rule at `y` is then on both sides of the gap.
fn open_gap(sample: &mut Sample, y: f32, height: f32, unit: f32) {
    let moved = |at: f32| if at > y { at + height } else { at };
    let opened = |area: &mut Rect| (area.y0, area.y1) = (moved(area.y0), moved(area.y1));
    let marks = &mut sample.marks;
    let is_on_line = |rule: &Rect| rule.y0 > y - ON_LINE * unit && rule.y1 < y + ON_LINE * unit;
    let on_line = Vec::from_iter(marks.rules.extract_if(.., |rule| is_on_line(rule)));
    marks.rules.iter_mut().for_each(opened);
    marks.rules.extend(on_line.iter().flat_map(|rule| [*rule, rule.shifted(0.0, height)]));
    marks.words.iter_mut().for_each(|(word, _)| opened(word));
    marks.fills.iter_mut().for_each(|(fill, _)| opened(fill));
    for line in sample.grids.iter_mut().flatten().flat_map(|grid| &mut grid.lines.y) {
        *line = moved(*line);
    }
}

/// Each cell gets a frame of its own, as in a web page whose borders do not collapse.
pub(super) fn frame_each_cell(sample: &mut Sample, unit: f32, rng: &mut impl Rng) {
    let inset = unit * rng.random_range(INSET);
    for grid in sample.grids.iter().flatten() {
        let ([x0, .., x1], [y0, .., y1]) = (&grid.lines.x[..], &grid.lines.y[..]) else { continue };
        let whole = Rect::new(*x0, *y0, *x1, *y1);
        let mut frames = cell_areas(grid);
        frames.iter_mut().for_each(|area| *area = area.grown(-inset));
        frames.extend(rng.random_bool(OUTER_FRAME).then_some(whole.grown(inset)));
        let rules =
            Vec::from_iter(frames.into_iter().flat_map(|frame| sides(frame, HALF_RULE * unit)));
        let mut words =
            sample.marks.words.iter().filter(|(word, _)| whole.contains_center_of(word));
        if words.all(|(word, _)| rules.iter().all(|rule| rule.shared_area(word) <= 0.0)) {
            sample.marks.rules.retain(|rule| !whole.grown(ON_LINE * unit).contains(rule));
            sample.marks.rules.extend(rules);
        }
    }
}

fn cell_areas(grid: &GridTruth) -> Vec<Rect> {
    let mut areas = vec![None; grid.owners.len()];
    for (slot, owner) in grid.owners.iter().enumerate() {
        let (xs, ys) = (&grid.lines.x[slot % grid.columns..], &grid.lines.y[slot / grid.columns..]);
        if let Some(owner) = owner {
            Rect::new(xs[0], ys[0], xs[1], ys[1]).add_to(&mut areas[*owner as usize]);
        }
    }
    areas.into_iter().flatten().collect()
}

fn sides(frame: Rect, half: f32) -> impl Iterator<Item = Rect> {
    ROWS_FIRST.into_iter().flat_map(move |axis| {
        let frame = axis.view(frame);
        [frame.y0, frame.y1].map(|y| axis.view(Rect { y0: y - half, y1: y + half, ..frame }))
    })
}
