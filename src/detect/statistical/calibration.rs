//! The probability that a found table is right as read, from the doubts that the networks have of it.
//!
//! Each kind of doubt is a cause of faults that acts by itself, at a rate that is fitted to pages
//! which training has not seen.

use serde::{Deserialize, Serialize};

/// The rounds of expectation and maximisation. The rates have settled long before the last.
const ROUNDS: usize = 500;
const KINDS: usize = 7;
/// One that is always there, and each kind with its square root. Networks are too sure of what is
/// unfamiliar, so a slight doubt says more than its size.
pub(super) const CAUSES: usize = 1 + 2 * KINDS;

/// Each is a sum of the negative log-probabilities of decisions.
#[derive(Clone, Copy, Default)]
pub(super) struct Doubts {
    /// The lines between rows, and those between columns.
    pub rows: f32,
    pub columns: f32,
    /// The edges between two texts, beside a text, and over or under one.
    pub between_texts: f32,
    pub beside_blanks: f32,
    pub over_blanks: f32,
    /// The phrases in the table, and those around it.
    pub inside: f32,
    pub outside: f32,
}

impl Doubts {
    fn causes(self) -> [f32; CAUSES] {
        let Self { rows, columns, between_texts, beside_blanks, over_blanks, inside, outside } =
            self;
        let kinds: [f32; KINDS] =
            [rows, columns, between_texts, beside_blanks, over_blanks, inside, outside];
        let mut causes = [1.0; CAUSES];
        causes[1..=KINDS].copy_from_slice(&kinds);
        causes[1 + KINDS..].copy_from_slice(&kinds.map(f32::sqrt));
        causes
    }
}

/// The rate of faults for each cause.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Calibration(pub [f32; CAUSES]);

impl Calibration {
    /// The likeliest rates for tables that each come with whether they are right.
    pub(super) fn fit(tables: &[(Doubts, bool)]) -> Self {
        let mut fitted = Self([0.1; CAUSES]);
        for _ in 0..ROUNDS {
            let (mut blamed, mut all) = ([0.0; CAUSES], [f32::EPSILON; CAUSES]);
            for &(doubts, is_right) in tables {
                let wrong = (1.0 - fitted.probability(doubts)).max(f32::EPSILON);
                for (cause, size) in doubts.causes().into_iter().enumerate() {
                    all[cause] += size;
                    blamed[cause] += if is_right { 0.0 } else { size / wrong };
                }
            }
            fitted =
                Self(std::array::from_fn(|cause| fitted.0[cause] * blamed[cause] / all[cause]));
        }
        fitted
    }

    pub(super) fn probability(&self, doubts: Doubts) -> f32 {
        let faults: f32 = self.0.iter().zip(doubts.causes()).map(|(rate, size)| rate * size).sum();
        (-faults).exp().min(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_doubt_counts_by_how_often_it_is_borne_out() {
        let of_rows = Doubts { rows: 1.0, ..Doubts::default() };
        let harmless = Doubts { over_blanks: 5.0, ..Doubts::default() };
        let tables = (0..20).flat_map(|table| {
            [(Doubts::default(), table >= 1), (harmless, table >= 1), (of_rows, table >= 12)]
        });
        let fitted = Calibration::fit(&Vec::from_iter(tables));
        for (doubts, share) in [(Doubts::default(), 0.95), (harmless, 0.95), (of_rows, 0.4)] {
            assert!((fitted.probability(doubts) - share).abs() < 0.01);
        }
    }
}
