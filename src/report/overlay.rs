//! Labels, results and stages drawn over a page. The colours are Okabe and Ito's, which stay apart
//! under colour blindness.

use image::RgbImage;

use super::canvas::{Canvas, Colour};
use crate::detect::{Mark, Picture};
use crate::error::Result;
use crate::eval::{Outcome, Verdict};
use crate::ingest::SourceFile;
use crate::page::{Page, Table};

pub(super) const BLUE: Colour = [0, 114, 178];
pub(super) const RED: Colour = [213, 50, 0];
const GREEN: Colour = [0, 158, 115];
const ORANGE: Colour = [230, 159, 0];
const PURPLE: Colour = [204, 121, 167];
const GREY: Colour = [150, 150, 150];

/// Blocks in purple and cells in blue, with header cells orange and stubs green. Ignored areas are grey,
/// and illegible words red.
pub(crate) fn draw_labels(page: &Page, file: Option<&SourceFile>) -> Result<RgbImage> {
    let mut canvas = Canvas::of(page, file)?;
    page.ignored.iter().for_each(|area| canvas.fill(area.corners(), GREY, 110));
    for block in &page.blocks {
        canvas.outline(page.outline(block.bounds, block.polygon), PURPLE, 1.0);
    }
    for table in &page.tables {
        for cell in &table.cells {
            let colour = match (table.header_rows, table.stub_columns) {
                (Some(rows), _) if cell.row < rows => ORANGE,
                (_, Some(columns)) if cell.column < columns => GREEN,
                _ => BLUE,
            };
            if let Some(text) = cell.bounds {
                canvas.fill(page.outline(text, cell.polygon), colour, 70);
            }
            if let Some(grid) = cell.grid_box {
                canvas.outline(page.outline(grid, cell.grid_polygon), BLUE, 0.8);
            }
        }
        canvas.outline(page.outline(table.bounds, table.polygon), BLUE, 2.5);
    }
    for word in page.words.iter().filter(|word| word.illegible) {
        canvas.outline(page.outline(word.bounds, word.polygon), RED, 1.5);
    }
    Ok(canvas.into_image())
}

/// What the overlap protocol compared: correct boxes in green, other true boxes in blue, and other
/// found boxes in red.
pub(crate) fn draw_comparison(
    truth: &Page,
    found: &[Table],
    file: Option<&SourceFile>,
) -> Result<RgbImage> {
    let mut canvas = Canvas::of(truth, file)?;
    truth.ignored.iter().for_each(|area| canvas.fill(area.corners(), GREY, 110));
    let verdict = Verdict::new(truth, &truth.scored(found));
    let [true_cells, found_cells] = verdict.cells.unwrap_or_default();
    for (cell, outcome) in true_cells {
        canvas.fill(cell.corners(), if outcome == Outcome::Correct { GREEN } else { BLUE }, 70);
    }
    for (cell, _) in found_cells.iter().filter(|(_, outcome)| *outcome != Outcome::Correct) {
        canvas.outline(cell.corners(), RED, 1.0);
    }
    // The two sides are drawn at different margins, so that neither hides the other.
    let sides = [(BLUE, 0.003), (RED, 0.007)];
    for (tables, (wrong, margin)) in verdict.tables.iter().zip(sides) {
        for (table, outcome) in tables {
            let (colour, margin) =
                if *outcome == Outcome::Correct { (GREEN, 0.003) } else { (wrong, margin) };
            canvas.outline(table.grown(margin * truth.width).corners(), colour, 2.5);
        }
    }
    Ok(canvas.into_image())
}

/// What one stage of the detector saw, on a `canvas` of its page.
pub(super) fn draw_stage(mut canvas: Canvas, picture: &Picture) -> RgbImage {
    for (mark, bounds) in &picture.marks {
        let corners = bounds.corners();
        match mark {
            Mark::Text => canvas.outline(corners, GREY, 1.0),
            Mark::Blank => canvas.fill(corners, ORANGE, 110),
            Mark::Table => canvas.outline(corners, BLUE, 2.5),
            Mark::Rejected => canvas.outline(corners, RED, 2.5),
            Mark::Cell => canvas.fill(corners, GREEN, 70),
        }
    }
    canvas.into_image()
}
