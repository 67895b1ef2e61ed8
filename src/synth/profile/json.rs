//! Page and table types as JSON, and the schema of that.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, DeserializeSeed, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::{PageType, TableType};
use crate::synth::distribution::fields::{Field, Fields};

/// A field in a group is left out where it has its default, unless it is one that `fit` estimates.
fn serialize<T: Fields, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let mut entries: Vec<(&str, Value)> = Vec::new();
    for (field, default) in value.clone().fields().into_iter().zip(T::default().fields()) {
        let json = field.value.to_json();
        match field.in_group() {
            None => entries.push((field.path, json)),
            Some(_) if !field.is_fitted && json == default.value.to_json() => {}
            Some((group, name)) => match entries.iter_mut().find(|(key, _)| *key == group) {
                Some((_, object)) => object[name] = json,
                None => entries.push((group, json!({name: json}))),
            },
        }
    }
    serializer.collect_map(entries)
}

/// Reads an object into `fields`: the top of a type, or one of its groups.
struct Object<'a, 'b> {
    fields: &'a mut [Field<'b>],
    group: Option<&'static str>,
}

impl Object<'_, '_> {
    /// The key that leads to `field` from this object, if any does.
    fn key_of(&self, field: &Field) -> Option<&'static str> {
        match self.group {
            None => field.path.split('.').next(),
            Some(group) => field.path.strip_prefix(group)?.strip_prefix('.'),
        }
    }

    /// Unless the key belongs elsewhere, as serde words it, so that the nearest name is suggested.
    fn unknown<E: de::Error>(&self, key: &str) -> E {
        let places = [places_of::<PageType>("pages", key), places_of::<TableType>("tables", key)];
        if let places @ [_, ..] = &places.concat()[..] {
            return E::custom(format!("`{key}` belongs elsewhere, as {}", places.join(" or ")));
        }
        let mut known: Vec<&str> =
            self.fields.iter().filter_map(|field| self.key_of(field)).collect();
        if self.group.is_none() {
            // It may be a misspelt field that an earlier format kept at the top.
            known.extend(self.fields.iter().filter_map(Field::in_group).map(|(_, name)| name));
        }
        E::custom(format!("unknown field `{key}`, expected one of `{}`", known.join("`, `")))
    }
}

/// How a field or group that is called `key` is written in the list `owner`.
fn places_of<T: Fields>(owner: &str, key: &str) -> Vec<String> {
    let place = |field: &Field| match field.in_group() {
        None => (field.path == key).then(|| format!("{key:?}: …")),
        Some((group, _)) if group == key => Some(format!("{key:?}: {{…}}")),
        Some((group, name)) => {
            (name == key || field.path == key).then(|| format!("{group:?}: {{{name:?}: …}}"))
        }
    };
    let mut places: Vec<String> = T::default().fields().iter().filter_map(place).collect();
    places.dedup();
    places.iter().map(|place| format!("{owner:?}: [{{{place}}}]")).collect()
}

impl<'de> DeserializeSeed<'de> for Object<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_map(self)
    }
}

impl<'de> Visitor<'de> for Object<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object of fields")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let mut seen = Vec::new();
        while let Some(key) = map.next_key::<String>()? {
            let found = self.fields.iter().position(|field| self.key_of(field) == Some(&key));
            let index = found.ok_or_else(|| self.unknown(&key))?;
            if seen.contains(&index) {
                return Err(de::Error::custom(format!("duplicate field `{key}`")));
            }
            seen.push(index);
            let field = &mut self.fields[index];
            if let (None, Some((group, _))) = (self.group, field.in_group()) {
                map.next_value_seed(Object { fields: &mut *self.fields, group: Some(group) })?;
            } else {
                map.next_value_seed(field)?;
            }
        }
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut Field<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.value.set(Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

fn schema<T: Fields>(about: &str, generator: &mut SchemaGenerator) -> Schema {
    let mut properties = Map::new();
    for field in T::default().fields() {
        let mut entry = field.value.schema(generator).to_value();
        entry["description"] = field.about.trim().into();
        entry["default"] = field.value.to_json();
        if let Some(range) = &field.range {
            // By way of text, as for the default.
            let [least, most] =
                [range.start(), range.end()].map(|end| end.to_string().parse::<Value>().ok());
            entry["minimum"] = json!(least);
            entry["maximum"] = json!(most);
            entry["items"] = json!({"minimum": least, "maximum": most});
        }
        if let Some((group, name)) = field.in_group() {
            let object = properties.entry(group).or_insert_with(|| {
                json!({"description": field.subject.trim(), "type": "object", "additionalProperties": false})
            });
            object["properties"][name] = entry;
        } else {
            properties.insert(field.path.into(), entry);
        }
    }
    json_schema!({"description": about, "type": "object", "properties": properties, "additionalProperties": false})
}

macro_rules! as_json {
    ($name:ident, $about:literal) => {
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize(self, serializer)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let mut value = Self::default();
                Object { fields: &mut value.fields(), group: None }.deserialize(deserializer)?;
                Ok(value)
            }
        }

        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                schema::<Self>($about, generator)
            }
        }
    };
}

as_json!(PageType, "A kind of page. An element is drawn only where there is room for it.");
as_json!(
    TableType,
    "A kind of table. Values that depend on each other stay together by sharing a type."
);
