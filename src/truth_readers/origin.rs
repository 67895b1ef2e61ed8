//! Where boxes on a PDF count from, if their labels give no size. Tools count from the top or from the
//! bottom, or in the pixels of an image that they made, and the page's own tables tell which.

use std::path::Path;

use super::Assumption;
use super::labels::Labels;
use super::reading::{Note, Reading};
use crate::detect::{Method, Model};
use crate::error::{Error, Result};
use crate::files::has_extension;
use crate::page::{Page, Rect};

/// One file has one origin, and this many of its pages are enough to show it.
const SAMPLED_PAGES: usize = 10;
/// The resolutions at which tools make images of pages.
const RESOLUTIONS: [f32; 5] = [96.0, 120.0, 150.0, 200.0, 300.0];
/// A box is on a table from this intersection over union, as it is in scoring.
const ON_TABLE: f32 = 0.5;
/// Another reading must fit this much better than points from the top, which are the formats' own.
const CLEARLY_BETTER: f32 = 1.25;

const FROM_TOP: Note = (
    "files give boxes on PDFs, which are read as points from the top left",
    "see them with `check --overlays`, and say otherwise with --assume bottom-left",
);
const FROM_BOTTOM: Note = (
    "files give boxes on PDFs that fit their tables only as points from the bottom left, and are read so",
    "see them with `check --overlays`, and say otherwise with --assume top-left",
);

/// A page with its labelled boxes, and those of the tables that are found on it.
struct Sample {
    page: Page,
    boxes: Vec<Rect>,
    found: Vec<Rect>,
}

/// Whether the boxes that the file `path` gives on PDFs count from the bottom.
pub(super) fn is_at_bottom(labels: &[&Labels], path: &Path, reading: &Reading) -> Result<bool> {
    let is_open = |labels: &&&Labels| {
        let is_on_pdf =
            labels.image.name.as_ref().is_some_and(|it| has_extension(it.as_ref(), "pdf"));
        is_on_pdf && labels.size.is_none() && !labels.objects.is_empty() && !labels.has_shares()
    };
    let open: Vec<&&Labels> = labels.iter().filter(is_open).take(SAMPLED_PAGES).collect();
    if let Some(stated) = reading.assumed([Assumption::TopLeft, Assumption::BottomLeft]) {
        return Ok(stated == Assumption::BottomLeft);
    } else if open.is_empty() {
        return Ok(false);
    }
    let model = Model::built_in();
    let detector = model.detector(Method::Statistical)?;
    let mut samples = Vec::new();
    for labels in open {
        // A page that cannot be read is reported when its turn comes.
        let Some(file) = reading.images.find(path, &labels.image, reading) else { continue };
        let Ok(page) = file.read_page(labels.page.unwrap_or(1)) else { continue };
        let boxes = labels.objects.iter().map(|(_, table)| table.bounds).collect();
        let found = detector.detect(&page).into_iter().map(|table| table.bounds).collect();
        samples.push(Sample { page, boxes, found });
    }

    let from_top = fit(&samples, |area, _| area);
    let from_bottom = fit(&samples, |area, page| flipped(area, page.height));
    let in_pixels = RESOLUTIONS.map(|dpi| fit(&samples, |area, _| area.scaled(72.0 / dpi)));
    let is_blank = |sample: &Sample| {
        let Sample { page, boxes, .. } = sample;
        !page.words.is_empty() && boxes.iter().all(|area| page.words_in(area).is_empty())
    };
    if in_pixels.iter().any(|it| *it > CLEARLY_BETTER * from_top.max(from_bottom)) {
        Err(Error::new(
            "gives boxes on PDFs that fit their tables as pixels, and no size of the images",
        )
        .hint("add image_width and image_height, or pass --assume top-left if they are points"))
    } else if from_bottom > CLEARLY_BETTER * from_top {
        reading.note(FROM_BOTTOM, path);
        Ok(true)
    } else if from_top == 0.0 && samples.iter().any(is_blank) {
        Err(Error::new("gives boxes on PDFs that hold no text as points from the top left")
            .hint("say where they count from with --assume top-left or --assume bottom-left"))
    } else {
        reading.note(FROM_TOP, path);
        Ok(false)
    }
}

/// How well the boxes lie on the tables that are found, once `read` has taken them to their page.
fn fit(samples: &[Sample], read: impl Fn(Rect, &Page) -> Rect) -> f32 {
    let mut sum = 0.0;
    for Sample { page, boxes, found } in samples {
        for &area in boxes {
            let overlaps = found.iter().map(|table| table.iou(&read(area, page)));
            sum += overlaps.filter(|it| *it >= ON_TABLE).fold(0.0, f32::max);
        }
    }
    sum
}

pub(super) fn flipped(area: Rect, height: f32) -> Rect {
    Rect { y0: height - area.y1, y1: height - area.y0, ..area }
}
