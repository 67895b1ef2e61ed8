//! CSV, with commas, semicolons, tabs or bars between its fields.

use super::table::{TextCell, TextTable, check_size};
use crate::error::{Error, Result};

/// A comma also stands in numbers and sentences, so it loses a tie.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// The records from which the separator is told.
const SAMPLE: usize = 100;

pub(super) fn read(text: &str, has_tabs: bool) -> Result<TextTable> {
    // Excel reads and writes such a first line.
    let (text, separator) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', separator, b'\n', ..] => (&text[6..], *separator),
        _ if has_tabs => (text, b'\t'),
        _ if is_column_of_decimals(text) => (text, b'\t'),
        _ => (text, likeliest_separator(text)),
    };
    check_quotes(text, separator)?;
    let (text, mut cells, mut row) = (text.replace("\r\n", "\n"), Vec::new(), 0);
    let text = text.trim_start_matches('\n');
    for record in records(text, separator) {
        // The reader passes over empty lines, which are empty rows.
        let start = record.position().map_or(0, |it| it.byte() as usize);
        row += text.bytes().skip(start).take_while(|byte| *byte == b'\n').count();
        check_size(row + 1, record.len())?;
        let cell = |(column, text)| TextCell::new(row..row + 1, column..column + 1, text);
        cells.extend(record.iter().enumerate().map(cell));
        row += 1;
    }
    TextTable::new(cells)
}

/// Text in memory, with any number of fields a record, cannot fail to be read.
fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder.has_headers(false).flexible(true).delimiter(separator);
    reader.from_reader(text.as_bytes()).into_records().map_while(Result::ok)
}

/// One heading over numbers with a decimal comma.
fn is_column_of_decimals(text: &str) -> bool {
    let is_digits = |part: &str| {
        !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit() || b"-.".contains(&it))
    };
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.next().is_some_and(|heading| !heading.bytes().any(|it| SEPARATORS.contains(&it)))
        && lines.all(|line| line.splitn(2, ',').all(is_digits))
}

/// The one that gives most records the same number of fields, which is two or more.
fn likeliest_separator(text: &str) -> u8 {
    let agreement = |separator: &u8| {
        let lengths: Vec<usize> =
            records(text, *separator).take(SAMPLE).map(|it| it.len()).collect();
        let records_with = |length: &usize| lengths.iter().filter(|it| *it == length).count();
        let most =
            lengths.iter().filter(|length| **length > 1).map(records_with).max().unwrap_or(0);
        // A sign that only a few records hold is part of their text.
        if 2 * most >= lengths.len() { most } else { usize::from(*separator == b',') }
    };
    SEPARATORS.into_iter().max_by_key(agreement).unwrap_or(b',')
}

/// The reader would take all that follows an unclosed quote for one cell.
fn check_quotes(text: &str, separator: u8) -> Result<()> {
    let (mut open, mut may_open, mut line) = (None, true, 1);
    for byte in text.bytes() {
        line += usize::from(byte == b'\n');
        (open, may_open) = match (open, byte) {
            // Two quotes in a field close it and open it again.
            (Some(_), b'"') => (None, true),
            (None, b'"') if may_open => (Some(line), false),
            _ => (open, byte == separator || byte == b'\n'),
        };
    }
    open.map_or(Ok(()), |line| {
        Err(Error::new("a quote is never closed")
            .at(format!("line {line}"))
            .hint("close it, or double it"))
    })
}
