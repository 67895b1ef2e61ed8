//! What a formula gives, and the arithmetic on it.

use std::cmp::Ordering;
use std::rc::Rc;

use chrono::{NaiveDate, TimeDelta};

use super::formula::Operator;
use super::list::{Item, List};
use super::parser::MAX_DECIMALS;
use crate::error::{Error, Result};
use crate::synth::logical::{Entry, Number, Unit, Value};

#[derive(Clone, Debug, Default)]
pub(super) enum Datum<'g> {
    #[default]
    Blank,
    Number(Number),
    Flag(bool),
    /// Anything else that a cell can show.
    Entry(Rc<Entry>),
    Item(Picked<'g>),
    List(Rc<[Datum<'g>]>),
}

/// An entry of a list, or a whole list.
#[derive(Clone, Copy, Debug)]
pub(super) struct Picked<'g> {
    pub list: &'g List,
    pub item: &'g Item,
    /// Its fields are drawn once for each time that it is picked, which this counts.
    pub serial: usize,
}

impl From<Value> for Datum<'_> {
    fn from(value: Value) -> Self {
        match value {
            Value::Blank => Self::Blank,
            Value::Number(number) => number.into(),
            value => Self::Entry(Rc::new(value.into())),
        }
    }
}

impl From<Number> for Datum<'_> {
    /// What has no value, such as a change from nothing, is missing.
    fn from(number: Number) -> Self {
        if number.value.is_finite() { Self::Number(number) } else { Value::Missing.into() }
    }
}

impl<'g> Datum<'g> {
    pub(super) fn value(&self) -> Option<&Value> {
        if let Self::Entry(entry) = self { Some(&entry.value) } else { None }
    }

    /// Whether it is blank or missing.
    pub(super) fn is_absent(&self) -> bool {
        matches!(self, Self::Blank) || matches!(self.value(), Some(Value::Missing | Value::Blank))
    }

    pub(super) fn is_true(&self) -> bool {
        match self {
            Self::Flag(flag) => *flag,
            Self::Number(number) => number.value != 0.0,
            Self::List(list) => !list.is_empty(),
            _ => !self.is_absent(),
        }
    }

    pub(super) fn as_number(&self) -> Option<Number> {
        match (self, self.value()) {
            (Self::Number(number), _) | (_, Some(Value::Number(number))) => Some(*number),
            (Self::Flag(flag), _) => Some(Number::whole(usize::from(*flag))),
            (_, Some(Value::Probability(value) | Value::Scientific { value, .. })) => {
                Some(Number::unrounded(*value))
            }
            _ => None,
        }
    }

    pub(super) fn number(&self) -> Result<Number> {
        self.as_number().ok_or_else(|| self.is_no("number"))
    }

    pub(super) fn as_date(&self) -> Option<NaiveDate> {
        if let Some(Value::Date(date)) = self.value() { Some(*date) } else { None }
    }

    pub(super) fn date(&self) -> Result<NaiveDate> {
        self.as_date().ok_or_else(|| self.is_no("date"))
    }

    pub(super) fn as_text(&self) -> Option<&str> {
        match self.value()? {
            Value::Words(text) | Value::Code(text) | Value::Figures(text) => Some(text),
            _ => None,
        }
    }

    fn is_no(&self, wanted: &str) -> Error {
        let found = match (self, self.as_text()) {
            (_, Some(text)) => format!("the text `{text}`"),
            (Self::Blank, _) => "a blank".to_owned(),
            (Self::List(_), _) => "a list".to_owned(),
            (Self::Number(number), _) => format!("the number {}", number.value),
            _ => "a value of another kind".to_owned(),
        };
        Error::new(format!("a {wanted} is needed, but this is {found}"))
    }

    /// `None` if they cannot be compared.
    pub(super) fn compare(&self, other: &Self) -> Option<Ordering> {
        if let (Some(own), Some(other)) = (self.as_number(), other.as_number()) {
            return own.value.partial_cmp(&other.value);
        } else if let (Some(own), Some(other)) = (self.as_date(), other.as_date()) {
            return Some(own.cmp(&other));
        } else if self.is_absent() && other.is_absent() {
            return Some(Ordering::Equal);
        }
        Some(self.as_text()?.to_lowercase().cmp(&other.as_text()?.to_lowercase()))
    }

    /// Any operator that neither draws nor is logical. In a sum, what is absent counts as nothing.
    pub(super) fn operate(&self, operator: Operator, other: &Self) -> Result<Self> {
        use Operator::*;
        let order = || self.compare(other);
        Ok(match operator {
            Equal => Self::Flag(order() == Some(Ordering::Equal)),
            Unequal => Self::Flag(order() != Some(Ordering::Equal)),
            Less => Self::Flag(order().is_some_and(Ordering::is_lt)),
            AtMost => Self::Flag(order().is_some_and(Ordering::is_le)),
            Greater => Self::Flag(order().is_some_and(Ordering::is_gt)),
            AtLeast => Self::Flag(order().is_some_and(Ordering::is_ge)),
            Plus | Minus if other.is_absent() => self.as_number().map_or(self.clone(), Self::from),
            Plus if self.is_absent() => other.as_number().map_or(other.clone(), Self::from),
            Minus if self.is_absent() => {
                arithmetic(Number::whole(0), Minus, other.number()?).into()
            }
            _ if self.is_absent() => self.clone(),
            _ if other.is_absent() => other.clone(),
            Plus | Minus if self.as_date().is_some() => self.shift_date(operator, other)?,
            _ => arithmetic(self.number()?, operator, other.number()?).into(),
        })
    }

    /// A date and some days give a date, and the difference of two dates is in days.
    fn shift_date(&self, operator: Operator, other: &Self) -> Result<Self> {
        let date = self.date()?;
        if let Some(earlier) = other.as_date().filter(|_| operator == Operator::Minus) {
            return Ok(Number::new((date - earlier).num_days() as f64, 0).into());
        }
        let sign = if operator == Operator::Minus { -1.0 } else { 1.0 };
        let days = TimeDelta::try_days((sign * other.number()?.value).round() as i64);
        Ok(days
            .and_then(|days| date.checked_add_signed(days))
            .map_or(Value::Missing, Value::Date)
            .into())
    }
}

/// The unit of a sum, or of a draw between two numbers.
pub(super) fn common_unit(left: Number, right: Number) -> Unit {
    match if left.unit == Unit::Plain { right.unit } else { left.unit } {
        Unit::MoneyWithSign => Unit::Money,
        unit => unit,
    }
}

/// Sums and products of rounded numbers are exact, and so stay rounded.
fn arithmetic(left: Number, operator: Operator, right: Number) -> Number {
    let both = left.decimals.zip(right.decimals);
    let money_if = |is_money| if is_money { Unit::Money } else { Unit::Plain };
    let (value, decimals, unit) = match operator {
        Operator::Times => (
            left.value * right.value,
            both.map(|(left, right)| left + right).filter(|sum| *sum <= MAX_DECIMALS),
            match left.unit {
                // So that a percentage may change its sign.
                Unit::Percent if right.value == -1.0 => Unit::Percent,
                _ => money_if(left.is_money() != right.is_money()),
            },
        ),
        Operator::Divided => {
            (left.value / right.value, None, money_if(left.is_money() && !right.is_money()))
        }
        Operator::Power => (left.value.powf(right.value), None, Unit::Plain),
        _ => (
            if operator == Operator::Minus {
                left.value - right.value
            } else {
                left.value + right.value
            },
            both.map(|(left, right)| left.max(right)),
            common_unit(left, right),
        ),
    };
    Number { value, decimals, unit, signed: false }.with_value(value)
}
