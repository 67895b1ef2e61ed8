//! Where boxes on a PDF count from, if their labels give no size. Tools count from the top or from the
//! bottom, or in the pixels of an image that they made, and the page's words and rules tell which:
//! a box that is read rightly cuts no word, hugs its text, and holds lines that have columns.

use std::ops::Range;
use std::path::Path;

use super::labels::{Labels, flipped};
use super::notes::Note;
use super::reading::{Assumption, Reading};
use crate::error::{Error, Result};
use crate::files::has_extension;
use crate::page::{Page, Rect, group_into_lines};

/// One file has one origin, and this many of its pages are enough to show it.
const SAMPLED_PAGES: usize = 10;
/// The resolutions at which tools make images of pages.
const RESOLUTIONS: [f32; 5] = [96.0, 120.0, 150.0, 200.0, 300.0];
/// One reading is taken over another only if it fits this many times as well.
const CLEARLY_BETTER: f32 = 1.5;
/// A box that is drawn loosely, or that cuts one word, still fits this well. One that lies anywhere
/// on a page seldom does.
const LEAST_FIT: f32 = 0.3;
/// A box cuts a word if it holds such a share of it. One drawn by hand may graze a word.
const CUT: Range<f32> = 0.2..0.8;
/// In text heights: a gap this wide parts columns, and not words.
const COLUMN_GAP: f32 = 1.3;
/// From this intersection over union with its mirror image, a box lies the same either way.
const SAME_PLACE: f32 = 0.9;

const FROM_TOP: Note = (
    "files give boxes on PDFs, which are read as points from the top left",
    "see them with `check --overlays`, and say otherwise with --assume bottom-left",
);
const FROM_BOTTOM: Note = (
    "files give boxes on PDFs that fit their tables only as points from the bottom left, and are read so",
    "see them with `check --overlays`, and say otherwise with --assume top-left",
);

/// A page that has words, and the boxes that its labels give.
struct Sample {
    page: Page,
    boxes: Vec<Rect>,
}

/// Whether the boxes that the file `path` gives on PDFs count from the bottom.
pub(super) fn is_at_bottom(labels: &[&Labels], path: &Path, reading: &mut Reading) -> Result<bool> {
    if let Some(stated) = reading.assumed([Assumption::TopLeft, Assumption::BottomLeft]) {
        return Ok(stated == Assumption::BottomLeft);
    } else if !labels.iter().any(|labels| leaves_origin_open(labels)) {
        return Ok(false);
    }
    let mut samples = Vec::new();
    for labels in labels.iter().filter(|labels| leaves_origin_open(labels)).take(SAMPLED_PAGES) {
        // A page that cannot be read is reported when its turn comes.
        if let Some(file) = reading.find_image(path, &labels.image)
            && let Ok(page) = file.read_page(labels.page.unwrap_or(1))
            && !page.words.is_empty()
        {
            let boxes = labels.objects.iter().map(|(_, table)| table.bounds).collect();
            samples.push(Sample { page, boxes });
        }
    }
    let is_at_bottom = !samples.is_empty() && fits_from_bottom(&samples)?;
    reading.note(if is_at_bottom { FROM_BOTTOM } else { FROM_TOP }, path);
    Ok(is_at_bottom)
}

fn leaves_origin_open(labels: &Labels) -> bool {
    let is_on_pdf =
        labels.image.name.as_ref().is_some_and(|name| has_extension(name.as_ref(), "pdf"));
    is_on_pdf && labels.size.is_none() && !labels.objects.is_empty() && !labels.has_shares()
}

/// False if the boxes fit as points from the top, and an error if the pages do not tell.
fn fits_from_bottom(samples: &[Sample]) -> Result<bool> {
    let from_top = mean(samples, fit);
    let from_bottom = mean(samples, |area, page| fit(flipped(area, page.height), page));
    let mut in_pixels: f32 = 0.0;
    for dpi in RESOLUTIONS {
        in_pixels = in_pixels.max(mean(samples, |area, page| fit(area.scaled(72.0 / dpi), page)));
    }
    let overlap = mean(samples, |area, page| area.iou(&flipped(area, page.height)));

    if in_pixels >= LEAST_FIT && in_pixels > CLEARLY_BETTER * from_top.max(from_bottom) {
        return Err(Error::new(
            "gives boxes on PDFs that fit their tables as pixels, and no size of the images",
        )
        .hint("add image_width and image_height, or pass --assume top-left if they are points"));
    }
    let problem = if from_top.max(from_bottom) < LEAST_FIT {
        // Boxes may be drawn roughly. The formats' own origin holds unless something speaks against it.
        let holds_text = mean(samples, |area, page| f32::from(!page.words_in(&area).is_empty()));
        if holds_text == 1.0 && from_bottom.max(in_pixels) <= CLEARLY_BETTER * from_top {
            return Ok(false);
        }
        "gives boxes on PDFs that cut words or miss the text, as points from the top left and from the bottom left"
    } else if from_bottom > CLEARLY_BETTER * from_top {
        return Ok(true);
    } else if from_top > CLEARLY_BETTER * from_bottom || overlap >= SAME_PLACE {
        return Ok(false);
    } else {
        "gives boxes on PDFs that fit the text as well from the bottom left as from the top left"
    };
    Err(Error::new(problem)
        .hint("say where they count from with --assume top-left or --assume bottom-left"))
}

/// The mean of `measure` over all boxes.
fn mean(samples: &[Sample], measure: impl Fn(Rect, &Page) -> f32) -> f32 {
    let mut values = Vec::new();
    for Sample { page, boxes } in samples {
        values.extend(boxes.iter().map(|&area| measure(area, page)));
    }
    values.iter().sum::<f32>() / values.len() as f32
}

/// How well `area` fits what the page shows there, from 0 to 1.
fn fit(area: Rect, page: &Page) -> f32 {
    let mut held = Vec::new();
    let mut cut_words = 0.0;
    for (index, word) in page.words.iter().enumerate() {
        let share = word.bounds.shared_area(&area) / word.bounds.area();
        if CUT.contains(&share) {
            cut_words += 1.0;
        } else if share >= CUT.end {
            held.push(index);
        }
    }
    let unit = page.text_height_of(&held);
    let Some((text, unit)) = page.hull_of(&held).zip(unit) else { return 0.0 };

    // A box may have a margin of one text height, and its rules may lie as far outside it.
    let rules = page.rules.iter().filter(|rule| area.grown(unit).contains(rule));
    let ink = rules.fold(text, |hull, rule| hull.union(rule));
    let filled_share = ink.grown(unit).shared_area(&area) / area.area();

    // Running text may fill a box as neatly as a table does, and counts half.
    let is_column_gap = |pair: &[usize]| {
        -page.words[pair[0]].bounds.overlap_x(&page.words[pair[1]].bounds) > COLUMN_GAP * unit
    };
    let lines = group_into_lines(page, &held);
    let rows = lines.iter().filter(|line| line.windows(2).any(is_column_gap)).count();
    let table_weight = (1.0 + rows as f32 / lines.len() as f32) / 2.0;

    filled_share.powi(2) * table_weight / (1.0 + cut_words)
}
