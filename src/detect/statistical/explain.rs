//! What each stage made of a page, as boxes to draw.

use super::analysis::Analysis;
use super::axis::ROWS_FIRST;
use super::candidates::{candidates, is_likely};
use super::optimiser::FoundTable;
use super::parameters::Values;
use crate::detect::definition::{Mark, Picture};
use crate::page::{Page, Rect, Table};

/// Those of all stages. `of_search` has those between candidates and cells, in text heights.
pub(super) fn pictures(
    page: &Page,
    Analysis { medium, layout, logits }: &Analysis,
    values: Values,
    of_search: Vec<Picture>,
    tables: &[Table],
) -> Vec<Picture> {
    let phrases = (0..logits.phrases.len()).map(|phrase| {
        let mark = if is_likely(logits, phrase, values) { Mark::Cell } else { Mark::Text };
        (mark, logits.area(phrase))
    });
    let areas = candidates(logits, values).into_iter().filter_map(|group| logits.hull(group));
    let mut pictures = vec![
        Picture { stage: "phrases", marks: phrases.collect() },
        Picture { stage: "candidates", marks: areas.map(|area| (Mark::Table, area)).collect() },
    ];
    pictures.extend(of_search);
    for (_, area) in pictures.iter_mut().flat_map(|picture| &mut picture.marks) {
        *area = medium.unprint(area.scaled(layout.unit), page);
    }
    let mut cells = Vec::new();
    for table in tables {
        cells.extend(table.cells.iter().filter_map(|cell| Some((Mark::Cell, cell.grid_box?))));
        cells.push((Mark::Table, table.bounds));
    }
    pictures.push(Picture { stage: "cells", marks: cells });
    pictures
}

pub(super) fn optimiser_pictures(found: &[FoundTable], values: Values) -> Vec<Picture> {
    let mark = |is_kept: bool| if is_kept { Mark::Table } else { Mark::Rejected };
    let mut regions = Vec::new();
    let mut lines = Vec::new();
    for FoundTable { region, scored, structure, .. } in found {
        regions.push((mark(region.confidence >= values.min_confidence), region.ruled_area));
        for axis in ROWS_FIRST {
            let across = &scored.lattice.lines[axis.across()];
            for (number, &at) in scored.lattice.lines[axis].iter().enumerate() {
                let line = Rect::new(across[0], at, across[across.len() - 1], at);
                lines.push((mark(structure.lines[axis].contains(&number)), axis.view(line)));
            }
        }
    }
    vec![Picture { stage: "optimiser", marks: regions }, Picture { stage: "lines", marks: lines }]
}
