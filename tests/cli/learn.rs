//! `detect`, `train`, `eval` and `tune`, on typed pages that need no typesetting.

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{command, files_in, run, succeed, words};

/// A table between two paragraphs. Its size and its gaps depend on `index`.
fn record(index: usize) -> Value {
    let (rows, columns, pitch) = (4 + index % 3, 3 + index % 2, 55 + 5 * (index % 5));
    let (mut words, mut cells) = (Vec::new(), Vec::new());
    let table_bottom = 100 + 14 * rows;
    for y in [20, 32, 44, table_bottom + 40, table_bottom + 52] {
        for x in (20..400).step_by(34) {
            words.push(json!({"text": "prose", "box": [x, y, x + 30, y + 10]}));
        }
    }
    for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        let (x, y) = (60 + pitch * column, 100 + 14 * row);
        let (text, bounds) = (format!("r{row}c{column}"), [x, y, x + 24, y + 10]);
        cells.push(json!({
            "row": row, "column": column, "row_span": 1, "column_span": 1, "text": text,
            "words": [words.len()], "box": bounds, "grid_box": [x, y, x + pitch, y + 14],
        }));
        words.push(json!({"text": text, "box": bounds}));
    }
    json!({
        "format": 1, "id": format!("page{index}"), "width": 450, "height": 300, "dpi": 72,
        "column_style": "single", "words": words,
        "tables": [{
            "box": [60, 100, 60 + pitch * columns, table_bottom], "rows": rows, "columns": columns,
            "header_rows": 1, "stub_columns": 1, "cells": cells,
        }],
    })
}

/// A folder that holds `truth.jsonl`.
fn folder_with_truth(pages: usize) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let lines: String = (0..pages).map(|index| format!("{}\n", record(index))).collect();
    fs::write(folder.path().join("truth.jsonl"), lines).unwrap();
    folder
}

fn scores(folder: &Path, options: &str) -> Value {
    let line = format!("eval truth.jsonl --json {options}");
    serde_json::from_str(&succeed(folder, &words(&line))).unwrap()
}

fn assert_refused(folder: &Path, line: &str, message: &str) {
    let run = run(folder, &words(line));
    assert_eq!(run.code, Some(2), "{line}: {}", run.stderr);
    assert!(run.stderr.contains(message), "{line}: {}", run.stderr);
}

#[test]
fn a_trained_model_finds_the_tables_and_its_records_score_the_same() {
    let folder = folder_with_truth(12);
    let folder = folder.path();
    succeed(folder, &words("train truth.jsonl --method wang -o model.json"));
    let direct = scores(folder, "--model model.json --measure iou,teds");
    for level in ["table", "region", "cell"] {
        assert_eq!(direct[level]["score"], 2.0, "{level}");
    }
    assert_eq!(
        (&direct["table"]["truth"]["total"], &direct["teds"]["score"]),
        (&json!(12), &json!(1.0))
    );
    let found = succeed(folder, &words("detect truth.jsonl --model model.json"));
    let reversed: Vec<&str> = found.lines().rev().collect();
    fs::write(folder.join("found.jsonl"), reversed.join("\n")).unwrap();
    assert_eq!(scores(folder, "--found found.jsonl --measure iou,teds"), direct);
    assert_refused(folder, "train truth.jsonl --method wang -o model.json", "--force");
    let other_method = "detect truth.jsonl --model model.json --method statistical";
    assert_refused(folder, other_method, "not been trained for statistical");
}

#[test]
fn fine_tuning_on_boxes_alone_gives_tables_with_their_cells() {
    let folder = folder_with_truth(6);
    let folder = folder.path();
    let boxes_only = |index| {
        let mut page = record(index);
        page["tables"] = json!([{"box": page["tables"][0]["box"]}]);
        format!("{page}\n")
    };
    fs::write(folder.join("boxes.jsonl"), (0..6).map(boxes_only).collect::<String>()).unwrap();
    assert!(run(folder, &words("train boxes.jsonl")).stderr.contains("pass --fine-tune"));
    succeed(folder, &words("train boxes.jsonl --fine-tune --epochs 80 -o model.json"));
    assert_eq!(scores(folder, "--model model.json")["cell"]["score"], 2.0);
    assert_refused(folder, "train truth.jsonl --fine-tune --method wang", "cannot be fine-tuned");
}

#[test]
fn fine_tuning_on_two_pages_learns_from_them() {
    let folder = folder_with_truth(2);
    let folder = folder.path();
    assert!(scores(folder, "--method statistical")["table"]["score"].as_f64() < Some(2.0));
    succeed(folder, &words("train truth.jsonl --fine-tune -o model.safetensors"));
    assert_eq!(scores(folder, "--model model.safetensors")["cell"]["score"], 2.0);
}

