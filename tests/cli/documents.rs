//! The kinds of document: sums, tables over several pages, sideways tables and stamps.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::generate::{edges, generate, labels, list, number, texts};
use crate::support::{files_in, succeed, write};

/// The tables of `pages`, with those that run over several joined. Each has its header once, and
/// a row that a page break cuts is one row.
pub fn joined(pages: &[Value]) -> Vec<Vec<Vec<String>>> {
    let (mut whole, mut open): (Vec<Vec<Vec<String>>>, Option<&Value>) = (Vec::new(), None);
    for page in pages {
        for table in list(page, "tables") {
            let (rows, before) = (texts(table), &table["continues"]);
            assert_eq!(open.map(|it| &it["id"]), before.get("page"), "{}", page["id"]);
            if let Some(earlier) = open {
                assert_eq!(page["document"], earlier["document"]);
                let header = number(table, "header_rows");
                assert_eq!(header > 0, before["repeated_header"] == true);
                let so_far = whole.last_mut().unwrap();
                assert_eq!(rows[..header], so_far[..header]);
                let mut body = rows[header..].iter();
                if before["cut_row"] == true {
                    for (cell, rest) in
                        so_far.last_mut().unwrap().iter_mut().zip(body.next().unwrap())
                    {
                        *cell = format!("{cell} {rest}").trim().to_owned();
                    }
                }
                so_far.extend(body.cloned());
            } else {
                whole.push(rows);
            }
            open = (table["continued"] == true).then_some(page);
        }
    }
    whole
}

/// An amount in cents, or a whole number. In brackets, it is negative.
fn digits(text: &str) -> i64 {
    let text = text.replace(['(', '−'], "-");
    text.replace(|it: char| !it.is_ascii_digit() && it != '-', "").parse().unwrap_or(0)
}

fn column(table: &[Vec<String>], names: &[&str]) -> Option<usize> {
    table[0].iter().position(|heading| names.iter().any(|name| heading.eq_ignore_ascii_case(name)))
}

#[test]
fn the_line_items_of_accounts_add_up() {
    let root = tempfile::tempdir().unwrap();
    generate(root.path(), "-n 60 --profile invoice --genre random -o .");
    for table in joined(&labels(root.path())) {
        let (quantity, last) = (column(&table, &["quantity", "qty"]).unwrap(), table[0].len() - 1);
        let (items, totals): (Vec<_>, Vec<_>) =
            table[1..].iter().partition(|it| !it[quantity].is_empty());
        for item in &items {
            let off = column(&table, &["discount"]).map_or(0, |it| digits(&item[it]));
            let full = digits(&item[quantity]) * digits(&item[last - 1]);
            assert_eq!(digits(&item[last]), (full * (100 - off) + 50) / 100, "{item:?}");
        }
        let sum = |rows: &[&Vec<String>]| rows.iter().map(|row| digits(&row[last])).sum::<i64>();
        assert_eq!(sum(&totals[..1]), sum(&items));
        if let [charges @ .., total] = &totals[..]
            && !charges.is_empty()
        {
            assert_eq!(sum(charges), sum(&[total]));
        }
    }
}

#[test]
fn a_ledgers_balance_runs_on_from_page_to_page_and_each_page_can_be_made_alone() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 48 --profile statement --genre random -o whole");
    let pages = labels(&root.join("whole"));
    let later: Vec<&Value> =
        pages.iter().filter(|it| it["tables"][0]["continues"].is_object()).collect();
    assert!(later.len() > 4);
    for table in joined(&pages) {
        let Some(balance) = column(&table, &["balance"]) else { continue };
        let amount = |row: &[String], names| column(&table, names).map_or(0, |it| digits(&row[it]));
        for pair in table[1..table.len() - 1].windows(2) {
            let credit = amount(&pair[1], &["credit", "money in", "amount"]);
            let debit = amount(&pair[1], &["debit", "money out"]);
            assert_eq!(digits(&pair[1][balance]), digits(&pair[0][balance]) + credit - debit);
        }
    }

    let index: usize = later[0]["id"].as_str().unwrap().parse().unwrap();
    generate(
        root,
        &format!("-n 48 --profile statement --genre random --shard {index}/48 -o alone"),
    );
    let (whole, alone) =
        (files_in(&root.join("whole/images")), files_in(&root.join("alone/images")));
    assert!(alone.len() == 1 && alone.iter().all(|(name, bytes)| whole[name] == *bytes));
}

