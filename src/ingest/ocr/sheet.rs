//! What Tesseract is shown: a page's phrases, dark on white, each on a line of its own. Shown the page
//! itself, it reads rules as letters, joins the numbers of neighbouring cells and passes over dark headers.

use disjoint::DisjointSet;
use image::GrayImage;
use image::imageops::replace;

use super::rules::erase_rules;
use crate::page::{Bands, Page, Rect, Word, median};

/// In text heights: the widest space in a phrase, and what is cut out with it across and down.
const WIDEST_SPACE: f32 = 1.0;
const PADDING: [f32; 2] = [0.3, 0.15];
/// In text heights: what is cut out before it, as far as no rule stands there. A minus is too small for
/// the segmenter to keep alone, and lies this far from a narrow digit.
const ROOM_FOR_SIGN: f32 = 0.8;
/// In text heights: what is erased around a rule. More would take the tail of a comma that stands on it.
const RULE_MARGIN: f32 = 0.03;
/// In pixels: the space around each phrase.
const MARGIN: u32 = 20;
/// It takes no image of over 32,767 pixels.
const MAX_SIDE: u32 = 30_000;

/// Of these `words` of the page. `unit` is the text height.
pub(super) fn phrases(words: &[Word], page: &Page, unit: f32) -> Vec<Rect> {
    let inks: Vec<Rect> = words.iter().map(|word| word.bounds.scaled(unit.recip())).collect();
    let index = Bands::new(inks.iter().copied());
    let mut sets = DisjointSet::with_len(inks.len());
    let rules = Bands::new(page.rules.iter().map(|rule| rule.scaled(unit.recip())));
    for (number, ink) in inks.iter().enumerate() {
        for (other, next) in index.touching(Rect { x1: ink.x1 + WIDEST_SPACE, ..*ink }) {
            let between =
                Rect::new(ink.center_x(), ink.center_y(), next.center_x(), ink.center_y());
            let is_ruled = rules.touching(between).any(|(_, rule)| rule.height() > rule.width());
            let shares_line = ink.overlap_y(&next) > 0.5 * ink.height().min(next.height());
            if shares_line && between.is_valid() && !is_ruled {
                sets.join(number, other);
            }
        }
    }
    let hull_of =
        |phrase: Vec<usize>| Rect::hull(phrase.iter().map(|&word| inks[word].scaled(unit)));
    sets.sets().into_iter().filter_map(hull_of).collect()
}

pub(super) struct Sheet {
    pub image: GrayImage,
    /// Each part of the page, with the row of pixels at which it begins.
    strips: Vec<(Rect, u32)>,
    /// Pixels across to a unit of the page.
    scale: f32,
}

impl Sheet {
    /// Of as many of `phrases` as fit, which it takes out. `grey` is that at a point of `page`, and a
    /// square as high as its text becomes `text_size` pixels wide and high.
    pub(super) fn new(
        phrases: &mut &[Rect],
        page: &Page,
        unit: f32,
        text_size: [f32; 2],
        grey: &impl Fn(f32, f32) -> Option<u8>,
    ) -> Self {
        let scales = text_size.map(|pixels| pixels / unit);
        let (mut strips, mut images, mut height) = (Vec::new(), Vec::new(), MARGIN);
        let [across, down] = PADDING.map(|padding| padding * unit);
        while height < MAX_SIDE / 2
            && let Some(Rect { x0, y0, x1, y1 }) = phrases.split_off_first()
        {
            let before = Rect::new(x0 - ROOM_FOR_SIGN * unit, *y0, *x0, *y1);
            let walls = page
                .rules
                .iter()
                .filter(|it| it.height() > it.width() && it.shared_area(&before) > 0.0);
            let left = walls.map(|wall| wall.x1).fold(before.x0, f32::max).min(x0 - across);
            let area = Rect::new(left, y0 - down, x1 + across, y1 + down);
            let mut image = strip(area, scales, page, unit, grey);
            erase_rules(&mut image, ((x0 - left) * scales[0]) as u32);
            strips.push((area, height));
            height += image.height() + MARGIN;
            images.push(image);
        }
        let width = images.iter().map(GrayImage::width).max().unwrap_or(0);
        let mut image = GrayImage::from_pixel(width + 2 * MARGIN, height, [u8::MAX].into());
        for (strip, &(_, top)) in images.iter().zip(&strips) {
            replace(&mut image, strip, MARGIN.into(), top.into());
        }
        Self { image, strips, scale: scales[0] }
    }

