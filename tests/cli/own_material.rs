//! `generate --tables` and `--pictures`.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::documents::joined;
use crate::generate::{edges, generate, labels, list, number, refusal, texts};
use crate::support::{run, succeed, words, write};

const SPANS: &str = r#"<table><tr><th rowspan=2>Part<th colspan=2>Cost &amp; "tax"
<tr><th>Net<th>Gross
<tr><td>\input{/etc/passwd} 50% #1 a_b ^~ --<td>$5<td>
<tr><td colspan=3>表格 и таблица<br>तालिका
<tr><td>=SUM(A1)<td rowspan=2>[1]<td>*
<tr><td>&lt;b&gt;<td>``q''</table>"#;

fn tables(pages: &[Value]) -> impl Iterator<Item = &Value> {
    pages.iter().flat_map(|page| list(page, "tables"))
}

fn spans(table: &Value) -> Vec<[usize; 4]> {
    let of = |cell| ["row", "column", "row_span", "column_span"].map(|field| number(cell, field));
    list(table, "cells").iter().map(of).filter(|[.., down, across]| down * across > 1).collect()
}

#[test]
fn every_table_is_one_of_the_users_with_its_text_and_spans_in_ever_new_styles() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "mine/spans.html", SPANS);
    write(root, "mine/more/blank.csv", b"Gr\xf6\xdfe;;Preis\n;;\nklein;;1,5\n");
    generate(root, "-n 60 --tables mine -o pages");
    succeed(root, &["check", "pages"]);
    let pages = labels(&root.join("pages"));
    assert!(
        pages
            .iter()
            .all(|page| !list(page, "tables").is_empty() && page["drawn"]["trimmed"] == false)
    );
    for table in tables(&pages) {
        if table["source"] == "more/blank.csv" {
            assert_eq!(texts(table), [["Größe", "", "Preis"], ["klein", "", "1,5"]]);
            continue;
        }
        let expected = [
            ["Part", "Cost & \"tax\"", ""],
            ["", "Net", "Gross"],
            ["\\input{/etc/passwd} 50% #1 a_b ^~ --", "$5", ""],
            ["表格 и таблица तालिका", "", ""],
            ["=SUM(A1)", "[1]", "*"],
            ["<b>", "", "``q''"],
        ];
        assert_eq!(texts(table), expected);
        assert_eq!(spans(table), [[0, 0, 2, 1], [0, 1, 1, 2], [3, 0, 1, 3], [4, 1, 2, 1]]);
        assert_eq!(number(table, "header_rows"), 2);
    }
    let boxes: BTreeSet<String> = tables(&pages).map(|table| table["box"].to_string()).collect();
    assert!(boxes.len() >= 60);

    generate(root, "-n 4 --tables pages/labels/0000/000001.json -o again");
    let again = labels(&root.join("again"));
    let is_known = |table: &Value| {
        tables(&pages[1..2]).any(|it| (texts(it), spans(it)) == (texts(table), spans(table)))
    };
    assert!(tables(&again).all(is_known));
}

#[test]
fn a_long_table_runs_on_whole_and_one_that_cannot_be_set_is_reported() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let row = |row: usize| {
        vec![format!("Item {row}"), "word ".repeat(1 + row % 9).trim().into(), row.to_string()]
    };
    let long: Vec<Vec<String>> = (0..140).map(row).collect();
    write(root, "mine/long.csv", long.iter().map(|row| row.join(",") + "\n").collect::<String>());
    write(root, "mine/wide.csv", "unbreakable,".repeat(400));
    write(root, "mine/private.csv", "a,b\n\u{e23b},2");
    let stderr = run(root, &words("generate --dpi 72 -n 1 --tables mine -o first")).stderr;
    assert!(stderr.contains("wide.csv is left out: it fits no page"), "{stderr}");
    assert!(stderr.contains("private.csv is left out, row 2, column 1: no font"), "{stderr}");
    // The number of pages that the warning names must show the table exactly once.
    let (_, advice) = stderr.split_once("it takes -n ").unwrap();
    let round: usize = advice.split(' ').next().unwrap().parse().unwrap();
    assert!(round > 2, "{stderr}");
    generate(root, &format!("-n {} --tables mine -o pages", 8 * round));
    assert_eq!(joined(&labels(&root.join("pages"))), vec![long; 8]);

    assert!(refusal(root, "--tables mine/wide.csv").contains("holds no table that can be set"));
    assert!(refusal(root, "--tables mine --content unique").contains("leave one of them out"));
    write(root, "mine/long.csv", "a,b\n1,2");
    assert!(refusal(root, "--dpi 96 -n 30 --tables mine -o pages").contains("tables or pictures"));
}

