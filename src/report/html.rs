//! The reports of `eval` and `tune`: one HTML file each, with plots and pages inside it.

use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use image::{RgbImage, imageops};

use super::overlay::draw_comparison;
use super::plots;
use crate::error::Result;
use crate::eval::{Evaluation, Outcome, Verdict, Weights, WrongPage};
use crate::files::xml::escape;
use crate::files::{encode_jpeg, last_name};
use crate::learn::{Tuned, Tuning};

const TEMPLATE: &str = include_str!("../../templates/report/report.html");
/// Page images are scaled down to this width.
const PAGE_WIDTH: u32 = 1000;
const JPEG_QUALITY: u8 = 75;
/// Of the colours that [`draw_comparison`] gives.
pub(crate) const LEGEND: &str = "<b class=\"correct\">Green</b>: correct. <b class=\"truth\">Blue</b>: \
    true, and not found as it is. <b class=\"found\">Red</b>: found, and not true.";

pub(crate) fn evaluation_report(
    title: &str,
    evaluation: &Evaluation,
    weights: Weights,
) -> Result<String> {
    Ok(document(title, &evaluation_sections("Scores", evaluation, weights)?))
}

pub(crate) fn tuning_report(title: &str, tuning: &Tuning, weights: Weights) -> Result<String> {
    let mut body = paragraphs(&tuning.summary());
    body += "<h2>Score against trial</h2>\n";
    body += &aside("On the tuning pages. Each dot is a trial, and the line is the best so far.");
    body += &plots::score_by_trial(&tuning.history)?;
    body += &parameter_sections(&tuning.parameters)?;
    let pages = if tuning.held_out_pages > 0 { "held-out" } else { "tuning" };
    let heading = format!("Scores of the tuned model on the {pages} pages");
    Ok(document(title, &(body + &evaluation_sections(&heading, &tuning.evaluation, weights)?)))
}

/// Whether the file is a report that tablesmith wrote.
pub(crate) fn is_report(path: &Path) -> bool {
    let head = TEMPLATE.split("{{").next().unwrap_or(TEMPLATE);
    std::fs::read(path).is_ok_and(|html| html.starts_with(head.as_bytes()))
}

/// The title is put in piece by piece, so that text in it is never taken for a placeholder.
pub(crate) fn document(title: &str, body: &str) -> String {
    let parts = TEMPLATE.split("{{body}}").map(|part| part.replace("{{title}}", &escape(title)));
    parts.collect::<Vec<_>>().join(body)
}

pub(crate) fn paragraphs(lines: &[String]) -> String {
    lines.iter().map(|line| format!("<p>{}</p>\n", escape(line))).collect()
}

pub(crate) fn aside(html: &str) -> String {
    format!("<p class=\"aside\">{html}</p>\n")
}

pub(crate) fn table(headings: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let cell = |tag: &str, text: &str| format!("<{tag}>{}</{tag}>", escape(text));
    let head: String = headings.iter().map(|text| cell("th", text)).collect();
    let row = |row: Vec<String>| {
        format!("<tr>{}</tr>\n", row.iter().map(|text| cell("td", text)).collect::<String>())
    };
    format!("<table>\n<tr>{head}</tr>\n{}</table>\n", rows.into_iter().map(row).collect::<String>())
}

fn share(count: u64, total: u64) -> String {
    match total {
        0 => "–".into(),
        _ => format!("{count} ({:.1}%)", 100.0 * count as f64 / total as f64),
    }
}

fn parameter_sections(parameters: &[Tuned]) -> Result<String> {
    let swing = |tuned: &Tuned| {
        let scores = || tuned.section.iter().map(|(_, score)| *score);
        Some(scores().reduce(f64::max)? - scores().reduce(f64::min)?).filter(|_| scores().len() > 1)
    };
    let row = |tuned: &Tuned| {
        let Tuned { parameter, before, after, .. } = tuned;
        let range = format!("{} to {}", parameter.min, parameter.max);
        let swing = swing(tuned).map_or("not searched".into(), |swing| format!("{swing:.4}"));
        vec![parameter.name.into(), range, before.to_string(), after.to_string(), swing]
    };
    let mut html = "<h2>Sensitivity of each parameter</h2>\n".to_owned();
    html += &aside(
        "From each parameter's last line search. The swing is the best score there less the \
         worst, and the red dot is the value chosen.",
    );
    html += &table(&["Parameter", "Range", "Before", "After", "Swing"], parameters.iter().map(row));
    html += "<div class=\"plots\">\n";
    for tuned in parameters.iter().filter(|tuned| swing(tuned).is_some()) {
        let (plot, about) = (plots::sensitivity(tuned)?, escape(tuned.parameter.about));
        html += &format!("<figure>{plot}<figcaption>{about}</figcaption></figure>\n");
    }
    Ok(html + "</div>\n")
}

