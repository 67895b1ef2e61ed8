//! What the optimiser has found → the tables of the page record.

use std::collections::BTreeMap;

use super::frame::{column_rules, frame_with_margin};
use super::layout::Layout;
use super::logits::Logits;
use super::optimiser::{FoundTable, Slots};
use super::parameters::Values;
use super::record::{self, Group, rounded};
use super::separators::AXES;
use crate::page::{Page, Rect, Table};

/// Those that are sure enough, and have two rows and two columns.
pub(super) fn records(
    page: &Page,
    layout: &Layout,
    logits: &Logits,
    mut found: Vec<FoundTable>,
    values: Values,
) -> Vec<Table> {
    found.retain(|it| it.region.confidence >= values.min_confidence && has_grid(it, layout));
    let mut extents: Vec<Rect> = found.iter().map(|table| table.region.area).collect();
    let mut tables = Vec::new();
    for (index, table) in found.iter().enumerate() {
        // Its box keeps clear of the others.
        extents[index] = Rect::default();
        let region = &table.region;
        let outer = frame_with_margin(layout, region, &extents, values.margin);
        let lines = [0, 1].map(|axis| {
            let Rect { y0, y1, .. } = AXES[axis].view(outer);
            let kept = &table.grid.lines[axis];
            let inner = kept[1..kept.len() - 1]
                .iter()
                .map(|&line| table.judged.lattice.lines[axis][line].clamp(y0, y1));
            [y0].into_iter().chain(inner).chain([y1]).collect()
        });
        let Some(record) = record::table(page, layout, logits, &lines, &groups(table, logits))
        else {
            continue;
        };
        extents[index] = record.bounds.scaled(1.0 / layout.unit);
        tables.push(Table {
            confidence: Some(rounded(region.confidence)),
            exact_probability: Some(rounded(table.exact_probability(logits))),
            ..record
        });
    }
    tables
}

/// Two rows and two columns, with text in them unless rules part the columns. A heading over two
/// rules is no table.
fn has_grid(table: &FoundTable, layout: &Layout) -> bool {
    let is_ruled = !column_rules(layout, table.region.area).is_empty();
    (0..2).all(|axis| {
        let mut starts = table
            .judged
            .lattice
            .phrases
            .iter()
            .map(|(_, strips)| table.grid.cell_at(*strips)[axis].start);
        let first = starts.next();
        table.grid.count(axis) >= 2 && (is_ruled || starts.any(|start| Some(start) != first))
    })
}

/// The cells that hold text or span.
fn groups(table: &FoundTable, logits: &Logits) -> Vec<Group> {
    let key = |slots: &Slots| [slots[0].start, slots[1].start];
    let blank = |slots: Slots| Group { slots, phrases: Vec::new(), area: Rect::default() };
    let mut groups: BTreeMap<_, _> =
        table.grid.spans().map(|it| (key(it), blank(it.clone()))).collect();
    for &(phrase, strips) in &table.judged.lattice.phrases {
        let (slots, area) = (table.grid.cell_at(strips), logits.phrases[phrase].area);
        let group = groups.entry(key(&slots)).or_insert_with(|| blank(slots));
        group.area = if group.phrases.is_empty() { area } else { group.area.union(&area) };
        group.phrases.push(phrase);
    }
    groups.into_values().collect()
}
