//! The words of headings and stubs that tell what the numbers beside them are.

use crate::text_kind::TOTAL_WORDS;

/// They often name a sum or a difference, and often something else.
const RESULTS: &[&str] = &[
    "all",
    "overall",
    "net",
    "gross",
    "balance",
    "balances",
    "due",
    "profit",
    "income",
    "margin",
    "difference",
    "change",
    "netto",
    "brutto",
    "saldo",
    "solde",
];
const TAXES: &[&str] = &[
    "tax",
    "vat",
    "gst",
    "mwst",
    "ust",
    "steuer",
    "tva",
    "taxe",
    "iva",
    "impuesto",
    "ндс",
    "налог",
    "税",
    "الضريبة",
    "वैट",
];
const PERCENTAGES: &[&str] = &["percent", "percentage", "prozent", "pourcentage", "porcentaje"];
const DATES: &[&str] = &[
    "date",
    "posted",
    "datum",
    "buchung",
    "valuta",
    "fecha",
    "дата",
    "日期",
    "日付",
    "التاريخ",
    "तारीख",
    "दिनांक",
];
const YEARS: &[&str] = &["year", "date", "jahr", "année", "año", "год", "年", "السنة", "वर्ष"];
/// What a heading or stub ends in if its numbers name something, and measure nothing.
const NAMES: &[&str] = &[
    "id",
    "code",
    "ref",
    "refs",
    "reference",
    "references",
    "sku",
    "ean",
    "isbn",
    "iban",
    "zip",
    "postcode",
    "phone",
    "tel",
    "fax",
    "rank",
    "pos",
    "exhibit",
    "page",
    "note",
    "version",
    "chr",
    "chromosome",
    "df",
    "pmid",
    "artikelnummer",
    "plz",
    "réf",
    "référence",
    "código",
    "referencia",
    "код",
    "артикул",
    "编号",
    "序号",
    "番号",
];
/// After one of `NUMBERED`, as in "Invoice no.", these make a name too. Alone they may head counts.
const NUMBERS: &[&str] = &["no", "nr", "number", "nummer", "#"];
const NUMBERED: &[&str] = &[
    "account",
    "accession",
    "art",
    "article",
    "artikel",
    "batch",
    "card",
    "case",
    "check",
    "cheque",
    "customer",
    "invoice",
    "item",
    "konto",
    "lot",
    "model",
    "order",
    "part",
    "patient",
    "sample",
    "serial",
    "subject",
];

/// In small letters.
fn words_of(text: &str) -> Vec<String> {
    let words = text.split(|sign: char| {
        !sign.is_alphabetic() && sign != '#' || crate::page::is_superscript(sign)
    });
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

fn has_any(text: &str, known: &[&str]) -> bool {
    // Chinese and Japanese have no spaces between words.
    let is_unspaced =
        |word: &str| word.starts_with(|sign| ('\u{3000}'..'\u{a000}').contains(&sign));
    let words = words_of(text);
    known.iter().any(|known| {
        words.iter().any(|word| word == known || is_unspaced(known) && word.contains(known))
    })
}

pub(super) fn says_total(text: &str) -> bool {
    has_any(text, TOTAL_WORDS)
}

/// As "Total" and "Grand total" do, but not "Total cholesterol".
pub(super) fn says_only_total(text: &str) -> bool {
    let mut words = words_of(text);
    words.retain(|word| !["grand", "sub", "sous"].contains(&word.as_str()));
    matches!(&words[..], [word] if TOTAL_WORDS.contains(&word.as_str()))
}

pub(super) fn may_say_sum(text: &str) -> bool {
    says_total(text) || has_any(text, RESULTS)
}

/// Whether it heads the size of a group, as "N" and "Number of patients" do.
pub(super) fn says_size(text: &str) -> bool {
    words_of(text).first().is_some_and(|word| ["n", "no", "number"].contains(&word.as_str()))
}

pub(super) fn says_tax(text: &str) -> bool {
    has_any(text, TAXES)
}

/// As "Share (%)" does, but not "VAT 19%" or "95% CI".
pub(super) fn says_percent(text: &str) -> bool {
    let is_unit =
        |(place, _)| !text[..place].trim_end().ends_with(|sign: char| sign.is_ascii_digit());
    text.match_indices('%').any(is_unit) || has_any(text, PERCENTAGES)
}

pub(super) fn says_date(text: &str) -> bool {
    has_any(text, DATES)
}

pub(super) fn says_year(text: &str) -> bool {
    has_any(text, YEARS)
}

pub(super) fn says_identifier(text: &str) -> bool {
    let words = words_of(text);
    match &Vec::from_iter(words.iter().map(String::as_str))[..] {
        [.., thing, last] if NUMBERS.contains(last) => NUMBERED.contains(thing),
        // In a longer text it is more often the end of a phrase, as in "Sales per page".
        [last] | [_, last] => NAMES.contains(last),
        _ => false,
    }
}

/// Whether it marks the group that others are compared with, as "1.00 (ref)" does.
pub(super) fn says_reference(text: &str) -> bool {
    has_any(text, &["ref", "reference", "referent"])
}
