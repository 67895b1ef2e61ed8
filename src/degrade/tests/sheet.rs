//! The page that the tests degrade.

use image::{GrayImage, Luma};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::degrade::{Effects, apply};
use crate::files::Fingerprint;
use crate::page::{Cell, Page, Rect, Table};

/// A table of solid words that reaches almost to the page's edges.
pub(super) fn sheet() -> (GrayImage, Page) {
    let mut page = Page::new("p", 300.0, 200.0, Some(150));
    let mut image = GrayImage::from_pixel(300, 200, Luma([255]));
    let mut cells = Vec::new();
    for (row, column) in (0..4).flat_map(|row| (0..4).map(move |column| (row, column))) {
        let corner = [8.0 + 84.0 * column as f32, 8.0 + 58.0 * row as f32];
        let words = vec![page.write("x", corner, [30.0, 10.0])];
        cells.push(Cell::empty(row, column).with_words(words, &page));
    }
    page.rules.push(Rect::new(4.0, 40.0, 296.0, 42.0));
    page.tables.push(Table::from_cells(Rect::new(4.0, 4.0, 296.0, 196.0), cells).unwrap());
    for ink in page.words.iter().map(|word| &word.bounds).chain(&page.rules) {
        paint(&mut image, ink, 0);
    }
    (image, page)
}

pub(super) fn paint(image: &mut GrayImage, area: &Rect, level: u8) {
    for y in area.y0 as u32..area.y1 as u32 {
        (area.x0 as u32..area.x1 as u32).for_each(|x| image[(x, y)] = Luma([level]));
    }
}

pub(super) fn degraded(effects: &Effects, seed: u64) -> (GrayImage, Page) {
    let (image, mut page) = sheet();
    (applied(image, &mut page, effects, seed), page)
}

pub(super) fn applied(
    image: GrayImage,
    page: &mut Page,
    effects: &Effects,
    seed: u64,
) -> GrayImage {
    apply(image.into(), page, effects, &mut ChaCha8Rng::seed_from_u64(seed)).into_luma8()
}

/// Vector code is chosen at run time, so each machine that runs this checks its own choice.
pub(super) fn assert_reference(name: &str, presets: &[Effects]) {
    let mut fingerprint = Fingerprint::default();
    for effects in presets {
        (0..8).for_each(|seed| fingerprint.add(&degraded(effects, seed).0));
    }
    let path = format!("{}/tests/references/{name}", env!("CARGO_MANIFEST_DIR"));
    let found = fingerprint.finish() + "\n";
    if std::env::var_os("UPDATE_REFERENCES").is_some() {
        std::fs::write(&path, &found).unwrap();
    }
    assert_eq!(found, std::fs::read_to_string(path).unwrap());
}
