//! `convert` and `schema`.

use std::collections::BTreeSet;
use std::path::Path;

use crate::support::{files_in, run, succeed};

#[test]
fn crops_of_one_document_share_a_split_and_are_sound_truth() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    succeed(
        root,
        &["generate", "-n", "16", "--dpi", "96", "--profile", "financial", "-o", "pages"],
    );
    let convert = [
        "convert",
        "pages",
        "--to",
        "records",
        "--crop",
        "--padding",
        "2-30",
        "--split",
        "1,1,0",
        "-o",
        "crops",
    ];
    succeed(root, &convert);
    assert!(succeed(root, &["check", "crops"]).ends_with("0 pages have faults\n"));
    let pages_in = |split: &str| {
        files_in(&root.join("crops/labels").join(split))
            .into_keys()
            .map(|name| name.to_string_lossy()[..6].to_owned())
            .collect::<BTreeSet<_>>()
    };
    assert!(!pages_in("val").is_empty() && pages_in("train").is_disjoint(&pages_in("val")));
    assert_eq!(run(root, &convert).code, Some(2));
}

#[test]
fn the_published_schemas_are_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for name in ["page", "profile"] {
        let published =
            std::fs::read_to_string(root.join(format!("docs/schemas/{name}.json"))).unwrap();
        assert!(succeed(root, &["schema", name]) == published, "run `make schemas`");
    }
}
