//! Where a table lies on its page, and what goes with it.

use super::caption;
use super::ink::{ruled_bounds, shows_fills};
use super::layout::Layout;
use crate::fit::observation::{Observation, nearest};
use crate::page::{Rect, Table};
use crate::synth::drawing::{Across, Down};
use crate::synth::profile::{PositionProfile, SpacingProfile};

pub(super) fn observe(
    layout: &Layout,
    table: &Table,
    table_em: Option<f32>,
    seen: &mut Observation,
) {
    let (page, frame) = (layout.page, layout.frame);
    let em = layout.em.or(table_em).unwrap_or(page.width / 60.0);
    let bounds = ruled_bounds(page, table, em);
    let scale = table_em.zip(layout.em).map(|(table, page)| table / page);
    seen.add(SpacingProfile::type_scale, scale);
    let column = column_of(layout, &bounds, em);
    if layout.column_count > 1 {
        seen.add(PositionProfile::across_columns, column == frame);
    }
    let width = bounds.width() / column.width();
    let others = || {
        page.tables.iter().filter(|other| !std::ptr::eq(*other, table)).map(|other| other.bounds)
    };
    let is_beside = |part: &Rect| {
        part.overlap_y(&bounds) > 0.0
            && part.overlap_x(&bounds) < 0.0
            && column.contains_center_of(part)
    };
    let lines_beside = layout.lines.iter().filter(|line| is_beside(&line.bounds)).count();
    let has_neighbour = lines_beside > 2 || others().any(|other| is_beside(&other));
    // Wrapping and smaller type take about a third off.
    if has_neighbour || 0.7 * tight_width(table, em) < column.width() / 2.0 {
        seen.add(PositionProfile::side_by_side, has_neighbour);
    }
    // Beside something else, a table's width and position were not its own choice.
    if !has_neighbour {
        seen.add(PositionProfile::width, if width > 0.97 { 1.0 } else { width });
    }
    if width < 0.92 && !has_neighbour {
        let offsets = [
            (Across::Left, bounds.x0 - column.x0),
            (Across::Center, bounds.center_x() - column.center_x()),
            (Across::Right, bounds.x1 - column.x1),
        ];
        seen.add(PositionProfile::across, nearest(offsets));
    }
    let placement = match () {
        _ if bounds.y0 - frame.y0 < 0.1 * frame.height() => Down::Top,
        _ if frame.y1 - bounds.y1 < 0.1 * frame.height() => Down::Bottom,
        _ => Down::Middle,
    };
    let is_across = layout.column_count > 1 && column == frame;
    let had_choice = page.tables.len() == 1 && !is_across && layout.prose().count() >= 8;
    seen.add(PositionProfile::down, had_choice.then_some(placement));
    let below =
        others().filter(|other| other.y0 > bounds.center_y() && other.overlap_x(&bounds) > 0.0);
    let next = below.min_by(|a, b| a.y0.total_cmp(&b.y0));
    seen.add(PositionProfile::stacked, next.map(|next| next.y0 - bounds.y1 < 8.0 * em));
    if shows_fills(page) {
        caption::observe(layout, table, seen);
    }
}

/// The width that the table would take with an em between its columns.
fn tight_width(table: &Table, em: f32) -> f32 {
    let mut widths = vec![0.0f32; table.columns];
    for cell in table.cells.iter().filter(|cell| cell.column_span == 1) {
        widths[cell.column] = widths[cell.column].max(cell.bounds.map_or(0.0, |text| text.width()));
    }
    let total: f32 = widths.iter().sum();
    if total > 0.0 { total + em * table.columns as f32 } else { table.bounds.width() }
}

/// The text column that holds `bounds`, or the whole frame if none does.
fn column_of(layout: &Layout, bounds: &Rect, em: f32) -> Rect {
    let (frame, count) = (layout.frame, layout.column_count as f32);
    let gutter = 1.8 * em;
    let pitch = (frame.width() + gutter) / count;
    let x0 =
        frame.x0 + ((bounds.center_x() - frame.x0) / pitch).floor().clamp(0.0, count - 1.0) * pitch;
    let column = Rect { x0, x1: x0 + pitch - gutter, ..frame };
    let fits = bounds.x0 > column.x0 - gutter && bounds.x1 < column.x1 + gutter;
    if layout.column_count > 1 && fits { column } else { frame }
}
