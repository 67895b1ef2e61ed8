//! The rules and fills around a table's text, and the rules between its columns.

use super::layout::Layout;
use super::region::Region;
use crate::page::{Rect, median};

/// How far from a table's text its own rules and fills may begin, in text heights.
const FRAME_REACH: f32 = 1.8;
/// From those rules and fills, others that all but touch them are taken in.
const TOUCHING: f32 = 0.3;
/// The share of a horizontal rule, a vertical one and a fill that lies along the text, if it is
/// the table's own.
const OWN_HORIZONTAL: f32 = 0.55;
const OWN_VERTICAL: f32 = 0.5;
const OWN_FILL: f32 = 0.4;
/// A rule between columns runs along this share of its table's text, and lies this many text
/// heights inside it.
const ALONG: f32 = 0.7;
const INSIDE: f32 = 1.0;

/// The region with the rules and fills that belong to it: those that lie mostly along its text and
/// take in no other.
pub(super) fn frame(layout: &Layout, region: &Region, others: &[Rect]) -> Rect {
    let text = region.area;
    let acceptable = |area: &Rect| is_clear(layout, *area, text, others);
    let mut frame = Some(region.ruled_area).filter(acceptable).unwrap_or(text);
    for reach in [FRAME_REACH, TOUCHING] {
        let near = frame.grown(reach);
        let horizontal = layout.horizontal.touching(near);
        let horizontal =
            horizontal.filter(|rule| rule.overlap_x(&text) > OWN_HORIZONTAL * rule.width());
        let vertical = vertical_rules(layout, near)
            .filter(|rule| rule.overlap_y(&text) > OWN_VERTICAL * rule.height());
        let fills = layout.fill_index.touching(text).map(|(_, fill)| fill);
        let fills = fills.filter(|fill| fill.shared_area(&text) > OWN_FILL * fill.area());
        for part in horizontal.chain(vertical).chain(fills) {
            if !frame.contains(&part) && acceptable(&frame.union(&part)) {
                frame = frame.union(&part);
            }
        }
    }
    frame
}

/// The [`frame`], where a side without a rule gets a margin, as people give one.
pub(super) fn frame_with_margin(
    layout: &Layout,
    region: &Region,
    others: &[Rect],
    margin: f32,
) -> Rect {
    let text = region.area;
    let mut frame = frame(layout, region, others);
    for (side, step) in [-margin, -margin, margin, margin].into_iter().enumerate() {
        let mut edges = frame.edges();
        if edges[side] == text.edges()[side] {
            edges[side] += step;
        }
        if is_clear(layout, edges.into(), text, others) {
            frame = edges.into();
        }
    }
    frame
}

/// Whether `area` takes in no word beyond `text`, and none of `others`.
fn is_clear(layout: &Layout, area: Rect, text: Rect, others: &[Rect]) -> bool {
    let foreign = |(_, word): (usize, Rect)| {
        area.contains_center_of(&word) && !text.contains_center_of(&word)
    };
    !others.iter().any(|other| other.shared_area(&area) > 0.0)
        && !layout.word_index.touching(area).any(foreign)
}

pub(super) fn column_rules(layout: &Layout, text: Rect) -> Vec<Rect> {
    let inner = Rect { x0: text.x0 + INSIDE, x1: text.x1 - INSIDE, ..text };
    let runs_along = |rule: &Rect| rule.overlap_y(&text) > ALONG * text.height();
    vertical_rules(layout, inner).filter(runs_along).collect()
}

fn vertical_rules(layout: &Layout, area: Rect) -> impl Iterator<Item = Rect> {
    layout.vertical.touching(area.transposed()).map(|rule| rule.transposed())
}

/// `text`, lengthened as far as the rules between its columns run on together. A ruled table does
/// not end where its rows turn blank or odd.
pub(super) fn along_rules(layout: &Layout, text: Rect) -> Rect {
    let rules = column_rules(layout, text);
    let top = median(rules.iter().map(|rule| rule.y0)).unwrap_or(text.y0);
    let bottom = median(rules.iter().map(|rule| rule.y1)).unwrap_or(text.y1);
    Rect { y0: text.y0.min(top), y1: text.y1.max(bottom), ..text }
}

/// `area`, widened as far as the rules between its rows run on to a rule that closes them. A grid does
/// not end where its texts do.
pub(super) fn within_walls(layout: &Layout, area: Rect) -> Rect {
    let near = layout.horizontal.touching(area.grown(FRAME_REACH));
    let rules = Vec::from_iter(near.filter(|rule| rule.overlap_x(&area) > ALONG * area.width()));
    let wall_at = |end: fn(&Rect) -> f32| {
        let x = median(rules.iter().map(end))?;
        let mut walls = vertical_rules(layout, Rect { x0: x, x1: x, ..area }.grown(TOUCHING));
        walls.any(|wall| wall.overlap_y(&area) > ALONG * area.height()).then_some(x)
    };
    match (wall_at(|rule| rule.x0), wall_at(|rule| rule.x1)) {
        (Some(x0), Some(x1)) if !column_rules(layout, area).is_empty() => {
            area.union(&Rect { x0, x1, ..area })
        }
        _ => area,
    }
}
