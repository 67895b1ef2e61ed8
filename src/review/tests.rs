use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::edit::Edit;
use crate::page::analysis::grid::Grid;
use crate::page::{Cell, CellValue, Page, Rect, RowRole, Table};

/// Three columns at x = 100, 200 and 300 and four rows 20 apart, under a heading that spans two.
fn unlabelled() -> Page {
    let mut page = Page::new("p", 500.0, 300.0, Some(72));
    page.write("Both", [215.0, 80.0], [110.0, 10.0]);
    for (row, column) in (0..4).flat_map(|row| (0..3).map(move |column| (row, column))) {
        let (x, y) = (100.0 + 100.0 * column as f32, 100.0 + 20.0 * row as f32);
        page.write(&format!("r{row}c{column}"), [x, y], [40.0, 10.0]);
    }
    page
}

fn edit(page: &mut Page, edit: Value) -> crate::error::Result<Option<&'static str>> {
    serde_json::from_value::<Edit>(edit).unwrap().apply(page).map(|outcome| outcome.notice)
}

fn change(page: &mut Page, change: Value) -> Option<&'static str> {
    let notice = edit(page, json!({"change": {"table": 0, "change": change}})).unwrap();
    assert_eq!(page.faults(), []);
    notice
}

fn drawn(mut page: Page) -> Page {
    edit(&mut page, json!({"draw": [90, 70, 360, 180]})).unwrap();
    page
}

fn texts(page: &Page, row: usize) -> Vec<&str> {
    let cells = page.tables[0].cells.iter().filter(|cell| cell.row == row);
    cells.map(|cell| cell.text.as_deref().unwrap()).collect()
}

#[test]
fn a_drawn_table_is_divided_at_its_valleys() {
    let page = drawn(unlabelled());
    let Table { rows, columns, header_rows, .. } = page.tables[0];
    assert_eq!((rows, columns, header_rows), (5, 3, Some(2)));
    assert_eq!(texts(&page, 0), ["", "Both"]);
    assert_eq!(texts(&page, 2), ["r1c0", "r1c1", "r1c2"]);
}

#[test]
fn rules_outrank_valleys() {
    let mut page = unlabelled();
    page.rules.extend([95.0, 135.0].map(|y| Rect::new(95.0, y, 350.0, y + 0.5)));
    page.rules.extend([(190.0, 75.0), (290.0, 95.0)].map(|(x, y)| Rect::new(x, y, x + 0.5, 175.0)));
    let page = drawn(page);
    assert_eq!(texts(&page, 1), ["r0c0 r1c0", "r0c1 r1c1", "r0c2 r1c2"]);
    assert_eq!(page.tables[0].cells[0].grid_box.unwrap().x1, 190.25);
}

#[test]
fn separators_step_out_of_words_and_never_cut_them() {
    let mut page = drawn(unlabelled());
    assert!(change(&mut page, json!({"move_line": {"axis": "x", "line": 1, "to": 137}})).is_none());
    assert_eq!(page.tables[0].cells[0].grid_box.unwrap().x1, 142.5);
    assert!(change(&mut page, json!({"split": {"x": [1, 3], "y": [0, 1]}})).is_some());
    assert_eq!(texts(&page, 0), ["", "Both"]);
    assert_eq!(page.words, unlabelled().words);
}

#[test]
fn joining_and_parting_rows_keeps_the_header() {
    let mut page = drawn(unlabelled());
    change(&mut page, json!({"remove_lines": {"axis": "y", "lines": [1, 2]}}));
    assert_eq!(texts(&page, 0), ["r0c0", "Both r0c1 r0c2"]);
    assert_eq!(page.tables[0].header_rows, Some(1));
    change(&mut page, json!({"add_line": {"axis": "y", "at": 95}}));
    change(&mut page, json!({"split": {"x": [1, 3], "y": [1, 2]}}));
    assert_eq!(page.tables, drawn(unlabelled()).tables);
}

