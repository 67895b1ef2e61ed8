//! The `table` elements of an HTML document, as a browser lays them out.

mod cell;
mod css;
mod elements;
mod math;
mod style;
mod text;

use cell::cell_of;
use elements::{is, with_ancestors};
use scraper::{ElementRef, Html};
use style::{Ink, Property, Styles};
use text::text_of;

use super::cells::{Tables, close_up, table_of};
use super::indents::rank_indents;
use super::row_spans::RowSpans;
use crate::error::Result;
use crate::page::{Cell, Table};

/// The most that HTML allows.
const MAX_COLUMN_SPAN: usize = 1000;
const ROW_GROUPS: [&str; 3] = ["thead", "tbody", "tfoot"];

/// What becomes of a cell that spans past the last column in which any starts.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spans {
    AsWritten,
    /// People write a span of 100 for "to the end", and a browser gives those columns no width.
    AsShown,
}

pub(super) fn read(text: &str, spans: Spans) -> Tables {
    let document = Html::parse_document(text);
    let styles = Styles::of(&document);
    let mut tables = Vec::new();
    for element in tables_of_data(&document, &styles) {
        let number = tables.len() + 1;
        let table = table(element, &styles, spans);
        tables.push(table.map_err(|error| error.at(format!("table {number}"))));
    }
    tables
}

/// What a browser shows of some HTML, with line ends between its blocks.
pub(super) fn text_of_fragment(html: &str) -> String {
    let fragment = Html::parse_fragment(html);
    text_of(fragment.root_element(), &Styles::default(), Ink::default())
}

/// The same as a cell, with its emphasis and indent.
pub(super) fn cell_of_fragment(html: &str) -> Cell {
    let fragment = Html::parse_fragment(html);
    cell_of(fragment.root_element(), &Styles::default(), Ink::default(), false)
}

/// `text` as one paragraph, unless it is blank.
pub(super) fn paragraph(text: &str) -> Option<String> {
    let words: Vec<&str> = text.split_whitespace().collect();
    (!words.is_empty()).then(|| words.join(" "))
}

/// Those that are shown. One that holds others and has no headings of its own only lays a page
/// out, so those are read in its place.
fn tables_of_data<'a>(document: &'a Html, styles: &Styles) -> Vec<ElementRef<'a>> {
    let is_shown_table = |element: &ElementRef| {
        is(*element, "table") && with_ancestors(*element).all(|outer| styles.has_box(outer))
    };
    let mut tables: Vec<ElementRef> = Vec::new();
    for table in document.root_element().descendent_elements().filter(is_shown_table) {
        let is_within = |outer: &ElementRef| table.ancestors().any(|node| node.id() == outer.id());
        let holds_others =
            || table.descendent_elements().skip(1).any(|inner| is_shown_table(&inner));
        if !tables.last().is_some_and(is_within) && (has_headings(table) || !holds_others()) {
            tables.push(table);
        }
    }
    tables
}

/// A row of two or more. The layout of a letter often has a single `th`, or some that hold tables.
fn has_headings(table: ElementRef) -> bool {
    let is_heading = |cell: &ElementRef| {
        is(*cell, "th") && !cell.descendent_elements().any(|inner| is(inner, "table"))
    };
    let mut rows = table.child_elements().flat_map(|group| group.child_elements());
    rows.any(|row| row.child_elements().filter(is_heading).count() > 1)
}

/// Those of these names that a browser makes a box for.
fn children<'a>(parent: ElementRef<'a>, names: &[&str], styles: &Styles) -> Vec<ElementRef<'a>> {
    let is_wanted =
        |child: &ElementRef| names.contains(&child.value().name()) && styles.has_box(*child);
    parent.child_elements().filter(is_wanted).collect()
}

/// The first `thead` is at the top and the first `tfoot` at the bottom, wherever they are written.
fn row_groups<'a>(table: ElementRef<'a>, styles: &Styles) -> Vec<ElementRef<'a>> {
    let mut groups = children(table, &ROW_GROUPS, styles);
    if let Some(head) = groups.iter().position(|group| is(*group, "thead")) {
        groups[..=head].rotate_right(1);
    }
    if let Some(foot) = groups.iter().position(|group| is(*group, "tfoot")) {
        groups[foot..].rotate_left(1);
    }
    groups
}