    /// The number of the phrase in which a word was read on the sheet, and that word on the page.
    pub(super) fn on_page(&self, word: Word) -> (usize, Word) {
        let after = self.strips.partition_point(|(_, top)| *top as f32 <= word.bounds.center_y());
        let strip = after.saturating_sub(1);
        let area = self.strips[strip].0;
        let [x0, x1] = [word.bounds.x0, word.bounds.x1]
            .map(|x| (area.x0 + (x - MARGIN as f32) / self.scale).clamp(area.x0, area.x1));
        (strip, Word { bounds: Rect { x0, x1, ..area }, ..word })
    }
}

/// The pixels of `area`, without the page's rules.
fn strip(
    area: Rect,
    scales: [f32; 2],
    page: &Page,
    unit: f32,
    grey: &impl Fn(f32, f32) -> Option<u8>,
) -> GrayImage {
    let [width, height] = [area.width() * scales[0], area.height() * scales[1]]
        .map(|side| (side as u32).min(MAX_SIDE / 2));
    let rules = page.rules.iter().map(|rule| rule.grown(RULE_MARGIN * unit));
    let rules: Vec<Rect> = rules.filter(|rule| rule.shared_area(&area) > 0.0).collect();
    let points = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    let seen = points.filter_map(|(x, y)| {
        let across = area.x0 + (x as f32 + 0.5) / scales[0];
        let down = area.y0 + (y as f32 + 0.5) / scales[1];
        let is_ruled =
            rules.iter().any(|rule| rule.contains(&Rect::new(across, down, across, down)));
        Some((x, y, f32::from(grey(across, down).filter(|_| !is_ruled)?)))
    });
    let mut image = GrayImage::from_pixel(width, height, [u8::MAX].into());
    for (x, y, level) in dark_on_white(seen.collect()) {
        image.put_pixel(x, y, [level].into());
    }
    image
}

/// Most of a padded phrase is its ground, so its ink lies on the side of that where the mean does.
fn dark_on_white(pixels: Vec<(u32, u32, f32)>) -> impl Iterator<Item = (u32, u32, u8)> {
    let levels = || pixels.iter().map(|pixel| pixel.2);
    let ground = median(levels()).unwrap_or(0.0);
    let ink = if levels().sum::<f32>() > ground * pixels.len() as f32 { 255.0 } else { 0.0 };
    let stretch = move |level: f32| (255.0 * (level - ink) / (ground - ink)) as u8;
    pixels.into_iter().map(move |(x, y, level)| (x, y, stretch(level)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_parts_phrases_and_light_text_turns_dark() {
        let mut page = Page::new("", 99.0, 20.0, None);
        page.words =
            [0.0, 25.0, 50.0].map(|x| Word::new(None, Rect::new(x, 5.0, x + 20.0, 15.0))).into();
        page.rules.push(Rect::new(47.0, 0.0, 48.0, 20.0));
        assert_eq!(
            phrases(&page.words, &page, 10.0),
            [Rect::new(0.0, 5.0, 45.0, 15.0), Rect::new(50.0, 5.0, 70.0, 15.0)]
        );
        let levels = dark_on_white([40.0, 40.0, 255.0].map(|level| (0, 0, level)).into());
        assert_eq!(levels.map(|pixel| pixel.2).collect::<Vec<_>>(), [255, 255, 0]);
    }
}
