//! Finds running balances and cumulative sums: a column that moves by the amounts beside it.

use super::figures::Figures;
use super::lines::{Line, evidence};
use super::rules::{Equation, Term};

/// The amounts stand within so many columns of figures from their balance.
const REACH: usize = 3;
/// In digits: the evidence needed, which is more than all the guesses for one column explain.
const MIN_EVIDENCE: f64 = 3.0;
/// The signs of what is paid in and out. A single column may hold both, with a letter to tell which.
const SIGNS: [[f64; 2]; 4] = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];

pub(super) fn running_balances(figures: &Figures, columns: &[Line]) -> Vec<Equation> {
    let mut found = Vec::new();
    for (place, balance) in columns.iter().enumerate() {
        let near = (place.saturating_sub(REACH)..columns.len().min(place + REACH + 1))
            .filter(|other| *other != place);
        let mut guesses = Vec::new();
        for first in near.clone() {
            guesses.push(vec![&columns[first]]);
            guesses.extend(
                near.clone()
                    .filter(|second| *second > first)
                    .map(|second| vec![&columns[first], &columns[second]]),
            );
        }
        let mut rows: Vec<usize> = (0..balance.slots.len()).collect();
        let mut best = Vec::new();
        // Some statements list the latest entry first.
        for _ in 0..2 {
            for amounts in &guesses {
                let equations = steps(figures, balance, amounts, &rows);
                if equations.len() > best.len() {
                    best = equations;
                }
            }
            rows.reverse();
        }
        found.append(&mut best);
    }
    found
}

/// An equation for each step of `balance` that `amounts` explain, if they explain most.
fn steps(figures: &Figures, balance: &Line, amounts: &[&Line], rows: &[usize]) -> Vec<Equation> {
    let value = |index: usize| figures.list[index].value();
    let (mut equations, mut misses, mut digits) = (Vec::new(), 0, 0.0);
    let mut previous = None;
    // Those since the last balance, each with which of the columns it is in.
    let mut entries: Vec<(usize, usize)> = Vec::new();
    for &row in rows {
        entries.extend(
            amounts
                .iter()
                .enumerate()
                .filter_map(|(side, column)| Some((column.slots[row]?, side))),
        );
        let Some(current) = balance.slots[row] else { continue };
        if let Some(previous) = previous {
            let step = value(current) - value(previous);
            let tolerance = figures.list[current].numeral.unit() / 2.0;
            let signed = |signs: [f64; 2]| -> Vec<Term> {
                entries.iter().map(|(index, side)| (*index, signs[*side])).collect()
            };
            let explains = |terms: &Vec<Term>| {
                (terms.iter().map(|(index, sign)| sign * value(*index)).sum::<f64>() - step).abs()
                    < tolerance
            };
            if let Some(terms) = SIGNS.into_iter().map(signed).find(explains) {
                digits += evidence(step, tolerance);
                equations
                    .push(Equation::total_of(current, terms.into_iter().chain([(previous, 1.0)])));
            } else {
                misses += 1;
            }
        } else if let [(first, _)] = entries[..]
            && value(first) == value(current)
        {
            // A cumulative sum starts with its first amount.
            equations.push(Equation::total_of(current, [(first, 1.0)]));
        }
        if misses > equations.len() + 2 {
            return Vec::new();
        }
        previous = Some(current);
        entries.clear();
    }
    if digits >= MIN_EVIDENCE && equations.len() >= 2 * misses { equations } else { Vec::new() }
}
