//! Table regions by finite automata over projection profiles (Wasserman and others, 2002).

mod black_boxes;
mod horizontal;
mod parameters;
mod vertical;

use super::Settings;
use super::definition::{Definition, Kind};
use crate::page::analysis::sheet::{Piece, Sheet, hull, words_of};
use crate::page::{Page, Table};
use parameters::{PARAMETERS, Values};

pub(super) const DEFINITION: Definition =
    Definition { parameters: PARAMETERS, kind: Kind::Fixed(find_tables) };

/// Tables without cells, which Wang's method decomposes afterwards.
fn find_tables(page: &Page, settings: &Settings) -> Vec<Table> {
    let sheet = Sheet::new(page);
    let values = Values::new(settings);
    let boxes = black_boxes::BlackBoxes::new(&sheet, values);
    let entries: Vec<&Piece> = boxes.entries.iter().collect();
    let rows = vertical::Automaton::new(&entries, values);
    let mut tables = Vec::new();
    for band in rows.ranges(&entries) {
        let extent = hull(band.iter().copied());
        let text: Vec<&Piece> =
            boxes.text.iter().filter(|line| line.bounds.overlap_y(&extent) > 0.0).collect();
        for columns in horizontal::ranges(&band, &text, rows.noise, values) {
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
