//! The output folder. Files that grow appear under their names only when they are finished.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::io::{BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use super::inventory::{Checksum, Inventory};
use crate::error::{AtPath, Result};
use crate::files::{finish_partial, partial_file, write_unsynced};

pub(super) struct Sink {
    folder: PathBuf,
    inventory: Inventory,
    growing: BTreeMap<String, BufWriter<tempfile::NamedTempFile>>,
}

impl Sink {
    pub(super) fn new(folder: &Path) -> Result<Self> {
        let inventory = Inventory::create(folder)?;
        Ok(Self { folder: folder.to_owned(), inventory, growing: BTreeMap::new() })
    }

    /// For the files of single pages, which are not synced.
    pub(super) fn write(&mut self, name: &str, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.inventory.add(name, Checksum::of(bytes.as_ref()).at_path(name)?)?;
        write_unsynced(&self.folder.join(name), bytes.as_ref())
    }

    pub(super) fn has_begun(&self, name: &str) -> bool {
        self.growing.contains_key(name)
    }

    pub(super) fn append(&mut self, name: &str, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.open(name)?.write_all(bytes.as_ref()).at_path(self.folder.join(name))
    }

    /// Adds a line to a file of JSON lines.
    pub(super) fn append_line(&mut self, name: &str, entry: &serde_json::Value) -> Result<()> {
        self.append(name, format!("{entry}\n"))
    }

    /// Moves all of the growing file `part`, if it has begun, to the end of `name`.
    pub(super) fn append_part(&mut self, name: &str, part: &str) -> Result<()> {
        let (Some(mut part), path) = (self.growing.remove(part), self.folder.join(name)) else {
            return Ok(());
        };
        part.rewind().at_path(&path)?;
        std::io::copy(part.get_mut(), self.open(name)?).map(drop).at_path(&path)
    }

    pub(super) fn close(&mut self, name: &str) -> Result<()> {
        let (Some(file), path) = (self.growing.remove(name), self.folder.join(name)) else {
            return Ok(());
        };
        let mut file = file.into_inner().map_err(|failure| failure.into_error()).at_path(&path)?;
        self.inventory
            .add(name, file.rewind().and_then(|()| Checksum::of(&file)).at_path(&path)?)?;
        finish_partial(file, &path)
    }

    pub(super) fn finish(mut self) -> Result<()> {
        self.names().iter().try_for_each(|name| self.close(name))?;
        self.inventory.sync()
    }

    pub(super) fn names(&self) -> Vec<String> {
        self.growing.keys().cloned().collect()
    }

    fn open(&mut self, name: &str) -> Result<&mut BufWriter<tempfile::NamedTempFile>> {
        Ok(match self.growing.entry(name.to_owned()) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                entry.insert(BufWriter::new(partial_file(&self.folder.join(name))?))
            }
        })
    }
}
