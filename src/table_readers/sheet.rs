//! The table of a CSV file or a sheet, neither of which marks where it starts and ends.
//!
//! A row that may as well belong to the table stays in it.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::cells;
use super::file_table::{FileTable, row_text};
use super::indents::rank_indents;
use crate::error::Result;
use crate::page::{Cell, Spanning, Table, is_superscript};

/// Headings and stubs mostly have fewer words, and titles and sentences at least so many.
const PHRASE_WORDS: usize = 3;
/// A note without any other sign of being one has this many words, and twice those of any stub.
const NOTE_WORDS: usize = 8;
/// What a note opens with, such as "Data source:", has no more words than this.
const LEAD_WORDS: usize = 3;
/// A longer list of names and values is a table, and not the particulars over a statement.
const MAX_PARTICULARS: usize = 12;
/// The signs that refer to a note, and the one that opens a comment.
const NOTE_SIGNS: [char; 5] = ['*', '†', '‡', '※', '#'];
/// Before a colon these open a note whatever the stubs are like, and those open a stub of accounts.
const NOTE_LEADS: [&str; 8] =
    ["source", "sources", "note", "notes", "注", "来源", "资料来源", "出典"];
const STUB_LEADS: [&str; 5] = ["less", "add", "plus", "of which", "memo"];

/// A row that some text starts in.
struct Row<'a> {
    /// Those with text, from the left. There is at least one.
    cells: &'a [Cell],
    follows_blank_row: bool,
    /// Whether a cell above reaches into it.
    is_joined: bool,
}

/// `cells` may lie anywhere, and need not include the blank ones. Their levels are indents in pixels.
pub(super) fn table_of(cells: Vec<Cell>, right_to_left: bool) -> Result<FileTable> {
    let (blanks, mut texts): (Vec<_>, Vec<_>) = cells.into_iter().partition(Cell::is_empty);
    texts.sort_by_key(|cell| (cell.row, cell.column));
    let rows = rows_of(&texts);
    let start = title_rows(&rows);
    let (title, rows) = rows.split_at(start);
    let (body, notes) = rows.split_at(rows.len() - note_rows(rows));

    let kept_rows: Vec<usize> = body.iter().map(|row| row.first().row).collect();
    let kept_columns: Vec<usize> = columns_of(body).collect();
    let cells = body.iter().flat_map(|row| row.cells).chain(&blanks);
    let cells = cells.filter_map(|cell| cell.within(&kept_rows, &kept_columns)).collect();
    let within_columns = |row: &Row| -> Option<Vec<Cell>> {
        let cells = row.cells.iter().map(|cell| Cell { level: 0, ..cell.clone() });
        cells.map(|cell| cell.within(&[cell.row], &kept_columns)).collect()
    };
    // Each row of the title, from the last, with the row under it.
    let upwards = title.iter().rev().zip(body.iter().take(1).chain(title.iter().rev()));
    let above = upwards.take_while(|(_, under)| !under.follows_blank_row).map(|(row, _)| row);
    let rows_above = above.map_while(within_columns).collect();
    let rows_below =
        notes.iter().take_while(|row| !row.follows_blank_row).map_while(within_columns).collect();
    let title: Vec<String> = title.iter().map(Row::text).collect();
    let mut table = Table {
        caption: (!title.is_empty()).then(|| title.join(" ")),
        notes: notes.iter().map(Row::text).collect(),
        ..cells::table_of(cells)?
    };
    rank_indents(&mut table);
    Ok(FileTable { table: table.read_from_right(right_to_left), rows_above, rows_below })
}

fn rows_of(texts: &[Cell]) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    let mut reach = texts.first().map_or(0, |cell| cell.row);
    for cells in texts.chunk_by(|a, b| a.row == b.row) {
        let number = cells[0].row;
        rows.push(Row { cells, follows_blank_row: number > reach, is_joined: number < reach });
        reach = cells.iter().map(|cell| cell.rows().end).fold(reach, usize::max);
    }
    // Some programs end each line twice, and then blank rows part nothing.
    if rows.iter().skip(1).all(|row| row.follows_blank_row) {
        for row in &mut rows {
            row.follows_blank_row = false;
        }
    }
    rows
}

