//! report.html.

use image::imageops::crop_imm;

use super::findings::Gains;
use super::journal::{Journal, Trial};
use super::judgement::{Change, Doubt};
use super::recipe::{Recipe, describe};
use crate::error::Result;
use crate::eval::Objective;
use crate::files::last_name;
use crate::learn::Gain;
use crate::page::Table;
use crate::report::html::{LEGEND, aside, document, figure, paragraphs, table, tiles};
use crate::report::{Captioned, draw_comparison, pairs};

/// Tables that are shown of those mended, and of those broken.
const SHOWN: usize = 5;
/// The margin around one, as a share of its page's width.
const MARGIN: f32 = 0.04;

pub(super) struct Contents<'a> {
    pub findings: &'a [String],
    pub gains: &'a Gains,
    /// What the trials are scored by.
    pub objective: Objective,
    pub journal: &'a Journal,
    /// Real and generated.
    pub pages: [&'a [Captioned]; 2],
    /// `None` if nothing was held out.
    pub changes: Option<Vec<Change>>,
    pub to_label: Vec<Doubt<'a>>,
}

pub(super) fn html(contents: &Contents) -> Result<String> {
    let mut body = String::new();
    for (objective, Gain { before, after, .. }) in contents.gains {
        body += &tiles(&[
            (format!("{before:.4}"), format!("{objective} before")),
            (format!("{after:.4}"), "after".into()),
            (format!("{:+.4}", after - before), "gain".into()),
        ]);
    }
    body += &paragraphs(contents.findings);
    if let Some(changes) = &contents.changes {
        body += &changed(changes, true)?;
        body += &changed(changes, false)?;
    }
    body += "<h2>What to label next</h2>\n";
    body += &to_label(&contents.to_label);
    body += "<h2>Real and generated pages</h2>\n";
    body += &aside("Left, yours. Right, pages of the fitted profile.");
    body += &pairs(contents.pages)?;
    body += &trials(contents.journal, contents.objective);
    Ok(document("Adapting to your documents", &body))
}

fn changed(changes: &[Change], is_mended: bool) -> Result<String> {
    let own: Vec<&Change> = changes.iter().filter(|change| change.is_mended == is_mended).collect();
    let mut html =
        format!("<h2>Tables {}: {}</h2>\n", if is_mended { "mended" } else { "broken" }, own.len());
    if own.is_empty() {
        return Ok(html);
    }
    html +=
        &aside(&format!("On the held-out pages. Left, the old model; right, the new. {LEGEND}"));
    html += "<div class=\"pairs\">\n";
    for change in own.into_iter().take(SHOWN) {
        for found in &change.found {
            html += &excerpt(change, found)?;
        }
    }
    Ok(html + "</div>\n")
}

fn excerpt(Change { truth, .. }: &Change, found: &[Table]) -> Result<String> {
    let page = &truth.page;
    let image = draw_comparison(page, found, truth.file.as_ref())
        .or_else(|_| draw_comparison(page, found, None))?;
    let area = page.tables[0].bounds.grown(MARGIN * page.width).intersection(&page.bounds());
    let (across, down) = (image.width() as f32 / page.width, image.height() as f32 / page.height);
    let [x, y, width, height] =
        [area.x0 * across, area.y0 * down, area.width() * across, area.height() * down];
    let part = crop_imm(&image, x as u32, y as u32, width.max(1.0) as u32, height.max(1.0) as u32);
    figure(&part.to_image(), &format!("{}, page {}", last_name(&truth.document), page.source.page))
}

fn to_label(doubts: &[Doubt]) -> String {
    if doubts.is_empty() {
        return aside(
            "Every table that the model finds has a label. Add documents without labels, and it will name their most doubtful pages.",
        );
    }
    let row = |Doubt { truth, certainty }: &Doubt| {
        let chance = format!("{:.0}%", 100.0 * certainty);
        vec![last_name(&truth.document).to_owned(), truth.page.source.page.to_string(), chance]
    };
    aside(
        "The pages with unlabelled tables that the model is least sure of. In <code>tablesmith review</code>, choose “Least sure first”.",
    ) + &table(&["Document", "Page", "Chance that all is right"], doubts.iter().map(row))
}

fn trials(journal: &Journal, objective: Objective) -> String {
    let Some(start) = &journal.tuned else { return String::new() };
    let row = |what: String, samples: usize, score: f64| {
        vec![what, samples.to_string(), format!("{score:.4}")]
    };
    let mut rows = vec![row("The starting model, tuned".into(), 0, start.score)];
    for (round, number) in journal.rounds.iter().zip(1..) {
        for Trial { recipe, score, .. } in &round.trials {
            let samples = Recipe::new(recipe).samples(round.samples);
            rows.push(row(format!("Round {number}: {}", describe(recipe)), samples, *score));
        }
        if let Some(tuned) = &round.tuned {
            let name = format!("Round {number}: the average so far, tuned");
            rows.push(row(name, round.samples, tuned.score));
        }
    }
    let note = aside(
        "Each half of the training documents is scored by a model that has learned from the other. The best was chosen by these scores, so they flatter it.",
    );
    let heading = format!("Score: {objective}, of {}", objective.best());
    format!("<h2>Trials</h2>\n{note}{}", table(&["Trial", "Pages shown", &heading], rows))
}
