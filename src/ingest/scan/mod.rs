//! A page image → words without text, rules, fills and pictures.

mod bitmap;
mod faint;
mod lines;
mod skew;
mod threshold;
mod words;

use image::GrayImage;

use crate::page::{Block, BlockKind, Fill, Page, Rect, Turn, Word};
use bitmap::{Bitmap, Component};

/// Skew below this many radians moves nothing by more than a few pixels.
const MIN_SKEW: f32 = 0.0015;

/// The page in the image's coordinates, with polygons if it is skewed.
pub(super) fn segment(image: &GrayImage, dpi: Option<u32>) -> Page {
    let mut bitmap = threshold::binarize(image);
    let components = bitmap.components(1);
    faint::add_rules(image, &mut bitmap);
    let (mut page, angle) = if skew::is_sideways(&components) {
        let bitmap = bitmap.transposed();
        let (page, angle) = segment_level(&bitmap.components(1), bitmap);
        (transposed(page), angle.map(|angle| -angle))
    } else {
        segment_level(&components, bitmap)
    };
    page.dpi = dpi;
    match angle {
        Some(angle) => Turn::skewing(&page, angle).page(page),
        None => page,
    }
}

fn transposed(mut page: Page) -> Page {
    page.move_boxes(&|area, _| *area = area.transposed());
    Page { width: page.height, height: page.width, ..page }
}

/// The straightened page of a bitmap whose lines run across it, and its skew.
fn segment_level(components: &[Component], mut bitmap: Bitmap) -> (Page, Option<f32>) {
    let mut page = Page::new("", bitmap.width as f32, bitmap.height() as f32, None);
    let Some(letter) = letter_height(components) else { return (page, None) };
    let angle =
        Some(skew::estimate(components, letter, page.width)).filter(|angle| angle.abs() > MIN_SKEW);
    if let Some(angle) = angle {
        bitmap = bitmap.turned(-angle);
    }
    let (rules, fills) = lines::extract(&mut bitmap, letter, angle.is_some());
    let mut found = words::grow(&bitmap.components(1), letter);
    let inner = page.bounds().grown(-0.3 * letter);
    // A scanner's black border has a ragged edge, whose crumbs look like words.
    let borders: Vec<Rect> =
        fills.iter().filter(|fill| !inner.contains(fill)).map(|fill| fill.grown(letter)).collect();
    found.words.retain(|word| !borders.iter().any(|border| border.contains_center_of(word)));
    let kept = |areas: Vec<Rect>| areas.into_iter().filter(|area| inner.contains(area));
    page.words = found.words.into_iter().map(|word| Word::new(None, word)).collect();
    page.rules = kept(rules).chain(kept(found.rules)).collect();
    page.fills = kept(fills).map(|area| Fill::new(area, [40; 3])).collect();
    page.blocks =
        kept(found.pictures).map(|area| Block::new(BlockKind::Figure, area, Vec::new())).collect();
    (page, angle)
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

    /// Twelve lines of five words of four letters over a rule, with a speck, turned by `angle`.
    fn scan(angle: f32) -> Page {
        let ink = |x: f32, y: f32| {
            let (column, row) = (x - 100.0, y - 100.0);
            let letter = (0.0..600.0).contains(&column)
                && (0.0..480.0).contains(&row)
                && column % 120.0 < 64.0
                && column % 120.0 % 16.0 < 13.0
                && row % 40.0 < 20.0;
            letter
                || (100.0..700.0).contains(&x) && (600.0..603.0).contains(&y)
                || (50.0..51.5).contains(&x) && (50.0..51.5).contains(&y)
        };
        let (sine, cosine) = (-angle).sin_cos();
        let pixel = |x: u32, y: u32| {
            let (dx, dy) = (x as f32 - 400.0, y as f32 - 400.0);
            let paper = 250.0 - 0.1 * x as f32;
            let is_ink = ink(400.0 + dx * cosine - dy * sine, 400.0 + dx * sine + dy * cosine);
            image::Luma([if is_ink { 30 } else { paper as u8 }])
        };
        segment(&GrayImage::from_fn(800, 800, pixel), Some(200))
    }

    #[test]
    fn words_and_rules_are_found_under_uneven_light() {
        let page = scan(0.0);
        assert_eq!(page.words.len(), 60);
        assert_eq!(page.rules, [Rect::new(100.0, 600.0, 700.0, 603.0)]);
        assert!(page.words.iter().any(|word| word.bounds == Rect::new(100.0, 100.0, 161.0, 120.0)));
    }

    #[test]
    fn a_sideways_page_gives_the_same_words() {
        let page = scan(0.03 - std::f32::consts::FRAC_PI_2).straightened();
        assert_eq!((page.words.len(), page.rules.len()), (60, 1));
        assert!(page.words.iter().all(|word| word.bounds.height() > 2.5 * word.bounds.width()));
    }

    #[test]
    fn a_skewed_page_keeps_the_images_coordinates_and_can_be_straightened() {
        let page = scan(0.04);
        assert_eq!((page.words.len(), page.rules.len()), (60, 1));
        assert!(page.rules[0].height() > 22.0);
        assert!(page.straightened().rules[0].height() < 7.0);
    }
}