#[test]
fn the_users_pictures_are_figures_and_a_cell_with_one_is_empty() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let (photograph, logo) = ([200, 30, 160], [10, 220, 40]);
    std::fs::create_dir_all(root.join("mine/logos")).unwrap();
    image::RgbImage::from_pixel(90, 60, photograph.into()).save(root.join("mine/a.png")).unwrap();
    let clear_margins =
        |x, y| if x > 20 && y > 9 { [logo[0], logo[1], logo[2], 255] } else { [0; 4] }.into();
    image::RgbaImage::from_fn(50, 40, clear_margins).save(root.join("mine/logos/b.png")).unwrap();
    let profile = r#"{"format": 3, "pages": [{"tables_per_page": [0, 1], "banner": 1, "banner_style": {"logo": 1},
        "photograph": 1, "chart": 0, "diagram": 0}], "tables": [{"rows": 3, "columns": 2, "stub_columns": 1,
        "header_rows": 1, "rules": {"grid": 1}, "content": {"picture": 1}, "body_spans": 0, "dashes": 0}]}"#;
    write(root, "p.json", profile);
    generate(root, "-n 4 --profile p.json --pictures mine --keep pdf,svg -o pages");
    let (mut colors, mut in_cells) = (BTreeSet::new(), 0);
    for page in labels(&root.join("pages")) {
        let image = image::open(root.join("pages").join(page["source"]["file"].as_str().unwrap()))
            .unwrap()
            .into_rgb8();
        for figure in list(&page, "blocks").iter().filter(|block| block["kind"] == "figure") {
            let [x0, y0, x1, y1] = edges(figure, "box");
            colors.extend(
                [(x0, y0), (x1 - 1.0, y1 - 1.0)]
                    .map(|(x, y)| image.get_pixel(x as u32, y as u32).0),
            );
            for cell in list(&page["tables"][0], "cells") {
                let [left, top, right, bottom] = edges(cell, "grid_box");
                if left <= x0 && top <= y0 && x1 <= right && y1 <= bottom {
                    assert!(cell["text"] == "" && cell["box"].is_null());
                    in_cells += 1;
                }
            }
        }
    }
    // A figure may have a black frame.
    colors.remove(&[0; 3]);
    assert!(colors == [photograph, logo].into() && in_cells >= 4, "{colors:?}");

    write(root, "mine/c.jpg", "no picture");
    assert!(refusal(root, "--pictures mine").contains("c.jpg: cannot be read as a picture"));
}

#[test]
fn signs_of_no_script_find_a_font_and_a_cut_picture_is_refused() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "mine.csv", "Gas,Share\nCO₂,⅓\nm⁻¹,⁽²⁾");
    generate(root.path(), "-n 1 --tables mine.csv -o pages");
    assert_eq!(texts(&labels(&root.path().join("pages"))[0]["tables"][0])[1], ["CO₂", "⅓"]);

    let path = root.path().join("a.jpg");
    image::RgbImage::from_fn(90, 60, |x, y| [(x * y) as u8; 3].into()).save(&path).unwrap();
    let bytes = std::fs::read(&path).unwrap();
    write(root.path(), "a.jpg", &bytes[..bytes.len() - 100]);
    assert!(refusal(root.path(), "--pictures a.jpg").contains("a.jpg: the image is cut short"));
}

#[test]
fn neither_a_faulty_table_nor_an_odd_sign_costs_another_table() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(
        root,
        "mine/signs.csv",
        "Task,Done\nDig 🦫,\u{3164}\nFill\u{e0041} ✔,✅\n\u{301}Sow,\u{2800}4 \u{eb10}",
    );
    let misnamed = "<table><tgroup><tbody><row><entry colname='a'/></row></tbody></tgroup></table>";
    write(root, "mine/faulty.xml", misnamed);
    write(root, "mine/tall.csv", "a,b\n\u{3031},1");
    write(root, "mine/other.xml", "<settings/>");
    let outcome = run(root, &words("generate --dpi 96 -n 2 --tables mine -o pages"));
    let stderr = outcome.stderr;
    assert!(stderr.contains("faulty.xml is left out, line 1: no colspec"), "{stderr}");
    assert!(stderr.contains("tall.csv is left out, row 2, column 1"), "{stderr}");
    assert!(stderr.contains("signs.csv: no font has") && stderr.contains('🦫'), "{stderr}");
    let pages = labels(&root.join("pages"));
    assert_eq!(pages.len(), 2);
    for table in tables(&pages) {
        assert_eq!(texts(table), [["Task", "Done"], ["Dig", ""], ["Fill ✔", "✓"], ["Sow", "4"]]);
    }
}

