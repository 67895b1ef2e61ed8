//! Excel's number formats. `ssfmt` writes digits, fractions and dates. It errs in choosing a
//! section, in rounding, and in what stands around the digits, so those are done here.

use ssfmt::ast::Condition;
use ssfmt::{FormatOptions, NumberFormat};

use super::dates;
use super::format_code::{Token, literal, sections, written};

const TEXT: Token = Token::Code('@');
/// Excel keeps 15 digits of a number, and this many follow the first.
const KEPT_PLACES: usize = 14;

/// `None` if `code` is not understood.
pub(super) fn shown_number(value: f64, code: &str, options: &FormatOptions) -> Option<String> {
    let sections = number_sections(code);
    let conditions = conditions(&sections);
    let choose = |value: f64| {
        conditions
            .iter()
            .position(|condition| condition.is_none_or(|condition| condition.evaluate(value)))
    };
    let Some(index) = choose(value).filter(|_| value.is_finite()) else {
        return general(value, options);
    };
    let (section, size) = (&sections[index], value.abs());
    let (text, is_zero) = if section.contains(&Token::General) {
        let pieces: Vec<String> =
            section.split(|token| *token == Token::General).map(literal).collect();
        (pieces.join(&general(size, options)?), size == 0.0)
    } else if dates::is_for_dates(section) {
        // Excel shows #### for a day that its calendar lacks, and the number is of more use.
        let Some(text) = dates::shown(value, section, options) else {
            return general(value, options);
        };
        (text, size == 0.0)
    } else {
        digits(size, section, options)?
    };
    // A section that only negative numbers reach writes their sign itself.
    let takes_positives = [f64::MIN_POSITIVE, size, f64::MAX].map(choose).contains(&Some(index));
    let sign = if value < 0.0 && takes_positives && !is_zero { "-" } else { "" };
    Some(format!("{sign}{}", text.split_whitespace().collect::<Vec<_>>().join(" ")))
}

pub(super) fn shown_text(text: &str, code: &str) -> String {
    let sections = sections(code);
    let last = &sections[sections.len() - 1];
    if sections.len() < 4 && !last.contains(&TEXT) || last.contains(&Token::General) {
        return text.to_owned();
    }
    let pieces: Vec<String> = last.split(|token| *token == TEXT).map(literal).collect();
    pieces.join(text)
}

pub(super) fn has_section_for_zero(code: &str) -> bool {
    number_sections(code).len() > 2
}

/// Without the one for text.
fn number_sections(code: &str) -> Vec<Vec<Token>> {
    let mut sections = sections(if code.is_empty() { "General" } else { code });
    sections.truncate(3);
    sections.pop_if(|last| last.contains(&TEXT));
    sections
}

/// For each section the one that it gives, or that its place implies.
fn conditions(sections: &[Vec<Token>]) -> Vec<Option<Condition>> {
    let implied: &[Option<Condition>] = match sections.len() {
        2 => &[Some(Condition::GreaterOrEqual(0.0)), None],
        3 => &[Some(Condition::GreaterThan(0.0)), Some(Condition::LessThan(0.0)), None],
        _ => &[None],
    };
    let given = |token: &Token| match token {
        Token::Bracketed(inner) if inner.starts_with(['<', '>', '=']) => {
            NumberFormat::parse(&format!("[{inner}]0")).ok()?.sections().first()?.condition
        }
        _ => None,
    };
    sections
        .iter()
        .zip(implied)
        .map(|(section, implied)| section.iter().find_map(given).or(*implied))
        .collect()
}

fn general(value: f64, options: &FormatOptions) -> Option<String> {
    ssfmt::format(value, "General", options).ok()
}

/// `size` by a section for plain numbers, and whether that shows it as zero.
fn digits(size: f64, section: &[Token], options: &FormatOptions) -> Option<(String, bool)> {
    let is_fraction =
        section.windows(2).any(|pair| pair[0].is_digit() && pair[1] == Token::Code('/'));
    let is_of_number = |token: &Token| {
        let is_denominator = is_fraction && matches!(token, Token::Code('1'..='9'));
        token.is_digit() || *token == Token::Code('.') || is_denominator
    };
    if !section.iter().any(Token::is_digit) {
        return Some((literal(section), section.is_empty()));
    }
    let start = section.iter().position(is_of_number)?;
    let end =
        section.iter().rposition(|token| is_of_number(token) && *token != Token::Code('.'))? + 1;
    // Each comma after the last digit divides by a thousand.
    let commas = section[end..].iter().take_while(|token| **token == Token::Code(',')).count();
    let percents = section.iter().filter(|token| **token == Token::Code('%')).count();
    let size = shifted(size, 2 * percents as i32 - 3 * commas as i32)?;

    let number = &section[start..end];
    let is_exponent =
        |pair: &[Token]| matches!(pair, [Token::Code('E' | 'e'), Token::Code('+' | '-')]);
    let text = match number.windows(2).position(is_exponent) {
        Some(mark) => scientific(size, number, mark, options)?,
        None if is_fraction => ssfmt::format(size, &written(number), options).ok()?,
        None => ssfmt::format(rounded(size, number)?, &written(number), options).ok()?,
    };
    let is_zero = !text.contains(|digit| matches!(digit, '1'..='9'));
    Some((literal(&section[..start]) + &text + &literal(&section[end + commas..]), is_zero))
}

