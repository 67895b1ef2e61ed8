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
    fn open<W: ?Sized + Write>(&mut self, out: &mut W, bracket: char) -> io::Result<()> {
        self.depth += 1;
        write!(out, "{bracket}")
    }

    fn separate<W: ?Sized + Write>(
        &self,
        out: &mut W,
        first: bool,
        limit: usize,
    ) -> io::Result<()> {
        let comma = if first { "" } else { "," };
        if self.depth <= limit {
            write!(out, "{comma}\n{}", "  ".repeat(self.depth))
        } else {
            write!(out, "{comma}{}", if first { "" } else { " " })
        }
    }

    fn close<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        bracket: char,
        limit: usize,
    ) -> io::Result<()> {
        self.depth -= 1;
        if self.depth < limit {
            self.separate(out, true, limit)?;
        }
        write!(out, "{bracket}")
    }
}

impl Formatter for FieldPerLine {
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        write!(out, "{value}")
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, '[')
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.separate(out, first, LISTS)
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, ']', LISTS)
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, '{')
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.separate(out, first, OBJECTS)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, '}', OBJECTS)
    }
}
