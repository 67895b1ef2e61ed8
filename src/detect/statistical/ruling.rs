//! What a table's rules say of its extent, where its words say less.

use super::layout::Layout;
use crate::page::{Rect, median};

/// `text`, lengthened as far as the rules between its columns run on together. A ruled table does
/// not end where its rows turn blank or odd.
pub(super) fn along_column_rules(layout: &Layout, text: Rect) -> Rect {
    let inner = Rect { x0: text.x0 + 1.0, x1: text.x1 - 1.0, ..text };
    let verticals = layout.vertical.index.touching(inner.transposed());
    let rules: Vec<Rect> = verticals
        .map(|(_, rule)| rule.transposed())
        .filter(|rule| rule.overlap_y(&text) > 0.7 * text.height())
        .collect();
    let parted = Rect::hull(rules.iter().copied()).is_some_and(|hull| hull.width() > 2.0);
    let top = median(rules.iter().map(|rule| rule.y0));
    let bottom = median(rules.iter().map(|rule| rule.y1));
    match top.zip(bottom).filter(|_| parted) {
        Some((top, bottom)) => Rect { y0: text.y0.min(top), y1: text.y1.max(bottom), ..text },
        None => text,
    }
}

/// The rules that part the blank rows between the end of `text` and that of `frame`.
pub(super) fn blank_row_lines(layout: &Layout, text: Rect, frame: Rect) -> Vec<f32> {
    let blank = Rect { y0: text.y1, y1: frame.y1 - 1.0, ..frame };
    let rules = layout.horizontal.index.touching(blank).map(|(_, rule)| rule);
    let across = rules.filter(|rule| rule.overlap_x(&frame) > 0.8 * frame.width());
    let mut lines: Vec<f32> = across.map(|rule| rule.center_y()).collect();
    lines.retain(|line| (blank.y0..blank.y1).contains(line));
    lines.sort_by(f32::total_cmp);
    lines.dedup_by(|next, kept| *next - *kept < 1.0);
    lines
}
