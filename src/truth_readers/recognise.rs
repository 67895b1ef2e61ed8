//! What a format's reader must provide, and what it is shown of a file to recognise it by.

use std::path::Path;

use super::images;
use super::reading::Reading;
use super::steps::Steps;
use crate::error::Result;
use crate::files::{has_any_extension, has_extension, start_of};

/// Enough for a format's first keys, also in UTF-16.
const PEEK: u64 = 4096;
const LABEL_EXTENSIONS: [&str; 6] = ["json", "jsonl", "xml", "csv", "tsv", "txt"];

pub(crate) struct Reader {
    pub(super) recognise: fn(&Candidate) -> Verdict,
    pub(super) read: fn(&Path, &mut Reading) -> Result<Steps>,
}

impl Reader {
    /// Whether a file that lies in a folder is surely of this format.
    pub(super) fn claims(&self, path: &Path, is_results: bool) -> bool {
        let file = Candidate::new(path, false, is_results).ok().flatten();
        file.is_some_and(|file| (self.recognise)(&file) == Verdict::Yes)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    No,
    /// If no other format claims the file. Its reader can then say what is wrong with it.
    Perhaps,
    Yes,
    /// The file is of this format, but it repeats another or is not truth.
    Skip,
}

impl From<bool> for Verdict {
    fn from(is_ours: bool) -> Self {
        if is_ours { Self::Yes } else { Self::No }
    }
}

impl Verdict {
    pub(super) fn skipped_if(self, is_skipped: impl FnOnce() -> bool) -> Self {
        if self == Self::Yes && is_skipped() { Self::Skip } else { self }
    }
}

/// A file that may hold labels.
pub(super) struct Candidate<'a> {
    pub path: &'a Path,
    /// The user named the file itself, and not its folder.
    pub named: bool,
    /// It is to hold a tool's results, and not truth.
    pub is_results: bool,
    /// Its start as ASCII, which makes UTF-16 and any code page look alike.
    pub text: String,
    /// The same without white space.
    pub compact: String,
}

impl<'a> Candidate<'a> {
    /// `None` for a stray file of a type that no labels have, which is not even opened.
    pub(super) fn new(path: &'a Path, named: bool, is_results: bool) -> Result<Option<Self>> {
        if !named && !has_any_extension(path, &LABEL_EXTENSIONS) {
            return Ok(None);
        }
        let unread = Self { path, named, is_results, text: String::new(), compact: String::new() };
        unread.with_start(PEEK).map(Some)
    }

    /// The same file, of which `length` bytes are looked at.
    pub(super) fn with_start(&self, length: u64) -> Result<Self> {
        let bytes = start_of(self.path, length)?.into_iter();
        let ascii = bytes.filter(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
        let text: String = ascii.map(char::from).collect();
        Ok(Self { compact: text.split_ascii_whitespace().collect(), text, ..*self })
    }

    pub(super) fn is(&self, extension: &str) -> bool {
        has_extension(self.path, extension)
    }

    pub(super) fn is_in_labels(&self) -> bool {
        images::absolute(self.path).iter().rev().take(4).any(|part| part == "labels")
    }

    pub(super) fn is_xml(&self) -> bool {
        self.compact.starts_with('<')
    }

    pub(super) fn is_json(&self) -> bool {
        self.compact.starts_with(['{', '['])
    }

    pub(super) fn is_list(&self) -> bool {
        self.compact.starts_with('[')
    }

    /// Neither XML nor JSON.
    pub(super) fn is_plain(&self) -> bool {
        !self.is_xml() && !self.is_json()
    }

    pub(super) fn has_tag(&self, opening: &str) -> bool {
        self.is_xml() && self.compact.contains(opening)
    }

    pub(super) fn has_key(&self, key: &str) -> bool {
        self.compact.contains(&format!("\"{key}\":"))
    }

    /// Whether it is JSON with one of `keys`.
    pub(super) fn has_any_key(&self, keys: &[&str]) -> bool {
        self.is_json() && keys.iter().any(|key| self.has_key(key))
    }
}