/// From the first in which a text starts to the last. A merged cell may reach far beyond that.
fn columns_of(rows: &[Row]) -> Range<usize> {
    let starts = || rows.iter().flat_map(|row| row.cells).map(|cell| cell.column);
    starts().min().unwrap_or(0)..starts().max().map_or(0, |last| last + 1)
}

impl Row<'_> {
    fn first(&self) -> &Cell {
        &self.cells[0]
    }

    fn has_one_cell(&self) -> bool {
        self.cells.len() == 1
    }

    fn has_values(&self) -> bool {
        self.cells.iter().any(Cell::is_value)
    }

    fn text(&self) -> String {
        row_text(self.cells)
    }
}

/// How many of the first rows are the title.
fn title_rows(rows: &[Row]) -> usize {
    let particulars = rows_of_particulars(rows);
    let rows = &rows[particulars..];
    // Nothing tells the title of a single column from its heading.
    let Some(first_full) = rows.iter().position(|row| !row.has_one_cell()) else { return 0 };
    let (lone, table) = rows.split_at(first_full);
    let last_full = table.iter().rposition(|row| !row.has_one_cell()).unwrap_or(0);
    let has_sections = table[..last_full].iter().any(Row::has_one_cell);
    let columns = columns_of(table);
    // Among words alone, a header looks like the first row of a section.
    let has_header = !table[0].has_values() && (!has_sections || table.iter().any(Row::has_values));

    let is_title = |index: &usize| {
        let (cell, next) = (lone[*index].first(), &rows[index + 1]);
        let is_at_start = cell.column <= columns.start;
        let may_open_section = has_sections && !has_header && !next.has_one_cell();
        if next.is_joined || may_open_section {
            false
        } else if next.follows_blank_row {
            is_at_start || has_header
        } else if !is_at_start {
            // It heads the columns under it.
            false
        } else if cell.columns().end > columns.end || reads_as_title(&cell.one_line()) {
            true
        } else {
            // One word over a blank corner heads the stubs, and a text over some columns heads those.
            let is_over_corner = next.first().column > columns.start;
            let heads_stubs = is_over_corner && words(&cell.one_line()) == 1;
            let is_over_all = cell.columns().end == columns.end;
            has_header && (is_over_all || cell.column_span == 1 && !heads_stubs)
        }
    };
    particulars + (0..lone.len()).rfind(is_title).map_or(0, |last| last + 1)
}

/// Names with their values, such as an account's number, over a blank row and a wider header.
fn rows_of_particulars(rows: &[Row]) -> usize {
    let Some(header) = rows.iter().position(|row| row.cells.len() > 2) else { return 0 };
    let count = rows[..=header].iter().rposition(|row| row.follows_blank_row).unwrap_or(0);
    let (above, table) = rows.split_at(count);
    let columns = columns_of(table);
    // A date or a page number may stand over the last column.
    let has_name = above.iter().flat_map(|row| row.cells).any(|cell| has_lead(&cell.one_line()));
    let is_narrower = columns_of(above).end < columns.end || has_name;
    let are_named = above.iter().all(|row| row.first().column <= columns.start);
    let is_header = !rows[header].has_values()
        && rows[header + 1..].iter().any(|row| row.cells.len() > 2 || row.has_values());
    let are_parted = rows[count..header].iter().all(Row::has_one_cell);
    if count <= MAX_PARTICULARS && is_narrower && are_named && is_header && are_parted {
        count
    } else {
        0
    }
}

