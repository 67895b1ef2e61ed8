//! From the shapes of tables to a grammar.

use std::collections::BTreeMap;

use super::shape::{Shape, Written};
use crate::fit::observation::share;
use crate::page::quantile;
use crate::synth::distribution::{Chance, Count, Distribution, Mix};
use crate::synth::profile::*;

/// A class of fewer tables would be a likeness of those tables, and no statistic.
const MIN_CLASS: usize = 8;
/// No class has less than this share of the tables, which keeps a grammar to some tens of kB.
const MIN_CLASS_SHARE: f32 = 0.02;
/// A discipline with a smaller share of the tables is more likely mistaken than there.
const MIN_DISCIPLINE_SHARE: f32 = 0.12;
const QUANTILES: usize = 9;
/// The share of values that are left out at each end. Values between the last two quantiles are
/// drawn evenly, so one outlier would make many.
const OUTLIERS: f32 = 0.025;
/// The sizes of a few tables are widened by this factor, as the next ones would differ.
const FEW_TABLES_SPREAD: f32 = 1.3;
/// The commonest forms of each measure are kept.
const MAX_FORMS: usize = 24;

/// `None` without any table.
pub(super) fn grammar_of(shapes: &[&Shape]) -> Option<Grammar> {
    let cells = || shapes.iter().map(|shape| &shape.cells);
    let disciplines = disciplines_of(shapes);
    (!shapes.is_empty()).then(|| Grammar {
        figures: figures_of(shapes),
        gap_signs: mix(cells().filter_map(|cells| cells.gap_sign.clone()), String::new()),
        marks: mix(cells().filter_map(|cells| cells.mark), Mark::Stars),
        trimmed_zeros: chance(cells().filter_map(|cells| cells.trimmed_zeros)),
        uneven_decimals: chance(cells().filter_map(|cells| cells.uneven_decimals)),
        raised_point: chance(cells().map(|cells| cells.raised_point)),
        unit_powers: chance(cells().filter_map(|cells| cells.unit_powers)),
        classes: classes_of(shapes).iter().map(|members| class_of(members, &disciplines)).collect(),
    })
}

/// Tables are told apart by five traits. Those that are too rare in that way are told apart by four, and so on.
fn classes_of<'a>(shapes: &[&'a Shape]) -> Vec<Vec<&'a Shape>> {
    let least = MIN_CLASS.max((MIN_CLASS_SHARE * shapes.len() as f32) as usize);
    let (mut classes, mut left) = (Vec::new(), shapes.to_vec());
    for traits in (1..=5).rev() {
        let mut alike: BTreeMap<Vec<usize>, Vec<&Shape>> = BTreeMap::new();
        for shape in std::mem::take(&mut left) {
            let all = [
                shape.orientation as usize,
                usize::from(shape.main_measure.is_text()),
                shape.body.grouping as usize,
                shape.main_measure as usize,
                usize::from(shape.header.groups.is_empty()),
            ];
            alike.entry(all[..traits].to_vec()).or_default().push(shape);
        }
        for members in alike.into_values() {
            if members.len() >= least || traits == 1 {
                classes.push(members);
            } else {
                left.extend(members);
            }
        }
    }
    classes
}

/// Those that the tables are really of, the commonest first. There is at least one.
fn disciplines_of(shapes: &[&Shape]) -> Vec<Discipline> {
    let mut found = Vec::from_iter(counts(shapes.iter().filter_map(|shape| shape.discipline)));
    found.retain(|(_, count)| *count >= MIN_DISCIPLINE_SHARE * shapes.len() as f32);
    found.sort_by(|a, b| b.1.total_cmp(&a.1));
    if found.is_empty() {
        vec![Discipline::General]
    } else {
        found.into_iter().map(|(discipline, _)| discipline).collect()
    }
}

fn class_of(shapes: &[&Shape], disciplines: &[Discipline]) -> Class {
    let discipline = |shape: &&Shape| {
        shape.discipline.filter(|own| disciplines.contains(own)).unwrap_or(disciplines[0])
    };
    Class {
        tables: Mix(counts(shapes.iter().map(discipline))),
        orientation: shapes[0].orientation,
        columns: column_statistics(shapes),
        rows: row_statistics(shapes),
        cells: cell_statistics(shapes),
    }
}

