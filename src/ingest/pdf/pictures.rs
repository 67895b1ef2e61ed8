//! Pictures of print that are pasted among a page's text, such as the screenshot of a table.

use image::GrayImage;

use super::paints::Painted;
use super::scans::{LIGHT, is_paper};
use crate::ingest::segmenter::Segmenter;
use crate::page::{Page, Rect, Turn, Word, group_into_lines, median};

/// In points: a table of three rows and two columns is no smaller.
const SMALLEST: [f32; 2] = [100.0, 30.0];
/// The picture of an entry is at least this many times as wide as it is high, and at most this many
/// times as high as the words beside it.
const ENTRY_ASPECT: f32 = 1.7;
const ENTRY_HEIGHT: f32 = 3.0;
/// In points: the strips of a picture that was cut up abut to within this.
const SEAM: f32 = 1.0;
/// Only a collage has more pictures. Joining them takes quadratic time.
const MAX_PIECES: usize = 2_000;
/// A picture with more words on it is their background.
const MAX_WORDS_ON_IT: usize = 5;
/// A table has at least this many lines with several entries.
const MIN_ROWS: usize = 3;
/// In text heights: entries stand further apart than the words of a sentence.
const COLUMN_GAP: f32 = 1.2;

/// The areas of the pictures that could hold a table, or one of its entries.
pub(super) fn picture_areas(painted: &[Painted], words: &[Word]) -> Vec<Rect> {
    let mut areas: Vec<Rect> = Vec::new();
    for piece in painted.iter().filter(|it| it.is_image()).take(MAX_PIECES) {
        let mut area = piece.hull;
        let is_part = |other: &Rect, area: &Rect| {
            let whole = other.union(area);
            other.grown(SEAM).shared_area(area) > 0.0
                && whole.area() < 1.05 * (other.area() + area.area())
        };
        while let Some(index) = areas.iter().rposition(|other| is_part(other, &area)) {
            area = area.union(&areas.swap_remove(index));
        }
        areas.push(area);
    }
    areas.retain(|area| {
        let words_on_it =
            || words.iter().filter(|word| area.contains_center_of(&word.bounds)).count();
        is_entry(area, words) || is_large(area) && words_on_it() <= MAX_WORDS_ON_IT
    });
    areas
}

pub(super) fn is_large(area: &Rect) -> bool {
    area.width() >= SMALLEST[0] && area.height() >= SMALLEST[1]
}

/// Whether `area` has the shape of a word and stands by itself among rows of text, as no icon or flag does.
fn is_entry(area: &Rect, words: &[Word]) -> bool {
    if is_large(area) || area.width() < ENTRY_ASPECT * area.height() {
        return false;
    }
    let boxes = || words.iter().map(|word| word.bounds);
    let in_row = || boxes().filter(|word| word.overlap_y(area) > 0.5 * word.height());
    // A running head has a logo in its row too, but no other row close by with text in both places.
    let reach = ENTRY_HEIGHT * area.height();
    let is_close = |word: &Rect| (-reach..0.0).contains(&word.overlap_y(area));
    let has_neighbour =
        |place: &Rect| boxes().any(|word| word.overlap_x(place) > 0.0 && is_close(&word));
    has_neighbour(area)
        && in_row().any(|word| has_neighbour(&word))
        && in_row().any(|word| area.height() < ENTRY_HEIGHT * word.height())
        && in_row().all(|word| -word.overlap_x(area) > word.height())
}

/// The words, rules and fills of `image`, which shows `area`, if its print is an entry or stands in
/// rows and columns.
pub(super) fn print_of(image: GrayImage, area: Rect, segmenter: &Segmenter) -> Option<Page> {
    // An entry is cut too close for much of it to be bare paper.
    let is_light = || 2 * image.iter().filter(|level| **level > LIGHT).count() > image.len();
    if !(is_paper(&image) || !is_large(&area) && is_light()) {
        return None;
    }
    let print = segmenter.segment(image.into(), None);
    if is_large(&area) && !is_tabular(&print.clone().straightened()) || print.words.is_empty() {
        return None;
    }
    let print = Turn::scaling(area.width() / print.width).page(print);
    let mut print = Turn::shifting(area.x0, area.y0).page(print);
    // The page around it is straight, and a record has one skew.
    print.words.iter_mut().for_each(|word| word.polygon = None);
    print.fills.iter_mut().for_each(|fill| fill.polygon = None);
    Some(print)
}

/// Charts and diagrams have labels in rows too, but far from each other, and drawings between them.
fn is_tabular(print: &Page) -> bool {
    let Some(unit) = print.text_height() else { return false };
    let all: Vec<usize> = (0..print.words.len()).collect();
    let mut rows: Vec<Vec<Rect>> = Vec::new();
    for line in group_into_lines(print, &all) {
        let mut entries: Vec<Rect> = Vec::new();
        for word in line.iter().map(|&word| print.words[word].bounds) {
            match entries.last_mut() {
                Some(entry) if word.x0 - entry.x1 < COLUMN_GAP * unit => {
                    *entry = entry.union(&word)
                }
                _ => entries.push(word),
            }
        }
        // A lone blot is a marker or a piece of a line.
        entries.retain(|entry| entry.height() > 0.6 * unit);
        rows.extend((entries.len() >= 2).then_some(entries));
    }
    let lines_up = |pair: &&[Vec<Rect>]| {
        let has_partner = |entry: &&Rect| {
            let is_aligned = |other: &Rect| {
                let offsets =
                    [entry.x0 - other.x0, entry.x1 - other.x1, entry.center_x() - other.center_x()];
                offsets.iter().any(|offset| offset.abs() < 0.5 * unit)
            };
            pair[0].iter().any(is_aligned)
        };
        let aligned = pair[1].iter().filter(has_partner).count();
        aligned >= 2 && 3 * aligned >= 2 * pair[1].len()
    };
    let aligned = rows.windows(2).filter(lines_up).count();
    let pitch = median(rows.windows(2).map(|pair| pair[1][0].y0 - pair[0][0].y0)).unwrap_or(0.0);
    let drawn: f32 = print.blocks.iter().map(|block| block.bounds.area()).sum();
    aligned + 1 >= MIN_ROWS
        && 2 * aligned >= rows.len()
        && pitch < 8.0 * unit
        && drawn < 0.1 * print.bounds().area()
}
