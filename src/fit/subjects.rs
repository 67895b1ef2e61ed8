//! What follows from the genres that were recognised: their kin, and what the pages' text is about.

use std::collections::BTreeMap;

use super::observation::{Observation, choice_counts, rounded, values_of};
use super::observe::content::{GENRES, GUESSED_GENRE};
use crate::synth::content::Domain;
use crate::synth::distribution::Mix;
use crate::synth::distribution::fields::Key;
use crate::synth::genre::Genre;
use crate::synth::profile::{RANDOM_GENRE, TableKind};

/// At most this share of a subject's tables goes to those of its genres that were not seen.
const MOST_UNSEEN: f32 = 0.1;
/// With fewer tables, a subject may have been recognised by mistake, and is not filled out.
const LEAST_TABLES: usize = 8;
/// Documents are about one subject if it has this share of their tables.
const PREVAILING: f32 = 0.7;
/// Where fewer of the tables have a genre, they do not tell what the documents are about.
const LEAST_RECOGNIZED: f32 = 1.0 / 3.0;

/// The genres of `tables`, each with the number of its tables.
fn genres_of(tables: &[&Observation], field: Key<Mix<String>>) -> Vec<(&'static Genre, usize)> {
    let counts = choice_counts(&values_of(tables, field.path)).into_iter();
    counts.filter_map(|(name, count)| Some((GENRES.get(name)?, count))).collect()
}

/// In documents about one subject, those of `tables` that only resemble a genre of it get that genre.
pub(super) fn accept_guesses(
    genres: &mut Mix<String>,
    tables: &[&Observation],
    all: &[&Observation],
) {
    let recognized = genres_of(all, TableKind::genres);
    for (guess, count) in genres_of(tables, GUESSED_GENRE) {
        let kin = recognized.iter().filter(|(genre, _)| genre.subject() == guess.subject());
        if kin.map(|(_, count)| count).sum::<usize>() as f32 >= PREVAILING * all.len() as f32 {
            *genres.0.entry(guess.name.clone()).or_default() += count as f32;
            *genres.0.entry(RANDOM_GENRE.to_owned()).or_default() -= count as f32;
        }
    }
    genres.0.retain(|_, weight| *weight > 0.0);
}

/// A few documents never show all genres of their subject, so the others get a little weight: the
/// chance that one more table is of a new genre (Witten and Bell's estimate), going by `all` tables.
pub(super) fn add_kindred_genres(genres: &mut Mix<String>, all: &[&Observation]) {
    let mut subjects: BTreeMap<&str, Vec<(&Genre, usize)>> = BTreeMap::new();
    for (genre, count) in genres_of(all, TableKind::genres) {
        subjects.entry(genre.subject()).or_default().push((genre, count));
    }
    for (subject, seen) in subjects {
        let tables: usize = seen.iter().map(|(_, count)| count).sum();
        // Documents that hold one kind of table, as a supplier's invoices do, have shown it all.
        if tables < LEAST_TABLES || seen.len() == 1 {
            continue;
        }
        let share = (seen.len() as f32 / (tables + seen.len()) as f32).min(MOST_UNSEEN);
        let weight: f32 = seen.iter().filter_map(|(genre, _)| genres.0.get(&genre.name)).sum();
        let is_kin = |name: &&str| GENRES.get(name).is_some_and(|it| it.subject() == subject);
        let unseen = GENRES.names().filter(is_kin).filter(|name| !genres.0.contains_key(*name));
        let unseen: Vec<&str> = unseen.collect();
        let each = rounded(share * weight / unseen.len() as f32);
        if each > 0.0 {
            genres.0.extend(unseen.into_iter().map(|name| (name.to_owned(), each)));
        }
    }
}

/// What the text beside `tables` is about, if their genres tell.
pub(super) fn domains_of(tables: &[&Observation]) -> Option<Mix<Domain>> {
    let mut domains = BTreeMap::new();
    for (genre, count) in genres_of(tables, TableKind::genres) {
        *domains.entry(genre.domain().unwrap_or(Domain::General)).or_default() += count as f32;
    }
    let recognized: f32 = domains.values().sum();
    (recognized > LEAST_RECOGNIZED * tables.len() as f32).then_some(Mix(domains))
}
