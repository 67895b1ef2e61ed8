//! How a document writes what its notation leaves open. All of its tables keep to it.

use std::collections::BTreeMap;

use rand::RngExt;

use crate::synth::distribution::{Rng, Sample};
use crate::synth::profile::{Grammar, Mark, Measure};

/// For a grammar that has seen none of a measure. Any other form must have these slots too.
const USUAL_FORMS: [(Measure, &str); 11] = [
    (Measure::Percent, "p%"),
    (Measure::Proportion, "p"),
    (Measure::Fraction, "n/N"),
    (Measure::Share, "n (p)"),
    (Measure::Deviation, "m ± s"),
    (Measure::Interval, "m (l–h)"),
    (Measure::RatioInterval, "m (l–h)"),
    (Measure::DifferenceInterval, "m (l–h)"),
    (Measure::Range, "l–h"),
    (Measure::Bounds, "l–h"),
    (Measure::Spread, "s"),
];

pub(super) struct Habits {
    /// For the measures that can be written in several ways.
    pub forms: BTreeMap<Measure, String>,
    pub mark: Mark,
    /// What stands where a value is missing.
    pub gap_sign: String,
    pub trims_zeros: bool,
    pub uneven_decimals: bool,
    pub raised_point: bool,
    /// It writes "kg ha⁻¹" for "kg/ha".
    pub unit_powers: bool,
    /// Picks among ways to say a thing of which the grammar knows nothing.
    wording: usize,
}

impl Habits {
    pub(super) fn sample(grammar: &Grammar, rng: &mut Rng) -> Self {
        let mut forms = BTreeMap::new();
        for (measure, usual) in USUAL_FORMS {
            let drawn = grammar.figures.get(&measure).map(|figures| figures.forms.sample(rng));
            let needed = usual.chars().filter(char::is_ascii_alphabetic);
            let is_whole = |form: &String| needed.clone().all(|slot| form.contains(slot));
            forms.insert(measure, drawn.filter(is_whole).unwrap_or(usual.to_owned()));
        }
        Self {
            forms,
            mark: grammar.marks.sample(rng),
            gap_sign: grammar.gap_signs.sample(rng),
            trims_zeros: grammar.trimmed_zeros.sample(rng),
            uneven_decimals: grammar.uneven_decimals.sample(rng),
            raised_point: grammar.raised_point.sample(rng),
            unit_powers: grammar.unit_powers.sample(rng),
            wording: rng.random::<u32>() as usize,
        }
    }

    /// The same one of `choices` each time.
    pub(super) fn choose<'a, T>(&self, choices: &'a [T]) -> &'a T {
        &choices[self.wording % choices.len()]
    }

    /// What heads means with their deviations, such as "Mean ± SD".
    pub(super) fn deviation_heading(&self) -> String {
        let word = |sign: char| match sign {
            'm' => "Mean".to_owned(),
            's' => self.choose(&["SD", "SD", "SD", "SE", "SEM"]).to_string(),
            'l' => "min".to_owned(),
            'h' => "max".to_owned(),
            other => other.to_string(),
        };
        self.forms[&Measure::Deviation].chars().map(word).collect()
    }

    pub(super) fn unit(&self, unit: &str) -> String {
        let mut parts = unit.split('/');
        let Some(mut written) = parts.next().filter(|_| self.unit_powers).map(String::from) else {
            return unit.to_owned();
        };
        for part in parts {
            let base = part.trim_end_matches(['²', '³']);
            let power = if base == part { "¹" } else { &part[base.len()..] };
            written += &format!(" {base}⁻{power}");
        }
        written
    }
}