fn column_statistics(shapes: &[&Shape]) -> ColumnStatistics {
    let all = || shapes.iter().map(|shape| &shape.header);
    ColumnStatistics {
        count: Count(quantiles(
            all().map(|header| header.count as f32),
            0.0,
            MAX_GRAMMAR_COLUMNS as f32,
        )),
        sequence: chain_of_runs(all().map(|header| &header.sequence)),
        in_group: chain_of_runs(all().flat_map(|header| &header.groups)),
        header: chance(all().map(|header| header.is_there)),
        blank_corner: chance(all().filter_map(|header| header.blank_corner)),
        heading_length: sizes(all().filter_map(|header| header.heading_length), MAX_GRAMMAR_TEXT),
        sizes: chance(all().map(|header| header.sizes)),
        further_row: chance(all().map(|header| header.further_row)),
        total: chance(all().map(|header| header.total)),
    }
}

fn row_statistics(shapes: &[&Shape]) -> RowStatistics {
    let all = || shapes.iter().map(|shape| &shape.body);
    let group_rows = all().flat_map(|body| &body.group_rows).map(|rows| *rows as f32);
    RowStatistics {
        count: Count(sizes(all().map(|body| body.count as f32), MAX_GRAMMAR_ROWS)),
        stub: Mix(counts(all().map(|body| body.stub))),
        stub_length: sizes(all().filter_map(|body| body.stub_length), MAX_GRAMMAR_TEXT),
        sequence: Chain {
            next: transitions(all().map(|body| body.sequence.clone())),
            ..Chain::default()
        },
        stub_variation: quantiles(all().filter_map(|body| body.stub_variation), 0.0, 1.0),
        group_length: sizes(all().filter_map(|body| body.group_length), MAX_GRAMMAR_TEXT),
        numbered: chance(all().map(|body| body.numbered)),
        bulleted: chance(all().map(|body| body.bulleted)),
        one_measure: chance(shapes.iter().map(|shape| shape.main_measure != Measure::Value)),
        grouping: Mix(counts(all().map(|body| body.grouping))),
        all_grouped: chance(all().filter_map(|body| body.all_grouped)),
        group_rows: Count(sizes(group_rows, MAX_GRAMMAR_ROWS)),
        same_members: chance(all().filter_map(|body| body.same_members)),
        nested: chance(all().filter_map(|body| body.nested)),
        group_values: chance(all().filter_map(|body| body.group_values)),
        repeated_stubs: chance(all().map(|body| body.repeated_stubs)),
        total: chance(all().map(|body| body.total)),
        second_lines: chance(all().map(|body| body.second_lines)),
        summary: chance(all().map(|body| body.summary)),
        second_header: chance(all().map(|body| body.second_header)),
        note: chance(all().map(|body| body.note)),
    }
}

fn cell_statistics(shapes: &[&Shape]) -> CellStatistics {
    let all = || shapes.iter().map(|shape| &shape.cells);
    let texts = || all().flat_map(|cells| &cells.texts);
    let lengths = |measure: Measure| {
        let columns = texts().filter(|column| column.measure == measure);
        sizes(columns.map(|column| column.length), MAX_GRAMMAR_TEXT)
    };
    CellStatistics {
        label_length: lengths(Measure::Label),
        sentence_length: lengths(Measure::Sentence),
        repeats: quantiles(texts().map(|column| column.repeats), 0.0, 1.0),
        gaps: quantiles(all().filter_map(|cells| cells.gaps), 0.0, 1.0),
        marks: quantiles(all().filter_map(|cells| cells.marks), 0.0, 1.0),
        negatives: quantiles(all().filter_map(|cells| cells.negatives), 0.0, 1.0),
        repeated_figures: quantiles(all().filter_map(|cells| cells.repeated_figures), 0.0, 1.0),
        digits: quantiles(all().map(|cells| cells.texture.digits), 0.0, 1.0),
        signs: quantiles(all().map(|cells| cells.texture.signs), 0.0, 1.0),
        units: chance(all().filter_map(|cells| cells.units)),
        spans: chance(all().map(|cells| cells.spans)),
    }
}

