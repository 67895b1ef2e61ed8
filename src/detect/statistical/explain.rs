//! What each stage made of a page, as boxes to draw.

use super::candidates::candidates;
use super::optimiser::Optimiser;
use super::parameters::Values;
use super::{Analysis, Learned, analyse};
use crate::detect::Settings;
use crate::detect::definition::{Learned as _, Mark, Picture, StageCache};
use crate::page::{Page, Rect};

pub(super) fn explain(page: &Page, learned: &Learned, settings: &Settings) -> Vec<Picture> {
    let (mut cache, values) = (StageCache::default(), Values::new(settings));
    let tables = learned.find_tables(page, settings, &mut cache);
    let Analysis { medium, layout, logits, lattices } =
        cache.get_or_insert_with(|| analyse(page, learned));
    let picture = |stage, marks: Vec<(Mark, Rect)>| {
        let on_page =
            |(mark, area): (Mark, Rect)| (mark, medium.unprint(area.scaled(layout.unit), page));
        Picture { stage, marks: marks.into_iter().map(on_page).collect() }
    };
    let area = |phrase: &usize| logits.phrases[*phrase].area;
    let phrase = |phrase: usize| {
        let is_likely = logits.in_table(phrase, values) + values.table_bias > 0.0;
        (if is_likely { Mark::Cell } else { Mark::Text }, area(&phrase))
    };
    let candidate = |group: &Vec<usize>| Some((Mark::Table, Rect::hull(group.iter().map(area))?));
    let mut pictures = vec![
        picture("phrases", (0..logits.phrases.len()).map(phrase).collect()),
        picture("candidates", candidates(logits, values).iter().filter_map(candidate).collect()),
    ];
    if let networks @ [_, ..] = &learned.grids[..] {
        let (mut regions, mut lines) = (Vec::new(), Vec::new());
        for table in Optimiser::new(layout, logits, networks, values, lattices).run(&mut |_| {}) {
            let is_sure = table.region.confidence >= values.min_confidence;
            regions.push((
                if is_sure { Mark::Table } else { Mark::Rejected },
                table.region.ruled_area,
            ));
            let all = &table.judged.lattice.lines;
            for (axis, across) in [(0, &all[1]), (1, &all[0])] {
                for (number, &at) in all[axis].iter().enumerate() {
                    let line = Rect::new(across[0], at, across[across.len() - 1], at);
                    let mark = if table.grid.lines[axis].contains(&number) {
                        Mark::Table
                    } else {
                        Mark::Rejected
                    };
                    lines.push((mark, if axis == 0 { line } else { line.transposed() }));
                }
            }
        }
        pictures.extend([picture("optimiser", regions), picture("lines", lines)]);
    }
    let cells = tables.iter().flat_map(|table| {
        let cells = table.cells.iter().filter_map(|cell| Some((Mark::Cell, cell.grid_box?)));
        cells.chain([(Mark::Table, table.bounds)])
    });
    pictures.push(Picture { stage: "cells", marks: cells.collect() });
    pictures
}
