//! The model file: settings and learned parts for any of the methods.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{Detector, Method, Settings};
use crate::error::{Error, Result};
use crate::files::{parse_json, parse_versioned};
use crate::neural::tensors::{self, Tensors};

const MODEL_FORMAT: u32 = 2;

/// The fields that all methods share. Beside them, each learned part is named after its method.
#[derive(Deserialize)]
struct Head {
    method: Method,
    #[serde(default)]
    settings: BTreeMap<Method, Settings>,
    /// The version of its features that each learned part was trained on, where the file tells it.
    #[serde(default)]
    features: BTreeMap<Method, u32>,
}

const HEAD_FIELDS: [&str; 4] = ["format", "method", "settings", "features"];

/// The method to use unless another is asked for, and each detector that the file holds.
pub(super) type Contents = (Method, BTreeMap<Method, Detector>);

pub(super) fn parse_json_file(text: &str) -> Result<Contents> {
    parse(text, Tensors::new())
}

pub(super) fn parse_safetensors(bytes: &[u8]) -> Result<Contents> {
    let (head, tensors) = tensors::read(bytes)?;
    parse(&head, tensors)
}

/// The name of each of `tensors` starts with that of its method.
fn parse(text: &str, mut tensors: Tensors) -> Result<Contents> {
    let mut parts: BTreeMap<String, Box<RawValue>> = parse_json(text)?;
    // This comes first, since the format of another kind of file would pass for that of a newer model.
    if parts.contains_key("pixels") {
        return Err(
            Error::usage("is a pixel model, and no detector").hint("give it with --pixel-model")
        );
    } else if !parts.contains_key("method") {
        return Err(Error::usage("is not a model: it names no method")
            .hint("give a file from `train` or `tune`, or the model.json of `adapt`"));
    }
    let mut head: Head = parse_versioned(text, "model", MODEL_FORMAT)?;
    parts.retain(|name, _| !HEAD_FIELDS.contains(&name.as_str()));
    let mut detectors = BTreeMap::new();
    for &method in Method::ALL {
        let mut learned = None;
        if let Some(learning) = method.learning() {
            if let Some(&version) = head.features.get(&method) {
                check_features(method, version, learning.features)?;
            }
            let part = parts.remove(&method.to_string()).filter(|part| part.get() != "null");
            let opened = match part {
                Some(part) => Some((learning.parse)(part.get())),
                None => {
                    learning.of_tensors.and_then(|open| take_own(&mut tensors, method).map(open))
                }
            };
            learned = opened.transpose().map_err(|error| error.at(method))?;
        }
        let settings = head.settings.remove(&method);
        let is_held = learned.is_some() || method.learning().is_none() && settings.is_some();
        let settings = settings.unwrap_or_default();
        method.check(&settings).map_err(|error| Error::new(error).at("settings"))?;
        if is_held {
            detectors.insert(method, Detector { method, learned, settings });
        }
    }
    if let Some(name) = parts.keys().chain(tensors.keys()).next() {
        return Err(Error::new(format!("unknown field `{name}`")).hint("correct or remove it"));
    }
    Ok((head.method, detectors))
}

/// Those of `method`, without its name. `None` if it has none.
fn take_own(tensors: &mut Tensors, method: Method) -> Option<Tensors> {
    let start = format!("{method}.");
    let own = tensors.extract_if(.., |name, _| name.starts_with(&start));
    let own =
        Tensors::from_iter(own.map(|(name, matrix)| (name[start.len()..].to_owned(), matrix)));
    (!own.is_empty()).then_some(own)
}

fn check_features(method: Method, version: u32, newest: u32) -> Result<()> {
    if (1..=newest).contains(&version) {
        return Ok(());
    }
    Err(Error::new(format!(
        "{method} was trained on version {version} of its features, and this version of \
         tablesmith knows 1 to {newest}"
    ))
    .hint("upgrade tablesmith"))
}

pub(super) fn write_json(contents: &Contents) -> Result<String> {
    write(contents, None).map_err(Error::new)
}

pub(super) fn write_safetensors(contents: &Contents) -> Result<Vec<u8>> {
    let mut tensors = Tensors::new();
    let head = write(contents, Some(&mut tensors)).map_err(Error::new)?;
    tensors::write(head, &tensors)
}

/// Learned parts that are matrices go to `tensors` if it is given, and otherwise into the text.
fn write(
    (own, detectors): &Contents,
    mut tensors: Option<&mut Tensors>,
) -> serde_json::Result<String> {
    let mut settings = BTreeMap::<Method, Settings>::new();
    let mut features = BTreeMap::new();
    let mut parts = String::new();
    // In reverse, so that the long networks of the first method go last.
    for (&method, detector) in detectors.iter().rev() {
        // Defaults are written out, so that the file shows what can be edited and keeps its meaning
        // if a default changes.
        let values = settings.entry(method).or_default();
        for parameter in method.parameters() {
            values.insert(parameter.name.into(), parameter.value(&detector.settings));
        }
        if let Some(learned) = &detector.learned {
            features.insert(method, learned.features());
            if let Some(tensors) = &mut tensors
                && let Some(own) = learned.tensors()
            {
                tensors.extend(own.into_iter().map(|(name, it)| (format!("{method}.{name}"), it)));
            } else {
                parts += &format!(r#","{method}":{}"#, learned.to_json()?);
            }
        }
    }
    let features = serde_json::to_string(&features)?;
    let settings = serde_json::to_string(&settings)?;
    let head = format!(
        r#""format":{MODEL_FORMAT},"method":"{own}","features":{features},"settings":{settings}"#
    );
    Ok(format!("{{{head}{parts}}}\n"))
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
        assert!(parse_json_file(&text).unwrap().1[&Method::Wang].learned.is_some());
        let refusal = parse_json_file(&text.replace(r#"{"wang":1}"#, r#"{"wang":9}"#)).unwrap_err();
        assert!(refusal.to_string().starts_with("wang was trained on version 9 of its features"));
    }

    #[test]
    fn safetensors_hold_all_that_json_does_and_a_file_that_is_cut_short_is_refused() {
        let built_in = Model::built_in();
        let wang = built_in.with(built_in.detector(Method::Wang).unwrap().clone());
        let both = wang.with(built_in.detector(Method::Statistical).unwrap().clone());
        let bytes = both.to_bytes("model.safetensors".as_ref()).unwrap();
        assert!(tensors::is_safetensors(&bytes));
        let opened = parse_safetensors(&bytes).unwrap();
        assert!(write_json(&opened).unwrap() == both.to_json().unwrap());
        let refusal = parse_safetensors(&bytes[..bytes.len() - 1]).unwrap_err();
        assert!(refusal.to_string().starts_with("is damaged"), "{refusal}");
    }
}
