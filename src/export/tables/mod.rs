//! Found tables as CSV, HTML and Markdown. A document's text stays text in each.

mod formulas;

use crate::error::{Error, Result};
use crate::files::xml::escape;
use crate::page::{Cell, Justification, Page, RowRole, Table};
use formulas::inert;

/// No page has a deeper indent, and older spreadsheets allow none. A record's may be anything.
const MAX_LEVEL: usize = 15;

/// Each of these fails if the cells do not tile the grid, or if some of their text was not read, as
/// on a scan without OCR. Text that a spreadsheet or a browser would run stays text.
impl Table {
    /// The table as CSV. A cell that spans is in its first row and column.
    pub fn to_csv(&self) -> Result<String> {
        self.check_writable().map(|()| table_to_csv(self, None))
    }

    /// A `<table>` element, with its caption, spans, headers and indents.
    pub fn to_html(&self) -> Result<String> {
        let caption = self.caption.as_deref().unwrap_or_default();
        self.check_writable().map(|()| table_to_html(self, caption))
    }

    /// A Markdown table. It has one header row and no spans, so each column's headings are joined.
    pub fn to_markdown(&self) -> Result<String> {
        self.check_writable().map(|()| pipe_table(self, literal))
    }

    fn check_writable(&self) -> Result<()> {
        let mut table = self.clone();
        // They point into a page that is not at hand.
        table.cells.iter_mut().for_each(|cell| cell.words.clear());
        Page { tables: vec![table], ..Page::new("", 1.0, 1.0, None) }.check_structure()?;
        if self.has_unread_text() {
            return Err(Error::new("text of this table was not read").hint("extract it with OCR"));
        }
        Ok(())
    }
}

/// How far its text is indented, in ems or in a spreadsheet's steps.
pub(super) fn indent_of(cell: &Cell) -> usize {
    if cell.known_text().is_empty() { 0 } else { cell.level.min(MAX_LEVEL) }
}

/// What is `written` for each slot, row by row. A spanning cell is in its first slot.
fn texts(table: &Table, written: impl Fn(&Cell) -> String) -> Vec<Vec<String>> {
    let mut rows = vec![vec![String::new(); table.columns]; table.rows];
    for cell in &table.cells {
        rows[cell.row][cell.column] = written(cell);
    }
    rows
}

/// The text of `cell`, with what is struck through in its place between two `marks`.
fn with_struck(cell: &Cell, literal: fn(&str) -> String, marks: [&str; 2]) -> String {
    let mut letters = cell.known_text().chars();
    if cell.struck.is_empty() {
        return literal(letters.as_str());
    }
    let (mut pieces, mut taken) = (Vec::new(), 0);
    for struck in &cell.struck {
        let before: String = letters.by_ref().take(struck.at.saturating_sub(taken)).collect();
        taken = taken.max(struck.at);
        pieces.push(literal(before.trim()));
        pieces.push(format!("{}{}{}", marks[0], literal(&struck.text), marks[1]));
    }
    pieces.push(literal(letters.as_str().trim()));
    pieces.retain(|piece| !piece.is_empty());
    pieces.join(" ")
}

