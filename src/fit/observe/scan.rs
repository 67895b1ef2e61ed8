//! How a scan is degraded, in the terms of `--degrade`.

use image::GrayImage;

use crate::fit::observation::Observation;
use crate::page::{Page, Rect, Turn, quantile};
use crate::synth::distribution::fields::Key;
use crate::synth::distribution::{Chance, Distribution};

// These are no fields of a page type. The options of the whole profile follow from them.
pub(crate) const BILEVEL: Key<Chance> = Key::new("scan.bilevel");
pub(crate) const DPI: Key<Distribution> = Key::new("scan.dpi");
pub(crate) const SKEW: Key<Distribution> = Key::new("scan.skew");
pub(crate) const SPECKS: Key<Distribution> = Key::new("scan.specks");
pub(crate) const NOISE: Key<Distribution> = Key::new("scan.noise");
pub(crate) const EXPOSURE: Key<Distribution> = Key::new("scan.exposure");
pub(crate) const BLUR: Key<Distribution> = Key::new("scan.blur");
pub(crate) const JPEG_QUALITY: Key<Distribution> = Key::new("scan.jpeg_quality");

/// A pixel this many grey levels below the paper is not paper.
const INK: u8 = 40;
/// An image with a smaller share of greys is bilevel.
const GREYS: f32 = 1e-4;
/// In points: a dot with no other ink this near is dirt, and no full stop.
const ISOLATED: f32 = 3.0;
/// In pixels: the blur that sampling alone gives a sharp edge.
const OWN_BLUR: f32 = 0.42;
/// `--degrade` adds noise to white paper, which cuts off its bright half and leaves this share.
const SHOWN_NOISE: f32 = 0.7;
/// The sum of the JPEG standard's table for brightness, which encoders scale by the quality.
const STANDARD_TABLE: f32 = 3688.0;

/// `start` is that of the image's file, if it has one of its own.
pub(super) fn observe(page: &Page, image: &GrayImage, start: &[u8], seen: &mut Observation) {
    let mut counts = [0usize; 256];
    for &grey in image.iter() {
        counts[usize::from(grey)] += 1;
    }
    let level = |rank: usize| {
        let mut sums = counts.iter().scan(0, |sum, count| {
            *sum += count;
            Some(*sum)
        });
        sums.position(|sum| sum > rank).unwrap_or(255) as u8
    };
    let paper = level(image.len() / 2);
    let inked: usize = counts[..usize::from(paper.saturating_sub(INK))].iter().sum();
    if inked == 0 {
        return;
    }
    let dpi = page.dpi.unwrap_or(72) as f32 * image.width() as f32 / page.width;
    let is_bilevel = (counts[1..255].iter().sum::<usize>() as f32) < GREYS * image.len() as f32;
    seen.add(DPI, super::layout::paper_of(page).map(|_| dpi));
    seen.add(BILEVEL, is_bilevel);
    let turn = Turn::straightening(page);
    seen.add(SKEW, turn.map_or(0.0, |turn| turn.angle().to_degrees().abs()));
    seen.add(SPECKS, specks(page, image, paper / 2, dpi));
    if is_bilevel {
        return;
    }
    let pairs = || image.as_raw().windows(2).map(|pair| (pair[0], pair[1]));
    let on_paper = pairs().step_by(7).filter(|(a, b)| *a.min(b) > paper.saturating_sub(INK));
    // The difference of two normal values is under this many deviations nine times in ten.
    let noise = quantile(on_paper.map(|(a, b)| f32::from(a.abs_diff(b))), 0.9).map(|it| it / 2.33);
    let exposure = f32::from(paper) / 255.0;
    seen.add(NOISE, noise.map(|it| it / (SHOWN_NOISE * exposure)));
    seen.add(EXPOSURE, exposure);
    // A blurred step is as steep as the peak of the Gaussian, 1 / (σ √2π).
    let steps = pairs().map(|(a, b)| a.abs_diff(b)).filter(|step| *step > INK / 2).map(f32::from);
    let contrast = f32::from(paper - level(inked / 100));
    let sigma = quantile(steps, 0.98).map(|step| contrast / (step * std::f32::consts::TAU.sqrt()));
    let added = sigma.map(|sigma| (sigma * sigma - OWN_BLUR * OWN_BLUR).max(0.0).sqrt());
    seen.add(BLUR, added.map(|pixels| pixels * 72.0 / dpi));
    seen.add(JPEG_QUALITY, jpeg_quality(start));
}

/// To the square inch. Leaders and decimal points are dots too, so tables and rules are passed over.
fn specks(page: &Page, image: &GrayImage, dark: u8, dpi: f32) -> f32 {
    let reach = (ISOLATED * dpi / 72.0).ceil() as u32;
    let is_dark = |x: u32, y: u32| image.get_pixel(x, y)[0] < dark;
    let scale = page.width / image.width() as f32;
    let is_speck = |&(x, y): &(u32, u32)| {
        let before = [(x - 1, y), (x - 1, y - 1), (x, y - 1), (x + 1, y - 1)];
        let is_clear = |step: u32| {
            let (left, top, side) = (x - reach, y - reach, 2 * reach);
            let ring = [(step, 0), (step, side), (0, step), (side, step)];
            ring.into_iter().all(|(across, down)| !is_dark(left + across, top + down))
        };
        let place = Rect::new(x as f32, y as f32, x as f32, y as f32).scaled(scale);
        let tables = page.tables.iter().map(|table| &table.bounds);
        let blocks = page.blocks.iter().map(|block| &block.bounds);
        let mut marks = tables.chain(&page.rules).chain(blocks);
        is_dark(x, y)
            && before.into_iter().all(|(x, y)| !is_dark(x, y))
            && (0..=2 * reach).all(is_clear)
            && !marks.any(|mark| mark.grown(1.0).contains(&place))
    };
    let inner = |side: u32| reach..side.saturating_sub(reach);
    let pixels = inner(image.height()).flat_map(|y| inner(image.width()).map(move |x| (x, y)));
    pixels.filter(is_speck).count() as f32 * dpi * dpi / image.len() as f32
}

/// From its first quantisation table, as libjpeg scales that.
fn jpeg_quality(start: &[u8]) -> Option<f32> {
    let is_table = |bytes: &&[u8]| bytes[..2] == [0xff, 0xdb] && bytes[4] == 0;
    let table = start.strip_prefix(&[0xff, 0xd8])?.windows(69).find(is_table)?;
    let scale = 100.0 * table[5..].iter().map(|&it| f32::from(it)).sum::<f32>() / STANDARD_TABLE;
    Some(if scale <= 100.0 { 100.0 - scale / 2.0 } else { 5000.0 / scale }.clamp(1.0, 100.0))
}
