//! Reading and writing files: text as people save it, versioned JSON, atomic writes.

mod atomic;
mod json;
mod text;

pub(crate) use atomic::*;
pub(crate) use json::*;
pub(crate) use text::*;
