//! Profile → plan → LaTeX → glyphs → labels and pixels → dataset (Wang §5.2.2 to 5.2.5).

mod dataset;

mod fonts;
mod generator;
mod ink;
mod materials;
mod plan;
mod press;
mod recipe;
mod tex;
mod text;
mod watchdog;

pub(crate) use dataset::{Job, Shard, WORKER_COMMAND, run_worker};
pub use generator::{GeneratedPage, Generator};
pub(crate) use materials::MaterialPaths;
pub(crate) use recipe::{Content, Keep, Options, Recipe};
pub(crate) use tex::Templates;
