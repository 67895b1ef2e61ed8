//! Excel's number formats. `ssfmt` does the work; this mends what it gets wrong: empty sections,
//! scaling by thousands, text sections and times just short of a whole second.

use ssfmt::{FormatOptions, NumberFormat};

const SECONDS_A_DAY: f64 = 86_400.0;

/// `None` if `code` is not understood.
pub(super) fn shown_number(value: f64, code: &str, options: &FormatOptions) -> Option<String> {
    let (sections, format) = (sections(code), NumberFormat::parse(code).ok());
    let conditions: Vec<_> =
        format.iter().flat_map(|it| it.sections()).map(|it| it.condition).collect();
    let has_conditions = conditions.iter().any(Option::is_some);
    let index = match sections.len() {
        count if has_conditions => conditions
            .iter()
            .position(|it| it.is_none_or(|it| it.evaluate(value)))
            .unwrap_or(count)
            .min(count - 1),
        2.. if value < 0.0 => 1,
        3.. if value == 0.0 => 2,
        _ => 0,
    };
    if sections.len() > 1 && sections[index].is_empty() {
        return Some(String::new());
    }
    let format = format?;
    if format.is_date_format() && !code.contains(".0") {
        return Some(format.format((value * SECONDS_A_DAY).round() / SECONDS_A_DAY, options));
    }
    match without_scaling(&sections[index]) {
        (_, 0) => Some(format.format(value, options)),
        (section, thousands) => {
            // A section for negative numbers writes their sign itself.
            let value = if index == 1 && !has_conditions { -value } else { value };
            ssfmt::format(value / 1000f64.powi(thousands), &section, options).ok()
        }
    }
}

pub(super) fn shown_text(text: &str, code: &str) -> String {
    let sections = sections(code);
    let last = &sections[sections.len() - 1];
    if sections.len() < 4 && !last.contains(&Sign::Code('@')) {
        return text.to_owned();
    }
    let shown = |sign: &Sign| match *sign {
        Sign::Code('@') => text.to_owned(),
        Sign::Code(letter) | Sign::Literal(letter) => letter.to_string(),
        Sign::Bracketed(_) => String::new(),
    };
    last.iter().map(shown).collect()
}

#[derive(PartialEq)]
enum Sign {
    Code(char),
    Literal(char),
    /// A colour, condition or currency.
    Bracketed(String),
}

/// For positive numbers, negative ones, zero and text. There is at least one.
fn sections(code: &str) -> Vec<Vec<Sign>> {
    let (mut sections, mut section, mut letters) = (Vec::new(), Vec::new(), code.chars());
    while let Some(letter) = letters.next() {
        let mut until =
            |end: char| letters.by_ref().take_while(|it| *it != end).collect::<String>();
        match letter {
            ';' => sections.push(std::mem::take(&mut section)),
            '"' => section.extend(until('"').chars().map(Sign::Literal)),
            '[' => section.push(Sign::Bracketed(until(']'))),
            '\\' => section.extend(letters.next().map(Sign::Literal)),
            // Padding, as wide as the next letter or made of it.
            '_' | '*' => drop(letters.next()),
            _ => section.push(Sign::Code(letter)),
        }
    }
    sections.push(section);
    sections
}

/// Its code without its condition, and without the commas that each divide by a thousand, and
/// their number. They are those that come after the last digit.
fn without_scaling(section: &[Sign]) -> (String, i32) {
    let is_digit = |sign: &Sign| matches!(sign, Sign::Code('0' | '#' | '?'));
    let end = section.iter().rposition(is_digit).map_or(section.len(), |last| last + 1);
    let commas = section[end..].iter().take_while(|sign| **sign == Sign::Code(',')).count();
    let written = |sign: &Sign| match sign {
        Sign::Code(letter) => letter.to_string(),
        Sign::Literal(letter) => format!("\\{letter}"),
        Sign::Bracketed(inner) if inner.starts_with(['<', '>', '=']) => String::new(),
        Sign::Bracketed(inner) => format!("[{inner}]"),
    };
    (section[..end].iter().chain(&section[end + commas..]).map(written).collect(), commas as i32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_shown_as_excel_shows_them() {
        let millions = r#"[>=1000000]0.0,,"M";[>=1000]0,"K";0"#;
        for (value, code, shown) in [
            (1_234_567.0, "#,##0,", "1,235"),
            (-1_999.0, "#,##0,_);(#,##0,)", "(2)"),
            (2_560_000.0, millions, "2.6M"),
            (12.0, millions, "12"),
            (5.0, ";;;", ""),
            (0.0, "0;-0;;@", ""),
            (44_262.999_999_9, "yyyy-mm-dd hh:mm", "2021-03-08 00:00"),
        ] {
            assert_eq!(
                shown_number(value, code, &FormatOptions::default()).unwrap(),
                shown,
                "{code}"
            );
        }
        assert_eq!(
            [r#""No. "@"#, ";;;", "0.0"].map(|code| shown_text("a", code)),
            ["No. a", "", "a"]
        );
    }
}
