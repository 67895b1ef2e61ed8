//! What a measure makes of its counts.

use serde_json::Value;

pub(super) struct Figures {
    /// From 0 to 1, higher is better. None if the truth held nothing to measure.
    pub score: Option<f64>,
    pub text: String,
    /// An object.
    pub json: Value,
}

/// `part / whole`, and 0 of nothing.
pub(super) fn share(part: f64, whole: usize) -> f64 {
    if whole == 0 { 0.0 } else { part / whole as f64 }
}
