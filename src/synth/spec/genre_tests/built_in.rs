//! Every built-in genre gives sound tables in any style and in each of its languages.

use std::collections::BTreeSet;

use strum::VariantArray;

use super::rows;
use crate::synth::content::Corpus;
use crate::synth::genre::Genres;
use crate::synth::language::Language;
use crate::synth::profile::{PageType, Profile, TableType};
use crate::synth::spec::{Preview, Source};

#[test]
fn cells_tile_the_grid_and_every_row_and_column_shows() {
    let genres = Genres::built_in();
    let profile = Profile::new(vec![PageType::default()], vec![TableType::default()]);
    for &language in Language::VARIANTS {
        let corpus = Corpus::built_in(language);
        let seeds = if language == Language::En { 100..130 } else { 0..3 };
        let all = genres.names().filter_map(|name| genres.get(name));
        for genre in all.filter(|genre| genre.languages().contains(&language)) {
            for seed in seeds.clone() {
                let table =
                    Preview::of(Source::Genre(genre), &profile, &corpus, seed).unwrap().table;
                let shown = format!("{}, seed {seed}\n{}", genre.name, rows(&table).join("\n"));
                assert!(table.slots().unwrap().iter().all(Option::is_some), "{shown}");
                let texts = || table.cells.iter().filter(|cell| !cell.is_empty());
                let starts = BTreeSet::from_iter(texts().map(|cell| cell.row));
                let columns = BTreeSet::from_iter(texts().map(|cell| cell.column));
                assert_eq!((starts.len(), columns.len()), (table.rows, table.columns), "{shown}");
                assert!(table.header_count() < table.rows, "{shown}");
            }
        }
    }
}

#[test]
fn there_are_thirty_genres_and_each_language_has_those_of_trade_and_finance() {
    let genres = Genres::built_in();
    assert!(genres.names().count() >= 30);
    for name in [
        "invoice",
        "bank-statement",
        "payslip",
        "price-list",
        "income-statement",
        "balance-sheet",
        "cash-flow",
        "account-note",
    ] {
        assert_eq!(genres.get(name).unwrap().languages(), Language::VARIANTS, "{name}");
    }
}

#[test]
fn every_genre_is_on_the_pages_of_the_default_profile() {
    let profile = Profile::all_kinds();
    for name in Genres::built_in().names() {
        assert!(profile.tables.iter().any(|kind| kind.lists_genre(name)), "{name}");
    }
}
