//! The language of a page, among those that we can write.

use whatlang::{Detector, Lang};

use super::Observation;
use crate::page::Page;
use crate::synth::Language;

const LANGUAGES: [(Lang, Language); 9] = [
    (Lang::Eng, Language::En),
    (Lang::Deu, Language::De),
    (Lang::Fra, Language::Fr),
    (Lang::Spa, Language::Es),
    (Lang::Rus, Language::Ru),
    (Lang::Cmn, Language::Zh),
    (Lang::Jpn, Language::Ja),
    (Lang::Ara, Language::Ar),
    (Lang::Hin, Language::Hi),
];
/// This many words are plenty.
const WORDS: usize = 300;

pub(super) fn observe(page: &Page, seen: &mut Observation) {
    let texts = page.words.iter().filter_map(|word| word.text.as_deref());
    let words: Vec<&str> =
        texts.filter(|text| text.contains(char::is_alphabetic)).take(WORDS).collect();
    let found = Detector::with_allowlist(LANGUAGES.map(|it| it.0).into()).detect(&words.join(" "));
    let found = found.filter(whatlang::Info::is_reliable);
    let ours = found.and_then(|found| LANGUAGES.into_iter().find(|it| it.0 == found.lang()));
    seen.choice("language", ours.map(|it| it.1));
}
