//! Each page with its Markdown.

use super::chat;
use crate::export::target::{Target, UnknownText};
use crate::export::transcript::to_markdown;

pub(super) const TARGET: Target = Target {
    loses: Some("all boxes, rules, type styles and the words in figures"),
    text: Some(|subject| to_markdown(subject.shown)),
    write: |output, sample| chat::write(output, sample, "md", PROMPTS),
    finish: chat::finish,
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

const PROMPTS: [&str; 2] = ["Convert this page to Markdown.", "Convert this table to Markdown."];
