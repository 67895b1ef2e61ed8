//! Which genre each table of a page gets. The tables of one page share a subject and a notation.

use rand::RngExt;

use super::table::TableStyle;
use crate::synth::distribution::{Mix, Rng, sample_weighted};
use crate::synth::genre::{Genre, Genres};
use crate::synth::language::Language;
use crate::synth::profile::{GRAMMAR_GENRE, PageType, Profile, TableType, genre_name};

/// The genres that there are, and those that the user asked for in place of the profile's.
#[derive(Clone, Copy)]
pub(crate) struct Subjects<'a> {
    pub genres: &'a Genres,
    pub asked: Option<&'a Mix<String>>,
}

/// Where a table comes from.
#[derive(Clone, Copy)]
pub(super) enum Choice<'a> {
    Random,
    Genre(&'a Genre),
    /// With its name.
    Grammar(&'a str),
}

impl TableType {
    pub(crate) fn lists_genre(&self, name: &str) -> bool {
        self.kind.genres.0.iter().any(|(own, weight)| genre_name(own) == name && *weight > 0.0)
    }
}

/// The table types of `page` that list `genre`, or all of them if none does.
pub(crate) fn types_for<'a>(
    profile: &'a Profile,
    page: &'a PageType,
    genre: Option<&str>,
) -> Vec<(&'a TableType, f32)> {
    let mut suited = Vec::new();
    for (kind, weight) in profile.tables_for(page) {
        let mix = &kind.kind.genres.0;
        let own =
            mix.iter().find(|(own, _)| Some(genre_name(own)) == genre).map_or(0.0, |(_, own)| *own);
        if weight * own > 0.0 {
            suited.push((kind, weight * own / mix.values().sum::<f32>()));
        }
    }
    if suited.is_empty() { profile.tables_for(page).collect() } else { suited }
}

impl<'a> Subjects<'a> {
    fn choice(&self, name: &str, kind: &'a TableType, rng: &mut Rng) -> Choice<'a> {
        if name == GRAMMAR_GENRE {
            let grammars = kind.kind.grammar.0.iter().map(|(name, weight)| (name, *weight));
            return Choice::Grammar(sample_weighted(grammars, rng));
        }
        self.genres.get(genre_name(name)).map_or(Choice::Random, Choice::Genre)
    }

    /// One of the genres for `kind` that `suits`, by weight.
    fn draw(
        &self,
        kind: &'a TableType,
        suits: impl Fn(Choice) -> bool,
        rng: &mut Rng,
    ) -> Option<Choice<'a>> {
        let mix = self.asked.unwrap_or(&kind.kind.genres);
        let mut open: Vec<(&str, f32)> =
            mix.0.iter().map(|(name, weight)| (name.as_str(), *weight)).collect();
        open.retain(|(_, weight)| *weight > 0.0);
        // Each is looked at only once it is drawn, since that parses a built-in one.
        while !open.is_empty() {
            let index = sample_weighted(open.iter().map(|(_, weight)| *weight).enumerate(), rng);
            let choice = self.choice(open.remove(index).0, kind, rng);
            if suits(choice) {
                return Some(choice);
            }
        }
        None
    }

    /// What a page of this table type is about. `wanted` is drawn already from the genres asked for.
    /// Without a `language` the words are the user's own, which only a grammar can take.
    pub(super) fn first(
        &self,
        kind: &'a TableType,
        wanted: Option<&str>,
        language: Option<Language>,
        rng: &mut Rng,
    ) -> Choice<'a> {
        let speaks = |choice: Choice| match choice {
            Choice::Genre(genre) => language.is_some_and(|it| genre.languages().contains(&it)),
            _ => true,
        };
        match wanted.map(|name| self.choice(name, kind, rng)) {
            Some(choice) if speaks(choice) => choice,
            _ => self.draw(kind, speaks, rng).unwrap_or(Choice::Random),
        }
    }

    /// The genre that the running text speaks of. A grammar borrows one whose subject is its name.
    pub(super) fn of_prose(
        &self,
        kind: &'a TableType,
        first: Choice<'a>,
        language: Language,
        rng: &mut Rng,
    ) -> Option<&'a Genre> {
        let choice = match first {
            Choice::Grammar(name) => {
                let suits = |choice: Choice| matches!(choice, Choice::Genre(genre) if genre.subject() == name && genre.languages().contains(&language));
                Self { asked: None, ..*self }.draw(kind, suits, rng)?
            }
            other => other,
        };
        if let Choice::Genre(genre) = choice { Some(genre) } else { None }
    }

    /// The first table gets `first`. After a genre, each later one gets another of its subject, where there is one.
    pub(super) fn assign(
        &self,
        tables: &mut Vec<(&'a TableType, TableStyle)>,
        first: Choice<'a>,
        language: Language,
        rng: &mut Rng,
    ) {
        let Some(&(first_kind, _)) = tables.first() else { return };
        let mut used: Vec<&str> = Vec::new();
        tables.retain_mut(|(kind, style)| {
            let is_fresh = |choice: Choice| match (choice, first) {
                (Choice::Genre(genre), Choice::Genre(first)) => {
                    genre.subject() == first.subject()
                        && genre.languages().contains(&language)
                        && !used.contains(&genre.name.as_str())
                }
                _ => false,
            };
            let mut kinds = [*kind, first_kind].into_iter().filter(|_| !used.is_empty());
            match kinds.find_map(|kind| self.draw(kind, is_fresh, rng)).unwrap_or(first) {
                Choice::Random => style.genre = None,
                Choice::Genre(genre) if genre.is_once() && used.contains(&&*genre.name) => {
                    return false;
                }
                Choice::Genre(genre) => {
                    style.genre = Some(genre.name.clone());
                    used.push(&genre.name);
                }
                Choice::Grammar(name) => {
                    style.genre = Some(GRAMMAR_GENRE.to_owned());
                    style.grammar = name.to_owned();
                }
            }
            style.seed = rng.random();
            true
        });
    }
}
