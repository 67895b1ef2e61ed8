//! Documents and labels through the commands that read them.

use std::path::Path;

use serde_json::Value;

use crate::support::{files_in, run, succeed, words, write};

#[test]
fn a_password_serves_every_command_that_reads_or_draws_a_pdf() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let pdf = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/encrypted.pdf");
    write(root, "truth/a.pdf", std::fs::read(pdf).unwrap());
    write(root, "truth/boxes.csv", "a.pdf,5,5,90,60\n");
    for line in [
        "detect truth/a.pdf --method wang --explain stages",
        "check truth --overlays overlays",
        "eval truth --report report.html",
        "convert truth -o coco",
        "fit truth -o profile.json",
        "compare truth truth",
    ] {
        let refused = run(root, &words(line));
        assert!(
            refused.code == Some(1) && refused.stderr.contains("is encrypted"),
            "{line}: {}",
            refused.stderr
        );
        succeed(root, &words(&format!("{line} --password sesame")));
    }
    assert_eq!(files_in(&root.join("overlays")).len(), 1);
}

#[test]
fn a_long_text_is_one_record_whose_cells_name_their_words() {
    let root = tempfile::tempdir().unwrap();
    let prose = "The figures below are for the year, and are in thousands.\n".repeat(12);
    let rows = (0..9).map(|row| format!("Region {row}   {:>8}{:>10}\n", 1021 * row, 77 + row));
    let text = format!("{prose}\n{}{}\n\n", rows.collect::<String>(), "-".repeat(29)).repeat(100);
    write(root.path(), "long.txt", &text);
    write(root.path(), "found.jsonl", succeed(root.path(), &words("detect long.txt")));
    let page: Value =
        serde_json::from_slice(&std::fs::read(root.path().join("found.jsonl")).unwrap()).unwrap();
    let count = |list: &str| page[list].as_array().unwrap().len();
    assert_eq!((page["height"].as_u64(), count("rules"), count("tables")), (Some(2400), 100, 100));
    assert!(succeed(root.path(), &words("check found.jsonl")).ends_with("0 pages have faults\n"));
    assert!(
        succeed(root.path(), &words("detect long.txt --format csv")).contains("page 1, table 100")
    );

    write(root.path(), "long.txt", text + "\0");
    let refused = run(root.path(), &words("detect long.txt"));
    assert!(refused.stdout.is_empty() && refused.stderr.contains("line 2401: is binary"));
}

#[test]
fn compare_needs_the_size_of_each_page() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "labels/a.txt", "0 0.5 0.5 0.2 0.2\n");
    let refused = run(root.path(), &words("compare labels labels"));
    assert!(refused.code == Some(1) && refused.stderr.contains("its image was not found"));
}

#[test]
fn a_given_grid_that_crosses_its_text_is_a_fault() {
    let root = tempfile::tempdir().unwrap();
    let object = |name: &str, x0: u32, x1: u32| {
        format!(
            "<object><name>table {name}</name><xmin>{x0}</xmin><ymin>0</ymin><xmax>{x1}</xmax><ymax>20</ymax></object>"
        )
    };
    let objects = object("row", 0, 90) + &object("column", 0, 45) + &object("column", 45, 90);
    write(root.path(), "a.xml", format!("<annotation>{objects}</annotation>"));
    write(root.path(), "a_words.json", r#"[{"bbox": [20, 5, 60, 15], "text": "across"}]"#);
    image::GrayImage::new(90, 20).save(root.path().join("a.png")).unwrap();
    let checked = run(root.path(), &words("check ."));
    assert!(
        checked.code == Some(1)
            && checked.stderr.contains("error: .: page a, table 0, cell 0,0: its text leaves")
    );
}
