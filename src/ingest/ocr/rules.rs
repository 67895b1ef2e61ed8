//! Lines that run through what is cut out for OCR, which would be read as `1`, `|` or `_`.

use image::GrayImage;

/// A pixel under this level is ink. It is light, since a hairline that has been enlarged is grey.
const INK: u8 = 200;
/// A rule has ink along this share of a strip. No letter has: it leaves the strip's padding free.
const RULED_SHARE: f32 = 0.95;
/// In pixels: the blurred edge of a rule, which goes with it.
const FRINGE: u32 = 2;
/// A pixel there that is darker than this is of a letter which touches the rule, and stays.
const DARK: u8 = 90;

/// Whitens the rows and columns of `strip` that are inked from end to end. It finds the rules that
/// the page's record lacks, such as those along the edge of a crop. Its phrase begins at column `text_start`.
pub(super) fn erase_rules(strip: &mut GrayImage, text_start: u32) {
    let (width, height) = strip.dimensions();
    let is_ruled = |length: u32, level: &dyn Fn(u32) -> u8| {
        (0..length).filter(|&at| level(at) < INK).count() as f32 >= RULED_SHARE * length as f32
    };
    let rows = Vec::from_iter((0..height).filter(|&y| is_ruled(width, &|x| strip[(x, y)][0])));
    let columns = Vec::from_iter((0..width).filter(|&x| is_ruled(height, &|y| strip[(x, y)][0])));
    let near = |lines: &[u32], at: u32| lines.iter().any(|line| line.abs_diff(at) <= FRINGE);
    // What lies before a rule at the start is the end of another cell.
    let start = columns.iter().copied().filter(|&x| x < text_start).max().unwrap_or(0);
    for (x, y, pixel) in strip.enumerate_pixels_mut() {
        let is_fringe = pixel[0] >= DARK && (near(&rows, y) || near(&columns, x));
        if x < start || rows.contains(&y) || columns.contains(&x) || is_fringe {
            pixel[0] = u8::MAX;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_goes_and_the_digit_one_beside_it_stays() {
        let is_one = |x, y| (10..13).contains(&x) && (4..32).contains(&y);
        let level = |x, y| if is_one(x, y) { 0 } else { 255 };
        let ruled = |x, y| if x == 5 || y == 35 || (x, y) == (1, 20) { 150 } else { level(x, y) };
        let mut strip = GrayImage::from_fn(30, 36, |x, y| [ruled(x, y)].into());
        erase_rules(&mut strip, 10);
        assert!(strip == GrayImage::from_fn(30, 36, |x, y| [level(x, y)].into()));
    }
}
