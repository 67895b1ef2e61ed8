//! Reading and writing files: text as people save it, versioned JSON, PNG, atomic writes.

mod atomic;
mod json;
mod png;
mod text;

pub(crate) use atomic::*;
pub(crate) use json::*;
pub(crate) use png::*;
pub(crate) use text::*;
