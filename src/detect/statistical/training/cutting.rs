//! Cuts a labelled page in two, as a page break at that height would. Its halves show what a lone
//! row or header looks like, and what lies between two tables that follow each other.

use std::ops::Range;

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use crate::detect::joins::Verdict;
use crate::page::analysis::grid::Grid;
use crate::page::{Block, BlockKind, Fill, Page, Rect, Table};

/// As shares of a page's height: where its text may start, and where it may end.
const TOP: Range<f32> = 0.05..0.13;
const BOTTOM: Range<f32> = 0.86..0.95;
/// As a share of that height: the most that stays free because the next row did not fit.
const MAX_FREE: f32 = 0.2;
/// In text heights: from a running head or foot to the text.
const FURNITURE_GAP: Range<f32> = 0.8..4.0;
/// In text heights: how far a rule on the cut may reach to either side, and still be on both pages.
const ON_CUT: f32 = 0.15;
/// The share of a word's height that no cut goes through. The rest may overlap the next line.
const CORE: f32 = 0.6;
/// The chances that a cut leaves one row alone, and that the pages have unlike running heads.
const LONE_ROW: f64 = 0.3;
const UNLIKE_HEADS: f64 = 0.25;

/// The heights at which `page`, which is upright, can be cut so that the break does as `verdict` says.
pub(super) fn places(page: &Page, verdict: Verdict, rng: &mut impl Rng) -> Vec<f32> {
    let mut places = Vec::new();
    for table in &page.tables {
        let Some(Grid { lines, .. }) = Grid::of(table) else { return Vec::new() };
        let inner = &lines.y[1..lines.y.len() - 1];
        match verdict {
            Verdict::BetweenRows if rng.random_bool(LONE_ROW) => {
                places.extend(
                    inner.get(table.header_count().max(1) - 1).into_iter().chain(inner.last()),
                );
            }
            Verdict::BetweenRows => {
                places.extend(inner.iter().skip(table.header_count().max(1) - 1))
            }
            Verdict::WithinRow => places.extend(within_rows(page, table)),
            Verdict::TwoTables => places.extend(under(page, table)),
        }
    }
    let crosses = |area: Rect, y: f32| (y - area.center_y()).abs() < CORE * area.height() / 2.0;
    let tables_at =
        |y: f32| page.tables.iter().filter(|it| (it.bounds.y0..it.bounds.y1).contains(&y)).count();
    places.retain(|&y| {
        tables_at(y) == usize::from(verdict != Verdict::TwoTables)
            && !page.words.iter().any(|word| crosses(word.bounds, y))
    });
    places
}

/// Between the lines of a cell, where all the texts of its row have begun. A word processor sets the
/// short ones on the first page, wherever they would stand in a whole row.
fn within_rows(page: &Page, table: &Table) -> Vec<f32> {
    let mut places = Vec::new();
    for cell in table.cells.iter().filter(|cell| cell.row_span == 1) {
        let beside = table.cells.iter().filter(|other| other.row == cell.row);
        let first_words = beside.filter_map(|other| Some(page.words[*other.words.first()?].bounds));
        let begun = first_words.map(|word| word.center_y()).fold(f32::MIN, f32::max);
        for pair in cell.words.windows(2).filter(|pair| page.is_on_later_line(pair[0], pair[1])) {
            let y = (page.words[pair[0]].bounds.y1 + page.words[pair[1]].bounds.y0) / 2.0;
            places.extend((y > begun).then_some(y));
        }
    }
    places
}

/// Straight under `table`, and under each block from there to the next table, if there is one.
fn under(page: &Page, table: &Table) -> Vec<f32> {
    let (end, tops) = (table.bounds.y1, page.tables.iter().map(|other| other.bounds.y0));
    let Some(next) = tops.filter(|top| *top > end).reduce(f32::min) else { return Vec::new() };
    let ends = page.blocks.iter().map(|block| block.bounds.y1).chain([end]);
    ends.map(|y| y + 1.0).filter(|y| (end..next).contains(y)).collect()
}

