//! Rules that are too light for the threshold, as the grey hairlines of a screenshot are.

use image::GrayImage;

use super::bitmap::{Bitmap, runs};

/// A rule is this many levels darker than what lies this many pixels away on both of its sides.
const CONTRAST: u8 = 12;
const AWAY: usize = 2;
/// Its least length, in pixels and as a share of the image's longer side. No stroke of a letter is so long.
const SHORTEST: usize = 40;
const SHORTEST_SHARE: f32 = 1.0 / 30.0;

/// Inks them in `bitmap`, which is of `image`.
pub(super) fn add_rules(image: &GrayImage, bitmap: &mut Bitmap) {
    let (width, height, grey) = (bitmap.width, bitmap.height(), image.as_raw());
    let shortest = SHORTEST.max((SHORTEST_SHARE * width.max(height) as f32) as usize);
    // `step` is from a pixel to its neighbour across the rule.
    let ridges = |step: usize| {
        let (mut pixels, margin) = (vec![0; grey.len()], (AWAY * step).min(grey.len() / 2));
        let sides = grey.iter().zip(&grey[2 * margin..]);
        for ((pixel, own), (before, after)) in
            pixels[margin..].iter_mut().zip(&grey[margin..]).zip(sides)
        {
            *pixel = u8::from(before.min(after).saturating_sub(*own) > CONTRAST);
        }
        Bitmap { width, pixels }
    };
    for (y, row) in ridges(width).pixels.chunks_exact(width).enumerate() {
        long_runs(row, shortest).for_each(|x| bitmap.pixels[y * width + x] = 1);
    }
    for (x, column) in ridges(1).transposed().pixels.chunks_exact(height).enumerate() {
        long_runs(column, shortest).for_each(|y| bitmap.pixels[y * width + x] = 1);
    }
}

/// The pixels of those that are long enough. A run goes on where another rule crosses it.
fn long_runs(row: &[u8], shortest: usize) -> impl Iterator<Item = usize> {
    let mut joined: Vec<std::ops::Range<usize>> = Vec::new();
    for run in runs(row).filter(|run| run.len() >= SHORTEST / 4) {
        match joined.last_mut().filter(|last| run.start - last.end <= AWAY + 1) {
            Some(last) => last.end = run.end,
            None => joined.push(run),
        }
    }
    joined.into_iter().filter(move |run| run.len() >= shortest).flatten()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_light_line_is_inked_and_a_short_one_or_an_edge_is_not() {
        let level = |x, y| match (x, y) {
            (_, 10) | (..20, 20) | (_, 30..) => 225,
            _ => 255,
        };
        let mut bitmap = Bitmap { width: 60, pixels: vec![0; 60 * 40] };
        add_rules(&GrayImage::from_fn(60, 40, |x, y| [level(x, y)].into()), &mut bitmap);
        let inked: Vec<usize> =
            (0..bitmap.pixels.len()).filter(|&it| bitmap.pixels[it] == 1).collect();
        assert_eq!(inked, Vec::from_iter(600..660));
    }
}
