//! A page as an OCR file gives it, and how its words are placed on the document's page.

use super::spaces::without_false_spaces;
use crate::error::{Error, Result};
use crate::ingest::raster::Header;
use crate::page::{Bands, Page, Rect, Turn, Word};

/// How far two shapes of one page may differ through rounding and cropping, as a share.
const SHAPE_TOLERANCE: f32 = 0.03;

/// One page of an OCR file, in the file's own unit.
#[derive(Debug, Default, PartialEq)]
pub(super) struct OcrPage {
    pub size: Option<[f32; 2]>,
    /// Units to the inch, unless they are pixels.
    pub per_inch: Option<f32>,
    /// The hull of ALTO's print space and margins, which is often all of the page.
    pub extent: Option<Rect>,
    pub words: Vec<Word>,
}

impl OcrPage {
    pub(super) fn add(&mut self, text: &str, word: Word) {
        if !text.trim().is_empty() {
            // Tesseract writes -1 where it has none.
            let text_confidence = word.text_confidence.filter(|it| (0.0..=1.0).contains(it));
            self.words.push(Word { text: Some(text.trim().to_owned()), text_confidence, ..word });
        }
    }

    pub(super) fn placed_on(&self, page: &Page, scale: f32) -> Vec<Word> {
        let turn = Turn::straightening(page).map(Turn::reversed);
        let place = |word: &Word| {
            let bounds = word.bounds.scaled(scale);
            let (mut turn, mut rotation) = (turn, word.rotation);
            if let Some(mesh) = &page.mesh {
                turn = Some(Turn::skewing(page, mesh.tilt_at(&bounds)));
                // Few files say which way a word reads. Those of a sheet read as it does.
                rotation = if rotation == 0 { mesh.rotation().degrees() } else { rotation };
            }
            let polygon = turn.map(|turn| turn.about_own_center(bounds));
            let size = word.size.map(|size| size * scale);
            Word { bounds, polygon, rotation, size, ..word.clone() }
        };
        let mut words = Vec::from_iter(without_false_spaces(self.words.clone()).iter().map(place));
        inherit_table_probabilities(&mut words, &page.words);
        words
    }

    /// The page's units to one of the file's. `image` is the header of a page that is an image.
    pub(super) fn scale_to(&self, page: &Page, image: Option<Header>) -> Result<f32> {
        let has_same_shape = |width: f32, height: f32| {
            (width / height * page.height / page.width - 1.0).abs() < SHAPE_TOLERANCE
        };
        if let Some([width, height]) = self.size
            && width > 0.0
        {
            if height <= 0.0 || has_same_shape(width, height) {
                return Ok(page.width / width);
            }
            let (across, down) = (page.width, page.height);
            let problem = format!("is {width} × {height}, and the document's is {across} × {down}");
            return Err(Error::new(problem)
                .hint("give the words of the same document, turned the same way"));
        }
        let dpi = match image {
            Some(header) => header.stated_dpi(),
            None => page.dpi.map(|dpi| dpi as f32),
        };
        let is_whole_page =
            |area: &Rect| area.x0 == 0.0 && area.y0 == 0.0 && has_same_shape(area.x1, area.y1);
        let scale = if image.is_some() && self.per_inch.is_none() {
            Some(1.0)
        } else if let Some(extent) = self.extent.filter(is_whole_page) {
            Some(page.width / extent.x1)
        } else {
            dpi.zip(self.per_inch).map(|(dpi, per_inch)| dpi / per_inch)
        };
        let on_page = page.bounds().grown(SHAPE_TOLERANCE * page.width);
        let keeps_words = |scale: &f32| {
            self.words.iter().all(|word| on_page.contains(&word.bounds.scaled(*scale)))
        };
        scale.filter(keeps_words).ok_or_else(|| {
            Error::new("has no size, and its words cannot be placed on the document's page")
                .hint("give the page its width and height, or the image its resolution")
        })
    }
}

/// Gives each of `words` what the pixel model has said of the ink that it covers most.
pub(super) fn inherit_table_probabilities(words: &mut [Word], inks: &[Word]) {
    let index = Bands::in_points(inks.iter().map(|ink| ink.bounds));
    for word in words {
        let ink = index.nearest([word.bounds], |_, ink| Some(-ink.shared_area(&word.bounds)));
        word.table_probability = ink.and_then(|(ink, _)| inks[ink].table_probability);
    }
}
