mod delimited;
mod jats;
mod markup;
mod xlsx;

use super::*;
use crate::fuzz::{fuzz, seed};

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Vec<TextTable>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    read_file(&folder.path().join(name), &mut Vec::new())
}

/// Cells are parted by `|` and rows by `/`. A span follows its text, as in `a<2x1>`.
fn shown(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
    let cell = |cell: &TextCell| match (cell.rows.len(), cell.columns.len()) {
        (1, 1) => cell.lines.join("¶"),
        (rows, columns) => format!("{}<{rows}x{columns}>", cell.lines.join("¶")),
    };
    let table = |table: &TextTable| {
        let rows = table.cells.chunk_by(|a, b| a.rows.start == b.rows.start);
        rows.map(|row| row.iter().map(cell).collect::<Vec<_>>().join("|"))
            .collect::<Vec<_>>()
            .join(" / ")
    };
    read(name, bytes).unwrap().iter().map(table).collect()
}

/// The caption and the notes of a file's first table.
fn around(name: &str, bytes: impl AsRef<[u8]>) -> (String, Vec<String>) {
    let table = read(name, bytes).unwrap().remove(0);
    (table.caption.unwrap_or_default(), table.notes)
}

#[test]
fn a_first_row_of_values_is_no_header() {
    let header_rows = |text| read("t.csv", text).unwrap()[0].header_rows();
    assert_eq!(
        ["a,b\nc,1", ",2020,2021\nc,1,2", "a,Q1,Mar 2024\nc,1,2", "a,1,2\nc,1,2", "a,b"]
            .map(header_rows),
        [1, 1, 1, 0, 0]
    );
}

#[test]
fn fuzz_text_tables() {
    let seeds = vec![
        seed("a.csv", "a;\"b\nc\";1,5\nd;;2\n", &[]),
        seed("a.html", markup::STYLED, &[]),
        seed("a.xml", jats::OASIS, &[]),
        seed("a.html", markup::HTML, &[]),
        seed("a.md", markup::MARKDOWN, &[]),
        seed("a.xlsx", xlsx::workbook(), &[]),
    ];
    fuzz(seeds, 200, |_, file| {
        for table in read_file(file, &mut Vec::new()).unwrap_or_default() {
            assert!(table.header_rows() < table.rows);
        }
    });
}
