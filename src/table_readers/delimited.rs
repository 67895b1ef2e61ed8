//! CSV, with commas, semicolons, tabs or bars between its fields.

use super::cells::check_cells;
use super::file_table::FileTable;
use super::indents::leading_space;
use super::sheet;
use crate::error::{Error, Result};
use crate::page::Cell;

/// A comma also stands in numbers and sentences, so it loses a tie.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// The records from which the separator is told.
const SAMPLE: usize = 100;
/// So many records in a row with the same number of fields do not agree by chance.
const CONVINCING_RUN: usize = 3;

pub(super) fn read(text: &str, has_tabs: bool) -> Result<FileTable> {
    let text = without_code_fence(text);
    // Excel reads and writes such a first line.
    let (text, separator) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', separator, b'\n', ..] => (&text[6..], *separator),
        _ if has_tabs => (text, separator_of_tsv(text)),
        _ if is_column_of_decimals(text) => (text, b'\t'),
        _ => (text, likeliest_separator(text)),
    };
    let text = text.replace("\r\n", "\n");
    let has_quoting = has_quoting(&text, separator)?;
    let text = text.trim_start_matches('\n');
    let (mut cells, mut row) = (Vec::new(), 0);
    let mut stub_widths = Vec::new();
    let mut is_above_table = separator == b',' && !has_spaced_fields(text, has_quoting);
    for mut record in records(text, separator, has_quoting) {
        // The reader passes over empty lines, which may part the table from its title and notes.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        row += text.bytes().skip(start).take_while(|byte| *byte == b'\n').count();
        is_above_table &= is_sentence(&record);
        if is_above_table {
            record = [record.iter().collect::<Vec<_>>().join(",")].into_iter().collect();
        }
        for (column, text) in record.iter().enumerate().filter(|(_, text)| !text.trim().is_empty())
        {
            let mut cell = Cell::of_text(row..row + 1, column..column + 1, text);
            // In a later field, spaces may belong to the separator.
            if column == 0 {
                cell.level = leading_space(text);
                stub_widths.push(text.trim_end().chars().count());
            }
            cells.push(cell);
        }
        check_cells(cells.len())?;
        row += 1;
    }
    // Texts that all end in the same place are padded to stand flush right.
    if stub_widths.windows(2).all(|pair| pair[0] == pair[1]) {
        for cell in &mut cells {
            cell.level = 0;
        }
    }
    sheet::table_of(cells, false)
}

/// Whether a space follows each of its commas, as in a title that was typed without quotes.
fn is_sentence(record: &csv::StringRecord) -> bool {
    record.iter().skip(1).all(|field| field.starts_with(' '))
}

/// Whether a line as wide as the table is written so too, which then tells nothing of titles.
fn has_spaced_fields(text: &str, has_quoting: bool) -> bool {
    let sample: Vec<_> = records(text, b',', has_quoting).take(SAMPLE).collect();
    let widest = sample.iter().map(csv::StringRecord::len).max();
    sample.iter().any(|record| Some(record.len()) == widest && is_sentence(record))
}

/// Text in memory, with any number of fields a record, cannot fail to be read.
fn records(text: &str, separator: u8, quoting: bool) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder.has_headers(false).flexible(true).delimiter(separator).quoting(quoting);
    reader.from_reader(text.as_bytes()).into_records().map_while(Result::ok)
}

/// Text that was copied from a chat or from Markdown often comes with one.
fn without_code_fence(text: &str) -> &str {
    let inner = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inner.and_then(|inner| inner.split_once('\n')).map_or(text, |(_language, rest)| rest)
}

/// A file without tabs is one column, unless another sign parts all of its lines alike.
fn separator_of_tsv(text: &str) -> u8 {
    if text.contains('\t') {
        return b'\t';
    }
    let other = likeliest_separator(text);
    let lengths: Vec<usize> = records(text, other, true).map(|record| record.len()).collect();
    let agree =
        lengths.len() >= CONVINCING_RUN && lengths.iter().all(|length| *length == lengths[0]);
    if agree { other } else { b'\t' }
}

