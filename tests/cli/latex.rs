//! `generate`'s LaTeX: tabulars, templates and kept sources.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::generate::{generate, labels, list, refusal};
use crate::support::{files_in, succeed, write};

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
fn a_preamble_that_lacks_a_macro_is_refused_with_advice() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let first = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1-templates");
    fs::create_dir(root.join("own")).unwrap();
    fs::copy(first.join("page.tex"), root.join("own/page.tex")).unwrap();
    generate(root, "-n 12 --profile scientific --templates own -o pages");
    assert!(tabulars(&root.join("pages")).contains(&true));

    fs::copy(first.join("preamble.tex"), root.join("own/preamble.tex")).unwrap();
    let message = refusal(root, "-n 12 --profile scientific --templates own -o refused");
    assert!(
        message.contains("Undefined") && message.contains("tablesmith templates -o"),
        "{message}"
    );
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

/// Writes the built-in templates to `own`, with `extra` at the end of the preamble.
fn templates_with(root: &Path, extra: &str) {
    let preamble = Path::new(env!("CARGO_MANIFEST_DIR")).join("templates/latex/preamble.tex");
    write(root, "own/preamble.tex", fs::read_to_string(preamble).unwrap() + extra + "\n");
}

#[test]
fn other_installed_packages_change_nothing_unless_a_template_loads_them() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    // LaTeX reads the first three if it finds them, and the others have the names of its own files.
    for name in ["ts1lmr.fd", "amsmath.cfg", "pages.aux", "hyphen.cfg", "article.cls"] {
        write(root, &format!("more/tex/aaa/{name}"), "\\errmessage{It was read}");
    }
    let system = "--tex-dir /usr/share/texlive/texmf-dist --tex-dir /usr/share/texmf";
    generate(root, &format!("-n 2 {system} -o plain"));
    generate(root, &format!("-n 2 --tex-dir more {system} -o among-others"));
    assert!(files_in(&root.join("plain")) == files_in(&root.join("among-others")));

    write(root, "mine/tex/latex/house/house.sty", "\\input{house.def}");
    write(root, "mine/tex/latex/house/house.def", "\\def\\HouseStyle{}");
    templates_with(root, "\\usepackage{house}\\HouseStyle");
    generate(root, &format!("-n 1 --tex-dir mine {system} --templates own -o styled"));
}

#[test]
fn a_template_that_asks_for_a_picture_or_a_font_mapping_is_refused() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "own/logo.png", "\u{89}PNG");
    write(root, "own/logo.pdf", "%PDF-1.4");
    write(root, "own/digits.tec", "qMap");
    let font =
        |mapping: &str| format!("\\font\\a=\"[lmroman10-regular.otf]:mapping={mapping}\"\\relax");
    let requests = [
        ("\\setbox0\\hbox{\\XeTeXpicfile \"logo.png\"\\relax}".to_owned(), "--pictures"),
        ("\\count0=\\XeTeXpdfpagecount \"logo.pdf\"\\relax".to_owned(), "--pictures"),
        (font("digits"), "font mappings"),
        (font("missing"), "font mappings"),
        ("\\XeTeXinputnormalization=1\\relax".to_owned(), "font mappings"),
    ];
    for (index, (request, reason)) in requests.iter().enumerate() {
        templates_with(root, request);
        let message = refusal(root, &format!("-n 1 --templates own -o pages{index}"));
        assert!(message.contains(reason), "{request}: {message}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_command_holds_no_code_of_dvipdfmx_or_teckit() {
    let nm = std::process::Command::new("nm")
        .args(["--defined-only", "--extern-only", "--format=just-symbols"])
        .arg(env!("CARGO_BIN_EXE_tablesmith"))
        .output();
    let symbols = String::from_utf8(nm.unwrap().stdout).unwrap();
    assert!(symbols.lines().any(|name| name == "tt_run_engine"));
    // The last are TECkit's classes, as C++ names them.
    let prefixes = ["dpx_", "pdf_doc_", "pdf_open", "TECkit_", "_ZN9Converter", "_ZN10Normalizer"];
    let is_theirs = |name: &&str| prefixes.iter().any(|prefix| name.starts_with(prefix));
    assert_eq!(symbols.lines().filter(is_theirs).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_kept_source_names_a_users_font_without_its_path() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let font = fs::read("/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf").unwrap();
    write(root, "private/House.ttf", font);
    generate(root, "-n 1 --fonts private --keep tex -o pages");
    let source = fs::read_to_string(root.join("pages/tex/0000/000000.tex")).unwrap();
    assert!(source.contains("{[House.ttf]") && !source.contains("private"));
}
