//! Gives the words that no anchor has to the cells that lack them, and measures the match. Lengths
//! are in text heights.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::anchors::{Wanted, gap};
use super::view::{SPACE, View};
use crate::page::Rect;
use crate::page::analysis::grid::{Axis, ByAxis};

/// A phrase joins a cell that lacks this share of its characters.
const FITS: f32 = 0.7;
/// How far it may lie from the cell's row, and from its column.
const MAX_OFFSETS: ByAxis<f32> = ByAxis { y: 1.6, x: 8.0 };
/// How far beyond the placed cells a row or a column may lie that has none.
const REACH: ByAxis<f32> = ByAxis { y: 1.5, x: 25.0 };
/// A phrase that is shorter than a cell's text by this factor starts it only if it is spelt the same.
const SCRAP: usize = 3;
/// A mark may jut out of a table's last column by this much.
const JUT: f32 = 0.3;

pub(super) struct Filled<'a> {
    pub wanted: &'a Wanted,
    pub words: Vec<usize>,
    /// The characters of its text that none of its words has.
    missing: Vec<char>,
    /// Those of its words, and those of them that its text has.
    pub found: usize,
    pub shared: usize,
    area: Option<Rect>,
}

impl<'a> Filled<'a> {
    pub(super) fn new(wanted: &'a Wanted, words: &[usize], view: &View) -> Self {
        let missing = wanted.text.characters.clone();
        let mut cell = Self { wanted, words: Vec::new(), missing, found: 0, shared: 0, area: None };
        cell.add(words, view);
        cell
    }

    pub(super) fn add(&mut self, words: &[usize], view: &View) {
        for character in words.iter().flat_map(|&word| &view.texts[word].characters) {
            let is_shared = take(&mut self.missing, *character);
            self.shared += usize::from(is_shared);
            // A hyphen that the text lacks is the typesetter's.
            self.found += usize::from(is_shared || *character != '-');
        }
        self.words.extend(words);
        self.area = view.hull(&self.words);
    }

    pub(super) fn row(&self) -> usize {
        self.wanted.slots.y.start
    }

    pub(super) fn is_whole(&self) -> bool {
        self.missing.is_empty()
    }

    /// The share of the characters of `words` that it lacks. Any short text is among the characters
    /// of a long one, so their pairs must occur in it too.
    fn fit(&self, words: &[usize], view: &View) -> f32 {
        let texts = || words.iter().map(|&word| &view.texts[word]);
        // "Continued" under a table must not start a row whose long text happens to have its letters.
        let length: usize = texts().map(|text| text.characters.len()).sum();
        let is_scrap = self.words.is_empty() && SCRAP * length < self.missing.len();
        if is_scrap && !texts().all(|text| self.wanted.text.key.contains(&text.key)) {
            return 0.0;
        }
        let (mut missing, mut counts) = (self.missing.clone(), [0.0f32; 2]);
        for character in texts().flat_map(|text| &text.characters) {
            counts[usize::from(take(&mut missing, *character))] += 1.0;
        }
        let mut pairs = [0.0f32; 2];
        for key in texts().map(|text| text.key.as_str()) {
            let ends = key.char_indices().map(|(at, _)| at).chain([key.len()]).skip(2);
            for ((start, _), end) in key.char_indices().zip(ends) {
                pairs[usize::from(self.wanted.text.key.contains(&key[start..end]))] += 1.0;
            }
        }
        (counts[1] / (counts[0] + counts[1]).max(1.0))
            .min((pairs[1] + 1.0) / (pairs[0] + pairs[1] + 1.0))
    }
}

fn take(characters: &mut Vec<char>, wanted: char) -> bool {
    characters.iter().position(|it| *it == wanted).map(|at| characters.swap_remove(at)).is_some()
}

/// Where a cell may lie.
type Place = ByAxis<Range<f32>>;

fn places(cells: &[Filled], hull: &Rect) -> Vec<Place> {
    let place = |axis: Axis, own: &Range<usize>| {
        let areas = |test: &dyn Fn(&Range<usize>) -> bool| {
            let chosen = cells.iter().filter(|it| test(&it.wanted.slots[axis]));
            Rect::hull(chosen.filter_map(|it| it.area)).map(|area| axis.extent(&area))
        };
        areas(&|it| own.start <= it.start && it.end <= own.end).unwrap_or_else(|| {
            let whole = axis.extent(hull);
            let before = areas(&|it| it.end <= own.start);
            let after = areas(&|it| it.start >= own.end);
            let start = before.map_or(whole.start - REACH[axis], |before| before.end);
            let end = after.map_or(whole.end + REACH[axis], |after| after.start);
            start.min(end)..end.max(start)
        })
    };
    let mut known: ByAxis<FxHashMap<Range<usize>, Range<f32>>> = ByAxis::default();
    let of_cell = |cell: &Filled| {
        Place::from_fn(|axis| {
            let own = &cell.wanted.slots[axis];
            known[axis].entry(own.clone()).or_insert_with(|| place(axis, own)).clone()
        })
    };
    cells.iter().map(of_cell).collect()
}

