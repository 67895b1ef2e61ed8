//! How styles arrange one logical table.

use super::{preview, rows};
use crate::page::{CellValue, RowRole};

const GROUPED: &str = "
    columns:
    - {stub: true, label: Trait}
    - label: Arm
      children: [{count: 2, label: 'A{position}', value: =n}]
    - {label: P, value: =p}
    rows:
    - {label: Age, cells: {n: 50, p: 0.5}}
    - label: \"=noted('Sex', 'As reported.')\"
      cells: {p: 0.9}
      children: [{label: Men, cells: {n: 1}}, {label: Women, cells: {n: 2}}]";

fn arranged(genre: &str, changes: &str) -> Vec<String> {
    rows(&preview(genre, changes, 0).unwrap().table)
}

#[test]
fn a_group_is_a_section_or_a_cell_beside_its_members() {
    let header = ["Trait|Arm|<|P", "^|A1|A2|^", "Age|50|50|0.5"];
    let with = |body: &[&'static str]| [&header[..], body].concat();
    assert_eq!(arranged(GROUPED, ""), with(&["Sexᵃ|||0.9", ">Men|1|1|", ">Women|2|2|"]));
    assert_eq!(
        arranged(GROUPED, r#""structure": {"group_values": 1}"#),
        with(&["Sexᵃ|<|<|<", ">Men|1|1|0.9", ">Women|2|2|^"])
    );
    assert_eq!(
        arranged(GROUPED, r#""structure": {"row_spans": 1}, "rules": {"style": {"grid": 1}}"#),
        ["Trait|<|Arm|<|P", "^|^|A1|A2|^", "Age|<|50|50|0.5", "Sexᵃ|Men|1|1|0.9", "^|Women|2|2|^"]
    );
}

#[test]
fn a_footnote_is_printed_only_with_its_mark() {
    assert_eq!(preview(GROUPED, "", 0).unwrap().table.notes, ["ᵃ As reported."]);
    let table = preview(GROUPED, r#""values": {"footnote_marks": 0}"#, 0).unwrap().table;
    assert!(table.notes.is_empty() && rows(&table)[3] == "Sex|||0.9");
}

#[test]
fn rows_keep_their_roles_and_cells_their_values() {
    let genre = "
        columns: [{label: Day, value: =day}, {stub: true, label: Item}, {label: Unused, value: =blank}, {label: Qty, value: =n}, {label: Sum, value: =sum}]
        rows:
        - label: Ink
          children:
          - cells: {day: '=date(2026, 3, 31)', n: 2, sum: =money(-4)}
          - cells: {n: (0.1)}
        - {role: header, cells: {n: Boxes}}
        - {role: note, label: Sold out.}
        - {role: total, label: Total, beside: true, cells: {sum: =sum(down(sum))}}";
    let table = preview(genre, "", 0).unwrap().table;
    let after_dates: Vec<_> =
        rows(&table).iter().map(|row| row.split_once('|').unwrap().1.to_owned()).collect();
    assert_eq!(
        after_dates,
        ["Item|Qty|Sum", "Ink|2|-4.00", "^|(0.1)|", "|Boxes|", "<|<|<", "|Total|-4.00"]
    );
    use RowRole::*;
    assert_eq!(table.row_roles, [Header, Item, Item, Header, Note, Total]);
    let values: Vec<_> = table
        .cells
        .iter()
        .filter(|cell| cell.row == 1)
        .filter_map(|cell| cell.value.clone())
        .collect();
    assert_eq!(
        values,
        [CellValue::Date("2026-03-31".into()), CellValue::Number(2.0), CellValue::Number(-4.0)]
    );
}

#[test]
fn the_currency_sign_opens_a_column_and_stands_on_closing_totals() {
    let genre = "
        columns: [{stub: true}, {value: '=money(n, 0)'}]
        rows:
        - {label: A, cells: {n: 5}}
        - {label: B, cells: {n: 0}}
        - {label: Total, role: total, closes: true, cells: {n: 5}}
        - {label: C, cells: {n: 7}}
        - {label: D, cells: {n: 8}}";
    let detached = r#""values": {"no_sign": 0, "every_sign": 0, "detached_currency": 1, "number_justification": {"right": 1}}"#;
    assert_eq!(arranged(genre, detached), ["A|$ 5", "B|–", "Total|$ 5", "C|$ 7", "D|8"]);
}

#[test]
fn without_totals_each_section_opens_with_the_currency_sign() {
    let genre = "
        columns: [{stub: true}, {value: '=money(5, 0)'}]
        rows: [{count: 2, label: 'S{position}', children: [{label: A}, {label: B}]}]";
    let signed = r#""values": {"no_sign": 0, "every_sign": 0, "detached_currency": 1, "number_justification": {"right": 1}}"#;
    assert_eq!(arranged(genre, signed), ["S1|<", ">A|$ 5", ">B|5", "S2|<", ">A|$ 5", ">B|5"]);
}

#[test]
fn a_closing_balance_stands_in_line_with_the_opening_one() {
    let genre = "
        columns: [{stub: true}, {value: =n}]
        rows:
        - {label: Opening, cells: {n: 5}}
        - {label: Total change, role: total, cells: {n: 5}}
        - {label: Closing, role: total, cells: {n: 5}}";
    let deeper = r#""body": {"total_indent": {"deeper": 1}}"#;
    assert_eq!(arranged(genre, deeper), ["Opening|5", ">Total change|5", "Closing|5"]);
}
