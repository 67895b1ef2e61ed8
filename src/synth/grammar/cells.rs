//! Writes data in the forms of the grammar.

use std::collections::BTreeMap;

use super::context::Context;
use super::data::Datum;
use super::variable::Variable;
use crate::synth::distribution::{Rng, Sample};
use crate::synth::logical::{Entry, Formatter, Number, Unit, Value};
use crate::synth::profile::{Grammar, Mark, Measure};

/// The letters that group means, from the highest down. Neighbours share one.
const LETTERS: [&str; 9] = ["a", "a", "ab", "b", "b", "bc", "c", "cd", "d"];
/// For a grammar that has seen none of a measure.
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

pub(super) struct Writer<'a> {
    formatter: &'a Formatter<'a>,
    forms: BTreeMap<Measure, String>,
    trims_zeros: bool,
    pub mark: Mark,
}

/// One form for each measure that has several parts, all with the slots that its measure needs.
pub(super) fn sample_forms(grammar: &Grammar, rng: &mut Rng) -> BTreeMap<Measure, String> {
    let form = |(measure, usual): (Measure, &str)| {
        let drawn = grammar.figures.get(&measure).map(|figures| figures.forms.sample(rng));
        let needed = usual.chars().filter(char::is_ascii_alphabetic);
        let is_whole = |form: &String| needed.clone().all(|slot| form.contains(slot));
        (measure, drawn.filter(is_whole).unwrap_or(usual.to_owned()))
    };
    USUAL_FORMS.into_iter().map(form).collect()
}

impl<'a> Writer<'a> {
    pub(super) fn new(forms: BTreeMap<Measure, String>, context: &mut Context<'a, '_>) -> Self {
        let grammar = context.grammar;
        // In a column that is added up, the digits must stand under each other.
        let trims_zeros = context.draw(&grammar.trimmed_zeros) && !context.has_total;
        Self {
            formatter: context.formatter,
            forms,
            trims_zeros,
            mark: context.draw(&grammar.marks),
        }
    }

    /// `measure` is not `Value`, but that of the row.
    pub(super) fn write(
        &self,
        measure: Measure,
        datum: &Datum,
        variable: Option<&Variable>,
    ) -> Value {
        let is_event = variable.is_some_and(|variable| variable.is_event);
        let mean = self.trimmed(datum.mean);
        match (measure, self.forms.get(&measure).map(String::as_str)) {
            (Measure::Count, _) if is_event => Value::Number(Number::whole(datum.count)),
            (Measure::Size, _) => Value::Number(Number::whole(datum.size)),
            (Measure::Money, _) => Value::Number(Number { unit: Unit::Money, ..datum.mean }),
            (Measure::Probability, _) => Value::Probability(datum.probability()),
            (Measure::Statistic, _) => Value::Number(Number::new(datum.score.abs(), 2)),
            (Measure::Scientific, _) => Value::Scientific { value: datum.mean.value, decimals: 2 },
            (Measure::Quantity, _) => {
                let unit = variable.map_or("", |variable| variable.unit);
                Value::Figures(format!("{} {unit}", self.part(mean)).trim_end().to_owned())
            }
            (_, Some("p%")) => Value::Number(Number { unit: Unit::Percent, ..mean }),
            (_, Some("s")) => Value::Number(self.trimmed(datum.spread)),
            (_, None | Some("p")) => Value::Number(mean),
            (Measure::Share, _) if datum.count == 0 && self.trims_zeros => {
                Value::Number(Number::whole(0))
            }
            (_, Some(form)) => Value::Figures(self.fill(form, datum)),
        }
    }

    fn trimmed(&self, mut number: Number) -> Number {
        while let Some(fewer) = number.decimals.and_then(|decimals| decimals.checked_sub(1))
            && self.trims_zeros
            && number.rounded(fewer).value == number.value
        {
            number = number.rounded(fewer);
        }
        number
    }

    /// One of several numbers in a cell, where brackets would not read as a sign.
    fn part(&self, number: Number) -> String {
        let sign = if number.value < 0.0 { self.formatter.notation.minus.as_str() } else { "" };
        format!("{sign}{}", self.formatter.number(number.with_value(number.value.abs()), false))
    }

    fn fill(&self, form: &str, datum: &Datum) -> String {
        let mut form = form.to_owned();
        // A dash between the bounds could not be told from a minus sign.
        if datum.low.value < 0.0 {
            for dash in ["l – h", "l - h", "l–h", "l-h"] {
                form = form.replace(dash, "l to h");
            }
        }
        if !super::translation::is_english(self.formatter.corpus) {
            form = form.replace(" to ", "; ");
        }
        if self.formatter.values.locale.decimal_mark() == ',' {
            form = form.replace(',', ";");
        }
        let filled = |sign: char| {
            let number = match sign {
                'm' | 'p' => datum.mean,
                's' => datum.spread,
                'l' => datum.low,
                'h' => datum.high,
                'n' => Number::whole(datum.count),
                'N' => Number::whole(datum.size),
                other => return other.to_string(),
            };
            self.part(self.trimmed(number))
        };
        form.chars().map(filled).collect()
    }

    pub(super) fn groups_means(&self) -> bool {
        self.mark <= Mark::InnerLetters
    }

    /// `rank` is where the value lies among its peers, from 0 for the highest to 1 for the lowest.
    /// `strength`, from 1 to 3, is the number of stars.
    pub(super) fn marked(&self, value: Value, rank: f64, strength: usize) -> Entry {
        let letters = LETTERS[(rank * (LETTERS.len() - 1) as f64).round() as usize];
        let text = self.formatter.write(&value);
        let figures = match self.mark {
            Mark::InnerLetters if text.contains(" ±") => {
                text.replacen(" ±", &format!("{letters} ±"), 1)
            }
            Mark::Letters | Mark::InnerLetters => text + letters,
            Mark::SpacedLetters => format!("{text} {letters}"),
            Mark::Stars => text + &"*".repeat(strength),
            Mark::SpacedStars => format!("{text} {}", "*".repeat(strength)),
            Mark::RaisedLetters => return Entry { mark: Some(letters.to_owned()), ..value.into() },
            Mark::Dagger => return Entry { mark: Some("†".to_owned()), ..value.into() },
        };
        Value::Figures(figures).into()
    }
}
