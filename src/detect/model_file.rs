//! The model file: settings and learned parts for any of the methods.
//!
//! Format 2 adds `features`. A file of format 1 was trained on version 1 of every method's.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{Detector, Method, Settings};
use crate::error::{Error, Result};
use crate::files::{parse_json, parse_versioned};

const MODEL_FORMAT: u32 = 2;
const FIRST_FEATURES: u32 = 1;

/// The fields that all methods share. Beside them, each learned part is named after its method.
#[derive(Deserialize)]
struct Head {
    method: Option<Method>,
    #[serde(default)]
    settings: BTreeMap<Method, Settings>,
    #[serde(default)]
    features: BTreeMap<Method, u32>,
}

const HEAD_FIELDS: [&str; 4] = ["format", "method", "settings", "features"];

/// The method to use unless another is asked for, and each detector that the file holds.
pub(super) fn parse(text: &str) -> Result<(Method, BTreeMap<Method, Detector>)> {
    let Head { method, mut settings, features } = parse_versioned(text, "model", MODEL_FORMAT)?;
    let own = method
        .ok_or_else(|| Error::new("names no method").hint("give a file from `train` or `tune`"))?;
    let mut parts: BTreeMap<String, Box<RawValue>> = parse_json(text)?;
    parts.retain(|name, _| !HEAD_FIELDS.contains(&name.as_str()));
    let mut detectors = BTreeMap::new();
    for &method in Method::ALL {
        let (name, given) = (method.to_string(), settings.remove(&method));
        let mut learned = None;
        if let Some(learning) = method.learning()
            && let Some(part) = parts.remove(&name).filter(|part| part.get() != "null")
        {
            check_features(method, features.get(&method), learning.features)?;
            learned = Some((learning.parse)(part.get()).map_err(|error| error.at(name))?);
        }
        let is_held = learned.is_some() || method.learning().is_none() && given.is_some();
        let settings = given.unwrap_or_default();
        method.check(&settings).map_err(|error| Error::new(error).at("settings"))?;
        detectors.extend(is_held.then_some((method, Detector { method, learned, settings })));
    }
    match parts.keys().next() {
        Some(name) => {
            Err(Error::new(format!("unknown field `{name}`")).hint("correct or remove it"))
        }
        None => Ok((own, detectors)),
    }
}

fn check_features(method: Method, trained_on: Option<&u32>, newest: u32) -> Result<()> {
    let version = trained_on.copied().unwrap_or(FIRST_FEATURES);
    if (FIRST_FEATURES..=newest).contains(&version) {
        return Ok(());
    }
    Err(Error::new(format!(
        "{method} was trained on version {version} of its features, and this version of \
         tablesmith knows {FIRST_FEATURES} to {newest}"
    ))
    .hint("upgrade tablesmith"))
}

/// What the file's text is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    File,
    /// The hash in a tuning log, which must stay what it was for format 1.
    Hash,
}

pub(super) fn write(
    own: Method,
    detectors: &BTreeMap<Method, &Detector>,
    purpose: Purpose,
) -> Result<String> {
    // Defaults are written out, so that the file shows what can be edited and keeps its meaning if
    // a default changes.
    let with_defaults = |detector: &&Detector| {
        let parameters = detector.method.parameters().iter();
        let values = parameters.map(|it| (it.name.to_owned(), it.value(&detector.settings)));
        (detector.method, values.collect())
    };
    let settings: BTreeMap<Method, Settings> = detectors.values().map(with_defaults).collect();
    let version =
        |detector: &&Detector| Some((detector.method, detector.learned.as_ref()?.features()));
    let features: BTreeMap<Method, u32> = detectors.values().filter_map(version).collect();
    let text = || -> serde_json::Result<String> {
        let format = if purpose == Purpose::File { MODEL_FORMAT } else { 1 };
        let mut text = format!(r#"{{"format":{format},"method":"{own}""#);
        if purpose == Purpose::File {
            text += &format!(r#","features":{}"#, serde_json::to_string(&features)?);
        }
        text += &format!(r#","settings":{}"#, serde_json::to_string(&settings)?);
        // The long networks of the first method go last.
        for (method, detector) in detectors.iter().rev() {
            if let Some(learned) = &detector.learned {
                text += &format!(r#","{method}":{}"#, learned.to_json()?);
            }
        }
        Ok(text + "}\n")
    };
    text().map_err(Error::new)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::Model;

    #[test]
    fn a_file_says_which_features_it_was_trained_on_and_newer_ones_are_refused() {
        let built_in = Model::built_in();
        let text =
            built_in.with(built_in.detector(Method::Wang).unwrap().clone()).to_json().unwrap();
        assert!(text.starts_with(r#"{"format":2,"method":"wang","features":{"wang":1},"#));
        assert!(parse(&text).unwrap().1[&Method::Wang].learned.is_some());
        let refusal = parse(&text.replace(r#"{"wang":1}"#, r#"{"wang":9}"#)).unwrap_err();
        assert!(refusal.to_string().starts_with("wang was trained on version 9 of its features"));
    }
}