/// The `title`, if any, is a record of its own.
pub(crate) fn table_to_csv(table: &Table, title: Option<&str>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    let rows = texts(table, |cell| inert(cell.known_text()));
    for row in title.map(|title| vec![inert(title)]).into_iter().chain(rows) {
        // Writing to memory cannot fail.
        let _ = writer.write_record(row);
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// With a byte-order mark, without which Excel takes a file to be in the system's code page.
pub(crate) fn table_to_csv_file(table: &Table) -> String {
    format!("\u{feff}{}", table_to_csv(table, None))
}

/// `title` becomes its caption. Raised marks stay Unicode's, since whatever takes the text out of
/// `39.56<sup>2</sup>`, as pandas does, reads 39.562.
pub(crate) fn table_to_html(table: &Table, title: &str) -> String {
    let header_rows = table.header_count();
    let mut rows: Vec<String> = (0..table.rows).map(|row| row_tag(table, row).to_owned()).collect();
    let mut cells: Vec<&Cell> = table.cells.iter().collect();
    cells.sort_by_key(|cell| table.first_column_of(cell));
    let has_indents = table.cells.iter().any(|cell| cell.level > 0);
    cells.into_iter().for_each(|cell| rows[cell.row] += &cell_element(table, cell, has_indents));
    // A row span cannot leave its section, so such a header stays with the body.
    let is_crossed =
        table.cells.iter().any(|it| it.row < header_rows && it.rows().end > header_rows);
    let (head, body) = rows.split_at(if is_crossed { 0 } else { header_rows.min(table.rows) });
    let mut html =
        if table.right_to_left { "<table dir=\"rtl\">\n" } else { "<table>\n" }.to_owned();
    if !title.is_empty() {
        html += &format!("<caption>{}</caption>\n", escape(title));
    }
    for (tag, rows) in [("thead", head), ("tbody", body)].iter().filter(|it| !it.1.is_empty()) {
        html += &format!("<{tag}>\n{}</tr>\n</{tag}>\n", rows.join("</tr>\n"));
    }
    html + "</table>\n"
}

/// Each note is a paragraph after it.
pub(crate) fn table_to_html_with_notes(table: &Table, title: &str) -> String {
    let mut html = table_to_html(table, title);
    for note in &table.notes {
        html += &format!("<p class=\"note\">{}</p>\n", escape(note));
    }
    html
}

fn row_tag(table: &Table, row: usize) -> &'static str {
    match table.role_of(row) {
        Some(RowRole::Section) => "<tr class=\"section\">",
        Some(RowRole::Total) => "<tr class=\"total\">",
        Some(RowRole::Note) => "<tr class=\"note\">",
        _ => "<tr>",
    }
}

fn cell_element(table: &Table, cell: &Cell, has_indents: bool) -> String {
    let is_stub = table.first_column_of(cell) < table.stub_count();
    let tag = if table.is_header_row(cell.row) || is_stub { "th" } else { "td" };
    let mut attributes = span_attributes(cell).concat();
    let side = if table.right_to_left { "right" } else { "left" };
    // A browser centres a `th`, and then no indent would show against it.
    if let indent @ 1.. = indent_of(cell) {
        attributes += &format!(" style=\"padding-{side}:{indent}em;text-align:{side}\"");
    } else if has_indents && is_stub && !table.is_header_row(cell.row) {
        attributes += &format!(" style=\"text-align:{side}\"");
    }
    let mut text = with_struck(cell, escape, ["<s>", "</s>"]);
    for element in emphasis_elements(cell) {
        text = format!("<{element}>{text}</{element}>");
    }
    format!("<{tag}{attributes}>{text}</{tag}>")
}

/// Those of HTML that hold all of the cell's text, the innermost first.
pub(super) fn emphasis_elements(cell: &Cell) -> impl Iterator<Item = &'static str> {
    let has_text = !cell.known_text().is_empty();
    let elements = [(cell.italic, "i"), (cell.bold, "b")];
    elements.into_iter().filter(move |(is_set, _)| *is_set && has_text).map(|(_, name)| name)
}

/// Those of HTML that the cell needs, each after a space.
pub(super) fn span_attributes(cell: &Cell) -> Vec<String> {
    let spans = [("rowspan", cell.row_span), ("colspan", cell.column_span)];
    let needed = spans.into_iter().filter(|(_, span)| *span > 1);
    needed.map(|(name, span)| format!(" {name}=\"{span}\"")).collect()
}

pub(crate) fn table_to_markdown(table: &Table, title: &str) -> String {
    format!("**{}**\n\n{}", literal(title), pipe_table(table, literal))
}

