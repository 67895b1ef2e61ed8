//! Tables that need no mending. Those without boxes are paired by their text.

use std::collections::BTreeMap;
use std::ops::AddAssign;

use serde_json::json;

use super::assignment::best_first;
use super::band::inexact_note;
use super::figures::{Figures, Matches, share};
use super::likeness::{Described, SAME, ignored_tables, lacks_boxes_and_text};
use super::teds::plain_similarity;
use crate::page::analysis::as_read::is_right_as_read;
use crate::page::{Cell, Page, Table};

/// `exact_probability` is counted in this many equal steps.
const STEPS: usize = 100;
/// The `exact_probability` from which a user may leave a table unchecked.
const SURE_STEP: usize = 90;

/// What a found table must be to count as right.
#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Standard {
    /// It has exactly the true rows, columns and spans.
    #[default]
    PerfectStructure,
    AsRead,
}

impl Standard {
    fn can_judge(self, truth: &Table) -> bool {
        let is_known = |cell: &Cell| cell.text.is_some() || cell.is_empty();
        match self {
            Self::PerfectStructure => !truth.cells.is_empty(),
            Self::AsRead => {
                truth.cells.iter().all(is_known) && truth.cells.iter().any(|cell| !cell.is_empty())
            }
        }
    }

    fn is_met(self, truth: &Described, found: &Described) -> bool {
        match self {
            Self::PerfectStructure => spans(truth.table) == spans(found.table),
            Self::AsRead => {
                is_right_as_read([truth.table, found.table], [&truth.texts, &found.texts])
            }
        }
    }

    /// What the output calls a table that meets it, and what the true table must have.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::PerfectStructure => ("perfect", "cells"),
            Self::AsRead => ("right", "cells and text"),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Counts {
    standard: Standard,
    tables: Matches,
    /// The true tables that can be judged, those found with no fault, and their summed TEDS.
    judged: usize,
    right: usize,
    similarity: f64,
    inexact: usize,
    /// Pages without tables, and those of them on which one was found.
    empty_pages: [usize; 2],
    /// By step of `exact_probability`: the found tables that are wrong, and those that are right.
    by_probability: BTreeMap<usize, [usize; 2]>,
}

pub(super) fn count(standard: Standard, truth: &Page, found: &Page) -> Option<Counts> {
    let [true_tables, found_tables] = [truth, found].map(|page| {
        let unplaced = page.unplaced.iter().filter(|it| !it.is_ignored);
        let unplaced = unplaced.map(|it| (&it.table, it.text.as_str()));
        let all = page.tables.iter().map(|table| (table, "")).chain(unplaced);
        all.map(|(table, text)| Described::new(table, text, truth)).collect::<Vec<_>>()
    });
    if lacks_boxes_and_text(truth, found) {
        return None;
    }
    let mut pairs = best_first(&true_tables, &found_tables, Described::likeness);
    pairs.retain(|&(_, _, likeness)| likeness >= SAME);
    let ignored = ignored_tables(truth);

    let judged = true_tables.iter().filter(|it| standard.can_judge(it.table)).count();
    let tables = Matches { truth: true_tables.len(), found: pairs.len(), correct: pairs.len() };
    let mut counts = Counts { standard, tables, judged, ..Counts::default() };
    for (index, own) in found_tables.iter().enumerate() {
        let partner = pairs.iter().find(|pair| pair.1 == index).map(|pair| &true_tables[pair.0]);
        let is_right = match partner {
            None if ignored.iter().any(|it| it.holds(own)) => continue,
            None => {
                counts.tables.found += 1;
                false
            }
            Some(theirs) if !standard.can_judge(theirs.table) => continue,
            Some(theirs) => {
                let similarity =
                    plain_similarity([theirs.table, own.table], [&theirs.texts, &own.texts]);
                counts.similarity += similarity.value;
                counts.inexact += usize::from(!similarity.is_exact);
                standard.is_met(theirs, own)
            }
        };
        counts.right += usize::from(is_right);
        if let Some(probability) = own.table.exact_probability {
            let step = ((probability * STEPS as f32) as usize).min(STEPS - 1);
            counts.by_probability.entry(step).or_default()[usize::from(is_right)] += 1;
        }
    }
    if true_tables.is_empty() && ignored.is_empty() {
        counts.empty_pages = [1, usize::from(!found_tables.is_empty())];
    }
    Some(counts)
}

fn spans(table: &Table) -> Vec<[usize; 4]> {
    let mut spans: Vec<_> =
        table.cells.iter().map(|it| [it.row, it.column, it.row_span, it.column_span]).collect();
    spans.sort_unstable();
    spans
}

impl Counts {
    pub(super) fn figures(&self) -> Figures {
        let Self { judged, right, empty_pages: [empty, with_false], .. } = *self;
        let (name, needs) = self.standard.words();
        let (teds, tables) = (share(self.similarity, judged), self.tables.figures());
        let mut text = format!(
            "{right} of {judged} true tables with {needs}; TEDS {teds:.4}\ntables: {}\n\
             {with_false} of {empty} pages without tables have a false one",
            tables.text
        );
        text += &inexact_note(self.inexact);
        let mut json = json!({
            "truth": judged, name: right, "teds": teds, "tables": tables.json,
            "empty_pages": empty, "empty_pages_with_false_table": with_false,
            "inexact_tables": self.inexact,
        });
        if let Some((area, mean, actual)) = self.ranking() {
            let (sure, sure_and_right) = self.sure_tables();
            text += &format!(
                "\nexact_probability: AUC {area:.4}; its mean is {mean:.4}, and {actual:.4} are {name}\n\
                 of the {sure} tables that get {} or more, {sure_and_right} are {name}",
                SURE_STEP as f32 / STEPS as f32
            );
            json["exact_probability"] = json!({
                "auc": area, "mean": mean, name: actual,
                "sure": { "found": sure, name: sure_and_right },
            });
        }
        Figures { score: (judged > 0).then(|| share(right as f64, judged)), text, json }
    }

