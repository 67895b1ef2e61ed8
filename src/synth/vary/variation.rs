//! One of the user's tables, analysed once so that it can be varied many times.

use chrono::{Datelike, NaiveDate, TimeDelta};
use rand::RngExt;

use super::draw::draw;
use super::figures::Figures;
use super::model::Model;
use super::numerals::{with_digits, zero_of};
use super::rules::Rule;
use crate::page::Table;
use crate::synth::distribution::Rng;

/// Dates move by whole weeks, so that weekdays stay, and by at most so many.
const MAX_WEEKS: i64 = 26;

pub(crate) struct Variation {
    /// In the order in which its columns are read.
    table: Table,
    figures: Figures,
    model: Model,
}

impl Variation {
    pub(crate) fn of(table: &Table) -> Self {
        let table = table.in_reading_order().into_owned();
        let figures = Figures::of(&table);
        Self { model: Model::of(&figures), table, figures }
    }

    /// The table with new figures and dates.
    pub(crate) fn draw(&self, rng: &mut Rng) -> Table {
        let values = draw(&self.model, rng);
        let weeks = rng.random_range(1..=MAX_WEEKS) * if rng.random() { 1 } else { -1 };
        self.with(&values, |date| date + TimeDelta::weeks(weeks))
    }

    /// The table with each figure and date as long as a draw can make it, to plan its pages by.
    pub(crate) fn longest(&self) -> Table {
        let mut values = Vec::new();
        for node in &self.model.nodes {
            let is_kept = matches!(node.rule, Rule::Kept);
            values.push(if is_kept {
                node.first_value
            } else {
                node.numeral.value_of(node.limits.most)
            });
        }
        // November has two digits, and nearly the longest name in each language.
        self.with(&values, |date| NaiveDate::from_ymd_opt(date.year(), 11, 28).unwrap_or(date))
    }

    fn with(&self, values: &[f64], new_date: impl Fn(NaiveDate) -> NaiveDate) -> Table {
        let mut table = self.table.clone();
        let mut set_text = |cell: usize, text: String| {
            let cell = &mut table.cells[cell];
            cell.text = Some(with_digits(&text, '0', zero_of(cell.known_text())));
        };
        for (cell, indices) in
            self.figures.of_cell.iter().enumerate().filter(|(_, indices)| !indices.is_empty())
        {
            let mut text = self.figures.texts[cell].clone();
            for index in indices.clone().rev() {
                let numeral = &self.model.nodes[index].numeral;
                text.replace_range(numeral.place.clone(), &numeral.written(values[index]));
            }
            set_text(cell, text);
        }
        for (cell, written) in &self.figures.dates {
            set_text(*cell, written.rewritten(&self.figures.texts[*cell], new_date(written.date)));
        }
        table.read_from_right(self.table.right_to_left)
    }
}