/// Markdown has one header row and no spans, so each column's headings are joined.
pub(super) fn pipe_table(table: &Table, literal: fn(&str) -> String) -> String {
    let header_rows = table.header_rows.unwrap_or(1).min(table.rows);
    let in_column =
        |column| table.cells.iter().filter(move |cell| cell.columns().contains(&column));
    // Markdown strips the spaces around a cell's text, but not their entities.
    let written =
        |cell: &Cell| "&emsp;".repeat(indent_of(cell)) + &with_struck(cell, literal, ["~~"; 2]);
    let heading = |column| {
        let cells = in_column(column).filter(|cell| cell.row < header_rows && !cell.is_empty());
        cells.map(written).collect::<Vec<_>>().join(" ")
    };
    let rule = |column| match in_column(column).rev().find_map(|cell| cell.justification) {
        Some(Justification::Right | Justification::Decimal) => "--:".to_owned(),
        Some(Justification::Center) => ":-:".to_owned(),
        _ => "---".to_owned(),
    };
    let mut rows: Vec<Vec<String>> =
        vec![(0..table.columns).map(heading).collect(), (0..table.columns).map(rule).collect()];
    rows.extend(texts(table, written).into_iter().skip(header_rows));
    rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect()
}

/// Text within a line of Markdown.
pub(super) fn literal(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        if "\\`*_[]<>|&~$".contains(letter) {
            escaped.push('\\');
        }
        escaped.push(if letter.is_control() { ' ' } else { letter });
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Rect;

    fn table() -> Table {
        let cells = vec![
            Cell { column_span: 2, ..Cell::at(0, 0, "<b>|") },
            Cell::at(1, 0, "=1+1"),
            Cell { justification: Some(Justification::Right), ..Cell::at(1, 1, "-1,200.5") },
        ];
        Table { header_rows: Some(1), ..Table::from_cells(Rect::default(), cells).unwrap() }
    }

    #[test]
    fn csv_runs_no_formula_and_keeps_negative_numbers() {
        assert_eq!(table_to_csv(&table(), None), "<b>|,\n'=1+1,\"-1,200.5\"\n");
    }

    #[test]
    fn a_table_that_is_broken_or_unread_is_not_written() {
        assert!(Table { rows: 1, ..table() }.to_html().is_err());
        let mut unread = table();
        unread.cells[1].text = None;
        assert!(unread.to_csv().unwrap_err().to_string().contains("OCR"));
    }

    #[test]
    fn markup_in_cells_stays_text() {
        assert!(
            table_to_html(&table(), "t").contains("<thead>\n<tr><th colspan=\"2\">&lt;b&gt;|</th>")
        );
        assert_eq!(
            table_to_markdown(&table(), "t"),
            "**t**\n\n| \\<b\\>\\| | \\<b\\>\\| |\n| --- | --: |\n| =1+1 | -1,200.5 |\n"
        );
    }

    #[test]
    fn struck_text_is_marked_where_it_can_be_and_is_no_value() {
        let mut table = table();
        table.cells[2].struck = vec![crate::page::StruckText { at: 0, text: "<9".into() }];
        assert!(table_to_html(&table, "").contains("<td><s>&lt;9</s> -1,200.5</td>"));
        assert!(table_to_markdown(&table, "").contains("| ~~\\<9~~ -1,200.5 |"));
        assert!(table_to_csv(&table, None).ends_with(",\"-1,200.5\"\n"));
    }

    #[test]
    fn a_table_that_is_read_from_the_right_starts_there() {
        let html =
            table_to_html(&Table { right_to_left: true, stub_columns: Some(1), ..table() }, "");
        assert!(
            html.starts_with("<table dir=\"rtl\">")
                && html.contains("<th>-1,200.5</th><td>=1+1</td>")
        );
    }

    #[test]
    fn an_indent_is_on_the_side_that_a_table_is_read_from() {
        let mut table = table();
        table.cells[1].level = 2;
        assert!(table_to_markdown(&table, "").contains("| &emsp;&emsp;=1+1 |"));
        table.cells[1].level = usize::MAX;
        table.right_to_left = true;
        assert!(table_to_html(&table, "").contains("padding-right:15em"));
        table.stub_columns = Some(1);
        assert!(table_to_html(&table, "").contains("<th style=\"text-align:right\">-1,200.5"));
    }
}
