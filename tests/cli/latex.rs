//! `generate`'s LaTeX: tabulars, templates and kept sources.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::generate::{generate, labels, list, refusal};
use crate::support::{files_in, succeed};

fn tabulars(dataset: &Path) -> Vec<bool> {
    let pages = labels(dataset);
    pages
        .iter()
        .flat_map(|page| list(page, "tables"))
        .map(|table| table["tabular"] == true)
        .collect()
}

fn has_formulas(dataset: &Path) -> bool {
    labels(dataset)
        .iter()
        .flat_map(|page| list(page, "blocks"))
        .any(|block| block["latex"].is_string())
}

#[test]
fn a_papers_tables_are_plain_tabulars_and_need_no_second_attempt() {
    let root = tempfile::tempdir().unwrap();
    assert!(
        generate(root.path(), "-n 60 --profile scientific --keep tex -o .").contains("(0 redrawn")
    );
    let tables = tabulars(root.path());
    let count = tables.iter().filter(|is_tabular| **is_tabular).count();
    assert!(count * 10 >= tables.len() * 9 && count > 30, "{count} of {}", tables.len());
    let sources =
        String::from_utf8(files_in(&root.path().join("tex")).into_values().flatten().collect())
            .unwrap();
    let bodies: Vec<&str> = sources
        .split("\\begin{tabular}")
        .skip(1)
        .map(|rest| rest.split("\\end{tabular}").next().unwrap())
        .collect();
    assert_eq!(bodies.len(), count);
    assert!(bodies.iter().all(|body| !body.contains("\\TsMark") && !body.contains("\\special")));
    assert!(has_formulas(root.path()));
}

#[test]
fn our_own_reader_finds_the_words_of_a_kept_pdf_where_the_labels_put_them() {
    let root = tempfile::tempdir().unwrap();
    succeed(
        root.path(),
        &[
            "generate",
            "-n",
            "8",
            "--dpi",
            "144",
            "--profile",
            "scientific,default",
            "--keep",
            "pdf",
            "-o",
            ".",
        ],
    );
    let edges = |word: &Value| serde_json::from_value::<[f32; 4]>(word["box"].clone()).unwrap();
    let (mut found, mut all) = (0, 0);
    for page in labels(root.path()) {
        let pdf = format!("pdf/0000/{}.pdf", page["id"].as_str().unwrap());
        let read: Value = serde_json::from_str(&succeed(root.path(), &["detect", &pdf])).unwrap();
        for word in list(&page, "words") {
            let is_same = |other: &Value| {
                other["text"] == word["text"]
                    && (0..4).all(|side| (2.0 * edges(other)[side] - edges(word)[side]).abs() < 2.0)
            };
            found += usize::from(list(&read, "words").iter().any(is_same));
            all += 1;
        }
    }
    assert!(found * 100 >= all * 98 && all > 2000, "{found} of {all}");
}

#[test]
fn the_templates_of_release_0_1_keep_working() {
    let root = tempfile::tempdir().unwrap();
    let released = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1-templates");
    for (name, can_set_tabulars) in [("preamble.tex", false), ("page.tex", true)] {
        let own = root.path().join(name);
        fs::create_dir(&own).unwrap();
        fs::copy(released.join(name), own.join(name)).unwrap();
        generate(&own, "-n 12 --profile scientific --templates . -o ../pages");
        let pages = root.path().join("pages");
        assert_eq!(tabulars(&pages).contains(&true), can_set_tabulars, "{name}");
        assert!(!tabulars(&pages).is_empty() && has_formulas(&pages), "{name}");
        fs::remove_dir_all(pages).unwrap();
        generate(
            &own,
            "-n 12 --profile invoice,slides,journal --language ar,de --templates . -o ../pages",
        );
        fs::remove_dir_all(root.path().join("pages")).unwrap();
    }
}

/// TeX is given the whole fonts only with a user's templates.
#[test]
fn copies_of_the_built_in_templates_give_the_same_pages() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    succeed(root, &["templates", "-o", "own"]);
    generate(root, "-n 60 -o built-in");
    generate(root, "-n 60 --templates own -o copied");
    for kind in ["images", "labels"] {
        let files = |dataset: &str| files_in(&root.join(dataset).join(kind));
        assert!(files("built-in") == files("copied"), "{kind}");
    }
}

#[test]
fn templates_read_their_own_folder_only_and_may_not_loop() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    succeed(root, &["templates", "-o", "own"]);
    let preamble = fs::read_to_string(root.join("own/preamble.tex")).unwrap();
    let append = |extra: &str| {
        fs::write(root.join("own/preamble.tex"), format!("{preamble}{extra}\n")).unwrap()
    };
    fs::write(root.join("own/extra.tex"), "\\relax").unwrap();
    fs::write(root.join("outside.tex"), "\\relax").unwrap();

    append("\\input{extra} \\immediate\\write18{touch shell-ran}");
    generate(root, "-n 1 --templates own -o inside");
    assert!(!root.join("shell-ran").exists());
    for (index, path) in
        [root.join("outside.tex").to_str().unwrap(), "../outside.tex", "outside.tex"]
            .iter()
            .enumerate()
    {
        append(&format!("\\input{{{path}}}"));
        assert!(
            refusal(root, &format!("-n 1 --templates own -o out{index}")).contains("TeX stopped"),
            "{path}"
        );
    }
    append("\\def\\again{\\again}\\again");
    assert!(refusal(root, "-n 1 --templates own -o loop").contains("does not finish"));
}
