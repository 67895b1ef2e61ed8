//! Labelled pages for the rest of the program: read, placed on their pages, grouped and set aside.

mod groups;
mod spool;

use std::collections::VecDeque;
use std::path::PathBuf;

pub(crate) use groups::{Groups, Ties};
pub(crate) use spool::{Packed, Spool, Ticket};

use crate::error::{Result, Warning};
use crate::placement::place;
pub(crate) use crate::truth_readers::{
    Assumption, Documents, InputFormat, NO_TRUTH, Truth, TruthOptions, holds_html, holds_records,
};
use crate::truth_readers::{Batch, Document, Walk};

/// Streams the pages at `paths`, in the order of their file names. `warn` is told of each repair as
/// it is made, and after each path of all that was assumed or left out, with counts.
pub(crate) fn read_truth<'a, W: FnMut(Warning) + 'a>(
    paths: &[PathBuf],
    options: &TruthOptions,
    mut warn: W,
) -> impl Iterator<Item = Result<Truth>> + use<'a, W> {
    let mut walks: VecDeque<Walk> =
        paths.iter().map(|path| Walk::new(path.clone(), options.clone())).collect();
    let next_pages = move || {
        let walk = walks.front_mut()?;
        let Some(Batch { mut pages, document }) = walk.next_batch() else {
            walks.pop_front();
            return Some(Vec::new());
        };
        if let Some(Document { file, pages: mut unlabelled, tables }) = document {
            place(tables, &mut unlabelled, &file.path, walk.notes());
            pages.extend(unlabelled.into_iter().map(|page| Truth::of_document(page, &file)));
        }
        walk.take_warnings().into_iter().for_each(&mut warn);
        Some(pages)
    };
    std::iter::from_fn(next_pages).flatten()
}
