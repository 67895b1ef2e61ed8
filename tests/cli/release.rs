//! Files of every released format keep opening. Never regenerate these fixtures.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::generate::list;
use crate::support::{files_in, run, succeed, words, write};

fn fixtures(format: u32) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/fixtures/format-{format}"))
}

fn copy_of_fixtures(format: u32) -> tempfile::TempDir {
    let copy = tempfile::tempdir().unwrap();
    for (name, bytes) in files_in(&fixtures(format)) {
        write(copy.path(), name.to_str().unwrap(), bytes);
    }
    copy
}

/// The log in `root` is left as it is, and a new one starts at its best trial. Its scores are first
/// put out of range, in their order, so that one that was taken on trust would show.
fn assert_scored_again(root: &Path, options: &str) {
    let read = |name: &str| fs::read_to_string(root.join(name)).unwrap();
    let trials = |log: &str| -> Vec<Value> {
        log.lines()
            .filter(|line| line.contains("values"))
            .map(|line| line.parse().unwrap())
            .collect()
    };
    let score = |trial: &Value| trial["score"].as_f64().unwrap();
    let old = read("tuned.trials.jsonl").replace(r#""score":"#, r#""score":9"#);
    write(root, "tuned.trials.jsonl", &old);
    succeed(
        root,
        &words(&format!("tune dataset {options} --holdout 0 --max-trials 2 -o tuned.json")),
    );
    assert_eq!(read("tuned.trials.jsonl"), old);
    let best = trials(&old).into_iter().min_by(|a, b| score(b).total_cmp(&score(a))).unwrap();
    let new = trials(&read("tuned.trials-2.jsonl"));
    assert_eq!(new.len(), 2);
    // A later release may have more parameters.
    let by_name = |log: &str, trial: &Value| -> Vec<(Value, Value)> {
        let head: Value = log.lines().next().unwrap().parse().unwrap();
        list(&head, "parameters")
            .iter()
            .cloned()
            .zip(list(trial, "values").iter().cloned())
            .collect()
    };
    let first = by_name(&read("tuned.trials-2.jsonl"), &new[0]);
    assert!(by_name(&old, &best).iter().all(|value| first.contains(value)), "{first:?}");
    assert!((1.0..=2.0).contains(&score(&new[0])), "{}", new[0]);
}

#[test]
fn a_dataset_profile_model_and_checkpoint_of_format_1_open() {
    let root = copy_of_fixtures(1);
    let succeed = |line: &str| succeed(root.path(), &words(line));
    assert!(succeed("check dataset").starts_with("3 pages"));
    assert!(succeed("generate -n 1 --profile profile.json -o new").contains("1 new pages"));
    for method in ["statistical", "wang"] {
        let scores: Value = serde_json::from_str(&succeed(&format!(
            "eval dataset --model model.json --method {method} --json"
        )))
        .unwrap();
        assert!(scores["cell"]["score"].as_f64().unwrap() > 1.5, "{method}");
    }
    assert_scored_again(root.path(), "--method shin");
}

#[test]
fn a_dataset_profile_and_model_of_format_2_open() {
    let root = copy_of_fixtures(2);
    let succeed = |line: &str| succeed(root.path(), &words(line));
    assert!(succeed("check dataset").starts_with("2 pages"));
    assert!(succeed("generate -n 1 --profile profile.json -o new").contains("1 new pages"));
    assert!(succeed("eval dataset --model model.json").starts_with("wang, 2 pages"));
}

#[test]
fn a_dataset_profile_model_and_checkpoint_of_format_3_open() {
    let root = copy_of_fixtures(3);
    let succeed = |line: &str| succeed(root.path(), &words(line));
    assert!(succeed("check dataset").starts_with("2 pages"));
    assert!(succeed("generate -n 1 --profile profile.json -o new").contains("1 new pages"));
    let scores: Value = succeed("eval dataset --model model.json --json").parse().unwrap();
    assert_eq!([&scores["table"]["score"], &scores["cell"]["score"]], [2.0, 2.0]);
    assert_scored_again(root.path(), "--model model.json");
}

#[test]
fn a_checkpoint_of_format_4_opens_in_a_later_release() {
    let root = copy_of_fixtures(1);
    let log = fs::read_to_string(fixtures(4).join("tuned.trials.jsonl")).unwrap();
    write(root.path(), "tuned.trials.jsonl", log.replace(env!("CARGO_PKG_VERSION"), "0.0.1"));
    assert_scored_again(root.path(), "--method shin");
}

#[test]
fn a_model_of_format_4_opens() {
    let root = copy_of_fixtures(3);
    write(
        root.path(),
        "model.safetensors",
        fs::read(fixtures(4).join("model.safetensors")).unwrap(),
    );
    let scores = succeed(root.path(), &words("eval dataset --model model.safetensors --json"));
    assert_eq!(scores.parse::<Value>().unwrap()["table"]["score"], 2.0);
}

#[test]
fn a_dataset_of_an_earlier_release_is_not_continued_with_other_pages() {
    let root = copy_of_fixtures(1);
    let before = files_in(root.path());
    let stderr = run(root.path(), &["generate", "-n", "5", "-o", "dataset"]).stderr;
    assert!(stderr.contains("was generated with tablesmith 0.1.0"), "{stderr}");
    assert!(files_in(root.path()) == before);
}

#[test]
fn files_from_a_newer_release_are_refused() {
    let root = copy_of_fixtures(1);
    for (file, line) in [
        ("profile.json", "generate --profile profile.json"),
        ("model.json", "eval dataset --model model.json"),
        ("dataset/labels/0000/000000.json", "fit dataset"),
        ("dataset/dataset.json", "check dataset"),
    ] {
        let path = root.path().join(file);
        let mut value: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        value["format"] = 99.into();
        fs::write(path, value.to_string()).unwrap();
        let stderr = run(root.path(), &words(line)).stderr;
        assert!(
            stderr.lines().any(|line| line.contains(file) && line.contains("upgrade tablesmith")),
            "{stderr}"
        );
    }
}

#[test]
fn an_outdated_checkpoint_is_kept_and_its_best_parameters_are_the_start() {
    let root = copy_of_fixtures(1);
    let log = r#"{"format":1,"run":"0","objective":"cell score","parameters":["margin"]}
{"values":[0.3],"score":1.0,"seconds":1.0}
{"values":[0.7],"score":1.5,"seconds":2.0}
"#;
    fs::write(root.path().join("old.trials.jsonl"), log).unwrap();
    let tune = |options: &str| {
        run(root.path(), &words(&format!("tune dataset --holdout 0 -o old.json {options}")))
    };
    let model = || fs::read_to_string(root.path().join("old.json")).unwrap();
    // Nothing shows that the model beside it was tuned on the same pages.
    write(root.path(), "old.json", "the earlier model");
    let refused = tune("--max-trials 1").stderr;
    assert!(refused.contains("old.trials.jsonl: is of an earlier release"), "{refused}");
    assert!(refused.contains("--force") && model() == "the earlier model", "{refused}");
    assert_eq!(tune("--max-trials 1 --force").code, Some(0));
    assert!(model().contains(r#""margin":0.7"#));
    assert_eq!(tune("--max-trials 2").code, Some(0));
    assert_eq!(fs::read_to_string(root.path().join("old.trials.jsonl")).unwrap(), log);
}
