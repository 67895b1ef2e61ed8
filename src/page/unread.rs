//! What of a page could not be read.

use std::fmt::Display;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::geometry::Rect;

/// Something on a page that could not be read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Unread {
    /// How much is missing.
    pub kind: UnreadKind,
    /// Why, and what to do, in words.
    pub reason: String,
    /// Where it lies, if that is known.
    #[serde(rename = "box", default, skip_serializing_if = "Option::is_none")]
    pub bounds: Option<Rect>,
}

/// How much of a page is [`Unread`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum UnreadKind {
    /// All of it.
    Page,
    /// Some of its content, or the pages after it.
    Part,
    /// The text of words whose boxes are known. OCR can read it.
    Text,
}

impl Unread {
    pub(crate) fn new(kind: UnreadKind, reason: impl Display) -> Self {
        Self { kind, reason: reason.to_string(), bounds: None }
    }

    /// Words in `area` that have no text, because of `cause`.
    pub(crate) fn text(cause: &str, area: Rect) -> Self {
        let reason = format!("{cause}, and was not read; run `detect` with --ocr");
        Self { kind: UnreadKind::Text, reason, bounds: Some(area) }
    }
}
