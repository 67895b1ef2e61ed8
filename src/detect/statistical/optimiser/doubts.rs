//! How unsure the terms are of a found table, by the kind of decision.

use super::super::axis::ROWS_FIRST;
use super::super::calibration::Doubts;
use super::super::logits::{Logits, MAX_LOG_ODDS, OfPhrase, Share};
use super::super::network::log_probability;
use super::super::parameters::Values;
use super::search::FoundTable;
use super::terms::Terms;
use crate::page::analysis::grid::Axis;

/// Of a decision with these log-odds. It is 0 for the surest, so that size alone is no doubt.
fn doubt(odds: f32) -> f32 {
    (log_probability(MAX_LOG_ODDS) - log_probability(odds)).max(0.0)
}

impl FoundTable {
    /// Those of its rows, columns and spans.
    pub(in super::super) fn structure_doubts(&self, values: Values) -> Doubts {
        let (lattice, structure) = (&self.scored.lattice, &self.structure);
        let terms = Terms { scored: &self.scored, values };
        let mut doubts = Doubts::default();
        for axis in ROWS_FIRST {
            let mut has_text = vec![false; lattice.size(axis)];
            for entry in &lattice.entries {
                has_text[entry.strips[axis]] = true;
            }
            // A reader does not mind a blank row or column more or less.
            for line in (1..lattice.size(axis)).filter(|&line| has_text[line]) {
                let is_kept = structure.lines[axis].binary_search(&line).is_ok();
                let odds = terms.line_odds(axis, line);
                let sum = if axis == Axis::Y { &mut doubts.rows } else { &mut doubts.columns };
                *sum += doubt(if is_kept { odds } else { -odds });
            }
            for edge in structure.edges(axis) {
                let sum = match (edge.texts, axis) {
                    (0, _) => continue,
                    (1, Axis::X) if edge.is_in_lone_row => continue,
                    (1, Axis::X) => &mut doubts.beside_blanks,
                    (1, Axis::Y) => &mut doubts.over_blanks,
                    _ => &mut doubts.between_texts,
                };
                *sum += doubt(edge.odds);
            }
        }
        doubts
    }

    /// Those of its extent too.
    pub(in super::super) fn doubts(&self, logits: &Logits, values: Values) -> Doubts {
        let in_table = |&phrase: &usize| doubt(logits.of(phrase, OfPhrase::InTable));
        Doubts {
            inside: self.region.phrases.iter().map(in_table).sum(),
            outside: self.odds_of_neighbors(logits).into_iter().map(|odds| doubt(-odds)).sum(),
            ..self.structure_doubts(values)
        }
    }

    /// That no line and no span in it is wrong, without calibration.
    pub(in super::super) fn structure_probability(&self) -> f32 {
        self.log_probability.exp().min(1.0)
    }

    /// That no phrase in it or beside it is wrong either.
    pub(in super::super) fn exact_probability(&self, logits: &Logits) -> f32 {
        let mut total = self.log_probability;
        for &phrase in &self.region.phrases {
            let odds = logits.of(phrase, OfPhrase::InTable);
            total += log_probability(odds) - log_probability(MAX_LOG_ODDS);
        }
        let stay_out =
            self.odds_of_neighbors(logits).into_iter().map(|odds| log_probability(-odds));
        (total + stay_out.sum::<f32>()).exp().min(1.0)
    }

    /// For each phrase beside it, the log-odds of belonging to it.
    fn odds_of_neighbors(&self, logits: &Logits) -> Vec<f32> {
        let pairs =
            self.region.phrases.iter().flat_map(|&phrase| logits.pairs(phrase, Share::Table));
        let is_outside =
            |&(other, _): &(usize, f32)| !self.region.area.contains_center_of(&logits.area(other));
        let mut beside = Vec::from_iter(pairs.filter(is_outside));
        beside.sort_by_key(|(other, _)| *other);
        beside.dedup_by_key(|(other, _)| *other);
        beside
            .into_iter()
            .map(|(other, shares)| logits.of(other, OfPhrase::InTable).min(shares))
            .collect()
    }
}
