//! PubTabNet: JSON lines, by split and all together.

use serde_json::json;

use crate::dataset_files::ALL_SPLITS;
use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::tables::{emphasis_elements, span_attributes};
use crate::export::target::{Output, Target};
use crate::page::{Cell, Table, script_runs};

pub(super) const TARGET: Target = Target {
    loses: Some(
        "words, rules, polygons, stubs, indents, the roles of rows, values, the caption, the notes and the rest of the page",
    ),
    writer: || Box::new(write),
    boxes_cells: true,
    ..Target::TABLE_IMAGES
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let table = sample.table();
    let mut cells = Vec::new();
    for cell in &table.cells {
        let tokens = cell_tokens(cell);
        cells.push(match sample.box_of(cell) {
            Some(bbox) => json!({"tokens": tokens, "bbox": bbox}),
            None => json!({"tokens": tokens}),
        });
    }
    let mut entry = json!({
        "filename": sample.image_name(), "split": sample.split_name(), "imgid": sample.number,
        "html": {"structure": {"tokens": structure(table)}, "cells": cells},
    });
    if let Some(genre) = &table.genre {
        entry["genre"] = json!(genre);
    }
    // PaddleOCR takes a whole file for one split, whatever its lines say.
    output.sink.append_line(&format!("{}.jsonl", sample.split_name()), &entry)?;
    output.sink.append_line(ALL_SPLITS, &entry)
}

/// One for each character, with the tags that PubTabNet has for emphasis and for scripts.
fn cell_tokens(cell: &Cell) -> Vec<String> {
    let within = |element: &str, tokens: Vec<String>| {
        [vec![format!("<{element}>")], tokens, vec![format!("</{element}>")]].concat()
    };
    let mut tokens = Vec::new();
    for (element, text) in script_runs(cell.known_text()) {
        let characters = text.chars().map(String::from).collect();
        tokens.extend(match element {
            Some(element) => within(element, characters),
            None => characters,
        });
    }
    for element in emphasis_elements(cell) {
        tokens = within(element, tokens);
    }
    tokens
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
