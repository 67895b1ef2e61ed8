//! Page records set aside in a temporary file, so that memory does not grow with the dataset.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::sync::{Mutex, PoisonError};

use crate::error::{AtPath, Error, Result};
use crate::page::Page;

pub(super) struct Spool(Mutex<File>);

/// Where a record lies in the spool.
#[derive(Clone, Copy)]
pub(super) struct Ticket {
    start: u64,
    length: usize,
}

impl Spool {
    pub(super) fn new() -> Result<Self> {
        Ok(Self(Mutex::new(tempfile::tempfile().at_path(std::env::temp_dir())?)))
    }

    pub(super) fn put(&self, page: &Page) -> Result<Ticket> {
        let bytes = serde_json::to_vec(page).map_err(Error::new)?;
        self.with_file(|file| {
            let start = file.seek(SeekFrom::End(0))?;
            file.write_all(&bytes).map(|()| Ticket { start, length: bytes.len() })
        })
    }

    pub(super) fn get(&self, ticket: Ticket) -> Result<Page> {
        let mut bytes = vec![0; ticket.length];
        self.with_file(|file| {
            file.seek(SeekFrom::Start(ticket.start))?;
            file.read_exact(&mut bytes)
        })?;
        serde_json::from_slice(&bytes).map_err(Error::new)
    }

    fn with_file<T>(&self, action: impl FnOnce(&mut File) -> std::io::Result<T>) -> Result<T> {
        action(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
            .at_path(std::env::temp_dir())
    }
}
