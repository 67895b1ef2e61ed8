//! What the optimiser has found → the tables of the page record.

use std::collections::BTreeMap;

use super::analysis::Analysis;
use super::axis::ROWS_FIRST;
use super::calibration::Calibration;
use super::captions::has_numbered_caption;
use super::frame::{column_rules, frame};
use super::lattice::RULED;
use super::layout::Layout;
use super::logits::Part;
use super::optimiser::FoundTable;
use super::parameters::Values;
use super::record::{DraftCell, DraftTable, framed_tables};
use crate::page::analysis::grid::{Axis, ByAxis, Slots};
use crate::page::{Page, Rect, Table};

/// A table of one column without a caption has a frame, and at least so many rows between rules. With
/// two, it is a box of text under its heading.
const MIN_RULED_ROWS: usize = 3;

/// Those that are sure enough, and have two rows and two columns, or rules or a caption to make up for that.
pub(super) fn records(
    page: &Page,
    analysis: &Analysis,
    mut found: Vec<FoundTable>,
    values: Values,
    calibration: Option<&Calibration>,
) -> Vec<Table> {
    let Analysis { layout, logits, .. } = analysis;
    found.retain(|table| {
        table.region.confidence >= values.min_confidence
            && (has_grid(table, layout) || is_shown_without_grid(table, analysis))
    });
    let regions: Vec<_> = found.iter().map(|table| &table.region).collect();
    framed_tables(page, analysis, &regions, values.margin, |index, frame| {
        let table = &found[index];
        let exact_probability = Some(match calibration {
            Some(calibration) => calibration.probability(table.doubts(logits, values)),
            None => table.exact_probability(logits),
        });
        Some(DraftTable { lines: lines(table, frame), cells: cells(table), exact_probability })
    })
}

/// The user has said where it is, so only its structure is in doubt.
pub(super) fn record_of_crop(
    crop: &Page,
    analysis: &Analysis,
    table: &FoundTable,
    values: Values,
    calibration: Option<&Calibration>,
) -> Option<Table> {
    let mut records = framed_tables(crop, analysis, &[&table.region], values.margin, |_, frame| {
        let exact_probability = Some(match calibration {
            Some(calibration) => calibration.probability(table.structure_doubts(values)),
            None => table.structure_probability(),
        });
        Some(DraftTable { lines: lines(table, frame), cells: cells(table), exact_probability })
    });
    Some(Table { confidence: None, ..records.pop()? })
}

/// Two rows and two columns, with text in them unless rules part the columns. A heading over two
/// rules is no table.
fn has_grid(FoundTable { region, scored, structure, .. }: &FoundTable, layout: &Layout) -> bool {
    let is_ruled = !column_rules(layout, region.area).is_empty();
    ROWS_FIRST.into_iter().all(|axis| {
        let entries = scored.lattice.entries.iter();
        let mut starts = entries.map(|entry| structure.cell_at(&entry.strips)[axis].start);
        let first = starts.next();
        structure.size(axis) >= 2 && (is_ruled || starts.any(|start| Some(start) != first))
    })
}

/// One row or one column is a table if rules part its cells, or if a caption says so.
fn is_shown_without_grid(table: &FoundTable, Analysis { layout, logits, .. }: &Analysis) -> bool {
    let FoundTable { region, scored, structure, .. } = table;
    // Networks that know no captions have seen no such tables either.
    if logits.of_part(&region.phrases, Part::CaptionAbove).is_none() {
        return false;
    }
    let is_ruled =
        |axis: Axis, line: usize| scored.edges[axis][line].iter().all(|edge| edge.ruled > RULED);
    let [rows, columns] = ROWS_FIRST.map(|axis| {
        let lines = &structure.lines[axis];
        lines.iter().filter(|&&line| is_ruled(axis, line)).count()
    });
    let is_parted = match structure.size(Axis::Y) {
        1 => rows == 2 && !column_rules(layout, region.area).is_empty(),
        count => columns >= 2 && rows > MIN_RULED_ROWS.max(count / 2),
    };
    is_parted || has_numbered_caption(layout, logits, frame(layout, region, &[]))
}

/// The inner lines that it keeps, between the sides of `frame`.
fn lines(table: &FoundTable, frame: Rect) -> ByAxis<Vec<f32>> {
    ByAxis::from_fn(|axis| {
        let Rect { y0, y1, .. } = axis.view(frame);
        let positions = &table.scored.lattice.lines[axis];
        let kept = &table.structure.lines[axis];
        let inner = kept[1..kept.len() - 1].iter().map(|&line| positions[line].clamp(y0, y1));
        [y0].into_iter().chain(inner).chain([y1]).collect()
    })
}

/// The cells that hold text or span, row by row.
fn cells(table: &FoundTable) -> Vec<DraftCell> {
    let corner = |slots: &Slots| (slots.y.start, slots.x.start);
    let blank = |slots: Slots| DraftCell { slots, phrases: Vec::new(), area: Rect::default() };
    let mut cells = BTreeMap::new();
    for span in table.structure.spans() {
        cells.insert(corner(span), blank(span.clone()));
    }
    for entry in &table.scored.lattice.entries {
        let slots = table.structure.cell_at(&entry.strips);
        let cell = cells.entry(corner(&slots)).or_insert_with(|| blank(slots));
        cell.area = if cell.phrases.is_empty() { entry.area } else { cell.area.union(&entry.area) };
        cell.phrases.push(entry.phrase);
    }
    cells.into_values().collect()
}
