//! Turns an outline into rows of entries: values, marks, gaps, totals and summaries.

use std::collections::BTreeMap;

use super::cells::Writer;
use super::context::Context;
use super::data::{Data, Datum, data_of, variable_of};
use super::outline::Line;
use super::plan::{Column, Plan};
use super::texts::TextColumn;
use crate::page::RowRole;
use crate::synth::logical::{Entry, Number, Row, Value};
use crate::synth::profile::Measure;

/// Gaps gather in some of the columns, and this is the share of those.
const GAPPY_COLUMNS: f32 = 0.6;
/// Even the emptiest column has some values.
const MAX_GAPS: f32 = 0.85;
/// A cell is missing or there just as the one above it is with this chance, since gaps come in runs.
const SAME_AS_ABOVE: f32 = 0.5;

/// The least correlations with one, two and three stars, in a sample of about forty.
const TELLING_CORRELATIONS: [f64; 3] = [0.31, 0.4, 0.5];

pub(super) struct Body<'a, 'b, 'c> {
    plan: &'a Plan,
    context: &'a mut Context<'b, 'c>,
    /// For each column of text, the values that are yet to be placed.
    texts: BTreeMap<usize, std::vec::IntoIter<Value>>,
    /// For each column, the share of its cells that are missing.
    gaps: Vec<f32>,
    /// For each column, whether its last cell was missing.
    were_missing: Vec<bool>,
    /// For each variable that has come up, whether its values have letters.
    lettered: BTreeMap<String, bool>,
    /// The share of values that have a mark.
    marks: f32,
    /// A group has one P value for all of its rows.
    group_values: bool,
    /// How the level that others are compared with is shown.
    reference: &'static str,
    /// Whether any value has got a mark.
    pub is_marked: bool,
}

impl<'a, 'b, 'c> Body<'a, 'b, 'c> {
    pub(super) fn new(
        plan: &'a Plan,
        root: &Line,
        texts: &BTreeMap<usize, TextColumn>,
        context: &'a mut Context<'b, 'c>,
    ) -> Self {
        let class = context.class;
        let count = root.items().len();
        let texts = texts
            .iter()
            .map(|(column, text)| (*column, text.values(count, context).into_iter()))
            .collect();
        // A total would not be the sum of what is shown.
        let has_totals = context.has_total || plan.series.iter().any(|series| series.is_total);
        let share = context.draw(&class.cells.gaps);
        let may_lack = |column: &Column| {
            !has_totals || column.measure.is_text() || column.measure.is_comparison()
        };
        let gappy = GAPPY_COLUMNS.max(share);
        let gaps = plan
            .columns
            .iter()
            .map(|column| {
                if may_lack(column) && context.happens(gappy) {
                    MAX_GAPS.min(share / gappy)
                } else {
                    0.0
                }
            })
            .collect();
        Self {
            texts,
            gaps,
            were_missing: vec![false; plan.columns.len()],
            lettered: BTreeMap::new(),
            marks: context.draw(&class.cells.marks),
            group_values: context.draw(&class.rows.group_values),
            reference: context.sampler.pick(&["Ref", "Reference", "1", "1.00", "ref."]),
            is_marked: false,
            plan,
            context,
        }
    }

