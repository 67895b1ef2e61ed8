//! The rules and fills around a table's text, and the rules between its columns.

use super::layout::Layout;
use super::region::Region;
use crate::page::{Rect, median};

/// How far from a table's text its own rules and fills may begin, in text heights.
const FRAME_REACH: f32 = 1.8;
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
    for reach in [FRAME_REACH, 0.3] {
        let near = frame.grown(reach);
        let horizontal = layout
            .horizontal
            .index
            .touching(near)
            .map(|(_, rule)| rule)
            .filter(|rule| rule.overlap_x(&text) > 0.55 * rule.width());
        let vertical =
            layout.vertical.index.touching(near.transposed()).map(|(_, rule)| rule.transposed());
        let vertical = vertical.filter(|rule| rule.overlap_y(&text) > 0.5 * rule.height());
        let fills = layout
            .fill_index
            .touching(text)
            .map(|(_, fill)| fill)
            .filter(|fill| fill.shared_area(&text) > 0.4 * fill.area());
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
    (0..4).fold(frame(layout, region, others), |frame, side| {
        let mut edges = frame.edges();
        if edges[side] == text.edges()[side] {
            edges[side] += if side < 2 { -margin } else { margin };
        }
        Some(Rect::from(edges))
            .filter(|area| is_clear(layout, *area, text, others))
            .unwrap_or(frame)
    })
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
    let rules =
        layout.vertical.index.touching(inner.transposed()).map(|(_, rule)| rule.transposed());
    rules.filter(|rule| rule.overlap_y(&text) > ALONG * text.height()).collect()
}

/// `text`, lengthened as far as the rules between its columns run on together. A ruled table does
/// not end where its rows turn blank or odd.
pub(super) fn along_rules(layout: &Layout, text: Rect) -> Rect {
    let rules = column_rules(layout, text);
    let top = median(rules.iter().map(|rule| rule.y0));
    let bottom = median(rules.iter().map(|rule| rule.y1));
    top.zip(bottom).map_or(text, |(top, bottom)| Rect {
        y0: text.y0.min(top),
        y1: text.y1.max(bottom),
        ..text
    })
}
