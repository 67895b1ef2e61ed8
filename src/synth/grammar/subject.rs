//! The words that may stand together in one table.

use std::sync::OnceLock;

use strum::VariantArray;

use super::vocabulary::{List, Lists, Role, Subject, Vocabulary, Words};
use crate::synth::profile::Discipline;

/// In place of a title, it stands for all of the theme's lists in that role.
const OWN: &str = "own";
/// The same for the common lists too.
const ALL: &str = "all";

/// A subject within one theme, with the lists that it names.
pub(super) struct Lexicon {
    pub subject: &'static Subject,
    pub words: Words,
    /// Those of its factors that are times.
    pub times: Lists,
}

/// For each theme of the discipline, its own subjects and the common ones.
pub(super) fn lexicons(discipline: Discipline) -> &'static [Vec<Lexicon>] {
    static GATHERED: [OnceLock<Vec<Vec<Lexicon>>>; Discipline::VARIANTS.len()] =
        [const { OnceLock::new() }; _];
    let Vocabulary { common, themes } = Vocabulary::of(discipline);
    let of_theme = |theme: &'static Words| {
        let subjects = theme.subjects.iter().chain(&common.subjects);
        subjects.map(|subject| Lexicon::gather(subject, theme, common)).collect()
    };
    GATHERED[discipline as usize].get_or_init(|| themes.iter().map(of_theme).collect())
}

/// Whether `titles` has the list of this `title`, which may be the theme's own.
fn names(titles: &List, title: &str, is_own: bool) -> bool {
    let first = title.split(" / ").next();
    titles.entries.iter().any(|name| name == ALL || is_own && name == OWN || first == Some(name))
}

impl Lexicon {
    fn gather(subject: &'static Subject, theme: &Words, common: &Words) -> Self {
        let sources = [(common, false), (theme, true)];
        let lists = |titles: &List, role: Role| -> Lists {
            let named = sources.iter().flat_map(|(words, is_own)| {
                role(words).iter().filter(|(title, _)| names(titles, title, *is_own))
            });
            named.map(|(title, list)| (title.clone(), list.clone())).collect()
        };
        let quantities = sources.iter().flat_map(|(words, is_own)| {
            words.quantities.iter().filter(|it| names(&subject.quantities, &it.section, *is_own))
        });
        let times = lists(&subject.times, |words| &words.factors);
        let mut factors = lists(&subject.factors, |words| &words.factors);
        factors.extend(times.clone());
        let words = Words {
            quantities: quantities.cloned().collect(),
            events: lists(&subject.events, |words| &words.events),
            features: lists(&subject.features, |words| &words.features),
            categories: lists(&subject.categories, |words| &words.categories),
            arms: lists(&subject.arms, |words| &words.arms),
            things: lists(&subject.things, |words| &words.things),
            items: lists(&subject.items, |words| &words.items),
            classes: lists(&subject.classes, |words| &words.classes),
            labels: lists(&subject.labels, |words| &words.labels),
            sentences: lists(&subject.sentences, |words| &words.sentences),
            codes: lists(&subject.codes, |words| &words.codes),
            factors,
            ..Words::default()
        };
        Self { subject, words, times }
    }

    /// Whether its variables can be measured again, and so can change.
    pub(super) fn is_followed(&self) -> bool {
        !self.times.is_empty()
    }

    /// The titles that a table cannot have beside `title`, as it has only one set of arms, of times and of things.
    pub(super) fn rivals(&self, title: &str) -> impl Iterator<Item = &str> {
        let sets = [&self.words.arms, &self.times, &self.words.things, &self.words.items];
        let set = sets.into_iter().find(|lists| lists.contains_key(title));
        set.into_iter().flat_map(Lists::keys).map(String::as_str)
    }
}
