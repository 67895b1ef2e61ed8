//! Column style labelling (§4.1), and the gutters at which lines are cut as a result.

use std::ops::Range;

use super::lines::{TextLine, baseline, hull};
use super::lookup::Lookup;
use super::parameters::Values;
use crate::page::{ColumnStyle, Rect};

const SINGLE_OR_MIXED: usize = 0;
/// The lines that it takes to show a gutter, or a table across one.
const LEAST_LINES: usize = 3;
/// Baselines this close are one.
const SAME_BASELINE: f32 = 0.12;
/// The most space between the rows of a table across a gutter.
const WIDEST_ROW_GAP: f32 = 1.5;
/// More lines than this are a stretch of a long text and not a page, so they have no column style.
const MAX_PAGE_LINES: usize = 400;
/// The most positions across a page at which separators are sought, and the least step between two.
const MAX_POSITIONS: f32 = 2000.0;
const LEAST_STEP: f32 = 0.2;
/// A line of running text fills this share of its column.
const FULL_LINE: f32 = 0.75;

pub(super) fn class_of(style: ColumnStyle) -> usize {
    match style {
        ColumnStyle::Single | ColumnStyle::Mixed => SINGLE_OR_MIXED,
        ColumnStyle::Double => 1,
        ColumnStyle::Marginal => 2,
    }
}

/// A vertical blank block with words on both sides.
#[derive(Clone)]
pub(super) struct Separator {
    pub lines: Range<usize>,
    pub bounds: Rect,
}

/// The length ratio and position ratio of the page's tallest separator.
pub(super) fn style_features(lines: &[TextLine], values: &Values) -> Option<[f32; 2]> {
    tallest(&separators(lines, values)).map(|separator| ratios(separator, lines))
}

/// The separators between page columns, from top to bottom. The tallest separator is one if the
/// page is labelled double or marginal. The paper is given roughly separated regions, which is how
/// it copes with mixed pages; here, any other separator near the middle of the page or in line with
/// the tallest is a gutter if running text flanks it.
pub(super) fn gutters(
    lines: &[TextLine],
    column_style: &Lookup,
    values: &Values,
) -> Vec<Separator> {
    let mut all = separators(lines, values);
    let labelled = tallest(&all)
        .filter(|_| lines.len() <= MAX_PAGE_LINES)
        .filter(|main| column_style.likeliest(&ratios(main, lines)) != SINGLE_OR_MIXED)
        .cloned();
    let axis = labelled.as_ref().map_or(hull(lines), |main| main.bounds).center_x();
    all.retain(|other| (other.bounds.x0 - 1.0..other.bounds.x1 + 1.0).contains(&axis));
    all.sort_by(|a, b| b.bounds.height().total_cmp(&a.bounds.height()));
    let mut gutters: Vec<Separator> = labelled.into_iter().collect();
    for other in all {
        let is_apart = |gutter: &Separator| {
            gutter.lines.end <= other.lines.start || other.lines.end <= gutter.lines.start
        };
        if gutters.iter().all(is_apart) && is_flanked_by_prose(&other, lines, values) {
            gutters.push(other);
        }
    }
    gutters.sort_by_key(|gutter| gutter.lines.start);
    gutters.iter().flat_map(|gutter| around_wide_tables(gutter, lines, values)).collect()
}

/// A gutter runs on through a full-width table that has a gap in line with it. Such a table is a
/// stretch without running text in which most lines have cells on both sides, on one baseline.
fn around_wide_tables(gutter: &Separator, lines: &[TextLine], values: &Values) -> Vec<Separator> {
    let phrases = |line: usize| lines[line].phrases(values.gutter_width);
    let is_prose = |line: &usize| {
        phrases(*line).iter().any(|phrase| phrase.bounds.width() >= values.prose_width)
    };
    let is_row = |line: &usize| {
        let side = |is_left: bool| {
            let words = lines[*line].words.iter().map(|(_, word)| *word);
            baseline(words.filter(|word| (word.x0 < gutter.bounds.x0) == is_left))
        };
        let is_level =
            side(true).zip(side(false)).is_some_and(|(a, b)| (a - b).abs() < SAME_BASELINE);
        is_level && phrases(*line).len() > 2
    };
    let part = |range: Range<usize>| {
        let Rect { y0, y1, .. } = hull(&lines[range.clone()]);
        Separator { lines: range, bounds: Rect { y0, y1, ..gutter.bounds } }
    };
    let (mut parts, mut next) = (Vec::new(), gutter.lines.start);
    for stretch in Vec::from_iter(gutter.lines.clone()).split(is_prose) {
        let blocks = stretch.chunk_by(|&a, &b| lines[a].space_above(&lines[b]) <= WIDEST_ROW_GAP);
        for block in blocks {
            let rows = block.iter().copied().filter(is_row).count();
            if rows >= LEAST_LINES && 2 * rows > block.len() {
                parts.push(part(next..block[0]));
                next = block[block.len() - 1] + 1;
            }
        }
    }
    parts.push(part(next..gutter.lines.end));
    parts.retain(|part| part.lines.len() >= LEAST_LINES);
    parts
}

