//! Tuning parameters. Each method declares its own once, and `tune` searches them.

use std::collections::BTreeMap;

/// One tuning parameter. Lengths are in text heights, never in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parameter {
    pub name: &'static str,
    pub about: &'static str,
    pub default: f32,
    pub min: f32,
    pub max: f32,
    /// The line search's first step, and the spacing of the values that it tries.
    pub step: f32,
    /// The first stage of the method that reads it, from 0. Earlier stages can be cached.
    pub stage: u8,
    /// Whether it changes the features, so that the learned part must be trained again.
    pub retrain: bool,
}

/// Values for one method's parameters, by name. One that is absent has its default.
pub(crate) type Settings = BTreeMap<String, f32>;

impl Parameter {
    pub(crate) fn value(&self, settings: &Settings) -> f32 {
        settings.get(self.name).copied().unwrap_or(self.default)
    }
}

/// A parameter of a method that has one stage and learns nothing.
pub(super) const fn parameter(
    name: &'static str,
    default: f32,
    [min, max, step]: [f32; 3],
    about: &'static str,
) -> Parameter {
    Parameter { name, about, default, min, max, step, stage: 0, retrain: false }
}
