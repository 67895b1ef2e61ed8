//! The value of a text that is one number.

use super::signs::{CURRENCIES, DASHES};

/// `None` unless `text` is one number with this decimal mark, and nothing beside it but signs.
pub(crate) fn value_of(text: &str, decimal_mark: char) -> Option<f64> {
    let is_sign = |sign: char| {
        sign.is_whitespace()
            || "%()+".contains(sign)
            || CURRENCIES.contains(&sign)
            || DASHES.contains(&sign)
    };
    let number = text.trim_matches(is_sign);
    let (whole, fraction) = number.split_once(decimal_mark).unwrap_or((number, ""));
    let groups: Vec<&str> =
        whole.split(|mark: char| mark.is_whitespace() || ".,'’".contains(mark)).collect();
    // Thousands end in three digits. Before those, India groups by two.
    if let [first, middle @ .., last] = &groups[..] {
        let is_grouped = (1..=3).contains(&first.len()) && *first != "0" && last.len() == 3;
        if !is_grouped || middle.iter().any(|group| !(2..=3).contains(&group.len())) {
            return None;
        }
    }
    let whole = groups.concat();
    if !whole.chars().chain(fraction.chars()).all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let size: f64 = format!("{whole}.{fraction}").parse().ok()?;
    let is_negative = text.contains(DASHES) || text.contains('(') && text.contains(')');
    Some(if is_negative { -size } else { size })
}