#[test]
fn unreviewed_proposals_are_left_out_with_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let mut proposal = record(1);
    proposal["reviewed"] = json!(false);
    fs::write(folder.path().join("truth.jsonl"), format!("{}\n{proposal}\n", record(0))).unwrap();
    let checked = run(folder.path(), &words("check truth.jsonl"));
    assert!(checked.stdout.starts_with("1 pages") && checked.stderr.contains("such as page1"));
    assert_eq!(scores(folder.path(), "--include-unreviewed")["pages"], 2);
}

#[test]
fn detect_writes_tables_and_stages_and_goes_on_after_a_bad_file() {
    let folder = folder_with_truth(1);
    let folder = folder.path();
    let detect =
        |options| succeed(folder, &words(&format!("detect truth.jsonl --method wang {options}")));
    assert!(detect("--format markdown").contains("| r0c0 | r0c1 | r0c2 |\n| --- |"));
    assert!(detect("--format html").contains("<tr><th>r1c0</th><td>r1c1</td>"));
    assert_eq!(detect("--format csv -o tables --explain stages"), "");
    let csv = fs::read_to_string(folder.join("tables/page0-table-1.csv")).unwrap();
    assert!(csv.starts_with("\u{feff}r0c0,r0c1,r0c2\n"));
    assert_eq!(files_in(&folder.join("stages")).len(), 5);
    let partly = run(folder, &words("detect absent.json truth.jsonl --method wang"));
    assert_eq!((partly.code, partly.stdout.lines().count()), (Some(1), 1));
    assert!(partly.stderr.contains("absent.json"));
}

#[test]
fn wrong_requests_and_damaged_models_are_explained() {
    let folder = folder_with_truth(2);
    let folder = folder.path();
    assert_refused(
        folder,
        "eval truth.jsonl --method wang --set blank_widht=1",
        "first: blank_width",
    );
    assert_refused(folder, "eval truth.jsonl --method wang --set bins=99", "from 2 to 12");
    assert_refused(folder, "eval truth.jsonl --method wang --folds 3", "2 documents");
    assert_refused(folder, "train truth.jsonl --method hu", "nothing to train");
    succeed(folder, &words("train truth.jsonl --method wang -o model.json"));
    let mut model: Value =
        serde_json::from_slice(&fs::read(folder.join("model.json")).unwrap()).unwrap();
    model["wang"]["refinement"]["probabilities"][1] = json!([]);
    fs::write(folder.join("model.json"), model.to_string()).unwrap();
    let run = run(folder, &words("detect truth.jsonl --model model.json"));
    assert!(
        run.code == Some(1) && run.stderr.contains("model.json: wang, refinement"),
        "{}",
        run.stderr
    );
}

#[test]
fn folds_score_every_page_once_and_compare_lists_the_methods() {
    let folder = folder_with_truth(9);
    let figures = scores(folder.path(), "--method wang --folds 3 --tune --max-trials 3");
    assert_eq!((&figures["pages"], &figures["table"]["score"]), (&json!(9), &json!(2.0)));
    let table =
        run(folder.path(), &words("eval truth.jsonl --compare --tune --max-trials 2")).stdout;
    for method in ["wang", "hu", "wasserman", "shin"] {
        assert!(table.contains(&format!("truth.jsonl  {method} ")), "{table}");
    }
}

#[test]
fn overlays_stay_in_their_folder_and_reports_keep_names_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let mut page = record(0);
    page["id"] = json!("../<i>x");
    fs::write(folder.path().join("truth.jsonl"), format!("{page}\n")).unwrap();
    scores(folder.path(), "--method wang --set blank_width=6 --overlays out --report report.html");
    assert!(folder.path().join("out/____i_x.png").exists());
    let report = fs::read_to_string(folder.path().join("report.html")).unwrap();
    assert!(report.contains("&lt;i&gt;x") && !report.contains("<i>"));
    assert!(report.contains("data:image/jpeg") && report.contains("rules: none"));
}

const TUNE: &str = "tune truth.jsonl --method wang --set blank_width=5 --max-trials 150 -o";

fn tuned(folder: &Path, name: &str) -> (String, Vec<u8>) {
    let printed = succeed(folder, &words(&format!("{TUNE} {name}.json --report {name}.html")));
    (printed.replace(name, ""), fs::read(folder.join(format!("{name}.json"))).unwrap())
}

