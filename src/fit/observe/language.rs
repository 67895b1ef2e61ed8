//! The language of a page, among those that we can write.

use whatlang::{Detector, Info, Lang};

use crate::fit::observation::Observation;
use crate::page::Page;
use crate::synth::Language;
use crate::synth::distribution::Mix;
use crate::synth::distribution::fields::Key;

/// It is no field of a page type, but an option of the whole profile.
pub(crate) const LANGUAGE: Key<Mix<Language>> = Key::new("language");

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
    seen.add(LANGUAGE, detect(&words).filter(Info::is_reliable).and_then(ours));
}

/// The best guess, however few the texts are.
pub(super) fn likely_language(texts: &[&str]) -> Option<Language> {
    detect(texts).and_then(ours)
}

fn detect(texts: &[&str]) -> Option<Info> {
    Detector::with_allowlist(LANGUAGES.map(|(lang, _)| lang).into()).detect(&texts.join(" "))
}

fn ours(found: Info) -> Option<Language> {
    LANGUAGES.into_iter().find(|(lang, _)| *lang == found.lang()).map(|(_, language)| language)
}
