//! PubTabNet: JSON lines, by split and all together.

use serde_json::{Value, json};

use crate::dataset_files::ALL_SPLITS;
use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, UnknownText, line};
use crate::page::{Cell, Table};

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, polygons, stubs and the rest of the page"),
    needs_cells: true,
    write,
    boxes_cells: true,
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    // PaddleOCR takes a whole file for one split, whatever its lines say.
    let entry = line(entry(sample, &sample.page.tables[0]));
    output.sink.append(&format!("{}.jsonl", sample.split_name()), &entry)?;
    output.sink.append(ALL_SPLITS, entry)
}

fn entry(sample: &Sample, table: &Table) -> Value {
    let header_rows = table.header_rows.unwrap_or(0);
    let mut tokens: Vec<String> = Vec::new();
    for (section, rows) in [("thead", 0..header_rows), ("tbody", header_rows..table.rows)]
        .into_iter()
        .filter(|(_, rows)| !rows.is_empty())
    {
        // A body alone would say that there is no header. FinTabNet has no sections either.
        let has_sections = table.header_rows.is_some();
        tokens.extend(has_sections.then(|| format!("<{section}>")));
        for row in rows {
            tokens.push("<tr>".into());
            for cell in table.cells.iter().filter(|cell| cell.row == row) {
                let spans = [("rowspan", cell.row_span), ("colspan", cell.column_span)]
                    .into_iter()
                    .filter(|(_, span)| *span > 1);
                let spans: Vec<String> =
                    spans.map(|(name, span)| format!(" {name}=\"{span}\"")).collect();
                tokens.extend(if spans.is_empty() {
                    vec!["<td>".into()]
                } else {
                    [vec!["<td".into()], spans, vec![">".into()]].concat()
                });
                tokens.push("</td>".into());
            }
            tokens.push("</tr>".into());
        }
        tokens.extend(has_sections.then(|| format!("</{section}>")));
    }
    let content = |cell: &Cell| {
        let characters: Vec<char> = cell.text.as_deref().unwrap_or_default().chars().collect();
        sample.box_of(cell).map_or(
            json!({"tokens": characters}),
            |bbox| json!({"tokens": characters, "bbox": bbox}),
        )
    };
    let cells: Vec<Value> = table.cells.iter().map(content).collect();
    json!({
        "filename": sample.image_name(), "split": sample.split_name(), "imgid": sample.number,
        "html": {"structure": {"tokens": tokens}, "cells": cells},
    })
}
