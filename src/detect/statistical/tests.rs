//! Kinds of real page that the built-in model must get right.

use crate::detect::{Method, Model};
use crate::page::{Page, Rect, Rotation, Table, Turn, Word};

const COLUMNS: [f32; 4] = [100.0, 200.0, 280.0, 360.0];
const PITCH: f32 = 16.0;

fn add_line(page: &mut Page, mut x: f32, y: f32, text: &str) {
    for word in text.split_whitespace() {
        let width = 5.0 * word.chars().count() as f32;
        page.write(word, [x, y], [width, 8.0]);
        x += width + 3.2;
    }
}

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
            add_line(&mut page, left, 100.0 + PITCH * row as f32, &text);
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

/// Sets `rows` with their top left at `at` and these widths. A cell's lines are parted by `/`, and
/// one that is `<` belongs to the cell before it. Every row is ruled, and with `is_grid` every cell.
fn add_table(page: &mut Page, at: [f32; 2], widths: &[f32], rows: &[&str], is_grid: bool) {
    let (right, mut top) = (at[0] + widths.iter().sum::<f32>(), at[1]);
    for row in rows {
        let lines = row.split('|').map(|cell| cell.split('/').count()).max().unwrap();
        let (mut left, bottom) = (at[0], top + 6.0 + 11.0 * lines as f32);
        for (cell, width) in row.split('|').zip(widths) {
            if cell != "<" {
                page.rules.extend(is_grid.then_some(Rect::new(left, top, left + 0.5, bottom)));
                for (number, line) in cell.split('/').enumerate() {
                    add_line(page, left + 5.0, top + 4.5 + 11.0 * number as f32, line);
                }
            }
            left += width;
        }
        page.rules.extend(is_grid.then_some(Rect::new(right, top, right + 0.5, bottom)));
        page.rules.extend([top, bottom].map(|y| Rect::new(at[0], y, right, y + 0.5)));
        top = bottom;
    }
}

fn shapes(page: &Page) -> Vec<(usize, usize)> {
    let tables = Model::built_in().detect(page, Method::Statistical).unwrap();
    tables.iter().map(|table| (table.rows, table.columns)).collect()
}

fn grid(widths: &[f32], rows: &[&str]) -> Vec<(usize, usize)> {
    let mut page = Page::new("", 612.0, 792.0, Some(72));
    add_table(&mut page, [80.0, 100.0], widths, rows, true);
    shapes(&page)
}

#[test]
fn a_ruled_cell_keeps_its_lines_together() {
    let rows = [
        "Crew|Boats|Berth",
        "Alder/Birch|Heron/Otter|Q4",
        "Cedar|Swift|Q7/Q9/R2",
        "Elder/Hazel|Tern|R5",
    ];
    assert_eq!(grid(&[90.0; 3], &rows), [(4, 3)]);
}

#[test]
fn ruled_columns_that_are_nearly_empty_are_kept() {
    let rows = [
        "Field|Spring|<|Autumn|<",
        "Upper|41||38|",
        "Lower|17||52|",
        "Marsh|66||29|",
        "Total|124|0|119|0",
    ];
    assert_eq!(grid(&[70.0, 30.0, 30.0, 30.0, 30.0], &rows), [(5, 5)]);
}

#[test]
fn a_remark_inside_the_frame_is_a_row() {
    let rows = [
        "Field|Sown|Reaped",
        "Upper|410|385",
        "Lower|172|160",
        "Weights are of dried grain only|<|<",
    ];
    assert_eq!(grid(&[90.0; 3], &rows), [(4, 3)]);
}

#[test]
fn tables_of_one_kind_stay_apart_beside_and_under_each_other() {
    let rows = ["Field|Crop|Yield", "Upper|Barley|410", "Lower|Oats|172", "Marsh|Reeds|66"];
    let mut page = Page::new("", 612.0, 792.0, Some(72));
    for at in [[60.0, 100.0], [290.0, 100.0], [60.0, 200.0]] {
        add_line(&mut page, at[0], at[1] - 17.0, "Harvest by field");
        add_table(&mut page, at, &[70.0; 3], &rows, false);
    }
    assert_eq!(shapes(&page), [(4, 3); 3]);
}