/// One heading over numbers with a decimal comma.
fn is_column_of_decimals(text: &str) -> bool {
    let is_digits = |part: &str| {
        !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte))
    };
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.next().is_some_and(|heading| !heading.bytes().any(|byte| SEPARATORS.contains(&byte)))
        && lines.all(|line| line.splitn(2, ',').all(is_digits))
}

/// The one that gives most records the same number of fields, which is two or more.
fn likeliest_separator(text: &str) -> u8 {
    let agreement = |separator: &u8| {
        let lengths: Vec<usize> =
            records(text, *separator, true).take(SAMPLE).map(|record| record.len()).collect();
        let records_with = |length: &usize| lengths.iter().filter(|other| *other == length).count();
        let most =
            lengths.iter().filter(|length| **length > 1).map(records_with).max().unwrap_or(0);
        // A title and notes may have more lines than the table between them.
        let mut runs = lengths.chunk_by(|a, b| a == b);
        let has_run = runs.any(|run| run[0] > 1 && run.len() >= CONVINCING_RUN);
        // A sign that only a few records hold is part of their text.
        if has_run || 2 * most >= lengths.len() { most } else { usize::from(*separator == b',') }
    };
    SEPARATORS.into_iter().max_by_key(agreement).unwrap_or(b',')
}

/// Whether quotes enclose fields. Tab-separated values have no quoting by their standard, though
/// Excel writes it, and in any file a quote may be a ditto mark.
fn has_quoting(text: &str, separator: u8) -> Result<bool> {
    let quotes = Quotes::of(text, separator);
    let fields = |line| str::split(line, char::from(separator));
    let widest = text.lines().map(|line| fields(line).count()).max().unwrap_or(0);
    let with_quotes = || text.lines().filter(|line| line.contains('"'));
    // A separator or line end in a quoted field would give some line other fields than the rest.
    let is_whole_without = widest > 1
        && with_quotes().all(|line| fields(line).count() == widest)
        && text.lines().any(|line| !line.contains('"') && fields(line).count() == widest);
    let has_ditto_mark = with_quotes().flat_map(fields).any(|field| field.trim() == "\"");
    if separator == b'\t' {
        let is_misquoted = quotes.unclosed.is_some() || quotes.closes_within_field;
        return Ok(!(is_misquoted || is_whole_without && (quotes.spans_lines || has_ditto_mark)));
    } else if is_whole_without && has_ditto_mark {
        return Ok(false);
    }
    // The reader would take all that follows an unclosed quote for one cell.
    quotes.unclosed.map_or(Ok(true), |line| {
        Err(Error::new("a quote is never closed")
            .at(format!("line {line}"))
            .hint("close it, or double it"))
    })
}

/// What is found if quotes are taken to enclose fields.
#[derive(Default)]
struct Quotes {
    /// The line of the one that is open at the end.
    unclosed: Option<usize>,
    spans_lines: bool,
    closes_within_field: bool,
}

impl Quotes {
    fn of(text: &str, separator: u8) -> Self {
        let mut quotes = Self::default();
        let (mut starts_field, mut has_closed, mut line) = (true, false, 1);
        for byte in text.bytes() {
            line += usize::from(byte == b'\n');
            if quotes.unclosed.is_some() {
                quotes.spans_lines |= byte == b'\n';
                has_closed = byte == b'"';
                quotes.unclosed.take_if(|_| has_closed);
            } else if byte == b'"' && (starts_field || has_closed) {
                // Two quotes in a field close it and open it again.
                quotes.unclosed = Some(line);
            } else {
                starts_field = byte == separator || byte == b'\n';
                quotes.closes_within_field |= has_closed && !starts_field;
                has_closed = false;
            }
        }
        quotes
    }
}
