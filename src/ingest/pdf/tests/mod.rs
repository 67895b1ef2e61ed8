mod pages;
pub(crate) mod samples;
mod words;
