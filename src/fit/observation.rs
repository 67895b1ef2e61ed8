//! What has been measured of one page or table, by profile field.

use std::collections::BTreeMap;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::synth::distribution::fields::Key;
use crate::synth::distribution::{Chance, Count, Distribution, Mix};

/// One measurement of a profile field.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub(super) enum Value {
    /// For a distribution, or for a chance of which a page has a share.
    Number(f32),
    /// For a chance.
    Flag(bool),
    /// For a mix: the choice as a profile spells it.
    Choice(Box<str>),
}

impl Value {
    pub(super) fn number(&self) -> Option<f32> {
        match *self {
            Self::Number(number) => Some(number),
            Self::Flag(flag) => Some(f32::from(flag)),
            Self::Choice(_) => None,
        }
    }

    pub(super) fn choice(&self) -> Option<&str> {
        match self {
            Self::Choice(choice) => Some(choice),
            Self::Flag(flag) => Some(if *flag { "yes" } else { "no" }),
            Self::Number(_) => None,
        }
    }
}

/// A type of field that can be estimated, and what is measured for it.
pub(super) trait Measurable {
    type Measurement;
    const VALUE_OF: fn(Self::Measurement) -> Option<Value>;
}

macro_rules! measured_as {
    ($measurement:ty, $value_of:expr; $($kind:ty),+) => {$(
        impl Measurable for $kind {
            type Measurement = $measurement;
            const VALUE_OF: fn($measurement) -> Option<Value> = $value_of;
        }
    )+};
}

fn finite_number(number: f32) -> Option<Value> {
    number.is_finite().then(|| Value::Number(rounded(number)))
}

measured_as!(f32, finite_number; Distribution, Count, Vec<f32>);
measured_as!(bool, |flag| Some(Value::Flag(flag)); Chance, bool);

impl<T: Ord + Serialize> Measurable for Mix<T> {
    type Measurement = T;
    const VALUE_OF: fn(T) -> Option<Value> =
        |choice| Some(Value::Choice(serde_json::to_value(choice).ok()?.as_str()?.into()));
}

/// Each measurement with the path of its field. A field of columns has one for each column.
#[derive(Clone, Debug, Default)]
pub(super) struct Observation(pub Vec<(&'static str, Value)>);

impl Observation {
    /// Notes a measurement, from which `fit` estimates the field. `None` is no evidence.
    pub(super) fn add<K: Measurable>(
        &mut self,
        field: Key<K>,
        measured: impl Into<Option<K::Measurement>>,
    ) {
        if let Some(value) = measured.into().and_then(K::VALUE_OF) {
            self.0.push((field.path, value));
        }
    }

    /// Notes how often something happens on one page, of which the chance is the mean.
    pub(super) fn add_share(&mut self, field: Key<Chance>, share: impl Into<Option<f32>>) {
        self.add(Key::<Distribution>::new(field.path), share);
    }

    /// Puts `value` in the place of all that has been noted of a field.
    pub(super) fn replace(&mut self, path: &'static str, value: Option<Value>) {
        self.0.retain(|(field, _)| *field != path);
        self.0.extend(value.map(|value| (path, value)));
    }

    pub(super) fn values(&self, path: &str) -> impl Iterator<Item = &Value> {
        self.0.iter().filter(move |(field, _)| *field == path).map(|(_, value)| value)
    }

    pub(super) fn first_number(&self, path: &str) -> Option<f32> {
        self.values(path).next()?.number()
    }

    pub(super) fn first_choice<T: Ord + DeserializeOwned>(&self, field: Key<Mix<T>>) -> Option<T> {
        serde_json::from_value(self.values(field.path).next()?.choice()?.into()).ok()
    }
}

pub(super) fn values_of<'a>(observations: &[&'a Observation], path: &str) -> Vec<&'a Value> {
    observations.iter().flat_map(|seen| seen.values(path)).collect()
}

pub(super) fn choice_counts<'a>(values: &[&'a Value]) -> BTreeMap<&'a str, usize> {
    let mut counts = BTreeMap::new();
    for choice in values.iter().filter_map(|value| value.choice()) {
        *counts.entry(choice).or_default() += 1;
    }
    counts
}

/// A length or share, to the precision that it can be measured to.
pub(super) fn rounded(number: f32) -> f32 {
    let steps = match number.abs() {
        ..2.0 => 100.0,
        ..20.0 => 10.0,
        _ => 1.0,
    };
    (number * steps).round() / steps
}

pub(super) fn mean(values: impl IntoIterator<Item = f32>) -> Option<f32> {
    let (sum, count) =
        values.into_iter().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// The share of `flags` that hold.
pub(super) fn share(flags: impl IntoIterator<Item = bool>) -> Option<f32> {
    mean(flags.into_iter().map(f32::from))
}

/// Whether over half of `flags` hold. `None` if there are none.
pub(super) fn mostly(flags: impl IntoIterator<Item = bool>) -> Option<bool> {
    share(flags).map(|share| share > 0.5)
}

/// The choice whose distance is least.
pub(super) fn nearest<T>(distances: impl IntoIterator<Item = (T, f32)>) -> Option<T> {
    distances.into_iter().min_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).map(|(choice, _)| choice)
}
