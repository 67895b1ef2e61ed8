//! The command line, run as users run it. One binary, because each one costs a link.
#![allow(dead_code)]

mod formats;
mod ingest;
mod learn;
mod studio;
mod support;