fn tallest(separators: &[Separator]) -> Option<&Separator> {
    separators.iter().max_by(|a, b| {
        let (a, b) = (a.bounds, b.bounds);
        a.height().total_cmp(&b.height()).then(a.width().total_cmp(&b.width()))
    })
}

fn ratios(separator: &Separator, lines: &[TextLine]) -> [f32; 2] {
    let live_matter = hull(lines);
    [
        separator.bounds.height() / live_matter.height().max(1.0),
        (separator.bounds.center_x() - live_matter.x0) / (live_matter.width().max(1.0) / 2.0),
    ]
}

/// Slides a strip of the least width across the page, and takes each run of lines that it misses.
fn separators(lines: &[TextLine], values: &Values) -> Vec<Separator> {
    let live_matter = hull(lines);
    let step = (live_matter.width() / MAX_POSITIONS).max(LEAST_STEP);
    let phrases: Vec<Vec<Rect>> = lines
        .iter()
        .map(|line| line.phrases(values.gutter_width).iter().map(|part| part.bounds).collect())
        .collect();
    let mut found: Vec<Separator> = Vec::new();
    for position in 0..(live_matter.width() / step) as usize {
        let x = live_matter.x0 + position as f32 * step;
        let (mut start, mut left, mut right) = (0, f32::NEG_INFINITY, f32::INFINITY);
        for index in 0..=lines.len() {
            let room = phrases.get(index).map(|line| room_around(line, x));
            if let Some(room) = room.filter(|room| room.end >= x + values.gutter_width) {
                (left, right) = (left.max(room.start), right.min(room.end));
                continue;
            }
            if index - start >= 2 && left.is_finite() && right.is_finite() {
                let (top, bottom) = (lines[start].bounds.y0, lines[index - 1].bounds.y1);
                found.push(Separator {
                    lines: start..index,
                    bounds: Rect::new(left, top, right, bottom),
                });
            }
            (start, left, right) = (index + 1, f32::NEG_INFINITY, f32::INFINITY);
        }
    }
    found.sort_by_key(|separator| (separator.lines.start, separator.lines.end));
    found.dedup_by(|a, b| a.bounds == b.bounds);
    found
}

/// From the end of the last phrase that lies left of `x` to the start of the next.
fn room_around(phrases: &[Rect], x: f32) -> Range<f32> {
    let next = phrases.partition_point(|phrase| phrase.x1 <= x);
    let start = next.checked_sub(1).map_or(f32::NEG_INFINITY, |last| phrases[last].x1);
    start..phrases.get(next).map_or(f32::INFINITY, |phrase| phrase.x0)
}

/// Whether, on either side, several long unbroken lines come close to the separator.
fn is_flanked_by_prose(separator: &Separator, lines: &[TextLine], values: &Values) -> bool {
    let (mut left, mut right) = (0, 0);
    let half = hull(lines).width() / 2.0;
    for line in &lines[separator.lines.clone()] {
        for phrase in line.phrases(values.gutter_width) {
            if phrase.bounds.width() >= values.prose_width.max(FULL_LINE * half) {
                left += usize::from(phrase.bounds.x1 <= separator.bounds.x0);
                right += usize::from(phrase.bounds.x0 >= separator.bounds.x1);
            }
        }
    }
    // A table's long labels also stand on the left, but far from the figures beside them.
    right >= LEAST_LINES || (left >= LEAST_LINES && right > 0)
}
