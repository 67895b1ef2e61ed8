//! Which genre each table of a page gets. The tables of one page share a subject and a notation.

use rand::RngExt;

use super::table::TableStyle;
use crate::synth::distribution::{Mix, Rng, sample_weighted};
use crate::synth::genre::{Genre, Genres};
use crate::synth::language::Language;
use crate::synth::profile::{PageType, Profile, TableType, genre_name};

/// The genres that there are, and those that the user asked for in place of the profile's.
#[derive(Clone, Copy)]
pub(crate) struct Subjects<'a> {
    pub genres: &'a Genres,
    pub asked: Option<&'a Mix<String>>,
}

/// A genre, or `None` for the random source.
type Choice<'a> = Option<&'a Genre>;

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
    /// One of `mix` that `suits`, by weight. The outer `None` is for a mix with no such genre.
    fn draw(
        &self,
        mix: &Mix<String>,
        suits: impl Fn(Choice) -> bool,
        rng: &mut Rng,
    ) -> Option<Choice<'a>> {
        let mut open: Vec<(&str, f32)> =
            mix.0.iter().map(|(name, weight)| (name.as_str(), *weight)).collect();
        open.retain(|(_, weight)| *weight > 0.0);
        // Each is looked at only once it is drawn, since that parses a built-in one.
        while !open.is_empty() {
            let index = sample_weighted(open.iter().map(|(_, weight)| *weight).enumerate(), rng);
            let choice = self.genres.get(genre_name(open.remove(index).0));
            if suits(choice) {
                return Some(choice);
            }
        }
        None
    }

    /// The genre that a page of this table type is about. `wanted` is drawn already from those asked for.
    pub(super) fn first(
        &self,
        kind: &TableType,
        wanted: Option<&str>,
        language: Language,
        rng: &mut Rng,
    ) -> Choice<'a> {
        let speaks =
            |choice: Choice| choice.is_none_or(|genre| genre.languages().contains(&language));
        match wanted.map(|name| self.genres.get(name)) {
            Some(choice) if speaks(choice) => choice,
            _ => self.draw(self.asked.unwrap_or(&kind.kind.genres), speaks, rng).flatten(),
        }
    }

    /// The first table gets `first`. Each later one gets another genre of its subject, where there is one.
    pub(super) fn assign(
        &self,
        tables: &mut [(&TableType, TableStyle)],
        first: Choice<'a>,
        language: Language,
        rng: &mut Rng,
    ) {
        let Some((first_kind, _)) = tables.first() else { return };
        let first_mix = self.asked.unwrap_or(&first_kind.kind.genres);
        let mut used: Vec<Choice> = Vec::new();
        for (kind, style) in tables {
            let is_fresh = |choice: Choice| match (choice, first) {
                (Some(genre), Some(first)) => {
                    genre.subject() == first.subject()
                        && genre.languages().contains(&language)
                        && !used.iter().flatten().any(|other| other.name == genre.name)
                }
                (choice, first) => choice.is_none() && first.is_none(),
            };
            let mixes = [self.asked.unwrap_or(&kind.kind.genres), first_mix];
            let fresh = mixes
                .iter()
                .filter(|_| !used.is_empty())
                .find_map(|mix| self.draw(mix, is_fresh, rng));
            let choice = fresh.unwrap_or(first);
            style.genre = choice.map(|genre| genre.name.clone());
            style.seed = rng.random();
            used.push(choice);
        }
    }
}
