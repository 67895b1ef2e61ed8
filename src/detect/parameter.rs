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

/// Declares each parameter once, as an entry of `PARAMETERS` and a field of `Values`. Unless it
/// says otherwise, the first stage reads it, and it needs no new training.
macro_rules! parameters {
    ($($name:ident = $default:literal in $min:literal..=$max:literal by $step:literal,
       $(stage $stage:ident,)? $(retrain $retrain:literal,)? $about:literal;)*) => {
        pub(super) const PARAMETERS: &[$crate::detect::Parameter] = &[$($crate::detect::Parameter {
            name: stringify!($name),
            about: $about,
            default: $default,
            min: $min,
            max: $max,
            step: $step,
            stage: 0 $(+ $stage)?,
            retrain: false $(|| $retrain)?,
        }),*];

        /// The parameters' values in one run.
        #[derive(Clone, Copy)]
        pub(super) struct Values {
            $(pub $name: f32),*
        }

        impl Values {
            pub(super) fn new(settings: &$crate::detect::Settings) -> Self {
                Self { $($name: settings.get(stringify!($name)).copied().unwrap_or($default)),* }
            }
        }

        impl Default for Values {
            fn default() -> Self {
                Self { $($name: $default),* }
            }
        }
    };
}

pub(crate) use parameters;
