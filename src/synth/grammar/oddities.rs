//! What only some tables have: a triangle of correlations, numbered stubs, remarks, a second header or none.

use super::context::Context;
use super::plan::Plan;
use super::vocabulary::TERMS;
use crate::page::RowRole;
use crate::synth::logical::{Entry, Heading, Number, Row, Trees, Value};

pub(super) fn add_oddities(trees: &mut Trees, plan: &Plan, context: &mut Context) {
    let class = context.class;
    let width = trees.width();
    if plan.is_triangle() && trees.rows.len() > 2 {
        return make_triangle(trees);
    }
    if context.draw(&class.rows.numbered) {
        put_before_labels(&mut trees.rows, &|number| format!("{number}. "));
    } else if context.draw(&class.rows.bulleted) {
        let bullet = *context.habits.choose(&["- ", "• ", "– "]);
        put_before_labels(&mut trees.rows, &|_| bullet.to_owned());
    }
    add_footnotes(trees, context);
    // Totals and means take in every row.
    let is_summed = trees.all_rows().iter().any(|row| row.role == RowRole::Total);
    if context.draw(&class.cells.spans) && !is_summed && width > 2 && !plan.series.is_empty() {
        replace_values_by_remark(trees, context);
    }
    let empty_row = |role, label| Row::new(role, label, vec![Entry::default(); width]);
    if context.draw(&class.rows.second_header) && trees.rows.len() > 3 {
        let mut row = empty_row(RowRole::Header, Entry::default());
        row.values.splice(1.., trees.headings.iter().flat_map(leaves).skip(1).cloned());
        trees.rows.insert(trees.rows.len() / 2, row);
    }
    if context.draw(&class.rows.note) && width > 1 {
        trees.rows.push(empty_row(RowRole::Note, Entry::words(context.any(&context.common.notes))));
    }
    if !context.draw(&class.columns.header) && trees.rows.len() > 1 {
        trees.headings = vec![Heading::default(); width];
    }
}

/// Sets each deviation, share or interval on a line of its own, under its value.
pub(super) fn add_second_lines(rows: &mut [Row]) {
    for row in rows {
        if !row.children.is_empty() {
            add_second_lines(&mut row.children);
            continue;
        }
        let bare = Row::new(row.role, Entry::default(), vec![Entry::default(); row.values.len()]);
        let mut lines = vec![bare; 2];
        for (column, entry) in row.values.iter_mut().enumerate() {
            let Value::Figures(text) = &entry.value else { continue };
            let Some(space) = [" (", " [", " ±"].iter().filter_map(|start| text.find(start)).min()
            else {
                continue;
            };
            lines[0].values[column] = Value::Figures(text[..space].to_owned()).into();
            lines[1].values[column] =
                Entry { value: Value::Figures(text[space + 1..].to_owned()), ..entry.clone() };
            *entry = Entry::default();
        }
        if lines[1].values.iter().any(|entry| !entry.is_blank()) {
            row.children = lines;
        }
    }
}

fn leaves(heading: &Heading) -> Vec<&Entry> {
    if heading.children.is_empty() {
        vec![&heading.entry]
    } else {
        heading.children.iter().flat_map(leaves).collect()
    }
}

/// `prefix` gives what stands before the item of each number in its group.
fn put_before_labels(rows: &mut [Row], prefix: &dyn Fn(usize) -> String) {
    for (row, number) in rows.iter_mut().filter(|row| row.role == RowRole::Item).zip(1..) {
        match &mut row.label.value {
            Value::Words(label) if row.children.is_empty() => label.insert_str(0, &prefix(number)),
            _ => put_before_labels(&mut row.children, prefix),
        }
    }
}

/// To a heading and a stub. The style decides whether they are printed.
fn add_footnotes(trees: &mut Trees, context: &mut Context) {
    let mut footnotes = context.take(&context.common.footnotes, 2);
    let column = context.sampler.between(0..trees.headings.len());
    trees.headings[column].entry.footnote = footnotes.pop();
    let row = context.sampler.between(0..2 * trees.rows.len());
    if let Some(row) = trees.rows.get_mut(row) {
        row.label.footnote = footnotes.pop();
    }
}

/// In a row other than the first, if it is no group.
fn replace_values_by_remark(trees: &mut Trees, context: &mut Context) {
    let place = context.sampler.between(1..=trees.rows.len());
    if let Some(row) = trees.rows.get_mut(place).filter(|row| row.children.is_empty()) {
        row.values.fill(Entry::default());
        let remark = Entry::words(context.any(&TERMS.remarks));
        row.values[1] = Entry { further_columns: row.values.len() - 2, ..remark };
    }
}

/// Each variable gets a row too, and each pair of them one value.
fn make_triangle(trees: &mut Trees) {
    trees.rows.retain(|row| row.role == RowRole::Item);
    trees.rows.truncate(trees.headings.len() - 1);
    trees.headings.truncate(trees.rows.len() + 1);
    trees.headings[0] = Heading::default();
    for (place, row) in trees.rows.iter_mut().enumerate() {
        row.label = trees.headings[1 + place].entry.clone();
        row.values.truncate(1 + place);
        row.values.push(Value::Number(Number::whole(1)).into());
        row.values.resize(trees.headings.len(), Entry::default());
    }
}