#[test]
fn the_users_caption_is_printed_with_the_first_part_and_the_notes_with_the_last() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let note = format!("Source: {}", "ledger/".repeat(40));
    for (name, rows) in [("short", 2), ("long", 130)] {
        let rows = "Deep,12\n".repeat(rows);
        write(root, &format!("mine/{name}.csv"), format!("Ore by mine\n\nMine,Tons\n{rows}{note}"));
    }
    generate(root, "-n 16 --tables mine -o pages");
    succeed(root, &["check", "pages"]);
    let pages = labels(&root.join("pages"));
    assert!(tables(&pages).any(|table| table["continued"] == true));
    for page in &pages {
        let words = list(page, "words").iter().map(|word| word["text"].as_str().unwrap());
        let printed: String = words.collect();
        for table in list(page, "tables") {
            let (is_first, is_last) = (table["continues"].is_null(), table["continued"] != true);
            assert_eq!(table["caption"].as_str(), is_first.then_some("Ore by mine"));
            assert_eq!(table["notes"][0].as_str(), is_last.then_some(note.as_str()));
            assert_eq!(printed.contains("Orebymine"), is_first);
            assert_eq!(printed.contains(&note.replace(' ', "")), is_last);
        }
    }
}

const ACCOUNT: &str = "<table><tr><th>Item<th>Paid on<th>Amount
<tr><td><i>Tools</i><td><td>
<tr><td>&emsp;Saws<td>2026-03-02<td>1,250.40
<tr><td>&emsp;&emsp;Blades<td>2026-03-09<td>312.75
<tr><td><b>Total</b><td><td><b>1,563.15</b></table>";

/// Of the last column, under the header.
fn amounts(table: &Value) -> Vec<f64> {
    let cells = list(table, "cells").iter().filter(|cell| cell["column"] == 2);
    cells.filter_map(|cell| cell["value"].as_f64()).collect()
}

#[test]
fn the_users_indents_emphasis_roles_and_values_are_printed_and_labelled() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "mine.html", ACCOUNT);
    generate(root, "-n 6 --tables mine.html -o pages");
    generate(root, "-n 2 --tables pages/labels -o again");
    for page in labels(&root.join("pages")).iter().chain(&labels(&root.join("again"))) {
        let table = &page["tables"][0];
        assert_eq!(
            table["row_roles"],
            serde_json::json!(["header", "section", "item", "item", "total"])
        );
        assert_eq!(amounts(table), [1250.4, 312.75, 1563.15]);
        assert_eq!(table["cells"][7]["value"], "2026-03-02");
        let stubs = [3, 6, 9, 12].map(|cell| &table["cells"][cell]);
        assert_eq!(stubs.map(|stub| stub["level"].as_u64().unwrap_or(0)), [0, 1, 2, 0]);
        let starts = stubs.map(|stub| edges(stub, "box")[0]);
        assert!(starts[0] < starts[1] && starts[1] < starts[2], "{starts:?}");
        let words = stubs.map(|stub| &page["words"][stub["words"][0].as_u64().unwrap() as usize]);
        assert_eq!(words.map(|word| number(word, "weight") >= 600), [false, false, false, true]);
        assert_eq!(words.map(|word| word["italic"] == true), [true, false, false, false]);
    }
}

#[test]
fn each_showing_of_a_varied_table_has_other_values_that_add_up_over_all_its_pages() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let costs = (0..110).map(|row| 1000 + row * 37 % 900);
    let rows: String = costs.clone().map(|cost| format!("Part,Bin,{cost}.50\n")).collect();
    let total = costs.sum::<usize>() + 55;
    write(root, "mine/long.csv", format!("Item,Place,Cost\n{rows}Total,,{total}.00"));
    write(root, "mine/short.html", ACCOUNT);
    generate(root, "-n 12 --tables mine --vary -o pages");
    succeed(root, &["check", "pages"]);
    let pages = labels(&root.join("pages"));
    assert!(tables(&pages).any(|table| table["continued"] == true));
    let mut totals = vec![total as f64, 1563.15];
    let mut items = Vec::new();
    for table in tables(&pages) {
        items.extend(amounts(table));
        if table["continued"] != true {
            let total = items.pop().unwrap();
            assert!(
                (items.drain(..).sum::<f64>() - total).abs() < 0.001 && !totals.contains(&total)
            );
            totals.push(total);
        }
    }
    assert!(totals.len() >= 6, "{totals:?}");

    generate(root, "-n 5 --tables mine --vary -j 1 -o same");
    assert_eq!(labels(&root.join("same")), pages[..5]);
    assert!(refusal(root, "--vary").contains("--tables"));
}
