//! The stages on printed pages, where a character is 6 pixels wide and a line 12 high.

use super::layout::Zone;
use super::lines::page_lines;
use super::train::train;
use super::*;
use crate::detect::fixtures::typed;
use crate::detect::{Method, Model};
use crate::page::{Justification, Word};

const PROSE: &str =
    "the committee met again in the spring and went through every one of its papers";

fn printed(text: &str) -> Page {
    let mut page = Page::new("printed", 1000.0, 1000.0, Some(72));
    for word in typed(text).words {
        let Rect { x0, y0, x1, .. } = word.bounds;
        let ink = Rect::new(6.0 * x0, 12.0 * y0, 6.0 * x1, 12.0 * y0 + 10.0);
        page.words.push(Word::new(word.text, ink.shifted(20.0, 20.0)));
    }
    page
}

/// Each cell's text, with a `+` for each further column that it spans.
fn texts(table: &Table) -> Vec<String> {
    let row = |row| {
        let cells = table.cells.iter().filter(|cell| cell.row == row);
        let texts =
            cells.map(|cell| cell.text.clone().unwrap() + &"+".repeat(cell.column_span - 1));
        texts.collect::<Vec<_>>().join("|")
    };
    (0..table.rows).map(row).collect()
}

fn decomposed(text: &str) -> Table {
    let page = printed(text);
    decompose(&page, page.bounds())
}

const BODY: &str = "\
Port         Ships     Tons     Dues
Old harbour     12    4,100     9.50
Ness             7      880    12.25
Sound          130   61,000     3.00";

#[test]
fn valleys_survive_a_spanning_heading() {
    let table = decomposed(&format!("             Traffic inward\n{BODY}"));
    assert_eq!(
        texts(&table)[..3],
        ["|Traffic inward+|", "Port|Ships|Tons|Dues", "Old harbour|12|4,100|9.50"]
    );
    assert_eq!((table.header_rows, table.stub_columns), (Some(2), Some(1)));
    let last = table.cells.last().unwrap();
    assert_eq!(last.justification, Some(Justification::Right));
}

#[test]
fn a_short_heading_between_columns_spans_them() {
    let table = decomposed("      All\nab          cd\nef          gh\nij          kl");
    assert_eq!(texts(&table)[..2], ["All+", "ab|cd"]);
}

#[test]
fn a_sparse_column_stays_and_wrapped_lines_join_their_row() {
    let table = decomposed(
        "Item      Note     Sum\n\nRope               12\n\nTar and   old      30\npitch\n\nOars               7",
    );
    assert_eq!(texts(&table), ["Item|Note|Sum", "Rope||12", "Tar and pitch|old|30", "Oars||7"]);
}

#[test]
fn a_box_without_words_has_no_cells() {
    assert!(decomposed("").cells.is_empty());
}

#[test]
fn candidates_need_blank_blocks_on_neighbouring_lines() {
    let page = printed(&format!("Chapter one        7\n{PROSE}\n{PROSE}\n\n{BODY}\n\n{PROSE}"));
    let candidates = candidates::candidates(&page_lines(&page).1, &Values::default());
    assert_eq!(candidates, vec![3..7]);
}

#[test]
fn a_table_has_four_moves_besides_being_kept() {
    let zones = [(0..2, false), (2..5, true), (5..6, false), (6..9, true)]
        .map(|(lines, is_table)| Zone { lines, is_table });
    let merged: Vec<_> = optimise::moves(&zones[..3]).into_iter().map(|step| step.merged).collect();
    let expected = [(0..5, true), (0..5, false), (2..6, true), (2..6, false)];
    assert_eq!(merged, expected.map(|(lines, is_table)| Zone { lines, is_table }));
    assert!(optimise::moves(&zones).iter().any(|step| step.merged.lines == (2..9)));
}

#[test]
fn the_optimiser_adds_a_heading_that_has_no_blank_block() {
    let page =
        printed(&format!("{PROSE}\n{PROSE}\n\n\n             Traffic inward\n{BODY}\n\n\n{PROSE}"));
    let model = Model::built_in();
    let detector = model.detector(Method::Wang).unwrap();
    assert_eq!(detector.detect(&page)[0].rows, 5);
    let without = detector.with(&Settings::from([("max_moves".into(), 0.0)])).unwrap();
    assert_eq!(without.detect(&page)[0].rows, 4);
}

#[test]
fn two_columns_of_prose_are_not_a_table_and_do_not_join_one() {
    let half = &PROSE[..41];
    let left =
        [&[half; 12][..], &["", ""], &BODY.lines().collect::<Vec<_>>(), &["", ""], &[half; 12]];
    let text: String = left.concat().iter().map(|line| format!("{line:45}{half}\n")).collect();
    let tables = Model::built_in().detect(&printed(&text), Method::Wang).unwrap();
    let shapes: Vec<_> = tables.iter().map(|table| (table.rows, table.columns)).collect();
    assert_eq!(shapes, [(4, 4)]);
}

#[test]
fn training_needs_a_table_and_learns_from_one() {
    let mut page = printed(&format!("{PROSE}\n\n\n{BODY}\n\n\n{PROSE}"));
    let settings = Settings::new();
    assert!(train([page.clone()].into_iter(), &settings, 0).is_err());
    page.tables.push(Table::from_box(Rect::new(0.0, 50.0, 400.0, 110.0)));
    let learned = train([page.clone()].into_iter(), &settings, 0).unwrap();
    assert!(learned.check().is_ok());
    let found = find_tables(&page, &learned, &settings, &mut Stages::default());
    assert_eq!(texts(&found[0])[3], "Sound|130|61,000|3.00");
}
