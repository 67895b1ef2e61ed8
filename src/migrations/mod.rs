//! Brings the files of earlier releases up to today's formats as they are read.

pub(crate) mod checkpoint;
pub(crate) mod profile;
