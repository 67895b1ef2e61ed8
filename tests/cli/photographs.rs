//! Pages from `--degrade bent` and `screen`, through the commands that take their labels.

use std::fs;

use serde_json::Value;

use crate::generate::{generate, labels, list};
use crate::support::{files_in, run, succeed, words, write};

pub const BENT_AND_TURNED: &str = r#"{"format": 1, "curl": {"range": [30, 45]},
    "perspective": {"range": [0.2, 0.3]}, "quarter_turns": {"range": [0, 4]}}"#;

#[test]
fn both_presets_give_sound_labels_on_pages_and_on_crops() {
    let root = tempfile::tempdir().unwrap();
    for preset in ["bent", "screen"] {
        generate(root.path(), &format!("-n 16 --degrade {preset} -o {preset}"));
        assert!(succeed(root.path(), &["check", preset]).contains("0 pages have faults"));
        let line = format!("convert {preset} --to records --crop -o {preset}-crops");
        succeed(root.path(), &words(&line));
        succeed(root.path(), &["check", &format!("{preset}-crops")]);
    }
}

#[test]
fn the_labels_of_a_bent_page_give_the_tables_and_the_markup_of_the_flat_one() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "bent.json", BENT_AND_TURNED);
    generate(root, "-n 6 --profile invoice -o flat");
    generate(root, "-n 6 --profile invoice --degrade bent.json -o bent");
    let [flat, bent] = ["flat", "bent"].map(|name| {
        succeed(root, &words(&format!("convert {name} --to csv --spans shown -o {name}-csv")));
        let found = succeed(root, &words(&format!("detect {name}/labels --format csv")));
        (files_in(&root.join(format!("{name}-csv/train"))), found.replace(&format!("{name}/"), ""))
    });
    assert!(flat.0.len() >= 6 && flat.1.lines().count() > 20);
    assert!(flat.0 == bent.0);
    assert_eq!(flat.1, bent.1);
}

#[test]
fn the_map_for_dewarping_is_the_mesh() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 1 --degrade bent -o bent");
    succeed(root, &words("convert bent --to dewarping -o maps"));
    let page = &labels(&root.join("bent"))[0];
    let line: Value =
        serde_json::from_slice(&fs::read(root.join("maps/labels.jsonl")).unwrap()).unwrap();
    assert!(root.join("maps").join(line["image"].as_str().unwrap()).is_file());
    let array = fs::read(root.join("maps").join(line["map"].as_str().unwrap())).unwrap();
    let (header, data) = array.split_at(128);
    let shape = format!("({}, {}, 2)", page["mesh"]["rows"], page["mesh"]["columns"]);
    assert!(String::from_utf8_lossy(header).contains(&shape) && header.ends_with(b"\n"));
    let points = list(&page["mesh"], "points");
    assert_eq!(data.len(), 8 * points.len());
    for (index, bytes) in data.as_chunks::<4>().0.iter().enumerate() {
        let side = page[["width", "height"][index % 2]].as_f64().unwrap();
        let place = (f64::from(f32::from_le_bytes(*bytes)) + 1.0) / 2.0 * side;
        assert!((place - points[index / 2][index % 2].as_f64().unwrap()).abs() < 0.01);
    }

    generate(root, "-n 1 -o flat");
    let refusal = run(root, &words("convert flat --to dewarping -o none"));
    assert!(refusal.stderr.contains("have no mesh"), "{}", refusal.stderr);
}

#[test]
fn text_that_an_image_does_not_show_is_never_given_to_be_read_from_it() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "near.json", r#"{"format": 1, "close_up": {"range": [0.7, 1.5]}}"#);
    generate(root, "-n 10 --profile office --degrade near.json -o near");
    let (mut whole, mut cut) = (0, 0);
    for page in labels(&root.join("near")) {
        for table in list(&page, "tables") {
            let mut indices = list(table, "cells").iter().flat_map(|cell| list(cell, "words"));
            let is_cut =
                indices.any(|it| page["words"][it.as_u64().unwrap() as usize]["illegible"] == true);
            *(if is_cut { &mut cut } else { &mut whole }) += 1;
        }
    }
    let said = run(root, &words("convert near --to html -o html")).stderr;
    assert!(whole > 0 && said.contains(&format!("{cut} tables are left out")), "{said}");
    assert_eq!(files_in(&root.join("html/train")).len(), 2 * whole);
    succeed(root, &words("convert near --to voc --crop --split 1,0,0 -o voc"));
    assert_eq!(files_in(&root.join("voc/train")).len(), whole + cut);
}
