//! A profile's fields as a list, which reading, writing, validating and documenting all walk.

use std::marker::PhantomData;
use std::ops::RangeInclusive;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::Serialize;
use serde::de::{self, DeserializeOwned};
use serde_json::Value;

use super::sampling::{Chance, Count, Distribution, Mix, check_weights};
use crate::error::{Error, Result};

/// Something declared with `declare!` or `subjects!`.
pub(crate) trait Fields: Clone + Default {
    /// In the order of their declaration.
    fn fields(&mut self) -> Vec<Field<'_>>;
}

/// Names a field whose type is `K`. `declare!` makes these constants.
pub(crate) struct Key<K> {
    /// Such as `rules.width`.
    pub path: &'static str,
    kind: PhantomData<K>,
}

impl<K> Key<K> {
    pub(crate) const fn new(path: &'static str) -> Self {
        Self { path, kind: PhantomData }
    }
}

pub(crate) struct Field<'a> {
    /// The title of its subject.
    pub subject: &'static str,
    /// Such as `rules.width`.
    pub path: &'static str,
    /// Whether `fit` estimates it.
    pub is_fitted: bool,
    pub about: &'static str,
    pub range: Option<RangeInclusive<f32>>,
    pub value: &'a mut dyn FieldValue,
}

impl Field<'_> {
    /// The group that holds it in JSON and its name there. `None` if it lies at the top of its type.
    pub(crate) fn in_group(&self) -> Option<(&'static str, &'static str)> {
        self.path.split_once('.')
    }
}

/// A declared default. Every test that makes a profile parses them all.
pub(crate) fn declared<T: DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).unwrap_or_else(|cause| panic!("the default {json}: {cause}"))
}

/// A type that a field may have.
pub(crate) trait Kind: Serialize + DeserializeOwned + JsonSchema {
    /// How it is written, for errors.
    const FORM: &'static str;

    fn check(&self, _: Option<RangeInclusive<f32>>) -> Result<()> {
        Ok(())
    }
}

/// A [`Kind`] behind a pointer.
pub(crate) trait FieldValue {
    fn check(&self, range: Option<RangeInclusive<f32>>) -> Result<()>;
    fn to_json(&self) -> Value;
    fn set(&mut self, json: Value) -> serde_json::Result<()>;
    fn schema(&self, generator: &mut SchemaGenerator) -> Schema;
}

impl<T: Kind> FieldValue for T {
    fn check(&self, range: Option<RangeInclusive<f32>>) -> Result<()> {
        Kind::check(self, range)
    }

    /// By way of text, or else 0.3 would widen to 0.30000001192092896.
    fn to_json(&self) -> Value {
        serde_json::to_string(self).and_then(|text| text.parse()).unwrap_or_default()
    }

    fn set(&mut self, json: Value) -> serde_json::Result<()> {
        *self = T::deserialize(&json).map_err(|cause| match cause.to_string() {
            // Serde would name a Rust type.
            message if message.starts_with("invalid type") || message.contains("untagged") => {
                de::Error::custom(format!("expected {}, and found {json}", T::FORM))
            }
            _ => cause,
        })?;
        Ok(())
    }

    fn schema(&self, generator: &mut SchemaGenerator) -> Schema {
        generator.subschema_for::<T>()
    }
}

fn check_range(values: &[f32], range: RangeInclusive<f32>) -> Result<()> {
    let Some(value) = values.iter().find(|value| !range.contains(value)) else { return Ok(()) };
    let (least, most) = range.into_inner();
    Err(Error::new(format!("{value} is outside {least} to {most}"))
        .hint(format!("the nearest valid value is {}", value.clamp(least, most))))
}

impl Kind for Chance {
    const FORM: &'static str = "a chance from 0 to 1";

    fn check(&self, _: Option<RangeInclusive<f32>>) -> Result<()> {
        check_range(&[self.0], 0.0..=1.0)
    }
}

impl Kind for Distribution {
    const FORM: &'static str = "a number or a list of quantiles";

    fn check(&self, range: Option<RangeInclusive<f32>>) -> Result<()> {
        let values = self.quantiles();
        if values.is_empty() || !values.is_sorted() {
            return Err(Error::new("is not a list of rising numbers")
                .hint("list quantiles from least to greatest"));
        }
        range.map_or(Ok(()), |range| check_range(values, range))
    }
}

impl Kind for Count {
    const FORM: &'static str = Distribution::FORM;

    fn check(&self, range: Option<RangeInclusive<f32>>) -> Result<()> {
        Kind::check(&self.0, range)
    }
}

impl<T: Ord + Serialize + DeserializeOwned + JsonSchema> Kind for Mix<T> {
    const FORM: &'static str = "choices with their weights, as in {\"one\": 3, \"other\": 1}";

    fn check(&self, _: Option<RangeInclusive<f32>>) -> Result<()> {
        check_weights(self.0.values().copied())
    }
}

impl Kind for Vec<f32> {
    const FORM: &'static str = "a list of weights";

    fn check(&self, _: Option<RangeInclusive<f32>>) -> Result<()> {
        check_weights(self.iter().copied())
    }
}

impl Kind for bool {
    const FORM: &'static str = "true or false";
}

impl Kind for f32 {
    const FORM: &'static str = "a number";
}

impl Kind for String {
    const FORM: &'static str = "text in quotes";
}

impl Kind for Vec<String> {
    const FORM: &'static str = "a list of names";
}
