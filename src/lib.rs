//! Typesets pages with pixel-exact table labels, and trains, tunes and scores table detectors.

#![allow(dead_code, unused_imports)]

mod cli;
mod degrade;
mod detect;
mod error;
mod eval;
mod files;
mod fit;
mod formats;
mod generated;
mod ingest;
mod learn;
mod page;
mod profile;
mod report;
mod review;
#[cfg(feature = "typeset")]
mod synth;

pub use cli::run_command_line;
pub use error::{Error, Result};
pub use page::{
    Block, BlockKind, Cell, ColumnStyle, Fill, Justification, Page, Polygon, Rect, Source, Table,
    Word,
};
#[cfg(feature = "typeset")]
pub use synth::{GeneratedPage, Generator};
