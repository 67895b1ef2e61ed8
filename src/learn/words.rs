//! Giving a truth page the words that a detector will read.

use strum::{Display, EnumMessage, IntoStaticStr, VariantArray};

use crate::error::{Error, Result};
use crate::ingest::Medium;
use crate::page::{Bands, Page, Turn};
use crate::truth::Truth;

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Display, EnumMessage, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum WordSource {
    /// The labels, or the image if they have no words
    #[default]
    Labels,
    /// The image, as `detect` reads a scan
    Images,
}

impl WordSource {
    /// A page that has neither words nor a file stays as it is; see [`require_words`].
    pub(crate) fn apply(self, mut truth: Truth) -> Result<Truth> {
        if self == Self::Labels && !truth.page.words.is_empty() {
            return Ok(truth);
        }
        let medium = truth.file.as_ref().map(|file| file.medium()).transpose()?;
        if self == Self::Images && medium != Some(Medium::Image) {
            return Err(Error::new("has no image to take words from")
                .at(format!("page {}", truth.page.id))
                .hint("put the image where its record's `source.file` says"));
        }
        if let Some(file) = truth.file.as_ref().filter(|_| medium != Some(Medium::Text)) {
            truth.check_image()?;
            let mut read = file.read_page(truth.page.source.page)?;
            // Words without text serve as those of a scan do. Missing ones would pass for misses.
            read.forget_unread_text();
            if let Some(error) = read.unread_errors().pop() {
                return Err(error);
            }
            if medium == Some(Medium::Pdf) {
                read = Turn::scaling(truth.page.width / read.width).page(read);
            }
            adopt_words(&mut truth.page, read);
        }
        Ok(truth)
    }
}

/// Fails for a page that a detector could only find blank, and so would be scored or trained
/// wrongly on. A record that names no file and labels nothing is of a page that is blank.
pub(crate) fn require_words(truth: &Truth) -> Result<()> {
    let Truth { page, file, .. } = truth;
    let is_blank = page.source.file.is_none() && page.tables.is_empty();
    if page.words.is_empty() && file.is_none() && !is_blank {
        return Err(Error::new("has neither words nor an image")
            .at(format!("page {}", page.id))
            .hint("put its image beside its labels, or in images/"));
    }
    Ok(())
}

/// Gives each scanned word to the cell or block whose labelled ink it overlaps most.
fn adopt_words(page: &mut Page, scanned: Page) {
    let unit = scanned.text_height().unwrap_or(1.0);
    page.pixel_aspect = scanned.pixel_aspect;
    let labelled = std::mem::replace(&mut page.words, scanned.words);
    // The detector must flatten the page by what it has seen, as it will have to on real ones.
    page.mesh = scanned.mesh;
    page.rules = scanned.rules;
    page.rule_polygons = scanned.rule_polygons;
    page.fills = scanned.fills;
    let cells = page.tables.iter_mut().flat_map(|table| &mut table.cells);
    let mut owners: Vec<_> = cells.map(|cell| (cell.bounds, &mut cell.words)).collect();
    owners.extend(page.blocks.iter_mut().map(|block| (Some(block.bounds), &mut block.words)));
    let mut inks = Vec::new();
    for (owner, (bounds, words)) in owners.iter_mut().enumerate() {
        inks.extend(bounds.filter(|_| words.is_empty()).map(|bounds| (bounds, owner)));
        inks.extend(words.drain(..).map(|word| (labelled[word].bounds, owner)));
    }
    let index = Bands::new(inks.iter().map(|(ink, _)| ink.scaled(1.0 / unit)));
    for (number, word) in page.words.iter().map(|word| word.bounds.scaled(1.0 / unit)).enumerate() {
        if let Some((ink, _)) = index.nearest([word], |_, ink| Some(-ink.shared_area(&word))) {
            owners[inks[ink].1].1.push(number);
        }
    }
}
