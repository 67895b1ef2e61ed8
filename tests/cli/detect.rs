//! `detect` with joined pages, OCR and workbooks, and `eval` on truth without boxes.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use calamine::{Reader, Xlsx, open_workbook};
use serde_json::{Value, json};

use crate::generate::{edges, generate, labels, list, texts};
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

    let caption = tables[0]["caption"].as_str().unwrap();
    let html = succeed(root.path(), &words("detect pages --join-pages --format html"));
    assert!(html.contains(&format!("table 1: {caption}</caption>")), "{html}");
}

/// A stand-in for Tesseract that reads these many words across the top, with this confidence.
fn install_tesseract(root: &Path, words: usize, confidence: u8) {
    let word = format!("5\\t1\\t1\\t1\\t1\\t1\\t0\\t0\\t9999\\t60\\t{confidence}\\tword\\n");
    let script = format!(
        "#!/bin/sh\nif [ $1 = --list-langs ]; then printf 'List\\neng\\n'; exit; fi\n\
         printf '1\\t1\\t0\\t0\\t0\\t0\\t0\\t0\\t9\\t9\\n{}'",
        word.repeat(words)
    );
    write(root, "bin/tesseract", script);
    std::fs::set_permissions(root.join("bin/tesseract"), PermissionsExt::from_mode(0o755)).unwrap();
}

/// The exit code, output and messages of `detect` on the first image, with only the stand-in at hand.
fn detect_scan(root: &Path, more: &[&str]) -> (Option<i32>, String, String) {
    let arguments = [&["detect", "pages/images/0000/000000.png"], more].concat();
    let output = command(root, &arguments).env("PATH", root.join("bin")).output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    (output.status.code(), stdout, stderr)
}

#[test]
fn ocr_says_what_to_install_and_takes_tesseracts_words() {
    let root = dataset_of(&rows(6), "-n 1");
    let page = &labels(&root.path().join("pages"))[0];
    assert!(detect_scan(root.path(), &["--ocr"]).2.contains("apt install tesseract-ocr"));

    install_tesseract(root.path(), 1, 96);
    assert!(detect_scan(root.path(), &["--ocr-language", "de"]).2.contains("tesseract-ocr-deu"));
    let read = &records(&detect_scan(root.path(), &["--ocr"]).1)[0];
    assert_eq!((&read["width"], &list(read, "words")[0]["text"]), (&page["width"], &json!("word")));
}

#[test]
fn a_scan_is_never_written_as_empty_cells() {
    let root = dataset_of(&rows(6), "-n 1");
    let (code, grid, _) = detect_scan(root.path(), &[]);
    assert_eq!(
        (code, &records(&grid)[0]["tables"][0]["cells"][0]["text"]),
        (Some(0), &json!(null))
    );

    let csv = ["--format", "csv"];
    let (code, output, message) = detect_scan(root.path(), &csv);
    assert_eq!((code, output.as_str()), (Some(1), ""));
    assert!(message.contains("page 1: ") && message.contains("apt install"), "{message}");

    install_tesseract(root.path(), 9, 20);
    let (code, output, message) = detect_scan(root.path(), &csv);
    assert_eq!((code, output.as_str()), (Some(1), ""));
    assert!(message.contains("--ocr-language"), "{message}");

    install_tesseract(root.path(), 1, 96);
    assert_eq!(
        detect_scan(root.path(), &csv),
        detect_scan(root.path(), &["--ocr", "--format", "csv"])
    );
    assert_eq!(detect_scan(root.path(), &csv).0, Some(0));
}

#[test]
fn only_csv_files_have_a_byte_order_mark_and_a_folder_of_documents_says_what_to_do() {
    let root = dataset_of(&rows(6), "-n 1 --keep pdf");
    let detect = |more: &str| run(root.path(), &words(&format!("detect pages/pdf/0000{more}")));
    let printed = detect("/000000.pdf --format csv");
    assert_eq!((printed.stdout.contains('\u{feff}'), printed.stderr.as_str()), (false, ""));
    detect("/000000.pdf --format csv -o out");
    let file = std::fs::read_to_string(root.path().join("out/000000-1-table-1.csv")).unwrap();
    assert!(file.starts_with("\u{feff}Article,"));
    assert!(detect("").stderr.contains("such as pages/pdf/0000/*.pdf"));
}

