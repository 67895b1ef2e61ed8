//! Page records set aside on the disk, so that memory does not grow with the dataset.

use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};

use flate2::Compression;
use flate2::read::DeflateDecoder;
use flate2::write::DeflateEncoder;

use crate::error::{AtPath, Error, Result};
use crate::files::parse_json;
use crate::page::Page;

/// Its file has no name, so nothing is left of it however the run ends.
pub(crate) struct Spool {
    file: File,
    folder: PathBuf,
    /// Where the next record will start.
    end: AtomicU64,
}

/// Where a record lies in the spool.
#[derive(Clone, Copy)]
pub(crate) struct Ticket {
    start: u64,
    length: usize,
}

/// Packing takes most of the time, and can be done on another core.
pub(crate) struct Packed(Vec<u8>);

impl Packed {
    pub(crate) fn of(page: &Page) -> Result<Self> {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(&serde_json::to_vec(page).map_err(Error::new)?).map_err(Error::new)?;
        encoder.finish().map(Self).map_err(Error::new)
    }
}

impl Spool {
    pub(crate) fn within(folder: &Path) -> Result<Self> {
        let file = tempfile::tempfile_in(folder).at_path(folder)?;
        Ok(Self { file, folder: folder.to_owned(), end: AtomicU64::new(0) })
    }

    pub(crate) fn put(&self, page: &Page) -> Result<Ticket> {
        self.put_packed(Packed::of(page)?)
    }

    pub(crate) fn put_packed(&self, Packed(bytes): Packed) -> Result<Ticket> {
        let start = self.end.fetch_add(bytes.len() as u64, Ordering::Relaxed);
        self.file.write_all_at(&bytes, start).at_path(&self.folder)?;
        Ok(Ticket { start, length: bytes.len() })
    }

    pub(crate) fn get(&self, ticket: Ticket) -> Result<Page> {
        let mut bytes = vec![0; ticket.length];
        self.file.read_exact_at(&mut bytes, ticket.start).at_path(&self.folder)?;
        let mut json = String::new();
        DeflateDecoder::new(bytes.as_slice()).read_to_string(&mut json).at_path(&self.folder)?;
        parse_json(&json)
    }
}
