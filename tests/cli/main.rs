//! The command line, run as users run it. One binary, because each one costs a link.
#![cfg(feature = "typeset")]

mod formats;
mod generate;
mod latex;
mod learn;
mod reading;
mod release;
mod review;
mod support;
mod whole_loop;
