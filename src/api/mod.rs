//! The jobs that the command and a Rust program both ask for, each as one function. Extraction is in
//! `extract`, and docs/library.md shows them all.

#[cfg(feature = "typeset")]
pub(crate) mod generate;
pub(crate) mod ground_truth;
pub(crate) mod score;
pub(crate) mod train;
