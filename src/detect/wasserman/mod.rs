//! Table regions by finite automata over projection profiles (Wasserman and others, 2002).

mod black_boxes;
mod horizontal;
mod vertical;

use super::definition::{Definition, Kind};
use super::parameter::parameter;
use super::{Parameter, Settings};
use crate::page::analysis::sheet::{Piece, Sheet, hull, words_of};
use crate::page::{Page, Table};

const GAP_FACTOR: Parameter = parameter(
    "gap_factor",
    2.0,
    [1.0, 5.0, 0.25],
    "Widest gap between words, as a multiple of the histogram's threshold",
);
const ENTRY_WIDTH: Parameter = parameter(
    "entry_width",
    0.5,
    [0.2, 1.0, 0.05],
    "Widest table entry, as a share of the commonest text line",
);
const NOISE: Parameter = parameter(
    "noise",
    0.4,
    [0.0, 0.9, 0.1],
    "Shortest run of a profile that is kept, as a share of the commonest row height",
);
const TABLE_GAP: Parameter = parameter(
    "table_gap",
    2.5,
    [0.5, 8.0, 0.25],
    "Row heights beyond the commonest gap between rows that end a table",
);
const LEAST_ROWS: Parameter =
    parameter("least_rows", 3.0, [2.0, 8.0, 1.0], "Fewest rows of several entries in a table");
const LONE_ROWS: Parameter = parameter(
    "lone_rows",
    2.0,
    [0.0, 8.0, 1.0],
    "Most successive rows of one entry inside a table",
);
const SUPPRESSION: Parameter = parameter(
    "suppression",
    0.3,
    [0.0, 0.9, 0.1],
    "Share of a column's peak below which the vertical profile is suppressed",
);
const COLUMN_GAP: Parameter = parameter(
    "column_gap",
    12.0,
    [2.0, 30.0, 2.0],
    "Multiple of the commonest gap between columns that ends a table",
);

pub(super) const DEFINITION: Definition =
    Definition { parameters: PARAMETERS, kind: Kind::Fixed(find_tables) };

const PARAMETERS: &[Parameter] =
    &[GAP_FACTOR, ENTRY_WIDTH, NOISE, TABLE_GAP, LEAST_ROWS, LONE_ROWS, SUPPRESSION, COLUMN_GAP];

/// Tables without cells, which Wang's method decomposes afterwards.
fn find_tables(page: &Page, settings: &Settings) -> Vec<Table> {
    let sheet = Sheet::new(page);
    let boxes = black_boxes::BlackBoxes::new(&sheet, settings);
    let entries: Vec<&Piece> = boxes.entries.iter().collect();
    let rows = vertical::Automaton::new(&entries, settings);
    let mut tables = Vec::new();
    for band in rows.ranges(&entries) {
        let extent = hull(band.iter().copied());
        let text: Vec<&Piece> =
            boxes.text.iter().filter(|line| line.bounds.overlap_y(&extent) > 0.0).collect();
        for columns in horizontal::ranges(&band, &text, rows.noise, settings) {
            // What stood beside the table may have lengthened its vertical range.
            for region in rows.ranges(&columns) {
                tables.push(Table::from_box(sheet.table_box(&words_of(region))));
            }
        }
    }
    tables
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::fixtures::{PROSE, TABLE, assert_finds, side_by_side};

    #[test]
    fn text_lines_and_their_short_last_lines_are_eliminated() {
        assert_finds(find_tables, &format!("{PROSE}\n{TABLE}\n{PROSE}"), &[(7, 26)]);
        assert_finds(find_tables, &PROSE.repeat(3), &[]);
        assert_finds(find_tables, "", &[]);
    }

    #[test]
    fn a_page_without_running_text_keeps_its_entries() {
        assert_finds(find_tables, TABLE, &[(0, 26)]);
    }

    #[test]
    fn a_tall_gap_ends_a_table_and_a_lone_entry_does_not() {
        assert_finds(find_tables, &format!("{TABLE}\n\n\n\n{TABLE}"), &[(0, 26), (10, 26)]);
        assert_finds(find_tables, &format!("{TABLE}Exports\n{TABLE}Notes\n"), &[(0, 53)]);
    }

    #[test]
    fn the_horizontal_range_leaves_out_the_other_page_column() {
        let left = format!("{PROSE}\nWinter\n\n{PROSE}{PROSE}");
        let text = side_by_side(&left, &format!("{PROSE}\n{TABLE}\n{PROSE}"));
        assert_finds(find_tables, &text, &[(7, 26)]);
    }
}
