//! Each page with its DocTags.

use super::chat;
use crate::export::target::{Target, UnknownText};
use crate::export::transcript::to_doctags;

pub(super) const TARGET: Target = Target {
    loses: Some("the boxes of words and cells, rules, type styles and the words in figures"),
    text: Some(|subject| to_doctags(subject.shown)),
    write: |output, sample| chat::write(output, sample, "doctags", PROMPTS),
    finish: chat::finish,
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

/// Those that SmolDocling and granite-docling are given.
const PROMPTS: [&str; 2] = ["Convert this page to docling.", "Convert table to OTSL."];
