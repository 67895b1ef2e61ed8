//! Same ink, same label; and a style holds for every kind of table.

use rand::SeedableRng;

use super::*;
use crate::page::{Justification, RowRole};
use crate::synth::content::{Corpora, Domain, Pictures};
use crate::synth::distribution::Rng;
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::language::Language;
use crate::synth::profile::Profile;

/// Fifty tables of twelve rows and five columns, with these fields besides.
fn tables(fields: &str) -> Vec<Table<CellSpec>> {
    tables_of(5, fields)
}

fn tables_of(columns: usize, fields: &str) -> Vec<Table<CellSpec>> {
    let shading = if fields.contains("shading") { "" } else { r#""shading": {"none": 1}, "# };
    let text = format!(
        r#"{{"format": 2, "tables": [{{"rows": 12, "columns": {columns}, "stub_columns": 1, {shading}{fields}}}]}}"#
    );
    let kind = &Profile::parse(&text).unwrap().tables[0];
    let (corpora, pictures) = (Corpora::built_in(Language::En), &Pictures::default());
    let corpus = corpora.of(Language::En, Domain::General);
    let sampler = &mut Sampler::new(corpus, pictures, Rng::seed_from_u64(1));
    sampler.repeat(50, |sampler| {
        let mut style = TableStyle::sample(kind, &mut sampler.rng);
        style.body.capitals = style.body.all_capitals;
        let request = Request { kind, source: None, name: "", room: f32::INFINITY };
        Content::sample(&request, &mut style, sampler).unwrap().cells
    })
}

/// The different values that `measure` gives for the cells of `tables`.
fn seen(
    tables: &[Table<CellSpec>],
    measure: impl Fn(&Table<CellSpec>, &CellSpec) -> Option<usize>,
) -> Vec<usize> {
    let all =
        tables.iter().flat_map(|table| table.cells.iter().filter_map(|cell| measure(table, cell)));
    std::collections::BTreeSet::from_iter(all).into_iter().collect()
}

#[test]
fn a_sections_heading_follows_the_convention_unless_rules_show_its_span() {
    let widths = |fields: &str| {
        let tables = tables(&format!(
            r#""section_rows": 1, "body_style": {{"centered_sections": 0}}, {fields}"#
        ));
        seen(&tables, |table, cell| {
            (table.row_roles[cell.rows.start] == RowRole::Section && !cell.is_empty())
                .then(|| cell.columns.len())
        })
    };
    assert_eq!(widths(r#""rules": {"booktabs": 1, "rows": 1, "none": 1}"#), [5]);
    assert_eq!(widths(r#""rules": {"booktabs": 1}, "spans": {"sections": false}"#), [1]);
    assert_eq!(widths(r#""rules": {"grid": 1}, "spans": {"sections": false}"#), [1, 5]);
}

#[test]
fn headings_and_corners_follow_the_convention_unless_rules_show_their_span() {
    let heights = |is_blank: bool, fields: &str| {
        let style = format!(
            r#""header_style": {{"title_row": 0, "tall_alignment": {{"top": 1, "bottom": 1}}, "blank_corner": {}}}"#,
            u8::from(is_blank)
        );
        let tables = tables(&format!(r#""header_rows": 2, {style}, {fields}"#));
        seen(&tables, |table, cell| {
            (table.is_header(cell) && cell.columns.start == 0 && cell.is_empty() == is_blank)
                .then(|| cell.rows.len())
        })
    };
    let unruled = r#""rules": {"booktabs": 1, "none": 1}"#;
    assert_eq!((heights(false, unruled), heights(true, unruled)), (vec![2], vec![1]));
    let reversed = format!(r#"{unruled}, "spans": {{"headings": false, "corner": true}}"#);
    assert_eq!((heights(false, &reversed), heights(true, &reversed)), (vec![1], vec![2]));
    let grid = r#""rules": {"grid": 1}"#;
    assert_eq!((heights(false, grid), heights(true, grid)), (vec![1, 2], vec![1, 2]));
}

#[test]
fn a_stub_over_blank_cells_follows_the_convention() {
    let blank_stubs = |convention: bool, centered: u8| {
        let tables = tables(&format!(
            r#""rules": {{"booktabs": 1}}, "row_spans": 0.5, "section_rows": 0, "total_row": 0, "content": {{"decimal": 1}},
               "structure": {{"errors_below": 1}}, "spans": {{"stubs": {convention}}},
               "body_style": {{"centered_groups": {centered}}}"#
        ));
        seen(&tables, |table, cell| {
            (!table.is_header(cell) && cell.columns.start == 0)
                .then(|| usize::from(cell.is_empty()) + 2 * usize::from(cell.rows.len() > 1))
        })
    };
    // 0 is a stub of one row, 1 a blank one and 2 one that spans.
    assert_eq!((blank_stubs(true, 0), blank_stubs(false, 0)), (vec![0, 2], vec![0, 1]));
    assert!(blank_stubs(false, 1).contains(&2));
}

#[test]
fn a_body_cell_spans_three_slots_only_between_rules() {
    let longest = |rules: &str| {
        let tables =
            tables(&format!(r#""rules": {{"{rules}": 1}}, "body_spans": 1, "section_rows": 0"#));
        seen(&tables, |table, cell| {
            (!table.is_header(cell) && cell.columns.start > 0)
                .then(|| cell.rows.len().max(cell.columns.len()))
        })
    };
    assert_eq!((longest("booktabs"), longest("grid")), (vec![1, 2], vec![1, 2, 3]));
}

#[test]
fn a_row_in_which_no_text_starts_is_not_labelled() {
    let fields = r#""header_rows": 3, "header_spans": 1, "row_spans": 1, "body_spans": 1"#;
    for table in tables_of(2, fields) {
        let starts = seen(std::slice::from_ref(&table), |_, cell| {
            (!cell.is_empty()).then_some(cell.rows.start)
        });
        assert_eq!(starts, Vec::from_iter(0..table.rows));
    }
}

/// The cells with text of all three kinds of made-up table, each with whether it is a heading.
fn cells_of_each_kind(fields: &str) -> [Vec<(bool, CellSpec)>; 3] {
    ["none", "line_items", "ledger"].map(|records| {
        let mut cells = Vec::new();
        for table in tables(&format!(r#""accounts": {{"records": {{"{records}": 1}}}}, {fields}"#))
        {
            let with_text = table.cells.iter().filter(|cell| !cell.is_empty());
            cells.extend(with_text.map(|cell| (table.is_header(cell), cell.clone())));
        }
        cells
    })
}

#[test]
fn capitals_reach_every_cell_of_every_kind_of_table() {
    let has_small_letters = |cell: &CellSpec| {
        cell.paragraphs.concat().contains(|letter: char| letter.is_ascii_lowercase())
    };
    for cells in cells_of_each_kind(r#""body_style": {"all_capitals": 1}"#) {
        assert!(cells.iter().all(|(_, cell)| !has_small_letters(cell)));
    }
    for cells in cells_of_each_kind(r#""header_style": {"case": {"capitals": 1}}"#) {
        assert!(cells.iter().all(|(is_heading, cell)| !is_heading || !has_small_letters(cell)));
        assert!(cells.iter().any(|(_, cell)| has_small_letters(cell)));
    }
}

#[test]
fn every_kind_of_table_follows_the_fields_of_style() {
    type Shows = fn(bool, &CellSpec) -> bool;
    // Each is set to 0 and to 1 where it has an N.
    let fields: [(&str, Shows); 10] = [
        (r#""bold_header": 0, "header_style": {"italic": N}"#, |is_heading, cell| {
            is_heading && cell.emphasis == Emphasis::Italic
        }),
        (r#""rotated_header": N"#, |_, cell| cell.turned),
        (
            r#""rotated_header": 0, "header_rows": 1, "header_style": {"vertical_alignment": {"top": N, "bottom": 1}}"#,
            |is_heading, cell| is_heading && cell.vertical == Down::Top,
        ),
        (
            r#""rotated_header": 0, "header_rows": 1, "number_justification": {"right": 1},
               "text_justification": {"left": 1}, "header_style": {"centered": N}"#,
            |is_heading, cell| is_heading && cell.justification == Justification::Center,
        ),
        (
            r#""total_row": 0, "section_rows": 0, "number_justification": {"left": 1}, "rules": {"none": 1},
               "text_justification": {"left": 1, "right": N}"#,
            |_, cell| cell.justification == Justification::Right,
        ),
        (r#""bullets": 0, "body_style": {"hanging": N}"#, |_, cell| cell.hang > 0.0),
        (
            r#""bold_header": 1, "section_rows": 0, "body_style": {"bold_totals": 0, "bold_stubs": N}"#,
            |is_heading, cell| !is_heading && cell.emphasis == Emphasis::Bold,
        ),
        (r#""shading": {"none": 1, "column": N}"#, |_, cell| cell.highlighted),
        (r#""detached_currency": N"#, |_, cell| cell.sign.is_some()),
        (r#""footnote_marks": N"#, |_, cell| cell.mark.is_some()),
    ];
    for (field, shows) in fields {
        for (value, expected) in [("0", false), ("1", true)] {
            let field = field.replace('N', value);
            let is_shown = cells_of_each_kind(&field)
                .map(|cells| cells.iter().any(|(is_heading, cell)| shows(*is_heading, cell)));
            assert_eq!(is_shown, [expected; 3], "{field}");
        }
    }
}
