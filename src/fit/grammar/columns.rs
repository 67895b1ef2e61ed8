//! What a table's columns hold, which way its variables run, and how its header groups the columns.

use std::ops::Range;

use super::cell::{MIN_SENTENCE, Reading};
use super::grid::Grid;
use crate::fit::observation::{mean, share};
use crate::page::commonest;
use crate::synth::profile::{Measure, Orientation};

/// Cells must agree with their rows by this much more than with their columns, or the reverse, to
/// settle the orientation. A few stray cells make a smaller difference.
const CLEAR_LEAD: f32 = 0.03;

/// The words of a heading that tell what a column of plain numbers is.
const PROBABILITY_WORDS: [&str; 9] =
    ["p", "pvalue", "sig", "significance", "fdr", "pr", "prob", "p值", "p値"];
const SPREAD_WORDS: [&str; 7] = ["sd", "se", "sem", "std", "deviation", "error", "标准差"];
const RATIO_WORDS: [&str; 8] = ["or", "hr", "rr", "aor", "irr", "odds", "hazard", "relative"];
const DIFFERENCE_WORDS: [&str; 8] =
    ["difference", "diff", "β", "beta", "b", "coefficient", "estimate", "effect"];
const STATISTIC_WORDS: [&str; 6] = ["t", "f", "z", "χ", "chi", "statistic"];

pub(super) fn has_word(text: &str, words: &[&str]) -> bool {
    text.split(|sign: char| !sign.is_alphabetic() || "ᵃᵇᶜᵈ".contains(sign))
        .any(|word| words.contains(&word))
}

/// What the column holds in these rows, by its own cells alone.
pub(super) fn measure_of(grid: &Grid, rows: &[usize], column: usize) -> Measure {
    let readings = rows.iter().map(|&row| grid.reading(row, column));
    let cells: Vec<&Reading> = readings.filter(|cell| cell.measure.is_some()).collect();
    let numbers: Vec<f64> = cells.iter().filter_map(|cell| cell.number).collect();
    let figures = cells.iter().filter_map(|cell| cell.measure).filter(|measure| !measure.is_text());
    let is_text = 2 * numbers.len() <= cells.len();
    let mean_length = mean(cells.iter().map(|cell| cell.length as f32)).unwrap_or(0.0);
    let measure = if is_text {
        commonest(cells.iter().filter_map(|cell| cell.measure))
    } else {
        commonest(figures)
    };
    match measure.unwrap_or(Measure::Label) {
        _ if is_text && mean_length >= MIN_SENTENCE as f32 => Measure::Sentence,
        Measure::Sentence => Measure::Label,
        Measure::Count if numbers.iter().all(|number| (1800.0..2100.0).contains(number)) => {
            Measure::Year
        }
        Measure::Count
            if numbers.len() > 2 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0) =>
        {
            Measure::Serial
        }
        other => other,
    }
}

/// The measures of the columns from `first`, in the light of their headings and their neighbours.
pub(super) fn measures_of(grid: &Grid, rows: &[usize], first: usize) -> Vec<Measure> {
    let mut measures: Vec<Measure> = Vec::new();
    for column in first..grid.width() {
        let before = measures.last().copied().unwrap_or(Measure::Edge);
        let measure = in_context(grid, rows, column, before);
        if measure == Measure::Proportion && before == Measure::Size {
            measures.pop();
            measures.push(Measure::Count);
        }
        measures.push(measure);
    }
    measures
}

fn in_context(grid: &Grid, rows: &[usize], column: usize, before: Measure) -> Measure {
    use Measure::*;
    let heading = grid.heading(column);
    let says = |words: &[&str]| has_word(&heading, words);
    let cells = || rows.iter().map(|&row| grid.reading(row, column));
    let numbers = || cells().filter_map(|cell| cell.number);
    let is_within_one = numbers().all(|number| number.abs() <= 1.0);
    let has_negatives = numbers().any(|number| number < 0.0);
    let is_tested =
        says(&PROBABILITY_WORDS) || cells().any(|cell| cell.measure == Some(Probability));
    let is_percentage =
        heading.trim_matches(['(', ')', ' ']).starts_with('%') || heading.starts_with("percent");
    let follows_count = matches!(before, Count | Size);
    let follows_value =
        matches!(before, Count | Number | Percent | Scientific | Ratio | Difference);
    match measure_of(grid, rows, column) {
        Number | Count if is_tested && is_within_one && !has_negatives => Probability,
        Number | Count | Percent | Spread if follows_count && is_percentage => Proportion,
        Number | Count | Scientific if follows_value && says(&SPREAD_WORDS) => Spread,
        Count if ["n", "no.", "no"].contains(&heading.as_str()) => Size,
        Number if says(&RATIO_WORDS) && !has_negatives => Ratio,
        Number if says(&DIFFERENCE_WORDS) => Difference,
        Number if says(&STATISTIC_WORDS) && heading.chars().count() < 12 => Statistic,
        Number if is_within_one && has_negatives => Correlation,
        Interval if says(&RATIO_WORDS) || says(&["ratio"]) => RatioInterval,
        Interval if says(&DIFFERENCE_WORDS) => DifferenceInterval,
        Range if follows_value || matches!(before, Spread | Deviation) => Bounds,
        Spread if !follows_value => Number,
        Proportion if !follows_count => Percent,
        other => other,
    }
}

