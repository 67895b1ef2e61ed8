//! The areas that count as neither table nor background. They come from the truth and from the page's
//! own geometry, and never from a detector, so that every detector is held to the same truth.
//!
//! An area that is too large costs a little background. One that is too small teaches a model that
//! a table is none, so in doubt it grows.

use std::collections::BTreeSet;

use disjoint::DisjointSet;

use super::table::ruled_lines;
use crate::page::analysis::phrases::phrases_within;
use crate::page::{Bands, Page, Rect, Rotation, Word, group_into_lines, text_height};

// These lengths are in text heights.
/// Rules this near each other meet.
const TOUCHING: f32 = 0.4;
/// A table's outer rules lie no further above and below its text.
const PADDING: f32 = 1.5;
/// A gap this wide parts columns, and not words.
const COLUMN_GAP: f32 = 1.3;
/// Rows lie no further apart, even with a blank line between them.
const ROW_GAP: f32 = 3.0;
/// A longer phrase beside a table is more likely a line of the page's other column than a cell.
const LONGEST_CELL: f32 = 15.0;
/// A line or a rule runs across a table if it covers this share of its width.
const ACROSS: f32 = 0.8;

/// Areas that overlap become one, since scoring adds up what each covers.
pub(super) fn ignore(page: &mut Page, mut area: Rect) {
    while let Some(other) = page.ignored.iter().position(|other| other.shared_area(&area) > 0.0) {
        area = area.union(&page.ignored.remove(other));
    }
    page.ignored.push(area);
}

/// The words that no labelled table holds.
pub(super) fn free_words(page: &Page) -> impl Iterator<Item = usize> {
    let tables = Bands::new(page.tables.iter().map(|table| table.bounds));
    (0..page.words.len()).filter(move |&word| {
        let word = page.words[word].bounds;
        !tables.touching(word).any(|(_, table)| table.contains_center_of(&word))
    })
}

/// The extent of a table of which `words` are known, with the rules, fills and lines that adjoin them.
pub(super) fn table_around(words: &[usize], page: &Page) -> Option<Rect> {
    let rotation = Rotation::of_most(words.iter().map(|&word| &page.words[word]));
    let upright = |area: Rect| rotation.undo(area, &page.bounds());
    let unit = text_height(words.iter().map(|&word| upright(page.words[word].bounds)))?;
    let rules: Vec<Rect> = page.rules.iter().copied().map(upright).collect();
    let fills = page.fills.iter().map(|fill| upright(fill.bounds));
    let free = free_words(page).map(|word| Word::new(None, upright(page.words[word].bounds)));
    let surroundings = Surroundings {
        text: Page { words: free.collect(), ..Page::new("", page.width, page.height, page.dpi) },
        marks: rules.iter().copied().chain(fills).collect(),
        unit,
        // A character of plain text is half as wide as its line is high.
        unit_across: if page.is_plain_text() { 2.0 * unit } else { unit },
    };

    let text = upright(page.hull_of(words)?);
    let padded = Rect { y0: text.y0 - PADDING * unit, y1: text.y1 + PADDING * unit, ..text };
    let mut area = text;
    let adjoins = |rule: &Rect| rule.overlap_x(&padded) >= 0.0 && rule.overlap_y(&padded) >= 0.0;
    for joined in joined_rules(&rules, unit) {
        if joined.iter().any(adjoins) {
            area = joined.iter().fold(area, |area, rule| area.union(rule));
        }
    }
    for side in [Side::Before, Side::After] {
        area = surroundings.with_columns(area, side);
    }
    for side in [Side::Before, Side::After] {
        area = surroundings.with_rows(area, side);
    }
    Some(rotation.inverse().undo(area, &upright(page.bounds())))
}

/// To the left and above, or to the right and below.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Before,
    After,
}

/// What lies around a table, turned so that its text is upright.
struct Surroundings {
    /// A page that has only the words outside labelled tables.
    text: Page,
    /// Rules and fills.
    marks: Vec<Rect>,
    /// A text height, down the page and across it.
    unit: f32,
    unit_across: f32,
}

impl Surroundings {
    /// The lines of the words that pass `test`, from the top, each cut into phrases at its column gaps.
    fn lines(&self, test: impl Fn(&Rect) -> bool) -> Vec<Vec<Rect>> {
        let bounds = |word: usize| self.text.words[word].bounds;
        let words: Vec<usize> =
            (0..self.text.words.len()).filter(|&word| test(&bounds(word))).collect();
        let mut lines = Vec::new();
        for line in group_into_lines(&self.text, &words) {
            let boxes = line.into_iter().map(bounds);
            let phrases = phrases_within(boxes, COLUMN_GAP * self.unit_across);
            lines.push(phrases.into_iter().map(|phrase| phrase.bounds).collect());
        }
        lines
    }

