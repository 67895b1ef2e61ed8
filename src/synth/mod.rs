//! Profile → spec → layout → LaTeX → glyphs → pixels and labels → dataset (Wang §5.2.2 to 5.2.5).
//!
//! Each module uses only those before it in this order: `distribution`, `language`, `tex_tree`, `fonts`,
//! `content`, `drawing`, `elements`, `profile`, `logical`, `genre`, `grammar`, `vary`, `spec`, `layout`,
//! `document`, `latex`, `render`, `dataset`. Only the last three need the TeX engine.

pub(crate) mod content;
#[cfg(feature = "typeset")]
mod dataset;
pub(crate) mod distribution;
mod document;
pub(crate) mod drawing;
mod elements;
pub(crate) mod fonts;
pub(crate) mod genre;
pub(crate) mod grammar;
mod language;
#[cfg(feature = "typeset")]
mod latex;
mod layout;
pub(crate) mod logical;
pub(crate) mod profile;
#[cfg(feature = "typeset")]
mod render;
mod spec;
pub(crate) mod tex_tree;
mod vary;

#[cfg(feature = "typeset")]
pub(crate) use dataset::{
    Content, Job, Keep, MaterialPaths, Recipe, Shard, WORKER_COMMAND, run_worker,
};
#[cfg(feature = "typeset")]
pub use dataset::{GeneratedPage, Generator};
pub(crate) use language::Language;
#[cfg(feature = "typeset")]
pub(crate) use latex::Templates;
pub(crate) use spec::{Preview, Source};
