//! The words of a straight scan, as Shin and Guerette find them (§3.2): a threshold, and boxes that grow
//! around the ink.

mod bitmap;
mod threshold;
mod words;

use image::GrayImage;

use crate::page::{Block, BlockKind, Page, Rect, Word};
use bitmap::Component;

pub(super) fn segment(image: &GrayImage) -> Page {
    let mut page = Page::new("", image.width() as f32, image.height() as f32, None);
    let components = threshold::binarize(image).components();
    let Some(letter) = letter_height(&components) else { return page };
    let found = words::grow(&components, letter);
    let figure = |area| Block::new(BlockKind::Figure, area, Vec::new());
    page.words = found.words.into_iter().map(|word| Word::new(None, word)).collect();
    page.rules = found.rules;
    page.blocks = found.pictures.into_iter().map(figure).collect();
    page
}

/// The height of a letter with an ascender. Each component counts by its height, so that specks don't.
fn letter_height(components: &[Component]) -> Option<f32> {
    let letterlike = |area: &Rect| {
        let (width, height) = (area.width(), area.height());
        (4.0..150.0).contains(&height) && width < 8.0 * height && height < 8.0 * width
    };
    let letters = components.iter().map(|component| component.area).filter(letterlike);
    let mut heights: Vec<f32> = letters.map(|area| area.height()).collect();
    heights.sort_by(f32::total_cmp);
    let mut left = 0.72 * heights.iter().sum::<f32>();
    heights.into_iter().find(|height| {
        left -= height;
        left <= 0.0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_and_a_rule_are_found_under_uneven_light_and_a_speck_is_not() {
        // Twelve lines of five words of four letters.
        let is_letter =
            |x: u32, y: u32| x < 600 && y < 480 && x % 120 < 64 && x % 120 % 16 < 13 && y % 40 < 20;
        let pixel = |x: u32, y: u32| {
            let is_ink = is_letter(x.wrapping_sub(100), y.wrapping_sub(100))
                || (100..700).contains(&x) && (600..603).contains(&y)
                || (x, y) == (50, 50);
            image::Luma([if is_ink { 30 } else { (250 - x / 10) as u8 }])
        };
        let page = segment(&GrayImage::from_fn(800, 800, pixel));
        assert_eq!(page.words.len(), 60);
        assert_eq!(page.rules, [Rect::new(100.0, 600.0, 700.0, 603.0)]);
        assert!(page.words.iter().any(|word| word.bounds == Rect::new(100.0, 100.0, 161.0, 120.0)));
    }
}
