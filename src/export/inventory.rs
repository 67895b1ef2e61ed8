//! The list of the files that an export wrote, by which `--force` tells them from a user's own.
//! It is a header and then a line for each file.

use std::collections::HashMap;
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use crate::dataset_files::INVENTORY;
use crate::error::{AtPath, Error, Result};
use crate::files::{parse_json, parse_versioned, read_lines};

const INVENTORY_FORMAT: u32 = 1;

/// A file's length and CRC-32, which show whether it has been edited.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) struct Checksum(u64, u32);

impl Checksum {
    pub(super) fn of(bytes: impl Read) -> std::io::Result<Self> {
        let mut reader = flate2::CrcReader::new(bytes);
        let length = std::io::copy(&mut reader, &mut std::io::sink())?;
        Ok(Self(length, reader.crc().sum()))
    }
}

pub(super) struct Inventory {
    path: PathBuf,
    file: File,
}

impl Inventory {
    pub(super) fn create(folder: &Path) -> Result<Self> {
        let path = folder.join(INVENTORY);
        let mut file = File::create(&path).at_path(&path)?;
        writeln!(file, "{{\"format\": {INVENTORY_FORMAT}}}").at_path(&path)?;
        Ok(Self { path, file })
    }

    pub(super) fn add(&mut self, name: &str, checksum: Checksum) -> Result<()> {
        let line = serde_json::to_string(&(name, checksum)).map_err(Error::new)? + "\n";
        self.file.write_all(line.as_bytes()).at_path(&self.path)
    }

    pub(super) fn sync(&self) -> Result<()> {
        self.file.sync_all().at_path(&self.path)
    }

    /// The entries in `folder`, if any. A damaged line is passed over, and its file is then unknown.
    pub(super) fn read(folder: &Path) -> Result<HashMap<PathBuf, Checksum>> {
        let path = folder.join(INVENTORY);
        if !path.is_file() {
            return Ok(HashMap::new());
        }
        let mut lines = read_lines(&path)?.filter_map(|(_, line)| line.ok());
        if let Some(header) = lines.next() {
            parse_versioned::<IgnoredAny>(&header, "list of exported files", INVENTORY_FORMAT)
                .map_err(|error| error.in_file(&path))?;
        }
        Ok(lines.filter_map(|line| parse_json(&line).ok()).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{fuzz, seed};

    #[test]
    fn fuzz_inventories() {
        let inventory = seed(INVENTORY, "{\"format\": 1}\n[\"train/a.png\",[12,34]]\n", &[]);
        fuzz(vec![inventory], 200, |folder, _| drop(Inventory::read(folder)));
    }
}
