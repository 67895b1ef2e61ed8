//! The colours of a sheet's paper and inks, where they are not those that it was typeset in.

use image::GrayImage;
use image::imageops::{crop_imm, replace};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::chance::{between, direction, hue};
use super::field::Field;
use super::filters::{blend, fade_to, in_256ths};
use super::planes::{Channel, Color, Step, luma};
use super::print::touched;
use super::vectors::along_and_across;
use crate::page::{Page, Rect, parse_hex_color};

/// Brown, red, green and blue, as printers of forms use them.
const FORM_INKS: [Color; 4] =
    [[0.6, 0.32, 0.15], [0.8, 0.15, 0.2], [0.1, 0.5, 0.3], [0.15, 0.35, 0.7]];
/// In points. The widest till rolls have 112 mm, and the narrowest sheets 148.
const WIDEST_ROLL: f32 = 330.0;
const THERMAL_PAPER: Color = [0.98, 0.96, 0.9];
/// A fill below this level has light text, and is lightened at its top. Others are darkened at the bottom.
const DARK_FILL: u8 = 140;

pub(super) fn paper_color(saturation: f32, rng: &mut ChaCha8Rng) -> Step {
    let color = hue(saturation, rng);
    Box::new(move |plane, channel| fade_to(plane, 0, 1.0 - channel.share(color)))
}

/// The pixels of `area` in a plane, as x, y, width and height.
fn pixels_of(area: &Rect, plane: &GrayImage, channel: Channel) -> [u32; 4] {
    let area = area.scaled(1.0 / channel.shrink as f32);
    let (xs, ys) =
        (touched(area.x0, area.x1, plane.width()), touched(area.y0, area.y1, plane.height()));
    [xs.start, ys.start, xs.len() as u32, ys.len() as u32]
}

/// As on a form that was printed beforehand, and filled in later in black.
pub(super) fn form_ink(page: &Page, paleness: f32, rng: &mut ChaCha8Rng) -> Step {
    let ink = FORM_INKS[rng.random_range(0..FORM_INKS.len())].map(|it| it + paleness * (1.0 - it));
    let mut entries = Vec::new();
    for table in &page.tables {
        let body = table.cells.iter().filter(|cell| cell.row >= table.header_count());
        entries.extend(body.flat_map(|cell| &cell.words).map(|&word| page.words[word].bounds));
    }
    // An entry on a fill would keep a patch of the fill's old colour.
    entries.retain(|word| !page.fills.iter().any(|fill| fill.bounds.contains_center_of(word)));
    Box::new(move |plane, channel| {
        // So would one on dark paper, which no printer of forms uses.
        if plane[(0, 0)][0] < DARK_FILL {
            return;
        }
        let copy = |word: &Rect| {
            let [x, y, width, height] = pixels_of(word, plane, channel);
            (crop_imm(plane, x, y, width, height).to_image(), x, y)
        };
        let entries = Vec::from_iter(entries.iter().map(copy));
        fade_to(plane, u8::MAX, channel.share(ink));
        entries.iter().for_each(|(word, x, y)| replace(plane, word, (*x).into(), (*y).into()));
    })
}

/// Print that has faded in patches, with pale streaks where dots of the print head have died.
/// `None` for a page that is too wide for a till roll.
pub(super) fn thermal(page: &Page, fade: f32, point: f32, rng: &mut ChaCha8Rng) -> Option<Step> {
    if page.width > WIDEST_ROLL * point {
        return None;
    }
    let (way, length) = (direction(rng), between(25.0, 70.0, rng) * point);
    let kept = Field::new([page.width as usize, page.height as usize], |place| {
        let [along, across] = along_and_across(place, [0.0, 0.0], way);
        1.0 - fade * (0.6 + 0.4 * (along / length).sin() * (across / length / 2.0).cos())
    });
    let streaks = Vec::from_iter((0..rng.random_range(0..6)).map(|_| {
        let x = between(0.0, page.width, rng);
        (Rect::new(x, 0.0, x + 0.35 * point, page.height), in_256ths(between(0.4, 0.9, rng)))
    }));
    Some(Box::new(move |plane, channel| {
        kept.bleach(plane, channel);
        for (streak, weight) in &streaks {
            mix_rows(plane, channel, streak, u8::MAX, |_| *weight);
        }
        fade_to(plane, 0, 1.0 - channel.share(THERMAL_PAPER));
    }))
}

/// Fills that are lighter at their top, as the headers of grids on screens often are.
pub(super) fn gradient(page: &Page, depth: f32) -> Step {
    let is_dark = |color: Option<&str>| {
        color.and_then(parse_hex_color).is_some_and(|it| luma(it) < DARK_FILL)
    };
    let fills =
        Vec::from_iter(page.fills.iter().map(|it| (it.bounds, is_dark(it.color.as_deref()))));
    Box::new(move |plane, channel| {
        for (area, is_dark) in &fills {
            if *is_dark {
                mix_rows(plane, channel, area, u8::MAX, |down| in_256ths(depth * (1.0 - down)));
            } else {
                mix_rows(plane, channel, area, 0, |down| in_256ths(depth * down / 2.0));
            }
        }
    })
}

/// Moves `area` towards `target`. `weight` gets the share of the way down it.
fn mix_rows(
    plane: &mut GrayImage,
    channel: Channel,
    area: &Rect,
    target: u8,
    weight: impl Fn(f32) -> u16,
) {
    let [x, y, width, height] = pixels_of(area, plane, channel).map(|it| it as usize);
    let stride = plane.width() as usize;
    for (down, row) in plane.chunks_mut(stride).skip(y).take(height).enumerate() {
        let weight = weight(down as f32 / height as f32);
        row[x..x + width].iter_mut().for_each(|pixel| *pixel = blend(*pixel, target, weight));
    }
}