/// The free words in `area`, as phrases. A phrase that reaches out of it is whole all the same.
fn phrases(area: Rect, taken: &FxHashSet<usize>, view: &View) -> Vec<Vec<usize>> {
    let mut seen = taken.clone();
    let mut phrases = Vec::new();
    for (first, _) in view.index.touching(area) {
        let mut phrase = Vec::from_iter(seen.insert(first).then_some(first));
        let mut next = 0;
        while let Some(&word) = phrase.get(next) {
            let near = view.beside(word, SPACE).chain(view.beside(word, -SPACE));
            phrase.extend(near.map(|(other, _)| other).filter(|other| seen.insert(*other)));
            next += 1;
        }
        // A dash for nothing may stand a space before the next column's currency sign.
        if phrase.iter().all(|&word| view.texts[word].key.is_empty()) {
            phrases.extend(phrase.into_iter().map(|sign| vec![sign]));
        } else {
            phrases.push(phrase);
        }
    }
    phrases
}

fn distance(area: &Rect, cell: &Filled, place: &Place) -> (ByAxis<f32>, f32) {
    let offsets = ByAxis::from_fn(|axis| gap(&axis.extent(area), &place[axis]).max(0.0));
    // Where rows or columns overlap, the cell's own words decide.
    let apart = |own: Rect| (-own.overlap_x(area)).max(0.0) + (-own.overlap_y(area)).max(0.0);
    let off_center = (area.center_y() - (place.y.start + place.y.end) / 2.0).abs();
    let tie = cell.area.map_or(0.5, apart).min(2.0) / 10.0 + off_center.min(2.0) / 20.0;
    let cost = 3.0 * offsets.y + offsets.x / 2.0 + tie;
    (offsets, cost)
}

pub(super) fn fill(cells: &mut [Filled], view: &View) {
    let mut taken: FxHashSet<usize> = cells.iter().flat_map(|it| it.words.clone()).collect();
    let hull_of = |cells: &[Filled]| Rect::hull(cells.iter().filter_map(|it| it.area));
    // Each round may add a line, which brings the next within reach.
    while let Some(hull) = hull_of(cells) {
        let ByAxis { x: across, y: down } = ByAxis::from_fn(|axis| REACH[axis] + MAX_OFFSETS[axis]);
        let near = Rect::new(hull.x0 - across, hull.y0 - down, hull.x1 + across, hull.y1 + down);
        let (places, count) = (places(cells, &hull), taken.len());
        let cost = |phrase: &[usize], cell: &Filled, place| {
            let (offsets, cost) = distance(&view.hull(phrase)?, cell, place);
            let is_near = offsets.y < MAX_OFFSETS.y && offsets.x < MAX_OFFSETS.x;
            let fit = (is_near && !cell.missing.is_empty()).then(|| cell.fit(phrase, view))?;
            (fit >= FITS).then_some(cost + 3.0 * (1.0 - fit))
        };
        let phrases = phrases(near, &taken, view);
        let mut offers = Vec::new();
        for phrase in &phrases {
            let costs = cells.iter().zip(&places).map(|(cell, place)| cost(phrase, cell, place));
            offers.extend(costs.enumerate().filter_map(|(cell, cost)| Some((cost?, phrase, cell))));
        }
        offers.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, phrase, cell) in offers {
            if !taken.contains(&phrase[0]) && cells[cell].fit(phrase, view) >= FITS {
                cells[cell].add(phrase, view);
                taken.extend(phrase);
            }
        }
        if taken.len() == count {
            break;
        }
    }
    // Every word within a table is some cell's, however little it fits.
    let Some(hull) = hull_of(cells) else { return };
    let (places, within) = (places(cells, &hull), Rect { x1: hull.x1 + JUT, ..hull });
    for (word, area) in view.index.touching(within) {
        let juts = (hull.y0..hull.y1).contains(&area.center_y())
            && area.x0 > hull.x0
            && area.width() < 1.0;
        if taken.contains(&word) || !(within.contains_center_of(&area) || juts) {
            continue;
        }
        let cost = |cell: &usize| {
            let (offsets, cost) = distance(&area, &cells[*cell], &places[*cell]);
            let is_near = offsets.y < MAX_OFFSETS.y;
            cost - if is_near { cells[*cell].fit(&[word], view) } else { 0.0 }
        };
        let costs = (0..cells.len()).map(|cell| (cost(&cell), cell));
        if let Some((_, cell)) = costs.min_by(|a, b| a.0.total_cmp(&b.0)) {
            cells[cell].add(&[word], view);
        }
    }
}
