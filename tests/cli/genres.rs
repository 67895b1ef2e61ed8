//! `generate --genre`, and the genres of profiles.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::Value;

use crate::support::{files_in, run, succeed, words, write};

const OWN: &str = "
about: Bags of seed.
columns: [{label: Seed, stub: true}, {label: Bags, value: =bags}]
rows:
- {count: 3..60, label: 'Lot #{position} & \\\\input', cells: {bags: 10..99}}
- {label: Total, role: total, cells: {bags: =sum(down(bags))}}
captions: [Seed in store]
mentions: ['The store holds {sum(down(bags))} bags.']";

fn pages(root: &Path, options: &str, folder: &str) -> Vec<Value> {
    succeed(root, &words(&format!("generate --dpi 72 -o {folder} {options}")));
    let labels = files_in(&root.join(folder).join("labels"));
    labels.values().map(|bytes| serde_json::from_slice(bytes).unwrap()).collect()
}

fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value[key].as_array().map_or(&[], Vec::as_slice)
}

fn texts(table: &Value) -> impl Iterator<Item = &str> {
    list(table, "cells").iter().filter_map(|cell| cell["text"].as_str())
}

#[test]
fn a_genre_of_the_users_is_never_cut_and_the_prose_speaks_of_it() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    write(root, "mine/seed.yaml", OWN);
    let page =
        r#"{"tables_per_page": [0, 1], "geometry": {"paper": {"432x432": 1}, "text_share": 1}}"#;
    let profile = format!(
        r#"{{"format": 4, "pages": [{page}], "tables": [{{"genres": {{"seed.yaml": 1}}}}]}}"#
    );
    write(root, "mine/small.json", profile);
    let (mut sums, mut mentions) = (0, 0);
    for page in pages(root, "-n 12 --profile mine/small.json", "pages") {
        assert_eq!(page["drawn"]["trimmed"], false);
        let table = &page["tables"][0];
        assert_eq!(table["genre"], "seed");
        assert!(texts(table).any(|text| text.eq_ignore_ascii_case("Lot #1 & \\input")));
        let bags: Vec<f64> =
            list(table, "cells").iter().filter_map(|cell| cell["value"].as_f64()).collect();
        let (total, lots) = bags.split_last().unwrap();
        assert_eq!(*total, lots.iter().sum::<f64>());
        sums += 1;
        let words: Vec<&str> =
            list(&page, "words").iter().filter_map(|word| word["text"].as_str()).collect();
        mentions += usize::from(words.join(" ").contains(&format!("holds {total} bags")));
    }
    assert!(sums == 12 && mentions > 0, "{mentions}");

    write(root, "mine/seed.yaml", OWN.replace("10..99", "11..99"));
    let changed = run(root, &words("generate --dpi 72 -o pages -n 13 --profile mine/small.json"));
    assert_ne!(changed.code, Some(0), "a dataset must not mix two versions of a genre");
}

#[test]
fn genres_go_on_their_own_kind_of_page_and_the_same_seed_gives_the_same_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let options = "-n 12 --genre Invoice,balance-sheet --language en,de";
    let mut genres = BTreeSet::new();
    for page in pages(folder.path(), &format!("{options} -j 1"), "one") {
        genres.extend(
            list(&page, "tables").iter().map(|table| table["genre"].as_str().unwrap().to_owned()),
        );
    }
    assert_eq!(Vec::from_iter(genres), ["balance-sheet", "invoice"]);
    pages(folder.path(), &format!("{options} -j 2"), "two");
    assert!(files_in(&folder.path().join("one")) == files_in(&folder.path().join("two")));
}

#[test]
fn a_document_keeps_one_currency_and_one_way_to_write_negatives() {
    let folder = tempfile::tempdir().unwrap();
    let table = r#"{"genres": {"cash-flow": 1, "account-note": 2, "roll-forward": 2}, "notation": {"brackets": 0.4}}"#;
    let profile = format!(
        r#"{{"format": 4, "pages": [{{"tables_per_page": [0, 0, 0, 1]}}], "tables": [{table}]}}"#
    );
    write(folder.path(), "mixed.json", profile);
    let mut all = BTreeSet::new();
    for page in pages(folder.path(), "-n 16 --profile mixed.json", "pages") {
        let (mut currencies, mut negatives) = (BTreeSet::new(), BTreeSet::new());
        for cell in list(&page, "tables").iter().flat_map(|table| list(table, "cells")) {
            let text = cell["text"].as_str().unwrap();
            currencies.extend(text.chars().filter(|sign| "$€£".contains(*sign)));
            if cell["value"].as_f64().is_some_and(|value| value < 0.0) {
                negatives.extend(text.chars().find(|sign| "(-−–".contains(*sign)));
            }
        }
        assert!(currencies.len() <= 1 && negatives.len() <= 1, "{currencies:?} {negatives:?}");
        all.extend(currencies.into_iter().chain(negatives));
    }
    assert!(all.len() >= 4, "{all:?}");
}

#[test]
fn grammars_set_the_powers_of_units_without_further_fonts() {
    let folder = tempfile::tempdir().unwrap();
    let profile = r#"{"format": 4, "tables": [{"genres": {"grammar": 1}, "grammar": {"plants": 1}, "tabular": {"wanted": 0.5}}]}"#;
    write(folder.path(), "plants.json", profile);
    let pages = pages(folder.path(), "-n 120 --profile plants.json", "pages");
    let mut tables: Vec<&Value> = pages.iter().flat_map(|page| list(page, "tables")).collect();
    tables.retain(|table| texts(table).any(|text| text.contains("⁻¹")));
    let kinds = BTreeSet::from_iter(tables.iter().map(|table| table["tabular"] == true));
    assert_eq!(kinds.len(), 2, "both ways to set a table must be tried");
}

#[test]
fn a_genre_that_cannot_be_made_is_refused_before_any_page() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    write(
        root,
        "rare.yaml",
        OWN.replace("10..99", "'=if(chance(0.01), blank.bags + ''x'' * 2, 1)'"),
    );
    write(root, "own.csv", "a,b\n1,2\n");
    for (options, message) in [
        ("--genre invoise", "the nearest is `invoice`"),
        ("--genre baseline --language de", "`baseline` is not written in de"),
        ("--genre invoice:0", "weights must be"),
        ("--genre gone.yaml", "gone.yaml"),
        ("--genre rare.yaml", "rare.yaml: `bags`: a number is needed"),
        ("--genre invoice --tables own.csv", "leave one of them out"),
    ] {
        let refused = run(root, &words(&format!("generate -n 1 -o pages {options}")));
        assert!(refused.code != Some(0) && refused.stderr.contains(message), "{}", refused.stderr);
        assert!(!root.join("pages/labels").exists());
    }
}

#[test]
fn genres_are_listed_and_shown_without_typesetting() {
    let root = Path::new(".");
    let listed = succeed(root, &words("genres --language ja"));
    assert!(listed.contains("payslip") && !listed.contains("adverse-events"), "{listed}");
    assert_eq!(succeed(root, &words("genres payslip -n 2 --to html")).matches("<table").count(), 2);
}