#[test]
fn roles_and_values_follow_an_edit_or_are_dropped() {
    use RowRole::{Header, Item, Section, Total};
    let mut labelled = drawn(unlabelled());
    labelled.tables[0].row_roles = vec![Header, Header, Section, Item, Total];
    for cell in &mut labelled.tables[0].cells {
        cell.lines = cell.known_text().lines().map(String::from).collect();
        cell.value = Some(CellValue::Number(1.0));
    }
    let after = |edit: Value| {
        let mut page = labelled.clone();
        change(&mut page, edit);
        page.tables.remove(0)
    };
    let joined = |line| after(json!({"remove_lines": {"axis": "y", "lines": [line, line + 1]}}));
    assert_eq!(joined(1).row_roles, [Header, Section, Item, Total]);
    assert_eq!(joined(4).row_roles, []);
    let cut = after(json!({"move_line": {"axis": "y", "line": 5, "to": 152}}));
    assert_eq!(cut.row_roles, [Header, Header, Section, Item]);
    let lower = after(json!({"set_heads": {"axis": "y", "count": 1}}));
    assert_eq!(lower.row_roles, [Header, Item, Section, Item, Total]);
    let merged = after(json!({"merge": {"x": [0, 2], "y": [4, 5]}}));
    let [.., both, last] = &merged.cells[..] else { panic!("it has cells") };
    assert!(both.value.is_none() && both.lines.is_empty());
    assert!(last.value.is_some() && last.lines == ["r3c2"]);
}

#[test]
fn resizing_drops_and_finds_separators() {
    let mut page = drawn(unlabelled());
    change(&mut page, json!({"move_line": {"axis": "y", "line": 5, "to": 132}}));
    assert_eq!(page.tables[0].rows, 3);
    change(&mut page, json!({"move_line": {"axis": "y", "line": 3, "to": 170}}));
    assert_eq!(page.tables, drawn(unlabelled()).tables);
}

#[test]
fn merged_cells_keep_their_texts_if_words_are_missing_or_unread() {
    let mut missing = drawn(unlabelled());
    let mut unread = missing.clone();
    missing.words.clear();
    missing.tables[0].cells.iter_mut().for_each(|cell| cell.words.clear());
    unread.words.iter_mut().for_each(|word| word.text = None);
    for mut page in [missing, unread] {
        change(&mut page, json!({"merge": {"x": [0, 2], "y": [2, 3]}}));
        assert_eq!(texts(&page, 2), ["r1c0 r1c1", "r1c2"]);
    }
}

/// As a detector may propose it: `r1c1` reaches far into the last column, and `r2c0` into the next row.
fn crossed() -> Page {
    let mut page = drawn(unlabelled());
    page.words[5].bounds.x1 = 295.0;
    page.words[7].bounds.y1 = 159.0;
    for cell in &mut page.tables[0].cells {
        cell.bounds = Rect::hull(cell.words.iter().map(|&word| page.words[word].bounds));
    }
    page.tables[0].caption = Some("Yields".into());
    assert_eq!(page.faults().len(), 2);
    page
}

#[test]
fn an_edit_changes_only_the_cells_that_it_names() {
    let before = crossed();
    for (change, named) in [
        (json!({"set_heads": {"axis": "y", "count": 1}}), ""),
        (json!({"set_heads": {"axis": "x", "count": 2}}), ""),
        (json!({"merge": {"x": [1, 3], "y": [4, 5]}}), "r3c1 r3c2"),
        (json!({"split": {"x": [1, 3], "y": [0, 1]}}), ""),
        (json!({"add_line": {"axis": "x", "at": 155}}), ""),
        (json!({"add_line": {"axis": "y", "at": 113}}), ""),
        (json!({"move_line": {"axis": "x", "line": 1, "to": 150}}), ""),
        (json!({"move_line": {"axis": "x", "line": 2, "to": 260}}), ""),
        (json!({"move_line": {"axis": "x", "line": 0, "to": 50}}), ""),
        (json!({"move_line": {"axis": "y", "line": 0, "to": 98}}), "Both"),
        (json!({"remove_lines": {"axis": "y", "lines": [1, 2]}}), "Both r0c0 r0c1 r0c2"),
    ] {
        let mut page = before.clone();
        edit(&mut page, json!({"change": {"table": 0, "change": change}})).unwrap();
        let content = |cell: &Cell| (cell.text.clone(), cell.words.clone(), cell.bounds);
        let after: Vec<_> = page.tables[0].cells.iter().map(content).collect();
        for cell in before.tables[0].cells.iter().filter(|cell| !cell.is_empty()) {
            let is_named = named.contains(cell.text.as_deref().unwrap());
            assert!(is_named || after.contains(&content(cell)), "{change}: {cell:?}");
        }
        assert_eq!(page.words, before.words, "{change}");
        assert_eq!(page.tables[0].caption, before.tables[0].caption);
    }
}