fn evaluation_sections(heading: &str, evaluation: &Evaluation, weights: Weights) -> Result<String> {
    let mut html = format!("<h2>{heading}</h2>\n{}", figures(evaluation, weights));
    if let count @ 1.. = evaluation.scores.unplaced_pages {
        html += &aside(&format!(
            "The tables of {count} pages have no boxes, so their errors cannot be shown."
        ));
        if evaluation.kinds.is_empty() {
            return Ok(html);
        }
    }
    html += "<h2>Errors by kind of table</h2>\n";
    let kinds = evaluation.kinds.iter().map(|(kind, counts)| {
        let tables = share(counts.tables - counts.correct_tables, counts.tables);
        let cells = share(counts.cells - counts.correct_cells, counts.cells);
        vec![kind.to_string(), counts.tables.to_string(), tables, counts.cells.to_string(), cells]
    });
    html += &table(&["Kind", "True tables", "Not correct", "True cells", "Not correct"], kinds);
    html += "<h2>Worst pages</h2>\n";
    let all_right = "No page has a wrong table or cell.";
    html += &aside(if evaluation.worst.is_empty() { all_right } else { LEGEND });
    let pages: Result<String> = evaluation.worst.iter().map(page_figure).collect();
    Ok(format!("{html}<div class=\"pages\">\n{}</div>\n", pages?))
}

fn figures(evaluation: &Evaluation, weights: Weights) -> String {
    let scores = &evaluation.scores;
    let mut tiles = vec![(scores.pages.to_string(), "pages".to_owned())];
    let mut rows = Vec::new();
    let overlap = scores.shown_overlap().unwrap_or_default();
    for (name, level) in overlap.levels() {
        let Some(score) = level.score() else { continue };
        tiles.push((format!("{score:.4}"), format!("{name} score, of 2")));
        for (side, counts) in [("True", level.truth), ("Found", level.found)] {
            let mut row = vec![format!("{side} {name}s"), counts.total.to_string()];
            row.extend(counts.outcomes().map(|count| share(count, counts.total)));
            rows.push(row);
        }
    }
    tiles.extend(overlap.cost(weights).map(|cost| (format!("{cost:.4}"), "total cost".into())));

    let headings = ["", "Total", "Correct", "Split", "Merged", "Missed or false", "Spurious"];
    let measures = scores.measures.iter();
    let measures: String =
        measures.map(|tally| format!("<pre>{}</pre>\n", escape(&tally.to_string()))).collect();
    let levels = if rows.is_empty() { String::new() } else { table(&headings, rows) };
    format!("{}{levels}{measures}", self::tiles(&tiles))
}

/// Large figures, each with its name.
pub(crate) fn tiles(figures: &[(String, String)]) -> String {
    let tile = |(value, name): &(String, String)| format!("<div><b>{value}</b>{name}</div>");
    format!("<div class=\"tiles\">{}</div>\n", figures.iter().map(tile).collect::<String>())
}

fn page_figure(wrong: &WrongPage) -> Result<String> {
    let WrongPage { truth, found, overlap } = wrong;
    // A source that cannot be drawn is no reason to lose the report.
    let image = draw_comparison(&truth.page, found, truth.file.as_ref())
        .or_else(|_| draw_comparison(&truth.page, found, None))?;
    let source = &truth.page.source;
    let name = last_name(source.file.as_deref().unwrap_or(&truth.page.id));
    let name = format!("{name}, page {}", source.page);
    let (tables, cells) = (overlap.table, overlap.cell);
    let mut caption = format!(
        "{} of {} tables correct, {} found",
        tables.truth.correct, tables.truth.total, tables.found.total
    );
    if cells.truth.total > 0 {
        caption += &format!("; {} of {} cells correct", cells.truth.correct, cells.truth.total);
    }
    // Of a long text file, the part at the first wrong table is shown.
    let judged = Verdict::new(&truth.page, found).tables.concat();
    let first = judged.iter().find(|(_, outcome)| *outcome != Outcome::Correct);
    let top = first.map_or(0.0, |(table, _)| table.y0 / truth.page.height);
    figure(&page_at(image, top), &format!("{name}: {caption}"))
}

/// The image at report size, with a caption that is plain text.
pub(crate) fn figure(image: &RgbImage, caption: &str) -> Result<String> {
    let (width, caption) = (image.width().min(PAGE_WIDTH), escape(caption));
    let height = u64::from(image.height()) * u64::from(width) / u64::from(image.width().max(1));
    let image = imageops::resize(image, width, height.max(1) as u32, imageops::Triangle);
    let jpeg = BASE64_STANDARD.encode(encode_jpeg(&image.into(), JPEG_QUALITY, None)?);
    Ok(format!(
        "<figure><img alt=\"{caption}\" src=\"data:image/jpeg;base64,{jpeg}\">\
         <figcaption>{caption}</figcaption></figure>\n"
    ))
}

/// `image`, or of a long text file a page's worth at the share `top` of its height.
pub(super) fn page_at(image: RgbImage, top: f32) -> RgbImage {
    let (width, height) = image.dimensions();
    if height <= 2 * width {
        return image;
    }
    let top = ((top * height as f32) as u32).saturating_sub(width / 4).min(height - width);
    imageops::crop_imm(&image, 0, top, width, width * 4 / 3).to_image()
}