    /// The found tables from [`SURE_STEP`] on, and those of them that are right.
    fn sure_tables(&self) -> (usize, usize) {
        let sure = || self.by_probability.range(SURE_STEP..).map(|(_, counts)| *counts);
        (sure().flatten().sum(), sure().map(|[_, right]| right).sum())
    }

    /// How often a right table has a higher probability than a wrong one, the mean probability,
    /// and the share that is right.
    fn ranking(&self) -> Option<(f64, f64, f64)> {
        let (mut wrong, mut right, mut wins, mut sum) = (0, 0, 0.0, 0.0);
        for (&step, &[more_wrong, more_right]) in &self.by_probability {
            wins += more_right as f64 * (wrong as f64 + more_wrong as f64 / 2.0);
            sum += (more_wrong + more_right) as f64 * (step as f64 + 0.5) / STEPS as f64;
            (wrong, right) = (wrong + more_wrong, right + more_right);
        }
        let all = wrong + right;
        (wrong * right > 0)
            .then(|| (share(wins, wrong * right), share(sum, all), share(right as f64, all)))
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        let add =
            |sum: &mut [usize; 2], more: [usize; 2]| *sum = [sum[0] + more[0], sum[1] + more[1]];
        self.tables += other.tables;
        self.judged += other.judged;
        self.right += other.right;
        self.similarity += other.similarity;
        self.inexact += other.inexact;
        add(&mut self.empty_pages, other.empty_pages);
        for (step, more) in other.by_probability {
            add(self.by_probability.entry(step).or_default(), more);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::{Rect, Unplaced};

    /// One row.
    fn table(texts: &[&str], probability: f32) -> Table {
        let cell = |(column, text): (usize, &&str)| Cell {
            text: Some((*text).into()),
            ..Cell::empty(0, column)
        };
        let table =
            Table::from_cells(Rect::default(), texts.iter().enumerate().map(cell).collect());
        Table { exact_probability: Some(probability), ..table.unwrap() }
    }

    #[test]
    fn tables_without_boxes_pair_by_text_and_ignored_ones_cost_nothing() {
        let blank = || Page::new("", 9.0, 9.0, Some(72));
        let unplaced = |texts: &[&str], is_ignored| Unplaced {
            table: table(texts, 1.0),
            text: String::new(),
            is_ignored,
        };
        let unplaced = vec![
            unplaced(&["north", "1–2"], false),
            unplaced(&["salt", "pepper"], false),
            unplaced(&["layout"], true),
        ];
        let tables = vec![
            table(&["salt pepper"], 0.2),
            table(&["nor th", "1-2"], 0.9),
            table(&["layout"], 0.5),
            table(&["chart"], 0.95),
        ];
        let Figures { score, json, .. } = count(
            Standard::PerfectStructure,
            &Page { unplaced, ..blank() },
            &Page { tables, ..blank() },
        )
        .unwrap()
        .figures();
        assert_eq!(score, Some(0.5));
        assert_eq!(json["tables"]["found"], 3);
        assert_eq!(json["exact_probability"]["auc"], 0.5);
        assert_eq!(json["exact_probability"]["sure"], json!({ "found": 2, "perfect": 1 }));
        // Of three nodes, one cell is deleted and four letters of ten are changed.
        assert!((json["teds"].as_f64().unwrap() - (2.0 - 1.4 / 3.0) / 2.0).abs() < 1e-6);
    }
}
