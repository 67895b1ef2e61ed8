//! The reference table of profile fields, which `make schemas` writes from their declarations.

use std::fmt::Write;

use schemars::SchemaGenerator;
use serde_json::Value;

use super::{PageType, TableType};
use crate::synth::distribution::fields::{Field, Fields};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/profile-fields.md");
const HEAD: &str = "# Profile fields

This page lists every field of a profile, and `make schemas` writes it. [profiles.md](profiles.md) explains
chances, distributions, counts and mixes with examples. A field such as `rules.width` is written
`\"rules\": {\"width\": …}`. The meaning of a chance is what happens with that probability. A value is drawn
once for its page or table, unless its meaning starts with \"Per\". An em is the size of the type concerned, and a
stub is the heading of a row. \"Also\" names the choices of a mix that its default leaves out.
A star marks the fields that `fit` estimates.
";

/// What the manual calls the field's type, with its range, or the choices that its default leaves out.
fn kind_of(field: &Field) -> String {
    let generator = &mut SchemaGenerator::default();
    let schema = field.value.schema(generator).to_value();
    let Some((_, name)) = schema["$ref"].as_str().and_then(|path| path.rsplit_once('/')) else {
        let kind = match (schema["type"].as_str(), schema["items"]["type"].as_str()) {
            (_, Some("string")) => "names",
            (_, Some(_)) => "weights",
            (Some("string"), _) => "text",
            (Some("boolean"), _) => "true or false",
            _ => "number",
        };
        return kind.into();
    };
    let mut kind = name.split('_').next().unwrap().to_lowercase();
    let is_numeric = kind == "distribution" || kind == "count";
    assert_eq!(field.range.is_some(), is_numeric, "{}: each distribution has a range", field.path);
    if let Some(range) = &field.range {
        kind += &format!(", {} to {}", range.start(), range.end());
    }
    let default = field.value.to_json();
    let choices = generator.definitions()[name]["properties"].as_object().into_iter().flatten();
    for (choice, _) in choices.filter(|(choice, _)| default.get(choice).is_none()) {
        kind += &format!(", also {choice}");
    }
    kind
}

fn compact(value: &Value) -> String {
    let join = |parts: Vec<String>| parts.join(", ");
    match value {
        Value::Number(number) => number.as_f64().unwrap().to_string(),
        Value::Array(items) => format!("[{}]", join(items.iter().map(compact).collect())),
        Value::Object(weights) => join(
            weights.iter().map(|(name, weight)| format!("{name:?}: {}", compact(weight))).collect(),
        ),
        other => other.to_string(),
    }
}

fn section<T: Fields>(title: &str, text: &mut String) -> std::fmt::Result {
    writeln!(text, "\n## {title}")?;
    for subject in T::default().fields().chunk_by(|a, b| a.subject == b.subject) {
        writeln!(text, "\n###{}\n", subject[0].subject)?;
        writeln!(text, "| Field | Kind | Default | Meaning |\n|---|---|---|---|")?;
        for field in subject {
            let Field { path, about, value, .. } = field;
            let default = compact(&value.to_json());
            let star = if field.is_fitted { " *" } else { "" };
            writeln!(text, "| `{path}`{star} | {} | `{default}` |{about} |", kind_of(field))?;
        }
    }
    Ok(())
}

#[test]
fn the_reference_is_up_to_date() {
    let mut text = HEAD.to_owned();
    section::<PageType>("Page types", &mut text).unwrap();
    section::<TableType>("Table types", &mut text).unwrap();
    if std::env::var_os("UPDATE_REFERENCES").is_some() {
        std::fs::write(PATH, &text).unwrap();
    }
    assert!(std::fs::read_to_string(PATH).unwrap() == text, "run `make schemas`");
}
