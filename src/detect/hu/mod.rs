//! Medium-independent table detection (Hu, Kashi, Lopresti and Wilfong 2000).

mod correlation;
mod parameters;
mod partition;

use correlation::Correlation;

use super::Settings;
use super::definition::{Definition, Kind};
use crate::page::analysis::columns::page_columns;
use crate::page::analysis::sheet::{Line, Sheet, hull, words_of};
use crate::page::{Page, Table};
use parameters::{PARAMETERS, Values};

pub(super) const DEFINITION: Definition =
    Definition { parameters: PARAMETERS, kind: Kind::Fixed(find_tables) };

/// Tables without cells, which Wang's method decomposes afterwards.
fn find_tables(page: &Page, settings: &Settings) -> Vec<Table> {
    let sheet = Sheet::new(page);
    let values = Values::new(settings);
    let is_near = |above: &Line, below: &Line| hull(below).y0 - hull(above).y1 < values.table_gap;
    let mut tables = Vec::new();
    for lines in page_columns(&sheet).iter().flat_map(|column| column.chunk_by(is_near)) {
        let correlation = Correlation::new(lines, values);
        let between = |i, j| correlation.of(i, j);
        for rows in partition::best_tables(lines.len(), between, values.decay, values.threshold) {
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
