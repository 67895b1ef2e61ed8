//! What a table's rows do, and how they are grouped.

use super::columns::{has_word, measure_of};
use super::grid::Grid;
use crate::fit::observation::share;
use crate::synth::profile::{Grouping, Measure};
use crate::text_kind::TOTAL_WORDS;

/// The first column holds groups if it is blank beside at least this share of the rows.
const MIN_CONTINUED: f32 = 0.25;
/// A row of a table with this many columns of figures is a header if it has words in all of them.
const MIN_HEADED_COLUMNS: usize = 2;

const SUMMARY_WORDS: [&str; 8] =
    ["mean", "average", "lsd", "cv", "sem", "cd", "minimum", "maximum"];

/// One row, or one group of them.
pub(super) struct Unit {
    pub is_group: bool,
    pub items: Vec<usize>,
}

/// Rows are given by their numbers in the grid.
#[derive(Default)]
pub(super) struct Outline {
    /// The column of the items' stubs. Those before it hold groups.
    pub stub_column: usize,
    pub items: Vec<usize>,
    pub sections: Vec<usize>,
    pub has_total: bool,
    pub has_note: bool,
    /// Rows without a stub go on with the values of the item above. They are no items.
    pub has_second_lines: bool,
    pub has_second_header: bool,
}

impl Outline {
    pub(super) fn of(grid: &Grid) -> Self {
        let mut outline = Self::default();
        let body: Vec<usize> = grid.body().collect();
        let measures: Vec<Measure> =
            (0..grid.width()).map(|column| measure_of(grid, &body, column)).collect();
        for row in grid.body() {
            let filled: Vec<usize> =
                (0..grid.width()).filter(|&column| !grid.reading(row, column).is_blank()).collect();
            let is_last = row + 1 == grid.body().end;
            if grid.width() > 1 && is_last && row > grid.body().start && filled == [0] {
                outline.has_note = true;
            } else if !is_last && is_section(grid, row, &filled) {
                outline.sections.push(row);
            } else if !is_last && is_header(grid, row, &measures) {
                outline.has_second_header |= !outline.items.is_empty();
            } else if !outline.items.is_empty()
                && has_word(&grid.text(row, 0).to_lowercase(), TOTAL_WORDS)
                && (is_last || !grid.text(row, 0).contains(' '))
            {
                outline.has_total = true;
            } else {
                outline.items.push(row);
            }
        }
        let is_continued = |column| {
            share(outline.items.iter().map(|&row| grid.reading(row, column).is_blank()))
                .is_some_and(|share| (MIN_CONTINUED..1.0).contains(&share))
        };
        let continued =
            (0..grid.width() - 1).take(2).take_while(|&column| is_continued(column)).count();
        let may_be_stubs = |measure: Measure| measure.is_text() || measure == Measure::Count;
        outline.stub_column =
            (1..=continued).take_while(|&column| may_be_stubs(measures[column])).count();
        if continued > 0 && outline.stub_column == 0 {
            outline.has_second_lines = true;
            outline.items.retain(|&row| !grid.reading(row, 0).is_blank());
        }
        outline
    }

    pub(super) fn grouping(&self) -> Grouping {
        if self.stub_column > 0 {
            Grouping::Beside
        } else if self.sections.is_empty() {
            Grouping::Flat
        } else {
            Grouping::Sections
        }
    }

    pub(super) fn is_nested(&self) -> bool {
        self.stub_column > 1 || self.sections.windows(2).any(|pair| pair[1] == pair[0] + 1)
    }

    pub(super) fn has_summary(&self, grid: &Grid) -> bool {
        let mut last = self.items.iter().skip(2).rev().take(3);
        last.any(|&row| has_word(&grid.text(row, 0).to_lowercase(), &SUMMARY_WORDS))
    }

    /// Indents tell where a section ends. Without any, it runs on to the next.
    pub(super) fn units(&self, grid: &Grid) -> Vec<Unit> {
        let level = |row: usize| grid.cell(row, 0).map_or(0, |cell| cell.level);
        let mut units: Vec<Unit> = Vec::new();
        for &row in &self.items {
            let opens = match self.stub_column.checked_sub(1) {
                Some(column) => !grid.reading(row, column).is_blank(),
                None => row > 0 && self.sections.contains(&(row - 1)),
            };
            match units.last_mut() {
                Some(group) if group.is_group && !opens && level(row) >= level(group.items[0]) => {
                    group.items.push(row)
                }
                _ => units.push(Unit { is_group: opens, items: vec![row] }),
            }
        }
        units
    }
}

/// It has a text at its start, and otherwise at most the P value of its group.
fn is_section(grid: &Grid, row: usize, filled: &[usize]) -> bool {
    let last = grid.width() - 1;
    match *filled {
        [0] => last > 0,
        [0, column] => {
            column == last
                && last > 2
                && grid.reading(row, last).number.is_some_and(|number| number <= 1.0)
        }
        _ => false,
    }
}

fn is_header(grid: &Grid, row: usize, measures: &[Measure]) -> bool {
    let of_figures = (1..grid.width()).filter(|&column| !measures[column].is_text());
    let held: Vec<Measure> =
        of_figures.filter_map(|column| grid.reading(row, column).measure).collect();
    held.len() >= MIN_HEADED_COLUMNS && held.iter().all(|measure| *measure == Measure::Label)
}
