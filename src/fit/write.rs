//! A profile as people would write it: one field to a line.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use super::Fitted;
use crate::error::{Error, Result};

/// Objects are broken into lines down to this depth, that of a type's groups.
const OBJECTS: usize = 4;
/// Of the lists, only those of types are.
const LISTS: usize = 2;

impl Fitted {
    pub(crate) fn to_json(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut writer =
            serde_json::Serializer::with_formatter(&mut bytes, FieldPerLine { depth: 0 });
        self.profile.serialize(&mut writer).map_err(Error::new)?;
        bytes.push(b'\n');
        Ok(bytes)
    }
}

struct FieldPerLine {
    depth: usize,
}

impl FieldPerLine {
    /// What stands before an item of a list or object, which is broken down to the depth `limit`.
    fn separator(&self, first: bool, limit: usize) -> String {
        let (comma, space) = if first { ("", "") } else { (",", " ") };
        if self.depth <= limit {
            format!("{comma}\n{}", "  ".repeat(self.depth))
        } else {
            format!("{comma}{space}")
        }
    }

    /// Leaves a list or object, and gives what stands before its closing bracket.
    fn leave(&mut self, limit: usize) -> String {
        self.depth -= 1;
        if self.depth < limit { self.separator(true, limit) } else { String::new() }
    }
}

impl Formatter for FieldPerLine {
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        write!(out, "{value}")
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        write!(out, "{}", self.separator(first, LISTS))
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, "{}]", self.leave(LISTS))
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        write!(out, "{}", self.separator(first, OBJECTS))
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, "{}}}", self.leave(OBJECTS))
    }
}
