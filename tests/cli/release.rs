//! Files of every released format keep opening. Never regenerate these fixtures.

use std::fs;
use std::path::Path;

use crate::support::{files_in, run, succeed};

fn copy_of_fixtures(format: u32) -> tempfile::TempDir {
    let copy = tempfile::tempdir().unwrap();
    for (name, bytes) in files_in(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/fixtures/format-{format}")),
    ) {
        let path = copy.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    copy
}

#[test]
fn a_dataset_profile_model_and_checkpoint_of_format_1_open() {
    let root = copy_of_fixtures(1);
    let succeed = |line: &str| succeed(root.path(), &line.split(' ').collect::<Vec<_>>());
    assert!(succeed("check dataset").starts_with("3 pages"));
    assert!(succeed("generate -n 1 --profile profile.json -o new").contains("1 new pages"));
    for method in ["statistical", "wang"] {
        let scores: serde_json::Value = serde_json::from_str(&succeed(&format!(
            "eval dataset --model model.json --method {method} --json"
        )))
        .unwrap();
        assert!(scores["cell"]["score"].as_f64().unwrap() > 1.5, "{method}");
    }
    let trials = || fs::read_to_string(root.path().join("tuned.trials.jsonl")).unwrap();
    let before = trials();
    succeed("tune dataset --method shin --holdout 0 --max-trials 4 -o tuned.json");
    assert!(trials().starts_with(&before) && trials().len() > before.len());
}

#[test]
fn a_dataset_profile_and_model_of_format_2_open() {
    let root = copy_of_fixtures(2);
    let succeed = |line: &str| succeed(root.path(), &line.split(' ').collect::<Vec<_>>());
    assert!(succeed("check dataset").starts_with("2 pages"));
    assert!(succeed("generate -n 1 --profile profile.json -o new").contains("1 new pages"));
    assert!(succeed("eval dataset --model model.json").starts_with("wang, 2 pages"));
}

#[test]
fn a_dataset_profile_model_and_checkpoint_of_format_3_open() {
    let root = copy_of_fixtures(3);
    let succeed = |line: &str| succeed(root.path(), &line.split(' ').collect::<Vec<_>>());
    assert!(succeed("check dataset").starts_with("2 pages"));
    assert!(succeed("generate -n 1 --profile profile.json -o new").contains("1 new pages"));
    assert!(succeed("detect dataset --model model.json").contains("exact_probability"));
    succeed("tune dataset --model model.json --holdout 0 --max-trials 4 -o tuned.json");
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
        let mut value: serde_json::Value =
            serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        value["format"] = 99.into();
        fs::write(path, value.to_string()).unwrap();
        let stderr = run(root.path(), &line.split(' ').collect::<Vec<_>>()).stderr;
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
    let tune = |trials| {
        run(
            root.path(),
            &["tune", "dataset", "--holdout", "0", "-o", "old.json", "--max-trials", trials],
        )
    };
    assert!(tune("1").stderr.contains("old.trials.jsonl: is of an earlier release"));
    assert!(fs::read_to_string(root.path().join("old.json")).unwrap().contains(r#""margin":0.7"#));
    assert_eq!(tune("2").code, Some(0));
    assert_eq!(fs::read_to_string(root.path().join("old.trials.jsonl")).unwrap(), log);
}