/// `size` times ten to the power of `places`. It is worked out on decimal digits, by which 1.005
/// times 100 is 100.5 and not just under it.
fn shifted(size: f64, places: i32) -> Option<f64> {
    let (mantissa, exponent) = decimal(size)?;
    format!("{mantissa}e{}", exponent + places).parse().ok()
}

fn decimal(size: f64) -> Option<(String, i32)> {
    let text = format!("{size:.KEPT_PLACES$e}");
    let (mantissa, exponent) = text.split_once('e')?;
    Some((mantissa.to_owned(), exponent.parse().ok()?))
}

/// How many digits `number` has before its decimal point, and after it.
fn places(number: &[Token]) -> [i32; 2] {
    let point = number.iter().position(|token| *token == Token::Code('.')).unwrap_or(number.len());
    [&number[..point], &number[point..]]
        .map(|side| side.iter().filter(|token| token.is_digit()).count() as i32)
}

fn rounded(size: f64, number: &[Token]) -> Option<f64> {
    let [_, places] = places(number);
    shifted(shifted(size, places)?.round(), -places)
}

/// `number` has its E at `mark`. With several digits before the point, the exponent is a multiple
/// of so many.
fn scientific(size: f64, number: &[Token], mark: usize, options: &FormatOptions) -> Option<String> {
    let (before, after) = (&number[..mark], &number[mark + 2..]);
    let step = places(before)[0].max(1);
    let mut exponent = decimal(size)?.1.div_euclid(step) * step;
    if rounded(shifted(size, -exponent)?, before)? >= 10f64.powi(step) {
        exponent += step;
    }
    let mantissa = rounded(shifted(size, -exponent)?, before)?;
    let sign = match exponent {
        ..0 => "-",
        _ if number[mark + 1] == Token::Code('+') => "+",
        _ => "",
    };
    let mantissa = ssfmt::format(mantissa, &written(before), options).ok()?;
    let exponent = ssfmt::format(exponent.abs().into(), &written(after), options).ok()?;
    Some([mantissa.as_str(), &literal(&number[mark..=mark]), sign, &exponent].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_shown_as_excel_shows_them() {
        let millions = r#"[>=1000000]0.0,,"M";[>=1000]0,"K";0"#;
        let accounting = r#"_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)"#;
        for (value, code, shown) in [
            (1_234_567.0, "#,##0,", "1,235"),
            (-1_999.0, "#,##0,_);(#,##0,)", "(2)"),
            (2_560_000.0, millions, "2.6M"),
            (12.0, millions, "12"),
            (-12.0, millions, "-12"),
            (5.0, ";;;", ""),
            (0.0, "0;-0;;@", ""),
            (-4.0, "0;@", "-4"),
            (12.0, r#""Lot "General"#, "Lot 12"),
            (-8.5, "General;[Red](General)", "(8.5)"),
            (999.9, "0.0E+00", "1.0E+03"),
            (-0.000_123_4, "##0.0E+0", "-123.4E-6"),
            (-0.004, "0.00", "0.00"),
            (-0.000_02, "0.0%", "0.0%"),
            (1.005, "0.00", "1.01"),
            (0.285, "0%", "29%"),
            (-1_234.5, accounting, "$(1,234.50)"),
            (0.0, accounting, "$-"),
            (-3.5, "#,##0.00 [$€-407]", "-3.50 €"),
            (-1.5, "# ?/?", "-1 1/2"),
            (5_551_234.0, "000-0000", "555-1234"),
            (44_262.999_999_9, "yyyy-mm-dd hh:mm", "2021-03-08 00:00"),
            (44_262.0, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "Sunday, March 7, 2021"),
            (44_262.0, "yyyy\"年\"m\"月\"d\"日\";@", "2021年3月7日"),
            (-0.5, "[h]:mm", "-12:00"),
            (3e6, "d mmm yyyy", "3000000"),
            (-2.0, "d mmm yyyy", "-2"),
            (2.0, "0.", "2."),
        ] {
            let options = FormatOptions::default();
            assert_eq!(shown_number(value, code, &options).unwrap(), shown, "{code}");
        }
        assert_eq!(
            [r#""No. "@"#, ";;;", "0.0"].map(|code| shown_text("a", code)),
            ["No. a", "", "a"]
        );
    }
}
