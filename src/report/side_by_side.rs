//! Pages of two datasets in pairs, for the eye to compare.

use std::collections::BTreeMap;

use image::RgbImage;

use super::canvas::Canvas;
use super::html::{aside, document, figure, page_at};
use crate::error::Result;
use crate::files::Fingerprint;
use crate::files::xml::escape;
use crate::fit::Comparison;
use crate::truth::Truth;

/// Pairs that are shown.
pub(crate) const PAIRS: usize = 6;

/// A picture of a page, with its caption.
pub(crate) type Captioned = (String, RgbImage);

/// A few of the pages that it is offered: those with tables first, and otherwise chosen by lot.
#[derive(Default)]
pub(crate) struct Examples(BTreeMap<(bool, String), Truth>);

impl Examples {
    pub(crate) fn offer(&mut self, truth: Truth) {
        let lot = Fingerprint::of(truth.page.id.as_bytes());
        self.0.insert((truth.page.tables.is_empty(), lot), truth);
        if self.0.len() > PAIRS {
            self.0.pop_last();
        }
    }

    pub(crate) fn pictures(&self) -> Result<Vec<Captioned>> {
        self.0.values().map(captioned).collect()
    }
}

/// A page as it is, or a sketch of its words if it has no image.
pub(crate) fn captioned(truth: &Truth) -> Result<Captioned> {
    let canvas =
        Canvas::of(&truth.page, truth.file.as_ref()).or_else(|_| Canvas::of(&truth.page, None))?;
    let top = truth.page.tables.first().map_or(0.0, |table| table.bounds.y0 / truth.page.height);
    Ok((truth.page.id.clone(), page_at(canvas.into_image(), top)))
}

/// Each side's pictures with their captions.
pub(crate) fn pairs([left, right]: [&[Captioned]; 2]) -> Result<String> {
    let figures =
        left.iter().zip(right).flat_map(|(a, b)| [a, b]).map(|(name, image)| figure(image, name));
    Ok(format!("<div class=\"pairs\">\n{}</div>\n", figures.collect::<Result<String>>()?))
}

pub(crate) fn comparison_report(
    names: [&str; 2],
    pages: [&[Captioned]; 2],
    comparison: &Comparison,
) -> Result<String> {
    let mut body = aside(&escape(&format!("Left, A: {}. Right, B: {}.", names[0], names[1])));
    body += &pairs(pages)?;
    body +=
        &format!("<h2>Layout parameters</h2>\n<pre>{}</pre>\n", escape(&comparison.to_string()));
    Ok(document("Two datasets side by side", &body))
}
