//! Typesets pages with pixel-exact table labels, and trains, tunes and scores table detectors.
//!
//! [`Page`] is ground truth, detector input and detector output. An [`Extractor`] finds the tables
//! in a document, and `Generator` (feature `typeset`, on by default) makes labelled pages in memory.
//! [`read_truth`], [`train`] and [`score`] work on labelled pages. The manual's docs/library.md has
//! an example of each.

#![warn(missing_docs)]
// Without the generator, the parts of `synth` and `files` that only it uses lie idle.
#![cfg_attr(not(feature = "typeset"), allow(dead_code, unused_imports))]

#[cfg(feature = "typeset")]
mod adapt;
mod api;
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
mod neural;
mod page;
mod panics;
mod parallel;
mod pixels;
mod placement;
mod registry;
mod report;
mod review;
mod synth;
mod table_readers;
mod text_kind;
mod truth;
mod truth_readers;

#[cfg(feature = "typeset")]
pub use api::generate::GenerateOptions;
pub use api::ground_truth::{GroundTruth, read_truth};
pub use api::score::{Score, score};
pub use api::train::{TrainOptions, train};
pub use cli::run_command_line;
pub use detect::{Method, Model};
pub use error::{Error, Result};
pub use extract::{ExtractOptions, Extractor, read_pages};
pub use ingest::{Document, ReadOptions};
pub use page::{
    Block, BlockKind, Cell, CellValue, ColumnStyle, Continuation, Drawn, Fill, Justification, Mesh,
    Page, Part, Polygon, Rect, Role, RowRole, Source, StruckText, Table, Unread, UnreadKind, Word,
};
pub use pixels::PixelModel;
#[cfg(feature = "typeset")]
pub use synth::{GeneratedPage, Generator};

// For the Python module, and no part of the library's promise.
#[doc(hidden)]
pub use {files::unpack_rows, panics::hide_caught_panics};

/// Compiles the manual's examples, and runs those that need no file.
#[cfg(all(doctest, feature = "typeset"))]
#[doc = include_str!("../docs/library.md")]
struct Manual;
