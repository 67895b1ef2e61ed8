//! Kinds of real page that the built-in model must get right.

use crate::detect::{Method, Model};
use crate::page::{Page, Rect, Table, Word};

const COLUMNS: [f32; 4] = [100.0, 200.0, 280.0, 360.0];
const PITCH: f32 = 16.0;

/// A header and five rows, whose values end in `suffix`.
fn page(suffix: &str) -> Page {
    let mut page = Page::new("", 612.0, 792.0, Some(72));
    for (row, stub) in
        ["Region", "North", "Highlands", "South", "Valley", "Coast"].iter().enumerate()
    {
        for (column, left) in COLUMNS.into_iter().enumerate() {
            let text = match (row, column) {
                (_, 0) => stub.to_string(),
                (0, _) => ["Salary", "Pension", "Rent"][column - 1].to_owned(),
                _ => format!("{},{}10{suffix}", 17 + 7 * row, column),
            };
            let (mut x, y) = (left, 100.0 + PITCH * row as f32);
            for word in text.split(' ') {
                let width = 5.0 * word.chars().count() as f32;
                page.words.push(Word::new(Some(word.into()), Rect::new(x, y, x + width, y + 8.0)));
                x += width + 3.2;
            }
        }
    }
    page
}

fn only_table(page: &Page) -> Table {
    let [table] = Model::built_in().detect(page, Method::Statistical).unwrap().try_into().unwrap();
    table
}

#[test]
fn a_sign_after_each_value_is_no_column() {
    let table = only_table(&page(" €"));
    assert_eq!((table.rows, table.columns), (6, 4));
    assert_eq!(table.cells[5].text.as_deref(), Some("24,110 €"));
}

#[test]
fn a_form_goes_on_through_its_blank_rows() {
    let mut page = page("");
    let line = |row: usize| 96.0 + PITCH * row as f32;
    page.rules.extend((0..=20).map(|row| Rect::new(95.0, line(row), 435.0, line(row) + 0.5)));
    let verticals = [95.0, 195.0, 275.0, 355.0, 435.0];
    page.rules.extend(verticals.map(|x| Rect::new(x, line(0), x + 0.5, line(20))));
    let table = only_table(&page);
    assert_eq!((table.rows, table.columns), (20, 4));
    assert!((table.bounds.y1 - line(20)).abs() < 1.0);
}

#[test]
fn a_speck_beside_a_scanned_table_stays_outside_it() {
    let mut page = page("");
    page.words.push(Word::new(None, Rect::new(470.0, 133.0, 475.0, 140.0)));
    page.words.iter_mut().for_each(|word| word.text = None);
    assert!(only_table(&page).bounds.x1 < 420.0);
}

#[test]
fn a_table_that_is_not_sure_does_not_follow_its_column_rules() {
    use super::{Biases, Layout, Marks, find_regions};
    let mut page = page("");
    page.rules.extend([195.0, 275.0, 355.0].map(|x| Rect::new(x, 96.0, x + 0.5, 400.0)));
    let layout = Layout::new(&Marks::of(&page));
    let depth = |odds: f32| {
        let words: Vec<_> = layout.words.iter().map(|word| (*word, odds)).collect();
        let logits = super::Logits::stated(&words, |_, _| 7.0);
        let regions = find_regions(&layout, &logits, Biases { table: 0.0, merge: 0.0 });
        regions[0].ruled_area.y1 * layout.unit
    };
    assert_eq!([depth(7.0), depth(1.0)], [400.0, 188.0]);
}