#[test]
fn page_types_keep_their_shares_whether_or_not_their_tables_run_on() {
    let root = tempfile::tempdir().unwrap();
    let profile = r#"{"format": 3, "pages": [{"paper": {"300x400": 1}, "continued": 1, "type_size": 7},
        {"paper": {"400x300": 1}}], "tables": [{"columns": 3}]}"#;
    write(root.path(), "two.json", profile);
    generate(root.path(), "-n 600 --profile two.json -o pages");
    let pages = labels(&root.path().join("pages"));
    let upright = pages.iter().filter(|page| page["width"] == 400).count();
    assert!((240..360).contains(&upright), "{upright}");
    assert!(pages.iter().all(|page| page["width"] == 400 || page["document"].is_null()));
}

#[test]
fn a_sideways_table_has_its_rows_as_they_are_read() {
    let root = tempfile::tempdir().unwrap();
    let profile = r#"{"format": 3, "pages": [{"tables_per_page": [0, 1]}],
        "tables": [{"rows": 6, "footnote_marks": 1, "position_style": {"sideways": 1}}]}"#;
    write(root.path(), "turned.json", profile);
    assert!(generate(root.path(), "-n 12 --profile turned.json -o pages").contains("(0 redrawn"));
    for page in labels(&root.path().join("pages")) {
        let cells = list(&page["tables"][0], "cells");
        let [first, last] = [&cells[0], &cells[cells.len() - 1]].map(|it| edges(it, "grid_box"));
        // The first row is on the left, and its first cell at the bottom.
        assert!(first[0] < last[0] && first[3] > last[3], "{}", page["id"]);
        let word = |index: &Value| &page["words"][index.as_u64().unwrap() as usize];
        assert!(
            cells.iter().flat_map(|it| list(it, "words")).all(|it| word(it)["rotation"] == 270)
        );
    }
}

#[test]
fn a_stamp_is_a_figure_without_words_that_only_darkens_its_page() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    for (name, tint) in [("pale", 0.95), ("dark", 0.5)] {
        let page = format!(
            r#"{{"stamp": 1, "color": 0, "stamp_style": {{"watermark": 1, "tint": {tint}}}}}"#
        );
        write(root, "stamp.json", format!(r#"{{"format": 3, "pages": [{page}]}}"#));
        generate(root, &format!("-n 1 --profile stamp.json --keep pdf,svg -o {name}"));
    }
    let [pale, dark] = ["pale", "dark"].map(|name| root.join(name));
    assert_eq!(labels(&pale), labels(&dark));
    let page = &labels(&dark)[0];
    let stamp = list(page, "blocks").last().unwrap();
    assert!(stamp["kind"] == "figure" && list(stamp, "words").is_empty());
    let [pale, dark] =
        [pale, dark].map(|it| image::open(it.join("images/0000/000000.png")).unwrap().into_luma8());
    let [x0, y0, x1, y1] = edges(stamp, "box").map(|edge| edge as u32);
    let changed: Vec<_> =
        dark.enumerate_pixels().filter(|(x, y, it)| pale.get_pixel(*x, *y) != *it).collect();
    assert!(changed.len() > 1000);
    for (x, y, pixel) in changed {
        assert!(
            (x0..x1).contains(&x) && (y0..y1).contains(&y) && pixel[0] < pale.get_pixel(x, y)[0]
        );
    }
}

#[test]
fn the_default_profile_holds_every_kind_and_a_released_one_only_its_own() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let has = |dataset: &str| {
        let words: BTreeSet<String> = crate::generate::words(&root.join(dataset))
            .iter()
            .map(|it| it.to_lowercase())
            .collect();
        ["subtotal", "memorandum", "signature:", "holder", "form:"].map(|word| words.contains(word))
    };
    generate(root, "-n 200 -o all");
    succeed(root, &["check", "all"]);
    assert_eq!(has("all"), [true; 5]);
    generate(root, "-n 60 --profile report,government -o reports");
    let reports = labels(&root.join("reports"));
    assert!(!has("reports")[2] && reports.iter().all(|page| page["document"].is_null()));
}
