//! Labelled pages as the pixel model learns from them.

use crate::error::{Error, Result};
use crate::ingest::Medium;
use crate::pixels::Example;
use crate::truth::Truth;

/// The resolution at which a page of a PDF is shown. The networks need about half of it.
const DPI: u32 = 200;

/// `None` for a blank page.
pub(crate) fn pixel_example(truth: Truth) -> Result<Option<Example>> {
    truth.check_image()?;
    let Truth { page, file, .. } = truth;
    let lacks = |what: &str, hint: &str| {
        Error::new(format!("has no {what}")).at(format!("page {}", page.id)).hint(hint)
    };
    let Some(file) = file.filter(|file| file.medium().is_ok_and(|it| it != Medium::Text)) else {
        return Err(lacks("image to learn from", "put it where its record's `source.file` says"));
    };
    if page.words.is_empty() && !page.tables.is_empty() {
        return Err(lacks("labelled words", "give pages from `generate`, or labelled PDFs"));
    }
    let number = page.source.page;
    Ok(Example::new(page, Box::new(move || Ok(file.render(number, DPI)?.into_luma8()))))
}
