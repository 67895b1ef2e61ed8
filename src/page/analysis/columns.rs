//! Page columns. Hu's method takes a single column, and Shin and Guerette (§6) propose the same.

use std::ops::Range;

use super::sheet::{Line, Piece, Sheet, hull, words_of};

/// Lengths are in text heights.
const LEAST_GUTTER: f32 = 0.8;
const LEAST_PROSE_WIDTH: f32 = 10.0;
const WIDEST_WORD_GAP: f32 = 1.5;
/// The most places across a page at which a gutter is sought.
const MAX_POSITIONS: f32 = 400.0;
/// Bounds the work on a long file with many passages in columns.
const MAX_DEPTH: usize = 12;

struct Gutter {
    x: f32,
    lines: Range<usize>,
    /// The lines of running text beside it.
    support: usize,
}

/// The page's columns and full-width bands, each as its lines.
pub(crate) fn page_columns(sheet: &Sheet) -> Vec<Vec<Line>> {
    let mut columns = Vec::new();
    divide(sheet, sheet.lines(), 0, &mut columns);
    columns
}

fn divide(sheet: &Sheet, mut lines: Vec<Line>, depth: usize, columns: &mut Vec<Vec<Line>>) {
    let Some(gutter) = (depth < MAX_DEPTH).then(|| best_gutter(&lines)).flatten() else {
        columns.extend((!lines.is_empty()).then_some(lines));
        return;
    };
    let below = lines.split_off(gutter.lines.end);
    let beside = lines.split_off(gutter.lines.start);
    let [left, right] = [0, 1].map(|side| {
        sheet.lines_of(&words_of(beside.iter().flat_map(|line| sides(line, gutter.x)[side])))
    });
    for part in [lines, left, right, below] {
        divide(sheet, part, depth + 1, columns);
    }
}

fn sides(line: &[Piece], x: f32) -> [&[Piece]; 2] {
    line.split_at(line.partition_point(|piece| piece.bounds.x0 < x)).into()
}

/// Slides a strip across the lines, and judges each run of lines that it misses.
fn best_gutter(lines: &[Line]) -> Option<Gutter> {
    let all = hull(lines.iter().flatten());
    let room = all.width() - 2.0 * LEAST_PROSE_WIDTH;
    let step = (room / MAX_POSITIONS).max(0.2);
    let mut gutters = Vec::new();
    for position in 0..(room / step) as usize {
        let x = all.x0 + LEAST_PROSE_WIDTH + position as f32 * step;
        let is_clear = |line: &Line| {
            let [left, _] = sides(line, x + LEAST_GUTTER / 2.0);
            left.last().is_none_or(|piece| piece.bounds.x1 <= x - LEAST_GUTTER / 2.0)
        };
        let is_central = (x - all.center_x()).abs() < 0.05 * all.width();
        let mut start = 0;
        for run in lines.split(|line| !is_clear(line)) {
            if let Some((within, support)) = judge(run, x, is_central) {
                let lines = start + within.start..start + within.end;
                gutters.push(Gutter { x, lines, support });
            }
            start += run.len() + 1;
        }
    }
    gutters.into_iter().max_by_key(|gutter| gutter.support)
}

/// A gutter has running text on both sides, or is central with mostly running text on one.
/// Returns the lines of `run` that it parts, and how many lines of running text flank it.
fn judge(run: &[Line], x: f32, is_central: bool) -> Option<(Range<usize>, usize)> {
    if run.len() < 4 {
        return None;
    }
    // The lines of running text on one side, and how many lines have any text there.
    let survey = |side: usize| {
        let half = |line: usize| sides(&run[line], x)[side];
        let least = LEAST_PROSE_WIDTH.max(0.8 * hull((0..run.len()).flat_map(half)).width());
        let prose: Vec<_> = (0..run.len()).filter(|&line| is_prose(half(line), least)).collect();
        (prose, (0..run.len()).filter(|&line| !half(line).is_empty()).count())
    };
    let (left, left_lines) = survey(0);
    let (right, right_lines) = survey(1);
    let is_mostly_prose =
        left.len() >= 5.max(left_lines / 2) || right.len() >= 5.max(right_lines / 2);
    let is_gutter = left.len().min(right.len()) >= 3
        || is_central && left_lines.min(right_lines) > 0 && is_mostly_prose;
    if !is_gutter {
        return None;
    }
    // A wide table above or below the columns may happen to leave the gutter clear.
    let prose = || left.iter().chain(&right).copied();
    let (mut first, mut last) = (prose().min()?, prose().max()?);
    let goes_on = |line: usize, from: usize| {
        sides(&run[line], x).iter().any(|side| side.is_empty())
            || hull(&run[line]).overlap_y(&hull(&run[from])) > -1.0
    };
    while first > 0 && goes_on(first - 1, first) {
        first -= 1;
    }
    while last + 1 < run.len() && goes_on(last + 1, last) {
        last += 1;
    }
    Some((first..last + 1, prose().count()))
}

fn is_prose(words: &[Piece], least_width: f32) -> bool {
    words.len() >= 4
        && hull(words).width() >= least_width
        && words.windows(2).all(|pair| pair[1].bounds.x0 - pair[0].bounds.x1 < WIDEST_WORD_GAP)
}
