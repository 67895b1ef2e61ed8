//! Reduces a cell's text to its form.

use unicode_normalization::UnicodeNormalization;

use crate::page::is_superscript;
use crate::synth::content::length;
use crate::synth::profile::{GAP_SIGNS, Mark, Measure};
use crate::text_kind::{CURRENCIES, Content, ContentKind, is_dash};

/// From this many letters on, a text is running text.
pub(super) const MIN_SENTENCE: usize = 45;
/// A longer word after a number is no unit.
const MAX_UNIT: usize = 7;
/// As in "abcd". More letters after a number are a word.
const MAX_GROUP_LETTERS: usize = 4;
const TICKS: &str = "✓✔√✗✘×xX•●○+☒☐";

/// The shapes of figures without their spaces, each with its measure and the slots of its numbers.
/// `9` is a number, and `-` any sign or word that parts two bounds.
const SHAPES: [(&str, Measure, &str); 30] = [
    ("9", Measure::Number, "m"),
    ("9%", Measure::Percent, "p"),
    ("(9%)", Measure::Proportion, "p"),
    ("(9)", Measure::Spread, "s"),
    ("±9", Measure::Spread, "s"),
    ("(±9)", Measure::Spread, "s"),
    ("9±9", Measure::Deviation, "ms"),
    ("9(9)", Measure::Deviation, "ms"),
    ("9(±9)", Measure::Deviation, "ms"),
    ("9±9(9)", Measure::Deviation, "msN"),
    ("9(9)(9)", Measure::Deviation, "msN"),
    ("9±9(9-9)", Measure::Deviation, "mslh"),
    ("9(9)(9-9)", Measure::Deviation, "mslh"),
    ("9(9)9-9", Measure::Deviation, "mslh"),
    ("9(9%)", Measure::Share, "np"),
    ("9-9%", Measure::Range, "lh"),
    ("9%(9)", Measure::Share, "pn"),
    ("9/9(9)", Measure::Share, "nNp"),
    ("9/9(9%)", Measure::Share, "nNp"),
    ("9(9/9)", Measure::Share, "pnN"),
    ("9%(9/9)", Measure::Share, "pnN"),
    ("9/9", Measure::Fraction, "nN"),
    ("9-9", Measure::Range, "lh"),
    ("(9-9)", Measure::Range, "lh"),
    ("9(9-9)", Measure::Interval, "mlh"),
    ("9%(9-9)", Measure::Interval, "mlh"),
    ("9%(9%-9%)", Measure::Interval, "mlh"),
    ("9%(9-9%)", Measure::Interval, "mlh"),
    ("9-9-9", Measure::Interval, "mlh"),
    ("9%±9%", Measure::Deviation, "ms"),
];

/// What a cell holds. Of its text only signs are left, and its first number, which is never stored.
#[derive(Clone, Debug, Default)]
pub(super) struct Reading {
    /// `None` if a value is missing.
    pub measure: Option<Measure>,
    /// For figures, a form with slots. For a missing value, one of [`GAP_SIGNS`].
    pub form: String,
    pub number: Option<f64>,
    pub decimals: usize,
    /// Whether its first two numbers differ in their decimals.
    pub is_uneven: bool,
    pub mark: Option<Mark>,
    pub length: usize,
}

struct Numeral {
    value: f64,
    decimals: usize,
}

impl Reading {
    pub(super) fn of(text: &str, decimal_mark: char) -> Self {
        let text = text.trim();
        let bare = text.trim_end_matches(|sign| is_superscript(sign) || sign == ',');
        let has_raised_letters = text[bare.len()..].nfkc().any(char::is_alphabetic);
        let is_power = bare.ends_with("10") && bare.contains(['×', 'x']);
        let plain = plain(if is_power { text } else { bare });
        let mut reading = Self::of_gap(&plain)
            .or_else(|| Self::of_figures(&plain, decimal_mark))
            .unwrap_or_else(|| Self { measure: Some(measure_of_words(&plain)), ..Self::default() });
        reading.length = length(text);
        if has_raised_letters && reading.number.is_some() {
            reading.mark = Some(Mark::RaisedLetters);
        }
        reading
    }

    pub(super) fn is_blank(&self) -> bool {
        self.measure.is_none() && self.form.is_empty()
    }

    fn of_gap(text: &str) -> Option<Self> {
        let sign = match GAP_SIGNS.iter().find(|sign| **sign == text) {
            Some(sign) => sign,
            None if text.contains(['*', '†']) => return None,
            None if is_dash(text) => "–",
            None => return None,
        };
        Some(Self { form: sign.to_owned(), ..Self::default() })
    }

