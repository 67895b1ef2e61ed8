//! `detect` with joined pages, OCR and workbooks, and `eval` on truth without boxes.

use std::os::unix::fs::PermissionsExt;

use calamine::{Reader, Xlsx, open_workbook};
use serde_json::{Value, json};

use crate::generate::{generate, labels, list, texts};
use crate::support::{command, run, succeed, words, write};

const PLAIN: &str = r#"{"format": 3, "pages": [{"column_style": {"single": 1}, "fonts": {"sans": 1}}],
    "tables": [{"rules": {"grid": 1}, "tabular": 0, "panel": 0, "rotated_header": 0, "position_style": {"repeated_header": 1}}]}"#;

fn records(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn rows(count: usize) -> Vec<Vec<String>> {
    let row = |row: usize| {
        vec![format!("Item {row}"), (row * 37 % 1000).to_string(), format!("{row}.50")]
    };
    [["Article", "Stock", "Price"].map(String::from).to_vec()]
        .into_iter()
        .chain((1..count).map(row))
        .collect()
}

/// A dataset `pages` whose tables all have these rows.
fn dataset_of(rows: &[Vec<String>], options: &str) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "mine.csv", rows.iter().map(|row| row.join(",") + "\n").collect::<String>());
    write(root.path(), "plain.json", PLAIN);
    generate(root.path(), &format!("{options} --tables mine.csv --profile plain.json -o pages"));
    root
}

#[test]
fn a_table_over_several_pages_is_one_record_and_one_sheet() {
    let root = dataset_of(&rows(140), "-n 3");
    let found = records(&succeed(root.path(), &words("detect pages --join-pages")));
    let tables: Vec<&Value> = found.iter().flat_map(|page| list(page, "tables")).collect();
    assert_eq!((found.len(), tables.len()), (3, 1));
    assert_eq!(texts(tables[0]), rows(140));

    let line = words("detect pages --join-pages --format xlsx -o tables.xlsx");
    succeed(root.path(), &line);
    let mut workbook: Xlsx<_> = open_workbook(root.path().join("tables.xlsx")).unwrap();
    let [(_, sheet)] = &workbook.worksheets()[..] else { panic!("not one sheet") };
    assert_eq!(sheet.get_size(), (140, 3));
    assert!(run(root.path(), &line).stderr.contains("--force"));
}

#[test]
fn ocr_says_what_to_install_and_takes_tesseracts_words() {
    let root = dataset_of(&rows(6), "-n 1");
    let page = &labels(&root.path().join("pages"))[0];
    let detect = |more: &[&str]| {
        let arguments = [&["detect", "pages/images/0000/000000.png", "--ocr"], more].concat();
        let output =
            command(root.path(), &arguments).env("PATH", root.path().join("bin")).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    assert!(detect(&[]).contains("apt install tesseract-ocr"));

    // A stand-in that reads one word across the top.
    let script = "#!/bin/sh\nif [ $1 = --list-langs ]; then printf 'List\\neng\\n'; exit; fi\n\
        printf '1\\t1\\t0\\t0\\t0\\t0\\t0\\t0\\t9\\t9\\n5\\t1\\t1\\t1\\t1\\t1\\t0\\t0\\t9999\\t60\\t96\\tword\\n'";
    write(root.path(), "bin/tesseract", script);
    std::fs::set_permissions(root.path().join("bin/tesseract"), PermissionsExt::from_mode(0o755))
        .unwrap();
    assert!(detect(&["--ocr-language", "de"]).contains("tesseract-ocr-deu"));
    let read = &records(&detect(&[]))[0];
    assert_eq!((&read["width"], &list(read, "words")[0]["text"]), (&page["width"], &json!("word")));
}

#[test]
fn scans_without_ocr_and_folders_without_labels_say_what_to_do() {
    let root = dataset_of(&rows(6), "-n 1 --keep pdf");
    let stderr = |line: &str| run(root.path(), &words(line)).stderr;
    let scan = "pages/images/0000/000000.png";
    assert_eq!(stderr(&format!("detect {scan} {scan} --format csv")).matches("--ocr").count(), 1);
    assert_eq!(stderr("detect pages/pdf/0000/000000.pdf --format csv"), "");
    assert!(stderr("detect pages/pdf/0000").contains("such as pages/pdf/0000/*.pdf"));
}

#[test]
fn truth_as_html_is_scored_without_boxes_and_placed_where_boxes_are_needed() {
    let root = dataset_of(&rows(6), "-n 2 --keep pdf");
    let line = |page: usize, rows: Vec<Vec<String>>| {
        let html: String = rows.iter().map(|row| format!("<tr><td>{}", row.join("<td>"))).collect();
        json!({"file": format!("pages/pdf/0000/00000{page}.pdf"), "page": 1, "tables": [{"html": html}]})
    };
    write(root.path(), "truth.jsonl", format!("{}\n{}\n", line(0, rows(6)), line(1, rows(5))));
    let scores = &records(&succeed(root.path(), &words("eval truth.jsonl --json")))[0];
    assert_eq!(
        (&scores["perfect_structure"]["score"], &scores["table"]["score"]),
        (&json!(0.5), &Value::Null)
    );
    assert!(
        succeed(root.path(), &words("fit truth.jsonl -o p.json")).contains("2 tables on 2 pages")
    );
}

#[test]
fn contents_pages_are_tables_only_on_request() {
    let root = tempfile::tempdir().unwrap();
    write(
        root.path(),
        "p.json",
        r#"{"format": 3, "pages": [{"tables_per_page": [1], "contents": 1}]}"#,
    );
    generate(root.path(), "-n 12 --profile p.json -o pages");
    let with_tables = |line| {
        let found = records(&succeed(root.path(), &words(line)));
        found.iter().filter(|page| !list(page, "tables").is_empty()).count()
    };
    assert_eq!(with_tables("detect pages"), 0);
    assert!(with_tables("detect pages --set contents=1") >= 10);
}

#[test]
fn a_sideways_table_is_cropped_upright() {
    let root = tempfile::tempdir().unwrap();
    write(
        root.path(),
        "p.json",
        r#"{"format": 3, "pages": [{"tables_per_page": [0, 1]}], "tables": [{"position_style": {"sideways": 1}}]}"#,
    );
    generate(root.path(), "-n 3 --profile p.json -o pages");
    succeed(root.path(), &words("convert pages --to records --crop -o crops"));
    succeed(root.path(), &words("check crops"));
    let crops = records(&succeed(root.path(), &words("detect crops")));
    assert!(
        crops.len() == 3
            && crops.iter().flat_map(|it| list(it, "words")).all(|word| word["rotation"].is_null())
    );
}
