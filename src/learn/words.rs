//! Giving a truth page the words that a detector will read.

use crate::error::{Error, Result};
use crate::formats::Truth;

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub(crate) enum WordSource {
    /// The labels, or the image if they have no words
    #[default]
    Labels,
    /// The image, through the segmenter that `detect` uses on scans
    Images,
}

impl WordSource {
    pub(crate) fn apply(self, truth: Truth) -> Result<Truth> {
        let is_image = |file: &std::path::PathBuf| {
            crate::ingest::Medium::of(file) == Ok(crate::ingest::Medium::Image)
        };
        let is_wanted = self == Self::Images
            || truth.page.words.is_empty() && truth.file.as_ref().is_some_and(is_image);
        match &truth.file {
            Some(file) if is_wanted => {
                Err(Error::new("this build cannot find words in an image").in_file(file))
            }
            None if self == Self::Images => Err(Error::new("has no image to take words from")
                .at(format!("page {}", truth.page.id))
                .mend("put the image where its record's `source.file` says")),
            _ => Ok(truth),
        }
    }
}
