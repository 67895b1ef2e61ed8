//! PubTabNet: JSON lines, by split and all together.

use serde_json::json;

use crate::dataset_files::ALL_SPLITS;
use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::tables::span_attributes;
use crate::export::target::{Output, Target};
use crate::page::Table;

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, polygons, stubs and the rest of the page"),
    writer: || Box::new(write),
    boxes_cells: true,
    ..Target::TABLE_IMAGES
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let table = sample.table();
    let mut cells = Vec::new();
    for cell in &table.cells {
        let characters: Vec<char> = cell.known_text().chars().collect();
        cells.push(match sample.box_of(cell) {
            Some(bbox) => json!({"tokens": characters, "bbox": bbox}),
            None => json!({"tokens": characters}),
        });
    }
    let entry = json!({
        "filename": sample.image_name(), "split": sample.split_name(), "imgid": sample.number,
        "html": {"structure": {"tokens": structure(table)}, "cells": cells},
    });
    // PaddleOCR takes a whole file for one split, whatever its lines say.
    output.sink.append_line(&format!("{}.jsonl", sample.split_name()), &entry)?;
    output.sink.append_line(ALL_SPLITS, &entry)
}

fn structure(table: &Table) -> Vec<String> {
    let header_rows = table.header_count();
    let mut tokens = Vec::new();
    for (section, rows) in [("thead", 0..header_rows), ("tbody", header_rows..table.rows)] {
        // A body alone would say that there is no header. FinTabNet has no sections either.
        let is_tagged = table.header_rows.is_some() && !rows.is_empty();
        tokens.extend(is_tagged.then(|| format!("<{section}>")));
        for row in rows {
            tokens.push("<tr>".into());
            for cell in table.cells.iter().filter(|cell| cell.row == row) {
                match &span_attributes(cell)[..] {
                    [] => tokens.push("<td>".into()),
                    spans => tokens.extend([&["<td".into()], spans, &[">".into()]].concat()),
                }
                tokens.push("</td>".into());
            }
            tokens.push("</tr>".into());
        }
        tokens.extend(is_tagged.then(|| format!("</{section}>")));
    }
    tokens
}