/// How many of the last rows are notes. All that follows a note is one too.
fn note_rows(rows: &[Row]) -> usize {
    // Under such a heading, notes may be numbered in a column of their own.
    let heads_notes = |row: &Row| {
        let text = row.text();
        row.follows_blank_row && text.ends_with(':') && has_lead_among(&text, &NOTE_LEADS)
    };
    if let Some(heading) = rows.iter().rposition(heads_notes).filter(|heading| *heading > 1)
        && rows[heading..].iter().all(|row| !row.cells[1..].iter().any(Cell::is_value))
    {
        return rows.len() - heading;
    }
    let is_wide = rows.iter().any(|row| row.cells.len() > 2);
    let is_full = |row: &Row| match row.cells {
        [_] => row.is_joined,
        [lead, rest] if is_wide && !row.is_joined => !is_note_in_two(lead, rest),
        _ => true,
    };
    let Some(last_full) = rows.iter().rposition(is_full) else { return 0 };
    let (table, rest) = rows.split_at(last_full + 1);
    let columns = columns_of(table);
    let stubs: Vec<String> = table.iter().map(|row| row.first().one_line()).collect();
    let has_blank_rows = table.iter().skip(2).any(|row| row.follows_blank_row);
    // A sign of a note counts only if the stubs lack it.
    let signs: [fn(&str) -> bool; 3] = [has_lead, has_mark, is_sentence];
    let signs =
        Vec::from_iter(signs.into_iter().filter(|sign| !stubs.iter().any(|stub| sign(stub))));
    let longest_stub = stubs.iter().map(|stub| words(stub)).max().unwrap_or(0);

    let is_note = |row: &Row| {
        let (cell, text) = (row.first(), row.text());
        if cell.column > columns.start || row.has_one_cell() && is_amount(cell) {
            return false;
        }
        let is_apart = row.follows_blank_row && (!has_blank_rows || words(&text) > longest_stub);
        let is_across = columns.len() > 1 && cell.columns().end >= columns.end;
        let is_long = words(&text) >= NOTE_WORDS.max(2 * longest_stub);
        let has_sign = has_lead_among(&text, &NOTE_LEADS) || signs.iter().any(|sign| sign(&text));
        is_apart || is_across || is_long || has_sign
    };
    rest.iter().position(is_note).map_or(0, |first| rest.len() - first)
}

/// As "Source:" or "*" beside its text, but not "Total:" beside an amount.
fn is_note_in_two(lead: &Cell, rest: &Cell) -> bool {
    let text = lead.one_line();
    let are_neighbours = rest.column == lead.columns().end;
    are_neighbours && !rest.is_value() && (is_label(&text) || has_lead(&text))
}

/// A number alone in the last row is a sum. "* p<0.05" has as few letters, and is a note.
fn is_amount(cell: &Cell) -> bool {
    cell.is_value() && !has_mark(&cell.one_line())
}

/// Chinese and Japanese have no spaces, and about two letters to a word, each of double width.
fn words(text: &str) -> usize {
    let wide_letters = text.width().saturating_sub(text.chars().count());
    text.split_whitespace().count().max(wide_letters / 2)
}

/// Two words are enough if one is a number, as in "Table 3" and "Sales 2024".
fn reads_as_title(text: &str) -> bool {
    words(text) + usize::from(text.contains(char::is_numeric)) >= PHRASE_WORDS
}

fn is_label(text: &str) -> bool {
    text.ends_with([':', '：']) || is_mark(text)
}

/// As in "Source: the ledger", in any language.
fn has_lead(text: &str) -> bool {
    let Some((lead, rest)) = text.split_once(": ").or(text.split_once('：')) else { return false };
    words(lead) <= LEAD_WORDS && !rest.is_empty() && !has_lead_among(text, &STUB_LEADS)
}

fn has_lead_among(text: &str, leads: &[&str]) -> bool {
    text.split_once(':')
        .is_some_and(|(lead, _)| leads.iter().any(|known| known.eq_ignore_ascii_case(lead)))
}

/// Whether it opens with what a cell refers to it by.
fn has_mark(text: &str) -> bool {
    text.starts_with(is_note_sign) || text.split_once(' ').is_some_and(|(first, _)| is_mark(first))
}

/// As *, ², (1), [a] or b).
fn is_mark(word: &str) -> bool {
    let enclosed = word.trim_start_matches(['(', '[']).strip_suffix([')', ']']);
    enclosed.is_some_and(|inner| inner.len() <= 2) || word.chars().all(is_note_sign)
}

fn is_note_sign(sign: char) -> bool {
    NOTE_SIGNS.contains(&sign) || is_superscript(sign)
}

/// The stop of "Acme Trading Ltd." ends no sentence.
fn is_sentence(text: &str) -> bool {
    let last_word = text.split_whitespace().next_back().unwrap_or_default();
    let ends_in_name = last_word.starts_with(char::is_uppercase);
    text.ends_with(['.', '。']) && words(text) >= PHRASE_WORDS && !ends_in_name
}
