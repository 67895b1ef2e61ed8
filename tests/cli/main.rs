//! The command line, run as users run it. One binary, because each one costs a link.
#![cfg(feature = "typeset")]

mod adapt;
mod detect;
mod documents;
mod exports;
mod formats;
mod generate;
mod genres;
mod grammars;
mod languages;
mod latex;
mod learn;
mod outputs;
mod own_material;
mod photographs;
mod pixel_model;
mod reading;
mod release;
mod review;
mod support;
mod whole_loop;
