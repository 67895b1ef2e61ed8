//! Finds the figures that a table gives twice.

use std::collections::BTreeMap;

use super::figures::Figures;
use super::lines::Lines;
use super::rules::Equation;

/// In the units of their last digit: smaller figures are often equal by chance.
const MIN_UNITS: f64 = 100.0;
/// A column of so many small figures that are all the same, such as games played, is so for a reason.
const MIN_ALIKE: usize = 3;
/// A smaller square is symmetric by chance.
const MIN_MATRIX: usize = 2;

/// Each figure that equals an earlier one but for its sign, mirrors one across the diagonal, or is like all of its column.
pub(super) fn repeats(figures: &Figures, lines: &Lines) -> Vec<Equation> {
    let mut pairs = mirrored(figures, lines);
    for column in &lines.columns {
        let indices: Vec<usize> = column.figures().collect();
        let is_same =
            |index: &usize| figures.list[*index].value() == figures.list[indices[0]].value();
        if indices.len() >= MIN_ALIKE && indices.iter().all(is_same) {
            pairs.extend(indices[1..].iter().map(|index| (indices[0], *index)));
        }
    }
    let mut firsts = BTreeMap::new();
    for (index, figure) in figures.list.iter().enumerate() {
        let numeral = &figure.numeral;
        // An equal constant would make it one too.
        if numeral.units() >= MIN_UNITS && !figure.is_constant {
            let first = *firsts
                .entry((numeral.units() as u64, numeral.decimals, figure.is_percent))
                .or_insert(index);
            pairs.extend((first != index).then_some((first, index)));
        }
    }
    let value = |index: usize| figures.list[index].value();
    let equation = |(first, again)| {
        Equation::total_of(again, [(first, (value(first) * value(again)).signum())])
    };
    pairs.into_iter().map(equation).collect()
}

fn mirrored(figures: &Figures, lines: &Lines) -> Vec<(usize, usize)> {
    let size = lines.rows.len();
    // Means and deviations may stand in columns before the matrix, or after it.
    let Some(spare) = lines.columns.len().checked_sub(size).filter(|_| size >= MIN_MATRIX) else {
        return Vec::new();
    };
    for start in [spare, 0] {
        let mut pairs = Vec::new();
        for row in 0..size {
            for column in 0..row {
                pairs.extend(
                    lines.rows[column].slots[start + row]
                        .zip(lines.rows[row].slots[start + column]),
                );
            }
        }
        if !pairs.is_empty()
            && pairs
                .iter()
                .all(|(above, below)| figures.list[*above].value() == figures.list[*below].value())
        {
            return pairs;
        }
    }
    Vec::new()
}
