//! The reference table of profile fields, which `make schemas` writes from their declarations.

use std::fmt::Write;

use schemars::SchemaGenerator;
use serde_json::Value;

use super::{PageType, TableType};
use crate::synth::distribution::fields::{Field, Fields};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/profile-fields.md");
const HEAD: &str = "# Profile fields

Written by `make schemas`. [profiles.md](profiles.md) explains the kinds. A field such as `rule_style.width`
is written `\"rule_style\": {\"width\": …}`. It is drawn once for its page or table, unless it says otherwise.
An em is the size of the type concerned.
";

/// The names that a mix may hold, if they are fixed.
fn choices(field: &Field) -> Vec<String> {
    let generator = &mut SchemaGenerator::default();
    let reference = field.value.schema(generator).to_value();
    let name = reference["$ref"].as_str().and_then(|path| path.rsplit('/').next());
    let schema = name.and_then(|name| generator.definitions().get(name));
    let names = schema.and_then(|schema| schema["properties"].as_object());
    names.into_iter().flat_map(|names| names.keys().cloned()).collect()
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
            let (mut kind, default) = (field.value.kind().to_owned(), field.value.to_json());
            if let Some(range) = &field.range {
                write!(kind, ", {} to {}", range.start(), range.end())?;
            }
            for other in choices(field).iter().filter(|name| default.get(name).is_none()) {
                write!(kind, ", also {other}")?;
            }
            let (path, about) = (field.path(), field.about.trim());
            writeln!(text, "| `{path}` | {kind} | `{}` | {about} |", compact(&default))?;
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