    /// Takes in a column at a time, while most lines of `area` go on with a short phrase.
    fn with_columns(&self, mut area: Rect, side: Side) -> Rect {
        let mut lines = self.lines(|word| (area.y0..area.y1).contains(&word.center_y()));
        lines.retain(|line| line.iter().any(|phrase| phrase.overlap_x(&area) > 0.0));
        loop {
            let mut cells = Vec::new();
            for line in &lines {
                let next = match side {
                    Side::Before => line.iter().rfind(|phrase| phrase.x0 < area.x0),
                    Side::After => line.iter().find(|phrase| phrase.x1 > area.x1),
                };
                cells.extend(next.filter(|next| next.width() < LONGEST_CELL * self.unit_across));
            }
            if 2 * cells.len() <= lines.len() {
                return area;
            }
            area = cells.into_iter().fold(area, |area, cell| area.union(cell));
        }
    }

    /// Takes in the lines that have columns and the marks that are as wide as `area`, up to running
    /// text or a wide gap. A short line, such as a section's heading, counts only between them.
    fn with_rows(&self, mut area: Rect, side: Side) -> Rect {
        let width = area.width();
        let is_beyond = |other: &Rect| match side {
            Side::Before => other.center_y() < area.y0,
            Side::After => other.center_y() > area.y1,
        };
        // Each with whether it shows that the table goes on.
        let mut bands: Vec<(Rect, bool)> = Vec::new();
        for line in self.lines(|word| is_beyond(word) && word.overlap_x(&area) > 0.0) {
            bands.extend(Rect::hull(line.iter().copied()).map(|hull| (hull, line.len() > 1)));
        }
        for mark in self.marks.iter().filter(|mark| is_beyond(mark)) {
            if mark.overlap_x(&area) > ACROSS * width.max(mark.width()) {
                bands.push((*mark, true));
            }
        }
        bands.sort_by(|(a, _), (b, _)| b.overlap_y(&area).total_cmp(&a.overlap_y(&area)));

        let mut reached = area;
        for (band, is_of_table) in bands {
            let is_running_text = !is_of_table && band.width() > ACROSS * width;
            if is_running_text || -band.overlap_y(&reached) > ROW_GAP * self.unit {
                break;
            }
            reached = reached.union(&band);
            if is_of_table {
                area = reached;
            }
        }
        area
    }
}

/// The grids of rules that have text in rows and columns, as only a table has.
pub(super) fn ruled_tables(page: &Page) -> Vec<Rect> {
    let Some(unit) = page.text_height() else {
        return Vec::new();
    };
    let mut tables = Vec::new();
    for rules in joined_rules(&page.rules, unit) {
        let Some(area) = Rect::hull(rules.iter().copied()) else { continue };
        let ys = inner_lines(rules.iter().copied(), area, unit);
        let xs = inner_lines(rules.iter().map(Rect::transposed), area.transposed(), unit);
        if ys.is_empty() || xs.is_empty() {
            continue;
        }
        let mut filled_columns = vec![BTreeSet::new(); ys.len() + 1];
        for word in page.words_in(&area) {
            let word = page.words[word].bounds;
            let row = ys.partition_point(|&y| y < word.center_y());
            filled_columns[row].insert(xs.partition_point(|&x| x < word.center_x()));
        }
        // A chart has a grid too, but text in few of its rows.
        let full_rows = filled_columns.iter().filter(|columns| columns.len() > 1).count();
        if full_rows > 1 && 2 * full_rows >= filled_columns.len() {
            tables.push(area);
        }
    }
    tables
}

/// Where horizontal `rules` part `area` into rows, from the top.
fn inner_lines(rules: impl Iterator<Item = Rect>, area: Rect, unit: f32) -> Vec<f32> {
    let inside = area.y0 + unit..area.y1 - unit;
    ruled_lines(rules.filter(|rule| inside.contains(&rule.center_y())), unit)
}

/// The sets of rules that meet each other.
fn joined_rules(rules: &[Rect], unit: f32) -> Vec<Vec<Rect>> {
    let scaled = rules.iter().map(|rule| rule.scaled(1.0 / unit));
    let index = Bands::new(scaled.clone());
    let mut sets = DisjointSet::with_len(rules.len());
    for (number, rule) in scaled.enumerate() {
        for (other, _) in index.touching(rule.grown(TOUCHING)) {
            sets.join(number, other);
        }
    }
    let rules_of = |set: Vec<usize>| set.into_iter().map(|number| rules[number]).collect();
    sets.sets().into_iter().map(rules_of).collect()
}
