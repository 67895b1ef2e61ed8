//! Makes pages in batches, and writes datasets: resumable, in shards, on all cores.

mod delivery;
mod generator;
mod job;
mod manifest;
mod materials;
mod pool;
mod recipe;
#[cfg(test)]
mod references;
mod renderer;
mod timings;
mod typesetter;
mod watchdog;
mod worker;

pub use generator::{GeneratedPage, Generator};
pub(crate) use job::{Job, Shard};
pub(crate) use materials::MaterialPaths;
pub(crate) use recipe::{Content, Keep, Recipe};
pub(crate) use worker::{WORKER_COMMAND, run_worker};