#[test]
fn tune_mends_bad_parameters_and_ends_the_same_after_a_kill() {
    let folder = folder_with_truth(24);
    let folder = folder.path();
    let unbroken = tuned(folder, "unbroken");
    assert!(unbroken.0.contains("2.0000 after, gain +"), "{}", unbroken.0);
    assert!(fs::read_to_string(folder.join("unbroken.html")).unwrap().contains("<svg"));
    let trials = |name| {
        let log = fs::read_to_string(folder.join(format!("{name}.trials.jsonl")));
        log.map_or(0, |log| log.matches("\"values\"").count())
    };
    let line = format!("{TUNE} killed.json");
    let mut child = command(folder, &words(&line)).stdout(Stdio::null()).spawn().unwrap();
    while trials("killed") < 5 && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(tuned(folder, "killed"), unbroken);
    assert_eq!((trials("killed"), trials("unbroken")), (150, 150));
    assert_eq!(tuned(folder, "killed"), unbroken, "a finished run may be repeated");
    assert_refused(folder, &format!("{line} --objective table"), "other pages, options or model");
    fs::write(folder.join("killed.json"), "the user's own").unwrap();
    assert_refused(folder, &line, "exists already");
}

#[test]
fn logged_scores_are_not_taken_for_pages_that_differ_in_anything_that_is_read() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let line = "tune truth.jsonl --method shin --holdout 0 --max-trials 1 -o tuned.json";
    let write_truth =
        |page: &Value| fs::write(folder.join("truth.jsonl"), format!("{page}\n")).unwrap();
    write_truth(&record(0));
    succeed(folder, &words(line));
    for (owner, field, value) in [
        ("/words/0", "weight", json!(700)),
        ("/words/0", "size", json!(14)),
        ("/words/0", "italic", json!(true)),
        ("/words/0", "color", json!("#ff0000")),
        ("/words/0", "rotation", json!(90)),
        ("", "width", json!(900)),
        ("", "dpi", json!(300)),
        ("", "pixel_aspect", json!(2)),
        ("", "crop", json!(true)),
        ("", "ignored", json!([[0, 0, 450, 60]])),
        ("", "blocks", json!([{"kind": "paragraph", "box": [20, 20, 50, 30], "words": [0]}])),
    ] {
        let mut page = record(0);
        page.pointer_mut(owner).unwrap()[field] = value;
        write_truth(&page);
        let said = run(folder, &words(line)).stderr;
        assert!(said.contains("other pages, options or model"), "{field}: {said}");
    }
    write_truth(&record(0));
    assert_refused(folder, &format!("{line} --set reach=3"), "other pages, options or model");
    fs::rename(folder.join("truth.jsonl"), folder.join("moved.jsonl")).unwrap();
    succeed(folder, &words(&line.replace("truth", "moved")));
}

#[test]
fn tune_hands_back_its_start_if_the_held_out_pages_score_worse() {
    // The second document takes each row for one cell, so what suits it spoils the first.
    let mut by_rows = record(0);
    let row = |row: usize| {
        let y = 100 + 14 * row;
        json!({
            "row": row, "column": 0, "row_span": 1, "column_span": 1, "text": "row",
            "words": Vec::from_iter(60 + 3 * row..63 + 3 * row), "box": [60, y, 194, y + 10],
        })
    };
    by_rows["id"] = json!("by-rows");
    by_rows["tables"][0]["columns"] = json!(1);
    by_rows["tables"][0]["cells"] = (0..4).map(row).collect();
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("truth.jsonl"), format!("{}\n{by_rows}\n", record(0))).unwrap();
    let said = succeed(folder, &words("tune truth.jsonl --method wang --seed 1 -o tuned.json"));
    assert!(said.contains("gain -") && said.contains("the one that you started from"), "{said}");
    assert_eq!(scores(folder, "--model tuned.json"), scores(folder, "--method wang"));
}

/// A limit on file size fails a write part-way through, as a full disk does.
#[cfg(unix)]
#[test]
fn tune_loses_nothing_to_a_full_disk() {
    let folder = folder_with_truth(8);
    let folder = folder.path();
    let script = format!("trap '' XFSZ; ulimit -f 2; exec \"$0\" {TUNE} full.json");
    let mut shell = std::process::Command::new("sh");
    shell.current_dir(folder).args(["-c", &script, env!("CARGO_BIN_EXE_tablesmith")]);
    let failed = shell.output().unwrap();
    let message = String::from_utf8_lossy(&failed.stderr);
    assert!(
        message.contains("full.trials.jsonl") && message.contains("free some space"),
        "{message}"
    );
    assert!(failed.status.code() == Some(1) && !folder.join("full.json").exists());
    assert_eq!(tuned(folder, "full"), tuned(folder, "unbroken"));
}
