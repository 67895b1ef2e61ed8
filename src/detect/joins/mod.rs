//! Tables that run over pages: telling that one goes on, and joining its parts.
//!
//! Each [`End`] is the table that ends or begins a page. Two of them make a [`PageBreak`], which a
//! network judges. The [`Joiner`] then appends the later part to the earlier.

mod append;
mod columns;
mod end;
mod header;
mod joiner;
mod loose_rows;
mod outer_text;
mod page_break;
#[cfg(test)]
mod tests;

pub(super) use end::{End, Side, UprightPage};
pub(crate) use header::repeated_rows;
pub(crate) use joiner::Joiner;
pub(super) use outer_text::OuterText;
pub(crate) use page_break::{PageBreak, Verdict};