fn figures_of(shapes: &[&Shape]) -> BTreeMap<Measure, Figures> {
    let mut by_measure: BTreeMap<Measure, Vec<&Written>> = BTreeMap::new();
    for written in shapes.iter().flat_map(|shape| &shape.cells.figures) {
        by_measure.entry(written.measure).or_default().push(written);
    }
    let figures = |variables: Vec<&Written>| {
        let mut forms =
            Vec::from_iter(counts(variables.iter().map(|written| written.form.clone())));
        forms.sort_by(|a, b| b.1.total_cmp(&a.1));
        // Coarse enough to give away no value.
        let magnitudes = variables
            .iter()
            .filter_map(|written| written.magnitude)
            .map(|power| (4.0 * power).round() / 4.0);
        let decimals = variables.iter().map(|written| written.decimals);
        Figures {
            forms: Mix(forms.into_iter().take(MAX_FORMS).collect()),
            magnitude: quantiles(magnitudes, -MAX_MAGNITUDE, MAX_MAGNITUDE),
            decimals: Count(quantiles(decimals, 0.0, MAX_GRAMMAR_DECIMALS as f32)),
        }
    };
    by_measure.into_iter().map(|(measure, variables)| (measure, figures(variables))).collect()
}

fn transitions(sequences: impl Iterator<Item = Vec<Measure>>) -> BTreeMap<Measure, Mix<Measure>> {
    let mut followers: BTreeMap<Measure, Vec<Measure>> = BTreeMap::new();
    for sequence in sequences {
        for pair in [&[Measure::Edge], &sequence[..], &[Measure::Edge]].concat().windows(2) {
            followers.entry(pair[0]).or_default().push(pair[1]);
        }
    }
    followers.into_iter().map(|(measure, next)| (measure, Mix(counts(next.into_iter())))).collect()
}

/// Runs have lengths of their own, since two or three like columns are likelier than one.
fn chain_of_runs<'a>(sequences: impl Iterator<Item = &'a Vec<Measure>>) -> Chain {
    let mut lengths: BTreeMap<Measure, Vec<f32>> = BTreeMap::new();
    let mut without_runs = Vec::new();
    for sequence in sequences {
        let runs: Vec<&[Measure]> = sequence.chunk_by(PartialEq::eq).collect();
        for run in &runs {
            lengths.entry(run[0]).or_default().push(run.len() as f32);
        }
        without_runs.push(runs.iter().map(|run| run[0]).collect());
    }
    let runs = lengths.into_iter().map(|(measure, lengths)| {
        (measure, Count(quantiles(lengths.into_iter(), 1.0, MAX_GRAMMAR_COLUMNS as f32)))
    });
    Chain {
        next: transitions(without_runs.into_iter()),
        runs: runs.filter(|(_, run)| run.0 != Distribution::Fixed(1.0)).collect(),
    }
}

fn in_hundredths(number: f32) -> f32 {
    (number * 100.0).round() / 100.0
}

fn chance(flags: impl Iterator<Item = bool>) -> Chance {
    Chance(in_hundredths(share(flags).unwrap_or(0.0)))
}

fn mix<T: Ord>(values: impl Iterator<Item = T>, default: T) -> Mix<T> {
    let counts = counts(values);
    Mix(if counts.is_empty() { [(default, 1.0)].into() } else { counts })
}

/// Without any values, it is the one nearest to zero.
fn quantiles(values: impl Iterator<Item = f32>, least: f32, most: f32) -> Distribution {
    let values: Vec<f32> = values.collect();
    let count = values.len().clamp(2, QUANTILES);
    let at = |index: usize| {
        let share = (index as f32 / (count - 1) as f32).clamp(OUTLIERS, 1.0 - OUTLIERS);
        in_hundredths(quantile(values.iter().copied(), share).unwrap_or(0.0).clamp(least, most))
    };
    let quantiles: Vec<f32> = (0..count).map(at).collect();
    if quantiles[0] == quantiles[count - 1] {
        Distribution::Fixed(quantiles[0])
    } else {
        Distribution::Quantiles(quantiles)
    }
}

/// Whole numbers from 1 to `most`.
fn sizes(values: impl Iterator<Item = f32>, most: usize) -> Distribution {
    let mut values: Vec<f32> = values.collect();
    if values.len() < MIN_CLASS {
        values = values
            .iter()
            .flat_map(|size| [size / FEW_TABLES_SPREAD, size * FEW_TABLES_SPREAD])
            .collect();
    }
    quantiles(values.into_iter().map(f32::round), 1.0, most as f32)
}

fn counts<T: Ord>(values: impl Iterator<Item = T>) -> BTreeMap<T, f32> {
    let mut counts = BTreeMap::new();
    for value in values {
        *counts.entry(value).or_default() += 1.0;
    }
    counts
}