/// The two pages that a break at one of `places` would make. `None` if there is no such place.
pub(super) fn cut(
    page: &Page,
    places: &[f32],
    verdict: Verdict,
    rng: &mut impl Rng,
) -> Option<[Page; 2]> {
    let (y, unit) = (*places.choose(rng)?, page.text_height()?);
    let hull =
        |kind| Rect::hull(page.blocks.iter().filter(|it| it.kind == kind).map(|it| it.bounds));
    let gap = unit * rng.random_range(FURNITURE_GAP);
    let (head, foot) = (hull(BlockKind::Header), hull(BlockKind::Footer));
    let start = head.map_or(0.0, |head| head.y1 + unit);
    let end = foot.map_or(page.height, |foot| foot.y0 - unit);
    let top = (page.height * rng.random_range(TOP)).max(start + gap);
    let mut bottom = (page.height * rng.random_range(BOTTOM)).min(end - gap);
    // Rows are mostly low, so mostly little stays free.
    bottom -= page.height * MAX_FREE * rng.random::<f32>().powi(6);
    // The next table may have been given a new page, however much room was left.
    if verdict == Verdict::TwoTables && rng.random() {
        bottom = y;
    }
    if !(start..end).contains(&y) {
        return None;
    }
    let mut page = page.clone();
    if verdict == Verdict::WithinRow {
        close_cut_row(&mut page, y, unit);
    }
    let earlier =
        part(&page, start..y, (bottom - y).max(0.0), !rng.random_bool(UNLIKE_HEADS), unit);
    Some([earlier, part(&page, y..end, (top - y).min(0.0), true, unit)])
}

/// A table with rules between its columns gets one across them on either side of the break.
fn close_cut_row(page: &mut Page, y: f32, unit: f32) {
    let crossing =
        page.rules.iter().filter(|rule| (rule.y0..rule.y1).contains(&y) && rule.height() > unit);
    if let Some(across) = Rect::hull(crossing.copied()) {
        let half = ON_CUT * unit / 4.0;
        page.rules.push(Rect { y0: y - half, y1: y + half, ..across });
    }
}

/// What lies between two heights of `page`, moved down by `shift`, with or without its running heads and feet.
fn part(page: &Page, heights: Range<f32>, shift: f32, with_furniture: bool, unit: f32) -> Page {
    let is_furniture = |block: &Block| matches!(block.kind, BlockKind::Header | BlockKind::Footer);
    let furniture =
        Vec::from_iter(page.blocks.iter().filter(|it| is_furniture(it)).flat_map(|it| &it.words));
    let mut part = Page::new("", page.width, page.height, page.dpi);
    let mut numbers = vec![None; page.words.len()];
    for (number, word) in page.words.iter().enumerate() {
        let stays = furniture.contains(&&number);
        if if stays { with_furniture } else { heights.contains(&word.bounds.center_y()) } {
            numbers[number] = Some(part.words.len());
            let mut word = word.clone();
            word.bounds = word.bounds.shifted(0.0, if stays { 0.0 } else { shift });
            part.words.push(word);
        }
    }
    let band = Rect::new(0.0, heights.start, page.width, heights.end);
    let moved = |area: Rect, band: Rect| {
        (area.overlap_y(&band) > 0.0).then(|| area.intersection(&band).shifted(0.0, shift))
    };
    let with_cut = band.grown(ON_CUT * unit);
    part.rules = page.rules.iter().filter_map(|rule| moved(*rule, with_cut)).collect();
    let fill = |fill: &Fill| Some(Fill { bounds: moved(fill.bounds, band)?, ..fill.clone() });
    part.fills = page
        .fills
        .iter()
        .filter_map(fill)
        .filter(|it| it.bounds.height() > ON_CUT * unit)
        .collect();
    let kept = |words: &[usize]| Vec::from_iter(words.iter().filter_map(|&word| numbers[word]));
    for block in &page.blocks {
        let words = kept(&block.words);
        part.blocks
            .extend(part.hull_of(&words).map(|bounds| Block::new(block.kind, bounds, words)));
    }
    for table in &page.tables {
        let Some(Grid { lines, .. }) = Grid::of(table) else { continue };
        let is_shown = |&row: &usize| lines.y[row + 1] > band.y0 && lines.y[row] < band.y1;
        let rows = Vec::from_iter((0..table.rows).filter(is_shown));
        if rows.is_empty() {
            continue;
        }
        let mut table = table.only_rows(&rows);
        for area in table.boxes_mut() {
            *area = area.intersection(&band).shifted(0.0, shift);
        }
        for cell in &mut table.cells {
            cell.words = kept(&cell.words);
            cell.read_words(&part);
        }
        part.tables.push(table);
    }
    part
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn a_cut_between_rows_leaves_each_row_on_one_page_at_its_edge() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let page = Page::of_table(&["Field|Yield", "Marsh|141", "Upper|38"]);
        let places = places(&page, Verdict::BetweenRows, rng);
        assert_eq!(places, [20.0, 40.0]);
        let [earlier, later] = cut(&page, &places[1..], Verdict::BetweenRows, rng).unwrap();
        let texts = |page: &Page| {
            Vec::from_iter(page.tables[0].cells.iter().map(|it| it.known_text().to_owned()))
        };
        assert_eq!(texts(&earlier), ["Field", "Yield", "Marsh", "141"]);
        assert_eq!(texts(&later), ["Upper", "38"]);
        assert!(earlier.tables[0].bounds.y1 > 0.6 * page.height);
        assert!(earlier.faults().is_empty() && later.faults().is_empty());
    }
}
