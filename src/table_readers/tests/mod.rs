mod delimited;
mod emphasis;
mod jats;
mod markup;
mod xlsx;

use super::*;
use crate::fuzz::{fuzz, seed};

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Vec<Table>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    let tables = read_file(&folder.path().join(name), &mut Vec::new())?;
    Ok(tables.into_iter().map(|read| read.table).collect())
}

/// Cells are parted by `|` and rows by `/`. A span follows its text, as in `a<2x1>`.
fn shown(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
    let cell = |cell: &Cell| {
        let text = cell.lines().collect::<Vec<_>>().join("¶");
        let (rows, columns) = (cell.row_span, cell.column_span);
        if rows * columns == 1 { text } else { format!("{text}<{rows}x{columns}>") }
    };
    let row = |cells: &[Cell]| cells.iter().map(cell).collect::<Vec<_>>().join("|");
    let table = |table: &Table| {
        let cells = &table.in_reading_order().cells;
        cells.chunk_by(|a, b| a.row == b.row).map(row).collect::<Vec<_>>().join(" / ")
    };
    read(name, bytes).unwrap().iter().map(table).collect()
}

fn fault(name: &str, bytes: impl AsRef<[u8]>) -> String {
    read(name, bytes).unwrap_err().to_string()
}

/// The caption and the notes of a file's first table.
fn around(name: &str, bytes: impl AsRef<[u8]>) -> (String, Vec<String>) {
    let table = read(name, bytes).unwrap().remove(0);
    (table.caption.unwrap_or_default(), table.notes)
}

#[test]
fn a_first_row_of_values_is_no_header() {
    let header_rows = |text| read("t.csv", text).unwrap()[0].likely_header_rows();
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
        for FileTable { table, .. } in read_file(file, &mut Vec::new()).unwrap_or_default() {
            assert!(table.likely_header_rows() < table.rows);
        }
    });
}