#[test]
fn one_row_or_column_is_a_table_by_its_rules_and_no_table_without() {
    let row = ["Supplier|Amount due|Paid on|Method"];
    assert_eq!(grid(&[100.0; 4], &row), [(1, 4)]);
    let column =
        ["Criteria", "Aged over 18", "Able to give consent", "No earlier surgery", "Not pregnant"];
    let mut page = Page::new("", 612.0, 792.0, Some(72));
    add_line(&mut page, 80.0, 84.0, "Table 2. Who could take part in the trial");
    add_table(&mut page, [80.0, 100.0], &[250.0], &column, false);
    assert_eq!(shapes(&page), [(5, 1)]);
    page.words.drain(..9);
    page.rules.clear();
    assert_eq!(shapes(&page), []);
}

#[test]
fn a_value_that_is_broken_after_its_sign_stays_in_its_row() {
    let rows = [
        "Measure|Before|After",
        "Age|57.4 ±/20.2|58.1 ±/19.7",
        "Pulse|71 ± 9|68 ± 8",
        "Weight|81.3 ±/12.5|79 ± 12",
    ];
    let mut page = Page::new("", 612.0, 792.0, Some(72));
    add_table(&mut page, [80.0, 100.0], &[70.0, 52.0, 52.0], &rows, false);
    page.rules.drain(2..page.rules.len() - 1);
    assert_eq!(shapes(&page), [(4, 3)]);
}

#[test]
fn a_table_has_its_caption_its_notes_and_the_roles_of_its_rows() {
    use crate::page::RowRole::{Header, Item, Section, Total};
    let rows =
        ["Field|Sown|Reaped", "Uplands:||", "Upper|410|385", "Lower|172|160", "Total|582|545"];
    let mut page = Page::new("", 612.0, 792.0, Some(72));
    add_line(&mut page, 80.0, 84.0, "Table 2. Barley by field");
    add_table(&mut page, [80.0, 100.0], &[90.0; 3], &rows, false);
    add_line(&mut page, 80.0, 191.0, "Source: The books of the farm.");
    let table = only_table(&page);
    assert_eq!(table.caption.as_deref(), Some("Table 2. Barley by field"));
    assert_eq!(table.notes, ["Source: The books of the farm."]);
    assert_eq!(table.row_roles, [Header, Section, Item, Item, Total]);
}

#[test]
fn a_doubtful_table_is_less_likely_to_be_exact() {
    let mut doubtful = page("");
    add_line(&mut doubtful, 250.0, 124.0, "about");
    add_line(&mut doubtful, 165.0, 156.0, "7");
    let [plain, doubtful] =
        [page(""), doubtful].map(|it| only_table(&it).exact_probability.unwrap());
    assert!(plain > 0.5 && doubtful < plain, "{plain} {doubtful}");
}

#[test]
fn an_area_gives_one_table_of_its_words_whatever_they_look_like() {
    let model = Model::built_in();
    let detector = model.detector(Method::Statistical).unwrap();
    let page = page("");
    let texts_in = |area: [f32; 4]| {
        let table = detector.detect_in(&page, area.into())?;
        let texts: Vec<&str> = table.cells.iter().map(|cell| cell.known_text()).collect();
        Some(((table.rows, table.columns), texts.join(" ")))
    };
    let part = "Region Salary North 24,110 Highlands 31,110".to_owned();
    assert_eq!(texts_in([90.0, 90.0, 270.0, 144.0]), Some(((3, 2), part)));
    let row = "North 24,110 24,210 24,310".to_owned();
    assert_eq!(texts_in([0.0, 112.0, 612.0, 128.0]), Some(((1, 4), row)));
    assert_eq!(texts_in([0.0, 400.0, 612.0, 792.0]), None);
}

#[test]
fn an_area_of_a_sideways_or_skewed_page_gives_the_same_cells() {
    let model = Model::built_in();
    let texts = |page: &Page| {
        let table = model.detector(Method::Statistical).unwrap().detect_in(page, page.bounds());
        Vec::from_iter(table.unwrap().cells.into_iter().map(|cell| cell.lines))
    };
    let page = page("");
    assert_eq!(texts(&page).len(), 24);
    assert_eq!(texts(&Rotation::UPWARDS.inverse().undo_page(page.clone())), texts(&page));
    assert_eq!(texts(&Turn::skewing(&page, 0.04).page(page.clone())), texts(&page));
}

#[test]
fn a_table_in_a_script_that_runs_from_the_right_is_read_from_there() {
    let mut page = page("");
    assert!(!only_table(&page).right_to_left);
    for word in &mut page.words {
        word.bounds =
            Rect { x0: 612.0 - word.bounds.x1, x1: 612.0 - word.bounds.x0, ..word.bounds };
        word.text = Some(word.known_text().replace(char::is_alphabetic, "ب"));
    }
    let table = only_table(&page);
    assert!(table.right_to_left && table.columns == 4);
}
