//! Typesets pages with pixel-exact table labels, and trains, tunes and scores table detectors.
//!
//! [`Page`] is ground truth, detector input and detector output. `Generator` (feature `typeset`, on
//! by default) makes labelled pages in memory, and a [`Model`] finds tables:
//!
//! ```
//! use tablesmith::{Method, Model, Page, Rect, Word};
//!
//! let mut page = Page::new("example", 612.0, 792.0, Some(72));
//! let rows = [["Crop", "Area", "Yield"], ["Wheat", "410", "3.2"], ["Barley", "125", "2.9"], ["Oats", "88", "2.4"]];
//! for (row, texts) in rows.iter().enumerate() {
//!     for (column, text) in texts.iter().enumerate() {
//!         let (x, y) = (100.0 + 90.0 * column as f32, 100.0 + 15.0 * row as f32);
//!         let ink = Rect::new(x, y, x + 5.0 * text.len() as f32, y + 8.0);
//!         page.words.push(Word::new(Some(text.to_string()), ink));
//!     }
//! }
//! let tables = Model::built_in().detect(&page, Method::Statistical)?;
//! assert_eq!((tables[0].rows, tables[0].columns), (4, 3));
//! # Ok::<(), tablesmith::Error>(())
//! ```

#![warn(missing_docs)]
// Without the generator, the parts of `synth` and `files` that only it uses lie idle.
#![cfg_attr(not(feature = "typeset"), allow(dead_code, unused_imports))]

#[cfg(feature = "typeset")]
mod adapt;
mod cli;
mod dataset_files;
mod degrade;
mod detect;
mod error;
mod eval;
mod export;
mod extract;
mod files;
mod fit;
#[cfg(test)]
mod fuzz;
mod ingest;
mod learn;
mod migrations;
mod page;
mod panics;
mod parallel;
mod placement;
#[doc(hidden)]
pub mod python;
mod registry;
mod report;
mod review;
mod synth;
mod table_readers;
mod text_kind;
mod truth;
mod truth_readers;

pub use cli::run_command_line;
pub use detect::{Method, Model};
pub use error::{Error, Result};
pub use ingest::{Document, ReadOptions};
pub use page::{
    Block, BlockKind, Cell, ColumnStyle, Continuation, Drawn, Fill, Justification, Page, Part,
    Polygon, Rect, Role, Source, StruckText, Table, Unread, UnreadKind, Word,
};
#[cfg(feature = "typeset")]
pub use synth::{GeneratedPage, Generator};

/// The pages of a PDF, an image or a plain text file, ready for [`Model::detect`].
///
/// It fails if a page cannot be read, or only in part. [`ReadOptions::read`] goes on past such a page.
pub fn read_pages(path: impl AsRef<std::path::Path>) -> Result<Vec<Page>> {
    let pages = ReadOptions::default().read(path)?.pages;
    match pages.iter().flat_map(Page::unread_errors).next() {
        Some(error) => Err(error),
        None => Ok(pages),
    }
}
