//! The number format with which a spreadsheet shows a value as its page printed it.

use crate::page::is_superscript;

/// A spreadsheet keeps no more digits of a number.
const MAX_DIGITS: usize = 15;
/// Signs and marks are shorter than this many bytes, and a format has room for only 255 characters.
const MAX_AFFIX: usize = 40;
const NOTE_SIGNS: [char; 5] = ['*', '†', '‡', '§', '¶'];

/// The number to store for `value`, which `text` prints, and its format. `None` if a number would
/// lose some of the text, such as the mark of a note.
pub(super) fn as_printed(text: &str, value: f64) -> Option<(f64, String)> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    if text.matches(is_digit).count() > MAX_DIGITS {
        return None;
    }
    let Some(parts) = Parts::of(text, value) else {
        // It has a power of ten or other digits than ours, or it is a dash for nothing.
        return (!has_mark(text)).then(|| (value, "General".to_owned()));
    };
    let (stored, after) = match parts.after.split_once('%') {
        // A spreadsheet holds 12.5% as 0.125. Dividing would leave an error in the last place.
        Some((space, rest)) => {
            (format!("{value}e-2").parse().ok()?, format!("{}%{}", quoted(space)?, quoted(rest)?))
        }
        None => (value, quoted(parts.after)?),
    };
    let percent = if parts.after.contains('%') { "%" } else { "" };
    let printed = format!("{}{}{after}", quoted(parts.before)?, parts.pattern);
    // The second section is that of negative numbers, and has their sign as it is printed.
    let code = if value < 0.0 { format!("{}{percent};{printed}", parts.pattern) } else { printed };
    Some((stored, code))
}

/// Whether it refers to a note.
pub(super) fn has_mark(text: &str) -> bool {
    let is_raised_letter = |letter: char| letter.is_alphabetic() && is_superscript(letter);
    text.contains(NOTE_SIGNS) || text.contains(is_raised_letter)
}

/// A printed number: what stands around its digits, and their pattern, such as `#,##0.00`.
struct Parts<'a> {
    before: &'a str,
    pattern: String,
    after: &'a str,
}

impl<'a> Parts<'a> {
    /// `None` unless the digits of `text` are those of `value`.
    fn of(text: &'a str, value: f64) -> Option<Self> {
        let is_digit = |letter: char| letter.is_ascii_digit();
        let (start, end) = (text.find(is_digit)?, text.rfind(is_digit)? + 1);
        let (before, number, after) = (&text[..start], &text[start..end], &text[end..]);
        let groups: Vec<&str> = number.split(|letter| !is_digit(letter)).collect();
        let digits = groups.concat();
        let reads_as = |decimals: usize| {
            format!("{digits}e-{decimals}").parse::<f64>().is_ok_and(|read| read == value.abs())
        };
        let last = groups.last()?.len();
        // As in the P value ".05".
        if let Some(before) = before.strip_suffix(['.', ',']).filter(|_| reads_as(digits.len())) {
            return Some(Self { before, pattern: format!("#.{}", "0".repeat(last)), after });
        }
        let has_decimals = groups.len() > 1 && reads_as(last);
        if !has_decimals && !reads_as(0) {
            return None;
        }
        let is_grouped = groups.len() > 1 + usize::from(has_decimals);
        let mut pattern =
            if is_grouped { "#,##0".to_owned() } else { "0".repeat(zeros(groups[0])) };
        if has_decimals {
            pattern += &format!(".{}", "0".repeat(last));
        }
        Some(Self { before, pattern, after })
    }
}

/// How many digits must always show: all of "007", and otherwise one.
fn zeros(whole: &str) -> usize {
    if whole.starts_with('0') { whole.len() } else { 1 }
}

/// As text within a format.
fn quoted(text: &str) -> Option<String> {
    if text.len() > MAX_AFFIX || text.contains(['"', '\\']) || text.contains(char::is_control) {
        return None;
    }
    Some(if text.is_empty() { String::new() } else { format!("\"{text}\"") })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_has_the_decimals_signs_and_marks_of_the_page() {
        for (text, value, stored, code) in [
            ("1,200.50", 1200.5, 1200.5, "#,##0.00"),
            ("1.234", 1234.0, 1234.0, "#,##0"),
            ("1,234", 1.234, 1.234, "0.000"),
            ("0.00", 0.0, 0.0, "0.00"),
            ("$ (40)", -40.0, -40.0, r#"0;"$ ("0")""#),
            ("12.3 %ᵃ", 12.3, 0.123, r#"0.0" "%"ᵃ""#),
            (".05", 0.05, 0.05, "#.00"),
            ("1.2E-05", 1.2e-5, 1.2e-5, "General"),
        ] {
            assert_eq!(as_printed(text, value), Some((stored, code.to_owned())), "{text}");
        }
        assert_eq!(as_printed("1.2E-05*", 1.2e-5), None);
        assert_eq!(as_printed("1234567890123456", 1234567890123456.0), None);
        assert_eq!(as_printed("5\";@", 5.0), None);
    }
}
