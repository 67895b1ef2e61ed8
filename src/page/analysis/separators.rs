//! First separators for a drawn table (Liang, Wang and Saund §III): its rules where it has them,
//! and otherwise the valleys of its projection profiles.

use std::ops::Range;

use super::grid::{AXES, Axis, ByAxis, Grid, Slots, core_of};
use super::phrases::phrases;
use super::projection::{Step, covered, steps};
use crate::error::Result;
use crate::page::{Page, Rect, group_into_lines};

/// The share of text lines that may cross a valley, as spanning headings do.
const CROSSING: f32 = 0.2;

pub(crate) fn guess_grid(page: &Page, bounds: &Rect) -> Result<Grid> {
    let mut grid = Grid::new(bounds);
    let words = page.words_in(bounds);
    let height = page.text_height_of(&words);
    let Some((text, height)) = page.hull_of(&words).zip(height) else { return Ok(grid) };
    let ruled = ByAxis::from_fn(|axis| ruled_lines(page, axis, &text, height));
    let lines = phrases_by_line(page, &words, &ruled.x, height);
    let is_grid = !ruled.x.is_empty() && ruled.y.len() > 1;

    let valleys = column_valleys(&lines, height);
    let unruled: Vec<&Range<f32>> =
        valleys.iter().filter(|valley| !ruled.x.iter().any(|rule| valley.contains(rule))).collect();
    let mut xs = ruled.x.clone();
    if unruled.len() > ruled.x.len() || !is_grid {
        xs.extend(unruled.iter().map(|valley| (valley.start + valley.end) / 2.0));
    }
    add_lines(&mut grid, Axis::X, xs);
    let mut ys = ruled.y.clone();
    ys.extend(row_valleys(&grid, &lines, &ruled.y));
    add_lines(&mut grid, Axis::Y, ys);

    for phrase in lines.iter().flatten() {
        grid.merge(grid.slots_under(&core_of(phrase)))?;
    }
    for axis in AXES.into_iter().filter(|_| is_grid) {
        merge_across_missing_rules(&mut grid, page, axis, &ruled[axis], height)?;
    }
    let corner = grid.spans.iter().filter(|span| span.y.start == 0);
    let header =
        corner.map(|span| span.y.end + usize::from(span.x.len() > 1 && span.y.len() == 1)).max();
    grid.heads.y = Some(header.unwrap_or(1).min(grid.size(Axis::Y) - 1));
    grid.heads.x = Some(usize::from(grid.size(Axis::X) > 1));
    Ok(grid)
}

fn add_lines(grid: &mut Grid, axis: Axis, positions: Vec<f32>) {
    for position in positions {
        // One that falls on another, or outside, is simply not needed.
        let _ = grid.add_line(axis, position);
    }
}

/// The extents, across `axis`, of the rules that lie at `position` along it.
fn rules_at(page: &Page, axis: Axis, position: f32, height: f32) -> Vec<Range<f32>> {
    let lying = page.rules.iter().filter(|rule| {
        let (thickness, length) = (axis.extent(rule), axis.across().extent(rule));
        thickness.end - thickness.start < length.end - length.start
            && (thickness.start - position).abs() < 0.4 * height
    });
    covered(lying.map(|rule| axis.across().extent(rule)))
}

fn covered_share(runs: &[Range<f32>], extent: &Range<f32>) -> f32 {
    let shared =
        |run: &Range<f32>| (run.end.min(extent.end) - run.start.max(extent.start)).max(0.0);
    runs.iter().map(shared).sum::<f32>() / (extent.end - extent.start)
}

/// Where rules run through a good part of the text. A double rule counts once.
fn ruled_lines(page: &Page, axis: Axis, text: &Rect, height: f32) -> Vec<f32> {
    let inside = page.rules.iter().filter(|rule| text.shared_area(&rule.grown(0.1)) > 0.0);
    let slim = inside
        .map(|rule| axis.extent(rule))
        .filter(|extent| extent.end - extent.start < height / 2.0);
    let mut positions: Vec<f32> = slim.map(|extent| (extent.start + extent.end) / 2.0).collect();
    positions.sort_by(f32::total_cmp);
    positions.dedup_by(|next, kept| *next - *kept < 0.5 * height);
    let extent = axis.across().extent(text);
    positions
        .retain(|&position| covered_share(&rules_at(page, axis, position, height), &extent) > 0.4);
    positions
}

