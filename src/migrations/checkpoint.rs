//! The log of `tune` and the journal of `adapt`.
//!
//! Their hashes once left out things that scores depend on, so no such file can show that its scores
//! still hold. Each is given a release that is never today's. Its trials are then kept, its best
//! values are the start of a new search, and everything is scored again.

use serde_json::{Value, json};

/// Only the scores of a checkpoint that names this release are trusted.
pub(crate) const RELEASE: &str = env!("CARGO_PKG_VERSION");
const EARLIER_RELEASE: &str = "before 0.6.0";

/// Takes the first line of a log from format 1 to 2. Any other text comes back as it is.
pub(crate) fn upgrade_log_header(line: &str) -> String {
    let Some(mut header) = parse_if_before(line, 2) else { return line.to_owned() };
    header["format"] = json!(2);
    header["release"] = json!(EARLIER_RELEASE);
    header.to_string()
}

/// Takes a journal from format 1 or 2 to 3. Any other text comes back as it is.
pub(crate) fn upgrade_journal(text: &str) -> String {
    let Some(mut journal) = parse_if_before(text, 3) else { return text.to_owned() };
    journal["format"] = json!(3);
    journal["release"] = json!(EARLIER_RELEASE);
    journal["first_recipe"] = json!({});
    if journal["average"].is_object() {
        journal["average"]["mistakes"] = json!([]);
    }
    journal.to_string()
}

fn parse_if_before(text: &str, format: u64) -> Option<Value> {
    let value: Value = text.parse().ok()?;
    (1..format).contains(&value["format"].as_u64()?).then_some(value)
}
