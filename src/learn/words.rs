//! Giving a truth page the words that a detector will read.

use crate::error::{Error, Result};
use crate::formats::Truth;
use crate::ingest::{Medium, segment_page};
use crate::page::{Bands, Page, text_height};

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub(crate) enum WordSource {
    /// The labels, or the image if they have no words
    #[default]
    Labels,
    /// The image, through the segmenter that `detect` uses on scans
    Images,
}

impl WordSource {
    pub(crate) fn apply(self, mut truth: Truth) -> Result<Truth> {
        if self == Self::Labels && !truth.page.words.is_empty() {
            return Ok(truth);
        }
        match truth.file.as_ref().filter(|file| Medium::of(file) == Ok(Medium::Image)) {
            Some(file) => {
                let scanned = segment_page(file, truth.page.source.page)?;
                if (scanned.width - truth.page.width).abs() > 2.0 {
                    return Err(Error::new(format!(
                        "is {} pixels wide, and its labels say {}",
                        scanned.width, truth.page.width
                    ))
                    .in_file(file)
                    .mend("use the image that was labelled"));
                }
                adopt_words(&mut truth.page, scanned);
                Ok(truth)
            }
            None if self == Self::Images => Err(Error::new("has no image to take words from")
                .at(format!("page {}", truth.page.id))
                .mend("put the image where its record's `source.file` says")),
            None => Ok(truth),
        }
    }
}

/// Gives each scanned word to the cell or block whose labelled ink it overlaps most.
fn adopt_words(page: &mut Page, scanned: Page) {
    let unit = text_height(scanned.words.iter().map(|word| word.bounds)).unwrap_or(1.0);
    let labelled = std::mem::replace(&mut page.words, scanned.words);
    (page.rules, page.rule_polygons, page.fills) =
        (scanned.rules, scanned.rule_polygons, scanned.fills);
    let cells = page
        .tables
        .iter_mut()
        .flat_map(|table| &mut table.cells)
        .map(|cell| (cell.bounds, &mut cell.words));
    let mut owners: Vec<_> = cells
        .chain(page.blocks.iter_mut().map(|block| (Some(block.bounds), &mut block.words)))
        .collect();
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
