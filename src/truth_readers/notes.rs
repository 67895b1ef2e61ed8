//! Counts of what is assumed or left out, so that each kind is told once and not on every page.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::error::{Error, Warning};

/// What happened, and what to do about it.
pub(crate) type Note = (&'static str, &'static str);

/// How often each note was made, and first where.
#[derive(Default)]
pub(crate) struct Notes(BTreeMap<Note, (usize, PathBuf)>);

impl Notes {
    pub(crate) fn add(&mut self, note: Note, file: &Path) {
        let (count, _) = self.0.entry(note).or_insert_with(|| (0, file.to_owned()));
        *count += 1;
    }

    /// `path` is the file or folder that was read.
    pub(super) fn warnings(&self, path: &Path) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for ((what, hint), (count, first)) in &self.0 {
            let place =
                if first == path { String::new() } else { format!(", first {}", first.display()) };
            warnings.push(Error::new(format!("{what} ({count}{place})")).hint(hint).in_file(path));
        }
        warnings
    }
}
