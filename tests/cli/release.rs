//! Files of every released format keep opening. Never regenerate these fixtures.

use std::fs;
use std::path::Path;

use crate::support::{files_in, run, succeed};

fn copy_of_fixtures() -> tempfile::TempDir {
    let copy = tempfile::tempdir().unwrap();
    for (name, bytes) in
        files_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1"))
    {
        let path = copy.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    copy
}

#[test]
fn a_dataset_profile_model_and_checkpoint_of_format_1_open() {
    let root = copy_of_fixtures();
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
fn files_from_a_newer_release_are_refused() {
    let root = copy_of_fixtures();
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
