//! `adapt` and `demo`.

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use serde_json::Value;

use crate::generate::generate;
use crate::support::{command, files_in, run, succeed, words, write};

const SMALL: &str = "adapt truth --samples 32 --max-trials 2 -o";

fn journal(folder: &Path) -> Option<Value> {
    serde_json::from_slice(&fs::read(folder.join("journal.json")).ok()?).ok()
}

fn trials(journal: &Value) -> Vec<&Value> {
    let rounds = journal["rounds"].as_array().unwrap();
    rounds.iter().flat_map(|round| round["trials"].as_array().unwrap()).collect()
}

#[test]
fn the_demo_ends_on_a_gain_that_holds_on_fresh_pages() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let said = succeed(root, &words("demo -o demo"));
    assert!(said.contains("The gain is real"), "{said}");
    let report = fs::read_to_string(root.join("demo/report.html")).unwrap();
    assert!(report.contains("Tables mended: ") && !report.contains("Tables mended: 0"));

    generate(root, "-n 40 --seed 9 --profile demo/unseen.json -o fresh");
    let [before, after] = ["", " --model demo/model.json"].map(|model| {
        let scores = succeed(root, &words(&format!("eval fresh --json{model}")));
        serde_json::from_str::<Value>(&scores).unwrap()["cell"]["score"].as_f64().unwrap()
    });
    assert!(2.0 - after < 0.75 * (2.0 - before), "{before}, {after}");
    generate(root, "-n 2 --profile demo/profile.json -o more");
}

#[test]
fn a_run_that_is_killed_goes_on_to_the_same_model_and_another_is_refused() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 12 --seed 4 --profile journal -o truth");
    let whole = succeed(root, &words(&format!("{SMALL} whole")));
    let line = format!("{SMALL} killed");
    let mut child =
        command(root, &words(&line)).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let has_trial =
        || journal(&root.join("killed")).is_some_and(|it| it["rounds"][0]["trials"][0].is_object());
    while !has_trial() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(20));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let at_kill = journal(&root.join("killed")).unwrap();
    assert!(has_trial() && at_kill["ending"].is_null(), "it was not stopped midway: {at_kill}");
    let resumed = run(root, &words(&line));
    assert!(resumed.stderr.contains("judging"), "{}", resumed.stderr);
    // A trial that was made again would have taken another time.
    let finished = journal(&root.join("killed")).unwrap();
    assert_eq!(trials(&finished)[0], trials(&at_kill)[0]);
    assert_eq!(trials(&finished).len(), 2);
    assert_eq!(resumed.stdout.replace("killed", "whole"), whole);
    let written = |folder: &str| files_in(&root.join(folder)).into_keys().collect::<Vec<_>>();
    assert_eq!(written("killed"), written("whole"));
    let outputs = ["journal.json", "model.json", "profile.json", "report.html"].map(Path::new);
    let (averages, others) = (&written("whole")[..2], &written("whole")[2..]);
    assert!(averages.iter().all(|it| it.starts_with("averages")) && others == outputs);
    let model = |folder: &str| fs::read(root.join(folder).join("model.json")).unwrap();
    assert!(model("whole") == model("killed"));

    assert!(run(root, &words(&line)).stderr.contains("this run has ended"));
    fs::remove_dir_all(root.join("killed/averages")).unwrap();
    let longer = run(root, &words(&line.replace("--max-trials 2", "--max-trials 3")));
    assert!(
        longer.code == Some(0) && longer.stderr.contains("missing from averages/"),
        "{}",
        longer.stderr
    );
    // The scores of the first two trials still count, and the average is of the third alone.
    let extended = journal(&root.join("killed")).unwrap();
    assert_eq!(trials(&extended).len(), 3);
    assert_eq!(trials(&extended)[..2], trials(&finished));
    assert_eq!([&extended["average"]["trials"], &extended["average"]["models"]], [3, 1]);
    for option in ["--seed 1", "--objective cell"] {
        let other = run(root, &words(&format!("{line} {option}")));
        assert!(
            other.code == Some(2) && other.stderr.contains("other options"),
            "{}",
            other.stderr
        );
    }
    let mistaken = run(root, &words("adapt whole/model.json -o mistaken")).stderr;
    assert!(mistaken.contains("is not a page record"), "{mistaken}");
    assert!(
        run(root, &words("adapt truth -o truth --force")).stderr.contains("among the documents")
    );
    assert!(
        run(root, &words("detect truth --model whole/profile.json"))
            .stderr
            .contains("is not a model")
    );
}

#[test]
fn an_outdated_journal_is_kept_and_a_model_that_is_no_better_is_handed_back() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let easy = r#"{"format": 3, "pages": [{"tables_per_page": [0, 1], "text_share": 0, "chart": 0, "diagram": 0}],
        "tables": [{"rules": {"grid": 1}, "quirks": 0, "rows": 5, "columns": 3, "header_rows": 1, "side_by_side": 0}]}"#;
    write(root, "easy.json", easy);
    generate(root, "-n 8 --profile easy.json -o truth");
    // It goes on from the run of an earlier release, whose one trial had `own_tables` at 0.25.
    let old = include_str!("../fixtures/format-3/journal.json");
    write(root, "out/journal.json", old);
    write(root, "out/averages/trial-1-half-1.json", "an average");
    write(root, "out/model.json", "a model");
    let before = files_in(&root.join("out"));
    let refused = run(root, &words(&format!("{SMALL} out"))).stderr;
    assert!(
        refused.contains("earlier release") && files_in(&root.join("out")) == before,
        "{refused}"
    );
    let said = succeed(root, &words(&format!("{SMALL} out --force")));
    let kept: Vec<_> = files_in(&root.join("out/earlier-1")).into_values().collect();
    assert!(kept == ["an average".as_bytes(), old.as_bytes()]);
    let new = journal(&root.join("out")).unwrap();
    assert_eq!(trials(&new)[0]["recipe"]["own_tables"], 0.25);
    assert!(trials(&new)[0]["score"].as_f64() > Some(2.9), "{new}");

    assert!(said.contains("2.0000, before and after") && said.contains("is no better"), "{said}");
    let found = |model: &str| succeed(root, &words(&format!("detect truth{model}")));
    assert!(found("") == found(" --model out/model.json"));
}

#[test]
fn without_labels_no_gain_is_claimed() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 6 --seed 2 --profile scientific --keep pdf -o made");
    let fitted = run(root, &words("fit made/pdf -o profile.json"));
    assert!(
        fitted.code == Some(0) && fitted.stderr.contains("there are no labels"),
        "{}",
        fitted.stderr
    );
    let documents = root.join("made/pdf");
    let line =
        [&["adapt", documents.to_str().unwrap()], &words("--samples 32 --jobs 1 -o out")[..]];
    let said = succeed(root, &line.concat());
    assert!(said.contains("No gain is claimed") && !said.contains("before"), "{said}");
    assert!(
        fs::read_to_string(root.join("out/report.html"))
            .unwrap()
            .contains("Chance that all is right")
    );
    for (name, bytes) in files_in(&root.join("out")) {
        assert!(!String::from_utf8_lossy(&bytes).contains("made/pdf"), "{name:?}");
    }
}
