//! Raised and lowered digits and marks as Unicode writes them, so that 39.56² never reads 39.562.

use unicode_normalization::UnicodeNormalization;

const PLAIN: &str = "0123456789+-−–=()";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// Unicode has no raised S, X, Y or Z, so their small letters, which look the same, stand in.
const RAISED_LETTERS: &str = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖ𐞥ʳˢᵗᵘᵛʷˣʸᶻᴬᴮꟲᴰᴱꟳᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾꟴᴿˢᵀᵁⱽᵂˣʸᶻ";
/// A mark has at most this many letters in a row, as in "abc". More are a word.
const MAX_MARK_LETTERS: usize = 3;
/// People type these plainly, as in "4th" and "1er", and they misread nothing.
const ORDINAL_ENDINGS: [&str; 6] = ["st", "nd", "rd", "th", "er", "re"];

/// The text of `part` of a superscript that reads `whole`. The letters of a note's mark are raised,
/// since "5d" is another word than "5ᵈ". Those of a word are not, and signs only among digits.
pub(crate) fn raised_within(part: &str, whole: &str) -> String {
    // A unit's power may have the mark of a note right after it, as in "mL⁻¹ᵃ".
    let is_signed = whole.starts_with(['-', '−', '–', '+']);
    let is_of_mark = |letter: char| is_signed && (letter.is_alphabetic() || letter == ',');
    let power = whole.trim_end_matches(is_of_mark);
    let with_signs = power.contains(char::is_numeric) && !power.contains(char::is_alphabetic);
    let mut runs = whole.split(|letter: char| !letter.is_alphabetic());
    let with_letters = runs.all(|run| run.chars().count() <= MAX_MARK_LETTERS)
        && !ORDINAL_ENDINGS.contains(&whole.trim());
    let raised = |letter: char| {
        let (plain, raised) = match letter {
            '0'..='9' => (PLAIN, SUPERSCRIPTS),
            _ if with_signs && !letter.is_alphabetic() => (PLAIN, SUPERSCRIPTS),
            _ if with_letters => (LETTERS, RAISED_LETTERS),
            _ => return letter,
        };
        let mut pairs = plain.chars().zip(raised.chars());
        pairs.find(|(plain, _)| *plain == letter).map_or(letter, |(_, raised)| raised)
    };
    part.chars().map(raised).collect()
}

/// Any character but a digit stays as it is.
pub(crate) fn subscript(letter: char) -> char {
    letter.to_digit(10).and_then(|digit| SUBSCRIPTS.chars().nth(digit as usize)).unwrap_or(letter)
}

pub(crate) fn is_superscript(letter: char) -> bool {
    SUPERSCRIPTS.contains(letter) || RAISED_LETTERS.contains(letter)
}

pub(crate) fn is_subscript(letter: char) -> bool {
    SUBSCRIPTS.contains(letter)
}

/// What a person would type for the text of an HTML element, if that is `sup` or `sub`.
pub(crate) fn script_of(element: &str, text: &str) -> Option<String> {
    match element {
        "sup" => Some(raised_within(text, text)),
        "sub" => Some(text.chars().map(subscript).collect()),
        _ => None,
    }
}

/// `text` without the raised letters that end it, and those as plain letters, if they are a note's mark.
pub(crate) fn split_mark(text: &str) -> Option<(&str, String)> {
    let base = text.trim_end_matches(|letter| RAISED_LETTERS.contains(letter));
    let (raised, mark) = (&text[base.len()..], without_scripts(&text[base.len()..]));
    let is_attached = base.ends_with(|last: char| !last.is_whitespace());
    (is_attached && !mark.is_empty() && raised_within(&mark, &mark) == raised)
        .then_some((base, mark))
}

/// The reverse of [`script_of`]: the runs of `text`, each with the element that it stands in. A
/// raised sign that would not be read back as raised stays as it is, outside any element.
pub(crate) fn script_runs(text: &str) -> Vec<(Option<&'static str>, String)> {
    let element_of = |letter: char| match letter {
        _ if is_superscript(letter) => Some("sup"),
        _ if is_subscript(letter) => Some("sub"),
        _ => None,
    };
    let letters: Vec<char> = text.chars().collect();
    let mut runs = Vec::new();
    for run in letters.chunk_by(|a, b| element_of(*a) == element_of(*b)) {
        let written = String::from_iter(run);
        let plain = without_scripts(&written);
        let reads_back = |element: &&str| script_of(element, &plain).as_ref() == Some(&written);
        let element = element_of(run[0]).filter(reads_back);
        runs.push((element, if element.is_some() { plain } else { written }));
    }
    runs
}

/// `text` with its raised and lowered characters as plain ones.
pub(crate) fn without_scripts(text: &str) -> String {
    let plain = |letter: char| match letter {
        '⁻' => '-',
        _ if letter.is_ascii() => letter,
        _ if is_superscript(letter) || is_subscript(letter) => {
            letter.nfkc().next().unwrap_or(letter)
        }
        _ => letter,
    };
    text.chars().map(plain).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sign_of_a_power_is_raised_even_before_the_mark_of_a_note() {
        for (whole, raised) in [("−1", "⁻¹"), ("−1a", "⁻¹ᵃ"), ("-2a,b", "⁻²ᵃ,ᵇ"), ("n-1", "ⁿ-¹")]
        {
            assert_eq!(raised_within(whole, whole), raised);
        }
    }
}
