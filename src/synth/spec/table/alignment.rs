//! How the columns of a logical table are aligned, by what they hold.

use super::cells::Column;
use super::style::TableStyle;
use crate::page::{Justification, RowRole, Table};
use crate::synth::content::{ContentKind, length};
use crate::synth::logical::{LogicalCell, Value};

/// A column is running text if its cells have more letters than this, on average.
const SENTENCE_LENGTH: usize = 35;
/// The share of spare width that a column of words takes, where one of numbers takes 1.
const WORDS_WEIGHT: f32 = 4.0;

/// The columns of a logical table, each by what most of its values are.
pub(super) fn columns_of(grid: &Table<LogicalCell>, style: &TableStyle) -> Vec<Column> {
    let mut cells: Vec<Vec<&LogicalCell>> = vec![Vec::new(); grid.columns];
    for cell in &grid.cells {
        let role = grid.row_roles[cell.rows.start];
        let is_in_body = !matches!(role, RowRole::Header | RowRole::Section | RowRole::Note);
        let has_value = !matches!(cell.entry.value, Value::Blank | Value::Missing);
        let is_total_label = role == RowRole::Total && matches!(cell.entry.value, Value::Words(_));
        if is_in_body && has_value && !is_total_label && cell.columns.len() == 1 {
            cells[cell.columns.start].push(cell);
        }
    }
    let mut columns = Vec::new();
    for (index, cells) in cells.iter().enumerate() {
        columns.push(column_of(cells, index < grid.stub_count(), style));
    }
    // Centred stubs would not line up under the headings of their sections.
    if grid.row_roles.contains(&RowRole::Section)
        && !style.body.centered_sections
        && grid.stub_count() > 0
    {
        columns[0].justification = Justification::Left;
    }
    columns
}

fn column_of(cells: &[&LogicalCell], is_stub: bool, style: &TableStyle) -> Column {
    let values = || cells.iter().map(|cell| &cell.entry.value);
    let count = |is_so: fn(&Value) -> bool| values().filter(|value| is_so(value)).count();
    let mostly = |is_so: fn(&Value) -> bool| 2 * count(is_so) > cells.len();
    let letters = |value: &Value| if let Value::Words(text) = value { length(text) } else { 0 };
    let is_prose = values().map(letters).sum::<usize>() > SENTENCE_LENGTH * cells.len();
    let has_money = count(|value| matches!(value, Value::Number(number) if number.is_money())) > 0;
    let (for_text, for_numbers) =
        (style.values.text_justification, style.values.number_justification);
    let (kind, justification) = match for_numbers {
        _ if is_prose => (ContentKind::Sentence, Justification::Left),
        // An indent shows only at a straight edge.
        _ if cells.iter().any(|cell| cell.level > 0) => (ContentKind::Label, Justification::Left),
        _ if is_stub => (ContentKind::Label, for_text),
        _ if mostly(|value| matches!(value, Value::Tick(_) | Value::Picture)) => {
            (ContentKind::Code, Justification::Center)
        }
        _ if !mostly(Value::is_numeric) => (ContentKind::Label, for_text),
        // Amounts have no decimal marks to align, or all have as many decimals.
        Justification::Decimal if has_money => (ContentKind::Money, Justification::Right),
        _ if has_money => (ContentKind::Money, for_numbers),
        // Which of several marks to align on is not plain, nor which sign is the user's mark.
        Justification::Decimal if count(Value::has_parts) > 0 => {
            (ContentKind::Pair, Justification::Right)
        }
        _ => (ContentKind::Decimal, for_numbers),
    };
    let weight = if is_prose || kind == ContentKind::Label && !mostly(Value::is_numeric) {
        WORDS_WEIGHT
    } else {
        1.0
    };
    Column { kind, justification, decimal_mark: style.values.locale.decimal_mark(), weight }
}
