//! What a table's rules say of its extent, where its words say less.

use super::super::frame::{along_rules, column_rules};
use super::super::layout::Layout;
use crate::page::Rect;

/// One rule between columns may be a page's, so only two or more are followed.
pub(super) fn along_column_rules(layout: &Layout, text: Rect) -> Rect {
    let are_several = Rect::hull(column_rules(layout, text)).is_some_and(|hull| hull.width() > 2.0);
    if are_several { along_rules(layout, text) } else { text }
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
