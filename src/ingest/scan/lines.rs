//! Takes rules and dark fills out of a bitmap, so that text which touches or lies on them is free.

use super::bitmap::{Bitmap, area_of, runs};
use crate::page::{Rect, join_horizontal_rules};

/// The shortest straight run that is no part of a letter, horizontal and vertical, in letter heights.
const HORIZONTAL: f32 = 3.5;
const VERTICAL: f32 = 2.4;

/// Rules and fills. A bitmap that `is_turned` has jags in its hairlines.
pub(super) fn extract(bitmap: &mut Bitmap, letter: f32, is_turned: bool) -> (Vec<Rect>, Vec<Rect>) {
    let fills = dark_fills(bitmap, letter);
    for fill in &fills {
        bitmap.rows_of(*fill).flatten().for_each(|pixel| *pixel ^= 1);
    }
    let mut vertical = bitmap.transposed();
    if is_turned {
        // Thickened by a pixel, a jagged line is one run again.
        let width = vertical.width;
        (width..vertical.pixels.len())
            .for_each(|it| vertical.pixels[it - width] |= vertical.pixels[it]);
    }
    let horizontal = take_rules(bitmap, (HORIZONTAL * letter) as usize, letter);
    let found = take_rules(&mut vertical, (VERTICAL * letter) as usize, letter);
    let vertical = vertical.transposed();
    bitmap.pixels.iter_mut().zip(vertical.pixels).for_each(|(pixel, kept)| *pixel &= kept);
    (horizontal.into_iter().chain(found.iter().map(Rect::transposed)).collect(), fills)
}

/// Erases the long runs, with the ragged pixels beside them, and gives the thin ones as rules.
fn take_rules(bitmap: &mut Bitmap, shortest: usize, letter: f32) -> Vec<Rect> {
    let lines = bitmap.components(shortest);
    let mut long_runs = Vec::new();
    for (y, row) in bitmap.pixels.chunks_exact(bitmap.width).enumerate() {
        long_runs.extend(runs(row).filter(|run| run.len() >= shortest).map(|run| area_of(&run, y)));
    }
    for run in long_runs {
        bitmap.rows_of(run.grown((0.05 * letter).round().max(1.0))).for_each(|row| row.fill(0));
    }
    let thin =
        lines.into_iter().filter(|line| line.ink / line.area.width() < 0.6 * letter).map(|line| {
            let (middle, half) =
                (line.area.center_y(), (line.ink / line.area.width()).min(0.3 * letter) / 2.0);
            Rect { y0: middle - half, y1: middle + half, ..line.area }
        });
    join_horizontal_rules(thin.collect(), 0.25 * letter, 0.6 * letter)
}

fn is_dark(bitmap: &mut Bitmap, area: Rect, share: f32) -> bool {
    let ink: usize = bitmap.rows_of(area).flatten().map(|pixel| usize::from(*pixel)).sum();
    ink as f32 >= share * area.area()
}

/// A fill with light text on it shows as solid bands above and below the text, mostly ink between.
fn dark_fills(bitmap: &mut Bitmap, letter: f32) -> Vec<Rect> {
    let bands = bitmap.components((2.0 * HORIZONTAL * letter) as usize);
    let mut fills: Vec<Rect> = Vec::new();
    for (index, top) in bands.iter().map(|band| band.area).enumerate() {
        let closes = |bottom: &Rect| top.overlap_x(bottom) > 0.85 * top.width().max(bottom.width());
        let below = bands[index + 1..]
            .iter()
            .map(|band| band.area)
            .take_while(|band| band.y0 < top.y1 + 4.0 * letter)
            .find(closes)
            // However dark the two are, paper between them parts them.
            .filter(|bottom| is_dark(bitmap, Rect { y0: top.y1, y1: bottom.y0, ..top }, 0.5));
        let mut areas = below.map(|bottom| top.union(&bottom)).into_iter().chain([top]);
        let is_fill = |area: &Rect| area.height() > 1.2 * letter && is_dark(bitmap, *area, 0.65);
        let Some(area) = areas.find(is_fill) else { continue };
        match fills.iter_mut().find(|fill| fill.shared_area(&area) > 0.0) {
            Some(fill) => *fill = fill.union(&area),
            None => fills.push(area),
        }
    }
    fills
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paper_parts_a_dark_header_from_a_border_above_it_and_a_rule_under_it() {
        let is_ink = |pixel: usize| u8::from(matches!(pixel / 200, 0..8 | 20..70 | 90));
        let mut bitmap = Bitmap { width: 200, pixels: (0..200 * 100).map(is_ink).collect() };
        assert_eq!(dark_fills(&mut bitmap, 10.0), [Rect::new(0.0, 20.0, 200.0, 70.0)]);
    }
}
