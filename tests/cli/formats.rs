//! `convert`, `schema`, and results in other formats.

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

#[test]
fn results_are_scored_without_their_images() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let write = |name: &str, text: &str| {
        std::fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
        std::fs::write(root.join(name), text).unwrap();
    };
    write("truth/boxes.csv", "a.png,20,10,100,60\n");
    image::GrayImage::new(200, 100).save(root.join("truth/a.png")).unwrap();
    write("csv/found.csv", "file,xmin,ymin,xmax,ymax\na.png,20,10,100,60\n");
    write("yolo/labels/a.txt", "0 0.3 0.35 0.4 0.5 0.93\n");
    write(
        "ctdar/a.xml",
        r#"<document filename="a.png"><table><Coords points="20,10 100,60"/></table></document>"#,
    );
    for found in ["csv", "yolo", "ctdar"] {
        let json =
            succeed(root, &["eval", "truth", "--found", found, "--measure", "iou", "--json"]);
        let scores: serde_json::Value = serde_json::from_str(&json).unwrap();
        assert_eq!(scores["iou"]["score"], 1.0, "{found}");
        assert!(run(root, &["check", found]).stderr.contains("was not found"), "{found}");
    }
}
