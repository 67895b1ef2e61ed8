//! A page record's JSON as Python objects, equal to what `json.loads` gives.
//!
//! A record has thousands of small lists and dicts. With `json.loads` they set off full garbage
//! collections, whose cost grows with what the process has imported. Taking batches of 16 default
//! pages from a `Generator`, `json.loads` adds 19% to the processor time of the whole job, workers
//! included, in a process of 200,000 objects, and 7% in one that has imported only `datasets`.

use std::cell::RefCell;
use std::fmt;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString};
use pyo3::{IntoPyObjectExt, ffi};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

pub(crate) fn parse<'py>(py: Python<'py>, json: &str) -> serde_json::Result<Bound<'py, PyAny>> {
    let builder =
        Builder { py, keys: RefCell::default(), retracks_dicts: py.version_info() < (3, 14) };
    Ok(builder.deserialize(&mut serde_json::Deserializer::from_str(json))?.object)
}

struct Builder<'py, 'de> {
    py: Python<'py>,
    /// A record has a few dozen, and a word's come first, so a search is faster than a hash.
    keys: RefCell<Vec<(&'de str, Bound<'py, PyString>)>>,
    /// Whether the collector takes a dict back once it is given a container.
    retracks_dicts: bool,
}

struct Value<'py> {
    object: Bound<'py, PyAny>,
    /// Whether it holds no dict, as a box or a polygon does.
    is_plain: bool,
}

impl<'py, 'de> Builder<'py, 'de> {
    fn scalar<E: de::Error>(&self, value: impl IntoPyObject<'py>) -> Result<Value<'py>, E> {
        Ok(Value { object: value.into_bound_py_any(self.py).map_err(E::custom)?, is_plain: true })
    }

    fn key(&self, name: &'de str) -> Bound<'py, PyString> {
        let mut keys = self.keys.borrow_mut();
        if let Some((_, key)) = keys.iter().find(|(known, _)| *known == name) {
            return key.clone();
        }
        let key = PyString::intern(self.py, name);
        keys.push((name, key.clone()));
        key
    }
}

/// Hides `container` from the collector of cycles. It is still freed with its last reference.
fn untrack(container: &Bound<PyAny>) {
    // SAFETY: it is a live list or dict, and Python allows this call on one that is not tracked.
    unsafe { ffi::PyObject_GC_UnTrack(container.as_ptr().cast()) }
}

impl<'py, 'de> DeserializeSeed<'de> for &Builder<'py, 'de> {
    type Value = Value<'py>;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Self::Value, D::Error> {
        json.deserialize_any(self)
    }
}

impl<'py, 'de> Visitor<'de> for &Builder<'py, 'de> {
    type Value = Value<'py>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
        self.scalar(self.py.None())
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<Self::Value, E> {
        self.scalar(value)
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Self::Value, E> {
        self.scalar(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Self::Value, E> {
        self.scalar(value)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        self.scalar(value)
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Self::Value, E> {
        self.scalar(value)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let (list, mut is_plain) = (PyList::empty(self.py), true);
        while let Some(item) = items.next_element_seed(self)? {
            is_plain &= item.is_plain;
            list.append(item.object).map_err(de::Error::custom)?;
        }
        // An empty one, such as a page's tables, is there to be filled with anything.
        if is_plain && !list.is_empty() {
            untrack(&list);
        }
        Ok(Value { object: list.into_any(), is_plain })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (dict, mut is_leaf) = (PyDict::new(self.py), true);
        while let Some(name) = fields.next_key()? {
            let value = fields.next_value_seed(self)?;
            is_leaf &= value.is_plain;
            dict.set_item(self.key(name), value.object).map_err(de::Error::custom)?;
        }
        if is_leaf && self.retracks_dicts {
            untrack(&dict);
        }
        Ok(Value { object: dict.into_any(), is_plain: false })
    }
}
