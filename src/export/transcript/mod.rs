//! All the text of a page in reading order, as a vision-language model is taught to write it.

mod doctags;
mod inline;
mod markdown;

pub(super) use doctags::to_doctags;
pub(super) use inline::running_text;
pub(super) use markdown::to_markdown;