/// What a cell would be in a table whose rows have the variables. `None` if it is no value.
pub(super) fn value_measure(reading: &Reading) -> Option<Measure> {
    reading.measure.filter(|measure| measure.is_value())
}

/// `measures` are those of the columns from `first`.
pub(super) fn orientation_of(
    grid: &Grid,
    rows: &[usize],
    first: usize,
    measures: &[Measure],
) -> Orientation {
    let with_rows = |is_so: bool| if is_so { Orientation::Rows } else { Orientation::Columns };
    let columns: Vec<usize> = (first..)
        .zip(measures)
        .filter(|(_, measure)| measure.is_value())
        .map(|(column, _)| column)
        .collect();
    let texts = measures.iter().filter(|measure| measure.is_text()).count();
    if columns.len() <= texts {
        return with_rows(texts == 0 && measures.iter().any(|measure| measure.is_comparison()));
    }
    let line = |slots: &mut dyn Iterator<Item = (usize, usize)>| -> Vec<&Reading> {
        slots
            .map(|(row, column)| grid.reading(row, column))
            .filter(|cell| value_measure(cell).is_some())
            .collect()
    };
    let across: Vec<_> =
        rows.iter().map(|&row| line(&mut columns.iter().map(|&column| (row, column)))).collect();
    let down: Vec<_> =
        columns.iter().map(|&column| line(&mut rows.iter().map(|&row| (row, column)))).collect();
    let lead = agreement(&across) - agreement(&down);
    if lead.abs() > CLEAR_LEAD {
        return with_rows(lead > 0.0);
    }
    let counts_events =
        measures.iter().any(|measure| matches!(measure, Measure::Share | Measure::Proportion));
    with_rows(counts_events || scatter(&across) < scatter(&down))
}

/// The share of the cells that have the usual measure of their line. Dropped decimals do not count.
fn agreement(lines: &[Vec<&Reading>]) -> f32 {
    let measure = |cell: &&Reading| {
        cell.measure.filter(|measure| *measure != Measure::Count).unwrap_or(Measure::Number)
    };
    let agreeing = lines.iter().flat_map(|line| {
        let usual = commonest(line.iter().map(measure));
        line.iter().map(move |cell| Some(measure(cell)) == usual)
    });
    share(agreeing).unwrap_or(0.0)
}

/// By how many powers of ten a value differs from the next in its line, on average.
fn scatter(lines: &[Vec<&Reading>]) -> f32 {
    let steps = lines.iter().flat_map(|line| line.windows(2));
    let sizes = steps.filter_map(|pair| Some((magnitude(pair[0])? - magnitude(pair[1])?).abs()));
    mean(sizes).unwrap_or(0.0)
}

pub(super) fn magnitude(reading: &Reading) -> Option<f32> {
    reading.number.filter(|number| *number != 0.0).map(|number| number.abs().log10() as f32)
}

/// The columns, from `first`, of the lowest headings that stand over several others.
pub(super) fn groups_of(grid: &Grid, first: usize) -> Vec<Range<usize>> {
    let mut groups: Vec<Range<usize>> = Vec::new();
    for row in (0..grid.header_rows.saturating_sub(1)).rev() {
        for column in (first..grid.width()).filter(|&column| !grid.text(row, column).is_empty()) {
            let Some(cell) = grid.cell(row, column) else { continue };
            let columns = cell.columns();
            let is_free =
                groups.iter().all(|group| group.end <= columns.start || columns.end <= group.start);
            if columns.len() > 1 && cell.rows().end < grid.header_rows && is_free {
                groups.push(columns);
            }
        }
    }
    groups.sort_by_key(|group| group.start);
    groups
}
