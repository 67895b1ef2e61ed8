//! Formats that give each table as one text: CSV, HTML, a LaTeX `tabular` or a line of OTSL tokens.

use serde_json::json;

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::target::{Output, Subject, Target, UnknownText};
use crate::export::{otsl, table_to_csv_file, table_to_html, tabular};
use crate::files::xml::escape;

pub(super) const CSV: Target = Target {
    loses: Some(
        "the images, all boxes, spans, indents, the roles of rows, the caption, the notes and the rest of the page",
    ),
    writer: || Box::new(write_csv),
    ..Target::TABLES_ALONE
};

fn write_csv(output: &mut Output, sample: &Sample) -> Result<()> {
    output.sink.write(&sample.path(".csv"), table_to_csv_file(sample.table()))
}

pub(super) const HTML: Target = Target {
    loses: Some(
        "all boxes, line breaks, values, the LaTeX of formulas, the caption, the notes and the rest of the page",
    ),
    writer: || Box::new(write_html),
    ..Target::TABLE_IMAGES
};

fn write_html(output: &mut Output, sample: &Sample) -> Result<()> {
    let table = table_to_html(sample.table(), "");
    let mut head = "<!doctype html>\n<meta charset=\"utf-8\">\n".to_owned();
    if let Some(genre) = &sample.table().genre {
        head += &format!("<meta name=\"genre\" content=\"{}\">\n", escape(genre));
    }
    output.sink.write(&sample.path(".html"), head + &table)
}

pub(super) const LATEX: Target = Target {
    loses: Some(
        "all boxes, fills, colours, line breaks within cells, the roles of rows, values, the caption, the notes and the rest of the page",
    ),
    text: Some(latex_of),
    writer: || Box::new(write_latex),
    ..Target::TABLE_IMAGES
};

fn latex_of(Subject { page, table, guessed_grid, .. }: Subject) -> Result<String> {
    tabular::write(&page.tables[table.expect("a format of cells is cropped")], page, guessed_grid)
}

fn write_latex(output: &mut Output, sample: &Sample) -> Result<()> {
    output.sink.write(&sample.path(".tex"), &sample.text)
}

pub(super) const OTSL: Target = Target {
    loses: Some(
        "all boxes, line breaks, indents, emphasis, the roles of totals, values, the LaTeX of formulas, the caption, the notes and the rest of the page",
    ),
    writer: || Box::new(write_otsl),
    unknown_text: UnknownText::KeptWithBox,
    ..HTML
};

fn write_otsl(output: &mut Output, sample: &Sample) -> Result<()> {
    let otsl = format!("<otsl>{}</otsl>", otsl::tokens(sample.table(), escape)?);
    let mut entry =
        json!({"file": sample.page.source.file, "split": sample.split_name(), "otsl": otsl});
    if let Some(genre) = &sample.table().genre {
        entry["genre"] = json!(genre);
    }
    output.sink.append_line("labels.jsonl", &entry)
}
