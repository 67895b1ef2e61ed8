//! A genre's lists: its vocabulary, with what it knows of each entry, such as a unit and a usual size.
//!
//! The first line names the fields, and each other line is an entry, with semicolons between its
//! fields. Indented lines belong to the entry above them.

use serde::Deserialize;

use super::formula::Formula;
use super::parser::is_in_name;
use crate::error::{Error, Result};

/// Far more than any vocabulary needs, and few enough to recurse through.
const MAX_DEPTH: usize = 12;

#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct List {
    /// The first is that of each entry's own name.
    pub fields: Vec<String>,
    pub root: Item,
}

/// An entry of a list, or a list within it.
#[derive(Debug, Default)]
pub(super) struct Item {
    /// By field. One that is left out or empty is `None`.
    pub values: Vec<Option<Formula>>,
    pub entries: Vec<Item>,
    /// The lists that lines such as `outcomes:` open, each with its name.
    pub lists: Vec<(String, Item)>,
}

/// A line with its indent.
type Line<'a> = (usize, &'a str);

impl TryFrom<String> for List {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        let mut lines = Vec::new();
        for line in text.lines().map(str::trim_end) {
            let content = line.trim_start();
            if !content.is_empty() && !content.starts_with("# ") {
                lines.push((line.len() - content.len(), content));
            }
        }
        let hint = "start the list with the names of its fields, such as `name; unit; mean`";
        let [(_, header), entries @ ..] = &lines[..] else {
            return Err(Error::new("a list is empty").hint(hint));
        };
        let fields: Vec<String> = split_fields(header).into_iter().map(String::from).collect();
        if let Some(field) = fields.iter().find(|field| !is_name(field)) {
            return Err(Error::new(format!("`{field}` is no name for a field")).hint(hint));
        }
        if entries.is_empty() {
            return Err(Error::new(format!("the list of `{header}` has no entries")).hint(hint));
        }
        let mut root = Item::default();
        root.add_lines(entries, &fields, 0)?;
        Ok(Self { fields, root })
    }
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(is_in_name) && !text.contains(char::is_uppercase)
}

/// At the semicolons that no backslash protects.
fn split_fields(line: &str) -> Vec<&str> {
    let (mut fields, mut start) = (Vec::new(), 0);
    for (end, _) in line.match_indices(';').filter(|(end, _)| !line[..*end].ends_with('\\')) {
        fields.push(line[start..end].trim());
        start = end + 1;
    }
    fields.push(line[start..].trim());
    fields
}

impl Item {
    fn add_lines(&mut self, mut lines: &[Line], fields: &[String], depth: usize) -> Result<()> {
        while let [(indent, line), rest @ ..] = lines {
            if depth == MAX_DEPTH {
                return Err(Error::new(format!("`{line}` lies over {MAX_DEPTH} levels deep")));
            }
            let below = rest.iter().take_while(|(other, _)| other > indent).count();
            let mut item = Self::default();
            item.add_lines(&rest[..below], fields, depth + 1)?;
            match line.strip_suffix(':').filter(|name| is_name(name)) {
                Some(name) => self.lists.push((name.to_owned(), item)),
                None => self.entries.push(Self { values: parse_values(line, fields)?, ..item }),
            }
            lines = &rest[below..];
        }
        Ok(())
    }

    /// Itself and all below it.
    pub(super) fn with_descendants(&self) -> Vec<&Self> {
        let below = self.entries.iter().chain(self.lists.iter().map(|(_, list)| list));
        [self].into_iter().chain(below.flat_map(Self::with_descendants)).collect()
    }
}

fn parse_values(line: &str, fields: &[String]) -> Result<Vec<Option<Formula>>> {
    // With one field, no semicolon can part two.
    let parts = if fields.len() == 1 { vec![line] } else { split_fields(line) };
    if parts.len() > fields.len() {
        return Err(Error::new(format!("`{line}` has more fields than `{}`", fields.join("; ")))
            .hint("write `\\;` for a semicolon within a field"));
    }
    let mut values = Vec::new();
    for (index, part) in parts.into_iter().enumerate() {
        let parse = if index == 0 { Formula::parse_label } else { Formula::parse_value };
        values.push(if part.is_empty() { None } else { Some(parse(part)?) });
    }
    Ok(values)
}
