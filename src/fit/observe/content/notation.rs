//! How a table writes negative numbers, shares, deviations, intervals, P values and units.

use std::sync::LazyLock;

use crate::fit::observation::{Observation, mostly};
use crate::fit::observe::structure::{Structure, text_of};
use crate::page::{Cell, commonest, is_superscript, median};
use crate::synth::distribution::Mix;
use crate::synth::profile::NotationProfile;
use crate::text_kind::{CURRENCIES, Content, ContentKind, MARKS};

/// Only the choices that it lists are recognised, so that no text can get into a profile.
static KNOWN: LazyLock<NotationProfile> = LazyLock::new(NotationProfile::default);
const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];
/// In a form, this stands for a number.
const NUMBER: char = '9';
/// Units that are common enough to show how a name is joined to its unit.
const UNITS: [&str; 16] = [
    "%", "years", "y", "months", "days", "h", "min", "s", "kg", "g", "mg", "m", "cm", "mm", "mmHg",
    "°C",
];

/// A cell's text with each number taken out, and the decimals of those.
pub(super) struct Form {
    pub pattern: String,
    decimals: Vec<usize>,
}

impl Form {
    pub(super) fn of(text: &str) -> Self {
        let is_mark = |sign: char| MARKS.contains(&sign) || is_superscript(sign);
        let text = text.trim_end_matches(is_mark).split_whitespace().collect::<Vec<_>>().join(" ");
        let (mut form, mut rest) = (Self { pattern: String::new(), decimals: Vec::new() }, &*text);
        while let Some(next) = rest.chars().next() {
            // After a number, a dash is that of a range.
            let may_be_signed = !form.pattern.trim_end().ends_with(NUMBER);
            let digits = rest.strip_prefix(MINUS_SIGNS).filter(|_| may_be_signed).unwrap_or(rest);
            let (number, after) = digits.split_at(number_length(digits));
            if number.is_empty() {
                form.pattern.push(next);
                rest = &rest[next.len_utf8()..];
            } else {
                form.pattern.push(NUMBER);
                form.decimals.push(decimals_of(number));
                rest = after;
            }
        }
        form
    }

    /// The choice of `known` that gives this form, where `slots` are the letters for its numbers.
    fn choice(&self, known: &Mix<String>, slots: &[char]) -> Option<String> {
        known.0.keys().find(|choice| choice.replace(slots, "9") == self.pattern).cloned()
    }

    fn starts_whole(&self) -> bool {
        self.decimals.first() == Some(&0)
    }
}

/// In bytes, of the digits at the start of `text` and the stops and commas between them.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is_inside = |at: usize| match bytes[at] {
        b'.' => is_digit(at + 1),
        // Two decimal numbers with only a comma between them are bounds.
        b',' => at > 0 && is_digit(at + 1) && !bytes[..at].contains(&b'.'),
        _ => is_digit(at),
    };
    (0..bytes.len()).find(|&at| !is_inside(at)).unwrap_or(bytes.len())
}

fn decimals_of(number: &str) -> usize {
    let numeral = Content::of(number).and_then(|content| content.numeral);
    number.strip_prefix('.').map_or(numeral.map_or(0, |numeral| numeral.decimals), str::len)
}

pub(super) fn observe(structure: &Structure, seen: &mut Observation) {
    let texts: Vec<&str> = structure.values().map(text_of).collect();
    observe_negatives(&texts, seen);
    observe_compounds(&texts.iter().map(|text| Form::of(text)).collect::<Vec<_>>(), seen);
    observe_probabilities(structure, seen);
    let percents = texts.iter().filter(|text| kind_of(text) == Some(ContentKind::Percent));
    let percents = percents.map(|text| if text.ends_with(" %") { " %" } else { "%" });
    seen.add(NotationProfile::percent, commonest(percents).map(String::from));
    seen.add(NotationProfile::power, commonest(texts.iter().filter_map(|text| power_of(text))));
    seen.add(NotationProfile::ticks, ticks_of(&texts));
    let labels = structure.header().chain(structure.first_column()).map(text_of);
    seen.add(NotationProfile::unit, commonest(labels.filter_map(unit_joint)).map(String::from));
}

fn kind_of(text: &str) -> Option<ContentKind> {
    Content::of(text).map(|content| content.kind)
}

fn observe_negatives(texts: &[&str], seen: &mut Observation) {
    let negatives = texts.iter().filter(|text| Content::of(text).is_some_and(|it| it.negative));
    let signs: Vec<char> = negatives
        .filter_map(|text| text.trim_start_matches(CURRENCIES).trim_start().chars().next())
        .collect();
    let minus = commonest(signs.iter().filter(|sign| MINUS_SIGNS.contains(sign)));
    seen.add(NotationProfile::minus, minus.map(char::to_string));
    // Beside minus signs, numbers in brackets are standard errors.
    seen.add(NotationProfile::brackets, (!signs.is_empty()).then_some(minus.is_none()));
}

