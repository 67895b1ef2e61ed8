//! What each stage made of a page, as boxes to draw.

use super::candidates;
use super::layout::Zone;
use super::lines::{TextLine, hull};
use super::lookup::Lookups;
use super::parameters::Values;
use super::stages::{Stages, find_tables};
use crate::detect::Settings;
use crate::detect::definition::{Mark, Picture};
use crate::page::{Page, Rect};

pub(super) fn explain(page: &Page, lookups: &Lookups, settings: &Settings) -> Vec<Picture> {
    let mut stages = Stages::default();
    let tables = find_tables(page, lookups, settings, &mut stages);
    let Stages { layout: Some(layout), refined: Some(refined), optimised: Some(optimised) } =
        stages
    else {
        return Vec::new();
    };
    let values = Values::new(settings);
    let mut columns: Vec<_> =
        layout.separators.iter().map(|gap| (Mark::Blank, gap.bounds)).collect();
    let (mut proposed, mut kept, mut improved) = (Vec::new(), Vec::new(), Vec::new());
    for (index, lines) in layout.regions.iter().enumerate() {
        columns.extend(lines.iter().map(|line| (Mark::Text, line.bounds)));
        let blanks = candidates::blank_blocks(lines, &values).into_iter().flatten();
        proposed.extend(blanks.map(|block| (Mark::Blank, block)));
        kept.extend(zone_marks(lines, &refined[index]));
        for range in candidates::candidates(lines, &values) {
            let bounds = hull(&lines[range.clone()]);
            proposed.push((Mark::Table, bounds));
            if !refined[index].contains(&Zone { lines: range, is_table: true }) {
                kept.push((Mark::Rejected, bounds));
            }
        }
        improved.extend(zone_marks(lines, &optimised[index]));
    }
    let cells = tables.iter().flat_map(|table| {
        let cells = table.cells.iter().filter_map(|cell| Some((Mark::Cell, cell.bounds?)));
        cells.chain([(Mark::Table, table.bounds)])
    });
    let picture = |stage, marks: Vec<(Mark, Rect)>| Picture {
        stage,
        marks: marks.into_iter().map(|(mark, rect)| (mark, layout.scale.undo(rect))).collect(),
    };
    vec![
        picture("columns", columns),
        picture("candidates", proposed),
        picture("refinement", kept),
        picture("optimiser", improved),
        Picture { stage: "cells", marks: cells.collect() },
    ]
}

fn zone_marks(lines: &[TextLine], zones: &[Zone]) -> Vec<(Mark, Rect)> {
    let mark = |zone: &Zone| if zone.is_table { Mark::Table } else { Mark::Text };
    zones.iter().map(|zone| (mark(zone), hull(&lines[zone.lines.clone()]))).collect()
}