fn table(table: ElementRef, styles: &Styles, spans: Spans) -> Result<Table> {
    let groups = row_groups(table, styles);
    let has_head = groups.first().is_some_and(|group| is(*group, "thead"));
    let table_ink = styles.ink_of(table);
    let from_right = styles.runs_from_right(table);
    let mut grid = RowSpans::new();
    let (mut row, mut header_rows, mut collapsed_rows) = (0, 0, Vec::new());
    for group in groups {
        let group_ink = styles.ink_within(group, table_ink);
        let is_group_collapsed = styles.is_set(group, Property::Collapsed, false);
        let lines = children(group, &["tr"], styles);
        let end = row + lines.len();
        for line in lines {
            let ink = styles.ink_within(line, group_ink);
            let (mut column, mut has_headings, mut has_data) = (0, false, false);
            for cell in children(line, &["td", "th"], styles) {
                let start = grid.next_free(row, column);
                column = start + span(cell, "colspan").clamp(1, MAX_COLUMN_SPAN);
                // No cell reaches past its group of rows, and one of no rows reaches just so far.
                let rows = match span(cell, "rowspan") {
                    0 => row..end,
                    rows => row..end.min(row.saturating_add(rows)),
                };
                let shown = cell_of(cell, styles, styles.ink_within(cell, ink), from_right);
                has_headings |= is(cell, "th");
                has_data |= is(cell, "td") && !shown.is_empty();
                grid.add(rows, start..column, shown)?;
            }
            if styles.is_set(line, Property::Collapsed, is_group_collapsed) {
                collapsed_rows.push(row);
            }
            let is_header = if has_head { is(group, "thead") } else { has_headings && !has_data };
            header_rows += usize::from(is_header && header_rows == row);
            row += 1;
        }
    }
    header_rows -= collapsed_rows.partition_point(|row| *row < header_rows);
    let mut cells = grid.cells;
    let collapsed_columns = collapsed_columns(table, styles, &cells);
    cells.retain_mut(|cell| close_up(cell, &collapsed_rows, &collapsed_columns));
    if spans == Spans::AsShown {
        let columns = cells.iter().map(|cell| cell.column + 1).max().unwrap_or(0);
        for cell in &mut cells {
            cell.column_span = cell.column_span.min(columns - cell.column);
        }
    }
    let mut read = Table {
        header_rows: (header_rows > 0).then_some(header_rows),
        caption: caption(table, styles),
        ..table_of(cells)?
    };
    rank_indents(&mut read);
    Ok(read.read_from_right(from_right))
}

/// By HTML's rules for an integer, which end at the first sign that is no digit: "2.0" is 2.
fn span(element: ElementRef, attribute: &str) -> usize {
    let value = element.attr(attribute).unwrap_or_default().trim_start();
    let value = value.strip_prefix('+').unwrap_or(value);
    match value.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default() {
        "" => 1,
        digits => digits.parse().unwrap_or(usize::MAX),
    }
}

/// Among those that `cells` reach, in ascending order.
fn collapsed_columns(table: ElementRef, styles: &Styles, cells: &[Cell]) -> Vec<usize> {
    let width = cells.iter().map(|cell| cell.columns().end).max().unwrap_or(0);
    let (mut collapsed, mut start) = (Vec::new(), 0);
    for group in children(table, &["colgroup"], styles) {
        let is_group_collapsed = styles.is_set(group, Property::Collapsed, false);
        let mut columns = children(group, &["col"], styles);
        if columns.is_empty() {
            columns.push(group);
        }
        for column in columns {
            let end = width.min(start + span(column, "span").clamp(1, MAX_COLUMN_SPAN));
            if styles.is_set(column, Property::Collapsed, is_group_collapsed) {
                collapsed.extend(start..end);
            }
            start = end;
        }
    }
    collapsed
}

/// Its own, or that of a figure which holds nothing else.
fn caption(table: ElementRef, styles: &Styles) -> Option<String> {
    let mut captions = children(table, &["caption"], styles);
    if let Some(figure) = table.parent().and_then(ElementRef::wrap)
        && is(figure, "figure")
        && children(figure, &["table"], styles).len() == 1
    {
        captions.extend(children(figure, &["figcaption"], styles));
    }
    let text = |caption: &ElementRef| text_of(*caption, styles, styles.ink_of(*caption));
    paragraph(&captions.iter().map(text).collect::<Vec<_>>().join(" "))
}
