//! Tables as clusters of boxes that stand one to one above each other (Shin and Guerette, §3.3).

mod cells;
mod clusters;
mod parameters;

use clusters::{Cluster, type_1_clusters};

use super::Settings;
use super::definition::{Definition, Kind};
use crate::page::analysis::columns::page_columns;
use crate::page::analysis::sheet::{Line, Piece, Sheet, word_gap_limit};
use crate::page::{Page, Table};
use parameters::{PARAMETERS, Values};

pub(super) const DEFINITION: Definition =
    Definition { parameters: PARAMETERS, kind: Kind::Fixed(find_tables) };

/// Tables with their cells.
fn find_tables(page: &Page, settings: &Settings) -> Vec<Table> {
    let sheet = Sheet::new(page);
    let values = Values::new(settings);
    let columns = page_columns(&sheet);
    let gap = values.gap_factor * word_gap_limit(columns.iter().flatten());
    let heights = columns.iter().flatten().flatten().map(|word| word.bounds.height());
    let mean_height = heights.sum::<f32>() / page.words.len().max(1) as f32;
    let least_boxes = values.least_boxes.round() as usize;
    let least_columns = values.least_columns.round() as usize;
    let mut tables = Vec::new();
    for lines in &columns {
        let lines = without_big_boxes(&sheet, lines, mean_height);
        let first = type_1_clusters(&lines, mean_height, values);
        let lines = join_horizontally(&sheet, &lines, &first, gap);
        let mut clusters = type_1_clusters(&lines, mean_height, values);
        clusters.retain(|cluster| cluster.len() >= least_boxes);
        for group in side_by_side(&clusters) {
            tables.extend(cells::table_of(&sheet, &lines, group, least_columns));
        }
    }
    tables
}

/// Drops boxes of more than the mean height that hold others, such as a table's outline (§3.2.2).
fn without_big_boxes(sheet: &Sheet, lines: &[Line], mean_height: f32) -> Vec<Line> {
    let boxes = || lines.iter().flatten();
    let is_big = |outer: &Piece| {
        outer.bounds.height() > 2.0 * mean_height
            && boxes()
                .any(|inner| inner.bounds != outer.bounds && outer.bounds.contains(&inner.bounds))
    };
    let words: Vec<usize> =
        boxes().filter(|word| !is_big(word)).map(|word| word.words[0]).collect();
    sheet.lines_of(&words)
}

/// Each type 2 box takes in its near neighbours of either type, and then theirs. Type 1 boxes
/// alone are never joined, which keeps closely set columns apart.
fn join_horizontally(sheet: &Sheet, lines: &[Line], type_1: &[Cluster], gap: f32) -> Vec<Line> {
    let mut is_seed: Vec<Vec<bool>> = lines.iter().map(|line| vec![true; line.len()]).collect();
    type_1.iter().flatten().for_each(|place| is_seed[place.line][place.index] = false);
    let join = |(line, is_seed): (&Line, Vec<bool>)| {
        let (mut joined, mut start) = (Line::new(), 0);
        for near in line.chunk_by(|a, b| sheet.is_close(&a.bounds, &b.bounds, gap)) {
            if is_seed[start..start + near.len()].contains(&true) {
                joined.extend(sheet.joined(near, gap));
            } else {
                joined.extend_from_slice(near);
            }
            start += near.len();
        }
        joined
    };
    lines.iter().zip(is_seed).map(join).collect()
}

/// Groups of clusters that have lines in common. `clusters` are in the order of their first lines.
fn side_by_side(clusters: &[Cluster]) -> impl Iterator<Item = &[Cluster]> {
    let mut last_line = 0;
    clusters.chunk_by(move |before, next| {
        last_line = last_line.max(before[before.len() - 1].line);
        next[0].line <= last_line
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::fixtures::{self, PROSE, TABLE, assert_finds, scanned, typed};
    use crate::page::{Rect, Word};

    fn texts(page: &Page) -> Vec<String> {
        let tables = find_tables(page, &Settings::new());
        let cells = tables[0].cells.iter();
        cells.map(|cell| format!("{}:{}", cell.column_span, cell.text.as_ref().unwrap())).collect()
    }

    #[test]
    fn words_that_line_up_by_chance_are_joined_away() {
        assert_finds(find_tables, &format!("{PROSE}\n{TABLE}\n{PROSE}"), &[(7, 26)]);
        assert_finds(find_tables, &PROSE.repeat(3), &[]);
        assert_finds(find_tables, "", &[]);
    }

    #[test]
    fn two_columns_of_text_are_not_a_table() {
        assert_finds(find_tables, &fixtures::side_by_side(PROSE, PROSE), &[]);
    }

    #[test]
    fn closely_set_columns_stay_apart() {
        assert_eq!(texts(&typed("11 12\n21 22\n31 32"))[..3], ["1:11", "1:12", "1:21"]);
    }

    #[test]
    fn a_box_over_two_columns_spans_them() {
        let page =
            typed("a    was not counted\nb     10       20\nc     30       40\nd     50       60");
        assert_eq!(texts(&page)[..5], ["1:a", "2:was not counted", "1:b", "1:10", "1:20"]);
    }

    #[test]
    fn an_outline_is_ignored_and_the_record_is_sound() {
        let mut page = scanned(TABLE);
        page.tables = find_tables(&page, &Settings::new());
        assert_eq!(page.faults(), []);
        page.words.push(Word::new(None, Rect::new(0.0, 0.0, 900.0, 300.0)));
        let tables = find_tables(&page, &Settings::new());
        assert_eq!((tables[0].rows, tables[0].columns), (6, 4));
    }
}
