//! Medium-independent table detection (Hu, Kashi, Lopresti and Wilfong 2000).

mod correlation;
mod partition;

use correlation::Correlation;

use super::definition::{Definition, Kind};
use super::parameter::parameter;
use super::{Parameter, Settings};
use crate::page::analysis::columns::page_columns;
use crate::page::analysis::sheet::{Line, Sheet, hull, words_of};
use crate::page::{Page, Table};

const THRESHOLD: Parameter = parameter(
    "threshold",
    60.0,
    [0.0, 400.0, 10.0],
    "Quality that a table must exceed, in characters",
);
const WEIGHT: Parameter = parameter(
    "weight",
    0.5,
    [0.0, 1.0, 0.1],
    "Weight of connected components against white space (w)",
);
const DECAY: Parameter = parameter(
    "decay",
    0.3,
    [0.05, 2.0, 0.05],
    "How fast the correlation of two lines fades with distance (gamma)",
);
const OVERLAP: Parameter = parameter(
    "overlap",
    0.6,
    [0.1, 0.9, 0.1],
    "Overlap that connects two words vertically (delta)",
);
const LIKE_LENGTH: Parameter = parameter(
    "like_length",
    1.0,
    [0.0, 1.0, 0.25],
    "Overlap is a share of the shorter word at 0, and of the longer at 1",
);
const BREAK_LINES: Parameter = parameter(
    "break_lines",
    2.0,
    [1.0, 5.0, 1.0],
    "Most lines from a word to one that it connects with (K)",
);
const SHARED_SCORE: Parameter =
    parameter("shared_score", 2.5, [0.0, 10.0, 0.5], "Score of a component that meets both lines");
const UNIQUE_SCORE: Parameter = parameter(
    "unique_score",
    -1.0,
    [-5.0, 0.0, 0.25],
    "Score of a component that meets only one line",
);
const LEAST_SPACE: Parameter = parameter(
    "least_space",
    0.0,
    [0.0, 2.0, 0.2],
    "Width that a gap must exceed to be white space",
);
const TABLE_GAP: Parameter =
    parameter("table_gap", 4.0, [1.0, 12.0, 0.5], "Blank height that no table crosses");

pub(super) const DEFINITION: Definition =
    Definition { parameters: PARAMETERS, kind: Kind::Fixed(find_tables) };

const PARAMETERS: &[Parameter] = &[
    THRESHOLD,
    WEIGHT,
    DECAY,
    OVERLAP,
    LIKE_LENGTH,
    BREAK_LINES,
    SHARED_SCORE,
    UNIQUE_SCORE,
    LEAST_SPACE,
    TABLE_GAP,
];

/// Tables without cells, which Wang's method decomposes afterwards.
fn find_tables(page: &Page, settings: &Settings) -> Vec<Table> {
    let sheet = Sheet::new(page);
    let (decay, threshold) = (DECAY.value(settings), THRESHOLD.value(settings));
    let table_gap = TABLE_GAP.value(settings);
    let is_near = |above: &Line, below: &Line| hull(below).y0 - hull(above).y1 < table_gap;
    let mut tables = Vec::new();
    for lines in page_columns(&sheet).iter().flat_map(|column| column.chunk_by(is_near)) {
        let correlation = Correlation::new(lines, settings);
        let between = |i, j| correlation.of(i, j);
        for rows in partition::best_tables(lines.len(), between, decay, threshold) {
            tables.push(Table::from_box(sheet.table_box(&words_of(lines[rows].iter().flatten()))));
        }
    }
    tables
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::fixtures::{PROSE, TABLE, assert_finds, scanned, side_by_side, typed};
    use crate::page::Rect;

    #[test]
    fn a_table_needs_no_blank_line_around_it() {
        assert_finds(find_tables, &format!("{PROSE}{TABLE}{PROSE}"), &[(6, 26)]);
        assert_finds(find_tables, &PROSE.repeat(3), &[]);
        assert_finds(find_tables, "", &[]);
    }

    #[test]
    fn each_page_column_is_read_alone() {
        let text = side_by_side(&PROSE.repeat(3), &format!("{PROSE}{TABLE}{PROSE}"));
        assert_finds(find_tables, &text, &[(6, 26)]);
    }

    #[test]
    fn a_file_of_ten_thousand_lines_gives_up_every_table() {
        let page = typed(&format!("{PROSE}\n{TABLE}\n").repeat(720));
        assert_eq!(find_tables(&page, &Settings::new()).len(), 720);
    }

    #[test]
    fn the_box_takes_in_the_rules_that_frame_the_table() {
        let mut page = scanned(&format!("\n{TABLE}\n"));
        page.rules = [40.0, 360.0].map(|y| Rect::new(0.0, y, 890.0, y + 2.0)).to_vec();
        let tables = find_tables(&page, &Settings::new());
        assert_eq!(tables[0].bounds, Rect::new(0.0, 40.0, 890.0, 362.0));
    }
}
