//! The built-in words and patterns, by domain, and the text that they expand to.

use include_dir::{Dir, include_dir};
use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use super::pick;
use crate::files::Fingerprint;
use crate::synth::distribution::choices;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/corpus");

/// How often a domain's list holds each general entry, beside its own once. Technical text is mostly
/// common words, and a domain has several times as many rare ones.
const GENERAL_WORDS: usize = 2;

choices! {
    /// What a page's text is about.
    Domain { General, Computing, Engineering, Finance, Law, Medicine, Trade }
}

impl Domain {
    /// In the order of the domains' declaration.
    pub(super) const FOLDERS: [&str; 7] =
        ["general", "computing", "engineering", "finance", "law", "medicine", "trade"];
}

/// No list is empty.
pub(crate) struct Lexicon {
    sentences: Vec<&'static str>,
    /// By their number of words.
    labels: Vec<Vec<&'static str>>,
    nouns: Vec<&'static str>,
    adjectives: Vec<&'static str>,
    verbs: Vec<&'static str>,
    places: Vec<&'static str>,
    surnames: Vec<&'static str>,
}

fn lines(path: &str) -> Vec<&'static str> {
    let text = FILES.get_file(format!("{path}.txt")).and_then(|file| file.contents_utf8());
    text.expect("the corpus is built in").lines().collect()
}

impl Lexicon {
    pub(super) fn load(folder: &str, fingerprint: &mut Fingerprint) -> Self {
        let mut list = |path: &str| {
            let lines = lines(path);
            lines.iter().for_each(|line| fingerprint.add(line.as_bytes()));
            lines
        };
        let [patterns, places, surnames] = ["labels", "places", "surnames"].map(&mut list);
        let mut labels = Vec::new();
        for pattern in patterns {
            let words = pattern.split(' ').count();
            labels.resize(labels.len().max(words + 1), Vec::new());
            labels[words].push(pattern);
        }
        let mut with_general = |name: &str, repeats: usize| {
            [list(&format!("{folder}/{name}")), lines(&format!("general/{name}")).repeat(repeats)]
                .concat()
        };
        let [nouns, adjectives, verbs] =
            ["nouns", "adjectives", "verbs"].map(|name| with_general(name, GENERAL_WORDS));
        let sentences = with_general("sentences", 1);
        Self { sentences, labels, nouns, adjectives, verbs, places, surnames }
    }

    pub(super) fn sentence(&self, rng: &mut impl Rng) -> String {
        self.expand(pick(&self.sentences, rng), rng)
    }

    /// A noun phrase of `words` words, which are one or more.
    pub(super) fn label(&self, words: usize, rng: &mut impl Rng) -> String {
        match self.labels.get(words).and_then(|patterns| patterns.choose(rng)) {
            Some(pattern) => self.expand(pattern, rng),
            None => {
                let (head, link) =
                    (self.label(4, rng), pick(&["of", "for", "in", "and", "by"], rng));
                format!("{head} {link} {}", self.label((words - 5).max(1), rng))
            }
        }
    }

    pub(super) fn place(&self, rng: &mut impl Rng) -> String {
        pick(&self.places, rng).to_owned()
    }

    pub(super) fn person(&self, rng: &mut impl Rng) -> String {
        format!("{}. {}", rng.random_range('A'..='T'), pick(&self.surnames, rng))
    }

    /// Fills the slots of a pattern: `{n}` noun, `{a}` adjective, `{v}` verb, `{p}` place,
    /// `{s}` surname, `{y}` year, `{d}` decimal, `{i}` integer.
    fn expand(&self, pattern: &str, rng: &mut impl Rng) -> String {
        let mut parts = pattern.split('{');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for (slot, rest) in parts.filter_map(|part| part.split_once('}')) {
            match slot {
                "n" => push_word(&mut text, pick(&self.nouns, rng)),
                "a" => push_word(&mut text, pick(&self.adjectives, rng)),
                "v" => text.push_str(pick(&self.verbs, rng)),
                "p" => text.push_str(pick(&self.places, rng)),
                "s" => text.push_str(pick(&self.surnames, rng)),
                "y" => text.push_str(&rng.random_range(1975..2026).to_string()),
                "d" => text.push_str(&format!("{:.1}", rng.random_range(0.5..90.0))),
                _ => text.push_str(&rng.random_range(2..20).to_string()),
            }
            text.push_str(rest);
        }
        text
    }
}

/// Makes "an" of an "a" before it. Words in u are left alone, since many sound like "unit".
fn push_word(text: &mut String, word: &str) {
    if text.ends_with(" a ") && word.starts_with(['a', 'e', 'i', 'o']) {
        text.insert(text.len() - 1, 'n');
    }
    text.push_str(word);
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::synth::fonts::{FontClass, Fonts};
    use crate::synth::tex_tree::TexTree;

    #[test]
    fn each_domain_has_the_folder_of_its_name() {
        for (index, folder) in Domain::FOLDERS.into_iter().enumerate() {
            assert_eq!(serde_json::from_value::<Domain>(folder.into()).unwrap() as usize, index);
        }
    }

    #[test]
    fn every_slot_is_known_and_every_face_has_every_character() {
        let fingerprint = &mut Fingerprint::default();
        let mut characters = BTreeSet::new();
        for it in Domain::FOLDERS.map(|folder| Lexicon::load(folder, fingerprint)) {
            for line in
                [it.sentences, it.nouns, it.adjectives, it.verbs, it.places, it.surnames].concat()
            {
                let is_slot =
                    |part: &str| part.find('}') == Some(1) && "navpsydi".contains(&part[..1]);
                assert!(!line.is_empty() && line.split('{').skip(1).all(is_slot), "{line:?}");
                characters.extend(line.chars());
            }
        }
        let fonts = Fonts::load(&TexTree::open(&[]).unwrap(), &[], fingerprint).unwrap();
        for class in [FontClass::Serif, FontClass::Sans, FontClass::Mono] {
            for font in fonts.families(class).map(|(family, _)| family.regular(10.0)) {
                let lacks = |it: &&char| fonts.for_character(font, **it).ok() != Some(font);
                assert_eq!(String::from_iter(characters.iter().filter(lacks)), "");
            }
        }
    }

    #[test]
    fn the_article_suits_the_word() {
        let mut text = "such a ".to_owned();
        push_word(&mut text, "item");
        assert_eq!(text, "such an item");
    }
}
