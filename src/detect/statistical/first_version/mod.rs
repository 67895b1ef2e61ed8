//! How a model without a grid network finds tables, as those of releases 0.1 and 0.2 do. It stays
//! so that they give the results that they gave.

mod cells;
mod regions;
mod ruling;

use cells::CellBuilder;
use regions::find_regions;
use ruling::blank_row_lines;

use super::frame::frame_with_margin;
use super::layout::Layout;
use super::logits::Logits;
use super::parameters::Values;
use super::record;
use super::region::Region;
use super::separators::{Axis, Voting, find_separators};
use crate::page::{MAX_GRID_SLOTS, Page, Rect, Table};

pub(super) fn find_tables(
    page: &Page,
    layout: &Layout,
    logits: &Logits,
    values: Values,
) -> Vec<Table> {
    let mut regions = find_regions(layout, logits, values);
    regions.retain(|region| region.confidence >= values.min_confidence);
    let mut extents: Vec<Rect> = regions.iter().map(|region| region.area).collect();
    let mut tables = Vec::new();
    for (index, region) in regions.iter().enumerate() {
        extents[index] = Rect::default();
        let frame = frame_with_margin(layout, region, &extents, values.margin);
        if let Some(table) = decompose(page, layout, logits, region, frame, values) {
            extents[index] = table.bounds.scaled(1.0 / layout.unit);
            tables.push(table);
        }
    }
    tables
}

/// `None` if the region has no two rows and two columns.
fn decompose(
    page: &Page,
    layout: &Layout,
    logits: &Logits,
    region: &Region,
    frame: Rect,
    values: Values,
) -> Option<Table> {
    let lines =
        [(Axis::Rows, values.row_bias), (Axis::Columns, values.column_bias)].map(|(axis, bias)| {
            let outer = axis.view(frame);
            let mut inner = find_separators(layout, logits, region, axis, Voting::plain(bias));
            if axis == Axis::Rows {
                inner.extend(blank_row_lines(layout, region.area, frame));
            }
            [vec![outer.y0], inner, vec![outer.y1]].concat()
        });
    if lines.iter().any(|lines| lines.len() < 3) || lines[0].len() * lines[1].len() > MAX_GRID_SLOTS
    {
        return None;
    }
    let mut grid = CellBuilder::new(layout, logits, lines);
    let groups = grid.fill(region, values.span_bias);
    let table = record::table(page, layout, logits, &grid.lines, &groups)?;
    Some(Table { confidence: Some(record::rounded(region.confidence)), ..table })
}