fn observe_compounds(forms: &[Form], seen: &mut Observation) {
    let share_of = |form: &Form| {
        let choice = form.choice(&KNOWN.share, &['n', 'N', 'p'])?;
        match form.decimals[..] {
            [0, .., decimals] if !form.pattern.starts_with("9%") => Some((choice, decimals)),
            [decimals, 0] if form.pattern == "9 (9)" => Some(("p (n)".to_owned(), decimals)),
            [decimals, 0] if choice.starts_with('p') => Some((choice, decimals)),
            _ => None,
        }
    };
    let (shares, decimals): (Vec<String>, Vec<usize>) = forms.iter().filter_map(share_of).unzip();
    seen.add(NotationProfile::share, commonest(shares));
    seen.add(NotationProfile::share_decimals, commonest(decimals).map(|count| count as f32));
    let means = forms.iter().filter(|form| {
        form.pattern.contains('±') || !form.starts_whole() && form.decimals.last() != Some(&0)
    });
    let deviations = means.filter_map(|form| form.choice(&KNOWN.deviation, &['m', 's']));
    seen.add(NotationProfile::deviation, commonest(deviations));
    let intervals = forms.iter().filter_map(|form| form.choice(&KNOWN.interval, &['e', 'l', 'h']));
    seen.add(NotationProfile::interval, commonest(intervals));
    let ranges = forms.iter().filter_map(|form| form.choice(&KNOWN.range, &['l', 'h']));
    seen.add(NotationProfile::range, commonest(ranges));
    let bounds =
        forms.iter().filter(|form| form.decimals.len() == 2 && !form.decimals.contains(&0));
    let bounds = bounds.filter(|form| {
        let joint = form.pattern.trim_matches(['(', ')', '[', ']', NUMBER]).trim();
        ["-", "–", "to", ",", ";"].contains(&joint)
    });
    let are_bracketed = bounds.map(|form| form.pattern.starts_with(['(', '[']));
    seen.add(NotationProfile::bracketed_bounds, mostly(are_bracketed));
}

fn observe_probabilities(structure: &Structure, seen: &mut Observation) {
    let names_p = |cell: &&Cell| {
        let letters =
            text_of(cell).to_lowercase().replace(|it: char| !it.is_ascii_alphabetic(), "");
        letters == "p" || letters.starts_with("pvalue")
    };
    let columns: Vec<usize> = structure.header().filter(names_p).map(|cell| cell.column).collect();
    let cells = structure.values().filter(|cell| columns.contains(&cell.column));
    let (bounds, exact): (Vec<&str>, Vec<&str>) =
        cells.map(text_of).partition(|text| text.starts_with('<'));
    let below = bounds.iter().map(|text| if text.starts_with("< ") { "< " } else { "<" });
    seen.add(NotationProfile::below, commonest(below).map(String::from));
    let fractions = || exact.iter().filter(|text| text.starts_with(['0', '.']) && text.len() > 1);
    seen.add(NotationProfile::leading_zero, mostly(fractions().map(|text| text.starts_with('0'))));
    let decimals = fractions().filter_map(|text| Some(*Form::of(text).decimals.first()? as f32));
    seen.add(NotationProfile::probability_decimals, median(decimals));
}

fn power_of(text: &str) -> Option<String> {
    let pattern = Form::of(text).pattern.replace('+', "");
    let joint = match pattern.replace(' ', "").as_str() {
        "9E9" => "E",
        "9e9" => "e",
        "9×9" | "9×99" | "9×9−9" | "9×9-9" if text.replace(' ', "").contains("×10") => {
            " × 10"
        }
        _ => return None,
    };
    Some(joint.to_owned())
}

/// The pair of signs that accounts for the most cells, and of two such the shorter.
fn ticks_of(texts: &[&str]) -> Option<String> {
    let count = |sign: &str| texts.iter().filter(|text| text.replace('✔', "✓") == sign).count();
    let counted = KNOWN.ticks.0.keys().filter_map(|choice| {
        let (yes, no) = choice.split_once('|')?;
        (count(yes) > 1).then(|| (count(yes) + count(no), std::cmp::Reverse(choice.len()), choice))
    });
    counted.max().map(|(.., choice)| choice.clone())
}

/// How `label` is joined to the unit that it ends in.
pub(in crate::fit::observe) fn unit_joint(label: &str) -> Option<&'static str> {
    let (_, unit) = label.rsplit_once(['(', '[', ','])?;
    let first = unit.trim().trim_end_matches([')', ']']).split('/').next()?;
    let joint = match label.chars().next_back()? {
        ')' => "n (u)",
        ']' => "n [u]",
        _ => "n, u",
    };
    UNITS.contains(&first).then_some(joint)
}