#[test]
fn a_join_that_would_swallow_other_rows_is_refused() {
    let mut page = drawn(unlabelled());
    change(&mut page, json!({"merge": {"x": [0, 1], "y": [2, 4]}}));
    change(&mut page, json!({"merge": {"x": [0, 3], "y": [4, 5]}}));
    let join = json!({"remove_lines": {"axis": "y", "lines": [4, 5]}});
    let refusal = edit(&mut page, json!({"change": {"table": 0, "change": join}})).unwrap_err();
    assert!(refusal.to_string().contains("other rows"));
}

#[test]
fn a_merge_moves_no_separator() {
    let mut page = crossed();
    let merge = json!({"merge": {"x": [0, 2], "y": [1, 2]}});
    edit(&mut page, json!({"change": {"table": 0, "change": merge}})).unwrap();
    let lines = |page: &Page| Grid::of(&page.tables[0]).unwrap().lines;
    assert_eq!(lines(&page), lines(&crossed()));
}

#[test]
fn a_separator_that_passes_a_word_gives_it_to_the_next_cell() {
    let mut page = drawn(unlabelled());
    change(&mut page, json!({"add_line": {"axis": "x", "at": 150}}));
    change(&mut page, json!({"move_line": {"axis": "x", "line": 0, "to": 50}}));
    change(&mut page, json!({"move_line": {"axis": "x", "line": 1, "to": 80}}));
    assert_eq!(texts(&page, 2), ["", "r1c0", "r1c1", "r1c2"]);
}

#[test]
fn new_rows_are_not_merged_like_the_row_beside_them() {
    let mut page = drawn(unlabelled());
    change(&mut page, json!({"move_line": {"axis": "y", "line": 5, "to": 132}}));
    change(&mut page, json!({"merge": {"x": [0, 3], "y": [2, 3]}}));
    change(&mut page, json!({"move_line": {"axis": "y", "line": 3, "to": 170}}));
    assert_eq!(texts(&page, 2), ["r1c0 r1c1 r1c2"]);
    assert_eq!(texts(&page, 3), ["r2c0", "r2c1", "r2c2"]);
}

#[test]
fn the_header_and_a_stub_on_the_right_outlast_other_edits() {
    let mut page = drawn(unlabelled());
    page.tables[0].right_to_left = true;
    change(&mut page, json!({"set_heads": {"axis": "y", "count": 3}}));
    for edit in [json!({"add_line": {"axis": "x", "at": 150}}), json!("guess")] {
        change(&mut page, edit);
        assert_eq!((page.tables[0].header_rows, page.tables[0].stub_columns), (Some(3), Some(1)));
    }
}

fn any_change() -> impl Strategy<Value = Value> {
    let axis = || prop::sample::select(vec!["x", "y"]);
    let range = || (0..6usize, 0..3usize).prop_map(|(start, length)| [start, start + length]);
    prop_oneof![
        Just(json!("guess")),
        (axis(), 60..380).prop_map(|(axis, at)| json!({"add_line": {"axis": axis, "at": at}})),
        (axis(), 0..7, -20..520).prop_map(
            |(axis, line, to)| json!({"move_line": {"axis": axis, "line": line, "to": to}})
        ),
        (axis(), range())
            .prop_map(|(axis, lines)| json!({"remove_lines": {"axis": axis, "lines": lines}})),
        (range(), range()).prop_map(|(x, y)| json!({"merge": {"x": x, "y": y}})),
        (range(), range()).prop_map(|(x, y)| json!({"split": {"x": x, "y": y}})),
        (axis(), 0..9)
            .prop_map(|(axis, count)| json!({"set_heads": {"axis": axis, "count": count}})),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_edit_is_refused_or_leaves_sound_truth(changes in prop::collection::vec(any_change(), 1..16)) {
        let mut page = drawn(unlabelled());
        for change in changes {
            let mut edited = page.clone();
            if edit(&mut edited, json!({"change": {"table": 0, "change": change}})).is_ok() {
                prop_assert_eq!(edited.faults(), []);
                page = edited;
            }
        }
    }
}