    fn writer(&self) -> Writer<'_> {
        Writer { formatter: self.context.formatter, habits: &self.context.habits }
    }

    /// A row with a label, and as yet no values.
    fn row(&self, role: RowRole, label: Entry) -> Row {
        Row::new(role, label, vec![Entry::default(); 1 + self.plan.columns.len()])
    }

    /// The rows of the whole table.
    pub(super) fn rows(&mut self, root: &Line) -> Vec<Row> {
        let (mut rows, data) = self.members(root);
        let items = root.items();
        let is_by_column = items[0].variable.is_none();
        if is_by_column && data.len() > 1 && self.context.has_total {
            rows.extend(self.total(items[0], &data, false));
        } else if is_by_column
            && data.len() > 2
            && self.context.draw(&self.context.class.rows.summary)
        {
            rows.extend(self.summaries(&data));
        }
        rows
    }

    /// The rows of the children of `group`, and the data of all items in it.
    fn members(&mut self, group: &Line) -> (Vec<Row>, Vec<Data>) {
        let data = data_of(group, self.plan, self.context);
        let (mut rows, mut all) = (Vec::new(), Vec::new());
        for (place, line) in group.children.iter().enumerate() {
            if line.children.is_empty() {
                rows.push(self.item(group, place, &data));
                all.push(data[place].clone());
                continue;
            }
            let (children, data) = self.members(line);
            let mut row = Row {
                children,
                heading: Entry::words(line.heading),
                ..self.row(RowRole::Item, line.label.clone().into())
            };
            if self.group_values && line.children.iter().all(|child| child.children.is_empty()) {
                self.lift_tests(&mut row, line.is_partition);
            }
            rows.push(row);
            all.extend(data);
        }
        let are_amounts = group.children.iter().all(|line| {
            line.variable.as_ref().is_some_and(|variable| variable.unit == "$" && variable.adds_up)
        });
        if self.context.has_total
            && group.children.len() > 1
            && (group.is_partition || are_amounts && are_different(group))
        {
            rows.extend(self.total(&group.children[0], &data, group.is_partition));
        }
        (rows, all)
    }

    /// Gives the group the P value of a member, unless that belongs to an estimate beside it.
    fn lift_tests(&self, group: &mut Row, is_partition: bool) {
        let tests = self
            .plan
            .series
            .iter()
            .filter(|series| series.is_comparison && series.measure.is_none());
        for column in tests.flat_map(|series| series.columns.clone()) {
            let mut values: Vec<Entry> = group
                .children
                .iter_mut()
                .map(|row| std::mem::take(&mut row.values[1 + column]))
                .collect();
            // Occasions are tested at the last of them.
            group.values[1 + column] =
                if is_partition { values.swap_remove(0) } else { values.pop().unwrap_or_default() };
        }
    }

    fn value(&self, line: &Line, column: usize, datum: &Datum, series: usize) -> Value {
        let series = &self.plan.series[series];
        let variable = variable_of(line, series).filter(|_| !series.is_comparison);
        let measure = match self.plan.columns[column].measure {
            Measure::Value => variable.map_or(Measure::Number, |variable| variable.measure),
            other => other,
        };
        let writer = self.writer();
        writer.finished(writer.write(measure, datum, variable), measure)
    }

    fn item(&mut self, group: &Line, place: usize, data: &[Data]) -> Row {
        let (plan, line) = (self.plan, &group.children[place]);
        let mut row = self.row(RowRole::Item, line.label.clone().into());
        let mut is_missing = false;
        for (column, planned) in plan.columns.iter().enumerate() {
            // The columns of one series go missing together. A row keeps its last value if it has no other.
            if planned.series.is_none_or(|series| plan.series[series].columns.start == column) {
                let is_needed = column + 1 == plan.columns.len()
                    && row.values.iter().all(|entry| entry.is_blank());
                // The levels of a category must add up.
                let is_level = group.is_partition && !planned.measure.is_comparison();
                if place == 0 || !self.context.happens(SAME_AS_ABOVE) {
                    self.were_missing[column] = self.context.happens(self.gaps[column]);
                }
                is_missing = self.were_missing[column] && !is_level && !is_needed;
            }
            let text = self.texts.get_mut(&column).and_then(Iterator::next);
            row.values[1 + column] = match (planned.series, text) {
                _ if is_missing => self.writer().gap().into(),
                (Some(series), _) => self.figures(group, place, data, column, series),
                (None, text) => text.unwrap_or_default().into(),
            };
        }
        row
    }

    fn figures(
        &mut self,
        group: &Line,
        place: usize,
        data: &[Data],
        column: usize,
        series: usize,
    ) -> Entry {
        let (plan, line) = (self.plan, &group.children[place]);
        let measure = plan.columns[column].measure;
        // Without samples in the columns, the levels are compared with the first of them.
        if group.is_partition
            && place == 0
            && plan.series[series].measure.is_some_and(Measure::is_estimate)
            && plan.samples().len() < 2
        {
            let is_ratio = matches!(measure, Measure::Ratio | Measure::RatioInterval);
            return match self.reference {
                _ if !measure.is_estimate() => Entry::default(),
                word if is_ratio || word.starts_with(char::is_alphabetic) => {
                    Value::of_text(word.to_owned()).into()
                }
                _ => Value::Number(Number::whole(0)).into(),
            };
        }
        let Some(datum) = &data[place][series] else { return self.writer().gap().into() };
        let value = self.value(line, column, datum, series);
        let is_amount = matches!(&value, Value::Number(number) if number.is_money());
        let stars = if is_amount { 0 } else { self.strength(line, &data[place], column, series) };
        if stars == 0 {
            return value.into();
        }
        let peers: Vec<f64> = if line.variable.is_some() {
            plan.samples()
                .into_iter()
                .filter_map(|sample| data[place][sample])
                .map(|peer| peer.mean.value)
                .collect()
        } else {
            data.iter().filter_map(|row| row[series]).map(|peer| peer.mean.value).collect()
        };
        let highest = peers.iter().copied().fold(datum.mean.value, f64::max);
        let lowest = peers.iter().copied().fold(datum.mean.value, f64::min);
        // Means that differ by little beside their deviations share a letter.
        let rank = (highest - datum.mean.value) / (highest - lowest).max(2.0 * datum.spread.value);
        self.is_marked = true;
        self.writer().marked(value, rank, stars)
    }

    /// The stars that the cell has, or 1 for any other mark.
    fn strength(&mut self, line: &Line, data: &Data, column: usize, series: usize) -> usize {
        let plan = self.plan;
        let measure = plan.columns[column].measure;
        let is_letters = self.context.habits.mark.is_letters();
        if measure.is_estimate() && !is_letters && self.marks > 0.0 {
            return data[series].map_or(0, |datum| datum.stars());
        }
        let variable = variable_of(line, &plan.series[series]).filter(|_| measure.is_value());
        let Some(variable) = variable.filter(|_| self.marks > 0.0) else { return 0 };
        if is_letters {
            let has_letters = self.context.happens(self.marks)
                && !variable.is_event
                && measure != Measure::Correlation;
            return (*self.lettered.entry(variable.name.clone()).or_insert(has_letters)).into();
        }
        let samples = plan.samples();
        let test =
            plan.series.iter().position(|series| series.is_comparison).and_then(|test| data[test]);
        match (data[series], test) {
            (Some(datum), _) if measure == Measure::Correlation => TELLING_CORRELATIONS
                .iter()
                .filter(|least| datum.mean.value.abs() >= **least)
                .count(),
            // The others are tested against the first sample.
            _ if line.variable.is_some() && samples.len() > 1 && samples[0] == series => 0,
            (_, Some(test)) => test.stars(),
            _ if self.context.happens(self.marks) => self.context.sampler.pick(&[1, 1, 1, 2, 2, 3]),
            _ => 0,
        }
    }

    /// `None` if nothing adds up. `first` is one of the rows that are added.
    fn total(&self, first: &Line, data: &[Data], is_partition: bool) -> Option<Row> {
        let mut row = self.row(RowRole::Total, Entry::words("Total"));
        for number in self.plan.samples() {
            let series = &self.plan.series[number];
            let parts: Vec<Datum> = data.iter().filter_map(|row| row[number]).collect();
            let Some(variable) = variable_of(first, series) else { continue };
            let total = if is_partition {
                Some(Datum::of_event(series.size, series.size, variable.decimals))
            } else {
                Datum::sum(&parts, variable)
            };
            for column in series.columns.clone() {
                row.values[1 + column] = match total {
                    Some(total) => self.value(first, column, &total, number).into(),
                    None if self.plan.columns[column].measure == Measure::Size => {
                        Value::Number(Number::whole(parts.iter().map(|part| part.size).sum()))
                            .into()
                    }
                    None => Entry::default(),
                };
            }
        }
        row.values.iter().any(|entry| !entry.is_blank()).then_some(row)
    }

    /// The mean of each column, and perhaps other statistics of it.
    fn summaries(&mut self, data: &[Data]) -> Vec<Row> {
        let mut rows =
            ["Mean", "SD", "CV (%)"].map(|label| self.row(RowRole::Total, Entry::words(label)));
        for (column, planned) in self.plan.columns.iter().enumerate() {
            // The mean of a column with gaps would take in what it does not show.
            let Some(series) = planned.series.filter(|_| planned.measure.is_value()) else {
                continue;
            };
            let is_event =
                self.plan.series[series].variable.as_ref().is_none_or(|variable| variable.is_event);
            if is_event
                || planned.measure == Measure::Range
                || self.gaps[self.plan.series[series].columns.start] > 0.0
            {
                continue;
            }
            let values: Vec<Number> =
                data.iter().filter_map(|row| row[series]).map(|datum| datum.mean).collect();
            let mean = values.iter().map(|number| number.value).sum::<f64>() / values.len() as f64;
            let squares: f64 = values.iter().map(|number| (number.value - mean).powi(2)).sum();
            let deviation = (squares / (values.len() - 1) as f64).sqrt();
            let decimals = values[0].decimals.unwrap_or(0).max(1);
            rows[0].values[1 + column] = Value::Number(Number::new(mean, decimals)).into();
            rows[1].values[1 + column] = Value::Number(Number::new(deviation, decimals)).into();
            if mean > 0.0 {
                rows[2].values[1 + column] =
                    Value::Number(Number::new(100.0 * deviation / mean, 1)).into();
            }
        }
        let filled =
            rows.into_iter().filter(|row| row.values.iter().any(|entry| !entry.is_blank()));
        filled.take(self.context.sampler.between(1..=3)).collect()
    }
}

/// Whether its rows are different parts of one whole. One variable on several occasions is not.
fn are_different(group: &Line) -> bool {
    let variables: Vec<_> =
        group.children.iter().filter_map(|line| line.variable.as_ref()).collect();
    variables.windows(2).all(|pair| pair[0].name != pair[1].name)
}