#[test]
fn a_lost_page_has_a_record_and_fails_every_command() {
    let root = tempfile::tempdir().unwrap();
    let content = "BT /F 10 Tf 20 50 Td (Kept) Tj ET";
    let pdf = format!(
        "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n\
         2 0 obj<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2/MediaBox[0 0 200 100]>>endobj\n\
         3 0 obj<</Type/Page/Parent 2 0 R/Contents 5 0 R>>endobj\n\
         4 0 obj<</Type/Page/Parent 2 0 R/Contents 9 0 R>>endobj\n\
         5 0 obj<</Length {}>>stream\n{content}\nendstream endobj\ntrailer<</Root 1 0 R>>\n%%EOF",
        content.len()
    );
    write(root.path(), "docs/a.pdf", pdf);
    write(root.path(), "docs/a.csv", "a,b\n1,2\n");
    write(root.path(), "boxes.csv", "file,x0,y0,x1,y1,page\ndocs/a.pdf,1,1,90,90,2\n");
    let found = records(&run(root.path(), &words("detect docs/a.pdf")).stdout);
    assert_eq!(
        [&found[0]["unread"], &found[1]["unread"][0]["kind"]],
        [&json!(null), &json!("page")]
    );
    for line in [
        "detect docs/a.pdf --format xlsx -o a.xlsx",
        "check --from content docs",
        "convert --from content docs --to records -o out",
        "fit docs -o profile.json",
        "eval boxes.csv",
    ] {
        let run = run(root.path(), &words(line));
        assert!(
            run.code == Some(1) && run.stderr.contains("page 2: is damaged"),
            "{line}: {}",
            run.stderr
        );
    }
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
    let truth = labels(&root.path().join("pages"));
    let with_tables = |line| {
        let found = records(&succeed(root.path(), &words(line)));
        let has_table_on_contents = |(truth, found): &(&Value, &Value)| {
            let contents = list(truth, "blocks").iter().filter(|it| it["kind"] == "contents");
            contents.map(|block| edges(block, "box")).any(|[x0, y0, x1, y1]| {
                let mut tables = list(found, "tables").iter().map(|table| edges(table, "box"));
                tables.any(|table| table[0] < x1 && x0 < table[2] && table[1] < y1 && y0 < table[3])
            })
        };
        truth.iter().zip(&found).filter(has_table_on_contents).count()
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

#[test]
fn an_index_a_wiring_diagram_and_vertical_text_are_generated_and_are_no_tables() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    for (element, language, kind) in
        [("index", "en", "list"), ("circuit", "en", "figure"), ("vertical_text", "ja", "paragraph")]
    {
        let page = format!(
            r#"{{"tables_per_page": [1], "geometry": {{"text_share": 0, "column_style": {{"single": 1}}}},
                "title": {{"chance": 0}}, "contents": {{"chance": 0}}, "{element}": {{"chance": 1}}}}"#
        );
        write(root, "profile.json", format!(r#"{{"format": 4, "pages": [{page}]}}"#));
        generate(root, &format!("-n 4 --profile profile.json --language {language} -o {element}"));
        assert!(succeed(root, &["check", element]).contains("0 pages have faults"));
        for page in labels(&root.join(element)) {
            let of_kind = list(&page, "blocks").iter().filter(|block| block["kind"] == kind);
            assert!(
                of_kind.map(|block| list(block, "words").len()).sum::<usize>() > 8,
                "{element}"
            );
        }
        for line in succeed(root, &["detect", element]).lines() {
            assert!(list(&line.parse().unwrap(), "tables").is_empty(), "{element}");
        }
    }
}
