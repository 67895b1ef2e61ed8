//! What finds the words, rules and fills of an image.

use image::DynamicImage;

use super::overprint::without_overprint;
use super::scan;
use crate::page::Page;
use crate::pixels::PixelModel;

/// In text heights: the side of a stamp's ring or frame that passes for a rule is shorter.
const LONGEST_OF_STAMP: f32 = 12.0;

#[derive(Clone)]
pub(crate) enum Segmenter {
    Pixels(PixelModel),
    /// The first steps of Shin and Guerette's method, for those who study it.
    Shin,
}

impl Default for Segmenter {
    fn default() -> Self {
        Self::Pixels(PixelModel::default())
    }
}

impl Segmenter {
    /// The page in the image's coordinates. Its words have no text.
    pub(super) fn segment(&self, image: DynamicImage, dpi: Option<u32>) -> Page {
        let page = match self {
            Self::Pixels(model) => {
                let page = model.read(image.to_luma8());
                match without_overprint(&page, &image) {
                    Some(cleaned) => with_rules_of(&page, model.read(cleaned)),
                    None => page,
                }
            }
            Self::Shin => scan::segment(&image.into_luma8()),
        };
        Page { dpi, ..page }
    }
}

/// `cleaned` with the long rules of `stamped` that it has lost, since they had the stamp's colour.
fn with_rules_of(stamped: &Page, mut cleaned: Page) -> Page {
    let unit = cleaned.text_height().unwrap_or(1.0);
    let has_polygons = cleaned.words.iter().any(|word| word.polygon.is_some());
    for (index, rule) in stamped.rules.iter().enumerate() {
        let is_long = rule.width().max(rule.height()) > LONGEST_OF_STAMP * unit;
        if is_long && !cleaned.rules.iter().any(|other| other.grown(unit).contains(rule)) {
            let polygon = stamped.rule_polygons.get(index).copied().unwrap_or(rule.corners());
            cleaned.rules.push(*rule);
            cleaned.rule_polygons.extend(has_polygons.then_some(polygon));
        }
    }
    cleaned
}