/// For each text line, its runs of words that only a space parts.
fn phrases_by_line(page: &Page, words: &[usize], ruled: &[f32], height: f32) -> Vec<Vec<Rect>> {
    let space = if page.dpi.is_some() { 0.7 * height } else { 1.5 };
    let is_space = |left: &Rect, right: &Rect| {
        right.x0 - left.x1 < space && !ruled.iter().any(|rule| (left.x1..right.x0).contains(rule))
    };
    let of_line = |line: Vec<usize>| {
        let boxes = line.iter().map(|&word| page.words[word].bounds);
        phrases(boxes, is_space).into_iter().map(|phrase| phrase.bounds).collect()
    };
    group_into_lines(page, words).into_iter().map(of_line).collect()
}

/// The lowest stretch of each dip in the number of lines that have ink at an x.
fn column_valleys(lines: &[Vec<Rect>], height: f32) -> Vec<Range<f32>> {
    let profile = steps(lines.iter().flatten().map(|phrase| phrase.x0..phrase.x1));
    let most = (CROSSING * lines.len() as f32).round() as usize;
    let is_open = |step: &Step| step.count <= most;
    let runs: Vec<_> = profile.chunk_by(|a, b| is_open(a) == is_open(b)).collect();
    let mut valleys = Vec::new();
    for (index, run) in runs.iter().enumerate().filter(|(_, run)| is_open(&run[0])) {
        let wide = || run.iter().filter(|step| step.length() > 0.3 * height);
        let clear: Vec<_> = wide().filter(|step| step.count == 0).collect();
        // A dip at the table's edge is a ragged column, unless nothing at all crosses it.
        let is_inner = index > 0 && index + 1 < runs.len();
        let lowest =
            wide().min_by(|a, b| a.count.cmp(&b.count).then(b.length().total_cmp(&a.length())));
        if clear.is_empty() && is_inner {
            valleys.extend(lowest.map(|step| step.extent.clone()));
        }
        valleys.extend(clear.iter().map(|step| step.extent.clone()));
    }
    valleys
}

/// The gaps between text lines that begin a row and have no rule. Where rules part most rows, the
/// lines between two rules are one row's wrapped text.
fn row_valleys(grid: &Grid, lines: &[Vec<Rect>], ruled: &[f32]) -> Vec<f32> {
    let columns = |line: &[Rect]| -> Vec<usize> {
        let mut columns: Vec<usize> =
            line.iter().map(|phrase| grid.slots_under(&core_of(phrase)).x.start).collect();
        columns.dedup();
        columns
    };
    let is_full = |line: &[Rect]| columns(line).len() * 2 > grid.size(Axis::X);
    let full_lines = lines.iter().filter(|line| is_full(line)).count();
    if ruled.len() > 1 && (ruled.len() + 1) * 3 >= full_lines * 2 {
        return Vec::new();
    }
    let valley = |pair: &[Vec<Rect>]| {
        let [above, below] = [0, 1].map(|at| Rect::hull(pair[at].iter().copied()));
        let (above, below) = (above?, below?);
        let has_rule = ruled.iter().any(|rule| (above.center_y()..below.center_y()).contains(rule));
        let begins_row = is_full(&pair[1]) || columns(&pair[1]).first() == Some(&0);
        (begins_row && !has_rule).then_some((above.y1 + below.y0) / 2.0)
    };
    lines.windows(2).filter_map(valley).collect()
}

fn merge_across_missing_rules(
    grid: &mut Grid,
    page: &Page,
    axis: Axis,
    ruled: &[f32],
    height: f32,
) -> Result<()> {
    let across = axis.across();
    for line in 1..grid.size(axis) {
        if !ruled.contains(&grid.lines[axis][line]) {
            continue;
        }
        let rules = rules_at(page, axis, grid.lines[axis][line], height);
        for slot in 0..grid.size(across) {
            let side = grid.lines[across][slot]..grid.lines[across][slot + 1];
            if covered_share(&rules, &side) < 0.2 {
                let mut pair = Slots::from_fn(|_| slot..slot + 1);
                pair[axis] = line - 1..line + 1;
                grid.merge(pair)?;
            }
        }
    }
    Ok(())
}