    fn of_figures(text: &str, decimal_mark: char) -> Option<Self> {
        if Content::of(text).is_some_and(|content| content.kind == ContentKind::Date) {
            return None;
        }
        let (pattern, numerals) = split_numerals(text, decimal_mark);
        let first = numerals.first()?;
        let (pattern, mark) = without_mark(&pattern);
        let (measure, form) = measure_and_form(&pattern, &numerals)?;
        // The decimals of a share are those of its percentage.
        let slots = form.chars().filter(|slot| "nNp".contains(*slot));
        let percentage = slots.zip(&numerals).find(|(slot, _)| *slot == 'p');
        let decimals = percentage.map_or(first.decimals, |(_, numeral)| numeral.decimals);
        Some(Self {
            measure: Some(measure),
            form,
            number: Some(first.value),
            decimals,
            is_uneven: numerals.get(1).is_some_and(|second| second.decimals != first.decimals),
            mark,
            length: 0,
        })
    }
}

/// On one line, and with the usual digits and signs.
fn plain(text: &str) -> String {
    let usual = |sign: char| match sign {
        '٠'..='٩' => char::from(b'0' + (sign as u32 - '٠' as u32) as u8),
        '٫' => '.',
        '٬' => ',',
        '−' | '‐' | '‑' => '-',
        '‒' | '─' => '–',
        '∼' | '〜' => '~',
        '⁎' | '∗' => '*',
        other => other,
    };
    let text: String = text.nfkc().map(usual).collect();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `text` with a 9 for each number, and those numbers.
fn split_numerals(text: &str, decimal_mark: char) -> (String, Vec<Numeral>) {
    let (mut pattern, mut numerals) = (String::new(), Vec::new());
    let mut rest = text;
    while let Some(next) = rest.chars().next() {
        // After a number, a dash parts two bounds.
        let may_be_signed = !pattern.trim_end().ends_with(['9', '%']);
        let is_sign = may_be_signed && "-–+".contains(next);
        let unsigned = if is_sign { rest[next.len_utf8()..].trim_start() } else { rest };
        let is_plus_minus = pattern.ends_with("+/");
        match read_numeral(unsigned, decimal_mark).filter(|_| !(is_sign && is_plus_minus)) {
            Some((mut numeral, after)) if next != '.' || may_be_signed => {
                if is_sign && next != '+' {
                    numeral.value = -numeral.value;
                }
                numerals.push(numeral);
                pattern.push('9');
                rest = after;
            }
            _ => {
                pattern.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }
    }
    (pattern, numerals)
}

/// The unsigned number at the start of `text`, and what follows it.
fn read_numeral(text: &str, decimal_mark: char) -> Option<(Numeral, &str)> {
    let digits_of = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (first, mut rest) = text.split_at(digits_of(text));
    let mut digits = first.to_owned();
    let is_group_mark = |sign: char| sign != decimal_mark && ",. '’".contains(sign);
    while let Some(group) = rest.strip_prefix(is_group_mark)
        && (1..=3).contains(&first.len())
        && first != "0"
        && digits_of(group) == 3
    {
        digits += &group[..3];
        rest = &group[3..];
    }
    let fraction = rest.strip_prefix([decimal_mark, '.', '·']).unwrap_or_default();
    let decimals = digits_of(fraction);
    if decimals > 0 {
        digits = format!("{digits}.{}", &fraction[..decimals]);
        rest = &fraction[decimals..];
    }
    Some((Numeral { value: digits.parse().ok()?, decimals }, rest))
}

fn without_mark(pattern: &str) -> (String, Option<Mark>) {
    let is_group_letter = |letter: char| ('a'..='k').contains(&letter.to_ascii_lowercase());
    if let Some((mean, deviation)) = pattern.split_once('±')
        && mean.contains(is_group_letter)
    {
        let mean = mean.replace(is_group_letter, "").replace("  ", " ");
        return (format!("{mean}±{deviation}"), Some(Mark::InnerLetters));
    }
    let Some(end) = pattern.rfind(['9', ')', ']', '%']) else { return (pattern.to_owned(), None) };
    let (figures, tail) = pattern.split_at(end + 1);
    let is_spaced = tail.starts_with(' ');
    let signs = tail.replace([' ', ','], "");
    // "12 g" and "6 h" have units.
    let is_unit =
        is_spaced && figures == "9" && ["g", "h", "kg", "d", "ha", "kb"].contains(&&*signs);
    let is_letters = signs.len() <= MAX_GROUP_LETTERS && signs.chars().all(is_group_letter);
    let mark = match signs.chars().next() {
        Some('*') if is_spaced => Mark::SpacedStars,
        Some('*') => Mark::Stars,
        Some('†' | '‡' | '§' | '#' | '¶') => Mark::Dagger,
        Some(_) if signs.eq_ignore_ascii_case("ns") => Mark::Stars,
        Some(_) if is_letters && !is_unit && is_spaced => Mark::SpacedLetters,
        Some(_) if is_letters && !is_unit => Mark::Letters,
        _ => return (pattern.to_owned(), None),
    };
    (figures.to_owned(), Some(mark))
}

fn measure_and_form(pattern: &str, numerals: &[Numeral]) -> Option<(Measure, String)> {
    let compact = pattern.replace(' ', "").to_lowercase();
    let first = &numerals[0];
    let bounded = compact.trim_start_matches(['<', '>', '≤', '≥', '=']);
    let without_form = |measure| Some((measure, "m".to_owned()));
    if compact.starts_with("[9") {
        return None;
    }
    if ["p=9", "p<9", "p>9"].contains(&compact.as_str()) {
        let form = if pattern.contains(' ') { "P = m" } else { "P=m" };
        return Some((Measure::Probability, form.to_owned()));
    }
    if bounded == "9" && compact != "9" && first.value < 1.0 && first.decimals > 0 {
        return without_form(Measure::Probability);
    }
    if ["9e9", "9×9-9", "9x9-9", "9×9"].contains(&bounded) {
        return without_form(Measure::Scientific);
    }
    if compact.contains(CURRENCIES) && numerals.len() == 1 && compact.chars().count() <= MAX_UNIT {
        return without_form(Measure::Money);
    }
    if let Some(unit) = compact.strip_prefix('9')
        && numerals.len() == 1
        && unit.starts_with(char::is_alphabetic)
        && (pattern.starts_with("9 ") || !unit.is_ascii())
        && length(unit) <= MAX_UNIT
    {
        return without_form(Measure::Quantity);
    }
    let pattern = if bounded == "9" || compact == "9." { "9" } else { pattern };
    let shape = pattern.replace("+/-", "±").replace(" to ", "-").replace(' ', "");
    let shape = shape.replace(['–', '~', ',', ';'], "-").replace('[', "(").replace(']', ")");
    let (_, mut measure, mut slots) = *SHAPES.iter().find(|(known, ..)| *known == shape)?;
    let is_count = first.decimals == 0 && first.value >= 0.0;
    if shape == "9(9)" && is_count && numerals[1].value <= 100.0 {
        (measure, slots) = (Measure::Share, "np");
    } else if shape == "9" && first.decimals == 0 {
        measure = Measure::Count;
    } else if shape == "9-9-9" && !pattern.contains([',', ';']) {
        return None;
    }
    let mut slots = slots.chars();
    let form: String = pattern
        .chars()
        .filter_map(|sign| if sign == '9' { slots.next() } else { Some(sign) })
        .collect();
    // Only a percentage keeps its sign, since the other slots are filled from any variable.
    let form = if form.contains('p') { form } else { form.replace(" %", "").replace('%', "") };
    Some((measure, form))
}

fn measure_of_words(text: &str) -> Measure {
    let has_digit = text.contains(|sign: char| sign.is_ascii_digit());
    let numbers = || text.split(|sign: char| !sign.is_ascii_digit());
    let has_year = numbers().any(|digits| digits.len() == 4 && ("1900".."2050").contains(&digits));
    let is_reference = text.starts_with('[') && text.ends_with(']') && has_digit
        || text.contains("et al")
        || has_year && text.starts_with(char::is_uppercase) && text.contains([',', '(']);
    if Content::of(text).is_some_and(|content| content.kind == ContentKind::Date)
        || has_year && text.contains('年')
    {
        Measure::Date
    } else if text.chars().all(|sign| TICKS.contains(sign) || sign == '*') {
        Measure::Tick
    } else if length(text) >= MIN_SENTENCE {
        Measure::Sentence
    } else if is_reference {
        Measure::Citation
    } else if has_digit && !text.contains(' ') && text.is_ascii() {
        Measure::Code
    } else {
        Measure::Label
    }
}
